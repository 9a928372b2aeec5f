import { ConfigurationError, InvalidTagError, InvalidVersionError, NeedsPythonError, NoTagError, NoVcsError, allowsRelease, formatVersion, linesOf, quote, replaceVersion, rstrip, slashPath, strip, tryParseVersion, unlikePlainUtf8, withOrigin } from "./core.js";
import { PyDateTime, describeState, expectedPrefix, parseArchival, readAsSetuptools, readPkgInfo, readThroughBackend, renderForToday, shortBranch, splitRefNames, strFormat, strftime, tagsInRefNames } from "./tag-tools.js";
import { checkDepth, compileRegex, withTimeLimit } from "./patterns.js";
import { readSetupCall, readSetupPy } from "./setuptools-config.js";
// src/sources/tools/setuptools-git-versioning/patterns.ts
function isFunction(table, key) {
	return /^(\.[^:]*|[\p{L}\p{N}_-][\p{L}\p{N}_.-]*):[^:]*$/u.test(table.string(key) ?? "");
}
function patternOf(table, key) {
	const text = table.string(key);
	if (text === void 0) return void 0;
	if (text.split(":").length > 2) throw new ConfigurationError("setuptools-git-versioning fails on a regex with more than one colon.", "Use plain groups in place of (?:…).", table.origin(key));
	if (isFunction(table, key)) throw new NeedsPythonError(`${quote(text)} is imported as a Python function.`, table.origin(key));
	return withOrigin(table.origin(key), () => compileRegex(text));
}
function tagPicker(table) {
	const filter = patternOf(table, "tag_filter");
	if (!filter) return (tags) => tags[0];
	return (tags) => withOrigin(table.origin("tag_filter"), () => withTimeLimit(() => tags.find((tag) => filter.match(tag))));
}
function nameFormatter(table, kind) {
	const key = `${kind}_formatter`;
	const pattern = patternOf(table, key);
	if (!pattern) return (name) => name;
	return (name) => withOrigin(table.origin(key), () => {
		const match = pattern.match(name);
		if (match) return match.group(kind) ?? null;
		const message = `The ${kind} ${quote(name)} does not match this regex.`;
		throw kind === "tag" ? new InvalidTagError(message, "Widen it, or leave such tags out with `tag_filter`.") : new ConfigurationError(message, "Widen it. A detached checkout has the branch HEAD.");
	});
}
// src/sources/tools/setuptools-git-versioning/template.ts
const DEFAULT_TEMPLATES = {
	template: "{tag}",
	dev_template: "{tag}.post{ccount}+git.{sha}",
	dirty_template: "{tag}.post{ccount}+git.{sha}.dirty"
};
const VARIABLE = String.raw`\{env:([^:}]+):?([^}]+\}*)?\}`;
const TIMESTAMP = String.raw`\{timestamp:?([^:}]+)?\}`;
function templateOf({ table }, key) {
	return table.string(key) ?? DEFAULT_TEMPLATES[key];
}
function renderTemplate(context, config, key, facts) {
	const { tag, count, commit, branch } = facts;
	const template = templateOf(config, key);
	const origin = config.table.origin(key);
	context.explain(`The ${key} applies: ${template}.`);
	const fields = {
		tag,
		ccount: count === null && !config.isAtLeast("3") ? null : BigInt(count ?? 0),
		branch,
		sha: commit.slice(0, 8),
		full_sha: commit
	};
	const clock = {
		now: context.now,
		offsetMinutes: -context.now.getTimezoneOffset()
	};
	return toVersion(config, withOrigin(origin, () => {
		const expanded = withVariables(template, context);
		const render = (moment) => strFormat(withTimestamps(expanded, new PyDateTime(moment, clock.offsetMinutes)), [], fields);
		return renderForToday(render, clock, "Use only the date, as in {timestamp:%Y%m%d}, or pass a number in {env:NAME}.");
	}), origin);
}
function withVariables(template, context, depth = 0) {
	if (!template.includes("{env")) return template;
	checkDepth(depth);
	const expanded = replaceInTurn(VARIABLE, template, (name = "", fallback = "UNKNOWN") => {
		return (Object.hasOwn(context.env, name) ? context.env[name] : void 0) ?? (fallback.toUpperCase() === "IGNORE" ? "" : fallback);
	});
	return expanded === template ? template : withVariables(expanded, context, depth + 1);
}
function withTimestamps(template, moment) {
	if (!template.includes("{timestamp")) return template;
	const seconds = String(Math.floor(moment.date.getTime() / 1e3));
	return replaceInTurn(TIMESTAMP, template, (format = "%s") => format === "%s" ? seconds : strftime(moment, format));
}
function replaceInTurn(pattern, text, fill) {
	const regex = compileRegex(pattern, "i");
	const matches = regex.finditer(text);
	checkDepth(matches.length);
	return matches.reduce((result, match) => regex.sub(fill(...match.groups()), result, 1), text);
}
function tryVersion(config, text) {
	const punctuation = config.isAtLeast("3") ? /[^\p{L}\p{N}_!]+/gu : /[^\p{L}\p{N}_]+/gu;
	const plus = text.indexOf("+");
	const parts = plus < 0 ? [text] : [text.slice(0, plus), text.slice(plus + 1)];
	const version = tryParseVersion(rstrip(parts.map((part) => part.replace(punctuation, ".")).join("+"), "."));
	return version && formatVersion(version);
}
function toVersion(config, text, origin) {
	const version = tryVersion(config, text);
	if (version !== void 0) return version;
	throw new InvalidVersionError(`setuptools-git-versioning comes to ${quote(text)}, which is not a PEP 440 version.`, "Correct the template or version, or leave other tags out with `tag_filter`.", origin);
}
// src/sources/tools/setuptools-git-versioning/archive.ts
function readArchive(context, config) {
	const { files, resolve } = context.project;
	const file = config.isAtLeast("3.1") ? files.tryRead(resolve(".git_archival.txt")) : void 0;
	const entries = file ? [...parseArchival(file)] : [];
	if (!file || entries.some(([, value]) => value.includes("$Format"))) return void 0;
	const state = stateOf(new Map(entries.map(([key, value]) => [key.toLowerCase(), value.trim()])));
	if (state.tag === void 0) return void 0;
	context.explain(`${file.name} records ${describeState(state)}.`);
	return {
		version: renderTemplate(context, config, state.dirty ? "dirty_template" : state.distance > 0 ? "dev_template" : "template", {
			tag: nameFormatter(config.table, "tag")(state.tag),
			count: state.distance,
			commit: state.commit ?? "",
			branch: nameFormatter(config.table, "branch")(state.branch ?? "HEAD")
		}),
		state,
		from: `${describeState(state)} in ${file.name}`,
		origin: config.table.origin()
	};
}
function stateOf(fields) {
	const [node = "", refNames = "", name = ""] = [
		"node",
		"ref-names",
		"describe-name"
	].map((key) => fields.get(key));
	const described = name.includes("%(describe") ? "" : name.replace(/-dirty$/, "");
	const [, tag = described, distance = 0, shortCommit] = /^(.*)-(\d+)-g?([^-]*)$/.exec(described) ?? [];
	return {
		tag: described ? tag : tagsInRefNames(refNames)[0],
		distance: Number(distance),
		commit: /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(node) ? node : shortCommit,
		dirty: name.endsWith("-dirty"),
		branch: splitRefNames(refNames).find((ref) => ref.startsWith("HEAD -> "))?.slice(8)
	};
}
// src/sources/tools/setuptools-git-versioning/history.ts
const SORT_KEYS = [
	...[
		"creatordate",
		"committerdate",
		"authordate",
		"taggerdate",
		"*committerdate",
		"*authordate"
	],
	"version:refname",
	"v:refname",
	"refname"
];
async function describeCheckout({ project, repositories }, table) {
	const git = repositories.git(project.folder);
	if (!git) return {
		tag: void 0,
		distance: 0,
		commit: void 0,
		dirty: false
	};
	const [commit, tag, status, branch] = await Promise.all([
		git.commit(),
		latestTag(git, table),
		git.query(["status", "--short"]),
		shortBranch(git)
	]);
	return {
		tag,
		distance: tag === void 0 ? 0 : await git.countSince(tag),
		commit,
		dirty: status !== "",
		branch
	};
}
async function latestTag(git, table) {
	const key = table.choice("sort_by", SORT_KEYS) ?? "creatordate";
	const pick = tagPicker(table);
	const args = [
		"tag",
		"--no-column",
		`--sort=-${key}`,
		"--merged",
		"HEAD"
	];
	const [commit] = await Promise.all([git.commit(), git.tryQuery(args)]);
	return commit === void 0 ? void 0 : pick(linesOf(await git.query(args)));
}
async function countSinceChange(git, file) {
	if (!git || await git.commit() === void 0) return null;
	const pathspec = `:(literal)${slashPath(git.root, file)}`;
	const commit = (await git.query([
		"log",
		"--max-count=1",
		"--format=%H",
		"--",
		pathspec
	])).trim();
	return commit === "" ? null : Number(await git.query([
		"rev-list",
		"--count",
		"HEAD",
		`^${commit}`,
		"--"
	]));
}
function isShadowedByFile({ files, resolve }, tag) {
	return files.isFile(resolve(tag)) || files.isFolder(resolve(tag));
}
// src/sources/tools/setuptools-git-versioning/version-file.ts
function readVersionFile({ files, resolve }, { table }) {
	const name = table.string("version_file");
	const file = name ? files.tryRead(resolve(name), table.origin("version_file")) : void 0;
	const version = strip(file?.text ?? "");
	return file && version ? {
		file,
		version,
		origin: {
			file: file.name,
			line: 1
		}
	} : void 0;
}
function readsTags({ table, isAtLeast }, versionFile) {
	if (!table.string("version_file") || table.boolean("prefer_tag") || !isAtLeast("2")) return true;
	return versionFile === void 0 && isAtLeast("3.2");
}
// src/sources/tools/setuptools-git-versioning/calculate.ts
async function calculate(context, config) {
	const { project, step } = context;
	const { table } = config;
	const versionFile = readVersionFile(project, config);
	const usesTags = readsTags(config, versionFile);
	const countsFromFile = table.boolean("count_commits_from_version_file") ?? false;
	const formatsTag = table.has("tag_formatter") && (usesTags || config.isAtLeast("3.2"));
	if (versionFile && !usesTags && !countsFromFile && !formatsTag) return fromFile(config, versionFile);
	const state = await step("describe", { folder: project.folder }, () => describeCheckout(context, table));
	const { tag } = state;
	const text = tag !== void 0 && (usesTags || formatsTag) ? await step("tag-to-version", { tag }, () => nameFormatter(table, "tag")(tag) ?? "") : "";
	const isCounted = tag !== void 0 && !isShadowedByFile(project, tag);
	const isOnTag = isCounted && state.distance === 0;
	if (usesTags && text) {
		context.explain(`The first tag by ${table.string("sort_by") ?? "creatordate"} in this history is ${tag}.`);
		return {
			...await fromTemplate(context, config, state, {
				text,
				count: isCounted ? state.distance : null,
				isOnTag
			}),
			state,
			from: describeState(state),
			origin: table.origin()
		};
	}
	if (!versionFile) return startingVersion(context, config, state, usesTags);
	if (!countsFromFile) return fromFile(config, versionFile);
	const count = await countSinceChange(context.repositories.git(project.folder), versionFile.file.path);
	const counted = {
		...state,
		tag: isOnTag ? tag : void 0,
		distance: count ?? 0
	};
	return {
		...await fromTemplate(context, config, counted, {
			text: versionFile.version,
			count,
			isOnTag
		}),
		state: state.commit === void 0 ? void 0 : counted,
		from: `${versionFile.file.name} and the commits since it changed`,
		origin: versionFile.origin,
		buildFailure: unreadable(versionFile)
	};
}
function fromFile(config, versionFile) {
	const { file, version, origin } = versionFile;
	return {
		version: toVersion(config, version, origin),
		from: file.name,
		origin,
		buildFailure: unreadable(versionFile)
	};
}
function unreadable({ file, origin }) {
	const flaw = unlikePlainUtf8(file);
	if (flaw === void 0) return void 0;
	return {
		message: `The file ${flaw}, which setuptools-git-versioning cannot read.`,
		remedy: "Save it as plain UTF-8.",
		...origin
	};
}
async function fromTemplate(context, config, state, base) {
	const { text, count, isOnTag } = base;
	const key = state.dirty ? "dirty_template" : isOnTag || count === null ? "template" : "dev_template";
	return {
		version: await context.step("format", {
			state,
			baseVersion: text,
			nextVersion: void 0
		}, () => {
			const branch = state.commit === void 0 ? null : nameFormatter(config.table, "branch")(state.branch ?? "HEAD");
			return renderTemplate(context, config, key, {
				tag: text,
				count,
				commit: state.commit ?? "",
				branch
			});
		}),
		baseVersion: text
	};
}
function startingVersion(context, config, state, usesTags) {
	const { project, repositories, allowFallback } = context;
	const origin = config.table.origin("starting_version");
	const isInRepository = repositories.git(project.folder) !== void 0;
	const [cause, remedy] = !usesTags ? ["The version_file is missing or blank", "Write the version in it."] : isInRepository ? ["No tag in this history was accepted", "Tag a release, or widen `tag_filter`."] : ["The project is not in a Git repository", "Check it out with git, so that it has a .git folder."];
	if (!allowFallback) throw new (isInRepository ? NoTagError : NoVcsError)(`${cause}.`, remedy, origin);
	const version = toVersion(config, config.table.string("starting_version") ?? "0.0.1", origin);
	const message = `${cause}, so starting_version ${quote(version)} stands in.`;
	context.explain(message);
	return {
		version,
		origin,
		from: "starting_version",
		state: usesTags && isInRepository ? state : void 0,
		fallback: {
			message,
			remedy,
			...origin
		}
	};
}
// src/sources/tools/setuptools-git-versioning/config.ts
const KEYWORD = "setuptools_git_versioning";
const KEYS = [
	"enabled",
	"template",
	"dev_template",
	"dirty_template",
	"starting_version",
	"version_callback",
	"version_file",
	"count_commits_from_version_file",
	"tag_formatter",
	"branch_formatter",
	"tag_filter",
	"sort_by"
];
async function readConfig(context) {
	const { buildSystem } = context.project;
	const table = await findTable(context);
	if (table.keys().length === 0 || table.boolean("enabled") === false) return void 0;
	const specifier = buildSystem.requirement("setuptools-git-versioning")?.specifier ?? "";
	const isAtLeast = (release) => allowsRelease(specifier, { atLeast: release });
	table.allowOnly(isAtLeast("3.2") ? [...KEYS, "prefer_tag"] : KEYS);
	return {
		table: table.pick(table.keys().filter((key) => table.get(key) !== null)),
		isAtLeast
	};
}
async function findTable(context) {
	const { pyproject, buildSystem } = context.project;
	const own = pyproject.table("tool", "setuptools-git-versioning");
	if (buildSystem.backend !== "setuptools" || !readSetupPy(context.project)?.text.includes(KEYWORD)) return own;
	const call = await readSetupCall(context);
	if (!call?.has(KEYWORD)) return own;
	if (own.keys().length === 0) return call.table(KEYWORD);
	throw new ConfigurationError("Both setup.py and pyproject.toml configure setuptools-git-versioning, which it rejects.", "Remove one of the two.", call.origin(KEYWORD));
}
// src/sources/tools/setuptools-git-versioning/index.ts
const setuptoolsGitVersioning = {
	steps: [
		"describe",
		"tag-to-version",
		"format"
	],
	async read(context) {
		const config = await readConfig(context);
		if (config) return readThroughBackend(context, setuptoolsGitVersioning, await read(context, config));
		if (context.project.buildSystem.backend === "setuptools") return readAsSetuptools(context);
		throw new ConfigurationError("The backend asks setuptools-git-versioning for the version, but it is not switched on.", "Set `enabled = true` in [tool.setuptools-git-versioning].", context.project.pyproject.origin("tool", "setuptools-git-versioning"));
	},
	async tagRules(context) {
		const config = await readConfig(context);
		if (!config || config.table.has("version_callback")) return void 0;
		return readsTags(config, readVersionFile(context.project, config)) ? tagRulesOf(config) : void 0;
	},
	async write(context, version) {
		const config = await readConfig(context);
		const file = config && readVersionFile(context.project, config)?.file;
		return file ? [replaceVersion(file, [{
			start: 0,
			end: file.text.length
		}], version)] : [];
	}
};
async function read(context, config) {
	const { files, resolve } = context.project;
	const sdist = context.allowFallback ? readPkgInfo(files, resolve("PKG-INFO")) : void 0;
	if (sdist) return {
		...sdist,
		from: "PKG-INFO"
	};
	return readArchive(context, config) ?? fromCallback(config) ?? calculate(context, config);
}
function fromCallback(config) {
	const text = config.table.string("version_callback");
	if (text === void 0) return void 0;
	const origin = config.table.origin("version_callback");
	if (config.table.has("version_file")) throw new ConfigurationError("version_callback and version_file exclude each other.", "Remove one.", origin);
	if (text.includes(":")) throw new NeedsPythonError(`${quote(text)} is imported as Python code.`, origin);
	return {
		version: toVersion(config, text, origin),
		from: "version_callback",
		origin
	};
}
function tagRulesOf(config) {
	const table = config.table.pick(["tag_formatter", "tag_filter"].filter((key) => !isFunction(config.table, key)));
	const pick = tagPicker(table);
	const format = nameFormatter(table, "tag");
	const versionOf = (tag) => {
		try {
			return pick([tag]) && tryVersion(config, format(tag) ?? "");
		} catch (error) {
			if (error instanceof InvalidTagError) return void 0;
			throw error;
		}
	};
	return {
		prefix: expectedPrefix(versionOf, {
			globs: [],
			regex: table.string("tag_formatter")
		}),
		versionOf,
		ambiguityRemedy: String.raw`Set sort_by = "version:refname", or leave floating tags out with tag_filter = 'v?\d+\.\d+\.\d+'.`
	};
}
export { setuptoolsGitVersioning };
