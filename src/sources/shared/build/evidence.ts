import type { Origin } from "../../../errors.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import { withoutProse } from "../python/words.ts";

/** The options of setuptools' `egg_info` that append to the version. */
const SETS_TAGS =
  /\.(?:tag_build|tag_date|egg_version|vtags)[ \t]{0,20}\+?=[^=]|["']--tag-(?:build|date)|\bdef (?:tagged_version|_maybe_tag)\b/;
const SETS_ATTRIBUTE = /(?<!\bself|\bcls)\._?version[ \t]{0,20}\+?=[^=]|\bsetattr\([^,\n]{1,80}, ?["']_?version["']/;
const REPLACES_METHOD = /\bdef (?:tags|get_version|_?validate_version)\(self\b|\b(?:tag_build|tag_date) ?=[^=]/;
const SETS_FIELD = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]|[(,]\s{0,40}version ?=[^=]|["']version["'] ?:/;

export const WRITES_FILE = /\bopen\([^\n]{0,200}["'][wa]b?["']|\.write_text\(/;

/** Where code sets the version of a backend's metadata object, or the tags that are appended to it. */
export function indexOfOverride(code: string): number | undefined {
  const words = withoutProse(code);
  return (SETS_TAGS.exec(words) ?? (/\bmetadata\b/.test(words) ? SETS_ATTRIBUTE.exec(words) : null))?.index;
}

/** Where code does that, or gives a dict the key `version`. */
export function indexOfAnySetting(code: string): number | undefined {
  return indexOfOverride(code) ?? SETS_FIELD.exec(withoutProse(code))?.index;
}

/** The first place in the files at which the search finds something. */
export function placeIn(files: Iterable<TextFile>, search: (code: string) => number | undefined): Origin | undefined {
  for (const file of files) {
    const index = search(file.text);
    if (index !== undefined) return originAt(file, index);
  }
  return undefined;
}

/** Where code does that, or replaces the method by which a command or distribution of setuptools gives the version. */
export function indexOfCommandOverride(code: string): number | undefined {
  const words = withoutProse(code);
  return (
    indexOfOverride(code) ??
    (/egg_info|dist_info|Distribution/.test(words) ? REPLACES_METHOD.exec(words)?.index : undefined)
  );
}
