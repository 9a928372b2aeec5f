import { ConfigurationError, inSemver, isTable, messageOf, originAt, replaceVersion } from "./core.js";
// src/project/manifests/package-json.ts
const TOKEN = /[{}[\]]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;
function packageJsonField(file) {
	const values = parseJson(file);
	const version = isTable(values) ? values.version : void 0;
	const span = versionSpan(file.text);
	if (typeof version !== "string" || !span) return void 0;
	return inSemver({
		version,
		origin: originAt(file, span.start),
		edit: (next) => replaceVersion(file, [span], next)
	});
}
function parseJson(file) {
	try {
		return JSON.parse(file.text);
	} catch (error) {
		const position = /at position (\d+)/.exec(messageOf(error))?.[1];
		const origin = position === void 0 ? { file: file.name } : originAt(file, Number(position));
		throw new ConfigurationError("Not valid JSON.", "Correct the syntax.", origin);
	}
}
function versionSpan(json) {
	let depth = 0;
	let key;
	let span;
	for (const { 0: token, 1: string, 2: colon, index } of json.matchAll(TOKEN)) if (string === void 0) depth += "{[".includes(token) ? 1 : -1;
	else if (depth === 1 && colon) key = JSON.parse(string);
	else if (depth === 1 && key === "version") span = {
		start: index + 1,
		end: index + string.length - 1
	};
	return span;
}
export { packageJsonField };
