import { type Action, inOrder } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Failure } from "../stages.ts";
import { type Checked, hasError } from "./verdict.ts";

/** The blockers that are about the run itself, and so also keep it from closing a pull request. */
const ABOUT_THE_RUN = ["pull-request", "off-branch", "shallow-history", "local-tag"];

/** The planned actions that the findings allow, in order. */
export function approvedActions(
  session: Session,
  projects: readonly Checked[],
  failures: readonly Failure[],
): Action[] {
  // Nothing is changed for any project when the step is going to fail for one of them.
  if (failures.length > 0 || projects.some((project) => willFail(session, project))) return [];
  const approved: Action[] = [];
  const planned = inOrder(projects.flatMap(({ plan }) => plan.actions));
  for (const action of planned) {
    const sharers = projects.filter(({ plan }) => plan.actions.includes(action));
    const isHeldBack = (earlier: Action): boolean => isNeededBy(action, earlier) && !approved.includes(earlier);
    const lacksEarlier = sharers.some(({ plan }) => plan.actions.some(isHeldBack));
    if (!lacksEarlier && isAllowed(action, sharers, projects)) approved.push(action);
  }
  return approved;
}

function isNeededBy(action: Action, earlier: Action): boolean {
  return (
    (action.kind === "tag" && earlier.kind === "commit") ||
    (action.kind === "release" && earlier.kind === "tag" && !earlier.existsAlready)
  );
}

function isAllowed(action: Action, sharers: readonly Checked[], all: readonly Checked[]): boolean {
  switch (action.kind) {
    case "commit":
      return deciding(sharers).every((project) => isReady(project));
    case "tag": {
      // A shared tag releases every project that it names, so all of them must be ready.
      const named = all.filter((each) => sharers.includes(each) || each.verdict.facts.releaseTag?.name === action.name);
      return deciding(named).every((project) => project.plan.tag !== undefined && isReady(project));
    }
    case "release":
      // The page may come after the upload, as when a re-run finishes it.
      return deciding(sharers).every((project) => isReady(project, "already-published"));
    case "pull-request":
      if (action.proposal) return deciding(sharers).every((project) => isReady(project));
      return sharers.every((project) => blockersOf(project).every((id) => !ABOUT_THE_RUN.includes(id)));
    case "write-files":
    case "export-env":
      return true;
  }
}

/** A private member never holds back what it shares with public ones. */
function deciding(projects: readonly Checked[]): readonly Checked[] {
  const published = projects.filter(({ verdict }) => !verdict.facts.isPrivate);
  return published.length > 0 ? published : projects;
}

function willFail({ options }: Session, project: Checked): boolean {
  const willBeTagged = project.plan.actions.some(({ kind }) => kind === "tag") && isReady(project);
  return (
    hasError(project.verdict) ||
    (options.requirePublishable === true && !willBeTagged && blockersOf(project).length > 0)
  );
}

/** Whether nothing but the missing tag keeps the version from being published. */
function isReady(project: Checked, ...excused: string[]): boolean {
  const isBlocked = blockersOf(project).some((id) => id !== "untagged" && !excused.includes(id));
  // These two hold even when their findings are waived.
  return !isBlocked && project.verdict.facts.tagWouldBuild === undefined && !project.verdict.facts.isSuperseded;
}

function blockersOf({ verdict }: Checked): string[] {
  return verdict.findings.filter(({ level }) => level === "blocker").map(({ id }) => id);
}
