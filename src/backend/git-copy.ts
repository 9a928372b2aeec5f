import { cp, mkdir, realpath, writeFile } from "node:fs/promises";
import path from "node:path";
import { portableSettings } from "../vcs/git/portable-settings.ts";
import type { GitRepository } from "../vcs/git/repository.ts";

// Objects are borrowed and settings are rewritten. Submodules get copies of their own.
const NOT_COPIED = new Set(["objects", "config", "config.worktree", "modules", "lfs", "hooks", "FETCH_HEAD"]);

interface GitLayout {
  /** This work tree's HEAD and index. */
  readonly own: string;
  /** What all work trees share; the same folder unless this one is linked. */
  readonly common: string;
}

/** Undefined when the `.git` at the repository's root is something else, such as a test's fixture. */
export async function gitLayout(git: GitRepository): Promise<GitLayout | undefined> {
  const result = await git.tryQuery(["rev-parse", "--show-prefix", "--git-dir", "--git-common-dir"]);
  const [prefix, own = "", common = ""] = result.stdout.split("\n");
  if (result.status !== 0 || prefix !== "") return undefined;
  const resolve = (folder: string): Promise<string> => realpath(path.resolve(git.root, folder));
  return { own: await resolve(own), common: await resolve(common) };
}

/** Tells which files of a git folder are copied. On Windows, Node 20 asks about `\\?\D:\x` where later ones ask about `D:\x`. */
export function gitDataFilter(layout: GitLayout, paths: path.PlatformPath = path): (source: string) => boolean {
  const own = paths.toNamespacedPath(layout.own);
  const common = paths.toNamespacedPath(layout.common);
  return (given) => {
    const source = paths.toNamespacedPath(given);
    const parent = paths.dirname(source);
    if (NOT_COPIED.has(paths.basename(source)) && [own, common].includes(parent)) return false;
    return (parent !== paths.join(common, "worktrees") || source === own) && !source.endsWith(".ipc");
  };
}

/**
 * Gives the copy of a work tree the same refs, index and settings in `store`, less the credentials.
 * A `store` other than the copy's `.git` is reached through a `.git` file, as in a submodule or a linked work tree.
 */
export async function copyGitData(git: GitRepository, layout: GitLayout, copy: string, store: string): Promise<void> {
  const { own, common } = layout;
  await cp(common, store, {
    recursive: true,
    dereference: true,
    preserveTimestamps: true,
    filter: gitDataFilter(layout),
  });
  await mkdir(path.join(store, "objects", "info"), { recursive: true });
  await writeFile(path.join(store, "objects", "info", "alternates"), `${path.join(common, "objects")}\n`);
  await writeFile(path.join(store, "config"), await portableSettings(git));

  const marker = path.join(copy, ".git");
  const ownCopy = path.join(store, path.relative(common, own));
  if (store !== marker) await writeFile(marker, `gitdir: ${ownCopy}\n`);
  if (own !== common) {
    await writeFile(path.join(ownCopy, "gitdir"), `${marker}\n`);
    await writeFile(path.join(ownCopy, "commondir"), "../..\n");
  }
}
