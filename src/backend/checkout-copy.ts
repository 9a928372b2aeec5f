import { constants, existsSync } from "node:fs";
import { copyFile, mkdir, readdir, readlink, realpath, stat, symlink, utimes } from "node:fs/promises";
import path from "node:path";
import { MethodError, messageOf, PyverError, quote } from "../errors.ts";
import { isInside } from "../project/checkout.ts";
import type { SourceContext } from "../sources/source.ts";
import { GitCommand } from "../vcs/git/command.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { findRoot } from "../vcs/repositories.ts";
import { copyGitData, gitLayout } from "./git-copy.ts";

/** Virtualenvs and caches: often gigabytes, and nothing that a build reads. */
const DISPOSABLE_MARKERS = ["pyvenv.cfg", "CACHEDIR.TAG"];

const STATUS = ["status", "--porcelain", "--untracked-files=normal", "--no-renames"];

type Context = Pick<SourceContext, "project" | "repositories" | "env">;

/**
 * Copies the repository into `scratch`, and gives the project's folder there. Backends write in the tree that they
 * build, and undoing that afterwards would fail whenever the step is cancelled.
 */
export async function copyCheckout(context: Context, scratch: string): Promise<string> {
  const copy = new CheckoutCopy(context, await rootToCopy(context, scratch), scratch);
  try {
    await copy.make();
  } catch (error) {
    if (error instanceof PyverError) throw error;
    throw new MethodError(
      `Cannot copy the repository for the build backend: ${messageOf(error)}.`,
      "Make its files readable, and make room for a copy in the temporary folder.",
    );
  }
  return copy.placeOf(context.project.folder);
}

async function rootToCopy({ project, repositories, env }: Context, scratch: string): Promise<string> {
  let { root } = project.files;
  if (!findRoot(root)) {
    // Then the root is only where the run started, which may be far more than the project.
    const isTooWide = [env.HOME ?? env.USERPROFILE, scratch].some((each) => each && isInside(root, each));
    return isTooWide ? project.folder : root;
  }
  // A project in a submodule may take its version from the repository around it.
  for (;;) {
    const outer = await repositories.git(root)?.tryQuery(["rev-parse", "--show-superproject-working-tree"]);
    if (!outer?.stdout.trim()) return root;
    root = await realpath(outer.stdout.replace(/\n$/, ""));
  }
}

class CheckoutCopy {
  readonly #context: Context;
  readonly #root: string;
  readonly #scratch: string;
  /** Outer ones first. */
  readonly #gits: GitRepository[] = [];

  constructor(context: Context, root: string, scratch: string) {
    this.#context = context;
    this.#root = root;
    this.#scratch = scratch;
  }

  /** The whole path is mirrored, because some tools read a version from the names of the folders above. */
  placeOf(original: string): string {
    return path.join(this.#scratch, "tree", path.relative(path.parse(original).root, original));
  }

  async make(): Promise<void> {
    await this.#copyFolder(this.#root);
    for (const git of this.#gits.toReversed()) await this.#checkState(git);
  }

  async #copyFolder(folder: string): Promise<void> {
    await mkdir(this.placeOf(folder), { recursive: true });
    const entries = await readdir(folder, { withFileTypes: true });
    const marker = entries.find((entry) => entry.name === ".git");
    const isRepository = marker !== undefined && (await this.#copyGit(folder, marker.isFile()));
    for (const entry of entries) {
      const source = path.join(folder, entry.name);
      if (isRepository && entry === marker) continue;
      if (entry.isFile()) await this.#copyFile(source);
      else if (entry.isSymbolicLink()) await this.#copyLink(source);
      else if (entry.isDirectory() && !(await this.#isDisposable(source))) await this.#copyFolder(source);
    }
  }

  async #copyFile(source: string): Promise<void> {
    const target = this.placeOf(source);
    const [{ atime, mtime }] = await Promise.all([stat(source), copyFile(source, target, constants.COPYFILE_FICLONE)]);
    await utimes(target, atime, mtime);
  }

  /** An absolute link into the original would let the backend write there. */
  async #copyLink(source: string): Promise<void> {
    const target = await readlink(source);
    const leadsBack = path.isAbsolute(target) && isInside(this.#root, target);
    await symlink(leadsBack ? this.placeOf(target) : target, this.placeOf(source));
  }

  /** False when the folder turns out not to be the root of a repository. */
  async #copyGit(folder: string, markerIsFile: boolean): Promise<boolean> {
    const git = this.#context.repositories.git(folder);
    const layout = git?.root === folder ? await gitLayout(git) : undefined;
    if (!git || !layout) return false;
    const copy = this.placeOf(folder);
    const store = markerIsFile ? path.join(this.#scratch, `git-${this.#gits.length}`) : path.join(copy, ".git");
    this.#gits.push(git);
    await copyGitData(git, layout, copy, store);
    return true;
  }

  async #isDisposable(folder: string): Promise<boolean> {
    if (folder === this.#scratch) return true;
    if (isInside(folder, this.#context.project.folder)) return false;
    if (!DISPOSABLE_MARKERS.some((marker) => existsSync(path.join(folder, marker)))) return false;
    const git = this.#gits.findLast((each) => isInside(each.root, folder));
    const listing = ["--literal-pathspecs", "ls-files", "--cached", "--others", "--exclude-standard", "--", folder];
    return git === undefined || (await git.query(listing)) === "";
  }

  /** A copy that looks dirty where the original is clean, or the reverse, would build another version. */
  async #checkState(original: GitRepository): Promise<void> {
    const copy = new GitCommand(this.placeOf(original.root), this.#context.env, false);
    // The index still describes the original files, and `git diff-index` would take them all for changed.
    await copy.attempt(["update-index", "-q", "--refresh"]);
    const outputs = await Promise.all([original.command.run(STATUS), copy.run(STATUS)]);
    const [before, after] = outputs.map((output) => new Set(output.split("\n")));
    const differing = outputs
      .flatMap((output) => output.split("\n"))
      .find((line) => before?.has(line) !== after?.has(line));
    if (differing === undefined) return;
    throw new MethodError(
      `The backend runs in a copy of the repository, and Git sees ${quote(differing.slice(3))} differently there.`,
      "If it is a committed link, make it relative; if it holds the temporary folder, set TMPDIR to another.",
    );
  }
}
