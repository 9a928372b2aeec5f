import { InvalidVersionError, quote } from "../errors.ts";
import { strip } from "../python/whitespace.ts";

export type Phase = "a" | "b" | "rc";

/**
 * A PEP 440 version: `1!2.3.4rc5.post6.dev7+local.8`. Its numbers are `bigint`, because a timestamp in a dev
 * release can pass 2^53.
 */
export interface Version {
  readonly epoch: bigint;
  /** One number or more, as many as were written. */
  readonly release: readonly bigint[];
  readonly pre?: { readonly phase: Phase; readonly number: bigint } | undefined;
  readonly post?: bigint | undefined;
  readonly dev?: bigint | undefined;
  /** In normal form, without the `+`. */
  readonly local?: string | undefined;
}

/** Python itself refuses to read a number of more than 4,300 digits. */
const MAX_LENGTH = 4300;

const PHASES: ReadonlyMap<string, Phase> = new Map([
  ["a", "a"],
  ["alpha", "a"],
  ["b", "b"],
  ["beta", "b"],
  ["c", "rc"],
  ["rc", "rc"],
  ["pre", "rc"],
  ["preview", "rc"],
]);

const PLAIN = /^\d{1,99}(?:\.\d{1,99}){0,9}$/;

const GRAMMAR = new RegExp(
  [
    String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw`(?:[-_.]?(?<phase>${[...PHASES.keys()].join("|")})[-_.]?(?<pre>\d*))?`,
    String.raw`(?:-(?<barePost>\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw`(?:[-_.]?dev[-_.]?(?<dev>\d*))?`,
    String.raw`(?:\+(?<local>[a-z\d]+(?:[-_.][a-z\d]+)*))?$`,
  ].join(""),
  "i",
);

/** The normal spelling of a pre-release label such as `alpha` or `c`; undefined for any other word. */
export function phaseOf(label: string): Phase | undefined {
  return PHASES.get(label);
}

/** Reads any spelling that PEP 440 allows; undefined for anything else. */
export function tryParseVersion(text: string): Version | undefined {
  // Most are plain, and a repository may have thousands of tags.
  if (PLAIN.test(text)) return { epoch: 0n, release: text.split(".").map(BigInt) };
  const trimmed = strip(text);
  const parts = trimmed.length > MAX_LENGTH ? undefined : GRAMMAR.exec(trimmed)?.groups;
  if (parts?.release === undefined) return undefined;
  const phase = phaseOf(parts.phase?.toLowerCase() ?? "");
  return {
    epoch: numberOf(parts.epoch) ?? 0n,
    release: parts.release.split(".").map(BigInt),
    pre: phase && { phase, number: numberOf(parts.pre) ?? 0n },
    post: numberOf(parts.barePost ?? parts.post),
    dev: numberOf(parts.dev),
    local: parts.local && localSegments(parts.local.toLowerCase()).join("."),
  };
}

/** Reads any spelling that PEP 440 allows, or throws an InvalidVersionError. */
export function parseVersion(text: string): Version {
  const version = tryParseVersion(text);
  if (version) return version;
  throw new InvalidVersionError(
    `${quote(text)} is not a valid PEP 440 version.`,
    "Write it like 1.2.3, 1.2.3rc1, 1.2.3.post1, 1.2.3.dev4 or 1.2.3+local.",
  );
}

/** The normal form, as in a wheel's name. */
export function formatVersion(version: Version): string {
  return version.local === undefined ? publicVersion(version) : `${publicVersion(version)}+${version.local}`;
}

/** The normal form without `+local`. */
export function publicVersion(version: Version): string {
  const { pre, post, dev } = version;
  return [
    baseVersion(version),
    pre === undefined ? "" : `${pre.phase}${pre.number}`,
    post === undefined ? "" : `.post${post}`,
    dev === undefined ? "" : `.dev${dev}`,
  ].join("");
}

/** The release numbers alone, after the epoch if there is one. */
export function baseVersion({ epoch, release }: Version): string {
  return `${epoch === 0n ? "" : `${epoch}!`}${release.join(".")}`;
}

/** Dev releases count as pre-releases. */
export function isPrerelease({ pre, dev }: Version): boolean {
  return pre !== undefined || dev !== undefined;
}

/** Negative when `a` is lower than `b`, positive when it is higher, and 0 for equal versions such as 1.0 and 1.0.0. */
export function compareVersions(a: Version, b: Version): number {
  return (
    order(a.epoch, b.epoch) ||
    compareReleases(a.release, b.release) ||
    order(stage(a), stage(b)) ||
    order(a.pre?.number ?? 0n, b.pre?.number ?? 0n) ||
    order(a.post ?? -1n, b.post ?? -1n) ||
    order(a.dev ?? Infinity, b.dev ?? Infinity) ||
    compareLocals(a.local, b.local)
  );
}

/** A label without a number means 0, which is also what BigInt makes of an empty string. */
function numberOf(digits: string | undefined): bigint | undefined {
  return digits === undefined ? undefined : BigInt(digits);
}

function localSegments(local: string | undefined): (bigint | string)[] {
  return (local?.split(/[-_.]/) ?? []).map((segment) => (/^\d+$/.test(segment) ? BigInt(segment) : segment));
}

function order<T>(a: T, b: T): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

function compareReleases(a: readonly bigint[], b: readonly bigint[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const result = order(a[i] ?? 0n, b[i] ?? 0n);
    if (result !== 0) return result;
  }
  return 0;
}

/** 1.0.dev1 < 1.0a1 < 1.0b1 < 1.0rc1 < 1.0 and its post-releases. */
function stage({ pre, post, dev }: Version): number {
  if (pre) return { a: 1, b: 2, rc: 3 }[pre.phase];
  return post === undefined && dev !== undefined ? 0 : 4;
}

/** Segment by segment, a number above any word; then the longer is the higher. */
function compareLocals(a: string | undefined, b: string | undefined): number {
  const [ours, theirs] = [localSegments(a), localSegments(b)];
  for (const [i, our] of ours.entries()) {
    const their = theirs[i];
    if (their === undefined) break;
    const result = order(typeof our === "bigint", typeof their === "bigint") || order(our, their);
    if (result !== 0) return result;
  }
  return order(ours.length, theirs.length);
}
