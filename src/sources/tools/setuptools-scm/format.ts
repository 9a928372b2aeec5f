import { ConfigurationError, NeedsPythonError, quote } from "../../../errors.ts";
import { parseVersion } from "../../../version/pep440.ts";
import { compactTime, withoutLocal } from "./guess.ts";
import { isExact, type Position, shortNode } from "./history.ts";
import { type Release, requireRelease } from "./release.ts";
import type { Settings } from "./settings.ts";
import { type SchemeInput, VERSION_SCHEMES, type VersionScheme } from "./version-schemes.ts";

/** A function of the project's own in place of a scheme's name. Undefined stands for Python's None. */
export type OwnScheme = (input: SchemeInput) => string | undefined;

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

function ownScheme({ table }: Settings, key: string): OwnScheme | undefined {
  const value = table.get(key);
  return typeof value === "function" ? (value as OwnScheme) : undefined;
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
  if (ownScheme(settings, "version_scheme")) return "in setup.py";
  return schemeNames(settings, "version_scheme", "guess-next-dev")[0] ?? "";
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
  const main = mainPart(withPublicBase(input), next);
  const added = localPart(input);
  if (settings.release < 9) return main + added;
  const [, head = "", own] = /^([^+]*)(?:\+(.*))?$/s.exec(main) ?? [];
  const kept = own?.split(".") ?? [];
  const more = new Set([local ?? "", added.replace(/^\++|\++$/g, "")].flatMap((part) => part.split(".")));
  const segments = [...kept, ...[...more].filter((each) => each.trim() && !kept.includes(each))];
  return head + asLocal(segments);
}

function mainPart(input: SchemeInput, next: string | undefined): string {
  const { settings } = input;
  const own = ownScheme(settings, "version_scheme");
  if (!own)
    return applyScheme(lookUp(VERSION_SCHEMES, versionSchemeName(settings), settings, "version_scheme"), input, next);
  const version = own(input);
  if (version !== undefined) return version;
  throw new ConfigurationError(
    "The function returns None, so the build fails.",
    "Make it return a version.",
    settings.table.origin("version_scheme"),
  );
}

function applyScheme(scheme: VersionScheme, input: SchemeInput, next: string | undefined): string {
  const { base, distance } = input.position;
  return scheme.special?.(input) ?? (next === undefined ? base : `${next}.dev${distance}`);
}

/** What the function behind a built-in version scheme returns. */
export function builtInMain(name: string, input: SchemeInput): string {
  const scheme = lookUp(VERSION_SCHEMES, name, input.settings, "version_scheme");
  const needsGuess = !isExact(input.position) && scheme.special?.(input) === undefined;
  return applyScheme(scheme, input, needsGuess ? scheme.next?.(input) : undefined);
}

/** What the function behind a built-in local scheme returns. */
export function builtInLocal(name: string, { position, settings }: SchemeInput): string {
  return asLocal(lookUp(LOCAL_SCHEMES, name, settings, "local_scheme").segments?.(position, settings.release) ?? []);
}

function localPart(input: SchemeInput): string {
  const own = ownScheme(input.settings, "local_scheme");
  return own ? (own(input) ?? "+unknown") : asLocal(localSegments(input.position, input.settings));
}

function asLocal(segments: readonly string[]): string {
  return segments.length === 0 ? "" : `+${segments.join(".")}`;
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
