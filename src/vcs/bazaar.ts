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
    const commit = (await this.label())?.split(" ")[0];
    if (commit === undefined) return undefined;
    const [, day, time, offset] = (await this.#field("timestamp"))?.split(" ") ?? [];
    const at = parseTimestamp(`${day}T${time}${offset}`);
    return { commit, shortCommit: commit, branch: await this.#field("branch nick"), committedAt: at, authoredAt: at };
  }

  /** The last revision as the log labels it: `7`, or `7 [merge]`. */
  label(): Promise<string | undefined> {
    return this.#field("revno");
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

  async #field(name: string): Promise<string | undefined> {
    const log = await this.query(["log", "--limit=1", "--log-format=long"]);
    return new RegExp(`^${name}: (.*)`, "m").exec(log)?.[1];
  }
}
