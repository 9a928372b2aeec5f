import path from "node:path";
import { ConfigurationError, PyverError, attempt, isInside, normalizeName, rewrite } from "./core.js";
import { evaluateModule, splitStatements } from "./setuptools-literal.js";
// src/release/follow/broken-import.ts
const MAX_SKIPPED_STATEMENTS = 20;
const METADATA_CALL = /(?<![\w.])(?:[\w.]{1,40}\.)?_?(?:\w{1,20}_)?version\((?:__name__|__package__|["']([\w.-]+)["'])\)/g;
async function brokenImport(module, before, after) {
	let sides = [after, before].map((side) => withEdits(side, asInstalled(side, module)));
	for (let skipped = 0; skipped < MAX_SKIPPED_STATEMENTS; skipped++) {
		const [broken, anyway] = await Promise.all(sides.map((side) => firstFailure(side, module)));
		if (!broken || !anyway) return broken;
		sides = sides.map((side) => withEdits(side, withoutStatement(side.project, anyway)));
	}
}
async function firstFailure(context, module) {
	const { project } = context;
	const searchPaths = ["src", "."].map((folder) => project.resolve(folder));
	const root = searchPaths.find((folder) => isInside(folder, module)) ?? path.dirname(module);
	const moduleName = path.relative(root, module).replace(/\.\w+$/, "").replace(/[\\/]__init__$/, "").replace(/[\\/]/g, ".");
	const file = project.files.read(module);
	for (const expression of [
		"__version__",
		"VERSION",
		"version",
		"(0)"
	]) {
		const answer = await attempt(() => evaluateModule(context, file, {
			expression,
			searchPaths,
			moduleName
		}));
		if (!(answer instanceof PyverError)) return answer.buildFailure && placeOf(answer.buildFailure);
		if (answer instanceof ConfigurationError && answer.line !== void 0) return placeOf(answer);
	}
}
function placeOf({ file, line }) {
	return {
		file,
		line
	};
}
function asInstalled({ project, name = "", version }, module) {
	const file = project.files.read(module);
	const text = file.text.replace(METADATA_CALL, (call, asked = name) => normalizeName(asked) === normalizeName(name) ? JSON.stringify(version) : call);
	return [rewrite(file, text)];
}
function withoutStatement({ files }, { file: name = "", line = 0 }) {
	const file = files.read(path.join(files.root, name));
	const chunks = splitStatements(file.text, { file: name });
	const first = chunks.findLast((chunk) => chunk.line <= line)?.line ?? 0;
	const next = chunks.find((chunk) => chunk.line > line)?.line ?? Number.POSITIVE_INFINITY;
	const lines = file.text.split(/\r\n?|\n/).map((text, index) => index + 1 >= first && index + 1 < next ? "" : text);
	return [rewrite(file, lines.join("\n"))];
}
function withEdits(side, edits) {
	return {
		...side,
		project: {
			...side.project,
			files: side.project.files.withEdits(edits)
		}
	};
}
export { brokenImport };
