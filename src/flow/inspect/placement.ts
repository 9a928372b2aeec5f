import { isHeadOfPullRequest, isHeadWithin } from "../../vcs/git/ancestry.ts";
import { tagMatcher } from "../../vcs/git/globs.ts";
import { otherRepository } from "../ask-origin.ts";
import type { Session } from "../session.ts";
import type { Inspected, Inspection } from "./inspection.ts";

/** The tips of origin's branches, one of which must hold HEAD. */
type Tips = readonly string[];

/** Finds out whether HEAD is merged code, and whether it is on a release branch. */
export async function placeHead(session: Session, project: Inspected): Promise<Inspection> {
  const { inspection } = project;
  const globs = project.loaded.settings.releaseBranches;
  const merged = await mergedOrTips(session, inspection);
  const isUnmerged = !(typeof merged === "boolean" ? merged : await holdsHead(inspection, merged));
  const releaseBranches = globs.length > 0 ? { globs, holdHead: await isOnReleaseBranch(session, project) } : undefined;
  return { ...inspection, placement: { ...inspection.placement, isUnmerged, releaseBranches } };
}

/** Whether placing HEAD takes history that the checkout may lack. */
export async function placementNeedsHistory(session: Session, project: Inspected): Promise<boolean> {
  const merged = await mergedOrTips(session, project.inspection);
  for (const tips of [typeof merged === "boolean" ? [] : merged, releaseTips(project)]) {
    if (tips.length > 0 && !(await holdsHead(project.inspection, tips))) return true;
  }
  return false;
}

/** Whether HEAD is merged code, where the event settles that. Otherwise it is if the base branch holds it. */
async function mergedOrTips(session: Session, { git, repository, branches }: Inspection): Promise<boolean | Tips> {
  const { pullRequest, commit, upstreamCommit, defaultBranch } = session.run;
  const isEventsCommit = commit === undefined || repository?.head === commit;
  const tipsOf = (branch: string | undefined): Tips => [branches?.get(branch ?? "") ?? []].flat();
  // Any event can check out a pull request by its ref.
  if (!pullRequest)
    return isEventsCommit || !git || !repository || !(await isHeadOfPullRequest(git)) || tipsOf(defaultBranch);
  const { isRunsRef, isMerged, mergeCommit, base, headRepository } = pullRequest;
  if (isRunsRef && !isMerged) return false;
  // Whatever else is checked out, the files in `dist` may come from the pull request's run.
  if (upstreamCommit !== undefined && upstreamCommit !== repository?.head && session.options.dist) return false;
  if (mergeCommit !== undefined && repository?.head === mergeCommit) return true;
  const other = await otherRepository(session, git);
  if (other !== undefined) return isMerged && other.toLowerCase() !== headRepository?.toLowerCase();
  return (isEventsCommit && !isRunsRef) || tipsOf(base ?? defaultBranch);
}

function releaseTips({ loaded, inspection }: Inspected): Tips {
  const globs = loaded.settings.releaseBranches;
  const matches = tagMatcher({ match: globs });
  return globs.length === 0
    ? []
    : [...(inspection.branches ?? [])].flatMap(([name, tip]) => (matches(name) ? tip : []));
}

async function isOnReleaseBranch({ run }: Session, project: Inspected): Promise<boolean> {
  const { branches, repository } = project.inspection;
  if (branches) return holdsHead(project.inspection, releaseTips(project));
  // Without origin's list, as in a job with no checkout, only the event can tell.
  const matches = tagMatcher({ match: project.loaded.settings.releaseBranches });
  return run.branch !== undefined && matches(run.branch) && run.commit !== undefined && run.commit === repository?.head;
}

async function holdsHead({ git, repository }: Inspection, tips: Tips): Promise<boolean> {
  return !!git && !!repository && isHeadWithin(git, tips);
}
