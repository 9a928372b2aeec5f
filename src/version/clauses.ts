import { compareVersions, formatVersion, isPrerelease, tryParseVersion, type Version } from "./pep440.ts";

/** One clause of a specifier, such as `==1.2.*`, with the text around its version. */
interface Clause {
  readonly before: string;
  readonly operator: string;
  readonly written: string;
  readonly version: Version;
  readonly isPrefix: boolean;
  readonly after: string;
}

const CLAUSE = /^(\s*(===?|[~!<>]=|[<>])\s*)([^\s*]+?)((\.\*)?\s*)$/;

/**
 * Whether an installer may take this version for a specifier such as `>=1.2,<2`, pre-releases included.
 * Undefined when the specifier is not valid.
 */
export function admits(specifier: string, version: Version): boolean | undefined {
  return parseClauses(specifier)?.every((clause) => holds(clause, version));
}

/**
 * The specifier with each `==`, `===` and `~=` that excludes the version moved to it, at the same precision.
 * Undefined when that is not enough: a bound such as `<2` is somebody's decision.
 */
export function movedTo(specifier: string, version: Version): string | undefined {
  const moved = parseClauses(specifier)
    ?.map((clause) => clause.before + (holds(clause, version) ? clause.written : move(clause, version)) + clause.after)
    .join(",");
  return moved !== undefined && admits(moved, version) ? moved : undefined;
}

function parseClauses(specifier: string): Clause[] | undefined {
  const clauses: Clause[] = [];
  for (const text of specifier.split(",").filter((each) => each.trim())) {
    const [, before = "", operator = "", written = "", after = "", star] = CLAUSE.exec(text) ?? [];
    const version = tryParseVersion(written);
    if (!version) return undefined;
    clauses.push({ before, operator, written, version, isPrefix: star !== undefined, after });
  }
  return clauses;
}

function move({ operator, written, version: { release: old }, isPrefix }: Clause, version: Version): string {
  if (!["==", "===", "~="].includes(operator)) return written;
  if (operator !== "~=" && !isPrefix) return formatVersion(version);
  const release = old.map((_, index) => version.release[index] ?? 0n);
  const shortened = { epoch: version.epoch, release };
  // ~=1.3.0 would exclude 1.3.0rc1.
  const needsLabel = !isPrefix && compareVersions(version, shortened) < 0;
  return formatVersion(needsLabel ? { ...version, release, local: undefined } : shortened);
}

function holds(clause: Clause, candidate: Version): boolean {
  const { operator, version } = clause;
  const order = compareVersions({ ...candidate, local: undefined }, version);
  switch (operator) {
    case "===":
      return formatVersion(candidate) === clause.written.toLowerCase();
    case "==":
      return isEqual(clause, candidate);
    case "!=":
      return !isEqual(clause, candidate);
    case "~=":
      return order >= 0 && startsWith(candidate, { ...version, release: version.release.slice(0, -1) });
    case "<=":
      return order <= 0;
    case ">=":
      return order >= 0;
    // <2 leaves out 2.0rc1, and >2 leaves out 2.post1.
    case "<":
      return isPrerelease(version) ? order < 0 : compareVersions(candidate, { ...version, dev: 0n }) < 0;
    default:
      return order > 0 && !isPostReleaseOf(version, candidate);
  }
}

function isEqual({ version, isPrefix }: Clause, candidate: Version): boolean {
  if (isPrefix) return startsWith(candidate, version);
  return compareVersions(version.local === undefined ? { ...candidate, local: undefined } : candidate, version) === 0;
}

function startsWith(candidate: Version, { epoch, release }: Version): boolean {
  return candidate.epoch === epoch && release.every((number, index) => number === (candidate.release[index] ?? 0n));
}

function isPostReleaseOf(version: Version, { epoch, release, pre, post }: Version): boolean {
  return post !== undefined && compareVersions({ epoch, release, pre }, version) === 0;
}
