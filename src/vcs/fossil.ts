import { linesOf, type Program, ProgramRepository } from "./program.ts";
import { type Head, parseTimestamp, type Tag } from "./repository.ts";

export class FossilRepository extends ProgramRepository {
  readonly kind = "fossil";
  protected readonly program: Program = { name: "fossil", runsAlone: true };

  async head(): Promise<Head | undefined> {
    const [[row], branch] = await Promise.all([
      this.select(
        ["uuid", "strftime('%Y-%m-%dT%H:%M:%SZ', mtime)"],
        "FROM blob JOIN event ON objid = rid WHERE rid = (SELECT value FROM vvar WHERE name = 'checkout')",
      ),
      this.query(["branch", "current"]),
    ]);
    if (!row) return undefined;
    const [commit = "", date = ""] = row;
    const at = parseTimestamp(date);
    return { commit, shortCommit: commit.slice(0, 10), branch: branch.trim(), committedAt: at, authoredAt: at };
  }

  async changedFiles(): Promise<readonly string[]> {
    return linesOf(await this.query(["changes", "--no-classify", "--no-merge"]));
  }

  async tags(): Promise<readonly Tag[]> {
    const rows = await this.select(
      ["substr(tagname, 5)", "uuid"],
      "FROM tag JOIN tagxref USING (tagid) JOIN blob USING (rid) WHERE tagtype = 1 AND tagname GLOB 'sym-*'",
    );
    return rows.map(([name = "", commit = ""]) => ({ name, commit }));
  }

  /** Rows of the repository's database. They travel as hex, which no output mode of any release quotes or cuts. */
  async select(columns: readonly string[], clauses: string): Promise<string[][]> {
    const row = columns.map((column) => `hex(${column})`).join(" || ':' || ");
    const output = await this.query(["sql", "--readonly", "--quote", `SELECT ${row} ${clauses}`]);
    return linesOf(output).map((line) =>
      line
        .replaceAll("'", "")
        .split(":")
        .map((cell) => Buffer.from(cell, "hex").toString()),
    );
  }
}
