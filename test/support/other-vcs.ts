import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findProgram } from "../../src/vcs/process.ts";
import { cleanEnv, Repo, scratchFolder } from "./repo.ts";

/** Each VCS's program, and its commands for the same few acts. `store` is a free path outside the working copy. */
const DRIVERS = {
  mercurial: {
    program: "hg",
    start: (run) => run("init"),
    commit: (run, message) => run("commit", "--addremove", "-m", message),
    tag: (run, name) => run("tag", name),
  },
  darcs: {
    program: "darcs",
    start: (run) => run("init"),
    commit: (run, message) => run("record", "--all", "--look-for-adds", "-m", message),
    tag: (run, name) => run("tag", "-m", name),
  },
  subversion: {
    program: "svn",
    start(run, store) {
      const url = pathToFileURL(store).href;
      execFileSync("svnadmin", ["create", store]);
      run("mkdir", "-m", "Lay out", `${url}/trunk`, `${url}/tags`, `${url}/releases`);
      run("checkout", `${url}/trunk`, ".");
    },
    commit(run, message) {
      run("add", "--force", ".");
      run("commit", "-m", message);
      run("update");
    },
    tag(run, name, folder = "tags") {
      run("copy", "-m", name, "^/trunk", `^/${folder}/${name}`);
      run("update");
    },
  },
  bazaar: {
    program: "bzr",
    start: (run) => run("init"),
    commit(run, message) {
      run("add");
      run("commit", "-m", message);
    },
    tag: (run, name) => run("tag", name),
  },
  fossil: {
    program: "fossil",
    start(run, store) {
      run("init", store);
      run("open", "--force", store);
    },
    commit(run, message) {
      run("addremove");
      run("commit", "--no-warnings", "-m", message);
    },
    tag: (run, name) => run("tag", "add", name, "current"),
  },
};

export const OTHER_KINDS = Object.keys(DRIVERS);

/** For `describe.skipIf`. On CI nothing counts as missing, so that the tests fail there instead. */
export function isMissing(kind) {
  return process.env.CI !== "true" && findProgram(DRIVERS[kind].program, process.env) === undefined;
}

/** A real working copy of a VCS other than Git. Its folder's parent takes the store and the user's settings. */
export class OtherRepo {
  files;
  /** What the program needs, for anything else that runs it. */
  env;
  #driver;

  constructor(kind, files = new Repo(path.join(scratchFolder(), "project"))) {
    const home = path.dirname(files.root);
    const author = "Test <test@example.invalid>";
    this.files = files;
    this.env = { HOME: home, USER: "test", HGUSER: author, BRZ_EMAIL: author, DARCS_EMAIL: author };
    this.#driver = DRIVERS[kind];
    this.#driver.start(this.run, path.join(home, "store"));
  }

  run = (...args) => {
    const options = { cwd: this.files.root, env: cleanEnv(this.env), encoding: "utf8", stdio: "pipe" };
    return execFileSync(this.#driver.program, args, options).trim();
  };

  commit(files) {
    this.files.write(files);
    this.#driver.commit(this.run, "Change the files");
    return this;
  }

  tag(name, folder = undefined) {
    this.#driver.tag(this.run, name, folder);
    return this;
  }
}
