/**
 * The newest part of HEAD's history. Commits are numbered in the order that git's date-ordered walk meets them,
 * so HEAD is 0; numbers from `size` up are parents that were named but not read.
 */
export class CommitGraph {
  readonly size: number;
  /** Some commit is older than its parent, which can make git's own walks stop early and miscount. */
  readonly hasSkew: boolean;
  /** The walk met no commit before one of its children. Equal dates can break this without any skew. */
  readonly childrenComeFirst: boolean;
  readonly #numbers = new Map<string, number>();
  readonly #parents: number[][];
  readonly #dates: number[];
  #order: readonly number[] | undefined;

  /** Takes lines of `<commit date> <id> <parent id>...`. */
  constructor(lines: readonly string[]) {
    this.size = lines.length;
    this.#dates = lines.map((line) => Number.parseInt(line, 10));
    for (const line of lines) this.#number(line.split(" ", 2)[1] ?? "");
    this.#parents = lines.map((line) => {
      const parents = line.trimEnd().split(" ").slice(2);
      return parents.map((id) => this.#number(id));
    });
    this.hasSkew = this.#someEdge((child, parent) => this.dateOf(parent) > this.dateOf(child));
    this.childrenComeFirst = !this.#someEdge((child, parent) => parent < child);
  }

  get isComplete(): boolean {
    return this.#numbers.size === this.size;
  }

  /** Undefined for a commit that was not read. */
  numberOf(id: string): number | undefined {
    const number = this.#numbers.get(id);
    return number !== undefined && number < this.size ? number : undefined;
  }

  parentsOf(commit: number): readonly number[] {
    return this.#parents[commit] ?? [];
  }

  dateOf(commit: number): number {
    return this.#dates[commit] ?? 0;
  }

  /**
   * Which commits are `commit` or its ancestors, as 1s. Undefined unless every unread commit is one of them,
   * which proves that all the others, and every child of `commit`, have been read.
   */
  ancestry(commit: number): Uint8Array | undefined {
    const reached = new Uint8Array(this.#numbers.size);
    const pending = [commit];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (!reached[next]) pending.push(...this.parentsOf(next));
      reached[next] = 1;
    }
    return reached.includes(0, this.size) ? undefined : reached;
  }

  /** The order of `git log --topo-order`. It is certain up to any commit whose `ancestry` is. */
  topologicalOrder(): readonly number[] {
    if (this.#order) return this.#order;
    const waitingChildren = new Int32Array(this.#numbers.size);
    const wait = (commit: number, change: number): number => {
      waitingChildren[commit] = (waitingChildren[commit] ?? 0) + change;
      return waitingChildren[commit];
    };
    for (const parents of this.#parents) for (const parent of parents) wait(parent, 1);
    const order: number[] = [];
    const ready = this.size > 0 ? [0] : [];
    for (let commit = ready.pop(); commit !== undefined; commit = ready.pop()) {
      order.push(commit);
      for (const parent of this.parentsOf(commit)) if (wait(parent, -1) === 0) ready.push(parent);
    }
    this.#order = order;
    return order;
  }

  #number(id: string): number {
    if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size);
    return this.#numbers.get(id) ?? 0;
  }

  #someEdge(test: (child: number, parent: number) => boolean): boolean {
    return this.#parents.some((parents, child) => parents.some((parent) => test(child, parent)));
  }
}

/** The number of commits outside an ancestry. */
export function countOutside(ancestry: Uint8Array): number {
  return ancestry.reduce((count, isAncestor) => count + 1 - isAncestor, 0);
}

/** What a search of a graph returns when only a longer one could tell. */
export const READ_MORE = Symbol("read more");
/** What it returns when git's answer depends on git's release or on how its walk meets wrong clocks. */
export const ASK_GIT = Symbol("ask git");

export type Search<T> = (graph: CommitGraph) => T | typeof READ_MORE | typeof ASK_GIT;
