import { ConfigurationError, GitRepository, LimitError, NeedsPythonError, PyverError, attempt, characterCount, firstCharacters, formatVersion, hatchConfig, isAscii, originAt, quote, slashPath, standsForVersion, strip, tryParseVersion, withBuildTags } from "./core.js";
import { PythonError, checkDepth, checkSize, unsupported } from "./patterns.js";
import path from "node:path";
// src/project/core-metadata.ts
function metadataHeader(text, name) {
	const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
	const found = new RegExp(`^${name}:(.*)$`, "im").exec(headers);
	return found ? {
		value: (found[1] ?? "").trim(),
		offset: found.index
	} : void 0;
}
function readPkgInfo(files, path) {
	const file = files.tryRead(path);
	if (!file) return void 0;
	const header = metadataHeader(file.text, "Version");
	if (header) return {
		version: header.value,
		origin: originAt(file, header.offset)
	};
	throw new ConfigurationError("There is no Version field.", "Delete the file, or build the sdist again.", { file: file.name });
}
// src/python/values.ts
var PyObject = class {};
var PyTuple = class extends PyObject {
	typeName = "tuple";
	items;
	constructor(items) {
		super();
		this.items = items;
	}
	iterate() {
		return this.items;
	}
	truth() {
		return this.items.length > 0;
	}
};
var PyDict = class extends PyObject {
	typeName = "dict";
	#entries = new Map();
	constructor(entries = []) {
		super();
		for (const [key, value] of entries) this.set(key, value);
	}
	set(key, value) {
		const hash = hashOf(key);
		this.#entries.set(hash, [this.#entries.get(hash)?.[0] ?? key, value]);
	}
	entries() {
		return [...this.#entries.values()];
	}
	item(key) {
		return this.#entries.get(hashOf(key))?.[1];
	}
	iterate() {
		return this.entries().map(([key]) => key);
	}
	truth() {
		return this.#entries.size > 0;
	}
};
var PyIterable = class extends PyObject {
	typeName;
	#items;
	constructor(typeName, items) {
		super();
		this.typeName = typeName;
		this.#items = items;
	}
	iterate() {
		return this.#items;
	}
	truth() {
		return this.#items.length > 0;
	}
	equals() {
		throw unsupported(`Comparing a ${this.typeName}`);
	}
};
function typeName(value) {
	if (value === null) return "NoneType";
	if (value instanceof PyObject) return value.typeName;
	if (Array.isArray(value)) return "list";
	if (typeof value === "boolean") return "bool";
	if (typeof value === "bigint") return "int";
	return typeof value === "number" ? "float" : "str";
}
function asInt(value) {
	return typeof value === "bigint" || typeof value === "boolean" ? BigInt(value) : void 0;
}
function asNumber(value) {
	return typeof value === "number" ? value : asInt(value);
}
function expectInt(value) {
	return asInt(value) ?? wrongType("An int is needed", value);
}
function expectString(value) {
	return typeof value === "string" ? value : wrongType("A str is needed", value);
}
function wrongType(problem, ...values) {
	const types = values.map(typeName).join(" and ");
	if (values.some(isOpaque)) throw unsupported(`This use of ${types}`);
	throw new PythonError("TypeError", `${problem}, but got ${types}.`);
}
function isOpaque(value) {
	return value instanceof PyObject && !(value instanceof PyTuple || value instanceof PyDict);
}
function hashOf(key, depth = 0) {
	checkDepth(depth);
	if (key === null) return "None";
	if (typeof key === "string") return JSON.stringify(key);
	if (key instanceof PyTuple) return `(${key.items.map((item) => hashOf(item, depth + 1)).join()})`;
	const number = asNumber(key) ?? wrongType("A key must be hashable", key);
	return String(Number.isInteger(number) ? BigInt(number) : number);
}
// src/python/numbers.ts
const MAX_DIGITS = 4300;
const BASE_PREFIXES = {
	2: "0b",
	8: "0o",
	16: "0x"
};
function checkDigits(count) {
	if (count <= MAX_DIGITS) return;
	throw new LimitError(`A number would have more than ${MAX_DIGITS} digits.`, "Use smaller numbers.");
}
function checkAsciiDigits(text) {
	if (!isAscii(text) && /(?!\d)\p{Nd}/u.test(text)) throw unsupported(`${quote(text)}, whose digits are not ASCII,`);
}
function toInt(value, base = 10) {
	if (typeof value === "string") return parseInteger(value, base);
	const number = asNumber(value) ?? wrongType("int() needs a str or a number", value);
	if (typeof number === "bigint") return number;
	if (Number.isFinite(number)) return BigInt(Math.trunc(number));
	throw new PythonError(Number.isNaN(number) ? "ValueError" : "OverflowError", "An int must be a finite number.");
}
function toFloat(value) {
	if (typeof value === "string") return parseDecimal(value);
	const number = asNumber(value) ?? wrongType("float() needs a str or a number", value);
	if (typeof number === "number" || Number.isFinite(Number(number))) return Number(number);
	throw new PythonError("OverflowError", "An int is too large for a float.");
}
function numeral(text) {
	checkDigits(text.length);
	const trimmed = [...""].some((separator) => text.includes(separator)) ? text : strip(text);
	checkAsciiDigits(trimmed);
	return isAscii(trimmed) ? trimmed.toLowerCase() : trimmed;
}
function parseInteger(text, base) {
	if (base < 2 || base > 36) throw unsupported(`int() with base ${base}`);
	const [, sign, written = "?"] = new RegExp(`^([-+]?)(?:${BASE_PREFIXES[base] ?? "(?!)"}_?)?([\\da-z](?:_?[\\da-z])*)$`).exec(numeral(text)) ?? [];
	const digits = [...written.replaceAll("_", "")].map((digit) => Number.parseInt(digit, base));
	if (digits.some(Number.isNaN)) throw new PythonError("ValueError", `${quote(text)} is not a whole number.`);
	const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
	return sign === "-" ? -magnitude : magnitude;
}
function parseDecimal(text) {
	const plain = numeral(text).replace(/(?<=\d)_(?=\d)/g, "");
	if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/.test(plain)) return Number(plain);
	if (/^[-+]?inf(?:inity)?$/.test(plain)) return plain.startsWith("-") ? -1e400 : 1e400;
	if (/^[-+]?nan$/.test(plain)) return NaN;
	throw new PythonError("ValueError", `${quote(text)} is not a number.`);
}
// src/python/floats.ts
function isNegative(value) {
	return value < 0 || Object.is(value, -0);
}
function floatText(value, type, precision, keepsPoint = false) {
	if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
	checkDigits(precision ?? 0);
	const magnitude = Math.abs(value);
	const places = precision ?? 6;
	if (type === "f") return withPoint(String(scaled(magnitude, places)), places, keepsPoint);
	if (type === "e") return scientific(significant(magnitude, places + 1), keepsPoint);
	if (type === "" && precision === void 0) return general(shortest(magnitude), 16, 1, keepsPoint);
	const count = Math.max(1, places);
	const { digits, exponent } = significant(magnitude, count);
	const decimal = {
		digits: keepsPoint ? digits : digits.replace(/(?<=.)0+$/, ""),
		exponent
	};
	return type === "g" ? general(decimal, count, 0, keepsPoint) : general(decimal, count - 1, 1, keepsPoint);
}
function general(decimal, exponentLimit, minPlaces, keepsPoint) {
	const { digits, exponent } = decimal;
	if (exponent < -4 || exponent >= exponentLimit) return scientific(decimal, keepsPoint);
	const places = Math.max(minPlaces, digits.length - 1 - exponent);
	return withPoint(digits.padEnd(exponent + 1 + places, "0"), places, keepsPoint);
}
function scientific({ digits, exponent }, keepsPoint) {
	const power = String(Math.abs(exponent)).padStart(2, "0");
	return `${withPoint(digits, digits.length - 1, keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}
function withPoint(digits, places, keepsPoint) {
	if (places === 0) return keepsPoint ? `${digits}.` : digits;
	const padded = digits.padStart(places + 1, "0");
	return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
function shortest(magnitude) {
	const [mantissa = "", exponent] = magnitude.toExponential().split("e");
	return {
		digits: mantissa.replace(".", ""),
		exponent: Number(exponent)
	};
}
function significant(magnitude, count) {
	if (magnitude === 0) return {
		digits: "0".repeat(count),
		exponent: 0
	};
	for (let exponent = shortest(magnitude).exponent - 1;; exponent++) {
		const digits = String(scaled(magnitude, count - 1 - exponent));
		if (digits.length <= count) return {
			digits,
			exponent
		};
	}
}
function scaled(magnitude, places) {
	let whole = magnitude;
	let divisor = 10n ** BigInt(Math.max(0, -places));
	for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
	const dividend = BigInt(whole) * 10n ** BigInt(Math.max(0, places));
	const quotient = dividend / divisor;
	return 2n * (dividend % divisor) + quotient % 2n > divisor ? quotient + 1n : quotient;
}
// src/python/repr.ts
const NAMED_ESCAPES = {
	"\\": "\\\\",
	"	": "\\t",
	"\n": "\\n",
	"\r": "\\r"
};
const CONVERSIONS = {
	s: str,
	r: repr,
	a: ascii
};
function str(value) {
	if (typeof value === "string") return value;
	return value instanceof PyObject && value.str ? value.str() : repr(value);
}
function repr(value) {
	return represent(value, 0);
}
function ascii(value) {
	return repr(value).replace(/[^ -~]/gu, hexEscape);
}
function joinBounded(items, separator, text) {
	let joined = "";
	let before = "";
	for (const item of items) {
		joined += before + text(item);
		before = separator;
		checkSize(joined.length);
	}
	return joined;
}
function represent(value, depth) {
	checkDepth(depth);
	const inner = (item) => represent(item, depth + 1);
	if (value === null) return "None";
	if (typeof value === "boolean") return value ? "True" : "False";
	if (typeof value === "bigint") return String(value);
	if (typeof value === "number") return (isNegative(value) ? "-" : "") + floatText(value, "");
	if (typeof value === "string") return quoted(value);
	if (Array.isArray(value)) return `[${joinBounded(value, ", ", inner)}]`;
	if (value.repr) return value.repr();
	if (value instanceof PyTuple) return `(${joinBounded(value.items, ", ", inner)}${value.items.length === 1 ? "," : ""})`;
	if (value instanceof PyDict) return `{${joinBounded(value.entries(), ", ", (entry) => entry.map(inner).join(": "))}}`;
	throw unsupported(`The text of a ${value.typeName}`);
}
function quoted(text) {
	checkSize(text.length);
	const mark = text.includes("'") && !text.includes("\"") ? "\"" : "'";
	return mark + text.replace(/[\\'"]|[^ -~]/gu, (character) => {
		if (character === mark) return `\\${mark}`;
		return NAMED_ESCAPES[character] ?? (/[\p{C}\p{Z}]/u.test(character) ? hexEscape(character) : character);
	}) + mark;
}
function hexEscape(character) {
	const hex = (character.codePointAt(0) ?? 0).toString(16);
	if (hex.length <= 2) return `\\x${hex.padStart(2, "0")}`;
	return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
// src/python/sequences.ts
function iterate(value) {
	if (Array.isArray(value)) return value;
	if (typeof value === "string") {
		checkSize(value.length * 64);
		return [...value];
	}
	return value instanceof PyObject && value.iterate ? value.iterate() : wrongType("An iterable is needed", value);
}
function getItem(value, key) {
	if (value instanceof PyObject && value.item) {
		const found = value.item(key);
		if (found !== void 0) return found;
		throw new PythonError("KeyError", `The ${value.typeName} has no key ${quote(str(key))}.`);
	}
	const items = itemsOf(value);
	const found = items.at(Number(expectInt(key)));
	if (found !== void 0) return found;
	throw new PythonError("IndexError", `A ${typeName(value)} of length ${items.length} has no index ${str(key)}.`);
}
function getSlice(value, start, stop, step = null) {
	const items = itemsOf(value);
	const stride = step === null ? 1 : Number(expectInt(step));
	if (stride === 0) throw new PythonError("ValueError", "The step of a slice cannot be zero.");
	const [lowest, highest] = stride > 0 ? [0, items.length] : [-1, items.length - 1];
	const place = (index, otherwise) => {
		if (index === null) return otherwise;
		const number = Number(expectInt(index));
		return Math.max(lowest, Math.min(highest, number < 0 ? number + items.length : number));
	};
	const from = place(start, stride > 0 ? lowest : highest);
	const to = place(stop, stride > 0 ? highest : lowest);
	if (typeof items === "string" && stride === 1) return items.slice(from, to);
	checkSize((to - from) / stride * 64);
	const picked = [];
	for (let index = from; stride > 0 ? index < to : index > to; index += stride) picked.push(items[index] ?? null);
	if (typeof value === "string") return picked.join("");
	return Array.isArray(value) ? picked : new PyTuple(picked);
}
function range(start, stop, step = 1n) {
	if (step === 0n) throw new PythonError("ValueError", "The step of a range cannot be zero.");
	const count = (stop - start + step + (step > 0n ? -1n : 1n)) / step;
	checkSize(Number(count) * 64);
	return Array.from({ length: Math.max(0, Number(count)) }, (_, index) => start + BigInt(index) * step);
}
function isSequence(value) {
	return typeof value === "string" || Array.isArray(value) || value instanceof PyTuple;
}
function itemsOf(value) {
	if (typeof value === "string" && characterCount(value) === value.length) return value;
	return isSequence(value) ? iterate(value) : wrongType("A str, list or tuple is needed", value);
}
// src/python/functions.ts
var PyFunction = class extends PyObject {
	typeName = "function";
	call;
	constructor(call) {
		super();
		this.call = call;
	}
	equals() {
		throw unsupported("Comparing a function");
	}
};
function defineFunction(signature, body) {
	return new PyFunction((args, keywords) => body(...bind(signature, args, keywords)));
}
function call(callee, args, keywords = {}) {
	if (callee instanceof PyObject && callee.call) return callee.call(args, keywords);
	return wrongType("A function is needed", callee);
}
function bind(signature, args, keywords) {
	const [functionName, ...written] = signature.match(/[\w?/]+/g) ?? [];
	const parameters = written.filter((parameter) => parameter !== "/");
	const names = parameters.map((parameter) => parameter.replace("?", ""));
	const fail = (problem) => {
		throw new PythonError("TypeError", `${functionName}() ${problem}.`);
	};
	if (args.length > names.length) fail(`takes at most ${names.length} arguments, but got ${args.length}`);
	const bound = names.map((_, index) => args[index]);
	for (const [keyword, value] of Object.entries(keywords)) {
		const index = names.indexOf(keyword);
		if (index < Math.max(0, written.indexOf("/"))) fail(`has no keyword argument ${keyword}`);
		if (index < args.length) fail(`got ${keyword} twice`);
		bound[index] = value;
	}
	const missing = parameters.find((parameter, index) => !parameter.endsWith("?") && bound[index] === void 0);
	return missing ? fail(`needs the argument ${missing}`) : bound;
}
// src/python/strftime.ts
const DAY_MS$1 = 864e5;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const NUMBERS = {
	Y: (clock) => [clock.getUTCFullYear(), 4],
	y: (clock) => [clock.getUTCFullYear() % 100, 2],
	C: (clock) => [Math.floor(clock.getUTCFullYear() / 100), 2],
	m: (clock) => [clock.getUTCMonth() + 1, 2],
	d: (clock) => [clock.getUTCDate(), 2],
	e: (clock) => [
		clock.getUTCDate(),
		2,
		" "
	],
	j: (clock) => [daysIntoYear(clock) + 1, 3],
	H: (clock) => [clock.getUTCHours(), 2],
	k: (clock) => [
		clock.getUTCHours(),
		2,
		" "
	],
	I: (clock) => [clock.getUTCHours() % 12 || 12, 2],
	l: (clock) => [
		clock.getUTCHours() % 12 || 12,
		2,
		" "
	],
	M: (clock) => [clock.getUTCMinutes(), 2],
	S: (clock) => [clock.getUTCSeconds(), 2],
	w: (clock) => [clock.getUTCDay(), 1],
	u: (clock) => [daysSinceMonday(clock) + 1, 1],
	U: (clock) => [Math.floor((daysIntoYear(clock) + 7 - clock.getUTCDay()) / 7), 2],
	W: (clock) => [Math.floor((daysIntoYear(clock) + 7 - daysSinceMonday(clock)) / 7), 2],
	V: (clock) => [Math.floor(daysIntoYear(thursdayOf(clock)) / 7) + 1, 2],
	G: (clock) => [thursdayOf(clock).getUTCFullYear(), 4],
	g: (clock) => [thursdayOf(clock).getUTCFullYear() % 100, 2]
};
const WORDS = {
	A: ({ wallClock }) => DAYS[wallClock.getUTCDay()],
	a: ({ wallClock }) => DAYS[wallClock.getUTCDay()]?.slice(0, 3),
	B: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()],
	b: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()]?.slice(0, 3),
	p: ({ wallClock }) => wallClock.getUTCHours() < 12 ? "AM" : "PM",
	P: ({ wallClock }) => wallClock.getUTCHours() < 12 ? "am" : "pm",
	f: ({ wallClock }) => String(wallClock.getUTCMilliseconds() * 1e3).padStart(6, "0"),
	z: (moment) => formatOffset(moment, ""),
	Z: (moment) => moment.offsetMinutes === void 0 ? "" : `UTC${formatOffset(moment, ":").replace("+00:00", "")}`,
	n: () => "\n",
	t: () => "	",
	"%": () => "%"
};
const SHORTHANDS = {
	c: "%a %b %e %H:%M:%S %Y",
	D: "%m/%d/%y",
	F: "%Y-%m-%d",
	h: "%b",
	R: "%H:%M",
	r: "%I:%M:%S %p",
	T: "%H:%M:%S",
	X: "%H:%M:%S",
	x: "%m/%d/%y"
};
function strftime(moment, format) {
	checkSize(format.length * 12);
	if (format.includes("\0")) throw unsupported("A date format with a NUL character");
	return format.replace(/%([-_0]?)(.?)/gsu, (directive, flag, letter) => {
		const number = NUMBERS[letter]?.(moment.wallClock);
		if (number) {
			const [value, width, fill = "0"] = number;
			return String(value).padStart(flag === "-" ? 0 : width, flag.replace("_", " ") || fill);
		}
		const shorthand = SHORTHANDS[letter];
		const text = shorthand === void 0 ? WORDS[letter]?.(moment) : strftime(moment, shorthand);
		if (flag || text === void 0) throw unsupported(`${quote(directive)} in a date format`);
		return text;
	});
}
function formatOffset({ offsetMinutes }, separator) {
	if (offsetMinutes === void 0) return "";
	const minutes = Math.abs(offsetMinutes);
	const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
	return (offsetMinutes < 0 ? "-" : "+") + parts.join(separator);
}
function daysIntoYear(clock) {
	return Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0)) / DAY_MS$1);
}
function daysSinceMonday(clock) {
	return (clock.getUTCDay() + 6) % 7;
}
function thursdayOf(clock) {
	return new Date(clock.getTime() + (3 - daysSinceMonday(clock)) * DAY_MS$1);
}
// src/python/datetime.ts
const FIELDS = new Map([
	["year", "%Y"],
	["month", "%m"],
	["day", "%d"],
	["hour", "%H"],
	["minute", "%M"],
	["second", "%S"],
	["microsecond", "%f"]
]);
var PyDateTime = class PyDateTime extends PyObject {
	typeName = "datetime";
	date;
	wallClock;
	offsetMinutes;
	constructor(date, offsetMinutes) {
		super();
		this.date = date;
		this.offsetMinutes = offsetMinutes;
		this.wallClock = new Date(date.getTime() + (offsetMinutes ?? 0) * 6e4);
		const year = this.wallClock.getUTCFullYear();
		if (!(year >= 1e3 && year <= 9999)) throw new PythonError("ValueError", "A date is outside of the years 1000 to 9999.", "Correct the timestamp.");
	}
	isoformat(separator = "T") {
		const time = strftime(this, this.wallClock.getUTCMilliseconds() === 0 ? "%T" : "%T.%f");
		return strftime(this, "%F") + separator + time + formatOffset(this, ":");
	}
	attribute(name) {
		const field = FIELDS.get(name);
		if (field) return BigInt(strftime(this, field));
		if (name === "strftime") return defineFunction("strftime(format)", (format) => strftime(this, expectString(format)));
		if (name === "isoformat") return defineFunction("isoformat(sep?)", (sep = "T") => this.#isoformatWith(sep));
		if (name === "isoweekday") return defineFunction("isoweekday()", () => BigInt(strftime(this, "%u")));
		if (name === "weekday") return defineFunction("weekday()", () => BigInt(strftime(this, "%u")) - 1n);
		if (name === "timestamp" && this.offsetMinutes !== void 0) return defineFunction("timestamp()", () => this.date.getTime() / 1e3);
		throw unsupported(`${quote(name)} of a datetime`);
	}
	equals(other) {
		return this.#isLike(other) && this.compare(other) === 0;
	}
	compare(other) {
		if (!this.#isLike(other)) return wrongType("A datetime needs another to compare with", this, other);
		return this.date.getTime() - other.date.getTime();
	}
	str() {
		return this.isoformat(" ");
	}
	repr() {
		const fields = [...FIELDS.values()].map((field) => Number(strftime(this, field)));
		while (fields.length > 5 && fields.at(-1) === 0) fields.pop();
		const zone = this.offsetMinutes === void 0 ? "" : `, tzinfo=${zoneRepr(this.offsetMinutes)}`;
		return `datetime.datetime(${fields.join(", ")}${zone})`;
	}
	format(spec) {
		return spec === "" ? this.str() : strftime(this, spec);
	}
	#isoformatWith(separator) {
		return typeof separator === "string" && characterCount(separator) === 1 ? this.isoformat(separator) : wrongType("isoformat() needs one character", separator);
	}
	#isLike(other) {
		return other instanceof PyDateTime && other.offsetMinutes === void 0 === (this.offsetMinutes === void 0);
	}
};
function zoneRepr(offsetMinutes) {
	if (offsetMinutes === 0) return "datetime.timezone.utc";
	return `datetime.timezone(datetime.timedelta(${offsetMinutes < 0 ? `days=-1, seconds=${86400 + offsetMinutes * 60}` : `seconds=${offsetMinutes * 60}`}))`;
}
// src/python/format-spec.ts
const SPEC = /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?(?<width>\d*)(?<grouping>[,_])?(?:\.(?<precision>\d+))?(?<type>[a-zA-Z%])?$/su;
const BASES = {
	b: 2,
	o: 8,
	x: 16,
	X: 16
};
function formatValue(value, spec) {
	if (value instanceof PyObject && value.format) return value.format(spec);
	if (spec === "") return str(value);
	const subject = typeof value === "string" ? value : asNumber(value);
	if (subject === void 0) return wrongType(`The format spec ${quote(spec)} needs a str or a number`, value);
	checkAsciiDigits(spec);
	const parts = SPEC.exec(spec)?.groups;
	const text = parts && (typeof subject === "string" ? formatText(subject, parts) : formatNumber(subject, parts));
	if (text !== void 0) return text;
	throw new PythonError("ValueError", `${quote(spec)} is not a format spec for ${typeof subject === "string" ? "text" : "this number"}.`, "Write it in Python's format specification mini-language.");
}
function pad(text, width, align, fill = " ") {
	checkSize(width);
	const missing = Math.max(0, width - characterCount(text));
	const before = align === "^" ? Math.floor(missing / 2) : align === "<" ? 0 : missing;
	return fill.repeat(before) + text + fill.repeat(missing - before);
}
function intText(value, type) {
	const digits = (value < 0n ? -value : value).toString(BASES[type] ?? 10);
	return type === "X" ? digits.toUpperCase() : digits;
}
function characterOf(code) {
	if (code >= 0n && code <= 1114111n) return String.fromCodePoint(Number(code));
	throw new PythonError("OverflowError", `${code} is not the number of a character.`);
}
function precisionOf({ precision }) {
	return precision === void 0 ? void 0 : Number(precision);
}
function formatText(text, spec) {
	if (spec.sign || spec.z || spec.alternate || spec.grouping || spec.align === "=" || (spec.type ?? "s") !== "s") return void 0;
	return pad(firstCharacters(text, precisionOf(spec)), Number(spec.width), spec.align ?? "<", spec.fill ?? spec.zero);
}
function formatNumber(value, spec) {
	if (spec.type === "n") throw unsupported("The format type n, which follows the locale,");
	if (/[eEfFgG%]/.test(spec.type ?? "")) return formatFloat(toFloat(value), spec);
	if (typeof value === "bigint") return formatInt(value, spec);
	return spec.type === void 0 ? formatFloat(value, spec) : void 0;
}
function formatInt(value, spec) {
	const { type = "d" } = spec;
	if (spec.precision || spec.z || !"bcdoxX".includes(type)) return void 0;
	if (type === "c") return spec.sign || spec.alternate || spec.grouping ? void 0 : layOut(false, "", "", characterOf(value), spec);
	if (type !== "d" && spec.grouping === ",") return void 0;
	return layOut(value < 0n, spec.alternate && type !== "d" ? `0${type}` : "", intText(value, type), "", spec);
}
function formatFloat(value, spec) {
	const { type = "" } = spec;
	const precision = precisionOf(spec);
	const keepsPoint = spec.alternate !== void 0;
	const text = type === "%" ? `${floatText(value * 100, "f", precision, keepsPoint)}%` : floatText(value, type.toLowerCase(), precision, keepsPoint);
	const [, whole = "", rest = ""] = /^(\d*)(.*)$/.exec(/[EFG]/.test(type) ? text.toUpperCase() : text) ?? [];
	const dropsSign = spec.z !== void 0 && Number.parseFloat(text) === 0;
	return layOut(isNegative(value) && !dropsSign, "", whole, rest, spec);
}
function layOut(isBelowZero, prefix, whole, rest, spec) {
	const lead = (isBelowZero ? "-" : spec.sign?.replace("-", "") ?? "") + prefix;
	const { fill = spec.zero, align = spec.zero && spec.fill === void 0 ? "=" : ">" } = spec;
	const width = Number(spec.width);
	const body = grouped(whole, fill === "0" && align === "=" ? width - lead.length - rest.length : 0, spec) + rest;
	return align === "=" ? lead + pad(body, width - lead.length, ">", fill) : pad(lead + body, width, align, fill);
}
function grouped(digits, zeroWidth, { grouping, type = "" }) {
	if (grouping === void 0 || digits === "") return digits;
	const size = BASES[type] ? 4 : 3;
	const padded = pad(digits, zeroWidth - Math.floor((zeroWidth - 1) / (size + 1)), ">", "0");
	const head = padded.length % size || size;
	return padded.slice(0, head) + padded.slice(head).replace(new RegExp(`.{${size}}`, "g"), `${grouping}$&`);
}
// src/python/format.ts
function strFormat(template, args, keywords = {}) {
	return new Formatter(template, args, keywords).render(template, 0);
}
function parseFormat(template) {
	const parts = [];
	const token = /[^{}]+|\{\{?|\}\}?/y;
	for (let piece = token.exec(template)?.[0]; piece; piece = token.exec(template)?.[0]) {
		checkSize(parts.length * 64);
		if (piece === "}") fail(template, "ValueError", "has a single }");
		if (piece === "{") {
			const { end, ...field } = parseField(template, token.lastIndex);
			parts.push(field);
			token.lastIndex = end;
		} else parts.push(piece === "{{" || piece === "}}" ? piece.slice(1) : piece);
	}
	return parts;
}
function parseField(template, start) {
	const head = /((?:[^[{}:!]|\[[^\]]*\]){0,1000})(?:!(.))?([:}])/suy;
	head.lastIndex = start;
	const [, name = "", conversion, closer] = head.exec(template) ?? fail(template, "ValueError", "has a malformed field");
	let end = head.lastIndex;
	for (let open = closer === ":" ? 1 : 0; open > 0; end++) {
		if (end === template.length) fail(template, "ValueError", "has a { that is never closed");
		open += Number(template[end] === "{") - Number(template[end] === "}");
	}
	return {
		name,
		conversion,
		spec: template.slice(head.lastIndex, end - 1),
		end
	};
}
var Formatter = class {
	#template;
	#args;
	#keywords;
	#numbering;
	#nextArgument = 0;
	constructor(template, args, keywords) {
		this.#template = template;
		this.#args = args;
		this.#keywords = keywords;
	}
	render(text, depth) {
		if (depth > 1) this.#fail("ValueError", "nests its fields too deeply");
		return joinBounded(parseFormat(text), "", (part) => {
			if (typeof part === "string") return part;
			return formatValue(this.#convert(this.#lookUp(part.name), part.conversion), part.spec.includes("{") ? this.render(part.spec, depth + 1) : part.spec);
		});
	}
	#convert(value, conversion) {
		if (conversion === void 0) return value;
		return CONVERSIONS[conversion]?.(value) ?? this.#fail("ValueError", `has the unknown conversion !${conversion}`);
	}
	#lookUp(name) {
		checkAsciiDigits(name);
		const [first = ""] = name.split(/[.[]/, 1);
		let value = /^\d*$/.test(first) ? this.#positional(first) : this.#named(first);
		for (const [, attribute, key] of name.slice(first.length).matchAll(/\.([^.[]+)|\[([^\]]+)\]|./gs)) if (attribute !== void 0) value = this.#attribute(value, attribute);
		else if (key !== void 0) value = getItem(value, /^\d+$/.test(key) ? BigInt(key) : key);
		else this.#fail("ValueError", `has the malformed field ${quote(name)}`);
		return value;
	}
	#positional(index) {
		const numbering = index === "" ? "automatic" : "manual";
		this.#numbering ??= numbering;
		if (this.#numbering !== numbering) this.#fail("ValueError", "mixes {} with numbered fields");
		const value = this.#args[index === "" ? this.#nextArgument++ : Number(index)];
		return value !== void 0 ? value : this.#fail("IndexError", `has no value for {${index}}`, this.#choices());
	}
	#named(name) {
		const value = Object.hasOwn(this.#keywords, name) ? this.#keywords[name] : void 0;
		return value !== void 0 ? value : this.#fail("KeyError", `has the unknown field ${quote(name)}`, this.#choices());
	}
	#attribute(owner, name) {
		if (!(owner instanceof PyObject && owner.attribute)) throw unsupported(`${quote(name)} of a ${typeName(owner)}`);
		const value = owner.attribute(name);
		if (value !== void 0) return value;
		return this.#fail("AttributeError", `asks for ${quote(name)}, which a ${owner.typeName} does not have`);
	}
	#choices() {
		const names = Object.keys(this.#keywords);
		return names.length === 0 ? void 0 : `Use one of: ${names.join(", ")}.`;
	}
	#fail(type, problem, remedy) {
		return fail(this.#template, type, problem, remedy);
	}
};
function fail(template, type, problem, remedy) {
	const message = `The format ${quote(template)} ${problem}.`;
	throw new PythonError(type, message, remedy ?? "Write it as Python's str.format expects.");
}
// src/sources/shared/history/build-moment.ts
const DAY_MS = 864e5;
var MomentaryVersionError = class extends ConfigurationError {};
function renderForToday(render, { now, offsetMinutes }, remedy, origin = {}) {
	const midnight = now.getTime() - (now.getTime() + offsetMinutes * 6e4) % DAY_MS;
	const text = render(new Date(midnight));
	if (text === render(new Date(midnight + DAY_MS - 1))) return text;
	throw new MomentaryVersionError("The version holds the time of day at which the build runs, which cannot be known beforehand.", remedy, origin);
}
// src/sources/shared/history/dirtied.ts
async function readDespiteBuild(source, context, sees) {
	const reading = await source.read(context);
	const git = reading.state?.dirty === false ? context.repositories.git(context.project.folder) : void 0;
	if (!git) return reading;
	const changes = await changesAmong(git, await leftovers(source, context, reading, sees), sees);
	for (const change of changes.sort((a, b) => Number(b.isCertain) - Number(a.isCertain))) {
		const built = await readAfter(source, context, git, change);
		if (!(built instanceof PyverError) && standsForVersion(built.version, reading.version)) continue;
		const { name, isTracked, pattern = name, origin = { file: name } } = change;
		if (!change.isCertain) {
			context.assume({
				message: `The build may rewrite ${quote(name)}, and is taken to leave it as it is.`,
				...origin
			});
			continue;
		}
		const outcome = built instanceof PyverError ? "no version" : built.version;
		const changedByBuild = {
			message: `The build writes ${quote(name)}, which Git ${isTracked ? "tracks" : "does not ignore"}, before it settles the version. It then finds a changed tree, and gives ${outcome}.`,
			remedy: `${isTracked ? "Remove it from Git with `git rm --cached`, and add" : "Add"} ${quote(pattern)} to .gitignore.`,
			...isTracked || change.origin ? origin : reading.origin
		};
		return {
			...reading,
			changedByBuild
		};
	}
	return reading;
}
async function leftovers(source, context, reading, sees) {
	const { project, writtenByBuild = [] } = context;
	const { backend } = project.buildSystem;
	const byCode = writtenByBuild.map(({ path, bytes, isCertain, origin }) => ({
		path,
		bytes: bytes ?? Buffer.alloc(0),
		isCertain,
		origin
	}));
	if (backend !== "setuptools" && backend !== "flit") return byCode;
	const metadata = backend === "setuptools" ? await eggInfo(context, reading, sees) : [];
	return [
		...byCode,
		...await generated(source, context, reading, sees),
		...metadata
	];
}
async function generated(source, context, reading, sees) {
	const { files } = context.project;
	const found = await attempt(async () => {
		const relevant = (await source.generatedPaths?.(context) ?? []).filter((each) => sees === "untracked too" || files.isFile(each));
		const edits = relevant.length === 0 ? [] : await attempt(() => source.generate?.(quiet(context), reading));
		return relevant.flatMap((each) => {
			const old = files.tryBytes(each);
			if (edits instanceof PyverError) return [{
				path: each,
				bytes: Buffer.alloc(0),
				isCertain: !old
			}];
			const edit = edits?.find((candidate) => candidate.path === each);
			if (!edit || old?.equals(edit.bytes)) return [];
			return [{
				...edit,
				isCertain: !old || !isToolsOwn(old.toString(), edit.bytes, reading.version)
			}];
		});
	});
	return found instanceof PyverError ? [] : found;
}
function isToolsOwn(old, ours, version) {
	const text = Buffer.from(ours).toString();
	return text.includes("by pyver") && !text.includes("commit_id") && /generated by/i.test(old) && [`'${version}'`, `"${version}"`].some((v) => old.includes(v));
}
async function eggInfo(context, reading, sees) {
	const { files, folder, name: declared } = context.project;
	const name = `${(reading.name ?? declared ?? "UNKNOWN").replace(/[^A-Za-z0-9.]+/g, "_")}.egg-info`;
	const isSomewhere = () => [".", ...files.subfolders(folder)].some((each) => files.isFolder(path.join(folder, each, name)));
	if (sees === "tracked" && await attempt(isSomewhere) !== true) return [];
	const base = await (await import("./sources-shared-backends-egg-base.js")).eggBase(context);
	const target = path.join(base, name, "PKG-INFO");
	const old = await attempt(() => files.tryRead(target));
	if (old instanceof PyverError) return [];
	const recorded = old && metadataHeader(old.text, "Version")?.value;
	const isCertain = recorded === void 0 || !standsForVersion(recorded, reading.version);
	const others = files.list(path.dirname(target)).filter((each) => each !== "PKG-INFO");
	const common = {
		bytes: Buffer.alloc(0),
		pattern: "*.egg-info"
	};
	return [{
		...common,
		path: target,
		isCertain
	}, ...others.map((each) => ({
		...common,
		path: path.join(base, name, each),
		isCertain: false
	}))];
}
async function changesAmong(git, all, sees) {
	const tracked = await git.trackedAmong(all.map((each) => each.path));
	const changes = [];
	for (const leftover of all) {
		const name = slashPath(git.root, leftover.path);
		const isTracked = tracked.includes(leftover.path);
		const isIgnored = async () => (await git.tryQuery([
			"check-ignore",
			"--quiet",
			"--",
			`./${name}`
		])).status !== 1;
		if (isTracked || sees === "untracked too" && !await isIgnored()) changes.push({
			...leftover,
			name,
			isTracked
		});
	}
	return changes;
}
function readAfter(source, context, git, change) {
	const { project } = context;
	const files = context.writtenByBuild?.some((file) => file.path === change.path) || project.files.isFile(change.path) ? project.files : project.files.withEdits([change]);
	const repositories = context.repositories.replacing(new ChangedRepository(git, change));
	return attempt(() => source.read({
		...quiet(context),
		project: {
			...project,
			files
		},
		repositories
	}));
}
function quiet(context) {
	return {
		...context,
		explain() {},
		assume() {}
	};
}
var ChangedRepository = class extends GitRepository {
	#change;
	tryQuery;
	constructor(real, change) {
		super(real.command);
		this.#change = change;
		this.tryQuery = (args) => real.tryQuery(args);
	}
	async query(args) {
		const { name, isTracked } = this.#change;
		const more = /^status --(?:porcelain|short)$/.test(args.join(" ")) ? `${isTracked ? " M" : "??"} ${name}\n` : "";
		return await super.query(args) + more;
	}
	async changedFiles() {
		return [...await super.changedFiles(), ...this.#change.isTracked ? [this.#change.name] : []];
	}
	async untrackedFiles() {
		return [...await super.untrackedFiles(), ...this.#change.isTracked ? [] : [this.#change.name]];
	}
	async hasEmptyStatus() {
		return false;
	}
};
// src/sources/source.ts
function describeState({ tag, distance, dirty }) {
	const commits = `${distance} ${tag === void 0 ? "" : "later "}commit${distance === 1 ? "" : "s"}`;
	const tagged = distance === 0 ? `tag ${tag}` : `tag ${tag} and ${commits}`;
	return `${tag === void 0 ? `${commits} with no matching tag` : tagged}${dirty ? ", with uncommitted changes" : ""}`;
}
// src/sources/shared/history/git-archival.ts
function parseArchival(file) {
	const fields = new Map();
	for (const line of file.text.split(/\r\n?|\n/)) {
		if (/^[ \t]/.test(line)) continue;
		const [, key, value = ""] = /^([!-9;-~]+):[ \t]*(.*)$/s.exec(line) ?? [];
		if (key === void 0) break;
		fields.set(key, value);
	}
	return fields;
}
function tagsInRefNames(refNames) {
	return splitRefNames(refNames).flatMap((ref) => ref.startsWith("tag: ") ? [ref.slice(5)] : []);
}
function splitRefNames(refNames) {
	const list = refNames.trim();
	return (list.startsWith("(") && list.endsWith(")") ? list.slice(1, -1) : list).split(",").map((ref) => ref.trim());
}
// src/sources/shared/backends/setuptools-plugin.ts
async function readAsSetuptools(context) {
	context.explain("The project does not leave its version to the plugin, so setuptools' own rules give it.");
	return (await import("./sources-tools-setuptools.js")).setuptools.read(context);
}
async function throughSetuptools(context, reading) {
	const name = context.project.name ?? await (await import("./sources-tools-setuptools-declared.js")).setuptoolsName(context);
	const parsed = tryParseVersion(reading.version);
	if (!parsed) return {
		...reading,
		name
	};
	const normal = formatVersion(parsed);
	const tagged = await withBuildTags(context, normal);
	return {
		...reading,
		name,
		version: tagged === normal ? reading.version : tagged
	};
}
// src/sources/shared/backends/backend-plugin.ts
async function readThroughBackend(context, plugin, reading) {
	const { project } = context;
	if (project.buildSystem.backend !== "setuptools") return reading;
	if (!(project.isDynamic && project.pyproject.table("tool", "setuptools", "dynamic").has("version"))) return throughSetuptools(context, reading);
	const files = project.files.withEdits(await plugin.generate?.(context, reading) ?? []);
	const declared = await readAsSetuptools({
		...context,
		project: {
			...project,
			files
		}
	});
	return standsForVersion(declared.version, reading.version) ? {
		...declared,
		...reading
	} : declared;
}
async function failureToGenerate(generate) {
	try {
		await generate();
		return;
	} catch (error) {
		if (error instanceof NeedsPythonError) return void 0;
		if (!(error instanceof ConfigurationError)) throw error;
		const { message, remedy, setting, file, line } = error;
		return {
			message,
			remedy,
			setting,
			file,
			line
		};
	}
}
// src/sources/shared/history/tag-prefix.ts
const SAMPLE = "1.2.3";
function expectedPrefix(versionOf, { globs, regex }) {
	const prefixes = [...globs.map((glob) => /^[^*?[\\]*/.exec(glob)?.[0] ?? ""), /^\^?((?:[\w/@-]|\\[^\w])*)/.exec(regex ?? "")?.[1]?.replace(/\\(.)/g, "$1") ?? ""].map((start) => start.replace(/(?<![a-z])v$/, "")).filter(Boolean);
	const isRead = (prefix) => ["v", ""].some((v) => versionOf(prefix + v + SAMPLE)?.endsWith(SAMPLE));
	return prefixes.find(isRead) ?? "";
}
// src/sources/shared/history/short-branch.ts
async function shortBranch(git) {
	const [branch, tags] = await Promise.all([git.branch(), git.tags()]);
	return tags.some((tag) => tag.name === branch) ? `heads/${branch}` : branch;
}
// src/sources/tools/hatch/build-hooks.ts
const TARGETS = ["sdist", "wheel"];
function enabledBuildHooks({ project, env }, name) {
	const isOn = (variable) => ["1", "true"].includes(env[variable] ?? "");
	if (project.buildSystem.backend !== "hatchling" || isOn("HATCH_BUILD_NO_HOOKS")) return [];
	const isForced = isOn("HATCH_BUILD_HOOKS_ENABLE") || isOn(`HATCH_BUILD_HOOK_ENABLE_${name.toUpperCase()}`);
	const build = hatchConfig(project).table("build");
	const shared = build.table("hooks", name);
	const tables = TARGETS.map((target) => build.table("targets", target, "hooks", name));
	return [...new Set(tables.map((own) => own.exists ? own : shared))].filter((hook) => hook.exists && (isForced || (hook.boolean("enable-by-default") ?? true)));
}
// src/sources/shared/history/mercurial-tags.ts
async function latestTag(hg, pattern) {
	if (/['\0]/.test(pattern)) throw new NeedsPythonError(`The pattern ${quote(pattern)} would not stay inside its quotes in Mercurial.`);
	const names = await hg.log(".", `{latesttag(r're:${pattern}')}`);
	return names === "" || names === "null" ? void 0 : names;
}
function tagRevision(tag) {
	return `tag('literal:${tag.replace(/['\\]/g, "\\$&")}')`;
}
async function editsSince(hg, tag) {
	const start = tag === void 0 ? "null" : tagRevision(tag);
	const isEdit = String.raw`(merge() or file('re:^(?!\.hgtags).*$'))`;
	return (await hg.log(`branch(.) and ${start}::. and not ${start} and ${isEdit}`, ".")).length;
}
export { CONVERSIONS, MomentaryVersionError, PyDateTime, PyDict, PyFunction, PyIterable, PyObject, PyTuple, asInt, asNumber, ascii, call, characterOf, checkDigits, defineFunction, describeState, editsSince, enabledBuildHooks, expectInt, expectString, expectedPrefix, failureToGenerate, floatText, formatValue, getItem, getSlice, intText, isNegative, isSequence, iterate, joinBounded, latestTag, metadataHeader, pad, parseArchival, parseFormat, range, readAsSetuptools, readDespiteBuild, readPkgInfo, readThroughBackend, renderForToday, repr, shortBranch, splitRefNames, str, strFormat, strftime, tagRevision, tagsInRefNames, throughSetuptools, toFloat, toInt, typeName, wrongType };
