import type { Project } from "../project/project.ts";
import { commitsSince, idsIn } from "../vcs/git/log.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { type Change, changesOf, isOwnRelease } from "./conventional-commits.ts";
import { withoutReverted } from "./increments/reverts.ts";

/** What changed in a project since a commit, newest first, without release commits and what was reverted. */
export async function changesSince(git: GitRepository, since: string | undefined, project: Project): Promise<Change[]> {
  const commits = await commitsSince(git, since, project.folder);
  const standing = await withoutReverted(commits.flatMap(changesOf), {
    isReleased: async (id) => since !== undefined && (await idsIn(git, since)).some((each) => each.startsWith(id)),
    mergedBy: (merge, mainline) => idsIn(git, `${mainline}..${merge}`),
  });
  return standing.filter((change) => !isOwnRelease(change));
}
