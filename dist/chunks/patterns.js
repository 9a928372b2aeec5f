import { ConfigurationError, LimitError, NeedsPythonError, WHITESPACE, isAscii, quote, startsPair } from "./core.js";
import vm from "node:vm";
// src/python/exceptions.ts
var PythonError = class extends ConfigurationError {
	type;
	constructor(type, message, remedy = `Correct it, because Python raises ${type} here.`) {
		super(message, remedy);
		this.type = type;
	}
};
function unsupported(what) {
	return new NeedsPythonError(`${what} cannot be evaluated without Python.`);
}
const MAX_SIZE = 16777216;
function checkSize(size) {
	if (size <= MAX_SIZE) return;
	throw new LimitError(`A computed value would have more than ${MAX_SIZE} characters or ${MAX_SIZE / 64} items.`, "Use a smaller width, count or range.");
}
const MAX_DEPTH = 100;
function checkDepth(depth) {
	if (depth > MAX_DEPTH) throw new LimitError(`This is nested more than ${MAX_DEPTH} levels deep.`, "Simplify it.");
}
// src/python/time-limit.ts
const LIMIT_MS = 2e3;
const slot = {};
function withTimeLimit(work, what = "The pattern") {
	if (slot.work) return work();
	slot.work = work;
	try {
		return vm.runInNewContext("work()", slot, {
			timeout: LIMIT_MS,
			displayErrors: false
		});
	} catch (error) {
		if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
		throw new LimitError(`${what} was still running after ${LIMIT_MS / 1e3} seconds.`, "Simplify it; a repeat inside a repeat, such as (a+)+, is the usual cause.");
	} finally {
		slot.work = void 0;
	}
}
// src/python/regex/match.ts
var Match = class {
	#found;
	#translation;
	#groupNames;
	constructor(found, translation, groupNames) {
		this.#found = found;
		this.#translation = translation;
		this.#groupNames = groupNames;
	}
	get subject() {
		return this.#found.input;
	}
	group(group = 0) {
		return this.#found[this.#capture(group)];
	}
	span(group = 0) {
		return this.#found.indices?.[this.#capture(group)];
	}
	groups() {
		return Array.from({ length: this.#translation.captures.size - 1 }, (_, index) => this.group(index + 1));
	}
	groupdict() {
		return Object.fromEntries([...this.#groupNames].map(([name, number]) => [name, this.group(number)]));
	}
	#capture(group) {
		const number = typeof group === "number" ? group : this.#groupNames.get(group) ?? -1;
		const capture = this.#translation.captures.get(number);
		const label = () => typeof group === "number" ? String(group) : quote(group);
		if (capture === void 0) throw new PythonError("IndexError", `The pattern has no group ${label()}.`, "Add that group to the pattern.");
		const doubt = this.#translation.doubts.get(number);
		if (doubt === "always" || doubt === "when-unset" && this.#found[capture] === void 0) throw unsupported(`Group ${label()} of the pattern, which a repeat or look-around may skip or leave empty,`);
		return capture;
	}
};
// src/python/regex/parse-characters.ts
function characterSet(members, flags, isNegated = false) {
	return {
		kind: "set",
		isNegated,
		ranges: members.filter((member) => typeof member !== "string").map((member) => typeof member === "number" ? [member, member] : member),
		categories: members.filter((member) => typeof member === "string"),
		ignoresCase: flags.includes("i"),
		isAscii: flags.includes("a")
	};
}
function parseClass(scanner, flags) {
	const isNegated = scanner.eat("^");
	const members = [];
	while (members.length === 0 || !scanner.eat("]")) {
		const first = parseMember(scanner);
		members.push(!scanner.sees("-]") && scanner.eat("-") ? parseRange(scanner, first) : first);
	}
	return characterSet(members, flags, isNegated);
}
function parseEscape$1(scanner) {
	const category = scanner.read(/[dDsSwW]/y)?.[0];
	if (category) return category;
	if (scanner.sees("N{")) throw unsupported("A character named with \\N{...}");
	const hex = scanner.read(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y)?.[0];
	if (hex) return Number.parseInt(hex.slice(1), 16);
	return codeOf(scanner.characterEscape(/[0-7]{1,3}/y) ?? scanner.plainEscape());
}
function codeOf(character) {
	return character.codePointAt(0) ?? 0;
}
function parseMember(scanner) {
	return scanner.eat("\\") ? parseEscape$1(scanner) : codeOf(scanner.next("] is missing"));
}
function parseRange(scanner, first) {
	const last = parseMember(scanner);
	return typeof first === "number" && typeof last === "number" && first <= last ? [first, last] : scanner.fail("a character range is bad");
}
// src/python/syntax/strings.ts
const SIMPLE_ESCAPES = {
	"\n": "",
	"\\": "\\",
	"'": "'",
	"\"": "\"",
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
};
const ESCAPE = /\\([0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gs;
function decodeEscapes(content, prefix) {
	if (prefix.includes("r")) return content;
	let isValid = true;
	const decoded = content.replace(ESCAPE, (written, code) => {
		if (prefix.includes("b") && /^[uUN]/.test(code)) return written;
		const point = /^[0-7]/.test(code) ? Number.parseInt(code, 8) : Number.parseInt(code.slice(1), 16);
		if (point <= 1114111) return String.fromCodePoint(point);
		isValid &&= !/^[xuUN]/.test(code);
		return SIMPLE_ESCAPES[code] ?? written;
	});
	return isValid ? decoded : void 0;
}
// src/python/regex/scanner.ts
var Scanner = class {
	#text;
	#role;
	#position = 0;
	constructor(text, role) {
		this.#text = text;
		this.#role = role;
	}
	get isAtEnd() {
		return this.#position >= this.#text.length;
	}
	sees(text) {
		return this.#text.startsWith(text, this.#position);
	}
	eat(text) {
		if (!this.sees(text)) return false;
		this.#position += text.length;
		return true;
	}
	read(expected) {
		expected.lastIndex = this.#position;
		const match = expected.exec(this.#text) ?? void 0;
		this.#position += match?.[0].length ?? 0;
		return match;
	}
	next(problem) {
		return this.read(/./suy)?.[0] ?? this.fail(problem);
	}
	until(terminator) {
		let text = "";
		while (!this.eat(terminator)) text += this.next(`${terminator} is missing`);
		return text;
	}
	characterEscape(octal) {
		const code = (this.read(octal) ?? this.read(/[abfnrtv\\]/y))?.[0];
		if (code === void 0) return void 0;
		return Number(code) > 377 ? this.fail(`\\${code} is above \\377`) : decodeEscapes(`\\${code}`, "");
	}
	plainEscape() {
		const character = this.next("it ends with a backslash");
		return /[a-z\d]/i.test(character) ? this.fail(`\\${character} is a bad escape`) : character;
	}
	fail(problem) {
		throw new PythonError("re.error", `${quote(this.#text)} is not a valid ${this.#role}: ${problem} (near character ${this.#position}).`, "Write it in the syntax of Python's re module.");
	}
};
// src/python/regex/tree.ts
function childrenOf(node) {
	if ("items" in node) return node.items;
	return "body" in node ? [node.body] : [];
}
function widthOf(node) {
	switch (node.kind) {
		case "set": return [1, 1];
		case "reference": return node.width;
		case "group":
		case "atomic": return widthOf(node.body);
		case "sequence": return node.items.map(widthOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
		case "choice":
		case "conditional": return node.items.map(widthOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
		case "repeat": {
			const [min, max] = widthOf(node.body);
			return [min * node.min || 0, max * node.max || 0];
		}
		default: return [0, 0];
	}
}
function canBeEmpty(node) {
	return widthOf(node)[0] === 0;
}
function triesEmptyLast(node) {
	if (!canBeEmpty(node) || node.kind === "atomic" || node.kind === "look") return true;
	if (node.kind === "repeat" && node.isLazy) return false;
	if (node.kind === "choice" && node.items.slice(0, -1).some(canBeEmpty)) return false;
	return childrenOf(node).every(triesEmptyLast);
}
// src/python/regex/parse.ts
const MAX_LENGTH = 2e4;
const MAX_COUNT = 2 ** 32 - 2;
const NEWLINE = 10;
const SHORT_QUANTIFIERS = {
	"*": [0, 1e400],
	"+": [1, 1e400],
	"?": [0, 1]
};
function parsePattern(pattern, flags) {
	if (pattern.length > MAX_LENGTH) throw new LimitError(`The pattern is longer than ${MAX_LENGTH} characters.`, "Shorten it.");
	return new Parser(pattern).parse(flags);
}
var Parser = class {
	#scanner;
	#groups = new Map();
	#groupNames = new Map();
	#groupCount = 0;
	#highestCondition = 0;
	#groupsBeforeLookbehind = 1e400;
	#depth = 0;
	constructor(pattern) {
		this.#scanner = new Scanner(pattern, "regular expression");
	}
	parse(givenFlags) {
		const root = this.#choice(this.#globalFlags(givenFlags));
		if (!this.#scanner.isAtEnd) this.#scanner.fail("a ) closes nothing");
		if (this.#highestCondition > this.#groupCount) this.#scanner.fail(`there is no group ${this.#highestCondition}`);
		return {
			root,
			groups: this.#groups,
			groupNames: this.#groupNames
		};
	}
	#globalFlags(given) {
		let flags = given;
		for (;;) {
			this.#skipComments(flags);
			const more = this.#scanner.read(/\(\?([aimsux]+)\)/y)?.[1];
			if (more === void 0) return this.#checkFlags(flags);
			flags += more;
		}
	}
	#checkFlags(flags) {
		return flags.includes("a") && flags.includes("u") ? this.#scanner.fail("the flags a and u conflict") : flags;
	}
	#skipComments(flags) {
		const comment = /\(\?#(?:[^\\)]|\\.)*\)/sy;
		const filler = /[ \t\n\r\v\f]+|#(?:[^\\\n]|\\.)*/sy;
		while (this.#scanner.read(comment) || flags.includes("x") && this.#scanner.read(filler));
	}
	#choice(flags) {
		const first = this.#sequence(flags);
		const items = [first];
		while (this.#scanner.eat("|")) items.push(this.#sequence(flags));
		return items.length === 1 ? first : {
			kind: "choice",
			items
		};
	}
	#sequence(flags) {
		checkDepth(++this.#depth);
		const items = [];
		this.#skipComments(flags);
		while (!this.#scanner.isAtEnd && !this.#scanner.sees("|") && !this.#scanner.sees(")")) {
			if (this.#counts()) this.#scanner.fail("there is nothing to repeat");
			const atom = this.#atom(flags);
			this.#skipComments(flags);
			items.push(atom.kind === "anchor" || atom.kind === "boundary" ? atom : this.#repeated(atom));
			this.#skipComments(flags);
		}
		this.#depth--;
		return {
			kind: "sequence",
			items
		};
	}
	#counts() {
		const found = this.#scanner.read(/[*+?]|\{(?:(\d+)|(\d*),(\d*))\}/y);
		if (!found) return void 0;
		const [text, exact, min = exact, max = exact] = found;
		if (Number(min) > MAX_COUNT || Number(max) > MAX_COUNT) this.#scanner.fail(`${text} is too many repeats`);
		if (max && Number(min) > Number(max)) this.#scanner.fail(`the counts in ${text} are in the wrong order`);
		return SHORT_QUANTIFIERS[text] ?? [Number(min), max ? Number(max) : 1e400];
	}
	#repeated(body) {
		const counts = this.#counts();
		if (!counts) return body;
		const [min, max] = counts;
		if (!this.#scanner.eat("+")) return {
			kind: "repeat",
			body,
			min,
			max,
			isLazy: this.#scanner.eat("?")
		};
		return {
			kind: "atomic",
			body: {
				kind: "repeat",
				body: body.kind === "set" ? body : {
					kind: "atomic",
					body
				},
				min,
				max,
				isLazy: false
			}
		};
	}
	#atom(flags) {
		const character = this.#scanner.next("it ends early");
		switch (character) {
			case "(": return this.#parenthesised(flags);
			case "[": return parseClass(this.#scanner, flags);
			case "\\": return this.#escape(flags);
			case ".": return characterSet(flags.includes("s") ? [] : [NEWLINE], "", true);
			case "^": return {
				kind: "anchor",
				at: flags.includes("m") ? "line-start" : "start"
			};
			case "$": return {
				kind: "anchor",
				at: flags.includes("m") ? "line-end" : "last-line-end"
			};
			default: return characterSet([codeOf(character)], flags);
		}
	}
	#escape(flags) {
		const scanner = this.#scanner;
		if (scanner.eat("A")) return {
			kind: "anchor",
			at: "start"
		};
		if (scanner.eat("Z") || scanner.eat("z")) return {
			kind: "anchor",
			at: "end"
		};
		const boundary = scanner.read(/[bB]/y)?.[0];
		if (boundary) return {
			kind: "boundary",
			isNegated: boundary === "B",
			isAscii: flags.includes("a")
		};
		const number = scanner.read(/(?![0-7]{3})[1-9]\d?/y)?.[0];
		return number ? this.#reference(Number(number), flags) : characterSet([parseEscape$1(scanner)], flags);
	}
	#reference(number, flags) {
		const body = number <= this.#groupsBeforeLookbehind ? this.#groups.get(number) : void 0;
		if (!body) return this.#scanner.fail(`group ${number} cannot be referred to here`);
		return {
			kind: "reference",
			number,
			width: widthOf(body),
			ignoresCase: flags.includes("i")
		};
	}
	#numberOf(name) {
		return this.#groupNames.get(name) ?? this.#scanner.fail(`no group is named ${quote(name)}`);
	}
	#parenthesised(flags) {
		const scanner = this.#scanner;
		if (!scanner.eat("?")) return this.#group(flags);
		if (scanner.eat("P<")) return this.#group(flags, scanner.until(">"));
		if (scanner.eat("P=")) return this.#reference(this.#numberOf(scanner.until(")")), flags);
		if (scanner.eat(">")) return {
			kind: "atomic",
			body: this.#body(flags)
		};
		if (scanner.eat("(")) return this.#conditional(scanner.until(")"), flags);
		const look = scanner.read(/<?[=!]/y)?.[0];
		if (!look) return this.#body(this.#scopedFlags(flags));
		const isBehind = look.startsWith("<");
		const body = isBehind ? this.#lookbehindBody(flags) : this.#body(flags);
		return {
			kind: "look",
			isBehind,
			isNegated: look.endsWith("!"),
			body
		};
	}
	#scopedFlags(outer) {
		const scanner = this.#scanner;
		if (scanner.read(/[aimsux]+\)/y)) scanner.fail("global flags must come first");
		if (scanner.sees("<")) scanner.fail("a named group is written (?P<name>...)");
		const [, on = "", off = ""] = scanner.read(/([aimsux]*)(?:-([imsx]+))?:/y) ?? scanner.fail("(? starts nothing known");
		if ([...off].some((flag) => on.includes(flag))) scanner.fail("a flag is turned on and off");
		const dropped = on.includes("u") ? `${off}a` : off;
		return [...new Set(outer + this.#checkFlags(on))].filter((flag) => !dropped.includes(flag)).join("");
	}
	#body(flags) {
		const body = this.#choice(flags);
		return this.#scanner.eat(")") ? body : this.#scanner.fail(") is missing");
	}
	#group(flags, name) {
		const number = ++this.#groupCount;
		if (name !== void 0) {
			if (!(/^[a-z_]\w*$/i.test(name) || /^[\p{XIDS}_]\p{XIDC}*$/u.test(name))) this.#scanner.fail(`${quote(name)} cannot name a group`);
			if (this.#groupNames.has(name)) this.#scanner.fail(`two groups are named ${quote(name)}`);
			this.#groupNames.set(name, number);
		}
		const body = this.#body(flags);
		this.#groups.set(number, body);
		return {
			kind: "group",
			number,
			body
		};
	}
	#lookbehindBody(flags) {
		const outer = this.#groupsBeforeLookbehind;
		this.#groupsBeforeLookbehind = Math.min(outer, this.#groupCount);
		const body = this.#body(flags);
		this.#groupsBeforeLookbehind = outer;
		const [min, max] = widthOf(body);
		return min === max && max <= MAX_COUNT ? body : this.#scanner.fail("a look-behind must have a fixed width");
	}
	#conditional(name, flags) {
		const number = /^0*[1-9]\d*$/.test(name) ? Number(name) : this.#numberOf(name);
		if (this.#groupsBeforeLookbehind !== 1e400) this.#reference(number, flags);
		this.#highestCondition = Math.max(this.#highestCondition, number);
		const yes = this.#sequence(flags);
		const no = this.#scanner.eat("|") ? this.#sequence(flags) : {
			kind: "sequence",
			items: []
		};
		if (!this.#scanner.eat(")")) this.#scanner.fail("a conditional must end after two branches");
		return {
			kind: "conditional",
			number,
			items: [yes, no]
		};
	}
};
// src/python/regex/replacement.ts
function parseReplacement(template, tree) {
	const scanner = new Scanner(template, "replacement");
	const parts = [];
	while (!scanner.isAtEnd) parts.push(scanner.read(/[^\\]+/y)?.[0] ?? parseEscape(scanner, tree));
	return (match) => {
		const texts = parts.map((part) => typeof part === "string" ? part : match.group(part) ?? "");
		checkSize(texts.reduce((size, text) => size + text.length, 0));
		return texts.join("");
	};
}
function parseEscape(scanner, { groups, groupNames }) {
	scanner.eat("\\");
	const character = scanner.characterEscape(/0[0-7]{0,2}|[0-7]{3}/y);
	if (character !== void 0) return character;
	const name = scanner.eat("g<") ? scanner.until(">") : scanner.read(/\d\d?/y)?.[0];
	if (name === void 0) return `\\${scanner.plainEscape()}`;
	const number = /^\d+$/.test(name) ? Number(name) : groupNames.get(name);
	return number !== void 0 && number <= groups.size ? number : scanner.fail(`there is no group ${quote(name)}`);
}
// src/python/regex/captures.ts
function doubtfulGroups(node, doubts = new Map()) {
	if (node.kind === "repeat" && node.max > 1) {
		const certain = certainGroups(node.body);
		for (const number of groupsIn(node.body)) if (node.min < node.max && canBeEmpty(node.body)) doubts.set(number, "always");
		else if (!certain.includes(number) && !doubts.has(number)) doubts.set(number, "when-unset");
	}
	if (node.kind === "look" && node.isNegated) for (const number of groupsIn(node)) doubts.set(number, "always");
	for (const child of childrenOf(node)) doubtfulGroups(child, doubts);
	return doubts;
}
function certainGroups(node) {
	return node.kind === "choice" || node.kind === "conditional" || node.kind === "repeat" && node.min === 0 || node.kind === "look" && node.isNegated ? [] : [...ownGroup(node), ...childrenOf(node).flatMap(certainGroups)];
}
function groupsIn(node) {
	return [...ownGroup(node), ...childrenOf(node).flatMap(groupsIn)];
}
function ownGroup(node) {
	return node.kind === "group" ? [node.number] : [];
}
// src/python/regex/translate-set.ts
const ASCII_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const ASCII_LOOKALIKES = "İıſK";
function translateSet(set, alphabet) {
	const listed = [...set.ranges, ...otherCases(set, alphabet)].map(rangeSource).join("");
	const categories = set.categories.map((category) => categorySource(category, set.isAscii, alphabet));
	const included = listed + categories.flatMap(({ source, isNegated }) => isNegated ? [] : source).join("");
	const excluded = categories.flatMap(({ source, isNegated }) => isNegated ? `[^${source}]` : []);
	if (excluded.length === 0) return `[${set.isNegated ? "^" : ""}${included}]`;
	return `(?:(?${set.isNegated ? "!" : "="}[${included}]|${excluded.join("|")})[^])`;
}
function translateBoundary(isNegated, isAscii, alphabet) {
	const word = `[${categorySource("w", isAscii, alphabet).source}]`;
	const boundary = isAscii || alphabet === "ascii" ? "\\b" : `(?:(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
	return isNegated ? `(?!${boundary}|^$)` : boundary;
}
function categorySource(category, isAscii, alphabet) {
	const isNarrow = isAscii || alphabet === "ascii";
	switch (category) {
		case "d": return {
			source: isNarrow ? "\\d" : "\\p{Nd}",
			isNegated: false
		};
		case "D": return {
			source: isNarrow ? "\\D" : "\\P{Nd}",
			isNegated: false
		};
		case "w":
		case "W": return {
			source: isNarrow ? "\\w" : "\\p{L}\\p{N}_",
			isNegated: category === "W"
		};
		default: return {
			source: isAscii ? "\\t-\\r " : WHITESPACE,
			isNegated: category === "S"
		};
	}
}
function rangeSource([first, last]) {
	const escaped = (code) => `\\u{${code.toString(16)}}`;
	return first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
}
function otherCases({ ranges, ignoresCase, isAscii }, alphabet) {
	if (!ignoresCase) return [];
	const isMember = (letter) => ranges.some(([first, last]) => first <= codeOf(letter) && codeOf(letter) <= last);
	const letters = !isAscii && alphabet === "unicode" && ranges.some(([, last]) => last > 127) ? casedLetters() : [...ASCII_LETTERS, ...isAscii ? "" : ASCII_LOOKALIKES];
	const folded = new Set(letters.filter(isMember).map(fold));
	if (folded.size === 0) return [];
	return letters.filter((letter) => folded.has(fold(letter))).map((letter) => [codeOf(letter), codeOf(letter)]);
}
function fold(letter) {
	return String.fromCodePoint(codeOf(letter.toLowerCase())).toUpperCase();
}
let allCasedLetters;
function casedLetters() {
	allCasedLetters ??= Array.from({ length: 125252 }, (_, code) => String.fromCodePoint(code)).filter((character) => /\p{Changes_When_Casemapped}/u.test(character));
	return allCasedLetters;
}
// src/python/regex/translate.ts
const MAX_UNICODE_CLASSES = 500;
const ANCHORS = {
	start: "^",
	end: "$",
	"line-start": "(?:^|(?<=\\n))",
	"line-end": "(?=\\n|$)",
	"last-line-end": "(?=\\n?$)"
};
var Translation = class {
	source;
	captures = new Map([[0, 0]]);
	doubts;
	#tree;
	#alphabet;
	#closed = new Set();
	#certain = [];
	#captureCount = 1;
	constructor(tree, alphabet) {
		this.#tree = tree;
		this.#alphabet = alphabet;
		this.doubts = doubtfulGroups(tree.root);
		this.source = this.#node(tree.root);
		if (this.source.split(/\\p\{/i).length > MAX_UNICODE_CLASSES) throw new LimitError("The pattern uses \\w, \\d or \\b too often for text that is not ASCII.", "Start it with (?a).");
	}
	#node(node) {
		switch (node.kind) {
			case "set": return translateSet(node, this.#alphabet);
			case "anchor": return ANCHORS[node.at];
			case "boundary": return translateBoundary(node.isNegated, node.isAscii, this.#alphabet);
			case "sequence": return this.#sequence(node.items);
			case "choice": return `(?:${node.items.map((item) => this.#node(item)).join("|")})`;
			case "group": return this.#group(node.number, node.body);
			case "repeat": return this.#repeat(node);
			case "atomic": {
				const capture = ++this.#captureCount;
				return `(?=(${this.#node(node.body)}))(?:\\${capture})`;
			}
			case "look": {
				const [sign, body] = [node.isNegated ? "!" : "=", this.#node(node.body)];
				return node.isBehind ? `(?<${sign}(?=${body})[^]{${widthOf(node.body)[0]}})` : `(?${sign}${body})`;
			}
			case "reference": return this.#reference(node.number, node.ignoresCase);
			case "conditional": {
				const isSet = this.#isSet(node.number);
				return `(?:(?=${isSet})${this.#node(node.items[0])}|(?!${isSet})${this.#node(node.items[1])})`;
			}
		}
	}
	#sequence(items) {
		const before = this.#certain.length;
		let source = "";
		for (const item of items) {
			source += this.#node(item);
			this.#certain.push(...certainGroups(item));
		}
		this.#certain.length = before;
		return source;
	}
	#group(number, body) {
		this.captures.set(number, ++this.#captureCount);
		const source = `(${this.#node(body)})`;
		this.#closed.add(number);
		return source;
	}
	#repeat({ body, min, max, isLazy }) {
		const source = this.#node(body);
		if (min < max && canBeEmpty(body)) {
			if (max === 1) return isLazy ? `(?:|${source})` : `(?:${source}|)`;
			if (!isLazy && !triesEmptyLast(body)) throw unsupported("A repeat of something that prefers to match nothing");
		}
		return `(?:${source}){${min},${max === 1e400 ? "" : max}}${isLazy ? "?" : ""}`;
	}
	#reference(number, ignoresCase) {
		const body = this.#tree.groups.get(number);
		if (ignoresCase && body && !isCaseless(body)) throw unsupported("A back-reference to letters that ignores case");
		return `${this.#isSet(number)}(?:\\${this.captures.get(number)})`;
	}
	#isSet(number) {
		const doubt = this.doubts.get(number);
		if (doubt !== "always" && this.#certain.includes(number)) return "";
		const body = this.#closed.has(number) ? this.#tree.groups.get(number) : void 0;
		if (doubt || !body || canBeEmpty(body)) throw unsupported(`A reference to group ${number}, which may not have matched,`);
		return `(?![^]*$\\${this.captures.get(number)})`;
	}
};
function isCaseless(node) {
	if (node.kind !== "set") return node.kind !== "reference" && childrenOf(node).every(isCaseless);
	return !node.isNegated && node.categories.every((category) => category === "d" || category === "s") && node.ranges.every(([first, last]) => last < 65 || first > 90 && last < 97 || first > 122 && last < 128);
}
// src/python/regex/index.ts
function compileRegex(pattern, flags = "") {
	return withTimeLimit(() => new Regex(pattern, flags, withTimeLimit));
}
function builtInRegex(pattern, flags = "") {
	return new Regex(pattern, flags, (work) => work());
}
function escapeRegex(text) {
	return text.replace(/[()[\]{}?*+\-|^$\\.&~# \t\n\r\v\f]/g, "\\$&");
}
const MODES = {
	search: (source) => new RegExp(`()${source}`, "dgu"),
	match: (source) => new RegExp(`()${source}`, "duy"),
	fullmatch: (source) => new RegExp(`()${source}$`, "duy"),
	nonEmpty: (source) => new RegExp(`(?=([^]*))${source}(?!\\1)`, "duy")
};
var Regex = class {
	pattern;
	groupCount;
	groupNames;
	#tree;
	#guard;
	#translations;
	#compiled = {
		ascii: {},
		unicode: {}
	};
	constructor(pattern, flags, guard) {
		this.pattern = pattern;
		this.#tree = parsePattern(pattern, flags);
		this.groupCount = this.#tree.groups.size;
		this.groupNames = this.#tree.groupNames;
		this.#guard = guard;
		this.#translations = { ascii: new Translation(this.#tree, "ascii") };
	}
	search(text) {
		return this.#guard(() => this.#run("search", text, alphabetOf(text), 0));
	}
	match(text) {
		return this.#guard(() => this.#run("match", text, alphabetOf(text), 0));
	}
	fullmatch(text) {
		return this.#guard(() => this.#run("fullmatch", text, alphabetOf(text), 0));
	}
	finditer(text, count = 0) {
		return this.#guard(() => {
			const alphabet = alphabetOf(text);
			const matches = [];
			while (count === 0 || matches.length < count) {
				const match = this.#next(text, alphabet, matches.at(-1));
				if (!match) break;
				matches.push(match);
				checkSize(matches.length * (1 + this.groupCount) * 64);
			}
			return matches;
		});
	}
	findall(text) {
		return this.finditer(text).map((match) => this.groupCount > 1 ? match.groups().map((group) => group ?? "") : match.group(this.groupCount) ?? "");
	}
	sub(replacement, text, count = 0) {
		const replace = typeof replacement === "string" ? parseReplacement(replacement, this.#tree) : replacement;
		return this.#guard(() => {
			let result = "";
			let position = 0;
			for (const match of this.finditer(text, count)) {
				result += text.slice(position, match.span()[0]) + replace(match);
				checkSize(result.length);
				position = match.span()[1];
			}
			return result + text.slice(position);
		});
	}
	expand(template, match) {
		return parseReplacement(template, this.#tree)(match);
	}
	split(text, maxsplit = 0) {
		const pieces = [];
		let position = 0;
		for (const match of this.finditer(text, maxsplit)) {
			pieces.push(text.slice(position, match.span()[0]), ...match.groups());
			position = match.span()[1];
		}
		return [...pieces, text.slice(position)];
	}
	#next(text, alphabet, previous) {
		const position = previous?.span()[1] ?? 0;
		if (previous?.group() !== "") return this.#run("search", text, alphabet, position);
		return (triesEmptyLast(this.#tree.root) ? void 0 : this.#run("nonEmpty", text, alphabet, position)) ?? this.#run("search", text, alphabet, position + (startsPair(text, position) ? 2 : 1));
	}
	#run(mode, text, alphabet, position) {
		this.#translations[alphabet] ??= new Translation(this.#tree, alphabet);
		const translation = this.#translations[alphabet];
		try {
			this.#compiled[alphabet][mode] ??= MODES[mode](translation.source);
			const compiled = this.#compiled[alphabet][mode];
			compiled.lastIndex = position;
			let found = compiled.exec(text);
			while (found && startsPair(text, found.index - 1)) {
				compiled.lastIndex = found.index + 1;
				found = compiled.exec(text);
			}
			return found ? new Match(found, translation, this.groupNames) : void 0;
		} catch (error) {
			if (!/stack|too (large|big)/i.test(String(error).slice(-50))) throw error;
			throw new LimitError("The pattern needs too much memory for this text.", "Simplify the pattern.");
		}
	}
};
function alphabetOf(text) {
	return isAscii(text) ? "ascii" : "unicode";
}
export { PythonError, builtInRegex, checkDepth, checkSize, compileRegex, decodeEscapes, escapeRegex, unsupported, withTimeLimit };
