import type { Commit } from "../../vcs/git/log.ts";

/** GitHub's subject for a merge, and Gitea's. */
const MERGE = /^Merge pull request (?:#(\d+) |'.*' \(#(\d+)\) )/;

/** The number of the pull request that merged each commit. Takes a whole range of history, newest first. */
export function mergedPullRequests(commits: readonly Commit[]): Map<string, string> {
  const unclaimed = new Map(commits.map((commit) => [commit.id, commit]));
  const mainline: Commit[] = [];
  for (let commit = commits[0]; commit; commit = unclaimed.get(commit.parents[0] ?? "")) mainline.push(commit);
  const numbers = new Map<string, string>();
  for (const { id, message } of mainline.reverse()) {
    const [, github, gitea] = MERGE.exec(message) ?? [];
    const number = github ?? gitea;
    const pending = [id];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      pending.push(...(unclaimed.get(next)?.parents ?? []));
      if (unclaimed.delete(next) && number !== undefined) numbers.set(next, number);
    }
  }
  return numbers;
}
