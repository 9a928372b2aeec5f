import { PHASE_NAMES, compareVersions, formatVersion, inPlaceOf, normalizeName, originAt, parseVersion, replaceSpans, standsForVersion, tryParseVersion } from "./core.js";
import { UnreadableSyntax, tokenize } from "./tokens.js";
// src/project/manifests/python-assignments.ts
function assignmentsIn(file) {
	const code = file.text.replaceAll("\\\r\n", " \\\n").replaceAll("\r\n", " \n").replaceAll("\r", "\n");
	try {
		return moduleLines(tokenize(code, 1)).flatMap((line) => split(line, ";")).flatMap(assignmentsOf);
	} catch (error) {
		if (error instanceof UnreadableSyntax) return [];
		throw error;
	}
}
function moduleLines(tokens) {
	const lines = [];
	const openers = [];
	let line = [];
	let opener = "";
	for (const token of tokens) if (token.kind === "indent") openers.push(opener);
	else if (token.kind === "dedent") openers.pop();
	else if (token.kind !== "newline") line.push(token);
	else {
		opener = line[0]?.text ?? "";
		if (![...openers, opener].some((word) => [
			"def",
			"async",
			"class"
		].includes(word))) lines.push(line);
		line = [];
	}
	return lines;
}
function assignmentsOf(statement) {
	const targets = split(statement, "=");
	const items = split(withoutBrackets(targets.pop() ?? []), ",").flatMap(itemOf);
	const names = targets.flatMap((target) => nameOf(split(target, ":")[0]) ?? []);
	if (names.length > 0) return [{
		names,
		items
	}];
	return split(withoutBrackets(targets[0] ?? []), ",").flatMap((target, index) => {
		const [name, item] = [nameOf(target), items[index]];
		return name !== void 0 && item ? {
			names: [name],
			items: [item]
		} : [];
	});
}
function nameOf([token, extra] = []) {
	return token?.kind === "name" && !extra ? token.text : void 0;
}
function withoutBrackets(tokens) {
	const opening = tokens.findIndex(({ kind, text }) => kind !== "name" && text !== ".");
	const inside = tokens.slice(opening + 1, -1);
	let depth = 0;
	return inside.every((token) => {
		depth += nesting(token);
		return depth >= 0;
	}) && (opening === 0 ? /^[([]$/ : /^\($/).test(tokens[opening]?.text ?? "") ? inside : tokens;
}
function itemOf(tokens) {
	const value = split(tokens, "=").at(-1) ?? [];
	const [first, last] = [value[0], value.at(-1)];
	if (!first || !last) return [];
	const span = {
		start: first.from,
		end: last.from + last.text.length
	};
	const content = /^[ur]?(["'])([^"'\\]*)\1$/i.exec(first.text)?.[2];
	if (first !== last) return {
		...span,
		kind: "other",
		text: ""
	};
	if (content !== void 0) return {
		...span,
		kind: "string",
		text: content
	};
	if (/^\d+$/.test(first.text)) return {
		...span,
		kind: "number",
		text: first.text
	};
	return {
		...span,
		kind: first.text === "None" ? "none" : "other",
		text: ""
	};
}
function split(tokens, separator) {
	const parts = [[]];
	let depth = 0;
	for (const token of tokens) {
		depth += nesting(token);
		if (depth === 0 && token.text === separator) parts.push([]);
		else parts.at(-1)?.push(token);
	}
	return parts;
}
function nesting({ text }) {
	return Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
}
// src/project/manifests/version-tuple.ts
const LEVEL = /^(final|alpha|beta|candidate|a|b|rc|dev|post)$/;
var VersionTuple = class VersionTuple {
	start;
	#file;
	#numbers;
	#label;
	#hasLevel;
	#canResize;
	constructor(file, numbers, rest, canResize) {
		const [first, second] = rest;
		this.start = numbers[0]?.start ?? 0;
		this.#file = file;
		this.#numbers = numbers;
		this.#hasLevel = LEVEL.test(first?.text ?? "") && second?.kind === "number";
		const isText = rest.every(({ kind }) => kind === "string" || kind === "none");
		this.#label = this.#hasLevel ? rest.slice(0, 2) : isText ? rest : [];
		this.#canResize = canResize && this.#label.length === rest.length;
	}
	static of(file, items, canResize) {
		const count = [...items, void 0].findIndex((item) => !/^\d+$/.test(item?.text ?? ""));
		if (count < 2 || /^\d/.test(items[count]?.text ?? "")) return void 0;
		const tuple = new VersionTuple(file, items.slice(0, count), items.slice(count), canResize);
		return tryParseVersion(tuple.version) && tuple;
	}
	get version() {
		const [first = "", ...others] = this.#label.map(({ text }) => text);
		const label = first === "final" ? "" : first.replace("candidate", "rc") + others.join("");
		return this.#numbers.map(({ text }) => text).join(".") + label;
	}
	hasNumbersOf({ release }) {
		return this.#numbers.every(({ text }, index) => BigInt(text) === (release[index] ?? 0n));
	}
	standsFor(version) {
		const { pre, post, dev } = version;
		const own = parseVersion(this.version);
		const isSameLabel = compareVersions(own, {
			epoch: 0n,
			release: own.release,
			pre,
			post,
			dev
		}) === 0;
		return this.hasNumbersOf(version) && (isSameLabel || this.#label.length === 0);
	}
	follow(spelling) {
		const label = this.#labels(parseVersion(spelling))[0];
		return label && this.#write(spelling, this.#numbers.length, label);
	}
	guesses(spelling) {
		const version = parseVersion(spelling);
		const suffix = suffixOf(version);
		const { pre, post, dev } = version;
		const serial = String(pre?.number ?? post ?? dev ?? 0n);
		const levels = pre ? [
			pre.phase,
			PHASE_NAMES[pre.phase],
			"candidate"
		] : ["dev", "post"];
		const relabelled = this.#hasLevel ? levels.map((level) => [level, serial]) : [[`.${suffix}`], [`-${suffix}`]];
		const labels = [
			...this.#labels(version),
			...relabelled,
			suffix ? [suffix] : []
		];
		const count = this.#canResize ? Math.max(this.#numbers.length, version.release.length) : this.#numbers.length;
		return [...new Set([this.#numbers.length, count])].flatMap((numbers) => labels.filter((label) => this.#canResize || label.length === this.#label.length).map((label) => this.#write(spelling, numbers, label)));
	}
	#labels(version) {
		const { pre, post, dev } = version;
		const [old] = this.#label;
		if (!old) return [[]];
		if (!this.#hasLevel) {
			const suffix = suffixOf(version);
			const label = suffix ? (/^[.-]/.exec(old.text)?.[0] ?? "") + suffix : old.text === "final" ? old.text : "";
			return [this.#label.map((_, index) => index === 0 ? label : "")];
		}
		if (post !== void 0 || dev !== void 0) return [];
		if (!pre) return [["final", "0"]];
		return [[pre.phase === "rc" && /["']candidate["']/.test(this.#file.text) ? "candidate" : PHASE_NAMES[pre.phase], String(pre.number)]];
	}
	#write(spelling, count, label) {
		const digits = /\d+(?:\.\d+)*(?![\d!])/.exec(spelling)?.[0].split(".") ?? [];
		const old = [...this.#numbers, ...this.#label];
		const mark = old.flatMap(({ kind, end }) => kind === "string" ? this.#file.text.charAt(end - 1) : [])[0] ?? "\"";
		const numbers = Array.from({ length: count }, (_, index) => {
			const text = digits[index] ?? "0";
			return (this.#numbers[index] ?? this.#numbers.at(-1))?.kind === "string" ? mark + text + mark : `${BigInt(text)}`;
		});
		const words = label.map((text, index) => {
			if (text === "" && this.#label[index]?.kind === "none") return "None";
			return /^\d+$/.test(text) ? text : mark + text + mark;
		});
		const texts = [...numbers, ...words];
		const last = Math.min(old.length, texts.length) - 1;
		return old.slice(0, last + 1).map(({ start, end }, index) => ({
			start,
			end: index === last ? old.at(-1)?.end ?? end : end,
			text: texts.slice(index, index === last ? void 0 : index + 1).join(", ")
		}));
	}
};
function suffixOf({ pre, post, dev }) {
	return formatVersion({
		epoch: 0n,
		release: [0n],
		pre,
		post,
		dev
	}).replace(/^0\.?/, "");
}
// src/release/follow/module-copies.ts
const VERSION_NAME = /^((full|short|package|pkg)-)?(version|release)(-?(info|tuple|parts|string|str|number))?$/;
const PART_NAMES = [
	"major",
	"minor",
	"patch|micro",
	"suffix|pre|pre-?release|extra"
].map((part) => new RegExp(`^(version-)?(${part})(-version)?$`));
function followInModule(file, name, from, to) {
	const replacements = copiesIn(file, name).flatMap((copy) => copy.follow(from, to));
	return replacements.length > 0 ? [replaceSpans(file, replacements)] : [];
}
function staleInModule(file, name, version) {
	return copiesIn(file, name).filter((copy) => !copy.standsFor(version)).map((copy) => ({
		version: copy.version,
		origin: originAt(file, copy.start)
	}));
}
function guessedEdits(file, from, to) {
	const old = tryParseVersion(from);
	if (!old || !tryParseVersion(to)) return [];
	const assignments = assignmentsIn(file);
	return [...assignments.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)].flatMap((tuple) => tuple?.hasNumbersOf(old) ? tuple.guesses(to) : []).map((replacements) => replaceSpans(file, replacements));
}
function copiesIn(file, name) {
	const assignments = assignmentsIn(file);
	const prefix = `${normalizeName(name ?? "")}-`;
	const isVersion = (words) => VERSION_NAME.test(words.startsWith(prefix) ? words.slice(prefix.length) : words);
	const named = assignments.filter(({ names }) => names.map(wordsOf).some(isVersion));
	const tuples = [...named.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)];
	return [...named.flatMap(({ items: [item, extra] }) => item?.kind === "string" && !extra ? stringCopy(item) : []), ...tuples.flatMap((tuple) => tuple ? tupleCopy(tuple) : [])];
}
function wordsOf(variable) {
	return normalizeName(variable).replace(/^-|-$/g, "");
}
function separateNumbers(file, assignments) {
	const parts = PART_NAMES.map((part) => assignments.find(({ names, items }) => items.length === 1 && part.test(wordsOf(names[0] ?? "")))?.items[0]);
	const [major, minor] = parts;
	const items = parts.filter((part) => part !== void 0);
	return major && minor && VersionTuple.of(file, items, false);
}
function tupleCopy(tuple) {
	const standsFor = (version) => {
		const parsed = tryParseVersion(version);
		return !parsed || tuple.standsFor(parsed);
	};
	return {
		version: tuple.version,
		start: tuple.start,
		standsFor,
		follow(from, to) {
			const old = tryParseVersion(from);
			return old && tuple.hasNumbersOf(old) && !standsFor(to) ? tuple.follow(to) ?? [] : [];
		}
	};
}
function stringCopy({ text, start, end }) {
	if (!tryParseVersion(text)) return [];
	const count = /^\d+(\.\d+)+$/.test(text) ? text.split(".").length : void 0;
	const shortened = (version) => count === void 0 ? void 0 : /^[\d.]*\d/.exec(version)?.[0].split(".").slice(0, count).join(".");
	const isShortFor = (version) => text !== version && shortened(version) === text;
	const standsFor = (version) => standsForVersion(text, version) || isShortFor(version);
	const content = {
		start: end - 1 - text.length,
		end: end - 1
	};
	return {
		version: text,
		start,
		standsFor,
		follow(from, to) {
			const next = isShortFor(from) && shortened(to) || to;
			return standsFor(from) && !standsForVersion(text, to) ? [{
				...content,
				text: inPlaceOf(text, next)
			}] : [];
		}
	};
}
export { followInModule, guessedEdits, staleInModule };
