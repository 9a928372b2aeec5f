import { ConfigurationError, LimitError } from "./core.js";
// src/python/syntax/split.ts
const MAX_NESTING = 200;
const CLAUSE = /(?:else|elif|except|finally)(?![\p{ID_Continue}])/uy;
const TEMPLATE_PREFIX = /(?<!\w)(?:r?[ft]|[ft]r)$/i;
const CLOSING = {
	"(": ")",
	"[": "]",
	"{": "}"
};
function splitStatements(source, origin) {
	return new Splitter(source.replace(/\r\n?/g, "\n"), origin).chunks();
}
var Splitter = class {
	#text;
	#origin;
	#at = 0;
	#line = 1;
	constructor(text, origin) {
		this.#text = text;
		this.#origin = origin;
	}
	chunks() {
		const found = [];
		let isDecorated = false;
		while (this.#at < this.#text.length) {
			const isIndented = this.#skipIndent();
			const [start, line, first = "\n"] = [
				this.#at,
				this.#line,
				this.#text[this.#at]
			];
			this.#code("\n", 0);
			if (first === "#" || first === "\n") continue;
			CLAUSE.lastIndex = start;
			const last = found.at(-1);
			if (!isIndented && !isDecorated && !CLAUSE.test(this.#text)) found.push({
				start,
				end: this.#at,
				line
			});
			else if (last) last.end = this.#at;
			else throw this.#invalid("the first statement is indented, or continues nothing", line);
			isDecorated = !isIndented && first === "@";
		}
		return found.map(({ start, end, line }) => ({
			code: this.#text.slice(start, end),
			line
		}));
	}
	#skipIndent() {
		for (; this.#text.startsWith("\\\n", this.#at); this.#line++) this.#at += 2;
		const start = this.#at;
		while (/[ \t\f]/.test(this.#text.charAt(this.#at))) this.#at++;
		return this.#at > start && this.#text[this.#at - 1] !== "\f";
	}
	#code(until, depth) {
		const line = this.#line;
		for (let next = this.#next(depth); next !== void 0; next = this.#next(depth)) {
			if (until.includes(next)) return next;
			const closing = CLOSING[next];
			if (closing) this.#code(closing, depth + 1);
			else if (next === "\"" || next === "'") this.#string(next, depth);
			else if (next === "\\") this.#next(depth);
			else if (next === "#") this.#skipComment();
			else if (")]}".includes(next)) throw this.#invalid(`\`${next}\` closes nothing`, this.#line);
		}
		if (depth > 0) throw this.#invalid("a bracket is never closed", line);
		return "\n";
	}
	#skipComment() {
		const end = this.#text.indexOf("\n", this.#at);
		this.#at = end < 0 ? this.#text.length : end;
	}
	#string(mark, depth) {
		const line = this.#line;
		const start = this.#at - 1;
		const isTemplate = TEMPLATE_PREFIX.test(this.#text.slice(Math.max(0, start - 3), start));
		const fence = this.#text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
		this.#at = start + fence.length;
		while (!this.#text.startsWith(fence, this.#at)) {
			const next = this.#next(depth);
			if (next === void 0 || next === "\n" && fence === mark) throw this.#invalid("a string is never closed", line);
			const opensField = this.#text[this.#at] === "{";
			if (next === "\\" && !(isTemplate && opensField)) this.#next(depth);
			else if (next === "{" && isTemplate && opensField) this.#at++;
			else if (next === "{" && isTemplate) this.#field(depth + 1);
		}
		this.#at += fence.length;
	}
	#field(depth) {
		if (this.#code(":}", depth) === "}") return;
		for (let next = this.#next(depth); next !== void 0 && next !== "}"; next = this.#next(depth)) if (next === "{") this.#field(depth + 1);
	}
	#next(depth) {
		if (depth > MAX_NESTING) throw new LimitError(`Brackets are nested more than ${MAX_NESTING} deep.`, "Simplify the code.", {
			line: this.#line,
			...this.#origin
		});
		const next = this.#text[this.#at++];
		if (next === "\n") this.#line++;
		return next;
	}
	#invalid(cause, line) {
		return new ConfigurationError(`Not valid Python: ${cause}.`, "Correct the syntax there.", {
			line,
			...this.#origin
		});
	}
};
// src/sources/python/value.ts
const MAX_OCCURRENCES = 50;
function occurrences(file, text) {
	const spans = [];
	let start = text === "" ? -1 : file.text.indexOf(text);
	for (; start >= 0 && spans.length < MAX_OCCURRENCES; start = file.text.indexOf(text, start + 1)) spans.push({
		start,
		end: start + text.length
	});
	return spans;
}
export { occurrences, splitStatements };
