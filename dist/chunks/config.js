import { ConfigurationError, NeedsPythonError, Table, isTable, parseToml, quote, suggest } from "./core.js";
import { allowsRelease } from "./tag-tools.js";
// src/sources/versioningit/config.ts
const METHODS = {
	vcs: [
		"git",
		"git-archive",
		"hg"
	],
	tag2version: ["basic"],
	"next-version": [
		"minor",
		"minor-release",
		"smallest",
		"smallest-release",
		"null"
	],
	format: ["basic"],
	"template-fields": ["basic"],
	write: ["basic"],
	onbuild: ["replace-version"]
};
const PACKAGES_WITHOUT_METHODS = /^\s*(versioningit|setuptools|wheel|hatchling)(?![\w.-])/i;
function isAtLeast({ buildSystem }, release) {
	return allowsRelease(buildSystem.requirement("versioningit")?.specifier ?? "", { atLeast: release });
}
function readConfig(project) {
	if (!isAtLeast(project, "1")) {
		const origin = project.buildSystem.table.origin("requires");
		throw new NeedsPythonError("Releases of versioningit before 1.0 follow other rules.", origin);
	}
	const table = findTable(project);
	const step = (key) => {
		const given = table.get(key);
		if (typeof given === "string") return withoutParams(namedMethod(project, key, given, table.origin(key)));
		if (given !== void 0 && !isTable(given)) throw table.wrongType(key, "a method's name or a table");
		return readStep(project, key, table.table(key));
	};
	return {
		table,
		defaultVersion: table.string("default-version"),
		steps: {
			vcs: step("vcs"),
			tag2version: step("tag2version"),
			"next-version": step("next-version"),
			format: step("format"),
			"template-fields": step("template-fields"),
			write: step("write"),
			onbuild: step("onbuild")
		}
	};
}
function findTable(project) {
	const file = project.files.tryRead(project.resolve("versioningit.toml"));
	const isExplicit = project.document === void 0 && project.pyproject.exists;
	const tools = (file && !isExplicit && isAtLeast(project, "3.2") ? parseToml(file).root : project.pyproject).table("tool");
	const own = tools.table("versioningit");
	const hatch = tools.table("hatch", "version");
	if (hatch.get("source") === "versioningit" && (hatch.keys().length > 1 || !own.exists)) return hatch;
	if (own.exists) return own;
	throw new ConfigurationError("There is no [tool.versioningit] table.", "Add one. versioningit.toml, which 3.2 and later read in place of pyproject.toml, needs that heading too.", own.origin());
}
function readStep(project, key, params) {
	const given = params.get("method");
	if (given === void 0 && params.has("module") && params.has("value")) return withoutParams(customMethod(params));
	return {
		...isTable(given) ? customMethod(params.table("method")) : namedMethod(project, key, params.string("method") ?? METHODS[key][0], params.origin("method")),
		params,
		isConfigured: params.exists
	};
}
function withoutParams(method) {
	return {
		...method,
		params: Table.at(method.origin, void 0),
		isConfigured: true
	};
}
function customMethod(spec) {
	const label = `${spec.requiredString("module")}:${spec.requiredString("value")}`;
	spec.string("module-dir");
	return {
		method: void 0,
		label,
		origin: spec.origin()
	};
}
function namedMethod(project, key, name, origin) {
	const known = METHODS[key];
	const method = known.find((each) => each === name);
	const { table, isInTree } = project.buildSystem;
	const nothingElseIsInstalled = table.strings("requires")?.every((each) => PACKAGES_WITHOUT_METHODS.test(each));
	if (method === void 0 && nothingElseIsInstalled && !isInTree) throw new ConfigurationError(`${quote(name)} is not a method of versioningit, and build-system.requires lists no package that could add it.`, suggest(name, known), origin);
	return {
		method,
		label: name,
		origin
	};
}
function builtInMethod(step) {
	if (step.method !== void 0) return step.method;
	throw new NeedsPythonError(`The method ${quote(step.label)} is Python code that is not part of versioningit.`, step.origin);
}
export { builtInMethod, isAtLeast, readConfig, readStep };
