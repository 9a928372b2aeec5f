import {
  compareVersions,
  parseVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  ConfigurationError,
  LimitError,
  quote
} from "./errors.js";

// src/version/specifier.ts
var MAX_CLAUSES = 200;
function allowsRelease(specifier, { atLeast, below: limit }) {
  const range = {
    from: atLeast === void 0 ? void 0 : below(parseVersion(atLeast)),
    to: limit === void 0 ? void 0 : below(parseVersion(limit))
  };
  const clauses = specifier.split(",").flatMap((clause) => clause.trim() ? [spansOf(clause.trim())] : []);
  if (clauses.length > MAX_CLAUSES) {
    throw new LimitError(`A version specifier has more than ${MAX_CLAUSES} clauses.`, "Shorten it.");
  }
  return clauses.reduce(intersect, [range]).length > 0;
}
var below = (version) => ({ version, side: -1 });
var above = (version) => ({ version, side: 1 });
function spansOf(clause) {
  const operator = /^(?:===?|[~!<>]=|[<>])/.exec(clause)?.[0] ?? "";
  const isPrefix = clause.endsWith(".*");
  const written = tryParseVersion(clause.slice(operator.length, isPrefix ? -2 : void 0));
  if (!operator || !written || operator === "~=" && written.release.length < 2) {
    throw new ConfigurationError(`${quote(clause)} is not a version specifier.`, "Write it like >=1.2 or ==1.2.*.");
  }
  const version = { ...written, local: void 0 };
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
function afterPrefix({ epoch }, prefix) {
  return below({ epoch, release: prefix.with(-1, (prefix.at(-1) ?? 0n) + 1n) });
}
function intersect(ours, theirs) {
  return ours.flatMap(
    (our) => theirs.map((their) => ({ from: tighter(our.from, their.from, 1), to: tighter(our.to, their.to, -1) }))
  ).filter(({ from, to }) => !from || !to || compareCuts(from, to) < 0);
}
function tighter(a, b, direction) {
  if (!a || !b) return a ?? b;
  return compareCuts(a, b) * direction > 0 ? a : b;
}
function compareCuts(a, b) {
  return compareVersions(a.version, b.version) || a.side - b.side;
}

export {
  allowsRelease
};
