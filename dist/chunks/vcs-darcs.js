import {
  parseTimestamp
} from "./vcs-repository.js";
import {
  ProgramRepository,
  linesOf,
  programFailure,
  unescapeXml
} from "./vcs-program.js";
import "./errors.js";

// src/vcs/darcs.ts
var PATCH = /<patch [^\n]*? date='(\d{14})'[^\n]* hash='(\w+)'>\s*<name>([^<]*)</g;
var DarcsRepository = class extends ProgramRepository {
  kind = "darcs";
  // _darcs/prefs/defaults can name commands to run around any other.
  program = {
    name: "darcs",
    env: { DARCS_DONT_COLOR: "1", DARCS_DONT_ESCAPE_8BIT: "1" },
    options: ["--no-prehook", "--no-posthook"]
  };
  async head() {
    const [patch] = await this.#patches("--last=1");
    if (!patch) return void 0;
    const at = parseTimestamp(patch.date.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z"));
    return { commit: patch.hash, shortCommit: patch.hash, branch: void 0, committedAt: at, authoredAt: at };
  }
  async changedFiles() {
    const lines = await this.#changes(["whatsnew", "--summary", "--machine-readable"]);
    return lines.map((line) => line.slice(line.indexOf("./") + 2));
  }
  /** Counts unrecorded files too. */
  async isModified() {
    return (await this.#changes(["status"])).length > 0;
  }
  /** Newest first. A tag is a patch of its own, whose hash stands as its commit. */
  async tags() {
    return (await this.#patches("--tags=.")).map(({ name, hash }) => ({
      name: name.slice("TAG ".length),
      commit: hash
    }));
  }
  async #patches(selection) {
    const xml = await this.query(["log", "--xml-output", selection]);
    return [...xml.matchAll(PATCH)].map(([, date = "", hash = "", name = ""]) => ({
      date,
      hash,
      name: unescapeXml(name)
    }));
  }
  async #changes(args) {
    const result = await this.tryQuery(args);
    if (result.stdout.trim() === "No changes!") return [];
    if (result.status !== 0) throw programFailure("darcs", args, result);
    return linesOf(result.stdout);
  }
};
export {
  DarcsRepository
};
