import type { TextFile } from "../../../project/text.ts";

/** A line of `git describe`, taken apart. */
export interface DescribeText {
  readonly tag: string;
  readonly distance: number;
  /** Without the `g`. Undefined for a bare tag, which is what git prints for a tagged commit unless `--long` is given. */
  readonly shortCommit: string | undefined;
}

export function parseDescribe(text: string): DescribeText {
  const [, tag, distance, shortCommit] = /^(.+)-(\d+)-g([0-9a-f]+)$/.exec(text) ?? [];
  return tag === undefined ? { tag: text, distance: 0, shortCommit } : { tag, distance: Number(distance), shortCommit };
}

/** The `key: value` lines of `.git_archival.txt` or `.hg_archival.txt`. The last of a repeated key wins. */
export function parseArchival(file: TextFile): ReadonlyMap<string, string> {
  const fields = new Map<string, string>();
  // The tools read these files as mail headers, which end at the first line of any other form.
  for (const line of file.text.split(/\r\n?|\n/)) {
    if (/^[ \t]/.test(line)) continue;
    const [, key, value = ""] = /^([!-9;-~]+):[ \t]*(.*)$/s.exec(line) ?? [];
    if (key === undefined) break;
    fields.set(key, value);
  }
  return fields;
}

/** The tags in what git substitutes for `%D` or `%d`, in its order. */
export function tagsInRefNames(refNames: string): string[] {
  return splitRefNames(refNames).flatMap((ref) => (ref.startsWith("tag: ") ? [ref.slice("tag: ".length)] : []));
}

/** The entries of what git substitutes for `%D` or `%d`, such as `HEAD -> main` and `tag: v1.0`. */
export function splitRefNames(refNames: string): string[] {
  const list = refNames.trim();
  return (list.startsWith("(") && list.endsWith(")") ? list.slice(1, -1) : list).split(",").map((ref) => ref.trim());
}
