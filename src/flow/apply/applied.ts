import type { PyverError } from "../../errors.ts";
import type { PullRequestResult } from "../../forge/github/pull-requests.ts";
import type { ReleaseResult } from "../../forge/github/releases.ts";
import type { TagResult } from "../../forge/tags.ts";
import type { Action, ActionOf, Variables } from "../plan/actions.ts";

/** What carrying out each kind of action gives. */
export interface Results {
  /** `superseded`: the branch had moved on, and nothing was changed. */
  commit: { readonly outcome: "created" | "superseded"; readonly id?: string | undefined };
  tag: TagResult;
  release: ReleaseResult;
  "pull-request": PullRequestResult;
  /** The real paths of the files that changed. */
  "write-files": { readonly changed: readonly string[] };
  /** All of the variables, and their names by each project's folder. */
  "export-env": { readonly variables: Variables; readonly names: ReadonlyMap<string, readonly string[]> };
}

export interface Step<Kind extends Action["kind"] = Action["kind"]> {
  readonly action: ActionOf<Kind>;
  /** In a dry run, what is expected. */
  readonly result: Results[Kind];
}

/** What the executor did. */
export interface Applied {
  readonly isDryRun: boolean;
  readonly steps: readonly Step[];
  /** The action that failed, after which no other was tried. */
  readonly failure?: { readonly action: Action; readonly error: PyverError };
}

/** The step of one kind that was done for a project, or for any. */
export function findStep<Kind extends Action["kind"]>(
  steps: readonly Step[],
  kind: Kind,
  folder?: string,
): Step<Kind> | undefined {
  return steps.find(
    ({ action }) => action.kind === kind && (folder === undefined || action.folders.includes(folder)),
  ) as Step<Kind> | undefined;
}

/** Whether the project's files now hold this run's edits. */
export function hasEdits(steps: readonly Step[], folder: string): boolean {
  return findStep(steps, "commit", folder)?.result.outcome === "created" || !!findStep(steps, "write-files", folder);
}

/** Whether a project's new version has become real, by its tag or in its files. */
export function hasLanded(steps: readonly Step[], folder: string): boolean {
  const outcome = findStep(steps, "tag", folder)?.result.outcome;
  return outcome === "created" || outcome === "existed" || hasEdits(steps, folder);
}
