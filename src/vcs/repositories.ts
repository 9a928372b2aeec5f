import { existsSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { isInside } from "../project/checkout.ts";
import { GitCommand } from "./git/command.ts";
import { GitRepository } from "./git/repository.ts";
import type { Repository, VcsKind } from "./repository.ts";

const MARKERS: Record<VcsKind, readonly string[]> = {
  git: [".git"],
  mercurial: [".hg"],
  darcs: ["_darcs"],
  subversion: [".svn"],
  bazaar: [".bzr"],
  fossil: [".fslckout", "_FOSSIL_"],
  pijul: [".pijul"],
};

/** The nearest folder at or above `folder` that is the root of a repository. Starts no process. */
export function findRoot(folder: string, only?: VcsKind): { kind: VcsKind; root: string } | undefined {
  const kinds = only ? [only] : (Object.keys(MARKERS) as VcsKind[]);
  for (let root = folder; ; root = path.dirname(root)) {
    const kind = kinds.find((each) => MARKERS[each].some((marker) => existsSync(path.join(root, marker))));
    if (kind) return { kind, root };
    if (root === path.dirname(root)) return undefined;
  }
}

/** The repositories of one run. Projects that share one share its answers. */
export class Repositories {
  readonly #env: Environment;
  readonly #trustedFolder: string | undefined;
  readonly #gits = new Map<string, GitRepository>();

  /** Repositories inside `trustedFolder` are read even if another user owns them, as in a container job. */
  constructor(env: Environment, trustedFolder?: string) {
    this.#env = env;
    this.#trustedFolder = trustedFolder;
  }

  /** The Git repository that holds a folder. */
  git(folder: string): GitRepository | undefined {
    const root = findRoot(folder, "git")?.root;
    if (root === undefined) return undefined;
    const trusted = this.#trustedFolder !== undefined && isInside(this.#trustedFolder, root);
    const git = this.#gits.get(root) ?? new GitRepository(new GitCommand(root, this.#env, trusted));
    this.#gits.set(root, git);
    return git;
  }

  /** The nearest repository that holds a folder, of one kind or of any. */
  async find(folder: string, kind?: VcsKind): Promise<Repository | undefined> {
    return findRoot(folder, kind)?.kind === "git" ? this.git(folder) : undefined;
  }

  /** The same repositories, with a stand-in for one of them. */
  replacing(standIn: GitRepository): Repositories {
    const copy = new Repositories(this.#env, this.#trustedFolder);
    for (const [root, git] of [...this.#gits, [standIn.root, standIn] as const]) copy.#gits.set(root, git);
    return copy;
  }
}
