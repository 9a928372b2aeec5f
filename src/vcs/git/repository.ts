import type { ProcessResult } from "../process.ts";
import type { Head, Repository, Tag, Timestamp } from "../repository.ts";
import { type GitCommand, gitFailure } from "./command.ts";

export interface GitTag extends Tag {
  readonly annotated: boolean;
  /** Seconds since the epoch: the tagger's date, or the commit's for a lightweight tag. */
  readonly createdAt: number;
}

export interface DescribeOptions {
  /** Globs; any tag when there are none. */
  readonly match?: readonly string[];
  readonly exclude?: readonly string[];
  /** Leave lightweight tags out, as `git describe` does without `--tags`. */
  readonly annotatedOnly?: boolean;
  readonly firstParent?: boolean;
  readonly abbrev?: number;
  readonly candidates?: number;
}

export interface Described {
  readonly tag: string;
  readonly distance: number;
  readonly shortCommit: string;
}

export class GitRepository implements Repository {
  readonly kind = "git";
  readonly root: string;
  readonly command: GitCommand;
  readonly #answers = new Map<string, Promise<ProcessResult>>();

  constructor(command: GitCommand) {
    this.command = command;
    this.root = command.root;
  }

  /** Drops remembered answers, after a change to the repository. */
  forget(): void {
    this.#answers.clear();
  }

  /** A read-only command, run once however often it is asked. */
  tryQuery(args: readonly string[]): Promise<ProcessResult> {
    const key = args.join("\0");
    const answer = this.#answers.get(key) ?? this.command.attempt(args);
    this.#answers.set(key, answer);
    return answer;
  }

  async query(args: readonly string[]): Promise<string> {
    const result = await this.tryQuery(args);
    if (result.status !== 0) throw gitFailure(args, result);
    return result.stdout;
  }

  async head(): Promise<Head | undefined> {
    const [{ commit, branch }, log] = await Promise.all([
      this.#status(),
      this.query(["log", "-1", "--ignore-missing", "--format=%h %cI %aI", "HEAD", "--"]),
    ]);
    if (commit === undefined) return undefined;
    const [shortCommit = "", committed = "", authored = ""] = log.trim().split(" ");
    return {
      commit,
      shortCommit,
      branch,
      committedAt: parseTimestamp(committed),
      authoredAt: parseTimestamp(authored),
    };
  }

  async changedFiles(): Promise<readonly string[]> {
    return (await this.#status()).changed;
  }

  async untrackedFiles(): Promise<readonly string[]> {
    return (await this.#status()).untracked;
  }

  async tags(): Promise<readonly GitTag[]> {
    const format = "--format=%(refname:strip=2) %(objectname) %(*objectname) %(creatordate:unix)";
    const listing = await this.query(["for-each-ref", format, "refs/tags"]);
    return listing
      .split("\n")
      .filter(Boolean)
      .map((line) => {
        const [name = "", object = "", peeled = "", createdAt = ""] = line.split(" ");
        return { name, commit: peeled || object, annotated: peeled !== "", createdAt: Number(createdAt) };
      });
  }

  /** The names of the tags in HEAD's history. */
  async reachableTags(): Promise<readonly string[]> {
    const listing = await this.query(["for-each-ref", "--merged=HEAD", "--format=%(refname:strip=2)", "refs/tags"]);
    return listing.split("\n").filter(Boolean);
  }

  /** Undefined when no tag describes HEAD. */
  async describe(options: DescribeOptions = {}): Promise<Described | undefined> {
    const args = [
      "describe",
      "--long",
      ...(options.annotatedOnly ? [] : ["--tags"]),
      ...(options.firstParent ? ["--first-parent"] : []),
      ...(options.abbrev === undefined ? [] : [`--abbrev=${options.abbrev}`]),
      ...(options.candidates === undefined ? [] : [`--candidates=${options.candidates}`]),
      ...(options.match ?? []).map((glob) => `--match=${glob}`),
      ...(options.exclude ?? []).map((glob) => `--exclude=${glob}`),
    ];
    const result = await this.tryQuery(args);
    const [, tag, distance, shortCommit = ""] = /^(.+)-(\d+)-g([0-9a-f]+)\n$/s.exec(result.stdout) ?? [];
    if (tag !== undefined) return { tag, distance: Number(distance), shortCommit };
    if (/No names found|No (annotated )?tags can describe|no tag exactly|valid object name HEAD/.test(result.stderr)) {
      return undefined;
    }
    throw gitFailure(args, result);
  }

  /** The commits in HEAD's history that are not in the tag's; all of them without a tag. */
  async countSince(tag?: string): Promise<number> {
    const range = tag === undefined ? "HEAD" : `refs/tags/${tag}..HEAD`;
    return Number(await this.query(["rev-list", "--count", range, "--"]));
  }

  async isShallow(): Promise<boolean> {
    return (await this.query(["rev-parse", "--is-shallow-repository"])).trim() === "true";
  }

  async #status(): Promise<Status> {
    return parseStatus(
      await this.query(["status", "--porcelain=v2", "--branch", "--no-ahead-behind", "--no-renames", "-z"]),
    );
  }
}

interface Status {
  commit: string | undefined;
  branch: string | undefined;
  changed: string[];
  untracked: string[];
}

function parseStatus(output: string): Status {
  const status: Status = { commit: undefined, branch: undefined, changed: [], untracked: [] };
  for (const entry of output.split("\0")) {
    const [kind, key, value] = entry.split(" ", 3);
    const after = (fields: number): string => entry.split(" ").slice(fields).join(" ");
    if (kind === "#" && key === "branch.oid" && value !== "(initial)") status.commit = value;
    else if (kind === "#" && key === "branch.head" && value !== "(detached)") status.branch = value;
    else if (kind === "1") status.changed.push(after(8));
    else if (kind === "u") status.changed.push(after(10));
    else if (kind === "?") status.untracked.push(after(1));
  }
  return status;
}

/** Reads strict ISO 8601, as `%cI` prints it. */
export function parseTimestamp(text: string): Timestamp {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(text) ?? [];
  return { date: new Date(text), offsetMinutes: (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}
