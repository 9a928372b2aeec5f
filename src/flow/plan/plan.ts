import type { Edit } from "../../project/text.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Action } from "./actions.ts";
import type { ProjectVersion } from "./project-version.ts";

export interface Versions {
  /** What the source gives now. Undefined before a first release, where the tool gives none until there is a tag. */
  readonly current: ProjectVersion | undefined;
  /** What `increment` gives. */
  readonly next: string | undefined;
  /** What the run is about: the next version when it would tag or write that, else the current one. */
  readonly release: ProjectVersion;
  /** Whether the project's files are to get that version, in the work tree or in a commit. */
  readonly changesFiles: boolean;
}

/** What this run means to do for a project, if the checks let it. */
export interface Plan {
  readonly versions: Versions;
  /** An action that several projects share is the same object in each of their plans. */
  readonly actions: readonly Action[];
  /** This project's part of the files to write. */
  readonly edits: readonly Edit[];
  /** Why `create-tag` will not act, whatever the findings are. */
  readonly tagRefusal: string | undefined;
}

/** A project after the third stage. */
export type Planned = Inspected & { readonly plan: Plan };
