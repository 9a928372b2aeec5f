import { linesOf, type Program, ProgramRepository, unescapeXml } from "./program.ts";
import { type Head, parseTimestamp, type Tag } from "./repository.ts";

/** `commit` is the revision that the tag was copied from. */
export interface SubversionTag extends Tag {
  readonly changedIn: number;
}

export class SubversionRepository extends ProgramRepository {
  readonly kind = "subversion";
  // Messages in English, but file names still in the user's encoding.
  protected readonly program: Program = { name: "svn", env: { LANGUAGE: "en" }, options: ["--non-interactive"] };

  /** Each folder of a working copy has a revision of its own. */
  async head(folder?: string): Promise<Head | undefined> {
    const [commit, date] = await Promise.all([this.#info("revision", folder), this.#info("last-changed-date", folder)]);
    if (!Number(commit)) return undefined;
    const at = parseTimestamp(date);
    return { commit, shortCommit: commit, branch: undefined, committedAt: at, authoredAt: at };
  }

  async changedFiles(): Promise<readonly string[]> {
    return linesOf(await this.query(["status", "--quiet", "--ignore-externals"]))
      .filter((line) => /^([ACDMR!~].|.[CM]).{5} /.test(line))
      .map((line) => line.slice(8));
  }

  /** None when the repository has no `tags` folder. */
  async tags(): Promise<readonly Tag[]> {
    const top = await this.query(["list", `${await this.#info("repos-root-url")}@`]);
    return linesOf(top).includes("tags/") ? this.tagsIn("tags", "HEAD") : [];
  }

  /** The copies that a folder of the repository held at a revision. Asks the server. */
  async tagsIn(folder: string, revision: string): Promise<SubversionTag[]> {
    const url = `${await this.#info("repos-root-url")}/${folder}`;
    const [listing, log] = await Promise.all([
      this.query(["list", "--xml", `--revision=${revision}`, `${url}@`]),
      this.query(["log", "--verbose", "--quiet", `${url}@`]),
    ]);
    const sources = new Map<string, string>();
    for (const line of linesOf(log).reverse()) {
      const [, action, target = "", source = ""] = /^ {3}([AR]) (.+?) \(from \/.*:(\d+)\)$/.exec(line) ?? [];
      if (action === "A") sources.set(target, source);
      else if (action === "R") sources.delete(target);
    }
    const entries = [...listing.matchAll(/<name>([^<]*)<\/name>[^"]*revision="(\d+)"/g)];
    return entries.flatMap(([, escaped = "", changedIn]) => {
      const name = unescapeXml(escaped);
      const commit = sources.get(`/${folder}/${name}`);
      return commit === undefined ? [] : [{ name, commit, changedIn: Number(changedIn) }];
    });
  }

  async #info(item: string, folder?: string): Promise<string> {
    return (await this.query(["info", `--show-item=${item}`], folder)).trim();
  }
}
