import { PyverError } from "../../errors.ts";
import { slashPath } from "../../project/checkout.ts";
import { versionsReleasedBy } from "../../release/release-commit.ts";
import { commitsAfterHead, readHead } from "../../vcs/git/ancestry.ts";
import { moveCheckout } from "../../vcs/git/commit.ts";
import { fetchRef } from "../../vcs/git/fetch.ts";
import { askOrigin, branchOfRun } from "../ask-origin.ts";
import type { Session } from "../session.ts";
import type { ProjectFolder } from "../stages.ts";

/**
 * A re-run starts from the old commit, although its release commit may be on the branch already. The checkout is
 * moved there before anything is read, so that the rest of the run is that of the release commit.
 */
export async function resumeFromReleaseCommit(session: Session, projects: readonly ProjectFolder[]): Promise<void> {
  const { createCommit, createPullRequest, dryRun } = session.options;
  const git = projects[0] && session.repositories.git(projects[0].folder);
  if (!createCommit || createPullRequest || dryRun || !git || !session.server) return;
  const [origin, branch] = await Promise.all([askOrigin(session, git), branchOfRun(session, git)]);
  const tip = origin instanceof PyverError ? undefined : origin?.branches.get(branch ?? "");
  let head = await git.commit();
  if (tip === undefined || head === undefined || tip === head) return;

  const folders = projects.map(({ folder }) => slashPath(git.root, folder) || ".");
  const releasesOurs = (message: string): boolean => folders.some((folder) => versionsReleasedBy(message).has(folder));
  if (releasesOurs((await readHead(git)).message)) return;
  await fetchRef(git, session.access, `refs/heads/${branch}`, `refs/remotes/origin/${branch}`);
  // Another job's release commit, for another project, changes nothing for this one and is passed over.
  for (const { id, parents, message } of await commitsAfterHead(git, `refs/remotes/origin/${branch}`)) {
    if (parents.join() !== head || versionsReleasedBy(message).size === 0) break;
    head = id;
    if (releasesOurs(message)) break;
  }
  if (head !== (await git.commit())) await moveCheckout(git, head);
}
