/** A line of `git describe`, taken apart. */
export interface DescribeLine {
  readonly tag: string;
  readonly distance: number;
  /** Without the `g`. Undefined for a bare tag, which is what git prints for a tagged commit unless `--long` is given. */
  readonly shortCommit: string | undefined;
}

/** Takes the line without its line end, and without the mark that `--dirty` adds. */
export function parseDescribeLine(line: string): DescribeLine {
  const [, tag, distance, shortCommit] = /^(.+)-(\d+)-g([0-9a-f]+)$/s.exec(line) ?? [];
  return tag === undefined ? { tag: line, distance: 0, shortCommit } : { tag, distance: Number(distance), shortCommit };
}
