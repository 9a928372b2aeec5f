import { attempt, NoTagError, PyverError, quote } from "../../errors.ts";
import { type IncrementRequest, isGivenVersion, runScheme } from "../../plugins/increment.ts";
import { highest } from "../../release/tag-format.ts";
import { compareVersions, isPrerelease, parseVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { isZero } from "../../version/placeholder.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { Inspected, Inspection } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { checkGoesForward, checkIsFirstRelease } from "./go-forward.ts";
import { commitsVersion, recordsVersion, releasesIncrement } from "./intent.ts";
import { baselines, isReleasedAs, lastRelease, spellingOf } from "./last-release.ts";
import { changelogReleases } from "./notes.ts";
import { isDeclaredVersionPending, isProposedBesideBreakingChange, pendingTaggedVersion } from "./pending.ts";
import type { ProjectVersion } from "./project-version.ts";

export interface NextVersion {
  /** In normal form, apart from zero padding. */
  readonly spelling: string;
  /** The tag that it goes on from. */
  readonly base?: string | undefined;
  /** Whether the files hold it already, so that only its tag is missing. */
  readonly isPending?: boolean;
  /** Whether it takes the place of a pending version, which a breaking change has outgrown. */
  readonly replacesPending?: boolean;
  /** Why a project that has no changes of its own is released. */
  readonly reason?: string | undefined;
}

/** The version to release next. Undefined when there is nothing to release, or the current version is that release. */
export async function nextVersion(
  session: Session,
  project: Inspected,
  increment: string | undefined,
  current: ProjectVersion | undefined,
): Promise<NextVersion | undefined> {
  const { source, missingHistory, originFailure } = project.inspection;
  const given = tryParseVersion(increment ?? "");
  if (increment !== undefined && missingHistory !== undefined) {
    throw new NoTagError(
      "The last release cannot be known in a checkout that lacks history or tags.",
      "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.",
      project.loaded.settings.origin("increment"),
    );
  }
  if (increment !== undefined && originFailure && releasesIncrement(session)) throw originFailure;
  const declared = source.rules ? undefined : current;
  const pending = source.rules && !given ? await pendingTaggedVersion(session, project) : undefined;
  if (pending !== undefined) {
    if (await isOvertaken(project.inspection, parseVersion(pending))) return undefined;
    return (
      (await outgrowing(session, project, increment, declared, pending)) ?? {
        spelling: formatPadded(pending),
        isPending: true,
      }
    );
  }
  if (increment === undefined || isReleasedAlready(session, project, increment, declared?.parsed)) return undefined;
  if (declared?.parsed && !given && (await isDeclaredVersionPending(session, project, declared.parsed))) {
    return outgrowing(session, project, increment, declared, declared.spelling);
  }
  return raise(session, project, increment, declared);
}

/**
 * The higher version that a breaking change calls for, when `auto` chose the pending one before that change came.
 * That happens when the merge's run was lost, and the change must not go out as a patch.
 */
async function outgrowing(
  session: Session,
  project: Inspected,
  increment: string | undefined,
  declared: ProjectVersion | undefined,
  pending: string,
): Promise<NextVersion | undefined> {
  if (!increment?.startsWith("auto") || !(await isProposedBesideBreakingChange(project, pending))) return undefined;
  const next = await attempt(() => raise(session, project, increment, declared));
  if (!next || next instanceof PyverError) return undefined;
  const isHigher = compareVersions(parseVersion(next.spelling), parseVersion(pending)) > 0;
  return isHigher ? { ...next, replacesPending: true } : undefined;
}

/** Runs the increment's scheme from the version in the files, which is `declared`, or else from the last release. */
async function raise(
  session: Session,
  project: Inspected,
  increment: string,
  declared: ProjectVersion | undefined,
): Promise<NextVersion | undefined> {
  const { loaded, inspection } = project;
  const last = declared ? undefined : await lastRelease(project);
  const isGiven = tryParseVersion(increment) !== undefined;
  if (!declared && !last && !isGiven) refuseUnfitTag(project);
  const from = declared?.spelling ?? (last ? spellingOf(project, last) : "0.0.0");
  const request: IncrementRequest = {
    increment,
    origin: loaded.settings.origin("increment"),
    version: from,
    project: loaded.project,
    env: session.projectEnv,
    now: session.now,
    git: inspection.git,
    autoRules: loaded.settings.autoRules,
    baselines: () => baselines(project, declared?.parsed, /^auto\b/.test(increment)),
    isReleasedAs: (version, commit) => isReleasedAs(project, version, commit),
  };
  const result = await runScheme(session.registry, request);
  if (result === undefined) return undefined;
  const next = parseVersion(result);
  const found = { spelling: formatPadded(result), base: last?.name };
  if (isGiven) return found;
  if (recordsVersion(session) && (await isOvertaken(inspection, next))) return undefined;
  if (await isGivenVersion(request)) return found;
  const start = parseVersion(from);
  if (!last && isZero(start)) {
    checkIsFirstRelease(project, next, tryParseVersion((await changelogReleases(project))[0]?.version ?? ""));
  }
  if (releasesIncrement(session)) await checkGoesForward(project, start, next);
  return found;
}

function refuseUnfitTag({ loaded, inspection }: Inspected): void {
  const { tool, reading } = inspection.source;
  const tag = reading?.fallback ? undefined : reading?.state?.tag;
  if (tag === undefined) return;
  throw new NoTagError(
    `${tool} reads the tag ${quote(tag)}, but no tag fits ${inspection.tagFormat}, so there is no release to go on from.`,
    "Set `tag-format` to match your release tags, or give `increment` the version itself.",
    loaded.settings.origin("increment"),
  );
}

/** Whether a later commit's run has released this commit already, under another version, as after two quick pushes. */
async function isOvertaken({ git, repository }: Inspection, next: Version): Promise<boolean> {
  if (!git || !repository) return false;
  const higher = repository.releases.filter(
    (tag) => compareVersions(tag.version, next) >= 0 && tag.commit !== repository.head,
  );
  // With the very tag on another commit, `tag-conflict` has more to say.
  if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
  const names = new Set(await git.tagsContainingHead());
  return higher.some((tag) => names.has(tag.name));
}

/** Whether this is a repeat of the run that made the release, which must not make a second one. */
function isReleasedAlready(
  session: Session,
  project: Inspected,
  increment: string,
  declared: Version | undefined,
): boolean {
  const { repository, source } = project.inspection;
  const given = tryParseVersion(increment);
  const isDeclared = (version: Version): boolean => !!declared && compareVersions(version, declared) === 0;
  if (!source.rules && given) return releasesIncrement(session) && isDeclared(given);
  const onHead = highest(
    repository?.releases.filter((tag) => tag.commit === repository.head && (source.rules || isDeclared(tag.version))) ??
      [],
  );
  // A plain `write` on a tagged commit is how a project moves on after a release.
  if (!onHead || !(commitsVersion(session) || (session.options.createTag && source.rules))) return false;
  if (given) return compareVersions(given, onHead.version) === 0;
  // A release candidate is promoted on its own commit.
  return !(increment === "release" && isPrerelease(onHead.version));
}
