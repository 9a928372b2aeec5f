import { ConfigurationError, InvalidTagError, InvalidVersionError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PyverError, Table, allowsRelease, baseVersion, formatVersion, isPrerelease, isTable, lstrip, parseDescribeLine, parseToml, parseVersion, quote, suggest, tagMatcher, tryParseVersion, withOrigin } from "./core.js";
import { MomentaryVersionError, PyDateTime, describeState, expectedPrefix, failureToGenerate, readPkgInfo, readThroughBackend, renderForToday, shortBranch, strFormat } from "./tag-tools.js";
// src/sources/tools/versioningit/config.ts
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
// src/sources/tools/versioningit/description.ts
function stateName({ distance, dirty }) {
	return [distance > 0 && "distance", dirty && "dirty"].filter(Boolean).join("-") || "exact";
}
function fixedBuildDate({ env }) {
	const text = env.SOURCE_DATE_EPOCH?.trim() ?? "";
	return /^[+-]?\d+(_\d+)*$/.test(text) ? new Date(Number(text.replaceAll("_", "")) * 1e3) : void 0;
}
function fieldsOf(description, buildDate) {
	const { commit, distance, branch } = description;
	return {
		...description.fields ?? {
			rev: commit?.slice(0, 7),
			revision: commit,
			vcs: "g",
			vcs_name: "git"
		},
		distance,
		build_date: buildDate,
		branch: branch ?? null
	};
}
// src/sources/tools/versioningit/format.ts
const DEFAULT_FORMATS = {
	distance: "{version}.post{distance}+{vcs}{rev}",
	dirty: "{version}+d{build_date:%Y%m%d}",
	"distance-dirty": "{version}.post{distance}+{vcs}{rev}.d{build_date:%Y%m%d}"
};
function formatState(context, params, description, versions) {
	const state = stateName(description);
	const template = params.string(state) ?? DEFAULT_FORMATS[state] ?? "";
	context.explain(`The state is "${state}", whose format is ${template}.`);
	const origin = params.origin(state);
	const render = (buildDate) => fillTemplate(template, origin, {
		...fieldsOf(description, buildDate),
		branch: description.branch?.replace(/[^A-Za-z0-9.]/gu, ".") ?? null,
		version: versions.baseVersion,
		base_version: versions.baseVersion,
		next_version: versions.nextVersion
	});
	const fixed = fixedBuildDate(context);
	if (fixed) return render(fixed);
	return renderForToday(render, {
		now: context.now,
		offsetMinutes: 0
	}, "Set SOURCE_DATE_EPOCH for the whole job, or use {committer_date} in place of {build_date}.", origin);
}
function fillTemplate(template, origin, fields) {
	const present = Object.entries(fields).filter(([, value]) => value !== void 0);
	const values = Object.fromEntries(present.map(([name, value]) => [name, toPython(value)]));
	return withOrigin(origin, () => strFormat(template, [], values));
}
function toPython(value) {
	if (value instanceof Date) return new PyDateTime(value, 0);
	if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
	if (Array.isArray(value)) return value.map(toPython);
	return value === null || typeof value === "boolean" ? value : String(value);
}
// src/sources/tools/versioningit/git.ts
const GIT_FIELDS = {
	vcs: "g",
	vcs_name: "git"
};
const NO_REV = "0".repeat(7);
const PLACEHOLDER = "$Format:%(describe:tags)$";
function gitOptions(params) {
	return {
		match: params.strings("match") ?? [],
		exclude: params.strings("exclude") ?? []
	};
}
function archiveOptions(params) {
	const invalid = (cause) => new ConfigurationError(cause, `Write it like ${quote(PLACEHOLDER)}.`, params.origin("describe-subst"));
	const found = /^\$Format:%\(describe(?::(.*))?\)\$$/.exec(params.requiredString("describe-subst"));
	if (!found) throw invalid("This is not a %(describe) placeholder.");
	const options = {
		match: [],
		exclude: [],
		annotatedOnly: true
	};
	for (const option of found[1] ? found[1].replace(/,$/, "").split(",") : []) {
		const [, name, value] = /^([^=]*)(?:=(.*))?$/.exec(option) ?? [];
		if (name === "tags") options.annotatedOnly = !/^(yes|on|true|1)$/i.test(value ?? "true");
		else if ((name === "match" || name === "exclude") && value) options[name].push(value);
		else throw invalid(`versioningit takes tags, match=… and exclude=… here, but not ${quote(option)}.`);
	}
	return options;
}
async function describeGit(context, params) {
	const options = gitOptions(params);
	const git = repositoryOf(context);
	const [, description, head] = await Promise.all([
		requireTracked(git, context.project),
		describeCheckout(git, options),
		git.head()
	]);
	const latest = isAtLeast(context.project, "2") ? void 0 : fixedBuildDate(context) ?? context.now;
	const capped = (date = new Date(0)) => latest && latest < date ? latest : date;
	const commitFields = {
		revision: head?.commit ?? "0".repeat(40),
		author_date: capped(head?.authoredAt.date),
		committer_date: capped(head?.committedAt.date)
	};
	return {
		...description,
		fields: {
			...description.fields,
			...commitFields
		}
	};
}
async function describeGitArchive(context, params) {
	const { project } = context;
	const substituted = params.requiredString("describe-subst");
	try {
		await requireTracked(repositoryOf(context), project);
	} catch (error) {
		if (!(error instanceof NoVcsError) || project.files.isFile(project.resolve("PKG-INFO"))) throw error;
		context.explain(`There is no repository, so describe-subst gives the state: ${quote(substituted)}.`);
		return describeExport(substituted, params);
	}
	return describeCheckout(repositoryOf(context), archiveOptions(params));
}
function describeExport(substituted, params) {
	const noTag = (message, remedy) => new NoTagError(message, remedy, params.origin("describe-subst"));
	if (substituted === "") throw noTag("No tag described the commit that this archive was made from.", "Tag it and export it again.");
	if (substituted.startsWith("$Format")) throw noTag("There is no repository, and `git archive` has not filled in this placeholder.", "Give the file the attribute `export-subst` in .gitattributes.");
	if (substituted.startsWith("%(describe")) throw noTag("The git that made this archive did not understand the placeholder.", "Check its options, and export with git 2.35 or newer.");
	const { tag, distance, shortCommit } = parseDescribeLine(substituted);
	return {
		tag,
		distance,
		commit: shortCommit,
		dirty: false,
		fields: {
			...GIT_FIELDS,
			rev: shortCommit ?? NO_REV
		}
	};
}
function repositoryOf({ project, repositories }) {
	const git = repositories.git(project.folder);
	if (git) return git;
	throw new NoVcsError("The project is not in a Git repository.", "Check it out with git, so that it has a .git folder.");
}
async function requireTracked(git, project) {
	if (project.folder === git.root && project.document) {
		const [changed, untracked] = await Promise.all([git.changedFiles(), git.untrackedFiles()]);
		if (![...changed, ...untracked].includes("pyproject.toml") && await git.commit() !== void 0) return;
	}
	if (await git.tracksAny([project.folder])) return;
	throw new NoVcsError("Git tracks no file in the project's folder.", "Commit the project.");
}
async function describeCheckout(git, options) {
	const [described, head, changed, branch] = await Promise.all([
		git.describe(options),
		git.head(),
		git.changedFiles(),
		shortBranch(git)
	]);
	if (!head) return {
		tag: void 0,
		distance: 0,
		commit: void 0,
		dirty: true,
		branch,
		fields: {
			...GIT_FIELDS,
			rev: NO_REV
		}
	};
	return {
		tag: described?.tag,
		distance: described?.distance ?? await git.countSince() - 1,
		commit: head.commit,
		dirty: changed.length > 0,
		branch,
		fields: {
			...GIT_FIELDS,
			rev: described?.shortCommit ?? head.shortCommit
		}
	};
}
// src/sources/tools/versioningit/next-version.ts
function nextVersion(method, version) {
	if (method === "null") return version;
	const parsed = method.endsWith("-release") ? tryParseVersion(version) : leadingRelease(version);
	if (!parsed) throw new InvalidVersionError(`The tag gives ${quote(version)}, which is not a version.`, "Leave such tags out with `match` in the vcs table, or cut them down with `rmprefix` or `regex` in tag2version.");
	if (isPrerelease(parsed)) return baseVersion(parsed);
	const [major = 0n, minor = 0n] = parsed.release;
	const release = method.startsWith("minor") ? [
		major,
		minor + 1n,
		0n
	] : parsed.release.with(-1, (parsed.release.at(-1) ?? 0n) + 1n);
	return baseVersion({
		...parsed,
		release
	});
}
function leadingRelease(text) {
	const [start] = /^v?(?:\d+!)?\d+(?:\.\d+)*(?!!)/.exec(text) ?? [];
	return start === void 0 ? void 0 : tryParseVersion(start);
}
// src/sources/tools/versioningit/tag-to-version.ts
async function tagReader(params) {
	const prefix = params.string("rmprefix") ?? "";
	const suffix = params.string("rmsuffix") ?? "";
	const extract = await extractor(params);
	return (tag) => {
		const rest = tag.startsWith(prefix) ? tag.slice(prefix.length) : tag;
		return lstrip(extract(rest.endsWith(suffix) ? rest.slice(0, rest.length - suffix.length) : rest), "v");
	};
}
async function extractor(params) {
	const isRequired = params.boolean("require-match") ?? false;
	const pattern = params.string("regex");
	if (pattern === void 0) return (tag) => tag;
	const { compileRegex } = await import("./python-regex.js");
	const origin = params.origin("regex");
	const regex = withOrigin(origin, () => compileRegex(pattern));
	return (tag) => withOrigin(origin, () => {
		const match = regex.search(tag);
		if (!match && !isRequired) return tag;
		const version = match?.group(regex.groupNames.has("version") ? "version" : 0);
		if (version !== void 0) return version;
		throw new InvalidTagError(`The regex finds no version in the tag ${quote(tag)}.`, "Widen the regex, or leave such tags out with `match` or `exclude` in the vcs table.");
	});
}
// src/sources/tools/versioningit/calculate.ts
async function calculate(context, { steps }, progress) {
	const { step, explain, project } = context;
	const defaultTag = steps.vcs.method && steps.vcs.params.string("default-tag");
	const state = await step("describe", { folder: project.folder }, () => describe(context, steps.vcs));
	const tag = state.tag ?? defaultTag;
	if (tag === void 0) throw noTag(steps.vcs.params);
	progress.description = state;
	if (state.tag === void 0) progress.fallback = usingDefaultTag(tag, steps.vcs.params);
	explain(progress.fallback?.message ?? `The nearest tag is ${tag}, at a distance of ${state.distance}.`);
	const base = await step("tag-to-version", { tag }, async () => {
		builtInMethod(steps.tag2version);
		return (await tagReader(steps.tag2version.params))(tag);
	});
	progress.baseVersion = base;
	const next = await step("next-version", {
		version: base,
		state
	}, () => withOrigin(steps.tag2version.params.origin(), () => nextVersion(builtInMethod(steps["next-version"]), base)));
	progress.nextVersion = next;
	explain(`The tag's version is ${base}, and the next is ${next}.`);
	if (stateName(state) === "exact") return base;
	const versions = {
		baseVersion: base,
		nextVersion: next
	};
	return step("format", {
		state,
		...versions
	}, () => {
		builtInMethod(steps.format);
		return formatState(context, steps.format.params, state, versions);
	});
}
async function describe(context, vcs) {
	const method = builtInMethod(vcs);
	if (method === "hg") return (await import("./sources-tools-versioningit-mercurial.js")).describeMercurial(context, vcs.params);
	return (method === "git" ? describeGit : describeGitArchive)(context, vcs.params);
}
function noTag(params) {
	const filter = [
		"match",
		"exclude",
		"pattern",
		"describe-subst"
	].find((key) => params.has(key));
	return new NoTagError(`No tag ${filter ? `that \`${filter}\` allows ` : ""}is in the history of this commit.`, "Tag a commit, fetch the whole history (`fetch-depth: 0`), or set `default-tag` in the vcs table.", filter ? params.origin(filter) : params.origin());
}
function usingDefaultTag(tag, params) {
	return {
		message: `No tag matched, so default-tag ${quote(tag)} stands in.`,
		remedy: "Tag a release.",
		...params.origin("default-tag")
	};
}
// src/sources/tools/versioningit/tag-rules.ts
async function tagRulesOf({ steps: { vcs, tag2version } }) {
	const options = describeOptions(vcs);
	const isWanted = tagMatcher(options);
	const params = tag2version.method ? tag2version.params : tag2version.params.pick([]);
	const read = await tagReader(params);
	const versionOf = (tag) => {
		try {
			const version = isWanted(tag) ? read(tag) : "";
			return tryParseVersion(version) && version;
		} catch (error) {
			if (error instanceof InvalidTagError) return void 0;
			throw error;
		}
	};
	const globs = [params.string("rmprefix") ?? "", ...options.match ?? []];
	return {
		prefix: expectedPrefix(versionOf, {
			globs,
			regex: params.string("regex")
		}),
		versionOf,
		ambiguityRemedy: "Leave floating tags out with `match = [\"v*.*.*\"]` in [tool.versioningit.vcs], and make release tags annotated: of those on one commit, git takes the newest."
	};
}
function describeOptions({ method, params }) {
	try {
		if (method === "git") return gitOptions(params);
		return method === "git-archive" ? archiveOptions(params) : {};
	} catch (error) {
		if (error instanceof PyverError) return {};
		throw error;
	}
}
// src/sources/tools/versioningit/template-fields.ts
async function versionFields(params, version) {
	return {
		version,
		version_tuple: await versionTuple(params.table("version-tuple"), version),
		normalized_version: normalForm(version)
	};
}
function normalForm(version) {
	const parsed = tryParseVersion(version);
	return parsed ? formatVersion(parsed) : version;
}
async function versionTuple(options, version) {
	const epoch = options.boolean("epoch");
	const separator = options.string("split-on");
	const quoted = options.boolean("double-quote") ?? true ? JSON.stringify : (await import("./python-repr.js")).repr;
	return `(${(options.boolean("pep440") ? withOrigin(options.origin("pep440"), () => pep440Parts(version, epoch)) : await splitParts(version, separator, options)).map((part) => typeof part === "string" ? quoted(part) : part).join(", ")})`;
}
function pep440Parts(version, withEpoch) {
	const { epoch, release, pre, post, dev, local } = parseVersion(version);
	return [
		withEpoch ?? epoch > 0n ? epoch : void 0,
		...release,
		pre && `${pre.phase}${pre.number}`,
		post === void 0 ? void 0 : `post${post}`,
		dev === void 0 ? void 0 : `dev${dev}`,
		local && `+${local}`
	].filter((part) => part !== void 0);
}
async function splitParts(version, separator, options) {
	const typed = (piece) => piece ? [/^\d+$/.test(piece) ? BigInt(piece) : piece] : [];
	if (separator === void 0) return version.split(/[-_.+!]/).flatMap(typed);
	const { compileRegex } = await import("./python-regex.js");
	return withOrigin(options.origin("split-on"), () => compileRegex(separator).split(version)).flatMap(typed);
}
// src/sources/tools/versioningit/index.ts
const TOOL_FAILURES = [
	"configuration",
	"no-vcs",
	"no-tag",
	"invalid-tag",
	"invalid-version"
];
const versioningit = {
	steps: [
		"describe",
		"tag-to-version",
		"next-version",
		"format",
		"template-fields",
		"write"
	],
	read: async (context) => readThroughBackend(context, versioningit, await read(context, readConfig(context.project))),
	tagRules: ({ project }) => tagRulesOf(readConfig(project)),
	generatedPaths({ project }) {
		const { method, params } = readConfig(project).steps.write;
		const file = method && params.get("file");
		return typeof file === "string" ? [project.resolve(file)] : [];
	},
	async generate(context, reading) {
		if (!reading.templateFields) return [];
		const { project } = context;
		const config = readConfig(project);
		const fieldsStep = config.steps["template-fields"];
		const isCurrent = reading.templateFields.normalized_version === normalForm(reading.version);
		const fields = {
			...reading.templateFields,
			...isCurrent || !fieldsStep.method ? {} : await versionFields(fieldsStep.params, reading.version)
		};
		return context.step("write", {
			folder: project.folder,
			fields
		}, () => writeVersionFile(project, config, fields));
	}
};
async function read(context, config) {
	const progress = {};
	let answer;
	try {
		answer = {
			version: await calculate(context, config, progress),
			from: progress.description && describeState(progress.description),
			fallback: progress.fallback
		};
	} catch (error) {
		if (!context.allowFallback || !isToolFailure(error)) throw error;
		const sdist = error instanceof NoVcsError ? readSdist(context) : void 0;
		if (sdist) return sdist;
		answer = useDefaultVersion(context, config, error);
	}
	const { description, baseVersion, nextVersion } = progress;
	const state = description && withoutFields(description);
	const input = {
		version: answer.version,
		state,
		baseVersion,
		nextVersion
	};
	const templateFields = await context.step("template-fields", input, () => basicFields(context, config, progress, answer.version));
	const buildFailure = await failureToGenerate(() => writeVersionFile(context.project, config, templateFields));
	return {
		...input,
		...answer,
		origin: config.table.origin(),
		templateFields,
		buildFailure
	};
}
function isToolFailure(error) {
	return error instanceof PyverError && TOOL_FAILURES.includes(error.code) && !(error instanceof MomentaryVersionError);
}
function readSdist({ project, explain }) {
	const found = readPkgInfo(project.files, project.resolve("PKG-INFO"));
	if (found) explain("There is no repository, so versioningit reads PKG-INFO.");
	return found && {
		...found,
		from: "PKG-INFO"
	};
}
function useDefaultVersion({ explain }, { table, defaultVersion }, cause) {
	if (defaultVersion === void 0) {
		if (!(cause instanceof NoVcsError)) throw cause;
		throw new NotSdistError(`${cause.message} There is no PKG-INFO to read instead.`, cause.remedy, table.origin());
	}
	const message = `${cause.message} So default-version ${quote(defaultVersion)} stands in.`;
	explain(message);
	return {
		version: defaultVersion,
		from: "default-version",
		fallback: {
			message,
			remedy: cause.remedy,
			...table.origin("default-version")
		}
	};
}
function withoutFields({ tag, distance, commit, dirty, branch }) {
	return {
		tag,
		distance,
		commit,
		dirty,
		branch
	};
}
async function basicFields(context, config, found, version) {
	const { method, params } = config.steps["template-fields"];
	if (method === void 0) return {};
	return {
		...found.description && fieldsOf(found.description, fixedBuildDate(context) ?? context.now),
		...found.baseVersion === void 0 ? {} : { base_version: found.baseVersion },
		...found.nextVersion === void 0 ? {} : { next_version: found.nextVersion },
		...await versionFields(params, version)
	};
}
async function writeVersionFile(project, { steps }, fields) {
	if (!steps.write.isConfigured) return [];
	builtInMethod(steps.write);
	if (Object.keys(fields).length === 0) builtInMethod(steps["template-fields"]);
	return [(await import("./sources-tools-versioningit-write.js")).versionFileEdit(project, steps.write.params, fields)];
}
export { builtInMethod, fillTemplate, readConfig, readStep, versioningit };
