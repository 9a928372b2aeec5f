import {
  incrementVersion
} from "./version-increment.js";
import {
  baseVersion,
  compareVersions,
  isPrerelease,
  parseVersion
} from "./version-pep440.js";
import "./python-whitespace.js";
import "./errors.js";

// src/release/conventional-commits.ts
var HEADER = /^(?<type>[a-z][\w-]*)(?:\([^()\n]*\))?(?<breaking>!)?: +\S/i;
var BREAKING_FOOTER = /\nBREAKING[ -]CHANGE(?::\s| #)/;
var SEGMENT_OF_TYPE = /* @__PURE__ */ new Map([
  ["feat", "minor"],
  ["fix", "patch"],
  ["perf", "patch"]
]);
function releaseSegment(messages, current) {
  const wanted = new Set(messages.map(segmentOf));
  const highest = ["major", "minor", "patch"].find((segment) => wanted.has(segment));
  return highest === "major" && current.release[0] === 0n ? "minor" : highest;
}
function segmentOf(message) {
  const header = HEADER.exec(message.trimStart())?.groups;
  if (header?.breaking || BREAKING_FOOTER.test(message)) return "major";
  return SEGMENT_OF_TYPE.get(header?.type?.toLowerCase() ?? "");
}

// src/release/schemes.ts
function standard({ version, argument, validateBump }) {
  return incrementVersion(version, argument.replace(/\s/g, ""), { validateBump });
}
async function auto({ version, history }) {
  const { lastRelease = version, messages } = await history();
  const last = parseVersion(lastRelease);
  const segment = releaseSegment(messages, last);
  if (segment === void 0) return void 0;
  const lowerNumbers = last.release.slice({ major: 1, minor: 2, patch: 3 }[segment]);
  const completes = isPrerelease(last) && lowerNumbers.every((number) => number === 0n);
  const next = completes ? baseVersion(last) : incrementVersion(lastRelease, segment);
  return compareVersions(parseVersion(next), parseVersion(version)) > 0 ? next : void 0;
}
export {
  auto,
  standard
};
