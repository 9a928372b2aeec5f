import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { accessSync, constants, cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, statSync, writeFileSync } = requireBuiltIn("node:fs");
import { __commonJSMin } from "./rolldown-runtime.js";
import { createRequire } from "node:module";
import path from "node:path";
import { tmpdir } from "node:os";
import { spawn } from "node:child_process";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { unescape } from "node:querystring";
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
function withOrigin(origin, work) {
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
function unlessFailed(work) {
	try {
		return work();
	} catch (error) {
		if (error instanceof PyverError) return void 0;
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
const MAX_LENGTH$1 = 4300;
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
	const parts = trimmed.length > MAX_LENGTH$1 ? void 0 : GRAMMAR.exec(trimmed)?.groups;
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
// src/version/spellings.ts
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
	let hash = 14695981039346656037n;
	for (const byte of Buffer.from(name)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 1099511628211n);
	const digest = `-${hash.toString(16)}`;
	return name.slice(0, limit - digest.length) + digest;
}
function formatPadded(text) {
	const [, numbers = ""] = /^\s*v?(?:\d+!)?(\d+(?:\.\d+)*)/i.exec(text) ?? [];
	return formatVersion(parseVersion(text)).replace(/^(\d+!)?\d+(\.\d+)*/, (_, epoch = "") => epoch + numbers);
}
// src/project/manifests/spelling.ts
function standsForVersion(written, version) {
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
function isPostOfFinal({ pre, post }) {
	return pre === void 0 && post !== void 0;
}
function spellAsSemver(version, origin) {
	const parsed = withOrigin(origin, () => parseVersion(version));
	const { epoch, release, pre, post, dev, local } = parsed;
	if (epoch !== 0n || release.slice(3).some((number) => number !== 0n)) throw new WriteError(`This file takes a SemVer version, which cannot express ${quote(version)}.`, "Use at most three numbers and no epoch.", origin);
	if (isPostOfFinal(parsed)) return toSemver(parsed);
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
// src/checks/agreement.ts
function areEqualVersions(a, b) {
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
	if (standsForVersion(written, facts.version) || tagged && standsForVersion(written, formatVersion(tagged))) return void 0;
	if (facts.isIncrement) return `but the new version is ${facts.version}`;
	if (!isBetweenReleases(facts) && !(isUncommitted && tagged)) return `but the version from ${from} is ${facts.version}`;
	const parsed = tryParseVersion(written);
	return tagged !== void 0 && (!parsed || compareVersions(parsed, tagged) < 0) ? `which is lower than the last tag, ${state?.tag}` : void 0;
}
function untrackedCause({ source, repository }) {
	const { changedFiles = [], untrackedFiles = [] } = repository ?? {};
	if (!source.reading.state?.dirty || changedFiles.length > 0 || untrackedFiles.length === 0) return "";
	return ` ${source.tool} counts the tree as dirty because of these untracked files: ${listSome(untrackedFiles)}.`;
}
function waitingRemedy({ waitsFor }) {
	if (waitsFor === "merge") return "Merge the release pull request to release the next version.";
	return waitsFor && `Nothing is needed: \`increment\` finds nothing to release here.${waitsFor === "commits" ? " `auto` waits for a commit such as `fix:` or `feat:`, or for one with a `Release-As:` footer." : ""}`;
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
// src/version/placeholder.ts
function isPlaceholder(text) {
	const version = tryParseVersion(text);
	return !version || isZero(version);
}
function isZero({ release }) {
	return release.every((number) => number === 0n);
}
// src/checks/readiness.ts
function localVersion(facts) {
	const { parsed } = facts;
	if (parsed?.local === void 0) return void 0;
	return {
		message: `The version has a local part, +${parsed.local}, which public indexes refuse.${untrackedCause(facts)}`,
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
		const isUntaggedZero = state?.tag === void 0 && parsed && isZero(parsed);
		const isLeftOver = !facts.isOverridden && facts.inactiveTools.some((tool) => tool.leavesPlaceholder);
		if (!isUntaggedZero && !isLeftOver) return void 0;
		return {
			...origin,
			message: `${facts.version} is a placeholder.`,
			remedy: waitingRemedy(facts) ?? "Declare the real version."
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
		message: `The checkout lacks history or tags, so the version may be wrong. ${missingHistory}`,
		remedy: "Set `fetch-depth: 0` on actions/checkout, or run `git fetch --unshallow --tags`."
	};
}
function originUnreachable({ originFailure, missingHistory }) {
	if (!originFailure || missingHistory !== void 0) return void 0;
	return {
		message: `${originFailure.message} So only the checkout's own tags were looked at.`,
		remedy: originFailure.remedy
	};
}
const NO_GIT_FOLDER = "The checkout has no .git folder: actions/checkout leaves none when git is missing or older than 2.18, as in many containers. Install git before that step.";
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
	const before = file.text.slice(0, offset);
	const lineEnd = /\r\n?|\n/g;
	let line = 1;
	while (lineEnd.test(before)) line++;
	return {
		file: file.name,
		line
	};
}
const MAX_SETTINGS_KIB = 512;
function checkSettingsSize({ text, name }, format) {
	if (text.length <= MAX_SETTINGS_KIB * 1024) return;
	throw new LimitError(`The file is larger than the limit of ${MAX_SETTINGS_KIB} KiB for ${format}.`, "Move the long part, such as a description or another tool's settings, to a file of its own.", { file: name });
}
function unlikePlainUtf8(file) {
	if (file.encoding === "latin-1") return "is not valid UTF-8";
	if (file.encoding !== "utf-8") return "is saved as UTF-16";
	return file.bom ? "starts with a byte-order mark" : void 0;
}
// src/project/checkout.ts
const MIB = 1048576;
const MAX_FILE_MIB = 16;
const MAX_TEXT_MIB = 2;
const ONLY_SEARCHED = /(\.lock|-lock\.(json|yaml)|\.md|\.rst)$/i;
const VCS_FOLDER = /^(\.git|git~1|\.hg|\.svn|\.bzr|_darcs|\.pijul)[. ]*(:.*)?$/i;
function slashPath(folder, target) {
	return path.relative(folder, target).split(path.sep).join("/");
}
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
		return this.#fromRoot(target).split(path.sep).join("/") || ".";
	}
	confine(target, origin = {}) {
		const real = target.includes("\0") ? void 0 : resolveLinks(path.resolve(target));
		const parts = real === void 0 ? [] : this.#fromRoot(real).split(path.sep);
		const isOutside = parts[0] === ".." || path.isAbsolute(parts.join(path.sep));
		if (real !== void 0 && !isOutside && !parts.some((part) => VCS_FOLDER.test(part))) return real;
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
		this.#checkSize(target, stats.size, MAX_FILE_MIB);
		return this.#guard(target, origin, () => readFileSync(real));
	}
	tryRead(target, origin) {
		const bytes = this.tryBytes(target, origin);
		if (bytes && !ONLY_SEARCHED.test(target)) this.#checkSize(target, bytes.length, MAX_TEXT_MIB);
		return bytes && decodeText(bytes, target, this.nameOf(target));
	}
	read(target, origin) {
		const file = this.tryRead(target, origin);
		if (file) return file;
		throw new ConfigurationError(`There is no file ${quote(this.nameOf(target))}.`, "Correct the path, or add the file (to `sparse-checkout` too, if the workflow sets that).", origin);
	}
	#fromRoot(target) {
		const whole = path.resolve(target);
		return whole.startsWith(this.root + path.sep) ? whole.slice(this.root.length + 1) : path.relative(this.root, whole);
	}
	#checkSize(target, bytes, limitMiB) {
		if (bytes <= limitMiB * MIB) return;
		throw new LimitError(`The file is larger than the limit of ${limitMiB} MiB.`, "Keep the version in a smaller file.", { file: this.nameOf(target) });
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
		return path.join(realpathSync.native(existing), target.slice(existing.length));
	} catch {
		return;
	}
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
	checkSettingsSize(file, "TOML");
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
		modules: ["setuptools", "pbr"],
		packages: ["setuptools"]
	}
};
const SBOM_BACKENDS = new Map([
	["python_sbom_backend:flit", "flit_core.buildapi"],
	["python_sbom_backend:hatchling", "hatchling.build"],
	["python_sbom_backend:maturin", "maturin"],
	["python_sbom_backend:meson", "mesonpy"],
	["python_sbom_backend:pdm", "pdm.backend"],
	["python_sbom_backend:poetry", "poetry.core.masonry.api"],
	["python_sbom_backend:scikit_build", "scikit_build_core.build"],
	["python_sbom_backend:setuptools", "setuptools.build_meta"],
	["python_sbom_backend:uv", "uv_build"]
]);
const OLDEST_PYTHON_MINOR = 8;
const PYTHON_MARKER = /^python_version *([<>]=?|[=!]=) *["'](\d)(?:\.(\d+))?["']$/;
function normalizeName(name) {
	return name.replace(/[-_.]+/g, "-").toLowerCase();
}
function readBuildSystem(table, uv, name) {
	const required = [...listedIn(table, "requires"), ...uv && name ? addedByUv(uv, name) : []];
	const all = [...required, ...uv ? listedIn(uv, "build-constraint-dependencies") : []];
	const pins = (name) => all.filter((each) => each.name === name);
	const requirement = (name) => {
		const first = required.find((each) => each.name === name);
		const holding = pins(name).filter((each) => each.specifier && (each === first || !each.isConditional));
		if (!first) return void 0;
		const { extras, isConditional } = first;
		return {
			name,
			extras,
			isConditional,
			specifier: holding.map((each) => each.specifier).join(",")
		};
	};
	const written = table.string("build-backend");
	const module = SBOM_BACKENDS.get(written ?? "") ?? written;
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
		requirement,
		pins
	};
}
function addedByUv(uv, name) {
	const extra = uv.table("extra-build-dependencies");
	const key = extra.keys().find((each) => normalizeName(each) === normalizeName(name));
	if (key === void 0) return [];
	const texts = [extra.get(key)].flat().map((entry) => isTable(entry) ? entry.requirement : entry);
	const origin = extra.origin(key);
	return parseRequirements(texts.filter((text) => typeof text === "string")).map((each) => ({
		...each,
		origin
	}));
}
function listedIn(table, key) {
	return parseRequirements(table.strings(key) ?? []).map((each) => ({
		...each,
		get origin() {
			return table.origin(key);
		}
	}));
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
// src/version/specifier.ts
const MAX_CLAUSES = 200;
function allowsRelease(specifier, { atLeast, below: limit }) {
	const range = {
		from: atLeast === void 0 ? void 0 : below(parseVersion(atLeast)),
		to: limit === void 0 ? void 0 : below(parseVersion(limit))
	};
	const clauses = specifier.split(",").flatMap((clause) => clause.trim() ? [spansOf(clause.trim())] : []);
	if (clauses.length > MAX_CLAUSES) throw new LimitError(`A version specifier has more than ${MAX_CLAUSES} clauses.`, "Shorten it.");
	return clauses.reduce(intersect, [range]).length > 0;
}
const below = (version) => ({
	version,
	side: -1
});
const above = (version) => ({
	version,
	side: 1
});
function spansOf(clause) {
	const operator = /^(?:===?|[~!<>]=|[<>])/.exec(clause)?.[0] ?? "";
	const isPrefix = clause.endsWith(".*");
	const written = tryParseVersion(clause.slice(operator.length, isPrefix ? -2 : void 0));
	if (!operator || !written || operator === "~=" && written.release.length < 2) throw new ConfigurationError(`${quote(clause)} is not a version specifier.`, "Write it like >=1.2 or ==1.2.*.");
	const version = {
		...written,
		local: void 0
	};
	const end = isPrefix ? afterPrefix(version, version.release) : above(version);
	switch (operator) {
		case "<": return [{ to: below(version) }];
		case "<=": return [{ to: above(version) }];
		case ">": return [{ from: above(version) }];
		case ">=": return [{ from: below(version) }];
		case "!=": return [{ to: below(version) }, { from: end }];
		case "~=": return [{
			from: below(version),
			to: afterPrefix(version, version.release.slice(0, -1))
		}];
		default: return [{
			from: below(version),
			to: end
		}];
	}
}
function afterPrefix({ epoch }, prefix) {
	return below({
		epoch,
		release: prefix.with(-1, (prefix.at(-1) ?? 0n) + 1n)
	});
}
function intersect(ours, theirs) {
	return ours.flatMap((our) => theirs.map((their) => ({
		from: tighter(our.from, their.from, 1),
		to: tighter(our.to, their.to, -1)
	}))).filter(({ from, to }) => !from || !to || compareCuts(from, to) < 0);
}
function tighter(a, b, direction) {
	if (!a || !b) return a ?? b;
	return compareCuts(a, b) * direction > 0 ? a : b;
}
function compareCuts(a, b) {
	return compareVersions(a.version, b.version) || a.side - b.side;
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
function computesSetupRequires(project) {
	const text = project.files.tryRead(project.resolve("setup.py"))?.text ?? "";
	const code = text.includes("setup_requires") ? withoutProse(text) : "";
	return /\bsetup_requires\s*=(?!\s*["'])/.test(code) && !LITERAL_KEYWORD.test(code);
}
function pinsOn(project, name) {
	const { backend, pins } = project.buildSystem;
	if (backend !== "setuptools" || name === "setuptools") return pins(name);
	const fromFiles = Object.entries({
		"setup.cfg": inSetupCfg,
		"setup.py": inPlainKeyword
	}).flatMap(([file, listedIn]) => {
		const found = project.files.tryRead(project.resolve(file));
		const listed = parseRequirements(listedIn(found?.text ?? "").map((line) => line.replace(/#.*/, "")));
		const origin = {
			file: found?.name,
			setting: "setup_requires"
		};
		return listed.filter((each) => each.name === name).map((each) => ({
			...each,
			origin
		}));
	});
	return [...pins(name), ...fromFiles];
}
function inPlainKeyword(text) {
	return text.includes("setup_requires") ? stringsIn(LITERAL_KEYWORD.exec(withoutProse(text))?.[1] ?? "") : [];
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
	return stringsIn((mentions === 1 ? LITERAL_KEYWORD.exec(code)?.[1] : void 0) ?? code);
}
function stringsIn(code) {
	return (code.match(STRING) ?? []).flatMap((string) => string.replace(/^["']{1,3}|["']$/g, "").split("\n"));
}
// src/sources/shared/backends/releases.ts
const SCM = ["setuptools-scm", "hatch-vcs"];
const RELEASES = {
	setuptools: {
		serves: "setuptools",
		from: "46.4",
		features: { "[project]": "61" }
	},
	hatchling: {
		serves: "hatchling",
		from: "0.22",
		before: "2",
		features: { "PKG-INFO": "1.22" }
	},
	"poetry-core": {
		serves: "poetry",
		from: "1",
		before: "3",
		features: { "[project]": "2" }
	},
	poetry: {
		serves: "poetry",
		from: "0.12",
		before: "3",
		features: { "[project]": "2" }
	},
	"flit-core": {
		serves: "flit",
		from: "2",
		before: "5",
		features: { "[project]": "3.2" }
	},
	flit: {
		serves: "flit",
		from: "2",
		before: "5",
		features: { "[project]": "3.2" }
	},
	"pdm-backend": {
		serves: "pdm",
		from: "2",
		before: "3"
	},
	"pdm-pep517": {
		serves: ["pdm-file", "pdm-scm"],
		from: "1"
	},
	maturin: {
		serves: "maturin",
		from: "0.12",
		before: "2"
	},
	"meson-python": {
		serves: "meson-python",
		from: "0.10",
		before: "1"
	},
	"scikit-build-core": {
		serves: "scikit-build-core",
		from: "0.1",
		before: "2"
	},
	"setuptools-scm": {
		serves: SCM,
		from: "7",
		before: "11"
	},
	"hatch-vcs": {
		serves: SCM,
		from: "0.2",
		before: "1"
	},
	dunamai: {
		serves: [...["poetry-dynamic-versioning", "uv-dynamic-versioning"], "dunamai"],
		from: "1.12",
		before: "2"
	},
	"poetry-dynamic-versioning": {
		serves: ["poetry-dynamic-versioning"],
		from: "1",
		before: "2"
	},
	"uv-dynamic-versioning": {
		serves: ["uv-dynamic-versioning"],
		from: "0.1",
		before: "1"
	},
	versioningit: {
		serves: ["versioningit"],
		from: "1",
		before: "4"
	},
	gitversioned: {
		serves: ["gitversioned"],
		from: "0.3",
		before: "1"
	},
	"setuptools-git-versioning": {
		serves: ["setuptools-git-versioning"],
		from: "1.13",
		before: "4"
	},
	pbr: {
		serves: ["pbr"],
		from: "5.11",
		before: "8",
		features: {
			"pyproject.toml alone": "7.1",
			"local versions": "7.1"
		}
	},
	incremental: {
		serves: ["incremental"],
		from: "17.5",
		features: { "[tool.incremental]": "24.7" }
	},
	"hatch-nodejs-version": {
		serves: ["hatch-nodejs-version"],
		from: "0.3",
		before: "1"
	},
	"hatch-regex-commit": {
		serves: ["hatch-regex-commit"],
		from: "0.0.3",
		before: "1"
	}
};
const ROWS = Object.entries(RELEASES);
function hasFeature(project, name, feature) {
	const { features } = RELEASES[name];
	return pinBelow(project, name, features?.[feature] ?? "0") === void 0;
}
function pinAgainstProjectTable(project) {
	for (const [name, { serves, features }] of ROWS) {
		const since = serves === project.buildSystem.backend ? features?.["[project]"] : void 0;
		const pin = since && pinBelow(project, name, since);
		if (pin) return {
			pin,
			since
		};
	}
}
function checkPins(project, source) {
	return ROWS.flatMap(([name, { serves, from, before }]) => {
		if (typeof serves === "string" ? serves !== project.buildSystem.backend : !serves.includes(source)) return [];
		const old = pinBelow(project, name, from);
		if (old) throw new NeedsPythonError(`Releases of ${name} before ${from} follow other rules.`, old.origin);
		if (before === void 0 || source === "static") return [];
		const pin = pinsOn(project, name).find((each) => !allows(each, { below: before }));
		const message = `Releases of ${name} from ${before} on are taken to give the same version as earlier ones.`;
		return pin ? [{
			message,
			...pin.origin
		}] : [];
	});
}
function pinBelow(project, name, release) {
	const excluding = pinsOn(project, name).filter(({ specifier }) => /<|==|~=/.test(specifier)).filter((pin) => !allows(pin, { atLeast: release }));
	const certain = excluding.find(({ isConditional }) => !isConditional);
	if (certain || !excluding[0]) return certain;
	throw new NeedsPythonError(`An environment marker decides whether the build gets ${name} before ${release}, which follows other rules.`, excluding[0].origin);
}
function allows(pin, range) {
	return withOrigin(pin.origin, () => allowsRelease(pin.specifier, range));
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
// src/sources/shared/backends/uv-settings.ts
const KEYS = [
	"build-constraint-dependencies",
	"config-settings",
	"extra-build-dependencies"
];
const VERSION_SETTINGS = {
	setuptools: /^--(?:build|global)-option=.*\begg_info\b.* (?:--tag-|--no-date|-[bdD])/s,
	poetry: /^local-version=./,
	"scikit-build-core": /^(?:skbuild\.)?metadata\.version\b/,
	maturin: /^(?:maturin\.)?build-args=(?:.* )?(?:--manifest-path|-m)\b/s
};
function uvBuildSettings(project) {
	const levels = levelsAbove(project);
	if (levels.flatMap(({ uvToml, pyproject }) => [uvToml, pyproject]).some((file) => KEYS.some((key) => file?.text.includes(key)))) for (const { uvToml, pyproject } of levels.slice(workspaceLevel(project, levels))) {
		const table = uvToml ? parseToml(uvToml).root : toolUv(pyproject);
		if (table.exists) return table.pick(KEYS);
	}
	return Table.at({}, void 0);
}
function levelsAbove({ folder: start, files, document }) {
	const levels = [];
	for (let folder = start; isInside(files.root, folder); folder = path.dirname(folder)) {
		const pyproject = folder === start ? document?.file : files.tryRead(path.join(folder, "pyproject.toml"));
		levels.push({
			folder,
			pyproject,
			uvToml: files.tryRead(path.join(folder, "uv.toml"))
		});
		if (folder === files.root) break;
	}
	return levels;
}
function toolUv(pyproject) {
	return pyproject ? parseToml(pyproject).root.table("tool", "uv") : Table.at({}, void 0);
}
function workspaceLevel(project, levels) {
	const index = levels.findIndex(({ pyproject }, at) => at > 0 && pyproject);
	const root = levels[index];
	if (!root || project.pyproject.table("tool", "uv", "workspace").exists) return 0;
	const workspace = toolUv(root.pyproject).table("workspace");
	const member = slashPath(root.folder, project.folder);
	const [match = [], exclude] = ["members", "exclude"].map((key) => workspace.strings(key)?.map((glob) => path.posix.join(glob, ".").replace(/\/$/, "")));
	return match.length > 0 && tagMatcher({
		match,
		exclude
	})(member) ? index : 0;
}
function changedByConfigSettings({ buildSystem }, uv) {
	const settings = uv.table("config-settings");
	const written = (key) => `${key}=${[settings.get(key)].flat().join(" ")}`;
	const key = settings.keys().find((each) => VERSION_SETTINGS[buildSystem.backend]?.test(written(each)));
	if (key === void 0) return void 0;
	return {
		message: "uv passes this setting to the backend, which then builds another version than the project declares.",
		remedy: "Remove it, and declare the whole version in the project's own settings.",
		...settings.origin(key)
	};
}
// src/sources/shared/backends/pinned.ts
const OLD_HOMES = {
	poetry: {
		table: "poetry",
		key: "version"
	},
	flit: {
		table: "flit",
		key: "metadata"
	}
};
const CAME_WITH_PROJECT = ["setuptools", "distutils"];
function asPinned(given) {
	const uv = uvBuildSettings(given);
	const project = uv.exists ? {
		...given,
		buildSystem: readBuildSystem(given.buildSystem.table, uv, given.name)
	} : given;
	const { pyproject } = project;
	const old = pyproject.has("project") ? pinAgainstProjectTable(project) : void 0;
	if (!old) return {
		project,
		uv
	};
	const { name, specifier, origin } = old.pin;
	const message = `The build gets ${name}${specifier}, which ignores [project], and no version is declared where it looks.`;
	const ignored = {
		message,
		remedy: `Allow ${name} ${old.since} or later.`,
		...origin
	};
	const home = OLD_HOMES[project.buildSystem.backend];
	if (home && !pyproject.table("tool", home.table).has(home.key)) throw new DeclarationError(message, ignored.remedy, origin);
	const tool = omit(pyproject.table("tool").values, CAME_WITH_PROJECT);
	const visible = new Table({
		...omit(pyproject.values, ["project"]),
		tool
	}, (keys) => pyproject.origin(...keys));
	return {
		project: {
			...project,
			pyproject: visible,
			isDynamic: false
		},
		uv,
		ignored
	};
}
function omit(values, keys) {
	return Object.fromEntries(Object.entries(values).filter(([key]) => !keys.includes(key)));
}
function underPins(source, name) {
	const { tagRules, write, generatedPaths, generate, pin } = source;
	const seen = (context) => ({
		...context,
		project: asPinned(context.project).project
	});
	return {
		...source,
		read: (context) => read(source, name, context),
		...tagRules && { tagRules: (context) => tagRules(seen(context)) },
		...write && { write: (context, version) => write(seen(context), version) },
		...generatedPaths && { generatedPaths: (context) => generatedPaths(seen(context)) },
		...generate && { generate: (context, reading) => generate(seen(context), reading) },
		...pin && { pin: (context, version) => pin(seen(context), version) }
	};
}
async function read(source, name, context) {
	const { project, uv, ignored } = asPinned(context.project);
	for (const assumption of checkPins(project, name)) context.assume(assumption);
	if (ignored) context.explain("The build is pinned to a release of its backend that ignores [project].");
	const reading = await source.read({
		...context,
		project
	});
	const changedByBuild = reading.changedByBuild ?? changedByConfigSettings(project, uv);
	const isPlaceholder = ignored && reading.fallback && name === "setuptools";
	return {
		...reading,
		...changedByBuild && { changedByBuild },
		...isPlaceholder && { fallback: ignored }
	};
}
// src/sources/shared/history/late-answers.ts
const MAX_ROUNDS = 4;
const MAX_QUESTIONS = 20;
function withLateAnswers(source) {
	return {
		...source,
		read: (context) => readInRounds(source, context)
	};
}
async function readInRounds(source, context) {
	const answers = new Map();
	for (let round = 1;; round++) {
		const open = new Map();
		const askLater = (question, work) => {
			const key = JSON.stringify(question);
			if (!answers.has(key) && answers.size + open.size < MAX_QUESTIONS) open.set(key, work);
			return answers.get(key);
		};
		const records = [];
		const explain = (sentence) => records.push(() => context.explain(sentence));
		const assume = (assumption) => records.push(() => context.assume(assumption));
		const reading = await attempt(() => source.read({
			...context,
			askLater,
			explain,
			assume
		}));
		if (reading instanceof NeedsPythonError && open.size > 0 && round < MAX_ROUNDS) {
			for (const [key, work] of open) {
				const answer = await attempt(() => work(context));
				answers.set(key, answer instanceof PyverError ? void 0 : answer);
			}
			continue;
		}
		for (const record of records) record();
		if (reading instanceof PyverError) throw reading;
		const used = reading.state ? void 0 : [...answers.values()].find((answer) => answer?.state);
		return used ? {
			...reading,
			state: used.state,
			fallback: reading.fallback ?? used.fallback
		} : reading;
	}
}
// src/sources/tools/hooks/places.ts
const HATCH_SCRIPT = "hatch_build.py";
const HARMLESS_HOOKS = [
	"fancy-pypi-readme",
	"requirements_txt",
	"docstring-description",
	"vcs",
	"nodejs",
	"uv-dynamic-versioning"
];
function hatchMetadataHooks(project) {
	const none = Table.at({}, void 0);
	if (project.buildSystem.backend !== "hatchling") return none;
	const hatch = hatchConfig(project);
	const hooks = hatch.table("metadata", "hooks");
	const metadata = project.pyproject.table("project");
	if (!hooks.exists || !metadata.strings("dynamic")?.length || project.files.isFile(project.resolve("PKG-INFO"))) return none;
	return metadata.has("version") && hatch.has("version") ? none : hooks;
}
function pluginHooks(project) {
	const hooks = hatchMetadataHooks(project);
	return hooks.keys().filter((name) => name !== "custom" && !HARMLESS_HOOKS.includes(name)).map((name) => ({
		name,
		origin: hooks.origin(name)
	}));
}
function metadataHookScript(project) {
	if (project.buildSystem.backend === "pdm") {
		const name = project.pyproject.table("tool", "pdm", "build").string("custom-hook") ?? "pdm_build.py";
		return project.files.tryRead(project.resolve(name));
	}
	const hooks = hatchMetadataHooks(project);
	if (!hooks.has("custom")) return void 0;
	const path = project.resolve(hooks.table("custom").string("path") ?? HATCH_SCRIPT);
	return project.files.read(path, hooks.origin("custom"));
}
function buildHookScripts(project) {
	if (project.buildSystem.backend !== "hatchling") return [];
	const build = hatchConfig(project).table("build");
	const names = [
		build,
		build.table("targets", "sdist"),
		build.table("targets", "wheel")
	].map((table) => table.table("hooks", "custom")).flatMap((hook) => hook.exists ? hook.string("path") ?? HATCH_SCRIPT : []);
	return [...new Set(names)].flatMap((name) => project.files.tryRead(project.resolve(name)) ?? []);
}
// src/sources/tools/hooks/index.ts
const GITVERSIONED_HOME = /^(pyproject\.toml|setup\.(cfg|py)|\.?gitversioned\.(toml|json))$/;
const WRITES_PYPROJECT = /\boutput["']?\s{0,20}[=:]\s{0,20}["']?(\.\/)?pyproject\.toml/;
const VERSIONING_HOOK = /vers|git|scm|tag|bump|nightly/i;
const REREAD_FROM_SDIST = [
	"setuptools",
	"flit",
	"scikit-build-core",
	"meson-python"
];
function asBuilt(tool, project) {
	if (!REREAD_FROM_SDIST.includes(tool.name) && !runsOwnCode(project)) return tool;
	return {
		...tool,
		async load() {
			const [source, { readAsBuilt }] = await Promise.all([tool.load(), import("./sources-tools-hooks-as-built.js")]);
			return {
				...source,
				read: (context) => readAsBuilt(tool, context, async (built) => source.read(built))
			};
		}
	};
}
function runsOwnCode(project) {
	const { buildSystem, pyproject, files, resolve } = project;
	if (buildSystem.isInTree) return true;
	if (buildSystem.backend !== "setuptools") return metadataHookScript(project) !== void 0 || buildHookScripts(project).length + pluginHooks(project).length > 0;
	return files.isFile(resolve("setup.py")) || pyproject.table("tool", "setuptools").has("cmdclass") || files.tryRead(resolve("setup.cfg"))?.text.includes("cmdclass") === true;
}
function findVersionHook(project) {
	const script = isOnlySource(project) ? metadataHookScript(project) : void 0;
	return foreignHook(project) ?? (script && { file: script.name });
}
const versionHook = { async read(context) {
	const foreign = foreignHook(context.project);
	const script = metadataHookScript(context.project);
	if (foreign || !script) throw new NeedsPythonError("This hook is Python code that can set the version.", foreign);
	return (await import("./sources-tools-hooks-metadata-hook.js")).throughHook(context, script, void 0);
} };
function isOnlySource(project) {
	if (!project.isDynamic) return false;
	if (project.buildSystem.backend === "pdm") return project.pyproject.table("tool", "pdm", "version").keys().length === 0;
	return hatchMetadataHooks(project).exists && !hatchConfig(project).has("version");
}
function foreignHook(project) {
	if (project.buildSystem.backend === "setuptools") return gitversionedOutput(project);
	return pluginHooks(project).find(({ name }) => isOnlySource(project) || VERSIONING_HOOK.test(name))?.origin;
}
function gitversionedOutput(project) {
	if (!project.pyproject.table("project").has("version") || !isRequired(project, "gitversioned")) return void 0;
	return project.files.list(project.folder).filter((name) => GITVERSIONED_HOME.test(name)).map((name) => {
		const file = project.files.tryRead(project.resolve(name));
		const found = file && WRITES_PYPROJECT.exec(file.text);
		return file && found ? originAt(file, found.index) : void 0;
	}).find(Boolean);
}
// src/sources/shared/backends/script-words.ts
const IMPORT = /^[ \t]*(?:from ([\w.]{1,200}) import[ (]*(\w{1,100})?|import ([\w.]{1,200}))/gm;
const MAX_IMPORTS = 100;
function textOf$1(project, name) {
	return project.files.tryRead(project.resolve(name))?.text ?? "";
}
function codeMatches(text, pattern) {
	return pattern.test(text) && pattern.test(withoutProse(text));
}
function setupPyMatches(project, pattern) {
	return codeMatches(textOf$1(project, "setup.py"), pattern);
}
function scriptMatches(project, pattern) {
	const script = textOf$1(project, "setup.py");
	const modules = [...script.matchAll(IMPORT)].slice(0, MAX_IMPORTS).flatMap(([, from, member, plain]) => [from ?? plain ?? "", ...member ? [`${from}.${member}`] : []]);
	const files = [...new Set(modules)].filter((module) => !module.startsWith(".")).map((module) => module.replaceAll(".", "/")).flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`]);
	return codeMatches(script, pattern) || files.some((name) => codeMatches(textOf$1(project, name), pattern));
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
function replaceSpans(file, replacements) {
	let text = "";
	let copied = 0;
	for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
		text += file.text.slice(copied, replacement.start) + replacement.text;
		copied = replacement.end;
	}
	return rewrite(file, text + file.text.slice(copied));
}
function replaceVersion(file, spans, version) {
	return replaceSpans(file, spans.map(({ start, end }) => ({
		start,
		end,
		text: inPlaceOf(file.text.slice(start, end), version)
	})));
}
function inPlaceOf(old, version) {
	const before = /^\s*(?:v(?=\d))?/i.exec(old)?.[0] ?? "";
	const after = old.slice(Math.max(old.trimEnd().length, before.length));
	return before + (/v$/i.test(before) ? version.replace(/^v(?=\d)/i, "") : version) + after;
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
	if (!(["setup.cfg", "setup.py"].some(mentionsTags) || context.setupCall?.mentions(/tag_/)) && !pyproject.table("tool").has("distutils")) return version;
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
const SCM_KEYWORD = /\buse_scm_version\b/;
const SCM_IN_CODE = /\buse_scm_version\b|\b(?:from|import) setuptools_scm\b/;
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
		isConfigured: (project) => project.isDynamic && project.files.isFile(project.resolve("PKG-INFO")) && hasFeature(project, "hatchling", "PKG-INFO"),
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
		seesUntracked: true,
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
		name: "hatch-regex-commit",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "regex_commit",
		plugin: { package: "hatch-regex-commit" },
		load: async () => (await import("./sources-tools-hatch-regex.js")).hatchRegex
	},
	{
		name: "hatch-nodejs-version",
		backends: ["hatchling"],
		isConfigured: (project) => hatchSource(project) === "nodejs",
		plugin: { package: "hatch-nodejs-version" },
		load: async () => (await import("./sources-tools-hatch-nodejs.js")).hatchNodejs
	},
	{
		name: "incremental",
		backends: ["setuptools", "hatchling"],
		isConfigured: (project) => project.buildSystem.backend === "hatchling" ? hatchSource(project) === "incremental" : tool(project, "incremental").exists || setupPyMatches(project, /\buse_incremental\b/),
		plugin: { package: "incremental" },
		load: async () => (await import("./sources-tools-incremental.js")).incremental
	},
	{
		name: "pbr",
		backends: ["setuptools"],
		isConfigured: (project) => project.buildSystem.module?.startsWith("pbr") === true || setupPyMatches(project, /\bpbr(?:\s*=[^=]|["'] *:)/),
		plugin: { package: "pbr" },
		readsHistory: true,
		load: async () => (await import("./sources-tools-pbr.js")).pbr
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
		seesUntracked: true,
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
		seesUntracked: true,
		readsHistory: true,
		load: async () => (await import("./sources-tools-setuptools-git-versioning.js")).setuptoolsGitVersioning
	},
	{
		name: "setuptools-scm",
		backends: ["setuptools"],
		isConfigured: (project) => tool(project, "setuptools_scm").exists || tool(project, "vcs-versioning").exists || project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple") === true || setupPyMatches(project, SCM_KEYWORD) || isRequired(project, "setuptools-scm") && scriptMatches(project, SCM_IN_CODE),
		plugin: {
			package: "setuptools-scm",
			table: "setuptools_scm",
			mayBeInstalled: (project) => setupPyMatches(project, SCM_KEYWORD) && computesSetupRequires(project)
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
		name: "pdm-call",
		backends: ["pdm"],
		isConfigured: (project) => tool(project, "pdm", "version").string("source") === "call",
		load: async () => (await import("./sources-tools-pdm-functions.js")).pdmCall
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
	const found = findTool(asPinned(project).project, allowFallback);
	const built = asBuilt({
		...found,
		load: async () => underPins(await loadWithOwnWrites(found), found.name)
	}, project);
	return {
		...built,
		load: async () => withLateAnswers(await built.load())
	};
}
async function loadWithOwnWrites({ load, readsHistory, seesUntracked }) {
	if (!readsHistory) return load();
	const [source, { readDespiteBuild }] = await Promise.all([load(), import("./sources-shared-history-dirtied.js")]);
	const sees = seesUntracked ? "untracked too" : "tracked";
	return {
		...source,
		read: (context) => readDespiteBuild(source, context, sees)
	};
}
function findTool(project, allowFallback) {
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
	const { buildSystem } = unlessBroken(project);
	return TOOLS.flatMap((tool) => {
		if (!tool.plugin || isInstalled(tool, {
			...project,
			buildSystem
		})) return [];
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
function unlessBroken(project) {
	try {
		return asPinned(project).project;
	} catch (error) {
		if (error instanceof PyverError) return project;
		throw error;
	}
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
	if (plugin.mayBeInstalled?.(project)) return true;
	if (plugin.backendModule === void 0) return isRequired(project, plugin.package);
	return project.buildSystem.module?.startsWith(plugin.backendModule) ?? false;
}
function whyUndetected(project) {
	const { backend, module, table } = project.buildSystem;
	if (backend === "unknown") return new NeedsPythonError(`The backend ${quote(module ?? "")} is not one that is read natively.`, table.origin("build-backend"));
	const custom = {
		hatchling: customHatchCode,
		pdm: unknownPdmSource,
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
function unknownPdmSource(project) {
	return project.pyproject.table("tool", "pdm", "version").wrongType("source", "\"file\", \"scm\" or \"call\"");
}
function customPoetryCode(project) {
	const { isInTree, table } = project.buildSystem;
	return isInTree ? new NeedsPythonError("The version can only come from the project's own backend.", table.origin("backend-path")) : void 0;
}
// src/flow/report/describe.ts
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
function describeFindings(findings, requirePublishable, hasVersion) {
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
// src/flow/report/failure.ts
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
function failureReport(session, reached, error) {
	const project = reached.loaded?.project;
	const { source, missingHistory } = reached.inspection ?? {};
	const shallow = shallowHistory({ missingHistory });
	const inactive = project && error.code === "declaration" ? inactivePlugin({ inactiveTools: inactiveTools(project) }) : [];
	const remedy = (error.code === "no-vcs" || error.code === "not-sdist" || error.code === "no-tag") && reached.inspection?.lacksGitFolder ? NO_GIT_FOLDER : error.remedy;
	const findings = [
		toFinding(error.code, "error", {
			...error,
			message: error.message,
			remedy
		}),
		...shallow ? [toFinding("shallow-history", "blocker", shallow, true)] : [],
		...inactive.map((problem) => toFinding("inactive-plugin", "warning", problem))
	];
	const parsed = tryParseVersion(source?.reading?.version ?? "");
	return {
		...startOfReport(session, reached),
		...source?.reading && describeReading(source.reading, source.tool),
		...parsed && describeVersion(formatVersion(parsed), source?.reading),
		...describeFindings(findings, false, false)
	};
}
function errorReport(error) {
	return {
		...NOTHING,
		path: ".",
		...describeFindings([toFinding(error.code, "error", error)], false, false)
	};
}
function startOfReport(session, { folder, inspection }) {
	return {
		name: inspection?.name,
		path: pathFromStart(session, folder),
		source: inspection?.source.tool,
		...NOTHING,
		effects: {
			...NOTHING.effects,
			fetched: inspection?.fetched ?? false
		},
		explanation: inspection?.explanation ?? [],
		backendOutput: inspection?.backendOutput
	};
}
function pathFromStart({ cwd }, target) {
	return slashPath(cwd, target) || ".";
}
// src/flow/apply/index.ts
async function apply(session, actions) {
	const isDryRun = session.options.dryRun === true;
	const steps = [];
	if (actions.length === 0) return {
		isDryRun,
		steps
	};
	const { handlerOf } = await import("./flow-apply-handlers.js");
	for (const action of actions) {
		const handler = handlerOf(action.kind);
		if (handler.isMoot?.(action, steps)) continue;
		const result = await attempt(() => (isDryRun ? handler.predict : handler.carryOut)(session, action, steps));
		if (result instanceof PyverError) return {
			isDryRun,
			steps,
			failure: {
				action,
				error: result
			}
		};
		steps.push({
			action,
			result
		});
		if (handler.endsRun?.(action, result)) break;
	}
	return {
		isDryRun,
		steps
	};
}
// src/flow/plan/actions.ts
const ORDER = [
	"commit",
	"tag",
	"write-files",
	"release",
	"pull-request",
	"export-env"
];
function inOrder(actions) {
	return [...new Set(actions)].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
function findAction(actions, kind) {
	return actions.find((action) => action.kind === kind);
}
// src/checks/check.ts
const LEVELS = [
	"error",
	"blocker",
	"warning"
];
async function runChecks(checks, facts, block) {
	const findings = [];
	for (const [id, { level, annotate, run }] of checks) {
		const problems = [await run(facts) ?? []].flat();
		const isRaised = level === "warning" && block.includes(id);
		for (const problem of problems) {
			const finding = toFinding(id, level, problem, annotate);
			findings.push(isRaised ? {
				...finding,
				level: "blocker",
				message: `${finding.message} \`block\` makes this a blocker.`
			} : finding);
		}
	}
	return findings.sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}
// src/flow/check/verdict.ts
async function judge(session, settings, facts) {
	const all = await runChecks(session.registry.checks, facts, settings.block);
	const isWaived = ({ id }) => settings.ignore.includes(id);
	const standing = all.filter((finding) => !isWaived(finding));
	const isExcused = facts.distributions?.files.length === 0 && standing.some(({ id, level }) => level === "blocker" && id !== "untagged");
	return {
		facts,
		findings: standing.filter(({ id }) => !(isExcused && id === "dist-mismatch")),
		waived: all.filter(isWaived)
	};
}
function hasError({ findings }) {
	return findings.some((finding) => finding.level === "error");
}
// src/flow/check/gate.ts
const ABOUT_THE_RUN = [
	"pull-request",
	"off-branch",
	"shallow-history",
	"local-tag"
];
function approvedActions(session, projects, failures) {
	if (failures.length > 0 || projects.some((project) => willFail(session, project))) return [];
	const approved = [];
	const planned = inOrder(projects.flatMap(({ plan }) => plan.actions));
	for (const action of planned) {
		const sharers = projects.filter(({ plan }) => plan.actions.includes(action));
		const isHeldBack = (earlier) => isNeededBy(action, earlier) && !approved.includes(earlier);
		if (!sharers.some(({ plan }) => plan.actions.some(isHeldBack)) && isAllowed(action, sharers, projects)) approved.push(action);
	}
	return approved;
}
function isNeededBy(action, earlier) {
	return action.kind === "tag" && earlier.kind === "commit" || action.kind === "release" && earlier.kind === "tag" && !earlier.existsAlready;
}
function isAllowed(action, sharers, all) {
	switch (action.kind) {
		case "commit": return deciding(sharers).every((project) => isReady(project));
		case "tag": return deciding(all.filter((each) => sharers.includes(each) || each.verdict.facts.releaseTag?.name === action.name)).every((project) => project.plan.tag !== void 0 && isReady(project));
		case "release": return deciding(sharers).every((project) => isReady(project, "already-published"));
		case "pull-request":
			if (action.proposal) return deciding(sharers).every((project) => isReady(project));
			return sharers.every((project) => blockersOf(project).every((id) => !ABOUT_THE_RUN.includes(id)));
		case "write-files":
		case "export-env": return true;
	}
}
function deciding(projects) {
	const published = projects.filter(({ verdict }) => !verdict.facts.isPrivate);
	return published.length > 0 ? published : projects;
}
function willFail({ options }, project) {
	const willBeTagged = project.plan.actions.some(({ kind }) => kind === "tag") && isReady(project);
	return hasError(project.verdict) || options.requirePublishable === true && !willBeTagged && blockersOf(project).length > 0;
}
function isReady(project, ...excused) {
	return !blockersOf(project).some((id) => id !== "untagged" && !excused.includes(id)) && project.verdict.facts.tagWouldBuild === void 0 && !project.verdict.facts.isSuperseded;
}
function blockersOf({ verdict }) {
	return verdict.findings.filter(({ level }) => level === "blocker").map(({ id }) => id);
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
function runProcess(name, args, { cwd, env, input, encoding, timeoutMs }) {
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
				stdout: Buffer.concat(stdout).toString(encoding),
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
		const named = trusted && belongsToAnotherUser(root) ? { GIT_DIR: path.join(root, ".git") } : {};
		this.#env = withConfig({
			...inherited,
			...quiet,
			...named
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
		if (/dubious ownership|unsafe repository/.test(result.stderr)) throw new VcsError(`git refuses ${quote(this.root)} because another user owns it (dubious ownership).`, "If you trust it, add it with `git config --global --add safe.directory <folder>`.");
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
function belongsToAnotherUser(root) {
	const user = process.geteuid?.();
	const owners = [root, path.join(root, ".git")].map((each) => statSync(each, { throwIfNoEntry: false })?.uid ?? user);
	return user !== void 0 && owners.some((owner) => owner !== user);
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
// src/vcs/git/local-tag.ts
const NO_HOOKS = [["core.hooksPath", "/dev/null"]];
const BAD_NAME = /[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$|^-|^(@|HEAD)$/;
const MAX_NAME_BYTES = 250;
function isValidTagName(name) {
	return Buffer.byteLength(name) <= MAX_NAME_BYTES && !BAD_NAME.test(name);
}
function checkTagName(name) {
	if (isValidTagName(name)) return;
	throw new InvalidTagError(`${quote(name)} is not a valid name for a Git tag.`, "Set a `tag-format` that `git check-ref-format` accepts: no spaces, `..`, leading `-` or any of `~^:?*[\\`.");
}
async function identityOf(git) {
	const identity = await git.tryQuery(["var", "GIT_COMMITTER_IDENT"]);
	const [, name = "pyver", email = "pyver@example.invalid"] = /^([^<]*) <([^>]*)>/.exec(identity.stdout) ?? [];
	return {
		name,
		email
	};
}
async function annotate(git, message) {
	return {
		message: `${message.trimEnd()}\n`,
		tagger: {
			...await identityOf(git),
			date: new Date()
		}
	};
}
async function tagId(git, name) {
	const { stdout } = await git.command.attempt([
		"rev-parse",
		"--verify",
		"--quiet",
		`refs/tags/${name}`
	]);
	return stdout.trim() || void 0;
}
async function storeTagObject(git, object) {
	return (await git.command.run([
		"hash-object",
		"-t",
		"tag",
		"-w",
		"--stdin"
	], { input: object })).trim();
}
function tagObject(name, commit, { message, tagger }) {
	const seconds = Math.floor(tagger.date.getTime() / 1e3);
	return `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger.name} <${tagger.email}> ${seconds} +0000\n\n${message}`;
}
async function writeTag(git, name, commit, object) {
	const id = object === void 0 ? commit : await storeTagObject(git, object);
	await git.command.run([
		"update-ref",
		`refs/tags/${name}`,
		id,
		""
	], { config: NO_HOOKS });
	git.forget();
}
// src/vcs/git/commit.ts
async function storeTree(git, contents) {
	const files = [];
	for (const [name, bytes] of contents) files.push(await storeFile(git, name, bytes));
	const folder = mkdtempSync(path.join(tmpdir(), "pyver-index-"));
	try {
		const options = {
			env: { GIT_INDEX_FILE: path.join(folder, "index") },
			config: NO_HOOKS
		};
		await git.command.run(["read-tree", "HEAD"], options);
		const input = files.map(({ mode, id, name }) => `${mode} ${id}\t${name}\0`).join("");
		await git.command.run([
			"update-index",
			"-z",
			"--index-info"
		], {
			...options,
			input
		});
		return {
			id: (await git.command.run(["write-tree", "--missing-ok"], options)).trim(),
			baseId: (await git.query(["rev-parse", "HEAD^{tree}"])).trim(),
			files
		};
	} finally {
		rmSync(folder, {
			recursive: true,
			force: true
		});
	}
}
async function storeFile(git, name, bytes) {
	const entry = await git.query([
		"ls-files",
		"--stage",
		"--eol",
		"--",
		`:(literal)${name}`
	]);
	const conversion = /\ti\/(crlf|mixed)/.test(entry) ? "--no-filters" : `--path=${name}`;
	const id = await git.command.run([
		"hash-object",
		"-w",
		"--stdin",
		conversion
	], { input: bytes });
	return {
		name,
		mode: entry.startsWith("100755") ? "100755" : "100644",
		id: id.trim()
	};
}
function readBase64(git, { id }) {
	return git.command.run([
		"cat-file",
		"blob",
		id
	], { encoding: "base64" });
}
async function commitTree(git, tree, message) {
	const { name, email } = await identityOf(git);
	const env = {
		GIT_AUTHOR_NAME: name,
		GIT_AUTHOR_EMAIL: email,
		GIT_COMMITTER_NAME: name,
		GIT_COMMITTER_EMAIL: email
	};
	return (await git.command.run([
		"commit-tree",
		"--no-gpg-sign",
		"-p",
		"HEAD",
		tree
	], {
		env,
		input: message
	})).trim();
}
async function moveHead(git, commit) {
	await git.command.run([
		"update-ref",
		"HEAD",
		commit
	], { config: NO_HOOKS });
	git.forget();
}
async function moveCheckout(git, commit) {
	await git.command.attempt([
		"update-index",
		"-q",
		"--refresh"
	], { config: NO_HOOKS });
	await git.command.run([
		"reset",
		"--quiet",
		"--keep",
		"--no-recurse-submodules",
		commit
	], { config: NO_HOOKS });
	git.forget();
}
// src/vcs/git/portable-settings.ts
const HOLDS_CREDENTIALS = /^((http|credential|url|lfs)\.|core\.(sshcommand|askpass)$)/;
const LEADS_TO_ORIGINAL = /^(include(if)?\.|core\.(worktree|bare|hookspath|fsmonitor)$|extensions\.worktreeconfig$)/;
async function portableSettings(git, omitted = []) {
	const fields = (await git.query([
		"config",
		"--list",
		"--show-scope",
		"-z"
	])).split("\0");
	const entries = fields.filter((_, index) => index % 2 === 1 && fields[index - 1] !== "command");
	const isKept = (key) => !HOLDS_CREDENTIALS.test(key) && !LEADS_TO_ORIGINAL.test(key) && !omitted.includes(key);
	return entries.filter((entry) => isKept(keyOf(entry))).map((entry) => formatSetting(entry.replace(/(https?:\/\/)[^/\s]*@/gi, "$1"))).join("");
}
function keyOf(entry) {
	return entry.split("\n", 1)[0] ?? "";
}
function formatSetting(entry) {
	const key = keyOf(entry);
	const [section, ...subsection] = key.split(".");
	const name = subsection.pop();
	return `[${subsection.length > 0 ? `${section} ${quoted(subsection.join("."))}` : section}]\n\t${name}${entry === key ? "" : ` = ${quoted(entry.slice(key.length + 1))}`}\n`;
}
function quoted(text) {
	return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
// src/vcs/repository.ts
function parseTimestamp(text) {
	const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(text) ?? [];
	return {
		date: new Date(text),
		offsetMinutes: (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes))
	};
}
function mergeTags(earlier, later) {
	return [...new Map([...earlier, ...later].map((tag) => [tag.name, tag])).values()];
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
// src/vcs/git/describe-line.ts
function parseDescribeLine(line) {
	const [, tag, distance, shortCommit] = /^(.+)-(\d+)-g([0-9a-f]+)$/s.exec(line) ?? [];
	return tag === void 0 ? {
		tag: line,
		distance: 0,
		shortCommit
	} : {
		tag,
		distance: Number(distance),
		shortCommit
	};
}
// src/retry.ts
const BACKOFF_MS = [
	500,
	1e3,
	2e3
];
const MAX_TOTAL_WAIT_MS = 18e4;
var TransientError = class extends RemoteError {
	waitMs;
	constructor(message, remedy, waitMs) {
		super(message, remedy);
		this.waitMs = waitMs;
	}
};
async function retrying(work) {
	let waitedMs = 0;
	for (const backoffMs of BACKOFF_MS) try {
		return await work();
	} catch (error) {
		if (!(error instanceof TransientError)) throw error;
		const waitMs = Math.max(backoffMs, error.waitMs ?? 0);
		waitedMs += waitMs;
		if (waitedMs > MAX_TOTAL_WAIT_MS) throw error;
		await setTimeout$1(waitMs);
	}
	return work();
}
// src/secrets.ts
function basicCredentials(user, password) {
	return Buffer.from(`${user}:${password}`).toString("base64");
}
function scrub(text, secrets) {
	return secrets.filter(Boolean).sort((a, b) => b.length - a.length).reduce((clean, secret) => clean.replaceAll(secret, "***"), text);
}
// src/vcs/git/remote-url.ts
const SCP_STYLE = /^(?:[^@/:]+@)?([^@/:]{2,}):(?!\/\/)(.*)$/;
function locateOnServer(remoteUrl, serverUrl) {
	const spelledOut = remoteUrl.replace(SCP_STYLE, "ssh://$1/$2");
	if (remoteUrl.includes("\\") || !URL.canParse(spelledOut) || !URL.canParse(serverUrl)) return void 0;
	const remote = new URL(spelledOut);
	const server = new URL(serverUrl);
	const overSsh = remote.protocol === "ssh:";
	const base = overSsh ? "/" : server.pathname.replace(/\/?$/, "/");
	if (!(overSsh ? remote.hostname.toLowerCase() === server.hostname : remote.origin === server.origin) || !remote.pathname.startsWith(base)) return void 0;
	return {
		overSsh,
		repository: remote.pathname.slice(base.length).replace(/^\/|(\.git)?\/?$/g, "")
	};
}
// src/vcs/git/remote.ts
const UNATTENDED = [
	...NO_HOOKS,
	["gc.auto", "0"],
	["maintenance.auto", "false"],
	["http.lowSpeedLimit", "1"],
	["http.lowSpeedTime", "120"]
];
const NO_DIALOG = { GCM_INTERACTIVE: "Never" };
const FETCH_TIMEOUT_MS = 6e5;
const LIST_TIMEOUT_MS = 6e4;
const FETCH_OPTIONS = [
	"--quiet",
	"--no-tags",
	"--no-prune",
	"--no-recurse-submodules",
	"--no-write-fetch-head"
];
const USER_INFO = /\/\/[^\s/]*@/g;
const TRANSIENT = /(error: |HTTP )(5\d\d|429|408)|early EOF|unexpected disconnect|hung up unexpectedly|Connection reset|Empty reply|Failed to connect|transfer closed|was not closed cleanly|Recv failure/;
async function originUrl(git) {
	const { status, stdout } = await git.tryQuery([
		"remote",
		"get-url",
		"origin"
	]);
	return status === 0 ? stdout.trim() : void 0;
}
async function callOrigin(git, access, call) {
	const origin = await originUrl(git);
	if (origin === void 0) throw new RemoteError(`${call.failure}: there is no remote named origin.`, call.remedy);
	const secrets = access.token ? [access.token, basicCredentials("x-access-token", access.token)] : [];
	for (const secret of secrets) access.mask(secret);
	const logins = await loginsFor(git, origin, access.serverUrl, secrets[1], call.prefersToken);
	return retrying(async () => {
		const reasons = [];
		for (const login of logins) {
			const result = await git.command.attempt(call.args, {
				config: [
					...UNATTENDED,
					...call.config ?? [],
					...login
				],
				env: NO_DIALOG,
				input: call.input,
				timeoutMs: call.timeoutMs
			});
			if (result.status === 0) return result.stdout;
			const reason = explain(result, call, secrets);
			if (result.timedOut) throw new RemoteError(`${call.failure}: ${reason}.`, call.remedy);
			if (TRANSIENT.test(result.stderr)) throw new TransientError(`${call.failure}: ${reason}.`, call.remedy);
			reasons.push(reason);
		}
		throw new RemoteError(`${call.failure}: ${reasons[0]}.`, call.remedy);
	});
}
async function fetchFromOrigin(git, access, call) {
	const args = [
		"fetch",
		...FETCH_OPTIONS,
		...call.args
	];
	try {
		await callOrigin(git, access, {
			...call,
			args,
			timeoutMs: FETCH_TIMEOUT_MS
		});
	} finally {
		git.forget();
	}
}
async function servesObjectsLater(git, outlivesJob) {
	const url = (await originUrl(git))?.replace(USER_INFO, "//");
	if (url === void 0) return false;
	const isHttp = /^https?:/.test(url);
	const signedOut = [isHttp ? [`http.${url}.extraheader`, ""] : ["core.sshCommand", "false"]];
	const { status, stderr } = await git.command.attempt([
		"ls-remote",
		"--heads",
		"origin",
		"HEAD"
	], {
		config: [
			...UNATTENDED,
			...isHttp ? noRedirects(url) : [],
			...outlivesJob ? signedOut : []
		],
		env: {
			...NO_DIALOG,
			GIT_TRACE_PACKET: "2"
		},
		timeoutMs: LIST_TIMEOUT_MS
	});
	return status === 0 && /< fetch=.*\bfilter\b/.test(stderr);
}
async function loginsFor(git, originUrl, serverUrl, credentials, prefersToken = false) {
	const place = serverUrl === void 0 ? void 0 : locateOnServer(originUrl, serverUrl);
	if (serverUrl === void 0 || place === void 0 || credentials === void 0) return [[]];
	if (place.overSsh) {
		const url = `${serverUrl.replace(/\/$/, "")}/${place.repository}`;
		return [[], [[`url.${url}.insteadOf`, originUrl], ...headerLogin(url, credentials)]];
	}
	const url = originUrl.replace(USER_INFO, "//");
	const stored = await git.command.attempt([
		"config",
		"--get-urlmatch",
		"http.extraheader",
		url
	]);
	const withToken = headerLogin(url, credentials);
	if (stored.stdout.trim() === "") return [withToken, []];
	return prefersToken ? [withToken] : [noRedirects(url), withToken];
}
function headerLogin(url, credentials) {
	return [
		[`http.${url}.extraheader`, ""],
		[`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentials}`],
		...noRedirects(url)
	];
}
function noRedirects(url) {
	return [[`http.${url}.followRedirects`, "false"]];
}
function explain(result, { timeoutMs }, secrets) {
	if (result.timedOut) return `git was stopped after ${timeoutMs / 1e3} seconds`;
	if (/could not read (Username|Password)|Authentication failed/.test(result.stderr)) return "origin asks for credentials and accepted none (the `token` needs `contents: read`, and goes only to the workflow's own server)";
	const lines = scrub(result.stderr, secrets).replace(USER_INFO, "//").split(/[\r\n]+/).filter(Boolean);
	const complaints = lines.filter((line) => /^(fatal|error|remote|ssh):|^ ! /.test(line));
	return `git says ${quote((complaints.length > 0 ? complaints : lines).join(" "))}`;
}
// src/vcs/git/partial-clone.ts
const BATCH = 2e4;
var PartialClone = class {
	access = { mask() {} };
	requests = 0;
	#git;
	#files = new Map();
	#waitingFiles;
	#last = Promise.resolve();
	constructor(git) {
		this.#git = git;
	}
	get isPartial() {
		const packs = path.join(this.#git.command.commonFolder(), "objects", "pack");
		return existsSync(packs) && readdirSync(packs).some((name) => name.endsWith(".promisor"));
	}
	fetchTreesOf(commits) {
		return this.#inTurn(() => this.#fetchTrees(commits));
	}
	fetchTreesIn(revisions) {
		return this.#inTurn(() => this.#fetchHistoryOfTrees(revisions));
	}
	fetchVersionsOf(file) {
		if (!this.#files.has(file)) {
			this.#waitingFiles ??= this.#gatherFiles();
			this.#waitingFiles.names.push(file);
			this.#files.set(file, this.#waitingFiles.done);
		}
		return this.#files.get(file) ?? Promise.resolve();
	}
	fetchEverything() {
		return this.#inTurn(async () => {
			await this.#fetchHistoryOfTrees(["--all"]);
			await this.#fetchMissing(["--all"]);
		});
	}
	#gatherFiles() {
		const names = [];
		return {
			names,
			done: this.#inTurn(async () => {
				await this.#fetchHistoryOfTrees(["HEAD", "--tags"]);
				this.#waitingFiles = void 0;
				const paths = names.map((name) => `:(literal)${name}`);
				await this.#fetchMissing([
					"--full-history",
					"--tags",
					"--stdin"
				], [
					"HEAD",
					"--",
					...paths
				]);
			}).finally(() => {
				if (this.#waitingFiles?.names === names) this.#waitingFiles = void 0;
			})
		};
	}
	async #inTurn(work) {
		if (!this.isPartial) return;
		const turn = this.#last.then(async () => {
			const { stdout } = await this.#git.tryQuery([
				"config",
				"--type=bool",
				"remote.origin.promisor"
			]);
			if (stdout.trim() === "true") await work();
		});
		this.#last = turn.catch(() => {});
		await turn;
	}
	async #fetchHistoryOfTrees(revisions) {
		const listing = await this.#git.command.run([
			"rev-list",
			"--boundary",
			"--ignore-missing",
			...revisions,
			"--"
		]);
		await this.#fetchTrees(linesOf(listing).map((line) => line.replace(/^-/, "")));
	}
	async #fetchTrees(commits) {
		if (commits.length > 0) await this.#fetchMissing([
			"--no-walk",
			"--filter=tree:1",
			"--stdin"
		], commits);
	}
	async #fetchMissing(selection, input = []) {
		const args = [
			"rev-list",
			"--objects",
			"--missing=print",
			"--quiet",
			...selection
		];
		const missing = linesOf(await this.#git.command.run(args, { input: `${input.join("\n")}\n` })).flatMap((line) => /^\?(\w+)/.exec(line)?.[1] ?? []);
		for (let first = 0; first < missing.length; first += BATCH) {
			this.requests++;
			await fetchFromOrigin(this.#git, this.access, {
				args: [
					"--filter=blob:none",
					"--stdin",
					"origin"
				],
				input: `${missing.slice(first, first + BATCH).join("\n")}\n`,
				config: [["fetch.negotiationAlgorithm", "noop"]],
				failure: "The repository's earlier files could not be fetched",
				remedy: "Run the job again, or set `fetch-history: full`."
			});
		}
	}
};
function revisionsFilteredByPath([command, ...args]) {
	const separator = args.indexOf("--");
	if (command !== "log" && command !== "rev-list" || separator === -1 || separator === args.length - 1) return;
	const revisions = args.slice(0, separator).filter((arg) => !arg.startsWith("-"));
	return revisions.length > 0 ? revisions : ["HEAD"];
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
	partialClone = new PartialClone(this);
	#answers = new Map();
	#firstDescribe;
	#overlooked;
	constructor(command, overlooked = []) {
		this.#overlooked = overlooked;
		this.command = command;
		this.root = command.root;
	}
	forget() {
		this.#answers.clear();
		this.#firstDescribe = void 0;
	}
	get overlooked() {
		return this.#overlooked;
	}
	overlook(files, within) {
		const folder = this.#relative(within.folder);
		const start = folder === "" ? "" : `${folder.replace(/[*?[\\]/g, "\\$&")}/`;
		const isInside = !folder.startsWith("..") && !path.isAbsolute(folder);
		const added = [...files.map((file) => this.#pathspec(file, "exclude,literal")), ...isInside ? within.endings.map((ending) => `:(exclude,glob)${start}*${ending}`) : []];
		this.#overlooked = [...new Set([...this.#overlooked, ...added])];
		this.forget();
	}
	prefetch(what) {
		Promise.allSettled(what === "state" ? [this.#status(), this.tags()] : [this.#newestCommits()]);
	}
	tryQuery(args) {
		return this.#remember(["git", ...args].join("\0"), async () => {
			const revisions = revisionsFilteredByPath(args);
			if (revisions) await this.partialClone.fetchTreesIn(revisions);
			return this.command.attempt(args);
		});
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
	async hasChangesIn(files) {
		if (files.length === 0) return false;
		const changed = new Set(parseStatus(await this.query(STATUS_ARGS)).changed);
		return files.some((file) => changed.has(this.#relative(file)));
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
	async tagsContainingHead() {
		return linesOf(await this.query([
			"for-each-ref",
			"--contains=HEAD",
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
		const line = parseDescribeLine(result.stdout.trimEnd());
		if (line?.shortCommit !== void 0) return {
			...line,
			shortCommit: line.shortCommit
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
		return this.#remember("status", async () => parseStatus(await this.query([
			...STATUS_ARGS,
			"--",
			...this.#overlooked
		])));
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
		return slashPath(this.root, path.resolve(this.root, target));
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
// src/vcs/git/rehearsal.ts
const COPIED = [
	"index",
	"shallow",
	"info/attributes",
	"info/exclude",
	"info/grafts",
	"info/sparse-checkout"
];
var StandInCommand = class extends GitCommand {
	#real;
	#gitDir;
	constructor(real, gitDir) {
		super(real.root, {}, false);
		this.#real = real;
		this.#gitDir = gitDir;
	}
	commonFolder() {
		return this.#gitDir;
	}
	attempt(args, options = {}) {
		const env = {
			...options.env,
			GIT_DIR: this.#gitDir,
			GIT_WORK_TREE: this.root
		};
		return this.#real.attempt(args, {
			...options,
			env
		});
	}
};
async function withRehearsedTags(git, tags, work) {
	const annotatedByName = new Map(tags.map(({ name, annotated }) => [name, annotated]));
	const names = [...annotatedByName.keys()];
	for (const name of names) checkTagName(name);
	const [snapshot, annotation] = await Promise.all([takeSnapshot(git, names), annotate(git, "Rehearsal")]);
	const { commit } = snapshot.head;
	const gitDir = inScratchSpace(() => mkdtempSync(path.join(tmpdir(), "pyver-rehearsal-")));
	try {
		inScratchSpace(() => fillGitDir(gitDir, snapshot));
		const standIn = new GitRepository(new StandInCommand(git.command, gitDir), git.overlooked);
		for (const [name, annotated] of annotatedByName) await writeTag(standIn, name, commit, annotated ? tagObject(name, commit, annotation) : void 0);
		return await work(standIn);
	} finally {
		rmSync(gitDir, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
}
async function rehearseNextCommit(standIn) {
	if (!(standIn.command instanceof StandInCommand)) throw new Error("Only a stand-in may be given a commit.");
	await moveHead(standIn, await commitTree(standIn, "HEAD^{tree}", "Rehearsal"));
}
async function takeSnapshot(git, withoutTags) {
	const [head, refs, settings, locations] = await Promise.all([
		git.head(),
		git.query(["for-each-ref", "--format=%(objectname) %(refname)"]),
		portableSettings(git, ["extensions.refstorage"]),
		git.query([
			"rev-parse",
			"--git-dir",
			...["objects", ...COPIED].flatMap((name) => ["--git-path", name])
		])
	]);
	if (!head) throw new VcsError("There is no commit to tag.", "Commit the project first.");
	const [gitDir = "", objects = "", ...copied] = locations.split("\n").map((place) => path.resolve(git.root, place));
	const sharedIndexes = readdirSync(gitDir).filter((name) => name.startsWith("sharedindex."));
	return {
		head,
		refs: refs.split("\n").filter((line) => line !== "" && !withoutTags.some((tag) => line.endsWith(` refs/tags/${tag}`))),
		settings,
		objects,
		files: new Map([...COPIED.map((name, index) => [name, copied[index] ?? ""]), ...sharedIndexes.map((name) => [name, path.join(gitDir, name)])])
	};
}
function fillGitDir(gitDir, { head, refs, settings, objects, files }) {
	for (const folder of [
		"refs",
		"info",
		"objects/info"
	]) mkdirSync(path.join(gitDir, folder), { recursive: true });
	const written = {
		HEAD: head.branch === void 0 ? `${head.commit}\n` : `ref: refs/heads/${head.branch}\n`,
		config: settings,
		"packed-refs": refs.map((line) => `${line}\n`).join(""),
		"objects/info/alternates": `${objects}\n`
	};
	for (const [name, text] of Object.entries(written)) writeFileSync(path.join(gitDir, name), text);
	for (const [name, real] of files) if (existsSync(real)) cpSync(real, path.join(gitDir, name), {
		preserveTimestamps: true,
		dereference: true
	});
}
function inScratchSpace(write) {
	try {
		return write();
	} catch (error) {
		throw new WriteError(`Cannot try the tag out in a temporary folder: ${messageOf(error)}.`, "Make sure that the system's temporary folder is writable and has room.");
	}
}
// src/release/lines.ts
const LINE_WORD = "(?:releases?|stable|maint(?:enance)?|support)";
const LINE_BRANCH = new RegExp(String.raw`^(?:${LINE_WORD}[/_-])?v?(\d+(?=\.x)|\d+\.\d+)(?:\.x)?(?:[_-]${LINE_WORD})?$`);
function standsInTheWay(existing, from, next) {
	if (compareVersions(existing, next) < 0) return false;
	if (isPrerelease(existing)) return compareVersions(numbersOf(existing), numbersOf(next)) === 0;
	const changed = next.release.findIndex((number, index) => number !== (from.release[index] ?? 0n));
	const kept = next.release.slice(0, changed < 0 ? 2 : changed);
	return existing.epoch === next.epoch && startsWith$1(existing, kept);
}
function lineLeft(branch, version) {
	const [, line] = LINE_BRANCH.exec(branch) ?? [];
	const numbers = line?.split(".").map(BigInt) ?? [];
	return (numbers[0] ?? 0n) <= (version.release[0] ?? 0n) + 1n && !startsWith$1(version, numbers) ? line : void 0;
}
function startsWith$1({ release }, numbers) {
	return numbers.every((number, index) => (release[index] ?? 0n) === number);
}
function numbersOf({ epoch, release }) {
	return {
		epoch,
		release
	};
}
// src/checks/branches.ts
function pullRequest({ placement }) {
	if (!placement.isUnmerged) return void 0;
	return {
		message: "This run is for a pull request or a merge queue.",
		remedy: "Publish after the merge."
	};
}
function offBranch({ placement, isIncrement, parsed, version }) {
	const { releaseBranches, branch } = placement;
	if (releaseBranches && !releaseBranches.holdHead) return {
		message: `This commit was not found on any of the release branches of origin (${releaseBranches.globs.join(", ")}).`,
		remedy: "Merge it into one of them and release from there, or add its branch to `release-branches`."
	};
	const line = isIncrement && parsed && branch !== void 0 ? lineLeft(branch, parsed) : void 0;
	if (line === void 0) return void 0;
	return {
		message: `The increment gives ${version}, but the branch ${branch} is for releases of ${line}.`,
		remedy: "Give a smaller `increment`, such as patch, or release from another branch."
	};
}
function superseded({ isSuperseded, placement }) {
	if (!isSuperseded) return void 0;
	return {
		message: `The branch ${placement.branch} has moved on from this commit, so no release commit was made.`,
		remedy: "Nothing is needed: the run for the newer commit releases these changes too."
	};
}
function editedPullRequest({ isPullRequestEdited }) {
	if (!isPullRequestEdited) return void 0;
	return {
		message: "The branch of the release pull request has someone's own commits, so it was left as it is, without the newer changes.",
		remedy: "Delete its branch to have it made again, or bring its version and notes up to date and merge it."
	};
}
// src/checks/build.ts
function buildWillFail({ project, build, source, releaseTag, tagWouldBreak }) {
	if (tagWouldBreak !== void 0) return {
		...source.reading.origin,
		message: `With the tag ${releaseTag?.name}, ${source.tool} would fail on every later commit. ${tagWouldBreak}`,
		remedy: "Release a version that the tool can count on from, such as a candidate: `increment: patch,rc`."
	};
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
		message: `With the tag ${releaseTag?.name}, ${source.tool} would give ${tagWouldBuild} and not ${version}.${untrackedCause(facts)}`,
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
	if (!built || areEqualVersions(built.version, version)) return void 0;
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
function ineffectiveIncrement(facts) {
	const { isIncrement, version, source, repository, tagWouldBuild, tagWouldBreak } = facts;
	if (facts.hasNowhereToWrite) return {
		setting: "increment",
		message: `The increment gives ${version}, but ${source.tool} takes the version from tags, so \`write\` has no file to put it in.`,
		remedy: "Set `create-tag` to true or local, or hand the version to the build with `export-env`."
	};
	const isRefused = (tagWouldBuild ?? tagWouldBreak) !== void 0 && repository?.changedFiles.length === 0;
	if (!isIncrement || !isRefused) return void 0;
	return {
		setting: "increment",
		message: `The increment gives ${version}, which cannot be released with ${source.tool}.`,
		remedy: `Follow the remedy of \`${tagWouldBuild === void 0 ? "build-will-fail" : "build-differs"}\`.`
	};
}
function backendMismatch({ backend, project }) {
	if (!backend || areEqualVersions(backend.version, backend.expected)) return void 0;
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
		message: "This dry run did not commit, tag, write or export the version, so a build would not see it.",
		remedy: "Turn `dry-run` off to publish."
	};
}
// src/release/tag-format.ts
var TagFormat = class TagFormat {
	prefix;
	separator;
	#after;
	constructor(before, after = "", separator = ".") {
		this.prefix = before;
		this.separator = separator;
		this.#after = after;
	}
	static parse(template, name) {
		const [before = "", style, after, ...extra] = template.split(/\{version(:_)?\}/);
		if (after === void 0 || extra.length > 0) throw new ConfigurationError(`${quote(template)} must hold {version} exactly once.`, "Use a format such as \"v{version}\", \"{name}-v{version}\" or \"rel_{version:_}\".");
		return new TagFormat(fillTemplate(before, { name }), fillTemplate(after, { name }), style ? "_" : ".");
	}
	withOtherV() {
		const prefix = this.prefix.endsWith("v") ? this.prefix.slice(0, -1) : `${this.prefix}v`;
		return new TagFormat(prefix, this.#after, this.separator);
	}
	nameFor(version) {
		return this.prefix + version.replaceAll(".", this.separator) + this.#after;
	}
	versionOf(tag) {
		if (!tag.startsWith(this.prefix) || !tag.endsWith(this.#after)) return void 0;
		const spelling = this.spellingOf(tag);
		return /^\d/.test(spelling) ? tryParseVersion(spelling) : void 0;
	}
	spellingOf(tag) {
		return tag.slice(this.prefix.length, tag.length - this.#after.length).replaceAll(this.separator, ".");
	}
	releasesAmong(tags) {
		const fitting = tags.flatMap(({ name, commit }) => {
			const version = this.versionOf(name);
			return version ? [{
				name,
				commit,
				version
			}] : [];
		});
		const dotted = fitting.filter(({ version }) => version.release.length > 1);
		if (dotted.length === 0 || dotted.length === fitting.length) return fitting;
		const commits = new Set(dotted.map(({ commit }) => commit));
		const nextMajor = (highest(dotted)?.version.release[0] ?? 0n) + 1n;
		return fitting.filter(({ commit, version: { release } }) => release.length > 1 || !commits.has(commit) && (release[0] ?? 0n) <= nextMajor);
	}
	toString() {
		return this.nameFor(this.separator === "_" ? "{version:_}" : "{version}");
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
// src/checks/latest.ts
function publicReleases({ repository }) {
	return repository?.releases.filter(({ name }) => !repository.localOnlyTags.has(name)) ?? [];
}
function isLatest(facts) {
	const { parsed } = facts;
	return parsed && !publicReleases(facts).some(({ version }) => !isPrerelease(version) && compareVersions(version, parsed) > 0);
}
function notLatest(facts) {
	const { parsed, index } = facts;
	const isDev = parsed?.dev !== void 0;
	if (!parsed || isBetweenReleases(facts) && !isDev) return void 0;
	const counts = (version) => isDev ? version.dev === void 0 : !isPrerelease(version);
	const listed = (index?.releases ?? []).flatMap(({ version, yanked }) => yanked ? [] : {
		version,
		name: `${formatVersion(version)} on the index`
	});
	const latest = highest([...publicReleases(facts), ...listed].filter(({ version }) => counts(version)));
	if (!latest || compareVersions(latest.version, parsed) <= 0) return void 0;
	return {
		...facts.source.reading.origin,
		message: `${facts.version} is lower than the release ${latest.name}.`,
		remedy: "That is right for a backport; otherwise raise the version."
	};
}
// src/project/package-modules.ts
function isPythonFile(file) {
	return /\.py[iw]?$/i.test(file);
}
function mainModule(project, name) {
	if (name === void 0) return void 0;
	const module = normalizeName(name).replaceAll("-", "_");
	return ["src", "."].flatMap((root) => [project.resolve(root, module, "__init__.py"), project.resolve(root, `${module}.py`)]).find((each) => project.files.isFile(each));
}
function versionModules({ files }, starts) {
	const known = starts.filter((file) => file !== void 0).filter(isPythonFile);
	const beside = known.flatMap((file) => files.list(path.dirname(file)).filter((name) => isPythonFile(name) && /version|about|meta|info|const|release|__init__/i.test(name)).map((name) => path.join(path.dirname(file), name)));
	return [...new Set([...known, ...beside])];
}
// src/checks/other-files.ts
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
	return disagreeing(facts, facts.otherCopies.filter(({ version }) => !isPlaceholder(version)), ({ origin: { file = "" } }) => {
		if (file.endsWith("uv.lock")) return "Run `uv lock` and commit the result.";
		if (file.endsWith("Cargo.lock")) return "Run `cargo update --workspace` and commit the result.";
		if (isPythonFile(file)) return "Update it, or have it read `importlib.metadata.version()`.";
		return "Update it, or narrow the pattern in `match-files` so that it skips this line.";
	});
}
function stalePin({ stalePins }) {
	return stalePins.map(({ name, specifier, version, origin }) => ({
		...origin,
		message: `The requirement ${quote(name + specifier)} excludes ${version}, the version of ${name} in this repository.`,
		remedy: "Change the requirement so that it allows that version, update the lock file, and release that project too."
	}));
}
function importWillFail({ brokenImports, version }) {
	return brokenImports.map((origin) => ({
		...origin,
		message: `With the version ${version}, this line raises an exception when the module is imported.`,
		remedy: "Change the code so that it takes such versions, for instance with `packaging.version.Version`."
	}));
}
function uncommittedVersion({ missingFromSdist, version }) {
	return missingFromSdist.map((file) => ({
		file,
		message: `The backend's sdist holds only what is committed, so this file will not have ${version} in it.`,
		remedy: "Commit the change before building an sdist, as `create-commit` does."
	}));
}
function trackedVersionFile({ trackedGeneratedFiles }) {
	return trackedGeneratedFiles.map((file) => ({
		file,
		message: "A build rewrites this committed file, which leaves the tree dirty.",
		remedy: "Remove it with `git rm --cached`, and add it to .gitignore."
	}));
}
const COPY_CHECKS = {
	"file-mismatch": {
		level: "error",
		run: fileMismatch
	},
	"stale-version": {
		level: "warning",
		run: staleVersion
	},
	"stale-pin": {
		level: "warning",
		run: stalePin
	},
	"import-will-fail": {
		level: "warning",
		run: importWillFail
	},
	"uncommitted-version": {
		level: "warning",
		run: uncommittedVersion
	},
	"tracked-version-file": {
		level: "warning",
		run: trackedVersionFile
	}
};
// src/checks/tags.ts
const short = (commit) => commit.slice(0, 12);
function isTaggedHere({ releaseTag, repository }) {
	return releaseTag?.commit !== void 0 && releaseTag.commit === repository?.head;
}
function otherCommit(facts) {
	const { releaseTag, repository } = facts;
	return isTaggedHere(facts) || repository?.localOnlyTags.has(releaseTag?.name ?? "") ? void 0 : releaseTag?.commit;
}
function tagMismatch(facts) {
	const { version, parsed, source, tagFormat, releaseTag, isIncrement, placement } = facts;
	const tag = placement.triggerTag;
	const named = tagFormat.versionOf(tag ?? "");
	if (!named || isIncrement || tag === releaseTag?.name) return void 0;
	if (parsed && compareVersions(named, parsed) === 0) return void 0;
	return {
		...source.reading.origin,
		message: `The tag ${tag} started this run, but the project's version is ${version}, from ${source.reading.from}.${untrackedCause(facts)}`,
		remedy: `Make the project give ${formatVersion(named)} and tag that commit, or push a tag for the right version.`
	};
}
function siblingTag(facts) {
	const tag = facts.placement.triggerTag;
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
		remedy: facts.lacksGitFolder ? NO_GIT_FOLDER : "Publish from a checkout."
	};
	const { state } = source.reading;
	if (!facts.isIncrement && state?.tag !== void 0 && state.distance === 0 && !tagFormat.versionOf(state.tag)) return {
		message: `${version} comes from the tag ${state.tag}, which is not a release tag (${tagFormat}).`,
		remedy: `If it is one, set \`tag-format\`. If not, make ${source.tool} skip such tags.`
	};
	const isDerived = !releaseTag || isBetweenReleases(facts);
	const advice = facts.createTag ? "`create-tag` makes it when nothing else stands in the way and `dry-run` is off." : `To release, push a tag or set \`create-tag: true\`${isDerived ? " with `increment`" : ""}.`;
	const lack = isDerived ? "This commit has no release tag." : `This commit does not have the tag ${releaseTag.name}.`;
	const { triggerTag } = facts.placement;
	return {
		message: triggerTag !== void 0 && !tagFormat.versionOf(triggerTag) ? `${lack} The tag ${triggerTag} started this run, but does not fit ${tagFormat}.` : lack,
		remedy: waitingRemedy(facts) ?? facts.tagRefusal ?? advice
	};
}
function taggedElsewhere(facts) {
	const commit = otherCommit(facts);
	if (commit === void 0 || facts.isIncrement) return void 0;
	return {
		...facts.source.reading.origin,
		message: `${facts.version} is already tagged ${facts.releaseTag?.name} on another commit, ${short(commit)}.`,
		remedy: waitingRemedy(facts) ?? "Raise the version to release again, or run the workflow on that tag."
	};
}
function tagConflict(facts) {
	const commit = otherCommit(facts);
	if (commit === void 0 || !facts.isIncrement || facts.isSuperseded) return void 0;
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
function localTag({ repository, source, build, incrementBase, releaseTag }) {
	const used = [
		source.reading.state?.tag,
		build.reading?.state?.tag,
		incrementBase,
		releaseTag?.name
	];
	const tag = repository?.tags.find(({ name, commit }) => repository.localOnlyTags.has(name) && commit !== repository.head && used.includes(name));
	if (!tag) return void 0;
	return {
		message: `The answer rests on the tag ${tag.name}, which this checkout has and origin does not.`,
		remedy: "Push the tag if it is a release. If it is left over in a reused workspace, remove it with `git tag -d`, or set `fetch-depth: 0` on actions/checkout, which does that."
	};
}
function incrementSkipped({ skippedIncrement, releaseTag, parsed }) {
	if (skippedIncrement === void 0) return void 0;
	const isCandidate = parsed?.pre !== void 0;
	if (skippedIncrement.startsWith("auto") && !(isCandidate && skippedIncrement === "auto")) return void 0;
	return {
		setting: "increment",
		message: `This commit is released already, as ${releaseTag?.name}, so the increment was not applied.`,
		remedy: `To release it again, give \`increment\` the version itself${isCandidate ? ", or `release`" : ""}.`
	};
}
function devVersion({ plansTag, parsed, version, source, isIncrement }) {
	if (!plansTag || isIncrement || source.rules || parsed?.dev === void 0) return void 0;
	return {
		...source.reading.origin,
		message: `${version} is a development version, and \`create-tag\` releases it like any other.`,
		remedy: "If it only marks the work towards the next release, `block: dev-version` keeps it from being tagged until you raise it."
	};
}
// src/release/distributions/file-name.ts
const BUILT = /\.(whl|egg)$/i;
const SOURCE = /\.(tar\.(gz|bz2|xz)|tgz|tar|zip)$/i;
const MAX_LENGTH = 255;
function parseFileName(file, project) {
	const extension = BUILT.exec(file) ?? SOURCE.exec(file);
	if (!extension || file.length > MAX_LENGTH) return void 0;
	const fields = file.slice(0, extension.index).split("-");
	if (fields.length < 2) return void 0;
	if (BUILT.test(file)) return {
		name: fields[0] ?? "",
		version: fields[1] ?? ""
	};
	const wanted = normalizeName(project ?? "");
	const afterProject = fields.findIndex((_, count) => count > 0 && normalizeName(fields.slice(0, count).join("-")) === wanted);
	const split = afterProject > 0 ? afterProject : fields.length - 1;
	return {
		name: fields.slice(0, split).join("-"),
		version: fields.slice(split).join("-")
	};
}
function isWheel(file) {
	return /\.whl$/i.test(file);
}
function placeInRelease(file) {
	return BUILT.test(file) ? file.toLowerCase().split("-").slice(2).join("-") : "sdist";
}
// src/checks/dist.ts
function distMismatch(facts) {
	const { distributions, name, version } = facts;
	if (!distributions) return [];
	const again = "Empty the folder, and build again from this checkout after this step has fetched history or tagged.";
	const remedy = facts.isIncrement ? `The step before the build needs the same \`increment\` as this one. ${again}` : again;
	const problem = (message) => ({
		setting: "dist",
		message,
		remedy
	});
	if (distributions.files.length === 0 && needsFiles(facts)) return [problem(`${distributions.folder} has no wheel or sdist of ${name}.`)];
	return distributions.files.flatMap(({ file, fileNameVersion, metadataName, metadataVersion }) => {
		if (name !== void 0 && metadataName !== void 0 && normalizeName(metadataName) !== normalizeName(name)) return problem(`${file} is a distribution of ${metadataName}, not of ${name}.`);
		if (!areEqualVersions(metadataVersion, version)) return problem(`The metadata in ${file} has version ${metadataVersion}, not ${version}.`);
		return fileNameVersion !== void 0 && areEqualVersions(fileNameVersion, version) ? [] : problem(`The name of ${file} does not carry version ${version}.`);
	});
}
function needsFiles(facts) {
	const { isPrivate, index, releaseTag, repository, placement, tagFormat, createTag, mayGoUntagged } = facts;
	if (isPrivate || index?.published) return false;
	if (releaseTag?.commit !== void 0) return releaseTag.commit === repository?.head;
	if (mayGoUntagged) return true;
	return !(placement.triggerTag !== void 0 && !tagFormat.versionOf(placement.triggerTag) && !createTag) && !isBetweenReleases(facts);
}
// src/checks/pypi-files.ts
const NEWER_BACKEND = "Build with a newer release of the backend, and do not rename the file.";
const REFUSED_PLATFORMS = [
	[/^linux_(?!armv[67]l$)/, "Make it a manylinux wheel with `auditwheel repair`, or build it with cibuildwheel."],
	[/^macosx_(?!10_)\d+_[1-9]/, "From macOS 11 on the minor version must be 0: set MACOSX_DEPLOYMENT_TARGET to one such as 14.0."],
	[/^(freebsd|netbsd|openbsd|solaris|aix|cygwin|mingw|msys)/, "Leave this wheel out of the upload."]
];
function fileRefusals(files) {
	return [...files.flatMap((each) => [
		...platform(each),
		...fileName(each),
		...licenceFiles(each)
	]), ...secondSdist(files)];
}
function refused({ file }, why, remedy) {
	return {
		setting: "dist",
		message: `PyPI refuses ${file}, because ${why}.`,
		remedy
	};
}
function platform(built) {
	return (/-([^-]+)\.whl$/.exec(built.file)?.[1]?.split(".") ?? []).flatMap((tag) => REFUSED_PLATFORMS.filter(([pattern]) => pattern.test(tag)).map(([, remedy]) => refused(built, `of its platform, ${tag}`, remedy)));
}
function fileName(built) {
	const name = path.posix.basename(built.file);
	const version = tryParseVersion(built.metadataVersion);
	if (built.metadataName === void 0 || !version) return [];
	const project = normalizeName(built.metadataName).replaceAll("-", "_");
	if (!isWheel(name)) {
		const expected = `${project}-${formatVersion(version)}.tar.gz`;
		return name === expected ? [] : [refused(built, `its name is not ${expected}`, NEWER_BACKEND)];
	}
	if (!name.startsWith(`${project}-`)) return [refused(built, `its name does not start with ${project}-`, NEWER_BACKEND)];
	return /^[^-]+-[^-]+(-\d[^-]*)?(-[^-]+){3}\.whl$/.test(name) ? [] : [refused(built, "its name is not of the form name-version-python-abi-platform.whl", NEWER_BACKEND)];
}
function licenceFiles(built) {
	const valuesOf = (field) => built.fields.filter(({ name }) => name === field).map(({ value }) => value);
	if (valuesOf("metadata-version").some((version) => /^(1\.\d|2\.[0-3])$/.test(version))) return [];
	const [project, version] = path.posix.basename(built.file).split("-");
	const folder = isWheel(built.file) ? `${project}-${version}.dist-info/licenses/` : "";
	const members = new Set(built.members);
	const missing = valuesOf("license-file").map((file) => folder + file).filter((file) => !members.has(file));
	if (missing.length === 0) return [];
	return [refused(built, `it lacks licence files that its metadata names: ${listSome(missing.map(quote))}`, "Keep the licence files inside the project's folder, and build with a newer release of the backend.")];
}
function secondSdist(files) {
	const sdists = files.map(({ file }) => file).filter((file) => !isWheel(file));
	if (sdists.length < 2) return [];
	return [{
		setting: "dist",
		message: `PyPI takes one sdist for a release, not ${listSome(sdists)}.`,
		remedy: "Keep one .tar.gz."
	}];
}
// src/release/distributions/metadata.ts
function parseFields(text, origin) {
	const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
	const locate = () => origin;
	return headers.split("\n").flatMap((line) => {
		const [, name, value = ""] = /^([\w-]+):(.*)/s.exec(line) ?? [];
		return name ? {
			name: name.toLowerCase(),
			value: value.trim(),
			locate
		} : [];
	});
}
function isPrivateClassifier({ name, value }) {
	return name === "classifier" && /^Private *::/i.test(value);
}
// src/checks/pypi-metadata.ts
const MAX_SUMMARY_LENGTH = 512;
const MAX_LABEL_LENGTH = 32;
const CLASSIFIER_GROUPS = [
	"Development Status",
	"Environment",
	"Framework",
	"Intended Audience",
	"License",
	"Natural Language",
	"Operating System",
	"Programming Language",
	"Topic",
	"Typing"
];
const STATUSES = [
	"1 - Planning",
	"2 - Pre-Alpha",
	"3 - Alpha",
	"4 - Beta",
	"5 - Production/Stable",
	"6 - Mature",
	"7 - Inactive"
];
const DEPRECATED_CLASSIFIERS = [
	"Framework :: Django CMS :: 4.2",
	"License :: OSI Approved :: Intel Open Source License",
	"License :: OSI Approved :: Jabber Open Source License",
	"License :: OSI Approved :: MITRE Collaborative Virtual Workspace License (CVW)",
	"License :: OSI Approved :: Sun Industry Standards Source License (SISSL)",
	"License :: OSI Approved :: X.Net License",
	"Natural Language :: Ukranian",
	"Topic :: Communications :: Chat :: AOL Instant Messenger"
];
const RULES = new Map([
	["requires-dist", urlDependency],
	["provides-dist", urlDependency],
	["obsoletes-dist", urlDependency],
	["classifier", classifier],
	["summary", summary],
	["description-content-type", contentType],
	["project-url", projectUrl],
	["home-page", ({ value }) => webAddress("Home-page", value)],
	["download-url", ({ value }) => webAddress("Download-URL", value)],
	["author-email", email],
	["maintainer-email", email],
	["metadata-version", ({ value }) => value === "2.0" ? ["Metadata-Version 2.0", "Build with a newer backend."] : void 0]
]);
function metadataRefusals(fields) {
	const given = fields.filter(({ value }) => value !== "" && value !== "UNKNOWN");
	const hasExpression = given.some(({ name }) => name === "license-expression");
	return given.flatMap((field) => {
		const refusal = field.name === "license" && hasExpression ? ["metadata with both License and License-Expression", "Keep only the expression."] : RULES.get(field.name)?.(field);
		return refusal ? {
			...field.locate(),
			message: `PyPI refuses ${refusal[0]}.`,
			remedy: refusal[1]
		} : [];
	});
}
function urlDependency({ value }) {
	const [, name] = /^([\w.-]+)\s*(?:\[[^\]]*\]\s*)?@/.exec(value) ?? [];
	if (name === void 0) return void 0;
	return [`the dependency on ${quote(normalizeName(name))}, because it is given by URL`, "Depend on a released version. For development, keep the URL in [tool.uv.sources] or a dependency group."];
}
function classifier(field) {
	const { value } = field;
	const what = `the classifier ${quote(value)}`;
	if (isPrivateClassifier(field)) return [what, "Nothing is needed if the project is to stay private. Otherwise remove it, or for a private index add `pypi-will-refuse` to `ignore`."];
	if (DEPRECATED_CLASSIFIERS.includes(value)) return [`${what}, which is deprecated`, "Remove or replace it."];
	return (value.startsWith("Development Status") ? STATUSES.some((status) => value === `Development Status :: ${status}`) : CLASSIFIER_GROUPS.some((group) => value.startsWith(`${group} :: `))) ? void 0 : [`${what}, which does not exist`, "Copy it from PyPI's list of classifiers."];
}
function summary({ value }) {
	if (!value.split("\n", 1).some((line) => [...line].length > MAX_SUMMARY_LENGTH)) return void 0;
	return [`a summary of more than ${MAX_SUMMARY_LENGTH} characters`, "Shorten `description`, and move the rest to the README."];
}
function contentType({ value }) {
	if (/^text\/(plain|x-rst|markdown) *(;|$)/i.test(value)) return void 0;
	return [`a README of the type ${quote(value)}`, "Use text/markdown, text/x-rst or text/plain."];
}
function projectUrl({ value }) {
	const [label = "", url = ""] = value.split(",", 2).map((part) => part.trim());
	if ([...label].length <= MAX_LABEL_LENGTH) return webAddress(label, url);
	return [`the URL label ${quote(label)}, which has more than ${MAX_LABEL_LENGTH} characters`, "Shorten it."];
}
function webAddress(label, url) {
	if (/^https?:/i.test(url)) return void 0;
	return [`the URL for ${quote(label)}, which is not a web address`, "Start it with https://, or remove it."];
}
function email({ value }) {
	const [, address = value] = /^[^,<>@()]*<(.*)>$/.exec(value) ?? [];
	if (!/^[\w.+-]+(@[\w-]+)?$/.test(address)) return void 0;
	return [`the email address ${quote(address)}`, "Give a whole address, such as name@example.com, or none."];
}
// src/checks/pypi.ts
const MAX_REPORTED = 20;
function pypiWillRefuse({ declared, distributions }) {
	const built = distributions?.files ?? [];
	const inPyproject = metadataRefusals(declared);
	const found = built.length > 0 ? [...built.flatMap(({ fields }) => metadataRefusals(fields)), ...fileRefusals(built)] : inPyproject;
	return [...new Set(found.map(({ message }) => message))].slice(0, MAX_REPORTED).flatMap((message) => [...inPyproject, ...found].find((each) => each.message === message) ?? []);
}
// src/checks/upload.ts
const CLOSED = new Map([["archived", "Unarchive the project in its settings on the index."], ["quarantined", "Ask the index's administrators to lift the quarantine."]]);
function projectName({ name, distributions }) {
	return name ?? distributions?.files[0]?.metadataName;
}
function serverName({ url, answeredBy }) {
	return answeredBy === void 0 ? url : `${answeredBy}, which answered for ${url},`;
}
function filesLeft({ index, distributions }) {
	if (!index || index.yanked || !distributions) return [];
	const taken = new Set(index.files.map(placeInRelease));
	const names = distributions.files.map(({ file }) => path.posix.basename(file));
	const left = names.filter((name) => !taken.has(placeInRelease(name)));
	return left.length < names.length ? left : [];
}
function alreadyPublished(facts) {
	const { index, version } = facts;
	if (!index?.published || filesLeft(facts).length > 0) return void 0;
	return {
		message: `${serverName(index)} already has ${projectName(facts)} ${version}${index.yanked ? ", yanked" : ""}.`,
		remedy: waitingRemedy(facts) ?? "Raise the version: an index never takes the same one twice."
	};
}
function partlyPublished(facts) {
	const left = filesLeft(facts);
	if (!facts.index || left.length === 0) return void 0;
	return {
		message: `${serverName(facts.index)} has only part of ${projectName(facts)} ${facts.version}. It lacks ${listSome(left)}.`,
		remedy: "Upload with a command that skips the files that are there, such as `uv publish --check-url`."
	};
}
function indexClosed(facts) {
	const { index } = facts;
	if (!index?.status) return void 0;
	const { marker, reason } = index.status;
	const remedy = CLOSED.get(marker);
	if (remedy === void 0) return void 0;
	const why = reason === void 0 ? "" : ` The reason given is ${quote(reason)}.`;
	return {
		message: `${serverName(index)} has ${projectName(facts)} as ${marker}, and takes no uploads for it.${why}`,
		remedy
	};
}
function indexRedirect(facts) {
	const { index } = facts;
	if (index?.answeredBy === void 0) return void 0;
	return {
		setting: "index-url",
		message: `${index.url} redirected to ${index.answeredBy}, so the answer may be about someone else's ${projectName(facts)}.`,
		remedy: "Give the URL of the index that you upload to, and turn off its fallback to other indexes."
	};
}
function incompleteCheckout({ missingContent: { submodules, pointers } }) {
	const problems = [];
	if (submodules.length > 0) problems.push({
		message: `The package needs submodules that are not checked out: ${listSome(submodules)}.`,
		remedy: "Set `submodules: recursive` on actions/checkout in the job that builds."
	});
	if (pointers.length > 0) problems.push({
		message: `The package has Git LFS pointers in place of these files: ${listSome(pointers)}.`,
		remedy: "Set `lfs: true` on actions/checkout in the job that builds."
	});
	return problems;
}
// src/checks/index.ts
const CHECKS = {
	declaration: {
		level: "error",
		run: declaration
	},
	"tag-mismatch": {
		level: "error",
		run: tagMismatch
	},
	"backend-mismatch": {
		level: "error",
		run: backendMismatch
	},
	"tag-conflict": {
		level: "error",
		run: tagConflict
	},
	"ineffective-increment": {
		level: "error",
		run: ineffectiveIncrement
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
	"local-tag": {
		level: "blocker",
		annotate: true,
		run: localTag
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
	"off-branch": {
		level: "blocker",
		run: offBranch
	},
	superseded: {
		level: "blocker",
		run: superseded
	},
	"dist-mismatch": {
		level: "error",
		run: distMismatch
	},
	"already-published": {
		level: "blocker",
		run: alreadyPublished
	},
	"index-closed": {
		level: "blocker",
		annotate: true,
		run: indexClosed
	},
	"partly-published": {
		level: "warning",
		run: partlyPublished
	},
	"index-redirect": {
		level: "warning",
		run: indexRedirect
	},
	"pypi-will-refuse": {
		level: "warning",
		run: pypiWillRefuse
	},
	"incomplete-checkout": {
		level: "warning",
		run: incompleteCheckout
	},
	"dry-run": {
		level: "blocker",
		run: dryRun
	},
	"inactive-plugin": {
		level: "warning",
		run: inactivePlugin
	},
	...COPY_CHECKS,
	"not-latest": {
		level: "warning",
		run: notLatest
	},
	"sdist-differs": {
		level: "warning",
		run: sdistDiffers
	},
	"dev-version": {
		level: "warning",
		run: devVersion
	},
	"increment-skipped": {
		level: "warning",
		run: incrementSkipped
	},
	"origin-unreachable": {
		level: "warning",
		run: originUnreachable
	},
	"edited-pull-request": {
		level: "warning",
		run: editedPullRequest
	},
	"foreign-changelog": {
		level: "warning",
		run: ({ changelogProblem }) => changelogProblem
	},
	"no-variable": {
		level: "warning",
		run: noVariable
	}
};
// src/plugins/reserved.ts
const RESERVED = {
	source: `
    auto tags file poetry-dynamic-versioning hook static sdist uv-dynamic-versioning hatch-vcs hatch-regex
    hatch-code hatch-env versioningit gitversioned setuptools-git-versioning setuptools-scm versioneer pdm-scm
    pdm-file flit maturin meson-python scikit-build-core comfy setuptools`,
	scheme: "standard auto",
	check: `
    declaration tag-mismatch file-mismatch dist-mismatch backend-mismatch tag-conflict untagged tagged-elsewhere
    sibling-tag local-version dirty fallback-version shallow-history ambiguous-tag build-will-fail build-differs
    pull-request already-published dry-run inactive-plugin stale-version tracked-version-file not-latest
    no-variable`,
	method: ""
};
function isReserved(kind, name) {
	return RESERVED[kind].match(/\S+/g)?.includes(name) ?? false;
}
// src/plugins/registry.ts
const BUILT_IN = {
	name: "pyver",
	sources: {
		tags: async () => (await import("./sources-tools-dunamai.js")).tags,
		file: async () => (await import("./sources-tools-version-file.js")).versionFile
	},
	schemes: {
		standard: async (input) => (await import("./release-increments-standard.js")).standard(input),
		auto: async (input) => (await import("./release-increments-auto.js")).auto(input),
		calver: async (input) => (await import("./release-increments-calver.js")).calver(input)
	},
	checks: CHECKS,
	methods: {}
};
var Registry = class {
	sources;
	schemes;
	checks;
	methods;
	constructor(extensions) {
		this.sources = collect(extensions, "source", ({ sources }) => sources);
		this.schemes = collect(extensions, "scheme", ({ schemes }) => schemes);
		this.checks = collect(extensions, "check", ({ checks }) => checks);
		this.methods = collect(extensions, "method", ({ methods }) => methods);
	}
};
function isBuiltInScheme(scheme) {
	return Object.values(BUILT_IN.schemes).some((each) => each === scheme);
}
function collect(extensions, kind, partOf) {
	const added = new Map();
	for (const extension of extensions) for (const [name, value] of Object.entries(partOf(extension))) {
		if (added.has(name) || isReserved(kind, name)) throw new ConfigurationError(`The plugin ${quote(extension.name)} adds the ${kind} ${quote(name)}, which exists already.`, "Give it another name.", { setting: "plugins" });
		added.set(name, value);
	}
	return new Map([...Object.entries(partOf(BUILT_IN)), ...added]);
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
// src/flow/ask-source.ts
function projectWithEdits(session, project, edits = []) {
	if (edits.length === 0) return project;
	return loadProject(project.folder, project.files.withEdits(edits), session.options.config);
}
async function openSource(session, loaded, choice, changes = {}) {
	const source = await choice.load();
	const project = projectWithEdits(session, loaded.project, changes.edits);
	return [source, {
		project,
		repositories: changes.repositories ?? session.repositories,
		env: {
			...session.projectEnv,
			...changes.variables
		},
		now: session.now,
		options: choice.options,
		allowFallback: session.options.fallback ?? true,
		step: stepRunner(choice.steps, session.registry, source, project),
		explain() {},
		assume() {}
	}];
}
async function askSource(session, loaded, choice, changes = {}) {
	const tool = choice.name;
	const opened = await attempt(() => openSource(session, loaded, choice, changes));
	if (opened instanceof PyverError) return {
		tool,
		rules: void 0,
		error: opened
	};
	const explanation = [];
	const assumptions = new Map();
	const [source, quiet] = opened;
	const context = {
		...quiet,
		explain: (sentence) => explanation.push(sentence),
		assume: (assumption) => assumptions.set(JSON.stringify(assumption), assumption)
	};
	const [reading, tagRules] = await Promise.all([attempt(() => source.read(context)), attempt(() => source.tagRules?.(context))]);
	const rules = tagRules instanceof PyverError ? void 0 : tagRules;
	if (reading instanceof PyverError) return {
		tool,
		rules,
		explanation,
		error: reading
	};
	return {
		tool,
		rules,
		explanation,
		reading,
		assumptions: [...assumptions.values()]
	};
}
// src/flow/plan/rehearsal.ts
function rehearse(session, projects, tags, work) {
	return projects.some(({ inspection }) => inspection.source.rules ?? inspection.build.rules) ? withTags(session, tags, work) : work();
}
async function withTags(session, tags, work) {
	const git = tags[0]?.git;
	if (!git) return work();
	const existing = new Set((await git.tags()).map((tag) => tag.name));
	const added = tags.filter((tag) => tag.git === git && !existing.has(tag.name)).map(({ name, message }) => ({
		name,
		annotated: message !== void 0
	}));
	const others = tags.filter((tag) => tag.git !== git);
	if (added.length === 0) return withTags(session, others, work);
	return withRehearsedTags(git, added, (standIn) => withTags(session, others, (rest) => work((rest ?? session.repositories).replacing(standIn))));
}
// src/flow/plan/intent.ts
function commitsVersion({ options }) {
	return !!(options.createCommit || options.createPullRequest);
}
function writesVersion(session) {
	return !!session.options.write || commitsVersion(session);
}
function recordsVersion(session) {
	return !!session.options.createTag || commitsVersion(session);
}
function releasesIncrement(session) {
	return writesVersion(session) || recordsVersion(session);
}
// src/flow/plan/variables.ts
async function planExport(session, projects) {
	if (!session.options.exportEnv) return [];
	const pins = [];
	for (const { loaded, versions } of projects) {
		const variables = await variablesFor(session, loaded, versions.release);
		if (Object.keys(variables).length === 0) continue;
		const unreleased = versions.release.isIncrement && !isPinnedOnly(session) ? await variablesFor(session, loaded, versions.current) : void 0;
		pins.push({
			folder: loaded.project.folder,
			variables,
			unreleased
		});
	}
	return pins.length > 0 ? [{
		kind: "export-env",
		folders: pins.map(({ folder }) => folder),
		pins
	}] : [];
}
function isPinnedOnly(session) {
	return !recordsVersion(session);
}
function combineVariables({ projectEnv }, sets) {
	const combined = {};
	for (const [name, value] of sets.flatMap((set) => Object.entries(set))) combined[name] = combine(name, value, combined[name], projectEnv[name]);
	return combined;
}
async function variablesFor(session, loaded, version) {
	if (!version?.parsed) return {};
	const opened = await attempt(() => openSource(session, loaded, loaded.own));
	if (opened instanceof PyverError) return {};
	const [source, context] = opened;
	return await source.pin?.(context, version.text) ?? {};
}
function combine(name, value, earlier, inherited) {
	if (value.includes("=")) return [value, earlier ?? inherited].filter(Boolean).join(",");
	if (earlier === void 0 || earlier === value) return value;
	throw new UsageError(`The projects need different values in ${name}, which their tool cannot scope to one project.`, "Export in one job for each project, from a matrix over the `projects` output.", { setting: "export-env" });
}
// src/flow/stages.ts
var Stages = class {
	failures = [];
	#session;
	constructor(session) {
		this.#session = session;
	}
	async run(projects, name, stage) {
		const parts = await attempt(() => stage(this.#session, projects));
		return projects.flatMap((reached, index) => {
			const part = parts instanceof PyverError ? parts : parts[index];
			if (!(part instanceof PyverError)) return {
				...reached,
				[name]: part
			};
			this.failures.push({
				reached,
				error: part
			});
			return [];
		});
	}
};
function attemptEach(items, work) {
	return Promise.all(items.map((item) => item instanceof PyverError ? item : attempt(() => work(item))));
}
function withoutFailed(parts) {
	return parts.filter((part) => !(part instanceof PyverError));
}
// src/flow/safe-output.ts
function checkSafeOutput(value, origin) {
	if (/^\w[\w.-]*$|^$/.test(value)) return;
	const [found] = (origin.file === void 0 ? /\p{Cc}/u : /[^\p{L}\p{N} _.+!/@=-]|^-/u).exec(value) ?? [];
	if (found === void 0) return;
	throw new ConfigurationError(`${quote(value)} holds ${quote(found)}, which is not safe in a workflow's outputs.`, "Use letters, digits and `._+-/` only.", origin);
}
// src/flow/plan/project-version.ts
const SPELLING_KEYS = [
	"format",
	"format-jinja",
	"style"
];
function isVerbatim({ chosen }) {
	return SPELLING_KEYS.some((key) => chosen.options.has(key));
}
function versionOfReading(loaded, { version, origin }) {
	if (isVerbatim(loaded)) {
		const { options } = loaded.chosen;
		for (const key of SPELLING_KEYS) if (options.has(key)) checkSafeOutput(version, options.origin(key));
		return {
			text: version,
			spelling: version,
			parsed: tryParseVersion(version),
			isIncrement: false
		};
	}
	const parsed = withOrigin(origin ?? {}, () => parseVersion(version));
	return {
		text: formatVersion(parsed),
		spelling: formatPadded(version),
		parsed,
		isIncrement: false
	};
}
function releaseTagOf({ repository, tagFormat, source }, { parsed, spelling, isIncrement }) {
	const releases = repository?.releases ?? [];
	if (!parsed) {
		const state = source.reading?.state;
		return releases.find((tag) => state?.distance === 0 && tag.name === state.tag);
	}
	const name = tagFormat.nameFor(formatPadded(spelling));
	const equal = releases.filter((tag) => compareVersions(tag.version, parsed) === 0);
	const found = equal.find((tag) => tag.name === name) ?? equal.find((tag) => tag.commit === repository?.head) ?? highest(equal);
	const { tag: read = "", distance } = source.reading?.state ?? {};
	const readVersion = distance === 0 ? tagFormat.versionOf(read) : void 0;
	if (!found && !isIncrement && readVersion && compareVersions(readVersion, parsed) === 0 && repository?.tags.some((tag) => tag.name === read)) return {
		name: read,
		commit: repository.head
	};
	return found ?? {
		name,
		commit: void 0
	};
}
// src/project/manifests/folders.ts
function foldersUpFrom(files, folder) {
	if (!isInside(files.root, folder)) return [];
	return folder === path.dirname(folder) ? [folder] : [folder, ...foldersUpFrom(files, path.dirname(folder))];
}
function isCrateManifest(file) {
	return path.basename(file) === "Cargo.toml";
}
// src/project/manifests/uv-lock.ts
const AFTER_NAME = /(?:\r?\n|, )version = "([^"\n]*)"(?:\r?\n|, )source = \{ (\w+) = "([^"\n]*)"/dy;
const REQUIREMENT$1 = /\{ (name = "[^"\n]*"), [^{}\n]*?specifier = "([^"\n]*)"/dg;
const LOCAL_SOURCES = [
	"editable",
	"virtual",
	"directory"
];
function uvLockField(file, { name }) {
	const local = mentionsOf(file, name).filter(({ folder }) => folder !== void 0);
	const span = local.find(({ isEntry }) => isEntry)?.span;
	if (!span) return void 0;
	return {
		version: file.text.slice(span.start, span.end),
		get origin() {
			return originAt(file, span.start);
		},
		edit: (version) => replaceSpans(file, replacements(local, version))
	};
}
function relock(file, { name, folder }, version) {
	return replacements(mentionsOf(file, name).filter((mention) => mention.folder === folder), version).filter(({ start, end, text }) => file.text.slice(start, end) !== text);
}
function ownPins({ text }, name) {
	const key = `name = "${normalizeName(name ?? "")}"`;
	const pins = [];
	for (let at = text.indexOf(`\n${key}`); at >= 0; at = text.indexOf(`\n${key}`, at + 1)) {
		const end = text.indexOf("\n[[package]]", at);
		for (const found of text.slice(at, end < 0 ? void 0 : end).matchAll(REQUIREMENT$1)) {
			const [from = 0, to = 0] = found.indices?.[2] ?? [];
			if (found[1] === key) pins.push({
				start: at + from,
				end: at + to,
				text: found[2] ?? ""
			});
		}
	}
	return pins;
}
function lockedVersion(project) {
	const lock = readUvLock(project.files, findUvLock(project));
	return lock && uvLockField(lock, project);
}
function isLockedFromIndex(project, name) {
	const lock = readUvLock(project.files, findUvLock(project));
	return !!lock && mentionsOf(lock, name).some(({ folder }) => folder === void 0);
}
function findUvLock({ files, folder }) {
	return foldersUpFrom(files, folder).map((each) => path.join(each, "uv.lock")).find((each) => files.isFile(each));
}
function readUvLock(files, lock) {
	if (lock === void 0) return void 0;
	try {
		const text = files.tryBytes(lock)?.toString("latin1") ?? "";
		return {
			path: lock,
			name: files.nameOf(lock),
			text,
			encoding: "latin-1",
			bom: false
		};
	} catch (error) {
		if (error instanceof LimitError) return void 0;
		throw error;
	}
}
function replacements(mentions, version) {
	const parsed = tryParseVersion(version);
	return mentions.map(({ span }) => ({
		...span,
		text: parsed ? formatVersion(parsed) : version
	}));
}
function mentionsOf({ text, path: lock, encoding }, name) {
	if (name === void 0) return [];
	const key = `name = "${normalizeName(name)}"`;
	const mentions = [];
	for (let at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
		AFTER_NAME.lastIndex = at + key.length;
		const found = AFTER_NAME.exec(text);
		const [start, end] = found?.indices?.[1] ?? [];
		if (start === void 0 || end === void 0) continue;
		const [, , source = "", written = ""] = found ?? [];
		const place = encoding === "latin-1" ? Buffer.from(written, "latin1").toString() : written;
		const folder = LOCAL_SOURCES.includes(source) ? path.resolve(path.dirname(lock), place) : void 0;
		mentions.push({
			span: {
				start,
				end
			},
			isEntry: text[at - 1] === "\n",
			folder
		});
	}
	return mentions;
}
// src/sources/generated.ts
async function generatedPaths(source, context) {
	const fromHook = (await hatchVersionHook(context))?.versionHookPaths(context) ?? [];
	return [...await source.generatedPaths?.(context) ?? [], ...fromHook];
}
async function generatedFiles(source, context, reading, version) {
	return [...await source.generate?.(context, reading) ?? [], ...(await hatchVersionHook(context))?.generateVersionHook(context, version) ?? []];
}
async function hatchVersionHook({ project }) {
	return project.buildSystem.backend === "hatchling" && hatchConfig(project).has("build") ? import("./sources-tools-hatch-version-hook.js") : void 0;
}
// src/flow/match-files.ts
function splitMatchFile(entry, platform = process.platform) {
	const drive = platform === "win32" ? /^\s*[a-z]:[\\/]/i.exec(entry)?.[0] : void 0;
	const colon = entry.indexOf(":", drive?.length);
	if (colon < 0) return { file: entry.trim() };
	const [file, pattern] = [entry.slice(0, colon).trim(), entry.slice(colon + 1)];
	return pattern ? {
		file,
		pattern
	} : { file };
}
function matchFilePath(project, entry) {
	return project.resolve(splitMatchFile(entry).file);
}
async function readMatchFile(session, settings, project, entry) {
	const origin = settings.origin("match-files");
	const file = project.files.read(matchFilePath(project, entry), origin);
	const { readFileVersion } = await import("./sources-shared-files-find-field.js");
	const { pattern } = splitMatchFile(entry);
	return readFileVersion({
		project,
		env: session.projectEnv
	}, file, {
		pattern,
		patternOrigin: origin,
		everyMatch: true
	});
}
// src/flow/carriers.ts
function carriersOf({ loaded: { project, settings }, inspection: { source, build } }) {
	const named = [...[source, build].flatMap(({ rules, reading }) => rules ? [] : pathOf(project, reading?.origin) ?? []), ...settings.matchFiles.map((entry) => matchFilePath(project, entry))];
	return [...new Set(named)].flatMap((file) => unlessFailed(() => project.files.confine(file)) ?? []);
}
function pathOf({ files }, origin) {
	return origin?.file === void 0 ? void 0 : path.join(files.root, origin.file);
}
// src/project/manifests/requirements.ts
const PUBLISHED_LISTS = [
	"project.dependencies",
	"project.optional-dependencies.*",
	"build-system.requires"
];
const DEVELOPMENT_LISTS = [
	"dependency-groups.*",
	"tool.uv.dev-dependencies",
	"tool.uv.constraint-dependencies",
	"tool.uv.override-dependencies",
	"tool.uv.build-constraint-dependencies"
];
const REQUIREMENT = /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/;
function pinsIn(document) {
	if (!document) return [];
	return [...PUBLISHED_LISTS, ...DEVELOPMENT_LISTS].flatMap((list) => valuesAt(document.root.values, [...list.split("."), "*"]).flatMap(({ keys, value }) => {
		const [, lead, name = "", rest = ""] = typeof value === "string" && REQUIREMENT.exec(value) || [];
		if (lead === void 0) return [];
		const specifier = rest.trimEnd();
		const span = () => {
			const start = document.stringSpan(...keys)?.start;
			if (start === void 0 || !document.file.text.startsWith(lead + specifier, start)) return void 0;
			return {
				start: start + lead.length,
				end: start + lead.length + specifier.length
			};
		};
		const origin = () => ({
			...document.root.origin(...keys),
			setting: keys.slice(0, -1).join(".")
		});
		return {
			name: normalizeName(name),
			specifier,
			isPublished: PUBLISHED_LISTS.includes(list),
			origin,
			span
		};
	}));
}
function valuesAt(value, [step, ...rest], keys = []) {
	if (step === void 0) return [{
		keys,
		value
	}];
	if (!isTable(value) && !Array.isArray(value)) return [];
	return Object.entries(value).filter(([key]) => step === "*" || key === step).flatMap(([key, inner]) => valuesAt(inner, rest, [...keys, key]));
}
// src/version/clauses.ts
const CLAUSE = /^(\s*(===?|[~!<>]=|[<>])\s*)([^\s*]+?)((\.\*)?\s*)$/;
function admits(specifier, version) {
	return parseClauses(specifier)?.every((clause) => holds(clause, version));
}
function movedTo(specifier, version) {
	const moved = parseClauses(specifier)?.map((clause) => clause.before + (holds(clause, version) ? clause.written : move(clause, version)) + clause.after).join(",");
	return moved !== void 0 && admits(moved, version) ? moved : void 0;
}
function parseClauses(specifier) {
	const clauses = [];
	for (const text of specifier.split(",").filter((each) => each.trim())) {
		const [, before = "", operator = "", written = "", after = "", star] = CLAUSE.exec(text) ?? [];
		const version = tryParseVersion(written);
		if (!version) return void 0;
		clauses.push({
			before,
			operator,
			written,
			version,
			isPrefix: star !== void 0,
			after
		});
	}
	return clauses;
}
function move({ operator, written, version: { release: old }, isPrefix }, version) {
	if (![
		"==",
		"===",
		"~="
	].includes(operator)) return written;
	if (operator !== "~=" && !isPrefix) return formatVersion(version);
	const release = old.map((_, index) => version.release[index] ?? 0n);
	const shortened = {
		epoch: version.epoch,
		release
	};
	return formatVersion(!isPrefix && compareVersions(version, shortened) < 0 ? {
		...version,
		release,
		local: void 0
	} : shortened);
}
function holds(clause, candidate) {
	const { operator, version } = clause;
	const order = compareVersions({
		...candidate,
		local: void 0
	}, version);
	switch (operator) {
		case "===": return formatVersion(candidate) === clause.written.toLowerCase();
		case "==": return isEqual(clause, candidate);
		case "!=": return !isEqual(clause, candidate);
		case "~=": return order >= 0 && startsWith(candidate, {
			...version,
			release: version.release.slice(0, -1)
		});
		case "<=": return order <= 0;
		case ">=": return order >= 0;
		case "<": return isPrerelease(version) ? order < 0 : compareVersions(candidate, {
			...version,
			dev: 0n
		}) < 0;
		default: return order > 0 && !isPostReleaseOf(version, candidate);
	}
}
function isEqual({ version, isPrefix }, candidate) {
	if (isPrefix) return startsWith(candidate, version);
	return compareVersions(version.local === void 0 ? {
		...candidate,
		local: void 0
	} : candidate, version) === 0;
}
function startsWith(candidate, { epoch, release }) {
	return candidate.epoch === epoch && release.every((number, index) => number === (candidate.release[index] ?? 0n));
}
function isPostReleaseOf(version, { epoch, release, pre, post }) {
	return post !== void 0 && compareVersions({
		epoch,
		release,
		pre
	}, version) === 0;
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
// \0deferred:picomatch
var _deferred_picomatch_default = (...args) => createRequire(import.meta.url)("../chunks/picomatch.cjs")(...args);
// src/project/glob.ts
const MAX_WILDCARDS = 3;
function expandGlob(files, folder, glob, origin) {
	let found = [folder];
	for (const segment of glob.split("/").filter(Boolean)) {
		const parents = found.filter((each) => files.isFolder(each, origin));
		found = [...new Set(parents.flatMap((parent) => expandSegment(files, parent, segment, origin)))];
	}
	return found.filter((each) => files.isFile(each, origin) || files.isFolder(each, origin));
}
function expandSegment(files, parent, segment, origin) {
	if (segment === "**") return [parent, ...files.subfolders(parent).filter((name) => !name.startsWith(".") && name !== "node_modules").flatMap((name) => expandSegment(files, path.join(parent, name), segment, origin))];
	if (!/[*?[{]/.test(segment)) return [path.join(parent, segment)];
	if (segment.split("*").length > 4) throw new ConfigurationError(`${quote(segment)} has more than ${MAX_WILDCARDS} wildcards.`, "Simplify the glob.", origin);
	const matches = _deferred_picomatch_default(segment, { noextglob: true });
	return files.list(parent).flatMap((name) => matches(name) ? path.join(parent, name) : []);
}
// src/project/workspace.ts
function findProjects(root, entries) {
	const origin = { setting: "projects" };
	const folders = without(root, entries.filter((entry) => !entry.startsWith("!")).flatMap((entry) => {
		const found = entry === "workspace" ? workspaceMembers(root) : projectsMatching(root, entry, origin);
		if (found.length > 0) return found;
		throw new ConfigurationError(`${quote(entry)} matches no project.`, `Name folders that hold ${PROJECT_FILES.join(" or ")}.`, origin);
	}), entries.filter((entry) => entry.startsWith("!")).map((entry) => entry.slice(1)), origin);
	if (folders.length > 0) return folders;
	throw new ConfigurationError("Every project is left out.", "Remove one of the lines that start with `!`.", origin);
}
function workspaceMembers(root) {
	const workspace = root.pyproject.table("tool", "uv", "workspace");
	if (!workspace.exists) {
		if (root.name !== void 0 || root.buildSystem.table.exists || root.files.isFile(root.resolve("setup.py"))) return [root.folder];
		throw new ConfigurationError("There is no [tool.uv.workspace] table.", "Set `path` to the workspace's root, or give `projects` globs.", workspace.origin());
	}
	const kept = without(root, (workspace.strings("members") ?? []).flatMap((glob) => projectsMatching(root, glob, workspace.origin("members"))), workspace.strings("exclude") ?? [], workspace.origin("exclude")).filter((folder) => !isVirtual(root, folder));
	return (root.pyproject.table("tool", "uv").boolean("package") ?? root.buildSystem.table.exists) && root.name !== void 0 ? [root.folder, ...kept] : kept;
}
function isVirtual({ files }, folder) {
	try {
		const file = files.tryRead(path.join(folder, "pyproject.toml"));
		if (!file || !/package["']?\s*=\s*false/.test(file.text)) return false;
		return parseToml(file).root.table("tool", "uv").boolean("package") === false;
	} catch (error) {
		if (error instanceof PyverError) return false;
		throw error;
	}
}
function without(root, folders, globs, origin) {
	const excluded = new Set(globs.flatMap((glob) => projectsMatching(root, glob, origin)));
	return [...new Set(folders)].filter((folder) => !excluded.has(folder));
}
function projectsMatching({ files, folder }, glob, origin) {
	return expandGlob(files, folder, glob, origin).map((each) => PROJECT_FILES.includes(path.basename(each)) ? path.dirname(each) : each).filter((each) => PROJECT_FILES.some((name) => files.isFile(path.join(each, name), origin))).map((each) => files.confine(each, origin));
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
function switchOr(word) {
	const parse = (value, name) => {
		if (value === word) return word;
		if (/^(true|false)$/i.test(value)) return parseBoolean(value, name);
		throw new UsageError(`${quote(value)} is not a boolean or ${word}.`, `Use true, false or ${word}.`, { setting: name });
	};
	return {
		parse,
		word
	};
}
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
		...switchOr("full"),
		help: "Fetch the history that the answer needs; =full for all of it"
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
	block: {
		parse: ids,
		value: "IDS",
		help: "Warnings that count as blockers",
		inProject: true
	},
	"release-branches": {
		parse: ids,
		value: "GLOBS",
		help: "The branches of origin that may release",
		inProject: true
	},
	increment: {
		parse: text,
		value: "HOW",
		help: "auto, segments such as minor,rc, or a version",
		inProject: true
	},
	changelog: {
		parse: text,
		value: "PATH",
		help: "A file that gets each release's notes",
		inProject: true
	},
	"create-commit": {
		...switchOr("local"),
		help: "Commit the new version's files; =local for the checkout alone"
	},
	"create-pull-request": {
		parse: parseBoolean,
		help: "Keep that commit in an open pull request instead"
	},
	"create-tag": {
		...switchOr("local"),
		help: "Create the release tag; =local for the checkout alone"
	},
	"create-release": {
		...switchOr("draft"),
		help: "Create a GitHub Release; =draft to leave it unpublished"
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
		help: "Report what would be done, and do none of it"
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
const PROJECT_KEYS = [
	...Object.keys(INPUTS).filter((name) => INPUTS[name]?.inProject),
	"steps",
	"auto"
];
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
	const demanded = [...options.block ?? [], ...options.releaseBranches?.length ? ["off-branch"] : []];
	return {
		source: merged.string("source") || "auto",
		tagOptions: tagOptionsOf(stored).overlaidWith(tagOptionsOf(given)),
		fileOptions: merged.pick(["version-file", "version-pattern"]),
		matchFiles: listOf(merged, "match-files", lines),
		ignore: listOf(merged, "ignore", ids).filter((id) => given.has("ignore") || !demanded.includes(id)),
		block: listOf(merged, "block", ids),
		releaseBranches: listOf(merged, "release-branches", ids),
		autoRules: stored.table("auto"),
		changelog: merged.string("changelog") || void 0,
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
	forget() {
		for (const git of this.#gits.values()) git.forget();
	}
	replacing(standIn) {
		const copy = new Repositories(this.#env, this.#trustedFolder);
		for (const [root, git] of [...this.#gits, [standIn.root, standIn]]) copy.#gits.set(root, git);
		return copy;
	}
};
// src/flow/load/choose-sources.ts
const NONE = Table.at({}, void 0);
function chooseSources(session, project, settings) {
	const { own, takesTagOptions } = ownTool(session, project);
	const { tagOptions, fileOptions, steps } = settings;
	const name = settings.source === "auto" ? impliedSource(settings) : settings.source;
	const isOwn = name === own.name && !session.registry.sources.has(own.name);
	if (name === void 0 || isOwn || name === "tags" && takesTagOptions) {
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
// src/vcs/git/own-tags.ts
function recordOf$1(git) {
	return path.join(git.command.commonFolder(), "pyver-local-tags");
}
function ownTags(git) {
	return [...(existsSync(recordOf$1(git)) ? readFileSync(recordOf$1(git), "utf8") : "").matchAll(/^(\S+) (\w+) (\w+) (.*)$/gm)].map(([, name = "", id = "", commit = "", job = ""]) => ({
		name,
		id,
		commit,
		job
	}));
}
function recordOwnTags(git, tags) {
	if (tags.length === 0) rmSync(recordOf$1(git), { force: true });
	else writeFileSync(recordOf$1(git), tags.map(({ name, id, commit, job }) => `${name} ${id} ${commit} ${job}\n`).join(""));
}
async function dropOwnTags(git, tags) {
	for (const { name, id } of tags) await git.command.attempt([
		"update-ref",
		"-d",
		`refs/tags/${name}`,
		id
	], { config: NO_HOOKS });
	recordOwnTags(git, ownTags(git).filter(({ name }) => !tags.some((tag) => tag.name === name)));
	git.forget();
}
// src/vcs/git/own-writes.ts
function recordOf(git) {
	return path.join(git.command.commonFolder(), "pyver-written");
}
async function recordOwnWrites(git, files) {
	if (files.length === 0) return;
	const all = new Set([...await ownWrites(git), ...files.filter((file) => isInside(git.root, file))]);
	const lines = await Promise.all([...all].map((file) => entryOf(git, file)));
	try {
		writeFileSync(recordOf(git), lines.map((line) => `${line}\n`).join(""));
	} catch {}
}
async function ownWrites(git) {
	const lines = existsSync(recordOf(git)) ? readFileSync(recordOf(git), "utf8").split("\n").filter(Boolean) : [];
	const intact = [];
	for (const line of lines) {
		const file = path.join(git.root, line.slice(line.indexOf(" ") + 1));
		if (isInside(git.root, file) && existsSync(file) && await entryOf(git, file) === line) intact.push(file);
	}
	return intact;
}
async function entryOf(git, file) {
	return `${Buffer.from(await crypto.subtle.digest("SHA-256", readFileSync(file))).toString("hex")} ${path.relative(git.root, file)}`;
}
// src/flow/load/leftovers.ts
const BUILT_ENDINGS = [
	".whl",
	".tar.gz",
	".zip",
	".attestation",
	".asc",
	".sigstore.json"
];
async function overlookLeftovers(session, folder) {
	const { dist } = session.options;
	const git = dist ? session.repositories.git(folder) : void 0;
	if (!dist || !git) return;
	const written = await session.once(`own writes ${git.root}`, () => ownWrites(git));
	for (const start of [folder, session.cwd]) git.overlook(written, {
		folder: path.resolve(start, dist),
		endings: BUILT_ENDINGS
	});
}
async function dropLeftoverTags({ repositories, run, options }, projects) {
	if (!run.isOnRunner || options.dryRun) return;
	for (const git of new Set(projects.flatMap(({ folder }) => repositories.git(folder) ?? []))) {
		const tags = ownTags(git);
		const head = tags.length > 0 ? await git.commit() : void 0;
		const leftovers = tags.filter(({ job, commit }) => run.job ? job !== run.job : commit !== head);
		if (leftovers.length > 0) await dropOwnTags(git, leftovers);
	}
}
// src/release/release-commit.ts
const SUBJECT_START = "chore(release): ";
const TRAILER = "Pyver-Release: ";
const MAX_SUBJECT_LENGTH = 100;
function releaseTitle(projects) {
	const title = SUBJECT_START + projects.map(({ name, version }) => name ? `${name} ${version}` : version).join(", ");
	return title.length > MAX_SUBJECT_LENGTH && projects.length > 1 ? `${SUBJECT_START}${projects.length} projects` : title;
}
function releaseMessage(projects) {
	const trailers = projects.map(({ version, folder }) => `${TRAILER}${version} ${folder}\n`);
	return `${releaseTitle(projects)}\n\n${trailers.join("")}`;
}
function versionsReleasedBy(message) {
	return trailersIn(message.startsWith(SUBJECT_START) ? message : "");
}
function versionProposedBy(message, { name, folder }) {
	const [subject = ""] = message.split("\n", 1);
	const title = subject.startsWith(SUBJECT_START) ? subject.slice(16).replace(/ \(#\d+\)$/, "") : "";
	const start = name ? `${name} ` : "";
	const named = title.split(", ").find((each) => each.startsWith(start) && /^\d\S*$/.test(each.slice(start.length)));
	return trailersIn(message).get(folder) ?? named?.slice(start.length);
}
function isUnnamedRelease(message, mayBeRetitled) {
	return /^chore\(release\): \d+ projects\b/.test(message) || mayBeRetitled && /^(?:chore\(release\)|release):? v?\d/i.test(message);
}
function trailersIn(message) {
	const trailers = message.matchAll(new RegExp(`^${TRAILER}(\\S+) (.+)$`, "gm"));
	return new Map([...trailers].map(([, version = "", folder = ""]) => [folder, version]));
}
// src/vcs/git/ancestry.ts
async function isHeadWithin(git, tips) {
	const head = await git.commit();
	if (tips.some((tip) => tip === head)) return true;
	const present = await commitsPresent(git, tips);
	if (present.length === 0) return false;
	const input = present.map((tip) => `^${tip}\n`).join("");
	return await git.command.run([
		"rev-list",
		"--max-count=1",
		"--stdin",
		"HEAD",
		"--"
	], { input }) === "";
}
async function isAncestor(git, commit, later) {
	return (await git.tryQuery([
		"merge-base",
		"--is-ancestor",
		commit,
		later
	])).status === 0;
}
async function commitsPresent(git, commits) {
	if (commits.length === 0) return [];
	return linesOf(await git.command.run([
		"rev-list",
		"--no-walk=unsorted",
		"--ignore-missing",
		"--missing=allow-any",
		"--stdin"
	], { input: commits.map((commit) => `${commit}\n`).join("") }));
}
async function isHeadFromOrigin(git) {
	const head = await git.commit() ?? "";
	if (["shallow", "FETCH_HEAD"].map((name) => path.join(git.command.commonFolder(), name)).some((file) => existsSync(file) && readFileSync(file, "utf8").includes(head))) return true;
	return await git.query([
		"for-each-ref",
		"--count=1",
		"--contains=HEAD",
		"refs/remotes"
	]) !== "";
}
async function isHeadOfPullRequest(git) {
	return await git.query([
		"for-each-ref",
		"--count=1",
		"--points-at=HEAD",
		"refs/remotes/pull"
	]) !== "";
}
async function readHead(git) {
	const text = await git.query([
		"cat-file",
		"commit",
		"HEAD"
	]);
	const end = text.indexOf("\n\n");
	const parents = [...text.slice(0, end).matchAll(/^parent (\w+)$/gm)].map(([, id = ""]) => id);
	return {
		id: await git.commit() ?? "",
		parents,
		message: text.slice(end + 2)
	};
}
async function commitsAfterHead(git, tip) {
	return (await git.query([
		"log",
		"-z",
		"--first-parent",
		"--reverse",
		"--format=%H %P%n%B",
		`HEAD..${tip}`,
		"--"
	])).split("\0").filter(Boolean).map((entry) => {
		const end = entry.indexOf("\n");
		const [id = "", ...parents] = entry.slice(0, end).split(" ");
		return {
			id,
			parents,
			message: entry.slice(end + 1)
		};
	});
}
async function fileHeld(git, commit, file, text) {
	if (commit !== "HEAD") await git.partialClone.fetchVersionsOf(file);
	return (await git.tryQuery([
		"cat-file",
		"blob",
		`${commit}:${file}`
	])).stdout.includes(text);
}
async function commitThatAdded(git, file, text) {
	if (!await fileHeld(git, "HEAD", file, text)) return git.commit();
	await git.partialClone.fetchVersionsOf(file);
	const args = [
		"log",
		"--max-count=1",
		"--format=%H",
		"--no-follow",
		"--no-textconv",
		`-S${text}`,
		"HEAD"
	];
	return (await git.query([
		...args,
		"--",
		`:(literal)${file}`
	])).trim() || void 0;
}
// src/vcs/git/fetch.ts
const FILTERS = {
	commits: "--filter=tree:0",
	trees: "--filter=blob:none"
};
const FAILURE = "The repository's history could not be fetched";
const REMEDY = "Set `fetch-depth: 0` on the actions/checkout step.";
const REFSPECS = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];
async function fetchHistory(git, access, extent = "everything") {
	if (git.partialClone.isPartial) {
		await fetchRefs(git, access, []);
		await attempt(() => fetchWhatBuildsRead(git, access));
	} else if (extent === "everything") await fetchRefs(git, access, []);
	else await fetchFiltered(git, access, FILTERS[extent]);
	if (await git.isShallow()) throw new RemoteError(`${FAILURE}: origin is shallow too, or no longer has the commit that was checked out.`, REMEDY);
}
async function fetchRefs(git, access, options) {
	await fetchFromOrigin(git, access, {
		args: [
			...await git.isShallow() ? ["--unshallow"] : [],
			...options,
			"origin",
			...REFSPECS
		],
		failure: FAILURE,
		remedy: REMEDY
	});
}
async function fetchFiltered(git, access, filter) {
	const failure = await attempt(() => fetchRefs(git, access, [filter]));
	if (failure instanceof PyverError) {
		await git.command.attempt([
			"config",
			"--local",
			"--unset",
			"remote.origin.partialclonefilter"
		]);
		if (!git.partialClone.isPartial) await git.command.attempt([
			"config",
			"--local",
			"--unset",
			"remote.origin.promisor"
		]);
		if (!failure.message.includes("filter")) throw failure;
		await fetchRefs(git, access, []);
	} else if (await attempt(() => fetchWhatBuildsRead(git, access)) instanceof PyverError) await fetchRefs(git, access, ["--refetch", "--no-filter"]);
}
async function fetchWhatBuildsRead(git, access) {
	const commits = await Promise.all([git.query([
		"rev-list",
		"--max-parents=0",
		"HEAD",
		"--"
	]), git.query(["rev-parse", "HEAD^@"])]);
	await git.partialClone.fetchTreesOf(commits.flatMap(linesOf));
	await callOrigin(git, access, {
		args: [
			"show",
			"--no-patch",
			"--format=%H",
			"HEAD",
			"--"
		],
		timeoutMs: LIST_TIMEOUT_MS,
		failure: FAILURE,
		remedy: REMEDY
	});
}
function fetchRef(git, access, wanted, localRef) {
	return fetchFromOrigin(git, access, {
		args: ["origin", `+${wanted}:${localRef}`],
		failure: `${quote(wanted)} could not be fetched`,
		remedy: "Run the job again."
	});
}
async function listOrigin(git, access) {
	const listing = await callOrigin(git, access, {
		args: [
			"ls-remote",
			"--heads",
			"--tags",
			"origin"
		],
		timeoutMs: LIST_TIMEOUT_MS,
		failure: "The tags of origin could not be listed",
		remedy: "Give a `token` that can read the repository, or run the job again when the server is back."
	});
	const branches = [...listing.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)];
	return {
		tags: parseTags(listing.replace(/^\w+\trefs\/heads\/.*\n/gm, "")),
		branches: new Map(branches.map(([, tip = "", name = ""]) => [name, tip]))
	};
}
// src/forge/server.ts
async function checkedOutRepository(git, serverUrl) {
	if (!git || serverUrl === void 0) return void 0;
	return locateOnServer((await git.tryQuery([
		"config",
		"--get",
		"remote.origin.url"
	])).stdout.trim(), serverUrl)?.repository;
}
async function repositoryPage(git, { serverUrl, repository }) {
	const name = await checkedOutRepository(git, serverUrl) ?? repository;
	return serverUrl && name ? `${serverUrl.replace(/\/$/, "")}/${name}` : void 0;
}
async function connect(git, server) {
	checkServer(server);
	server.mask(server.token);
	const [api, checkedOut] = await Promise.all([loadApi(), checkedOutRepository(git, server.serverUrl)]);
	const name = checkedOut ?? server.repository;
	const [, owner, repo] = /^([\w-][\w.-]*)\/((?!\.\.?$)[\w.-]+)$/.exec(name) ?? [];
	if (owner !== void 0 && repo !== void 0) return [api, new api.GitHubClient(server, {
		owner,
		repo
	})];
	throw new UsageError(`${quote(name)} is not the name of a repository on GitHub.`, "Make origin, or else GITHUB_REPOSITORY, name it as owner/name.");
}
function checkServer({ token, apiUrl }) {
	if (!/^[!-~]+$/.test(token)) throw new UsageError("The token is empty, or has characters that no token has.", "Give a token with `contents: write`, or leave the input out to use the workflow's own.", { setting: "token" });
	if (!/^https?:\/\/[^@]+$/.test(apiUrl) || !URL.canParse(apiUrl)) throw new UsageError("GITHUB_API_URL is not a plain http:// or https:// URL.", "Leave it as the runner sets it.");
}
async function loadApi() {
	try {
		return await import("./forge-github.js");
	} catch (error) {
		throw new UsageError(`GitHub's client could not start: ${quote(messageOf(error))}.`, "Check that GITHUB_EVENT_PATH names a JSON file, and that HTTPS_PROXY, if set, starts with http:// or https://.");
	}
}
// src/flow/ask-origin.ts
function changesServer({ options, server }) {
	const { createTag, createCommit, createPullRequest, createRelease } = options;
	return !!server && (createTag === true || createCommit === true || !!createPullRequest || !!createRelease);
}
function mayAskOrigin(session) {
	const { fetchHistory, createTag, createCommit, write } = session.options;
	return !!fetchHistory || changesServer(session) || !!session.server && !!(createTag || createCommit || write);
}
function askOrigin(session, git) {
	git.partialClone.access = session.access;
	return session.once(`origin ${git.root}`, () => attempt(async () => {
		if (await originUrl(git) === void 0) return void 0;
		const [refs, local] = await Promise.all([listOrigin(git, session.access), git.tags()]);
		const listed = new Set(refs.tags.map(({ name }) => name));
		return {
			...refs,
			localOnlyTags: new Set(local.map(({ name }) => name).filter((name) => !listed.has(name)))
		};
	}));
}
async function otherRepository({ run }, git) {
	const name = run.repository === void 0 ? void 0 : await checkedOutRepository(git, run.serverUrl);
	return name?.toLowerCase() === run.repository?.toLowerCase() ? void 0 : name;
}
async function branchOfRun(session, git) {
	const checkedOut = await attempt(() => git?.branch());
	if (typeof checkedOut === "string") return checkedOut;
	if (checkedOut instanceof PyverError || await otherRepository(session, git)) return void 0;
	const { upstreamCommit, upstreamBranch, branch } = session.run;
	return upstreamBranch !== void 0 && await git?.commit() === upstreamCommit ? upstreamBranch : branch;
}
// src/flow/load/resume.ts
async function resumeFromReleaseCommit(session, projects) {
	const { createCommit, createPullRequest, dryRun } = session.options;
	const git = projects[0] && session.repositories.git(projects[0].folder);
	if (!createCommit || createPullRequest || dryRun || !git || !session.server) return;
	const [origin, branch] = await Promise.all([askOrigin(session, git), branchOfRun(session, git)]);
	const tip = origin instanceof PyverError ? void 0 : origin?.branches.get(branch ?? "");
	let head = await git.commit();
	if (tip === void 0 || head === void 0 || tip === head) return;
	const folders = projects.map(({ folder }) => slashPath(git.root, folder) || ".");
	const releasesOurs = (message) => folders.some((folder) => versionsReleasedBy(message).has(folder));
	if (releasesOurs((await readHead(git)).message)) return;
	await fetchRef(git, session.access, `refs/heads/${branch}`, `refs/remotes/origin/${branch}`);
	for (const { id, parents, message } of await commitsAfterHead(git, `refs/remotes/origin/${branch}`)) {
		if (parents.join() !== head || versionsReleasedBy(message).size === 0) break;
		head = id;
		if (releasesOurs(message)) break;
	}
	if (head !== await git.commit()) await moveCheckout(git, head);
}
// src/flow/load/index.ts
function findFolders(session) {
	const { path: given = ".", projects = [] } = session.options;
	const folder = projectFolder(session.cwd, given);
	refuseEscape(session, path.resolve(session.cwd, given), folder);
	if (projects.length === 0) return [{ folder }];
	return findProjects(loadProject(folder, checkoutAround(session, folder)), projects).map((each) => ({ folder: each }));
}
async function load(session, projects) {
	await dropLeftoverTags(session, projects);
	await resumeFromReleaseCommit(session, projects);
	for (const { folder } of projects) await overlookLeftovers(session, folder);
	return attemptEach(projects, ({ folder }) => loadOne(session, folder));
}
function loadOne(session, folder) {
	session.repositories.git(folder)?.prefetch("state");
	const project = loadProject(folder, checkoutAround(session, folder), session.options.config);
	const settings = readSettings(project, session.options);
	const known = [...session.registry.checks.keys()];
	for (const key of ["ignore", "block"]) {
		const unknown = settings[key].find((id) => !known.includes(id));
		if (unknown === void 0) continue;
		throw settingError(`${quote(unknown)} is not a finding's id.`, suggest(unknown, known), settings.origin(key));
	}
	return {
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
// src/project/siblings.ts
var Siblings = class {
	#files;
	#folders;
	#loaded = new Map();
	#all;
	#byName;
	#pinning;
	constructor(files, folders) {
		this.#files = files;
		this.#folders = [...new Set(folders)];
	}
	get all() {
		this.#all ??= this.#folders.flatMap((folder) => this.#load(folder) ?? []);
		return this.#all;
	}
	named(name) {
		this.#byName ??= new Map(this.all.map((project) => [nameOf(project), project]));
		return this.#byName.get(name);
	}
	requiredBy(holder, name) {
		const likely = this.#folders.filter((folder) => `-${name}-`.includes(`-${normalizeName(path.basename(folder))}-`)).map((folder) => this.#load(folder)).find((project) => project && nameOf(project) === name);
		const root = this.#load(this.#folders[0] ?? holder.folder);
		return likely ?? ([holder, root].some((each) => each && hasSource(each, name)) ? this.named(name) : void 0);
	}
	pinning(name) {
		if (!this.#pinning) {
			const pinning = new Map();
			for (const project of this.all) for (const pin of pinsIn(project.document)) pinning.set(pin.name, (pinning.get(pin.name) ?? new Set()).add(project));
			this.#pinning = pinning;
		}
		return [...this.#pinning.get(name) ?? []];
	}
	#load(folder) {
		if (!this.#loaded.has(folder)) this.#loaded.set(folder, unlessFailed(() => loadProject(folder, this.#files)));
		return this.#loaded.get(folder);
	}
};
function nameOf({ name = "" }) {
	return normalizeName(name);
}
function hasSource({ pyproject }, name) {
	return valuesAt(pyproject.values, [
		"tool",
		"uv",
		"sources",
		"*",
		"workspace"
	]).some(({ keys }) => normalizeName(keys[3] ?? "") === name);
}
function isWorkspaceRoot({ pyproject }) {
	return !!unlessFailed(() => pyproject.table("tool", "uv", "workspace").exists);
}
function workspaceFolders({ files, folder, pyproject }) {
	const matching = (key) => (unlessFailed(() => pyproject.table("tool", "uv", "workspace").strings(key)) ?? []).flatMap((glob) => unlessFailed(() => expand(files, folder, glob)) ?? []);
	const excluded = new Set(matching("exclude"));
	return [folder, ...matching("members").filter((member) => !excluded.has(member))];
}
function expand(files, folder, glob) {
	if (!glob.endsWith("/*")) return expandGlob(files, folder, glob, {});
	return expandGlob(files, folder, glob.slice(0, -2), {}).flatMap((parent) => files.list(parent).map((name) => path.join(parent, name)));
}
// src/flow/siblings.ts
function foldersOfRun(session) {
	return session.once("folders", async () => new Set(findFolders(session).map(({ folder }) => folder)));
}
async function siblingsOf(session, project) {
	const { files } = project;
	const workspace = await workspaceAround(session, project);
	return session.once(`siblings ${files.root} ${workspace?.[0]}`, async () => {
		const hasGlobs = session.options.projects?.some((entry) => entry !== "workspace");
		return new Siblings(files, [...workspace ?? [project.folder], ...hasGlobs ? await foldersOfRun(session) : []]);
	});
}
async function workspaceAround(session, project) {
	for (const folder of foldersUpFrom(project.files, project.folder)) {
		const members = await session.once(`workspace ${folder}`, async () => {
			const root = folder === project.folder ? project : unlessFailed(() => loadProject(folder, project.files));
			return root && isWorkspaceRoot(root) ? workspaceFolders(root) : void 0;
		});
		if (members) return members.includes(project.folder) ? members : void 0;
	}
}
// src/flow/check/pins.ts
async function stalePins(session, planned, project, version) {
	const mayChange = writesVersion(session);
	const own = await pinsOnSiblings(session, planned, project, mayChange);
	return mayChange || planned.plan.versions.release.isIncrement ? [...own, ...await pinsOnProject(session, planned, project, version)] : own;
}
async function pinsOnSiblings(session, { loaded }, project, mayChange) {
	const pins = pinsIn(project.document);
	if (pins.length === 0) return [];
	const siblings = await siblingsOf(session, loaded.project);
	const stale = [];
	for (const pin of pins) {
		const sibling = session.options.projects?.length ? siblings.named(pin.name) : siblings.requiredBy(project, pin.name);
		if (!sibling || mayChange && (await foldersOfRun(session)).has(sibling.folder)) continue;
		stale.push(...excluding([pin], await versionOf(session, sibling)));
	}
	return stale;
}
async function pinsOnProject(session, { loaded, inspection: { name, source }, plan }, { files }, version) {
	const { release } = plan.versions;
	if (name === void 0 || source.rules && !(release.isIncrement && release.text === version)) return [];
	return excluding((await siblingsOf(session, loaded.project)).pinning(normalizeName(name)).flatMap(({ folder }) => pinsIn(unlessFailed(() => loadProject(folder, files))?.document)).filter((pin) => pin.name === normalizeName(name)), version);
}
function versionOf(session, { folder, pyproject }) {
	return session.once(`version ${folder}`, async () => {
		const declared = pyproject.table("project").get("version");
		if (typeof declared === "string") return declared;
		const answer = await attempt(() => {
			const loaded = loadOne(session, folder);
			return askSource(session, loaded, loaded.own);
		});
		return answer instanceof PyverError || answer.rules ? void 0 : answer.reading?.version;
	});
}
function excluding(pins, version = "") {
	const parsed = tryParseVersion(version);
	if (!parsed || isPlaceholder(version)) return [];
	return pins.filter(({ specifier }) => admits(specifier, parsed) === false).map(({ name, specifier, origin }) => ({
		name,
		specifier,
		version,
		origin: origin()
	}));
}
// src/flow/check/other-files.ts
async function readCopies(session, planned, { project, version, build }) {
	const { loaded, inspection } = planned;
	const { settings } = loaded;
	const isEdited = project !== loaded.project;
	const fields = [];
	for (const entry of settings.matchFiles) fields.push(await readMatchFile(session, settings, project, entry));
	const matchFiles = fields.map(({ version, origin }) => ({
		version,
		origin
	}));
	const unasked = [
		await attempt(() => differentLockedVersion(project, version)),
		await attempt(() => differentCrateVersions(planned, project)),
		await attempt(() => differentModuleVersion(inspection.name, project, version))
	].flatMap((copy) => copy === void 0 || copy instanceof PyverError ? [] : copy);
	const checkedElsewhere = [build.reading?.origin?.file, ...matchFiles.map(({ origin }) => origin.file)];
	const { staleInModules, ...written } = isEdited ? await (await import("./flow-check-written.js")).readWritten(session, planned, project, version) : {
		staleInModules: [],
		brokenImports: [],
		missingFromSdist: []
	};
	const otherCopies = [
		...unasked.filter(({ origin }) => !checkedElsewhere.includes(origin.file)),
		...staleInModules,
		...isEdited ? fields.flatMap((field) => field.dissenter?.() ?? []) : []
	];
	return {
		matchFiles,
		otherCopies: [...new Map(otherCopies.map((copy) => [formatPlace(copy.origin), copy])).values()],
		stalePins: await stalePins(session, planned, project, version),
		...written,
		trackedGeneratedFiles: await trackedGeneratedFiles(session, planned)
	};
}
async function differentCrateVersions(planned, project) {
	const carriers = carriersOf(planned);
	if (!carriers.some(isCrateManifest)) return [];
	return (await import("./project-manifests-crate.js")).staleCrateLocks(project, carriers);
}
function differentLockedVersion(project, expected) {
	const locked = lockedVersion(project);
	return locked && locked.version !== expected ? {
		version: locked.version,
		origin: locked.origin
	} : void 0;
}
async function differentModuleVersion(name, project, expected) {
	const place = mainModule(project, name);
	const file = place === void 0 ? void 0 : project.files.read(place);
	const likely = /^__version__\b[^=\n]{0,40}= *["']([^"'\n]{1,200})["']/m.exec(file?.text ?? "")?.[1];
	if (!file || likely === void 0 || likely === expected) return void 0;
	const { topLevelLiteral } = await import("./sources-shared-python.js");
	const literal = await topLevelLiteral(file, "__version__", "first-string");
	return typeof literal?.value === "string" ? {
		version: literal.value,
		origin: literal.origin
	} : void 0;
}
async function trackedGeneratedFiles(session, { loaded, inspection: { git } }) {
	if (!git) return [];
	const { files } = loaded.project;
	const paths = await attempt(async () => {
		return (await generatedPaths(...await openSource(session, loaded, loaded.own))).map((each) => files.confine(each));
	});
	if (paths instanceof PyverError) return [];
	return (await git.trackedAmong([...new Set(paths)])).map((each) => files.nameOf(each));
}
// src/flow/inspect/missing-content.ts
const NOTHING_MISSING = {
	submodules: [],
	pointers: []
};
async function findMissingContent(project, built) {
	const found = await attempt(async () => {
		const hasSubmodules = existsSync(path.join(project.files.root, ".gitmodules"));
		const mayHavePointers = built.length > 0 || usesLfs(project);
		if (!hasSubmodules && !mayHavePointers) return NOTHING_MISSING;
		const { missingSubmodules, pointersInBuilt, pointersInCheckout } = await import("./release-distributions-missing-content.js");
		const submodules = missingSubmodules(project, built);
		if (built.length > 0) return {
			submodules,
			pointers: pointersInBuilt(built)
		};
		return {
			submodules,
			pointers: mayHavePointers ? pointersInCheckout(project) : []
		};
	});
	return found instanceof PyverError ? NOTHING_MISSING : found;
}
function usesLfs({ files, folder, name = "" }) {
	const module = normalizeName(name).replaceAll("-", "_");
	const folders = [
		path.join(folder, module),
		path.join(folder, "src", module),
		path.join(folder, "src")
	];
	for (let each = folder; path.relative(files.root, each) !== "" && isInside(files.root, each); each = path.dirname(each)) folders.push(each);
	return [...folders, files.root].map((each) => path.join(each, ".gitattributes")).some((file) => existsSync(file) && files.tryBytes(file)?.includes("filter=lfs"));
}
// src/flow/check/upload.ts
const UNREAD = {
	distributions: void 0,
	declared: [],
	isPrivate: false,
	missingContent: NOTHING_MISSING,
	index: void 0
};
function uploadFacts(published, { parsed }) {
	const { index, ...local } = published ?? UNREAD;
	if (!index) return {
		...local,
		index
	};
	if (!parsed) throw new ConfigurationError("An index cannot be asked about a project without a PEP 440 version.", "Remove `index-url`, `format` or `style`.", { setting: "index-url" });
	const release = index.releases.find(({ version }) => compareVersions(version, parsed) === 0);
	const { yanked = false, files = [] } = release ?? {};
	return {
		...local,
		index: {
			...index,
			published: release !== void 0,
			yanked,
			files
		}
	};
}
// src/flow/check/facts.ts
async function gatherFacts(session, planned, about, changes) {
	const { loaded, inspection, plan } = planned;
	const { options } = session;
	const project = projectWithEdits(session, loaded.project, changes.edits);
	const answers = askAgain(session, planned, changes);
	const [[source, build], copies] = await Promise.all([answers, answers.then(([, build]) => readCopies(session, planned, {
		project,
		version: about.text,
		build
	}))]);
	const { tag } = plan;
	const reading = source.reading ?? inspection.source.reading ?? { version: about.text };
	return {
		version: about.isIncrement && tag !== void 0 && reading.state?.tag === tag.name && isVerbatim(loaded) ? reading.version : about.text,
		parsed: about.parsed,
		isIncrement: about.isIncrement,
		project,
		name: inspection.name,
		source: {
			...source,
			reading: {
				...reading,
				from: reading.from ?? source.tool
			}
		},
		build,
		isOverridden: loaded.chosen !== loaded.own,
		tagWouldBuild: void 0,
		tagWouldBreak: void 0,
		hasNowhereToWrite: false,
		isSuperseded: false,
		isPullRequestEdited: false,
		changelogProblem: plan.changelogProblem,
		originFailure: inspection.originFailure,
		lacksGitFolder: inspection.lacksGitFolder,
		waitsFor: about.isIncrement && tag ? void 0 : whatReleaseWaitsFor(planned),
		plansTag: findAction(plan.actions, "tag")?.existsAlready === false,
		skippedIncrement: skippedIncrement(session, planned),
		incrementBase: plan.versions.base,
		inactiveTools: inactiveTools(project),
		repository: inspection.repository,
		missingHistory: inspection.missingHistory,
		tagFormat: inspection.tagFormat,
		releaseTag: releaseTagOf(inspection, about),
		createTag: !!options.createTag,
		mayGoUntagged: loaded.settings.ignore.includes("untagged"),
		tagRefusal: plan.tagRefusal,
		placement: inspection.placement,
		...copies,
		...uploadFacts(inspection.published, about),
		backend: inspection.backend,
		cannotExport: !!options.exportEnv && !!build.rules && build.reading?.state !== void 0,
		isPretended: false
	};
}
function skippedIncrement({ run, options }, { loaded, plan }) {
	const { increment } = loaded.settings;
	const isCandidate = increment === "auto" && plan.versions.release.parsed?.pre !== void 0;
	const isExpected = run.isRerun || options.createPullRequest || plan.releaseCommit !== void 0 && !isCandidate;
	return plan.tag?.existsAlready && plan.versions.next === void 0 && !tryParseVersion(increment ?? "") && !isExpected ? increment : void 0;
}
function whatReleaseWaitsFor({ loaded, plan }) {
	const { increment } = loaded.settings;
	if (plan.versions.waitsForMerge) return "merge";
	if (increment === void 0 || plan.versions.next !== void 0 || plan.tag) return void 0;
	return /^auto\b/.test(increment) ? "commits" : "changes";
}
function planFacts(session, { inspection, plan }, facts, standIns) {
	const { actions, versions, tag } = plan;
	const commit = findAction(actions, "commit");
	const pullRequest = findAction(actions, "pull-request");
	const hasMoved = (branch, parent) => !!inspection.branches && inspection.branches.get(branch) !== parent;
	return {
		tagWouldBuild: standIns && tag ? otherVersion(facts.source, facts.version) : void 0,
		hasNowhereToWrite: versions.release.isIncrement && isPinnedOnly(session) && actions.length === 0,
		isSuperseded: !!commit?.isPublic && hasMoved(commit.branch, commit.parent) || !!pullRequest?.proposal && hasMoved(pullRequest.base, pullRequest.proposal.commit.parent),
		...pullRequest?.proposal && { distributions: void 0 }
	};
}
async function askAgain(session, { loaded, inspection }, changes) {
	const { repositories, edits = [], variables = {} } = changes;
	const { chosen, own } = loaded;
	const isChanged = repositories !== void 0 || edits.length > 0;
	const isPinned = Object.keys(variables).length > 0;
	if (inspection.isFromBuild || !isChanged && !isPinned) return [inspection.source, inspection.build];
	const source = isChanged ? await askSource(session, loaded, chosen, {
		repositories,
		edits
	}) : inspection.source;
	return [source, chosen === own && !isPinned ? source : await askSource(session, loaded, own, changes)];
}
function otherVersion({ reading, error }, version) {
	if (error) return `no version (${error.message.replace(/\.$/, "")})`;
	return areEqualVersions(reading.version, version) ? void 0 : reading.version;
}
// src/flow/check/index.ts
async function check(session, projects) {
	const tags = [...new Set(projects.flatMap(({ plan }) => plan.tag ?? []))];
	const variables = combineVariables(session, (findAction(inOrder(projects.flatMap(({ plan }) => plan.actions)), "export-env")?.pins ?? []).map((pin) => pin.variables));
	return rehearse(session, projects, tags, async (repositories) => {
		return attemptEach(await attemptEach(projects, async (project) => {
			const { versions, edits } = project.plan;
			return {
				project,
				facts: await gatherFacts(session, project, versions.release, {
					repositories,
					edits,
					variables
				})
			};
		}), async ({ project, facts }) => {
			const tagWouldBreak = repositories && await failureOneCommitLater(session, project, repositories);
			return judge(session, project.loaded.settings, {
				...facts,
				...planFacts(session, project, facts, repositories),
				tagWouldBreak
			});
		});
	});
}
async function failureOneCommitLater(session, { loaded, inspection, plan }, repositories) {
	const standIn = repositories.git(loaded.project.folder);
	if (!plan.tag || !inspection.source.rules || inspection.isFromBuild || !standIn || standIn === inspection.git) return void 0;
	await session.once(`next commit ${standIn.root}`, () => rehearseNextCommit(standIn));
	const { error } = await askSource(session, loaded, loaded.chosen, {
		repositories,
		edits: plan.edits
	});
	return error?.code === "needs-python" ? void 0 : error?.message;
}
// src/flow/inspect/backend.ts
async function consultBackend(session, { loaded, inspection }) {
	const { project, chosen, own } = loaded;
	const { source, build } = inspection;
	const mode = session.options.runBackend ?? "never";
	const standsIn = mode !== "never" && chosen === own && source.error?.code === "needs-python";
	const expected = (build.reading ?? source.reading)?.version;
	if (!standsIn && (mode !== "verify" || expected === void 0)) return inspection;
	const explanation = [...inspection.explanation, ...standsIn && source.error ? [source.error.message] : []];
	const { askBackend } = await import("./backend.js");
	const { version, name, output } = await askBackend({
		project,
		repositories: session.repositories,
		env: session.projectEnv,
		explain: (sentence) => explanation.push(sentence)
	});
	const asked = {
		...inspection,
		name: inspection.name ?? name,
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
		isFromBuild: true
	};
}
// src/forge/git-remote.ts
const PUSH_TIMEOUT_MS = 3e5;
const PUSH_OPTIONS = [
	"--quiet",
	"--no-verify",
	"--no-follow-tags",
	"--no-signed",
	"--recurse-submodules=no"
];
async function pushTag(git, access, tag) {
	const { name, id, commit } = tag;
	const before = await findTag(git, access, name);
	if (before) return {
		commit: before.commit,
		created: false
	};
	if (!await isHeadFromOrigin(git)) throw new RemoteError(`The tag ${quote(name)} is for a commit that origin does not have.`, "Push the commit first.");
	const failure = await push(git, access, id, `refs/tags/${name}`, "Give the job `permissions: contents: write`, and let the token pass the rules for tags. On GitHub, a commit whose workflow files differ from the default branch's also needs `workflows: write`.");
	if (!failure) return {
		commit,
		created: true
	};
	const after = await findTag(git, access, name).catch(() => void 0);
	if (!after) throw failure;
	return {
		commit: after.commit,
		created: after.id === id
	};
}
async function findTag(git, access, name) {
	const ref = `refs/tags/${name}`;
	const listing = await callOrigin(git, access, {
		args: [
			"ls-remote",
			"--tags",
			"origin",
			ref,
			`${ref}^{}`
		],
		timeoutMs: PUSH_TIMEOUT_MS,
		failure: `The tag ${quote(name)} could not be looked up on origin`,
		remedy: "Run the job again."
	});
	const idOf = (wanted) => linesOf(listing).find((line) => line.endsWith(`\t${wanted}`))?.split("	")[0];
	const id = idOf(ref);
	return id === void 0 ? void 0 : {
		id,
		commit: idOf(`${ref}^{}`) ?? id
	};
}
async function pushBranch(git, access, move) {
	const { branch, parent, commit } = move;
	const failure = await push(git, access, commit, `refs/heads/${branch}`, "Give the job `permissions: contents: write`. If the branch is protected, use `create-pull-request` instead.");
	if (!failure) return true;
	const tip = await listOrigin(git, access).then(({ branches }) => branches.get(branch), () => parent);
	if (tip === parent) throw failure;
	return tip === commit;
}
async function push(git, access, id, ref, remedy) {
	const result = await attempt(() => callOrigin(git, access, {
		args: [
			"push",
			...PUSH_OPTIONS,
			"origin",
			`${id}:${ref}`
		],
		timeoutMs: PUSH_TIMEOUT_MS,
		failure: `${quote(ref)} could not be pushed`,
		remedy,
		prefersToken: true
	}));
	git.forget();
	return result instanceof PyverError ? result : void 0;
}
// src/forge/tags.ts
async function createTag(git, tag, server) {
	const { name, commit } = tag;
	const local = await findLocal(git, name);
	if (!server) {
		if (local) return {
			outcome: local.commit === commit ? "existed" : "elsewhere",
			commit: local.commit
		};
		await writeTag(git, name, commit, await objectFor(git, tag));
		return {
			outcome: "created",
			commit
		};
	}
	if (local && local.commit !== commit) return {
		outcome: "elsewhere",
		commit: local.commit
	};
	const localId = local && await tagId(git, name);
	const remote = await publish(git, tag, server, localId);
	if (remote.commit !== commit) return {
		outcome: "elsewhere",
		commit: remote.commit
	};
	if (localId === void 0 || localId !== remote.id) await copyHere(git, name, server, remote, local !== void 0);
	return {
		outcome: remote.created ? "created" : "existed",
		commit
	};
}
async function tagsFromApi(git, server, isNeeded) {
	const [github, client] = await connect(git, server);
	return github.listTags(client, isNeeded);
}
async function findLocal(git, name) {
	checkTagName(name);
	const tags = await git.tags();
	const clash = tags.find((tag) => tag.name.startsWith(`${name}/`) || name.startsWith(`${tag.name}/`));
	if (clash) throw new InvalidTagError(`Git cannot keep a tag ${quote(name)} beside the tag ${quote(clash.name)}.`, "Choose another `tag-format`.");
	return tags.find((tag) => tag.name === name);
}
async function objectFor(git, { name, commit, message }) {
	return message === void 0 ? void 0 : tagObject(name, commit, await annotate(git, message));
}
async function publish(git, tag, server, localId) {
	const hasOwnObject = localId !== void 0 && localId !== tag.commit && await originUrl(git) !== void 0;
	if (server.isGitHub && !hasOwnObject) {
		const [github, client] = await connect(git, server);
		return github.ensureTag(client, localId === tag.commit ? {
			...tag,
			message: void 0
		} : tag);
	}
	const object = localId === void 0 ? await objectFor(git, tag) : void 0;
	const id = localId ?? (object === void 0 ? tag.commit : await storeTagObject(git, object));
	return pushTag(git, server, {
		...tag,
		id
	});
}
async function copyHere(git, name, server, remote, isHere) {
	const { id, commit, annotation } = remote;
	try {
		if (!isHere && id === commit) return await writeTag(git, name, commit);
		const rebuilt = annotation && tagObject(name, commit, annotation);
		if (!isHere && rebuilt && await storeTagObject(git, rebuilt) === id) return await writeTag(git, name, commit, rebuilt);
		if (await attempt(() => fetchRef(git, server, `refs/tags/${name}`, `refs/tags/${name}`)) instanceof PyverError && !isHere) await writeTag(git, name, commit, rebuilt ?? await objectFor(git, {
			name,
			commit,
			message: name
		}));
	} catch (error) {
		throw new WriteError(`The tag ${quote(name)} is on the server, but could not be added to the checkout: ${messageOf(error)}`, "Make the .git folder writable, and run the job again.");
	}
}
// src/project/neighbours.ts
const MANIFESTS = [
	...PROJECT_FILES,
	"package.json",
	"Cargo.toml",
	"go.mod",
	"pom.xml",
	"Chart.yaml"
];
function hasSibling({ files, folder }, name) {
	const inside = (parent) => files.subfolders(parent).map((each) => path.join(parent, each));
	const top = inside(files.root);
	const beside = folder === files.root ? [] : inside(path.dirname(folder));
	return [
		...top,
		...top.flatMap(inside),
		...beside
	].filter((each) => each !== folder && normalizeName(path.basename(each)) === normalizeName(name)).some((each) => files.list(each).some((file) => MANIFESTS.includes(file)));
}
// src/release/infer-tag-format.ts
const RELEASE_WORDS = "releases?|rel|version|ver|stable|final|pypi|python|py|r";
const OTHER_WORDS = /(^|[^a-z])(snapshot|nightly|dev|test|ci|build|backup|deploy|docs?|staging|tmp|old|pre)([^a-z]|$)/i;
function inferTagFormat(owner, hints, tags) {
	const formatOf = ownFormatReader(owner);
	const isReadable = (format) => !owner.rules || readsExactly(owner.rules, format);
	const hinted = hints.flatMap((hint) => hint === void 0 ? [] : formatOf(hint) ?? []).find(isReadable);
	if (hinted) return hinted;
	const families = familiesAmong(tags, formatOf).filter(({ format }) => isReadable(format));
	const found = families.length > 0 ? withHighestRelease(owner, families) : onlyOtherFormat(owner, hints, tags) ?? siblingsFormat(owner, tags);
	const prefix = owner.rules?.prefix ?? "";
	const usual = new TagFormat(`${prefix}v`);
	return [
		found,
		usual,
		new TagFormat(prefix)
	].find((format) => format && isReadable(format)) ?? usual;
}
function ownLookingTags(owner, tags) {
	const formatOf = ownFormatReader(owner);
	return tags.map(({ name }) => name).filter((name) => formatOf(name) !== void 0);
}
function namesNoProject({ prefix }) {
	return new RegExp(`^(${RELEASE_WORDS})?[-_/]?v?\\.?$`, "i").test(prefix);
}
function readsExactly(rules, format) {
	const read = rules.versionOf(format.nameFor("1.2.3"));
	return [rules.prefix, `${rules.prefix}v`].includes(format.prefix) && format.separator === "." ? read !== void 0 : tryParseVersion(read ?? "")?.release.join(".") === "1.2.3";
}
function ownFormatReader(owner) {
	const { rules, name = "", folder } = owner;
	const words = name.split(/[-_.]+/).filter(Boolean);
	const fullNames = [words, ...folder === "." ? [] : [folder, folder.replace(/.*\//, "")].map((each) => each.split(/[-_.]+/))];
	const shortNames = words.slice(1).map((_, index) => words.slice(index + 1));
	const anyOf = (names) => names.map((parts) => parts.map(escapeRegex).join("[-_.]?")).join("|") || "(?!)";
	const stem = `(?:${anyOf(fullNames)}|${RELEASE_WORDS}|(${anyOf(shortNames)}))`;
	const start = rules?.prefix ? new RegExp(`^${escapeRegex(rules.prefix)}v?(?=\\d)`) : new RegExp(`^(?:${stem}(?:[-_/@]|==)(?:(?:${RELEASE_WORDS})[-_/])?|${RELEASE_WORDS})?(?:v[._]?)?(?=\\d)`, "i");
	const siblings = new Map();
	return (tag) => {
		const [prefix, shortName] = start.exec(tag) ?? [];
		if (prefix === void 0) return void 0;
		if (shortName !== void 0 && !siblings.has(shortName)) siblings.set(shortName, owner.hasSibling(shortName));
		return siblings.get(shortName ?? "") ? void 0 : formatAfter(prefix, tag);
	};
}
function formatAfter(prefix, tag) {
	const format = new TagFormat(prefix, "", prefix !== "" && /^\d+_\d/.test(tag.slice(prefix.length)) ? "_" : ".");
	return (format.versionOf(tag)?.release.length ?? 0) > 1 ? format : void 0;
}
function familiesAmong(tags, formatOf) {
	const families = new Map();
	for (const { name } of tags) {
		const format = formatOf(name);
		const version = format?.versionOf(name);
		if (!format || !version) continue;
		const family = families.get(String(format)) ?? {
			format,
			versions: []
		};
		family.versions.push(version);
		families.set(String(format), family);
	}
	return [...families.values()];
}
function withHighestRelease({ folder, declared }, families) {
	const releases = families.flatMap(({ format, versions }) => versions.map((version) => ({
		format,
		version
	})));
	const rank = ({ prefix }) => ["", "v"].indexOf(prefix);
	releases.sort((a, b) => compareReleases(b.version, a.version) || rank(b.format) - rank(a.format));
	const isPlausible = ({ format, version }) => !declared || compareVersions(version, declared) <= 0 || folder === "." && rank(format) >= 0;
	return (releases.find(isPlausible) ?? releases.find(({ format }) => !namesNoProject(format) || rank(format) >= 0))?.format;
}
function onlyOtherFormat(owner, hints, tags) {
	if (owner.folder !== "." || owner.rules?.prefix) return void 0;
	const [only, ...others] = familiesAmong(tags, (tag) => {
		const [prefix] = /^.*?[-_/@]v?(?=\d+[._]\d)/.exec(tag) ?? [];
		return prefix === void 0 || OTHER_WORDS.test(prefix) ? void 0 : formatAfter(prefix, tag);
	});
	if (!only || others.length > 0 || only.versions.length < 2) return void 0;
	const { declared } = owner;
	const fitsProject = (version) => !!version && (!declared || compareVersions(version, declared) === 0);
	const isHinted = hints.some((hint) => fitsProject(only.format.versionOf(hint ?? "")));
	const leadsUpToProject = !!declared && only.versions.every((version) => compareVersions(version, declared) <= 0);
	const isSiblings = owner.hasSibling(only.format.prefix.replace(/[-_/@]v?$/, ""));
	const isContradicted = !isHinted && hints.some((hint) => only.format.versionOf(hint ?? ""));
	return (isHinted || leadsUpToProject) && !isContradicted && !isSiblings ? only.format : void 0;
}
function siblingsFormat({ name, folder, rules, hasSibling }, tags) {
	if (folder === "." || name === void 0 || rules) return void 0;
	const [, joint] = [...new Map(tags.flatMap((tag) => {
		const [, stem, joint] = /^(.+?)([-_/@]v?)\d+\.\d/.exec(tag.name) ?? [];
		return stem === void 0 ? [] : [[stem, joint]];
	}))].find(([stem]) => hasSibling(stem)) ?? [];
	return joint === void 0 ? void 0 : new TagFormat(name + joint);
}
function escapeRegex(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
// src/flow/inspect/tags.ts
function withTagFormat(loaded, known, state) {
	const { project, settings } = loaded;
	const template = settings.tagFormat;
	const origin = template === void 0 ? project.pyproject.origin() : settings.origin("tag-format");
	const hints = [known.placement.triggerTag, known.source.reading?.state?.tag];
	const tagFormat = template === void 0 ? inferTagFormat(tagOwner(loaded, known), hints, state?.tags ?? []) : withOrigin(origin, () => TagFormat.parse(template, known.name));
	checkSafeOutput(tagFormat.nameFor("1"), template === void 0 ? {
		file: "pyproject.toml",
		...origin
	} : origin);
	return {
		...known,
		tagFormat,
		repository: state && {
			...state,
			releases: tagFormat.releasesAmong(state.tags)
		}
	};
}
function tagOwner({ project }, { source, build, name }) {
	const rules = source.rules ?? build.rules;
	return {
		name,
		rules,
		folder: project.files.nameOf(project.folder),
		declared: rules ? void 0 : tryParseVersion(source.reading?.version ?? ""),
		hasSibling: (other) => hasSibling(project, other)
	};
}
async function addTagsFromApi(session, { loaded, inspection }) {
	const { server } = session;
	const { git, repository, source } = inspection;
	const isNeeded = git ? changesServer(session) && !inspection.branches : inspection.isFromBuild;
	if (!server?.isGitHub || !repository || !isNeeded) return inspection;
	const version = tryParseVersion(source.reading?.version ?? "");
	const carriesVersion = (name) => [...name.matchAll(/(?<![\d.])\d/g)].some(({ index }) => {
		const named = inspection.tagFormat.versionOf(name) ?? tryParseVersion(name.slice(index).replaceAll("_", "."));
		return !!named && !!version && compareVersions(named, version) === 0;
	});
	const listed = await attempt(() => tagsFromApi(git, server, carriesVersion));
	if (listed instanceof PyverError) return {
		...inspection,
		originFailure: inspection.originFailure ?? listed
	};
	const names = new Set(listed.map(({ name }) => name));
	const tags = mergeTags(mergeTags(listed, repository.tags), listed.filter(({ name }) => carriesVersion(name)));
	const localOnlyTags = new Set(repository.tags.map(({ name }) => name).filter((name) => !names.has(name)));
	return withTagFormat(loaded, {
		...inspection,
		originFailure: void 0
	}, {
		...repository,
		tags,
		localOnlyTags
	});
}
// src/flow/inspect/built-files.ts
async function takeVersionFromDist(session, { loaded, inspection }) {
	const { project, chosen, own } = loaded;
	const { source, repository, published } = inspection;
	const [built] = published?.distributions?.files ?? [];
	if (!built || chosen !== own) return inspection;
	const hasNoCheckout = !repository && !PROJECT_FILES.some((name) => project.files.isFile(project.resolve(name)));
	if (!hasNoCheckout && source.error?.code !== "needs-python") return inspection;
	const origin = { file: built.file };
	const name = inspection.name ?? built.metadataName;
	checkSafeOutput(name ?? "", {
		...origin,
		setting: "name"
	});
	const reading = {
		version: built.metadataVersion,
		name,
		origin,
		from: `the metadata in ${built.file}`
	};
	const answer = {
		tool: "dist",
		rules: source.rules,
		reading
	};
	const cause = hasNoCheckout ? "There is no checkout." : source.error?.message;
	const explanation = [...hasNoCheckout ? [] : inspection.explanation, `${cause} So the version is that of the built files.`];
	const known = {
		...inspection,
		source: answer,
		build: answer,
		isFromBuild: true,
		name,
		explanation
	};
	if (!hasNoCheckout) return withTagFormat(loaded, known, repository);
	return withTagFormat(loaded, {
		...known,
		lacksGitFolder: false
	}, stateOfEvent(session));
}
function stateOfEvent({ run }) {
	const head = run.upstreamCommit ?? run.commit;
	if (head === void 0) return void 0;
	return {
		head,
		tags: run.tag === void 0 ? [] : [{
			name: run.tag,
			commit: head
		}],
		changedFiles: [],
		untrackedFiles: [],
		localOnlyTags: new Set()
	};
}
// src/flow/inspect/checkout.ts
async function inspectCheckout(session, loaded, isFetched = false) {
	const { project, settings, chosen, own } = loaded;
	const { run, workspace } = session;
	const git = session.repositories.git(project.folder);
	const asksOrigin = git && (mayAskOrigin(session) || settings.releaseBranches.length > 0);
	const [heard, checkedOut, source, ownAnswer] = await Promise.all([
		asksOrigin ? askOrigin(session, git) : void 0,
		attempt(() => readRepository(session, project.folder)),
		askSource(session, loaded, chosen),
		chosen === own ? void 0 : askSource(session, loaded, own)
	]);
	const build = ownAnswer ?? source;
	const name = project.name ?? build.reading?.name;
	const nameOrigin = project.name === void 0 ? build.reading?.origin : project.pyproject.origin("project", "name");
	checkSafeOutput(name ?? "", {
		file: nameOrigin?.file ?? "setup.py",
		setting: "name"
	});
	const origin = heard instanceof PyverError ? void 0 : heard;
	const state = checkedOut instanceof PyverError ? void 0 : checkedOut;
	const isOtherRepository = state && run.tag !== void 0 && await otherRepository(session, git);
	return withTagFormat(loaded, {
		source,
		build,
		name,
		git,
		lacksGitFolder: run.isOnRunner && !!workspace && isInside(workspace, project.folder) && !findRoot(project.folder),
		branches: origin?.branches,
		originFailure: heard instanceof PyverError ? heard : void 0,
		placement: {
			triggerTag: isOtherRepository ? void 0 : run.tag,
			branch: await branchOfRun(session, git),
			isUnmerged: false,
			releaseBranches: void 0
		},
		error: checkedOut instanceof PyverError ? source.error ?? checkedOut : void 0,
		explanation: [
			`The project in ${project.files.nameOf(project.folder)} is built by ${project.buildSystem.module ?? "setuptools"}.`,
			chosen === own ? `Its version comes from ${own.name}.` : `The settings ask ${chosen.name} for the version.`,
			...source.explanation ?? []
		]
	}, state && origin ? withOriginsTags(state, origin, isFetched) : state);
}
async function readRepository(session, folder) {
	const repository = await session.repositories.find(folder);
	if (!repository) return void 0;
	const [head, changedFiles, tags, untrackedFiles = []] = await Promise.all([
		repository.commit(),
		repository.changedFiles(),
		repository.tags(),
		repository.kind === "git" ? session.repositories.git(folder)?.untrackedFiles() : void 0
	]);
	return head === void 0 ? void 0 : {
		head,
		changedFiles,
		untrackedFiles,
		tags,
		localOnlyTags: new Set()
	};
}
function withOriginsTags(state, { tags, localOnlyTags }, isFetched) {
	return {
		...state,
		localOnlyTags,
		tags: isFetched ? mergeTags(tags, state.tags) : mergeTags(state.tags, tags)
	};
}
// src/version/increment.ts
const SEGMENTS = "release, major, minor, patch (micro, fix), a (alpha), b (beta), rc (c, pre, preview), post (rev, r), dev";
function incrementVersion(current, segments, options = {}) {
	const original = parseVersion(current);
	const explicit = tryParseVersion(segments);
	if (!explicit) return formatVersion(segments.split(",").reduce(applySegment, original));
	if ((options.validateBump ?? true) && compareVersions(explicit, original) <= 0) throw new InvalidVersionError(`Version ${quote(segments)} is not higher than the current version, ${formatVersion(original)}.`, "Name a higher version, or a segment such as patch.");
	return formatVersion(explicit);
}
function applySegment(version, segment) {
	const { epoch, release, pre, post, dev } = version;
	const phase = phaseOf(segment);
	if (phase) return {
		epoch,
		release,
		pre: {
			phase,
			number: pre?.phase === phase ? pre.number + 1n : 0n
		}
	};
	switch (segment) {
		case "release": return {
			epoch,
			release
		};
		case "major": return {
			epoch,
			release: bumpRelease(release, 0)
		};
		case "minor": return {
			epoch,
			release: bumpRelease(release, 1)
		};
		case "patch":
		case "micro":
		case "fix": return {
			epoch,
			release: bumpRelease(release, 2)
		};
		case "post":
		case "rev":
		case "r": return {
			epoch,
			release,
			pre,
			post: (post ?? -1n) + 1n
		};
		case "dev": return {
			epoch,
			release,
			pre,
			post,
			dev: (dev ?? -1n) + 1n
		};
		default: throw new UsageError(`${quote(segment)} is not a segment of a version.`, `Give one explicit version, or any of these separated by commas: ${SEGMENTS}.`);
	}
}
function bumpRelease(release, index) {
	return Array.from({ length: Math.max(release.length, index + 1) }, (_, i) => {
		if (i > index) return 0n;
		return (release[i] ?? 0n) + (i === index ? 1n : 0n);
	});
}
function padLike(model, version) {
	const numbers = /(?:\d+!)?([\d.]+)/.exec(model)?.[1]?.split(".") ?? [];
	const pad = (number, index) => numbers[index]?.startsWith("0") ? number.padStart(numbers[index].length, "0") : number;
	return version.replace(/\d+(?:\.\d+)*(?![\d!])/, (release) => release.split(".").map(pad).join("."));
}
function normalized(text) {
	const version = tryParseVersion(text);
	return version ? formatVersion(version) : text;
}
// src/plugins/increment.ts
function namesScheme({ schemes }, increment) {
	return schemes.has(splitIncrement(increment).name);
}
async function runScheme(registry, request) {
	const [scheme, argument] = chooseScheme(registry, request);
	return withOrigin(request.origin, async () => scheme(contextOf(request, argument)));
}
async function isGivenVersion(request) {
	const { name, argument } = splitIncrement(request.increment);
	if (name !== "auto") return tryParseVersion(name === "standard" ? argument : request.increment) !== void 0;
	return (await import("./release-increments-auto.js")).hasReleaseAs(contextOf(request, argument));
}
function contextOf(request, argument) {
	const { project, env, git } = request;
	const validateBump = (hatchConfig(project).table("version").boolean("validate-bump") ?? true) && !/^(0|false)$/.test(env.HATCH_VERSION_VALIDATE_BUMP ?? "");
	const repository = () => {
		if (git) return git;
		throw new ConfigurationError("This increment reads Git's log.", "Name a segment such as patch.");
	};
	const history = async () => {
		const { commitsSince } = await import("./vcs-git-log.js");
		const { last } = await request.baselines();
		const commits = await commitsSince(repository(), last?.commit, project.folder);
		return {
			lastRelease: last && normalized(last.version),
			messages: commits.map(({ message }) => message)
		};
	};
	return {
		...request,
		argument,
		validateBump,
		repository,
		history
	};
}
function splitIncrement(increment) {
	const [name = "", ...argument] = increment.split(/^auto\s*,/.test(increment) ? /\s*,/ : ":");
	return {
		name,
		argument: argument.join(":")
	};
}
function chooseScheme({ schemes }, request) {
	const { project, increment, origin } = request;
	const { name, argument } = splitIncrement(increment);
	const named = schemes.get(name);
	if (named) return [named, argument];
	const known = [...schemes.keys()];
	if (nearest(name, known) !== void 0) throw unknownName("version scheme", name, known, origin);
	const hatch = hatchConfig(project).table("version");
	const own = project.buildSystem.backend === "hatchling" && hatch.string("scheme") || "standard";
	const forHatch = known.filter((each) => each === "standard" || !isBuiltInScheme(schemes.get(each)));
	const scheme = schemes.get(own);
	if (scheme && forHatch.includes(own)) return [scheme, increment];
	throw unknownName("version scheme", own, forHatch, hatch.origin("scheme"));
}
// src/flow/inspect/placement.ts
async function placeHead(session, project) {
	const { inspection } = project;
	const globs = project.loaded.settings.releaseBranches;
	const merged = await mergedOrTips(session, inspection);
	const isUnmerged = !(typeof merged === "boolean" ? merged : await holdsHead(inspection, merged));
	const releaseBranches = globs.length > 0 ? {
		globs,
		holdHead: await isOnReleaseBranch(session, project)
	} : void 0;
	return {
		...inspection,
		placement: {
			...inspection.placement,
			isUnmerged,
			releaseBranches
		}
	};
}
async function placementNeedsHistory(session, project) {
	const merged = await mergedOrTips(session, project.inspection);
	for (const tips of [typeof merged === "boolean" ? [] : merged, releaseTips(project)]) if (tips.length > 0 && !await holdsHead(project.inspection, tips)) return true;
	return false;
}
async function mergedOrTips(session, { git, repository, branches }) {
	const { pullRequest, commit, upstreamCommit, defaultBranch } = session.run;
	const isEventsCommit = commit === void 0 || repository?.head === commit;
	const tipsOf = (branch) => [branches?.get(branch ?? "") ?? []].flat();
	if (!pullRequest) return isEventsCommit || !git || !repository || !await isHeadOfPullRequest(git) || tipsOf(defaultBranch);
	const { isRunsRef, isMerged, mergeCommit, base, headRepository } = pullRequest;
	if (isRunsRef && !isMerged) return false;
	if (upstreamCommit !== void 0 && upstreamCommit !== repository?.head && session.options.dist) return false;
	if (mergeCommit !== void 0 && repository?.head === mergeCommit) return true;
	const other = await otherRepository(session, git);
	if (other !== void 0) return isMerged && other.toLowerCase() !== headRepository?.toLowerCase();
	return isEventsCommit && !isRunsRef || tipsOf(base ?? defaultBranch);
}
function releaseTips({ loaded, inspection }) {
	const globs = loaded.settings.releaseBranches;
	const matches = tagMatcher({ match: globs });
	return globs.length === 0 ? [] : [...inspection.branches ?? []].flatMap(([name, tip]) => matches(name) ? tip : []);
}
async function isOnReleaseBranch({ run }, project) {
	const { branches, repository } = project.inspection;
	if (branches) return holdsHead(project.inspection, releaseTips(project));
	const matches = tagMatcher({ match: project.loaded.settings.releaseBranches });
	return run.branch !== void 0 && matches(run.branch) && run.commit !== void 0 && run.commit === repository?.head;
}
async function holdsHead({ git, repository }, tips) {
	return !!git && !!repository && isHeadWithin(git, tips);
}
// src/flow/inspect/history.ts
async function fetchIfNeeded(session, project) {
	const { inspection } = project;
	const { git, repository } = inspection;
	if (!git || !repository) return inspection;
	const isShallow = await git.isShallow();
	const absent = isShallow ? [] : await absentTags(git, repository.tags);
	const isIncomplete = isShallow || absent.length > 0;
	const forVersion = isIncomplete && versionNeedsHistory(session, project);
	const forOthers = isIncomplete && (session.options.fetchHistory === "full" || notesNeedHistory(session, project));
	const failure = forVersion || forOthers || await placementNeedsHistory(session, project) ? await session.once(`fetch ${git.root}`, () => fetchCommits(session, project, git)) : void 0;
	const explained = (reason) => reason === void 0 ? inspection : {
		...inspection,
		explanation: [...inspection.explanation, reason]
	};
	if (failure === void 0) return explained(await failureOf(() => fetchObjects(session, project, git)));
	const absentCommits = absent.map(({ commit }) => commit);
	return forVersion && (isShallow || (await commitsPresent(git, absentCommits)).length > 0) ? {
		...inspection,
		missingHistory: failure
	} : explained(failure);
}
async function fetchCommits(session, project, git) {
	if (!session.options.fetchHistory) return "`fetch-history` is off.";
	return failureOf(async () => {
		await fetchHistory(git, session.access, await extentFor(session, project, git));
		session.fetched.add(git);
	});
}
async function extentFor(session, project, git) {
	const { fetchHistory, runBackend = "never" } = session.options;
	if (fetchHistory === "full" || runBackend !== "never" || !await git.isShallow()) return "everything";
	if (!await servesObjectsLater(git, session.env.RUNNER_ENVIRONMENT === "self-hosted")) return "everything";
	return filtersLogByPath(session, project) ? "trees" : "commits";
}
async function fetchObjects(session, project, git) {
	const { partialClone } = git;
	if (!session.options.fetchHistory || !partialClone.isPartial) return;
	if (session.options.fetchHistory === "full") await session.once(`fetch everything ${git.root}`, () => partialClone.fetchEverything());
	else if (filtersLogByPath(session, project) && !await git.isShallow()) await session.once(`fetch trees ${git.root}`, () => partialClone.fetchTreesIn(["HEAD"]));
	if (session.fetched.has(git)) await inspectCheckout(session, project.loaded, true);
}
async function failureOf(work) {
	const result = await attempt(work);
	return result instanceof PyverError ? result.message : void 0;
}
function filtersLogByPath({ options }, { loaded, inspection }) {
	return (loaded.settings.increment !== void 0 || !!options.createRelease) && loaded.project.folder !== inspection.git?.root;
}
async function readAgainIfFetched(session, { loaded, inspection }) {
	const { git } = inspection;
	if (!git || !session.fetched.has(git)) return git?.partialClone.requests ? {
		...inspection,
		...await inspectCheckout(session, loaded)
	} : inspection;
	const again = await inspectCheckout(session, loaded, true);
	const explanation = ["The checkout lacked history or tags, so they were fetched.", ...again.explanation];
	return {
		...again,
		fetched: true,
		explanation
	};
}
async function absentTags(git, all) {
	const local = new Map((await git.tags()).map(({ name, commit }) => [name, commit]));
	return all.filter(({ name, commit }) => local.get(name) !== commit);
}
function versionNeedsHistory(session, project) {
	const { source, build, tagFormat } = project.inspection;
	return incrementNeedsHistory(session, project) || [source, build].some((each) => answerNeedsHistory(session, each, tagFormat));
}
function answerNeedsHistory({ options }, { rules, reading, error }, format) {
	if (error?.code === "needs-python") return (options.runBackend ?? "never") !== "never";
	if (!rules) return reading?.state !== void 0;
	if (error) return error.code !== "configuration" && error.code !== "usage";
	const state = reading?.state;
	if (!state) return reading?.fallback !== void 0;
	return state.distance > 0 || !format.versionOf(state.tag ?? "");
}
function incrementNeedsHistory({ registry }, { loaded, inspection }) {
	const { increment } = loaded.settings;
	const { source, repository } = inspection;
	if (increment === void 0) return false;
	if (source.rules || namesScheme(registry, increment)) return true;
	const declared = tryParseVersion(source.reading?.version ?? "");
	return repository?.releases.some(({ version }) => declared && compareVersions(version, declared) > 0) === true && !tryParseVersion(increment);
}
function notesNeedHistory({ options }, { loaded: { settings } }) {
	const writesNotes = options.createPullRequest || options.createCommit || settings.changelog !== void 0;
	return !!options.createRelease || !!writesNotes && settings.increment !== void 0;
}
// src/release/distributions/lenient.ts
function valueAt(value, keys) {
	const [key, ...deeper] = keys;
	if (key === void 0) return value;
	if (Array.isArray(value)) return value.flatMap((item) => valueAt(item, keys));
	return isTable(value) && Object.hasOwn(value, key) ? valueAt(value[key], deeper) : void 0;
}
function stringsAt(value, key) {
	return [valueAt(value, key.split("."))].flat().filter((item) => typeof item === "string");
}
function entriesAt(value, key) {
	const table = valueAt(value, key.split("."));
	return isTable(table) ? Object.entries(table) : [];
}
// src/release/distributions/declared.ts
function declaredFields({ pyproject, buildSystem }) {
	const { values } = pyproject;
	return [...standardFields(values), ...buildSystem.backend === "poetry" ? poetryFields(values) : []].map(([name, value, keys]) => ({
		name,
		value: value.trim(),
		locate: () => pyproject.origin(...keys)
	}));
}
function standardFields(values) {
	const extras = entriesAt(values, "project.optional-dependencies").map(([extra]) => extra);
	return [
		...fieldsAt(values, "summary", ["project", "description"]),
		...fieldsAt(values, "description-content-type", [
			"project",
			"readme",
			"content-type"
		]),
		...fieldsAt(values, "classifier", ["project", "classifiers"]),
		...fieldsAt(values, "requires-dist", ["project", "dependencies"]),
		...extras.flatMap((extra) => fieldsAt(values, "requires-dist", [
			"project",
			"optional-dependencies",
			extra
		])),
		...urlFields(values, "project.urls"),
		...emailField(values, "author-email", "project.authors"),
		...emailField(values, "maintainer-email", "project.maintainers")
	];
}
function poetryFields(values) {
	const unless = (keys, fields) => keys.some((key) => valueAt(values, ["project", key]) !== void 0) ? [] : fields;
	return [
		...unless(["description"], fieldsAt(values, "summary", [
			"tool",
			"poetry",
			"description"
		])),
		...unless(["classifiers"], fieldsAt(values, "classifier", [
			"tool",
			"poetry",
			"classifiers"
		])),
		...unless(["urls"], urlFields(values, "tool.poetry.urls")),
		...unless(["dependencies", "optional-dependencies"], poetryUrlDependencies(values))
	];
}
function poetryUrlDependencies(values) {
	const inExtras = entriesAt(values, "tool.poetry.extras").flatMap(([, names]) => names).map((name) => normalizeName(String(name)));
	return entriesAt(values, "tool.poetry.dependencies").flatMap(([name, constraints]) => [constraints].flat().filter((each) => valueAt(each, ["optional"]) !== true || inExtras.includes(normalizeName(name))).flatMap((each) => [...stringsAt(each, "git"), ...stringsAt(each, "url")]).map((url) => [
		"requires-dist",
		`${name} @ ${url}`,
		[
			"tool",
			"poetry",
			"dependencies",
			name
		]
	]));
}
function fieldsAt(values, name, keys) {
	return [valueAt(values, keys)].flat().flatMap((item) => typeof item === "string" ? [[
		name,
		item,
		keys
	]] : []);
}
function urlFields(values, key) {
	return entriesAt(values, key).flatMap(([label, url]) => typeof url === "string" ? [[
		"project-url",
		`${label}, ${url}`,
		[...key.split("."), label]
	]] : []);
}
function emailField(values, name, key) {
	const addresses = stringsAt(values, `${key}.email`);
	return addresses.length > 0 ? [[
		name,
		addresses.join(", "),
		key.split(".")
	]] : [];
}
// src/release/package-index/url.ts
function indexSecrets(indexUrl) {
	const url = tryParse(indexUrl);
	const afterScheme = indexUrl.replace(/^[a-z]+:\/\//i, "");
	const authority = url ? afterScheme.split(/[/?#]/, 1)[0] ?? "" : afterScheme;
	const [user = "", ...password] = authority.slice(0, Math.max(0, authority.lastIndexOf("@"))).split(":");
	const written = password.join(":") || user;
	const spellings = [written, unescape(written)];
	if (url) spellings.push(url.password || url.username, credentialsOf(url) ?? "", url.search.slice(1));
	return [...new Set(spellings)].filter(Boolean);
}
function redactUrl(indexUrl) {
	const url = tryParse(indexUrl);
	if (!url) return "(an invalid URL)";
	return `${url.protocol}//${credentialsOf(url) ? "***@" : ""}${url.host}${url.pathname}${url.search ? "?***" : ""}`;
}
function parseIndexUrl(indexUrl) {
	const url = tryParse(indexUrl);
	if (!url) throw new UsageError("The value is not a valid http:// or https:// URL.", "Write it like https://user:password@index.example/simple/, percent-encoding any other `@`, and any of `/?#` in the password.", { setting: "index-url" });
	const credentials = credentialsOf(url);
	url.username = "";
	url.password = "";
	return {
		url,
		credentials
	};
}
function tryParse(indexUrl) {
	if (!/^https?:\/\/[^/\\][^\\\t\r\n]*$/i.test(indexUrl) || !URL.canParse(indexUrl)) return void 0;
	const url = new URL(indexUrl);
	return `${url.pathname.replace(/\/_packaging\/[^/]+/, "")}${url.search}${url.hash}`.includes("@") ? void 0 : url;
}
function credentialsOf({ username, password }) {
	return username || password ? basicCredentials(unescape(username), unescape(password)) : void 0;
}
// src/flow/inspect/published.ts
async function readPublished(session, project, name) {
	const distributions = await readDist(session, project, name);
	const built = distributions?.files ?? [];
	const declared = declaredFields(project);
	return {
		distributions,
		declared,
		isPrivate: [declared, ...built.map(({ fields }) => fields)].some((fields) => fields.some(isPrivateClassifier)),
		missingContent: await findMissingContent(project, built),
		index: await askIndex(session, name ?? built[0]?.metadataName)
	};
}
async function readDist(session, project, name) {
	const { dist, projects = [] } = session.options;
	if (!dist) return void 0;
	const folder = existsSync(project.resolve(dist)) ? project.resolve(dist) : path.resolve(session.cwd, dist);
	const { workspace } = session;
	const files = workspace && isInside(workspace, project.files.root) ? new Checkout(workspace) : project.files;
	const all = await session.once(`dist ${folder}`, async () => {
		const { findDistributions, readDistributions } = await import("./release-distributions.js");
		return (projects.length > 0 ? findDistributions : readDistributions)(files, folder, { setting: "dist" });
	});
	const isOurs = (theirs = "") => projects.length === 0 || normalizeName(theirs) === normalizeName(name ?? "");
	return {
		folder: files.nameOf(folder),
		files: all.filter((each) => isOurs(each.metadataName ?? each.name))
	};
}
async function askIndex(session, name) {
	const { indexUrl } = session.options;
	if (!indexUrl) return void 0;
	if (name === void 0) throw new ConfigurationError("An index cannot be asked about a project without a name.", "Set `name` in [project].", { setting: "index-url" });
	const { listProject } = await import("./release-package-index.js");
	return {
		url: redactUrl(indexUrl),
		...await listProject({
			indexUrl,
			name
		}, session.env, session.access.mask)
	};
}
// src/flow/inspect/index.ts
async function inspect(session, projects) {
	const advance = async ({ loaded, inspection }, ...steps) => {
		let current = inspection;
		for (const step of steps) {
			const result = current.error ?? await attempt(() => step(session, {
				loaded,
				inspection: current
			}));
			current = result instanceof PyverError ? {
				...current,
				error: result
			} : result;
		}
		return {
			loaded,
			inspection: current
		};
	};
	const complete = await attemptEach(await attemptEach(await attemptEach(projects, async ({ loaded }) => ({
		loaded,
		inspection: await inspectCheckout(session, loaded)
	})), (each) => advance(each, fetchIfNeeded)), (each) => advance(each, readAgainIfFetched));
	const consulted = [];
	for (const each of complete) consulted.push(each instanceof PyverError ? each : await advance(each, consultBackend));
	return attemptEach(consulted, async (each) => (await advance(each, addPublished, takeVersionFromDist, addTagsFromApi, placeHead)).inspection);
}
async function addPublished(session, { loaded, inspection }) {
	return {
		...inspection,
		published: await readPublished(session, loaded.project, inspection.name)
	};
}
// src/flow/plan/versions.ts
async function planVersions(session, projects) {
	const read = await attemptEach(projects, readCurrent);
	const proposals = releasesIncrement(session) || projects.some(({ loaded }) => loaded.settings.increment !== void 0) ? await (await import("./flow-plan-increments.js")).addIncrements(session, read) : read;
	const isReplacing = withoutFailed(proposals).some(({ next }) => next?.replacesPending);
	return attemptEach(proposals, (proposal) => {
		const versions = chooseRelease(session, proposal);
		const waitsForMerge = !!session.options.createPullRequest && (versions.needsCommit || isReplacing);
		return {
			...proposal.project,
			versions: {
				...versions,
				waitsForMerge
			}
		};
	});
}
function readCurrent(project) {
	const { loaded, inspection } = project;
	const { source } = inspection;
	const current = source.reading && versionOfReading(loaded, source.reading);
	const failure = inspection.error ?? (newTagWouldCure(project) ? void 0 : source.error);
	if (failure) throw failure;
	return {
		project,
		current,
		next: void 0
	};
}
function newTagWouldCure({ loaded, inspection: { source } }) {
	const code = source.rules && source.error?.code;
	const isGiven = tryParseVersion(loaded.settings.increment ?? "") !== void 0;
	return code === "no-tag" || code === "not-sdist" || isGiven && (code === "invalid-tag" || code === "invalid-version");
}
function chooseRelease(session, { project, current, next }) {
	const { source, git, originFailure } = project.inspection;
	if (originFailure && changesServer(session)) throw originFailure;
	const { createTag, createPullRequest, write } = session.options;
	const parsed = next && parseVersion(next.spelling);
	const increment = parsed && {
		text: formatVersion(parsed),
		spelling: next.spelling,
		parsed,
		isIncrement: true
	};
	const isActedOn = next?.isPending ? !!createTag : releasesIncrement(session);
	const release = increment && isActedOn ? increment : current;
	if (!release || !current && !((createTag || createPullRequest) && git)) throw source.error;
	if (release.isIncrement) checkIncrementCanLand(session, project, release);
	const needsCommit = release.isIncrement && !next?.isPending && commitsVersion(session);
	return {
		current,
		next: increment?.text,
		release,
		base: next?.base,
		reason: next?.reason,
		needsCommit,
		changesFiles: needsCommit || !!write
	};
}
function checkIncrementCanLand(session, { loaded, inspection }, release) {
	const version = release.text;
	const { source, isFromBuild } = inspection;
	if (isFromBuild) throw new ConfigurationError(`Only the backend knows this project's version, so nothing shows that it would build ${version}.`, "Take `next-version` from a run without `create-tag` and `write`, or set `source`.", loaded.settings.origin("increment"));
	if (source.rules) return;
	const taken = releaseTagOf(inspection, release);
	if (commitsVersion(session) && taken?.commit !== void 0 && taken.commit === inspection.repository?.head) throw new DeclarationError(`The increment gives ${version}, but its tag ${taken.name} is on this commit, which holds ${source.reading?.version}.`, "Give `increment` a higher version. A tag is never moved.", source.reading?.origin);
	if (writesVersion(session)) return;
	throw new DeclarationError(`The increment gives ${version}, but the commit holds ${source.reading?.version}, so it cannot be tagged.`, "Add `create-commit: true` or `create-pull-request: true`, which commit the new version first.", source.reading?.origin);
}
// src/flow/plan/index.ts
async function plan(session, projects) {
	const versioned = await planVersions(session, projects);
	if (withoutFailed(versioned).some((project) => asksForRelease(session, project))) return (await import("./flow-plan-release.js")).planRelease(session, versioned);
	return attemptEach(versioned, ({ versions }) => ({
		versions,
		actions: [],
		edits: []
	}));
}
function asksForRelease(session, { loaded, versions }) {
	const { createRelease, exportEnv } = session.options;
	const hasNotes = versions.next !== void 0 || loaded.settings.changelog !== void 0;
	return releasesIncrement(session) || !!createRelease || !!exportEnv || hasNotes;
}
// src/flow/apply/applied.ts
function findStep(steps, kind, folder) {
	return steps.find(({ action }) => action.kind === kind && (folder === void 0 || action.folders.includes(folder)));
}
function hasEdits(steps, folder) {
	return findStep(steps, "commit", folder)?.result.outcome === "created" || !!findStep(steps, "write-files", folder);
}
function hasLanded(steps, folder) {
	const outcome = findStep(steps, "tag", folder)?.result.outcome;
	return outcome === "created" || outcome === "existed" || hasEdits(steps, folder);
}
// src/flow/report/recheck.ts
function finalVersion({ loaded, plan, verdict }, { isDryRun, steps }) {
	const { release, current } = plan.versions;
	const { folder } = loaded.project;
	const isPinned = findStep(steps, "export-env", folder)?.action.pins.some((pin) => pin.folder === folder && !pin.unreleased);
	return !release.isIncrement || !isDryRun && (hasLanded(steps, folder) || isPinned) ? {
		...release,
		text: verdict.facts.version
	} : current;
}
async function recheck(session, project, applied) {
	const { loaded, plan, verdict } = project;
	const { folder } = loaded.project;
	const { steps } = applied;
	if (applied.isDryRun) return judge(session, loaded.settings, {
		...verdict.facts,
		isPretended: isPretended(project, applied)
	});
	const inspection = afterSteps(project.inspection, applied, folder);
	const results = {
		isSuperseded: verdict.facts.isSuperseded || findStep(steps, "commit", folder)?.result.outcome === "superseded",
		isPullRequestEdited: findStep(steps, "pull-request", folder)?.result.outcome === "edited"
	};
	const releaseTag = releaseTagOf(inspection, plan.versions.release);
	const planned = await judge(session, loaded.settings, {
		...verdict.facts,
		...results,
		repository: inspection.repository,
		releaseTag
	});
	const version = finalVersion(project, applied);
	if (hasError(planned) || !version) return planned;
	const facts = await gatherFacts(session, {
		loaded,
		inspection,
		plan
	}, version, {
		repositories: session.repositories,
		edits: hasEdits(steps, folder) ? plan.edits : [],
		variables: findStep(steps, "export-env")?.result.variables ?? {}
	});
	const distributions = version.isIncrement === plan.versions.release.isIncrement ? facts.distributions : void 0;
	const real = await judge(session, loaded.settings, {
		...facts,
		...results,
		distributions
	});
	return plan.actions.some((action) => !steps.some((step) => step.action === action)) ? withObstacles(real, planned) : real;
}
function afterSteps(inspection, { steps }, folder) {
	const { repository, tagFormat, git } = inspection;
	if (!repository) return inspection;
	const commit = findStep(steps, "commit");
	const tag = findStep(steps, "tag", folder);
	const tags = mergeTags(repository.tags, tag ? [{
		name: tag.action.name,
		commit: tag.result.commit
	}] : []);
	const localOnlyTags = new Set([...repository.localOnlyTags].filter((name) => name !== tag?.action.name || tag.result.outcome === "elsewhere"));
	const head = commit?.action.git === git && commit?.result.id || repository.head;
	return {
		...inspection,
		repository: {
			...repository,
			head,
			tags,
			localOnlyTags,
			releases: tagFormat.releasesAmong(tags)
		}
	};
}
function withObstacles(real, planned) {
	const isNew = (id) => id !== "untagged" && !real.findings.some((finding) => finding.id === id);
	const obstacles = planned.findings.filter(({ id, level }) => level === "blocker" && isNew(id));
	return {
		...real,
		findings: [...real.findings, ...obstacles]
	};
}
function isPretended(project, applied) {
	const { inspection, plan, verdict } = project;
	const { releaseTag, mayGoUntagged } = verdict.facts;
	const readsNewTag = !!findAction(plan.actions, "tag") && !!inspection.build.rules && releaseTag?.commit === void 0;
	return (plan.versions.release.isIncrement || readsNewTag) && mayGoUntagged || writtenFiles(project, applied).length > 0 || !!findAction(plan.actions, "export-env");
}
function writtenFiles({ loaded: { project }, plan }, { steps }) {
	const changed = findStep(steps, "write-files", project.folder)?.result.changed ?? [];
	return plan.edits.map((edit) => project.files.confine(edit.path)).filter((file) => changed.includes(file)).map((file) => project.files.nameOf(file));
}
// src/flow/report/effects.ts
function describeEffects(project, applied) {
	const { isDryRun, steps } = applied;
	const { folder } = project.loaded.project;
	const commit = findStep(steps, "commit", folder);
	const tag = findStep(steps, "tag", folder);
	const release = findStep(steps, "release", folder);
	const pull = findStep(steps, "pull-request", folder);
	const exported = findStep(steps, "export-env", folder)?.result;
	const isTagNew = tag?.result.outcome === "created";
	const effects = {
		dryRun: isDryRun,
		fetched: project.inspection.fetched ?? false,
		commit: commit?.result.outcome === "created" ? {
			branch: commit.action.branch,
			isLocal: !commit.action.isPublic,
			files: [...commit.action.content?.files.keys() ?? []]
		} : void 0,
		tag: isTagNew ? tag.action.name : void 0,
		isTagLocal: isTagNew && !tag.action.isPublic ? true : void 0,
		written: writtenFiles(project, applied),
		release: release && {
			tag: release.action.tag,
			outcome: release.result.outcome,
			isDraft: release.action.staysDraft
		},
		pullRequest: pull && {
			outcome: pull.result.outcome,
			title: pull.action.proposal?.title
		},
		exported: Object.fromEntries(Object.entries(exported?.variables ?? {}).filter(([name]) => exported?.names.get(folder)?.includes(name))),
		notDone: project.plan.actions.filter((action) => !steps.some((step) => step.action === action)).flatMap(describeAction)
	};
	return {
		tagCreated: isTagNew && !isDryRun,
		releaseCommit: commit?.result.id ?? project.plan.releaseCommit,
		releaseUrl: release?.result.url,
		pullRequestUrl: pull?.result.outcome === "closed" ? void 0 : pull?.result.url,
		effects
	};
}
function describeAction(action) {
	switch (action.kind) {
		case "commit": return `commit the release to ${action.branch}`;
		case "tag": return action.existsAlready ? [] : `create the tag ${action.name}`;
		case "write-files": return "write the version to the files";
		case "release": return `create the release of ${action.tag}`;
		case "pull-request": return action.proposal ? `open the pull request "${action.proposal.title}"` : [];
		case "export-env": return "export the version";
	}
}
// src/flow/report/index.ts
async function report(session, folders, projects, failures, applied) {
	const plansChange = projects.some(({ plan }) => plan.actions.length > 0 || plan.versions.release.isIncrement);
	const outcomes = new Map();
	for (const { reached, error } of failures) outcomes.set(reached.folder, {
		report: failureReport(session, reached, error),
		error
	});
	await Promise.all(projects.map(async (project) => outcomes.set(project.folder, await outcomeOf$1(session, project, applied, plansChange))));
	return folders.flatMap(({ folder }) => outcomes.get(folder) ?? []);
}
async function outcomeOf$1(session, project, applied, plansChange) {
	const verdict = (applied.failure?.action.folders.includes(project.folder) ? applied.failure.error : void 0) ?? (plansChange ? await attempt(() => recheck(session, project, applied)) : project.verdict);
	const done = describeEffects(project, applied);
	if (verdict instanceof PyverError) return {
		report: {
			...failureReport(session, project, verdict),
			...done,
			tag: done.effects.tag
		},
		error: verdict
	};
	const repositoryUrl = project.plan.actions.length > 0 || project.plan.notes ? await repositoryPage(project.inspection.git, session.run) : void 0;
	return { report: {
		...successReport(session, project, applied, verdict),
		...done,
		repositoryUrl
	} };
}
function successReport(session, project, applied, { facts, findings, waived }) {
	const { folder, loaded, inspection, plan } = project;
	const version = finalVersion(project, applied);
	const isAboutVersion = !facts.isIncrement || !!version?.isIncrement;
	const reading = isAboutVersion ? facts.source.reading : inspection.source.reading;
	const assumptions = (isAboutVersion ? facts.build : inspection.build).assumptions ?? [];
	const sentences = [
		...assumptions.map((each) => `Assumed${formatPlace(each) && ` at ${formatPlace(each)}`}: ${each.message}`),
		version && `The version is ${version.text}.`,
		loaded.settings.increment && `The increment gives ${plan.versions.next ?? "nothing to release"}.`,
		facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`
	];
	const isUnderWay = !!findStep(applied.steps, applied.isDryRun ? "tag" : "pull-request", folder);
	const judgement = describeFindings(findings, session.options.requirePublishable === true, !!version || isUnderWay);
	const confidence = assumptions.length > 0 ? "assumed" : "exact";
	return {
		...startOfReport(session, project),
		...reading && describeReading(reading, inspection.source.tool),
		...version && describeVersion(version.text, reading),
		confidence: version && (isAboutVersion && isVerified(facts, inspection) ? "verified" : confidence),
		assumptions,
		increment: loaded.settings.increment,
		nextVersion: plan.versions.next,
		tag: facts.releaseTag?.name,
		isLatest: isLatest({
			repository: facts.repository,
			parsed: version?.parsed
		}),
		releaseNotes: plan.notes,
		published: facts.index?.published,
		files: facts.distributions?.files.map((file) => pathFromStart(session, file.path)),
		...judgement,
		publishable: judgement.publishable && !!version,
		waived,
		explanation: [...inspection.explanation, ...sentences.flatMap((sentence) => sentence || [])]
	};
}
function isVerified({ distributions, backend, version }, { isFromBuild }) {
	const built = [...distributions?.files.map((file) => file.metadataVersion) ?? [], ...backend ? [backend.version] : []];
	return (built.length > 0 || !!isFromBuild) && built.every((each) => areEqualVersions(each, version));
}
// src/environment.ts
const RUNNER_SECRET = /^(INPUT_|STATE_|ACTIONS_|GIT_CONFIG_(COUNT|KEY_|VALUE_|PARAMETERS)|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
function withoutRunnerSecrets(env) {
	return Object.fromEntries(Object.entries(env).filter(([name]) => !RUNNER_SECRET.test(name)));
}
// src/forge/context.ts
function readWorkflowRun(env) {
	const ref = env.GITHUB_REF ?? "";
	const event = env.GITHUB_EVENT_NAME ?? "";
	const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
	const payload = readPayload(env.GITHUB_EVENT_PATH);
	const pullRequest = pullRequestOf(event, ref, payload);
	return {
		isOnRunner: env.GITHUB_ACTIONS === "true",
		workspace: env.GITHUB_WORKSPACE || void 0,
		serverUrl: env.GITHUB_SERVER_URL,
		apiUrl,
		isGitHub: !/\/api\/v1\/?$/.test(apiUrl) && env.GITEA_ACTIONS !== "true" && env.FORGEJO_ACTIONS !== "true",
		repository: env.GITHUB_REPOSITORY || void 0,
		commit: env.GITHUB_SHA || void 0,
		tag: /^refs\/tags\/(.+)$/s.exec(ref)?.[1],
		branch: /^(?:refs\/heads\/|(?!refs\/))(.+)$/s.exec(ref)?.[1],
		defaultBranch: textOf(payload("repository", "default_branch")),
		upstreamCommit: textOf(payload("workflow_run", "head_sha")),
		upstreamBranch: pullRequest ? void 0 : textOf(payload("workflow_run", "head_branch")),
		job: env.GITHUB_RUN_ID && `${env.GITHUB_RUN_ID}/${env.GITHUB_RUN_ATTEMPT}/${env.GITHUB_JOB}`,
		isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
		pullRequest
	};
}
function readPayload(file) {
	let whole;
	try {
		whole = file ? JSON.parse(readFileSync(file, "utf8")) : void 0;
	} catch {
		whole = void 0;
	}
	return (...keys) => keys.reduce((value, key) => value?.[key], whole);
}
function pullRequestOf(event, ref, payload) {
	const isRunsRef = /^refs\/(pull|heads\/gh-readonly-queue)\//.test(ref) || event === "merge_group";
	if (!isRunsRef && !isAboutPullRequest(event, payload)) return void 0;
	const pull = (...keys) => payload("pull_request", ...keys) ?? payload("issue", "pull_request", ...keys);
	const isMerged = pull("merged") === true || textOf(pull("merged_at")) !== void 0;
	return {
		isRunsRef,
		isMerged,
		mergeCommit: isMerged ? textOf(pull("merge_commit_sha")) : void 0,
		base: textOf(pull("base", "ref")),
		headRepository: textOf(pull("head", "repo", "full_name") ?? payload("workflow_run", "head_repository", "full_name"))
	};
}
function isAboutPullRequest(event, payload) {
	if (event.startsWith("pull_request")) return true;
	if (event === "issue_comment") return payload("issue") === void 0 || !!payload("issue", "pull_request");
	if (event === "check_run" || event === "check_suite" || event === "status") return true;
	if (event !== "workflow_run") return false;
	const cause = textOf(payload("workflow_run", "event"));
	const from = textOf(payload("workflow_run", "head_repository", "full_name"));
	const isFromFork = from !== void 0 && from !== payload("repository", "full_name");
	return cause === void 0 || /^(pull_request|merge_group)/.test(cause) || isFromFork;
}
function textOf(value) {
	return typeof value === "string" && value !== "" ? value : void 0;
}
// src/flow/session.ts
async function startSession(options) {
	const { env = process.env, token, onSecret: mask = () => {}, plugins = [] } = options;
	hideSecrets(options, mask);
	const run = readWorkflowRun(env);
	const { serverUrl, apiUrl, repository } = run;
	const server = token && repository ? {
		token,
		apiUrl,
		serverUrl: serverUrl || "https://github.com",
		isGitHub: run.isGitHub,
		repository,
		env,
		mask
	} : void 0;
	checkCombination(options, server);
	const workspace = run.workspace && realFolder(run.workspace);
	const adopt = plugins.length > 0 ? (await import("./plugins-adopt.js")).adoptPlugin : void 0;
	const started = new Map();
	return {
		options,
		env,
		projectEnv: withoutRunnerSecrets(env),
		cwd: realFolder(options.cwd ?? process.cwd()),
		workspace,
		run,
		now: options.now ?? new Date(),
		repositories: new Repositories(env, workspace),
		fetched: new Set(),
		registry: new Registry(adopt ? plugins.map(adopt) : []),
		access: {
			token,
			serverUrl,
			mask
		},
		server,
		once(key, work) {
			if (!started.has(key)) started.set(key, work());
			return started.get(key);
		}
	};
}
function checkCombination({ createPullRequest, createRelease, createTag, createCommit, requirePublishable, dryRun }, server) {
	const setting = createRelease ? "create-release" : "create-pull-request";
	if ((createRelease || createPullRequest) && !dryRun && !server?.isGitHub) throw server ? new UsageError("This works on GitHub only, not on Gitea or Forgejo.", "Use `create-commit` and `create-tag`.", { setting }) : new UsageError("This needs a token and GITHUB_REPOSITORY.", "Run it in a workflow, or set both.", { setting });
	if (createPullRequest && requirePublishable) throw new UsageError("A run that opens a pull request is never publishable, so `require-publishable` would always stop it.", "Remove one of them, and test the `publishable` output instead.", { setting: "create-pull-request" });
	if (createRelease && createTag === "local") throw new UsageError("A release needs a public tag.", "Create it in the later step that has `create-tag: true`.", { setting });
	if (createCommit === "local" && createTag === true && server) throw new UsageError("A public tag needs a public commit.", "Set both to local, or both to true.", { setting: "create-commit" });
}
function hideSecrets({ token, indexUrl }, mask) {
	if (token) mask(token);
	if (!indexUrl) return;
	for (const secret of indexSecrets(indexUrl)) mask(secret);
	parseIndexUrl(indexUrl);
}
function realFolder(folder) {
	return existsSync(folder) ? realpathSync.native(folder) : path.resolve(folder);
}
// src/flow/run.ts
async function runFlow(options) {
	const session = await startSession(options);
	const folders = findFolders(session);
	const stages = new Stages(session);
	const loaded = await stages.run(folders, "loaded", load);
	const inspected = await stages.run(loaded, "inspection", inspect);
	const planned = await stages.run(inspected, "plan", plan);
	const checked = await stages.run(planned, "verdict", check);
	const applied = await apply(session, approvedActions(session, checked, stages.failures));
	return report(session, folders, checked, stages.failures, applied);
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
// src/present/effects.ts
function effectLines(report) {
	const { dryRun, fetched, commit, tag, isTagLocal, written, release, pullRequest, exported, notDone = [] } = report.effects;
	const line = (did, would, rest, url) => dryRun ? {
		text: `Would ${would} ${rest}`,
		status: "pretended"
	} : {
		text: `${did} ${rest}`,
		status: "done",
		url
	};
	const page = (isLocal, path) => report.repositoryUrl && !isLocal ? `${report.repositoryUrl}/${path}` : void 0;
	const where = (isLocal) => isLocal && report.repositoryUrl ? ", in the checkout only" : "";
	return [
		fetched && {
			text: "Fetched the history that the shallow checkout lacked.",
			status: "done"
		},
		commit && line("Committed", "commit", `${listSome(commit.files) || "the release"} to ${commit.branch}${where(commit.isLocal)}.`, page(commit.isLocal, `commit/${report.releaseCommit}`)),
		tag !== void 0 && line("Created", "create", `the tag ${tag}${where(isTagLocal)}.`, page(isTagLocal, `tree/${tag.split("/").map(encodeURIComponent).join("/")}`)),
		...written.map((file) => line("Wrote", "write", `${file}.`)),
		release && line(RELEASE_VERBS[release.outcome], "create", `the ${release.isDraft ? "draft " : ""}release of ${release.tag}.`, report.releaseUrl),
		pullRequest && pullRequest.outcome !== "absent" && line(PULL_REQUEST_VERBS[pullRequest.outcome], pullRequest.title ? "open or update" : "close", pullRequestName(pullRequest, dryRun), report.pullRequestUrl),
		...Object.entries(exported).map(([name, value]) => line("Exported", "export", `${name}=${value}`)),
		...notDone.map((action) => ({
			text: `Did not ${action}.`,
			status: "not done"
		}))
	].filter((each) => !!each);
}
const RELEASE_VERBS = {
	created: "Created",
	completed: "Completed",
	existed: "Found"
};
const PULL_REQUEST_VERBS = {
	opened: "Opened",
	updated: "Updated",
	unchanged: "Kept",
	edited: "Left",
	closed: "Closed"
};
function pullRequestName({ title, outcome }, dryRun) {
	if (outcome === "edited") return "the release pull request as it is.";
	if (title !== void 0) return `the pull request "${title}".`;
	return `${dryRun ? "any" : "the"} release pull request, since there is nothing to propose.`;
}
// src/present/outcome.ts
const NOT_TAGGED = ["untagged", "tagged-elsewhere"];
const BETWEEN_RELEASES = [
	...NOT_TAGGED,
	"local-version",
	"already-published"
];
function outcomeOf(report) {
	const { failed, publishable, blockers, effects, increment, nextVersion, distance = 0 } = report;
	if (failed) return "failed";
	if (publishable) return "publishable";
	if (effects.notDone?.length) return "blocked";
	if (effects.pullRequest?.title !== void 0 && effects.pullRequest.outcome !== "edited") return effects.dryRun ? "pretended" : "proposed";
	const hasOnly = (ids) => blockers.every((id) => ids.includes(id));
	if (effects.dryRun && (effects.tag !== void 0 || effects.commit) && hasOnly(["untagged", "dry-run"])) return "pretended";
	const isPastRelease = distance > 0 || blockers.includes("tagged-elsewhere");
	return increment !== void 0 && nextVersion === void 0 && isPastRelease && hasOnly(BETWEEN_RELEASES) ? "idle" : "blocked";
}
function expectedBlockers(report) {
	const blockers = report.findings.filter(({ level }) => level === "blocker");
	const outcome = outcomeOf(report);
	if (outcome !== "failed" && outcome !== "blocked") return blockers;
	return !!report.effects.notDone?.length && report.blockers.some((id) => !NOT_TAGGED.includes(id)) ? blockers.filter(({ id }) => NOT_TAGGED.includes(id)) : [];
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
// src/flow/plan/draft.ts
function folderOf({ project }) {
	return project.loaded.project.folder;
}
function joinNotes(drafts, alwaysTitled) {
	return drafts.map(({ project: { inspection, versions }, notes = "" }) => {
		const title = `## ${[inspection.name, versions.release.spelling].filter(Boolean).join(" ")}`;
		return (alwaysTitled || drafts.length > 1 ? `${title}\n\n${notes}` : notes).trim();
	}).join("\n\n");
}
function cutNotes(text, limit) {
	if (text.length <= limit) return text;
	const cut = text.slice(0, limit);
	return `${cut.slice(0, cut.lastIndexOf("\n") + 1)}\nThe rest is too long to show here.`;
}
export { ASK_GIT, Checkout, CommitGraph, ConfigurationError, DeclarationError, GitCommand, GitRepository, INPUTS, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PHASE_NAMES, PROJECT_FILES, ProgramRepository, PyverError, READ_MORE, RemoteError, Table, TomlError, TransientError, UsageError, VcsError, WHITESPACE, WriteError, _deferred_picomatch_default, admits, allowsRelease, askSource, attempt, attemptEach, baseVersion, buildHookScripts, carriersOf, characterCount, checkPins, checkSettingsSize, checkTagName, combineVariables, commitThatAdded, commitTree, commitsPresent, commitsVersion, compareReleases, compareVersions, computesSetupRequires, connect, createTag, cutNotes, decodeText, effectLines, entriesAt, errorReport, expandGlob, expectedBlockers, fetchRef, fileHeld, fillTemplate, findFolders, findProgram, findRoot, findUvLock, findingLine, firstCharacters, folderOf, foldersUpFrom, formatPadded, formatPlace, formatProblem, formatVersion, generatedFiles, hasFeature, hasLanded, hatchConfig, hatchMetadataHooks, headline, highest, ids, inPlaceOf, inSemver, incrementVersion, indexSecrets, inert, inertJson, isAncestor, isAscii, isCrateManifest, isGivenVersion, isHeadFromOrigin, isInside, isLatest, isLockedFromIndex, isPlaceholder, isPostOfFinal, isPrerelease, isPythonFile, isRequired, isTable, isUnnamedRelease, isWheel, isWorkspaceRoot, isZero, joinNotes, lines, linesOf, listSome, loadOne, loadProject, lstrip, mainModule, messageOf, metadataHookScript, moveCheckout, movedTo, namesNoProject, normalizeName, normalized, notWritable, openSource, optionName, originAt, outcomeOf, overview, ownLookingTags, ownPins, ownTags, ownWrites, padLike, parse, parseBoolean, parseDescribeLine, parseFields, parseFileName, parseIndexUrl, parseInputs, parseRequirement, parseRequirements, parseTimestamp, parseToml, parseTomlValues, parseVersion, pathOf, phaseOf, pinsIn, planExport, pluginHooks, portableSettings, programFailure, projectWithEdits, publicVersion, pushBranch, pyprojectField, quote, readBase64, readHead, readMatchFile, readUvLock, readWorkflowRun, recordOwnTags, recordOwnWrites, recordsVersion, redactUrl, rehearse, releaseMessage, releaseTagOf, releaseTitle, releasesIncrement, relock, replaceSpans, replaceVersion, repositoryPage, retrying, rewrite, rstrip, runFlow, runProcess, runScheme, scikitBuildProvider, scrub, settingError, shortReport, siblingsOf, slashPath, splice, standsForVersion, standsInTheWay, startSession, startsPair, storeTree, stringsAt, strip, suggest, tagId, tagMatcher, tagOwner, tagsByCommit, titleOf, tomlField, tryParseVersion, unescapeXml, unlessFailed, unlikePlainUtf8, uvLockField, valueAt, valuesAt, versionModules, versionProposedBy, versionsReleasedBy, withBuildTags, withOrigin, withoutFailed, withoutProse, writesVersion };
