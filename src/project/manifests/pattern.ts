import { ConfigurationError, type Origin, quote, WriteError, withOrigin } from "../../errors.ts";
import type { Match, Regex } from "../../python/regex/index.ts";
import { decodeText, type Edit, originAt, type Span, type TextFile } from "../text.ts";
import { replaceVersion, type VersionField } from "./field.ts";
import { standsForVersion } from "./spelling.ts";

export interface FileMatch {
  readonly match: Match;
  /** Where a group stands in the file as saved; undefined when it took no part. */
  spanOf(group: string | number): Span | undefined;
}

/** A regex, the group of it that holds the version, and the setting that gave it. */
export interface VersionPattern {
  readonly regex: Regex;
  readonly group: string | number;
  readonly origin: Origin;
}

/** Searches the text that Python's `open()` gives, in which every line end is `\n`. */
export function searchFile(file: TextFile, regex: Regex, origin: Origin): FileMatch | undefined {
  const match = withOrigin(origin, () => regex.search(file.text.replace(/\r\n?/g, "\n")));
  if (!match) return undefined;
  const spanOf = (group: string | number): Span | undefined => {
    const span = match.span(group);
    const savedOffset = savedOffsets(file.text);
    return span && { start: savedOffset(span[0]), end: savedOffset(span[1]) };
  };
  return { match, spanOf };
}

/** Maps offsets in the text with `\n` line ends to the text as saved. They must be asked for in rising order. */
function savedOffsets(saved: string): (translated: number) => number {
  let added = 0;
  let next = saved.indexOf("\r\n");
  return (translated) => {
    for (; next >= 0 && next < translated + added; next = saved.indexOf("\r\n", next + 2)) added++;
    return translated + added;
  };
}

/** Undefined when the pattern does not match. */
export function patternField(file: TextFile, pattern: VersionPattern): VersionField | undefined {
  const found = searchFile(file, pattern.regex, pattern.origin);
  if (!found) return undefined;
  const span = found.spanOf(pattern.group);
  if (!span) {
    throw new ConfigurationError(
      `The pattern matches ${quote(file.name)}, but without its group for the version.`,
      "Make that group a part of every match.",
      pattern.origin,
    );
  }
  const origin = originAt(file, span.start);
  const reread = (edited: TextFile): string | undefined => patternField(edited, pattern)?.version;
  return {
    version: found.match.group(pattern.group) ?? "",
    origin,
    edit: (version) => confirmEdit(replaceVersion(file, [span], version), version, reread, origin),
  };
}

/**
 * The same field, whose edit also changes each later match that has the same version. A match with another may be
 * an old release or another package.
 */
export function withLaterMatches(field: VersionField, file: TextFile, pattern: VersionPattern): VersionField {
  const agrees = ({ version }: Pick<VersionField, "version">): boolean => standsForVersion(version, field.version);
  return {
    ...field,
    edit(version) {
      const matches = allMatches(file, pattern);
      const edit = replaceVersion(file, matches.filter(agrees), version);
      const reread = (edited: TextFile): string | undefined => {
        const found = allMatches(edited, pattern);
        const read = matches.flatMap((match, index) => (agrees(match) ? [found[index]?.version] : []));
        const wrong = read.filter((each) => each === undefined || !standsForVersion(each, version));
        return wrong.length > 0 ? wrong[0] : version;
      };
      return confirmEdit(edit, version, reread, field.origin);
    },
    dissenter() {
      const other = allMatches(file, pattern).find((match) => !agrees(match));
      return other && { version: other.version, origin: originAt(file, other.start) };
    },
  };
}

function allMatches(file: TextFile, { regex, group, origin }: VersionPattern): (Span & { version: string })[] {
  const savedOffset = savedOffsets(file.text);
  return withOrigin(origin, () => regex.finditer(file.text.replace(/\r\n?/g, "\n"))).flatMap((match) => {
    const span = match.span(group);
    return span ? { start: savedOffset(span[0]), end: savedOffset(span[1]), version: match.group(group) ?? "" } : [];
  });
}

/** A pattern such as `\d+\.\d+` would read only a part of a longer version, and the build would carry that part. */
export function confirmEdit(
  edit: Edit,
  version: string,
  reread: (edited: TextFile) => string | undefined,
  origin: Origin,
): Edit {
  const found = reread(decodeText(Buffer.from(edit.bytes), edit.path, origin.file ?? ""));
  if (found !== undefined && standsForVersion(found, version)) return edit;
  throw new WriteError(
    `With ${quote(version)} written here, the pattern would read ${found === undefined ? "nothing" : quote(found)}.`,
    "Widen the pattern so that it takes such versions.",
    origin,
  );
}

export function noMatch(file: TextFile, origin: Origin): ConfigurationError {
  return new ConfigurationError(
    `The pattern finds no version in ${quote(file.name)}.`,
    "Correct the pattern, which is a Python regex, or the file.",
    origin,
  );
}
