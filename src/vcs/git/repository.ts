import { existsSync } from "node:fs";
import path from "node:path";
import { slashPath } from "../../project/checkout.ts";
import type { ProcessResult } from "../process.ts";
import { linesOf } from "../program.ts";
import { type Head, parseTimestamp, type Repository, type Tag } from "../repository.ts";
import { type GitCommand, gitFailure } from "./command.ts";
import { type DescribeOptions, describeArgs, describeSearch, type Nearest } from "./describe.ts";
import { parseDescribeLine } from "./describe-line.ts";
import { ASK_GIT, CommitGraph, countOutside, READ_MORE, type Search } from "./graph.ts";
import { PartialClone, revisionsFilteredByPath } from "./partial-clone.ts";
import { parseStatus, STATUS_ARGS, type Status } from "./status.ts";
import { type GitTag, parseTags, TAG_ARGS, TAG_DETAIL_ARGS, withDetails } from "./tags.ts";

export type { DescribeOptions, GitTag };

export interface Described extends Nearest {
  readonly shortCommit: string;
}

/** How many commits each longer read of history takes. The last bounds our memory; past it git does the work. */
const WINDOWS = [100, 4000, 25_000] as const;

const NOTHING_DESCRIBES = /No names found|No (annotated )?tags can describe|no tag exactly|valid object name HEAD/;

export class GitRepository implements Repository {
  readonly kind = "git";
  readonly root: string;
  readonly command: GitCommand;
  readonly partialClone: PartialClone = new PartialClone(this);
  readonly #answers = new Map<string, Promise<unknown>>();
  #firstDescribe: string | undefined;
  #overlooked: readonly string[];

  constructor(command: GitCommand, overlooked: readonly string[] = []) {
    this.#overlooked = overlooked;
    this.command = command;
    this.root = command.root;
  }

  /** Drops remembered answers, after a change to the repository. */
  forget(): void {
    this.#answers.clear();
    this.#firstDescribe = undefined;
  }

  /** The pathspecs of the files that do not count as changed or untracked. */
  get overlooked(): readonly string[] {
    return this.#overlooked;
  }

  /** Makes files count as neither changed nor untracked: those named, and those in a folder with given endings. */
  overlook(files: readonly string[], within: { folder: string; endings: readonly string[] }): void {
    const folder = this.#relative(within.folder);
    const start = folder === "" ? "" : `${folder.replace(/[*?[\\]/g, "\\$&")}/`;
    const isInside = !folder.startsWith("..") && !path.isAbsolute(folder);
    const added = [
      ...files.map((file) => this.#pathspec(file, "exclude,literal")),
      ...(isInside ? within.endings.map((ending) => `:(exclude,glob)${start}*${ending}`) : []),
    ];
    this.#overlooked = [...new Set([...this.#overlooked, ...added])];
    this.forget();
  }

  /** Starts questions that are about to be asked, so that git works while we do. Whoever asks later sees any failure. */
  prefetch(what: "state" | "history"): void {
    void Promise.allSettled(what === "state" ? [this.#status(), this.tags()] : [this.#newestCommits()]);
  }

  /** A read-only command, run once however often it is asked. */
  tryQuery(args: readonly string[]): Promise<ProcessResult> {
    return this.#remember(["git", ...args].join("\0"), async () => {
      const revisions = revisionsFilteredByPath(args);
      if (revisions) await this.partialClone.fetchTreesIn(revisions);
      return this.command.attempt(args);
    });
  }

  async query(args: readonly string[]): Promise<string> {
    const result = await this.tryQuery(args);
    if (result.status !== 0) throw gitFailure(args, result);
    return result.stdout;
  }

  async commit(): Promise<string | undefined> {
    return (await this.#status()).commit;
  }

  async head(): Promise<Head | undefined> {
    const [{ commit, branch }, [newest = ""]] = await Promise.all([this.#status(), this.#newestCommits()]);
    if (commit === undefined) return undefined;
    const [, shortCommit = "", committed = "", authored = ""] = newest.split("\t");
    return {
      commit,
      shortCommit,
      branch,
      committedAt: parseTimestamp(committed),
      authoredAt: parseTimestamp(authored),
    };
  }

  /** The checked-out branch, even before its first commit. */
  async branch(): Promise<string | undefined> {
    return (await this.#status()).branch;
  }

  async changedFiles(): Promise<readonly string[]> {
    return (await this.#status()).changed;
  }

  async untrackedFiles(): Promise<readonly string[]> {
    return (await this.#status()).untracked;
  }

  /** Whether any of these tracked files differs from HEAD, even if it is overlooked. */
  async hasChangesIn(files: readonly string[]): Promise<boolean> {
    if (files.length === 0) return false;
    const changed = new Set(parseStatus(await this.query(STATUS_ARGS)).changed);
    return files.some((file) => changed.has(this.#relative(file)));
  }

  /** Whether `git status --porcelain` would print nothing at all. */
  async hasEmptyStatus(): Promise<boolean> {
    return (await this.#status()).isEmpty;
  }

  tags(): Promise<readonly Tag[]> {
    return this.#remember("tags", async () => {
      const result = await this.tryQuery(TAG_ARGS);
      // Status 1 only says that there are none.
      if (result.status !== 0 && result.status !== 1) throw gitFailure(TAG_ARGS, result);
      return parseTags(result.stdout);
    });
  }

  /** Opens every tag, so ask only when their dates or kinds decide something. */
  detailedTags(): Promise<readonly GitTag[]> {
    return this.#remember("detailed tags", async () =>
      withDetails(...(await Promise.all([this.tags(), this.query(TAG_DETAIL_ARGS)]))),
    );
  }

  /** The names of the tags in HEAD's history, or in another revision's. Walks all of it. */
  async reachableTags(revision = "HEAD"): Promise<readonly string[]> {
    return linesOf(
      await this.query(["for-each-ref", `--merged=${revision}`, "--format=%(refname:strip=2)", "refs/tags"]),
    );
  }

  /** The names of the tags on HEAD and on the commits that descend from it. */
  async tagsContainingHead(): Promise<readonly string[]> {
    return linesOf(await this.query(["for-each-ref", "--contains=HEAD", "--format=%(refname:strip=2)", "refs/tags"]));
  }

  /** Runs a search on ever more of HEAD's history until it can tell. All searches share the reads. */
  async search<T>(search: Search<T>): Promise<T | typeof ASK_GIT> {
    for (const window of WINDOWS) {
      const answer = search(await this.#graph(window));
      if (answer !== READ_MORE) return answer;
    }
    return ASK_GIT;
  }

  /** Undefined when no tag describes HEAD. */
  async describe(options: DescribeOptions = {}): Promise<Described | undefined> {
    const args = describeArgs(options);
    // One question is quickest put to git; the rest of a workspace's share one read of history.
    this.#firstDescribe ??= args.join("\0");
    if (this.#firstDescribe !== args.join("\0")) {
      const [tags, shortCommit] = await Promise.all([this.detailedTags(), this.#abbreviate(options.abbrev)]);
      const nearest = shortCommit ? await this.search(describeSearch(tags, options)) : ASK_GIT;
      if (nearest !== ASK_GIT) return nearest && { ...nearest, shortCommit };
    }
    const result = await this.tryQuery(args);
    const line = parseDescribeLine(result.stdout.trimEnd());
    if (line?.shortCommit !== undefined) return { ...line, shortCommit: line.shortCommit };
    if (NOTHING_DESCRIBES.test(result.stderr)) return undefined;
    throw gitFailure(args, result);
  }

  /** The commits in HEAD's history that are not in the tag's; all of them without a tag. */
  async countSince(tag?: string): Promise<number> {
    const id = tag === undefined ? undefined : (await this.tags()).find(({ name }) => name === tag)?.commit;
    const count = await this.search((graph) => {
      if (id === undefined) return tag === undefined && graph.isComplete ? graph.size : ASK_GIT;
      const commit = graph.numberOf(id);
      const ancestry = commit === undefined ? undefined : graph.ancestry(commit);
      if (graph.hasSkew || (!ancestry && graph.isComplete)) return ASK_GIT;
      return ancestry ? countOutside(ancestry) : READ_MORE;
    });
    return count === ASK_GIT ? Number(await this.query(["rev-list", "--count", rangeSince(tag), "--"])) : count;
  }

  /** Those of the paths that are tracked files, spelled as they were given: absolute, or from the root. */
  async trackedAmong(paths: readonly string[]): Promise<string[]> {
    const tracked = new Set(await this.#listTracked(paths.map((each) => this.#pathspec(each))));
    return paths.filter((each) => tracked.has(this.#relative(each)));
  }

  /** Whether anything at or under one of the paths is tracked, in any letter case. */
  async tracksAny(paths: readonly string[]): Promise<boolean> {
    return (await this.#listTracked(paths.map((each) => this.#pathspec(each, "literal,icase")))).length > 0;
  }

  async isShallow(): Promise<boolean> {
    return existsSync(path.join(this.command.commonFolder(), "shallow"));
  }

  #remember<T>(key: string, work: () => Promise<T>): Promise<T> {
    if (!this.#answers.has(key)) this.#answers.set(key, work());
    return this.#answers.get(key) as Promise<T>;
  }

  #status(): Promise<Status> {
    return this.#remember("status", async () =>
      parseStatus(await this.query([...STATUS_ARGS, "--", ...this.#overlooked])),
    );
  }

  /** One process tells of HEAD and gives the first window of history. */
  async #newestCommits(): Promise<string[]> {
    const format = "--format=%ct %H %P%x09%h%x09%cI%x09%aI";
    return linesOf(await this.query(["log", `--max-count=${WINDOWS[0]}`, "--ignore-missing", format, "HEAD", "--"]));
  }

  #graph(window: number): Promise<CommitGraph> {
    return this.#remember(`graph ${window}`, async () => {
      if (window === WINDOWS[0]) {
        return new CommitGraph((await this.#newestCommits()).map((line) => line.slice(0, line.indexOf("\t"))));
      }
      const args = ["rev-list", `--max-count=${window}`, "--timestamp", "--parents", "HEAD", "--"];
      return new CommitGraph(linesOf(await this.command.run(args)));
    });
  }

  /** HEAD's id at a length, or at git's own; empty before the first commit. */
  async #abbreviate(length: number | undefined): Promise<string> {
    if (length === undefined) return (await this.head())?.shortCommit ?? "";
    return (await this.tryQuery(["rev-parse", "--verify", "--quiet", `--short=${length}`, "HEAD"])).stdout.trim();
  }

  #relative(target: string): string {
    return slashPath(this.root, path.resolve(this.root, target));
  }

  #pathspec(target: string, magic = "literal"): string {
    return `:(${magic})${this.#relative(target)}`;
  }

  async #listTracked(pathspecs: readonly string[]): Promise<string[]> {
    // Too many paths for a command line are looked up in the whole listing.
    const args = ["ls-files", "-z", "--", ...(pathspecs.join(" ").length < 10_000 ? pathspecs : [])];
    return pathspecs.length === 0 ? [] : (await this.query(args)).split("\0").filter(Boolean);
  }
}

function rangeSince(tag: string | undefined): string {
  return tag === undefined ? "HEAD" : `refs/tags/${tag}..HEAD`;
}
