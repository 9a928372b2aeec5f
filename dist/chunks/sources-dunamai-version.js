import {
  builtInRegex
} from "./python-regex-2.js";
import {
  strFormat
} from "./python-format-2.js";
import {
  toInt
} from "./python-repr-2.js";
import {
  ConfigurationError,
  InvalidVersionError,
  quote
} from "./errors.js";

// src/sources/dunamai/styles.ts
var GRAMMARS = {
  pep440: {
    title: "PEP 440",
    valid: /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?\n?$/
  },
  semver: {
    title: "Semantic Versioning",
    valid: /^\d+\.\d+\.\d+(-[a-z\d-]+(\.[a-z\d-]+)*)?(\+[a-z\d-]+(\.[a-z\d-]+)*)?\n?$/i
  },
  pvp: { title: "PVP", valid: /^\d+(\.\d+)*(-[a-z\d]+)*\n?$/i }
};
var LEADING_ZERO = /^(?:[^+]*[.-])?0\d+(?:[.+-]|\n?$)/;
function checkStyle(text, style) {
  const { title, valid } = GRAMMARS[style];
  if (valid.test(text) && !(style === "semver" && LEADING_ZERO.test(text))) return text;
  throw new InvalidVersionError(
    `The version ${quote(text)} does not fit the ${title} style.`,
    "Change the tag, or set a `pattern`, `format` or `style` that suits it."
  );
}
var STAGE_ALIASES = /* @__PURE__ */ new Map([
  ["alpha", "a"],
  ["beta", "b"],
  ["c", "rc"],
  ["pre", "rc"],
  ["preview", "rc"]
]);
function spellPep440({ base, stage, revision, post, dev, epoch, metadata }) {
  const phase = stage?.toLowerCase();
  const pieces = [
    epoch === void 0 ? "" : `${epoch}!`,
    base,
    phase === void 0 ? "" : `${STAGE_ALIASES.get(phase) ?? phase}${revision ?? 0}`,
    post === void 0 ? "" : `.post${post}`,
    dev === void 0 ? "" : `.dev${dev}`,
    section("+", metadata, ".")
  ];
  return checkStyle(pieces.join(""), "pep440");
}
function spellSemver(base, pre, metadata) {
  return checkStyle(base + section("-", pre, ".") + section("+", metadata, "."), "semver");
}
function spellPvp(base, metadata) {
  return checkStyle(base + section("-", metadata, "-"), "pvp");
}
function section(opener, parts, separator) {
  return parts.length === 0 ? "" : opener + parts.join(separator);
}

// src/sources/dunamai/serialize.ts
function serialize(version, spelling) {
  const { format, style } = spelling;
  if (format !== void 0) {
    const text = strFormat(format, [], placeholders(version, spelling));
    return style ? checkStyle(text, style) : text;
  }
  const metadata = metadataParts(version, spelling);
  if (style === "semver") return spellSemver(version.base, prereleaseParts(version), metadata);
  if (style === "pvp") return spellPvp(version.base, [...prereleaseParts(version), ...metadata]);
  return spellPep440({ base: version.base, epoch: version.epoch, ...pep440Suffixes(version), metadata });
}
function trySerialize(version, taggedMetadata = false) {
  try {
    return serialize(version, { taggedMetadata });
  } catch (error) {
    if (error instanceof InvalidVersionError) return void 0;
    throw error;
  }
}
function placeholders(version, spelling) {
  const [major = "0", minor = "0", patch = "0"] = version.base.split(".");
  return {
    base: version.base,
    major,
    minor,
    patch,
    epoch: version.epoch ?? "",
    stage: version.stage ?? "",
    revision: version.revision ?? "",
    tagged_metadata: version.taggedMetadata ?? "",
    distance: BigInt(version.distance),
    commit: prefixedCommit(version, spelling) ?? "",
    dirty: version.dirty ? "dirty" : "clean",
    branch: version.branch ?? "",
    branch_escaped: escapeBranch(version.branch ?? "", spelling.escapeWith),
    timestamp: version.timestamp ? compactTimestamp(version.timestamp) : ""
  };
}
function escapeBranch(branch, replacement = "") {
  return builtInRegex("[^a-zA-Z0-9]").sub(replacement, branch);
}
function compactTimestamp(date) {
  return date.toISOString().slice(0, 19).replace(/\D/g, "");
}
function prefixedCommit({ commit }, { commitPrefix = "" }) {
  return commit === void 0 ? void 0 : commitPrefix + commit;
}
function metadataParts(version, spelling) {
  if (spelling.metadata === false) return [];
  const parts = [
    spelling.taggedMetadata && version.taggedMetadata || void 0,
    spelling.metadata || version.distance > 0 ? prefixedCommit(version, spelling) : void 0,
    spelling.dirty && version.dirty ? "dirty" : void 0
  ];
  return parts.filter((part) => part !== void 0);
}
function prereleaseParts({ stage, revision, distance, leadsUp }) {
  const ofStage = stage === void 0 ? [] : [stage, revision];
  const ofDistance = distance > 0 ? [leadsUp ? "pre" : "post", distance] : [];
  return [...ofStage, ...ofDistance].filter((part) => part !== void 0).map(String);
}
function pep440Suffixes({ stage, revision, distance, leadsUp }) {
  const post = stage === "post" ? revision : void 0;
  const dev = stage === "dev" ? revision : void 0;
  const pre = stage === "post" || stage === "dev" ? {} : { stage, revision };
  if (distance <= 0) return { ...pre, post, dev };
  if (!leadsUp && post === void 0 && dev === void 0) return { ...pre, post: BigInt(distance), dev: 0n };
  return { ...pre, post, dev: (dev ?? 0n) + BigInt(distance) };
}

// src/sources/dunamai/version.ts
function bumpBase(base, index, increment) {
  const numbers = base.split(".").map((part) => toInt(part));
  const raised = index < 0 ? numbers.length + index : index;
  if (raised < 0 || raised >= numbers.length) {
    throw new ConfigurationError(
      `The version ${quote(base)} has no part at index ${index} to bump.`,
      "Choose another index, or tag versions with more parts."
    );
  }
  return numbers.map((number, at) => at > raised ? 0n : number + (at === raised ? increment : 0n)).join(".");
}
function bump(version, index, increment = 1n) {
  return version.stage === void 0 ? { ...version, base: bumpBase(version.base, index, increment) } : { ...version, revision: (version.revision ?? 1n) + increment };
}
function reinterpret(parts) {
  let [distance, commit, dirty] = [];
  const unread = [];
  for (const piece of parts.taggedMetadata?.split(".") ?? []) {
    const number = /^d?(\d+)/.exec(piece)?.[1];
    const id = /^g?([\da-z]+)/.exec(piece)?.[1];
    if (dirty === void 0 && (piece === "dirty" || piece === "clean")) dirty = piece === "dirty";
    else if (distance === void 0 && number !== void 0) distance = Number(number);
    else if (commit === void 0 && id !== void 0) commit = id;
    else unread.push(piece);
  }
  const version = { ...parts, distance: distance ?? 0, commit, dirty, taggedMetadata: unread.join(".") || void 0 };
  if (parts.stage !== "dev" || parts.revision === void 0) return version;
  return { ...version, stage: void 0, revision: void 0, distance: version.distance + Number(parts.revision) };
}

export {
  checkStyle,
  spellPep440,
  spellSemver,
  spellPvp,
  serialize,
  trySerialize,
  placeholders,
  escapeBranch,
  compactTimestamp,
  bumpBase,
  bump,
  reinterpret
};
