import { attempt, PyverError } from "../../errors.ts";
import { compareVersions, formatVersion, parseVersion } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { dependentsOf } from "./dependents.ts";
import { type NextVersion, nextVersion } from "./next-version.ts";
import type { ProjectVersion } from "./project-version.ts";

export interface Proposal {
  readonly project: Inspected;
  readonly current: ProjectVersion | undefined;
  readonly next: NextVersion | undefined;
}

/** Gives each project its next version: its own, one that a sibling's release calls for, or one that it shares. */
export async function addIncrements(session: Session, projects: Parts<Proposal>): Promise<Parts<Proposal>> {
  const own = await attemptEach(projects, async ({ project, current }) => ({
    project,
    current,
    next: await nextVersion(session, project, project.loaded.settings.increment, current),
  }));
  const proposals = await raiseDependents(session, own);
  const shared = sharedIncrements(session, withoutFailed(proposals));
  return attemptEach(proposals, (each) => ({ ...each, next: shared(each.project) ?? each.next }));
}

/** A member whose pin on a sibling changes is released too, as a patch. That may change further pins. */
async function raiseDependents(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const { write, createCommit, createPullRequest } = session.options;
  const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
  if (proposals.length < 2 || !isRaised || !(write || createCommit || createPullRequest)) return proposals;
  const raised = [...proposals];
  const tried = new Set<unknown>();
  for (;;) {
    const members = withoutFailed(raised).map(({ project: { loaded, inspection }, current, next }) => ({
      project: loaded.project,
      name: inspection.name,
      from: current?.text,
      to: next && formatVersion(parseVersion(next.spelling)),
    }));
    const dependents = dependentsOf(members).filter((each) => !tried.has(each));
    if (dependents.length === 0) return raised;
    for (const [index, each] of raised.entries()) {
      if (each instanceof PyverError || !dependents.includes(each.project.loaded.project)) continue;
      tried.add(each.project.loaded.project);
      raised[index] = await attempt(async () => ({
        ...each,
        next: await nextVersion(session, each.project, "patch", each.current),
      }));
    }
  }
}

/** Projects that read the same tags all build the new one, so it must be the highest that any of them calls for. */
function sharedIncrements(
  session: Session,
  proposals: readonly Proposal[],
): (project: Inspected) => NextVersion | undefined {
  const { createTag, createCommit, createPullRequest } = session.options;
  const tagsOf = ({ inspection: { source, git, tagFormat } }: Inspected): string | undefined =>
    (createTag || createCommit || createPullRequest) && source.rules && git ? `${git.root} ${tagFormat}` : undefined;
  const highest = new Map<string | undefined, NextVersion>();
  for (const { project, next } of proposals) {
    const tags = tagsOf(project);
    if (tags === undefined || next === undefined) continue;
    const rival = highest.get(tags);
    if (!rival || outranks(next, rival)) highest.set(tags, next);
  }
  return (project) => highest.get(tagsOf(project));
}

/** A release that only lacks its tag comes before any new one. */
function outranks(a: NextVersion, b: NextVersion): boolean {
  if (!a.isPending !== !b.isPending) return !!a.isPending;
  return compareVersions(parseVersion(a.spelling), parseVersion(b.spelling)) > 0;
}
