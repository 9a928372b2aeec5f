// The git commands of a project's own code that are answered. Each only reads, and takes only the listed arguments.
import { isInside } from "../../../project/checkout.ts";
import type { ProgramResult } from "../../../python/evaluator/host.ts";
import { parseDescribeLine } from "../../../vcs/git/describe-line.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import type { RepositoryState, SourceContext } from "../../source.ts";
import type { LateAnswer } from "./late-answers.ts";

export interface GitQuestion {
  /** What follows `git`. */
  readonly words: readonly string[];
  readonly folder: string;
  /** The files that the build has changed by then. */
  readonly written: readonly string[];
}

type GitAnswer = ProgramResult & LateAnswer;

const SELECTS_TAG = /^(?:--tags?|--first-parent|--(?:match|exclude)=[^\0]{1,200})$/;
const SHAPES_LINE = /^(?:--long|--always|--exact-match|--abbrev=\d{1,2}|HEAD)$/;
const DIRTY = /^--dirty(?:=([\w.+-]{1,40}))?$/;
const ABOUT_HEAD = [
  /^rev-parse(?: --verify| --quiet| -q| --short(?:=\d{1,2})?| --abbrev-ref){0,3} HEAD$/,
  /^(?:log (?:-1|-n ?1)|show (?:-s|--no-patch)) --(?:format|pretty)=(?:format:)?%(?:[hH]|[ac]t)(?: HEAD)?$/,
];
const ABOUT_HISTORY = [
  /^rev-list(?: --count (?:\w[\w.+/@-]{0,200}\.\.)?HEAD| (?:\w[\w.+/@-]{0,200}\.\.)?HEAD --count)$/,
  /^tag(?: -l| --list)? --points-at(?:[ =]HEAD)?$/,
];

/** Undefined for a command that is not answered. */
export async function answerQuestion(context: SourceContext, question: GitQuestion): Promise<GitAnswer | undefined> {
  const { words, folder } = question;
  const git = isInside(context.project.files.root, folder) ? context.repositories.git(folder) : undefined;
  if (!git || words.some((word) => word.includes(" ")) || (await git.commit()) === undefined) return undefined;
  const answer = await ask(git, question);
  if (answer) context.explain(`The project's code runs \`git ${words[0]}\`, which was answered from the checkout.`);
  return answer;
}

async function ask(git: GitRepository, question: GitQuestion): Promise<GitAnswer | undefined> {
  const { words } = question;
  const isAmong = (patterns: readonly RegExp[]): boolean => patterns.some((pattern) => pattern.test(words.join(" ")));
  if (words[0] === "describe") return describe(git, question);
  if (isAmong(ABOUT_HISTORY)) return { ...(await run(git, words)), state: await stateOf(git, ["--tags"]) };
  return isAmong(ABOUT_HEAD) ? run(git, words) : undefined;
}

async function run(git: GitRepository, words: readonly string[]): Promise<GitAnswer> {
  const { status, stdout } = await git.tryQuery(words);
  return { status: status ?? 1, stdout };
}

async function describe(git: GitRepository, { words, written }: GitQuestion): Promise<GitAnswer | undefined> {
  const flags = words
    .slice(1)
    .join(" ")
    .replace(/(?<=^| )(--match|--exclude) /g, "$1=")
    .split(" ")
    .filter(Boolean);
  const plain = flags.filter((flag) => !DIRTY.test(flag));
  if (!plain.every((flag) => SELECTS_TAG.test(flag) || SHAPES_LINE.test(flag))) return undefined;
  const dirty = flags.map((flag) => DIRTY.exec(flag)).findLast(Boolean);
  if (dirty && (plain.includes("HEAD") || (await changesTrackedFile(git, written)))) return undefined;
  const { status, stdout } = await run(git, ["describe", ...plain]);
  const state = await stateOf(
    git,
    plain.filter((flag) => SELECTS_TAG.test(flag)),
  );
  // git's own `--dirty` would rewrite the index.
  const mark = dirty && state.dirty ? (dirty[1] ?? "-dirty") : "";
  return { status, stdout: stdout.replace(/\n$/, `${mark}\n`), state };
}

/** Whether the build may have made the tree dirty by the time that it asks. */
async function changesTrackedFile(git: GitRepository, written: readonly string[]): Promise<boolean> {
  const tracked = await git.trackedAmong(written.filter((file) => isInside(git.root, file)));
  return tracked.length > 0 || (await git.query(["ls-files", "--", "*.egg-info/PKG-INFO"])) !== "";
}

async function stateOf(git: GitRepository, selection: readonly string[]): Promise<RepositoryState> {
  const { status, stdout } = await run(git, ["describe", "--long", ...selection]);
  const { tag, distance } =
    status === 0 ? parseDescribeLine(stdout.trimEnd()) : { tag: undefined, distance: await git.countSince() };
  const [commit, branch, changed] = await Promise.all([git.commit(), git.branch(), git.changedFiles()]);
  return { tag, distance, commit, branch, dirty: changed.length > 0 };
}
