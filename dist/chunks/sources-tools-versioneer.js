import { ConfigurationError, InvalidTagError, NoVcsError, isTable, originAt, quote, tagMatcher, tryParseVersion } from "./core.js";
import { describeState, expectedPrefix, readAsSetuptools, splitRefNames, tagsInRefNames, throughSetuptools } from "./tag-tools.js";
import path from "node:path";
import { readSetupCall, readSetupCfg, refusePlugins } from "./setuptools-config.js";
import { findCopy } from "./release2.js";
// src/sources/tools/versioneer/recorded.ts
const UNKNOWN = "0+unknown";
function unknownVersion(cause, remedy, origin) {
	const fallback = {
		message: `${cause}, so versioneer gives ${UNKNOWN}.`,
		remedy,
		...origin
	};
	return {
		version: UNKNOWN,
		from: "versioneer's placeholder",
		origin,
		fallback
	};
}
function keyword(file, name) {
	return file.text.split(/\r\n?|\n/).flatMap((line) => {
		const [start, end] = [line.indexOf("\""), line.lastIndexOf("\"")];
		return line.trimStart().startsWith(`${name} =`) && start < end ? [line.slice(start + 1, end)] : [];
	}).at(-1);
}
function fromKeywords(file, { tagPrefix, release }) {
	const refNames = keyword(file, "git_refnames")?.trim();
	if (refNames === void 0 || refNames.startsWith("$Format")) return void 0;
	const origin = originAt(file, file.text.indexOf("git_refnames ="));
	const tags = tagsInRefNames(refNames);
	const tag = (tags.length > 0 ? tags : splitRefNames(refNames).filter((name) => /\d/.test(name))).sort().find((name) => name.startsWith(tagPrefix) && (release < 20 || /^\d/.test(name.slice(tagPrefix.length))));
	if (tag === void 0) return unknownVersion("The archive was not made from a tagged commit", "Use a Git checkout instead.", origin);
	const version = tag.slice(tagPrefix.length);
	const state = {
		tag,
		distance: 0,
		dirty: false,
		commit: keyword(file, "git_full")?.trim()
	};
	return {
		version,
		from: `tag ${tag}, as recorded in ${file.name}`,
		origin,
		state,
		baseVersion: version
	};
}
function fromShortFile(file) {
	const opening = /version_json = '''(?:\r\n?|\n)/.exec(file.text);
	const end = file.text.lastIndexOf("'''  # END VERSION_JSON");
	if (!opening || end <= opening.index) return void 0;
	const origin = originAt(file, opening.index);
	const record = tryJson(file.text.slice(opening.index + opening[0].length, end));
	const version = isTable(record) ? record.version : void 0;
	if (version === UNKNOWN) return unknownVersion("The sdist was built with no version", "Build it again from Git.", origin);
	if (typeof version === "string") return {
		version,
		from: file.name,
		origin
	};
	throw new ConfigurationError("version_json is not JSON with a version.", "Build the sdist again.", origin);
}
function tryJson(text) {
	try {
		return JSON.parse(text);
	} catch {
		return;
	}
}
function fromFolderName(folder, { table }) {
	const prefix = table.string("parentdir_prefix");
	const names = [
		".",
		"..",
		"../.."
	].map((step) => path.basename(path.resolve(folder, step)));
	const name = prefix ? names.find((each) => each.startsWith(prefix)) : void 0;
	if (name === void 0) return void 0;
	return {
		version: name.slice(prefix?.length),
		from: "the folder's name",
		origin: table.origin("parentdir_prefix")
	};
}
// src/sources/tools/versioneer/settings.ts
async function readSettings(context) {
	const { project } = context;
	const call = await readSetupCall(context);
	if (call?.callOf("version")?.callee !== "versioneer.get_version") return void 0;
	if (project.pyproject.table("tool", "setuptools", "dynamic").has("version")) return void 0;
	refusePlugins(project, call);
	const copy = findCopy(project, call.file);
	const table = settingsTable(project, copy.release);
	const prefix = copy.release >= 23 ? table.string("tag_prefix") ?? "" : table.requiredString("tag_prefix");
	return {
		...copy,
		table,
		tagPrefix: prefix === "''" || prefix === "\"\"" ? "" : prefix
	};
}
function settingsTable(project, release) {
	const toml = project.pyproject.table("tool", "versioneer");
	const [table, vcsKey] = release >= 26 && toml.keys().length > 0 ? [toml, "VCS"] : [readSetupCfg(project, { lowercaseKeys: true })?.section("versioneer"), "vcs"];
	if (!table?.exists) throw new ConfigurationError("setup.py asks versioneer for the version, and versioneer finds no settings.", `Add a [versioneer] section to setup.cfg${release >= 26 ? ", or [tool.versioneer] to pyproject.toml" : ""}.`, { file: project.files.nameOf(project.resolve("setup.py")) });
	table.requiredString(vcsKey);
	table.choice(vcsKey, ["git"]);
	return table;
}
// src/sources/tools/versioneer/styles.ts
const STYLES = {
	pep440: (pieces) => counted(pieces, ""),
	"pep440-branch": (pieces) => counted(pieces, devUnless(pieces.isOnMaster)),
	"pep440-pre": beforePost,
	"pep440-post": (pieces) => post(pieces, devUnless(!pieces.dirty), [`g${pieces.shortCommit}`]),
	"pep440-post-branch": (pieces) => post(pieces, devUnless(pieces.isOnMaster), commitAndState(pieces)),
	"pep440-old": (pieces) => post(pieces, devUnless(!pieces.dirty), []),
	"git-describe": (pieces) => described(pieces, pieces.distance > 0),
	"git-describe-long": (pieces) => described(pieces, true)
};
function styleOf({ table, release }) {
	if (["", "default"].includes(table.string("style") ?? "")) return "pep440";
	const known = Object.keys(STYLES).filter((style) => release >= 20 || !style.endsWith("-branch"));
	return table.choice("style", known) ?? "pep440";
}
function render(style, pieces, release) {
	return STYLES[style](pieces, release);
}
function devUnless(isSettled) {
	return isSettled ? "" : ".dev0";
}
function exactVersion({ base, distance, dirty }) {
	return distance === 0 && !dirty ? base : void 0;
}
function commitAndState({ shortCommit, dirty }) {
	return dirty ? [`g${shortCommit}`, "dirty"] : [`g${shortCommit}`];
}
function withLocal(version, segments) {
	return segments.length === 0 ? version : `${version}${version.includes("+") ? "." : "+"}${segments.join(".")}`;
}
function counted(pieces, dev) {
	const { base, distance } = pieces;
	const local = [
		...base === void 0 ? ["untagged"] : [],
		`${distance}`,
		...commitAndState(pieces)
	];
	return exactVersion(pieces) ?? withLocal(`${base ?? 0}${dev}`, local);
}
function post(pieces, dev, local) {
	return exactVersion(pieces) ?? withLocal(`${pieces.base ?? 0}.post${pieces.distance}${dev}`, local);
}
function beforePost({ base, distance }, release) {
	if (base !== void 0 && distance === 0) return base;
	const [main = "", number, ...more] = release >= 21 ? (base ?? "0").split(".post") : [base ?? "0"];
	if (number === void 0 || more.length > 0) return `${main}.post0.dev${distance}`;
	if (/^\d*$/.test(number)) return `${main}.post${BigInt(number) + 1n}.dev${distance}`;
	throw new InvalidTagError(`The style pep440-pre cannot raise the post number of ${quote(base ?? "")}.`, "Tag a later commit with a version such as 1.2.3.");
}
function described({ base, distance, shortCommit, dirty }, isLong) {
	const name = base !== void 0 && isLong ? `${base}-${distance}-g${shortCommit}` : base ?? shortCommit;
	return dirty ? `${name}-dirty` : name;
}
// src/sources/tools/versioneer/index.ts
const versioneer = {
	steps: [
		"describe",
		"tag-to-version",
		"format"
	],
	async read(context) {
		const settings = await readSettings(context);
		if (!settings) return readAsSetuptools(context);
		const reading = await readVersion(context, settings);
		context.explain(`versioneer 0.${settings.release} takes ${reading.version} from ${reading.from}.`);
		return throughSetuptools(context, {
			...reading,
			buildFailure: settings.buildFailure
		});
	},
	async tagRules(context) {
		const settings = await readSettings(context);
		if (!settings) return void 0;
		const match = [tagGlob(settings)];
		const isConsidered = tagMatcher({ match });
		const versionOf = (tag) => {
			const version = tag.slice(settings.tagPrefix.length);
			return isConsidered(tag) && tryParseVersion(version) ? version : void 0;
		};
		return {
			prefix: expectedPrefix(versionOf, { globs: match }),
			versionOf,
			ambiguityRemedy: "versioneer has no setting for this. Of several tags on one commit git takes the newest annotated one, so annotate the release's and keep floating tags lightweight."
		};
	}
};
function tagGlob({ tagPrefix, release }) {
	return release >= 23 ? `${tagPrefix}[0-9]*` : `${tagPrefix}*`;
}
async function readVersion(context, settings) {
	const { project, repositories, allowFallback } = context;
	const { table, vendored, release } = settings;
	const source = project.resolve(table.requiredString("versionfile_source"));
	const file = project.files.tryRead(source, table.origin("versionfile_source"));
	const recorded = file && (fromKeywords(file, settings) ?? fromShortFile(file));
	const git = recorded ? void 0 : repositories.git(project.folder);
	if (vendored) (await import("./sources-tools-versioneer-vendored.js")).checkUnedited(vendored, release, git && styleOf(settings));
	if (recorded) return recorded;
	if (git && await isBorn(git, settings)) return fromHistory(context, settings, git);
	const cause = "There is no Git commit, and no record of one";
	const remedy = "Check the project out with Git.";
	if (!allowFallback) throw new NoVcsError(`${cause}.`, remedy, table.origin());
	return fromFolderName(project.folder, settings) ?? unknownVersion(cause, remedy, table.origin());
}
async function isBorn(git, settings) {
	const [head] = await Promise.all([git.head(), describe(git, settings)]);
	return head !== void 0;
}
function describe(git, settings) {
	return git.describe({
		match: [tagGlob(settings)],
		...settings.release >= 30 && { abbrev: 7 }
	});
}
async function readHistory(git, settings) {
	const [described, commit = "", branch, changed] = await Promise.all([
		describe(git, settings),
		git.commit(),
		git.branch(),
		git.changedFiles()
	]);
	return {
		...described ?? {
			tag: void 0,
			distance: await git.countSince(),
			shortCommit: commit.slice(0, 7)
		},
		commit,
		branch,
		dirty: changed.length > 0
	};
}
async function fromHistory(context, settings, git) {
	const { table, tagPrefix, release } = settings;
	const history = await context.step("describe", { folder: context.project.folder }, () => readHistory(git, settings));
	const { shortCommit, ...state } = {
		shortCommit: history.commit?.slice(0, 7) ?? "",
		...history
	};
	const { tag } = state;
	const base = tag && await context.step("tag-to-version", { tag }, () => tag.slice(tagPrefix.length));
	const baseVersion = base || "0";
	const version = await context.step("format", {
		state,
		baseVersion,
		nextVersion: void 0
	}, async () => {
		const style = styleOf(settings);
		const isOnMaster = await countsAsMaster(git, state, style);
		return render(style, {
			...state,
			base: base || void 0,
			shortCommit,
			isOnMaster
		}, release);
	});
	const fallback = base ? void 0 : noTag(settings);
	return {
		version,
		from: describeState(state),
		origin: table.origin(),
		state,
		baseVersion,
		fallback
	};
}
async function countsAsMaster(git, { branch }, style) {
	if (branch !== void 0 || !style.endsWith("-branch")) return branch === "master";
	return (await git.query([
		"for-each-ref",
		"--contains=HEAD",
		"--format=%(refname)",
		"refs/heads/master"
	])).trim() === "refs/heads/master";
}
function noTag(settings) {
	return {
		message: `No tag in the commit's history matches ${tagGlob(settings)}, so versioneer counts from 0.`,
		remedy: "Tag a release, fetch the tags, or correct `tag_prefix`.",
		...settings.table.origin("tag_prefix")
	};
}
export { versioneer };
