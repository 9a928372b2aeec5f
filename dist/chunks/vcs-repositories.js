import {
  GitCommand,
  GitRepository
} from "./vcs-git-status.js";
import {
  isInside
} from "./project-checkout.js";
import {
  ConfigurationError,
  quote
} from "./errors.js";

// src/vcs/repositories.ts
import { existsSync } from "node:fs";
import path from "node:path";
var MARKERS = {
  git: [".git"],
  mercurial: [".hg"],
  darcs: ["_darcs"],
  subversion: [".svn"],
  bazaar: [".bzr"],
  fossil: [".fslckout", "_FOSSIL_"],
  pijul: [".pijul"]
};
var LOADERS = {
  mercurial: async () => (await import("./vcs-mercurial.js")).MercurialRepository,
  darcs: async () => (await import("./vcs-darcs.js")).DarcsRepository,
  subversion: async () => (await import("./vcs-subversion.js")).SubversionRepository,
  bazaar: async () => (await import("./vcs-bazaar.js")).BazaarRepository,
  fossil: async () => (await import("./vcs-fossil.js")).FossilRepository,
  pijul: async () => (await import("./vcs-pijul.js")).PijulRepository
};
function findRoot(folder, only) {
  const kinds = only ? [only] : Object.keys(MARKERS);
  for (let root = folder; ; root = path.dirname(root)) {
    const kind = kinds.find((each) => MARKERS[each].some((marker) => existsSync(path.join(root, marker))));
    if (kind) return { kind, root };
    if (root === path.dirname(root)) return void 0;
  }
}
var Repositories = class _Repositories {
  #env;
  #trustedFolder;
  #gits = /* @__PURE__ */ new Map();
  #others = /* @__PURE__ */ new Map();
  /** Repositories inside `trustedFolder` are read even if another user owns them, as in a container job. */
  constructor(env, trustedFolder) {
    this.#env = env;
    this.#trustedFolder = trustedFolder;
  }
  /** The Git repository that holds a folder. */
  git(folder) {
    const root = findRoot(folder, "git")?.root;
    if (root === void 0) return void 0;
    const trusted = this.#trustedFolder !== void 0 && isInside(this.#trustedFolder, root);
    const git = this.#gits.get(root) ?? new GitRepository(new GitCommand(root, this.#env, trusted));
    this.#gits.set(root, git);
    return git;
  }
  async find(folder, kind) {
    const found = findRoot(folder, kind);
    if (!found) return void 0;
    if (found.kind === "git") return this.git(folder);
    const around = this.git(found.root);
    if (await around?.tracksAny(MARKERS[found.kind].map((marker) => path.join(found.root, marker)))) {
      if (kind === void 0) return around;
      throw new ConfigurationError(
        `The ${kind} repository in ${quote(found.root)} is itself committed to Git, so it is not read.`,
        "Take the version from Git, or check the project out with its own VCS."
      );
    }
    const key = `${found.kind} ${found.root}`;
    const repository = this.#others.get(key) ?? LOADERS[found.kind]().then((Kind) => new Kind(found.root, this.#env));
    this.#others.set(key, repository);
    return repository;
  }
  /** The same repositories, with a stand-in for one of them. */
  replacing(standIn) {
    const copy = new _Repositories(this.#env, this.#trustedFolder);
    for (const [root, git] of [...this.#gits, [standIn.root, standIn]]) copy.#gits.set(root, git);
    return copy;
  }
};

export {
  findRoot,
  Repositories
};
