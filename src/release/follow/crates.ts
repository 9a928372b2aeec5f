import path from "node:path";
import { unlessFailed } from "../../errors.ts";
import type { Checkout } from "../../project/checkout.ts";
import { expandGlob } from "../../project/glob.ts";
import { type Dependency, dependenciesOf, movedRequirement } from "../../project/manifests/cargo-dependencies.ts";
import { relockCrate } from "../../project/manifests/cargo-lock.ts";
import { crateOf, manifestsOf, readCargoLock, readManifest, workspaceOf } from "../../project/manifests/crate.ts";
import type { TomlDocument } from "../../project/toml.ts";
import { type Caused, type Follower, follower } from "./follower.ts";
import type { Written } from "./index.ts";

/** A crate whose version is in one of a project's files. */
interface RaisedCrate<Cause> {
  readonly manifest: string;
  readonly name: string;
  readonly from: string;
  readonly to: string;
  readonly cause: Cause;
}

/** Cargo.lock, and the requirements on each crate that has a project's version, by itself or by inheritance. */
export function crateFollowers<Cause extends Written>(files: Checkout, written: readonly Cause[]): Follower<Cause>[] {
  const manifests = reachableManifests(
    files,
    written.flatMap(({ project, carriers }) => manifestsOf(project, carriers)),
  );
  const raised = manifests.flatMap((manifest) => raisedCrates(files, manifest, written));
  const patches = manifests.flatMap(dependenciesOf).filter(({ isPatch }) => isPatch);
  const targetOf = ({ name, manifest }: Dependency): string | undefined => {
    const target = manifest ?? patches.find((patch) => patch.name === name)?.manifest;
    return target && unlessFailed(() => files.confine(target));
  };
  const requirements = manifests.flatMap((manifest) => {
    const changes = dependenciesOf(manifest).flatMap((dependency) => {
      const target = targetOf(dependency);
      return raised.flatMap((crate) => (crate.manifest === target ? moved(manifest, dependency, crate) : []));
    });
    return follower(manifest.file, changes, false);
  });
  const workspaces = manifests.filter((manifest) => workspaceOf(files, manifest) === manifest);
  const locks = workspaces.flatMap((workspace) => {
    const lock = readCargoLock(files, workspace);
    if (!lock) return [];
    const locked = reachableManifests(files, [workspace.file.path]).map(({ file }) => file.path);
    const changes = raised
      .filter(({ manifest }) => locked.includes(manifest))
      .flatMap(({ name, from, to, cause }) =>
        relockCrate(lock, name, from, to).map((change) => ({ ...change, cause })),
      );
    return follower(lock, changes, true);
  });
  return [...requirements, ...locks];
}

/** These manifests, their workspaces with all members, and what any of them depends on by path. */
function reachableManifests(files: Checkout, starts: readonly string[]): TomlDocument[] {
  const found = new Map<string, TomlDocument>();
  const targets = new Set(starts);
  for (const target of targets) {
    const manifest = readManifest(files, target);
    if (!manifest || found.has(manifest.file.path)) continue;
    found.set(manifest.file.path, manifest);
    targets.add(workspaceOf(files, manifest).file.path);
    for (const member of membersOf(files, manifest)) targets.add(path.join(member, "Cargo.toml"));
    for (const dependency of dependenciesOf(manifest)) if (dependency.manifest) targets.add(dependency.manifest);
  }
  return [...found.values()];
}

function membersOf(files: Checkout, { file, root }: TomlDocument): string[] {
  const globs = unlessFailed(() => root.table("workspace").strings("members")) ?? [];
  return globs.flatMap((glob) => unlessFailed(() => expandGlob(files, path.dirname(file.path), glob, {})) ?? []);
}

function raisedCrates<Cause extends Written>(
  files: Checkout,
  manifest: TomlDocument,
  written: readonly Cause[],
): RaisedCrate<Cause>[] {
  const crate = crateOf(files, manifest);
  if (!crate) return [];
  return written
    .filter(({ carriers }) => carriers.includes(crate.versionFile))
    .map((cause) => {
      const before = cause.project.files;
      const from = crateOf(before, readManifest(before, manifest.file.path))?.version ?? crate.version;
      return { manifest: manifest.file.path, name: crate.name, from, to: crate.version, cause };
    });
}

function moved<Cause>(
  manifest: TomlDocument,
  { requirement, keys }: Dependency,
  { from, to, cause }: RaisedCrate<Cause>,
): Caused<Cause>[] {
  const span = manifest.stringSpan(...keys);
  if (requirement === undefined || !span) return [];
  const text = movedRequirement(requirement, from, to);
  return text === requirement ? [] : [{ ...span, text, cause }];
}
