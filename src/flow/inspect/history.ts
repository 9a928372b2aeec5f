import type { Answer } from "../../checks/facts.ts";
import { attempt, PyverError } from "../../errors.ts";
import { namesScheme } from "../../plugins/increment.ts";
import type { TagFormat } from "../../release/tag-format.ts";
import { commitsPresent } from "../../vcs/git/ancestry.ts";
import { fetchHistory } from "../../vcs/git/fetch.ts";
import type { GitRepository } from "../../vcs/git/repository.ts";
import type { Tag } from "../../vcs/repository.ts";
import { compareVersions, tryParseVersion } from "../../version/pep440.ts";
import type { Session } from "../session.ts";
import { inspectCheckout } from "./checkout.ts";
import type { Inspected, Inspection } from "./inspection.ts";
import { placementNeedsHistory } from "./placement.ts";

/** Fetches the history and tags that the checkout lacks, if this project needs them. */
export async function fetchIfNeeded(session: Session, project: Inspected): Promise<Inspection> {
  const { inspection } = project;
  const { git, repository } = inspection;
  if (!git || !repository) return inspection;
  const isShallow = await git.isShallow();
  const absent = isShallow ? [] : await absentTags(git, repository.tags);
  const forVersion = (isShallow || absent.length > 0) && versionNeedsHistory(session, project);
  const forNotes = (isShallow || absent.length > 0) && notesNeedHistory(session, project);
  if (!forVersion && !forNotes && !(await placementNeedsHistory(session, project))) return inspection;
  const failure = await session.once(`fetch ${git.root}`, async () => {
    if (!session.options.fetchHistory) return "`fetch-history` is off.";
    const result = await attempt(() => fetchHistory(git, session.access));
    if (!(result instanceof PyverError)) session.fetched.add(git);
    return result instanceof PyverError ? result.message : undefined;
  });
  if (failure === undefined) return inspection;
  // A complete checkout has all of HEAD's history, so a tag on a commit that it lacks changes no version.
  const mayBeWrong =
    forVersion &&
    (isShallow ||
      (
        await commitsPresent(
          git,
          absent.map(({ commit }) => commit),
        )
      ).length > 0);
  return mayBeWrong
    ? { ...inspection, missingHistory: failure }
    : { ...inspection, explanation: [...inspection.explanation, failure] };
}

/** Any project's fetch changes what all of that repository's projects read. */
export async function readAgainIfFetched(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  if (!inspection.git || !session.fetched.has(inspection.git)) return inspection;
  const again = await inspectCheckout(session, loaded, true);
  const explanation = ["The checkout lacked history or tags, so they were fetched.", ...again.explanation];
  return { ...again, fetched: true, explanation };
}

/** Those of origin's tags that the checkout lacks, or has on another commit. */
async function absentTags(git: GitRepository, all: readonly Tag[]): Promise<Tag[]> {
  const local = new Map((await git.tags()).map(({ name, commit }) => [name, commit]));
  return all.filter(({ name, commit }) => local.get(name) !== commit);
}

function versionNeedsHistory(session: Session, project: Inspected): boolean {
  const { source, build, tagFormat } = project.inspection;
  return (
    incrementNeedsHistory(session, project) ||
    [source, build].some((each) => answerNeedsHistory(session, each, tagFormat))
  );
}

/** Whether more history could change an answer. A release tag on HEAD settles it. */
function answerNeedsHistory({ options }: Session, { rules, reading, error }: Answer, format: TagFormat): boolean {
  if (error?.code === "needs-python") return (options.runBackend ?? "never") !== "never";
  // Some tools count commits without reading any tag.
  if (!rules) return reading?.state !== undefined;
  if (error) return error.code !== "configuration" && error.code !== "usage";
  const state = reading?.state;
  if (!state) return reading?.fallback !== undefined;
  return state.distance > 0 || !format.versionOf(state.tag ?? "");
}

function incrementNeedsHistory({ registry }: Session, { loaded, inspection }: Inspected): boolean {
  const { increment } = loaded.settings;
  const { source, repository } = inspection;
  if (increment === undefined) return false;
  if (source.rules || namesScheme(registry, increment)) return true;
  // A release above the file's version is either another branch's, or shows that the file is behind.
  const declared = tryParseVersion(source.reading?.version ?? "");
  const isAbove = repository?.releases.some(({ version }) => declared && compareVersions(version, declared) > 0);
  return isAbove === true && !tryParseVersion(increment);
}

function notesNeedHistory({ options }: Session, { loaded: { settings } }: Inspected): boolean {
  const writesNotes = options.createPullRequest || options.createCommit || settings.changelog !== undefined;
  return !!options.createRelease || (!!writesNotes && settings.increment !== undefined);
}
