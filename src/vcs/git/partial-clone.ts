import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { linesOf } from "../program.ts";
import { fetchFromOrigin, type RemoteAccess } from "./remote.ts";
import type { GitRepository } from "./repository.ts";

/** How many objects one request names, which keeps it within what servers accept. */
const BATCH = 20_000;

/**
 * The old trees and file contents that a repository may have left on origin. Git fetches each with a request of its
 * own when it meets it, so whoever is about to read many asks for them here first. A whole repository costs nothing.
 */
export class PartialClone {
  /** Without a token, the requests have only the credentials that git finds by itself. */
  access: RemoteAccess = { mask() {} };
  /** How many requests have been made. */
  requests = 0;
  readonly #git: GitRepository;
  readonly #files = new Map<string, Promise<void>>();
  #waitingFiles: { names: string[]; done: Promise<void> } | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(git: GitRepository) {
    this.#git = git;
  }

  /** Whether any fetch was filtered. Starts no process. */
  get isPartial(): boolean {
    const packs = path.join(this.#git.command.commonFolder(), "objects", "pack");
    return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
  }

  /** The trees of the commits themselves. */
  fetchTreesOf(commits: readonly string[]): Promise<void> {
    return this.#inTurn(() => this.#fetchTrees(commits));
  }

  /** The trees that a walk compares when a path filters it. Takes revisions and ranges, as `git log` does. */
  fetchTreesIn(revisions: readonly string[]): Promise<void> {
    return this.#inTurn(() => this.#fetchHistoryOfTrees(revisions));
  }

  /** Every content that a file, named from the root, has had in the history of HEAD or of a tag. */
  fetchVersionsOf(file: string): Promise<void> {
    if (!this.#files.has(file)) {
      this.#waitingFiles ??= this.#gatherFiles();
      this.#waitingFiles.names.push(file);
      this.#files.set(file, this.#waitingFiles.done);
    }
    return this.#files.get(file) ?? Promise.resolve();
  }

  fetchEverything(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#fetchHistoryOfTrees(["--all"]);
      await this.#fetchMissing(["--all"]);
    });
  }

  /** The files that a workspace's projects ask for while they wait for their turn share one request. */
  #gatherFiles(): { names: string[]; done: Promise<void> } {
    const names: string[] = [];
    const done = this.#inTurn(async () => {
      await this.#fetchHistoryOfTrees(["HEAD", "--tags"]);
      this.#waitingFiles = undefined;
      const paths = names.map((name) => `:(literal)${name}`);
      await this.#fetchMissing(["--full-history", "--tags", "--stdin"], ["HEAD", "--", ...paths]);
    }).finally(() => {
      if (this.#waitingFiles?.names === names) this.#waitingFiles = undefined;
    });
    return { names, done };
  }

  /** One at a time, so that nothing is fetched twice. */
  async #inTurn(work: () => Promise<void>): Promise<void> {
    if (!this.isPartial) return;
    const turn = this.#last.then(async () => {
      const { stdout } = await this.#git.tryQuery(["config", "--type=bool", "remote.origin.promisor"]);
      if (stdout.trim() === "true") await work();
    });
    this.#last = turn.catch(() => {});
    await turn;
  }

  async #fetchHistoryOfTrees(revisions: readonly string[]): Promise<void> {
    const listing = await this.#git.command.run(["rev-list", "--boundary", "--ignore-missing", ...revisions, "--"]);
    await this.#fetchTrees(linesOf(listing).map((line) => line.replace(/^-/, "")));
  }

  /** A commit's top tree comes with all the trees below it. */
  async #fetchTrees(commits: readonly string[]): Promise<void> {
    if (commits.length > 0) await this.#fetchMissing(["--no-walk", "--filter=tree:1", "--stdin"], commits);
  }

  async #fetchMissing(selection: readonly string[], input: readonly string[] = []): Promise<void> {
    const args = ["rev-list", "--objects", "--missing=print", "--quiet", ...selection];
    const listing = await this.#git.command.run(args, { input: `${input.join("\n")}\n` });
    const missing = linesOf(listing).flatMap((line) => /^\?(\w+)/.exec(line)?.[1] ?? []);
    for (let first = 0; first < missing.length; first += BATCH) {
      this.requests++;
      await fetchFromOrigin(this.#git, this.access, {
        args: ["--filter=blob:none", "--stdin", "origin"],
        input: `${missing.slice(first, first + BATCH).join("\n")}\n`,
        // Origin would leave out whatever the commits that we have refer to.
        config: [["fetch.negotiationAlgorithm", "noop"]],
        failure: "The repository's earlier files could not be fetched",
        remedy: "Run the job again, or set `fetch-history: full`.",
      });
    }
  }
}

/** The revisions of a `log` or `rev-list` that a path filters; undefined for any other command. */
export function revisionsFilteredByPath([command, ...args]: readonly string[]): string[] | undefined {
  const separator = args.indexOf("--");
  if ((command !== "log" && command !== "rev-list") || separator === -1 || separator === args.length - 1) {
    return undefined;
  }
  const revisions = args.slice(0, separator).filter((arg) => !arg.startsWith("-"));
  return revisions.length > 0 ? revisions : ["HEAD"];
}
