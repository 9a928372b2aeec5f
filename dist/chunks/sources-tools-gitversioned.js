import path from "node:path";
import { ConfigurationError, DeclarationError, NeedsPythonError, NoTagError, NoVcsError, Table, baseVersion, compareVersions, formatVersion, hatchConfig, isInside, isPrerelease, isTable, linesOf, messageOf, normalizeName, notWritable, parseTimestamp, parseToml, parseVersion, publicVersion, quote, rewrite, rstrip, standsForVersion, suggest, unlikePlainUtf8, withOrigin } from "./core.js";
import { CONVERSIONS, PyDateTime, PyObject, PyTuple, describeState, expectedPrefix, failureToGenerate, formatValue, getItem, getSlice, parseFormat, readPkgInfo, readThroughBackend, renderForToday, repr, shortBranch, splitRefNames, tagsInRefNames } from "./tag-tools.js";
import { readSetupCall, readSetupCfg } from "./setuptools-config.js";
import { checkDepth, checkSize, compileRegex, unsupported, withTimeLimit } from "./patterns.js";
import { getAttribute } from "./attributes.js";
import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
// src/sources/tools/gitversioned/layers.ts
const SECTION = "tool:gitversioned";
const PREFIX = "GITVERSIONED__";
const STRUCTURED = /^(source_type|regex_(version|tag|branch|commit|file|archive)|dirty_ignore|overrides)$/;
function configuredLayers(project, env) {
	const { files, resolve } = project;
	const existing = (extension) => ["gitversioned", ".gitversioned"].flatMap((stem) => files.tryRead(resolve(`${stem}.${extension}`)) ?? []);
	return [
		...setupCfgLayers(project),
		project.pyproject.table("tool", "gitversioned"),
		...existing("toml").map((file) => parseToml(file).root),
		...existing("json").map(jsonLayer),
		...variableLayers(env)
	];
}
function mergeLayers(layers) {
	const lowered = layers.map(({ values }) => Object.fromEntries(Object.entries(values).map(([key, value]) => [key.toLowerCase(), value])));
	return new Table(lowered.reduce((strong, weak) => mergeValues(strong, weak, 0), {}), (keys) => {
		return (layers[lowered.findIndex((values) => Object.hasOwn(values, keys[0] ?? ""))] ?? layers.find((layer) => layer.exists))?.origin(...keys) ?? {};
	});
}
function mergeValues(strong, weak, depth) {
	checkDepth(depth);
	const merged = Object.entries(strong).map(([key, value]) => {
		const under = Object.hasOwn(weak, key) ? weak[key] : void 0;
		return [key, isTable(value) && isTable(under) ? mergeValues(value, under, depth + 1) : value];
	});
	return {
		...weak,
		...Object.fromEntries(merged)
	};
}
function setupCfgLayers(project) {
	const document = readSetupCfg(project, { lowercaseKeys: true });
	if (!document) return [];
	return [...document.root.keys().flatMap((name) => {
		if (!name.startsWith(`${SECTION}:`)) return [];
		const section = document.section(name);
		const key = name.slice(18);
		const override = /^overrides:(.*)/s.exec(key)?.[1];
		const values = override === void 0 ? { [key]: section.values } : { overrides: { [override]: section.values } };
		return [Table.at(section.origin(), values)];
	}), document.section(SECTION)];
}
function jsonLayer(file) {
	const values = parseJson(file.text, { file: file.name });
	if (isTable(values)) return Table.at({ file: file.name }, values);
	throw new ConfigurationError("The file does not hold a JSON object.", "Put the settings in one.", { file: file.name });
}
function variableLayers(env) {
	return Object.entries(env).flatMap(([name, text]) => {
		if (text === void 0 || !name.toUpperCase().startsWith(PREFIX)) return [];
		const key = name.slice(14).toLowerCase();
		const origin = { setting: name };
		const mayBeJson = key === "auto_increment" || key === "output_strategies";
		const value = STRUCTURED.test(key) ? parseJson(text, origin) : mayBeJson ? jsonOrText(text) : text;
		return value === null ? [] : [new Table({ [key]: value }, () => origin)];
	});
}
function parseJson(text, origin) {
	try {
		return JSON.parse(text);
	} catch (error) {
		throw new ConfigurationError(`Not valid JSON: ${messageOf(error)}.`, "Correct it; a list looks like [\"tag\"].", origin);
	}
}
function jsonOrText(text) {
	try {
		return JSON.parse(text);
	} catch {
		return text;
	}
}
// src/sources/tools/gitversioned/settings.ts
const VERSION_TYPES = [
	"release",
	"dev",
	"pre",
	"alpha",
	"nightly",
	"post"
];
const LEVELS = {
	major: 0,
	minor: 1,
	micro: 2,
	patch: 2,
	bug: 2
};
const NUMBERS = String.raw`(?P<major>\d+)\.(?P<minor>\d+)\.(?P<patch>\d+)`;
const RELEASE_NAME = `^(?:releases?/)?v?${NUMBERS}`;
const archiveLine = (key) => String.raw`(?=.*^${key}:\s*(?P<${key}>[^\n]*))`;
const ARCHIVE_RECORD = [
	"(?sm)",
	...[
		"commit_sha",
		"short_sha",
		"timestamp",
		"author_name",
		"author_email",
		"ref_names"
	].map(archiveLine),
	`(?=.*^ref_names:.*?v?${NUMBERS})`,
	...[
		"distance_from_head",
		"is_head_commit",
		"total_commits",
		"is_current_branch"
	].map(archiveLine),
	String.raw`(?=.*^commit_message:\n(?P<commit_message>.*))`
].join("");
const LISTS = {
	source_type: ["auto"],
	regex_version: [`${RELEASE_NAME}$`],
	regex_tag: [`${RELEASE_NAME}$`],
	regex_branch: [RELEASE_NAME],
	regex_commit: [String.raw`(?i)^(?:release\s+|bump(?:\s+\w+)*\s+)?v?${NUMBERS}`],
	regex_file: [String.raw`(?i)(?:version|__version__)\s*[:=]\s*['"]?(v?${NUMBERS}(?:[a-zA-Z0-9.\-+]+)?)['"]?`],
	regex_archive: [ARCHIVE_RECORD],
	dirty_ignore: [
		"target",
		"build",
		"dist",
		"__pycache__"
	]
};
const TEXTS = {
	version: "auto",
	version_source_file: "version.txt",
	version_source_archive: ".git_archival.txt",
	version_source_function: "",
	format_main: "{version.major}.{version.minor}.{version.micro}",
	format_dev: "dev{ref.timestamp:%Y%m%d}+{ref.short_sha}",
	format_pre: "a{ref.timestamp:%Y%m%d}",
	format_post: "post{ref.distance_from_head}",
	output: "version.py"
};
var Settings = class {
	table;
	project;
	sourceRoot;
	lists;
	texts;
	versionType;
	isSemver;
	#increments;
	constructor(project, table, sourceRoot) {
		this.table = table;
		this.project = project;
		this.sourceRoot = sourceRoot;
		this.lists = withDefaults(LISTS, (key) => readList(table, key));
		this.texts = withDefaults(TEXTS, (key) => table.get(key) === null ? "" : table.string(key));
		const type = table.choice("version_type", ["auto", ...VERSION_TYPES]);
		this.versionType = type === "auto" ? void 0 : type;
		this.isSemver = table.choice("version_standard", ["pep440", "semver2"]) === "semver2";
		this.#increments = readIncrements(table);
	}
	incrementFor(type) {
		return levelOf(this.#increments, type) ?? (type === "alpha" || type === "nightly" ? levelOf(this.#increments, "pre") : void 0);
	}
	overrides() {
		const all = this.table.table("overrides");
		return all.keys().map((name) => all.table(name));
	}
	existing(name, key) {
		const { files, folder } = this.project;
		const origin = this.table.origin(key);
		return (name === "" ? [] : [folder, this.sourceRoot].map((base) => path.resolve(base, name))).find((place) => files.isFile(place, origin) || files.isFolder(place, origin));
	}
	outputPath() {
		const { output } = this.texts;
		if (output === "") return void 0;
		const fromProject = this.project.resolve(output);
		const spellsSourceRoot = fromProject.startsWith(this.sourceRoot + path.sep);
		return this.existing(output, "output") ?? (spellsSourceRoot ? fromProject : path.resolve(this.sourceRoot, output));
	}
};
function withDefaults(defaults, read) {
	const entries = Object.keys(defaults).map((key) => [key, read(key) ?? defaults[key]]);
	return Object.fromEntries(entries);
}
function readList(table, key) {
	const value = table.get(key);
	if (value === null) return [];
	return typeof value === "string" ? value.split(",").flatMap((item) => item.trim() || []) : table.strings(key);
}
function tableOrJson(table, key) {
	const value = table.get(key);
	const parsed = typeof value === "string" ? jsonOrText(value) : value;
	return new Table({ [key]: parsed ?? void 0 }, (keys) => table.origin(...keys)).table(key);
}
function readIncrements(table) {
	const key = "auto_increment";
	const value = table.get(key);
	if (value === void 0) return Table.at({}, {
		dev: "patch",
		pre: "minor"
	});
	if (typeof value === "string" && value.trim().toLowerCase() === "none") return Table.at({}, {});
	const increments = tableOrJson(table, key);
	increments.allowOnly(VERSION_TYPES);
	for (const type of VERSION_TYPES) levelOf(increments, type);
	return increments;
}
function levelOf(increments, type) {
	const level = increments.choice(type, Object.keys(LEVELS));
	return level && LEVELS[level];
}
// src/sources/tools/gitversioned/backends.ts
const PIN_VARIABLE = "GITVERSIONED_RESOLVED_VERSION";
const PLACEHOLDERS = [
	"",
	"None",
	"0.0.0",
	"UNKNOWN"
];
const CARGO_OVERRIDE = {
	output: "Cargo.toml",
	version_standard: "semver2",
	output_strategies: {
		type: "regex",
		pattern: String.raw`(?ms)^\[package\].*?^(\s*version\s*=\s*)(['"])(?P<version>[^'"]+)\2`
	}
};
async function readSetup(context) {
	const { project, env } = context;
	const { backend } = project.buildSystem;
	const layers = configuredLayers(project, env);
	if (backend === "hatchling") return underHatchling(context, layers);
	return backend === "maturin" ? underMaturin(context, layers) : underSetuptools(context, layers);
}
function underHatchling(context, layers) {
	const { project } = context;
	const own = hatchConfig(project).table("version");
	const wheel = project.pyproject.table("tool", "hatch", "build", "targets", "wheel");
	const sources = Array.isArray(wheel.get("sources")) ? [] : wheel.table("sources").keys();
	const declared = own.string("src_root") ?? wheel.strings("packages")?.[0] ?? sources[0];
	const name = importName(project.name ?? "");
	const guessed = declared === void 0 ? packageFolder(project, name) : project.resolve(declared);
	const root = guessed === project.folder ? packageFolder(project, own.string("package_name") ?? name) : guessed;
	return {
		settings: new Settings(project, mergeLayers([own, ...layers]), root),
		alternatives: [],
		established: pinned(context)
	};
}
function underMaturin(context, layers) {
	const { project } = context;
	if (!project.isDynamic) throw new DeclarationError("gitversioned's backend needs a dynamic version.", "Add \"version\" to project.dynamic.", project.pyproject.origin("project"));
	const configured = mergeLayers(layers);
	refuseOtherRoot(project, configured);
	const given = pinned(context) ?? sdist(context);
	const forced = Table.at(given?.origin ?? {}, given && {
		version: given.version,
		version_type: "release"
	});
	const syncsCargo = project.files.isFile(project.resolve("Cargo.toml")) && !configured.table("overrides").has("cargo");
	const cargo = Table.at({ file: project.files.nameOf(project.resolve("Cargo.toml")) }, syncsCargo ? { overrides: { cargo: CARGO_OVERRIDE } } : void 0);
	const named = configured.string("package_name") ?? "auto";
	const name = named === "auto" ? (project.name ?? "").replaceAll("-", "_") : named;
	const declared = project.resolve(configured.string("src_root")?.trim() ?? ".");
	const root = declared === project.folder ? packageFolder(project, name) : declared;
	return {
		settings: new Settings(project, mergeLayers([
			forced,
			...layers,
			cargo
		]), root),
		alternatives: []
	};
}
async function underSetuptools(context, layers) {
	const { project } = context;
	const call = await readSetupCall(context);
	const roots = sourceRoots(project, call);
	const plain = roots.map((root) => new Settings(project, mergeLayers(layers), root));
	const keyword = isTable(call?.keyword("gitversioned")?.value) && call?.table("gitversioned");
	const [settings, ...alternatives] = [...keyword ? withKeyword(project, keyword, layers, roots) : [], ...plain];
	if (!settings) throw new ConfigurationError("gitversioned finds no package, and its setuptools plugin cannot see the name in pyproject.toml.", "Add a package with an __init__.py to the project's folder or to src/.", project.buildSystem.table.origin("requires"));
	const own = call?.keyword("version");
	return {
		settings,
		alternatives,
		established: realVersion(own?.value, "version in setup.py", own?.origin) ?? sdist(context) ?? pinned(context)
	};
}
function withKeyword(project, keyword, layers, roots) {
	refuseOtherRoot(project, keyword);
	const table = mergeLayers([keyword, ...layers]);
	const declared = keyword.string("src_root");
	return roots.map((root) => new Settings(project, table, declared === void 0 ? root : project.resolve(declared)));
}
function sourceRoots(project, call) {
	const named = call?.keyword("name")?.value;
	const name = typeof named === "string" && named ? importName(named) : firstPackage(call);
	if (name === void 0) return packagesFound(project);
	const folders = call?.has("package_dir") ? call.table("package_dir") : Table.at({}, {});
	const base = project.resolve(folders.string(name) ?? folders.string(name.replaceAll("_", "-")) ?? folders.string("") ?? ".");
	const root = project.files.isFolder(path.join(base, name)) ? path.join(base, name) : base;
	return [root === project.folder ? packageFolder(project, name) : root];
}
function firstPackage(call) {
	const packages = call?.keyword("packages")?.value;
	return Array.isArray(packages) && typeof packages[0] === "string" ? packages[0] : void 0;
}
function packagesFound({ files, folder, name, resolve }) {
	const packagesIn = (base) => files.list(base).filter((entry) => !entry.startsWith(".") && files.isFile(path.join(base, entry, "__init__.py"))).sort((a, b) => Number(b === importName(name ?? "")) - Number(a === importName(name ?? ""))).map((entry) => path.join(base, entry));
	const inSrc = packagesIn(resolve("src"));
	return inSrc.length > 0 ? inSrc : packagesIn(folder);
}
function packageFolder({ files, folder, resolve }, name) {
	return [resolve("src", name), resolve(name)].find((each) => files.isFolder(each)) ?? folder;
}
function importName(name) {
	return normalizeName(name).replaceAll("-", "_");
}
function refuseOtherRoot(project, table) {
	if (project.resolve(table.string("project_root") ?? ".") === project.folder) return;
	throw new NeedsPythonError("gitversioned is pointed at another project's folder.", table.origin("project_root"));
}
function pinned({ env }) {
	const version = env[PIN_VARIABLE];
	return version ? {
		version,
		from: PIN_VARIABLE,
		origin: { setting: PIN_VARIABLE }
	} : void 0;
}
function sdist({ project, allowFallback }) {
	const found = allowFallback ? readPkgInfo(project.files, project.resolve("PKG-INFO")) : void 0;
	return realVersion(found?.version, "PKG-INFO", found?.origin);
}
function realVersion(value, from, origin) {
	const version = typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
	return PLACEHOLDERS.includes(version) ? void 0 : {
		version,
		from,
		origin
	};
}
// src/sources/tools/gitversioned/patterns.ts
function matcherFor({ lists, table }, key) {
	const origin = table.origin(key);
	const regexes = withOrigin(origin, () => lists[key].map((pattern) => compileRegex(pattern)));
	return (text) => withOrigin(origin, () => regexes.flatMap((regex) => regex.finditer(text)));
}
function versionsFor(settings, key) {
	const findMatches = matcherFor(settings, key);
	return (text) => withOrigin(settings.table.origin(key), () => findMatches(text).flatMap(versionIn));
}
function firstVersions(settings, key, texts) {
	const find = versionsFor(settings, key);
	return withOrigin(settings.table.origin(key), () => withTimeLimit(() => texts.map((text) => find(text)[0]?.version)));
}
function versionIn(match) {
	const groups = match.groupdict();
	const names = [
		"major",
		"minor",
		["micro", "patch"].find((name) => groups[name]) ?? "bug"
	];
	if (names.some((name) => groups[name] === void 0)) return [];
	return [{
		version: parseVersion(names.map((name) => groups[name]).join(".")),
		spans: names.map((name) => match.span(name) ?? match.span())
	}];
}
function textOf(file) {
	if (file.encoding === "utf-8") return (file.bom ? "﻿" : "") + file.text.replace(/\r\n?/g, "\n");
	throw new ConfigurationError(`The file ${unlikePlainUtf8(file)}, which gitversioned cannot read.`, "Save it as UTF-8.", { file: file.name });
}
// src/sources/tools/gitversioned/changes.ts
async function dirtyPaths(git, { project }) {
	return (git ? linesOf(await git.query(["status", "--porcelain"])) : []).map((line) => project.resolve(line.slice(3).split(" -> ").at(-1) ?? ""));
}
function withoutIgnored(paths, settings) {
	if (paths.length === 0) return [];
	const { texts, lists } = settings;
	const outputs = settings.overrides().flatMap((override) => override.string("output") ?? []);
	const ignored = [
		texts.output,
		texts.version_source_file,
		...lists.dirty_ignore,
		...outputs
	].flatMap((name) => locate(settings, name) ?? []);
	return paths.filter((each) => !ignored.some((folder) => isInside(folder, each)));
}
function locate(settings, name) {
	try {
		return settings.existing(name, "dirty_ignore");
	} catch (error) {
		if (error instanceof ConfigurationError) return settings.project.resolve(name);
		throw error;
	}
}
// src/sources/tools/gitversioned/references.ts
const BLANK_REFERENCE = {
	commit_sha: "",
	short_sha: "",
	timestamp: void 0,
	distance_from_head: 2n ** 63n - 1n,
	is_head_commit: false,
	total_commits: 0n,
	author_name: "",
	author_email: "",
	commit_message: "",
	tag_name: "",
	branch_name: "",
	is_current_branch: false
};
const AT_HEAD = {
	...BLANK_REFERENCE,
	distance_from_head: 0n,
	is_head_commit: true
};
const FIRST_PAGE = 100;
const LATER_PAGES = 1e4;
async function headReference(git) {
	const [line] = git ? await readLog(git, 0, FIRST_PAGE) : [];
	if (!git || line === void 0) return {
		...AT_HEAD,
		timestamp: "build"
	};
	return commitReference(git, line, 0);
}
async function nearestTag(git, find) {
	const [listing, head] = await Promise.all([git.query([
		"for-each-ref",
		"--sort=-creatordate",
		"--format=%(refname:strip=2) %(refname:short) %(objectname) %(creatordate:iso-strict)",
		"refs/tags"
	]), git.commit()]);
	const rows = linesOf(listing).map((line) => line.split(" "));
	let candidates = find(rows.map(([, shortName = ""]) => shortName)).flatMap((version, index) => {
		const [name = "", shortName = "", object = "", date = ""] = rows[index] ?? [];
		return version ? [{
			name,
			shortName,
			object,
			date,
			version
		}] : [];
	});
	let best;
	for (let tag = candidates.shift(); tag; tag = candidates.shift()) {
		const distance = head === void 0 ? 0 : await git.countSince(tag.name);
		if (!best || distance < best.distance) best = {
			...tag,
			distance
		};
		if (distance === 0 || candidates.length === 0) break;
		const beaten = new Set(await git.reachableTags(tag.object));
		candidates = candidates.filter(({ name }) => !beaten.has(name));
	}
	if (!best) return void 0;
	const reference = {
		...await pointingAt(git, best.object, parseTimestamp(best.date)),
		tag_name: best.shortName,
		distance_from_head: BigInt(best.distance),
		is_head_commit: best.object === head
	};
	return {
		version: best.version,
		reference
	};
}
async function currentBranch(git, find) {
	const [name, head] = await Promise.all([shortBranch(git), git.head()]);
	if (name === void 0 || !head) return void 0;
	const [version] = find([name]);
	if (!version) return void 0;
	return {
		version,
		reference: {
			...await pointingAt(git, head.commit, head.committedAt),
			branch_name: name,
			is_current_branch: true
		}
	};
}
async function nearestCommit(git, find) {
	for (let skipped = 0, size = FIRST_PAGE;; size = LATER_PAGES) {
		const lines = await readLog(git, skipped, size);
		const versions = find(lines.map(subjectOf));
		const index = versions.findIndex(Boolean);
		const [line, version] = [lines[index], versions[index]];
		if (line && version) return {
			version,
			reference: await commitReference(git, line, skipped + index)
		};
		if (lines.length !== size) return void 0;
		skipped += lines.length;
	}
}
async function readLog(git, skip, count) {
	return linesOf(await git.query([
		"log",
		`--skip=${skip}`,
		`--max-count=${count}`,
		"--ignore-missing",
		"--format=%H|%h|%cI|%an|%ae|%s|%D",
		"HEAD",
		"--"
	]));
}
function subjectOf(line) {
	return line.split("|", 6)[5] ?? "";
}
async function commitReference(git, line, index) {
	const [commit = "", short_sha = "", date = "", author_name = "", author_email = "", , ...rest] = line.split("|");
	const refNames = rest.join("|");
	const others = splitRefNames(refNames).filter((ref) => !/^(tag: |HEAD$|$)/.test(ref));
	const current = others.findLast((ref) => ref.includes(" -> "))?.split(" -> ")[1];
	return {
		...await pointingAt(git, commit, parseTimestamp(date)),
		short_sha,
		author_name,
		author_email,
		commit_message: subjectOf(line),
		tag_name: tagsInRefNames(refNames).at(-1) ?? "",
		branch_name: current ?? others.find((ref) => !ref.startsWith("origin/")) ?? "",
		is_current_branch: current !== void 0,
		distance_from_head: BigInt(index),
		is_head_commit: index === 0
	};
}
async function pointingAt(git, object, timestamp) {
	const total = await git.commit() === void 0 ? 0 : await git.countSince();
	return {
		...AT_HEAD,
		commit_sha: object,
		short_sha: object.slice(0, 7),
		timestamp,
		total_commits: BigInt(total)
	};
}
// src/sources/tools/gitversioned/archive.ts
const SEARCHED_TEXT = {
	tag: "tag_name",
	branch: "branch_name",
	commit: "commit_message"
};
function fromArchive(settings, sources) {
	const target = settings.existing(settings.texts.version_source_archive, "version_source_archive");
	const file = target === void 0 ? void 0 : settings.project.files.tryRead(target);
	if (!file || file.text.includes("$Format")) return void 0;
	const groups = matcherFor(settings, "regex_archive")(textOf(file)).flatMap((match) => Object.entries(match.groupdict()));
	const reference = toReference(new Map(groups.filter((group) => Boolean(group[1]))), { file: file.name });
	for (const source of sources) {
		if (source !== "tag" && source !== "branch" && source !== "commit") continue;
		const text = reference[SEARCHED_TEXT[source]];
		const version = (text ? versionsFor(settings, `regex_${source}`)(text).map(({ version }) => version) : []).sort(compareVersions).at(-1);
		if (version) return {
			version,
			reference,
			file: file.name
		};
	}
}
function toReference(recorded, origin) {
	const typed = Object.entries(BLANK_REFERENCE).map(([name, blank]) => {
		const text = recorded.get(name);
		return [name, text === void 0 ? blank : convert(text, blank, origin)];
	});
	const reference = Object.fromEntries(typed);
	const refs = (recorded.get("ref_names") ?? recorded.get("refs") ?? "").split(",").map((ref) => ref.trim());
	const current = refs.findLast((ref) => ref.includes("HEAD ->"))?.replace("HEAD ->", "");
	return {
		...reference,
		tag_name: reference.tag_name || (refs.find((ref) => ref.includes("tag:")) ?? "").replace("tag:", "").trim(),
		branch_name: current?.trim() ?? (reference.branch_name || (refs.find((ref) => !ref.includes("tag:")) ?? "")),
		is_current_branch: reference.is_current_branch || current !== void 0
	};
}
function convert(text, blank, origin) {
	if (typeof blank === "string") return text;
	if (blank === void 0) return toTimestamp(text, origin);
	if (typeof blank === "bigint" && /^\s*\d{1,18}\s*$/.test(text)) return BigInt(text);
	if (typeof blank === "boolean" && /^(true|yes|on|[ty1])$/i.test(text)) return true;
	if (typeof blank === "boolean" && /^(false|no|off|[fn0])$/i.test(text)) return false;
	throw new ConfigurationError(`Expected ${typeof blank === "bigint" ? "a whole number" : "true or false"}, found ${quote(text)}.`, "Correct the file or regex_archive.", origin);
}
function toTimestamp(text, origin) {
	if (/^\d{1,10}$/.test(text)) return {
		date: new Date(Number(text) * 1e3),
		offsetMinutes: 0
	};
	if (/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d:\d\d)$/.test(text)) return parseTimestamp(text);
	throw new NeedsPythonError(`The timestamp ${quote(text)} is not in the form of git's %aI or %at.`, origin);
}
// src/sources/tools/gitversioned/search.ts
const SOURCES = [
	"tag",
	"branch",
	"commit",
	"file",
	"function"
];
const GIT_SOURCES = {
	tag: nearestTag,
	branch: currentBranch,
	commit: nearestCommit
};
function sourcesOf({ lists }) {
	return lists.source_type.includes("auto") ? SOURCES : lists.source_type;
}
function explicitVersion(settings) {
	const text = settings.texts.version.trim().toLowerCase();
	if ([
		"auto",
		"dynamic",
		"0.0.0",
		""
	].includes(text)) return void 0;
	return versionsFor(settings, "regex_version")(text)[0]?.version;
}
async function findBase(context, settings) {
	const git = context.repositories.git(context.project.folder);
	const version = explicitVersion(settings);
	if (version) {
		const origin = settings.table.origin("version");
		return {
			version,
			reference: await headReference(git),
			source: "version",
			from: "the version setting",
			origin
		};
	}
	for (const source of sourcesOf(settings)) {
		const base = await trySource(context, settings, git, source);
		if (base) return base;
		context.explain(`The source "${source}" gives no version.`);
	}
	const archived = fromArchive(settings, sourcesOf(settings));
	if (archived) return {
		...archived,
		source: "archive",
		from: archived.file
	};
	return defaultBase(context, settings, git);
}
async function trySource(context, settings, git, source) {
	if (source === "tag" || source === "branch" || source === "commit") {
		const found = git && await GIT_SOURCES[source](git, (texts) => firstVersions(settings, `regex_${source}`, texts));
		if (!found) return void 0;
		const { tag_name, branch_name, short_sha } = found.reference;
		const from = {
			tag: `tag ${tag_name}`,
			branch: `branch ${branch_name}`,
			commit: `the subject of commit ${short_sha}`
		};
		return {
			...found,
			source,
			from: from[source]
		};
	}
	if (source === "file") return fromFile(context, settings, git);
	if (source !== "function") {
		const remedy = source === "archive" ? "Remove it: the archive's record is always tried last." : suggest(source, SOURCES);
		throw new ConfigurationError(`gitversioned has no source ${quote(source)}.`, remedy, settings.table.origin("source_type"));
	}
	const name = settings.texts.version_source_function;
	if (!name.includes(":")) return void 0;
	throw new NeedsPythonError(`${quote(name)} is a Python function.`, settings.table.origin("version_source_function"));
}
function versionFile(settings, key) {
	const target = settings.existing(settings.texts[key], key);
	return target === void 0 ? void 0 : settings.project.files.tryRead(target);
}
async function fromFile(context, settings, git) {
	if (settings.texts.version_source_file === "") return void 0;
	const own = versionFile(settings, "version_source_file");
	const file = own ?? (git || !context.allowFallback ? void 0 : versionFile(settings, "output"));
	const version = file && versionsFor(settings, "regex_file")(textOf(file))[0]?.version;
	if (!file || !version) return void 0;
	const origin = { file: file.name };
	const standIn = {
		message: "There is no repository, so the release numbers in the file of an earlier build stand in.",
		remedy: "Check the project out with git, or build from its sdist.",
		...origin
	};
	return {
		version,
		reference: await headReference(git),
		source: "file",
		from: file.name,
		origin,
		fallback: own ? void 0 : standIn
	};
}
async function defaultBase(context, settings, git) {
	const origin = settings.table.origin("source_type");
	const cause = git ? "None of gitversioned's sources gives a version" : "The project is not in a Git repository";
	const remedy = git ? "Tag a release with all three numbers, such as v1.0.0." : "Check it out with git.";
	if (!context.allowFallback) throw new (git ? NoTagError : NoVcsError)(`${cause}.`, remedy, origin);
	return {
		version: parseVersion("0.1.0"),
		reference: await headReference(git),
		source: "default",
		from: "gitversioned's default",
		fallback: {
			message: `${cause}, so 0.1.0 stands in.`,
			remedy,
			...origin
		}
	};
}
// src/sources/tools/gitversioned/template.ts
const ACCESS = /\.([A-Za-z]\w*)|\[(-?\d+)\]|\[(-?\d+)?:(-?\d+)?\]|./gs;
var Known = class extends PyObject {
	typeName;
	#attributes;
	constructor(name, attributes) {
		super();
		this.typeName = name;
		this.#attributes = attributes;
	}
	attribute(name) {
		const value = Object.hasOwn(this.#attributes, name) ? this.#attributes[name] : void 0;
		if (value !== void 0) return value;
		throw unsupported(`${quote(`${this.typeName}.${name}`)}, which the build's own machine or objects must tell,`);
	}
};
function renderTemplate(template, scope) {
	const names = namesOf(scope);
	let text = "";
	for (const part of parseFormat(template)) {
		if (typeof part === "string") text += part;
		else {
			const value = part.name.trim() === "version" ? scope.spelled : evaluate(part.name.trim(), names);
			const convert = part.conversion === void 0 ? void 0 : CONVERSIONS[part.conversion];
			text += formatValue(convert ? convert(value) : value, part.spec);
		}
		checkSize(text.length);
	}
	return text;
}
function evaluate(expression, names) {
	const refusal = () => unsupported(`The expression ${quote(expression)}`);
	const [name = ""] = /^\w*/.exec(expression) ?? [];
	let value = Object.hasOwn(names, name) ? names[name] : void 0;
	if (value === void 0) throw refusal();
	for (const [access, attribute, index, start, stop] of expression.slice(name.length).matchAll(ACCESS)) if (attribute !== void 0) value = getAttribute(value, attribute);
	else if (index !== void 0) value = getItem(value, BigInt(index));
	else if (access.length > 1) value = getSlice(value, start ? BigInt(start) : null, stop ? BigInt(stop) : null);
	else throw refusal();
	return value;
}
function namesOf({ version, reference, isInRepository, isDirty, now }) {
	const { timestamp, total_commits } = reference;
	const moment = timestamp === "build" ? {
		date: now,
		offsetMinutes: 0
	} : timestamp;
	return {
		version: new Known("version", versionAttributes(version)),
		ref: new Known("ref", {
			...reference,
			timestamp: moment && new PyDateTime(moment.date, moment.offsetMinutes)
		}),
		repo: new Known("repo", {
			is_available: isInRepository,
			is_dirty: isDirty,
			commit_count: isInRepository ? total_commits : 0n
		}),
		env: new Known("env", { timestamp: new PyDateTime(now, 0) }),
		config: new Known("config", {})
	};
}
function versionAttributes(version) {
	const { epoch, release, pre, post, dev, local } = version;
	const [major = 0n, minor = 0n, micro = 0n] = release;
	return {
		epoch,
		major,
		minor,
		micro,
		release: new PyTuple(release),
		pre: pre ? new PyTuple([pre.phase, pre.number]) : null,
		post: post ?? null,
		dev: dev ?? null,
		local: local ?? null,
		public: publicVersion(version),
		base_version: baseVersion(version),
		is_prerelease: isPrerelease(version),
		is_postrelease: post !== void 0,
		is_devrelease: dev !== void 0
	};
}
// src/sources/tools/gitversioned/resolve.ts
const SUFFIX_FORMATS = {
	release: void 0,
	dev: "format_dev",
	pre: "format_pre",
	alpha: "format_pre",
	nightly: "format_pre",
	post: "format_post"
};
async function resolve(context, settings) {
	const git = context.repositories.git(context.project.folder);
	const [base, changed, commit] = await Promise.all([
		findBase(context, settings),
		dirtyPaths(git, settings),
		git?.commit()
	]);
	const { reference } = base;
	const state = {
		tag: (base.source === "tag" || base.source === "archive") && reference.tag_name ? reference.tag_name : void 0,
		distance: Number(reference.distance_from_head),
		commit: commit ?? (reference.commit_sha || void 0),
		dirty: withoutIgnored(changed, settings).length > 0
	};
	const type = settings.versionType ?? (state.dirty || !reference.is_head_commit ? "dev" : "release");
	const baseVersion = formatVersion(base.version);
	context.explain(`The base version is ${baseVersion}, from ${base.from}.`);
	context.explain(`The version's type is "${type}", because ${reasonFor(settings, base, state)}.`);
	const nextVersion = await context.step("next-version", {
		version: baseVersion,
		state
	}, () => formatVersion(increment(base.version, settings.incrementFor(type))));
	const found = {
		base,
		type,
		state,
		next: parseVersion(nextVersion),
		dirtyPaths: changed
	};
	const text = await context.step("format", {
		state,
		baseVersion,
		nextVersion
	}, () => applyFormats(settings, type, scopeOf(context, found, found.next, nextVersion)));
	return {
		...found,
		version: withOrigin(settings.table.origin(SUFFIX_FORMATS[type] ?? "format_main"), () => parseVersion(text))
	};
}
function scopeOf({ project, repositories, now }, { base, dirtyPaths: changed }, version, spelled) {
	const isInRepository = repositories.git(project.folder) !== void 0;
	return {
		version,
		spelled,
		reference: base.reference,
		isInRepository,
		isDirty: changed.length > 0,
		now
	};
}
function reasonFor(settings, { source, reference }, state) {
	if (settings.versionType) return "version_type says so";
	if (state.dirty) return "there are changed or untracked files outside dirty_ignore";
	if (reference.is_head_commit) return "that is this commit, and nothing has changed";
	if (source !== "tag" || state.distance > 0) return "that is not this commit";
	return "gitversioned takes only a lightweight tag on this very commit for a release";
}
function increment(version, index) {
	if (index === void 0) return version;
	const release = [
		0,
		1,
		2
	].map((place) => place > index ? 0n : (version.release[place] ?? 0n) + BigInt(place === index));
	return parseVersion(release.join("."));
}
function applyFormats({ texts, table }, type, scope) {
	const render = (key) => key === void 0 ? "" : withOrigin(table.origin(key), () => renderForToday((now) => renderTemplate(texts[key], {
		...scope,
		now
	}), {
		now: scope.now,
		offsetMinutes: 0
	}, "Use only the date, or the {ref.timestamp} of a commit."));
	return rstrip(`${render("format_main")}.${render(SUFFIX_FORMATS[type])}`, "+.");
}
// src/sources/tools/gitversioned/version-module.ts
function versionModule(scope, dirtyPaths) {
	const records = metadataOf(scope, dirtyPaths);
	const exported = [
		...records.map(({ constant }) => constant),
		...records.map(({ type }) => type),
		"__version__",
		"version"
	];
	return [
		"\"\"\"The version of this build. The file is generated, so changes to it are lost.\"\"\"\n",
		"from __future__ import annotations\n",
		"from typing import NamedTuple\n",
		`__all__ = ${repr(exported)}\n`,
		`__version__ = "${scope.spelled}"\nversion = __version__\n`,
		...records.flatMap(({ constant, type, fields }) => [`\nclass ${type}(NamedTuple):\n${fields.map(([name, annotation]) => `    ${name}: ${annotation}\n`).join("")}`, `\n${constant} = ${type}(\n${fields.map(([name, , value]) => `    ${name}=${repr(value ?? null)},\n`).join("")})\n`])
	].join("\n");
}
function metadataOf({ version, reference, now }, dirtyPaths) {
	const { major, minor, micro, pre, post, dev, local } = versionAttributes(version);
	return [
		{
			constant: "__VERSION_METADATA__",
			type: "VersionMetadata",
			fields: [
				[
					"major",
					"int",
					major
				],
				[
					"minor",
					"int",
					minor
				],
				[
					"patch",
					"int",
					micro
				],
				[
					"pre",
					"tuple[str, int] | None",
					pre
				],
				[
					"post",
					"int | None",
					post
				],
				[
					"dev",
					"int | None",
					dev
				],
				[
					"local",
					"str | None",
					local
				]
			]
		},
		{
			constant: "__GIT_METADATA__",
			type: "GitMetadata",
			fields: [
				[
					"hash",
					"str",
					reference.commit_sha
				],
				[
					"branch",
					"str",
					reference.branch_name
				],
				[
					"tag",
					"str",
					reference.tag_name
				],
				[
					"dirty",
					"list[str]",
					[...dirtyPaths]
				],
				[
					"commit_count",
					"int",
					reference.total_commits
				],
				[
					"commit_message",
					"str",
					reference.commit_message
				],
				[
					"distance_from_head",
					"int",
					reference.distance_from_head
				],
				[
					"is_head_commit",
					"bool",
					reference.is_head_commit
				]
			]
		},
		{
			constant: "__BUILD_METADATA__",
			type: "BuildMetadata",
			fields: [
				[
					"timestamp",
					"str",
					new PyDateTime(now, 0).str()
				],
				[
					"host",
					"str",
					hostname()
				],
				[
					"python_version",
					"str",
					""
				],
				[
					"id",
					"str",
					randomUUID()
				]
			]
		}
	];
}
// src/sources/tools/gitversioned/output.ts
function overridesOf(settings, forced) {
	const inherited = settings.table.pick(settings.table.keys().filter((key) => key !== "overrides"));
	return settings.overrides().map((own) => new Settings(settings.project, mergeLayers([
		forced,
		own,
		inherited
	]), settings.sourceRoot));
}
function generatedPaths(settings) {
	return [settings, ...overridesOf(settings, Table.at({}, void 0))].filter(({ table }) => tableOrJson(table, "output_strategies").get("type") !== "regex").flatMap((each) => each.outputPath() ?? []);
}
async function outputEdits(context, settings, resolution, isWanted = () => true) {
	const { version, type } = resolution;
	const forced = Table.at({}, {
		version: formatVersion(version),
		version_type: type,
		auto_increment: null
	});
	const edits = new Map();
	for (const each of [settings, ...overridesOf(settings, forced)]) {
		const path = each.outputPath();
		if (path === void 0 || !isWanted(path)) continue;
		const own = each === settings ? resolution : await resolve({
			...context,
			explain() {}
		}, each);
		const files = context.project.files.withEdits([...edits.values()]);
		edits.set(path, {
			path,
			bytes: Buffer.from(contentOf(context, each, own, files, path))
		});
	}
	return [...edits.values()];
}
function contentOf(context, settings, resolution, files, path) {
	const { version, type, dirtyPaths } = resolution;
	const scope = scopeOf(context, resolution, version, settings.isSemver ? asSemver(version, type) : formatVersion(version));
	const strategy = strategyFor(settings, type);
	if (!strategy) return versionModule(scope, dirtyPaths);
	const kind = strategy.choice("type", [
		"template_path",
		"template_str",
		"regex"
	]) ?? strategy.requiredString("type");
	return withOrigin(strategy.origin(), () => {
		if (kind === "regex") return substitute(strategy.requiredString("pattern"), textOf(files.read(path)), scope);
		if (kind === "template_str") return renderTemplate(strategy.requiredString("content"), scope);
		const name = strategy.requiredString("path");
		const template = settings.existing(name, "output_strategies") ?? settings.project.resolve(name);
		return renderTemplate(textOf(files.read(template)), scope);
	});
}
function strategyFor({ table }, type) {
	const strategies = tableOrJson(table, "output_strategies");
	if (!strategies.exists) return void 0;
	if (!Object.values(strategies.values).every(isTable)) return strategies;
	const keys = strategies.keys();
	const key = keys.length === 1 ? keys[0] : [type, "release"].find((each) => keys.includes(each));
	if (key !== void 0) return strategies.table(key);
	throw new ConfigurationError(`There is no strategy for the type "${type}".`, "Add it, or one for release.", strategies.origin());
}
function substitute(pattern, text, scope) {
	const regex = compileRegex(pattern, "m");
	const matches = regex.finditer(text);
	if (matches.length === 0) throw new ConfigurationError(`The pattern ${quote(pattern)} matches nothing in the output file.`, "Correct either.");
	const names = [...regex.groupNames.keys()];
	const placesIn = (match) => names.length === 0 ? [{
		name: "version",
		span: match.span()
	}] : names.map((name) => ({
		name,
		span: match.span(name)
	}));
	const places = matches.flatMap(placesIn).flatMap(({ name, span }) => span ? [{
		name,
		span
	}] : []);
	let result = "";
	let position = 0;
	for (const { name, span } of places.sort((a, b) => a.span[0] - b.span[0])) {
		result += text.slice(position, span[0]) + renderTemplate(`{${name.replaceAll("__", ".")}}`, scope);
		position = span[1];
	}
	return result + text.slice(position);
}
function asSemver({ release, pre, post = 0n, dev = 0n, local }, type) {
	const suffix = {
		release: "",
		post: `-post${post}`,
		dev: `-dev${dev}`
	}[type] ?? `${pre?.phase ?? "a"}${pre?.number ?? 0}`;
	return `${[
		...release,
		0n,
		0n
	].slice(0, 3).join(".")}${suffix}${local === void 0 ? "" : `+${local}`}`;
}
// src/sources/tools/gitversioned/index.ts
const gitversioned = {
	steps: ["next-version", "format"],
	read: async (context) => readThroughBackend(context, gitversioned, await read(context, await readSetup(context))),
	async tagRules(context) {
		const { settings } = await readSetup(context);
		if (explicitVersion(settings) || !sourcesOf(settings).includes("tag")) return void 0;
		const find = versionsFor(settings, "regex_tag");
		const versionOf = (tag) => find(tag).map(({ version }) => formatVersion(version))[0];
		return {
			prefix: expectedPrefix(versionOf, {
				globs: [],
				regex: settings.lists.regex_tag[0]
			}),
			versionOf,
			ambiguityRemedy: "Keep one version tag on a commit, or narrow `regex_tag`: gitversioned takes the first by date."
		};
	},
	async write(context, version) {
		const { settings } = await readSetup(context);
		const { source, origin = {} } = await findBase(quietly(context), settings);
		if (source === "version") throw notWritable("it is set in gitversioned's own settings", origin);
		return source === "file" ? writeVersionFile(settings, version) : [];
	},
	generatedPaths: async (context) => generatedPaths((await readSetup(context)).settings),
	async generate(context, reading) {
		const { settings } = await readSetup(context);
		if (reading.baseVersion === void 0) return [];
		const resolution = await resolve(quietly(context), settings);
		const built = await builtVersion(context, settings, resolution);
		const newer = {
			...resolution,
			version: parseVersion(reading.version),
			type: "release"
		};
		return outputEdits(context, settings, standsForVersion(built.version, reading.version) ? resolution : newer);
	},
	async pin(context, version) {
		const variables = { [PIN_VARIABLE]: version };
		if (context.project.buildSystem.backend !== "maturin") return variables;
		const pinned = await gitversioned.read(quietly({
			...context,
			env: {
				...context.env,
				...variables
			}
		}));
		if (pinned.version === version) return variables;
		throw new ConfigurationError(`Under maturin, gitversioned would turn the pinned version ${quote(version)} into ${quote(pinned.version)}.`, "Use `export-env` only for releases with three plain numbers.");
	}
};
function quietly(context) {
	return {
		...context,
		explain() {}
	};
}
async function read(context, { settings, alternatives, established }) {
	if (established) return established;
	const resolution = await resolve(context, settings);
	for (const other of alternatives) requireSame(resolution, await resolve(quietly(context), other), settings);
	const { base, state, next } = resolution;
	const built = await builtVersion(context, settings, resolution);
	const generationFailure = await failureToGenerate(() => outputEdits(context, settings, resolution));
	return {
		version: built.version,
		from: base.source === "tag" ? describeState(state) : base.from,
		origin: base.origin ?? settings.table.origin(),
		state: state.commit !== void 0 && usesHistory(settings, base) ? state : void 0,
		baseVersion: formatVersion(base.version),
		nextVersion: formatVersion(next),
		fallback: base.fallback,
		buildFailure: generationFailure ?? built.buildFailure
	};
}
function requireSame(ours, other, settings) {
	const [one, another] = [ours, other].map(({ version }) => formatVersion(version));
	if (one === another) return;
	throw new NeedsPythonError(`The version is ${one} or ${another}, by the order in which the build's file system lists names. That order decides which package gitversioned looks in, and whether it sees its keyword in setup.py.`, settings.table.origin());
}
function usesHistory(settings, { source }) {
	const { format_main, format_dev, format_pre, format_post } = settings.texts;
	if (/total_commits|commit_count/.test(format_main + format_dev + format_pre + format_post)) return true;
	if (source === "version") return false;
	const order = sourcesOf(settings);
	const tried = order.includes(source) ? order.slice(0, order.indexOf(source) + 1) : order;
	return tried.includes("tag") || tried.includes("commit");
}
async function builtVersion(context, settings, resolution) {
	const { project } = context;
	if (project.buildSystem.backend !== "maturin") return { version: formatVersion(resolution.version) };
	const edits = await outputEdits(context, settings, resolution, (file) => path.basename(file) === "Cargo.toml");
	const { maturin } = await import("./sources-tools-maturin.js");
	return maturin.read({
		...context,
		project: {
			...project,
			files: project.files.withEdits(edits)
		}
	});
}
function writeVersionFile(settings, version) {
	const file = versionFile(settings, "version_source_file");
	const [match] = file ? versionsFor(settings, "regex_file")(file.text) : [];
	if (!file || !match) throw notWritable("there is no version_source_file", settings.table.origin("version_source_file"));
	const numbers = /^(\d+)\.(\d+)\.(\d+)$/.exec(version)?.slice(1);
	if (!numbers) throw notWritable("gitversioned reads only three plain numbers from this file", { file: file.name });
	const text = match.spans.map(([start, end], index) => ({
		start,
		end,
		number: numbers[index]
	})).sort((a, b) => b.start - a.start).reduce((result, { start, end, number }) => result.slice(0, start) + number + result.slice(end), file.text);
	return [rewrite(file, text)];
}
export { gitversioned };
