import { PROJECT_FILES } from "../project/locate.ts";
import type { Project } from "../project/project.ts";
import { commitsBetween, idsIn } from "../vcs/git/log.ts";
import { commitsAcrossMoves } from "../vcs/git/moves.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { type Change, changesOf, isOwnRelease } from "./conventional-commits.ts";
import { withoutReverted } from "./increments/reverts.ts";

/** What changed in a project since a commit, newest first, without release commits and what was reverted. */
export async function changesSince(
  git: GitRepository,
  since: string | undefined,
  project: Pick<Project, "folder">,
): Promise<Change[]> {
  const commits = await commitsAcrossMoves(git, since, project.folder, PROJECT_FILES);
  const standing = await withoutReverted(commits.flatMap(changesOf), {
    isReleased: async (id) => since !== undefined && (await idsIn(git, since)).some((each) => each.startsWith(id)),
    mergedBy: (merge, mainline) => idsIn(git, `${mainline}..${merge}`),
  });
  return standing.filter((change) => !isOwnRelease(change));
}

/** Leaves out what a squash, a rebase or a cherry-pick has copied from a release outside HEAD's history. */
export async function withoutCopies(git: GitRepository, release: string, changes: Change[]): Promise<Change[]> {
  const subjectOf = ({ subject }: Change): string => subject.replace(/ \(#\d+\)$/, "");
  const released = new Set((await commitsBetween(git, "HEAD", release, ".")).flatMap(changesOf).map(subjectOf));
  return changes.filter((change) => !released.has(subjectOf(change)));
}
