import { WHITESPACE, characterCount } from "./core.js";
import { PythonError, checkSize } from "./patterns.js";
import { iterate } from "./tag-tools.js";
// src/python/strings.ts
function split(text, separator, maxsplit = -1) {
	if (separator === "") throw new PythonError("ValueError", "A separator cannot be empty.");
	if (separator === void 0) return words(text, maxsplit);
	const pieces = [];
	let start = 0;
	for (let end = text.indexOf(separator); end >= 0 && pieces.length !== maxsplit; end = text.indexOf(separator, start)) {
		append(pieces, text.slice(start, end));
		start = end + separator.length;
	}
	return [...pieces, text.slice(start)];
}
function words(text, maxsplit) {
	const found = [];
	for (const { 0: word, index } of text.matchAll(new RegExp(`[^${WHITESPACE}]+`, "g"))) {
		if (found.length === maxsplit) return [...found, text.slice(index)];
		append(found, word);
	}
	return found;
}
function append(pieces, piece) {
	pieces.push(piece);
	checkSize(pieces.length * 64);
}
function rsplit(text, separator, maxsplit = -1) {
	const reverse = (part) => iterate(part).toReversed().join("");
	return split(reverse(text), separator && reverse(separator), maxsplit).map(reverse).reverse();
}
const LINE_BREAKS = "\n\v\f\r\u2028\u2029";
function splitlines(text, keepends = false) {
	const lines = [];
	for (const [whole, line = ""] of text.matchAll(new RegExp(`([^${LINE_BREAKS}]*)(?:\r\n|[${LINE_BREAKS}]|$)`, "g"))) if (whole !== "") append(lines, keepends ? whole : line);
	return lines;
}
function replace(text, old, replacement, count = -1) {
	const pieces = old === "" ? [
		"",
		...iterate(text),
		""
	] : split(text, old, count);
	const times = count < 0 ? pieces.length - 1 : Math.min(count, pieces.length - 1);
	checkSize(text.length + times * (replacement.length - old.length));
	return pieces.slice(0, times + 1).join(replacement) + pieces.slice(times + 1).join("");
}
function zfill(text, width) {
	checkSize(width);
	const sign = /^[-+]/.exec(text)?.[0] ?? "";
	return sign + "0".repeat(Math.max(0, width - characterCount(text))) + text.slice(sign.length);
}
export { replace, rsplit, split, splitlines, zfill };
