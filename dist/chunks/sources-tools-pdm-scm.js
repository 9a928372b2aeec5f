import path from "node:path";
import { ConfigurationError, InvalidTagError, InvalidVersionError, NeedsPythonError, NoVcsError, PyverError, VcsError, attempt, findRoot, formatVersion, quote, tagMatcher, tryParseVersion, withOrigin } from "./core.js";
import { describeState, editsSince, expectedPrefix, latestTag } from "./tag-tools.js";
import { DEFAULT_TAG_REGEX, compactTime, guessNext, withoutLocal } from "./setuptools-scm.js";
import { builtInRegex, compileRegex, withTimeLimit } from "./patterns.js";
// src/sources/tools/pdm/scm-tags.ts
function tagGlob(table) {
	return table.string("tag_filter") || "*.*";
}
function mercurialPattern(table) {
	return table.string("tag_filter") || "\\.";
}
function mercurialFilter(table) {
	const origin = table.origin("tag_filter");
	const regex = withOrigin(origin, () => compileRegex(mercurialPattern(table)));
	return (tag) => withOrigin(origin, () => regex.search(tag)) !== void 0;
}
function versionExtractor(table) {
	const origin = table.origin("tag_regex");
	const pattern = table.string("tag_regex");
	const regex = pattern ? withOrigin(origin, () => compileRegex(pattern)) : builtInRegex(DEFAULT_TAG_REGEX);
	return (tag) => {
		const match = withOrigin(origin, () => regex.match(tag));
		if (!match) return void 0;
		if (regex.groupCount === 1) return match.group(1) || void 0;
		if (regex.groupNames.has("version")) return match.group("version") || void 0;
		throw new ConfigurationError("The pattern does not say which part of a tag is the version.", "Give it exactly one group, or a group named `version`.", origin);
	};
}
function tagVersion(table, tag) {
	const version = tryParseVersion(versionExtractor(table)(tag) ?? "0.0.0");
	if (version) return formatVersion(version);
	throw new InvalidTagError(`pdm-backend takes the tag ${quote(tag)}, which holds no valid version.`, "If the tag is a mistake, delete it. Otherwise tag a later commit with a version, or skip such tags with `tag_filter`.", table.origin("tag_filter"));
}
// src/sources/tools/pdm/scm-history.ts
function readHistory(repository, table) {
	return repository.kind === "git" ? gitHistory(repository, table) : mercurialHistory(repository, table);
}
async function gitHistory(git, table) {
	const [described, commit, branch, changed, abbreviated] = await Promise.all([
		git.describe({ match: [tagGlob(table)] }),
		git.commit(),
		git.branch(),
		git.changedFiles(),
		git.tryQuery([
			"-c",
			"core.abbrev=auto",
			"rev-parse",
			"--verify",
			"--quiet",
			"--short",
			"HEAD"
		])
	]);
	const state = {
		commit,
		branch,
		dirty: changed.length > 0
	};
	if (commit === void 0) return {
		...state,
		tag: void 0,
		distance: 0,
		node: void 0
	};
	if (!described) return {
		...state,
		tag: void 0,
		distance: await git.countSince(),
		node: `g${commit.slice(0, 7)}`
	};
	return {
		...state,
		tag: described.tag,
		distance: described.distance,
		node: `g${abbreviated.stdout.trim()}`
	};
}
async function mercurialHistory(hg, table) {
	const [head, changed, tags] = await Promise.all([
		hg.head(),
		hg.changedFiles(),
		hg.tags()
	]);
	if (!head) throw new VcsError("The Mercurial repository has no commit.", "Commit the project, and tag it.");
	if (head.branch?.includes("-")) throw new NeedsPythonError(`pdm-backend takes the hyphen in the branch ${quote(head.branch)} for a separator, and misreads the tag.`, table.origin("source"));
	const passes = mercurialFilter(table);
	const tag = withTimeLimit(() => ["tip", ...tags.map(({ name }) => name)].filter(passes).length > 0) ? await latestTag(hg, mercurialPattern(table)) : void 0;
	return {
		tag,
		distance: tag?.includes(":") ? 0 : await editsSince(hg, tag),
		commit: head.commit,
		branch: head.branch,
		dirty: changed.length > 0,
		node: head.shortCommit
	};
}
// src/sources/tools/pdm/scm.ts
const VARIABLE = "PDM_BUILD_SCM_VERSION";
const KEYS = [
	"source",
	"tag_regex",
	"tag_filter",
	"fallback_version",
	"version_format",
	"write_to",
	"write_template"
];
const pdmScm = {
	steps: [
		"describe",
		"tag-to-version",
		"next-version",
		"format",
		"write"
	],
	async read(context) {
		const table = settingsOf(context.project);
		const version = context.env[VARIABLE];
		const reading = version ? {
			version,
			from: `the variable ${VARIABLE}`,
			origin: { setting: VARIABLE }
		} : await fromRepository(context, table);
		if (tryParseVersion(reading.version)) return reading;
		const message = `pdm-backend arrives at ${quote(reading.version)}, which is not a valid version.`;
		return fallBack(context, table, new InvalidVersionError(message, "Use a version such as 1.2.3.", reading.origin));
	},
	tagRules({ project }) {
		const table = settingsOf(project);
		const match = [tagGlob(table)];
		const isConsidered = findRoot(project.folder)?.kind !== "mercurial" ? tagMatcher({ match }) : mercurialFilter(table);
		const versionIn = versionExtractor(table);
		const versionOf = (tag) => {
			const version = isConsidered(tag) ? tryParseVersion(versionIn(tag) ?? "") : void 0;
			return version && formatVersion(version);
		};
		return {
			prefix: expectedPrefix(versionOf, {
				globs: match,
				regex: table.string("tag_regex")
			}),
			versionOf,
			ambiguityRemedy: "Set `tag_filter` to a glob that skips the shorter tag, such as \"v*.*.*\". Of several versions on one commit git takes the newest annotated tag, so annotate the release's."
		};
	},
	generate({ project, step }, { version }) {
		const table = settingsOf(project);
		return step("write", {
			folder: project.folder,
			fields: { version }
		}, async () => {
			const target = table.string("write_to");
			if (target === void 0) return [];
			const { strFormat } = await import("./python-format.js");
			const template = table.string("write_template") ?? "{}\n";
			const text = withOrigin(table.origin("write_template"), () => strFormat(template, [version], {}));
			const file = project.resolve(packageFolder(project), target);
			project.files.confine(file, table.origin("write_to"));
			return [{
				path: file,
				bytes: Buffer.from(text)
			}];
		});
	},
	pin: (_context, version) => ({ [VARIABLE]: version })
};
function settingsOf(project) {
	const table = project.pyproject.table("tool", "pdm", "version");
	table.allowOnly(KEYS);
	return table;
}
async function fromRepository(context, table) {
	const { project, repositories } = context;
	const repository = repositories.git(project.folder) ?? await repositories.find(project.folder, "mercurial");
	const state = await attempt(() => context.step("describe", { folder: project.folder }, () => {
		if (repository) return readHistory(repository, table);
		throw new NoVcsError("pdm-backend finds no Git or Mercurial repository here.", `Check the project out with Git, or set ${VARIABLE}.`, table.origin("source"));
	}));
	if (state instanceof NoVcsError && !repository) return fallBack(context, table, state);
	if (state instanceof PyverError) throw state;
	return fromHistory(context, table, {
		node: state.commit && `g${state.commit.slice(0, 7)}`,
		...state
	});
}
async function fromHistory(context, table, history) {
	const { node, ...state } = history;
	const { tag, distance, dirty } = state;
	const from = describeState(state);
	context.explain(`pdm-backend finds ${from}.`);
	const baseVersion = tag === void 0 ? tagVersion(table, "0.0") : await context.step("tag-to-version", { tag }, () => tagVersion(table, tag));
	const isPast = distance > 0 || state.commit === void 0 && tag === void 0;
	const isCustom = table.has("version_format");
	const nextVersion = isPast && !isCustom ? await context.step("next-version", {
		version: baseVersion,
		state
	}, () => guessNext(withoutLocal(baseVersion))) : void 0;
	const version = await context.step("format", {
		state,
		baseVersion,
		nextVersion
	}, async () => {
		if (isCustom) return (await import("./sources-tools-pdm-functions.js")).formatByFunction(context, table, baseVersion, history);
		const local = [isPast && node, dirty && `d${compactTime(context.now).slice(0, 8)}`].filter(Boolean).join(".");
		return `${nextVersion === void 0 ? baseVersion : `${nextVersion}.dev${distance}`}${local && `+${local}`}`;
	});
	context.explain(`Counting from ${baseVersion} gives ${version}.`);
	const fallback = tag === void 0 || baseVersion === "0.0.0" && versionExtractor(table)(tag) === void 0 ? placeholder(table, tag, baseVersion) : void 0;
	return {
		version,
		from,
		origin: table.origin(),
		state,
		baseVersion,
		nextVersion,
		fallback
	};
}
function placeholder(table, tag, base) {
	if (tag === void 0) return {
		message: `No tag in the commit's history passes the tag filter, so pdm-backend counts from ${base}.`,
		remedy: "Tag a release, or fetch the tags.",
		...table.origin("tag_filter")
	};
	return {
		message: `The nearest tag, ${quote(tag)}, does not fit the tag pattern, so pdm-backend counts from ${base}.`,
		remedy: "Make `tag_filter` and `tag_regex` accept the same tags.",
		...table.origin("tag_regex")
	};
}
function fallBack({ allowFallback }, table, cause) {
	const version = table.string("fallback_version");
	if (version === void 0 || !allowFallback) throw cause;
	const origin = table.origin("fallback_version");
	return {
		version,
		from: "the fallback version",
		origin,
		fallback: {
			message: cause.message,
			remedy: cause.remedy,
			...origin
		}
	};
}
function packageFolder(project) {
	const build = project.pyproject.table("tool", "pdm", "build");
	const includes = build.strings("includes") ?? [];
	const isExcluded = build.strings("excludes")?.some((entry) => entry === "src" || entry === "src/");
	const usesSrc = includes.length === 0 ? project.files.isFolder(project.resolve("src")) : !isExcluded && includes.some((entry) => path.posix.normalize(entry).split("/")[0] === "src");
	return build.string("package-dir") ?? (usesSrc ? "src" : "");
}
export { pdmScm };
