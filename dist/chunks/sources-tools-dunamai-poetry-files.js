import { Table, expandGlob, isTable, rewrite, withOrigin } from "./core.js";
import { compileRegex } from "./patterns.js";
import { TagPattern, bump, readHistory, reinterpret, resolveVersion, tryPartsOfText } from "./dunamai.js";
// src/sources/tools/dunamai/poetry-files.ts
const DEFAULTS = Table.at({}, {
	files: [
		"*.py",
		"*/__init__.py",
		"*/__version__.py",
		"*/_version.py"
	],
	patterns: [String.raw`(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])`, {
		value: String.raw`(^__version_tuple__\s*(?::.*?)?=\s*\()[^)]*(\))`,
		mode: "tuple"
	}]
});
function lastingFiles(project, table) {
	const files = table.table("files");
	const lasts = (file) => file.has("initial-content") || file.has("initial-content-jinja") || file.boolean("persistent-substitution") === true;
	return files.keys().flatMap((name) => lasts(files.table(name)) ? [project.resolve(name)] : []);
}
async function generateFiles(context, settings, reading) {
	const { project } = context;
	const created = await initialFiles(context, settings, reading);
	const files = project.files.withEdits(created);
	const main = DEFAULTS.overlaidWith(settings.table.table("substitution"));
	const edits = new Map(created.map((edit) => [edit.path, edit]));
	const seen = new Set();
	for (const [index, own] of [main, ...main.tables("folders")].entries()) {
		const rules = main.overlaidWith(own);
		const folder = project.resolve(index === 0 ? "." : own.requiredString("path"));
		const origin = rules.origin("files");
		for (const match of (rules.strings("files") ?? []).flatMap((glob) => expandGlob(files, folder, glob, origin))) {
			const file = files.tryRead(files.confine(match, origin));
			if (!file || seen.has(file.path)) continue;
			seen.add(file.path);
			const text = substitute(file.text, rules, reading.version);
			if (text !== file.text) edits.set(file.path, rewrite(file, text));
		}
	}
	return [...edits.values()];
}
async function initialFiles(context, settings, reading) {
	const { project, env } = context;
	const files = settings.table.table("files");
	const edits = [];
	for (const name of files.keys()) {
		const template = files.table(name).string("initial-content-jinja");
		let text = files.table(name).string("initial-content");
		if (template !== void 0) {
			const { renderJinja } = await import("./sources-tools-dunamai-jinja.js");
			const version = await versionBehind(reading, context, settings);
			const extra = { formatted_version: reading.version };
			text = withOrigin(files.origin(name, "initial-content-jinja"), () => renderJinja(template, version, {
				env,
				settings,
				dialect: "poetry",
				extra
			}));
		}
		const path = project.files.confine(project.resolve(name), files.origin(name));
		if (text !== void 0) edits.push({
			path,
			bytes: Buffer.from(dedent(text))
		});
	}
	return edits;
}
async function versionBehind(reading, context, settings) {
	const quiet = {
		...context,
		explain: () => {}
	};
	if (reading.state && (await readHistory(quiet, settings, "poetry")).version === reading.version) return (await resolveVersion({
		context: quiet,
		settings,
		pattern: new TagPattern(settings.table)
	})).version;
	const parts = tryPartsOfText(reading.version) ?? tryPartsOfText(reading.version.replace(/\.post(\d+)\.dev\d+/, ".dev$1"));
	const version = parts ? reinterpret(parts) : {
		base: reading.version,
		distance: 0
	};
	return settings.bumpIndex !== void 0 && version.distance > 0 ? bump(version, settings.bumpIndex) : version;
}
function substitute(text, rules, version) {
	const patterns = rules.get("patterns");
	if (!Array.isArray(patterns)) throw rules.wrongType("patterns", "a list of patterns");
	return patterns.reduce((result, entry, index) => {
		const origin = rules.origin("patterns", String(index));
		const pattern = Table.at(origin, isTable(entry) ? entry : { value: entry });
		const inserted = pattern.choice("mode", ["str", "tuple"]) === "tuple" ? asTupleItems(version) : version;
		return withOrigin(origin, () => compileRegex(pattern.requiredString("value"), "m").sub(`\\g<1>${inserted}\\g<2>`, result));
	}, text);
}
function asTupleItems(version) {
	const [release = "", ...local] = version.split("+");
	const items = [...release.split(/[-.]/).flatMap((piece) => /^(\d+)(\D.*)$/s.exec(piece)?.slice(1) ?? piece), local.join("+")].filter(Boolean).map((piece) => /^\d+$/.test(piece) ? String(BigInt(piece)) : `"${piece}"`);
	return items.join(", ") + (items.length === 1 ? "," : "");
}
function dedent(text) {
	const lines = text.split("\n").map((line) => /^[ \t]+$/.test(line) ? "" : line);
	const indents = lines.filter(Boolean).map((line) => /^[ \t]*/.exec(line)?.[0] ?? "");
	const [first = "", last = ""] = [indents.sort()[0], indents.at(-1)];
	const margin = [...first, "\n"].findIndex((character, index) => character !== last[index]);
	return lines.map((line) => line.slice(margin)).join("\n");
}
export { generateFiles, lastingFiles };
