import { attempt, ConfigurationError, PyverError } from "../../errors.ts";
import { compareVersions, formatVersion, parseVersion } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { dependentsOf } from "./dependents.ts";
import { commitsVersion, writesVersion } from "./intent.ts";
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
  refuseClashingMembers(session, withoutFailed(own));
  return shareIncrements(session, await raiseDependents(session, await shareIncrements(session, own)));
}

/** A member whose pin on a sibling changes is released too, as a patch. That may change further pins. */
async function raiseDependents(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
  if (proposals.length < 2 || !isRaised || !writesVersion(session)) return proposals;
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
      const dependent = members.find(({ project }) => project === each.project.loaded.project);
      const causes = members.filter((member) => member.to && dependent && dependentsOf([member, dependent]).length > 0);
      const reason = `Requires ${causes.map(({ name, to }) => `${name} ${to}`).join(", ")}.`;
      raised[index] = await attempt(async () => {
        const next = await nextVersion(session, each.project, "patch", each.current);
        return { ...each, next: next && { ...next, reason } };
      });
    }
  }
}

/**
 * Projects that read the same tags all build the new one, so it must be the highest that any of them calls for.
 * A release commit moves members at one version together in the same way, since they have one tag.
 */
function shareIncrements(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const { createTag } = session.options;
  const commits = commitsVersion(session);
  const seriesOf = ({ project: { inspection }, current }: Proposal): string | undefined => {
    const { source, git, tagFormat } = inspection;
    if (!git || !(commits || (createTag && source.rules))) return undefined;
    return `${git.root} ${tagFormat} ${source.rules ? "" : current?.text}`;
  };
  const highest = new Map<string | undefined, NextVersion>();
  for (const proposal of withoutFailed(proposals)) {
    const [series, { next }] = [seriesOf(proposal), proposal];
    const rival = highest.get(series);
    if (series !== undefined && next && (!rival || outranks(next, rival))) highest.set(series, next);
  }
  return attemptEach(proposals, (each) => ({ ...each, next: highest.get(seriesOf(each)) ?? each.next }));
}

/** Members at different versions would take each other's tags sooner or later, and a tag cannot be taken back. */
function refuseClashingMembers({ options }: Session, proposals: readonly Proposal[]): void {
  if (!options.createPullRequest && !(options.createCommit && options.createTag)) return;
  const first = new Map<string, Proposal>();
  for (const proposal of proposals) {
    const { source, git, tagFormat, name, published } = proposal.project.inspection;
    if (source.rules || published?.isPrivate) continue;
    const other = first.get(`${git?.root} ${tagFormat}`) ?? proposal;
    first.set(`${git?.root} ${tagFormat}`, other);
    if (other.current?.text === proposal.current?.text) continue;
    throw new ConfigurationError(
      `${other.project.inspection.name} ${other.current?.text} and ${name} ${proposal.current?.text} would both be tagged ${tagFormat}.`,
      'Set `tag-format: "{name}-v{version}"` to release them apart, or give them one version to release them together.',
      { setting: "tag-format" },
    );
  }
}

/** A release that only lacks its tag comes before any new one, unless that one replaces it. */
function outranks(a: NextVersion, b: NextVersion): boolean {
  if (!a.replacesPending !== !b.replacesPending) return !!a.replacesPending;
  if (!a.isPending !== !b.isPending) return !!a.isPending;
  return compareVersions(parseVersion(a.spelling), parseVersion(b.spelling)) > 0;
}
