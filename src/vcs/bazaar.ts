import { linesOf, type Program, ProgramRepository } from "./program.ts";
import { type Head, parseTimestamp, type Tag } from "./repository.ts";

/** Bazaar, or Breezy under the name `bzr`. Commits are revision numbers. */
export class BazaarRepository extends ProgramRepository {
  readonly kind = "bazaar";
  protected readonly program: Program = {
    name: "bzr",
    env: { LANGUAGE: "en" },
    options: ["--no-plugins", "--no-aliases"],
  };

  async head(): Promise<Head | undefined> {
    const log = await this.query(["log", "--limit=1", "--log-format=long"]);
    const field = (name: string): string | undefined => new RegExp(`^${name}: (.*)`, "m").exec(log)?.[1];
    const commit = field("revno")?.split(" ")[0];
    if (commit === undefined) return undefined;
    const [, day, time, offset] = field("timestamp")?.split(" ") ?? [];
    const at = parseTimestamp(`${day}T${time}${offset}`);
    return { commit, shortCommit: commit, branch: field("branch nick"), committedAt: at, authoredAt: at };
  }

  async changedFiles(): Promise<readonly string[]> {
    const listing = await this.query(["status", "--short", "--versioned", "--no-pending", "--no-classify"]);
    return linesOf(listing).map((line) => line.slice(4));
  }

  /** A tag outside the branch's history has the commit `?`. */
  async tags(): Promise<readonly Tag[]> {
    return linesOf(await this.query(["tags"])).map((line) => {
      const gap = line.lastIndexOf(" ");
      return { name: line.slice(0, gap).trimEnd(), commit: line.slice(gap + 1) };
    });
  }
}
