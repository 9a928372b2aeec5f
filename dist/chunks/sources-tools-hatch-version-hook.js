import { formatVersion, parseVersion, withOrigin } from "./core.js";
import { hatchPattern, noMatch, patternField, searchAsUtf8 } from "./file-tools.js";
import { enabledBuildHooks, strFormat } from "./tag-tools.js";
// src/sources/tools/hatch/version-hook.ts
const DEFAULT_TEMPLATE = `# Generated from the project's version; every build overwrites it.
# Keep it out of version control.
__version__ = VERSION = {version!r}
`;
function versionHookPaths(context) {
	return [...new Set(enabledBuildHooks(context, "version").map((hook) => pathOf(context, hook)))];
}
function generateVersionHook(context, version) {
	const edits = new Map();
	for (const hook of enabledBuildHooks(context, "version")) {
		const edit = runHook(context, context.project.files.withEdits([...edits.values()]), hook, formatVersion(parseVersion(version)));
		edits.set(edit.path, edit);
	}
	return [...edits.values()];
}
function pathOf({ project }, hook) {
	return project.files.confine(project.resolve(hook.requiredString("path")), hook.origin("path"));
}
function runHook(context, files, hook, version) {
	const path = pathOf(context, hook);
	const written = hook.get("pattern") ?? false;
	if (typeof written !== "string" && typeof written !== "boolean") throw hook.wrongType("pattern", "a regex, true or false");
	if (!written) {
		const template = hook.string("template") || DEFAULT_TEMPLATE;
		return {
			path,
			bytes: Buffer.from(withOrigin(hook.origin("template"), () => strFormat(template, [], { version })))
		};
	}
	const file = files.read(path, hook.origin("path"));
	const pattern = hatchPattern(hook, written === true ? "" : written);
	const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
	if (!found) throw noMatch(file, pattern.origin);
	return found.field.edit(version, context.now);
}
export { generateVersionHook, versionHookPaths };
