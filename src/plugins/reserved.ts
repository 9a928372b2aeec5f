export type Kind = "source" | "scheme" | "check" | "method";

/**
 * The built-in names that no plugin may take. Never add to these: a plugin may already use a name that is built in
 * later, and must keep working, so there the plugin wins.
 */
const RESERVED: Readonly<Record<Kind, string>> = {
  source: `
    auto tags file poetry-dynamic-versioning hook static sdist uv-dynamic-versioning hatch-vcs hatch-regex
    hatch-code hatch-env versioningit gitversioned setuptools-git-versioning setuptools-scm versioneer pdm-scm
    pdm-file flit maturin meson-python scikit-build-core comfy setuptools`,
  scheme: "standard auto",
  check: `
    declaration tag-mismatch file-mismatch dist-mismatch backend-mismatch tag-conflict untagged tagged-elsewhere
    sibling-tag local-version dirty fallback-version shallow-history ambiguous-tag build-will-fail build-differs
    pull-request already-published dry-run inactive-plugin stale-version tracked-version-file not-latest
    no-variable`,
  method: "",
};

export function isReserved(kind: Kind, name: string): boolean {
  return RESERVED[kind].match(/\S+/g)?.includes(name) ?? false;
}
