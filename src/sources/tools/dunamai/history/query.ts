import { InvalidTagError, NoTagError, quote } from "../../../../errors.ts";
import type { SourceContext } from "../../../source.ts";
import { highestTag } from "../highest.ts";
import type { TagPattern } from "../pattern.ts";
import type { Settings } from "../settings.ts";
import type { Position } from "../version.ts";

/** What a reader of history is asked. */
export interface Query {
  readonly context: SourceContext;
  readonly settings: Settings;
  readonly pattern: TagPattern;
}

/** What it answers. */
export interface Description extends Position {
  /** Undefined when none matched. */
  readonly tag: string | undefined;
  /** Uncut, where `commit` may not be. */
  readonly fullCommit: string | undefined;
}

/** The tag that the settings pick from a list that has the newest first. */
export function chooseTag(tags: readonly string[], { settings, pattern }: Query): string | undefined {
  const { table, selection, strict } = settings;
  const [latest] = tags;
  if (latest === undefined) {
    if (!strict) return undefined;
    const remedy = "Tag a release, fetch the tags, or turn `strict` off.";
    throw new NoTagError("There are no tags, and strict mode allows no default.", remedy, table.origin("strict"));
  }
  if (selection === "latest") {
    if (pattern.matches(latest)) return latest;
    throw new InvalidTagError(
      `The latest tag, ${quote(latest)}, does not match the pattern.`,
      "Change `pattern`, or turn `latest-tag` off so that such tags are skipped.",
      table.origin("latest-tag"),
    );
  }
  const chosen =
    selection === "highest" ? highestTag(tags, pattern) : pattern.batch(() => tags.find((tag) => pattern.matches(tag)));
  if (chosen !== undefined || !strict) return chosen;
  throw new InvalidTagError(
    `No tag matches the pattern (the latest is ${quote(latest)}), and strict mode allows no default.`,
    "Tag a release such as v1.0.0, or set `pattern` to fit the tags.",
    table.origin("strict"),
  );
}

/** An id at the length that `commit-length` asks for. */
export function cut(commit: string | undefined, { settings }: Query): string | undefined {
  return commit?.slice(0, settings.commitLength);
}
