import { attempt, PyverError } from "../../errors.ts";
import { formatVersion, parseVersion, phaseOf } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { dependentsOf } from "./dependents.ts";
import { writesVersion } from "./intent.ts";
import { lastRelease } from "./last-release.ts";
import { type NextVersion, nextVersion } from "./next-version.ts";
import type { ProjectVersion } from "./project-version.ts";
import { refuseClashingMembers, shareIncrements, unversionedMembers } from "./series.ts";

export interface Proposal {
  readonly project: Inspected;
  readonly current: ProjectVersion | undefined;
  readonly next: NextVersion | undefined;
}

/** Gives each project its next version: its own, one that a sibling's release calls for, or one that it shares. */
export async function addIncrements(session: Session, projects: Parts<Proposal>): Promise<Parts<Proposal>> {
  const unversioned = unversionedMembers(withoutFailed(projects));
  const own = await attemptEach(projects, async ({ project, current }) => {
    const increment = unversioned.has(project) ? undefined : project.loaded.settings.increment;
    return { project, current, next: await nextVersion(session, project, increment, current) };
  });
  await refuseClashingMembers(session, withoutFailed(own));
  return shareIncrements(session, await raiseDependents(session, await shareIncrements(session, own)));
}

/** A member whose pin on a sibling changes is released too. That may change further pins. */
async function raiseDependents(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
  if (proposals.length < 2 || !isRaised || !writesVersion(session)) return proposals;
  const raised = [...proposals];
  const unversioned = unversionedMembers(withoutFailed(proposals));
  const tried = new Set([...unversioned].map(({ loaded }) => loaded.project));
  for (;;) {
    const members = withoutFailed(raised).map(({ project: { loaded, inspection }, current, next }) => ({
      project: loaded.project,
      name: inspection.name,
      from: current?.text,
      to: next && formatVersion(parseVersion(next.spelling)),
      awaitsFinal: loaded.settings.increment === "auto" && current?.parsed?.pre !== undefined,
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
        const pinned = causes.flatMap(({ to }) => to ?? []);
        const next = await nextVersion(session, each.project, await incrementForPins(each, pinned), each.current);
        return { ...each, next: next && { ...next, reason } };
      });
    }
  }
}

/** A patch, or a pre-release where the member asks for one, is in one, or is to pin one. */
async function incrementForPins({ project, current }: Proposal, pinned: readonly string[]): Promise<string> {
  const { increment } = project.loaded.settings;
  const own = project.inspection.source.rules ? (await lastRelease(project))?.version : current?.parsed;
  const asked = phaseOf(increment?.split(",").at(-1)?.trim() ?? "");
  const phase = asked ?? pinned.map((version) => parseVersion(version).pre?.phase).find(Boolean);
  if (!own?.pre) return phase ? `patch,${phase}` : "patch";
  if (!phase && increment !== undefined) return "release";
  // The phases' names are in alphabetical order.
  return phase && phase > own.pre.phase ? phase : own.pre.phase;
}
