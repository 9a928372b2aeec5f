import {
  compareVersions,
  formatVersion,
  parseVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  WriteError,
  blame,
  quote
} from "./errors.js";

// src/version/spellings.ts
var PHASE_NAMES = { a: "alpha", b: "beta", rc: "rc" };
var MAX_SEMVER_LENGTH = 256;
var MAX_DOCKER_TAG_LENGTH = 128;
function toSemver(version) {
  const { epoch, release, pre, post, dev, local } = version;
  const core = [0, 1, 2].map((i) => Math.min(Number(release[i] ?? 0n), Number.MAX_SAFE_INTEGER));
  const fits = release.every((number, i) => number === BigInt(core[i] ?? 0));
  const suffix = [...labelled("post", post), ...labelled("dev", dev)];
  const isAfterFinal = pre === void 0 && post !== void 0;
  const prerelease = isAfterFinal ? [] : [...stageOf(version), ...suffix];
  const build = [
    ...labelled("epoch", epoch === 0n ? void 0 : epoch),
    ...fits ? [] : ["release", ...release],
    ...isAfterFinal ? suffix : [],
    ...local === void 0 ? [] : [local]
  ];
  return shorten(`${core.join(".")}${joined("-", prerelease)}${joined("+", build)}`, MAX_SEMVER_LENGTH);
}
function toDockerTag(version) {
  return shorten(formatVersion(version).replace("!", "_").replace("+", "-"), MAX_DOCKER_TAG_LENGTH);
}
function stageOf({ pre, dev }) {
  if (pre) return [PHASE_NAMES[pre.phase], pre.number];
  return dev === void 0 ? [] : [0n];
}
function labelled(label, number) {
  return number === void 0 ? [] : [label, number];
}
function joined(separator, identifiers) {
  return identifiers.length === 0 ? "" : separator + identifiers.join(".");
}
function shorten(name, limit) {
  if (name.length <= limit) return name;
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(name)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const digest = `-${hash.toString(16)}`;
  return name.slice(0, limit - digest.length) + digest;
}

// src/project/manifests/spelling.ts
var PHASE_NAMES2 = { a: "alpha", b: "beta", rc: "rc" };
function sameVersion(written, version) {
  const [theirs, ours] = [tryParseVersion(written), tryParseVersion(version)];
  if (!ours) return written.trim() === version.trim();
  return theirs !== void 0 && compareVersions(theirs, ours) === 0 || written.trim() === toSemver(ours);
}
function inSemver(field) {
  return { ...field, edit: (version, now) => field.edit(spellAsSemver(version, field.origin), now) };
}
function spellAsSemver(version, origin) {
  const { epoch, release, pre, post, dev, local } = blame(origin, () => parseVersion(version));
  if (epoch !== 0n || release.slice(3).some((number) => number !== 0n)) {
    throw new WriteError(
      `This file takes a SemVer version, which cannot express ${quote(version)}.`,
      "Use at most three numbers and no epoch.",
      origin
    );
  }
  const labels = [
    ...pre ? [PHASE_NAMES2[pre.phase], pre.number] : [],
    ...post === void 0 ? [] : ["post", post],
    ...dev === void 0 ? [] : ["dev", dev]
  ];
  const core = [0, 1, 2].map((index) => release[index] ?? 0n).join(".");
  return `${core}${labels.length > 0 ? `-${labels.join(".")}` : ""}${local === void 0 ? "" : `+${local}`}`;
}

export {
  toSemver,
  toDockerTag,
  sameVersion,
  inSemver
};
