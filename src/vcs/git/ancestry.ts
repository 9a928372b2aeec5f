import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { linesOf } from "../program.ts";
import type { GitRepository } from "./repository.ts";

export interface CommitMessage {
  readonly id: string;
  readonly parents: readonly string[];
  readonly message: string;
}

/** Whether HEAD is in the history of any of the commits. One that has not been fetched proves nothing. */
export async function isHeadWithin(git: GitRepository, tips: readonly string[]): Promise<boolean> {
  const head = await git.commit();
  if (tips.some((tip) => tip === head)) return true;
  const present = await commitsPresent(git, tips);
  if (present.length === 0) return false;
  const input = present.map((tip) => `^${tip}\n`).join("");
  return (await git.command.run(["rev-list", "--max-count=1", "--stdin", "HEAD", "--"], { input })) === "";
}

export async function isAncestor(git: GitRepository, commit: string, later: string): Promise<boolean> {
  return (await git.tryQuery(["merge-base", "--is-ancestor", commit, later])).status === 0;
}

/** Those of the commits that the repository has. */
export async function commitsPresent(git: GitRepository, commits: readonly string[]): Promise<string[]> {
  if (commits.length === 0) return [];
  // `--missing` keeps a partial clone from fetching what it lacks.
  const args = ["rev-list", "--no-walk=unsorted", "--ignore-missing", "--missing=allow-any", "--stdin"];
  return linesOf(await git.command.run(args, { input: commits.map((commit) => `${commit}\n`).join("") }));
}

/** Whether HEAD came from origin, and not from a commit that an earlier step made. */
export async function isHeadFromOrigin(git: GitRepository): Promise<boolean> {
  const head = (await git.commit()) ?? "";
  // A checkout of a bare commit id leaves no ref, only these records of the fetch.
  const records = ["shallow", "FETCH_HEAD"].map((name) => path.join(git.command.commonFolder(), name));
  if (records.some((file) => existsSync(file) && readFileSync(file, "utf8").includes(head))) return true;
  return (await git.query(["for-each-ref", "--count=1", "--contains=HEAD", "refs/remotes"])) !== "";
}

/** Whether actions/checkout fetched HEAD as a pull request's ref. */
export async function isHeadOfPullRequest(git: GitRepository): Promise<boolean> {
  return (await git.query(["for-each-ref", "--count=1", "--points-at=HEAD", "refs/remotes/pull"])) !== "";
}

/** HEAD's message and parents, which a shallow checkout also knows. */
export async function readHead(git: GitRepository): Promise<CommitMessage> {
  const text = await git.query(["cat-file", "commit", "HEAD"]);
  const end = text.indexOf("\n\n");
  const parents = [...text.slice(0, end).matchAll(/^parent (\w+)$/gm)].map(([, id = ""]) => id);
  return { id: (await git.commit()) ?? "", parents, message: text.slice(end + 2) };
}

/** The commits from HEAD to a later one along first parents, oldest first. */
export async function commitsAfterHead(git: GitRepository, tip: string): Promise<CommitMessage[]> {
  const log = await git.query(["log", "-z", "--first-parent", "--reverse", "--format=%H %P%n%B", `HEAD..${tip}`, "--"]);
  return log
    .split("\0")
    .filter(Boolean)
    .map((entry) => {
      const end = entry.indexOf("\n");
      const [id = "", ...parents] = entry.slice(0, end).split(" ");
      return { id, parents, message: entry.slice(end + 1) };
    });
}

/** Whether a file, named from the root, holds a text at a commit. */
export async function fileHeld(git: GitRepository, commit: string, file: string, text: string): Promise<boolean> {
  if (commit !== "HEAD") await git.partialClone.fetchVersionsOf(file);
  return (await git.tryQuery(["cat-file", "blob", `${commit}:${file}`])).stdout.includes(text);
}

/** The last commit that put a text into a file; HEAD itself while the text is not committed. */
export async function commitThatAdded(git: GitRepository, file: string, text: string): Promise<string | undefined> {
  if (!(await fileHeld(git, "HEAD", file, text))) return git.commit();
  await git.partialClone.fetchVersionsOf(file);
  const args = ["log", "--max-count=1", "--format=%H", "--no-follow", "--no-textconv", `-S${text}`, "HEAD"];
  return (await git.query([...args, "--", `:(literal)${file}`])).trim() || undefined;
}
