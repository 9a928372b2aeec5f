import type { GitRepository } from "../../../vcs/git/repository.ts";

/** The checked-out branch as git abbreviates it, which is `heads/x` when a tag is called `x` too. */
export async function shortBranch(git: GitRepository): Promise<string | undefined> {
  const [branch, tags] = await Promise.all([git.branch(), git.tags()]);
  return tags.some((tag) => tag.name === branch) ? `heads/${branch}` : branch;
}
