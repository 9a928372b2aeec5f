import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { existsSync } = requireBuiltIn("node:fs");
import { ConfigurationError, InvalidTagError, NeedsPythonError, NoTagError, NoVcsError, PyverError, Table, VcsError, allowsRelease, attempt, computesSetupRequires, formatVersion, hasFeature, hatchConfig, isInside, isRequired, isTable, normalizeName, parseDescribeLine, parseRequirements, parseToml, parseTomlValues, parseVersion, quote, scikitBuildProvider, standsForVersion, tagMatcher, tryParseVersion, withOrigin } from "./core.js";
import { describeState, editsSince, enabledBuildHooks, expectedPrefix, latestTag, parseArchival, readAsSetuptools, readPkgInfo, tagRevision, tagsInRefNames, throughSetuptools } from "./tag-tools.js";
import { readCfgSection, readSetupCall, refusePlugins } from "./setuptools-config.js";
import path from "node:path";
import { builtInRegex, compileRegex } from "./patterns.js";
// src/sources/tools/setuptools-scm/guess.ts
const DEFAULT_TAG_REGEX = String.raw`^(?:[\w-]+-)?(?P<version>[vV]?\d+(?:\.\d+){0,2}[^\+]*)(?:\+.*)?$`;
function announcedRelease(version) {
	const at = version.lastIndexOf(".dev");
	if (at < 0) return void 0;
	if (version.slice(at) === ".dev0") return version.slice(0, at);
	throw new InvalidTagError(`The tool cannot count commits on from ${quote(version)}, because it uses the dev number for that.`, "Tag a later commit with a version that has no dev number, or that ends in .dev0.");
}
function guessNext(version) {
	const announced = announcedRelease(version);
	if (announced !== void 0) return announced;
	const [digits] = /(?<!\d)\d+$/.exec(version) ?? [];
	if (digits !== void 0) return `${version.slice(0, -digits.length)}${BigInt(digits) + 1n}`;
	throw new InvalidTagError(`${quote(version)} does not end in a number that the tool could raise.`, "Tag a later commit with a version that does.");
}
function withoutLocal(version) {
	return version.split("+", 1)[0] ?? version;
}
function compactTime(time) {
	return time.toISOString().slice(0, 19).replace(/\D/g, "");
}
// src/sources/tools/setuptools-scm/release.ts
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
	const entries = [...parseRequirements([...table.strings("requires") ?? [], ...setupRequires]), ...project.buildSystem.pins("setuptools-scm")];
	const plugin = entries.find(({ name }) => name.startsWith("setuptools-scm-") && name !== ARCHIVE_PLUGIN);
	if (plugin) throw new NeedsPythonError(`${quote(plugin.name)} can change what setuptools-scm builds.`, origin);
	const [release, withoutMarkers] = [entries, entries.filter((entry) => !entry.isConditional)].map((each) => withOrigin(origin, () => newestAllowed(each)));
	if (release !== withoutMarkers) throw new NeedsPythonError("The release of setuptools-scm depends on an environment marker.", origin);
	if (release !== void 0) return release;
	throw new NeedsPythonError("The build requires a release of setuptools-scm before 7.", origin);
}
function newestAllowed(entries) {
	const specifier = entries.filter(({ name }) => name === "setuptools-scm").map((requirement) => requirement.specifier).join(",");
	return RELEASES.find((major) => allowsRelease(specifier, { atLeast: `${major}` }));
}
function requireRelease(release, oldest, subject, origin) {
	if (release >= oldest) return;
	throw new NeedsPythonError(`${subject} is followed from setuptools-scm ${oldest} on, but the build's requirements select release ${release}.`, origin);
}
// src/sources/tools/setuptools-scm/archives.ts
function readDescribeText(text, release) {
	const { tag, distance, shortCommit } = parseDescribeLine(text.replace(/-dirty$/, ""));
	if (shortCommit !== void 0) return {
		tag,
		distance,
		node: `g${shortCommit}`
	};
	if (tag.split("-").length > 2) requireRelease(release, 10, "A tag with two hyphens and no distance");
	return {
		tag,
		distance,
		node: void 0
	};
}
function readGitArchival(file, tags, release) {
	const fields = parseArchival(file);
	const node = fields.get("node");
	const commit = node === void 0 || node.toUpperCase().includes("$FORMAT") ? void 0 : node;
	const recorded = {
		commit,
		dirty: false,
		origin: { file: file.name }
	};
	const described = fields.get("describe-name");
	if (described === "") requireRelease(release, 10, "An empty describe-name", recorded.origin);
	if (described && !described.includes("%(describe")) return {
		...recorded,
		...readDescribeText(described, release)
	};
	const tag = tagsInRefNames(fields.get("ref-names") ?? "").find((name) => tags.tryVersion(name) !== void 0);
	if (tag !== void 0) return {
		...recorded,
		tag,
		distance: 0,
		node: void 0
	};
	return commit === void 0 ? void 0 : {
		...recorded,
		tag,
		base: tags.version("0.0"),
		distance: 0,
		node
	};
}
function readHgArchival(file, release) {
	const fields = parseArchival(file);
	const commit = fields.get("node");
	const recorded = {
		commit,
		dirty: false,
		origin: { file: file.name }
	};
	if (fields.has("tag")) return {
		...recorded,
		tag: fields.get("tag"),
		distance: 0,
		node: void 0
	};
	requireRelease(release, 9, "An untagged Mercurial archive", recorded.origin);
	const node = commit && `h${commit}`;
	const tag = fields.get("latesttag");
	if (tag === void 0) return {
		...recorded,
		tag,
		base: "0.0",
		distance: 0,
		node
	};
	const distance = fields.get("latesttagdistance")?.trim() ?? "";
	if (/^\d+$/.test(distance)) return {
		...recorded,
		tag,
		distance: Number(distance),
		node,
		branch: fields.get("branch")
	};
	throw new ConfigurationError("latesttagdistance is not a number.", "Make the archive again.", recorded.origin);
}
function readEggInfo(file, tags) {
	const origin = { file: file.name };
	const fields = Table.at(origin, parseRecord(file));
	const tag = fields.string("tag");
	const distance = fields.integer("distance");
	const base = tag === void 0 ? void 0 : tags.spell(tag);
	if (base === void 0 || distance === void 0) return void 0;
	const node = fields.string("node");
	const nodeDate = new Date(fields.string("node_date") ?? NaN);
	return {
		tag,
		base,
		distance,
		node,
		commit: node?.slice(1),
		dirty: fields.boolean("dirty") ?? false,
		branch: fields.string("branch"),
		nodeDate: Number.isNaN(nodeDate.getTime()) ? void 0 : nodeDate,
		origin
	};
}
function parseRecord(file) {
	try {
		const record = JSON.parse(file.text);
		return Object.fromEntries(Object.entries(isTable(record) ? record : {}).filter(([, value]) => value !== null));
	} catch {
		throw new ConfigurationError("The file is not valid JSON.", "Delete the file, or build the sdist again.", { file: file.name });
	}
}
// src/sources/tools/setuptools-scm/variables.ts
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
// src/sources/tools/setuptools-scm/settings.ts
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
// src/sources/tools/setuptools-scm/discovery.ts
function findRepository({ project }, settings) {
	for (const root of searched(settings, settings.root)) {
		const kind = kindAt(root, settings);
		if (kind === void 0) continue;
		project.files.confine(root, settings.table.origin("root"));
		if (settings.release >= 10) checkProjectPath(settings, root);
		return {
			kind,
			root
		};
	}
}
function searched({ table }, start) {
	const folders = [start];
	if (!table.boolean("search_parent_directories")) return folders;
	for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) folders.push(path.dirname(folder));
	return folders;
}
function kindAt(folder, { release, variables, table }) {
	const has = (marker) => existsSync(path.join(folder, marker));
	const skipsJj = /^(?!(0|false|no)$)./is.test(variables.general("DISABLE_JJ") ?? "");
	if (release >= 10 && has(".jj") && !skipsJj) throw new NeedsPythonError("setuptools-scm would ask Jujutsu about this repository.", table.origin());
	if (has(".git") && (release < 10 || !has(".hg"))) return "git";
	if (has(".hg/git")) throw new NeedsPythonError("setuptools-scm would read this repository through hg-git.", table.origin());
	return has(".hg") ? "mercurial" : void 0;
}
function checkProjectPath({ table, projectPath: declared, projectFolder }, repositoryRoot) {
	const actual = pathFrom(repositoryRoot, projectFolder);
	if (declared === void 0 || declared === actual) return;
	throw new ConfigurationError(`The settings put the project at ${quote(declared)} in its repository, but it is at ${quote(actual)}.`, "Point `root` at the repository's root, and correct or remove `project_path`.", table.origin(table.has("project_path") ? "project_path" : "root"));
}
function findStandIn(context, settings, tags) {
	const finders = [archival, pkgInfo];
	const search = {
		context,
		settings,
		tags
	};
	const { project } = context;
	if (settings.release < 10) {
		const folders = searched(settings, project.resolve(settings.table.string("fallback_root") ?? "."));
		const isProject = (folder) => ["pyproject.toml", "setup.py"].some((name) => exists(folder, name));
		return first(folders, (folder) => first(isProject(folder) ? [...finders, configured] : finders, (find) => find(search, folder)));
	}
	const depth = (folder) => folder.split(path.sep).length;
	const folders = [...searched(settings, settings.root), settings.projectFolder].sort((a, b) => depth(b) - depth(a));
	return first([eggInfo, ...finders], (find) => first(folders, (folder) => find(search, folder))) ?? configured(search, settings.projectFolder);
}
function noRepository({ project, repositories }, { table, root }) {
	const above = repositories.git(project.folder)?.root;
	return new NoVcsError(`setuptools-scm finds no repository at ${quote(project.files.nameOf(root))}.`, above === void 0 ? "Check the project out with Git, or set SETUPTOOLS_SCM_PRETEND_VERSION." : `Set its option \`root\` to ${quote(pathFrom(project.folder, above) || ".")}.`, table.origin("root"));
}
function first(items, find) {
	for (const item of items) {
		const found = find(item);
		if (found) return found;
	}
}
function exists(folder, name) {
	return existsSync(path.join(folder, name));
}
function readIn({ context, settings }, folder, name) {
	if (!exists(folder, name)) return void 0;
	return context.project.files.tryRead(path.join(folder, name), settings.table.origin("root"));
}
function eggInfo(search, folder) {
	const { project, allowFallback } = search.context;
	return first((allowFallback && isInside(project.files.root, folder) ? project.files.list(folder) : []).filter((name) => name.endsWith(".egg-info")), (name) => {
		const file = readIn(search, path.join(folder, name), "scm_version.json");
		const history = file && readEggInfo(file, search.tags);
		return history && { history };
	});
}
function archival(search, folder) {
	const { release } = search.settings;
	const git = readIn(search, folder, ".git_archival.txt");
	const hg = git ? void 0 : readIn(search, folder, ".hg_archival.txt");
	const history = git ? readGitArchival(git, search.tags, release) : hg && readHgArchival(hg, release);
	return history && { history };
}
function pkgInfo({ context }, folder) {
	if (!context.allowFallback || !exists(folder, "PKG-INFO")) return void 0;
	const found = readPkgInfo(context.project.files, path.join(folder, "PKG-INFO"));
	return found && found.version !== "UNKNOWN" ? { finished: {
		...found,
		from: "PKG-INFO"
	} } : void 0;
}
function configured({ context, settings, tags }, folder) {
	const { table } = settings;
	if (!context.allowFallback) return void 0;
	const prefix = table.string("parentdir_prefix_version");
	const name = path.basename(folder);
	const named = prefix !== void 0 && name.startsWith(prefix) ? tags.tryVersion(name.slice(prefix.length)) : void 0;
	if (named !== void 0) return { finished: {
		version: named,
		from: "the folder's name",
		origin: table.origin("parentdir_prefix_version")
	} };
	const version = table.string("fallback_version");
	if (version === void 0) return void 0;
	const origin = table.origin("fallback_version");
	const { message, remedy } = noRepository(context, settings);
	return { finished: {
		version,
		from: "the fallback version",
		origin,
		fallback: {
			message,
			remedy,
			...origin
		}
	} };
}
// src/sources/tools/setuptools-scm/history.ts
function isExact({ distance, dirty }) {
	return distance === 0 && !dirty;
}
function shortNode({ node }, release) {
	return release < 9 ? node : node?.slice(0, node.startsWith("h") ? 11 : 10);
}
// src/sources/tools/setuptools-scm/calendar.ts
const DATED = /^([vV]?)(\d\d|\d{4})\.(\d\d?)\.(\d\d?)(?:\.(\d*))?$/;
function calendarBranch({ branch }, tags) {
	const named = branch?.startsWith("release-") ? tags.split(branch.split("-").at(-1) ?? "")?.version : void 0;
	return named !== void 0 && DATED.test(named) ? named : void 0;
}
function nextCalendarVersion(position, { release, table }) {
	if (position.isDatedByFiles) throw new NeedsPythonError("Under Mercurial, calver-by-date takes the day from the times of the uncommitted files.", table.origin("version_scheme"));
	const day = dayOf(position.nodeDate ?? position.time);
	const [isDated, prefix = "", year = "", month = "", dayOfMonth = "", count = ""] = DATED.exec(position.base) ?? [];
	const isSameDay = isDated ? tagDay(position.base, year, month, dayOfMonth) === day : release < 9 && day === dayOf(position.time);
	const parts = [
		day.slice(year.length === 4 ? 0 : 2, 4),
		day.slice(4, 6),
		day.slice(6)
	];
	return `${prefix}${(table.boolean("normalize") ?? true ? parts.map(Number) : parts).join(".")}.${isSameDay ? BigInt(count) + 1n : 0}`;
}
function dayOf(time) {
	return compactTime(time).slice(0, 8);
}
function tagDay(base, year, month, day) {
	const parts = [
		(year.length === 4 ? "" : Number(year) < 69 ? "20" : "19") + year,
		month.padStart(2, "0"),
		day.padStart(2, "0")
	];
	const date = new Date(parts.join("-"));
	if (!Number.isNaN(date.getTime()) && dayOf(date) === parts.join("")) return parts.join("");
	throw new InvalidTagError(`The scheme calver-by-date reads ${quote(base)} as a date, and there is no such day.`, "Tag a later commit with a real date.");
}
// src/sources/tools/setuptools-scm/towncrier.ts
function fragmentKinds({ files }, folder) {
	const read = (name) => {
		const file = files.tryRead(path.join(folder, name));
		return file && parseToml(file).root;
	};
	const home = [read("pyproject.toml")?.table("tool", "towncrier"), read("towncrier.toml")].find((table) => table?.string("directory"));
	const fragments = path.resolve(folder, home?.string("directory") ?? "changelog.d");
	const names = files.list(fragments, home?.origin("directory"));
	return new Set(names.flatMap((name) => files.isFile(path.join(fragments, name)) ? name.split(".").slice(1, 2) : []));
}
const semver = {
	since: 8,
	next: (input) => raise(input, input.position.branch?.includes("feature") ? 2 : 3),
	special: ({ position, settings }) => settings.release < 10 && isExact(position) ? padded(parseVersion(position.base).release, 3).join(".") : void 0
};
const releaseBranch = {
	since: 8,
	next: (input) => isOnReleaseBranch(input) ? guessNext(input.position.base) : raise(input, 2)
};
const VERSION_SCHEMES = new Map([
	["guess-next-dev", {
		since: 7,
		next: ({ position }) => guessNext(position.base)
	}],
	["no-guess-dev", {
		since: 7,
		next: ({ position }) => announcedRelease(position.base) ?? firstPost(position.base)
	}],
	["post-release", {
		since: 7,
		special: postRelease
	}],
	["only-version", {
		since: 8,
		special: ({ position }) => position.base
	}],
	["python-simplified-semver", semver],
	["semver-pep440", {
		...semver,
		since: 10
	}],
	["release-branch-semver", releaseBranch],
	["semver-pep440-release-branch", {
		...releaseBranch,
		since: 10
	}],
	["calver-by-date", {
		since: 8,
		next: ({ position, settings }) => nextCalendarVersion(position, settings),
		special: ({ position, tags }) => isExact(position) ? void 0 : calendarBranch(position, tags)
	}],
	["towncrier-fragments", {
		since: 10,
		next: (input) => fromFragments(input, false)
	}],
	["towncrier-fragments-zerover", {
		since: 10,
		next: (input) => fromFragments(input, true)
	}]
]);
function postRelease({ position }) {
	return isExact(position) ? void 0 : `${position.base}.post${position.distance}`;
}
function firstPost(base) {
	if (!base.includes("post")) return `${base}.post1`;
	throw new InvalidTagError(`The scheme no-guess-dev cannot count on from the post-release ${quote(base)}.`, "Tag a later commit with a version that is not a post-release.");
}
function padded(numbers, length) {
	return Array.from({ length }, (_, index) => numbers[index] ?? 0n);
}
function raise({ position, settings }, kept) {
	const { epoch, release, dev } = parseVersion(position.base);
	const isCurrent = settings.release >= 10;
	const prefix = isCurrent && epoch > 0n ? `${epoch}!` : "";
	if (isCurrent && dev === 0n) return prefix + padded(release, Math.max(release.length, 3)).join(".");
	const numbers = padded(release, kept);
	return prefix + padded(numbers.with(-1, (numbers.at(-1) ?? 0n) + 1n), 3).join(".");
}
function isOnReleaseBranch({ position, tags }) {
	const series = (version) => version.split(".", 2).join(".");
	const named = position.branch && tags.split(position.branch.split("/").at(-1) ?? "")?.version;
	return Boolean(named && series(named.replace(/^v/, "")) === series(position.base));
}
function fromFragments(input, keepsZero) {
	const kinds = fragmentKinds(input.project, input.settings.projectFolder);
	const has = (...wanted) => wanted.some((kind) => kinds.has(kind));
	if (has("major", "breaking", "removal")) {
		const major = majorOf(input);
		return keepsZero && major === 0n && !has("major") ? raise(input, 2) : `${major + 1n}.0.0`;
	}
	if (has("feature", "deprecation")) return raise(input, 2);
	return has("bugfix", "doc", "misc") ? raise(input, 3) : guessNext(input.position.base);
}
function majorOf({ position: { base } }) {
	const [, major] = /^v?(\d+)(?:\.|$)/.exec(base) ?? [];
	if (major !== void 0) return BigInt(major);
	throw new InvalidTagError(`The scheme cannot raise the major number of ${quote(base)}.`, "Tag a later commit with a version such as 1.2.3.");
}
// src/sources/tools/setuptools-scm/format.ts
const LOCAL_SCHEMES = new Map([
	["node-and-date", {
		since: 7,
		segments: nodeAndTime(8)
	}],
	["node-and-timestamp", {
		since: 7,
		segments: nodeAndTime(14)
	}],
	["dirty-tag", {
		since: 7,
		segments: ({ dirty }) => dirty ? ["dirty"] : []
	}],
	["no-local-version", {
		since: 7,
		segments: () => []
	}],
	["no-local-version-strict", {
		since: 10,
		refusesChanges: true,
		segments: () => []
	}],
	["fail-on-uncommitted-changes", {
		since: 10,
		refusesChanges: true
	}]
]);
function nodeAndTime(digits) {
	return (position, release) => {
		const node = isExact(position) ? [] : shortNode(position, release)?.split(".") ?? [];
		return position.dirty ? [...node, `d${compactTime(position.time).slice(0, digits)}`] : node;
	};
}
function ownScheme({ table }, key) {
	const value = table.get(key);
	return typeof value === "function" ? value : void 0;
}
function schemeNames({ table }, key, standard) {
	const written = table.get(key) ?? standard;
	const names = typeof written === "string" ? [written] : table.strings(key) ?? [];
	if (names.length === 0) throw table.wrongType(key, "the name of a scheme, or a list of at least one");
	return names;
}
function lookUp(schemes, name, { table, release }, key) {
	const scheme = schemes.get(name);
	if (!scheme) {
		const known = [...schemes.keys()].join(", ");
		throw new NeedsPythonError(`${quote(name)} is none of the built-in schemes (${known}).`, table.origin(key));
	}
	requireRelease(release, scheme.since, `The scheme ${name}`, table.origin(key));
	return scheme;
}
function versionSchemeName(settings) {
	if (ownScheme(settings, "version_scheme")) return "in setup.py";
	return schemeNames(settings, "version_scheme", "guess-next-dev")[0] ?? "";
}
function withPublicBase(input) {
	return {
		...input,
		position: {
			...input.position,
			base: withoutLocal(input.position.base)
		}
	};
}
function guesser(input) {
	const { next, special } = VERSION_SCHEMES.get(versionSchemeName(input.settings)) ?? {};
	const seen = withPublicBase(input);
	return next && !isExact(input.position) && special?.(seen) === void 0 ? () => next(seen) : void 0;
}
function formatPosition(input, next) {
	const { position, settings } = input;
	const { local } = parseVersion(position.base);
	if (local !== void 0) requireRelease(settings.release, 9, "A base version with a local part");
	const main = mainPart(withPublicBase(input), next);
	const added = localPart(input);
	if (settings.release < 9) return main + added;
	const [, head = "", own] = /^([^+]*)(?:\+(.*))?$/s.exec(main) ?? [];
	const kept = own?.split(".") ?? [];
	const more = new Set([local ?? "", added.replace(/^\++|\++$/g, "")].flatMap((part) => part.split(".")));
	return head + asLocal([...kept, ...[...more].filter((each) => each.trim() && !kept.includes(each))]);
}
function mainPart(input, next) {
	const { settings } = input;
	const own = ownScheme(settings, "version_scheme");
	if (!own) return applyScheme(lookUp(VERSION_SCHEMES, versionSchemeName(settings), settings, "version_scheme"), input, next);
	const version = own(input);
	if (version !== void 0) return version;
	throw new ConfigurationError("The function returns None, so the build fails.", "Make it return a version.", settings.table.origin("version_scheme"));
}
function applyScheme(scheme, input, next) {
	const { base, distance } = input.position;
	return scheme.special?.(input) ?? (next === void 0 ? base : `${next}.dev${distance}`);
}
function builtInMain(name, input) {
	const scheme = lookUp(VERSION_SCHEMES, name, input.settings, "version_scheme");
	return applyScheme(scheme, input, !isExact(input.position) && scheme.special?.(input) === void 0 ? scheme.next?.(input) : void 0);
}
function builtInLocal(name, { position, settings }) {
	return asLocal(lookUp(LOCAL_SCHEMES, name, settings, "local_scheme").segments?.(position, settings.release) ?? []);
}
function localPart(input) {
	const own = ownScheme(input.settings, "local_scheme");
	return own ? own(input) ?? "+unknown" : asLocal(localSegments(input.position, input.settings));
}
function asLocal(segments) {
	return segments.length === 0 ? "" : `+${segments.join(".")}`;
}
function localSegments(position, settings) {
	for (const name of schemeNames(settings, "local_scheme", "node-and-date")) {
		const { refusesChanges, segments } = lookUp(LOCAL_SCHEMES, name, settings, "local_scheme");
		if (refusesChanges && position.dirty) throw new ConfigurationError(`There are uncommitted changes, and the scheme ${name} stops the build for them.`, "Commit or undo the changes that `git status` lists.", settings.table.origin("local_scheme"));
		if (segments) return segments(position, settings.release);
	}
	return ["unknown"];
}
// src/sources/tools/setuptools-scm/describe-command.ts
const SWITCHES = [
	"--tags",
	"--long",
	"--dirty",
	"--always",
	"--first-parent",
	"--exact-match"
];
function describeCommand({ table }, tags) {
	const [home, key] = renamedSetting(table, "git_describe_command", table.table("scm", "git"), "describe_command");
	const written = home.get(key);
	if (written === void 0) return {
		options: { match: [`${tags.prefix}*[0-9]*${tags.isStrict ? ".*[0-9]*" : ""}`] },
		switches: new Set(["--long", "--dirty"]),
		isConfigured: false,
		origin: table.origin()
	};
	const origin = home.origin(key);
	const [program, verb, ...flags] = typeof written === "string" ? shellWords(written, origin) : home.strings(key) ?? [];
	if (program !== "git" || verb !== "describe") throw new NeedsPythonError("The describe command is not a plain `git describe`, so it is not run.", origin);
	return parseFlags(flags, origin);
}
function parseFlags(flags, origin) {
	const switches = new Set();
	const globs = {
		match: [],
		exclude: []
	};
	const numbers = {};
	const words = flags.values();
	for (const flag of words) {
		const [, name, attached] = /^--(match|exclude|abbrev|candidates)(?:=(.*))?$/s.exec(flag) ?? [];
		const value = name === void 0 || name === "abbrev" ? attached : attached ?? words.next().value;
		if (SWITCHES.includes(flag)) switches.add(flag);
		else if ((name === "match" || name === "exclude") && value && !value.includes("\0")) globs[name].push(value);
		else if ((name === "abbrev" || name === "candidates") && /^\d{1,4}$/.test(value ?? "")) numbers[name] = Number(value);
		else throw new NeedsPythonError(`${quote(flag)} is not a known argument of the describe command.`, origin);
	}
	if (numbers.abbrev === 0 && switches.has("--long")) throw new NeedsPythonError("git rejects `--long` with `--abbrev=0`, which the tool takes for no tag.", origin);
	return {
		options: {
			...globs,
			...numbers,
			...switches.has("--exact-match") ? { candidates: 0 } : {},
			annotatedOnly: !switches.has("--tags"),
			firstParent: switches.has("--first-parent")
		},
		switches,
		isConfigured: true,
		origin
	};
}
function shellWords(command, origin) {
	const words = command.match(/(?:[^ \t\r\n'"]|'[^']*'|"[^"]*")+|['"]/g) ?? [];
	if (command.includes("\\") || words.some((word) => word === "'" || word === "\"")) throw new NeedsPythonError("The describe command has a backslash or an open quote; a list needs neither.", origin);
	return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}
// src/sources/tools/setuptools-scm/git.ts
const PRE_PARSE = [
	"warn_on_shallow",
	"fail_on_shallow",
	"fetch_on_shallow",
	"fail_on_missing_submodules"
];
async function gitHistory(context, settings, tags, git) {
	const command = describeCommand(settings, tags);
	const scope = scopePaths(settings, git);
	const [described, head, changed, buildFailure] = await Promise.all([
		git.describe(command.options.abbrev === 0 ? {
			...command.options,
			abbrev: 7
		} : command.options),
		git.head(),
		git.changedFiles(),
		preParseFailure(context, settings, git, scope !== void 0)
	]);
	if (!head) {
		requireRelease(settings.release, 8, "A repository with no commit");
		return {
			tag: void 0,
			distance: 0,
			dirty: true,
			commit: void 0,
			node: void 0,
			...untagged(settings, tags)
		};
	}
	if (!described && command.switches.has("--always")) throw new NoTagError("No tag matches, so `--always` makes setuptools-scm read the commit's id as a version.", "Add a version tag, or remove `--always`.", command.origin);
	const found = described ? {
		...asPrinted(described, head, command, settings),
		dirty: changed.length > 0 && command.switches.has("--dirty")
	} : {
		...untagged(settings, tags),
		tag: void 0,
		distance: await git.countSince(),
		node: `g${settings.release >= 9 ? head.commit : head.commit.slice(0, 7)}`,
		dirty: changed.length > 0
	};
	const { date, offsetMinutes } = head.committedAt;
	return {
		...found,
		...scope && await measureScope(git, settings, scope, found.tag),
		commit: head.commit,
		branch: head.branch,
		nodeDate: settings.release >= 9 ? date : new Date(date.getTime() + offsetMinutes * 6e4),
		buildFailure
	};
}
function asPrinted({ tag, distance, shortCommit }, head, { options, switches, isConfigured }, { release }) {
	if (options.abbrev === 0 || distance === 0 && !switches.has("--long")) return readDescribeText(tag, release);
	return {
		tag,
		distance,
		node: `g${release >= 9 && !isConfigured ? head.commit : shortCommit}`
	};
}
function untagged({ table, release }, tags) {
	if (release === 7) return { base: tags.version("0.0") };
	const written = release >= 9 && table.string("fallback_version") || "0.0";
	const base = tags.spell(written);
	if (base !== void 0) return { base };
	throw new ConfigurationError(`No tag matches, and the fallback ${quote(written)} is not a version.`, "Set it to a version such as 0.0.0.", table.origin("fallback_version"));
}
function scopePaths({ table, release, projectFolder }, git) {
	const options = table.table("scm", "git");
	const scope = options.get("distance_scope") ?? false;
	if (scope === false) return void 0;
	const origin = options.origin("distance_scope");
	requireRelease(release, 10, "A distance scope", origin);
	const others = scope === true ? [] : options.strings("distance_scope") ?? [];
	const own = pathFrom(git.root, projectFolder);
	if (own !== "" && !others.some((other) => other === "" || other.includes("\0") || path.isAbsolute(other))) return [own, ...others];
	throw new ConfigurationError("A distance scope needs a project below the repository's root, and paths relative to that root.", "Point `root` at the repository's root and correct the paths, or remove the scope.", origin);
}
async function measureScope(git, { table }, paths, tag) {
	const walk = table.table("scm", "git").choice("distance_count", ["full-history", "first-parent"]) ?? "full-history";
	const range = tag === void 0 ? "HEAD" : `refs/tags/${tag}..HEAD`;
	const [count, status] = await Promise.all([git.query([
		"rev-list",
		"--count",
		`--${walk}`,
		range,
		"--",
		...paths
	]), git.query([
		"status",
		"--porcelain",
		"--untracked-files=no",
		"--",
		...paths
	])]);
	return {
		distance: Number(count),
		dirty: status !== ""
	};
}
async function preParseFailure({ project }, { table, release }, git, isScoped) {
	const options = table.table("scm", "git");
	const check = options.choice("pre_parse", PRE_PARSE);
	const origin = options.origin(isScoped ? "distance_scope" : "pre_parse");
	if ((isScoped || check === "fail_on_shallow") && await git.isShallow()) {
		const isExcused = release >= 10 && await git.describe({ candidates: 0 }) !== void 0;
		const message = "With this setting, setuptools-scm refuses a shallow checkout.";
		if (!isExcused) return {
			message,
			remedy: "Check out with `fetch-depth: 0`.",
			...origin
		};
	}
	if (check !== "fail_on_missing_submodules" || !project.files.isFile(path.join(git.root, ".gitmodules"))) return;
	const { status, stdout } = await git.tryQuery(["submodule", "status"]);
	if (status !== 0 || stdout !== "" && !/^-/m.test(stdout)) return void 0;
	return {
		message: "With this setting, setuptools-scm refuses a checkout whose submodules are missing.",
		remedy: "Check out with `submodules: recursive`.",
		...options.origin("pre_parse")
	};
}
// src/sources/tools/setuptools-scm/mercurial.ts
const NOT_TAGS = [
	"tip",
	"qbase",
	"qtip",
	"qparent"
];
const PLAIN_NAME = /^[\w./@-]*$/;
async function mercurialHistory(settings, tags, hg) {
	requireRelease(settings.release, 10, "A Mercurial repository", settings.table.origin());
	const pattern = tagPattern(tags);
	const [head, changed, own, latest] = await Promise.all([
		hg.head(),
		hg.changedFiles(),
		hg.log(".", "{tags}"),
		latestTag(hg, pattern)
	]);
	if (!head) throw new VcsError("The Mercurial repository has no commit.", "Commit the project, and tag it.");
	const dirty = changed.length > 0;
	const state = {
		commit: head.commit,
		branch: head.branch,
		dirty
	};
	const isVersion = (tag) => tags.tryVersion(tag) !== void 0 && (!tags.isStrict || new RegExp(pattern).test(tag));
	const exact = own.split(" ").find((tag) => !NOT_TAGS.includes(tag) && isVersion(tag));
	if (exact !== void 0) return {
		...state,
		tag: exact,
		distance: 0,
		node: void 0
	};
	const tag = latest?.split(":").at(-1);
	if (tag !== void 0 && !PLAIN_NAME.test(tag)) throw new NeedsPythonError(`setuptools-scm hands the tag ${quote(tag)} to Mercurial as an expression.`);
	const [span, edits] = await Promise.all([hg.log(`${tag === void 0 ? "" : tagRevision(tag)}::.`, "."), tag === void 0 || tag === "0.0" ? 1 : editsSince(hg, tag)]);
	const isUsable = tag !== void 0 && tags.tryVersion(tag) !== void 0;
	const start = isUsable ? { tag } : {
		tag: void 0,
		base: "0.0"
	};
	if (edits === 0 && !dirty) return {
		...state,
		...start,
		distance: 0,
		node: void 0
	};
	const { date, offsetMinutes } = head.committedAt;
	return {
		...state,
		...start,
		distance: span.length - (isUsable ? 1 : 0),
		node: `h${head.commit}`,
		nodeDate: new Date(date.getTime() + offsetMinutes * 6e4),
		isDatedByFiles: dirty
	};
}
function tagPattern({ prefix, isStrict }) {
	if (!PLAIN_NAME.test(prefix)) throw new NeedsPythonError(`The tag prefix ${quote(prefix)} is not plain enough to hand to Mercurial.`);
	return `${prefix.replaceAll(".", "\\.")}\\d+${isStrict ? "\\.\\d+" : ""}`;
}
// src/sources/tools/setuptools-scm/pretend.ts
const LAST_SECOND = 0x3afff4417f;
function pretendedVersion({ variables }) {
	const { name, value } = variables.read("PRETEND_VERSION") ?? {};
	return value ? {
		version: value,
		from: `the variable ${name}`,
		origin: { setting: name }
	} : void 0;
}
function buildTime({ env, now }, { release }) {
	const text = env.SOURCE_DATE_EPOCH;
	if (text === void 0) return now;
	const isNumber = /^[-+]?\d+(?:_\d+)*$/.test(text.trim());
	if (!isNumber && release >= 10) return now;
	const seconds = Number(text.replaceAll("_", ""));
	if (isNumber && seconds >= 0 && seconds <= LAST_SECOND) return new Date(seconds * 1e3);
	throw new ConfigurationError(`${quote(text)} is not a time.`, "Set it to the seconds since 1970, or unset it.", { setting: "SOURCE_DATE_EPOCH" });
}
function withPretendedMetadata(position, { variables, release }) {
	if (release < 9) return position;
	const fields = variables.table("PRETEND_METADATA");
	const preformatted = fields.boolean("preformatted") ?? position.preformatted;
	if (!preformatted && (position.preformatted || fields.has("tag"))) throw new NeedsPythonError("The variable hands the version schemes a tag that was never parsed.", fields.origin());
	return {
		base: fields.string("tag") ?? position.base,
		distance: fields.integer("distance") ?? position.distance,
		dirty: fields.boolean("dirty") ?? position.dirty,
		node: fields.string("node") ?? position.node,
		branch: fields.string("branch") ?? position.branch,
		nodeDate: wallClock(fields, "node_date") ?? position.nodeDate,
		isDatedByFiles: position.isDatedByFiles && !fields.has("node_date"),
		time: wallClock(fields, "time") ?? position.time,
		preformatted
	};
}
function wallClock(fields, key) {
	const value = fields.get(key);
	if (value === void 0) return void 0;
	const [, day, time = "T00:00:00"] = /^(\d{4}-\d\d-\d\d)(T[\d:]{8})?/.exec(value instanceof Date ? value.toISOString() : "") ?? [];
	if (day === void 0) throw fields.wrongType(key, "a date without quotes");
	return new Date(`${day}${time}Z`);
}
// src/sources/tools/setuptools-scm/tags.ts
var TagReader = class {
	prefix;
	isStrict;
	pattern;
	#regex;
	#origin;
	#normalizes;
	#keepsSuffix;
	constructor({ table, release }) {
		const tag = table.table("tag");
		const [home, key] = renamedSetting(table, "tag_regex", tag, "regex");
		const pattern = home.string(key) || void 0;
		this.prefix = tag.string("prefix") ?? "";
		this.isStrict = tag.boolean("strict") ?? false;
		this.pattern = pattern;
		this.#origin = pattern === void 0 ? table.origin() : home.origin(key);
		this.#regex = pattern ? withOrigin(this.#origin, () => compileRegex(pattern)) : builtInRegex(DEFAULT_TAG_REGEX);
		this.#normalizes = table.boolean("normalize") ?? true;
		this.#keepsSuffix = release >= 9;
		if (this.#regex.groupCount === 1 || this.#regex.groupNames.has("version")) return;
		throw new ConfigurationError("The pattern does not say which part of a tag is the version.", "Give it exactly one group, or a group named `version`.", this.#origin);
	}
	split(name) {
		const text = name.startsWith(this.prefix) ? name.slice(this.prefix.length) : name;
		const match = withOrigin(this.#origin, () => this.#regex.match(text));
		const group = this.#regex.groupCount === 1 ? 1 : "version";
		const version = match?.group(group);
		if (!match || !version) return void 0;
		return {
			version,
			suffix: text.slice(match.span(group)?.[1], match.span(0)?.[1])
		};
	}
	spell(text) {
		const version = tryParseVersion(text);
		return version && (this.#normalizes ? formatVersion(version) : text);
	}
	tryVersion(tag) {
		const parts = this.split(tag);
		const version = parts && this.spell(parts.version);
		if (!parts || version === void 0 || !this.#keepsSuffix) return version;
		return this.spell(parts.version + parts.suffix) ?? version;
	}
	version(tag) {
		const version = this.tryVersion(tag);
		if (version !== void 0) return version;
		throw new InvalidTagError(`setuptools-scm takes the tag ${quote(tag)} and finds no version in it, so the build fails.`, "If the tag is a mistake, delete it. Otherwise tag a later commit with a version, or narrow the tags that it considers with `--match` in its describe command.", this.#origin);
	}
};
// src/sources/tools/setuptools-scm/template-fields.ts
function templateFields(version, position, release) {
	const scm_version = position && {
		tag: position.base,
		distance: position.distance,
		dirty: position.dirty,
		exact: isExact(position),
		node: position.node ?? null,
		short_node: shortNode(position, release) ?? null,
		branch: position.branch ?? null,
		node_date: position.nodeDate?.toISOString().slice(0, 10) ?? null,
		time: position.time.toISOString(),
		preformatted: position.preformatted
	};
	return {
		version,
		version_tuple: versionTuple(version, release),
		scm_version: scm_version ?? { short_node: null }
	};
}
function currentFields({ version, templateFields: fields }, release) {
	if (fields?.version === version) return fields;
	const scm_version = {
		...isTable(fields?.scm_version) ? fields.scm_version : { short_node: null },
		tag: version,
		distance: 0,
		dirty: false,
		exact: true
	};
	return {
		...fields,
		...templateFields(version, void 0, release),
		scm_version
	};
}
function versionTuple(text, release) {
	const version = tryParseVersion(text);
	if (!version) return [text];
	const { epoch, pre, post, dev, local } = version;
	const isFull = release >= 8;
	return [
		...isFull && epoch > 0n ? [`${epoch}!`] : [],
		...version.release.map(Number),
		...isFull && pre ? [`${pre.phase}${pre.number}`] : [],
		...isFull && post !== void 0 ? [`post${post}`] : [],
		...dev === void 0 ? [] : [`dev${dev}`],
		...local === void 0 ? [] : [local]
	];
}
// src/sources/tools/setuptools-scm/read.ts
async function readVersion(context, settings) {
	const tags = new TagReader(settings);
	if (settings.release < 10) context.explain(`The build's requirements select setuptools-scm ${settings.release}.`);
	const found = pretendedVersion(settings) ?? await discover(context, settings, tags);
	const [reading, position] = "version" in found ? fromFinished(context, settings, found) : await fromHistory(context, settings, tags, found);
	const { version, state, baseVersion, nextVersion } = reading;
	const input = {
		version,
		state,
		baseVersion,
		nextVersion
	};
	const fields = await context.step("template-fields", input, () => templateFields(version, position, settings.release));
	return {
		...reading,
		templateFields: fields
	};
}
async function discover(context, settings, tags) {
	const repository = findRepository(context, settings);
	const standIn = repository ? void 0 : findStandIn(context, settings, tags);
	try {
		const state = await context.step("describe", { folder: context.project.folder }, () => {
			if (repository) return repositoryHistory(context, settings, tags, repository);
			if (standIn && "history" in standIn) return standIn.history;
			throw noRepository(context, settings);
		});
		return {
			node: state.commit && `g${state.commit}`,
			...state
		};
	} catch (error) {
		if (error instanceof NoVcsError && standIn && "finished" in standIn) return standIn.finished;
		throw error;
	}
}
async function repositoryHistory(context, settings, tags, { kind, root }) {
	const git = kind === "git" ? context.repositories.git(root) : void 0;
	if (git) return gitHistory(context, settings, tags, git);
	const hg = await context.repositories.find(root, "mercurial");
	if (hg) return mercurialHistory(settings, tags, hg);
	throw noRepository(context, settings);
}
function fromFinished(context, settings, reading) {
	context.explain(`setuptools-scm takes ${reading.version} from ${reading.from}, and applies no scheme to it.`);
	const blank = {
		distance: 0,
		dirty: false,
		node: void 0,
		branch: void 0,
		nodeDate: void 0
	};
	const time = buildTime(context, settings);
	const position = withPretendedMetadata({
		...blank,
		base: reading.version,
		time,
		preformatted: true
	}, settings);
	return [{
		...reading,
		version: position.base
	}, position];
}
async function fromHistory(context, settings, tags, history) {
	const { tag, commit, origin, buildFailure } = history;
	const from = `${describeState(history)}${origin ? `, as recorded in ${origin.file}` : ""}`;
	context.explain(`setuptools-scm finds ${from}.`);
	const base = tag === void 0 ? history.base ?? "0.0" : await context.step("tag-to-version", { tag }, () => history.base ?? tags.version(tag));
	const position = positionOf(context, settings, history, base);
	const state = {
		tag,
		commit,
		branch: history.branch,
		distance: position.distance,
		dirty: position.dirty
	};
	const fallback = tag === void 0 ? noTag(settings, base) : void 0;
	const formatted = position.preformatted ? { version: position.base } : await applySchemes(context, {
		position,
		settings,
		tags,
		project: context.project
	}, state);
	return [{
		from,
		origin: origin ?? settings.table.origin(),
		state,
		fallback,
		buildFailure,
		baseVersion: base,
		...formatted
	}, position];
}
function positionOf(context, settings, history, base) {
	const { distance, dirty, node, branch, nodeDate, isDatedByFiles } = history;
	return withPretendedMetadata({
		base,
		distance,
		dirty,
		node,
		branch,
		nodeDate,
		isDatedByFiles,
		time: buildTime(context, settings),
		preformatted: false
	}, settings);
}
async function applySchemes(context, input, state) {
	const baseVersion = input.position.base;
	const guess = guesser(input);
	const nextVersion = guess && await context.step("next-version", {
		version: baseVersion,
		state
	}, guess);
	const version = await context.step("format", {
		state,
		baseVersion,
		nextVersion
	}, () => formatPosition(input, nextVersion));
	const guessed = nextVersion === void 0 ? "" : `guesses that ${nextVersion} comes next and `;
	context.explain(`From ${baseVersion}, the scheme ${versionSchemeName(input.settings)} ${guessed}gives ${version}.`);
	return {
		version,
		nextVersion
	};
}
function noTag({ table }, base) {
	return {
		message: `No tag in the commit's history matches, so setuptools-scm counts from ${base}.`,
		remedy: "Tag a release, or fetch the tags.",
		...table.origin()
	};
}
// src/sources/tools/setuptools-scm/setuptools.ts
const KEYWORD = "use_scm_version";
async function settingsUnderSetuptools(context) {
	const { project } = context;
	const call = await readSetupCall(context);
	const metadata = readCfgSection(project, "metadata");
	if (!isInstalled(project, call)) return void 0;
	const release = releaseUnderSetuptools(project, call);
	const keywords = call && await keywordTable(call);
	const hasTable = toolTable(project, release).exists;
	const isSimple = release >= 9 && project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple");
	if (!(keywords || hasTable || isSimple) || yieldsToSetuptools(release, call, metadata)) return void 0;
	if (release < 9 && hasTable && keywords && (release === 7 || keywords.keys().length > 0)) throw new NeedsPythonError("Before release 9, the order of setuptools' plugins decides between use_scm_version and [tool.setuptools_scm].", keywords.origin());
	refusePlugins(project, call, [KEYWORD]);
	return settingsFromFile(context, release, {
		name: metadata.string("name") ?? nameIn(call, context),
		keywords
	});
}
function releaseUnderSetuptools(project, call) {
	const release = releaseOf(project, setupRequires(project, call));
	if (release < 10 || hasFeature(project, "setuptools", "[project]")) return release;
	throw new NeedsPythonError("The build gets a release of setuptools that is too old for its release of setuptools-scm.", project.buildSystem.table.origin("requires"));
}
function isInstalled(project, call) {
	if (!call || isRequired(project, "setuptools-scm") || !computesSetupRequires(project)) return true;
	return parseRequirements(call.setupRequires()).some(({ name }) => name === "setuptools-scm");
}
function setupRequires(project, call) {
	return [...readCfgSection(project, "options").string("setup_requires")?.split(/[\n;]/) ?? [], ...call?.setupRequires() ?? []];
}
async function keywordTable(call) {
	const given = await attempt(() => call.keyword(KEYWORD));
	if (given instanceof PyverError && !(given instanceof NeedsPythonError)) throw given;
	if (!(given instanceof PyverError)) {
		const { value = null, origin } = given ?? {};
		if (value === null) return void 0;
		if (value === true) return Table.at(origin ?? {}, {});
	}
	const table = given instanceof PyverError ? (await import("./sources-tools-setuptools-scm-script.js")).keywordSettings(call) : call.table(KEYWORD);
	if (table.has("dist_name")) throw table.wrongType("dist_name", "no value, since setup() names the project");
	return table;
}
function yieldsToSetuptools(release, call, metadata) {
	if (release === 7) return false;
	const declared = metadata.string("version");
	if (release >= 9 && declared && !declared.includes("attr")) return true;
	return call?.has("version") ?? false;
}
function nameIn(call, { env }) {
	try {
		const name = call?.keyword("name")?.value;
		return typeof name === "string" ? name : void 0;
	} catch (error) {
		const isNeeded = Object.keys(env).some((name) => /^(SETUPTOOLS_SCM|VCS_VERSIONING)_\w*_FOR_/.test(name));
		if (error instanceof NeedsPythonError && !isNeeded) return void 0;
		throw error;
	}
}
// src/sources/tools/setuptools-scm/called.ts
async function settingsOfCall(context) {
	const call = await readSetupCall(context);
	const table = call && (await import("./sources-tools-setuptools-scm-script.js")).calledSettings(call);
	return table && settingsFromArguments(context, releaseUnderSetuptools(context.project, call), table);
}
async function readThroughCall(context, settings) {
	const found = await attempt(() => readVersion(context, settings));
	const isMissing = found instanceof NoVcsError;
	if (found instanceof PyverError && !(isMissing && context.allowFallback)) throw found;
	const [call, { answering }, { setuptools }] = await Promise.all([
		readSetupCall(context),
		import("./sources-tools-setuptools-scm-script.js"),
		import("./sources-tools-setuptools.js")
	]);
	const setupCall = call && answering(call, found instanceof PyverError ? void 0 : found.version);
	const built = await attempt(() => setuptools.read({
		...context,
		setupCall
	}));
	if (built instanceof PyverError) throw found instanceof PyverError ? found : built;
	if (found instanceof PyverError) {
		const message = `${found.message} So the version that setup.py falls back on stands in.`;
		return {
			...built,
			fallback: {
				message,
				remedy: found.remedy,
				...built.origin
			}
		};
	}
	const from = standsForVersion(built.version, found.version) ? found.from : `${found.from}, as setup.py changes it`;
	const { version, name, buildFailure = found.buildFailure } = built;
	return {
		...found,
		version,
		name,
		from,
		buildFailure
	};
}
// src/sources/tools/setuptools-scm/version-files.ts
const PYTHON_NAMES = [
	"version",
	"__version__",
	"version_tuple",
	"__version_tuple__"
];
const COMMIT_NAMES = ["commit_id", "__commit_id__"];
function pythonTemplate({ release }) {
	return [
		"# Written by pyver from the project's version. Every build replaces it, so keep it out of version control.",
		`__all__ = [${(release >= 9 ? [...PYTHON_NAMES, ...COMMIT_NAMES] : PYTHON_NAMES).map((name) => `"${name}"`).join(", ")}]`,
		"",
		"version = __version__ = {version!r}",
		"version_tuple = __version_tuple__ = {version_tuple!r}",
		...release >= 9 ? ["commit_id = __commit_id__ = {scm_version.short_node!r}"] : [],
		""
	].join("\n");
}
function versionFile(settings, folder, table, key, templateKey) {
	const name = table.requiredString(key);
	const defaults = {
		".py": pythonTemplate(settings),
		".txt": "{version}"
	};
	const template = table.string(templateKey) || defaults[path.extname(name)];
	if (template !== void 0) return {
		path: path.resolve(folder, name),
		template,
		origin: table.origin(table.has(templateKey) ? templateKey : key)
	};
	throw new ConfigurationError(`The build fails on ${quote(name)}, because only .py and .txt files have a default template.`, `Set "${templateKey}".`, table.origin(key));
}
function configuredFiles(settings) {
	const { table, root, projectFolder, release } = settings;
	return Object.entries({
		write_to: root,
		version_file: projectFolder
	}).filter(([key]) => table.string(key)).map(([key, folder]) => versionFile(settings, folder, table, key, `${key}_template`)).filter((file) => release < 10 || isInside(root, file.path));
}
function writesToSource({ table, variables, release }) {
	const variable = release >= 10 ? variables.read("WRITE_TO_SOURCE") : void 0;
	if (variable) return ![
		"0",
		"false",
		"no"
	].includes(variable.value.toLowerCase());
	return table.boolean("write_to_source") ?? true;
}
// src/sources/tools/setuptools-scm/hatch.ts
const OWN_KEYS = {
	"tag-pattern": "tag_regex",
	"fallback-version": "fallback_version"
};
function settingsUnderHatch(context) {
	const own = hatchConfig(context.project).table("version");
	let table = without(own.table("raw-options"), "write_to", "write_to_template");
	for (const [key, option] of Object.entries(OWN_KEYS)) {
		const value = own.string(key);
		if (value) table = table.overlaidWith(new Table({ [option]: value }, (keys) => own.origin(...keys.map(() => key))));
	}
	if (!table.has("root")) table = table.overlaidWith(new Table({ root: context.project.folder }, () => own.origin()));
	if (table.string("version_file") && !table.has("relative_to")) throw new ConfigurationError("Under hatch-vcs, `version_file` has no folder to be relative to, so the build fails.", "Name the file in `version-file` of [tool.hatch.build.hooks.vcs] instead.", table.origin("version_file"));
	return settingsFromArguments(context, releaseOf(context.project), table);
}
function hookFiles(context, settings) {
	const files = enabledBuildHooks(context, "vcs").map((hook) => versionFile(settings, context.project.folder, hook, "version-file", "template"));
	return [...new Map(files.map((file) => [file.path, file])).values()];
}
// src/sources/tools/setuptools-scm/tag-rules.ts
const DOTTED_ONLY = `git_describe_command = "git describe --dirty --tags --long --abbrev=40 --match '*[0-9]*.*[0-9]*'"`;
function tagRulesOf(settings, hasTagTable) {
	const tags = new TagReader(settings);
	const { options, isConfigured } = describeCommand(settings, tags);
	const isConsidered = tagMatcher(options);
	const versionOf = (tag) => isConsidered(tag) ? tags.tryVersion(tag) : void 0;
	const setting = hasTagTable && settings.release >= 10 ? "tag.strict = true" : DOTTED_ONLY;
	const cure = isConfigured ? "Give the describe command a `--match` that needs a dot" : `Set \`${setting}\`${hasTagTable ? "" : " in `raw-options`"}`;
	return {
		prefix: expectedPrefix(versionOf, {
			globs: options.match ?? [],
			regex: tags.pattern
		}),
		versionOf,
		ambiguityRemedy: `${cure} to skip tags such as v1. Of several versions on one commit git takes the newest annotated tag, so annotate the release's.`
	};
}
// src/sources/tools/setuptools-scm/index.ts
const steps = [
	"describe",
	"tag-to-version",
	"next-version",
	"format",
	"template-fields",
	"write"
];
const setuptoolsScm = {
	steps,
	async read(context) {
		const settings = await settingsUnderSetuptools(context);
		if (!settings) {
			const called = await settingsOfCall(context);
			return called ? readThroughCall(context, called) : readAsSetuptools(context);
		}
		const reading = await readForSetuptools(context, settings);
		const files = filesInSource(settings);
		if (!context.project.pyproject.table("tool", "setuptools", "dynamic").has("version")) return throughSetuptools(context, reading);
		return readDynamicVersion(context, reading, await generate(context, settings, reading, files));
	},
	async tagRules(context) {
		const settings = await activeSettings(context);
		return settings && tagRulesOf(settings, true);
	},
	async generatedPaths(context) {
		const settings = await activeSettings(context);
		return settings ? pathsOf(filesInSource(settings)) : [];
	},
	async generate(context, reading) {
		const settings = await activeSettings(context);
		return settings ? generate(context, settings, reading, filesInSource(settings)) : [];
	},
	async pin(context, version) {
		const settings = await activeSettings(context);
		return settings ? pretend(settings, version) : {};
	}
};
const hatchVcs = {
	steps,
	read: (context) => readVersion(context, settingsUnderHatch(context)),
	tagRules: (context) => tagRulesOf(settingsUnderHatch(context), false),
	generatedPaths(context) {
		const settings = settingsUnderHatch(context);
		return pathsOf([...configuredFiles(settings), ...hookFiles(context, settings)]);
	},
	async generate(context, reading) {
		const settings = settingsUnderHatch(context);
		const version = formatVersion(parseVersion(reading.version));
		const edits = await generate(context, settings, {
			version,
			templateFields: templateFields(version, void 0, settings.release)
		}, hookFiles(context, settings));
		const files = configuredFiles(settings);
		return files.length === 0 ? edits : [...await generate(context, settings, reading, files), ...edits];
	},
	pin: (context, version) => pretend(settingsUnderHatch(context), version)
};
const scikitBuildScm = {
	steps,
	read: (context) => readVersion(context, scikitBuildSettings(context)),
	tagRules: (context) => tagRulesOf(scikitBuildSettings(context), true),
	generatedPaths: (context) => pathsOf(configuredFiles(scikitBuildSettings(context))),
	generate(context, reading) {
		const settings = scikitBuildSettings(context);
		return generate(context, settings, reading, configuredFiles(settings));
	},
	pin: (context, version) => pretend(scikitBuildSettings(context), version)
};
const flitScm = {
	steps,
	async read(context) {
		const settings = flitSettings(context);
		const reading = await readVersion(context, settings);
		const written = await generate(context, settings, reading, configuredFiles(settings));
		const project = {
			...context.project,
			files: context.project.files.withEdits(written)
		};
		const built = await (await import("./sources-tools-flit.js")).flit.read({
			...context,
			project
		});
		if (!standsForVersion(built.version, reading.version)) return built;
		return {
			...reading,
			name: built.name,
			buildFailure: reading.buildFailure ?? built.buildFailure
		};
	},
	tagRules: (context) => tagRulesOf(flitSettings(context), false),
	generatedPaths: (context) => pathsOf(configuredFiles(flitSettings(context))),
	generate(context, reading) {
		const settings = flitSettings(context);
		return generate(context, settings, reading, configuredFiles(settings));
	},
	pin: (context, version) => pretend(flitSettings(context), version)
};
async function activeSettings(context) {
	return await settingsUnderSetuptools(context) ?? settingsOfCall(context);
}
function flitSettings(context) {
	const { project } = context;
	const table = project.pyproject.table("tool", "setuptools_scm");
	if (table.string("version_file") && !table.has("relative_to")) throw new ConfigurationError("Under flit_scm, `version_file` has no folder to be relative to, so the build fails.", "Name the file in `write_to` instead.", table.origin("version_file"));
	return settingsFromArguments(context, releaseOf(project), table);
}
function scikitBuildSettings(context) {
	const { project } = context;
	const provider = scikitBuildProvider(project);
	provider?.settings.allowOnly(provider.backendKeys);
	return settingsFromFile(context, releaseOf(project));
}
async function readForSetuptools(context, settings) {
	const reading = await readVersion(context, settings);
	if (reading.state || settings.release < 10 || !isInside(context.project.files.root, settings.root)) return reading;
	const found = await attempt(() => findRepository(context, settings));
	return found instanceof ConfigurationError ? {
		...reading,
		buildFailure: found
	} : reading;
}
async function readDynamicVersion(context, reading, written) {
	const project = {
		...context.project,
		files: context.project.files.withEdits(written)
	};
	const [theirs, ours] = await Promise.all([readAsSetuptools({
		...context,
		project
	}), throughSetuptools(context, reading)]);
	const [first, second] = [theirs, ours].map(({ version }) => tryParseVersion(version));
	return first && second && formatVersion(first) === formatVersion(second) ? ours : theirs;
}
function filesInSource(settings) {
	return writesToSource(settings) ? configuredFiles(settings) : [];
}
function pathsOf(files) {
	return files.map((file) => file.path);
}
function generate(context, { release }, reading, files) {
	const fields = currentFields(reading, release);
	return context.step("write", {
		folder: context.project.folder,
		fields
	}, async () => {
		const { renderFile } = await import("./sources-tools-setuptools-scm-render.js");
		for (const file of files) context.project.files.confine(file.path, file.origin);
		return files.map((file) => renderFile(file, fields));
	});
}
function pretend({ variables }, version) {
	return { [variables.strongestName("PRETEND_VERSION")]: version };
}
export { DEFAULT_TAG_REGEX, builtInLocal, builtInMain, compactTime, flitScm, guessNext, hatchVcs, isExact, pathFrom, raise, readVersion, releaseOf, renamedSetting, requireRelease, scikitBuildScm, settingsFromArguments, settingsFromFile, setuptoolsScm, shortNode, toolTable, without, withoutLocal };
