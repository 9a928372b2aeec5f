import { DeclarationError, NeedsPythonError, notWritable, originAt, quote, rewrite, scikitBuildProvider, withOrigin } from "./core.js";
import { confirmEdit, fieldSource, missedByDefault, noMatch, searchAsUtf8, searchFile } from "./file-tools.js";
import { strFormat } from "./tag-tools.js";
import { compileRegex, escapeRegex } from "./patterns.js";
// src/sources/tools/scikit-build/index.ts
const TOOL = "scikit-build-core";
const REGEX_PROVIDER = "scikit_build_core.metadata.regex";
const DEFAULT_REGEX = String.raw`(?i)^(__version__|VERSION)(?: ?: ?str)? *= *(['"])v?(?P<value>.+?)\2`;
const DEFAULT_RESULT = "{value}";
const scikitBuild = fieldSource(findVersion);
function findVersion({ project }) {
	const settings = regexSettings(project);
	const file = project.files.read(project.resolve(settings.requiredString("input")), settings.origin("input"));
	const regex = withOrigin(settings.origin("regex"), () => compileRegex(settings.string("regex") ?? DEFAULT_REGEX, "m"));
	const found = searchAsUtf8(file, TOOL, (seen) => providedField(seen, regex, settings));
	if (found) return found;
	if ([
		"regex",
		"result",
		"remove"
	].some((key) => settings.has(key))) throw noMatch(file, settings.origin("regex"));
	return missedByDefault(file, TOOL, settings.origin("input"));
}
function regexSettings(project) {
	const override = project.pyproject.table("tool", "scikit-build").tables("overrides").find((each) => each.table("metadata").has("version"));
	if (override) {
		const origin = override.origin("metadata", "version");
		throw new NeedsPythonError("An override sets the version's provider, depending on the build.", origin);
	}
	const provider = scikitBuildProvider(project);
	if (!provider) throw new DeclarationError("The version is not static, and no provider gives it.", "Add a [[tool.dynamic-metadata]] entry for it, or set `project.version`.", project.pyproject.origin("project", "dynamic"));
	const { name, settings, backendKeys } = provider;
	if (name !== REGEX_PROVIDER) {
		const which = name === void 0 ? "the project's own provider" : `the provider ${quote(name)}`;
		throw new NeedsPythonError(`The version comes from ${which}, which is Python code.`, settings.origin("provider"));
	}
	if (settings.table("tool", "scikit-build").has("config-setting")) throw new NeedsPythonError("The provider takes settings from the build's command.", settings.origin("tool"));
	settings.allowOnly([
		...backendKeys,
		"input",
		"regex",
		"result",
		"remove"
	]);
	if (backendKeys.includes("field")) settings.requiredString("field");
	return settings;
}
function providedField(file, regex, settings) {
	const found = searchFile(file, regex, settings.origin("regex"));
	if (!found) return void 0;
	const template = settings.string("result") ?? DEFAULT_RESULT;
	const remove = settings.string("remove");
	const numbered = found.match.groups().map((group) => group ?? null);
	const named = Object.fromEntries(Object.entries(found.match.groupdict()).map(([key, group]) => [key, group ?? null]));
	const result = withOrigin(settings.origin("result"), () => strFormat(template, numbered, named));
	const origin = originAt(file, found.spanOf(0)?.start ?? 0);
	return {
		version: remove ? withOrigin(settings.origin("remove"), () => compileRegex(remove).sub("", result)) : result,
		origin,
		edit(version) {
			const edit = withOrigin(origin, () => fillGroups(file, found, template, version));
			if (!edit) throw notWritable(`it does not fit ${quote(template)}`, settings.origin("result"));
			return confirmEdit(edit, version, (edited) => providedField(edited, regex, settings)?.version, origin);
		}
	};
}
function fillGroups(file, found, template, version) {
	const parts = template.split(/\{(\w+)\}/);
	const shape = parts.map((part, index) => index % 2 === 1 ? "(.*?)" : escapeRegex(part)).join("");
	const pieces = compileRegex(shape).fullmatch(version)?.groups();
	if (!pieces) return void 0;
	const text = parts.filter((_, index) => index % 2 === 1).flatMap((field, index) => {
		const span = found.spanOf(/^\d+$/.test(field) ? Number(field) + 1 : field);
		return span ? [{
			...span,
			piece: pieces[index] ?? ""
		}] : [];
	}).sort((a, b) => b.start - a.start).reduce((all, { start, end, piece }) => all.slice(0, start) + piece + all.slice(end), file.text);
	return rewrite(file, text);
}
export { scikitBuild };
