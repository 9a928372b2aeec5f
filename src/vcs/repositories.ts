import { existsSync } from "node:fs";
import path from "node:path";
import type { Environment } from "../environment.ts";
import { ConfigurationError, quote } from "../errors.ts";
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

const LOADERS = {
  mercurial: async () => (await import("./mercurial.ts")).MercurialRepository,
  darcs: async () => (await import("./darcs.ts")).DarcsRepository,
  subversion: async () => (await import("./subversion.ts")).SubversionRepository,
  bazaar: async () => (await import("./bazaar.ts")).BazaarRepository,
  fossil: async () => (await import("./fossil.ts")).FossilRepository,
  pijul: async () => (await import("./pijul.ts")).PijulRepository,
};

export type RepositoryOf<Kind extends VcsKind> = Kind extends keyof typeof LOADERS
  ? InstanceType<Awaited<ReturnType<(typeof LOADERS)[Kind]>>>
  : GitRepository;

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
  readonly #others = new Map<string, Promise<Repository>>();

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
  find<Kind extends VcsKind>(folder: string, kind: Kind): Promise<RepositoryOf<Kind> | undefined>;
  find(folder: string, kind?: VcsKind): Promise<Repository | undefined>;
  async find(folder: string, kind?: VcsKind): Promise<Repository | undefined> {
    const found = findRoot(folder, kind);
    if (!found) return undefined;
    if (found.kind === "git") return this.git(folder);
    // A committed marker is data from whoever wrote the commit, and could name a server or a program.
    const around = this.git(found.root);
    if (await around?.tracksAny(MARKERS[found.kind].map((marker) => path.join(found.root, marker)))) {
      if (kind === undefined) return around;
      throw new ConfigurationError(
        `The ${kind} repository in ${quote(found.root)} is itself committed to Git, so it is not read.`,
        "Take the version from Git, or check the project out with its own VCS.",
      );
    }
    const key = `${found.kind} ${found.root}`;
    const repository = this.#others.get(key) ?? LOADERS[found.kind]().then((Kind) => new Kind(found.root, this.#env));
    this.#others.set(key, repository);
    return repository;
  }

  /** Drops remembered answers, after a change to the work tree. */
  forget(): void {
    for (const git of this.#gits.values()) git.forget();
  }

  /** The same repositories, with a stand-in for one of them. */
  replacing(standIn: GitRepository): Repositories {
    const copy = new Repositories(this.#env, this.#trustedFolder);
    for (const [root, git] of [...this.#gits, [standIn.root, standIn] as const]) copy.#gits.set(root, git);
    return copy;
  }
}
