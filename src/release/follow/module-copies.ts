import type { Origin } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { inPlaceOf, type Replacement, replaceSpans } from "../../project/manifests/field.ts";
import { type Assignment, assignmentsIn, type Item } from "../../project/manifests/python-assignments.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import { VersionTuple } from "../../project/manifests/version-tuple.ts";
import { type Edit, originAt, type TextFile } from "../../project/text.ts";
import { tryParseVersion } from "../../version/pep440.ts";

/** A variable that holds the project's version. */
interface ModuleCopy {
  readonly version: string;
  readonly start: number;
  standsFor(version: string): boolean;
  /** Nothing unless it is a copy of the old version, and can hold the new one. */
  follow(from: string, to: string): Replacement[];
}

// The names are a closed list, because SCHEMA_VERSION or MIN_VERSION can equal the version by chance.
const VERSION_NAME = /^((full|short|package|pkg)-)?(version|release)(-?(info|tuple|parts|string|str|number))?$/;
const PART_NAMES = ["major", "minor", "patch|micro", "suffix|pre|pre-?release|extra"].map(
  (part) => new RegExp(`^(version-)?(${part})(-version)?$`),
);

/** Gives the new version to every variable of a module that still has the old one. */
export function followInModule(file: TextFile, name: string | undefined, from: string, to: string): Edit[] {
  const replacements = copiesIn(file, name).flatMap((copy) => copy.follow(from, to));
  return replacements.length > 0 ? [replaceSpans(file, replacements)] : [];
}

/** The variables of a module that are named like its version, but hold another. */
export function staleInModule(
  file: TextFile,
  name: string | undefined,
  version: string,
): { version: string; origin: Origin }[] {
  return copiesIn(file, name)
    .filter((copy) => !copy.standsFor(version))
    .map((copy) => ({ version: copy.version, origin: originAt(file, copy.start) }));
}

/** Edits of which one may set a version that the module works out from numbers. Only reading it back shows which. */
export function guessedEdits(file: TextFile, from: string, to: string): Edit[] {
  const old = tryParseVersion(from);
  if (!old || !tryParseVersion(to)) return [];
  const assignments = assignmentsIn(file);
  return [...assignments.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)]
    .flatMap((tuple) => (tuple?.hasNumbersOf(old) ? tuple.guesses(to) : []))
    .map((replacements) => replaceSpans(file, replacements));
}

function copiesIn(file: TextFile, name: string | undefined): ModuleCopy[] {
  const assignments = assignmentsIn(file);
  const prefix = `${normalizeName(name ?? "")}-`;
  const isVersion = (words: string): boolean =>
    VERSION_NAME.test(words.startsWith(prefix) ? words.slice(prefix.length) : words);
  const named = assignments.filter(({ names }) => names.map(wordsOf).some(isVersion));
  const tuples = [...named.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)];
  return [
    ...named.flatMap(({ items: [item, extra] }) => (item?.kind === "string" && !extra ? stringCopy(item) : [])),
    ...tuples.flatMap((tuple) => (tuple ? tupleCopy(tuple) : [])),
  ];
}

function wordsOf(variable: string): string {
  return normalizeName(variable).replace(/^-|-$/g, "");
}

/** `MAJOR = 1`, `MINOR = 2` and so on, taken as one tuple. */
function separateNumbers(file: TextFile, assignments: readonly Assignment[]): VersionTuple | undefined {
  const parts = PART_NAMES.map(
    (part) =>
      assignments.find(({ names, items }) => items.length === 1 && part.test(wordsOf(names[0] ?? "")))?.items[0],
  );
  const [major, minor] = parts;
  const items = parts.filter((part) => part !== undefined);
  return major && minor && VersionTuple.of(file, items, false);
}

function tupleCopy(tuple: VersionTuple): ModuleCopy {
  const standsFor = (version: string): boolean => {
    const parsed = tryParseVersion(version);
    // A tuple has nothing to say about a version that is not PEP 440.
    return !parsed || tuple.standsFor(parsed);
  };
  return {
    version: tuple.version,
    start: tuple.start,
    standsFor,
    follow(from, to) {
      const old = tryParseVersion(from);
      return old && tuple.hasNumbersOf(old) && !standsFor(to) ? (tuple.follow(to) ?? []) : [];
    },
  };
}

/** The whole version, or its first numbers, as in Sphinx's `version = "1.2"` beside `release = "1.2.3"`. */
function stringCopy({ text, start, end }: Item): ModuleCopy | [] {
  if (!tryParseVersion(text)) return [];
  const count = /^\d+(\.\d+)+$/.test(text) ? text.split(".").length : undefined;
  const shortened = (version: string): string | undefined =>
    count === undefined ? undefined : /^[\d.]*\d/.exec(version)?.[0].split(".").slice(0, count).join(".");
  const isShortFor = (version: string): boolean => text !== version && shortened(version) === text;
  const standsFor = (version: string): boolean => standsForVersion(text, version) || isShortFor(version);
  const content = { start: end - 1 - text.length, end: end - 1 };
  return {
    version: text,
    start,
    standsFor,
    follow(from, to) {
      const next = (isShortFor(from) && shortened(to)) || to;
      return standsFor(from) && !standsForVersion(text, to) ? [{ ...content, text: inPlaceOf(text, next) }] : [];
    },
  };
}
