import { ConfigurationError, DeclarationError } from "../../errors.ts";
import { formatVersion, parseVersion, tryParseVersion } from "../../version/pep440.ts";
import { changesServer } from "../ask-origin.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Proposal } from "./increments.ts";
import { commitsVersion, releasesIncrement, writesVersion } from "./intent.ts";
import type { Versions } from "./plan.ts";
import { type ProjectVersion, releaseTagOf, versionOfReading } from "./project-version.ts";

export type Versioned = Inspected & { readonly versions: Versions };

/** Decides which version each project is to release. */
export async function planVersions(session: Session, projects: readonly Inspected[]): Promise<Parts<Versioned>> {
  const read = await attemptEach(projects, readCurrent);
  const hasIncrement =
    releasesIncrement(session) || projects.some(({ loaded }) => loaded.settings.increment !== undefined);
  const proposals = hasIncrement ? await (await import("./increments.ts")).addIncrements(session, read) : read;
  // Projects that were merged together may pin each other, so none is tagged while one's version is being replaced.
  const isReplacing = withoutFailed(proposals).some(({ next }) => next?.replacesPending);
  return attemptEach(proposals, (proposal) => {
    const versions = chooseRelease(session, proposal);
    const waitsForMerge = !!session.options.createPullRequest && (versions.needsCommit || isReplacing);
    return { ...proposal.project, versions: { ...versions, waitsForMerge } };
  });
}

function readCurrent(project: Inspected): Proposal {
  const { loaded, inspection } = project;
  const { source } = inspection;
  const current = source.reading && versionOfReading(loaded, source.reading);
  const failure = inspection.error ?? (newTagWouldCure(project) ? undefined : source.error);
  if (failure) throw failure;
  return { project, current, next: undefined };
}

/** Whether the tool fails only for want of a tag, or on a tag that a given version would leave behind. */
function newTagWouldCure({ loaded, inspection: { source } }: Inspected): boolean {
  const code = source.rules && source.error?.code;
  const isGiven = tryParseVersion(loaded.settings.increment ?? "") !== undefined;
  return (
    code === "no-tag" || code === "not-sdist" || (isGiven && (code === "invalid-tag" || code === "invalid-version"))
  );
}

function chooseRelease(session: Session, { project, current, next }: Proposal): Omit<Versions, "waitsForMerge"> {
  const { source, git, originFailure } = project.inspection;
  // Without origin's tags, nothing shows that the release is not there already.
  if (originFailure && changesServer(session)) throw originFailure;
  const { createTag, createPullRequest, write } = session.options;
  const parsed = next && parseVersion(next.spelling);
  const increment = parsed && { text: formatVersion(parsed), spelling: next.spelling, parsed, isIncrement: true };
  const isActedOn = next?.isPending ? !!createTag : releasesIncrement(session);
  const release = increment && isActedOn ? increment : current;
  if (!release || (!current && !((createTag || createPullRequest) && git))) throw source.error;
  if (release.isIncrement) checkIncrementCanLand(session, project, release);
  const needsCommit = release.isIncrement && !next?.isPending && commitsVersion(session);
  return {
    current,
    next: increment?.text,
    release,
    base: next?.base,
    reason: next?.reason,
    needsCommit,
    changesFiles: needsCommit || !!write,
  };
}

function checkIncrementCanLand(session: Session, { loaded, inspection }: Inspected, release: ProjectVersion): void {
  const version = release.text;
  const { source, isFromBuild } = inspection;
  if (isFromBuild) {
    throw new ConfigurationError(
      `Only the backend knows this project's version, so nothing shows that it would build ${version}.`,
      "Take `next-version` from a run without `create-tag` and `write`, or set `source`.",
      loaded.settings.origin("increment"),
    );
  }
  if (source.rules) return;
  const taken = releaseTagOf(inspection, release);
  if (commitsVersion(session) && taken?.commit !== undefined && taken.commit === inspection.repository?.head) {
    throw new DeclarationError(
      `The increment gives ${version}, but its tag ${taken.name} is on this commit, which holds ${source.reading?.version}.`,
      "Give `increment` a higher version. A tag is never moved.",
      source.reading?.origin,
    );
  }
  if (writesVersion(session)) return;
  throw new DeclarationError(
    `The increment gives ${version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`,
    "Add `create-commit: true` or `create-pull-request: true`, which commit the new version first.",
    source.reading?.origin,
  );
}
