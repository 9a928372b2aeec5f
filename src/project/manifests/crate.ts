import path from "node:path";
import type { Origin } from "../../errors.ts";
import { unlessFailed } from "../../errors.ts";
import type { Checkout } from "../checkout.ts";
import type { Project } from "../project.ts";
import { originAt, type TextFile } from "../text.ts";
import { parseToml, type TomlDocument } from "../toml.ts";
import { cargoField, findWorkspace } from "./cargo.ts";
import { lockedCrate } from "./cargo-lock.ts";
import { isCrateManifest } from "./folders.ts";

export interface Crate {
  readonly name: string;
  readonly version: string;
  /** The real path of the manifest that holds the version, which for an inherited one is the workspace's. */
  readonly versionFile: string;
}

/** Undefined for a manifest that is missing, broken or outside the repository: Cargo reports those. */
export function readManifest(files: Checkout, target: string): TomlDocument | undefined {
  return unlessFailed(() => parseToml(files.read(files.confine(target))));
}

export function crateOf(files: Checkout, manifest: TomlDocument | undefined): Crate | undefined {
  return unlessFailed(() => {
    const name = manifest?.root.table("package").string("name");
    const field = manifest && cargoField(manifest, files);
    if (name === undefined || !field) return undefined;
    return { name, version: field.version, versionFile: files.confine(path.join(files.root, field.origin.file ?? "")) };
  });
}

/** The manifest of a crate's workspace, which is its own if it is in none. */
export function workspaceOf(files: Checkout, manifest: TomlDocument): TomlDocument {
  return unlessFailed(() => findWorkspace(manifest, files).root) ?? manifest;
}

export function readCargoLock(files: Checkout, workspace: TomlDocument): TextFile | undefined {
  return unlessFailed(() => files.tryRead(path.join(path.dirname(workspace.file.path), "Cargo.lock")));
}

/** The manifests among the files that hold a project's version, and that of the crate which the project builds. */
export function manifestsOf(project: Project, carriers: readonly string[]): string[] {
  const named = unlessFailed(() => project.pyproject.table("tool", "maturin").string("manifest-path"));
  const held = carriers.filter(isCrateManifest);
  return [...new Set([...held, project.resolve(named ?? "Cargo.toml")])];
}

/** The entries of Cargo.lock that lag behind the manifests that hold a project's version. */
export function staleCrateLocks(project: Project, carriers: readonly string[]): { version: string; origin: Origin }[] {
  const { files } = project;
  return manifestsOf(project, carriers).flatMap((target) => {
    const manifest = readManifest(files, target);
    const crate = crateOf(files, manifest);
    if (!manifest || !crate || !carriers.includes(crate.versionFile)) return [];
    const lock = readCargoLock(files, workspaceOf(files, manifest));
    const span = lock && lockedCrate(lock, crate.name, crate.version);
    if (!lock || !span) return [];
    const version = lock.text.slice(span.start, span.end);
    return version === crate.version ? [] : { version, origin: originAt(lock, span.start) };
  });
}
