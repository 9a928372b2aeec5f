import { ConfigurationError, InvalidTagError, NeedsPythonError, quote, withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { compileRegex, type Regex } from "../../../python/regex/index.ts";
import { withTimeLimit } from "../../../python/time-limit.ts";

/** The tool tries to import each of these settings as `module:name`, and reads it as a regex only if that fails. */
export function isFunction(table: Table, key: string): boolean {
  return /^(\.[^:]*|[\p{L}\p{N}_-][\p{L}\p{N}_.-]*):[^:]*$/u.test(table.string(key) ?? "");
}

function patternOf(table: Table, key: string): Regex | undefined {
  const text = table.string(key);
  if (text === undefined) return undefined;
  if (text.split(":").length > 2) {
    throw new ConfigurationError(
      "setuptools-git-versioning fails on a regex with more than one colon.",
      "Use plain groups in place of (?:…).",
      table.origin(key),
    );
  }
  if (isFunction(table, key)) {
    throw new NeedsPythonError(`${quote(text)} is imported as a Python function.`, table.origin(key));
  }
  return withOrigin(table.origin(key), () => compileRegex(text));
}

/** The first of the tags that `tag_filter` lets through. */
export function tagPicker(table: Table): (tags: readonly string[]) => string | undefined {
  const filter = patternOf(table, "tag_filter");
  if (!filter) return (tags) => tags[0];
  return (tags) =>
    withOrigin(table.origin("tag_filter"), () => withTimeLimit(() => tags.find((tag) => filter.match(tag))));
}

/** `tag_formatter` or `branch_formatter`. Null is a group that took no part. */
export function nameFormatter(table: Table, kind: "tag" | "branch"): (name: string) => string | null {
  const key = `${kind}_formatter`;
  const pattern = patternOf(table, key);
  if (!pattern) return (name) => name;
  return (name) =>
    withOrigin(table.origin(key), () => {
      const match = pattern.match(name);
      if (match) return match.group(kind) ?? null;
      const message = `The ${kind} ${quote(name)} does not match this regex.`;
      throw kind === "tag"
        ? new InvalidTagError(message, "Widen it, or leave such tags out with `tag_filter`.")
        : new ConfigurationError(message, "Widen it. A detached checkout has the branch HEAD.");
    });
}
