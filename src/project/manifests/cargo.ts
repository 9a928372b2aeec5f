import path from "node:path";
import { ConfigurationError } from "../../errors.ts";
import { type Checkout, isInside } from "../checkout.ts";
import { isTable } from "../table.ts";
import { parseToml, type TomlDocument } from "../toml.ts";
import { tomlField, type VersionField } from "./field.ts";
import { foldersUpFrom } from "./folders.ts";
import { inSemver } from "./spelling.ts";

const SHARED_VERSION = ["workspace", "package", "version"];

/** The package's version, its own or inherited; for a manifest with no package, the one that its members share. */
export function cargoField(manifest: TomlDocument, files: Checkout): VersionField | undefined {
  const own = manifest.root.table("package");
  if (own.exists && isTable(own.get("version"))) return inSemver(inheritedField(manifest, files));
  const field = tomlField(manifest, own.exists ? ["package", "version"] : SHARED_VERSION);
  return field && inSemver(field);
}

function inheritedField(manifest: TomlDocument, files: Checkout): VersionField {
  const own = manifest.root.table("package");
  if (own.table("version").boolean("workspace") !== true) {
    throw own.wrongType("version", "a string or { workspace = true }");
  }
  const { root } = findWorkspace(manifest, files);
  const field = root && tomlField(root, SHARED_VERSION);
  if (field) return field;
  throw new ConfigurationError(
    `The version is inherited, but ${root ? `${root.file.name} sets none` : "no workspace in the repository holds this crate"}.`,
    "Set `version` under [workspace.package] in the workspace's Cargo.toml.",
    own.origin("version"),
  );
}

/** The manifest of the workspace that a crate is in, found as Cargo finds it, and every manifest read on the way. */
export function findWorkspace(manifest: TomlDocument, files: Checkout): { root?: TomlDocument; read: TomlDocument[] } {
  const crate = path.dirname(manifest.file.path);
  const read: TomlDocument[] = [];
  for (const folder of foldersUpFrom(files, crate)) {
    const file = folder === crate ? manifest.file : files.tryRead(path.join(folder, "Cargo.toml"));
    if (!file) continue;
    const found = file === manifest.file ? manifest : parseToml(file);
    read.push(found);
    if (found.root.has("workspace") && (found === manifest || !excludes(found, crate))) return { root: found, read };
    const root = namedRoot(found, files);
    if (root) return { root, read: [...read, root] };
  }
  return { read };
}

function namedRoot({ file, root }: TomlDocument, files: Checkout): TomlDocument | undefined {
  const folder = root.table("package").string("workspace");
  if (folder === undefined) return undefined;
  const target = path.resolve(path.dirname(file.path), folder, "Cargo.toml");
  return parseToml(files.read(target, root.origin("package", "workspace")));
}

/** Cargo compares plain path prefixes here, not globs, and a listed member wins over an exclusion. */
function excludes({ file, root }: TomlDocument, crate: string): boolean {
  const covers = (key: string): boolean =>
    (root.table("workspace").strings(key) ?? []).some((entry) =>
      isInside(path.resolve(path.dirname(file.path), entry), crate),
    );
  return covers("exclude") && !covers("members");
}
