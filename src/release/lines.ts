import { compareVersions, isPrerelease, type Version } from "../version/pep440.ts";

const LINE_WORD = "(?:releases?|stable|maint(?:enance)?|support)";
/** The branch names that give a line: 1.x, 1.2.x, v1.2, release/1.2, stable-1.2, 1.2-stable and the like. */
const LINE_BRANCH = new RegExp(
  String.raw`^(?:${LINE_WORD}[/_-])?v?(\d+(?=\.x)|\d+\.\d+)(?:\.x)?(?:[_-]${LINE_WORD})?$`,
);

/**
 * Whether an existing release keeps an increment from going forward. The increment's line is the numbers that it
 * keeps: 1.2.3 to 1.2.4 stays on 1.2, so 1.2.5 stands in its way and 1.3.0 does not.
 */
export function standsInTheWay(existing: Version, from: Version, next: Version): boolean {
  if (compareVersions(existing, next) < 0) return false;
  // A pre-release of a later version, such as a nightly, closes no line.
  if (isPrerelease(existing)) return compareVersions(numbersOf(existing), numbersOf(next)) === 0;
  const changed = next.release.findIndex((number, index) => number !== (from.release[index] ?? 0n));
  const kept = next.release.slice(0, changed < 0 ? 2 : changed);
  return existing.epoch === next.epoch && startsWith(existing, kept);
}

/** The line that a branch's name gives, such as 1.2, when the version is not on it. */
export function lineLeft(branch: string, version: Version): string | undefined {
  const [, line] = LINE_BRANCH.exec(branch) ?? [];
  const numbers = line?.split(".").map(BigInt) ?? [];
  // release/2026.10 in a project at 1.4 is named after a date, not after a line.
  const isLine = (numbers[0] ?? 0n) <= (version.release[0] ?? 0n) + 1n;
  return isLine && !startsWith(version, numbers) ? line : undefined;
}

function startsWith({ release }: Version, numbers: readonly bigint[]): boolean {
  return numbers.every((number, index) => (release[index] ?? 0n) === number);
}

function numbersOf({ epoch, release }: Version): Version {
  return { epoch, release };
}
