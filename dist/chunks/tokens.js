// src/python/syntax/nodes.ts
const MAX_HEIGHT = 300;
var Node = class Node {
	type;
	fields;
	code;
	line;
	height;
	literal;
	constructor(type, fields, code, line) {
		this.type = type;
		this.fields = fields;
		this.code = code;
		this.line = line;
		this.height = 1 + this.children.reduce((highest, child) => Math.max(highest, child.height), 0);
		if (this.height > MAX_HEIGHT) throw new UnreadableSyntax();
	}
	get children() {
		const found = [];
		for (const part of Object.values(this.fields)) for (const each of Array.isArray(part) ? part : [part]) if (each instanceof Node) found.push(each);
		return found;
	}
	optional(field) {
		const part = this.fields[field];
		return part instanceof Node ? part : void 0;
	}
	one(field) {
		return required(this.optional(field));
	}
	sparse(field) {
		return [this.fields[field] ?? []].flat().map((part) => part instanceof Node ? part : void 0);
	}
	all(field) {
		return this.sparse(field).filter((node) => node !== void 0);
	}
	word(field) {
		const part = this.fields[field];
		return typeof part === "string" ? part : void 0;
	}
};
const UNREAD = "unread";
var UnreadableSyntax = class extends Error {};
function required(value) {
	if (value === void 0) throw new UnreadableSyntax();
	return value;
}
// src/python/syntax/parser/tokens.ts
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const NUMBER = /0[box][\da-f_]+|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?j?/iy;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%&|^@<>=!:])=?|[~.,;()[\]{}]/y;
const OPENING_QUOTE = /(u|r?[bft]?|[bft]r)("""|'''|"|')/iy;
const BLANK = /[ \t\f]+|\\\n|#[^\n]*/y;
const INDENT = /[ \t\f]*/y;
const MAX_NESTING = 100;
function tokenize(code, firstLine) {
	return new Tokenizer(code, firstLine).statements();
}
var Tokenizer = class {
	#code;
	#at = 0;
	#line;
	#nextBreak;
	#nesting = 0;
	constructor(code, firstLine) {
		this.#code = code;
		this.#line = firstLine;
		this.#nextBreak = code.indexOf("\n");
	}
	statements() {
		const tokens = [];
		const indents = [0];
		const indentTo = (width) => {
			if (width > required(indents.at(-1))) {
				indents.push(width);
				tokens.push(this.#token("indent", this.#at));
			}
			for (; width < required(indents.at(-1)); indents.pop()) tokens.push(this.#token("dedent", this.#at));
			if (width !== indents.at(-1)) throw new UnreadableSyntax();
		};
		while (this.#at < this.#code.length) {
			const width = this.#indent();
			const line = this.#until((next) => next === "\n");
			if (line.length > 0) {
				indentTo(width);
				for (const token of line) tokens.push(token);
				tokens.push(this.#token("newline", this.#at));
			}
			this.#at++;
		}
		indentTo(0);
		return [...tokens, this.#token("end", this.#at)];
	}
	#indent() {
		while (this.#code.startsWith("\\\n", this.#at)) this.#at += 2;
		let width = 0;
		for (const blank of this.#match(INDENT)?.[0] ?? "") if (blank === "\f") width = 0;
		else width += blank === "	" ? 8 - width % 8 : 1;
		return width;
	}
	#until(ends) {
		const tokens = [];
		let depth = 0;
		for (let next = this.#code[this.#at]; next !== void 0; next = this.#code[this.#at]) {
			if (depth === 0 && ends(next)) break;
			if (next === "\n") this.#at++;
			else if (!this.#match(BLANK)) {
				tokens.push(this.#next());
				depth += Number("([{".includes(next)) - Number(")]}".includes(next));
			}
		}
		return tokens;
	}
	#next() {
		const from = this.#at;
		const [, written, fence] = this.#match(OPENING_QUOTE) ?? [];
		if (written !== void 0 && fence) {
			const { line } = this.#token("string", from);
			const prefix = written.toLowerCase();
			const pieces = this.#pieces(prefix, fence, fence);
			this.#at += fence.length;
			return {
				...this.#token("string", from),
				line,
				prefix,
				pieces
			};
		}
		if (this.#match(NAME)) return this.#token("name", from);
		if (this.#match(NUMBER)) return this.#token("number", from);
		required(this.#match(OPERATOR));
		return this.#token("operator", from);
	}
	#pieces(prefix, fence, end) {
		const code = this.#code;
		const hasFields = /[ft]/.test(prefix);
		const pieces = [];
		let text = "";
		while (!code.startsWith(end, this.#at)) {
			const next = required(code[this.#at++]);
			if (next === "\n" && fence.length === 1) throw new UnreadableSyntax();
			if (next === "\\") text += next + this.#escaped(prefix, hasFields);
			else if (!hasFields || next !== "{" && next !== "}") text += next;
			else if (end === fence && code[this.#at] === next) text += code[this.#at++];
			else if (next === "}") throw new UnreadableSyntax();
			else {
				pieces.push(text, this.#field(prefix, fence));
				text = "";
			}
		}
		return [...pieces, text];
	}
	#escaped(prefix, hasFields) {
		if (hasFields && /[{}]/.test(this.#code.charAt(this.#at))) return "";
		return (hasFields && !prefix.includes("r") ? this.#match(/N\{[\w -]{1,100}\}/y)?.[0] : void 0) ?? required(this.#code[this.#at++]);
	}
	#field(prefix, fence) {
		if (++this.#nesting > MAX_NESTING) throw new UnreadableSyntax();
		const from = this.#at;
		const tokens = this.#until((next) => ":}".includes(next) || "=!".includes(next) && this.#code[this.#at + 1] !== "=");
		tokens.push(this.#token("end", this.#at));
		const label = this.#match(/=\s*/y) && this.#code.slice(from, this.#at);
		const conversion = this.#match(/!([rsa])\s*/y)?.[1];
		const spec = this.#match(/:/y) && this.#pieces(prefix, fence, "}");
		required(this.#match(/\}/y));
		this.#nesting--;
		return {
			tokens,
			label,
			conversion,
			spec
		};
	}
	#match(pattern) {
		pattern.lastIndex = this.#at;
		const found = pattern.exec(this.#code) ?? void 0;
		if (found) this.#at = pattern.lastIndex;
		return found;
	}
	#token(kind, from) {
		for (; this.#nextBreak >= 0 && this.#nextBreak < from; this.#line++) this.#nextBreak = this.#code.indexOf("\n", this.#nextBreak + 1);
		return {
			kind,
			text: this.#code.slice(from, this.#at),
			from,
			line: this.#line
		};
	}
};
export { Node, UNREAD, UnreadableSyntax, required, tokenize };
