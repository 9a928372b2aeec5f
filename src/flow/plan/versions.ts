import { attempt, ConfigurationError, DeclarationError, PyverError } from "../../errors.ts";
import { compareVersions, formatVersion, parseVersion, tryParseVersion } from "../../version/pep440.ts";
import { changesServer } from "../ask-origin.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import { type NextVersion, nextVersion, releasesIncrement } from "./next-version.ts";
import type { Versions } from "./plan.ts";
import { type ProjectVersion, versionOfReading } from "./project-version.ts";

export type Versioned = Inspected & { readonly versions: Versions };

interface Proposal {
  readonly project: Inspected;
  readonly current: ProjectVersion | undefined;
  readonly next: NextVersion | undefined;
}

/** Decides which version each project is to release. */
export async function planVersions(session: Session, projects: readonly Inspected[]): Promise<Parts<Versioned>> {
  const own = await attemptEach(projects, (project) => propose(session, project));
  const proposals = await raiseDependents(session, own);
  const shared = sharedIncrements(session, withoutFailed(proposals));
  return attemptEach(proposals, ({ project, current, next }) => ({
    ...project,
    versions: chooseRelease(session, { project, current, next: shared(project) ?? next }),
  }));
}

async function propose(session: Session, project: Inspected): Promise<Proposal> {
  const { loaded, inspection } = project;
  const { source, originFailure } = inspection;
  const current = source.reading && versionOfReading(loaded, source.reading);
  const failure = inspection.error ?? (newTagWouldCure(project) ? undefined : source.error);
  if (failure) throw failure;
  const next = await nextVersion(session, project, loaded.settings.increment, current);
  // Without origin's tags, nothing shows that the release is not there already.
  if (originFailure && changesServer(session)) throw originFailure;
  return { project, current, next };
}

/** Whether the tool fails only for want of a tag, or on a tag that a given version would leave behind. */
function newTagWouldCure({ loaded, inspection: { source } }: Inspected): boolean {
  const code = source.rules && source.error?.code;
  const isGiven = tryParseVersion(loaded.settings.increment ?? "") !== undefined;
  return (
    code === "no-tag" || code === "not-sdist" || (isGiven && (code === "invalid-tag" || code === "invalid-version"))
  );
}

/** A member whose pin on a sibling changes is released too, as a patch. That may change further pins. */
async function raiseDependents(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const { write, createCommit, createPullRequest } = session.options;
  const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
  if (proposals.length < 2 || !isRaised || !(write || createCommit || createPullRequest)) return proposals;
  const { dependentsOf } = await import("./dependents.ts");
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

function chooseRelease(session: Session, { project, current, next }: Proposal): Versions {
  const { source, git } = project.inspection;
  const { createTag, createCommit, createPullRequest, write } = session.options;
  const parsed = next && parseVersion(next.spelling);
  const increment = parsed && { text: formatVersion(parsed), spelling: next.spelling, parsed, isIncrement: true };
  const isActedOn = next?.isPending ? !!createTag : releasesIncrement(session);
  const release = increment && isActedOn ? increment : current;
  if (!release || (!current && !((createTag || createPullRequest) && git))) throw source.error;
  if (release.isIncrement) checkIncrementCanLand(session, project, release.text);
  const needsCommit = release.isIncrement && !next?.isPending && !!(createCommit || createPullRequest);
  return {
    current,
    next: increment?.text,
    release,
    base: next?.base,
    needsCommit,
    changesFiles: needsCommit || !!write,
  };
}

function checkIncrementCanLand({ options }: Session, { loaded, inspection }: Inspected, version: string): void {
  const { source, isFromBuild } = inspection;
  if (isFromBuild) {
    throw new ConfigurationError(
      `Only the backend knows this project's version, so nothing shows that it would build ${version}.`,
      "Take `next-version` from a run without `create-tag` and `write`, or set `source`.",
      loaded.settings.origin("increment"),
    );
  }
  if (source.rules || options.write || options.createCommit || options.createPullRequest) return;
  throw new DeclarationError(
    `The increment gives ${version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`,
    "Add `create-commit: true` or `create-pull-request: true`, which commit the new version first.",
    source.reading?.origin,
  );
}
