import { ConfigurationError, InvalidTagError, quote, withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { builtInRegex, compileRegex } from "../../../python/regex/index.ts";
import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import { DEFAULT_TAG_REGEX } from "../setuptools-scm/guess.ts";

/** `tag_filter` under Git, where it is a glob. */
export function tagGlob(table: Table): string {
  return table.string("tag_filter") || "*.*";
}

/** `tag_filter` under Mercurial, where it is a regex. */
export function mercurialPattern(table: Table): string {
  return table.string("tag_filter") || "\\.";
}

export function mercurialFilter(table: Table): (tag: string) => boolean {
  const origin = table.origin("tag_filter");
  const regex = withOrigin(origin, () => compileRegex(mercurialPattern(table)));
  return (tag) => withOrigin(origin, () => regex.search(tag)) !== undefined;
}

/** Gives the part of a tag that `tag_regex` takes for the version. */
export function versionExtractor(table: Table): (tag: string) => string | undefined {
  const origin = table.origin("tag_regex");
  const pattern = table.string("tag_regex");
  const regex = pattern ? withOrigin(origin, () => compileRegex(pattern)) : builtInRegex(DEFAULT_TAG_REGEX);
  return (tag) => {
    const match = withOrigin(origin, () => regex.match(tag));
    if (!match) return undefined;
    if (regex.groupCount === 1) return match.group(1) || undefined;
    if (regex.groupNames.has("version")) return match.group("version") || undefined;
    throw new ConfigurationError(
      "The pattern does not say which part of a tag is the version.",
      "Give it exactly one group, or a group named `version`.",
      origin,
    );
  };
}

/** pdm-backend takes a tag that does not fit its pattern for 0.0.0. */
export function tagVersion(table: Table, tag: string): string {
  const version = tryParseVersion(versionExtractor(table)(tag) ?? "0.0.0");
  if (version) return formatVersion(version);
  throw new InvalidTagError(
    `pdm-backend takes the tag ${quote(tag)}, which holds no valid version.`,
    "If the tag is a mistake, delete it. Otherwise tag a later commit with a version, or skip such tags with `tag_filter`.",
    table.origin("tag_filter"),
  );
}
