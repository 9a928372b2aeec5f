import { slashPath } from "../../../project/checkout.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { linesOf } from "../../../vcs/program.ts";
import { shortBranch } from "../../shared/history/short-branch.ts";
import type { RepositoryState, SourceContext } from "../../source.ts";
import { tagPicker } from "./patterns.ts";

const DATE_KEYS = ["creatordate", "committerdate", "authordate", "taggerdate", "*committerdate", "*authordate"];
const SORT_KEYS = [...DATE_KEYS, "version:refname", "v:refname", "refname"];

/** The tool goes on without a repository, as if it were empty. */
export async function describeCheckout(
  { project, repositories }: SourceContext,
  table: Table,
): Promise<RepositoryState> {
  const git = repositories.git(project.folder);
  if (!git) return { tag: undefined, distance: 0, commit: undefined, dirty: false };
  const [commit, tag, status, branch] = await Promise.all([
    git.commit(),
    latestTag(git, table),
    // Its own words, because untracked files and the user's status settings both count.
    git.query(["status", "--short"]),
    shortBranch(git),
  ]);
  return { tag, distance: tag === undefined ? 0 : await git.countSince(tag), commit, dirty: status !== "", branch };
}

/** The first in the order of `sort_by`, however far back it is. */
async function latestTag(git: GitRepository, table: Table): Promise<string | undefined> {
  const key = table.choice("sort_by", SORT_KEYS) ?? "creatordate";
  const pick = tagPicker(table);
  const args = ["tag", "--no-column", `--sort=-${key}`, "--merged", "HEAD"];
  const [commit] = await Promise.all([git.commit(), git.tryQuery(args)]);
  return commit === undefined ? undefined : pick(linesOf(await git.query(args)));
}

/** The commits since the last one that changed a file; null when none ever did. */
export async function countSinceChange(git: GitRepository | undefined, file: string): Promise<number | null> {
  if (!git || (await git.commit()) === undefined) return null;
  const pathspec = `:(literal)${slashPath(git.root, file)}`;
  const commit = (await git.query(["log", "--max-count=1", "--format=%H", "--", pathspec])).trim();
  return commit === "" ? null : Number(await git.query(["rev-list", "--count", "HEAD", `^${commit}`, "--"]));
}

/** The tool names the tag to git in a way that fails when a file has that name too, and takes that for no commit. */
export function isShadowedByFile({ files, resolve }: Project, tag: string): boolean {
  return files.isFile(resolve(tag)) || files.isFolder(resolve(tag));
}
