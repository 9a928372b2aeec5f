import { characterCount, isAscii, lstrip, quote, rstrip, strip } from "./core.js";
import { PyDict, PyFunction, PyObject, PyTuple, asNumber, defineFunction, expectInt, expectString, getSlice, iterate, joinBounded, pad, strFormat, wrongType } from "./tag-tools.js";
import { PythonError, checkDepth, unsupported } from "./patterns.js";
import { replace, rsplit, split, splitlines, zfill } from "./strings.js";
// src/python/string-methods.ts
const int = (value) => Number(expectInt(value));
const optionalString = (value) => value === null ? void 0 : expectString(value);
const METHODS = {
	"lower()": (text) => text.toLowerCase(),
	"upper()": (text) => text.toUpperCase(),
	"casefold()": (text) => asciiOnly(text).toLowerCase(),
	"capitalize()": (text) => asciiOnly(text).toLowerCase().replace(/^./, (letter) => letter.toUpperCase()),
	"title()": (text) => asciiOnly(text).toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase()),
	"isdigit()": (text) => /^\d+$/.test(asciiOnly(text)),
	"isnumeric()": (text) => /^\d+$/.test(asciiOnly(text)),
	"isdecimal()": (text) => /^\d+$/.test(asciiOnly(text)),
	"isalpha()": (text) => /^[a-z]+$/i.test(asciiOnly(text)),
	"isalnum()": (text) => /^[a-z\d]+$/i.test(asciiOnly(text)),
	"islower()": (text) => /[a-z]/.test(asciiOnly(text)) && !/[A-Z]/.test(text),
	"isupper()": (text) => /[A-Z]/.test(asciiOnly(text)) && !/[a-z]/.test(text),
	"isspace()": (text) => text !== "" && strip(text) === "",
	"strip(chars?, /)": (text, chars = null) => strip(text, optionalString(chars)),
	"lstrip(chars?, /)": (text, chars = null) => lstrip(text, optionalString(chars)),
	"rstrip(chars?, /)": (text, chars = null) => rstrip(text, optionalString(chars)),
	"split(sep?, maxsplit?)": (text, sep = null, max = -1n) => split(text, optionalString(sep), int(max)),
	"rsplit(sep?, maxsplit?)": (text, sep = null, max = -1n) => rsplit(text, optionalString(sep), int(max)),
	"splitlines(keepends?)": (text, keepends = false) => splitlines(text, int(keepends) !== 0),
	"partition(sep, /)": (text, sep) => {
		const [head = "", tail] = split(text, expectString(sep), 1);
		return new PyTuple(tail === void 0 ? [
			head,
			"",
			""
		] : [
			head,
			sep,
			tail
		]);
	},
	"rpartition(sep, /)": (text, sep) => {
		const [head = "", tail] = rsplit(text, expectString(sep), 1);
		return new PyTuple(tail === void 0 ? [
			"",
			"",
			head
		] : [
			head,
			sep,
			tail
		]);
	},
	"join(iterable, /)": (text, items) => joinBounded(iterate(items), text, expectString),
	"replace(old, new, count?, /)": (text, old, replacement, count = -1n) => replace(text, expectString(old), expectString(replacement), int(count)),
	"removeprefix(prefix, /)": (text, prefix) => {
		const affix = expectString(prefix);
		return text.startsWith(affix) ? text.slice(affix.length) : text;
	},
	"removesuffix(suffix, /)": (text, suffix) => {
		const affix = expectString(suffix);
		return text.endsWith(affix) ? text.slice(0, text.length - affix.length) : text;
	},
	"startswith(prefix, start?, end?, /)": (text, prefix, ...bounds) => affixes(prefix).some((affix) => within(text, bounds)?.part.startsWith(expectString(affix))),
	"endswith(suffix, start?, end?, /)": (text, suffix, ...bounds) => affixes(suffix).some((affix) => within(text, bounds)?.part.endsWith(expectString(affix))),
	"count(sub, start?, end?, /)": (text, sub, ...bounds) => count(within(text, bounds)?.part, expectString(sub)),
	"find(sub, start?, end?, /)": (text, sub, ...bounds) => find(text, sub, bounds, "indexOf"),
	"rfind(sub, start?, end?, /)": (text, sub, ...bounds) => find(text, sub, bounds, "lastIndexOf"),
	"index(sub, start?, end?, /)": (text, sub, ...bounds) => mustFind(find(text, sub, bounds, "indexOf")),
	"rindex(sub, start?, end?, /)": (text, sub, ...bounds) => mustFind(find(text, sub, bounds, "lastIndexOf")),
	"zfill(width, /)": (text, width) => zfill(text, int(width)),
	"ljust(width, fillchar?, /)": (text, width, fill = " ") => pad(text, int(width), "<", fillCharacter(fill)),
	"rjust(width, fillchar?, /)": (text, width, fill = " ") => pad(text, int(width), ">", fillCharacter(fill))
};
function stringMethod(text, name) {
	if (name === "format") return new PyFunction((args, keywords) => strFormat(text, args, keywords));
	const entry = Object.entries(METHODS).find(([signature]) => signature.startsWith(`${name}(`));
	return entry && defineFunction(entry[0], (...args) => entry[1](text, ...args));
}
function asciiOnly(text) {
	if (!isAscii(text)) throw unsupported(`The case or class of the characters in ${quote(text)}`);
	return text;
}
function affixes(value) {
	return value instanceof PyTuple ? value.items : [expectString(value)];
}
function fillCharacter(value) {
	return characterCount(expectString(value)) === 1 ? expectString(value) : wrongType("One character is needed", value);
}
function within(text, [start = null, end = null]) {
	if (start === null && end === null) return {
		part: text,
		offset: 0
	};
	const length = characterCount(text);
	const place = (index) => index < 0 ? Math.max(0, index + length) : index;
	const from = start === null ? 0 : place(int(start));
	return from > Math.min(length, end === null ? 1e400 : place(int(end))) ? void 0 : {
		part: expectString(getSlice(text, start, end)),
		offset: from
	};
}
function count(text, sub) {
	if (text === void 0) return 0n;
	return BigInt(sub === "" ? characterCount(text) + 1 : split(text, sub).length - 1);
}
function find(text, sub, bounds, search) {
	const wanted = expectString(sub);
	const window = within(text, bounds);
	const index = window?.part[search](wanted) ?? -1;
	return BigInt(window && index >= 0 ? window.offset + characterCount(window.part.slice(0, index)) : -1);
}
function mustFind(index) {
	if (index < 0n) throw new PythonError("ValueError", "The text does not hold what index() looks for.");
	return index;
}
// src/python/comparison.ts
function isTruthy(value) {
	if (value instanceof PyObject) return value.truth?.() ?? true;
	if (Array.isArray(value)) return value.length > 0;
	return typeof value === "number" ? value !== 0 : Boolean(value);
}
function compare(operator, a, b) {
	switch (operator) {
		case "==": return equals(a, b);
		case "!=": return !equals(a, b);
		case "<": return order(a, b) < 0;
		case "<=": return order(a, b) <= 0;
		case ">": return order(a, b) > 0;
		case ">=": return order(a, b) >= 0;
		case "in": return contains(b, a);
		case "not in": return !contains(b, a);
	}
}
function equals(a, b, depth = 0) {
	checkDepth(depth);
	if (a instanceof PyObject && a.equals) return a.equals(b);
	if (b instanceof PyObject && b.equals) return b.equals(a);
	if (asNumber(a) !== void 0 && asNumber(b) !== void 0) return order(a, b) === 0;
	const same = (ours, theirs) => theirs !== void 0 && equals(ours, theirs, depth + 1);
	if (a instanceof PyDict && b instanceof PyDict) return a.entries().length === b.entries().length && a.entries().every(([key, value]) => same(value, b.item(key)));
	if (!areLikeSequences(a, b)) return a === b;
	const [ours, theirs] = [iterate(a), iterate(b)];
	return ours.length === theirs.length && ours.every((item, index) => same(item, theirs[index]));
}
function order(a, b) {
	if (a instanceof PyObject && a.compare) return a.compare(b);
	if (b instanceof PyObject && b.compare) return -b.compare(a);
	if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
	const [x, y] = [asNumber(a), asNumber(b)];
	if (x !== void 0 && y !== void 0) return x >= y ? Number(x > y) : x < y ? -1 : NaN;
	if (!areLikeSequences(a, b)) return wrongType("Only values of one kind have an order", a, b);
	const [ours, theirs] = [iterate(a), iterate(b)];
	for (const [index, our] of ours.entries()) {
		const their = theirs[index];
		if (their !== void 0 && !equals(our, their)) return order(our, their);
	}
	return ours.length - theirs.length;
}
function contains(container, wanted) {
	if (typeof container === "string") return container.includes(expectString(wanted));
	if (container instanceof PyObject && container.item) return container.item(wanted) !== void 0;
	return iterate(container).some((item) => equals(item, wanted));
}
function areLikeSequences(a, b) {
	return Array.isArray(a) && Array.isArray(b) || a instanceof PyTuple && b instanceof PyTuple;
}
export { compare, equals, isTruthy, order, stringMethod };
