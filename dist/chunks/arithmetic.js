import { PythonError, checkSize, unsupported } from "./patterns.js";
import { CONVERSIONS, PyDict, PyObject, PyTuple, asInt, asNumber, characterOf, checkDigits, expectInt, floatText, getItem, intText, isNegative, joinBounded, pad, toFloat, toInt, wrongType } from "./tag-tools.js";
import { characterCount, firstCharacters, quote } from "./core.js";
// src/python/percent-format.ts
const PIECE = /[^%]+|%%|%(?:\((?<key>[^()]*)\))?(?<flags>[-+ #0]*)(?<width>\*|\d*)(?:\.(?<precision>\*|\d*))?[hlL]?(?<type>.?)/gsu;
function percentFormat(template, values) {
	const fail = (type, problem) => {
		throw new PythonError(type, `The format ${quote(template)} ${problem}.`);
	};
	let remaining = values instanceof PyTuple ? values.items.toReversed() : [values];
	const take = () => remaining.length > 0 ? remaining.pop() ?? null : fail("TypeError", "needs more values");
	const count = (written) => Number(written === "*" ? expectInt(take()) : written);
	const text = joinBounded(template.matchAll(PIECE), "", ({ 0: piece, groups: parts = {} }) => {
		const { key, flags = "", type } = parts;
		if (type === void 0) return piece === "%%" ? "%" : piece;
		if (type === "(") throw unsupported(`The key in the format ${quote(template)}`);
		if (key !== void 0) remaining = [getItem(values, key)];
		const width = count(parts.width ?? "");
		const precision = parts.precision === void 0 ? void 0 : Math.max(0, count(parts.precision));
		const value = take();
		if (!/[sracdiuoxXeEfFgG]/.test(type)) fail("ValueError", `has the unknown directive ${quote(piece)}`);
		return convert(value, {
			flags: width < 0 ? `${flags}-` : flags,
			width: Math.abs(width),
			precision,
			type
		});
	});
	if (remaining.length === 0 || Array.isArray(values) || values instanceof PyDict) return text;
	if (values instanceof PyObject && !(values instanceof PyTuple)) throw unsupported(`An unused ${values.typeName}`);
	return fail("TypeError", "does not use all of its values");
}
function convert(value, directive) {
	const { flags, width, precision, type } = directive;
	const align = flags.includes("-") ? "<" : ">";
	const text = CONVERSIONS[type]?.(value);
	if (text !== void 0) return pad(firstCharacters(text, precision), width, align);
	if (type === "c") {
		const isCharacter = typeof value === "string" && characterCount(value) === 1;
		return pad(isCharacter ? value : characterOf(expectInt(value)), width, align);
	}
	const number = numberFor(type, value);
	const lead = (isNegative(number) ? "-" : ["+", " "].find((flag) => flags.includes(flag)) ?? "") + (flags.includes("#") && "oxX".includes(type) ? `0${type}` : "");
	const digits = digitsOf(number, directive);
	if (align === ">" && flags.includes("0")) return lead + pad(digits, width - lead.length, ">", "0");
	return pad(lead + digits, width, align);
}
function numberFor(type, value) {
	if ("oxX".includes(type)) return expectInt(value);
	const number = asNumber(value) ?? wrongType(`%${type} needs a number`, value);
	return "diu".includes(type) ? toInt(number) : toFloat(number);
}
function digitsOf(number, { flags, precision, type }) {
	checkSize(precision ?? 0);
	if (typeof number === "bigint") return intText(number, type).padStart(precision ?? 0, "0");
	const text = floatText(number, type.toLowerCase(), precision, flags.includes("#"));
	return "EFG".includes(type) ? text.toUpperCase() : text;
}
// src/python/arithmetic.ts
function binary(operator, a, b) {
	const [x, y] = [asNumber(a), asNumber(b)];
	if (x !== void 0 && y !== void 0) return calculate(operator, x, y);
	if (operator === "%" && typeof a === "string") return percentFormat(a, b);
	if (operator === "+") return concatenate(a, b);
	if (operator === "*") return asInt(a) === void 0 ? repeat(a, b) : repeat(b, a);
	return wrongType(`The operator ${operator} needs numbers`, a, b);
}
function unary(operator, value) {
	const number = asNumber(value) ?? wrongType(`The sign ${operator} needs a number`, value);
	return operator === "-" ? -number : number;
}
function calculate(operator, x, y) {
	if ((operator === "/" || operator === "//" || operator === "%") && Number(y) === 0 || operator === "**" && Number(x) === 0 && y < 0) throw new PythonError("ZeroDivisionError", "A number is divided by zero.");
	return typeof x === "bigint" && typeof y === "bigint" ? calculateInts(operator, x, y) : calculateFloats(operator, toFloat(x), toFloat(y));
}
function calculateInts(operator, x, y) {
	switch (operator) {
		case "+": return x + y;
		case "-": return x - y;
		case "*":
			checkDigits(String(x).length + String(y).length);
			return x * y;
		case "/":
			if (![x, y].map(Number).every(Number.isSafeInteger)) throw unsupported("Dividing ints above 2**53 with /");
			return Number(x) / Number(y);
		case "//": return (x - remainder(x, y)) / y;
		case "%": return remainder(x, y);
		case "**":
			if (y < 0n) throw unsupported("A negative power");
			checkDigits(String(x).length * Number(y));
			return x ** y;
	}
}
function remainder(x, y) {
	return (x % y + y) % y;
}
function calculateFloats(operator, x, y) {
	switch (operator) {
		case "+": return x + y;
		case "-": return x - y;
		case "*": return x * y;
		case "/": return x / y;
		default:
			if (operator === "**" || !(x > 0 && y > 0 && x / y < 2 ** 50)) throw unsupported(`${operator} on these floats`);
			return operator === "%" ? x % y : Math.round((x - x % y) / y);
	}
}
function concatenate(a, b) {
	if (typeof a === "string" && typeof b === "string") {
		checkSize(a.length + b.length);
		return a + b;
	}
	if (a instanceof PyTuple && b instanceof PyTuple) return new PyTuple(joinItems(a.items, b.items));
	if (Array.isArray(a) && Array.isArray(b)) return joinItems(a, b);
	return wrongType("The operator + needs two values of one kind", a, b);
}
function joinItems(a, b) {
	checkSize((a.length + b.length) * 64);
	return [...a, ...b];
}
function repeat(value, times) {
	const count = Math.max(0, Number(expectInt(times)));
	if (typeof value === "string") {
		checkSize(Math.max(1, value.length) * count);
		return value.repeat(count);
	}
	if (value instanceof PyTuple) return new PyTuple(repeatItems(value.items, count));
	return Array.isArray(value) ? repeatItems(value, count) : wrongType("Only a sequence can be repeated", value);
}
function repeatItems(items, count) {
	checkSize(Math.max(1, items.length) * count * 64);
	return Array.from({ length: count }, () => items).flat();
}
export { binary, percentFormat, unary };
