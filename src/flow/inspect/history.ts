import type { Answer } from "../../checks/facts.ts";
import { attempt, PyverError } from "../../errors.ts";
import { namesScheme } from "../../plugins/increment.ts";
import type { TagFormat } from "../../release/tag-format.ts";
import { commitsPresent } from "../../vcs/git/ancestry.ts";
import { type Extent, fetchHistory } from "../../vcs/git/fetch.ts";
import { servesObjectsLater } from "../../vcs/git/remote.ts";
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
  const isIncomplete = isShallow || absent.length > 0;
  const forVersion = isIncomplete && versionNeedsHistory(session, project);
  const forOthers = isIncomplete && (session.options.fetchHistory === "full" || notesNeedHistory(session, project));
  const isNeeded = forVersion || forOthers || (await placementNeedsHistory(session, project));
  const failure = isNeeded
    ? await session.once(`fetch ${git.root}`, () => fetchCommits(session, project, git))
    : undefined;
  const explained = (reason: string | undefined): Inspection =>
    reason === undefined ? inspection : { ...inspection, explanation: [...inspection.explanation, reason] };
  // Whatever needs one of these objects asks for it again, and fails then.
  if (failure === undefined) return explained(await failureOf(() => fetchObjects(session, project, git)));
  // A complete checkout has all of HEAD's history, so a tag on a commit that it lacks changes no version.
  const absentCommits = absent.map(({ commit }) => commit);
  const mayBeWrong = forVersion && (isShallow || (await commitsPresent(git, absentCommits)).length > 0);
  return mayBeWrong ? { ...inspection, missingHistory: failure } : explained(failure);
}

/** Gives the reason when it cannot. */
async function fetchCommits(session: Session, project: Inspected, git: GitRepository): Promise<string | undefined> {
  if (!session.options.fetchHistory) return "`fetch-history` is off.";
  return failureOf(async () => {
    await fetchHistory(git, session.access, await extentFor(session, project, git));
    session.fetched.add(git);
  });
}

async function extentFor(session: Session, project: Inspected, git: GitRepository): Promise<Extent> {
  const { fetchHistory, runBackend = "never" } = session.options;
  // The backend may ask git anything, in a copy that has no credentials. A whole clone lacks too little to filter.
  if (fetchHistory === "full" || runBackend !== "never" || !(await git.isShallow())) return "everything";
  if (!(await servesObjectsLater(git, session.env.RUNNER_ENVIRONMENT === "self-hosted"))) return "everything";
  return filtersLogByPath(session, project) ? "trees" : "commits";
}

/**
 * Git abbreviates a commit's id by the number of objects that it has, and that id may be part of the version.
 * So what a partial clone would fetch later in the run is fetched now, before the version is read for good.
 */
async function fetchObjects(session: Session, project: Inspected, git: GitRepository): Promise<void> {
  const { partialClone } = git;
  if (!session.options.fetchHistory || !partialClone.isPartial) return;
  if (session.options.fetchHistory === "full") {
    await session.once(`fetch everything ${git.root}`, () => partialClone.fetchEverything());
  } else if (filtersLogByPath(session, project) && !(await git.isShallow())) {
    await session.once(`fetch trees ${git.root}`, () => partialClone.fetchTreesIn(["HEAD"]));
  }
  // A tool that filters by path fetches its trees as it is asked.
  if (session.fetched.has(git)) await inspectCheckout(session, project.loaded, true);
}

async function failureOf(work: () => Promise<void>): Promise<string | undefined> {
  const result = await attempt(work);
  return result instanceof PyverError ? result.message : undefined;
}

/** An increment and its notes count only the commits that changed the project's folder. */
function filtersLogByPath({ options }: Session, { loaded, inspection }: Inspected): boolean {
  const readsLog = loaded.settings.increment !== undefined || !!options.createRelease;
  return readsLog && loaded.project.folder !== inspection.git?.root;
}

/** Any project's fetch changes what all of that repository's projects read. */
export async function readAgainIfFetched(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  const { git } = inspection;
  if (!git || !session.fetched.has(git)) {
    // More objects alone can lengthen an abbreviated id.
    return git?.partialClone.requests ? { ...inspection, ...(await inspectCheckout(session, loaded)) } : inspection;
  }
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
