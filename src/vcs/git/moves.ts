import path from "node:path";
import { slashPath } from "../../project/checkout.ts";
import { type Commit, commitsBetween, commitsSince, mayHaveChanged } from "./log.ts";
import type { GitRepository } from "./repository.ts";

const RAW_CHANGE = /:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]*)\0/g;

/** Like `commitsSince`, with the commits from before the folder was moved. The `markers` are a project's files. */
export async function commitsAcrossMoves(
  git: GitRepository,
  since: string | undefined,
  within: string,
  markers: readonly string[],
): Promise<readonly Commit[]> {
  let part = await commitsSince(git, since, within);
  if (since === undefined) return part;
  const commits = new Map(part.map((commit) => [commit.id, commit]));
  const seen = new Set<string>();
  let folder: string | undefined = slashPath(git.root, within) || ".";
  for (;;) {
    const oldest = part.at(-1);
    const [parent] = oldest?.parents ?? [];
    if (!oldest || parent === undefined || folder === ".") break;
    const mayBeMove = markers.some((marker) => mayHaveChanged(oldest, `${folder}/${marker}`));
    if (!mayBeMove || (await hadFolder(git, since, folder))) break;
    seen.add(folder);
    folder = await formerFolder(git, [parent, oldest.id], folder, markers);
    if (folder === undefined || seen.has(folder)) break;
    // A branch that was merged after the move may have changed the old folder. The root is everyone's from then on.
    part = await commitsBetween(git, since, folder === "." ? parent : "HEAD", folder);
    for (const commit of part) commits.set(commit.id, commit);
  }
  return [...commits.values()];
}

/** All folders are listed, so that the projects of one release share the answer. */
async function hadFolder(git: GitRepository, commit: string, folder: string): Promise<boolean> {
  const folders = await git.query(["ls-tree", "-r", "-d", "-z", "--name-only", "--full-tree", commit]);
  return folders.startsWith(`${folder}\0`) || folders.includes(`\0${folder}\0`);
}

/** The folder from which the marker, or else most of the files, came unchanged. It needs no file contents. */
async function formerFolder(
  git: GitRepository,
  commits: readonly string[],
  folder: string,
  markers: readonly string[],
): Promise<string | undefined> {
  const diff = await git.query(["diff-tree", "-r", "--raw", "-z", "--no-renames", ...commits]);
  // A marker may only have changed, as when the root becomes a workspace.
  const replaced = new Map<string, string>();
  const added: [name: string, id: string][] = [];
  for (const [, before = "", after = "", status, file = ""] of diff.matchAll(RAW_CHANGE)) {
    if (status !== "A") replaced.set(file, before);
    else if (file.startsWith(`${folder}/`)) added.push([file.slice(folder.length + 1), after]);
  }
  if (!added.some(([name]) => markers.includes(name))) return undefined;
  const { basename, dirname, join } = path.posix;
  const candidates = [...replaced.keys()].filter((file) => markers.includes(basename(file)));
  const [best] = candidates
    .map((marker) => {
      const names = added
        .filter(([name, id]) => replaced.get(join(dirname(marker), name)) === id)
        .map(([name]) => name);
      return {
        marker,
        count: names.length,
        isMove: names.includes(basename(marker)) || names.length > added.length / 2,
      };
    })
    .filter(({ isMove }) => isMove)
    .sort((a, b) => b.count - a.count);
  return best && dirname(best.marker);
}
