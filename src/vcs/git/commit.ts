import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { identityOf, NO_HOOKS } from "./local-tag.ts";
import type { GitRepository } from "./repository.ts";

/** A file as git stores it. */
export interface StoredFile {
  /** From the repository's root, with forward slashes. */
  readonly name: string;
  readonly mode: "100644" | "100755";
  readonly id: string;
}

/** HEAD's tree with some files changed. */
export interface ChangedTree {
  readonly id: string;
  readonly baseId: string;
  readonly files: readonly StoredFile[];
}

/** Stores new contents as `git add` would, and the tree that they make. The index and the work tree stay as they are. */
export async function storeTree(git: GitRepository, contents: ReadonlyMap<string, Uint8Array>): Promise<ChangedTree> {
  const files: StoredFile[] = [];
  for (const [name, bytes] of contents) files.push(await storeFile(git, name, bytes));
  const folder = mkdtempSync(path.join(tmpdir(), "pyver-index-"));
  try {
    const options = { env: { GIT_INDEX_FILE: path.join(folder, "index") }, config: NO_HOOKS };
    await git.command.run(["read-tree", "HEAD"], options);
    const input = files.map(({ mode, id, name }) => `${mode} ${id}\t${name}\0`).join("");
    await git.command.run(["update-index", "-z", "--index-info"], { ...options, input });
    // A sparse checkout lacks the contents of the files that it leaves out.
    const id = (await git.command.run(["write-tree", "--missing-ok"], options)).trim();
    return { id, baseId: (await git.query(["rev-parse", "HEAD^{tree}"])).trim(), files };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function storeFile(git: GitRepository, name: string, bytes: Uint8Array): Promise<StoredFile> {
  const entry = await git.query(["ls-files", "--stage", "--eol", "--", `:(literal)${name}`]);
  // git leaves the line ends of a file that was committed with CRLF, which `hash-object` does not know.
  const conversion = /\ti\/(crlf|mixed)/.test(entry) ? "--no-filters" : `--path=${name}`;
  const id = await git.command.run(["hash-object", "-w", "--stdin", conversion], { input: bytes });
  return { name, mode: entry.startsWith("100755") ? "100755" : "100644", id: id.trim() };
}

export function readBase64(git: GitRepository, { id }: StoredFile): Promise<string> {
  return git.command.run(["cat-file", "blob", id], { encoding: "base64" });
}

/** A commit on top of HEAD that no ref points at yet. It runs no hook and is not signed. */
export async function commitTree(git: GitRepository, tree: string, message: string): Promise<string> {
  const { name, email } = await identityOf(git);
  const env = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email, GIT_COMMITTER_NAME: name, GIT_COMMITTER_EMAIL: email };
  return (await git.command.run(["commit-tree", "--no-gpg-sign", "-p", "HEAD", tree], { env, input: message })).trim();
}

/** Points HEAD, or its branch, at a commit, and touches no file. */
export async function moveHead(git: GitRepository, commit: string): Promise<void> {
  await git.command.run(["update-ref", "HEAD", commit], { config: NO_HOOKS });
  git.forget();
}

/** Moves the checkout to a commit. Fails rather than lose a change that is not committed. */
export async function moveCheckout(git: GitRepository, commit: string): Promise<void> {
  // `reset --keep` takes a file for changed when only its date is, as after copying the workspace.
  await git.command.attempt(["update-index", "-q", "--refresh"], { config: NO_HOOKS });
  await git.command.run(["reset", "--quiet", "--keep", "--no-recurse-submodules", commit], { config: NO_HOOKS });
  git.forget();
}
