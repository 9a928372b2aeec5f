import { ConfigurationError, LimitError, quote } from "../errors.ts";
import { compareVersions, parseVersion, tryParseVersion, type Version } from "./pep440.ts";

const MAX_CLAUSES = 200;

/** A place between versions: just below or just above one of them. */
interface Cut {
  readonly version: Version;
  readonly side: -1 | 1;
}

/** The versions between two cuts. A missing cut leaves that end open. */
interface Span {
  readonly from?: Cut | undefined;
  readonly to?: Cut | undefined;
}

/** The releases from `atLeast` up to, but without, `below`. */
export interface ReleaseRange {
  readonly atLeast?: string;
  readonly below?: string;
}

/**
 * Whether a specifier such as `>=8,<10` leaves room for a release in the range. An installer takes the newest that
 * it may, so `allowsRelease(specifier, { atLeast: "9" })` asks whether a build gets 9 or later.
 */
export function allowsRelease(specifier: string, { atLeast, below: limit }: ReleaseRange): boolean {
  const range: Span = {
    from: atLeast === undefined ? undefined : below(parseVersion(atLeast)),
    to: limit === undefined ? undefined : below(parseVersion(limit)),
  };
  const clauses = specifier.split(",").flatMap((clause) => (clause.trim() ? [spansOf(clause.trim())] : []));
  if (clauses.length > MAX_CLAUSES) {
    throw new LimitError(`A version specifier has more than ${MAX_CLAUSES} clauses.`, "Shorten it.");
  }
  return clauses.reduce(intersect, [range]).length > 0;
}

const below = (version: Version): Cut => ({ version, side: -1 });
const above = (version: Version): Cut => ({ version, side: 1 });

function spansOf(clause: string): Span[] {
  const operator = /^(?:===?|[~!<>]=|[<>])/.exec(clause)?.[0] ?? "";
  const isPrefix = clause.endsWith(".*");
  const written = tryParseVersion(clause.slice(operator.length, isPrefix ? -2 : undefined));
  if (!operator || !written || (operator === "~=" && written.release.length < 2)) {
    throw new ConfigurationError(`${quote(clause)} is not a version specifier.`, "Write it like >=1.2 or ==1.2.*.");
  }
  const version = { ...written, local: undefined };
  const end = isPrefix ? afterPrefix(version, version.release) : above(version);
  switch (operator) {
    case "<":
      return [{ to: below(version) }];
    case "<=":
      return [{ to: above(version) }];
    case ">":
      return [{ from: above(version) }];
    case ">=":
      return [{ from: below(version) }];
    case "!=":
      return [{ to: below(version) }, { from: end }];
    case "~=":
      return [{ from: below(version), to: afterPrefix(version, version.release.slice(0, -1)) }];
    default:
      return [{ from: below(version), to: end }];
  }
}

/** Where the releases that start with these numbers end. */
function afterPrefix({ epoch }: Version, prefix: readonly bigint[]): Cut {
  return below({ epoch, release: prefix.with(-1, (prefix.at(-1) ?? 0n) + 1n) });
}

function intersect(ours: readonly Span[], theirs: readonly Span[]): Span[] {
  return ours
    .flatMap((our) =>
      theirs.map((their) => ({ from: tighter(our.from, their.from, 1), to: tighter(our.to, their.to, -1) })),
    )
    .filter(({ from, to }) => !from || !to || compareCuts(from, to) < 0);
}

function tighter(a: Cut | undefined, b: Cut | undefined, direction: -1 | 1): Cut | undefined {
  if (!a || !b) return a ?? b;
  return compareCuts(a, b) * direction > 0 ? a : b;
}

function compareCuts(a: Cut, b: Cut): number {
  return compareVersions(a.version, b.version) || a.side - b.side;
}
