import type { Problem } from "../../errors.ts";
import type { Edit } from "../../project/text.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Action, Tag } from "./actions.ts";
import type { ProjectVersion } from "./project-version.ts";

export interface Versions {
  /** What the source gives now. Undefined where the tool gives none until there is a new tag. */
  readonly current: ProjectVersion | undefined;
  /** What `increment` gives. */
  readonly next: string | undefined;
  /** What the run is about: the next version when it would release or write that, else the current one. */
  readonly release: ProjectVersion;
  /** The tag that the increment went on from. */
  readonly base: string | undefined;
  /** Why a project that has no changes of its own is released. */
  readonly reason?: string | undefined;
  /** Whether the project's files are to get that version, in the work tree or in a commit. */
  readonly changesFiles: boolean;
  /** Whether they get it in a commit, on the branch or in a pull request. */
  readonly needsCommit: boolean;
  /** Whether the release is left until the pull request that this run proposes has been merged. */
  readonly waitsForMerge: boolean;
}

/** What this run means to do for a project, if the checks let it. */
export interface Plan {
  readonly versions: Versions;
  /** An action that several projects share is the same object in each of their plans. */
  readonly actions: readonly Action[];
  /** This project's part of the files to commit or write. */
  readonly edits: readonly Edit[];
  /** The tag that the checks assume. It is no action when a later run is to make it, as after a pull request. */
  readonly tag?: Tag | undefined;
  /** Why `create-tag` will not act, whatever the findings are. */
  readonly tagRefusal?: string | undefined;
  /** HEAD, where an earlier run or step made it as this project's release commit. */
  readonly releaseCommit?: string | undefined;
  readonly notes?: string | undefined;
  /** Set when another tool keeps the changelog, which is then left alone. */
  readonly changelogProblem?: Problem | undefined;
}

/** A project after the third stage. */
export type Planned = Inspected & { readonly plan: Plan };
