import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { GitCommand } from "../../../src/vcs/git/command.ts";
import { GitRepository } from "../../../src/vcs/git/repository.ts";
import { Repositories } from "../../../src/vcs/repositories.ts";
import { cleanEnv, Repo } from "../../support/repo.ts";

const made = new Map();
afterAll(() => {
  for (const { root } of made.values()) rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  made.clear();
});

/** Real git, asked each question once. A call with an environment of its own is for a rehearsal's git directory. */
class RememberingCommand extends GitCommand {
  #answers = new Map();

  attempt(args, options = {}) {
    if (options.env?.GIT_DIR) return super.attempt(args, options);
    const key = JSON.stringify([args, options]);
    if (!this.#answers.has(key)) this.#answers.set(key, super.attempt(args, options));
    return this.#answers.get(key);
  }
}

/** A real repository that tests share, and so must not change. */
class SharedRepo extends Repo {
  #command = new RememberingCommand(this.root, cleanEnv(), false);
  #ids = new Map();

  id(revision) {
    if (!this.#ids.has(revision)) this.#ids.set(revision, this.git("rev-parse", `${revision}^{commit}`));
    return this.#ids.get(revision);
  }

  repositories() {
    return new Repositories(cleanEnv()).replacing(new GitRepository(this.#command));
  }
}

function share(recipe, make) {
  const key = JSON.stringify(recipe);
  if (!made.has(key)) {
    const repo = new SharedRepo(realpathSync.native(mkdtempSync(path.join(tmpdir(), "pyver-shared-"))));
    made.set(key, repo);
    make(repo);
  }
  return made.get(key);
}

/** The files, with no repository. */
export function sharedFolder(files) {
  return share([files], (repo) => repo.write(files));
}

/** A repository that starts with the files. `history` makes its later commits and tags, by calls to a `Repo`. */
export function sharedRepo(files, history = () => {}) {
  const calls = [];
  const recorder = {};
  for (const method of ["commit", "tag", "write", "git"]) {
    recorder[method] = (...args) => calls.push([method, args]) && recorder;
  }
  history(recorder);
  return share([files, calls], (repo) => {
    repo.write(files).git("init", "-q", "-b", "main", "--template=");
    repo.commit("Start");
    for (const [method, args] of calls) repo[method](...args);
  });
}
