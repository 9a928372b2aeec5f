import {
  parseTimestamp
} from "./vcs-repository.js";
import {
  ProgramRepository,
  linesOf
} from "./vcs-program.js";
import "./errors.js";

// src/vcs/pijul.ts
var PijulRepository = class extends ProgramRepository {
  kind = "pijul";
  program = { name: "pijul" };
  #lastRun = Promise.resolve();
  /** One at a time, because each locks the repository. */
  tryQuery(args, folder) {
    const answer = this.#lastRun.then(() => super.tryQuery(args, folder));
    this.#lastRun = answer.catch(() => {
    });
    return answer;
  }
  async head() {
    const [[change], branch] = await Promise.all([this.changes(), this.channel()]);
    if (!change) return void 0;
    const at = parseTimestamp(change.timestamp);
    return { commit: change.hash, shortCommit: change.hash, branch, committedAt: at, authoredAt: at };
  }
  async channel() {
    return /^\* (.*)/m.exec(await this.query(["channel"]))?.[1] ?? "main";
  }
  async changedFiles() {
    return linesOf((await this.query(["diff", "--short"])).trim()).map((line) => line.replace(/^\S+ +/, ""));
  }
  /** False for releases such as 1.0.0-beta.26, which dropped the command. */
  async supportsTags() {
    return !(await this.tryQuery(["tag"])).stderr.includes("No such subcommand");
  }
  async tags() {
    if (!await this.supportsTags()) return [];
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
  async changes() {
    return JSON.parse((await this.query(["log", "--state", "--output-format=json"])).trim() || "[]");
  }
};
export {
  PijulRepository
};
