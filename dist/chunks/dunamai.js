import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { existsSync } = requireBuiltIn("node:fs");
import { __commonJSMin, __toESM } from "./rolldown-runtime.js";
import { ASK_GIT, ConfigurationError, InvalidTagError, InvalidVersionError, NoTagError, NoVcsError, READ_MORE, Table, VcsError, compareVersions, findRoot, isTable, linesOf, lstrip, messageOf, originAt, parseDescribeLine, quote, replaceVersion, strip, suggest, tagsByCommit, tryParseVersion, unlikePlainUtf8, withOrigin } from "./core.js";
import { builtInRegex, compileRegex, withTimeLimit } from "./patterns.js";
import { describeState, parseArchival, readPkgInfo, strFormat, toInt } from "./tag-tools.js";
import path from "node:path";
// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));
// node_modules/semver/internal/constants.js
var require_constants = __commonJSMin(((exports, module) => {
	module.exports = {
		MAX_LENGTH: 256,
		MAX_SAFE_COMPONENT_LENGTH: 16,
		MAX_SAFE_BUILD_LENGTH: 250,
		MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER || 0x1fffffffffffff,
		WHITESPACE_CHARACTERS: [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			"\u2028",
			"\u2029",
			" ",
			" ",
			"　",
			"﻿"
		],
		RELEASE_TYPES: [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		],
		SEMVER_SPEC_VERSION: "2.0.0",
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));
// node_modules/semver/internal/debug.js
var require_debug = __commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
}));
// node_modules/semver/internal/re.js
var require_re = __commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));
// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));
// node_modules/semver/classes/semver.js
var require_semver = __commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	module.exports = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
}));
// node_modules/semver/functions/parse.js
var require_parse = __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));
// src/sources/tools/dunamai/styles.ts
var import_valid = __toESM(__commonJSMin(((exports, module) => {
	const parse = require_parse();
	const valid = (version, options) => {
		const v = parse(version, options);
		return v ? v.version : null;
	};
	module.exports = valid;
}))(), 1);
const PEP_440 = /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?\n?$/;
const PVP = /^\d+(\.\d+)*(-[a-z\d]+)*\n?$/i;
const UNPADDED = /^\d\S*\n?$/;
const LEADING_ZERO = /^(?:[^+]*[.-])?0\d+(?:[.+-]|\n?$)/;
const GRAMMARS = {
	pep440: {
		title: "PEP 440",
		accepts: (text) => PEP_440.test(text)
	},
	semver: {
		title: "Semantic Versioning",
		accepts: (text) => (0, import_valid.default)(text) !== null && UNPADDED.test(text) && !LEADING_ZERO.test(text)
	},
	pvp: {
		title: "PVP",
		accepts: (text) => PVP.test(text)
	}
};
function checkStyle(text, style) {
	const { title, accepts } = GRAMMARS[style];
	if (accepts(text)) return text;
	throw new InvalidVersionError(`The version ${quote(text)} does not fit the ${title} style.`, "Change the tag, or set a `pattern`, `format` or `style` that suits it.");
}
const STAGE_ALIASES = new Map([
	["alpha", "a"],
	["beta", "b"],
	["c", "rc"],
	["pre", "rc"],
	["preview", "rc"]
]);
function spellPep440({ base, stage, revision, post, dev, epoch, metadata }) {
	const phase = stage?.toLowerCase();
	return checkStyle([
		epoch === void 0 ? "" : `${epoch}!`,
		base,
		phase === void 0 ? "" : `${STAGE_ALIASES.get(phase) ?? phase}${revision ?? 0}`,
		post === void 0 ? "" : `.post${post}`,
		dev === void 0 ? "" : `.dev${dev}`,
		section("+", metadata, ".")
	].join(""), "pep440");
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
// src/sources/tools/dunamai/serialize.ts
function serialize(version, spelling) {
	const { format, style } = spelling;
	if (format !== void 0) {
		const text = strFormat(format, [], placeholders(version, spelling));
		return style ? checkStyle(text, style) : text;
	}
	const metadata = metadataParts(version, spelling);
	if (style === "semver") return spellSemver(version.base, prereleaseParts(version), metadata);
	if (style === "pvp") return spellPvp(version.base, [...prereleaseParts(version), ...metadata]);
	return spellPep440({
		base: version.base,
		epoch: version.epoch,
		...pep440Suffixes(version),
		metadata
	});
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
	if (replacement === "") return branch.replace(/[^a-zA-Z0-9]/g, "");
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
	return [
		spelling.taggedMetadata && version.taggedMetadata || void 0,
		spelling.metadata || version.distance > 0 ? prefixedCommit(version, spelling) : void 0,
		spelling.dirty && version.dirty ? "dirty" : void 0
	].filter((part) => part !== void 0);
}
function prereleaseParts({ stage, revision, distance, leadsUp }) {
	const ofStage = stage === void 0 ? [] : [stage, revision];
	const ofDistance = distance > 0 ? [leadsUp ? "pre" : "post", distance] : [];
	return [...ofStage, ...ofDistance].filter((part) => part !== void 0).map(String);
}
function pep440Suffixes({ stage, revision, distance, leadsUp }) {
	const post = stage === "post" ? revision : void 0;
	const dev = stage === "dev" ? revision : void 0;
	const pre = stage === "post" || stage === "dev" ? {} : {
		stage,
		revision
	};
	if (distance <= 0) return {
		...pre,
		post,
		dev
	};
	if (!leadsUp && post === void 0 && dev === void 0) return {
		...pre,
		post: BigInt(distance),
		dev: 0n
	};
	return {
		...pre,
		post,
		dev: (dev ?? 0n) + BigInt(distance)
	};
}
// src/sources/tools/dunamai/version.ts
function bumpBase(base, index, increment) {
	const numbers = base.split(".").map((part) => toInt(part));
	const raised = index < 0 ? numbers.length + index : index;
	if (raised < 0 || raised >= numbers.length) throw new ConfigurationError(`The version ${quote(base)} has no part at index ${index} to bump.`, "Choose another index, or tag versions with more parts.");
	return numbers.map((number, at) => at > raised ? 0n : number + (at === raised ? increment : 0n)).join(".");
}
function bump(version, index, increment = 1n) {
	return version.stage === void 0 ? {
		...version,
		base: bumpBase(version.base, index, increment)
	} : {
		...version,
		revision: (version.revision ?? 1n) + increment
	};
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
	const version = {
		...parts,
		distance: distance ?? 0,
		commit,
		dirty,
		taggedMetadata: unread.join(".") || void 0
	};
	if (parts.stage !== "dev" || parts.revision === void 0) return version;
	return {
		...version,
		stage: void 0,
		revision: void 0,
		distance: version.distance + Number(parts.revision)
	};
}
// src/sources/tools/dunamai/highest.ts
function highestTag(tags, pattern) {
	const [first, ...rest] = rank(tags, pattern);
	return first && rest.reduce((best, next) => outranks(next, best) ? next : best, first).tag;
}
function undisputedHighest(tags, pattern) {
	const ranked = rank(tags, pattern);
	if (ranked.length === 0 || ranked.some(({ standard }) => standard === void 0)) return void 0;
	const top = ranked.reduce((best, next) => outranks(next, best) ? next : best);
	return ranked.every((other) => other === top || (compare(other, top) ?? 0) < 0) ? top.tag : void 0;
}
function rank(tags, pattern) {
	return pattern.batch(() => tags.flatMap((tag) => {
		const parts = pattern.parse(tag);
		if (!parts) return [];
		const version = reinterpret(parts);
		const text = trySerialize({
			...version,
			commit: void 0
		});
		return [{
			tag,
			version,
			standard: text === void 0 ? void 0 : tryParseVersion(text)
		}];
	}));
}
function outranks(next, best) {
	return [
		"base",
		"epoch",
		"stage",
		"revision",
		"distance",
		"commit",
		"dirty",
		"taggedMetadata"
	].some((field) => next.version[field] !== best.version[field]) && (compare(next, best) ?? -1) >= 0;
}
function compare(a, b) {
	const by = (key) => Number(key(a.version) > key(b.version)) - Number(key(a.version) < key(b.version));
	const byPosition = () => by((version) => version.distance) || by((version) => version.commit ?? "") || by((version) => version.dirty ?? false) || by((version) => version.taggedMetadata ?? "");
	if (a.standard && b.standard) return compareVersions(a.standard, b.standard) || byPosition();
	const [aBase, bBase] = [tryParseVersion(a.version.base), tryParseVersion(b.version.base)];
	if (!aBase || !bBase) return void 0;
	return by((version) => version.epoch ?? 0n) || compareVersions(aBase, bBase) || by((version) => version.stage ?? "") || by((version) => version.revision ?? 0n) || byPosition();
}
// src/sources/tools/dunamai/history/query.ts
function chooseTag(tags, { settings, pattern }) {
	const { table, selection, strict } = settings;
	const [latest] = tags;
	if (latest === void 0) {
		if (!strict) return void 0;
		throw new NoTagError("There are no tags, and strict mode allows no default.", "Tag a release, fetch the tags, or turn `strict` off.", table.origin("strict"));
	}
	if (selection === "latest") {
		if (pattern.matches(latest)) return latest;
		throw new InvalidTagError(`The latest tag, ${quote(latest)}, does not match the pattern.`, "Change `pattern`, or turn `latest-tag` off so that such tags are skipped.", table.origin("latest-tag"));
	}
	const chosen = selection === "highest" ? highestTag(tags, pattern) : pattern.batch(() => tags.find((tag) => pattern.matches(tag)));
	if (chosen !== void 0 || !strict) return chosen;
	throw new InvalidTagError(`No tag matches the pattern (the latest is ${quote(latest)}), and strict mode allows no default.`, "Tag a release such as v1.0.0, or set `pattern` to fit the tags.", table.origin("strict"));
}
function cut(commit, { settings }) {
	return commit?.slice(0, settings.commitLength);
}
// src/sources/tools/dunamai/from-file.ts
function readFromFile(project, table, translatesLineEnds) {
	const file = project.files.read(project.resolve(table.requiredString("source")), table.origin("source"));
	const text = translatesLineEnds ? file.text.replace(/\r\n?/g, "\n") : file.text;
	const content = strip(text);
	const found = locate(content, table);
	if (!found) {
		const message = `The pattern's first group matches nothing in ${quote(file.name)}.`;
		throw new ConfigurationError(message, "Correct the pattern or the file.", table.origin("pattern"));
	}
	const skipped = text.length - lstrip(text).length;
	const inFile = (offset) => text === file.text ? offset : offsetWithCarriageReturns(file.text, offset);
	const span = {
		start: inFile(skipped + found[0]),
		end: inFile(skipped + found[1])
	};
	const version = content.slice(...found);
	const marked = strip(`\uFEFF${text}`);
	const flaw = file.bom && file.encoding === "utf-8" && marked.slice(...locate(marked, table) ?? [0, 0]) === version ? void 0 : unlikePlainUtf8(file);
	const buildFailure = flaw && {
		message: `The file ${flaw}.`,
		remedy: "Save it as plain UTF-8.",
		file: file.name
	};
	return {
		reading: {
			version,
			from: file.name,
			origin: originAt(file, span.start),
			buildFailure: buildFailure || void 0
		},
		edit: (next) => replaceVersion(file, [span], next)
	};
}
function locate(content, table) {
	const pattern = table.string("pattern");
	if (pattern === void 0) return [0, content.length];
	return withOrigin(table.origin("pattern"), () => compileRegex(pattern, "m").search(content)?.span(1));
}
function offsetWithCarriageReturns(original, offset) {
	let position = 0;
	for (let left = offset; left > 0; left--) position += original.startsWith("\r\n", position) ? 2 : 1;
	return position;
}
// src/sources/tools/dunamai/pattern.ts
const VERSION = [
	String.raw`((?P<epoch>\d+)!)?(?P<base>\d+(\.\d+)*)`,
	String.raw`([-._]?((?P<stage>[a-zA-Z]+)[-._]?(?P<revision>\d+)?))?`,
	String.raw`(\+(?P<tagged_metadata>.+))?$`
].join("");
const PRESETS = new Map([["default", `(?x)^v${VERSION}`], ["default-unprefixed", `(?x)^v?${VERSION}`]]);
const PLAIN_TAG = /^(v?)(\d+(?:\.\d+)*)$/;
const LITERAL = /^(?:[\w/@.-](?![?*+{])|\\[^\w\s](?![?*+{]))*/;
var TagPattern = class {
	origin;
	prefix;
	#compile;
	#regex;
	#plain;
	#isRisky;
	constructor(table) {
		const pattern = table.string("pattern") ?? "default";
		const prefix = table.string("pattern-prefix") ?? "";
		this.origin = table.origin(table.has("pattern") || !prefix ? "pattern" : "pattern-prefix");
		const source = pattern.includes("?P<base>") ? pattern : PRESETS.get(pattern);
		if (source === void 0) throw new ConfigurationError(`The pattern ${quote(pattern)} is not a preset and has no group (?P<base>...).`, `Capture the release numbers in that group, or name a preset. ${suggest(pattern, [...PRESETS.keys()])}`, this.origin);
		const prefixed = source.replace("^", () => `^${prefix}`);
		const afterAnchor = /^(?:\(\?[a-z]+\)\s*)?\^(.*)/s.exec(prefixed)?.[1] ?? "";
		this.prefix = (LITERAL.exec(afterAnchor)?.[0] ?? "").replaceAll("\\", "").replace(/v$/, "");
		this.#isRisky = !PRESETS.has(pattern) || /[(*+?{]/.test(prefix);
		this.#compile = () => withOrigin(this.origin, () => (this.#isRisky ? compileRegex : builtInRegex)(prefixed));
		if (PRESETS.has(pattern) && /^[\w/-]*$/.test(prefix)) this.#plain = {
			prefix,
			needsV: pattern === "default"
		};
		else this.#regex = this.#compile();
	}
	batch(work) {
		return withOrigin(this.origin, () => this.#isRisky ? withTimeLimit(work) : work());
	}
	matches(tag) {
		return this.#groupsOf(tag)?.base !== void 0;
	}
	parse(tag) {
		const groups = this.#groupsOf(tag);
		if (groups?.base === void 0) return void 0;
		const { base, epoch, stage, revision, tagged_metadata: taggedMetadata } = groups;
		return withOrigin(this.origin, () => ({
			base,
			stage,
			taggedMetadata,
			epoch: epoch === void 0 ? void 0 : toInt(epoch),
			revision: stage === void 0 || revision === void 0 ? void 0 : toInt(revision)
		}));
	}
	#groupsOf(tag) {
		if (this.#plain) {
			const { prefix, needsV } = this.#plain;
			if (!tag.startsWith(prefix)) return void 0;
			const [, v, base] = PLAIN_TAG.exec(tag.slice(prefix.length)) ?? [];
			if (base !== void 0) return v || !needsV ? { base } : void 0;
		}
		this.#regex ??= this.#compile();
		return withOrigin(this.origin, () => this.#regex?.search(tag)?.groupdict());
	}
};
// src/sources/tools/dunamai/methods.ts
const AMBIGUITY_REMEDIES = {
	nearest: "Set `highest-tag = true`, or a `pattern` that skips the unwanted tag.",
	latest: "Set `highest-tag = true` in place of `latest-tag`.",
	highest: "Set a `pattern` that skips the unwanted tag."
};
function commonMethods(settingsOf, fileVersion) {
	return {
		steps: [
			"describe",
			"tag-to-version",
			"next-version",
			"format"
		],
		tagRules(context) {
			const settings = settingsOf(context);
			return fileVersion(context, settings) ? void 0 : tagRules(settings);
		},
		write(context, version) {
			const edit = fileVersion(context, settingsOf(context))?.edit(version);
			return edit ? [edit] : [];
		}
	};
}
function tagRules({ table, spelling, selection }) {
	const pattern = new TagPattern(table);
	return {
		prefix: pattern.prefix,
		versionOf(tag) {
			const parts = pattern.parse(tag);
			return parts && trySerialize({
				...parts,
				distance: 0
			}, spelling.taggedMetadata);
		},
		ambiguityRemedy: AMBIGUITY_REMEDIES[selection]
	};
}
// src/sources/tools/dunamai/settings.ts
const VCS_KINDS = [
	"git",
	"mercurial",
	"darcs",
	"subversion",
	"bazaar",
	"fossil",
	"pijul"
];
const STYLES = [
	"pep440",
	"semver",
	"pvp"
];
const KEYS = [
	"bump",
	"commit-length",
	"commit-prefix",
	"dirty",
	"escape-with",
	"fallback-version",
	"format",
	"format-jinja",
	"format-jinja-imports",
	"from-file",
	"full-commit",
	"highest-tag",
	"ignore-untracked",
	"latest-tag",
	"metadata",
	"pattern",
	"pattern-prefix",
	"strict",
	"style",
	"tag-branch",
	"tag-dir",
	"tagged-metadata",
	"vcs"
];
function readSettings(table) {
	const vcs = table.choice("vcs", ["any", ...VCS_KINDS]);
	const commitLength = table.integer("commit-length");
	const otherwise = table.boolean("highest-tag") ? "highest" : "nearest";
	return {
		table,
		vcs: vcs === "any" ? void 0 : vcs,
		selection: table.boolean("latest-tag") ? "latest" : otherwise,
		strict: table.boolean("strict") ?? false,
		allowsShallow: !table.boolean("strict"),
		tagBranch: readTagBranch(table),
		tagDir: table.string("tag-dir") ?? "tags",
		fullCommit: (table.boolean("full-commit") ?? false) || commitLength !== void 0,
		commitLength,
		ignoreUntracked: table.boolean("ignore-untracked") ?? false,
		bumpIndex: readBumpIndex(table),
		spelling: {
			metadata: table.boolean("metadata"),
			dirty: table.boolean("dirty"),
			taggedMetadata: table.boolean("tagged-metadata"),
			format: table.string("format"),
			style: table.choice("style", STYLES),
			commitPrefix: table.string("commit-prefix"),
			escapeWith: table.string("escape-with")
		},
		formatJinja: table.string("format-jinja") || void 0,
		fallbackVersion: table.string("fallback-version") || void 0
	};
}
function checkedOptions(options) {
	options.allowOnly(KEYS);
	options.table("from-file").allowOnly(["source", "pattern"]);
	const given = options.get("bump");
	if (isTable(given)) options.table("bump").allowOnly(["enable", "index"]);
	else if (!Number.isInteger(given)) return options;
	const bump = isTable(given) ? {
		enable: false,
		index: -1,
		...given
	} : {
		enable: true,
		index: given
	};
	return new Table({
		...options.values,
		bump
	}, (keys) => options.origin(...keys));
}
function readBumpIndex(table) {
	const value = table.get("bump") ?? false;
	if (typeof value === "boolean") return value ? -1 : void 0;
	if (!isTable(value)) throw table.wrongType("bump", "true, false or a table such as { enable = true, index = 1 }");
	const bump = table.table("bump");
	const index = bump.integer("index") ?? -1;
	return bump.boolean("enable") ? index : void 0;
}
function readTagBranch(table) {
	const branch = table.string("tag-branch");
	if (branch === void 0 || !/^-|^$|[\s"'\\\0]/.test(branch)) return branch;
	throw new ConfigurationError(`${quote(branch)} is not a branch.`, "Name one branch.", table.origin("tag-branch"));
}
// src/sources/tools/dunamai/history/archival.ts
const REMEDY = "Export the archive again, or delete the file.";
function describeGitArchive(query) {
	const file = findAbove(".git_archival.json", ".git", query);
	if (!file || file.text.includes("$Format:")) return void 0;
	query.context.explain(`${file.name} records the state of an exported Git repository.`);
	const fields = parseJson(file);
	const describe = fields.string("describe") || void 0;
	const described = describe === void 0 ? void 0 : parseDescribeLine(describe.replace(/-dirty$/, ""));
	const [, afterArrow, another] = fields.string("refs")?.split(" -> ") ?? [];
	return {
		tag: chooseTag(described ? [described.tag] : [], query),
		distance: described?.distance ?? 0,
		commit: cut(fields.string(query.settings.fullCommit ? "hash-full" : "hash-short"), query),
		fullCommit: fields.string("hash-full"),
		dirty: describe?.endsWith("-dirty"),
		branch: another === void 0 ? afterArrow?.split(", ")[0] : void 0,
		timestamp: readTimestamp(fields)
	};
}
function describeMercurialArchive(query) {
	const file = findAbove(".hg_archival.txt", ".hg", query);
	if (!file) return void 0;
	query.context.explain(`${file.name} records the state of an exported Mercurial repository.`);
	const fields = parseArchival(file);
	const latest = fields.get("latesttag") ?? "null";
	const distance = fields.get("latesttagdistance") ?? "1";
	if (!/^\d+$/.test(distance)) throw new ConfigurationError(`The distance ${quote(distance)} is not a number.`, REMEDY, { file: file.name });
	const tags = (findAbove(".hgtags", ".hg", query)?.text.split(/\r?\n/))?.filter((line) => line.includes(" ")).map((line) => line.slice(line.indexOf(" ") + 1));
	return {
		tag: chooseTag(latest === "null" ? [] : tags?.reverse() ?? [latest], query),
		distance: Number(distance) - 1,
		commit: cut(fields.get("node"), query),
		fullCommit: fields.get("node"),
		branch: fields.get("branch")
	};
}
function findAbove(name, marker, { context: { project } }) {
	for (let folder = project.folder;; folder = path.dirname(folder)) {
		const file = project.files.tryRead(path.join(folder, name));
		if (file || folder === project.files.root || existsSync(path.join(folder, marker))) return file;
	}
}
function parseJson(file) {
	const origin = { file: file.name };
	const flaw = unlikePlainUtf8(file);
	if (flaw) throw new ConfigurationError(`The file ${flaw}, which dunamai cannot read.`, REMEDY, origin);
	let values;
	try {
		values = JSON.parse(file.text);
	} catch (error) {
		throw new ConfigurationError(`Not valid JSON: ${quote(messageOf(error))}.`, REMEDY, origin);
	}
	if (!isTable(values)) throw new ConfigurationError("The file does not hold a JSON object.", REMEDY, origin);
	return Table.at(origin, Object.fromEntries(Object.entries(values).filter(([, value]) => value !== null)));
}
function readTimestamp(fields) {
	const text = fields.string("timestamp");
	if (!text) return void 0;
	const date = new Date(text);
	if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:?\d\d)$/.test(text) && !Number.isNaN(date.getTime())) return date;
	throw new ConfigurationError(`${quote(text)} is not a date as %cI spells it.`, REMEDY, fields.origin("timestamp"));
}
// src/sources/tools/dunamai/history/git.ts
async function describeGit(git, query) {
	const { fullCommit, ignoreUntracked } = query.settings;
	const [head, tags, name] = await Promise.all([
		git.head(),
		git.tags(),
		git.branch(),
		refuseShallow(git, query)
	]);
	const branch = tags.some((tag) => tag.name === name) ? `heads/${name}` : name;
	if (!head) return {
		tag: chooseTag([], query),
		distance: 0,
		dirty: true,
		branch,
		fullCommit: void 0
	};
	const tag = chooseTag(await contenders(git, query), query);
	return {
		tag,
		distance: await git.countSince(tag),
		commit: cut(fullCommit ? head.commit : head.shortCommit, query),
		fullCommit: head.commit,
		dirty: ignoreUntracked ? (await git.changedFiles()).length > 0 : !await git.hasEmptyStatus(),
		branch,
		timestamp: head.committedAt.date
	};
}
async function refuseShallow(git, { settings: { allowsShallow, table } }) {
	if (allowsShallow || !await git.isShallow()) return;
	throw new VcsError("The repository is shallow, which strict mode does not allow.", "Check it out with `fetch-depth: 0`.", table.origin("strict"));
}
async function contenders(git, query) {
	const { tagBranch = "HEAD" } = query.settings;
	const found = tagBranch === "HEAD" ? await decisiveTag(git, query) : ASK_GIT;
	if (found === ASK_GIT) return orderAllTags(git, tagBranch);
	return found ? [found] : [];
}
async function decisiveTag(git, { settings, pattern }) {
	const latest = () => firstInOrder(git, pattern, () => true);
	if (settings.selection === "latest") return latest();
	if (settings.selection === "highest") {
		const highest = undisputedHighest((await git.tags()).map((tag) => tag.name), pattern);
		return highest && await firstInOrder(git, pattern, (name) => name === highest) || ASK_GIT;
	}
	return await firstInOrder(git, pattern, (name) => pattern.matches(name)) ?? (settings.strict ? latest() : void 0);
}
const LONG_WALK = 1e3;
async function firstInOrder(git, pattern, wants) {
	const tags = await git.tags();
	const isWanted = (tag) => wants(tag.name);
	const found = await git.search((graph) => pattern.batch(() => {
		const byCommit = tagsByCommit(graph, tags);
		const tagged = graph.topologicalOrder().filter((commit) => byCommit.has(commit));
		const commit = tagged.find((each) => byCommit.get(each)?.some(isWanted));
		if (commit === void 0) return graph.isComplete || graph.size > LONG_WALK && !tags.some(isWanted) ? void 0 : READ_MORE;
		if (graph.hasSkew || graph.parentsOf(commit).length === 0 && commit !== tagged.at(-1)) return ASK_GIT;
		if (!graph.ancestry(commit)) return READ_MORE;
		return {
			names: (byCommit.get(commit) ?? []).filter(isWanted).map((tag) => tag.name),
			date: graph.dateOf(commit)
		};
	}));
	if (found === void 0 || found === ASK_GIT) return found;
	if (found.names.length === 1) return found.names[0];
	const names = new Set(found.names);
	return newestFirst((await git.detailedTags()).filter((tag) => names.has(tag.name)), found.date)[0]?.name;
}
async function orderAllTags(git, revision) {
	const [tags, reachable, log] = await Promise.all([
		git.detailedTags(),
		git.reachableTags(revision).then((names) => new Set(names)),
		git.query([
			"log",
			...[
				"--simplify-by-decoration",
				"--topo-order",
				"--decorate=full",
				"--decorate-refs=refs/tags/"
			],
			"--format=%H %ct",
			revision,
			"--"
		])
	]);
	const commits = linesOf(log).map((line) => line.split(" "));
	const groups = new Map(commits.map(([id, date]) => [id, {
		date: Number(date),
		tags: []
	}]));
	const unlisted = {
		date: 0,
		tags: []
	};
	for (const tag of tags) if (reachable.has(tag.name)) (groups.get(tag.commit) ?? unlisted).tags.push(tag);
	return [...groups.values(), unlisted].flatMap((group) => newestFirst(group.tags, group.date)).map((tag) => tag.name);
}
function newestFirst(tags, commitDate) {
	return tags.toSorted((a, b) => (b.createdAt || commitDate) - (a.createdAt || commitDate));
}
// src/sources/tools/dunamai/history/index.ts
async function describeHistory(query) {
	const { project, repositories } = query.context;
	const { vcs, table } = query.settings;
	const kinds = VCS_KINDS.filter((kind) => vcs === void 0 || kind === vcs);
	const archived = kinds.includes("git") && describeGitArchive(query) || kinds.includes("mercurial") && describeMercurialArchive(query);
	if (archived) return archived;
	const kind = kinds.find((each) => findRoot(project.folder, each));
	const git = kind === "git" ? repositories.git(project.folder) : void 0;
	if (git) return describeGit(git, query);
	const described = kind && kind !== "git" && await (await import("./sources-tools-dunamai-history-other-vcs.js")).describeOther(kind, query);
	if (described) return described;
	throw new NoVcsError(`The project is not in a ${vcs === void 0 ? "" : `${vcs} `}repository.`, "Check it out with its history (actions/checkout needs git installed for that), or set `fallback-version`.", table.origin("vcs"));
}
// src/sources/tools/dunamai/reading.ts
const NO_TAG = { base: "0.0.0" };
async function readHistory(context, settings, dialect) {
	const query = {
		context,
		settings,
		pattern: new TagPattern(settings.table)
	};
	const { table, fallbackVersion } = settings;
	try {
		return await readTags(query, dialect);
	} catch (error) {
		if (!(error instanceof NoVcsError || error instanceof VcsError || error instanceof NoTagError) || fallbackVersion === void 0 || !context.allowFallback) throw error;
		const message = `${error.message} So \`fallback-version\` stands in.`;
		context.explain(message);
		const origin = table.origin("fallback-version");
		return {
			version: await spell({
				base: fallbackVersion,
				distance: 0
			}, query, dialect),
			from: "`fallback-version`",
			origin,
			fallback: {
				message,
				remedy: error.remedy,
				...origin
			}
		};
	}
}
async function resolveVersion(query) {
	const { context } = query;
	const description = await describe(query);
	const { tag, distance, fullCommit, dirty = false, branch } = description;
	const state = {
		tag,
		distance,
		commit: fullCommit,
		dirty,
		branch
	};
	context.explain(`By dunamai's rules, ${SELECTIONS[query.settings.selection]}: ${describeState(state)}.`);
	const tagged = tag === void 0 ? NO_TAG : await partsOfTag(tag, query);
	const next = distance > 0 ? await nextParts(tagged, state, query) : void 0;
	if (next) context.explain(`There are commits since ${plain(tagged)}, so it is bumped to ${plain(next)}.`);
	return {
		version: {
			...description,
			...next ?? tagged,
			leadsUp: next !== void 0
		},
		state,
		baseVersion: plain(tagged),
		nextVersion: next && plain(next)
	};
}
const SELECTIONS = {
	nearest: "the nearest matching tag counts",
	latest: "only the latest tag counts",
	highest: "the highest matching tag counts"
};
async function readTags(query, dialect) {
	const { context, settings } = query;
	const { version, ...steps } = await resolveVersion(query);
	const spelled = await context.step("format", steps, () => spell(version, query, dialect));
	const fields = Object.entries(placeholders(version, settings.spelling));
	return {
		...steps,
		version: spelled,
		from: describeState(steps.state),
		origin: settings.table.origin(),
		fallback: steps.state.tag === void 0 ? noMatchingTag(query) : void 0,
		templateFields: Object.fromEntries(fields.map(([name, value]) => [name, String(value)]))
	};
}
function noMatchingTag({ pattern }) {
	return {
		message: `No tag in this history matches the pattern, so ${NO_TAG.base} stands in.`,
		remedy: `Tag a release, such as ${pattern.prefix}v1.0.0. For tags with no "v", set \`pattern = "default-unprefixed"\`.`,
		...pattern.origin
	};
}
async function describe(query) {
	const { context, settings } = query;
	const state = await context.step("describe", { folder: context.project.folder }, async () => {
		const description = await describeHistory(query);
		return {
			...description,
			commit: description.fullCommit,
			dirty: description.dirty ?? false,
			description
		};
	});
	if ("description" in state) return state.description;
	const commit = settings.fullCommit ? cut(state.commit, query) : state.commit?.slice(0, 7);
	return {
		...state,
		commit,
		fullCommit: state.commit
	};
}
async function partsOfTag(tag, { context, pattern }) {
	let own;
	const text = await context.step("tag-to-version", { tag }, () => {
		own = pattern.parse(tag);
		return own ? plain(own) : tag;
	});
	return own ?? partsOfText(text);
}
async function nextParts(tagged, state, query) {
	const { bumpIndex, table } = query.settings;
	let own;
	const text = await query.context.step("next-version", {
		version: plain(tagged),
		state
	}, () => {
		own = { parts: bumpIndex === void 0 ? void 0 : withOrigin(table.origin("bump"), () => bump(tagged, bumpIndex)) };
		return plain(own.parts ?? tagged);
	});
	return own ? own.parts : partsOfText(text);
}
function tryPartsOfText(text) {
	return new TagPattern(Table.at({}, { pattern: "default-unprefixed" })).parse(text);
}
function partsOfText(text) {
	const parts = tryPartsOfText(text);
	if (parts) return parts;
	throw new InvalidVersionError(`A plugin's step gave ${quote(text)}, which dunamai's rules cannot take apart.`, "Make it give release numbers with at most one stage, such as 1.2.3rc1.");
}
function plain(parts) {
	return trySerialize({
		...parts,
		distance: 0
	}) ?? `${parts.base}${parts.stage ?? ""}${parts.revision ?? ""}`;
}
async function spell(version, { context, settings }, dialect) {
	const { table, formatJinja, spelling } = settings;
	if (formatJinja === void 0) {
		const [key] = ["format", "style"].filter((each) => table.has(each));
		const text = withOrigin(key ? table.origin(key) : table.origin(), () => serialize(version, spelling));
		context.explain(`${key ? `The \`${key}\` setting` : "The PEP 440 style"} spells that ${quote(text)}.`);
		return text;
	}
	const { renderJinja } = await import("./sources-tools-dunamai-jinja.js");
	const text = withOrigin(table.origin("format-jinja"), () => {
		const rendered = renderJinja(formatJinja, version, {
			env: context.env,
			settings,
			dialect
		});
		return spelling.style ? checkStyle(rendered, spelling.style) : rendered;
	});
	context.explain(`The \`format-jinja\` template spells that ${quote(text)}.`);
	return text;
}
// src/sources/tools/dunamai/poetry.ts
const BYPASS$1 = "POETRY_DYNAMIC_VERSIONING_BYPASS";
const OVERRIDE = "POETRY_DYNAMIC_VERSIONING_OVERRIDE";
const poetryDynamicVersioning = {
	...commonMethods(settingsOf, fileVersion$1),
	async read(context) {
		const settings = settingsOf(context);
		return skippedPlaceholder(context.project) ?? overridden(context) ?? fileVersion$1(context, settings)?.reading ?? readHistory(context, settings, "poetry");
	},
	async generatedPaths(context) {
		return (await import("./sources-tools-dunamai-poetry-files.js")).lastingFiles(context.project, settingsOf(context).table);
	},
	async generate(context, reading) {
		return (await import("./sources-tools-dunamai-poetry-files.js")).generateFiles(context, settingsOf(context), reading);
	},
	pin({ project }, version) {
		const name = nameOf(project);
		return name === void 0 ? { [BYPASS$1]: version } : { [OVERRIDE]: `${name}=${version}` };
	}
};
function settingsOf({ project, options }) {
	const own = project.pyproject.table("tool", "poetry-dynamic-versioning");
	const bump = own.get("bump");
	if (isTable(bump) && !("enable" in bump && "index" in bump)) throw new ConfigurationError("poetry-dynamic-versioning needs both `enable` and `index` in this table.", "Add the missing key, or write `bump = true`.", own.origin("bump"));
	const settings = readSettings(own.overlaidWith(checkedOptions(options)));
	return {
		...settings,
		fallbackVersion: options.has("fallback-version") ? settings.fallbackVersion : void 0,
		allowsShallow: settings.allowsShallow || own.boolean("fix-shallow-repository") === true
	};
}
function nameOf(project) {
	return project.pyproject.table("tool", "poetry").string("name") ?? project.name;
}
function skippedPlaceholder({ pyproject, isDynamic, buildSystem }) {
	const poetry = pyproject.table("tool", "poetry");
	if (!buildSystem.table.exists) return void 0;
	const version = poetry.string("version");
	if (version === void 0) throw new ConfigurationError("poetry-dynamic-versioning needs a placeholder version in [tool.poetry].", "Add `version = \"0.0.0\"` there.", poetry.origin());
	if (poetry.has("name") || isDynamic) return void 0;
	const origin = poetry.origin("version");
	return {
		version,
		from: "the placeholder in [tool.poetry]",
		origin,
		fallback: {
			message: "poetry-dynamic-versioning skips a project whose version is not dynamic, so the placeholder is built.",
			remedy: "Add `dynamic = [\"version\"]` to [project].",
			...origin
		}
	};
}
function overridden({ project, env, explain }) {
	const own = (env[OVERRIDE]?.split(",").filter((pair) => pair.includes("=")) ?? []).find((pair) => pair.slice(0, pair.indexOf("=")).trim() === nameOf(project));
	const [variable, version] = own ? [OVERRIDE, own.slice(own.indexOf("=") + 1).trim()] : [BYPASS$1, env[BYPASS$1]];
	if (version === void 0) return void 0;
	explain(`${variable} gives the version, so history is not read.`);
	return {
		version,
		from: variable,
		origin: { setting: variable }
	};
}
function fileVersion$1({ project }, { table }) {
	const fromFile = table.table("from-file");
	return fromFile.has("source") ? readFromFile(project, fromFile, false) : void 0;
}
// src/sources/tools/dunamai/uv.ts
const BYPASS = "UV_DYNAMIC_VERSIONING_BYPASS";
const uvDynamicVersioning = {
	...commonMethods(projectSettings, fileVersion),
	read(context) {
		const settings = projectSettings(context);
		const version = context.env[BYPASS];
		if (!version) return read(context, settings);
		context.explain(`${BYPASS} is set, so history is not read.`);
		return {
			version,
			from: BYPASS,
			origin: { setting: BYPASS }
		};
	},
	pin: (_context, version) => ({ [BYPASS]: version })
};
const tags = {
	...commonMethods(workflowSettings, fileVersion),
	async read(context) {
		const { project, allowFallback } = context;
		try {
			return await read(context, workflowSettings(context));
		} catch (error) {
			const recorded = error instanceof NoVcsError && allowFallback ? readPkgInfo(project.files, project.resolve("PKG-INFO")) : void 0;
			if (!recorded) throw error;
			context.explain("There is no repository, but there is an sdist's PKG-INFO.");
			return {
				...recorded,
				from: "the sdist's PKG-INFO"
			};
		}
	}
};
async function read(context, settings) {
	return fileVersion(context, settings)?.reading ?? readHistory(context, settings, "uv");
}
function fileVersion({ project }, { table }) {
	const found = table.has("from-file") ? readFromFile(project, table.table("from-file"), true) : void 0;
	return found?.reading.version ? found : void 0;
}
function workflowSettings({ options }) {
	return readSettings(checkedOptions(options));
}
function projectSettings({ project, options }) {
	return readSettings(withHyphens(withHyphens(project.pyproject.table("tool")).table("uv-dynamic-versioning")).overlaidWith(checkedOptions(options)));
}
function withHyphens(table) {
	const spellings = new Map(table.keys().map((key) => [key.replaceAll("_", "-"), key]));
	const values = Object.fromEntries([...spellings].map(([key, written]) => [key, table.get(written)]));
	return new Table(table.exists ? values : void 0, (keys) => table.origin(...keys.map((key, depth) => depth === 0 ? spellings.get(key) ?? key : key)));
}
export { TagPattern, bump, bumpBase, chooseTag, compactTimestamp, cut, escapeBranch, poetryDynamicVersioning, readHistory, reinterpret, require_constants, require_debug, require_parse_options, require_re, require_semver, resolveVersion, serialize, spellPep440, spellPvp, spellSemver, tags, tryPartsOfText, uvDynamicVersioning };
