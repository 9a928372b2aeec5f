import type { GitRepository } from "./repository.ts";

interface Node {
  readonly id: string;
  readonly parents: readonly string[];
}

/** How many commits one process compares, which bounds its output. */
const BATCH = 500;

const DIFF_TREE = "diff-tree --stdin --always --root -r --raw -z --no-renames --ignore-submodules=none".split(" ");

/** Which paths each commit of a list changed against each of its parents. It needs trees, but no blobs. */
export class ChangedPaths {
  readonly #git: GitRepository;
  readonly #commits: readonly Node[];
  readonly #batches: Promise<void>[] = [];
  /** By commit and parent. A first commit is compared with nothing, as if that were its parent. */
  readonly #changed: Set<string>[][] = [];

  constructor(git: GitRepository, commits: readonly Node[]) {
    this.#git = git;
    this.#commits = commits;
  }

  async readUpTo(last: number): Promise<void> {
    for (let batch = 0; batch * BATCH <= last; batch++) {
      this.#batches[batch] ??= this.#read(batch * BATCH);
      await this.#batches[batch];
    }
  }

  /** Against its first parent, with the folders above the files. */
  pathsOf(commit: number): ReadonlySet<string> | undefined {
    return this.#changed[commit]?.[0];
  }

  /** The place of the first parent that has the folder as the commit has it, or -1. */
  firstSameParent(commit: number, folder: string): number {
    return this.#changed[commit]?.findIndex((paths) => !paths.has(folder)) ?? -1;
  }

  async #read(first: number): Promise<void> {
    const commits = this.#commits.slice(first, first + BATCH);
    await this.#git.partialClone.fetchTreesOf(commits.flatMap(({ id, parents }) => [id, ...parents]));
    const pairs = commits.map(({ id, parents }) =>
      parents.length === 0 ? [id] : parents.map((parent) => `${id} ${parent}`),
    );
    const diffs = parseDiffs(await this.#git.command.run(DIFF_TREE, { input: `${pairs.flat().join("\n")}\n` }));
    for (const [index, { length }] of pairs.entries()) this.#changed[first + index] = diffs.splice(0, length);
  }
}

/** Each diff is a commit's id, and then a `:modes ids status` field and a path for each file. */
function parseDiffs(output: string): Set<string>[] {
  const diffs: Set<string>[] = [];
  const fields = output.split("\0").slice(0, -1).values();
  for (const field of fields) {
    if (field.startsWith(":")) addWithFolders(diffs.at(-1) ?? new Set(), fields.next().value ?? "");
    else diffs.push(new Set());
  }
  return diffs;
}

function addWithFolders(paths: Set<string>, file: string): void {
  for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) paths.add(file.slice(0, end));
}
