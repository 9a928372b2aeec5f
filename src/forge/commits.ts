import { commitTree, moveCheckout, readBase64, storeTree } from "../vcs/git/commit.ts";
import { fetchRef } from "../vcs/git/fetch.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { pushBranch } from "./git-remote.ts";
import type { CommitContent } from "./github/commits.ts";
import { connect, type Server } from "./server.ts";

/** A commit on top of HEAD. */
export interface NewCommit {
  readonly parent: string;
  readonly message: string;
  /** From each file's name in the repository to its new bytes in the work tree. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/**
 * Commits to a branch, on the server if there is one, and moves the checkout to that commit. It gives undefined, and
 * changes nothing, when the branch has moved on.
 */
export async function createCommit(
  git: GitRepository,
  branch: string,
  commit: NewCommit,
  server: Server | undefined,
): Promise<string | undefined> {
  const id = server?.isGitHub
    ? await commitOnGitHub(git, branch, commit, server)
    : await commitWithGit(git, branch, commit, server);
  if (id !== undefined) await moveCheckout(git, id);
  return id;
}

/** GitHub signs a commit that is made through its API. */
async function commitOnGitHub(
  git: GitRepository,
  branch: string,
  commit: NewCommit,
  server: Server,
): Promise<string | undefined> {
  const [github, client] = await connect(git, server);
  const id = await github.uploadCommit(client, await contentOf(git, commit), commit.message);
  if (!(await github.advanceBranch(client, branch, commit.parent, id))) return undefined;
  await fetchRef(git, server, id, `refs/remotes/origin/${branch}`);
  return id;
}

async function commitWithGit(
  git: GitRepository,
  branch: string,
  { parent, message, files }: NewCommit,
  server: Server | undefined,
): Promise<string | undefined> {
  const commit = await commitTree(git, (await storeTree(git, files)).id, message);
  return !server || (await pushBranch(git, server, { branch, parent, commit })) ? commit : undefined;
}

/** The files as git stores them, which is not as they are in a work tree with CRLF. */
export async function contentOf(git: GitRepository, { parent, files }: NewCommit): Promise<CommitContent> {
  return { parent, tree: await storeTree(git, files), read: (file) => readBase64(git, file) };
}
