import { ConfigurationError, NeedsPythonError, originAt, replaceVersion } from "./core.js";
import { encodingFailure, fieldSource } from "./file-tools.js";
// src/sources/tools/meson.ts
const TOKEN = /#[^\r\n]*|\\|f?'''[\s\S]*?(?:'''|$)|f?'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|\w+|\S/g;
const MAX_CALL_KIB = 256;
const meson = fieldSource(findVersion);
function findVersion({ project }) {
	const file = project.files.read(project.resolve("meson.build"), project.buildSystem.table.origin("build-backend"));
	const call = projectArguments(file);
	const keyword = (name) => call.findLast(([key, colon]) => key?.text === name && colon?.text === ":");
	const argument = keyword("version") ?? keyword("kwargs");
	if (!argument) throw new ConfigurationError("project() has no `version`.", "Add `version: '1.2.3'` to it, or set a static `project.version` in pyproject.toml.", originAt(file, call[0]?.[0]?.start ?? 0));
	const textOf = (span) => span && file.text.slice(span.start, span.end);
	const name = project.name ?? textOf(plainString(call[0] ?? []));
	const buildFailure = encodingFailure(file, "Meson");
	const value = argument.slice(2);
	const literal = plainString(value);
	if (literal) return {
		field: fieldAt(file, literal),
		name,
		buildFailure
	};
	const origin = originAt(file, argument[0]?.start ?? 0);
	const named = textOf(fileArgument(value));
	if (named === void 0) throw new NeedsPythonError("The version in project() is neither a plain string nor files('...').", origin);
	const versionFile = project.files.read(project.resolve(named), origin);
	const start = versionFile.text.length - versionFile.text.trimStart().length;
	return {
		field: fieldAt(versionFile, {
			start,
			end: start + versionFile.text.trim().length
		}),
		name,
		buildFailure: buildFailure ?? versionFileFailure(versionFile)
	};
}
function projectArguments(file) {
	const found = [];
	let opening = "";
	let depth = 0;
	for (const { 0: text, index: start } of file.text.slice(0, MAX_CALL_KIB * 1024).matchAll(TOKEN)) {
		if (text.startsWith("#") || text === "\\") continue;
		if (depth === 0) opening += text;
		if (!"project(".startsWith(opening)) break;
		if (/^[)\]}]$/.test(text) && --depth === 0) return found;
		if (depth === 0 ? text === "(" : depth === 1 && text === ",") found.push([]);
		else found.at(-1)?.push({
			text,
			start
		});
		if (/^[([{]$/.test(text)) depth++;
	}
	throw new ConfigurationError(`There is no whole call of project() at the start of the file (its first ${MAX_CALL_KIB} KiB).`, "Correct the syntax.", { file: file.name });
}
function plainString([token, extra]) {
	if (!token || extra || !token.text.startsWith("'") || token.text.includes("\\")) return void 0;
	const fence = token.text.startsWith("'''") ? 3 : 1;
	return {
		start: token.start + fence,
		end: token.start + token.text.length - fence
	};
}
function fileArgument(tokens) {
	const strings = tokens.filter(({ text }) => text.startsWith("'"));
	const shape = tokens.map(({ text }) => text.startsWith("'") ? "'" : text).join("");
	return /^files\((',?|\[',?\],?)\)(\[0\])?$/.test(shape) ? plainString(strings) : void 0;
}
function fieldAt(file, span) {
	return {
		version: file.text.slice(span.start, span.end),
		origin: originAt(file, span.start),
		edit: (version) => replaceVersion(file, [span], version)
	};
}
function versionFileFailure(file) {
	if (/^[^\r\n]*(\r\n?|\n)?$/.test(file.text)) return encodingFailure(file, "Meson");
	return {
		file: file.name,
		message: "Meson takes a version file of one line only.",
		remedy: "Delete the other lines."
	};
}
export { meson };
