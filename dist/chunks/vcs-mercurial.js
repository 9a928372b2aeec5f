import {
  parseTimestamp
} from "./vcs-repository.js";
import {
  ProgramRepository,
  linesOf
} from "./vcs-program.js";
import "./errors.js";

// src/vcs/mercurial.ts
var MercurialRepository = class extends ProgramRepository {
  kind = "mercurial";
  // .hg/hgrc can name hooks and extensions, so it is not read.
  program = { name: "hg", env: { HGPLAIN: "1", HGRCSKIPREPO: "1", HGENCODING: "utf-8" } };
  /** The template's output for each revision of a revset, run together. */
  log(revset, template) {
    return this.query(["log", `--rev=${revset}`, `--template=${template}`]);
  }
  async head() {
    const template = "{node}\\n{node|short}\\n{date|rfc3339date}\\n{branch}";
    const [commit = "", shortCommit = "", date = "", branch] = linesOf(await this.log(".", template));
    if (/^0*$/.test(commit)) return void 0;
    return { commit, shortCommit, branch, committedAt: parseTimestamp(date), authoredAt: parseTimestamp(date) };
  }
  async changedFiles() {
    const listing = await this.query(["status", "-mard", "--template={path}\\n"]);
    return linesOf(listing);
  }
  async tags() {
    return linesOf(await this.query(["tags", "--template={node} {tag}\\n"])).map((line) => ({ commit: line.slice(0, line.indexOf(" ")), name: line.slice(line.indexOf(" ") + 1) })).filter((tag) => tag.name !== "tip");
  }
};
export {
  MercurialRepository
};
