import { InvalidTagError, quote } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { parseVersion } from "../../../version/pep440.ts";
import { calendarBranch, nextCalendarVersion } from "./calendar.ts";
import { announcedRelease, guessNext } from "./guess.ts";
import { isExact, type Position } from "./history.ts";
import type { Release } from "./release.ts";
import type { Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";
import { fragmentKinds } from "./towncrier.ts";

export interface SchemeInput {
  /** Its `base` has no local part. */
  readonly position: Position;
  readonly settings: Settings;
  readonly tags: TagReader;
  readonly project: Project;
}

export interface VersionScheme {
  /** The first of the followed releases that has it in this form. */
  readonly since: Release;
  /** The release that later commits lead up to; absent for a scheme that does not guess. */
  next?(input: SchemeInput): string;
  /** The version, where it is neither the tag's own nor `<next>.dev<distance>`. */
  special?(input: SchemeInput): string | undefined;
}

export const MINOR = 2;
export const PATCH = 3;

const semver: VersionScheme = {
  since: 8,
  next: (input) => raise(input, input.position.branch?.includes("feature") ? MINOR : PATCH),
  special: ({ position, settings }) =>
    settings.release < 10 && isExact(position)
      ? padded(parseVersion(position.base).release, PATCH).join(".")
      : undefined,
};

const releaseBranch: VersionScheme = {
  since: 8,
  next: (input) => (isOnReleaseBranch(input) ? guessNext(input.position.base) : raise(input, MINOR)),
};

export const VERSION_SCHEMES: ReadonlyMap<string, VersionScheme> = new Map<string, VersionScheme>([
  ["guess-next-dev", { since: 7, next: ({ position }) => guessNext(position.base) }],
  ["no-guess-dev", { since: 7, next: ({ position }) => announcedRelease(position.base) ?? firstPost(position.base) }],
  ["post-release", { since: 7, special: postRelease }],
  ["only-version", { since: 8, special: ({ position }) => position.base }],
  ["python-simplified-semver", semver],
  ["semver-pep440", { ...semver, since: 10 }],
  ["release-branch-semver", releaseBranch],
  ["semver-pep440-release-branch", { ...releaseBranch, since: 10 }],
  [
    "calver-by-date",
    {
      since: 8,
      next: ({ position, settings }) => nextCalendarVersion(position, settings),
      special: ({ position, tags }) => (isExact(position) ? undefined : calendarBranch(position, tags)),
    },
  ],
  ["towncrier-fragments", { since: 10, next: (input) => fromFragments(input, false) }],
  ["towncrier-fragments-zerover", { since: 10, next: (input) => fromFragments(input, true) }],
]);

function postRelease({ position }: SchemeInput): string | undefined {
  return isExact(position) ? undefined : `${position.base}.post${position.distance}`;
}

function firstPost(base: string): string {
  if (!base.includes("post")) return `${base}.post1`;
  throw new InvalidTagError(
    `The scheme no-guess-dev cannot count on from the post-release ${quote(base)}.`,
    "Tag a later commit with a version that is not a post-release.",
  );
}

function padded(numbers: readonly bigint[], length: number): bigint[] {
  return Array.from({ length }, (_, index) => numbers[index] ?? 0n);
}

/** The base with the last of its first `kept` numbers raised, as three numbers. */
export function raise({ position, settings }: SchemeInput, kept: number): string {
  const { epoch, release, dev } = parseVersion(position.base);
  const isCurrent = settings.release >= 10;
  const prefix = isCurrent && epoch > 0n ? `${epoch}!` : "";
  if (isCurrent && dev === 0n) return prefix + padded(release, Math.max(release.length, PATCH)).join(".");
  const numbers = padded(release, kept);
  return prefix + padded(numbers.with(-1, (numbers.at(-1) ?? 0n) + 1n), PATCH).join(".");
}

function isOnReleaseBranch({ position, tags }: SchemeInput): boolean {
  const series = (version: string): string => version.split(".", MINOR).join(".");
  const named = position.branch && tags.split(position.branch.split("/").at(-1) ?? "")?.version;
  return Boolean(named && series(named.replace(/^v/, "")) === series(position.base));
}

function fromFragments(input: SchemeInput, keepsZero: boolean): string {
  const kinds = fragmentKinds(input.project, input.settings.projectFolder);
  const has = (...wanted: string[]): boolean => wanted.some((kind) => kinds.has(kind));
  if (has("major", "breaking", "removal")) {
    const major = majorOf(input);
    return keepsZero && major === 0n && !has("major") ? raise(input, MINOR) : `${major + 1n}.0.0`;
  }
  if (has("feature", "deprecation")) return raise(input, MINOR);
  return has("bugfix", "doc", "misc") ? raise(input, PATCH) : guessNext(input.position.base);
}

function majorOf({ position: { base } }: SchemeInput): bigint {
  const [, major] = /^v?(\d+)(?:\.|$)/.exec(base) ?? [];
  if (major !== undefined) return BigInt(major);
  throw new InvalidTagError(
    `The scheme cannot raise the major number of ${quote(base)}.`,
    "Tag a later commit with a version such as 1.2.3.",
  );
}
