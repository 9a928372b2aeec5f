import { ConfigurationError, LimitError, NeedsPythonError, compareVersions, formatVersion, hatchConfig, originAt, parseVersion, quote, tryParseVersion, withBuildTags } from "./core.js";
// src/project/core-metadata.ts
function metadataHeader(text, name) {
	const [headers = ""] = text.split(/\r?\n\r?\n/, 1);
	const found = new RegExp(`^${name}:(.*)$`, "im").exec(headers);
	return found ? {
		value: (found[1] ?? "").trim(),
		offset: found.index
	} : void 0;
}
function readPkgInfo(files, path) {
	const file = files.tryRead(path);
	if (!file) return void 0;
	const header = metadataHeader(file.text, "Version");
	if (header) return {
		version: header.value,
		origin: originAt(file, header.offset)
	};
	throw new ConfigurationError("There is no Version field.", "Delete the file, or build the sdist again.", { file: file.name });
}
// src/sources/hatch/build-hooks.ts
const TARGETS = ["sdist", "wheel"];
function enabledBuildHooks({ project, env }, name) {
	const isOn = (variable) => ["1", "true"].includes(env[variable] ?? "");
	if (project.buildSystem.backend !== "hatchling" || isOn("HATCH_BUILD_NO_HOOKS")) return [];
	const isForced = isOn("HATCH_BUILD_HOOKS_ENABLE") || isOn(`HATCH_BUILD_HOOK_ENABLE_${name.toUpperCase()}`);
	const build = hatchConfig(project).table("build");
	const shared = build.table("hooks", name);
	const tables = TARGETS.map((target) => build.table("targets", target, "hooks", name));
	return [...new Set(tables.map((own) => own.exists ? own : shared))].filter((hook) => hook.exists && (isForced || (hook.boolean("enable-by-default") ?? true)));
}
// src/version/specifier.ts
const MAX_CLAUSES = 200;
function allowsRelease(specifier, { atLeast, below: limit }) {
	const range = {
		from: atLeast === void 0 ? void 0 : below(parseVersion(atLeast)),
		to: limit === void 0 ? void 0 : below(parseVersion(limit))
	};
	const clauses = specifier.split(",").flatMap((clause) => clause.trim() ? [spansOf(clause.trim())] : []);
	if (clauses.length > MAX_CLAUSES) throw new LimitError(`A version specifier has more than ${MAX_CLAUSES} clauses.`, "Shorten it.");
	return clauses.reduce(intersect, [range]).length > 0;
}
const below = (version) => ({
	version,
	side: -1
});
const above = (version) => ({
	version,
	side: 1
});
function spansOf(clause) {
	const operator = /^(?:===?|[~!<>]=|[<>])/.exec(clause)?.[0] ?? "";
	const isPrefix = clause.endsWith(".*");
	const written = tryParseVersion(clause.slice(operator.length, isPrefix ? -2 : void 0));
	if (!operator || !written || operator === "~=" && written.release.length < 2) throw new ConfigurationError(`${quote(clause)} is not a version specifier.`, "Write it like >=1.2 or ==1.2.*.");
	const version = {
		...written,
		local: void 0
	};
	const end = isPrefix ? afterPrefix(version, version.release) : above(version);
	switch (operator) {
		case "<": return [{ to: below(version) }];
		case "<=": return [{ to: above(version) }];
		case ">": return [{ from: above(version) }];
		case ">=": return [{ from: below(version) }];
		case "!=": return [{ to: below(version) }, { from: end }];
		case "~=": return [{
			from: below(version),
			to: afterPrefix(version, version.release.slice(0, -1))
		}];
		default: return [{
			from: below(version),
			to: end
		}];
	}
}
function afterPrefix({ epoch }, prefix) {
	return below({
		epoch,
		release: prefix.with(-1, (prefix.at(-1) ?? 0n) + 1n)
	});
}
function intersect(ours, theirs) {
	return ours.flatMap((our) => theirs.map((their) => ({
		from: tighter(our.from, their.from, 1),
		to: tighter(our.to, their.to, -1)
	}))).filter(({ from, to }) => !from || !to || compareCuts(from, to) < 0);
}
function tighter(a, b, direction) {
	if (!a || !b) return a ?? b;
	return compareCuts(a, b) * direction > 0 ? a : b;
}
function compareCuts(a, b) {
	return compareVersions(a.version, b.version) || a.side - b.side;
}
// src/sources/build-moment.ts
const DAY_MS = 864e5;
var MomentaryVersionError = class extends ConfigurationError {};
function renderForToday(render, { now, offsetMinutes }, remedy, origin = {}) {
	const midnight = now.getTime() - (now.getTime() + offsetMinutes * 6e4) % DAY_MS;
	const text = render(new Date(midnight));
	if (text === render(new Date(midnight + DAY_MS - 1))) return text;
	throw new MomentaryVersionError("The version holds the time of day at which the build runs, which cannot be known beforehand.", remedy, origin);
}
// src/sources/source.ts
function describeState({ tag, distance, dirty }) {
	const commits = `${distance} ${tag === void 0 ? "" : "later "}commit${distance === 1 ? "" : "s"}`;
	const tagged = distance === 0 ? `tag ${tag}` : `tag ${tag} and ${commits}`;
	return `${tag === void 0 ? `${commits} with no matching tag` : tagged}${dirty ? ", with uncommitted changes" : ""}`;
}
// src/sources/git-archival.ts
function parseDescribe(text) {
	const [, tag, distance, shortCommit] = /^(.+)-(\d+)-g([0-9a-f]+)$/.exec(text) ?? [];
	return tag === void 0 ? {
		tag: text,
		distance: 0,
		shortCommit
	} : {
		tag,
		distance: Number(distance),
		shortCommit
	};
}
function parseArchival(file) {
	const fields = new Map();
	for (const line of file.text.split(/\r\n?|\n/)) {
		if (/^[ \t]/.test(line)) continue;
		const [, key, value = ""] = /^([!-9;-~]+):[ \t]*(.*)$/s.exec(line) ?? [];
		if (key === void 0) break;
		fields.set(key, value);
	}
	return fields;
}
function tagsInRefNames(refNames) {
	return splitRefNames(refNames).flatMap((ref) => ref.startsWith("tag: ") ? [ref.slice(5)] : []);
}
function splitRefNames(refNames) {
	const list = refNames.trim();
	return (list.startsWith("(") && list.endsWith(")") ? list.slice(1, -1) : list).split(",").map((ref) => ref.trim());
}
// src/sources/setuptools-plugin.ts
async function readAsSetuptools(context) {
	context.explain("The project does not leave its version to the plugin, so setuptools' own rules give it.");
	return (await import("./sources-setuptools.js")).setuptools.read(context);
}
async function throughSetuptools(context, reading) {
	const name = context.project.name ?? await (await import("./sources-setuptools-declared.js")).setuptoolsName(context);
	const parsed = tryParseVersion(reading.version);
	if (!parsed) return {
		...reading,
		name
	};
	const normal = formatVersion(parsed);
	const tagged = await withBuildTags(context, normal);
	return {
		...reading,
		name,
		version: tagged === normal ? reading.version : tagged
	};
}
// src/sources/tag-prefix.ts
const SAMPLE = "1.2.3";
function expectedPrefix(versionOf, { globs, regex }) {
	const prefixes = [...globs.map((glob) => /^[^*?[\\]*/.exec(glob)?.[0] ?? ""), /^\^?((?:[\w/@-]|\\[^\w])*)/.exec(regex ?? "")?.[1]?.replace(/\\(.)/g, "$1") ?? ""].map((start) => start.replace(/(?<![a-z])v$/, "")).filter(Boolean);
	const isRead = (prefix) => ["v", ""].some((v) => versionOf(prefix + v + SAMPLE)?.endsWith(SAMPLE));
	return prefixes.find(isRead) ?? "";
}
// src/sources/short-branch.ts
async function shortBranch(git) {
	const [branch, tags] = await Promise.all([git.branch(), git.tags()]);
	return tags.some((tag) => tag.name === branch) ? `heads/${branch}` : branch;
}
// src/sources/mercurial-tags.ts
async function latestTag(hg, pattern) {
	if (/['\0]/.test(pattern)) throw new NeedsPythonError(`The pattern ${quote(pattern)} would not stay inside its quotes in Mercurial.`);
	const names = await hg.log(".", `{latesttag(r're:${pattern}')}`);
	return names === "" || names === "null" ? void 0 : names;
}
function tagRevision(tag) {
	return `tag('literal:${tag.replace(/['\\]/g, "\\$&")}')`;
}
async function editsSince(hg, tag) {
	const start = tag === void 0 ? "null" : tagRevision(tag);
	const isEdit = String.raw`(merge() or file('re:^(?!\.hgtags).*$'))`;
	return (await hg.log(`branch(.) and ${start}::. and not ${start} and ${isEdit}`, ".")).length;
}
export { MomentaryVersionError, allowsRelease, describeState, editsSince, enabledBuildHooks, expectedPrefix, latestTag, metadataHeader, parseArchival, parseDescribe, readAsSetuptools, readPkgInfo, renderForToday, shortBranch, splitRefNames, tagRevision, tagsInRefNames, throughSetuptools };
