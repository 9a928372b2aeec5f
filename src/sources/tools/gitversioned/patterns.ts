import { ConfigurationError, withOrigin } from "../../../errors.ts";
import { type TextFile, unlikePlainUtf8 } from "../../../project/text.ts";
import { compileRegex, type Match } from "../../../python/regex/index.ts";
import { withTimeLimit } from "../../../python/time-limit.ts";
import { parseVersion, type Version } from "../../../version/pep440.ts";
import type { ListKey, Settings } from "./settings.ts";

type PatternKey = Extract<ListKey, `regex_${string}`>;

interface VersionMatch {
  readonly version: Version;
  /** Where the major, minor and patch numbers stand. */
  readonly spans: readonly [start: number, end: number][];
}

/** Every match of each regex in a list. */
export function matcherFor({ lists, table }: Settings, key: PatternKey): (text: string) => Match[] {
  const origin = table.origin(key);
  const regexes = withOrigin(origin, () => lists[key].map((pattern) => compileRegex(pattern)));
  return (text) => withOrigin(origin, () => regexes.flatMap((regex) => regex.finditer(text)));
}

/** The versions that a list of regexes finds in a text. A match needs all three numbers. */
export function versionsFor(settings: Settings, key: PatternKey): (text: string) => VersionMatch[] {
  const findMatches = matcherFor(settings, key);
  return (text) => withOrigin(settings.table.origin(key), () => findMatches(text).flatMap(versionIn));
}

/** The first version in each of many texts, under one time limit. */
export function firstVersions(settings: Settings, key: PatternKey, texts: readonly string[]): (Version | undefined)[] {
  const find = versionsFor(settings, key);
  return withOrigin(settings.table.origin(key), () => withTimeLimit(() => texts.map((text) => find(text)[0]?.version)));
}

function versionIn(match: Match): VersionMatch[] {
  const groups = match.groupdict();
  const names = ["major", "minor", ["micro", "patch"].find((name) => groups[name]) ?? "bug"];
  if (names.some((name) => groups[name] === undefined)) return [];
  const version = parseVersion(names.map((name) => groups[name]).join("."));
  return [{ version, spans: names.map((name) => match.span(name) ?? match.span()) }];
}

/** A file as Python reads it in text mode. */
export function textOf(file: TextFile): string {
  if (file.encoding === "utf-8") return (file.bom ? "\uFEFF" : "") + file.text.replace(/\r\n?/g, "\n");
  throw new ConfigurationError(
    `The file ${unlikePlainUtf8(file)}, which gitversioned cannot read.`,
    "Save it as UTF-8.",
    {
      file: file.name,
    },
  );
}
