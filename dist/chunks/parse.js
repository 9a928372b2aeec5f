import { Node, UNREAD, UnreadableSyntax, required, tokenize } from "./release.js";
import { decodeEscapes } from "./patterns.js";
// src/python/syntax/literal-eval.ts
function isLiteral(node) {
	switch (node.kind) {
		case "constant":
		case "bytes": return true;
		case "unmodelled":
		case "opaque": return;
		case "template": return node.parts.some((part) => part.kind === "unmodelled") && void 0;
		case "tuple":
		case "list":
		case "set": return allLiteral(node.items);
		case "dict": return node.entries.every(({ key }) => key) && allLiteral(node.entries.flatMap(({ key, value }) => [key ?? value, value]));
		case "unary": return "+-".includes(node.operator) && node.operand.kind === "constant" && ["bigint", "number"].includes(typeof node.operand.value);
		default: return false;
	}
}
function allLiteral(nodes) {
	const verdicts = nodes.map(isLiteral);
	return verdicts.includes(false) ? false : verdicts.every(Boolean) || void 0;
}
// src/python/syntax/parser/cursor.ts
const MAX_DEPTH = 150;
const KEYWORDS = new Set(`False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/));
var Cursor = class {
	code;
	#tokens;
	#index = 0;
	#end = 0;
	#depth;
	constructor(code, tokens, outer) {
		this.code = code;
		this.#tokens = tokens;
		this.#depth = outer ? outer.#depth : 0;
	}
	peek(ahead = 0) {
		return this.#tokens[Math.min(this.#index + ahead, this.#tokens.length - 1)];
	}
	next() {
		const token = this.peek();
		if (token.kind === "end") throw new UnreadableSyntax();
		this.#index++;
		if (token.text) this.#end = token.from + token.text.length;
		return token;
	}
	sees(...texts) {
		return texts.includes(this.peek().text);
	}
	seesName(ahead = 0) {
		const { kind, text } = this.peek(ahead);
		return kind === "name" && !KEYWORDS.has(text);
	}
	take(text) {
		const isThere = this.peek().text === text;
		if (isThere) this.next();
		return isThere;
	}
	expect(text) {
		if (!this.take(text)) throw new UnreadableSyntax();
	}
	expectKind(kind) {
		if (this.peek().kind !== kind) throw new UnreadableSyntax();
		if (kind !== "end") this.next();
	}
	name() {
		if (!this.seesName()) throw new UnreadableSyntax();
		return this.next().text.normalize("NFKC");
	}
	node(type, { from, line }, fields = {}) {
		return new Node(type, fields, this.code.slice(from, this.#end), line);
	}
	separated(item) {
		const items = [item()];
		while (this.take(",")) items.push(item());
		return items;
	}
	until(closing, item) {
		const items = [];
		while (!this.take(closing)) {
			items.push(item());
			if (!this.sees(closing)) this.expect(",");
		}
		return items;
	}
	skipTo(...texts) {
		const start = this.peek();
		for (let depth = 0; depth > 0 || !this.sees(...texts); this.next()) {
			if (this.peek().kind === "newline") throw new UnreadableSyntax();
			depth += Number(this.sees("(", "[", "{")) - Number(this.sees(")", "]", "}"));
		}
		return this.node(UNREAD, start);
	}
	attempt(read) {
		const [index, end, depth] = [
			this.#index,
			this.#end,
			this.#depth
		];
		try {
			return read();
		} catch (error) {
			if (!(error instanceof UnreadableSyntax)) throw error;
			[this.#index, this.#end, this.#depth] = [
				index,
				end,
				depth
			];
			return;
		}
	}
	nested(read) {
		if (++this.#depth > MAX_DEPTH) throw new UnreadableSyntax();
		const result = read();
		this.#depth--;
		return result;
	}
};
// src/python/syntax/parser/literals.ts
function constant(literal, code, line) {
	return Object.assign(new Node("Constant", {}, code, line), { literal });
}
function numberOf(text) {
	const digits = text.replaceAll("_", "");
	if (/^(?:0b[01]+|0o[0-7]+|0x[\da-f]+|[1-9]\d*|0+)$/i.test(digits)) return {
		kind: "constant",
		value: BigInt(digits)
	};
	if (/j$/i.test(digits)) return {
		kind: "unmodelled",
		code: text
	};
	if (/^0[box]|^\d+$/i.test(digits)) throw new UnreadableSyntax();
	return {
		kind: "constant",
		value: Number(digits)
	};
}
function readStrings(cursor, readField) {
	const start = cursor.peek();
	const tokens = [];
	while (cursor.peek().kind === "string") tokens.push(cursor.next());
	const has = (letter) => tokens.some(({ prefix }) => prefix?.includes(letter));
	if (has("t")) return cursor.node(UNREAD, start);
	const parts = tokens.flatMap(({ pieces = [], prefix = "" }) => partsOf(pieces, prefix, start.line, readField));
	if (has("f")) return cursor.node("JoinedStr", start, { values: joined(parts, start.line) });
	const { code } = cursor.node("Constant", start);
	if (parts.includes(void 0)) return constant({
		kind: "unmodelled",
		code
	}, code, start.line);
	return constant({
		kind: has("b") ? "bytes" : "constant",
		value: parts.join("")
	}, code, start.line);
}
function partsOf(pieces, prefix, line, readField) {
	const field = ({ tokens, label, conversion, spec }) => {
		const letter = conversion ?? (label !== void 0 && !spec ? "r" : void 0);
		const values = spec && joined(partsOf(spec, prefix, line, readField), line);
		const fields = {
			value: readField(tokens),
			conversion: BigInt(letter?.charCodeAt(0) ?? -1),
			format_spec: values ? new Node("JoinedStr", { values }, "", line) : null
		};
		return [label ?? "", new Node("FormattedValue", fields, "", line)];
	};
	return pieces.flatMap((piece) => typeof piece === "string" ? [decodeEscapes(piece, prefix)] : field(piece));
}
function joined(parts, line) {
	const nodes = [];
	let text = "";
	for (const part of [...parts, null]) if (part === null || part instanceof Node) {
		const literal = text === void 0 ? {
			kind: "unmodelled",
			code: ""
		} : {
			kind: "constant",
			value: text
		};
		if (text !== "") nodes.push(constant(literal, "", line));
		if (part) nodes.push(part);
		text = "";
	} else text = text === void 0 || part === void 0 ? void 0 : text + part;
	return nodes;
}
// src/python/syntax/parser/expressions.ts
const BINARY_LEVELS = [
	{ "|": "BitOr" },
	{ "^": "BitXor" },
	{ "&": "BitAnd" },
	{
		"<<": "LShift",
		">>": "RShift"
	},
	{
		"+": "Add",
		"-": "Sub"
	},
	{
		"*": "Mult",
		"@": "MatMult",
		"/": "Div",
		"%": "Mod",
		"//": "FloorDiv"
	},
	{ "**": "Pow" }
];
const POWER = BINARY_LEVELS.length - 1;
const BINARY = new Map(BINARY_LEVELS.flatMap((types, level) => Object.entries(types).map(([text, type]) => [text, {
	type,
	level
}])));
const UNARY = new Map(Object.entries({
	"+": "UAdd",
	"-": "USub",
	"~": "Invert"
}));
const COMPARISONS = new Map(Object.entries({
	"==": "Eq",
	"!=": "NotEq",
	"<": "Lt",
	"<=": "LtE",
	">": "Gt",
	">=": "GtE",
	in: "In",
	"not in": "NotIn",
	is: "Is",
	"is not": "IsNot"
}));
const CONSTANTS = new Map(Object.entries({
	None: null,
	True: true,
	False: false
}));
const OPENERS = [
	"(",
	"[",
	"{",
	"*",
	"...",
	"not",
	"lambda",
	"await",
	...UNARY.keys(),
	...CONSTANTS.keys()
];
function symbol(type, code = "") {
	return new Node(type, {}, code, 0);
}
const LOAD = symbol("Load");
function asTarget(node, context = "Store") {
	if (!node.fields.ctx) throw new UnreadableSyntax();
	node.fields.ctx = symbol(context);
	for (const inner of node.type === "Starred" ? [node.one("value")] : node.all("elts")) asTarget(inner, context);
	return node;
}
function seesExpression(cursor) {
	const { kind } = cursor.peek();
	return kind === "number" || kind === "string" || cursor.seesName() || cursor.sees(...OPENERS);
}
function readList(cursor, item = readItem) {
	const start = cursor.peek();
	const first = item(cursor);
	if (!cursor.sees(",")) return first;
	const elts = [first];
	while (cursor.take(",") && (seesExpression(cursor) || item === readSlice && cursor.sees(":"))) elts.push(item(cursor));
	return cursor.node("Tuple", start, {
		elts,
		ctx: LOAD
	});
}
function readValue(cursor) {
	const start = cursor.peek();
	if (!cursor.take("yield")) return readList(cursor);
	if (cursor.take("from")) return cursor.node("YieldFrom", start, { value: readExpression(cursor) });
	return cursor.node("Yield", start, { value: seesExpression(cursor) ? readList(cursor) : null });
}
function readItem(cursor) {
	const start = cursor.peek();
	if (cursor.take("*")) return cursor.node("Starred", start, {
		value: readExpression(cursor),
		ctx: LOAD
	});
	const first = readExpression(cursor);
	if (first.type !== "Name" || !cursor.take(":=")) return first;
	return cursor.node("NamedExpr", start, {
		target: asTarget(first),
		value: readExpression(cursor)
	});
}
function readTarget(cursor) {
	const start = cursor.peek();
	return cursor.take("*") ? cursor.node("Starred", start, {
		value: readBinary(cursor),
		ctx: LOAD
	}) : readBinary(cursor);
}
function readExpression(cursor) {
	return cursor.nested(() => {
		const start = cursor.peek();
		if (cursor.take("lambda")) return cursor.node("Lambda", start, {
			args: readParameters(cursor, ":"),
			body: readExpression(cursor)
		});
		const body = readLogical(cursor);
		if (!cursor.take("if")) return body;
		const test = readLogical(cursor);
		cursor.expect("else");
		return cursor.node("IfExp", start, {
			test,
			body,
			orelse: readExpression(cursor)
		});
	});
}
function readLogical(cursor, word = "or") {
	const start = cursor.peek();
	const values = [];
	do
		values.push(word === "or" ? readLogical(cursor, "and") : readComparison(cursor));
	while (cursor.take(word));
	const [first] = values;
	if (first && values.length === 1) return first;
	return cursor.node("BoolOp", start, {
		op: symbol(word === "or" ? "Or" : "And", word),
		values
	});
}
function readComparison(cursor) {
	const start = cursor.peek();
	if (cursor.take("not")) return cursor.node("UnaryOp", start, {
		op: symbol("Not", "not"),
		operand: cursor.nested(() => readComparison(cursor))
	});
	const left = readBinary(cursor);
	const ops = [];
	const comparators = [];
	for (;;) {
		const pair = cursor.sees("is", "not") ? `${cursor.peek().text} ${cursor.peek(1).text}` : "";
		const text = COMPARISONS.has(pair) ? pair : cursor.peek().text;
		const type = COMPARISONS.get(text);
		if (!type) return ops.length === 0 ? left : cursor.node("Compare", start, {
			left,
			ops,
			comparators
		});
		for (const word of text.split(" ")) cursor.expect(word);
		ops.push(symbol(type, text));
		comparators.push(readBinary(cursor));
	}
}
function readBinary(cursor, lowest = 0) {
	const start = cursor.peek();
	const sign = UNARY.get(start.text);
	const tightest = () => cursor.nested(() => readBinary(cursor, POWER));
	let left = sign ? cursor.node("UnaryOp", start, {
		op: symbol(sign, cursor.next().text),
		operand: tightest()
	}) : readPrimary(cursor);
	for (let found = BINARY.get(cursor.peek().text); found && found.level >= lowest; found = BINARY.get(cursor.peek().text)) {
		const op = symbol(found.type, cursor.next().text);
		const right = found.level === POWER ? tightest() : readBinary(cursor, found.level + 1);
		left = cursor.node("BinOp", start, {
			left,
			op,
			right
		});
	}
	return left;
}
function readPrimary(cursor) {
	const start = cursor.peek();
	if (cursor.take("await")) return cursor.node("Await", start, { value: cursor.nested(() => readPrimary(cursor)) });
	let value = readAtom(cursor);
	for (;;) if (cursor.take(".")) value = cursor.node("Attribute", start, {
		value,
		attr: cursor.name(),
		ctx: LOAD
	});
	else if (cursor.sees("(")) value = cursor.node("Call", start, {
		func: value,
		...readArguments(cursor)
	});
	else if (cursor.take("[")) {
		const opening = cursor.peek();
		const index = readList(cursor, readSlice);
		const slice = index.type === "Starred" ? cursor.node("Tuple", opening, {
			elts: [index],
			ctx: LOAD
		}) : index;
		cursor.expect("]");
		value = cursor.node("Subscript", start, {
			value,
			slice,
			ctx: LOAD
		});
	} else return value;
}
function readSlice(cursor) {
	const start = cursor.peek();
	const bound = () => seesExpression(cursor) ? readExpression(cursor) : null;
	const lower = cursor.sees(":") ? null : readItem(cursor);
	if (lower && !cursor.sees(":")) return lower;
	cursor.expect(":");
	return cursor.node("Slice", start, {
		lower,
		upper: bound(),
		step: cursor.take(":") ? bound() : null
	});
}
function readArguments(cursor) {
	const opening = cursor.next();
	const all = cursor.until(")", () => {
		const start = cursor.peek();
		if (cursor.take("**")) return cursor.node("keyword", start, {
			arg: null,
			value: readExpression(cursor)
		});
		if (cursor.peek(1).text === "=") {
			const arg = cursor.name();
			cursor.next();
			return cursor.node("keyword", start, {
				arg,
				value: readExpression(cursor)
			});
		}
		const elt = readItem(cursor);
		return seesLoop(cursor) ? cursor.node("GeneratorExp", opening, {
			elt,
			generators: readLoops(cursor)
		}) : elt;
	});
	return {
		args: all.filter(({ type }) => type !== "keyword"),
		keywords: all.filter(({ type }) => type === "keyword")
	};
}
function readParameters(cursor, closing) {
	const start = cursor.peek();
	const fields = {
		posonlyargs: [],
		args: [],
		vararg: null,
		kwonlyargs: [],
		kw_defaults: [],
		kwarg: null,
		defaults: []
	};
	const parameter = () => cursor.node("arg", cursor.peek(), {
		arg: cursor.name(),
		annotation: closing === ")" && cursor.take(":") ? readItem(cursor) : null
	});
	let areKeywords = false;
	cursor.until(closing, () => {
		if (cursor.take("/")) fields.posonlyargs = fields.args.splice(0);
		else if (cursor.take("**")) fields.kwarg = parameter();
		else if (cursor.take("*")) {
			areKeywords = true;
			fields.vararg = cursor.seesName() ? parameter() : null;
		} else {
			(areKeywords ? fields.kwonlyargs : fields.args).push(parameter());
			const fallback = cursor.take("=") ? readExpression(cursor) : null;
			if (areKeywords) fields.kw_defaults.push(fallback);
			else if (fallback) fields.defaults.push(fallback);
			else if (fields.defaults.length > 0) throw new UnreadableSyntax();
		}
	});
	return cursor.node("arguments", start, fields);
}
function readAtom(cursor) {
	const start = cursor.peek();
	const { kind, text, line } = start;
	if (kind === "string") return readStrings(cursor, (tokens) => {
		const inner = new Cursor(cursor.code, tokens, cursor);
		const value = readValue(inner);
		inner.expectKind("end");
		return value;
	});
	if (cursor.seesName()) return cursor.node("Name", start, {
		id: cursor.name(),
		ctx: LOAD
	});
	cursor.next();
	if (kind === "number") return constant(numberOf(text), text, line);
	if (CONSTANTS.has(text)) return constant({
		kind: "constant",
		value: CONSTANTS.get(text) ?? null
	}, text, line);
	if (text === "...") return constant({
		kind: "unmodelled",
		code: text
	}, text, line);
	if (text === "(") return readParenthesized(cursor, start);
	if (text === "{") return readBraces(cursor, start);
	if (text !== "[") throw new UnreadableSyntax();
	return readDisplay(cursor, start, cursor.sees("]") ? void 0 : readItem(cursor), "]");
}
function readParenthesized(cursor, start) {
	if (cursor.sees(")")) return readDisplay(cursor, start, void 0, ")");
	const first = cursor.sees("yield") ? cursor.nested(() => readValue(cursor)) : readItem(cursor);
	return cursor.take(")") ? first : readDisplay(cursor, start, first, ")");
}
const DISPLAYS$1 = {
	")": {
		plain: "Tuple",
		looped: "GeneratorExp"
	},
	"]": {
		plain: "List",
		looped: "ListComp"
	},
	"}": {
		plain: "Set",
		looped: "SetComp"
	}
};
function readDisplay(cursor, start, first, closing) {
	const { plain, looped } = DISPLAYS$1[closing];
	if (first && seesLoop(cursor)) {
		const generators = readLoops(cursor);
		cursor.expect(closing);
		return cursor.node(looped, start, {
			elt: first,
			generators
		});
	}
	if (!cursor.sees(closing)) cursor.expect(",");
	const elts = [...first ? [first] : [], ...cursor.until(closing, () => readItem(cursor))];
	return cursor.node(plain, start, plain === "Set" ? { elts } : {
		elts,
		ctx: LOAD
	});
}
function readBraces(cursor, start) {
	const entry = (given) => {
		if (!given && cursor.take("**")) return [null, readExpression(cursor)];
		const key = given ?? readExpression(cursor);
		cursor.expect(":");
		return [key, readExpression(cursor)];
	};
	const first = cursor.sees("}", "**") ? void 0 : readItem(cursor);
	if (first && !cursor.sees(":")) return readDisplay(cursor, start, first, "}");
	const opening = first && entry(first);
	if (opening && seesLoop(cursor)) {
		const generators = readLoops(cursor);
		cursor.expect("}");
		return cursor.node("DictComp", start, {
			key: opening[0],
			value: opening[1],
			generators
		});
	}
	if (opening && !cursor.sees("}")) cursor.expect(",");
	const entries = [...opening ? [opening] : [], ...cursor.until("}", entry)];
	return cursor.node("Dict", start, {
		keys: entries.map(([key]) => key),
		values: entries.map(([, value]) => value)
	});
}
function seesLoop(cursor) {
	return cursor.sees("for", "async");
}
function readLoops(cursor) {
	const loops = [];
	while (seesLoop(cursor)) {
		const start = cursor.peek();
		const isAsync = cursor.take("async");
		cursor.expect("for");
		const target = asTarget(cursor.nested(() => readList(cursor, readTarget)));
		cursor.expect("in");
		const iter = cursor.nested(() => readLogical(cursor));
		const ifs = [];
		while (cursor.take("if")) ifs.push(cursor.nested(() => readLogical(cursor)));
		loops.push(cursor.node("comprehension", start, {
			target,
			iter,
			ifs,
			is_async: BigInt(isAsync)
		}));
	}
	return loops;
}
// src/python/syntax/parser/statements.ts
const BARE = new Map(Object.entries({
	pass: "Pass",
	break: "Break",
	continue: "Continue"
}));
function readModule(code, firstLine) {
	return readStatements(new Cursor(code, tokenize(code, firstLine)), "end");
}
function readStatements(cursor, end) {
	const lines = [];
	while (cursor.peek().kind !== end) {
		const compound = cursor.nested(() => readCompound(cursor));
		lines.push(compound ? [compound] : readLine(cursor));
	}
	cursor.expectKind(end);
	return lines.flat();
}
function readBlock(cursor) {
	cursor.expect(":");
	if (cursor.peek().kind !== "newline") return readLine(cursor);
	cursor.next();
	cursor.expectKind("indent");
	return readStatements(cursor, "dedent");
}
function readClause(cursor, keyword) {
	return cursor.take(keyword) ? readBlock(cursor) : [];
}
function readLine(cursor) {
	const statements = [readSimple(cursor)];
	while (cursor.take(";") && cursor.peek().kind !== "newline") statements.push(readSimple(cursor));
	cursor.expectKind("newline");
	return statements;
}
function readSimple(cursor) {
	const start = cursor.peek();
	const node = (type, fields) => cursor.node(type, start, fields);
	const after = (word) => cursor.take(word) ? readExpression(cursor) : null;
	if (BARE.has(start.text)) return node(required(BARE.get(cursor.next().text)));
	if (cursor.take("return")) return node("Return", { value: seesExpression(cursor) ? readList(cursor) : null });
	if (cursor.take("raise")) return node("Raise", {
		exc: seesExpression(cursor) ? readExpression(cursor) : null,
		cause: after("from")
	});
	if (cursor.take("assert")) return node("Assert", {
		test: readExpression(cursor),
		msg: after(",")
	});
	if (cursor.take("global")) return node("Global", { names: cursor.separated(() => cursor.name()) });
	if (cursor.take("nonlocal")) return node("Nonlocal", { names: cursor.separated(() => cursor.name()) });
	if (cursor.take("import")) return node("Import", { names: cursor.separated(() => readAlias(cursor)) });
	if (cursor.take("from")) return node("ImportFrom", readFromImport(cursor));
	if (cursor.take("del")) {
		const targets = [];
		do
			targets.push(asTarget(readTarget(cursor), "Del"));
		while (cursor.take(",") && seesExpression(cursor));
		return node("Delete", { targets });
	}
	if (cursor.seesName(1) && cursor.take("type")) {
		const name = asTarget(cursor.node("Name", cursor.peek(), {
			id: cursor.name(),
			ctx: symbol("Load")
		}));
		const parameters = readTypeParameters(cursor);
		cursor.expect("=");
		return node("TypeAlias", {
			name,
			type_params: [],
			...parameters,
			value: readExpression(cursor)
		});
	}
	return readAssignment(cursor, start);
}
function readAssignment(cursor, start) {
	const first = readValue(cursor);
	if (cursor.take(":")) return cursor.node("AnnAssign", start, {
		target: asTarget(first),
		annotation: readExpression(cursor),
		value: cursor.take("=") ? readValue(cursor) : null,
		simple: BigInt(first.type === "Name" && start.text !== "(")
	});
	const { text } = cursor.peek();
	const update = text.endsWith("=") ? BINARY.get(text.slice(0, -1)) : void 0;
	if (update) {
		const op = symbol(update.type, cursor.next().text.slice(0, -1));
		return cursor.node("AugAssign", start, {
			target: asTarget(first),
			op,
			value: readValue(cursor)
		});
	}
	const targets = [];
	let value = first;
	for (; cursor.take("="); value = readValue(cursor)) targets.push(asTarget(value));
	return targets.length > 0 ? cursor.node("Assign", start, {
		targets,
		value
	}) : cursor.node("Expr", start, { value });
}
function readDotted(cursor) {
	let name = cursor.name();
	while (cursor.take(".")) name += `.${cursor.name()}`;
	return name;
}
function readAlias(cursor) {
	return cursor.node("alias", cursor.peek(), {
		name: cursor.take("*") ? "*" : readDotted(cursor),
		asname: cursor.take("as") ? cursor.name() : null
	});
}
function readFromImport(cursor) {
	let level = 0;
	while (cursor.sees(".", "...")) level += cursor.next().text.length;
	const module = level > 0 && cursor.sees("import") ? null : readDotted(cursor);
	cursor.expect("import");
	const alias = () => readAlias(cursor);
	return {
		module,
		names: cursor.take("(") ? cursor.until(")", alias) : cursor.separated(alias),
		level: BigInt(level)
	};
}
function readCompound(cursor) {
	const decorators = [];
	while (cursor.take("@")) {
		decorators.push(readItem(cursor));
		cursor.expectKind("newline");
	}
	const start = cursor.peek();
	const prefix = cursor.take("async") ? "Async" : "";
	const node = (type, fields) => cursor.node(prefix + type, start, fields);
	if (cursor.take("def")) return node("FunctionDef", readFunction(cursor, decorators));
	if (cursor.take("class")) return node("ClassDef", readClass(cursor, decorators));
	if (decorators.length > 0) throw new UnreadableSyntax();
	if (cursor.take("with")) return node("With", {
		items: readWithItems(cursor),
		body: readBlock(cursor)
	});
	if (cursor.take("for")) {
		const target = asTarget(readList(cursor, readTarget));
		cursor.expect("in");
		return node("For", {
			target,
			iter: readList(cursor),
			body: readBlock(cursor),
			orelse: readClause(cursor, "else")
		});
	}
	if (prefix) throw new UnreadableSyntax();
	if (cursor.take("while")) return node("While", {
		test: readItem(cursor),
		body: readBlock(cursor),
		orelse: readClause(cursor, "else")
	});
	if (cursor.sees("if")) return readIf(cursor);
	if (cursor.sees("try")) return readTry(cursor);
	return cursor.sees("match") ? readMatch(cursor) : void 0;
}
function readTypeParameters(cursor) {
	if (!cursor.take("[")) return {};
	const parameters = cursor.skipTo("]");
	cursor.next();
	return { type_params: [parameters] };
}
function readFunction(cursor, decorators) {
	const name = cursor.name();
	const types = readTypeParameters(cursor);
	cursor.expect("(");
	const args = readParameters(cursor, ")");
	const returns = cursor.take("->") ? readExpression(cursor) : null;
	return {
		name,
		args,
		body: readBlock(cursor),
		decorator_list: decorators,
		returns,
		...types
	};
}
function readClass(cursor, decorators) {
	const name = cursor.name();
	const types = readTypeParameters(cursor);
	const { args, keywords } = cursor.sees("(") ? readArguments(cursor) : {
		args: [],
		keywords: []
	};
	return {
		name,
		bases: args,
		keywords,
		body: readBlock(cursor),
		decorator_list: decorators,
		...types
	};
}
function readIf(cursor) {
	return cursor.node("If", cursor.next(), {
		test: readItem(cursor),
		body: readBlock(cursor),
		orelse: cursor.sees("elif") ? [cursor.nested(() => readIf(cursor))] : readClause(cursor, "else")
	});
}
function readWithItems(cursor) {
	const item = () => cursor.node("withitem", cursor.peek(), {
		context_expr: readExpression(cursor),
		optional_vars: cursor.take("as") ? asTarget(readTarget(cursor)) : null
	});
	const bracketed = () => {
		cursor.expect("(");
		const items = cursor.until(")", item);
		return required(items.length > 0 && cursor.sees(":") ? items : void 0);
	};
	return (cursor.sees("(") ? cursor.attempt(bracketed) : void 0) ?? cursor.separated(item);
}
function readTry(cursor) {
	const start = cursor.next();
	const body = readBlock(cursor);
	const isStarred = cursor.sees("except") && cursor.peek(1).text === "*";
	const handlers = [];
	while (cursor.sees("except")) {
		const keyword = cursor.next();
		if (isStarred) cursor.expect("*");
		const type = cursor.sees(":") ? null : readList(cursor);
		const name = cursor.take("as") ? cursor.name() : null;
		handlers.push(cursor.node("ExceptHandler", keyword, {
			type,
			name,
			body: readBlock(cursor)
		}));
	}
	const [orelse, finalbody] = [readClause(cursor, "else"), readClause(cursor, "finally")];
	if (handlers.length + finalbody.length === 0) throw new UnreadableSyntax();
	return cursor.node(isStarred ? "TryStar" : "Try", start, {
		body,
		handlers,
		orelse,
		finalbody
	});
}
function readMatch(cursor) {
	const start = cursor.peek();
	const subject = cursor.attempt(() => {
		cursor.next();
		const value = readList(cursor);
		cursor.expect(":");
		cursor.expectKind("newline");
		return value;
	});
	if (!subject) return void 0;
	cursor.expectKind("indent");
	const cases = [];
	while (cursor.sees("case")) {
		const keyword = cursor.next();
		const pattern = cursor.skipTo(":", "if");
		const guard = cursor.take("if") ? readItem(cursor) : null;
		cases.push(cursor.node("match_case", keyword, {
			pattern,
			guard,
			body: readBlock(cursor)
		}));
	}
	cursor.expectKind("dedent");
	return cursor.node("Match", start, {
		subject,
		cases
	});
}
// src/python/syntax/scopes.ts
const DEFINITIONS = [
	"FunctionDef",
	"AsyncFunctionDef",
	"ClassDef",
	"Lambda"
];
const NAMES = {
	Name: ["id"],
	Attribute: ["attr"],
	arg: ["arg"],
	FunctionDef: ["name"],
	AsyncFunctionDef: ["name"],
	ClassDef: ["name"],
	ExceptHandler: ["name"],
	alias: ["name", "asname"],
	Global: ["names"],
	Nonlocal: ["names"]
};
function ownNodes(body, found = []) {
	for (const node of body) {
		found.push(node);
		const inner = new Set(DEFINITIONS.includes(node.type) ? node.all("body") : []);
		if (node.type === "comprehension") inner.add(node.one("target"));
		ownNodes(inner.size > 0 ? node.children.filter((child) => !inner.has(child)) : node.children, found);
	}
	return found;
}
function declarations(own) {
	const declared = new Map();
	for (const node of own) {
		const name = boundName(node);
		if (name !== void 0 && !declared.has(name)) declared.set(name, "local");
		if (node.type !== "Global" && node.type !== "Nonlocal") continue;
		for (const each of node.fields.names) declared.set(each, node.type.toLowerCase());
	}
	return declared;
}
function boundName(node) {
	if (node.type === "Name") return node.one("ctx").type === "Load" ? void 0 : node.word("id");
	return node.type === "alias" ? node.word("asname") ?? node.word("name")?.replace(/\..*/, "") : node.word("name");
}
function makePrivate(body, owner) {
	const prefix = `_${owner.replace(/^_+/, "")}`;
	const rename = (name) => /^__[^.]*$/.test(name) && !name.endsWith("__") && prefix !== "_" ? prefix + name : name;
	for (const node of body) {
		if (node.type === "ClassDef") makePrivate(node.all("body"), node.word("name") ?? "");
		const inner = new Set(node.type === "ClassDef" ? node.all("body") : []);
		for (const field of NAMES[node.type] ?? []) {
			const names = node.fields[field];
			if (names) node.fields[field] = Array.isArray(names) ? names.map(String).map(rename) : rename(String(names));
		}
		makePrivate(node.children.filter((child) => !inner.has(child)), owner);
	}
}
// src/python/syntax/expressions.ts
const DISPLAYS = {
	Tuple: "tuple",
	List: "list",
	Set: "set"
};
const COMPREHENSIONS = {
	GeneratorExp: "generator",
	ListComp: "list",
	SetComp: "set",
	DictComp: "dict"
};
function lowerExpression(node) {
	const { type, code, line } = node;
	const of = (field) => lowerExpression(node.one(field));
	switch (type) {
		case "Constant": return required(node.literal);
		case "Name": return {
			kind: "name",
			name: required(node.word("id"))
		};
		case "JoinedStr": return {
			kind: "template",
			parts: lowerAll(node, "values")
		};
		case "FormattedValue": {
			const letter = Number(node.fields.conversion);
			const spec = lowerOptional(node, "format_spec") ?? {
				kind: "constant",
				value: ""
			};
			return {
				kind: "field",
				value: of("value"),
				conversion: letter < 0 ? void 0 : String.fromCharCode(letter),
				spec
			};
		}
		case "Tuple":
		case "List":
		case "Set": return {
			kind: DISPLAYS[type],
			items: lowerAll(node, "elts")
		};
		case "Starred": return {
			kind: "starred",
			value: of("value")
		};
		case "Dict": {
			const keys = node.sparse("keys").map((key) => key && lowerExpression(key));
			return {
				kind: "dict",
				entries: lowerAll(node, "values").map((value, index) => ({
					key: keys[index],
					value
				}))
			};
		}
		case "GeneratorExp":
		case "ListComp":
		case "SetComp":
		case "DictComp": return lowerComprehension(COMPREHENSIONS[type], node);
		case "UnaryOp": return {
			kind: "unary",
			operator: node.one("op").code,
			operand: of("operand")
		};
		case "BinOp": return {
			kind: "binary",
			operator: node.one("op").code,
			left: of("left"),
			right: of("right")
		};
		case "BoolOp": return lowerAll(node, "values").reduce((left, right) => ({
			kind: "binary",
			operator: node.one("op").code,
			left,
			right
		}));
		case "Compare": {
			const operators = node.all("ops");
			const rest = lowerAll(node, "comparators").map((operand, index) => ({
				operator: required(operators[index]).code,
				operand
			}));
			return {
				kind: "comparison",
				first: of("left"),
				rest
			};
		}
		case "IfExp": return {
			kind: "conditional",
			test: of("test"),
			whenTrue: of("body"),
			whenFalse: of("orelse")
		};
		case "NamedExpr": return {
			kind: "walrus",
			name: required(node.one("target").word("id")),
			value: of("value")
		};
		case "Attribute": return {
			kind: "attribute",
			owner: of("value"),
			name: required(node.word("attr"))
		};
		case "Subscript": return {
			kind: "subscript",
			owner: of("value"),
			index: of("slice")
		};
		case "Slice": return {
			kind: "slice",
			bounds: [
				"lower",
				"upper",
				"step"
			].map((field) => lowerOptional(node, field))
		};
		case "Call": return {
			kind: "call",
			callee: of("func"),
			args: lowerArguments(node, "args"),
			line
		};
		case "Lambda": return {
			kind: "lambda",
			definition: lowerFunction(node, [{
				kind: "return",
				value: of("body"),
				line
			}])
		};
		case "Yield":
		case "YieldFrom": return {
			kind: "yield",
			value: lowerOptional(node, "value") ?? {
				kind: "constant",
				value: null
			},
			isFrom: type === "YieldFrom"
		};
		default: return {
			kind: "opaque",
			code
		};
	}
}
function lowerAll(node, field) {
	return node.all(field).map(lowerExpression);
}
function lowerOptional(node, field) {
	const child = node.optional(field);
	return child && lowerExpression(child);
}
function lowerComprehension(type, node) {
	const { code } = node;
	const generators = node.all("generators");
	if (generators.some(({ fields }) => fields.is_async)) return {
		kind: "opaque",
		code
	};
	const loops = generators.map((loop) => ({
		target: lowerExpression(loop.one("target")),
		iterable: lowerExpression(loop.one("iter")),
		conditions: lowerAll(loop, "ifs")
	}));
	return {
		kind: "comprehension",
		type,
		code,
		element: lowerOptional(node, "elt") ?? {
			kind: "tuple",
			items: [...lowerAll(node, "key"), ...lowerAll(node, "value")]
		},
		loops
	};
}
function lowerArguments(node, positional) {
	return [...node.all(positional), ...node.all("keywords")].map((argument) => {
		const { type, line } = argument;
		if (type !== "keyword" && type !== "Starred") return {
			name: void 0,
			value: lowerExpression(argument),
			line
		};
		return {
			name: type === "Starred" ? "*" : argument.word("arg") ?? "**",
			value: lowerExpression(argument.one("value")),
			line
		};
	});
}
function lowerFunction(node, body) {
	const own = ownNodes(node.all("body"));
	const yields = own.some(({ type }) => type === "Yield" || type === "YieldFrom");
	const kind = node.type === "AsyncFunctionDef" ? "coroutine" : yields ? "generator" : "plain";
	return {
		parameters: lowerParameters(node.one("args")),
		body,
		code: node.code,
		kind,
		declared: declarations(own)
	};
}
function lowerParameters(node) {
	const listed = (field, kind) => node.all(field).map((each) => ({
		name: required(each.word("arg")),
		kind,
		fallback: void 0
	}));
	const positional = [...listed("posonlyargs", "positional only"), ...listed("args", "positional")];
	const keywords = listed("kwonlyargs", "keyword");
	const withDefaults = (parameters, field) => {
		const defaults = node.sparse(field);
		return parameters.map((parameter, index) => {
			const fallback = defaults[index + defaults.length - parameters.length];
			return {
				...parameter,
				fallback: fallback && lowerExpression(fallback)
			};
		});
	};
	return [
		...withDefaults(positional, "defaults"),
		...listed("vararg", "*"),
		...withDefaults(keywords, "kw_defaults"),
		...listed("kwarg", "**")
	];
}
// src/python/syntax/patterns.ts
function lowerPattern({ code, line }) {
	const bracketed = `(${code})`;
	const tokens = tokenize(bracketed, line);
	const cursor = new Cursor(bracketed, tokens);
	const simple = cursor.attempt(() => {
		const pattern = simplePattern(readList(cursor));
		cursor.expectKind("newline");
		return pattern;
	});
	const bound = tokens.filter(({ kind }, index) => kind === "name" && tokens[index - 1]?.text !== "." && ![
		".",
		"(",
		"="
	].includes(tokens[index + 1]?.text ?? ""));
	return simple ?? {
		kind: "other",
		names: bound.map(({ text }) => text.normalize("NFKC")).filter((name) => name !== "_")
	};
}
function simplePattern(node) {
	switch (node.type) {
		case "Name": return {
			kind: "anything",
			name: node.word("id") === "_" ? void 0 : node.word("id")
		};
		case "Constant":
		case "UnaryOp":
		case "Attribute": return {
			kind: "value",
			value: lowerExpression(node),
			operator: /^(?:None|True|False)$/.test(node.code) ? "is" : "=="
		};
		case "List":
		case "Tuple": return {
			kind: "sequence",
			parts: node.all("elts").map(simplePattern)
		};
		default:
			if (node.optional("op")?.type !== "BitOr") throw new UnreadableSyntax();
			return {
				kind: "either",
				parts: [node.one("left"), node.one("right")].map(simplePattern)
			};
	}
}
// src/python/syntax/statements.ts
function lowerStatements(nodes) {
	return nodes.map((node) => ({
		...lowerStatement(node),
		line: (node.all("decorator_list")[0] ?? node).line
	}));
}
function lowerStatement(node) {
	const of = (field) => lowerExpression(node.one(field));
	const block = (field) => lowerStatements(node.all(field));
	switch (node.type) {
		case "Expr": return {
			kind: "expression",
			value: of("value")
		};
		case "Assign": return {
			kind: "assign",
			targets: lowerAll(node, "targets"),
			value: of("value")
		};
		case "AnnAssign": return node.optional("value") ? {
			kind: "assign",
			targets: [of("target")],
			value: of("value")
		} : { kind: "pass" };
		case "TypeAlias": return {
			kind: "assign",
			targets: [of("name")],
			value: {
				kind: "unmodelled",
				code: node.code
			}
		};
		case "AugAssign": return {
			kind: "update",
			target: of("target"),
			operator: node.one("op").code,
			value: of("value")
		};
		case "Delete": return {
			kind: "delete",
			targets: lowerAll(node, "targets")
		};
		case "Pass":
		case "Global":
		case "Nonlocal": return { kind: "pass" };
		case "Break": return { kind: "break" };
		case "Continue": return { kind: "continue" };
		case "Return": return {
			kind: "return",
			value: lowerOptional(node, "value")
		};
		case "Raise": return {
			kind: "raise",
			value: lowerOptional(node, "exc")
		};
		case "Assert": return {
			kind: "assert",
			test: of("test"),
			message: lowerOptional(node, "msg"),
			code: node.one("test").code
		};
		case "Import": return {
			kind: "import",
			names: aliases(node)
		};
		case "ImportFrom": return {
			kind: "from",
			module: ".".repeat(Number(node.fields.level)) + (node.word("module") ?? ""),
			names: aliases(node)
		};
		case "If":
		case "While": return {
			kind: node.type === "If" ? "if" : "while",
			test: of("test"),
			body: block("body"),
			otherwise: block("orelse")
		};
		case "For": return {
			kind: "for",
			target: of("target"),
			iterable: of("iter"),
			body: block("body"),
			otherwise: block("orelse")
		};
		case "Try": {
			const handlers = node.all("handlers").map((handler) => ({
				type: lowerOptional(handler, "type"),
				name: handler.word("name"),
				body: lowerStatements(handler.all("body"))
			}));
			return {
				kind: "try",
				body: block("body"),
				handlers,
				otherwise: block("orelse"),
				cleanup: block("finalbody")
			};
		}
		case "Match": {
			const cases = node.all("cases").map((each) => ({
				pattern: lowerPattern(each.one("pattern")),
				guard: lowerOptional(each, "guard"),
				body: lowerStatements(each.all("body"))
			}));
			return {
				kind: "match",
				subject: of("subject"),
				cases
			};
		}
		case "With": return required(node.all("items").reduceRight((body, item) => [lowerWith(item, body)], block("body"))[0]);
		case "FunctionDef":
		case "AsyncFunctionDef": return {
			kind: "def",
			name: required(node.word("name")),
			definition: lowerFunction(node, block("body")),
			decorators: lowerAll(node, "decorator_list")
		};
		case "ClassDef": return lowerClass(node);
		default: return {
			kind: "opaque",
			code: node.code
		};
	}
}
function aliases(node) {
	return node.all("names").map((alias) => ({
		name: required(alias.word("name")),
		as: alias.word("asname")
	}));
}
function lowerWith(item, body) {
	return {
		kind: "with",
		context: lowerExpression(item.one("context_expr")),
		target: lowerOptional(item, "optional_vars"),
		body,
		line: item.line
	};
}
function lowerClass(node) {
	const { code } = node;
	const name = required(node.word("name"));
	const body = node.all("body");
	const own = ownNodes(body);
	if (own.some(({ type }) => type === "Global" || type === "Nonlocal")) return {
		kind: "opaque",
		code: [...node.all("decorator_list").map((each) => `@${each.code}`), code].join("\n")
	};
	if (/\b__(?!\w*__\b)/.test(code)) makePrivate(body, name);
	const isField = ({ type, fields }) => type === "AnnAssign" && fields.simple === 1n;
	const fields = body.filter(isField).map((field) => ({
		name: required(field.one("target").word("id")),
		annotation: field.one("annotation").code
	}));
	return {
		kind: "class",
		name,
		code,
		bases: lowerArguments(node, "bases"),
		body: lowerStatements(body),
		decorators: lowerAll(node, "decorator_list"),
		fields: fields.length === own.filter(isField).length ? fields : void 0
	};
}
// src/python/syntax/parse.ts
const MAX_STATEMENT_LENGTH = 1e5;
function syntaxTree({ code, line }) {
	try {
		return readModule(code.replace(/\r\n?/g, "\n"), line);
	} catch (error) {
		if (error instanceof UnreadableSyntax) return void 0;
		throw error;
	}
}
function parseChunk(chunk) {
	const nodes = chunk.code.length > 1e5 ? void 0 : syntaxTree(chunk);
	return nodes ? lowerStatements(nodes) : [{
		kind: "opaque",
		code: chunk.code,
		line: chunk.line
	}];
}
export { MAX_STATEMENT_LENGTH, declarations, isLiteral, lowerExpression, ownNodes, parseChunk, syntaxTree };
