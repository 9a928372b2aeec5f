import { type Action, findAction, inOrder } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Failure } from "../stages.ts";
import { type Checked, hasError } from "./verdict.ts";

/** The planned actions that the findings allow, in order. */
export function approvedActions(
  session: Session,
  projects: readonly Checked[],
  failures: readonly Failure[],
): Action[] {
  // Nothing is changed for any project when the step is going to fail for one of them.
  if (failures.length > 0 || projects.some((project) => willFail(session, project))) return [];
  // A shared tag releases every project that it names, so all of them must be ready.
  const heldBack = new Set(
    projects.filter((each) => !isReadyToTag(each)).map(({ verdict }) => verdict.facts.releaseTag?.name),
  );
  const actions = inOrder(projects.flatMap(({ plan }) => plan.actions));
  return actions.filter((action) => action.kind !== "tag" || !heldBack.has(action.name));
}

function willFail({ options }: Session, project: Checked): boolean {
  const isBlocked = !isReadyToTag(project) && project.verdict.findings.some(({ level }) => level === "blocker");
  return hasError(project.verdict) || (isBlocked && options.requirePublishable === true);
}

/** Whether a tag is planned, and nothing but its absence keeps the version from being published. */
function isReadyToTag({ plan, verdict }: Checked): boolean {
  const isBlocked = verdict.findings.some(({ id, level }) => level !== "warning" && id !== "untagged");
  return findAction(plan.actions, "tag") !== undefined && !isBlocked && verdict.facts.tagWouldBuild === undefined;
}
