import {
  strip
} from "./python-whitespace.js";
import {
  InvalidVersionError,
  quote
} from "./errors.js";

// src/version/pep440.ts
var MAX_LENGTH = 4300;
var PHASES = /* @__PURE__ */ new Map([
  ["a", "a"],
  ["alpha", "a"],
  ["b", "b"],
  ["beta", "b"],
  ["c", "rc"],
  ["rc", "rc"],
  ["pre", "rc"],
  ["preview", "rc"]
]);
var GRAMMAR = new RegExp(
  [
    String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw`(?:[-_.]?(?<phase>${[...PHASES.keys()].join("|")})[-_.]?(?<pre>\d*))?`,
    String.raw`(?:-(?<barePost>\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw`(?:[-_.]?dev[-_.]?(?<dev>\d*))?`,
    String.raw`(?:\+(?<local>[a-z\d]+(?:[-_.][a-z\d]+)*))?$`
  ].join(""),
  "i"
);
function phaseOf(label) {
  return PHASES.get(label);
}
function tryParseVersion(text) {
  const trimmed = strip(text);
  const parts = trimmed.length > MAX_LENGTH ? void 0 : GRAMMAR.exec(trimmed)?.groups;
  if (parts?.release === void 0) return void 0;
  const phase = phaseOf(parts.phase?.toLowerCase() ?? "");
  return {
    epoch: numberOf(parts.epoch) ?? 0n,
    release: parts.release.split(".").map(BigInt),
    pre: phase && { phase, number: numberOf(parts.pre) ?? 0n },
    post: numberOf(parts.barePost ?? parts.post),
    dev: numberOf(parts.dev),
    local: parts.local && localSegments(parts.local.toLowerCase()).join(".")
  };
}
function parseVersion(text) {
  const version = tryParseVersion(text);
  if (version) return version;
  throw new InvalidVersionError(
    `${quote(text)} is not a valid PEP 440 version.`,
    "Write it like 1.2.3, 1.2.3rc1, 1.2.3.post1, 1.2.3.dev4 or 1.2.3+local."
  );
}
function formatVersion(version) {
  return version.local === void 0 ? publicVersion(version) : `${publicVersion(version)}+${version.local}`;
}
function publicVersion(version) {
  const { pre, post, dev } = version;
  return [
    baseVersion(version),
    pre === void 0 ? "" : `${pre.phase}${pre.number}`,
    post === void 0 ? "" : `.post${post}`,
    dev === void 0 ? "" : `.dev${dev}`
  ].join("");
}
function baseVersion({ epoch, release }) {
  return `${epoch === 0n ? "" : `${epoch}!`}${release.join(".")}`;
}
function isPrerelease({ pre, dev }) {
  return pre !== void 0 || dev !== void 0;
}
function compareVersions(a, b) {
  return order(a.epoch, b.epoch) || compareReleases(a.release, b.release) || order(stage(a), stage(b)) || order(a.pre?.number ?? 0n, b.pre?.number ?? 0n) || order(a.post ?? -1n, b.post ?? -1n) || order(a.dev ?? Infinity, b.dev ?? Infinity) || compareLocals(a.local, b.local);
}
function numberOf(digits) {
  return digits === void 0 ? void 0 : BigInt(digits);
}
function localSegments(local) {
  return (local?.split(/[-_.]/) ?? []).map((segment) => /^\d+$/.test(segment) ? BigInt(segment) : segment);
}
function order(a, b) {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}
function compareReleases(a, b) {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const result = order(a[i] ?? 0n, b[i] ?? 0n);
    if (result !== 0) return result;
  }
  return 0;
}
function stage({ pre, post, dev }) {
  if (pre) return { a: 1, b: 2, rc: 3 }[pre.phase];
  return post === void 0 && dev !== void 0 ? 0 : 4;
}
function compareLocals(a, b) {
  const [ours, theirs] = [localSegments(a), localSegments(b)];
  for (const [i, our] of ours.entries()) {
    const their = theirs[i];
    if (their === void 0) break;
    const result = order(typeof our === "bigint", typeof their === "bigint") || order(our, their);
    if (result !== 0) return result;
  }
  return order(ours.length, theirs.length);
}

export {
  phaseOf,
  tryParseVersion,
  parseVersion,
  formatVersion,
  publicVersion,
  baseVersion,
  isPrerelease,
  compareVersions
};
