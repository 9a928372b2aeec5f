import { quote, RemoteError } from "../../errors.ts";
import { retrying } from "../../retry.ts";
import type { ChangedTree, StoredFile } from "../../vcs/git/commit.ts";
import { type GitHubClient, idOf, objectOf } from "./client.ts";
import { RateLimitError } from "./refusals.ts";

export interface CommitContent {
  readonly parent: string;
  readonly tree: ChangedTree;
  /** A file's bytes, in base64. */
  read(file: StoredFile): Promise<string>;
}

/** Makes a commit that no ref points at yet, so every request here is safe to repeat. */
export async function uploadCommit(
  client: GitHubClient,
  { parent, tree, read }: CommitContent,
  message: string,
): Promise<string> {
  const { rest, repository } = client;
  const store = (what: string, request: () => Promise<{ data: { sha: string } }>): Promise<string> =>
    retrying(async () => idOf((await client.answer("commit", `store ${what}`, request())).data?.sha));
  const entries: { path: string; mode: "100644" | "100755"; type: "blob"; sha: string }[] = [];
  for (const file of tree.files) {
    const content = await read(file);
    const sha = await store(quote(file.name), () =>
      rest.git.createBlob({ ...repository, content, encoding: "base64" }),
    );
    entries.push({ path: file.name, mode: file.mode, type: "blob", sha });
  }
  const createTree = (): ReturnType<typeof rest.git.createTree> =>
    rest.git.createTree({ ...repository, base_tree: tree.baseId, tree: entries });
  // GitHub refuses a tree with no entries. A proposal has none when its notes were written beforehand.
  const stored = entries.length === 0 ? tree.baseId : await store("the release's files", createTree);
  if (stored !== tree.id) {
    throw new RemoteError(
      "GitHub stored other files than those that were checked.",
      "Check any proxy, then run the job again.",
    );
  }
  // With no author and no committer, GitHub signs the commit for the token's bot.
  return store("the release commit", () =>
    rest.git.createCommit({ ...repository, message, tree: stored, parents: [parent] }),
  );
}

/** Undefined when there is no such branch. */
export async function branchTip(client: GitHubClient, branch: string): Promise<string | undefined> {
  const request = client.rest.git.getRef({ ...client.repository, ref: `heads/${branch}` });
  const answer = await client.answerIfFound("commit", `read the branch ${quote(branch)}`, request);
  return answer && objectOf(answer.data).sha;
}

/** Moves a branch from `parent` to `commit`, never by force. False when the branch is somewhere else by now. */
export function advanceBranch(client: GitHubClient, branch: string, parent: string, commit: string): Promise<boolean> {
  return retrying(async () => {
    const before = await branchTip(client, branch);
    if (before !== parent) return before === commit;
    try {
      const request = client.rest.git.updateRef({
        ...client.repository,
        ref: `heads/${branch}`,
        sha: commit,
        force: false,
      });
      objectOf((await client.answer("commit", `move the branch ${quote(branch)}`, request)).data);
      return true;
    } catch (error) {
      if (error instanceof RateLimitError) throw error;
      // No status proves what became of the branch: someone may have pushed, or the reply was lost.
      const after = await branchTip(client, branch).catch(() => parent);
      if (after === parent) throw error;
      return after === commit;
    }
  });
}
