import { NeedsPythonError, originAt } from "./core.js";
import { decodeFailure } from "./setuptools-config.js";
import { occurrences, splitStatements } from "./value.js";
// src/sources/python-module.ts
const COMPOUND = /^(?:@|(?:def|class|if|try|for|while|with|async)\b)/;
const PLAIN_ASSIGNMENT = /^((?:\w+ *= *)+|\w+ *: *[\w.[\]]+ *= *)u?(["'])([^"'\\\n]*)\2[ \t]*(?:#.*)?\n?$/;
async function evaluateModule(context, file, question = {}) {
	return (await import("./sources-python-module2.js")).evaluateInModule(context, file, question);
}
async function topLevelLiteral(file, name, rule) {
	const buildFailure = decodeFailure(file);
	for (const chunk of splitStatements(file.text, { file: file.name })) {
		if (COMPOUND.test(chunk.code) || !mayAssign(chunk.code, name)) continue;
		const found = plainAssignment(chunk, name) ?? (await import("./sources-python-literal.js")).assignedLiteral(chunk, name, rule);
		const origin = {
			file: file.name,
			line: chunk.line
		};
		if (found === "unreadable") throw new NeedsPythonError(`The assignment to \`${name}\` is invalid or not followed.`, origin);
		if (found === "computed") return void 0;
		if (found) return {
			value: found.text,
			origin,
			buildFailure,
			locate: () => placeInChunk(file, chunk, found.text)
		};
	}
}
function mayAssign(code, name) {
	return code.split(name).some((after, index) => index > 0 && /^[\s\\)]*[=:]/.test(after));
}
function plainAssignment({ code }, name) {
	const [, targets = "", , text = ""] = PLAIN_ASSIGNMENT.exec(code) ?? [];
	return targets.replace(/:.*/, "").split(/[ =]+/).includes(name) ? { text } : void 0;
}
function placeInChunk(file, { code, line }, text) {
	const lines = code.trimEnd().split("\n").length;
	const [span] = occurrences(file, text).filter(({ start, end }) => {
		const offset = (originAt(file, start).line ?? 0) - line;
		const quote = file.text.charAt(start - 1);
		return offset >= 0 && offset < lines && /["']/.test(quote) && file.text[end] === quote;
	});
	const isOnlyOne = code.replace(/#.*/g, "").split(text).length === 2;
	return span && isOnlyOne ? {
		file,
		span
	} : void 0;
}
export { evaluateModule, topLevelLiteral };
