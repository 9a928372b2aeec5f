import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { messageOf, VcsError, WriteError } from "../../errors.ts";
import type { ProcessResult } from "../process.ts";
import type { Head } from "../repository.ts";
import { GitCommand, type GitOptions } from "./command.ts";
import { commitTree, moveHead } from "./commit.ts";
import { annotate, checkTagName, tagObject, writeTag } from "./local-tag.ts";
import { portableSettings } from "./portable-settings.ts";
import { GitRepository } from "./repository.ts";

// What decides history and status, apart from objects, refs and settings.
const COPIED = ["index", "shallow", "info/attributes", "info/exclude", "info/grafts", "info/sparse-checkout"];

/** Runs git on the same work tree, with another git directory. */
class StandInCommand extends GitCommand {
  readonly #real: GitCommand;
  readonly #gitDir: string;

  constructor(real: GitCommand, gitDir: string) {
    super(real.root, {}, false);
    this.#real = real;
    this.#gitDir = gitDir;
  }

  override commonFolder(): string {
    return this.#gitDir;
  }

  override attempt(args: readonly string[], options: GitOptions = {}): Promise<ProcessResult> {
    const env = { ...options.env, GIT_DIR: this.#gitDir, GIT_WORK_TREE: this.root };
    return this.#real.attempt(args, { ...options, env });
  }
}

interface Snapshot {
  readonly head: Head;
  /** Lines of `<id> <ref>`. */
  readonly refs: readonly string[];
  readonly settings: string;
  readonly objects: string;
  /** From the name in the stand-in to the real file. */
  readonly files: ReadonlyMap<string, string>;
}

/** Lets `work` see the repository as it would be with the tags on HEAD. The real repository is only read. */
export async function withRehearsedTags<T>(
  git: GitRepository,
  tags: readonly { readonly name: string; readonly annotated: boolean }[],
  work: (standIn: GitRepository) => Promise<T>,
): Promise<T> {
  const annotatedByName = new Map(tags.map(({ name, annotated }) => [name, annotated]));
  const names = [...annotatedByName.keys()];
  for (const name of names) checkTagName(name);
  const [snapshot, annotation] = await Promise.all([takeSnapshot(git, names), annotate(git, "Rehearsal")]);
  const { commit } = snapshot.head;
  const gitDir = inScratchSpace(() => mkdtempSync(path.join(tmpdir(), "pyver-rehearsal-")));
  try {
    inScratchSpace(() => fillGitDir(gitDir, snapshot));
    const standIn = new GitRepository(new StandInCommand(git.command, gitDir), git.overlooked);
    for (const [name, annotated] of annotatedByName) {
      await writeTag(standIn, name, commit, annotated ? tagObject(name, commit, annotation) : undefined);
    }
    return await work(standIn);
  } finally {
    rmSync(gitDir, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Moves a stand-in, and only a stand-in, on to an empty commit. */
export async function rehearseNextCommit(standIn: GitRepository): Promise<void> {
  if (!(standIn.command instanceof StandInCommand)) throw new Error("Only a stand-in may be given a commit.");
  await moveHead(standIn, await commitTree(standIn, "HEAD^{tree}", "Rehearsal"));
}

async function takeSnapshot(git: GitRepository, withoutTags: readonly string[]): Promise<Snapshot> {
  const [head, refs, settings, locations] = await Promise.all([
    git.head(),
    git.query(["for-each-ref", "--format=%(objectname) %(refname)"]),
    // The stand-in keeps its refs in files, whatever the real repository does.
    portableSettings(git, ["extensions.refstorage"]),
    git.query(["rev-parse", "--git-dir", ...["objects", ...COPIED].flatMap((name) => ["--git-path", name])]),
  ]);
  if (!head) throw new VcsError("There is no commit to tag.", "Commit the project first.");
  const [gitDir = "", objects = "", ...copied] = locations.split("\n").map((place) => path.resolve(git.root, place));
  const sharedIndexes = readdirSync(gitDir).filter((name) => name.startsWith("sharedindex."));
  return {
    head,
    refs: refs
      .split("\n")
      .filter((line) => line !== "" && !withoutTags.some((tag) => line.endsWith(` refs/tags/${tag}`))),
    settings,
    objects,
    files: new Map([
      ...COPIED.map((name, index) => [name, copied[index] ?? ""] as const),
      ...sharedIndexes.map((name) => [name, path.join(gitDir, name)] as const),
    ]),
  };
}

function fillGitDir(gitDir: string, { head, refs, settings, objects, files }: Snapshot): void {
  for (const folder of ["refs", "info", "objects/info"]) mkdirSync(path.join(gitDir, folder), { recursive: true });
  const written = {
    HEAD: head.branch === undefined ? `${head.commit}\n` : `ref: refs/heads/${head.branch}\n`,
    config: settings,
    "packed-refs": refs.map((line) => `${line}\n`).join(""),
    "objects/info/alternates": `${objects}\n`,
  };
  for (const [name, text] of Object.entries(written)) writeFileSync(path.join(gitDir, name), text);
  for (const [name, real] of files) {
    // git compares the index's own date with the files' to catch changes made in the same instant.
    if (existsSync(real)) cpSync(real, path.join(gitDir, name), { preserveTimestamps: true, dereference: true });
  }
}

function inScratchSpace<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new WriteError(
      `Cannot try the tag out in a temporary folder: ${messageOf(error)}.`,
      "Make sure that the system's temporary folder is writable and has room.",
    );
  }
}
