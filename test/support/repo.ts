import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { whenDone } from "./cleanup.ts";

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = realpathSync.native(mkdtempSync(path.join(tmpdir(), "pyver-")));
  whenDone(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/** An environment with nothing of the developer's git or Python set-up. */
export function cleanEnv(extra = {}) {
  const { PATH, SYSTEMROOT, TEMP } = process.env;
  const home = path.join(tmpdir(), "pyver-no-home");
  return { PATH, SYSTEMROOT, TEMP, HOME: home, LANG: "C.UTF-8", TZ: "UTC", GIT_CONFIG_NOSYSTEM: "1", ...extra };
}

/** A folder of files that can be a real Git repository. Names and dates are fixed, so commit ids repeat. */
export class Repo {
  root;
  #clock = 1_700_000_000;

  constructor(root = scratchFolder()) {
    this.root = root;
    mkdirSync(root, { recursive: true });
  }

  /** A repository whose first commit holds the files. */
  static with(files, root = undefined) {
    const repo = new Repo(root).write(files);
    repo.git("init", "-q", "-b", "main");
    return repo.commit("Start");
  }

  path(...parts) {
    return path.join(this.root, ...parts);
  }

  /** Takes an object from path to text or bytes. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  git(...args) {
    this.#clock += 60;
    const env = cleanEnv();
    for (const role of ["AUTHOR", "COMMITTER"]) {
      env[`GIT_${role}_NAME`] = "Test";
      env[`GIT_${role}_EMAIL`] = "test@example.invalid";
      env[`GIT_${role}_DATE`] = `${this.#clock} +0200`;
    }
    return execFileSync("git", args, { cwd: this.root, env, encoding: "utf8", stdio: "pipe" }).trim();
  }

  commit(message = "Change", files = {}) {
    this.write(files).git("add", "-A");
    this.git("commit", "-q", "--allow-empty", "-m", message);
    return this;
  }

  /** Annotated when there is a message. */
  tag(name, message = undefined) {
    this.git("tag", ...(message ? ["-m", message] : []), name);
    return this;
  }

  get head() {
    return this.git("rev-parse", "HEAD");
  }
}
