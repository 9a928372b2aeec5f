import { quote } from "../../errors.ts";
import { retrying } from "../../retry.ts";
import { type GitHubClient, idOf, listOf, objectOf, pageOf, type Rest } from "./client.ts";
import { branchTip, type CommitContent, uploadCommit } from "./commits.ts";

/** A line of our commit's message that names its tree. A commit that someone amended no longer agrees with it. */
const SEAL = "Pyver-Tree: ";

export interface Branches {
  readonly branch: string;
  readonly base: string;
}

export interface Proposal extends Branches {
  readonly content: CommitContent;
  readonly message: string;
  readonly title: string;
  readonly body: string;
}

export interface PullRequestResult {
  /** `edited`: its branch has someone's own commits, and was left alone. `absent`: there was none to close. */
  readonly outcome: "opened" | "updated" | "unchanged" | "edited" | "closed" | "absent";
  readonly url: string | undefined;
}

type Pull = Awaited<ReturnType<Rest["pulls"]["list"]>>["data"][number];

interface Tip {
  readonly id: string;
  readonly tree: string;
  readonly parent: string | undefined;
  readonly isOurs: boolean;
}

/** Makes one open pull request hold the release commit. Every try starts by looking, so it is safe to repeat. */
export function keepPullRequest(client: GitHubClient, proposal: Proposal): Promise<PullRequestResult> {
  const { branch, base, title, body, content } = proposal;
  let outcome: PullRequestResult["outcome"] = "unchanged";
  let commit: string | undefined;
  return retrying(async () => {
    const [open] = await findPulls(client, proposal, "open");
    const tip = await readTip(client, branch);
    if (tip && !tip.isOurs && (open || !(await wasMerged(client, proposal, tip)))) {
      return { outcome: "edited", url: open?.html_url };
    }
    if (tip?.tree !== content.tree.id || tip.parent !== content.parent) {
      commit ??= await uploadCommit(client, content, `${proposal.message}${SEAL}${content.tree.id}\n`);
      // Someone may have pushed during the upload, and GitHub cannot make a forced update depend on the old value.
      if ((await branchTip(client, branch)) !== tip?.id) return keepPullRequest(client, proposal);
      outcome = open ? "updated" : "opened";
      await pointBranch(client, branch, commit, tip !== undefined);
    }
    if (!open) {
      outcome = "opened";
      const request = client.rest.pulls.create({ ...client.repository, head: branch, base, title, body });
      const { data } = await client.answer("pull request", "open the release pull request", request);
      return { outcome, url: pageOf(data, "number").html_url };
    }
    if (open.title !== title || open.body?.trim() !== body.trim()) {
      if (outcome === "unchanged") outcome = "updated";
      await update(client, open, { title, body });
    }
    return { outcome, url: open.html_url };
  });
}

/** Closes the open release pull request, unless someone has added to it. */
export function closePullRequest(client: GitHubClient, branches: Branches): Promise<PullRequestResult> {
  let url: string | undefined;
  return retrying(async () => {
    const [open] = await findPulls(client, branches, "open");
    if (!open) return { outcome: url === undefined ? "absent" : "closed", url };
    url = open.html_url;
    if ((await readTip(client, branches.branch))?.isOurs === false) return { outcome: "edited", url };
    await update(client, open, { state: "closed" });
    return { outcome: "closed", url };
  });
}

async function findPulls(client: GitHubClient, { branch, base }: Branches, state: "open" | "closed"): Promise<Pull[]> {
  const request = client.rest.pulls.list({
    ...client.repository,
    state,
    base,
    head: `${client.repository.owner}:${branch}`,
  });
  const { data } = await client.answer("pull request", "find the release pull request", request);
  return listOf(data).map((pull) => pageOf(pull, "number"));
}

/** A branch that outlives its merged pull request holds nothing that could be lost. */
async function wasMerged(client: GitHubClient, branches: Branches, tip: Tip): Promise<boolean> {
  return (await findPulls(client, branches, "closed")).some((pull) => pull.merged_at && pull.head?.sha === tip.id);
}

async function readTip(client: GitHubClient, branch: string): Promise<Tip | undefined> {
  const id = await branchTip(client, branch);
  if (id === undefined) return undefined;
  const request = client.rest.git.getCommit({ ...client.repository, commit_sha: id });
  const { data } = await client.answer("commit", `read the branch ${quote(branch)}`, request);
  const tree = idOf(data?.tree?.sha);
  return { id, tree, parent: listOf(data.parents)[0]?.sha, isOurs: String(data.message).includes(SEAL + tree) };
}

/** In one step, because a branch that equals its base for a moment has its pull request closed. */
async function pointBranch(client: GitHubClient, branch: string, sha: string, exists: boolean): Promise<void> {
  const { rest, repository } = client;
  const request: Promise<{ data: unknown }> = exists
    ? rest.git.updateRef({ ...repository, ref: `heads/${branch}`, sha, force: true })
    : rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha });
  objectOf((await client.answer("pull request", `set the branch ${quote(branch)}`, request)).data);
}

async function update(
  client: GitHubClient,
  { number }: Pull,
  changes: { title: string; body: string } | { state: "closed" },
): Promise<void> {
  const request = client.rest.pulls.update({ ...client.repository, pull_number: number, ...changes });
  pageOf((await client.answer("pull request", `update the pull request #${number}`, request)).data, "number");
}
