import type { Answer, Facts, RepositoryFacts } from "../checks/facts.ts";
import { tagOfRef } from "../checks/tags.ts";
import { attempt, blame, PyverError } from "../errors.ts";
import { TagFormat } from "../release/tag-format.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { Tag } from "../vcs/repository.ts";
import { ask } from "./ask.ts";
import { completeHistory, dependsOnHistory, tagsOnRemote } from "./history.ts";
import type { Job } from "./open.ts";
import { checkPlain } from "./plain.ts";

type CheckedOut = Omit<RepositoryFacts, "releases">;

/** What the sources and the repository say before anything is changed. */
export interface Survey extends Job {
  readonly source: Answer;
  readonly build: Answer;
  readonly name: string | undefined;
  readonly git: GitRepository | undefined;
  readonly repository: RepositoryFacts | undefined;
  /** Why the repository could not be read. A version from a file is known all the same. */
  readonly repositoryError: PyverError | undefined;
  /** False while a shallow checkout's own tags are all that is known. */
  readonly knowsAllTags: boolean;
  readonly tagFormat: TagFormat;
  readonly missingHistory?: string | undefined;
  readonly fetched?: boolean;
  readonly backend?: Facts["backend"];
  readonly isFromBackend?: boolean;
  readonly backendOutput?: string;
  readonly explanation: readonly string[];
}

export async function survey(job: Job): Promise<Survey> {
  const { session, folder, project, settings, chosen, own } = job;
  const explanation = [
    `The project in ${project.files.nameOf(folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`,
    chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`,
  ];
  const [checkedOut, source, ownAnswer] = await Promise.all([
    attempt(() => readRepository(job)),
    ask(job, chosen, { explain: (sentence) => explanation.push(sentence) }),
    chosen === own ? undefined : ask(job, own),
  ]);
  const build = ownAnswer ?? source;
  const name = project.name ?? build.reading?.name;
  const nameOrigin = project.name === undefined ? build.reading?.origin : project.pyproject.origin("project", "name");
  checkPlain(name ?? "", { file: nameOrigin?.file ?? "setup.py", setting: "name" });
  const repositoryError = checkedOut instanceof PyverError ? checkedOut : undefined;
  const state = checkedOut instanceof PyverError ? undefined : checkedOut;
  const git = session.repositories.git(folder);
  const isShallow = state !== undefined && (await git?.isShallow());
  const known = { ...job, source, build, name, git, repositoryError, knowsAllTags: !isShallow, explanation };
  const template = settings.tagFormat;
  const format = template && blame(settings.origin("tag-format"), () => TagFormat.parse(template, name));
  const tagged = withTags(known, state, format || undefined);
  checkPlain(tagged.tagFormat.nameFor("1"), template ? settings.origin("tag-format") : project.pyproject.origin());
  return { ...known, ...tagged };
}

async function readRepository({ session, folder }: Job): Promise<CheckedOut | undefined> {
  const repository = await session.repositories.find(folder);
  if (!repository) return undefined;
  const [head, changedFiles, tags] = await Promise.all([
    repository.commit(),
    repository.changedFiles(),
    repository.tags(),
  ]);
  return head === undefined ? undefined : { head, changedFiles, tags };
}

/** The tag format, unless it is given, and the tags that fit it. */
export function withTags(
  { session, source, build }: Pick<Survey, "session" | "source" | "build">,
  state: CheckedOut | undefined,
  given: TagFormat | undefined,
): Pick<Survey, "repository" | "tagFormat"> {
  const hints = [tagOfRef(session.env.GITHUB_REF ?? ""), source.reading?.state?.tag];
  const tagFormat = given ?? TagFormat.infer(source.rules ?? build.rules, hints, state?.tags ?? []);
  return { tagFormat, repository: state && { ...state, releases: tagFormat.releasesAmong(state.tags) } };
}

/** Fetches what a shallow checkout lacks, if this project's answer needs it. */
export async function fetchIfNeeded(first: Survey): Promise<Survey> {
  const { git, source, build, tagFormat, settings, knowsAllTags } = first;
  if (!git || knowsAllTags) return first;
  const incrementReadsHistory =
    settings.increment !== undefined && (source.rules || namesScheme(first, settings.increment));
  const isNeeded = incrementReadsHistory || [source, build].some((each) => dependsOnHistory(first, each, tagFormat));
  return isNeeded ? { ...first, missingHistory: await completeHistory(first, git) } : first;
}

/** Any scheme that is asked for by name, such as `auto`, may read the log. */
function namesScheme({ session }: Job, increment: string): boolean {
  return session.registry.schemes.has(increment.split(":")[0] ?? "");
}

/** Looks again after any project's fetch, or else asks the remote for the tags that the checks need. */
export async function completeSurvey(first: Survey): Promise<Survey> {
  const { session, git, repository, settings } = first;
  if (!git || !repository || first.knowsAllTags) return first;
  if (!(await git.isShallow())) {
    const again = await survey(first);
    const explanation = ["The checkout was shallow, so its history and tags were fetched.", ...again.explanation];
    return { ...again, fetched: true, missingHistory: undefined, explanation };
  }
  const mayAsk = session.options.fetchHistory || (session.options.createTag && session.github);
  if (!mayAsk || first.missingHistory !== undefined || hasFullTagOnHead(first)) return first;
  const remote = await tagsOnRemote(first, git);
  if (remote instanceof PyverError) return { ...first, explanation: [...first.explanation, remote.message] };
  const tags = mergeTags(repository.tags, remote);
  const given = settings.tagFormat === undefined ? undefined : first.tagFormat;
  return { ...first, knowsAllTags: true, ...withTags(first, { ...repository, tags }, given) };
}

/** A short tag such as v1 does not count: it may be floating beside a fuller one that the checkout lacks. */
function hasFullTagOnHead({ repository, settings }: Survey): boolean {
  const isFull = repository?.releases.some((tag) => tag.commit === repository.head && tag.version.release.length > 2);
  return isFull === true && settings.increment === undefined;
}

/** Where both have a name, the later list is right. */
export function mergeTags(earlier: readonly Tag[], later: readonly Tag[]): Tag[] {
  return [...new Map([...earlier, ...later].map((tag) => [tag.name, tag])).values()];
}
