import { ConfigurationError, type Problem, quote, WriteError } from "../../errors.ts";
import { cargoField, findWorkspace } from "../../project/manifests/cargo.ts";
import { notWritable } from "../../project/manifests/field.ts";
import { isPostOfFinal } from "../../project/manifests/spelling.ts";
import type { Project } from "../../project/project.ts";
import { parseToml, type TomlDocument } from "../../project/toml.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import { encodingFailure } from "../shared/files/field-source.ts";
import type { Source } from "../source.ts";

const CARGO_VERSION = /^(\d+\.\d+\.\d+)(?:-([a-z\d.-]+))?(?:\+[a-z\d.-]+)?$/i;

/** maturin reads Cargo's SemVer as PEP 440, so `1.0.0-rc.1` is 1.0.0rc1 and `1.0.0-1` is 1.0.0.post1. */
export const maturin: Source = {
  read({ project }) {
    const manifest = crateManifest(project);
    const crate = manifest.root.table("package");
    const name = project.name ?? crate.string("name");
    const field = cargoField(manifest, project.files);
    const buildFailure = findWorkspace(manifest, project.files).read.map(cargoFailure).find(Boolean);
    if (field) return { version: field.version, name, origin: field.origin, from: field.origin.file, buildFailure };
    const message = "The crate has no version, so Cargo gives it 0.0.0.";
    const fallback = { ...crate.origin(), message, remedy: "Set `version` under [package]." };
    return { version: "0.0.0", name, from: "Cargo's default", fallback, buildFailure };
  },

  write({ project, now }, version) {
    const manifest = crateManifest(project);
    const field = cargoField(manifest, project.files);
    if (!field) throw notWritable("the crate has no `version` key", manifest.root.origin("package"));
    const parsed = tryParseVersion(version);
    if (!parsed || !isPostOfFinal(parsed)) return [field.edit(version, now)];
    throw new WriteError(
      `Cargo.toml cannot hold the post-release ${quote(version)}: Cargo would sort it before the release that it follows.`,
      "Release a patch instead, or set a static `project.version` in pyproject.toml.",
      field.origin,
    );
  },
};

function crateManifest(project: Project): TomlDocument {
  const settings = project.pyproject.table("tool", "maturin");
  const origin = settings.origin("manifest-path");
  const target = project.resolve(settings.string("manifest-path") ?? "Cargo.toml");
  const manifest = parseToml(project.files.read(target, origin));
  if (manifest.root.has("package")) return manifest;
  throw new ConfigurationError(
    `${quote(manifest.file.name)} has no [package], so maturin has no crate to build.`,
    "Set `manifest-path` under [tool.maturin] to the crate's own Cargo.toml.",
    origin,
  );
}

/** Cargo skips a byte-order mark, and checks a workspace's version even if no member inherits it. */
function cargoFailure(manifest: TomlDocument): Problem | undefined {
  if (manifest.file.encoding !== "utf-8") return encodingFailure(manifest.file, "Cargo");
  for (const table of [manifest.root.table("package"), manifest.root.table("workspace", "package")]) {
    const version = table.get("version");
    if (typeof version !== "string" || isSemver(version)) continue;
    return {
      ...table.origin("version"),
      message: `Cargo rejects ${quote(version)}, which is not SemVer.`,
      remedy: "Write it like 1.2.3 or 1.2.3-rc.1, with three numbers and no leading zeros.",
    };
  }
  return undefined;
}

function isSemver(version: string): boolean {
  const [, core, prerelease = "0"] = CARGO_VERSION.exec(version.trim()) ?? [];
  return core !== undefined && !`${core}.${prerelease}`.split(".").some((part) => /^(0\d+)?$/.test(part));
}
