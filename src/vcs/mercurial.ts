import { linesOf, type Program, ProgramRepository } from "./program.ts";
import { type Head, parseTimestamp, type Tag } from "./repository.ts";

export class MercurialRepository extends ProgramRepository {
  readonly kind = "mercurial";
  // .hg/hgrc can name hooks and extensions, so it is not read.
  protected readonly program: Program = { name: "hg", env: { HGPLAIN: "1", HGRCSKIPREPO: "1", HGENCODING: "utf-8" } };

  /** The template's output for each revision of a revset, run together. */
  log(revset: string, template: string): Promise<string> {
    return this.query(["log", `--rev=${revset}`, `--template=${template}`]);
  }

  async head(): Promise<Head | undefined> {
    const template = "{node}\\n{node|short}\\n{date|rfc3339date}\\n{branch}";
    const [commit = "", shortCommit = "", date = "", branch] = linesOf(await this.log(".", template));
    if (/^0*$/.test(commit)) return undefined;
    return { commit, shortCommit, branch, committedAt: parseTimestamp(date), authoredAt: parseTimestamp(date) };
  }

  async changedFiles(): Promise<readonly string[]> {
    const listing = await this.query(["status", "-mard", "--template={path}\\n"]);
    return linesOf(listing);
  }

  async tags(): Promise<readonly Tag[]> {
    return linesOf(await this.query(["tags", "--template={node} {tag}\\n"]))
      .map((line) => ({ commit: line.slice(0, line.indexOf(" ")), name: line.slice(line.indexOf(" ") + 1) }))
      .filter((tag) => tag.name !== "tip");
  }
}
