import type { ProcessResult } from "./process.ts";
import { linesOf, type Program, ProgramRepository } from "./program.ts";
import { type Head, parseTimestamp, type Tag } from "./repository.ts";

/** `name` is the tag's message, and `commit` the state of the channel that it records. */
export interface PijulTag extends Tag {
  readonly createdAt: Date;
}

interface Change {
  readonly hash: string;
  readonly timestamp: string;
  readonly state?: string;
}

export class PijulRepository extends ProgramRepository {
  readonly kind = "pijul";
  protected readonly program: Program = { name: "pijul" };
  #lastRun: Promise<unknown> = Promise.resolve();

  /** One at a time, because each locks the repository. */
  override tryQuery(args: readonly string[], folder?: string): Promise<ProcessResult> {
    const answer = this.#lastRun.then(() => super.tryQuery(args, folder));
    this.#lastRun = answer.catch(() => {});
    return answer;
  }

  async head(): Promise<Head | undefined> {
    const [[change], branch] = await Promise.all([this.changes(), this.channel()]);
    if (!change) return undefined;
    const at = parseTimestamp(change.timestamp);
    return { commit: change.hash, shortCommit: change.hash, branch, committedAt: at, authoredAt: at };
  }

  async channel(): Promise<string> {
    return /^\* (.*)/m.exec(await this.query(["channel"]))?.[1] ?? "main";
  }

  async changedFiles(): Promise<readonly string[]> {
    return linesOf((await this.query(["diff", "--short"])).trim()).map((line) => line.replace(/^\S+ +/, ""));
  }

  /** False for releases such as 1.0.0-beta.26, which dropped the command. */
  async supportsTags(): Promise<boolean> {
    return !(await this.tryQuery(["tag"])).stderr.includes("No such subcommand");
  }

  async tags(): Promise<readonly PijulTag[]> {
    if (!(await this.supportsTags())) return [];
    const entries = (await this.query(["tag"])).split(/^State /m).slice(1);
    return entries.flatMap((entry) => {
      const [commit = "", ...lines] = linesOf(entry);
      const messageStart = lines.findIndex((line) => line.startsWith("    "));
      if (messageStart < 0) return [];
      const createdAt = new Date(/^Date: (.*)/m.exec(entry)?.[1] ?? "");
      return [{ name: lines.slice(messageStart).join("").trim(), commit, createdAt }];
    });
  }

  /** The channel's changes, newest first, each with the state that it led to. */
  async changes(): Promise<readonly Change[]> {
    return JSON.parse((await this.query(["log", "--state", "--output-format=json"])).trim() || "[]");
  }
}
