import { slashPath } from "../../project/checkout.ts";
import type { ProcessResult } from "../process.ts";
import { linesOf } from "../program.ts";
import { ChangedPaths } from "./changed-paths.ts";
import { ASK_GIT, CommitGraph, READ_MORE } from "./graph.ts";
import type { GitRepository } from "./repository.ts";

export interface Commit {
  readonly id: string;
  readonly parents: readonly string[];
  readonly message: string;
}

const LOG = ["log", "-z", "--ignore-missing", "--no-follow", "--format=%ct %H %P%n%B"];

/** How many commits each longer read takes. The last bounds our memory; past it git does the work. */
const WINDOWS = [500, 4000, 25_000] as const;

const firstQuestions = new WeakMap<GitRepository, string>();
/** Keyed by git's remembered answer, so that they are forgotten with it. */
const sharedLogs = new WeakMap<ProcessResult, SharedLog>();
const knownChanges = new WeakMap<Commit, ReadonlySet<string> | undefined>();

/**
 * What `git log since..HEAD -- folder` lists, newest first. The folder is absolute.
 * For the root no tree is read, so a partial clone fetches nothing.
 */
export async function commitsSince(
  git: GitRepository,
  since: string | undefined,
  within: string,
): Promise<readonly Commit[]> {
  const folder = slashPath(git.root, within) || ".";
  const args = logOf(folder, since === undefined ? "HEAD" : `${since}..HEAD`);
  // One question is quickest put to git; the rest of a workspace's share one read of history.
  if (!firstQuestions.has(git)) firstQuestions.set(git, args.join("\0"));
  for (const window of firstQuestions.get(git) === args.join("\0") ? [] : WINDOWS) {
    const answer = await (await sharedLog(git, window)).commitsSince(since, folder);
    if (answer === ASK_GIT) break;
    if (answer !== READ_MORE) return answer;
  }
  return recordsOf(await git.query(args)).map(commitOf);
}

/** The same up to another commit and on every side of a merge, for a folder that is named from the root. */
export async function commitsBetween(
  git: GitRepository,
  since: string,
  until: string,
  folder: string,
): Promise<Commit[]> {
  return recordsOf(await git.query(logOf(folder, "--full-history", `${since}..${until}`))).map(commitOf);
}

function logOf(folder: string, ...selection: string[]): string[] {
  return [...LOG, ...selection, "--", ...(folder === "." ? [] : [`:(literal)${folder}`])];
}

/** False only where the shared read of history has shown that a listed commit left the file alone. */
export function mayHaveChanged(commit: Commit, file: string): boolean {
  return knownChanges.get(commit)?.has(file) ?? true;
}

/** The ids of the commits in a range such as `a..b`; none when the repository lacks one of its ends. */
export async function idsIn(git: GitRepository, range: string): Promise<string[]> {
  return linesOf((await git.tryQuery(["rev-list", range, "--"])).stdout);
}

async function sharedLog(git: GitRepository, window: number): Promise<SharedLog> {
  const args = [...LOG, `--max-count=${window}`, "HEAD", "--"];
  const [output, answer] = await Promise.all([git.query(args), git.tryQuery(args)]);
  const log = sharedLogs.get(answer) ?? new SharedLog(git, recordsOf(output));
  sharedLogs.set(answer, log);
  return log;
}

function recordsOf(output: string): string[] {
  return output.split("\0").slice(0, -1);
}

function headOf(record: string): string {
  return record.slice(0, record.indexOf("\n"));
}

function commitOf(record: string): Commit {
  const head = headOf(record);
  const [, id = "", ...parents] = head.trimEnd().split(" ");
  return { id, parents, message: record.slice(head.length + 1) };
}

/** The newest part of HEAD's history, which answers for any range and folder within it. */
class SharedLog {
  readonly #commits: readonly Commit[];
  readonly #graph: CommitGraph;
  readonly #changed: ChangedPaths;

  constructor(git: GitRepository, records: readonly string[]) {
    this.#commits = records.map(commitOf);
    this.#graph = new CommitGraph(records.map(headOf));
    this.#changed = new ChangedPaths(git, this.#commits);
  }

  async commitsSince(since: string | undefined, folder: string): Promise<Commit[] | typeof READ_MORE | typeof ASK_GIT> {
    const graph = this.#graph;
    const bottom = since === undefined ? undefined : graph.numberOf(since);
    if (bottom === undefined && !graph.isComplete) return READ_MORE;
    if (bottom === undefined && since !== undefined) return ASK_GIT;
    const excluded = bottom === undefined ? new Uint8Array(graph.size) : graph.ancestry(bottom);
    if (!excluded) return READ_MORE;
    if (folder !== ".") await this.#changed.readUpTo(excluded.lastIndexOf(0));
    return this.#walk(excluded, bottom, folder);
  }

  /** Git's default simplification: a commit that left the folder as one parent had it stands for that parent alone. */
  #walk(excluded: Uint8Array, bottom: number | undefined, folder: string): Commit[] | typeof ASK_GIT {
    const graph = this.#graph;
    const listed: Commit[] = [];
    const met = excluded.slice();
    const queue = met[0] === 0 ? [0] : [];
    for (let number = queue.shift(); number !== undefined; number = queue.shift()) {
      const parents = graph.parentsOf(number);
      const place = folder === "." ? -1 : this.#changed.firstSameParent(number, folder);
      const same = parents[place];
      // Whether git follows the merge's other parents depends on when its walk learns that this one is excluded.
      if (same !== undefined && parents.length > 1 && excluded[same] && same !== bottom) return ASK_GIT;
      const commit = this.#commits[number];
      if (commit && place === -1) {
        listed.push(commit);
        knownChanges.set(commit, this.#changed.pathsOf(number));
      }
      for (const parent of same === undefined ? parents : [same]) {
        if (met[parent]) continue;
        met[parent] = 1;
        const older = queue.findIndex((other) => graph.dateOf(other) < graph.dateOf(parent));
        queue.splice(older === -1 ? queue.length : older, 0, parent);
      }
    }
    return listed;
  }
}
