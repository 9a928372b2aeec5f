import { LimitError, NeedsPythonError, PyverError, WHITESPACE, characterCount, firstCharacters, quote, rstrip } from "./core.js";
import { compare, equals, isTruthy, order } from "./comparison.js";
import { PyDateTime, PyDict, PyFunction, PyIterable, PyObject, PyTuple, asInt, asNumber, call, checkDigits, defineFunction, expectInt, expectString, formatValue, getSlice, isNegative, isSequence, iterate, joinBounded, range, str, toFloat, toInt, typeName, wrongType } from "./tag-tools.js";
import { PythonError, checkDepth, checkSize, decodeEscapes, unsupported, withTimeLimit } from "./patterns.js";
import { binary, percentFormat, unary } from "./arithmetic.js";
import { findAttribute, getAttribute } from "./attributes.js";
import { rsplit } from "./strings.js";
import { bump, bumpBase, compactTimestamp, escapeBranch, serialize, spellPep440, spellPvp, spellSemver } from "./dunamai.js";
// src/python/environ.ts
const OTHER_ATTRIBUTES = /^(?:_.*|clear|copy|items|keys|pop|popitem|setdefault|update|values|(?:en|de)code(?:key|value))$/;
var PyEnviron = class extends PyObject {
	typeName = "process environment";
	#env;
	constructor(env) {
		super();
		this.#env = env;
	}
	item(key) {
		const name = expectString(key);
		const fold = (text) => process.platform === "win32" ? text.toUpperCase() : text;
		return Object.entries(this.#env).find(([candidate]) => fold(candidate) === fold(name))?.[1];
	}
	attribute(name) {
		if (name === "get") return defineFunction("get(key, default?)", (key, other = null) => this.item(key) ?? other);
		if (OTHER_ATTRIBUTES.test(name)) throw unsupported(`${quote(name)} of os.environ`);
	}
	equals(other) {
		if (other instanceof PyObject) throw unsupported("Comparing os.environ");
		return false;
	}
};
// src/python/jinja/objects.ts
var Undefined = class Undefined extends PyObject {
	typeName = "undefined value";
	#what;
	constructor(what) {
		super();
		this.#what = what;
	}
	fail() {
		throw new PythonError("UndefinedError", `The Jinja template uses ${this.#what}, which is undefined.`, "Correct the name, or test it with `is defined` first.");
	}
	iterate() {
		return [];
	}
	truth() {
		return false;
	}
	equals(other) {
		return other instanceof Undefined;
	}
	compare() {
		return this.fail();
	}
	str() {
		return "";
	}
	repr() {
		return "Undefined";
	}
};
function defined(value) {
	return value instanceof Undefined ? value.fail() : value;
}
var Generator = class extends PyObject {
	typeName = "generator";
	#outcome;
	constructor(produce) {
		super();
		try {
			this.#outcome = produce();
		} catch (error) {
			if (!(error instanceof PythonError)) throw error;
			this.#outcome = error;
		}
	}
	iterate() {
		const outcome = this.#outcome;
		if (outcome instanceof PyverError) throw outcome;
		this.#outcome = unsupported("Reading a generator twice");
		return outcome;
	}
};
var Namespace = class extends PyObject {
	typeName = "namespace";
	values;
	constructor(values) {
		super();
		this.values = new Map(Object.entries(values));
	}
	attribute(name) {
		if (name.startsWith("_")) throw unsupported(`${quote(name)} of a namespace`);
		return this.values.get(name);
	}
};
var LoopState = class extends PyObject {
	typeName = "loop";
	#items;
	index = 0;
	constructor(items) {
		super();
		this.#items = items;
	}
	attribute(name) {
		const [index, length] = [BigInt(this.index), BigInt(this.#items.length)];
		const values = new Map([
			["index", index + 1n],
			["index0", index],
			["revindex", length - index],
			["revindex0", length - index - 1n],
			["first", index === 0n],
			["last", index === length - 1n],
			["length", length],
			["previtem", this.#items[this.index - 1]],
			["nextitem", this.#items[this.index + 1]]
		]);
		if (!values.has(name)) throw unsupported(`${quote(name)} of a Jinja loop`);
		return values.get(name);
	}
};
function attributeOf(owner, name) {
	const found = findAttribute(defined(owner), name);
	return orUndefined(found === void 0 ? findItem(owner, name) : found, owner, name);
}
function itemOf(owner, key) {
	const found = findItem(defined(owner), key);
	return orUndefined(found === void 0 && typeof key === "string" ? findAttribute(owner, key) : found, owner, key);
}
function findItem(owner, key) {
	if (owner instanceof PyObject && owner.item) return owner.item(key);
	const index = asInt(key);
	if (index === void 0) return void 0;
	if (isSequence(owner)) return iterate(owner).at(Number(index));
	if (owner instanceof PyObject) throw unsupported(`An item of a ${owner.typeName}`);
}
function orUndefined(found, owner, key) {
	if (found !== void 0) return found;
	return new Undefined(`${typeof key === "string" ? quote(key) : "an item"} of a ${typeName(owner)}`);
}
// src/python/jinja/sequence-filters.ts
const SEQUENCE_FILTERS = {
	"first(seq)": (items) => itemOf([...iterate(items)], 0n),
	"join(value, d?, attribute?)": (items, separator = "", attribute = null) => joinBounded(iterate(items), str(separator), (item) => str(pick(item, attribute))),
	"last(seq)": (items) => itemOf([...sized(items)], -1n),
	"length(obj, /)": (items) => BigInt(sized(items).length),
	"list(value)": (items) => [...iterate(items)],
	"max(value, case_sensitive?, attribute?)": (items, ...how) => extreme(keyed(items, ...how), 1),
	"min(value, case_sensitive?, attribute?)": (items, ...how) => extreme(keyed(items, ...how), -1),
	"reverse(value)": reverse,
	"sort(value, reverse?, case_sensitive?, attribute?)": (items, isReversed = false, ...how) => {
		const direction = expectInt(isReversed) === 0n ? 1 : -1;
		return keyed(items, ...how).sort((a, b) => direction * order([a.key], [b.key])).map(({ item }) => item);
	},
	"sum(iterable, attribute?, start?)": (items, attribute = null, start = 0n) => iterate(items).reduce((sum, item) => sum + summand(pick(item, attribute)), summand(start))
};
function pick(item, attribute) {
	if (typeof attribute !== "string") return attribute === null ? item : itemOf(item, attribute);
	if (!/^[\w.]+$/.test(attribute)) throw unsupported(`The attribute ${quote(attribute)} in a Jinja filter`);
	return attribute.split(".").reduce((owner, key) => itemOf(owner, /^\d+$/.test(key) ? BigInt(key) : key), item);
}
function sized(items) {
	if (!(items instanceof Generator)) return iterate(items);
	throw new PythonError("TypeError", "A generator has no length and no last item.", "Put `| list` after it.");
}
function reverse(value) {
	if (typeof value === "string") return getSlice(value, null, null, -1n);
	const reversed = iterate(value).toReversed();
	return value instanceof Generator ? reversed : new Generator(() => reversed);
}
function keyed(items, caseSensitive = false, attribute = null) {
	let size = 0;
	return iterate(items).map((item) => {
		const key = pick(item, attribute);
		if (Number.isNaN(key)) throw unsupported("The order of NaN");
		if (typeof key !== "string" || isTruthy(caseSensitive)) return {
			item,
			key
		};
		size += key.length;
		checkSize(size);
		return {
			item,
			key: key.toLowerCase()
		};
	});
}
function extreme(candidates, direction) {
	if (candidates.length === 0) return new Undefined("the extreme of an empty sequence");
	return candidates.reduce((best, next) => direction * order(next.key, best.key) > 0 ? next : best).item;
}
function summand(value) {
	const number = asInt(value);
	if (number === void 0) throw unsupported("The sum of anything but ints");
	return number;
}
// src/python/jinja/tests.ts
const COMPARISONS$1 = [
	[
		"==",
		"eq",
		"equalto"
	],
	["!=", "ne"],
	[
		"<",
		"lt",
		"lessthan"
	],
	["<=", "le"],
	[
		">",
		"gt",
		"greaterthan"
	],
	[">=", "ge"],
	["in"]
];
const PREDICATES = {
	defined: (value) => !(value instanceof Undefined),
	undefined: (value) => value instanceof Undefined,
	none: (value) => value === null,
	true: (value) => value === true,
	false: (value) => value === false,
	boolean: (value) => typeof value === "boolean",
	integer: (value) => typeof value === "bigint",
	float: (value) => typeof value === "number",
	number: (value) => asNumber(value) !== void 0,
	string: (value) => typeof value === "string",
	even: (value) => leaves(value, 2n, 0n),
	odd: (value) => leaves(value, 2n, 1n),
	lower: (value) => call(getAttribute(str(value), "islower"), []),
	upper: (value) => call(getAttribute(str(value), "isupper"), [])
};
function testNamed(name) {
	const predicate = Object.hasOwn(PREDICATES, name) ? PREDICATES[name] : void 0;
	if (predicate) return defineFunction(`${name}(value)`, predicate);
	const [operator] = COMPARISONS$1.find((names) => names.includes(name)) ?? [];
	if (operator) return defineFunction("comparison(a, b, /)", (a, b) => compare(operator, a, b));
	if (name === "divisibleby") return defineFunction("divisibleby(value, num)", (value, num) => leaves(value, num, 0n));
	if (name === "sameas") return defineFunction("sameas(value, other)", isSame);
	throw unsupported(`The Jinja test ${quote(name)}`);
}
function leaves(value, divisor, remainder) {
	return equals(binary("%", defined(value), divisor), remainder);
}
function isSame(value, other) {
	if (other === null || typeof other === "boolean") return value === other;
	throw unsupported("The Jinja test sameas with anything but true, false or none");
}
// src/python/jinja/filters.ts
const FILTERS = {
	...SEQUENCE_FILTERS,
	"abs(x, /)": (value) => unary(isNegative(asNumber(value) ?? 0) ? "-" : "+", value),
	"capitalize(s)": (value) => method(value, "capitalize"),
	"default(value, default_value?, boolean?)": (value, otherwise = "", ifFalse = false) => value instanceof Undefined || isTruthy(ifFalse) && !isTruthy(value) ? otherwise : value,
	"float(value, default?)": (value, otherwise = 0) => attempt(() => toFloat(defined(value))) ?? otherwise,
	"int(value, default?, base?)": (value, otherwise = 0n, base = 10n) => attempt(() => toInt(defined(value), Number(expectInt(base)))) ?? attempt(() => toInt(toFloat(value))) ?? otherwise,
	"lower(s)": (value) => method(value, "lower"),
	"replace(s, old, new, count?)": (value, old, replacement, count = null) => method(value, "replace", str(old), str(replacement), count ?? -1n),
	"round(value, precision?, method?)": round,
	"string(s, /)": str,
	"trim(value, chars?)": (value, chars = null) => method(value, "strip", chars),
	"truncate(s, length?, killwords?, end?, leeway?)": truncate,
	"upper(s)": (value) => method(value, "upper")
};
const ALIASES = new Map([["d", "default"], ["count", "length"]]);
function checkFilter(name) {
	filterNamed(name, (value) => value);
}
function filterNamed(name, charge) {
	if (name === "format") return new PyFunction(format);
	if (name === "map") return new PyFunction((args, keywords) => map(args, keywords, charge));
	if (name === "select" || name === "reject") return new PyFunction((args, keywords) => select(args, keywords, name === "select"));
	const entry = Object.entries(FILTERS).find(([signature]) => signature.startsWith(`${ALIASES.get(name) ?? name}(`));
	if (!entry) throw unsupported(`The Jinja filter ${quote(name)}`);
	return defineFunction(...entry);
}
function method(value, name, ...args) {
	return call(getAttribute(str(value), name), args);
}
function attempt(convert) {
	try {
		return convert();
	} catch (error) {
		if (error instanceof PythonError && (error.type === "TypeError" || error.type === "ValueError")) return void 0;
		throw error;
	}
}
function round(value, precision = 0n, how = "common") {
	const number = asNumber(value) ?? wrongType("Rounding needs a number", value);
	const places = expectInt(precision);
	if (places < 0n) throw unsupported("Rounding to a negative precision");
	if (how === "common") return typeof number === "bigint" ? number : toFloat(formatValue(number, `.${places}f`));
	if (how !== "ceil" && how !== "floor") throw new PythonError("ValueError", "round takes common, ceil or floor.");
	const scale = binary("**", 10n, places);
	return binary("/", toInt(Math[how](toFloat(binary("*", number, scale)))), scale);
}
function truncate(text, length = 255n, killWords = false, end = "...", leeway = null) {
	if (typeof text !== "string") throw unsupported("Truncating anything but a str");
	const kept = expectInt(length) - BigInt(characterCount(expectString(end)));
	const slack = expectInt(leeway ?? 5n);
	if (kept < 0n || slack < 0n) throw new PythonError("ValueError", "truncate needs room for its end, and a leeway of 0 or more.");
	if (characterCount(text) <= expectInt(length) + slack) return text;
	const head = firstCharacters(text, Number(kept));
	return `${isTruthy(killWords) ? head : rsplit(head, " ", 1)[0]}${end}`;
}
function format([template = "", ...args], keywords) {
	const named = Object.entries(keywords);
	if (args.length > 0 && named.length > 0 || Object.hasOwn(keywords, "value")) throw new PythonError("TypeError", "The format filter takes positional or keyword arguments, but not both.");
	return percentFormat(str(template), named.length > 0 ? new PyDict(named) : new PyTuple(args));
}
function map([items = null, name, ...args], keywords, charge) {
	const { attribute } = keywords;
	if (name === void 0 && (attribute === void 0 || Object.keys(keywords).length > 1)) throw unsupported("The Jinja filter map without either a filter or just an attribute");
	const change = (item) => name === void 0 ? pick(item, attribute ?? null) : filterNamed(expectString(name), charge).call([item, ...args], keywords);
	return new Generator(() => elementsOf(items).map((item) => charge(change(item))));
}
function select([items = null, name, ...args], keywords, wanted) {
	const verdict = (item) => name === void 0 ? item : testNamed(expectString(name)).call([item, ...args], keywords);
	return new Generator(() => elementsOf(items).filter((item) => isTruthy(verdict(item)) === wanted));
}
function elementsOf(items) {
	return isTruthy(items) ? iterate(items) : [];
}
// src/python/jinja/evaluate.ts
var Evaluator = class {
	#size = 0;
	#depth = 0;
	#charge = (value) => {
		this.#size += sizeOf(value);
		checkSize(this.#size);
		return value;
	};
	evaluate(expression, scope) {
		checkDepth(++this.#depth);
		const value = this.#compute(expression, scope);
		this.#depth--;
		return this.#charge(value);
	}
	#compute(node, scope) {
		const value = (inner) => this.evaluate(inner, scope);
		switch (node.kind) {
			case "constant": return node.value;
			case "name": return scope.lookUp(node.name);
			case "list": return node.items.map(value);
			case "tuple": return new PyTuple(node.items.map(value));
			case "dict": return new PyDict(node.entries.map(([key, item]) => [value(key), value(item)]));
			case "concatenation": return joinBounded(node.items, "", (item) => str(value(item)));
			case "not": return !isTruthy(value(node.operand));
			case "+":
			case "-": return unary(node.kind, defined(value(node.operand)));
			case "and":
			case "or": {
				const left = value(node.left);
				return isTruthy(left) === (node.kind === "or") ? left : value(node.right);
			}
			case "binary": return calculate(node.operator, defined(value(node.left)), value(node.right));
			case "comparison": return this.#chain(value(node.left), node.rest, scope);
			case "choice":
				if (isTruthy(value(node.test))) return value(node.yes);
				return node.no ? value(node.no) : new Undefined("an inline if without an else");
			case "attribute": return attributeOf(value(node.owner), node.name);
			case "item": return itemOf(value(node.owner), value(node.key));
			case "slice": {
				const owner = defined(value(node.owner));
				if (!isSequence(owner)) throw unsupported(`A slice of a ${typeName(owner)}`);
				const [start = null, stop = null, step = null] = node.bounds.map(value);
				return getSlice(owner, start, stop, step);
			}
			case "call": return call(defined(value(node.callee)), ...this.#arguments(node, scope));
			case "filter": return filterNamed(node.name, this.#charge).call(...this.#arguments(node, scope));
			case "test": return testNamed(node.name).call(...this.#arguments(node, scope));
		}
	}
	#chain(first, rest, scope) {
		let left = first;
		for (const [operator, operand] of rest) {
			const right = this.evaluate(operand, scope);
			if (!compare(operator, left, right)) return false;
			left = right;
		}
		return true;
	}
	#arguments({ args, keywords }, scope) {
		return [args.map((argument) => this.evaluate(argument, scope)), Object.fromEntries([...keywords].map(([name, argument]) => [name, this.evaluate(argument, scope)]))];
	}
};
function calculate(operator, left, right) {
	if (operator === "**" && (asNumber(left) ?? 0) < 0) throw unsupported("A power of a negative number in Jinja");
	return binary(operator, left, operator === "%" ? right : defined(right));
}
function sizeOf(value) {
	if (typeof value === "string") return value.length;
	if (value instanceof PyTuple || value instanceof PyIterable) return value.iterate().length * 64;
	return Array.isArray(value) ? value.length * 64 : 1;
}
// src/python/jinja/tokens.ts
function syntaxError(line, problem) {
	const message = `Line ${line} of the Jinja template is not valid: ${problem}.`;
	return new PythonError("TemplateSyntaxError", message, "Correct the template.");
}
var TokenStream = class {
	#tokens;
	#position = 0;
	constructor(tokens) {
		this.#tokens = tokens;
	}
	peek(ahead = 0) {
		return this.#tokens[this.#position + ahead] ?? {
			kind: "end",
			text: "",
			line: this.#tokens.at(-1)?.line ?? 1
		};
	}
	next() {
		const token = this.peek();
		this.#position++;
		return token;
	}
	sees(...words) {
		return words.every((word, ahead) => this.peek(ahead).kind !== "text" && this.peek(ahead).text === word);
	}
	eat(...words) {
		if (!this.sees(...words)) return false;
		this.#position += words.length;
		return true;
	}
	eatAny(choices) {
		return choices.find((choice) => this.eat(...choice.split(" ")));
	}
	expect(...words) {
		if (!this.eat(...words)) this.fail(words.join(" "));
	}
	name() {
		return this.peek().kind === "name" ? this.next().text : this.fail("a name");
	}
	fail(expected) {
		const { kind, text, line } = this.peek();
		throw syntaxError(line, `expected ${expected}, but found ${kind === "end" ? "its end" : quote(text)}`);
	}
};
// src/python/jinja/lexer.ts
const SPACE = `[${WHITESPACE}]`;
const DIGITS = String.raw`\d(?:_?\d)*`;
const TEXT = /(.*?)(?:(\{[{%#])([-+]?)|$)/sy;
const COMMENT = new RegExp(String.raw`.*?(?:-#\}${SPACE}*|#\})`, "sy");
const RAW_START = new RegExp(String.raw`${SPACE}*raw${SPACE}*(?:-%\}${SPACE}*|%\})`, "y");
const RAW_REST = new RegExp(String.raw`(.*?)\{%([-+]?)${SPACE}*endraw${SPACE}*(?:-%\}${SPACE}*|\+?%\})`, "sy");
const SPACES = new RegExp(`${SPACE}+`, "y");
const CLOSERS = {
	"}}": new RegExp(String.raw`-\}\}${SPACE}*|\}\}`, "y"),
	"%}": new RegExp(String.raw`-%\}${SPACE}*|\+?%\}`, "y")
};
const WORDS = [
	["float", new RegExp(String.raw`(?<!\.)${DIGITS}(?:(?:\.${DIGITS})?e[-+]?${DIGITS}|\.${DIGITS})`, "iy")],
	["int", /0b(?:_?[01])+|0o(?:_?[0-7])+|0x(?:_?[\da-f])+|[1-9](?:_?\d)*|0(?:_?0)*/iy],
	["name", /[a-z_]\w*/iy],
	["string", /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy],
	["symbol", /\*\*|\/\/|[=!<>]=|[-+/*%~[\](){}<>=.:|,]/y]
];
function tokenize(template) {
	return new Lexer(template.replace(/\r\n?/g, "\n").replace(/\n$/, "")).run();
}
var Lexer = class {
	#source;
	#tokens = [];
	#position = 0;
	#line = 1;
	constructor(source) {
		this.#source = source;
	}
	run() {
		for (;;) {
			const [, text = "", opener, sign] = this.#read(TEXT) ?? [];
			this.#addText(text, sign);
			if (opener === void 0) return this.#tokens;
			if (opener === "{#") this.#read(COMMENT) ?? this.#fail("a comment is never closed");
			else if (opener === "{%" && this.#read(RAW_START)) this.#raw();
			else this.#tag(opener, opener === "{{" ? "}}" : "%}");
		}
	}
	#raw() {
		const [, text = "", sign] = this.#read(RAW_REST) ?? this.#fail("endraw is missing");
		this.#addText(text, sign);
	}
	#tag(opener, closer) {
		this.#add("symbol", opener);
		for (let brackets = 0; brackets > 0 || !this.#read(CLOSERS[closer]);) {
			if (this.#read(SPACES)) continue;
			const word = this.#word(closer);
			brackets += Number(/^[[({]/.test(word)) - Number(/^[\])}]/.test(word));
		}
		this.#add("symbol", closer);
	}
	#word(closer) {
		for (const [kind, pattern] of WORDS) {
			const text = this.#read(pattern)?.[0];
			if (text === void 0) continue;
			this.#add(kind, text);
			return text;
		}
		const found = this.#source[this.#position];
		return this.#fail(found === void 0 ? `${closer} is missing` : `${quote(found)} is not expected`);
	}
	#addText(text, sign) {
		if (text !== "") this.#add("text", sign === "-" ? rstrip(text) : text);
	}
	#add(kind, text) {
		this.#tokens.push({
			kind,
			text,
			line: this.#line
		});
	}
	#read(pattern) {
		const sticky = new RegExp(pattern);
		sticky.lastIndex = this.#position;
		const match = sticky.exec(this.#source);
		if (!match) return void 0;
		this.#position = sticky.lastIndex;
		this.#line += match[0].split("\n").length - 1;
		return match;
	}
	#fail(problem) {
		throw syntaxError(this.#line, problem);
	}
};
// src/python/jinja/literals.ts
const NAMED_CONSTANTS = new Map([
	["true", true],
	["True", true],
	["false", false],
	["False", false],
	["none", null],
	["None", null]
]);
function intOf(literal) {
	checkDigits(literal.length);
	return BigInt(literal.replaceAll("_", ""));
}
function floatOf(literal) {
	const value = Number(literal.replaceAll("_", ""));
	if (!Number.isFinite(value)) throw unsupported(`The number ${quote(literal)}`);
	return value;
}
function stringOf(literal) {
	const text = /\\[\x80-\uffff]/.test(literal) ? void 0 : decodeEscapes(literal.slice(1, -1), "");
	if (text === void 0) throw unsupported(`An escape in the Jinja string ${quote(literal)}`);
	return text;
}
// src/python/jinja/parse-expression.ts
const COMPARISONS = [
	"==",
	"!=",
	"<",
	"<=",
	">",
	">=",
	"in",
	"not in"
];
const NONE = {
	kind: "constant",
	value: null
};
var ExpressionParser = class {
	#tokens;
	#depth = 0;
	constructor(tokens) {
		this.#tokens = tokens;
	}
	tuple(item = () => this.expression()) {
		const first = item();
		if (!this.#tokens.sees(",")) return first;
		const items = [first];
		while (this.#tokens.eat(",") && ![
			")",
			"}}",
			"%}"
		].some((closer) => this.#tokens.sees(closer))) items.push(item());
		return {
			kind: "tuple",
			items
		};
	}
	expression() {
		let yes = this.disjunction();
		while (this.#tokens.eat("if")) {
			const test = this.disjunction();
			const no = this.#tokens.eat("else") ? this.#nested(() => this.expression()) : void 0;
			yes = {
				kind: "choice",
				test,
				yes,
				no
			};
		}
		return yes;
	}
	disjunction() {
		let left = this.#conjunction();
		while (this.#tokens.eat("or")) left = {
			kind: "or",
			left,
			right: this.#conjunction()
		};
		return left;
	}
	#conjunction() {
		let left = this.#negation();
		while (this.#tokens.eat("and")) left = {
			kind: "and",
			left,
			right: this.#negation()
		};
		return left;
	}
	#negation() {
		return this.#tokens.eat("not") ? {
			kind: "not",
			operand: this.#nested(() => this.#negation())
		} : this.#comparison();
	}
	#comparison() {
		const left = this.#sum();
		const rest = [];
		for (let operator = this.#tokens.eatAny(COMPARISONS); operator; operator = this.#tokens.eatAny(COMPARISONS)) rest.push([operator, this.#sum()]);
		return rest.length === 0 ? left : {
			kind: "comparison",
			left,
			rest
		};
	}
	#sum() {
		return this.#binary(["+", "-"], () => this.#concatenation());
	}
	#concatenation() {
		const first = this.#product();
		const items = [first];
		while (this.#tokens.eat("~")) items.push(this.#product());
		return items.length === 1 ? first : {
			kind: "concatenation",
			items
		};
	}
	#product() {
		return this.#binary([
			"*",
			"/",
			"//",
			"%"
		], () => this.#binary(["**"], () => this.#filtered(this.#signed())));
	}
	#binary(operators, operand) {
		let left = operand();
		for (let operator = this.#tokens.eatAny(operators); operator; operator = this.#tokens.eatAny(operators)) left = {
			kind: "binary",
			operator,
			left,
			right: operand()
		};
		return left;
	}
	#filtered(start) {
		for (let subject = start;;) if (this.#tokens.eat("|")) subject = this.#filter(subject);
		else if (this.#tokens.eat("is", "not")) subject = {
			kind: "not",
			operand: this.#test(subject)
		};
		else if (this.#tokens.eat("is")) subject = this.#test(subject);
		else if (this.#tokens.sees("(")) subject = {
			kind: "call",
			callee: subject,
			...this.#arguments()
		};
		else return subject;
	}
	#filter(subject) {
		const name = this.#tokens.name();
		checkFilter(name);
		return {
			kind: "filter",
			name,
			...this.#arguments(subject)
		};
	}
	#test(subject) {
		const name = this.#tokens.name();
		testNamed(name);
		const { kind, text } = this.#tokens.peek();
		if (text === "is") this.#tokens.fail("parentheses around the first test");
		if (!(kind === "symbol" ? "[{".includes(text) : ![
			"else",
			"or",
			"and"
		].includes(text))) return {
			kind: "test",
			name,
			...this.#arguments(subject)
		};
		return {
			kind: "test",
			name,
			args: [subject, this.#nested(() => this.#postfixed())],
			keywords: new Map()
		};
	}
	#signed() {
		const sign = this.#tokens.eatAny(["+", "-"]);
		return this.#nested(() => sign ? {
			kind: sign,
			operand: this.#signed()
		} : this.#postfixed());
	}
	#postfixed() {
		for (let owner = this.#primary();;) if (this.#tokens.eat(".")) owner = this.#member(owner);
		else if (this.#tokens.eat("[")) owner = this.#subscript(owner);
		else if (this.#tokens.sees("(")) owner = {
			kind: "call",
			callee: owner,
			...this.#arguments()
		};
		else return owner;
	}
	#member(owner) {
		if (this.#tokens.peek().kind === "int") return {
			kind: "item",
			owner,
			key: this.#primary()
		};
		return {
			kind: "attribute",
			owner,
			name: this.#tokens.name()
		};
	}
	#subscript(owner) {
		const bound = () => this.#tokens.sees(":") || this.#tokens.sees("]") ? NONE : this.expression();
		const key = bound();
		const bounds = [key];
		while (bounds.length < 3 && this.#tokens.eat(":")) bounds.push(bound());
		if (this.#tokens.sees(",") || key === NONE && bounds.length === 1) throw unsupported("A tuple as a Jinja subscript");
		this.#tokens.expect("]");
		return bounds.length === 1 ? {
			kind: "item",
			owner,
			key
		} : {
			kind: "slice",
			owner,
			bounds
		};
	}
	#arguments(...leading) {
		const tokens = this.#tokens;
		const args = leading;
		const keywords = new Map();
		const argument = () => {
			if (tokens.sees("*") || tokens.sees("**")) throw unsupported("Unpacking arguments in a Jinja template");
			const { kind, text } = tokens.peek();
			if (kind === "name" && !keywords.has(text) && tokens.eat(text, "=")) keywords.set(text, this.expression());
			else if (keywords.size === 0) args.push(this.expression());
			else tokens.fail("another keyword argument");
		};
		if (tokens.eat("(")) this.#nested(() => this.#separated(")", argument));
		return {
			args,
			keywords
		};
	}
	#primary() {
		const tokens = this.#tokens;
		const { kind } = tokens.peek();
		if (kind === "int") return {
			kind: "constant",
			value: intOf(tokens.next().text)
		};
		if (kind === "float") return {
			kind: "constant",
			value: floatOf(tokens.next().text)
		};
		if (kind === "string") return this.#strings();
		if (kind === "name") return this.#name();
		if (tokens.eat("[")) return {
			kind: "list",
			items: this.#separated("]", () => this.expression())
		};
		if (tokens.eat("{")) return {
			kind: "dict",
			entries: this.#separated("}", () => this.#entry())
		};
		if (tokens.eat("(", ")")) return {
			kind: "tuple",
			items: []
		};
		if (!tokens.eat("(")) tokens.fail("an expression");
		const inner = this.tuple();
		tokens.expect(")");
		return inner;
	}
	#strings() {
		let value = "";
		while (this.#tokens.peek().kind === "string") value += stringOf(this.#tokens.next().text);
		return {
			kind: "constant",
			value
		};
	}
	#name() {
		const name = this.#tokens.name();
		const value = NAMED_CONSTANTS.get(name);
		return value === void 0 ? {
			kind: "name",
			name
		} : {
			kind: "constant",
			value
		};
	}
	#entry() {
		const key = this.expression();
		this.#tokens.expect(":");
		return [key, this.expression()];
	}
	#separated(closer, item) {
		const items = [];
		while (!this.#tokens.eat(closer)) {
			items.push(item());
			if (!this.#tokens.sees(closer)) this.#tokens.expect(",");
		}
		return items;
	}
	#nested(parse) {
		checkDepth(++this.#depth);
		const result = parse();
		this.#depth--;
		return result;
	}
};
// src/python/jinja/parse.ts
const OTHER_TAGS = "autoescape block call extends filter from import include macro print with".split(" ");
const BODY_ENDS = [
	"elif",
	"else",
	"endif",
	"endfor",
	"endset"
];
function parseTemplate(template) {
	return new TemplateParser(new TokenStream(tokenize(template))).parse();
}
var TemplateParser = class {
	#tokens;
	#expressions;
	constructor(tokens) {
		this.#tokens = tokens;
		this.#expressions = new ExpressionParser(tokens);
	}
	parse() {
		const statements = this.#statements(0);
		return this.#tokens.eat("{%") ? this.#tokens.fail("if, for or set") : statements;
	}
	#statements(depth) {
		const tokens = this.#tokens;
		const statements = [];
		while (tokens.peek().kind !== "end" && !BODY_ENDS.some((word) => tokens.sees("{%", word))) if (tokens.eat("{{")) {
			statements.push({
				kind: "output",
				value: this.#expressions.tuple()
			});
			tokens.expect("}}");
		} else if (tokens.eat("{%")) {
			statements.push(this.#tag(depth + 1));
			tokens.expect("%}");
		} else statements.push({
			kind: "output",
			value: {
				kind: "constant",
				value: tokens.next().text
			}
		});
		return statements;
	}
	#tag(depth) {
		if (this.#tokens.eat("if")) return this.#if(depth);
		if (this.#tokens.eat("for")) return this.#for(depth);
		if (this.#tokens.eat("set")) return this.#set(depth);
		const other = this.#tokens.eatAny(OTHER_TAGS);
		if (other) throw unsupported(`The Jinja tag ${other}`);
		return this.#tokens.fail("if, for or set");
	}
	#body(depth) {
		checkDepth(depth);
		this.#tokens.eat(":");
		this.#tokens.expect("%}");
		return this.#statements(depth);
	}
	#elseAndEnd(end, depth) {
		const otherwise = this.#tokens.eat("{%", "else") ? this.#body(depth) : [];
		this.#tokens.expect("{%", end);
		return otherwise;
	}
	#condition() {
		return this.#expressions.tuple(() => this.#expressions.disjunction());
	}
	#if(depth) {
		return {
			kind: "if",
			test: this.#condition(),
			body: this.#body(depth),
			otherwise: this.#tokens.eat("{%", "elif") ? [this.#if(depth + 1)] : this.#elseAndEnd("endif", depth)
		};
	}
	#for(depth) {
		const target = this.#target();
		this.#tokens.expect("in");
		const items = this.#condition();
		const test = this.#tokens.eat("if") ? this.#expressions.expression() : void 0;
		if (this.#tokens.sees("recursive")) throw unsupported("A recursive Jinja loop");
		const body = this.#body(depth);
		if (test && body.some(changesNamespace)) throw unsupported("A filtered Jinja loop that changes a namespace");
		return {
			kind: "for",
			target,
			items,
			test,
			body,
			otherwise: this.#elseAndEnd("endfor", depth)
		};
	}
	#set(depth) {
		const target = this.#target();
		if (typeof target === "string" && this.#tokens.eat(".")) {
			const name = this.#tokens.name();
			this.#tokens.expect("=");
			return {
				kind: "set-attribute",
				namespace: target,
				name,
				value: this.#expressions.tuple()
			};
		}
		if (this.#tokens.eat("=")) return {
			kind: "set",
			target,
			value: this.#expressions.tuple()
		};
		if (this.#tokens.sees("|")) throw unsupported("A filter on a Jinja set block");
		const body = this.#body(depth);
		this.#tokens.expect("{%", "endset");
		return {
			kind: "set-block",
			target,
			body
		};
	}
	#target() {
		const isParenthesised = this.#tokens.eat("(");
		const first = this.#variable();
		const names = [first];
		while (this.#tokens.eat(",")) names.push(this.#variable());
		if (isParenthesised) this.#tokens.expect(")");
		return names.length === 1 ? first : names;
	}
	#variable() {
		const { text } = this.#tokens.peek();
		return NAMED_CONSTANTS.has(text) || text === "loop" ? this.#tokens.fail("a name that can be assigned") : this.#tokens.name();
	}
};
function changesNamespace(statement) {
	const inner = [..."body" in statement ? statement.body : [], ..."otherwise" in statement ? statement.otherwise : []];
	return statement.kind === "set-attribute" || inner.some(changesNamespace);
}
// src/python/jinja/scope.ts
const OTHER_GLOBALS = [
	"cycler",
	"joiner",
	"lipsum",
	"self"
];
var Scope = class Scope {
	#values = new Map();
	#outer;
	#body;
	constructor(outer, body) {
		this.#outer = outer;
		this.#body = body;
	}
	assign(target, value) {
		const [names, values] = typeof target === "string" ? [[target], [value]] : [target, iterate(value)];
		if (names.length !== values.length) throw new PythonError("ValueError", `${values.length} values cannot be unpacked into ${names.join(", ")}.`);
		for (const [index, name] of names.entries()) this.#values.set(name, values[index] ?? null);
	}
	lookUp(name) {
		const own = this.#values.get(name);
		if (own !== void 0) return own;
		if (!(this.#outer instanceof Scope)) return globalNamed(name, this.#outer);
		const value = this.#outer.lookUp(name);
		if (!(value instanceof Undefined) && this.#outer.#setsLater(name)) throw unsupported(`Reading ${quote(name)} in a Jinja block before setting it outside`);
		return value;
	}
	#setsLater(name) {
		const sets = (statement) => (statement.kind === "set" || statement.kind === "set-block") && [statement.target].flat().includes(name);
		return !this.#values.has(name) && this.#body.some(sets);
	}
};
function globalNamed(name, variables) {
	if (Object.hasOwn(variables, name)) return variables[name] ?? null;
	if (name === "range") return defineFunction("range(start, stop?, step?, /)", rangeOf);
	if (name === "dict") return fromKeywords(name, (keywords) => new PyDict(Object.entries(keywords)));
	if (name === "namespace") return fromKeywords(name, (keywords) => new Namespace(keywords));
	if (OTHER_GLOBALS.includes(name)) throw unsupported(`Jinja's ${name}`);
	return new Undefined(quote(name));
}
function rangeOf(first, second, step = 1n) {
	const [start, stop] = second === void 0 ? [0n, first] : [first, second];
	return new PyIterable("range", range(expectInt(start), expectInt(stop), expectInt(step)));
}
function fromKeywords(name, make) {
	return new PyFunction((args, keywords) => {
		if (args.length > 0) throw unsupported(`${name}() with a positional argument`);
		return make(keywords);
	});
}
// src/python/jinja/index.ts
const MAX_LENGTH = 2e4;
function renderTemplate(template, variables) {
	if (template.length > MAX_LENGTH) throw new LimitError(`The Jinja template is longer than ${MAX_LENGTH} characters.`, "Shorten it.");
	return withTimeLimit(() => {
		const body = parseTemplate(template);
		return new Renderer().render(body, new Scope(variables, body));
	}, "The Jinja template");
}
var Renderer = class {
	#evaluator = new Evaluator();
	render(statements, scope) {
		return joinBounded(statements, "", (statement) => this.#run(statement, scope));
	}
	#run(statement, scope) {
		switch (statement.kind) {
			case "output": return str(this.#evaluator.evaluate(statement.value, scope));
			case "if": {
				const holds = isTruthy(this.#evaluator.evaluate(statement.test, scope));
				return this.render(holds ? statement.body : statement.otherwise, scope);
			}
			case "for": return this.#loop(statement, scope);
			case "set":
				scope.assign(statement.target, this.#evaluator.evaluate(statement.value, scope));
				return "";
			case "set-block":
				scope.assign(statement.target, this.render(statement.body, new Scope(scope, statement.body)));
				return "";
			case "set-attribute":
				namespaceOf(statement.namespace, scope).set(statement.name, this.#evaluator.evaluate(statement.value, scope));
				return "";
		}
	}
	#loop({ target, items, test, body, otherwise }, scope) {
		const scopeFor = (item) => {
			const inner = new Scope(scope, body);
			inner.assign(target, item);
			return inner;
		};
		const passes = (item) => !test || isTruthy(this.#evaluator.evaluate(test, scopeFor(item)));
		const kept = iterate(this.#evaluator.evaluate(items, scope)).filter(passes);
		if (kept.length === 0) return this.render(otherwise, new Scope(scope, otherwise));
		const loop = new LoopState(kept);
		return joinBounded(kept.entries(), "", ([index, item]) => {
			loop.index = index;
			const inner = scopeFor(item);
			inner.assign("loop", loop);
			return this.render(body, inner);
		});
	}
};
function namespaceOf(name, scope) {
	const namespace = scope.lookUp(name);
	if (namespace instanceof Namespace) return namespace.values;
	throw new PythonError("TypeError", `${name} is not a namespace.`, `Start with {% set ${name} = namespace() %}.`);
}
// src/sources/tools/dunamai/jinja.ts
function renderJinja(template, version, surroundings) {
	const { env, settings, dialect, extra } = surroundings;
	const [imported] = settings.table.tables("format-jinja-imports");
	if (imported) throw new NeedsPythonError(`The template imports the Python module ${quote(imported.requiredString("module"))}.`, settings.table.origin("format-jinja-imports"));
	const spelling = dialect === "uv" ? settings.spelling : {};
	const [major = 0n, minor = 0n, patch = 0n] = releaseNumbers(version.base, dialect);
	const { epoch, ...fields } = fieldsOf(version);
	return renderTemplate(template, {
		...fields,
		...HELPERS,
		major,
		minor,
		patch,
		version: new PyVersion({
			...version,
			leadsUp: false
		}, spelling),
		branch_escaped: version.branch === void 0 ? null : escapeBranch(version.branch, spelling.escapeWith),
		timestamp: version.timestamp ? compactTimestamp(version.timestamp) : null,
		env: new PyEnviron(env),
		...extra
	});
}
function releaseNumbers(base, dialect) {
	const parts = base.split(".", 3);
	if (parts.length < 3 && dialect === "uv") throw new PythonError("IndexError", `uv-dynamic-versioning cannot render a template for ${quote(base)}, which has fewer than three numbers.`, "Tag versions with three numbers, or use `format`.");
	return parts.map((part) => {
		try {
			return toInt(part);
		} catch (error) {
			if (error instanceof PythonError) return 0n;
			throw error;
		}
	});
}
function fieldsOf(version) {
	return {
		base: version.base,
		epoch: version.epoch ?? null,
		stage: version.stage ?? null,
		revision: version.revision ?? null,
		tagged_metadata: version.taggedMetadata ?? null,
		distance: BigInt(version.distance),
		commit: version.commit ?? null,
		dirty: version.dirty ?? null,
		branch: version.branch ?? null,
		timestamp: version.timestamp ? new PyDateTime(version.timestamp, 0) : null
	};
}
function optional(value, convert) {
	return value === null || value === void 0 ? void 0 : convert(value);
}
function texts(value) {
	return optional(value, iterate)?.map((item) => str(item)) ?? [];
}
const HELPERS = {
	bump_version: defineFunction("bump_version(base, index?, increment?)", (base, index = -1n, increment = 1n) => bumpBase(expectString(base), Number(expectInt(index)), expectInt(increment))),
	serialize_pep440: defineFunction("serialize_pep440(base, stage?, revision?, post?, dev?, epoch?, metadata?)", (base, stage, revision, post, dev, epoch, metadata) => spellPep440({
		base: str(base),
		stage: optional(stage, expectString),
		revision: optional(revision, str),
		post: optional(post, str),
		dev: optional(dev, str),
		epoch: optional(epoch, str),
		metadata: texts(metadata)
	})),
	serialize_semver: defineFunction("serialize_semver(base, pre?, metadata?)", (base, pre, metadata) => spellSemver(str(base), texts(pre), texts(metadata))),
	serialize_pvp: defineFunction("serialize_pvp(base, metadata?)", (base, metadata) => spellPvp(str(base), texts(metadata)))
};
var PyVersion = class PyVersion extends PyObject {
	typeName = "Version";
	#version;
	#spelling;
	constructor(version, spelling) {
		super();
		this.#version = version;
		this.#spelling = spelling;
	}
	str() {
		return serialize(this.#version, this.#spelling);
	}
	equals() {
		throw unsupported("Comparing `version`");
	}
	attribute(name) {
		const fields = fieldsOf(this.#version);
		if (Object.hasOwn(fields, name)) return fields[name] ?? null;
		if (name === "serialize") return this.#serializeMethod();
		if (name !== "bump") throw unsupported(`The attribute ${quote(name)} of \`version\``);
		return defineFunction("bump(index?, increment?, smart?)", (index = -1n, increment = 1n, smart = false) => {
			const bumped = this.#bumped(Number(expectInt(index)), expectInt(increment), isTruthy(smart));
			return new PyVersion(bumped, this.#spelling);
		});
	}
	#bumped(index, increment, smart) {
		if (smart && this.#version.distance === 0) return this.#version;
		return {
			...bump(this.#version, index, increment),
			leadsUp: smart || this.#version.leadsUp
		};
	}
	#serializeMethod() {
		const own = this.#spelling;
		return defineFunction("serialize(metadata?, dirty?, format?, style?, bump?, tagged_metadata?, commit_prefix?, escape_with?)", (metadata, dirty, format, style, bumps = false, tagged, prefix, escapeWith) => {
			const or = (value, convert, otherwise) => value === void 0 ? otherwise : optional(value, convert);
			const asSwitch = (value) => value === false ? false : isTruthy(value) || void 0;
			const refuse = () => {
				throw unsupported("The `style` argument of `version.serialize`");
			};
			return serialize(isTruthy(bumps) ? this.#bumped(-1, 1n, true) : this.#version, {
				metadata: or(metadata, asSwitch, own.metadata),
				dirty: or(dirty, isTruthy, own.dirty),
				format: or(format, expectString, own.format),
				style: or(style, refuse, own.style),
				taggedMetadata: or(tagged, isTruthy, own.taggedMetadata),
				commitPrefix: or(prefix, str, own.commitPrefix),
				escapeWith: or(escapeWith, expectString, own.escapeWith)
			});
		});
	}
};
export { renderJinja };
