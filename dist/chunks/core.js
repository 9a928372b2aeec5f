import { __commonJSMin, __toESM } from "./rolldown-runtime.js";
import { accessSync, constants, existsSync, lstatSync, readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { spawn } from "node:child_process";
// src/errors.ts
var PyverError = class extends Error {
	remedy;
	setting;
	file;
	line;
	constructor(message, remedy, origin = {}) {
		super(message);
		this.remedy = remedy;
		this.setting = origin.setting;
		this.file = origin.file;
		this.line = origin.line;
	}
};
var ConfigurationError = class extends PyverError {
	name = "ConfigurationError";
	code = "configuration";
};
var UsageError = class extends ConfigurationError {
	name = "UsageError";
	code = "usage";
};
var DeclarationError = class extends ConfigurationError {
	name = "DeclarationError";
	code = "declaration";
};
var NoVcsError = class extends PyverError {
	name = "NoVcsError";
	code = "no-vcs";
};
var VcsError = class extends PyverError {
	name = "VcsError";
	code = "vcs";
};
var NoTagError = class extends PyverError {
	name = "NoTagError";
	code = "no-tag";
};
var InvalidTagError = class extends PyverError {
	name = "InvalidTagError";
	code = "invalid-tag";
};
var InvalidVersionError = class extends PyverError {
	name = "InvalidVersionError";
	code = "invalid-version";
};
var NotSdistError = class extends PyverError {
	name = "NotSdistError";
	code = "not-sdist";
};
var MethodError = class extends PyverError {
	name = "MethodError";
	code = "method";
};
var NeedsPythonError = class extends PyverError {
	name = "NeedsPythonError";
	code = "needs-python";
	constructor(message, origin = {}) {
		super(message, "Set `run-backend: fallback` to ask the project's backend, or name a file that holds the version in `version-file`.", origin);
	}
};
var LimitError = class extends PyverError {
	name = "LimitError";
	code = "limit";
};
var RemoteError = class extends PyverError {
	name = "RemoteError";
	code = "remote";
};
var WriteError = class extends PyverError {
	name = "WriteError";
	code = "write";
};
function settingError(message, remedy, origin) {
	return new (origin.file === void 0 ? UsageError : ConfigurationError)(message, remedy, origin);
}
function blame(origin, work) {
	const rethrow = (error) => {
		if (error instanceof PyverError && error.file === void 0 && error.setting === void 0) {
			error.setting = origin.setting;
			error.file = origin.file;
			error.line = origin.line;
		}
		throw error;
	};
	try {
		const result = work();
		return result instanceof Promise ? result.catch(rethrow) : result;
	} catch (error) {
		return rethrow(error);
	}
}
async function attempt(work) {
	try {
		return await work();
	} catch (error) {
		if (error instanceof PyverError) return error;
		throw error;
	}
}
function formatPlace({ file, line }) {
	if (file === void 0) return "";
	return line === void 0 ? file : `${file}:${line}`;
}
function formatProblem(problem) {
	return `${[
		formatPlace(problem),
		problem.setting,
		problem.message
	].filter(Boolean).join(": ")} ${problem.remedy}`;
}
function messageOf(thrown) {
	return thrown instanceof Error ? thrown.message : String(thrown);
}
function quote(value) {
	return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
// src/python/characters.ts
function isAscii(text) {
	return !/[\x80-\uffff]/.test(text);
}
function startsPair(text, position) {
	return (text.codePointAt(position) ?? 0) > 65535;
}
function characterCount(text) {
	let count = 0;
	for (let position = 0; position < text.length; position += startsPair(text, position) ? 2 : 1) count++;
	return count;
}
function firstCharacters(text, count) {
	if (count === void 0) return text;
	let end = 0;
	for (let taken = 0; taken < count && end < text.length; taken++) end += startsPair(text, end) ? 2 : 1;
	return text.slice(0, end);
}
// src/python/whitespace.ts
const WHITESPACE = "	\n\v\f\r \xA0            \u2028\u2029  　";
function lstrip(text, characters = WHITESPACE) {
	const unwanted = new Set(characters);
	let start = 0;
	for (const character of text) {
		if (!unwanted.has(character)) break;
		start += character.length;
	}
	return text.slice(start);
}
function rstrip(text, characters = WHITESPACE) {
	const unwanted = new Set(characters);
	let end = text.length;
	while (end > 0) {
		const width = startsPair(text, end - 2) ? 2 : 1;
		if (!unwanted.has(text.slice(end - width, end))) break;
		end -= width;
	}
	return text.slice(0, end);
}
function strip(text, characters = WHITESPACE) {
	return rstrip(lstrip(text, characters), characters);
}
// src/version/pep440.ts
const MAX_LENGTH = 4300;
const PHASES = new Map([
	["a", "a"],
	["alpha", "a"],
	["b", "b"],
	["beta", "b"],
	["c", "rc"],
	["rc", "rc"],
	["pre", "rc"],
	["preview", "rc"]
]);
const PLAIN = /^\d{1,99}(?:\.\d{1,99}){0,9}$/;
const GRAMMAR = new RegExp([
	String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
	String.raw`(?:[-_.]?(?<phase>${[...PHASES.keys()].join("|")})[-_.]?(?<pre>\d*))?`,
	String.raw`(?:-(?<barePost>\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
	String.raw`(?:[-_.]?dev[-_.]?(?<dev>\d*))?`,
	String.raw`(?:\+(?<local>[a-z\d]+(?:[-_.][a-z\d]+)*))?$`
].join(""), "i");
function phaseOf(label) {
	return PHASES.get(label);
}
function tryParseVersion(text) {
	if (PLAIN.test(text)) return {
		epoch: 0n,
		release: text.split(".").map(BigInt)
	};
	const trimmed = strip(text);
	const parts = trimmed.length > MAX_LENGTH ? void 0 : GRAMMAR.exec(trimmed)?.groups;
	if (parts?.release === void 0) return void 0;
	const phase = phaseOf(parts.phase?.toLowerCase() ?? "");
	return {
		epoch: numberOf(parts.epoch) ?? 0n,
		release: parts.release.split(".").map(BigInt),
		pre: phase && {
			phase,
			number: numberOf(parts.pre) ?? 0n
		},
		post: numberOf(parts.barePost ?? parts.post),
		dev: numberOf(parts.dev),
		local: parts.local && localSegments(parts.local.toLowerCase()).join(".")
	};
}
function parseVersion(text) {
	const version = tryParseVersion(text);
	if (version) return version;
	throw new InvalidVersionError(`${quote(text)} is not a valid PEP 440 version.`, "Write it like 1.2.3, 1.2.3rc1, 1.2.3.post1, 1.2.3.dev4 or 1.2.3+local.");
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
	return order(a.epoch, b.epoch) || compareReleases$1(a.release, b.release) || order(stage(a), stage(b)) || order(a.pre?.number ?? 0n, b.pre?.number ?? 0n) || order(a.post ?? -1n, b.post ?? -1n) || order(a.dev ?? 1e400, b.dev ?? 1e400) || compareLocals(a.local, b.local);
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
function compareReleases$1(a, b) {
	for (let i = 0; i < Math.max(a.length, b.length); i++) {
		const result = order(a[i] ?? 0n, b[i] ?? 0n);
		if (result !== 0) return result;
	}
	return 0;
}
function stage({ pre, post, dev }) {
	if (pre) return {
		a: 1,
		b: 2,
		rc: 3
	}[pre.phase];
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
// node_modules/semver/internal/debug.js
var require_debug = __commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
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
// node_modules/semver/functions/valid.js
var require_valid = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const valid = (version, options) => {
		const v = parse(version, options);
		return v ? v.version : null;
	};
	module.exports = valid;
}));
// src/version/spellings.ts
var import_valid = __toESM(require_valid(), 1);
const PHASE_NAMES = {
	a: "alpha",
	b: "beta",
	rc: "rc"
};
const MAX_SEMVER_LENGTH = 256;
const MAX_DOCKER_TAG_LENGTH = 128;
function toSemver(version) {
	const { epoch, release, pre, post, dev, local } = version;
	const core = [
		0,
		1,
		2
	].map((i) => Math.min(Number(release[i] ?? 0n), Number.MAX_SAFE_INTEGER));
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
	const spelled = `${core.join(".")}${joined("-", prerelease)}${joined("+", build)}`;
	return (0, import_valid.default)(spelled) ? spelled : shorten(spelled, MAX_SEMVER_LENGTH);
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
	let hash = 14695981039346656037n;
	for (const byte of Buffer.from(name)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 1099511628211n);
	const digest = `-${hash.toString(16)}`;
	return name.slice(0, limit - digest.length) + digest;
}
// src/project/manifests/spelling.ts
function sameVersion(written, version) {
	const [theirs, ours] = [tryParseVersion(written), tryParseVersion(version)];
	if (!ours) return written.trim() === version.trim();
	return theirs !== void 0 && compareVersions(theirs, ours) === 0 || written.trim() === toSemver(ours);
}
function inSemver(field) {
	return {
		...field,
		edit: (version, now) => field.edit(spellAsSemver(version, field.origin), now)
	};
}
function spellAsSemver(version, origin) {
	const { epoch, release, pre, post, dev, local } = blame(origin, () => parseVersion(version));
	if (epoch !== 0n || release.slice(3).some((number) => number !== 0n)) throw new WriteError(`This file takes a SemVer version, which cannot express ${quote(version)}.`, "Use at most three numbers and no epoch.", origin);
	const labels = [
		...pre ? [PHASE_NAMES[pre.phase], pre.number] : [],
		...post === void 0 ? [] : ["post", post],
		...dev === void 0 ? [] : ["dev", dev]
	];
	return `${[
		0,
		1,
		2
	].map((index) => release[index] ?? 0n).join(".")}${labels.length > 0 ? `-${labels.join(".")}` : ""}${local === void 0 ? "" : `+${local}`}`;
}
// src/checks/agreement.ts
function isSameVersion(a, b) {
	const [first, second] = [tryParseVersion(a), tryParseVersion(b)];
	return first && second ? compareVersions(first, second) === 0 : a === b;
}
function isBetweenReleases({ source, isIncrement }) {
	const { state } = source.reading;
	return !isIncrement && state !== void 0 && (state.tag === void 0 || state.distance > 0);
}
function lastTagVersion({ source, tagFormat }) {
	const tag = source.reading.state?.tag;
	if (tag === void 0) return void 0;
	return tagFormat.versionOf(tag) ?? tryParseVersion(source.rules?.versionOf(tag) ?? "");
}
function disagreement(facts, written, isUncommitted = false) {
	const { state, from } = facts.source.reading;
	const tagged = facts.isIncrement ? void 0 : lastTagVersion(facts);
	if (sameVersion(written, facts.version) || tagged && sameVersion(written, formatVersion(tagged))) return void 0;
	if (facts.isIncrement) return `but the new version is ${facts.version}`;
	if (!isBetweenReleases(facts) && !(isUncommitted && tagged)) return `but the version from ${from} is ${facts.version}`;
	const parsed = tryParseVersion(written);
	return tagged !== void 0 && (!parsed || compareVersions(parsed, tagged) < 0) ? `which is lower than the last tag, ${state?.tag}` : void 0;
}
// src/checks/declaration.ts
function declaration(facts) {
	return selfContradiction(facts) ?? contradictedStaticVersion(facts);
}
function selfContradiction({ project, build, isOverridden }) {
	const metadata = project.pyproject.table("project");
	if (metadata.has("version") && project.isDynamic) return {
		...metadata.origin("dynamic"),
		message: "The version is both declared in [project] and listed in `dynamic`.",
		remedy: "Remove one of the two; every backend refuses both."
	};
	if (!(metadata.exists && !metadata.has("version") && !project.isDynamic) || isOverridden || project.buildSystem.backend === "poetry") return void 0;
	return {
		...metadata.origin(),
		message: `The version comes from ${build.tool}, but [project] does not say that it is dynamic.`,
		remedy: "Add `dynamic = [\"version\"]` to [project]."
	};
}
function contradictedStaticVersion(facts) {
	const declared = facts.isOverridden && facts.build.tool === "static" ? facts.build.reading : void 0;
	const how = declared && disagreement(facts, declared.version);
	if (!declared || !how) return void 0;
	return {
		...declared.origin,
		message: `The project declares ${declared.version}, ${how}.`,
		remedy: "Change the declared version or the other one, so that a build gives the version that is released."
	};
}
function inactivePlugin({ inactiveTools }) {
	return inactiveTools.map((tool) => ({
		...tool.origin,
		message: `${tool.package} is configured, but [build-system] does not use it, so an isolated build runs without it.`,
		remedy: "Add it to [build-system] as its manual says, or remove its settings."
	}));
}
// src/checks/finding.ts
function toFinding(id, level, problem, annotate = level !== "blocker") {
	const { message, remedy, setting, file, line } = problem;
	return {
		id,
		level,
		message,
		remedy,
		setting,
		file,
		line,
		annotate
	};
}
function listSome(items, most = 10) {
	const rest = items.length > most ? ` and ${items.length - most} more` : "";
	return items.slice(0, most).join(", ") + rest;
}
// src/checks/readiness.ts
function localVersion({ parsed }) {
	if (parsed?.local === void 0) return void 0;
	return {
		message: `The version has a local part, +${parsed.local}, which public indexes refuse.`,
		remedy: `Build a clean, tagged commit, or set the tool to leave the local part out and give ${publicVersion(parsed)}.`
	};
}
function dirty({ repository }) {
	if (!repository || repository.changedFiles.length === 0) return void 0;
	return {
		message: `Tracked files differ from the commit: ${listSome(repository.changedFiles)}.`,
		remedy: "Commit or restore them, or keep the earlier step from changing them (`uv sync --locked`, for one)."
	};
}
function fallbackVersion(facts) {
	const { source, parsed, repository, isIncrement } = facts;
	const { fallback, state, origin } = source.reading;
	if (isIncrement) return void 0;
	if (!fallback) {
		const isZero = state?.tag === void 0 && parsed?.release.every((number) => number === 0n);
		const isLeftOver = !facts.isOverridden && facts.inactiveTools.some((tool) => tool.leavesPlaceholder);
		if (!isZero && !isLeftOver) return void 0;
		return {
			...origin,
			message: `${facts.version} is a placeholder.`,
			remedy: "Declare the real version."
		};
	}
	const nearMisses = (repository?.tags ?? []).map((tag) => tag.name).filter((name) => /\d\.\d/.test(name)).slice(-50).filter((name) => source.rules && source.rules.versionOf(name) === void 0).reverse();
	if (nearMisses.length === 0) return fallback;
	const { setting, file, line, message, remedy } = fallback;
	return {
		setting,
		file,
		line,
		remedy,
		message: `${message} These tags nearly matched: ${listSome(nearMisses, 5)}.`
	};
}
function shallowHistory({ missingHistory }) {
	if (missingHistory === void 0) return void 0;
	return {
		message: `The checkout is shallow, so the version may be wrong. ${missingHistory}`,
		remedy: "Set `fetch-depth: 0` on actions/checkout, or run `git fetch --unshallow --tags`."
	};
}
function pullRequest({ trigger, repository }) {
	if (!(/^refs\/(pull|heads\/gh-readonly-queue)\//.test(trigger.ref) || trigger.event === "merge_group" || trigger.event === "pull_request_target" && trigger.commit !== repository?.head)) return void 0;
	return {
		message: "This run is for a pull request or a merge queue.",
		remedy: "Publish after the merge."
	};
}
function alreadyPublished({ index, name, version }) {
	if (!index?.published) return void 0;
	return {
		message: `${index.url} already has ${name} ${version}${index.yanked ? ", yanked" : ""}.`,
		remedy: "Raise the version: an index never takes the same one twice."
	};
}
// node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
	let lines = string.slice(0, ptr).split(/\r?\n/);
	return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
	let lines = string.split(/\r?\n/);
	let codeblock = "";
	let numberLen = (Math.log10(line + 1) | 0) + 1;
	for (let i = line - 1; i <= line + 1; i++) {
		let l = lines[i - 1];
		if (!l) continue;
		codeblock += i.toString().padEnd(numberLen, " ");
		codeblock += ":  ";
		codeblock += l;
		codeblock += "\n";
		if (i === line) {
			codeblock += " ".repeat(numberLen + column + 2);
			codeblock += "^\n";
		}
	}
	return codeblock;
}
var TomlError = class TomlError extends Error {
	line;
	column;
	codeblock;
	constructor(message, options) {
		const [line, column] = getLineColFromPtr(options.toml, options.ptr);
		const codeblock = makeCodeBlock(options.toml, line, column);
		super(`Invalid TOML document: ${message}\n\n${codeblock}`, options);
		this.line = line;
		this.column = column;
		this.codeblock = codeblock;
	}
	static x(message, ctx, ptr) {
		throw new TomlError(message, {
			toml: ctx.s,
			ptr: ptr ?? ctx.p
		});
	}
};
// node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
	let startPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p++);
	let first = c;
	let isLiteral = c === 39;
	let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
	if (isMultiline) {
		if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10) ctx.p++;
		else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) ctx.p += 2;
	}
	let parsed = "";
	let sliceStart = ctx.p;
	let state = 0;
	for (; ctx.p < ctx.s.length; ctx.p++) {
		c = ctx.s.charCodeAt(ctx.p);
		if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) state = state && 3;
		else if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in strings", ctx);
		else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
			if (isMultiline) {
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
			}
			if (!state) {
				let s = ctx.s.slice(sliceStart, ctx.p);
				parsed = parsed ? parsed + s : s;
			}
			ctx.p += isMultiline ? 3 : 1;
			return parsed;
		} else if (!state) {
			if (!isLiteral && c === 92) {
				parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
				state = 1;
			}
		} else if (state === 1) {
			if (c === 120 || c === 117 || c === 85) {
				let errPtr = ctx.p++ - 1;
				let value = 0;
				let len = c === 120 ? 2 : c === 117 ? 4 : 8;
				for (let j = 0; j < len; j++, ctx.p++) {
					let hex = ctx.s.charCodeAt(ctx.p);
					let digit = hex >= 48 && hex <= 57 ? hex - 48 : hex >= 65 && hex <= 70 ? hex - 65 + 10 : hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1;
					if (digit < 0) TomlError.x("invalid non-hex character in unicode escape", ctx);
					value = value << 4 | digit;
				}
				if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) TomlError.x("invalid unicode escape", ctx, errPtr);
				parsed += String.fromCodePoint(value);
				sliceStart = ctx.p--;
				state = 0;
			} else if (isMultiline && (c === 32 || c === 9)) state = 2;
			else {
				if (c === 98) parsed += "\b";
				else if (c === 116) parsed += "	";
				else if (c === 110) parsed += "\n";
				else if (c === 102) parsed += "\f";
				else if (c === 114) parsed += "\r";
				else if (c === 101) parsed += "\x1B";
				else if (c === 34) parsed += "\"";
				else if (c === 92) parsed += "\\";
				else TomlError.x("unrecognised escape sequence", ctx);
				sliceStart = ctx.p + 1;
				state = 0;
			}
		} else if (c !== 32 && c !== 9) {
			if (state === 2) TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
			state = !isLiteral && c === 92 ? 1 : 0;
			sliceStart = ctx.p;
		}
	}
	TomlError.x("unfinished string", ctx, startPtr);
}
// node_modules/smol-toml/dist/date.js
let DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class TomlDate extends Date {
	#hasDate = false;
	#hasTime = false;
	#offset = null;
	constructor(date, fasttype, unsafeDelim) {
		let hasDate = true;
		let hasTime = true;
		let offset = "Z";
		let c;
		if (typeof date === "string") {
			if (fasttype) prep: {
				if (fasttype < 3) {
					if (+date.slice(11, 13) > 23) {
						date = "";
						break prep;
					}
					if (fasttype === 2) {
						offset = null;
						date += "Z";
					} else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) offset = date.slice(date.length - 6);
					if (unsafeDelim) date = date.slice(0, 10) + "T" + date.slice(11);
				} else if (fasttype === 4) date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
				hasDate = fasttype !== 4;
				hasTime = fasttype !== 3;
			}
			else {
				let match = date.match(DATE_TIME_RE);
				if (match) {
					if (!match[1]) {
						hasDate = false;
						date = `0000-01-01T${date}`;
					}
					hasTime = !!match[2];
					hasTime && date[10] === " " && (date = date.replace(" ", "T"));
					if (match[2] && +match[2] > 23) date = "";
					else {
						offset = match[3] || null;
						if (!offset && hasTime) date += "Z";
					}
				} else date = "";
			}
		}
		super(date);
		if (!isNaN(this.getTime())) {
			this.#hasDate = hasDate;
			this.#hasTime = hasTime;
			this.#offset = offset;
		}
	}
	isDateTime() {
		return this.#hasDate && this.#hasTime;
	}
	isLocal() {
		return !this.#hasDate || !this.#hasTime || !this.#offset;
	}
	isDate() {
		return this.#hasDate && !this.#hasTime;
	}
	isTime() {
		return this.#hasTime && !this.#hasDate;
	}
	isValid() {
		return this.#hasDate || this.#hasTime;
	}
	toISOString() {
		let iso = super.toISOString();
		if (this.isDate()) return iso.slice(0, 10);
		if (this.isTime()) return iso.slice(11, 23);
		if (this.#offset === null) return iso.slice(0, -1);
		if (this.#offset === "Z" || this.#offset === "z") return iso;
		let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
		offset = this.#offset[0] === "-" ? offset : -offset;
		return new Date(this.getTime() - offset * 6e4).toISOString().slice(0, -1) + this.#offset;
	}
	static wrapAsOffsetDateTime(jsDate, offset = "Z") {
		let date = new TomlDate(jsDate);
		date.#offset = offset;
		return date;
	}
	static wrapAsLocalDateTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#offset = null;
		return date;
	}
	static wrapAsLocalDate(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasTime = false;
		date.#offset = null;
		return date;
	}
	static wrapAsLocalTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasDate = false;
		date.#offset = null;
		return date;
	}
};
// node_modules/smol-toml/dist/extract.js
function isDigit(char, base = 10) {
	return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
	return char === 32 || char === 9 || char === 10 || char === 13 || delim && (char === delim || char === 44) || char === 35;
}
function extractValue(ctx, end) {
	let errPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p);
	if (c === 91 || c === 123) {
		ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
		let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
		ctx.d++;
		return value;
	}
	if (c === 34 || c === 39) return parseString(ctx);
	if (c === 116) {
		if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, true;
	}
	if (c === 102) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, false;
	}
	if (c === 43 || c === 45) return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
	if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) return parseDate(ctx, c, end);
	if (ctx.s.charCodeAt(ctx.p + 2) === 58) return parseTime(ctx, c, end);
	return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
	let c = startChr;
	let state = 0;
	let hasUnderscores = false;
	if (c === 105) {
		if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, (sign || 1) / 0;
	}
	if (c === 110) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, NaN;
	}
	if (c === 48) {
		if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr)) return ctx.bi === true ? 0n : 0;
		if (!sign) {
			if (c === 120) return parseIntegerBaseN(ctx, startPtr, 16, endChr);
			else if (c === 98) return parseIntegerBaseN(ctx, startPtr, 2, endChr);
			else if (c === 111) return parseIntegerBaseN(ctx, startPtr, 8, endChr);
		}
		if (c === 46) state = 2;
		else if (c === 101 || c === 69) state = 4;
		else TomlError.x("illegal leading zero", ctx, startPtr);
	} else if (!isDigit(c)) TomlError.x("invalid value", ctx, startPtr);
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
		if (!state) state = 1;
		if (c === 95) {
			if (!(state & 1)) TomlError.x("illegal underscore", ctx);
			state += 11;
			hasUnderscores = true;
		} else if (state === 1 && c === 46) state = 2;
		else if ((state === 1 || state === 3) && (c === 101 || c === 69)) state = 4;
		else if (state === 4 && (c === 43 || c === 45)) state = 6;
		else if (!isDigit(c)) TomlError.x(`illegal character in numeric literal`, ctx);
		else if (state > 9) state -= 11;
		else if (!(state & 1)) state++;
	}
	if (!state) {
		let val = (startChr - 48) * (sign || 1);
		return ctx.bi === true ? BigInt(val) : val;
	}
	if (!(state & 1)) TomlError.x("unfinished numeric value", ctx, startPtr);
	let str = ctx.s.slice(startPtr, ctx.p);
	if (hasUnderscores) str = str.replaceAll("_", "");
	return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
	let c, underscore = 1;
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) if (c === 95) {
		if (underscore & 1) TomlError.x("illegal underscore", ctx);
		underscore = 3;
	} else if (!isDigit(c, base)) TomlError.x(`illegal character in numeric literal`, ctx);
	else if (underscore & 1) underscore--;
	if (underscore & 1) TomlError.x("unfinished numeric value", ctx);
	let str = ctx.s.slice(startPtr + 2, ctx.p);
	if (underscore) str = str.replaceAll("_", "");
	return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
	if (ctx.bi !== true) int: {
		let val = parseInt(str, base);
		if (!Number.isSafeInteger(val)) {
			if (ctx.bi) break int;
			TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
		}
		return val;
	}
	return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
	let startPtr = ctx.p++, unsafeSeparator;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++)) || !isDigit(ctx.s.charCodeAt(ctx.p++))) return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
	ctx.p += 5;
	if (!isDigit(ctx.s.charCodeAt(ctx.p++))) TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
	if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 3, false, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) !== 58) TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	if (c = ctx.s.charCodeAt(ctx.p)) {
		if (c === 90 || c === 122) return readDate(ctx, ctx.s.slice(startPtr, ++ctx.p), 1, unsafeSeparator, startPtr, "[+00:00]");
		if (c === 43 || c === 45) return readDate(ctx, ctx.s.slice(startPtr, ctx.p += 6), 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
	}
	return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
	let start = ctx.p;
	if (!isDigit(c) || !isDigit(ctx.s.charCodeAt(++ctx.p))) return parseNumber(ctx, --ctx.p, c, 0, endChr);
	if (ctx.s.charCodeAt(ctx.p += 4) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit(ctx.s.charCodeAt(++ctx.p)));
	return readDate(ctx, ctx.s.slice(start, ctx.p), 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
	if (ctx.ld) {
		let date = new TomlDate(str, type, unsafeDelim);
		if (!date.isValid()) TomlError.x("invalid date", ctx, errPtr);
		return date;
	}
	try {
		if (temporalSuffix) str += temporalSuffix;
		switch (type) {
			case 1: return Temporal.ZonedDateTime.from(str);
			case 2: return Temporal.PlainDateTime.from(str);
			case 3: return Temporal.PlainDate.from(str);
			case 4: return Temporal.PlainTime.from(str);
		}
	} catch (e) {
		TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
	}
}
// node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
	for (; ctx.p < ctx.s.length; ctx.p++) {
		let c = ctx.s.charCodeAt(ctx.p);
		if (c === 10) break;
		if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
			ctx.p++;
			break;
		}
		if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in comments", ctx);
	}
}
function skipVoid(ctx, banNewLines, banComments) {
	let c;
	while (ctx.p < ctx.s.length) {
		while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10))) ctx.p++;
		if (banComments || c !== 35) break;
		skipComment(ctx);
	}
}
// node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
	let startPtr;
	let state = 0;
	let parsed = [];
	let sliceStart;
	let c = ctx.s.charCodeAt(startPtr = ctx.p);
	do
		if (c === end) {
			if (!state) TomlError.x("unexpected end of key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			return ctx.p++, parsed;
		} else if (c === 46) {
			if (!state) TomlError.x("illegal empty bare key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			state = 0;
		} else if (!state && (c === 34 || c === 39)) {
			if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2)) TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
			parsed.push(parseString(ctx));
			state = 2;
			ctx.p--;
		} else if (c === 32 || c === 9) {
			if (state === 1) {
				parsed.push(ctx.s.slice(sliceStart, ctx.p));
				state = 2;
			}
		} else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) TomlError.x("illegal character in key", ctx);
		else if (!state) {
			state = 1;
			sliceStart = ctx.p;
		}
	while (c = ctx.s.charCodeAt(++ctx.p));
	TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
	let startPtr = ctx.p++;
	let res = Object.create(null);
	let seen = new Set();
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
			ctx.p++;
			return res;
		}
		let k;
		let t = res;
		let hasOwn = false;
		let errPtr = ctx.p;
		let key = parseKey(ctx);
		for (let i = 0; i < key.length; i++) {
			if (i) t = hasOwn ? t[k] : t[k] = Object.create(null);
			k = key[i];
			if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) {
				t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
				break;
			}
			if (!hasOwn && unsafe) Object.defineProperty(t, k, {
				enumerable: true,
				configurable: true,
				writable: true
			});
		}
		if (hasOwn) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
		skipVoid(ctx, true, true);
		let value = extractValue(ctx, 125);
		if (t && typeof (t[k] = value) === "object") seen.add(value);
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
	let startPtr = ctx.p++;
	let res = [];
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
			ctx.p++;
			return res;
		}
		res.push(extractValue(ctx, 93));
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished array", ctx, startPtr);
}
// node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
	let t = table;
	let m = meta;
	let k;
	let hasOwn = false;
	let state;
	for (let i = 0; i < key.length; i++) {
		if (i) {
			t = hasOwn ? t[k] : t[k] = Object.create(null);
			m = (state = m[k]).c;
			if (type === 0 && (state.t === 1 || state.t === 2)) return null;
			if (state.t === 2) {
				let l = t.length - 1;
				t = t[l];
				m = m[l].c;
			}
		}
		k = key[i];
		if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) return null;
		if (!hasOwn) {
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) return false;
			if (unsafe) {
				Object.defineProperty(t, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
				Object.defineProperty(m, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
			}
			m[k] = {
				t: i < key.length - 1 && type === 2 ? 3 : type,
				d: false,
				i: 0,
				c: Object.create(null)
			};
		}
	}
	state = m[k];
	if (state.t !== type && !(type === 1 && state.t === 3)) return null;
	if (type === 2) {
		if (!state.d) {
			state.d = true;
			t[k] = [];
		}
		t[k].push(t = Object.create(null));
		state.c[state.i++] = state = {
			t: 1,
			d: false,
			i: 0,
			c: Object.create(null)
		};
	}
	if (state.d) return null;
	state.d = true;
	if (type === 1) t = hasOwn ? t[k] : t[k] = Object.create(null);
	else if (type === 0 && hasOwn) return null;
	return [
		k,
		t,
		state.c
	];
}
function validateTablePeek(ctx, peek, ptr) {
	if (peek === null || ctx.uk === 2) TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse(toml, options = {}) {
	let ctx = {
		s: toml,
		p: 0,
		d: options.maxDepth ?? 1e3,
		bi: options.integersAsBigInt ?? false,
		ld: options.useLegacyDate ?? true,
		uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
	};
	let res = Object.create(null);
	let meta = Object.create(null);
	let tmp;
	let skipping = false;
	let tbl = res;
	let m = meta;
	if (toml.charCodeAt(0) === 65279) ctx.p++;
	skipVoid(ctx);
	while (ctx.p < toml.length) {
		if (toml.charCodeAt(ctx.p) === 91) {
			let isTableArray = toml.charCodeAt(++ctx.p) === 91;
			tmp = ctx.p += +isTableArray;
			skipping = false;
			let k = parseKey(ctx, 93);
			if (isTableArray) {
				if (toml.charCodeAt(ctx.p) !== 93) TomlError.x("expected end of table array declaration", ctx);
				ctx.p++;
			}
			let p = peekTable(ctx, k, res, meta, isTableArray ? 2 : 1);
			if (!p) {
				validateTablePeek(ctx, p, tmp);
				skipping = true;
			} else {
				m = p[2];
				tbl = p[1];
			}
		} else {
			tmp = ctx.p;
			let p = peekTable(ctx, parseKey(ctx), tbl, m, 0);
			if (!p && !skipping) validateTablePeek(ctx, p, tmp);
			skipVoid(ctx, true, true);
			let v = extractValue(ctx, void 0);
			if (p && !skipping) p[1][p[0]] = v;
		}
		skipVoid(ctx, true);
		if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
		skipVoid(ctx);
	}
	return res;
}
"".isWellFormed;
// src/project/suggest.ts
var import_fastest_levenshtein = __commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}))();
const fold = (name) => name.slice(0, 100).toLowerCase().replaceAll("_", "-");
const lettersOf = (name) => [...name].sort().join("");
function nearest(given, known) {
	const typed = fold(given);
	const editsTo = (name) => Math.min((0, import_fastest_levenshtein.distance)(typed, name), lettersOf(typed) === lettersOf(name) ? 1 : Number.POSITIVE_INFINITY);
	const [best] = known.map((name) => ({
		name,
		edits: editsTo(fold(name))
	})).filter(({ name, edits }) => edits <= Math.max(1, Math.min(3, Math.floor(name.length / 3)))).sort((a, b) => a.edits - b.edits);
	return best?.name;
}
function suggest(given, known) {
	const likely = nearest(given, known);
	return `${likely === void 0 ? "" : `Did you mean "${likely}"? `}Use one of: ${known.join(", ")}.`;
}
// src/project/table.ts
function isTable(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
var Table = class Table {
	values;
	exists;
	#locate;
	constructor(values, locate) {
		this.values = values ?? {};
		this.exists = values !== void 0;
		this.#locate = locate;
	}
	static at(origin, values) {
		return new Table(values, (keys) => ({
			...origin,
			setting: [origin.setting, ...keys].filter(Boolean).join(".") || void 0
		}));
	}
	overlaidWith(other) {
		if (!other.exists) return this;
		return new Table({
			...this.values,
			...other.values
		}, (keys) => {
			return ((keys[0] === void 0 ? !this.exists : other.has(keys[0])) ? other : this).origin(...keys);
		});
	}
	pick(keys) {
		const kept = Object.entries(this.values).filter(([key]) => keys.includes(key));
		return new Table(kept.length > 0 ? Object.fromEntries(kept) : void 0, this.#locate);
	}
	origin(...keys) {
		return this.#locate(keys);
	}
	keys() {
		return Object.keys(this.values);
	}
	has(key) {
		return this.get(key) !== void 0;
	}
	get(key) {
		return Object.hasOwn(this.values, key) ? this.values[key] : void 0;
	}
	string(key) {
		return this.#typed(key, "a string", (value) => typeof value === "string");
	}
	requiredString(key) {
		const value = this.string(key);
		if (value !== void 0) return value;
		throw new ConfigurationError(`The key "${key}" is missing.`, "Add it.", this.origin());
	}
	boolean(key) {
		return this.#typed(key, "true or false", (value) => typeof value === "boolean");
	}
	integer(key) {
		return this.#typed(key, "a whole number", (value) => Number.isInteger(value));
	}
	strings(key) {
		const isStrings = (value) => Array.isArray(value) && value.every((item) => typeof item === "string");
		return this.#typed(key, "a list of strings", isStrings);
	}
	choice(key, choices) {
		const value = this.string(key);
		const chosen = choices.find((choice) => choice === value);
		if (value === void 0 || chosen !== void 0) return chosen;
		throw new ConfigurationError(`${quote(value)} is not a known value.`, suggest(value, choices), this.origin(key));
	}
	table(key, ...deeper) {
		const nested = new Table(this.#typed(key, "a table", isTable), (keys) => this.origin(key, ...keys));
		return deeper.reduce((table, next) => table.table(next), nested);
	}
	tables(key) {
		const isTables = (value) => Array.isArray(value) && value.every(isTable);
		return (this.#typed(key, "a list of tables", isTables) ?? []).map((values, index) => new Table(values, (keys) => this.origin(key, String(index), ...keys)));
	}
	allowOnly(known) {
		const unknown = this.keys().find((key) => !known.includes(key));
		if (unknown === void 0) return;
		throw new ConfigurationError(`${quote(unknown)} is not a known key.`, suggest(unknown, known), this.origin(unknown));
	}
	wrongType(key, expected) {
		return new ConfigurationError(`Expected ${expected}, found ${describeValue(this.get(key))}.`, `Set it to ${expected}.`, this.origin(key));
	}
	#typed(key, expected, accepts) {
		const value = this.get(key);
		if (value === void 0 || accepts(value)) return value;
		throw this.wrongType(key, expected);
	}
};
function describeValue(value) {
	if (typeof value === "string") return `the string ${quote(value)}`;
	if (Array.isArray(value)) return "a list";
	if (value instanceof Date) return "a date";
	return isTable(value) ? "a table" : String(value);
}
// src/project/text.ts
const BOM = "﻿";
function decodeText(bytes, path, name) {
	const encoding = detectEncoding(bytes);
	const text = encoding && decode(bytes, encoding);
	if (encoding === void 0 || text === void 0 || text.includes("\0")) throw new ConfigurationError("The file is binary, or in an encoding such as UTF-32.", "Save it as UTF-8.", { file: name });
	const bom = text.startsWith(BOM);
	return {
		path,
		name,
		text: bom ? text.slice(1) : text,
		encoding,
		bom
	};
}
function detectEncoding(bytes) {
	const [first, second] = bytes;
	let wide;
	if (first === 255 && second === 254 || first !== 0 && second === 0) wide = "utf-16le";
	if (first === 254 && second === 255 || first === 0 && second !== 0) wide = "utf-16be";
	if (wide) return bytes.length % 2 === 0 ? wide : void 0;
	return Buffer.from(bytes.toString("utf8")).equals(bytes) ? "utf-8" : "latin-1";
}
function decode(bytes, encoding) {
	if (encoding === "utf-16be") return Buffer.from(bytes).swap16().toString("utf16le");
	return bytes.toString(encoding === "latin-1" ? "latin1" : encoding);
}
function rewrite(file, text) {
	const marked = file.bom ? BOM + text : text;
	if (file.encoding === "latin-1" && /[\u0100-\uffff]/.test(marked)) throw new WriteError("The new text does not fit the file's encoding.", "Save the file as UTF-8.", { file: file.name });
	const bytes = file.encoding === "utf-16be" ? Buffer.from(marked, "utf16le").swap16() : Buffer.from(marked, file.encoding === "latin-1" ? "latin1" : file.encoding);
	return {
		path: file.path,
		bytes
	};
}
function splice(file, { start, end }, replacement) {
	return rewrite(file, file.text.slice(0, start) + replacement + file.text.slice(end));
}
function originAt(file, offset) {
	return {
		file: file.name,
		line: file.text.slice(0, offset).split(/\r\n?|\n/).length
	};
}
function unlikePlainUtf8(file) {
	if (file.encoding === "latin-1") return "is not valid UTF-8";
	if (file.encoding !== "utf-8") return "is saved as UTF-16";
	return file.bom ? "starts with a byte-order mark" : void 0;
}
// src/project/toml-positions.ts
const BLANK = /[ \t\r\n]+|#[^\n]*/y;
const BARE_KEY = /[^\s.=\]"']+/y;
const SCALAR = /[^,\]}#\r\n]+/y;
function tomlPositions(text) {
	const root = new Scanner(text).document();
	const walk = (keys) => {
		let node = root;
		return keys.map((key) => node = node?.children.get(key));
	};
	return {
		nearestKey: (keys) => walk(keys).findLast(Boolean)?.offset,
		stringSpan: (keys) => walk(keys).at(-1)?.span
	};
}
var Scanner = class {
	#text;
	#at = 0;
	constructor(text) {
		this.#text = text;
	}
	document() {
		const root = {
			offset: 0,
			children: new Map()
		};
		let table = root;
		while (this.#peek() !== void 0) if (this.#peek() === "[") table = this.#header(root);
		else this.#pair(table);
		return root;
	}
	#header(root) {
		const brackets = this.#text.startsWith("[[", this.#at) ? 2 : 1;
		this.#at += brackets;
		const table = this.#dottedKey(root);
		if (brackets === 2) table.latest = this.#child(table, String(table.children.size));
		this.#at += brackets;
		return table.latest ?? table;
	}
	#pair(table) {
		const node = this.#dottedKey(table);
		this.#at += 1;
		this.#value(node);
	}
	#dottedKey(table) {
		let node = table;
		for (;;) {
			const quoted = /["']/.test(this.#peek() ?? "");
			const start = this.#at;
			if (quoted) this.#string();
			else this.#skip(BARE_KEY);
			const written = this.#text.slice(start, this.#at);
			node = this.#child(node.latest ?? node, quoted ? String(parse(`key = ${written}`).key) : written);
			if (this.#peek() !== ".") return node;
			this.#at++;
		}
	}
	#value(node) {
		const opening = this.#peek();
		if (opening === "\"" || opening === "'") node.span = this.#string();
		else if (opening === "{") this.#items("}", () => this.#pair(node));
		else if (opening === "[") this.#items("]", () => this.#value(this.#child(node, String(node.children.size))));
		else this.#skip(SCALAR);
	}
	#items(closing, item) {
		this.#at++;
		while ((this.#peek() ?? closing) !== closing) if (this.#peek() === ",") this.#at++;
		else item();
		this.#at++;
	}
	#string() {
		const mark = this.#text.charAt(this.#at);
		const fence = this.#text.startsWith(mark.repeat(3), this.#at) ? mark.repeat(3) : mark;
		const start = this.#at + fence.length;
		let end = start;
		const closes = () => this.#text.startsWith(fence, end) && (fence === mark || this.#text[end + 3] !== mark);
		while (end < this.#text.length && !closes()) end += mark === "\"" && this.#text[end] === "\\" ? 2 : 1;
		this.#at = end + fence.length;
		return {
			start,
			end
		};
	}
	#child(parent, key) {
		const node = parent.children.get(key) ?? {
			offset: this.#at,
			children: new Map()
		};
		parent.children.set(key, node);
		return node;
	}
	#peek() {
		while (this.#skip(BLANK));
		return this.#text[this.#at];
	}
	#skip(pattern) {
		pattern.lastIndex = this.#at;
		const found = pattern.test(this.#text);
		if (found) this.#at = pattern.lastIndex;
		return found;
	}
};
// src/project/toml.ts
const MAX_DEPTH = 100;
function parseTomlValues(text, origin, Failure = ConfigurationError) {
	try {
		return parse(text, {
			maxDepth: MAX_DEPTH,
			integersAsBigInt: "asNeeded"
		});
	} catch (error) {
		if (!(error instanceof TomlError)) throw error;
		const cause = (error.message.split("\n")[0] ?? "").replace(/^Invalid TOML document: /, "");
		const remedy = syntaxRemedy(text, error.line);
		throw new Failure(`Not valid TOML: ${cause} (${origin.file === void 0 ? `line ${error.line}, column ${error.column}` : `column ${error.column}`}).`, remedy, {
			line: error.line,
			...origin
		});
	}
}
function syntaxRemedy(text, line) {
	if (/\r(?!\n)/.test(text)) return "Save it with LF or CRLF line ends.";
	const [odd] = /[^\S \t\r]|[\u200b-\u200d\u2018-\u201f]/.exec(text.split("\n")[line - 1] ?? "") ?? [];
	if (odd === void 0) return "Correct the syntax there.";
	return `The line has U+${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}, an invisible character or curly quote: type a plain one.`;
}
function parseToml(file) {
	const values = parseTomlValues(file.text, { file: file.name });
	let scanned;
	const positions = () => scanned ??= tomlPositions(file.text);
	const locate = (keys) => {
		const offset = positions().nearestKey(keys);
		return {
			...offset === void 0 ? { file: file.name } : originAt(file, offset),
			setting: keys.join(".") || void 0
		};
	};
	return {
		file,
		root: new Table(values, locate),
		stringSpan: (...keys) => positions().stringSpan(keys)
	};
}
// src/project/hatch-config.ts
function hatchConfig(project) {
	const table = project.pyproject.table("tool", "hatch");
	const file = project.files.tryRead(project.resolve("hatch.toml"));
	return file ? table.overlaidWith(parseToml(file).root) : table;
}
// src/project/build-system.ts
const BACKENDS = {
	"scikit-build-core": {
		modules: ["scikit_build_core"],
		packages: ["scikit-build-core"]
	},
	"meson-python": {
		modules: ["mesonpy"],
		packages: ["meson-python"]
	},
	maturin: {
		modules: ["maturin", "gitversioned"],
		packages: ["maturin"]
	},
	hatchling: {
		modules: ["hatchling"],
		packages: ["hatchling"]
	},
	pdm: {
		modules: ["pdm"],
		packages: ["pdm-backend"]
	},
	poetry: {
		modules: ["poetry", "poetry_dynamic_versioning"],
		packages: ["poetry-core", "poetry"]
	},
	flit: {
		modules: [
			"flit_core",
			"flit",
			"flit_scm"
		],
		packages: ["flit-core"]
	},
	uv: {
		modules: ["uv_build"],
		packages: ["uv-build"]
	},
	setuptools: {
		modules: ["setuptools"],
		packages: ["setuptools"]
	}
};
const OLDEST_PYTHON_MINOR = 8;
const PYTHON_MARKER = /^python_version *([<>]=?|[=!]=) *["'](\d)(?:\.(\d+))?["']$/;
function normalizeName(name) {
	return name.replace(/[-_.]+/g, "-").toLowerCase();
}
function readBuildSystem(table) {
	const requirements = parseRequirements(table.strings("requires") ?? []);
	const requirement = (name) => requirements.find((each) => each.name === name);
	const module = table.string("build-backend");
	const isInTree = (table.strings("backend-path") ?? []).length > 0;
	const families = Object.keys(BACKENDS);
	const topLevel = (module ?? "setuptools").split(/[.:]/)[0];
	const named = module?.startsWith("scikit_build_core.setuptools") ? "setuptools" : families.find((family) => BACKENDS[family].modules.some((name) => name === topLevel));
	const wrapped = isInTree ? families.find((family) => BACKENDS[family].packages.some(requirement)) : void 0;
	const wrappedModules = wrapped && !named ? BACKENDS[wrapped].modules : void 0;
	return {
		table,
		backend: named ?? wrapped ?? "unknown",
		module,
		isInTree,
		wrappedModules,
		requirement
	};
}
function parseRequirements(texts) {
	return texts.filter((text) => markerHolds(text) !== false).map(parseRequirement);
}
function markerHolds(text) {
	const start = text.indexOf(";");
	if (start < 0) return true;
	const [, operator = "", major, minor = "0"] = PYTHON_MARKER.exec(text.slice(start + 1).trim()) ?? [];
	const oldestUnsettled = operator === "<" || operator === ">=" ? 9 : OLDEST_PYTHON_MINOR;
	return major === "2" || major === "3" && Number(minor) < oldestUnsettled ? /^[>!]/.test(operator) : void 0;
}
function parseRequirement(text) {
	const [, name = "", extras = "", specifier = ""] = /^\s*([\w.-]*)\s*(?:\[([^\]]*)\])?([^;@]*)/.exec(text) ?? [];
	return {
		name: normalizeName(name),
		extras: extras.split(",").flatMap((extra) => extra.trim() ? [normalizeName(extra.trim())] : []),
		specifier: specifier.replace(/[\s()]/g, ""),
		isConditional: markerHolds(text) === void 0
	};
}
// src/sources/shared/python/words.ts
const STRING_OR_COMMENT = /("""|''').*?(?:\1|$)|"(?:\\.|[^"\\\n]+){0,1000}"?|'(?:\\.|[^'\\\n]+){0,1000}'?|#[^\n]*/gs;
const STARTS_DOCSTRING = /(?:^|\n|:\r?\n[ \t]*)$/;
const MAX_INDENT = 40;
function withoutProse(text) {
	return text.replace(STRING_OR_COMMENT, (found, tripleQuote, at) => {
		return tripleQuote && STARTS_DOCSTRING.test(text.slice(Math.max(0, at - MAX_INDENT), at)) || found.startsWith("#") ? " ".repeat(found.length) : found;
	});
}
// src/sources/shared/backends/requirements.ts
const BRING_SETUPTOOLS_SCM = ["hatch-vcs", "flit-scm"];
const CFG_OPTION = /^setup[_-]requires[ \t]*[=:](.*(?:\r?\n(?:[ \t#;].*)?(?=\r?\n|$)){0,1000})/im;
const LITERAL_KEYWORD = /\bsetup_requires\s*=\s*\[((?:\s|,|"[^"\n]*"|'[^'\n]*'){0,1000})\]\s*[,)]/;
const STRING = /""".*?(?:"""|$)|"[^"\n]*"?|'[^'\n]*'?/gs;
function isRequired(project, name) {
	const { requirement, backend } = project.buildSystem;
	if (requirement(name) || name === "setuptools-scm" && BRING_SETUPTOOLS_SCM.some(requirement)) return true;
	if (backend !== "setuptools") return false;
	return Object.entries({
		"setup.cfg": inSetupCfg,
		"setup.py": inSetupPy
	}).some(([file, listedIn]) => {
		const text = project.files.tryRead(project.resolve(file))?.text ?? "";
		return normalizeName(text).includes(name) && parseRequirements(listedIn(text)).some((each) => each.name === name);
	});
}
function inSetupCfg(text) {
	const [, value = ""] = CFG_OPTION.exec(text) ?? [];
	const lines = value.trimEnd().split("\n");
	return lines.length > 1 ? lines : value.split(";");
}
function inSetupPy(text) {
	const code = withoutProse(text);
	const mentions = code.split("setup_requires").length - 1;
	if (mentions === 0) return [];
	return (((mentions === 1 ? LITERAL_KEYWORD.exec(code)?.[1] : void 0) ?? code).match(STRING) ?? []).flatMap((string) => string.replace(/^["']{1,3}|["']$/g, "").split("\n"));
}
// src/sources/tools/hooks/in-tree-backend.ts
const STEERS_VERSION = /(?<!con|python_|sys\.)version(?!_info)|tag[-_](?:build|date)/i;
function doubtAboutWrapper(project) {
	const { wrappedModules, table } = project.buildSystem;
	if (!wrappedModules || project.pyproject.table("project").has("version")) return void 0;
	const modules = backendModules(project);
	for (const { file, code } of modules) {
		const found = STEERS_VERSION.exec(code);
		if (found) return originAt(file, found.index);
	}
	const imports = new RegExp(String.raw`\b(?:from|import) +(?:${wrappedModules.join("|")})\b`);
	return modules.some(({ code }) => imports.test(code)) ? void 0 : table.origin("build-backend");
}
function backendModules({ buildSystem: { module = "", table }, files, resolve }) {
	const parts = module.replace(/:.*/, "").split(".");
	const entry = (table.strings("backend-path") ?? []).flatMap((folder) => [resolve(folder, ...parts, "__init__.py"), `${resolve(folder, ...parts)}.py`]).find((candidate) => files.isFile(candidate));
	if (entry === void 0) return [];
	const folder = path.dirname(entry);
	const siblings = files.list(folder).filter((name) => name.endsWith(".py") && name !== "setup.py");
	const reached = new Set([path.basename(entry)]);
	const modules = [];
	for (const name of reached) {
		const file = files.read(path.join(folder, name));
		const code = withoutProse(file.text);
		modules.push({
			file,
			code
		});
		const words = new Set(code.match(/\w+/g));
		for (const sibling of siblings) if (words.has(path.basename(sibling, ".py"))) reached.add(sibling);
	}
	return modules;
}
// src/sources/tools/hooks/index.ts
const HARMLESS_HOOKS = [
	"fancy-pypi-readme",
	"requirements_txt",
	"docstring-description",
	"vcs",
	"nodejs",
	"uv-dynamic-versioning"
];
const ASSIGNS_VERSION = /\[\s{0,20}["']version["']\s{0,20}\]\s{0,20}\+?=[^=]/;
const SETS_ANY_FIELD = /\bmetadata(\.(update|setdefault)\(|\s{0,20}\|=|\[\w{1,40}\]\s{0,20}=[^=])/;
const GITVERSIONED_HOME = /^(pyproject\.toml|setup\.(cfg|py)|\.?gitversioned\.(toml|json))$/;
const WRITES_PYPROJECT = /\boutput["']?\s{0,20}[=:]\s{0,20}["']?(\.\/)?pyproject\.toml/;
function findVersionHook(project) {
	const { backend } = project.buildSystem;
	const hooks = {
		setuptools: gitversionedOutput,
		pdm: pdmHook,
		hatchling: hatchHook
	};
	return doubtAboutWrapper(project) ?? (backend in hooks ? hooks[backend](project) : void 0);
}
const versionHook = { read({ project }) {
	throw new NeedsPythonError("This hook is Python code that can set the version.", findVersionHook(project));
} };
function pdmHook(project) {
	const pdm = project.pyproject.table("tool", "pdm");
	const script = project.files.tryRead(project.resolve(pdm.table("build").string("custom-hook") ?? "pdm_build.py"));
	const isOnlySource = project.isDynamic && pdm.table("version").keys().length === 0;
	return script && (isOnlySource ? { file: script.name } : whereVersionIsSet(script));
}
function hatchHook(project) {
	const hatch = hatchConfig(project);
	const hooks = hatch.table("metadata", "hooks");
	const mayRun = (project.pyproject.table("project").strings("dynamic") ?? []).length > 0;
	if (!hooks.exists || !mayRun || project.files.isFile(project.resolve("PKG-INFO"))) return void 0;
	const isOnlySource = project.isDynamic && !hatch.has("version");
	return hooks.keys().map((name) => {
		if (HARMLESS_HOOKS.includes(name)) return void 0;
		if (name !== "custom" || isOnlySource) return hooks.origin(name);
		const path = project.resolve(hooks.table(name).string("path") ?? "hatch_build.py");
		return whereVersionIsSet(project.files.read(path, hooks.origin(name)));
	}).find(Boolean);
}
function gitversionedOutput(project) {
	if (!project.pyproject.table("project").has("version") || !isRequired(project, "gitversioned")) return void 0;
	return project.files.list(project.folder).filter((name) => GITVERSIONED_HOME.test(name)).map((name) => {
		const file = project.files.tryRead(project.resolve(name));
		const found = file && WRITES_PYPROJECT.exec(file.text);
		return file && found ? originAt(file, found.index) : void 0;
	}).find(Boolean);
}
function whereVersionIsSet(script) {
	const found = ASSIGNS_VERSION.exec(script.text) ?? (/version/.test(script.text) && SETS_ANY_FIELD.exec(script.text));
	return found ? originAt(script, found.index) : void 0;
}
// src/sources/tools/scikit-build/provider.ts
function scikitBuildProvider(project) {
	const tool = project.pyproject.table("tool");
	const entry = tool.tables("dynamic-metadata").findLast(maySetVersion);
	if (entry) return {
		name: isTable(entry.get("provider")) ? void 0 : entry.requiredString("provider"),
		settings: entry,
		backendKeys: [
			"provider",
			"field",
			"tool"
		]
	};
	const settings = tool.table("scikit-build", "metadata", "version");
	if (!settings.exists) return void 0;
	return {
		name: settings.has("provider-path") ? void 0 : settings.requiredString("provider"),
		settings,
		backendKeys: ["provider"]
	};
}
function maySetVersion(entry) {
	if (entry.has("field")) return entry.get("field") === "version";
	const provider = entry.get("provider");
	return typeof provider !== "string" || !provider.endsWith(".fancy_pypi_readme");
}
// src/project/manifests/field.ts
function replaceVersion(file, spans, version) {
	let text = file.text;
	for (const { start, end } of spans.toSorted((a, b) => b.start - a.start)) {
		const old = text.slice(start, end);
		const before = /^\s*(?:v(?=\d))?/i.exec(old)?.[0] ?? "";
		const after = old.slice(Math.max(old.trimEnd().length, before.length));
		const spelled = /v$/i.test(before) ? version.replace(/^v(?=\d)/i, "") : version;
		text = text.slice(0, start) + before + spelled + after + text.slice(end);
	}
	return rewrite(file, text);
}
function tomlField(document, ...paths) {
	const found = paths.flatMap((keys) => {
		const table = keys.slice(0, -1).reduce((outer, key) => outer.table(key), document.root);
		const key = keys.at(-1) ?? "";
		const version = table.string(key);
		return version === void 0 ? [] : [{
			version,
			keys,
			origin: table.origin(key)
		}];
	});
	const [first] = found;
	if (!first) return void 0;
	const spans = found.flatMap(({ keys }) => document.stringSpan(...keys) ?? []);
	return {
		version: first.version,
		origin: first.origin,
		edit: (next) => replaceVersion(document.file, spans, next)
	};
}
function notWritable(cause, origin) {
	return new WriteError(`The version cannot be written: ${cause}.`, "Keep it as one plain string, or change it by hand and turn `write` off.", origin);
}
// src/project/manifests/pyproject.ts
function pyprojectField(document) {
	return tomlField(document, ["project", "version"], [
		"tool",
		"poetry",
		"version"
	]);
}
// src/sources/shared/backends/build-tags.ts
async function withBuildTags(context, version) {
	const { buildSystem, pyproject, files, resolve } = context.project;
	if (buildSystem.backend !== "setuptools") return version;
	const mentionsTags = (name) => /tag[-_]/i.test(files.tryRead(resolve(name))?.text ?? "");
	if (!pyproject.table("tool").has("distutils") && !["setup.cfg", "setup.py"].some(mentionsTags)) return version;
	return (await import("./sources-tools-setuptools-egg-info.js")).appendBuildTags(context, version);
}
// src/sources/tools/static.ts
const staticVersion = {
	async read(context) {
		const { project } = context;
		const metadata = project.pyproject.table("project");
		const table = metadata.has("version") ? metadata : project.pyproject.table("tool", "poetry");
		const origin = table.origin("version");
		const from = `${origin.setting} in ${origin.file ?? "the given configuration"}`;
		const version = table.requiredString("version");
		const tagged = await withBuildTags(context, version);
		return {
			version: tagged,
			origin,
			from: tagged === version ? from : `${from} and the tags of egg_info`
		};
	},
	write({ project, now }, version) {
		const field = project.document && pyprojectField(project.document);
		if (field) return [field.edit(version, now)];
		throw notWritable("it comes from a configuration that no file holds", {});
	}
};
// src/sources/tools.ts
const tool = (project, name, ...keys) => project.pyproject.table("tool", name, ...keys);
const hasStaticVersion = (project) => project.pyproject.table("project").has("version");
function hatchSource(project) {
	const table = hatchConfig(project).table("version");
	return table.exists ? table.string("source") ?? "regex" : void 0;
}
function setupPyMatches(project, pattern) {
	const text = project.files.tryRead(project.resolve("setup.py"))?.text ?? "";
	return pattern.test(text) && pattern.test(withoutProse(text));
}
function givesSetuptoolsAVersion(project) {
	return tool(project, "setuptools", "dynamic").has("version") || setupPyMatches(project, /\bversion *=/) || /^version *[=:]/m.test(project.files.tryRead(project.resolve("setup.cfg"))?.text ?? "");
}
const providerOf = (project) => scikitBuildProvider(project)?.name ?? "";
const TOOLS = [
	{
		name: "poetry-dynamic-versioning",
		backends: ["poetry"],
		isConfigured: (project) => tool(project, "poetry-dynamic-versioning").boolean("enable") === true && (!hasStaticVersion(project) || tool(project, "poetry").has("name")),
		plugin: {
			package: "poetry-dynamic-versioning",
			table: "poetry-dynamic-versioning",
			backendModule: "poetry_dynamic_versioning"
		},
		takesTagOptions: true,
		readsHistory: true,
		load: async () => (await import("./sources-tools-dunamai.js")).poetryDynamicVersioning
	},
	{
		name: "hook",
		isConfigured: (project) => findVersionHook(project) !== void 0,
		load: async () => versionHook
	},
	{
		name: "static",
		isConfigured: (project) => hasStaticVersion(project) || project.buildSystem.backend === "poetry" && tool(project, "poetry").has("version"),
		load: async () => staticVersion
	},
	{
		name: "sdist",
		backends: ["hatchling"],
		isConfigured: (project) => project.isDynamic && project.files.isFile(project.resolve("PKG-INFO")),
		isFallback: true,
		load: async () => (await import("./sources-tools-sdist.js")).sdist
	},
	{
		name: "uv-dynamic-versioning",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "uv-dynamic-versioning",
		plugin: {
			package: "uv-dynamic-versioning",
			table: "uv-dynamic-versioning"
		},
		takesTagOptions: true,
		readsHistory: true,
		load: async () => (await import("./sources-tools-dunamai.js")).uvDynamicVersioning
	},
	{
		name: "hatch-vcs",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "vcs",
		plugin: { package: "hatch-vcs" },
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-scm.js")).hatchVcs
	},
	{
		name: "hatch-regex",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "regex",
		load: async () => (await import("./sources-tools-hatch-regex.js")).hatchRegex
	},
	{
		name: "hatch-code",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "code",
		load: async () => (await import("./sources-tools-hatch-code.js")).hatchCode
	},
	{
		name: "hatch-env",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "env",
		load: async () => (await import("./sources-tools-hatch-env.js")).hatchEnv
	},
	{
		name: "versioningit",
		backends: ["setuptools", "hatchling"],
		isConfigured: (project) => project.buildSystem.backend === "hatchling" ? hatchSource(project) === "versioningit" : tool(project, "versioningit").exists || project.files.isFile(project.resolve("versioningit.toml")),
		plugin: {
			package: "versioningit",
			table: "versioningit"
		},
		readsHistory: true,
		load: async () => (await import("./sources-tools-versioningit.js")).versioningit
	},
	{
		name: "gitversioned",
		backends: [
			"setuptools",
			"hatchling",
			"maturin"
		],
		isConfigured(project) {
			const { backend, module } = project.buildSystem;
			if (backend === "hatchling") return hatchSource(project) === "gitversioned";
			if (backend === "maturin") return module?.startsWith("gitversioned.") === true;
			return isRequired(project, "gitversioned");
		},
		plugin: {
			package: "gitversioned",
			table: "gitversioned"
		},
		readsHistory: true,
		load: async () => (await import("./sources-tools-gitversioned.js")).gitversioned
	},
	{
		name: "setuptools-git-versioning",
		backends: ["setuptools"],
		isConfigured: (project) => tool(project, "setuptools-git-versioning").keys().length > 0 && tool(project, "setuptools-git-versioning").get("enabled") !== false || setupPyMatches(project, /\bsetuptools_git_versioning(?:\s*=|["'] *[:\]])/),
		plugin: {
			package: "setuptools-git-versioning",
			table: "setuptools-git-versioning"
		},
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-git-versioning.js")).setuptoolsGitVersioning
	},
	{
		name: "setuptools-scm",
		backends: ["setuptools"],
		isConfigured: (project) => tool(project, "setuptools_scm").exists || tool(project, "vcs-versioning").exists || project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple") === true || setupPyMatches(project, /\buse_scm_version\b/),
		plugin: {
			package: "setuptools-scm",
			table: "setuptools_scm"
		},
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-scm.js")).setuptoolsScm
	},
	{
		name: "versioneer",
		backends: ["setuptools"],
		isConfigured: (project) => setupPyMatches(project, /\bversioneer\b/),
		readsHistory: true,
		load: async () => (await import("./sources-tools-versioneer.js")).versioneer
	},
	{
		name: "setuptools-scm",
		backends: ["scikit-build-core"],
		isConfigured: (project) => providerOf(project) === "scikit_build_core.metadata.setuptools_scm",
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-scm.js")).scikitBuildScm
	},
	{
		name: "setuptools-git-versioning",
		backends: ["scikit-build-core"],
		isConfigured: (project) => /^setuptools_git_versioning\.(scikit|dynamic)_metadata$/.test(providerOf(project)),
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-git-versioning.js")).setuptoolsGitVersioning
	},
	{
		name: "pdm-scm",
		backends: ["pdm"],
		isConfigured: (project) => tool(project, "pdm", "version").string("source") === "scm",
		readsHistory: true,
		load: async () => (await import("./sources-tools-pdm-scm.js")).pdmScm
	},
	{
		name: "pdm-file",
		backends: ["pdm"],
		isConfigured: (project) => (tool(project, "pdm", "version").string("source") ?? "file") === "file",
		load: async () => (await import("./sources-tools-pdm-file.js")).pdmFile
	},
	{
		name: "setuptools-scm",
		backends: ["flit"],
		isConfigured: (project) => project.buildSystem.module?.startsWith("flit_scm") === true && tool(project, "setuptools_scm").exists,
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-scm.js")).flitScm
	},
	{
		name: "flit",
		backends: ["flit"],
		isConfigured: () => true,
		load: async () => (await import("./sources-tools-flit.js")).flit
	},
	{
		name: "maturin",
		backends: ["maturin"],
		isConfigured: () => true,
		load: async () => (await import("./sources-tools-maturin.js")).maturin
	},
	{
		name: "meson-python",
		backends: ["meson-python"],
		isConfigured: () => true,
		load: async () => (await import("./sources-tools-meson.js")).meson
	},
	{
		name: "scikit-build-core",
		backends: ["scikit-build-core"],
		isConfigured: () => true,
		load: async () => (await import("./sources-tools-scikit-build.js")).scikitBuild
	},
	{
		name: "comfy",
		isConfigured: (project) => tool(project, "comfy", "version").exists && !givesSetuptoolsAVersion(project),
		load: async () => (await import("./sources-tools-comfy.js")).comfy
	},
	{
		name: "setuptools",
		backends: ["setuptools"],
		isConfigured: () => true,
		load: async () => (await import("./sources-tools-setuptools.js")).setuptools
	}
];
// src/sources/detect.ts
function detectTool(project, allowFallback) {
	const { backend } = project.buildSystem;
	const tables = project.pyproject.table("tool");
	const named = isBareConfig(project) && TOOLS.find(({ plugin }) => plugin?.table && tables.has(plugin.table));
	if (named) return named;
	const wouldRun = (tool) => backend === "hatchling" || isInstalled(tool, project);
	const isActive = (tool) => isAskedFor(tool, project) && (allowFallback || !tool.isFallback) && wouldRun(tool);
	const found = TOOLS.find(isActive);
	if (!found) throw whyUndetected(project);
	if (backend === "setuptools" && found.plugin) refuseUncertainPlugins(project, TOOLS.flatMap((tool) => tool.plugin && isActive(tool) ? [tool.plugin.package] : []));
	return found;
}
function isAskedFor(tool, project) {
	return (tool.backends?.includes(project.buildSystem.backend) ?? true) && tool.isConfigured(project);
}
function refuseUncertainPlugins({ buildSystem: { table, requirement } }, plugins) {
	const [plugin = "", rival] = plugins;
	if (rival !== void 0) throw new NeedsPythonError(`Both ${plugin} and ${rival} set the version, and setuptools runs its plugins in no fixed order.`, table.origin("requires"));
	if (requirement(plugin)?.isConditional) throw new NeedsPythonError(`An environment marker decides whether the build has ${plugin}.`, table.origin("requires"));
}
function inactiveTools(project) {
	if (isBareConfig(project)) return [];
	const tables = project.pyproject.table("tool");
	return TOOLS.flatMap((tool) => {
		if (!tool.plugin || isInstalled(tool, project)) return [];
		const { table } = tool.plugin;
		const hasTable = table !== void 0 && tables.has(table) && !isSwitchedOff(tables.get(table));
		const isWanted = isAskedFor(tool, project);
		if (!hasTable && !isWanted) return [];
		const origin = hasTable ? tables.origin(table) : project.buildSystem.table.origin("requires");
		const leavesPlaceholder = isWanted && tool.plugin.backendModule !== void 0;
		return [{
			package: tool.plugin.package,
			origin,
			leavesPlaceholder
		}];
	}).filter((tool) => !isProvider(tool.package, project));
}
function isProvider(name, project) {
	return TOOLS.some((tool) => tool.name === name && !tool.plugin && isAskedFor(tool, project));
}
function isBareConfig({ document, pyproject, buildSystem }) {
	return document === void 0 && pyproject.exists && !buildSystem.table.exists;
}
function isSwitchedOff(table) {
	return Object.entries(table ?? {}).some(([key, value]) => /^enabled?$/.test(key) && value === false);
}
function isInstalled({ plugin }, project) {
	if (!plugin) return true;
	if (plugin.backendModule === void 0) return isRequired(project, plugin.package);
	return project.buildSystem.module?.startsWith(plugin.backendModule) ?? false;
}
function whyUndetected(project) {
	const { backend, module, table } = project.buildSystem;
	if (backend === "unknown") return new NeedsPythonError(`The backend ${quote(module ?? "")} is not one that is read natively.`, table.origin("build-backend"));
	const custom = {
		hatchling: customHatchCode,
		pdm: customPdmCode,
		poetry: customPoetryCode
	};
	const refusal = backend in custom ? custom[backend](project) : void 0;
	if (refusal) return refusal;
	const metadata = project.pyproject.table("project");
	return project.isDynamic ? new DeclarationError(`The version is dynamic, but nothing tells ${backend} where to get it.`, "Configure a version source for the backend, or declare `version` in [project].", metadata.origin("dynamic")) : new DeclarationError("The project declares no version.", "Set `version` in [project], or list it in `dynamic` and configure a source.", metadata.origin());
}
function customHatchCode(project) {
	const table = hatchConfig(project).table("version");
	const source = table.string("source");
	if (source === void 0) return void 0;
	return new NeedsPythonError(`The source ${quote(source)} is a third-party hatch plugin.`, table.origin("source"));
}
function customPdmCode(project) {
	const table = project.pyproject.table("tool", "pdm", "version");
	table.choice("source", [
		"file",
		"scm",
		"call"
	]);
	return new NeedsPythonError("The `call` source runs a Python function.", table.origin("source"));
}
function customPoetryCode(project) {
	const { isInTree, table } = project.buildSystem;
	return isInTree ? new NeedsPythonError("The version can only come from the project's own backend.", table.origin("backend-path")) : void 0;
}
// src/flow/reporting.ts
function successReport(conclusion) {
	const { session, facts, findings, waived, subject, tagOutcome } = conclusion;
	const { dryRun = false, requirePublishable = false } = session.options;
	const reading = facts.isIncrement && !subject?.isIncrement ? conclusion.source.reading : facts.source.reading;
	const tagsAnew = tagOutcome === "created" || tagOutcome === "pretended" && !facts.releaseTag?.commit;
	const steps = [
		subject && `The version is ${subject.version}.`,
		conclusion.settings.increment && `The increment gives ${conclusion.nextVersion ?? "nothing to release"}.`,
		facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`
	];
	return {
		...describeSurvey(conclusion),
		...reading && describeReading(reading, conclusion.source.tool),
		...subject && describeVersion(subject.version, reading),
		confidence: facts.build.assumptions?.length ? "assumed" : "exact",
		assumptions: facts.build.assumptions ?? [],
		increment: conclusion.settings.increment,
		nextVersion: conclusion.nextVersion,
		tag: facts.releaseTag?.name,
		tagCreated: tagOutcome === "created",
		published: facts.index?.published,
		...judgeFindings(findings, requirePublishable, subject !== void 0 || tagOutcome === "pretended"),
		waived,
		effects: {
			dryRun,
			fetched: conclusion.fetched ?? false,
			tag: tagsAnew ? facts.releaseTag?.name : void 0,
			written: conclusion.written,
			exported: conclusion.variables
		},
		explanation: [...conclusion.explanation, ...steps.flatMap((step) => step || [])]
	};
}
function failureReport(reached, error) {
	const { project, source, missingHistory } = reached;
	const shallow = shallowHistory({ missingHistory });
	const inactive = project && error.code === "declaration" ? inactivePlugin({ inactiveTools: inactiveTools(project) }) : [];
	const findings = [
		toFinding(error.code, "error", error),
		...shallow ? [toFinding("shallow-history", "blocker", shallow, true)] : [],
		...inactive.map((problem) => toFinding("inactive-plugin", "warning", problem))
	];
	const parsed = tryParseVersion(source?.reading?.version ?? "");
	return {
		...describeSurvey(reached),
		...source?.reading && describeReading(source.reading, source.tool),
		...parsed && describeVersion(formatVersion(parsed), source?.reading),
		...reached.tagOutcome === "created" && {
			tag: reached.tag?.name,
			tagCreated: true
		},
		...judgeFindings(findings, false, false)
	};
}
function errorReport(error) {
	return {
		...NOTHING,
		path: ".",
		...judgeFindings([toFinding(error.code, "error", error)], false, false)
	};
}
const NOTHING = {
	usedFallback: false,
	intermediate: {},
	tagCreated: false,
	waived: [],
	effects: {
		dryRun: false,
		fetched: false,
		written: [],
		exported: {}
	},
	explanation: []
};
function describeSurvey(survey) {
	return {
		name: survey.name,
		path: path.relative(survey.session.cwd, survey.folder).split(path.sep).join("/") || ".",
		source: survey.source?.tool,
		...NOTHING,
		effects: {
			...NOTHING.effects,
			fetched: survey.fetched ?? false
		},
		explanation: survey.explanation ?? [],
		backendOutput: survey.backendOutput
	};
}
function describeReading(reading, tool) {
	const { state, origin, from = tool, fallback, baseVersion, nextVersion, templateFields } = reading;
	return {
		from,
		origin,
		commit: state?.commit,
		distance: state?.distance,
		dirty: state?.dirty,
		previousTag: state?.tag,
		branch: state?.branch,
		usedFallback: fallback !== void 0,
		intermediate: {
			baseVersion,
			nextVersion,
			templateFields: templateFields && asJson(templateFields)
		}
	};
}
function describeVersion(version, reading) {
	const exact = tryParseVersion(version);
	const spelled = tryParseVersion(reading?.version ?? "");
	const rawVersion = reading && spelled && formatVersion(spelled) === version ? reading.version.trim() : version;
	const parts = exact ?? tryParseVersion(reading?.baseVersion ?? "");
	const [major, minor, patch] = parts ? [
		0,
		1,
		2
	].map((index) => String(parts.release[index] ?? 0)) : [];
	return {
		version,
		rawVersion,
		publicVersion: exact ? publicVersion(exact) : version.split("+")[0],
		baseVersion: parts && baseVersion(parts),
		major,
		minor,
		patch,
		isPrerelease: parts && (isPrerelease(parts) || !exact && reading?.state?.distance !== 0),
		semver: exact && toSemver(exact),
		dockerTag: exact ? toDockerTag(exact) : version.replace(/^[.-]|[^\w.-]/g, "_").slice(0, 128)
	};
}
function judgeFindings(findings, requirePublishable, hasVersion) {
	const blockers = [...new Set(findings.filter(({ level }) => level !== "warning").map(({ id }) => id))];
	const publishable = hasVersion && blockers.length === 0;
	return {
		publishable,
		blockers,
		failed: !hasVersion || findings.some(({ level }) => level === "error") || requirePublishable && !publishable,
		findings
	};
}
function asJson(fields) {
	const smallest = (value) => Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
	return JSON.parse(JSON.stringify(fields, (_key, value) => typeof value === "bigint" ? smallest(value) : value));
}
// src/flow/backend.ts
async function consultBackend(survey) {
	const { session, project, source, build, chosen, own } = survey;
	const mode = session.options.runBackend ?? "never";
	const standsIn = mode !== "never" && chosen === own && source.error?.code === "needs-python";
	const expected = (build.reading ?? source.reading)?.version;
	if (!standsIn && (mode !== "verify" || expected === void 0)) return survey;
	const explanation = [...survey.explanation, ...standsIn && source.error ? [source.error.message] : []];
	const { askBackend } = await import("./backend-ask.js");
	const { version, name, output } = await askBackend({
		project,
		repositories: session.repositories,
		env: session.projectEnv,
		explain: (sentence) => explanation.push(sentence)
	});
	const asked = {
		...survey,
		name: survey.name ?? name,
		explanation,
		backendOutput: output
	};
	if (expected !== void 0) return {
		...asked,
		backend: {
			version,
			expected
		}
	};
	const origin = project.buildSystem.table.origin("build-backend");
	const answer = {
		tool: "backend",
		rules: source.rules,
		reading: {
			version,
			name,
			origin,
			from: "the project's build backend"
		}
	};
	return {
		...asked,
		source: answer,
		build: answer,
		isFromBackend: true
	};
}
// src/checks/build.ts
function buildWillFail({ project, build }) {
	const file = project.document?.file;
	const oddity = file && unlikePlainUtf8(file);
	if (!file || !oddity) return build.reading?.buildFailure;
	return {
		file: file.name,
		line: 1,
		message: `The file ${oddity}, which Python's TOML reader refuses.`,
		remedy: "Save it as UTF-8 without a byte-order mark."
	};
}
function buildDiffers(facts) {
	const { project, version, source, build, releaseTag, tagWouldBuild } = facts;
	if (tagWouldBuild !== void 0) return {
		...source.reading.origin,
		message: `With the tag ${releaseTag?.name}, ${source.tool} would give ${tagWouldBuild} and not ${version}.`,
		remedy: "Make the tag one that the tool takes as it is: see `tag-format`, and `tag-message: none` for a lightweight one."
	};
	const remedy = "Make the project's own settings give this version, or hand it to the build with `export-env` or `write`.";
	if (build.error) {
		const fails = project.isDynamic && build.error.code !== "needs-python";
		const { file, line, message } = build.error;
		return fails ? {
			file,
			line,
			message: `The project's own build gives no version. ${message}`,
			remedy
		} : void 0;
	}
	const built = build.reading;
	if (built?.changedByBuild) return built.changedByBuild;
	if (!built || isSameVersion(built.version, version)) return void 0;
	if (build.tool === "static" && (!facts.mayGoUntagged || disagreement(facts, built.version))) return void 0;
	const buildsPlaceholder = facts.name !== void 0 && project.name === void 0;
	if (!project.isDynamic && built.fallback && !build.rules && !buildsPlaceholder) return void 0;
	return {
		...built.origin,
		message: `A build would give ${built.version} (${build.tool}), not ${version}.`,
		remedy
	};
}
function sdistDiffers({ build }) {
	return build.reading?.sdistDifference;
}
function backendMismatch({ backend, project }) {
	if (!backend || isSameVersion(backend.version, backend.expected)) return void 0;
	return {
		...project.buildSystem.table.origin("build-backend"),
		message: `The backend gives ${backend.version}, but reading the project gives ${backend.expected}.`,
		remedy: "Trust the backend. Look for a hook or in-tree backend that changes the version, or report a fault in pyver."
	};
}
function noVariable({ cannotExport, build }) {
	if (!cannotExport) return void 0;
	return {
		setting: "export-env",
		message: `${build.tool} obeys no variable, so nothing was exported.`,
		remedy: "Build from this checkout with its history, or from an sdist made here."
	};
}
function dryRun({ isPretended }) {
	if (!isPretended) return void 0;
	return {
		message: "This dry run did not tag, write or export the version, so a build would not see it.",
		remedy: "Turn `dry-run` off to publish."
	};
}
// src/checks/files.ts
function disagreeing(facts, copies, remedy) {
	const isUncommitted = ({ origin }) => !!facts.repository?.changedFiles.includes(origin.file ?? "");
	return copies.flatMap((copy) => {
		const how = disagreement(facts, copy.version, isUncommitted(copy));
		return how ? {
			...copy.origin,
			message: `The file has ${copy.version}, ${how}.`,
			remedy: remedy(copy)
		} : [];
	});
}
function fileMismatch(facts) {
	return disagreeing(facts, facts.matchFiles, () => "Update the file, by hand or with `write: true`.");
}
function staleVersion(facts) {
	const isReal = ({ version }) => !!tryParseVersion(version)?.release.some((number) => number !== 0n);
	return disagreeing(facts, facts.otherCopies.filter(isReal), ({ origin }) => origin.file?.endsWith("uv.lock") ? "Run `uv lock` and commit the result." : "Update it, or have it read `importlib.metadata.version()`.");
}
function distMismatch({ distributions, name, version }) {
	if (!distributions) return [];
	const remedy = "Empty the folder, and build again from this checkout after this step has fetched history or tagged.";
	const problem = (message) => ({
		setting: "dist",
		message,
		remedy
	});
	if (distributions.files.length === 0) return [problem(`${distributions.folder} has no wheel or sdist of ${name}.`)];
	return distributions.files.flatMap(({ file, fileNameVersion, metadataName, metadataVersion }) => {
		if (name !== void 0 && metadataName !== void 0 && normalizeName(metadataName) !== normalizeName(name)) return problem(`${file} is a distribution of ${metadataName}, not of ${name}.`);
		if (!isSameVersion(metadataVersion, version)) return problem(`The metadata in ${file} has version ${metadataVersion}, not ${version}.`);
		return fileNameVersion !== void 0 && isSameVersion(fileNameVersion, version) ? [] : problem(`The name of ${file} does not carry version ${version}.`);
	});
}
function trackedVersionFile({ trackedGeneratedFiles }) {
	return trackedGeneratedFiles.map((file) => ({
		file,
		message: "A build rewrites this committed file, so the next build sees a dirty tree.",
		remedy: "Remove it with `git rm --cached`, and add it to .gitignore."
	}));
}
// src/release/tag-format.ts
var TagFormat = class TagFormat {
	prefix;
	#after;
	constructor(before, after = "") {
		this.prefix = before;
		this.#after = after;
	}
	static parse(template, name) {
		const [before = "", after, ...extra] = template.split("{version}");
		if (after === void 0 || extra.length > 0) throw new ConfigurationError(`${quote(template)} must hold {version} exactly once.`, "Use a format such as \"v{version}\" or \"{name}-v{version}\".");
		return new TagFormat(fillTemplate(before, { name }), fillTemplate(after, { name }));
	}
	static infer(rules, hints, tags) {
		const prefix = rules?.prefix ?? "";
		const usual = new TagFormat(`${prefix}v`);
		const both = [usual, new TagFormat(prefix)];
		const readable = both.filter((format) => !rules || rules.versionOf(format.nameFor("1.2.3")) !== void 0);
		if (readable.length < 2) return readable[0] ?? usual;
		const formatOf = (tag) => both.find((format) => (format.versionOf(tag ?? "")?.release.length ?? 0) > 1);
		const hinted = hints.map(formatOf).find(Boolean);
		if (hinted) return hinted;
		return formatOf(highest(both.flatMap((format) => format.releasesAmong(tags)).filter(({ version }) => version.release.length > 1))?.name) ?? usual;
	}
	withOtherV() {
		return new TagFormat(this.prefix.endsWith("v") ? this.prefix.slice(0, -1) : `${this.prefix}v`, this.#after);
	}
	nameFor(version) {
		return this.prefix + version + this.#after;
	}
	versionOf(tag) {
		if (!tag.startsWith(this.prefix) || !tag.endsWith(this.#after)) return void 0;
		const middle = tag.slice(this.prefix.length, tag.length - this.#after.length);
		return /^\d/.test(middle) ? tryParseVersion(middle) : void 0;
	}
	releasesAmong(tags) {
		return tags.flatMap(({ name, commit }) => {
			const version = this.versionOf(name);
			return version ? [{
				name,
				commit,
				version
			}] : [];
		});
	}
	toString() {
		return this.nameFor("{version}");
	}
};
function compareReleases(a, b) {
	return compareVersions(a, b) || a.release.length - b.release.length;
}
function highest(tags) {
	let best;
	for (const tag of tags) if (!best || compareReleases(tag.version, best.version) > 0) best = tag;
	return best;
}
function fillTemplate(template, fields) {
	return template.replace(/\{(\w*)\}/g, (placeholder, key) => {
		if (key !== "name" && key !== "version") throw new ConfigurationError(`${quote(placeholder)} is not a known placeholder.`, "Use {version} or {name}.");
		const value = fields[key];
		if (value !== void 0) return value;
		throw new ConfigurationError(`The project has no name to put in ${placeholder}.`, "Write the name out.");
	});
}
// src/checks/tags.ts
const short = (commit) => commit.slice(0, 12);
function tagOfRef(ref) {
	return /^refs\/tags\/(.+)$/s.exec(ref)?.[1];
}
function isTaggedHere({ releaseTag, repository }) {
	return releaseTag?.commit !== void 0 && releaseTag.commit === repository?.head;
}
function otherCommit(facts) {
	return isTaggedHere(facts) ? void 0 : facts.releaseTag?.commit;
}
function tagMismatch(facts) {
	const { version, parsed, source, tagFormat, releaseTag, isIncrement, trigger } = facts;
	const tag = tagOfRef(trigger.ref);
	const named = tagFormat.versionOf(tag ?? "");
	if (!named || isIncrement || tag === releaseTag?.name) return void 0;
	if (parsed && compareVersions(named, parsed) === 0) return void 0;
	return {
		...source.reading.origin,
		message: `The tag ${tag} started this run, but the project's version is ${version}, from ${source.reading.from}.`,
		remedy: `Make the project give ${formatVersion(named)} and tag that commit, or push a tag for the right version.`
	};
}
function siblingTag(facts) {
	const tag = tagOfRef(facts.trigger.ref);
	if (tag === void 0 || facts.tagFormat.versionOf(tag) || !/\d\.\d/.test(tag)) return void 0;
	if (!isTaggedHere(facts) && !facts.createTag) return void 0;
	return {
		message: `The tag ${tag} started this run, and is not one of this project's (${facts.tagFormat}).`,
		remedy: "Publish from the run of this project's own tag, or set `tag-format` if this is one."
	};
}
function untagged(facts) {
	if (isTaggedHere(facts)) return void 0;
	const { releaseTag, repository, version, tagFormat, source } = facts;
	if (!repository) return {
		message: "There is no repository with a commit, so no release tag.",
		remedy: "Publish from a checkout."
	};
	const { state } = source.reading;
	if (!facts.isIncrement && state?.tag !== void 0 && state.distance === 0 && !tagFormat.versionOf(state.tag)) return {
		message: `${version} comes from the tag ${state.tag}, which is not a release tag (${tagFormat}).`,
		remedy: `If it is one, set \`tag-format\`. If not, make ${source.tool} skip such tags.`
	};
	const isDerived = !releaseTag || isBetweenReleases(facts);
	const advice = facts.createTag ? "`create-tag` makes it when nothing else stands in the way and `dry-run` is off." : `To release, push a tag or set \`create-tag: true\`${isDerived ? " with `increment`" : ""}.`;
	return {
		message: isDerived ? "This commit has no release tag." : `This commit does not have the tag ${releaseTag.name}.`,
		remedy: facts.tagRefusal ?? advice
	};
}
function taggedElsewhere(facts) {
	const commit = otherCommit(facts);
	if (commit === void 0 || facts.isIncrement) return void 0;
	return {
		...facts.source.reading.origin,
		message: `${facts.version} is already tagged ${facts.releaseTag?.name} on another commit, ${short(commit)}.`,
		remedy: "Raise the version to release again, or run the workflow on that tag."
	};
}
function tagConflict(facts) {
	const commit = otherCommit(facts);
	if (commit === void 0 || !facts.isIncrement) return void 0;
	return {
		message: `The next version's tag, ${facts.releaseTag?.name}, is already on another commit, ${short(commit)}.`,
		remedy: "Release from a commit that comes after that tag, or give another `increment`. A tag is never moved."
	};
}
function ambiguousTag(facts) {
	const { source, repository } = facts;
	const chosen = repository?.tags.find((tag) => tag.name === source.reading.state?.tag);
	const version = lastTagVersion(facts);
	if (!repository || !chosen || !version || !source.rules) return void 0;
	const better = highest(repository.releases.filter((tag) => tag.commit === chosen.commit));
	if (!better || compareReleases(better.version, version) <= 0) return void 0;
	return {
		...source.reading.origin,
		message: `${source.tool} reads the tag ${chosen.name}, although ${better.name} is on the same commit.`,
		remedy: source.rules.ambiguityRemedy
	};
}
function notLatest(facts) {
	if (!facts.parsed || isBetweenReleases(facts)) return void 0;
	const latest = highest(facts.repository?.releases.filter((tag) => !isPrerelease(tag.version)) ?? []);
	if (!latest || compareVersions(latest.version, facts.parsed) <= 0) return void 0;
	return {
		...facts.source.reading.origin,
		message: `${facts.version} is lower than the release ${latest.name}.`,
		remedy: "That is right for a backport; otherwise raise the version."
	};
}
// src/plugins/registry.ts
const BUILT_IN = {
	name: "pyver",
	sources: {
		tags: async () => (await import("./sources-tools-dunamai.js")).tags,
		file: async () => (await import("./sources-tools-version-file.js")).versionFile
	},
	schemes: {
		standard: async (input) => (await import("./release-schemes.js")).standard(input),
		auto: async (input) => (await import("./release-schemes.js")).auto(input)
	},
	checks: {
		declaration: {
			level: "error",
			run: declaration
		},
		"tag-mismatch": {
			level: "error",
			run: tagMismatch
		},
		"file-mismatch": {
			level: "error",
			run: fileMismatch
		},
		"dist-mismatch": {
			level: "error",
			run: distMismatch
		},
		"backend-mismatch": {
			level: "error",
			run: backendMismatch
		},
		"tag-conflict": {
			level: "error",
			run: tagConflict
		},
		untagged: {
			level: "blocker",
			run: untagged
		},
		"tagged-elsewhere": {
			level: "blocker",
			run: taggedElsewhere
		},
		"sibling-tag": {
			level: "blocker",
			run: siblingTag
		},
		"local-version": {
			level: "blocker",
			run: localVersion
		},
		dirty: {
			level: "blocker",
			run: dirty
		},
		"fallback-version": {
			level: "blocker",
			run: fallbackVersion
		},
		"shallow-history": {
			level: "blocker",
			annotate: true,
			run: shallowHistory
		},
		"ambiguous-tag": {
			level: "blocker",
			annotate: true,
			run: ambiguousTag
		},
		"build-will-fail": {
			level: "blocker",
			annotate: true,
			run: buildWillFail
		},
		"build-differs": {
			level: "blocker",
			run: buildDiffers
		},
		"pull-request": {
			level: "blocker",
			run: pullRequest
		},
		"already-published": {
			level: "blocker",
			run: alreadyPublished
		},
		"dry-run": {
			level: "blocker",
			run: dryRun
		},
		"inactive-plugin": {
			level: "warning",
			run: inactivePlugin
		},
		"stale-version": {
			level: "warning",
			run: staleVersion
		},
		"tracked-version-file": {
			level: "warning",
			run: trackedVersionFile
		},
		"not-latest": {
			level: "warning",
			run: notLatest
		},
		"sdist-differs": {
			level: "warning",
			run: sdistDiffers
		},
		"no-variable": {
			level: "warning",
			run: noVariable
		}
	},
	methods: {}
};
var Registry = class {
	sources = new Map();
	schemes = new Map();
	checks = new Map();
	methods = new Map();
	constructor(extensions) {
		for (const extension of [BUILT_IN, ...extensions]) {
			register(this.sources, extension.sources, "source", extension);
			register(this.schemes, extension.schemes, "scheme", extension);
			register(this.checks, extension.checks, "check", extension);
			register(this.methods, extension.methods, "method", extension);
		}
	}
};
function register(known, added, kind, by) {
	for (const [name, value] of Object.entries(added)) {
		const isReserved = kind === "source" && (name === "auto" || TOOLS.some((tool) => tool.name === name));
		if (known.has(name) || isReserved) throw new ConfigurationError(`The plugin ${quote(by.name)} adds the ${kind} ${quote(name)}, which exists already.`, "Give it another name.", { setting: "plugins" });
		known.set(name, value);
	}
}
function unknownName(kind, name, known, origin) {
	const choices = known.length > 0 ? `${suggest(name, known)} ` : "";
	return settingError(`${quote(name)} is not a known ${kind}.`, `${choices}A plugin that adds one must be listed in \`plugins\`.`, origin);
}
// src/plugins/steps.ts
function stepRunner(settings, registry, source, project) {
	const replacements = new Map(settings.keys().map((step) => {
		checkStep(step, source, settings);
		const table = settings.table(step);
		const name = table.requiredString("method");
		const method = registry.methods.get(`${step}/${name}`);
		if (!method) throw unknownName(`${step} method`, name, methodsOf(step, registry), table.origin("method"));
		const { method: _, ...parameters } = table.values;
		return [step, (input) => method(input, parameters, project)];
	}));
	return async (name, input, builtIn) => {
		const replacement = replacements.get(name);
		return replacement ? await replacement(input) : builtIn();
	};
}
function checkStep(step, { steps = [] }, settings) {
	if (steps.some((name) => name === step)) return;
	throw new ConfigurationError(`This project's source has no step ${quote(step)}.`, steps.length > 0 ? `Its steps are: ${steps.join(", ")}.` : "Only a tag-based source has steps; remove this.", settings.origin(step));
}
function methodsOf(step, registry) {
	return [...registry.methods.keys()].flatMap((key) => key.startsWith(`${step}/`) ? key.slice(step.length + 1) : []);
}
// src/project/project.ts
function loadProject(folder, files, config) {
	const file = config ? void 0 : files.tryRead(path.join(folder, "pyproject.toml"));
	const document = file && parseToml(file);
	const pyproject = document?.root ?? Table.at({}, config);
	const metadata = pyproject.table("project");
	return {
		folder,
		files,
		document,
		pyproject,
		buildSystem: readBuildSystem(pyproject.table("build-system")),
		name: metadata.string("name") ?? pyproject.table("tool", "poetry").string("name"),
		isDynamic: metadata.strings("dynamic")?.includes("version") ?? false,
		resolve: (...parts) => path.resolve(folder, ...parts)
	};
}
// src/flow/ask.ts
function projectIn({ project, session }, { edits = [] }) {
	if (edits.length === 0) return project;
	return loadProject(project.folder, project.files.withEdits(edits), session.options.config);
}
async function prepare(job, choice, world = {}) {
	const { session } = job;
	const source = await choice.load();
	const project = projectIn(job, world);
	return [source, {
		project,
		repositories: world.repositories ?? session.repositories,
		env: {
			...session.projectEnv,
			...world.variables
		},
		now: session.now,
		options: choice.options,
		allowFallback: session.options.fallback ?? true,
		step: stepRunner(choice.steps, session.registry, source, project),
		explain: world.explain ?? (() => {}),
		assume: world.assume ?? (() => {})
	}];
}
async function ask(job, choice, world = {}) {
	const tool = choice.name;
	const assumed = new Map();
	const assume = (each) => void assumed.set(JSON.stringify(each), each);
	const prepared = await attempt(() => prepare(job, choice, {
		...world,
		assume
	}));
	if (prepared instanceof PyverError) return {
		tool,
		rules: void 0,
		error: prepared
	};
	const [source, context] = prepared;
	const [reading, tagRules] = await Promise.all([attempt(() => source.read(context)), attempt(() => source.tagRules?.(context))]);
	const rules = tagRules instanceof PyverError ? void 0 : tagRules;
	return reading instanceof PyverError ? {
		tool,
		rules,
		error: reading
	} : {
		tool,
		rules,
		reading,
		assumptions: [...assumed.values()]
	};
}
// src/project/checkout.ts
const MAX_FILE_BYTES = 16777216;
const VCS_FOLDER = /^(\.git|git~1|\.hg|\.svn|\.bzr|_darcs|\.pijul)[. ]*(:.*)?$/i;
function isInside(folder, target, paths = path) {
	const relative = paths.relative(folder, target);
	return relative !== ".." && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}
var Checkout = class Checkout {
	root;
	#pending;
	constructor(root, pending = new Map()) {
		this.root = realpathSync.native(root);
		this.#pending = pending;
	}
	withEdits(edits) {
		const added = edits.map((edit) => [this.confine(edit.path), edit.bytes]);
		return new Checkout(this.root, new Map([...this.#pending, ...added]));
	}
	nameOf(target) {
		return path.relative(this.root, target).split(path.sep).join("/") || ".";
	}
	confine(target, origin = {}) {
		const real = target.includes("\0") ? void 0 : resolveLinks(path.resolve(target));
		if (real !== void 0 && isInside(this.root, real) && !this.nameOf(real).split("/").some((part) => VCS_FOLDER.test(part))) return real;
		throw new ConfigurationError(`The path ${quote(this.nameOf(target))} leads outside the repository's files.`, "Name a file inside the repository; links out of it are not followed.", origin);
	}
	isFile(target, origin) {
		const real = this.confine(target, origin);
		return this.#pending.has(real) || (statOf(real)?.isFile() ?? false);
	}
	isFolder(target, origin) {
		const real = this.confine(target, origin);
		return statOf(real)?.isDirectory() ?? this.#pendingIn(real).length > 0;
	}
	list(folder, origin) {
		const real = this.confine(folder, origin);
		const onDisk = statOf(real)?.isDirectory() ? this.#guard(folder, origin, () => readdirSync(real)) : [];
		return [...new Set([...onDisk, ...this.#pendingIn(real)])].sort();
	}
	subfolders(folder) {
		return this.list(folder).filter((name) => !VCS_FOLDER.test(name) && statOf(path.join(folder, name), lstatSync)?.isDirectory());
	}
	tryBytes(target, origin) {
		const real = this.confine(target, origin);
		const pending = this.#pending.get(real);
		if (pending) return Buffer.from(pending);
		const stats = statOf(real);
		if (!stats?.isFile()) return void 0;
		if (stats.size > MAX_FILE_BYTES) throw new LimitError(`The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB.`, "Keep the version in a smaller file.", { file: this.nameOf(target) });
		return this.#guard(target, origin, () => readFileSync(real));
	}
	tryRead(target, origin) {
		const bytes = this.tryBytes(target, origin);
		return bytes && decodeText(bytes, target, this.nameOf(target));
	}
	read(target, origin) {
		const file = this.tryRead(target, origin);
		if (file) return file;
		throw new ConfigurationError(`There is no file ${quote(this.nameOf(target))}.`, "Correct the path, or add the file (to `sparse-checkout` too, if the workflow sets that).", origin);
	}
	#pendingIn(folder) {
		return [...this.#pending.keys()].filter((file) => file !== folder && isInside(folder, file)).flatMap((file) => path.relative(folder, file).split(path.sep, 1));
	}
	#guard(target, origin, access) {
		try {
			return access();
		} catch (error) {
			throw new ConfigurationError(`Cannot read ${quote(this.nameOf(target))}: ${messageOf(error)}.`, "Check its permissions.", origin);
		}
	}
};
function statOf(target, stat = statSync) {
	try {
		return stat(target, { throwIfNoEntry: false });
	} catch {
		return;
	}
}
function resolveLinks(target) {
	let existing = target;
	while (!statOf(existing, lstatSync) && existing !== path.dirname(existing)) existing = path.dirname(existing);
	try {
		return path.join(realpathSync.native(existing), path.relative(existing, target));
	} catch {
		return;
	}
}
// src/project/manifests/folders.ts
function foldersUpFrom(files, folder) {
	if (!isInside(files.root, folder)) return [];
	return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(files, path.dirname(folder))];
}
// src/project/manifests/uv-lock.ts
const ENTRY = /\[\[package\]\]\r?\nname = "[^"]*"\r?\nversion = "([^"\n]*)"\r?\nsource = \{ (?:editable|virtual|directory) =/dy;
function uvLockField(file, { name }) {
	const span = name === void 0 ? void 0 : versionSpan(file.text, name);
	if (!span) return void 0;
	return {
		version: file.text.slice(span.start, span.end),
		get origin() {
			return originAt(file, span.start);
		},
		edit: (version) => replaceVersion(file, [span], version)
	};
}
function lockedVersion(project) {
	const { files, folder } = project;
	const lock = foldersUpFrom(files, folder).map((each) => path.join(each, "uv.lock")).find((each) => files.isFile(each));
	if (lock === void 0) return void 0;
	try {
		const text = files.tryBytes(lock)?.toString("latin1") ?? "";
		return uvLockField({
			path: lock,
			name: files.nameOf(lock),
			text,
			encoding: "latin-1",
			bom: false
		}, project);
	} catch (error) {
		if (error instanceof LimitError) return void 0;
		throw error;
	}
}
function versionSpan(text, name) {
	const line = `\nname = "${normalizeName(name)}"`;
	const entry = new RegExp(ENTRY);
	for (let at = text.indexOf(line); at >= 0; at = text.indexOf(line, at + 1)) {
		entry.lastIndex = text.lastIndexOf("\n", at - 1) + 1;
		const span = entry.exec(text)?.indices?.[1];
		if (span) return {
			start: span[0],
			end: span[1]
		};
	}
}
// src/flow/copies.ts
function matchFilePath(project, entry) {
	return project.resolve(entry.split(":", 1).join().trim());
}
async function readMatchFile({ session, settings }, project, entry) {
	const [, ...rest] = entry.split(":");
	const origin = settings.origin("match-files");
	const file = project.files.read(matchFilePath(project, entry), origin);
	const { readFileVersion } = await import("./sources-shared-files-find-field.js");
	const pattern = rest.join(":") || void 0;
	return readFileVersion({
		project,
		env: session.projectEnv
	}, file, {
		pattern,
		patternOrigin: origin
	});
}
async function readMatchFiles(survey, project) {
	const copies = [];
	for (const entry of survey.settings.matchFiles) {
		const { version, origin } = await readMatchFile(survey, project, entry);
		copies.push({
			version,
			origin
		});
	}
	return copies;
}
async function otherCopies(survey, project, version) {
	return [await attempt(() => lockedOtherVersion(project, version)), await attempt(() => packageVersion(survey, project, version))].flatMap((copy) => copy === void 0 || copy instanceof PyverError ? [] : copy);
}
function lockedOtherVersion(project, expected) {
	const locked = lockedVersion(project);
	return locked && locked.version !== expected ? {
		version: locked.version,
		origin: locked.origin
	} : void 0;
}
async function packageVersion({ name }, project, expected) {
	if (name === void 0) return void 0;
	const module = normalizeName(name).replaceAll("-", "_");
	const place = ["src", "."].flatMap((root) => [path.join(root, module, "__init__.py"), path.join(root, `${module}.py`)]).find((each) => project.files.isFile(project.resolve(each)));
	const file = place === void 0 ? void 0 : project.files.read(project.resolve(place));
	const likely = /^__version__\b[^=\n]{0,40}= *["']([^"'\n]{1,200})["']/m.exec(file?.text ?? "")?.[1];
	if (!file || likely === void 0 || likely === expected) return void 0;
	const { topLevelLiteral } = await import("./sources-shared-python.js");
	const literal = await topLevelLiteral(file, "__version__", "first-string");
	return typeof literal?.value === "string" ? {
		version: literal.value,
		origin: literal.origin
	} : void 0;
}
async function trackedGeneratedFiles(survey) {
	const { git, project } = survey;
	const paths = git && await attempt(() => generatedPaths(survey));
	if (!git || !paths || paths instanceof PyverError) return [];
	return (await git.trackedAmong([...new Set(paths)])).map((each) => project.files.nameOf(each));
}
async function generatedPaths(survey) {
	const [source, context] = await prepare(survey, survey.own);
	const { project } = context;
	const fromHook = project.buildSystem.backend === "hatchling" && hatchConfig(project).has("build") ? (await import("./sources-tools-hatch-version-hook.js")).versionHookPaths(context) : [];
	return [...await source.generatedPaths?.(context) ?? [], ...fromHook].map((each) => project.files.confine(each));
}
// src/flow/published.ts
async function readDist({ session, project, name }) {
	const { dist, projects = [] } = session.options;
	if (!dist) return void 0;
	const folder = existsSync(project.resolve(dist)) ? project.resolve(dist) : path.resolve(session.cwd, dist);
	const { workspace } = session;
	const files = workspace && isInside(workspace, project.files.root) ? new Checkout(workspace) : project.files;
	const all = await session.once(`dist ${folder}`, async () => {
		const { readDistributions } = await import("./release-distributions.js");
		return readDistributions(files, folder, { setting: "dist" });
	});
	const isOurs = (theirs = "") => projects.length === 0 || normalizeName(theirs) === normalizeName(name ?? "");
	return {
		folder: files.nameOf(folder),
		files: all.filter((each) => isOurs(each.metadataName ?? each.name))
	};
}
async function askIndex({ session, name }, { parsed, version }) {
	const { indexUrl } = session.options;
	if (!indexUrl) return void 0;
	if (name === void 0 || !parsed) throw new ConfigurationError(`An index cannot be asked about a project without ${parsed ? "a name" : "a PEP 440 version"}.`, parsed ? "Set `name` in [project]." : "Remove `index-url`, `format` or `style`.", { setting: "index-url" });
	return session.once(`index ${name} ${version}`, async () => {
		const { isPublished } = await import("./release-package-index.js");
		const { redactUrl } = await import("./release-package-index-url.js");
		const found = await isPublished({
			indexUrl,
			name,
			version
		}, session.env, session.access.mask);
		return {
			url: redactUrl(indexUrl),
			...found
		};
	});
}
// src/flow/plain.ts
function checkPlain(value, origin) {
	if (/^\w[\w.-]*$|^$/.test(value)) return;
	const [found] = (origin.file === void 0 ? /\p{Cc}/u : /[^\p{L}\p{N} _.+!/@=-]|^-/u).exec(value) ?? [];
	if (found === void 0) return;
	throw new ConfigurationError(`${quote(value)} holds ${quote(found)}, which is not safe in a workflow's outputs.`, "Use letters, digits and `._+-/` only.", origin);
}
// src/flow/subject.ts
const SPELLING_KEYS = [
	"format",
	"format-jinja",
	"style"
];
function isVerbatim({ chosen }) {
	return SPELLING_KEYS.some((key) => chosen.options.has(key));
}
function subjectOf(survey, { version, origin }) {
	if (isVerbatim(survey)) {
		const { options } = survey.chosen;
		for (const key of SPELLING_KEYS) if (options.has(key)) checkPlain(version, options.origin(key));
		return {
			version,
			parsed: tryParseVersion(version),
			isIncrement: false
		};
	}
	const parsed = blame(origin ?? {}, () => parseVersion(version));
	return {
		version: formatVersion(parsed),
		parsed,
		isIncrement: false
	};
}
function releaseTagOf({ repository, tagFormat, source }, { parsed }) {
	const releases = repository?.releases ?? [];
	if (!parsed) {
		const state = source.reading?.state;
		return releases.find((tag) => state?.distance === 0 && tag.name === state.tag);
	}
	const name = tagFormat.nameFor(formatVersion(parsed));
	const equal = releases.filter((tag) => compareVersions(tag.version, parsed) === 0);
	return equal.find((tag) => tag.name === name) ?? equal.find((tag) => tag.commit === repository?.head) ?? highest(equal) ?? {
		name,
		commit: void 0
	};
}
// src/flow/gather.ts
async function gatherFacts(plan, subject, world) {
	const { session, settings, chosen, own } = plan;
	const { env, options } = session;
	const project = projectIn(plan, world);
	const [[source, build], matchFiles, copies, tracked, distributions, index] = await Promise.all([
		askAgain(plan, world),
		readMatchFiles(plan, project),
		otherCopies(plan, project, subject.version),
		trackedGeneratedFiles(plan),
		readDist(plan),
		askIndex(plan, subject)
	]);
	const reading = source.reading ?? plan.source.reading ?? { version: subject.version };
	const version = subject.isIncrement && plan.tag !== void 0 && reading.state?.tag === plan.tag.name && isVerbatim(plan) ? reading.version : subject.version;
	const isMatched = (file) => matchFiles.some(({ origin }) => origin.file === file);
	return {
		...subject,
		version,
		project,
		name: plan.name,
		source: {
			...source,
			reading: withFrom(reading, source.tool)
		},
		build,
		isOverridden: chosen !== own,
		tagWouldBuild: world.repositories && plan.tag ? otherVersion(source, version) : void 0,
		inactiveTools: inactiveTools(project),
		repository: plan.repository,
		missingHistory: plan.missingHistory,
		tagFormat: plan.tagFormat,
		releaseTag: releaseTagOf(plan, subject),
		createTag: options.createTag ?? false,
		mayGoUntagged: settings.ignore.includes("untagged"),
		tagRefusal: plan.tagRefusal,
		trigger: {
			ref: env.GITHUB_REF ?? "",
			event: env.GITHUB_EVENT_NAME ?? "",
			commit: env.GITHUB_SHA
		},
		matchFiles,
		otherCopies: copies.filter(({ origin }) => !isMatched(origin.file) && origin.file !== build.reading?.origin?.file),
		trackedGeneratedFiles: tracked,
		distributions,
		backend: plan.backend,
		index,
		cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== void 0,
		isPretended: false
	};
}
async function askAgain(plan, world) {
	const { repositories, edits = [], variables = {} } = world;
	const isChanged = repositories !== void 0 || edits.length > 0;
	const isPinned = Object.keys(variables).length > 0;
	if (plan.isFromBackend || !isChanged && !isPinned) return [plan.source, plan.build];
	const source = isChanged ? await ask(plan, plan.chosen, {
		repositories,
		edits
	}) : plan.source;
	return [source, plan.chosen === plan.own && !isPinned ? source : await ask(plan, plan.own, world)];
}
function otherVersion({ reading, error }, version) {
	if (!reading) return `no version (${error?.message.replace(/\.$/, "")})`;
	return isSameVersion(reading.version, version) ? void 0 : reading.version;
}
function withFrom(reading, tool) {
	return {
		...reading,
		from: reading.from ?? tool
	};
}
// src/checks/check.ts
async function runChecks(checks, facts) {
	const findings = [];
	for (const [id, { level, annotate, run }] of checks) {
		const problems = [await run(facts) ?? []].flat();
		findings.push(...problems.map((problem) => toFinding(id, level, problem, annotate)));
	}
	return findings;
}
// src/flow/verdict.ts
async function assess({ session, settings }, facts) {
	const all = await runChecks(session.registry.checks, facts);
	const isWaived = ({ id }) => settings.ignore.includes(id);
	return {
		facts,
		findings: all.filter((finding) => !isWaived(finding)),
		waived: all.filter(isWaived)
	};
}
async function judge(plan, repositories) {
	const { write } = plan.session.options;
	const edits = write ? await (await import("./flow-edits.js")).withGeneratedFiles(plan, repositories) : [];
	const facts = await gatherFacts(plan, plan.target, {
		repositories,
		edits,
		variables: plan.everyVariable
	});
	return {
		...plan,
		...await assess(plan, facts),
		allEdits: edits
	};
}
async function rehearse(plans, work) {
	const [first] = plans.filter((plan) => plan.tag && plans.some((each) => each.source.rules ?? each.build.rules));
	const git = first?.git;
	if (!first || !git) return work();
	const existing = new Set((await git.tags()).map((tag) => tag.name));
	const planned = plans.flatMap((plan) => plan.git === git && plan.tag && !existing.has(plan.tag.name) ? plan.tag : []);
	const tags = new Map(planned.map(({ name, message }) => [name, {
		name,
		annotated: message !== void 0
	}]));
	const others = plans.filter((plan) => plan.git !== git);
	if (tags.size === 0) return rehearse(others, work);
	const { withRehearsedTags } = await import("./vcs-git-rehearsal.js");
	return withRehearsedTags(git, [...tags.values()], (standIn) => rehearse(others, (rest) => work((rest ?? first.session.repositories).replacing(standIn))));
}
function hasError({ findings }) {
	return findings.some((finding) => finding.level === "error");
}
function isReadyToTag({ tag, findings, facts }) {
	const isBlocked = findings.some(({ id, level }) => level !== "warning" && id !== "untagged");
	return tag !== void 0 && !isBlocked && facts.tagWouldBuild === void 0;
}
// src/flow/conclude.ts
function finalSubject({ tagOutcome, target, current, facts, hasWritten, allEdits }) {
	const isTagged = tagOutcome === "created" || tagOutcome === "existed";
	return !target.isIncrement || isTagged || hasWritten && allEdits.length > 0 ? {
		...target,
		version: facts.version
	} : current;
}
async function conclude(done, isAnyChangePlanned) {
	const subject = finalSubject(done);
	return {
		...done,
		subject,
		...isAnyChangePlanned && await reassess(done, subject)
	};
}
function plansChange({ tag, allEdits, wasPinned, target }) {
	return tag !== void 0 || allEdits.length > 0 || wasPinned || target.isIncrement;
}
function isPretended({ written, wasPinned, target, tag, build, facts }) {
	const needsTag = target.isIncrement || !!tag && !!build.rules && facts.releaseTag?.commit === void 0;
	return written.length > 0 || wasPinned || needsTag && facts.mayGoUntagged;
}
async function reassess(done, subject) {
	const { session, facts, findings, waived, tag, allEdits } = done;
	if (session.options.dryRun) return assess(done, {
		...facts,
		isPretended: isPretended(done)
	});
	if (hasError(done) || !subject) return {
		facts,
		findings,
		waived
	};
	const edits = done.hasWritten ? allEdits : [];
	const real = await assess(done, {
		...await gatherFacts(done, subject, {
			repositories: session.repositories,
			edits,
			variables: done.everyVariable
		}),
		tagWouldBuild: void 0
	});
	if (!tag || done.tagOutcome !== void 0) return real;
	const isNew = (id) => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
	const obstacles = findings.filter(({ id, level }) => level === "blocker" && isNew(id));
	return {
		...real,
		findings: [...real.findings, ...obstacles]
	};
}
// src/flow/variables.ts
async function pinVersions(jobs, versionOf) {
	const everyVariable = {};
	const names = new Map();
	for (const job of jobs) {
		const variables = await variablesFor(job, versionOf(job));
		for (const [name, value] of Object.entries(variables)) everyVariable[name] = combine(name, value, everyVariable[name], job.session.projectEnv[name]);
		names.set(job, Object.keys(variables));
	}
	return jobs.map((job) => {
		const own = Object.entries(everyVariable).filter(([name]) => names.get(job)?.includes(name));
		return {
			...job,
			variables: Object.fromEntries(own),
			everyVariable
		};
	});
}
async function variablesFor(job, version) {
	if (!job.session.options.exportEnv || version === void 0 || !tryParseVersion(version)) return {};
	const prepared = await attempt(() => prepare(job, job.own));
	if (prepared instanceof PyverError) return {};
	const [source, context] = prepared;
	return await source.pin?.(context, version) ?? {};
}
function combine(name, value, earlier, inherited) {
	if (value.includes("=")) return [value, earlier ?? inherited].filter(Boolean).join(",");
	if (earlier === void 0 || earlier === value) return value;
	throw new UsageError(`The projects need different values in ${name}, which their tool cannot scope to one project.`, "Export in one job for each project, from a matrix over the `projects` output.", { setting: "export-env" });
}
// src/flow/effects.ts
function mayAct({ failures }, verdicts) {
	const fails = (verdict) => {
		const isBlocked = !isReadyToTag(verdict) && verdict.findings.some((finding) => finding.level === "blocker");
		return hasError(verdict) || isBlocked && verdict.session.options.requirePublishable === true;
	};
	return failures.size === 0 && !verdicts.some(fails);
}
function createTags(stages, verdicts) {
	const isAllowed = mayAct(stages, verdicts);
	const heldBack = new Set(verdicts.filter((each) => !isReadyToTag(each)).map((each) => each.facts.releaseTag?.name));
	return stages.inTurn(verdicts, async (verdict) => {
		const { tag, session } = verdict;
		if (!tag || !isAllowed || stages.failures.size > 0 || heldBack.has(tag.name)) return verdict;
		if (session.options.dryRun) return {
			...verdict,
			tagOutcome: "pretended"
		};
		return (await import("./flow-tagging.js")).tagRelease(verdict);
	});
}
async function writeFiles(projects, isAllowed) {
	const { write, dryRun } = projects[0]?.session.options ?? {};
	if (!write || !isAllowed) return projects.map((each) => ({
		...each,
		hasWritten: false,
		written: []
	}));
	const { applyEdits, changedEdits } = await import("./release-write.js");
	const results = projects.map((each) => {
		const { files } = each.project;
		const written = changedEdits(files, each.allEdits).map((edit) => files.nameOf(edit.path));
		return {
			...each,
			hasWritten: !dryRun,
			written
		};
	});
	if (dryRun) return results;
	applyEdits(projects.map(({ project }) => project.files).reduce((a, b) => b.root.length < a.root.length ? b : a), projects.flatMap((each) => each.allEdits));
	for (const { git } of projects) git?.forget();
	return results;
}
async function exportVersions(projects, isAllowed) {
	const versionOf = (each) => (each.session.options.dryRun ? each.target : finalSubject(each))?.version;
	return pinVersions(projects.map((each) => ({
		...each,
		wasPinned: Object.keys(each.variables).length > 0
	})), (each) => isAllowed ? versionOf(each) : void 0);
}
// src/project/locate.ts
const PROJECT_FILES = [
	"pyproject.toml",
	"setup.py",
	"setup.cfg"
];
function projectFolder(cwd, given) {
	const target = path.resolve(cwd, given);
	const exists = existsSync(target);
	if (exists && statSync(target).isDirectory()) return realpathSync.native(target);
	if (exists && PROJECT_FILES.includes(path.basename(target))) return realpathSync.native(path.dirname(target));
	throw new UsageError(`${quote(given)} ${exists ? "is neither a folder nor a pyproject.toml" : "does not exist"}.`, "Name the project's folder. In a workflow, run actions/checkout first.", { setting: "path" });
}
// src/settings/inputs.ts
const text = (value) => value;
const splitBy = (separator) => (value) => value.split(separator).flatMap((item) => item.trim() || []);
const lines = splitBy(/\n/);
const ids = splitBy(/[,\n]/);
function parseBoolean(value, name) {
	if (/^(true|True|TRUE)$/.test(value)) return true;
	if (/^(false|False|FALSE)$/.test(value)) return false;
	throw new UsageError(`${quote(value)} is not a boolean.`, "Use true or false.", { setting: name });
}
const oneOf = (...choices) => (value, name) => {
	if (choices.includes(value)) return value;
	throw new UsageError(`${quote(value)} is not a known value.`, suggest(value, choices), { setting: name });
};
const bump = (value, name) => {
	if (/^-?\d{1,9}$/.test(value)) return Number(value);
	if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
	throw new UsageError(`${quote(value)} is not a known value.`, "Use true, false or an index such as -1.", { setting: name });
};
const toml = (value, name) => parseTomlValues(value, { setting: name }, UsageError);
const INPUTS = {
	path: {
		parse: text,
		value: "PATH",
		help: "The project's folder, or its pyproject.toml"
	},
	projects: {
		parse: lines,
		value: "GLOB",
		help: "Several projects, or `workspace` for a uv workspace's members"
	},
	source: {
		parse: text,
		value: "NAME",
		help: "auto, tags, file or a plugin's source",
		inProject: true
	},
	pattern: {
		parse: text,
		value: "REGEX",
		help: "The tags to read, or a preset's name",
		inProject: true
	},
	"pattern-prefix": {
		parse: text,
		value: "TEXT",
		help: "What tags start with, such as pkg-",
		inProject: true
	},
	format: {
		parse: text,
		value: "TEXT",
		help: "The version's layout, such as {base}+{distance}",
		inProject: true
	},
	style: {
		parse: oneOf("pep440", "semver", "pvp"),
		value: "STYLE",
		help: "pep440, semver or pvp",
		inProject: true
	},
	bump: {
		parse: bump,
		value: "WHICH",
		help: "true, false or the index to raise after a tag",
		inProject: true
	},
	options: {
		parse: toml,
		value: "TOML",
		help: "Other keys of [tool.uv-dynamic-versioning]",
		inProject: true
	},
	"version-file": {
		parse: text,
		value: "PATH",
		help: "Read the version from this file",
		inProject: true
	},
	"version-pattern": {
		parse: text,
		value: "REGEX",
		help: "Where it stands in that file",
		inProject: true
	},
	"fetch-history": {
		parse: parseBoolean,
		help: "Complete a shallow checkout when the answer depends on history"
	},
	"match-files": {
		parse: lines,
		value: "PATH[:REGEX]",
		help: "A file that must carry the version",
		inProject: true
	},
	dist: {
		parse: text,
		value: "FOLDER",
		help: "Wheels and sdists that must carry the version"
	},
	"index-url": {
		parse: text,
		value: "URL",
		help: "A simple-API index to ask whether it is published"
	},
	"require-publishable": {
		parse: parseBoolean,
		help: "Fail on any blocker"
	},
	ignore: {
		parse: ids,
		value: "IDS",
		help: "Findings to waive",
		inProject: true
	},
	increment: {
		parse: text,
		value: "HOW",
		help: "auto, segments such as minor,rc, or a version",
		inProject: true
	},
	"create-tag": {
		parse: parseBoolean,
		help: "Create the release tag"
	},
	"tag-format": {
		parse: text,
		value: "TEXT",
		help: "The tag's name, with {version} and {name}",
		inProject: true
	},
	"tag-message": {
		parse: text,
		value: "TEXT",
		help: "Its annotation; none for a lightweight tag",
		inProject: true
	},
	write: {
		parse: parseBoolean,
		help: "Write the version to the project's files"
	},
	"export-env": {
		parse: parseBoolean,
		help: "Give the variables that pin a build to this version"
	},
	"dry-run": {
		parse: parseBoolean,
		help: "Report what would be tagged, written and exported"
	},
	"run-backend": {
		parse: oneOf("never", "fallback", "verify"),
		value: "WHEN",
		help: "never, fallback or verify"
	}
};
function optionName(input) {
	return input.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}
function parseInputs(valueOfInput) {
	const given = Object.entries(INPUTS).flatMap(([name, { parse }]) => {
		const value = valueOfInput(name)?.trim();
		return value ? [[optionName(name), parse(value, name)]] : [];
	});
	return Object.fromEntries(given);
}
// src/settings/settings.ts
const PROJECT_KEYS = [...Object.keys(INPUTS).filter((name) => INPUTS[name]?.inProject), "steps"];
const WORKFLOW_KEYS = [
	...Object.keys(INPUTS),
	"plugins",
	"summary",
	"token"
].filter((name) => !PROJECT_KEYS.includes(name));
function readSettings(project, options) {
	const stored = project.pyproject.table("tool", "pyver");
	const reserved = stored.keys().find((key) => WORKFLOW_KEYS.includes(key));
	if (reserved !== void 0) throw new ConfigurationError(`Only the workflow may set ${quote(reserved)}.`, "Remove it here, and give it as an input or flag.", stored.origin(reserved));
	stored.allowOnly(PROJECT_KEYS);
	if (listOf(stored, "ignore", ids).includes("pull-request")) throw new ConfigurationError("Only the workflow may waive `pull-request`, or a pull request could release itself.", "Remove it here, and give it in the `ignore` input.", stored.origin("ignore"));
	const inputs = PROJECT_KEYS.map((key) => [key, options[optionName(key)]]).filter(([, value]) => isGiven(value));
	const given = Table.at({}, Object.fromEntries(inputs));
	const merged = stored.overlaidWith(given);
	return {
		source: merged.string("source") || "auto",
		tagOptions: tagOptionsOf(stored).overlaidWith(tagOptionsOf(given)),
		fileOptions: merged.pick(["version-file", "version-pattern"]),
		matchFiles: listOf(merged, "match-files", lines),
		ignore: listOf(merged, "ignore", ids),
		increment: merged.string("increment") || void 0,
		tagFormat: merged.string("tag-format") || void 0,
		tagMessage: merged.string("tag-message") || "{name} {version}",
		steps: merged.table("steps"),
		origin: (key) => merged.origin(key)
	};
}
function isGiven(value) {
	return value !== void 0 && value !== "";
}
function listOf(table, key, split) {
	const value = table.get(key);
	return typeof value === "string" ? split(value) : table.strings(key) ?? [];
}
function tagOptionsOf(settings) {
	const text = settings.get("options");
	const origin = () => settings.origin("options");
	const named = (typeof text === "string" ? Table.at(origin(), parseTomlValues(text, origin())) : settings.table("options")).overlaidWith(settings.pick([
		"pattern",
		"pattern-prefix",
		"format",
		"style",
		"bump"
	]));
	const index = settings.get("bump");
	if (typeof index !== "number") return named;
	return named.overlaidWith(new Table({ bump: {
		enable: true,
		index
	} }, () => settings.origin("bump")));
}
// src/vcs/process.ts
const IS_WINDOWS = process.platform === "win32";
function findProgram(name, env) {
	const searchPath = env.PATH ?? env.Path ?? "";
	const folders = path.isAbsolute(name) ? [""] : searchPath.split(path.delimiter).filter(path.isAbsolute);
	const file = IS_WINDOWS && !name.endsWith(".exe") ? `${name}.exe` : name;
	return folders.map((folder) => path.join(folder, file)).find(isExecutable);
}
function isExecutable(file) {
	try {
		if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
		accessSync(file, constants.X_OK);
		return true;
	} catch {
		return false;
	}
}
const MAX_COMMAND_BYTES = IS_WINDOWS ? 32e3 : 128e3;
function checkArguments(name, args) {
	const broken = args.find((arg) => arg.includes("\0"));
	if (broken !== void 0) throw new ConfigurationError(`${quote(broken)} holds a NUL, which ${name} cannot be given.`, "Remove it from the setting.");
	if (args.reduce((bytes, arg) => bytes + Buffer.byteLength(arg) + 9, 0) > MAX_COMMAND_BYTES) throw new LimitError(`The command for ${name} would be longer than ${MAX_COMMAND_BYTES} bytes.`, "Shorten the settings that go into it.");
}
function runProcess(name, args, { cwd, env, input, timeoutMs }) {
	const program = findProgram(name, env);
	if (program === void 0) return Promise.resolve(void 0);
	return new Promise((resolve, reject) => {
		checkArguments(name, args);
		const ownGroup = timeoutMs !== void 0 && !IS_WINDOWS;
		const child = spawn(program, args, {
			cwd,
			env,
			detached: ownGroup,
			stdio: [
				input === void 0 ? "ignore" : "pipe",
				"pipe",
				"pipe"
			]
		});
		const stdout = [];
		const stderr = [];
		let timedOut = false;
		const stop = () => {
			timedOut = true;
			try {
				if (ownGroup && child.pid) process.kill(-child.pid, "SIGKILL");
				else child.kill("SIGKILL");
			} catch {}
			child.stdout?.destroy();
			child.stderr?.destroy();
		};
		const timer = timeoutMs === void 0 ? void 0 : setTimeout(stop, timeoutMs);
		child.stdout?.on("data", (chunk) => stdout.push(chunk));
		child.stderr?.on("data", (chunk) => stderr.push(chunk));
		child.stdin?.on("error", () => {}).end(input);
		child.on("error", (error) => {
			clearTimeout(timer);
			reject(error);
		});
		child.on("close", (status) => {
			clearTimeout(timer);
			resolve({
				status,
				stdout: Buffer.concat(stdout).toString(),
				stderr: Buffer.concat(stderr).toString(),
				timedOut
			});
		});
	});
}
// src/vcs/program.ts
function programFailure(program, args, result) {
	return new VcsError(`${program} ${args[0]} failed: ${quote(result.stderr.trim())}.`, "Repair the repository, or check it out again.");
}
function linesOf(output) {
	return output.split(/\r?\n/).filter(Boolean);
}
const ENTITIES = {
	lt: "<",
	gt: ">",
	quot: "\"",
	apos: "'",
	amp: "&"
};
function unescapeXml(text) {
	return text.replace(/&(lt|gt|quot|apos|amp);/g, (whole, entity) => ENTITIES[entity] ?? whole);
}
var ProgramRepository = class {
	root;
	#env;
	#answers = new Map();
	constructor(root, env) {
		this.root = root;
		this.#env = env;
	}
	async commit() {
		return (await this.head())?.commit;
	}
	tryQuery(args, folder = this.root) {
		const key = [folder, ...args].join("\0");
		const answer = this.#answers.get(key) ?? this.#run(args, folder, [...this.#answers.values()]);
		this.#answers.set(key, answer);
		return answer;
	}
	async query(args, folder) {
		const result = await this.tryQuery(args, folder);
		if (result.status !== 0) throw programFailure(this.program.name, args, result);
		return result.stdout;
	}
	async #run(args, cwd, earlier) {
		const { name, env, options = [], runsAlone } = this.program;
		if (runsAlone) await Promise.allSettled(earlier);
		const result = await runProcess(name, [...args, ...options], {
			cwd,
			env: {
				...this.#env,
				...env
			}
		});
		if (result) return result;
		throw new NoVcsError(`${name} is not installed, or not on PATH.`, `Install it to read a ${this.kind} repository.`);
	}
};
// src/vcs/git/command.ts
const PLAIN_OUTPUT = [
	["color.ui", "false"],
	["log.showSignature", "false"],
	["i18n.logOutputEncoding", "UTF-8"],
	["core.fsmonitor", "false"]
];
const FOREIGN_VARIABLE = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|\w+_PATHSPECS)$/;
var GitCommand = class {
	root;
	#env;
	constructor(root, env, trusted) {
		this.root = root;
		const trust = trusted ? [["safe.directory", root.replaceAll("\\", "/")]] : [];
		const inherited = Object.fromEntries(Object.entries(env).filter(([name]) => !FOREIGN_VARIABLE.test(name)));
		const quiet = {
			LC_ALL: "C",
			LANGUAGE: "C",
			GIT_OPTIONAL_LOCKS: "0",
			GIT_TERMINAL_PROMPT: "0"
		};
		this.#env = withConfig({
			...inherited,
			...quiet
		}, [...PLAIN_OUTPUT, ...trust]);
	}
	commonFolder() {
		const marker = path.join(this.root, ".git");
		const own = statSync(marker).isFile() ? followPointer(marker) : marker;
		const pointer = path.join(own, "commondir");
		return existsSync(pointer) ? followPointer(pointer) : own;
	}
	async attempt(args, options = {}) {
		const env = withConfig({
			...this.#env,
			...options.env
		}, options.config ?? []);
		const result = await runProcess("git", args, {
			...options,
			cwd: this.root,
			env
		});
		if (!result) throw new NoVcsError("git is not installed, or not on PATH.", "Install git before the checkout step.");
		if (result.stderr.includes("dubious ownership")) throw new VcsError(`git refuses ${quote(this.root)} because another user owns it (dubious ownership).`, "If you trust it, add it with `git config --global --add safe.directory <folder>`.");
		return result;
	}
	async run(args, options) {
		const result = await this.attempt(args, options);
		if (result.status !== 0) throw gitFailure(args, result);
		return result.stdout;
	}
};
function gitFailure(args, result) {
	return programFailure("git", args, result);
}
function followPointer(file) {
	return path.resolve(path.dirname(file), readFileSync(file, "utf8").replace(/^gitdir: |\r?\n$/g, ""));
}
function withConfig(env, config) {
	const first = Number(env.GIT_CONFIG_COUNT) || 0;
	const entries = config.flatMap(([key, value], index) => [[`GIT_CONFIG_KEY_${first + index}`, key], [`GIT_CONFIG_VALUE_${first + index}`, value]]);
	return {
		...env,
		...Object.fromEntries(entries),
		GIT_CONFIG_COUNT: String(first + config.length)
	};
}
// src/vcs/repository.ts
function parseTimestamp(text) {
	const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(text) ?? [];
	return {
		date: new Date(text),
		offsetMinutes: (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
	};
}
// src/vcs/git/globs.ts
const NAMED_CLASSES = new Map(Object.entries({
	alnum: "0-9a-zA-Z",
	alpha: "a-zA-Z",
	blank: " \\t",
	cntrl: "\\0-\\x1f\\x7f",
	digit: "0-9",
	graph: "!-~",
	lower: "a-z",
	print: " -~",
	punct: "!-/:-@\\[-`{-~",
	space: " \\t\\n\\r",
	upper: "A-Z",
	xdigit: "0-9a-fA-F"
}));
const NEVER = "(?!)";
const MAX_GLOB_LENGTH = 1e3;
function tagMatcher({ match = [], exclude = [] }) {
	const [wanted, unwanted] = [match.map(compileGlob), exclude.map(compileGlob)];
	return (name) => {
		const bytes = bytesOf(name);
		const fits = (glob) => glob.test(bytes);
		return (wanted.length === 0 || wanted.some(fits)) && !unwanted.some(fits);
	};
}
function bytesOf(text) {
	return /[^\0-~]/.test(text) ? Buffer.from(text).toString("latin1") : text;
}
function compileGlob(glob) {
	if (glob.length > MAX_GLOB_LENGTH) throw new LimitError(`The glob ${quote(glob)} is longer than ${MAX_GLOB_LENGTH} characters.`, "Shorten it.");
	const rest = [...bytesOf(glob)].reverse();
	const parts = [""];
	for (let next = rest.pop(); next !== void 0; next = rest.pop()) if (next === "*") parts.push("");
	else parts[parts.length - 1] += readAtom(next, rest);
	const first = parts.shift();
	const last = parts.pop();
	const middle = parts.filter(Boolean).map((part, index) => `(?=(.*?${part}))\\${index + 1}`);
	return new RegExp(`^${first}${middle.join("")}${last === void 0 ? "" : `.*${last}`}$`, "s");
}
function readAtom(byte, rest) {
	if (byte === "?") return ".";
	if (byte === "[") return readClass(rest);
	const plain = byte === "\\" ? rest.pop() : byte;
	return plain === void 0 ? NEVER : literal(plain);
}
function readClass(rest) {
	const negated = (rest.at(-1) === "!" || rest.at(-1) === "^") && rest.pop();
	const unescaped = (byte) => (byte === "\\" ? rest.pop() : byte) ?? "";
	let members = "";
	let previous = "";
	for (let byte = rest.pop(); byte !== void 0; byte = rest.pop()) {
		if (byte === "]" && members) return `[${negated ? "^" : ""}${members}]`;
		const name = byte === "[" ? takeClassName(rest) : void 0;
		if (name !== void 0) {
			if (!NAMED_CLASSES.has(name)) break;
			members += NAMED_CLASSES.get(name);
			previous = "";
		} else if (byte === "-" && previous && rest.at(-1) !== "]") {
			const end = unescaped(rest.pop());
			if (end >= previous) members += `-${literal(end)}`;
			previous = "";
		} else {
			previous = unescaped(byte);
			members += literal(previous);
		}
	}
	return NEVER;
}
function takeClassName(rest) {
	const [taken = "", name] = /^:([^\]]*):\]/.exec(rest.slice(-20).reverse().join("")) ?? [];
	rest.length -= taken.length;
	return name;
}
function literal(byte) {
	return `\\x${(byte.charCodeAt(0) || 0).toString(16).padStart(2, "0")}`;
}
// src/vcs/git/graph.ts
var CommitGraph = class {
	size;
	hasSkew;
	childrenComeFirst;
	#numbers = new Map();
	#parents;
	#dates;
	#order;
	constructor(lines) {
		this.size = lines.length;
		this.#dates = lines.map((line) => Number.parseInt(line, 10));
		for (const line of lines) this.#number(line.split(" ", 2)[1] ?? "");
		this.#parents = lines.map((line) => {
			return line.trimEnd().split(" ").slice(2).map((id) => this.#number(id));
		});
		this.hasSkew = this.#someEdge((child, parent) => this.dateOf(parent) > this.dateOf(child));
		this.childrenComeFirst = !this.#someEdge((child, parent) => parent < child);
	}
	get isComplete() {
		return this.#numbers.size === this.size;
	}
	numberOf(id) {
		const number = this.#numbers.get(id);
		return number !== void 0 && number < this.size ? number : void 0;
	}
	parentsOf(commit) {
		return this.#parents[commit] ?? [];
	}
	dateOf(commit) {
		return this.#dates[commit] ?? 0;
	}
	ancestry(commit) {
		const reached = new Uint8Array(this.#numbers.size);
		const pending = [commit];
		for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
			if (!reached[next]) pending.push(...this.parentsOf(next));
			reached[next] = 1;
		}
		return reached.includes(0, this.size) ? void 0 : reached;
	}
	topologicalOrder() {
		if (this.#order) return this.#order;
		const waitingChildren = new Int32Array(this.#numbers.size);
		const wait = (commit, change) => {
			waitingChildren[commit] = (waitingChildren[commit] ?? 0) + change;
			return waitingChildren[commit];
		};
		for (const parents of this.#parents) for (const parent of parents) wait(parent, 1);
		const order = [];
		const ready = this.size > 0 ? [0] : [];
		for (let commit = ready.pop(); commit !== void 0; commit = ready.pop()) {
			order.push(commit);
			for (const parent of this.parentsOf(commit)) if (wait(parent, -1) === 0) ready.push(parent);
		}
		this.#order = order;
		return order;
	}
	#number(id) {
		if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size);
		return this.#numbers.get(id) ?? 0;
	}
	#someEdge(test) {
		return this.#parents.some((parents, child) => parents.some((parent) => test(child, parent)));
	}
};
function countOutside(ancestry) {
	return ancestry.reduce((count, isAncestor) => count + 1 - isAncestor, 0);
}
const READ_MORE = Symbol("read more");
const ASK_GIT = Symbol("ask git");
// src/vcs/git/tags.ts
const TAG_ARGS = [
	"show-ref",
	"--tags",
	"--dereference"
];
const TAG_DETAIL_ARGS = [
	"for-each-ref",
	"--format=%(refname:strip=2) %(type) %(creatordate:unix) %(tag)",
	"refs/tags"
];
function parseTags(listing) {
	const tags = [];
	for (const line of linesOf(listing)) {
		const commit = line.slice(0, line.indexOf("refs/tags/") - 1);
		const name = line.slice(commit.length + 11);
		const annotated = name.endsWith("^{}") ? tags.pop() : void 0;
		tags.push({
			name: annotated?.name ?? name,
			commit
		});
	}
	return tags;
}
function withDetails(tags, listing) {
	const rows = new Map(linesOf(listing).map((line) => [line.slice(0, line.indexOf(" ")), line.split(" ")]));
	return tags.map(({ name, commit }) => {
		const [, type = "", createdAt, ...innerName] = rows.get(name) ?? [];
		const annotated = type !== "";
		const isIrregular = annotated && (type === "tag" || innerName.join(" ") !== name);
		return {
			name,
			commit,
			annotated,
			createdAt: Number(createdAt) || 0,
			isIrregular
		};
	});
}
function tagsByCommit(graph, tags) {
	const byCommit = new Map();
	for (const tag of tags) {
		const commit = graph.numberOf(tag.commit);
		if (commit === void 0) continue;
		if (!byCommit.has(commit)) byCommit.set(commit, []);
		byCommit.get(commit)?.push(tag);
	}
	return byCommit;
}
// src/vcs/git/describe.ts
function describeArgs(options) {
	return [
		"describe",
		"--long",
		...options.annotatedOnly ? [] : ["--tags"],
		...options.firstParent ? ["--first-parent"] : [],
		...options.abbrev === void 0 ? [] : [`--abbrev=${options.abbrev}`],
		...options.candidates === void 0 ? [] : [`--candidates=${options.candidates}`],
		...(options.match ?? []).map((glob) => `--match=${glob}`),
		...(options.exclude ?? []).map((glob) => `--exclude=${glob}`)
	];
}
function describeSearch(tags, options) {
	const { annotatedOnly, firstParent, abbrev = 1, candidates = 1 } = options;
	if (abbrev < 1 || candidates < 1) return () => ASK_GIT;
	const accepts = tagMatcher(options);
	const eligible = tags.filter((tag) => accepts(tag.name) && (tag.annotated || !annotatedOnly));
	return (graph) => {
		if (eligible.length === 0) return void 0;
		const byCommit = tagsByCommit(graph, eligible);
		const found = (firstParent ? alongFirstParents : acrossAllParents)(graph, byCommit);
		if (typeof found !== "object") return found;
		const tag = (byCommit.get(found.commit) ?? []).reduce(preferred);
		return tag.isIrregular ? ASK_GIT : {
			tag: tag.name,
			distance: found.distance
		};
	};
}
function alongFirstParents(graph, tagged) {
	let distance = 0;
	for (let commit = 0; commit !== void 0; commit = graph.parentsOf(commit)[0]) {
		if (commit >= graph.size) return READ_MORE;
		if (tagged.has(commit)) return {
			commit,
			distance
		};
		distance++;
	}
}
function acrossAllParents(graph, tagged) {
	const [commit, ...others] = [...tagged.keys()].sort((a, b) => a - b);
	if (commit === void 0) return graph.isComplete ? void 0 : READ_MORE;
	const ancestry = graph.ancestry(commit);
	if (!ancestry) return READ_MORE;
	if (!graph.childrenComeFirst || !others.every((other) => ancestry[other])) return ASK_GIT;
	return {
		commit,
		distance: countOutside(ancestry)
	};
}
function preferred(kept, next) {
	return next.annotated && (!kept.annotated || next.createdAt > kept.createdAt) ? next : kept;
}
// src/vcs/git/status.ts
const STATUS_ARGS = [
	"status",
	"--porcelain=v2",
	"--branch",
	"--no-ahead-behind",
	"--no-renames",
	"-z"
];
const SAME_AS_HEAD = /^1 (AD |\.M S\.\.U )/;
function parseStatus(output) {
	const status = {
		commit: void 0,
		branch: void 0,
		changed: [],
		untracked: [],
		isEmpty: true
	};
	for (const entry of output.split("\0").filter(Boolean)) {
		const [kind, key, value] = entry.split(" ", 3);
		const after = (fields) => entry.split(" ").slice(fields).join(" ");
		if (kind !== "#") status.isEmpty = false;
		if (kind === "#" && key === "branch.oid" && value !== "(initial)") status.commit = value;
		else if (kind === "#" && key === "branch.head" && value !== "(detached)") status.branch = value;
		else if (kind === "1" && !SAME_AS_HEAD.test(entry)) status.changed.push(after(8));
		else if (kind === "u") status.changed.push(after(10));
		else if (kind === "?") status.untracked.push(after(1));
	}
	return status;
}
// src/vcs/git/repository.ts
const WINDOWS = [
	100,
	4e3,
	25e3
];
const NOTHING_DESCRIBES = /No names found|No (annotated )?tags can describe|no tag exactly|valid object name HEAD/;
var GitRepository = class {
	kind = "git";
	root;
	command;
	#answers = new Map();
	#firstDescribe;
	constructor(command) {
		this.command = command;
		this.root = command.root;
	}
	forget() {
		this.#answers.clear();
		this.#firstDescribe = void 0;
	}
	prefetch(what) {
		Promise.allSettled(what === "state" ? [this.#status(), this.tags()] : [this.#newestCommits()]);
	}
	tryQuery(args) {
		return this.#remember(["git", ...args].join("\0"), () => this.command.attempt(args));
	}
	async query(args) {
		const result = await this.tryQuery(args);
		if (result.status !== 0) throw gitFailure(args, result);
		return result.stdout;
	}
	async commit() {
		return (await this.#status()).commit;
	}
	async head() {
		const [{ commit, branch }, [newest = ""]] = await Promise.all([this.#status(), this.#newestCommits()]);
		if (commit === void 0) return void 0;
		const [, shortCommit = "", committed = "", authored = ""] = newest.split("	");
		return {
			commit,
			shortCommit,
			branch,
			committedAt: parseTimestamp(committed),
			authoredAt: parseTimestamp(authored)
		};
	}
	async branch() {
		return (await this.#status()).branch;
	}
	async changedFiles() {
		return (await this.#status()).changed;
	}
	async untrackedFiles() {
		return (await this.#status()).untracked;
	}
	async hasEmptyStatus() {
		return (await this.#status()).isEmpty;
	}
	tags() {
		return this.#remember("tags", async () => {
			const result = await this.tryQuery(TAG_ARGS);
			if (result.status !== 0 && result.status !== 1) throw gitFailure(TAG_ARGS, result);
			return parseTags(result.stdout);
		});
	}
	detailedTags() {
		return this.#remember("detailed tags", async () => withDetails(...await Promise.all([this.tags(), this.query(TAG_DETAIL_ARGS)])));
	}
	async reachableTags(revision = "HEAD") {
		return linesOf(await this.query([
			"for-each-ref",
			`--merged=${revision}`,
			"--format=%(refname:strip=2)",
			"refs/tags"
		]));
	}
	async search(search) {
		for (const window of WINDOWS) {
			const answer = search(await this.#graph(window));
			if (answer !== READ_MORE) return answer;
		}
		return ASK_GIT;
	}
	async describe(options = {}) {
		const args = describeArgs(options);
		this.#firstDescribe ??= args.join("\0");
		if (this.#firstDescribe !== args.join("\0")) {
			const [tags, shortCommit] = await Promise.all([this.detailedTags(), this.#abbreviate(options.abbrev)]);
			const nearest = shortCommit ? await this.search(describeSearch(tags, options)) : ASK_GIT;
			if (nearest !== ASK_GIT) return nearest && {
				...nearest,
				shortCommit
			};
		}
		const result = await this.tryQuery(args);
		const [, tag, distance, shortCommit = ""] = /^(.+)-(\d+)-g([0-9a-f]+)\n$/s.exec(result.stdout) ?? [];
		if (tag !== void 0) return {
			tag,
			distance: Number(distance),
			shortCommit
		};
		if (NOTHING_DESCRIBES.test(result.stderr)) return void 0;
		throw gitFailure(args, result);
	}
	async countSince(tag) {
		const id = tag === void 0 ? void 0 : (await this.tags()).find(({ name }) => name === tag)?.commit;
		const count = await this.search((graph) => {
			if (id === void 0) return tag === void 0 && graph.isComplete ? graph.size : ASK_GIT;
			const commit = graph.numberOf(id);
			const ancestry = commit === void 0 ? void 0 : graph.ancestry(commit);
			if (graph.hasSkew || !ancestry && graph.isComplete) return ASK_GIT;
			return ancestry ? countOutside(ancestry) : READ_MORE;
		});
		return count === ASK_GIT ? Number(await this.query([
			"rev-list",
			"--count",
			rangeSince(tag),
			"--"
		])) : count;
	}
	async messagesSince(tag, folder) {
		const within = folder === void 0 || path.resolve(this.root, folder) === this.root ? [] : [this.#pathspec(folder)];
		const args = [
			"log",
			"-z",
			"--ignore-missing",
			"--no-follow",
			"--format=%B",
			rangeSince(tag),
			"--",
			...within
		];
		return (await this.query(args)).split("\0").slice(0, -1);
	}
	async trackedAmong(paths) {
		const tracked = new Set(await this.#listTracked(paths.map((each) => this.#pathspec(each))));
		return paths.filter((each) => tracked.has(this.#relative(each)));
	}
	async tracksAny(paths) {
		return (await this.#listTracked(paths.map((each) => this.#pathspec(each, "literal,icase")))).length > 0;
	}
	async isShallow() {
		return existsSync(path.join(this.command.commonFolder(), "shallow"));
	}
	#remember(key, work) {
		if (!this.#answers.has(key)) this.#answers.set(key, work());
		return this.#answers.get(key);
	}
	#status() {
		return this.#remember("status", async () => parseStatus(await this.query(STATUS_ARGS)));
	}
	async #newestCommits() {
		return linesOf(await this.query([
			"log",
			`--max-count=${WINDOWS[0]}`,
			"--ignore-missing",
			"--format=%ct %H %P%x09%h%x09%cI%x09%aI",
			"HEAD",
			"--"
		]));
	}
	#graph(window) {
		return this.#remember(`graph ${window}`, async () => {
			if (window === WINDOWS[0]) return new CommitGraph((await this.#newestCommits()).map((line) => line.slice(0, line.indexOf("	"))));
			const args = [
				"rev-list",
				`--max-count=${window}`,
				"--timestamp",
				"--parents",
				"HEAD",
				"--"
			];
			return new CommitGraph(linesOf(await this.command.run(args)));
		});
	}
	async #abbreviate(length) {
		if (length === void 0) return (await this.head())?.shortCommit ?? "";
		return (await this.tryQuery([
			"rev-parse",
			"--verify",
			"--quiet",
			`--short=${length}`,
			"HEAD"
		])).stdout.trim();
	}
	#relative(target) {
		return path.relative(this.root, path.resolve(this.root, target)).split(path.sep).join("/");
	}
	#pathspec(target, magic = "literal") {
		return `:(${magic})${this.#relative(target)}`;
	}
	async #listTracked(pathspecs) {
		const args = [
			"ls-files",
			"-z",
			"--",
			...pathspecs.join(" ").length < 1e4 ? pathspecs : []
		];
		return pathspecs.length === 0 ? [] : (await this.query(args)).split("\0").filter(Boolean);
	}
};
function rangeSince(tag) {
	return tag === void 0 ? "HEAD" : `refs/tags/${tag}..HEAD`;
}
// src/vcs/repositories.ts
const MARKERS = {
	git: [".git"],
	mercurial: [".hg"],
	darcs: ["_darcs"],
	subversion: [".svn"],
	bazaar: [".bzr"],
	fossil: [".fslckout", "_FOSSIL_"],
	pijul: [".pijul"]
};
const LOADERS = {
	mercurial: async () => (await import("./vcs-mercurial.js")).MercurialRepository,
	darcs: async () => (await import("./vcs-darcs.js")).DarcsRepository,
	subversion: async () => (await import("./vcs-subversion.js")).SubversionRepository,
	bazaar: async () => (await import("./vcs-bazaar.js")).BazaarRepository,
	fossil: async () => (await import("./vcs-fossil.js")).FossilRepository,
	pijul: async () => (await import("./vcs-pijul.js")).PijulRepository
};
function findRoot(folder, only) {
	const kinds = only ? [only] : Object.keys(MARKERS);
	for (let root = folder;; root = path.dirname(root)) {
		const kind = kinds.find((each) => MARKERS[each].some((marker) => existsSync(path.join(root, marker))));
		if (kind) return {
			kind,
			root
		};
		if (root === path.dirname(root)) return void 0;
	}
}
var Repositories = class Repositories {
	#env;
	#trustedFolder;
	#gits = new Map();
	#others = new Map();
	constructor(env, trustedFolder) {
		this.#env = env;
		this.#trustedFolder = trustedFolder;
	}
	git(folder) {
		const root = findRoot(folder, "git")?.root;
		if (root === void 0) return void 0;
		const trusted = this.#trustedFolder !== void 0 && isInside(this.#trustedFolder, root);
		const git = this.#gits.get(root) ?? new GitRepository(new GitCommand(root, this.#env, trusted));
		this.#gits.set(root, git);
		return git;
	}
	async find(folder, kind) {
		const found = findRoot(folder, kind);
		if (!found) return void 0;
		if (found.kind === "git") return this.git(folder);
		const around = this.git(found.root);
		if (await around?.tracksAny(MARKERS[found.kind].map((marker) => path.join(found.root, marker)))) {
			if (kind === void 0) return around;
			throw new ConfigurationError(`The ${kind} repository in ${quote(found.root)} is itself committed to Git, so it is not read.`, "Take the version from Git, or check the project out with its own VCS.");
		}
		const key = `${found.kind} ${found.root}`;
		const repository = this.#others.get(key) ?? LOADERS[found.kind]().then((Kind) => new Kind(found.root, this.#env));
		this.#others.set(key, repository);
		return repository;
	}
	replacing(standIn) {
		const copy = new Repositories(this.#env, this.#trustedFolder);
		for (const [root, git] of [...this.#gits, [standIn.root, standIn]]) copy.#gits.set(root, git);
		return copy;
	}
};
// src/flow/choose.ts
const NONE = Table.at({}, void 0);
function chooseSources(session, project, settings) {
	const { own, takesTagOptions } = ownTool(session, project);
	const { tagOptions, fileOptions, steps } = settings;
	const name = settings.source === "auto" ? impliedSource(settings) : settings.source;
	if (name === void 0 || name === own.name || name === "tags" && takesTagOptions) {
		const options = takesTagOptions ? tagOptions : NONE;
		return {
			own,
			chosen: options.keys().length > 0 || steps.keys().length > 0 ? {
				...own,
				options,
				steps
			} : own
		};
	}
	const load = session.registry.sources.get(name);
	if (!load) throw unknownName("source", name, ["auto", ...session.registry.sources.keys()], settings.origin("source"));
	if (name === "file" && !fileOptions.has("version-file")) throw settingError("No file is named to read the version from.", "Set `version-file`.", settings.origin(settings.source === "file" ? "source" : "version-pattern"));
	return {
		own,
		chosen: {
			name,
			load,
			options: name === "file" ? fileOptions : tagOptions,
			steps
		}
	};
}
function ownTool({ options, repositories }, project) {
	try {
		const { name, load, takesTagOptions = false, readsHistory } = detectTool(project, options.fallback ?? true);
		if (readsHistory) repositories.git(project.folder)?.prefetch("history");
		return {
			own: {
				name,
				load,
				options: NONE,
				steps: NONE
			},
			takesTagOptions
		};
	} catch (error) {
		if (!(error instanceof PyverError)) throw error;
		return {
			own: {
				name: project.buildSystem.backend,
				load: () => Promise.reject(error),
				options: NONE,
				steps: NONE
			},
			takesTagOptions: false
		};
	}
}
function impliedSource({ tagOptions, fileOptions }) {
	const [tagKey] = tagOptions.keys();
	const [fileKey] = fileOptions.keys();
	if (tagKey === void 0) return fileKey === void 0 ? void 0 : "file";
	if (fileKey === void 0) return "tags";
	throw settingError(`\`${fileKey}\` asks for a version from a file, and \`${tagKey}\` for one from tags.`, "Remove one of them, or set `source` to file or tags.", fileOptions.origin(fileKey));
}
// src/flow/open.ts
async function findPlaces(session) {
	const { path: given = ".", projects = [] } = session.options;
	const folder = projectFolder(session.cwd, given);
	refuseEscape(session, path.resolve(session.cwd, given), folder);
	if (projects.length === 0) return [{
		session,
		folder
	}];
	const { findProjects } = await import("./project-workspace.js");
	return findProjects(loadProject(folder, checkoutAround(session, folder)), projects).map((each) => ({
		session,
		folder: each
	}));
}
function openJob({ session, folder }) {
	session.repositories.git(folder)?.prefetch("state");
	const project = loadProject(folder, checkoutAround(session, folder), session.options.config);
	const settings = readSettings(project, session.options);
	const known = [...session.registry.checks.keys()];
	const unknown = settings.ignore.find((id) => !known.includes(id));
	if (unknown !== void 0) throw settingError(`${quote(unknown)} is not a finding's id.`, suggest(unknown, known), settings.origin("ignore"));
	return {
		session,
		folder,
		project,
		settings,
		...chooseSources(session, project, settings)
	};
}
function checkoutAround({ workspace, cwd }, folder) {
	const start = [workspace, cwd].find((each) => each !== void 0 && isInside(each, folder));
	return new Checkout(findRoot(folder)?.root ?? start ?? folder);
}
function refuseEscape({ workspace, cwd }, named, real) {
	const boundary = findRoot(cwd)?.root ?? workspace;
	if (boundary === void 0 || !isInside(boundary, named) || isInside(boundary, real)) return;
	throw new ConfigurationError("The path is a link that leads outside the repository.", "Name a real folder.", { setting: "path" });
}
// src/flow/plan.ts
async function findIncrement(survey) {
	const { settings, source } = survey;
	const current = source.reading && subjectOf(survey, source.reading);
	const awaitsFirstTag = source.rules && (source.error?.code === "no-tag" || source.error?.code === "not-sdist");
	const failure = survey.repositoryError ?? (awaitsFirstTag ? void 0 : source.error);
	if (failure) throw source.error ?? failure;
	if (settings.increment === void 0) return {
		...survey,
		current,
		nextVersion: void 0
	};
	const { nextVersion } = await import("./flow-next-version.js");
	return {
		...survey,
		current,
		nextVersion: await nextVersion(survey, settings.increment, current?.version ?? "0.0.0")
	};
}
function shareIncrements(projects) {
	const tagsOf = ({ session, source, git, tagFormat }) => session.options.createTag && source.rules && git ? `${git.root} ${tagFormat}` : void 0;
	const highest = new Map();
	for (const project of projects) {
		const [tags, { nextVersion }] = [tagsOf(project), project];
		if (tags === void 0 || nextVersion === void 0) continue;
		const rival = highest.get(tags) ?? nextVersion;
		if (compareVersions(parseVersion(nextVersion), parseVersion(rival)) >= 0) highest.set(tags, nextVersion);
	}
	return projects.map((project) => ({
		...project,
		nextVersion: highest.get(tagsOf(project)) ?? project.nextVersion
	}));
}
async function makePlan(survey) {
	const { session, source, current, nextVersion } = survey;
	const { createTag, write } = session.options;
	const target = nextVersion !== void 0 && (createTag || write) ? {
		version: nextVersion,
		parsed: parseVersion(nextVersion),
		isIncrement: true
	} : current;
	if (!target || !current && !(createTag && survey.git)) throw source.error;
	if (target.isIncrement) checkIncrementCanLand(survey, target);
	const edits = write ? await (await import("./flow-edits.js")).versionEdits(survey, target) : [];
	const planned = {
		...survey,
		target,
		edits
	};
	if (!createTag) return {
		...planned,
		tag: void 0,
		tagRefusal: void 0
	};
	const tagRefusal = whyNotTag(survey, target, edits);
	return {
		...planned,
		tagRefusal,
		tag: tagRefusal === void 0 ? await newTag(survey, target) : void 0
	};
}
async function shareEdits(plans) {
	return plans.filter((plan) => plan.edits.length > 0).length > 1 ? (await import("./flow-edits.js")).mergeMatchFileEdits(plans) : plans;
}
function checkIncrementCanLand({ session, settings, source, isFromBackend }, target) {
	if (isFromBackend) throw new ConfigurationError(`Only the backend knows this project's version, so nothing shows that it would build ${target.version}.`, "Take `next-version` from a run without `create-tag` and `write`, or set `source`.", settings.origin("increment"));
	if (source.rules || session.options.write) return;
	throw new DeclarationError(`The increment gives ${target.version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`, "Set the new version with `write: true` and commit it; then run `create-tag` without `increment`.", source.reading?.origin);
}
function whyNotTag(survey, target, edits) {
	const { source, repository, isFromBackend } = survey;
	if (edits.length > 0) return "The commit does not hold this version: commit what `write` changed, and tag that.";
	if (target.isIncrement || releaseTagOf(survey, target)?.commit === repository?.head) return void 0;
	const state = source.reading?.state;
	const isDev = target.parsed?.dev !== void 0;
	if (!((isFromBackend ? source.rules : state?.tag && state.distance === 0) || isDev && (isFromBackend || state || source.rules)) && target.parsed) return void 0;
	return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}
async function newTag(survey, target) {
	const { settings, repository, git } = survey;
	if (!git || !repository) throw new NoVcsError("Tags can only be created in a Git repository with a commit.", "Run actions/checkout first.", { setting: "create-tag" });
	const tag = releaseTagOf(survey, target);
	if (!tag || (tag.commit ?? repository.head) !== repository.head) return void 0;
	const { checkTagName } = await import("./vcs-git-local-tag.js");
	blame(settings.origin("tag-format"), () => checkTagName(tag.name));
	const fields = {
		name: survey.name ?? "",
		version: target.version
	};
	const message = blame(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
	return {
		name: tag.name,
		commit: repository.head,
		message: settings.tagMessage === "none" ? void 0 : message
	};
}
// src/environment.ts
const RUNNER_SECRET = /^(INPUT_|STATE_|ACTIONS_|GIT_CONFIG_(COUNT|KEY_|VALUE_|PARAMETERS)|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
function withoutRunnerSecrets(env) {
	return Object.fromEntries(Object.entries(env).filter(([name]) => !RUNNER_SECRET.test(name)));
}
// src/flow/session.ts
async function startSession(options) {
	const { env = process.env, token, onSecret: mask = () => {}, plugins = [] } = options;
	await hideSecrets(options, mask);
	const workspace = env.GITHUB_WORKSPACE ? realFolder(env.GITHUB_WORKSPACE) : void 0;
	const serverUrl = env.GITHUB_SERVER_URL;
	const repository = env.GITHUB_REPOSITORY;
	const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
	const adopt = plugins.length > 0 ? (await import("./plugins-adopt.js")).adoptPlugin : void 0;
	const started = new Map();
	return {
		options,
		env,
		projectEnv: withoutRunnerSecrets(env),
		cwd: realFolder(options.cwd ?? process.cwd()),
		workspace,
		now: options.now ?? new Date(),
		repositories: new Repositories(env, workspace),
		registry: new Registry(adopt ? plugins.map(adopt) : []),
		access: {
			token,
			serverUrl,
			mask
		},
		github: token && repository ? {
			token,
			apiUrl,
			serverUrl: serverUrl || "https://github.com",
			repository,
			env,
			mask
		} : void 0,
		once(key, work) {
			if (!started.has(key)) started.set(key, work());
			return started.get(key);
		}
	};
}
async function hideSecrets({ token, indexUrl }, mask) {
	if (token) mask(token);
	if (!indexUrl) return;
	const { indexSecrets, parseIndexUrl } = await import("./release-package-index-url.js");
	for (const secret of indexSecrets(indexUrl)) mask(secret);
	parseIndexUrl(indexUrl);
}
function realFolder(folder) {
	return existsSync(folder) ? realpathSync.native(folder) : path.resolve(folder);
}
// src/flow/stages.ts
var Stages = class {
	failures = new Map();
	async each(items, stage) {
		return (await Promise.all(items.map((item) => this.all([item], async () => [await stage(item)])))).flat();
	}
	async inTurn(items, stage) {
		const results = [];
		for (const item of items) results.push(...await this.each([item], stage));
		return results;
	}
	async all(items, stage) {
		const result = await attempt(() => stage(items));
		if (!(result instanceof PyverError)) return result;
		for (const item of items) this.failures.set(item.folder, {
			report: failureReport(item, result),
			error: result
		});
		return [];
	}
};
// src/flow/history.ts
function dependsOnHistory({ session }, { rules, reading, error }, format) {
	if (error?.code === "needs-python") return (session.options.runBackend ?? "never") !== "never";
	if (!rules) return reading?.state !== void 0;
	if (error) return error.code !== "configuration" && error.code !== "usage";
	const state = reading?.state;
	if (!state) return reading?.fallback !== void 0;
	return state.distance > 0 || !format.versionOf(state.tag ?? "");
}
function completeHistory({ session }, git) {
	return session.once(`fetch ${git.root}`, async () => {
		if (!session.options.fetchHistory) return "`fetch-history` is off.";
		const { fetchHistory } = await import("./vcs-git-fetch.js");
		const failure = await attempt(() => fetchHistory(git, session.access));
		return failure instanceof PyverError ? failure.message : void 0;
	});
}
function tagsOnRemote({ session }, git) {
	return session.once(`tags ${git.root}`, async () => {
		const { listRemoteTags } = await import("./vcs-git-fetch.js");
		return attempt(() => listRemoteTags(git, session.access));
	});
}
// src/flow/survey.ts
async function survey(job) {
	const { session, folder, project, settings, chosen, own } = job;
	const explanation = [`The project in ${project.files.nameOf(folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`, chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`];
	const [checkedOut, source, ownAnswer] = await Promise.all([
		attempt(() => readRepository(job)),
		ask(job, chosen, { explain: (sentence) => explanation.push(sentence) }),
		chosen === own ? void 0 : ask(job, own)
	]);
	const build = ownAnswer ?? source;
	const name = project.name ?? build.reading?.name;
	const nameOrigin = project.name === void 0 ? build.reading?.origin : project.pyproject.origin("project", "name");
	checkPlain(name ?? "", {
		file: nameOrigin?.file ?? "setup.py",
		setting: "name"
	});
	const repositoryError = checkedOut instanceof PyverError ? checkedOut : void 0;
	const state = checkedOut instanceof PyverError ? void 0 : checkedOut;
	const git = session.repositories.git(folder);
	const isShallow = state !== void 0 && await git?.isShallow();
	const known = {
		...job,
		source,
		build,
		name,
		git,
		repositoryError,
		knowsAllTags: !isShallow,
		explanation
	};
	const template = settings.tagFormat;
	const tagged = withTags(known, state, template && blame(settings.origin("tag-format"), () => TagFormat.parse(template, name)) || void 0);
	checkPlain(tagged.tagFormat.nameFor("1"), template ? settings.origin("tag-format") : project.pyproject.origin());
	return {
		...known,
		...tagged
	};
}
async function readRepository({ session, folder }) {
	const repository = await session.repositories.find(folder);
	if (!repository) return void 0;
	const [head, changedFiles, tags] = await Promise.all([
		repository.commit(),
		repository.changedFiles(),
		repository.tags()
	]);
	return head === void 0 ? void 0 : {
		head,
		changedFiles,
		tags
	};
}
function withTags({ session, source, build }, state, given) {
	const hints = [tagOfRef(session.env.GITHUB_REF ?? ""), source.reading?.state?.tag];
	const tagFormat = given ?? TagFormat.infer(source.rules ?? build.rules, hints, state?.tags ?? []);
	return {
		tagFormat,
		repository: state && {
			...state,
			releases: tagFormat.releasesAmong(state.tags)
		}
	};
}
async function fetchIfNeeded(first) {
	const { git, source, build, tagFormat, settings, knowsAllTags } = first;
	if (!git || knowsAllTags) return first;
	return settings.increment !== void 0 && (source.rules || namesScheme(first, settings.increment)) || [source, build].some((each) => dependsOnHistory(first, each, tagFormat)) ? {
		...first,
		missingHistory: await completeHistory(first, git)
	} : first;
}
function namesScheme({ session }, increment) {
	return session.registry.schemes.has(increment.split(":")[0] ?? "");
}
async function completeSurvey(first) {
	const { session, git, repository, settings } = first;
	if (!git || !repository || first.knowsAllTags) return first;
	if (!await git.isShallow()) {
		const again = await survey(first);
		const explanation = ["The checkout was shallow, so its history and tags were fetched.", ...again.explanation];
		return {
			...again,
			fetched: true,
			missingHistory: void 0,
			explanation
		};
	}
	if (!(session.options.fetchHistory || session.options.createTag && session.github) || first.missingHistory !== void 0 || hasFullTagOnHead(first)) return first;
	const remote = await tagsOnRemote(first, git);
	if (remote instanceof PyverError) return {
		...first,
		explanation: [...first.explanation, remote.message]
	};
	const tags = mergeTags(repository.tags, remote);
	const given = settings.tagFormat === void 0 ? void 0 : first.tagFormat;
	return {
		...first,
		knowsAllTags: true,
		...withTags(first, {
			...repository,
			tags
		}, given)
	};
}
function hasFullTagOnHead({ repository, settings }) {
	return repository?.releases.some((tag) => tag.commit === repository.head && tag.version.release.length > 2) === true && settings.increment === void 0;
}
function mergeTags(earlier, later) {
	return [...new Map([...earlier, ...later].map((tag) => [tag.name, tag])).values()];
}
// src/flow/run.ts
async function runFlow(options) {
	const places = await findPlaces(await startSession(options));
	const stages = new Stages();
	const jobs = await stages.each(places, openJob);
	let surveys = await stages.each(jobs, survey);
	surveys = await stages.each(surveys, fetchIfNeeded);
	surveys = await stages.each(surveys, completeSurvey);
	surveys = await stages.inTurn(surveys, consultBackend);
	const increments = await stages.each(surveys, findIncrement);
	const plans = await stages.all(await stages.each(shareIncrements(increments), makePlan), shareEdits);
	const pinned = await stages.all(plans, (all) => pinVersions(all, (plan) => plan.target.version));
	const tagged = await createTags(stages, await stages.all(pinned, (all) => rehearse(all, (rehearsal) => stages.each(all, (plan) => judge(plan, rehearsal)))));
	const written = await stages.all(tagged, (all) => writeFiles(all, mayAct(stages, all)));
	const done = await stages.all(written, (all) => exportVersions(all, mayAct(stages, all)));
	const isAnyChangePlanned = done.some(plansChange);
	const conclusions = await stages.each(done, (each) => conclude(each, isAnyChangePlanned));
	const outcomes = new Map(conclusions.map((each) => [each.folder, { report: successReport(each) }]));
	return places.flatMap(({ folder }) => outcomes.get(folder) ?? stages.failures.get(folder) ?? []);
}
// src/present/text.ts
function inert(text) {
	return text.replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g, " ").replaceAll("##[", "## [").replace(/^(\s*):(?=:)/, "$1: ");
}
function inertJson(value, indent) {
	const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return JSON.stringify(value, void 0, indent).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g, escaped);
}
function titleOf({ name, path }) {
	return name ?? (path === "." ? "this project" : path);
}
function headline(report) {
	if (report.version === void 0) return `${titleOf(report)}: the version is unknown`;
	return `${titleOf(report)} ${report.version}, from ${report.from} (${report.source})`;
}
function findingLine(finding) {
	return `${finding.level} ${finding.id}: ${formatProblem(finding)}`;
}
function effectLines({ effects }) {
	const { dryRun, fetched, tag, written, exported } = effects;
	return [
		...fetched ? ["Fetched the history that the shallow checkout lacked."] : [],
		...tag === void 0 ? [] : [`${dryRun ? "Would create" : "Created"} the tag ${tag}.`],
		...written.map((file) => `${dryRun ? "Would write" : "Wrote"} ${file}.`),
		...Object.entries(exported).map(([name, value]) => `${dryRun ? "Would export" : "Exported"} ${name}=${value}`)
	];
}
// src/present/overview.ts
function shortReport(report) {
	const { name = "", path, version = "", nextVersion = "", tag = "", source = "", isPrerelease = false } = report;
	const { publishable, tagCreated, blockers } = report;
	return {
		name,
		path,
		version,
		nextVersion,
		tag,
		source,
		isPrerelease,
		publishable,
		tagCreated,
		blockers: blockers.join(",")
	};
}
function overview(projects) {
	return {
		publishable: projects.every((report) => report.publishable),
		blockers: [...new Set(projects.flatMap((report) => report.blockers))],
		tagCreated: projects.some((report) => report.tagCreated),
		failed: projects.some((report) => report.failed),
		projects
	};
}
export { ASK_GIT, Checkout, ConfigurationError, DeclarationError, GitCommand, GitRepository, INPUTS, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PROJECT_FILES, ProgramRepository, PyverError, READ_MORE, RemoteError, Table, UsageError, VcsError, WHITESPACE, WriteError, ask, assess, attempt, baseVersion, blame, characterCount, compareVersions, decodeText, effectLines, errorReport, findPlaces, findProgram, findRoot, findingLine, firstCharacters, foldersUpFrom, formatPlace, formatProblem, formatVersion, hatchConfig, headline, highest, ids, inSemver, inert, inertJson, isAscii, isInside, isPrerelease, isTable, lines, linesOf, loadProject, lstrip, matchFilePath, mergeTags, messageOf, nearest, normalizeName, notWritable, openJob, optionName, originAt, overview, parseBoolean, parseInputs, parseRequirement, parseRequirements, parseTags, parseTimestamp, parseToml, parseTomlValues, parseVersion, phaseOf, prepare, programFailure, projectIn, publicVersion, pyprojectField, quote, readMatchFile, replaceVersion, require_valid, rewrite, rstrip, runFlow, runProcess, sameVersion, scikitBuildProvider, settingError, shortReport, splice, startSession, startsPair, strip, suggest, tagMatcher, tagsByCommit, titleOf, tomlField, tryParseVersion, unescapeXml, unknownName, unlikePlainUtf8, uvLockField, withBuildTags, withTags };
