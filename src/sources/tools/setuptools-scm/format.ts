import { ConfigurationError, NeedsPythonError, quote } from "../../../errors.ts";
import { parseVersion } from "../../../version/pep440.ts";
import { compactTime, withoutLocal } from "./guess.ts";
import { isExact, type Position, shortNode } from "./history.ts";
import { type Release, requireRelease } from "./release.ts";
import type { Settings } from "./settings.ts";
import { type SchemeInput, VERSION_SCHEMES, type VersionScheme } from "./version-schemes.ts";

interface LocalScheme {
  readonly since: Release;
  readonly refusesChanges?: boolean;
  /** The segments after the `+`. Absent for a scheme that leaves them to the next in the list. */
  segments?(position: Position, release: Release): string[];
}

const LOCAL_SCHEMES: ReadonlyMap<string, LocalScheme> = new Map<string, LocalScheme>([
  ["node-and-date", { since: 7, segments: nodeAndTime("YYYYMMDD".length) }],
  ["node-and-timestamp", { since: 7, segments: nodeAndTime("YYYYMMDDhhmmss".length) }],
  ["dirty-tag", { since: 7, segments: ({ dirty }) => (dirty ? ["dirty"] : []) }],
  ["no-local-version", { since: 7, segments: () => [] }],
  ["no-local-version-strict", { since: 10, refusesChanges: true, segments: () => [] }],
  ["fail-on-uncommitted-changes", { since: 10, refusesChanges: true }],
]);

function nodeAndTime(digits: number): NonNullable<LocalScheme["segments"]> {
  return (position, release) => {
    const node = isExact(position) ? [] : (shortNode(position, release)?.split(".") ?? []);
    return position.dirty ? [...node, `d${compactTime(position.time).slice(0, digits)}`] : node;
  };
}

function schemeNames({ table }: Settings, key: string, standard: string): string[] {
  const written = table.get(key) ?? standard;
  const names = typeof written === "string" ? [written] : (table.strings(key) ?? []);
  if (names.length === 0) throw table.wrongType(key, "the name of a scheme, or a list of at least one");
  return names;
}

function lookUp<Scheme extends { since: Release }>(
  schemes: ReadonlyMap<string, Scheme>,
  name: string,
  { table, release }: Settings,
  key: string,
): Scheme {
  const scheme = schemes.get(name);
  if (!scheme) {
    const known = [...schemes.keys()].join(", ");
    throw new NeedsPythonError(`${quote(name)} is none of the built-in schemes (${known}).`, table.origin(key));
  }
  requireRelease(release, scheme.since, `The scheme ${name}`, table.origin(key));
  return scheme;
}

/** Every built-in version scheme gives an answer, so the first of a list is the only one that runs. */
export function versionSchemeName(settings: Settings): string {
  return schemeNames(settings, "version_scheme", "guess-next-dev")[0] ?? "";
}

function versionScheme(settings: Settings): VersionScheme {
  return lookUp(VERSION_SCHEMES, versionSchemeName(settings), settings, "version_scheme");
}

function withPublicBase(input: SchemeInput): SchemeInput {
  return { ...input, position: { ...input.position, base: withoutLocal(input.position.base) } };
}

/** How to guess the next release; undefined when the scheme needs no guess here. */
export function guesser(input: SchemeInput): (() => string) | undefined {
  const { next, special } = VERSION_SCHEMES.get(versionSchemeName(input.settings)) ?? {};
  const seen = withPublicBase(input);
  return next && !isExact(input.position) && special?.(seen) === undefined ? () => next(seen) : undefined;
}

export function formatPosition(input: SchemeInput, next: string | undefined): string {
  const { position, settings } = input;
  const { local } = parseVersion(position.base);
  if (local !== undefined) requireRelease(settings.release, 9, "A base version with a local part");
  const seen = withPublicBase(input);
  const usual = next === undefined ? seen.position.base : `${next}.dev${position.distance}`;
  const main = versionScheme(settings).special?.(seen) ?? usual;
  const segments = new Set([...(local?.split(".") ?? []), ...localSegments(position, settings)].filter(Boolean));
  return segments.size === 0 ? main : `${main}+${[...segments].join(".")}`;
}

function localSegments(position: Position, settings: Settings): string[] {
  for (const name of schemeNames(settings, "local_scheme", "node-and-date")) {
    const { refusesChanges, segments } = lookUp(LOCAL_SCHEMES, name, settings, "local_scheme");
    if (refusesChanges && position.dirty) {
      throw new ConfigurationError(
        `There are uncommitted changes, and the scheme ${name} stops the build for them.`,
        "Commit or undo the changes that `git status` lists.",
        settings.table.origin("local_scheme"),
      );
    }
    if (segments) return segments(position, settings.release);
  }
  return ["unknown"];
}
