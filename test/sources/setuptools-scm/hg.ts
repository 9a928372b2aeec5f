import { execFileSync } from "node:child_process";
import { cleanEnv } from "../../support/repo.ts";

/** Makes a folder a Mercurial repository whose first commit holds the files. */
export class Hg {
  #repo;

  constructor(repo, files) {
    this.#repo = repo;
    this.run("init");
    this.commit(files);
  }

  run(...args) {
    const date = ["--config", "devel.default-date=1700000000 -7200"];
    const options = { cwd: this.#repo.root, env: cleanEnv({ HGUSER: "Test", HGPLAIN: "1" }), encoding: "utf8" };
    return execFileSync("hg", [...args, ...date], options);
  }

  commit(files) {
    this.#repo.write(files);
    this.run("commit", "--addremove", "--quiet", "--message", "Change");
  }
}
