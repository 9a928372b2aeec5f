import { ConfigurationError, type Problem, quote } from "../errors.ts";
import { cargoField } from "../project/manifests/cargo.ts";
import { notWritable, type VersionField } from "../project/manifests/field.ts";
import type { Project } from "../project/project.ts";
import { parseToml, type TomlDocument } from "../project/toml.ts";
import { encodingFailure } from "./field-source.ts";
import type { Source } from "./source.ts";

const CARGO_VERSION = /^(\d+\.\d+\.\d+)(?:-([a-z\d.-]+))?(?:\+[a-z\d.-]+)?$/i;

/** maturin reads Cargo's SemVer as PEP 440, so `1.0.0-rc.1` is 1.0.0rc1 and `1.0.0-1` is 1.0.0.post1. */
export const maturin: Source = {
  read({ project }) {
    const manifest = crateManifest(project);
    const crate = manifest.root.table("package");
    const name = project.name ?? crate.string("name");
    const field = cargoField(manifest, project.files);
    if (!field) {
      const message = "The crate has no version, so Cargo gives it 0.0.0.";
      const fallback = { ...crate.origin(), message, remedy: "Set `version` under [package]." };
      return { version: "0.0.0", name, from: "Cargo's default", fallback };
    }
    const { file } = manifest;
    // Cargo skips a byte-order mark.
    const buildFailure = file.encoding === "utf-8" ? semverFailure(field) : encodingFailure(file, "Cargo");
    return { version: field.version, name, origin: field.origin, from: field.origin.file, buildFailure };
  },

  write({ project, now }, version) {
    const manifest = crateManifest(project);
    const field = cargoField(manifest, project.files);
    if (field) return [field.edit(version, now)];
    throw notWritable("the crate has no `version` key", manifest.root.origin("package"));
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

function semverFailure({ version, origin }: VersionField): Problem | undefined {
  const [, core, prerelease = "0"] = CARGO_VERSION.exec(version.trim()) ?? [];
  if (core && !`${core}.${prerelease}`.split(".").some((part) => /^(0\d+)?$/.test(part))) return undefined;
  return {
    ...origin,
    message: `Cargo rejects ${quote(version)}, which is not SemVer.`,
    remedy: "Write it like 1.2.3 or 1.2.3-rc.1, with three numbers and no leading zeros.",
  };
}
