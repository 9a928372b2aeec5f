import { InvalidVersionError, quote, UsageError } from "../errors.ts";
import { compareVersions, formatVersion, parseVersion, phaseOf, tryParseVersion, type Version } from "./pep440.ts";

export interface IncrementOptions {
  /** Whether an explicit version must be higher than the current one. True unless given. */
  readonly validateBump?: boolean | undefined;
}

const SEGMENTS =
  "release, major, minor, patch (micro, fix), a (alpha), b (beta), rc (c, pre, preview), post (rev, r), dev";

/** Hatch's standard scheme. `segments` is a list such as `minor,rc`, or one explicit version. */
export function incrementVersion(current: string, segments: string, options: IncrementOptions = {}): string {
  const original = parseVersion(current);
  const explicit = tryParseVersion(segments);
  if (!explicit) return formatVersion(segments.split(",").reduce(applySegment, original));
  if ((options.validateBump ?? true) && compareVersions(explicit, original) <= 0) {
    throw new InvalidVersionError(
      `Version ${quote(segments)} is not higher than the current version, ${formatVersion(original)}.`,
      "Name a higher version, or a segment such as patch.",
    );
  }
  return formatVersion(explicit);
}

/** Each segment clears everything to its right, so `post` keeps a pre-release and drops a dev release. */
function applySegment(version: Version, segment: string): Version {
  const { epoch, release, pre, post, dev } = version;
  const phase = phaseOf(segment);
  if (phase) return { epoch, release, pre: { phase, number: pre?.phase === phase ? pre.number + 1n : 0n } };
  switch (segment) {
    case "release":
      return { epoch, release };
    case "major":
      return { epoch, release: bumpRelease(release, 0) };
    case "minor":
      return { epoch, release: bumpRelease(release, 1) };
    case "patch":
    case "micro":
    case "fix":
      return { epoch, release: bumpRelease(release, 2) };
    case "post":
    case "rev":
    case "r":
      return { epoch, release, pre, post: (post ?? -1n) + 1n };
    case "dev":
      return { epoch, release, pre, post, dev: (dev ?? -1n) + 1n };
    default:
      throw new UsageError(
        `${quote(segment)} is not a segment of a version.`,
        `Give one explicit version, or any of these separated by commas: ${SEGMENTS}.`,
      );
  }
}

/** The result is never shorter than the original. */
function bumpRelease(release: readonly bigint[], index: number): bigint[] {
  return Array.from({ length: Math.max(release.length, index + 1) }, (_, i) => {
    if (i > index) return 0n;
    return (release[i] ?? 0n) + (i === index ? 1n : 0n);
  });
}

/** A version in normal form, with each release number as wide as the model's where that has a leading zero. */
export function padLike(model: string, version: string): string {
  const numbers = /(?:\d+!)?([\d.]+)/.exec(model)?.[1]?.split(".") ?? [];
  const pad = (number: string, index: number): string =>
    numbers[index]?.startsWith("0") ? number.padStart(numbers[index].length, "0") : number;
  return version.replace(/\d+(?:\.\d+)*(?![\d!])/, (release) => release.split(".").map(pad).join("."));
}

/** The normal form of a version; any other text as it is. */
export function normalized(text: string): string {
  const version = tryParseVersion(text);
  return version ? formatVersion(version) : text;
}
