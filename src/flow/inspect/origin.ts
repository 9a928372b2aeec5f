import type { Answer } from "../../checks/facts.ts";
import { attempt, PyverError } from "../../errors.ts";
import { namesScheme } from "../../plugins/increment.ts";
import type { TagFormat } from "../../release/tag-format.ts";
import { fetchHistory, listRemoteTags } from "../../vcs/git/fetch.ts";
import { mergeTags } from "../../vcs/repository.ts";
import type { Session } from "../session.ts";
import { inspectCheckout, withTags } from "./checkout.ts";
import type { Inspected, Inspection } from "./inspection.ts";

/** Fetches what a shallow checkout lacks, if this project's answer needs it. */
export async function fetchIfNeeded(session: Session, { loaded, inspection }: Inspected): Promise<Inspection> {
  const { git, source, build, tagFormat, knowsAllTags } = inspection;
  const { increment } = loaded.settings;
  if (!git || knowsAllTags) return inspection;
  const incrementReadsHistory = increment !== undefined && (source.rules || namesScheme(session.registry, increment));
  const isNeeded = incrementReadsHistory || [source, build].some((each) => dependsOnHistory(session, each, tagFormat));
  if (!isNeeded) return inspection;
  const missingHistory = await session.once(`fetch ${git.root}`, async () => {
    if (!session.options.fetchHistory) return "`fetch-history` is off.";
    const failure = await attempt(() => fetchHistory(git, session.access));
    return failure instanceof PyverError ? failure.message : undefined;
  });
  return { ...inspection, missingHistory };
}

/** Whether more history could change an answer. A release tag on HEAD settles it. */
function dependsOnHistory({ options }: Session, { rules, reading, error }: Answer, format: TagFormat): boolean {
  if (error?.code === "needs-python") return (options.runBackend ?? "never") !== "never";
  // Some tools count commits without reading any tag.
  if (!rules) return reading?.state !== undefined;
  if (error) return error.code !== "configuration" && error.code !== "usage";
  const state = reading?.state;
  if (!state) return reading?.fallback !== undefined;
  return state.distance > 0 || !format.versionOf(state.tag ?? "");
}

/** Looks again after any project's fetch, or else asks origin for the tags that the checks need. */
export async function hearOrigin(session: Session, project: Inspected): Promise<Inspection> {
  const { loaded, inspection } = project;
  const { git, repository } = inspection;
  if (!git || !repository || inspection.knowsAllTags) return inspection;
  if (!(await git.isShallow())) {
    const again = await inspectCheckout(session, loaded);
    const explanation = ["The checkout was shallow, so its history and tags were fetched.", ...again.explanation];
    return { ...again, fetched: true, explanation };
  }
  const mayAsk = session.options.fetchHistory || (session.options.createTag && session.server);
  if (!mayAsk || inspection.missingHistory !== undefined || hasFullTagOnHead(project)) return inspection;
  const remote = await session.once(`tags ${git.root}`, () => attempt(() => listRemoteTags(git, session.access)));
  if (remote instanceof PyverError) return { ...inspection, explanation: [...inspection.explanation, remote.message] };
  const tags = mergeTags(repository.tags, remote);
  const given = loaded.settings.tagFormat === undefined ? undefined : inspection.tagFormat;
  return { ...inspection, knowsAllTags: true, ...withTags(session, inspection, { ...repository, tags }, given) };
}

/** A short tag such as v1 does not count: it may be floating beside a fuller one that the checkout lacks. */
function hasFullTagOnHead({ loaded, inspection: { repository } }: Inspected): boolean {
  const isFull = repository?.releases.some((tag) => tag.commit === repository.head && tag.version.release.length > 2);
  return isFull === true && loaded.settings.increment === undefined;
}
