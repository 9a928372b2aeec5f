import type { Checkout } from "../../project/checkout.ts";
import { isCrateManifest } from "../../project/manifests/folders.ts";
import { findUvLock, isLockedFromIndex, ownPins, readUvLock, relock } from "../../project/manifests/uv-lock.ts";
import { loadProject, type Project } from "../../project/project.ts";
import { type Follower, follower } from "./follower.ts";
import { movedSpecifier, pinMover, type Raise } from "./pins.ts";

/** A project whose files are given a version. `to` is set when the pins on it should follow. */
export interface Written extends Raise {
  /** Before any edit. */
  readonly project: Project;
  /** The version that its files will hold, if they hold one. */
  readonly held: string | undefined;
  /** The real paths of the files that hold it. */
  readonly carriers: readonly string[];
}

/**
 * The edits that keep lock files, and the requirements of other packages, in step with the projects of one checkout.
 * `files` has the projects' own edits. `siblings` are those that may require them, themselves included.
 */
export async function findFollowers<Cause extends Written>(
  files: Checkout,
  written: readonly Cause[],
  siblings: readonly Project[],
): Promise<Follower<Cause>[]> {
  const hasCrate = written.some(({ carriers }) => carriers.some(isCrateManifest));
  const crates = hasCrate ? (await import("./crates.ts")).crateFollowers(files, written) : [];
  return [...pinFollowers(files, written, siblings), ...lockFollowers(files, written, siblings), ...crates];
}

function pinFollowers<Cause extends Written>(
  files: Checkout,
  written: readonly Cause[],
  siblings: readonly Project[],
): Follower<Cause>[] {
  const movedPins = pinMover(written);
  return siblings
    .filter((sibling) => movedPins(sibling).length > 0)
    .flatMap(({ folder }) => {
      // Its own version may have been edited, which shifts the pins in the text.
      const holder = loadProject(folder, files);
      return holder.document ? follower(holder.document.file, movedPins(holder), false) : [];
    });
}

/** uv records no specifier for a package in a folder, so of the moved pins only a project's own is in its lock. */
function lockFollowers<Cause extends Written>(
  files: Checkout,
  written: readonly Cause[],
  siblings: readonly Project[],
): Follower<Cause>[] {
  return [...new Set(siblings.map(findUvLock))].flatMap((place) => {
    const lock = readUvLock(files, place);
    if (!lock) return [];
    const changes = written.flatMap((cause) =>
      cause.held === undefined ? [] : relock(lock, cause.project, cause.held).map((change) => ({ ...change, cause })),
    );
    const pins = written.flatMap((cause) =>
      ownPins(lock, cause.name).flatMap((pin) => {
        const text = isLockedFromIndex(cause.project, cause.name ?? "")
          ? undefined
          : movedSpecifier({ specifier: pin.text }, cause);
        return text === undefined ? [] : { ...pin, text, cause };
      }),
    );
    return follower(lock, [...changes, ...pins], true);
  });
}
