import path from "node:path";
import { slashPath } from "../../project/checkout.ts";
import { type Commit, commitsBetween, commitsSince } from "./log.ts";
import type { GitRepository } from "./repository.ts";

/** Like `commitsSince`, with the commits from before the folder was moved. One of the `markers` must have moved too. */
export async function commitsAcrossMoves(
  git: GitRepository,
  since: string | undefined,
  within: string,
  markers: readonly string[],
): Promise<readonly Commit[]> {
  let part = await commitsSince(git, since, within);
  if (since === undefined) return part;
  let commits = part;
  let folder: string | undefined = slashPath(git.root, within) || ".";
  for (;;) {
    const oldest = part.at(-1);
    const [parent] = oldest?.parents ?? [];
    if (!oldest || parent === undefined || folder === "." || (await hadFolder(git, since, folder))) return commits;
    folder = await formerFolder(git, [parent, oldest.id], folder, markers);
    if (folder === undefined) return commits;
    part = await commitsBetween(git, since, parent, folder);
    commits = [...commits, ...part];
  }
}

/** All folders are listed, so that the projects of one release share the answer. */
async function hadFolder(git: GitRepository, commit: string, folder: string): Promise<boolean> {
  const folders = await git.query(["ls-tree", "-r", "-d", "-z", "--name-only", "--full-tree", commit]);
  return folders.startsWith(`${folder}\0`) || folders.includes(`\0${folder}\0`);
}

/** Of the folders that lost a marker, the one from which most files came unchanged. It needs no file contents. */
async function formerFolder(
  git: GitRepository,
  commits: readonly string[],
  folder: string,
  markers: readonly string[],
): Promise<string | undefined> {
  const diff = await git.query(["diff-tree", "-r", "--raw", "-z", "--no-renames", "--diff-filter=AD", ...commits]);
  const deleted = new Map<string, string>();
  const added: [name: string, id: string][] = [];
  for (const [, before = "", after = "", status, file = ""] of diff.matchAll(
    /:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]*)\0/g,
  )) {
    if (status === "D") deleted.set(file, before);
    else if (file.startsWith(`${folder}/`)) added.push([file.slice(folder.length + 1), after]);
  }
  const { basename, dirname, join } = path.posix;
  const candidates = [...deleted.keys()]
    .filter((file) => markers.includes(basename(file)))
    .map((file) => dirname(file));
  const [best] = candidates
    .map((former) => ({ former, files: added.filter(([name, id]) => deleted.get(join(former, name)) === id).length }))
    .sort((a, b) => b.files - a.files);
  return best?.files ? best.former : undefined;
}
