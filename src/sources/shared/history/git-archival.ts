import type { TextFile } from "../../../project/text.ts";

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
