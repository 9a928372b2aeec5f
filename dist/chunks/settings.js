import path from "node:path";
import { ConfigurationError, NeedsPythonError, Table, blame, isInside, normalizeName, parseRequirements, parseToml, parseTomlValues, quote } from "./core.js";
import { allowsRelease } from "./tag-tools.js";
// src/sources/setuptools-scm/release.ts
const RELEASES = [
	10,
	9,
	8,
	7
];
const ARCHIVE_PLUGIN = "setuptools-scm-git-archive";
function releaseOf(project, setupRequires = []) {
	const { table } = project.buildSystem;
	const origin = table.origin("requires");
	const entries = parseRequirements([...table.strings("requires") ?? [], ...setupRequires]);
	const plugin = entries.find(({ name }) => name.startsWith("setuptools-scm-") && name !== ARCHIVE_PLUGIN);
	if (plugin) throw new NeedsPythonError(`${quote(plugin.name)} can change what setuptools-scm builds.`, origin);
	const [release, withoutMarkers] = [entries, entries.filter((entry) => !entry.isConditional)].map((each) => blame(origin, () => newestAllowed(each)));
	if (release !== withoutMarkers) throw new NeedsPythonError("The release of setuptools-scm depends on an environment marker.", origin);
	if (release !== void 0) return release;
	throw new NeedsPythonError("The build requires a release of setuptools-scm outside 7 to 10.", origin);
}
function newestAllowed(entries) {
	const specifier = entries.filter(({ name }) => name === "setuptools-scm").map((requirement) => requirement.specifier).join(",");
	return RELEASES.find((major) => allowsRelease(specifier, {
		atLeast: `${major}`,
		below: `${major + 1}`
	}));
}
function requireRelease(release, oldest, subject, origin) {
	if (release >= oldest) return;
	throw new NeedsPythonError(`${subject} is followed from setuptools-scm ${oldest} on, but the build's requirements select release ${release}.`, origin);
}
// src/sources/setuptools-scm/variables.ts
var Variables = class Variables {
	#env;
	#release;
	#project;
	constructor(env, release, project) {
		this.#env = env;
		this.#release = release;
		this.#project = project;
	}
	strongestName(setting, tool = "SETUPTOOLS_SCM") {
		if (this.#project === void 0) return `${tool}_${setting}`;
		return `${tool}_${setting}_FOR_${(this.#release === 7 ? this.#project : normalizeName(this.#project).replaceAll("-", "_")).toUpperCase()}`;
	}
	read(setting) {
		for (const name of this.#candidates(setting)) {
			const value = this.#env[name];
			if (value !== void 0) return {
				name,
				value
			};
		}
	}
	general(setting) {
		return new Variables(this.#env, this.#release, void 0).read(setting)?.value;
	}
	table(setting) {
		const { name, value } = this.read(setting) ?? {};
		const origin = { setting: name };
		if (!value) return Table.at(origin, void 0);
		if (!value.startsWith("{")) return Table.at(origin, parseTomlValues(value, origin));
		return Table.at(origin, Table.at(origin, parseTomlValues(`table=${value}`, origin)).table("table").values);
	}
	#candidates(setting) {
		const tools = this.#release < 10 ? ["SETUPTOOLS_SCM"] : ["SETUPTOOLS_SCM", "VCS_VERSIONING"];
		const scoped = tools.map((tool) => this.strongestName(setting, tool));
		const general = tools.map((tool) => `${tool}_${setting}`);
		const respelled = general.flatMap((name) => this.#respelled(`${name}_FOR_`));
		if (this.#release < 9) return [...scoped, ...general];
		return this.#release === 9 ? [
			...scoped,
			...respelled,
			...general
		] : [
			...scoped,
			...general,
			...respelled
		];
	}
	#respelled(prefix) {
		const project = this.#project && normalizeName(this.#project);
		return Object.keys(this.#env).filter((name) => name.startsWith(prefix) && normalizeName(name.slice(prefix.length)) === project);
	}
};
// src/sources/setuptools-scm/settings.ts
const KEYS = {
	root: 7,
	relative_to: 7,
	search_parent_directories: 7,
	dist_name: 7,
	version_scheme: 7,
	local_scheme: 7,
	normalize: 7,
	tag_regex: 7,
	git_describe_command: 7,
	fallback_root: 7,
	fallback_version: 7,
	parentdir_prefix_version: 7,
	write_to: 7,
	write_to_template: 7,
	parse: 7,
	version_cls: 7,
	version_file: 8,
	version_file_template: 8,
	parent: 8,
	scm: 9,
	tag: 10,
	project_path: 10,
	write_to_source: 10
};
const FUNCTION_KEYS = Object.keys(KEYS).filter((key) => KEYS[key] !== 10);
const SHARED_FILE = ".config/python-vcs-versioning.toml";
const SHARED_FILE_KEYS = [
	"search_parent_directories",
	"dist_name",
	"version_scheme",
	"local_scheme",
	"tag_regex",
	"fallback_root",
	"fallback_version",
	"parentdir_prefix_version",
	"write_to",
	"write_to_template",
	"version_file",
	"version_file_template"
];
function toolTable(project, release) {
	const own = project.pyproject.table("tool", "setuptools_scm");
	const shared = project.pyproject.table("tool", "vcs-versioning");
	return !own.exists && shared.exists && release >= 10 ? shared : own;
}
function without(table, ...keys) {
	const kept = table.keys().filter((key) => !keys.includes(key));
	return kept.length === table.keys().length ? table : table.pick(kept);
}
function settingsFromFile({ project, env }, release, { name, keywords } = {}) {
	let table = without(toolTable(project, release), "relative_to");
	if (keywords) table = table.overlaidWith(keywords);
	const distName = name ?? table.string("dist_name") ?? project.name;
	const anchor = anchorFolder(project, table) ?? project.folder;
	if (release >= 10) table = table.overlaidWith(sharedOverrides(project, table, anchor));
	if (release >= 8) {
		const overrides = new Variables(env, release, table.string("dist_name") ?? distName).table("OVERRIDES");
		const honoured = release >= 10 ? overrides.pick(FUNCTION_KEYS) : overrides;
		table = table.overlaidWith(without(honoured, "relative_to"));
	}
	return settle(table, release, new Variables(env, release, table.string("dist_name") ?? distName), anchor, anchor);
}
function settingsFromArguments({ project, env }, release, table) {
	table.allowOnly(FUNCTION_KEYS.filter((key) => key !== "parent"));
	const anchor = anchorFolder(project, table);
	return settle(table, release, new Variables(env, release, table.string("dist_name")), anchor ?? project.folder, anchor);
}
function anchorFolder(project, table) {
	const relativeTo = table.string("relative_to");
	if (!relativeTo) return void 0;
	const target = project.resolve(relativeTo);
	return project.files.isFolder(target, table.origin("relative_to")) ? target : path.dirname(target);
}
function sharedOverrides(project, table, anchor) {
	const root = path.resolve(anchor, table.string("root") ?? ".");
	const file = isInside(project.files.root, root) ? project.files.tryRead(path.join(root, SHARED_FILE)) : void 0;
	if (!file) return Table.at({}, void 0);
	const overrides = parseToml(file).root.table(declaredProjectPath(table, root, anchor) || ".");
	overrides.allowOnly(SHARED_FILE_KEYS);
	return overrides;
}
function declaredProjectPath(table, root, projectFolder) {
	const implied = (table.string("root") ?? ".") !== "." && isInside(root, projectFolder);
	return table.string("project_path") ?? (implied ? pathFrom(root, projectFolder) : void 0);
}
function pathFrom(root, folder) {
	return path.relative(root, folder).replaceAll(path.sep, "/");
}
function settle(table, release, variables, base, anchor) {
	table.allowOnly(Object.keys(KEYS));
	for (const key of table.keys()) requireRelease(release, KEYS[key] ?? 7, `The key "${key}"`, table.origin(key));
	const custom = ["parse", "version_cls"].find((key) => table.has(key));
	if (custom) throw new NeedsPythonError(`"${custom}" names Python code that decides the version.`, table.origin(custom));
	table.table("tag").allowOnly([
		"prefix",
		"strict",
		"regex"
	]);
	table.table("scm").allowOnly(["git"]);
	table.table("scm", "git").allowOnly([
		"describe_command",
		"pre_parse",
		"distance_scope",
		"distance_count"
	]);
	const root = path.resolve(base, table.string("root") ?? ".");
	const projectPath = anchor && declaredProjectPath(table, root, anchor);
	return {
		release,
		table,
		variables,
		root,
		projectFolder: anchor ?? root,
		projectPath
	};
}
function renamedSetting(table, oldKey, nested, key) {
	if (!table.has(oldKey)) return [nested, key];
	if (!nested.has(key)) return [table, oldKey];
	throw new ConfigurationError(`"${oldKey}" is the old name of this setting, and both are set.`, `Remove "${oldKey}".`, nested.origin(key));
}
export { pathFrom, releaseOf, renamedSetting, requireRelease, settingsFromArguments, settingsFromFile, toolTable, without };
