import path from "node:path";
import { ConfigurationError, LimitError, WriteError, blame, isInside, notWritable, originAt, parseToml, pyprojectField, quote, replaceVersion, rewrite, sameVersion, tryParseVersion, uvLockField } from "./core.js";
import { parseIni } from "./setuptools-config.js";
import { cargoField } from "./cargo.js";
import { packageJsonField } from "./package-json.js";
import { noMatch, patternField } from "./file-tools.js";
import { compileRegex } from "./patterns.js";
import { UndefinedVariableError } from "./setuptools-literal.js";
import { pythonField } from "./python-field.js";
// src/project/manifests/headings.ts
const HASHES = /^ {0,3}#{1,6}[ \t]+(?=\S)/;
const FENCE = /^ {0,3}(```|~~~)/;
function* headingsOf(text) {
	let earlier;
	let previous;
	let closer;
	for (const { 1: content = "", index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
		const line = {
			text: content.trimEnd(),
			start: index,
			end: index + content.length
		};
		if (closer !== void 0) {
			if (line.text.includes(closer)) closer = void 0;
			continue;
		}
		const heading = hashedHeading(line) ?? underlinedHeading(earlier, previous, line);
		if (heading) yield heading;
		else closer = closerOf(line);
		[earlier, previous] = heading || closer ? [] : [previous, line];
	}
}
function closerOf({ text }) {
	if (text.trimStart().startsWith("<!--")) return text.includes("-->") ? void 0 : "-->";
	return isRule(text) && text.startsWith("~~~~") ? void 0 : FENCE.exec(text)?.[1];
}
function hashedHeading({ text, start, end }) {
	const hashes = HASHES.exec(text)?.[0];
	if (hashes === void 0) return void 0;
	return {
		title: text.slice(hashes.length),
		start,
		end,
		retitled: (title) => hashes + title
	};
}
function underlinedHeading(above, line, rule) {
	const title = line?.text.trim();
	if (!line || !title || isRule(title) || !isRule(rule.text)) return void 0;
	if (!/^[=-]/.test(rule.text) && rule.text.length < title.length) return void 0;
	const overline = above?.text === rule.text ? above : void 0;
	return {
		title,
		start: (overline ?? line).start,
		end: rule.end,
		retitled(other, lineEnd) {
			const fitted = rule.text.charAt(0).repeat(other.length);
			return [
				...overline ? [fitted] : [],
				other,
				fitted
			].join(lineEnd);
		}
	};
}
function isRule(text) {
	return text.length >= 3 && "=-~^*+#\"'".includes(text.charAt(0)) && text === text.charAt(0).repeat(text.length);
}
// src/project/manifests/changelog.ts
const MAX_SEARCHED = 1048576;
const MAX_TITLE_LENGTH = 500;
const UNRELEASED = /\b(unreleased|not yet released|in development|upcoming|tbd)\b/i;
const VERSION = /(?<![\d.])(?:\d+!)?\d+\.\d+(?:[.+_-]?[a-z\d])*/i;
const DATE = /\d{4}-\d\d-\d\d/;
const LEADING_WORDS = "v ver version release released changes changelog notes new what whats s in for".split(" ");
function changelogField(file, { name = "" }) {
	const words = new Set([...LEADING_WORDS, ...wordsOf(name)]);
	let pending;
	for (const heading of headingsOf(file.text.slice(0, MAX_SEARCHED))) {
		if (heading.title.length > MAX_TITLE_LENGTH) continue;
		const release = releaseOf(heading, words);
		const isDated = release !== void 0 && DATE.test(heading.title);
		if (UNRELEASED.test(heading.title) && !isDated) pending ??= heading;
		else if (release) return releaseField(file, release, pending);
	}
}
function wordsOf(text) {
	return text.toLowerCase().match(/[a-z]+/g) ?? [];
}
function releaseOf(heading, words) {
	const title = withoutLinks(heading.title);
	const found = VERSION.exec(title);
	if (!found) return void 0;
	const before = title.slice(0, found.index);
	if (!wordsOf(before).every((word) => words.has(word))) return void 0;
	return {
		heading,
		before,
		version: found[0],
		after: title.slice(found.index + found[0].length)
	};
}
function withoutLinks(title) {
	return title.replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1").replace(/`([^`<]*) <[^<>]*>`_+/g, "$1").replace(/<[^<>]*>/g, "");
}
function releaseField(file, top, pending) {
	const origin = originAt(file, top.heading.start);
	return {
		version: top.version,
		origin,
		edit(version, now) {
			if (sameVersion(top.version, version)) return rewrite(file, file.text);
			if (pending) return rewrite(file, openRelease(file.text, pending, top, version, now));
			throw new WriteError(`The changelog has no notes for ${quote(version)}: its top heading is for ${quote(top.version)}.`, "Put the new notes above it, under a heading \"Unreleased\" or one with the new version.", origin);
		}
	};
}
function openRelease(text, pending, top, version, now) {
	const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
	const heading = pending.retitled(titleLike(top, version, now), lineEnd);
	return (VERSION.test(withoutLinks(pending.title)) ? text.slice(0, pending.start) : text.slice(0, pending.end) + lineEnd + lineEnd) + heading + withCompareLink(text.slice(pending.end), top.version, version, lineEnd);
}
function titleLike({ before, after }, version, now) {
	const ending = /[\p{L}\d]/u.test(after.replace(DATE, "")) ? /^[\]*`_]*/.exec(after)?.[0] ?? "" : after;
	const dated = (part) => part.replace(DATE, now.toISOString().slice(0, 10));
	return dated(before) + version + dated(ending);
}
function withCompareLink(text, old, version, lineEnd) {
	return text.replace(/^(\[unreleased\]: )(\S*)$/im, (line, label, address) => {
		const ending = `${old}...HEAD`;
		const [base, tagPrefix] = address.slice(0, -ending.length).split("/compare/");
		if (!address.endsWith(ending) || tagPrefix === void 0) return line;
		const since = `${base}/compare/${tagPrefix}`;
		return `${label}${since}${version}...HEAD${lineEnd}[${version}]: ${since}${old}...${tagPrefix}${version}`;
	});
}
// src/project/manifests/index.ts
const MANIFESTS = [
	{
		name: /^pyproject\.toml$/i,
		needs: "static version under [project] or [tool.poetry]",
		read: (file) => pyprojectField(parseToml(file))
	},
	{
		name: /^setup\.cfg$/i,
		needs: "literal version under [metadata]",
		read: setupCfgField
	},
	{
		name: /^package\.json$/i,
		needs: "top-level \"version\" string",
		maxKiB: 1024,
		read: packageJsonField
	},
	{
		name: /^Cargo\.toml$/i,
		needs: "version under [package] or [workspace.package]",
		read: (file, project) => cargoField(parseToml(file), project.files)
	},
	{
		name: /^CITATION\.cff$/i,
		needs: "top-level `version`",
		maxKiB: 256,
		read: async (file) => (await import("./project-manifests-yaml.js")).citationField(file)
	},
	{
		name: /^Chart\.ya?ml$/i,
		needs: "`appVersion` or `version`",
		maxKiB: 256,
		read: async (file) => (await import("./project-manifests-yaml.js")).chartField(file)
	},
	{
		name: /^uv\.lock$/i,
		needs: "version for this project; uv locks none for a dynamic one",
		read: uvLockField
	},
	{
		name: /^(change(s|log)|history|news|releases?|release[-_]?notes)(\.txt)?$|\.(md|markdown|rst)$/i,
		needs: "heading for a release, such as `## 1.2.3`",
		read: (file, project) => changelogField(file, project) ?? wholeTextField(file)
	}
];
const ANY_FILE = {
	needs: "version as its whole text, and is not of a kind that is read without a pattern",
	read: wholeTextField
};
async function manifestField(file, project) {
	const manifest = MANIFESTS.find(({ name }) => name.test(path.basename(file.path))) ?? ANY_FILE;
	if (manifest.maxKiB !== void 0 && file.text.length > manifest.maxKiB * 1024) throw new LimitError(`The file is larger than the limit of ${manifest.maxKiB} KiB for its kind.`, "Give a regex that finds the version.", { file: file.name });
	const field = await manifest.read(file, project);
	if (field) return field;
	throw new ConfigurationError(file.text.trim() ? `The file has no ${manifest.needs}.` : "The file is empty.", "Add the version, or give a regex that finds it: `version-pattern`, or `path:regex` in `match-files`.", { file: file.name });
}
function setupCfgField(file) {
	const document = parseIni(file, { lowercaseKeys: true });
	const metadata = document.section("metadata");
	const version = metadata.string("version")?.trim();
	if (version === void 0 || /^(attr|file):/.test(version)) return void 0;
	const origin = metadata.origin("version");
	const edit = (next) => {
		const span = document.valueSpan("metadata", "version");
		if (span && file.text.slice(span.start, span.end) === version) return replaceVersion(file, [span], next);
		throw notWritable("it is put together from other keys", origin);
	};
	return {
		version,
		origin,
		edit
	};
}
function wholeTextField(file) {
	const version = file.text.trim();
	if (!tryParseVersion(version) && !/^v?\d+\.\d+\.\d+[-+][\w.+-]{1,200}$/.test(version)) return void 0;
	const start = file.text.indexOf(version);
	const span = {
		start,
		end: start + version.length
	};
	return {
		version,
		origin: originAt(file, start),
		edit: (next) => replaceVersion(file, [span], next)
	};
}
// src/sources/shared/files/find-field.ts
async function readFileVersion(context, file, { pattern, patternOrigin = { file: file.name } } = {}) {
	if (pattern !== void 0) return searchedField(file, pattern, patternOrigin);
	return /\.py[iw]?$/i.test(file.name) ? moduleField(context, file) : manifestField(file, context.project);
}
async function moduleField(context, file) {
	const { evaluateModule } = await import("./sources-shared-python.js");
	const searchPaths = ["src", "."].map((folder) => context.project.resolve(folder));
	const moduleName = importName(file, searchPaths);
	const ask = (expression) => evaluateModule(context, file, {
		expression,
		searchPaths,
		moduleName
	});
	const found = await ask("__version__").catch((error) => {
		if (error instanceof UndefinedVariableError && /\bVERSION\b/.test(file.text)) return ask("VERSION");
		throw error;
	});
	const { value } = found;
	const isNumbers = Array.isArray(value) && value.length > 0 && value.every(Number.isInteger);
	return pythonField(isNumbers ? {
		...found,
		value: value.join(".")
	} : found);
}
function importName(file, searchPaths) {
	const root = searchPaths.find((folder) => isInside(folder, file.path));
	if (root === void 0) return void 0;
	return path.relative(root, file.path).replace(/\.\w+$/, "").split(path.sep).filter((part) => part !== "__init__").join(".") || void 0;
}
function searchedField(file, pattern, origin) {
	const regex = blame(origin, () => compileRegex(pattern, "m"));
	if (regex.groupCount === 0) throw new ConfigurationError("The pattern has no group.", "Put (?P<version>...) around the version.", origin);
	const field = patternField(file, {
		regex,
		group: regex.groupNames.has("version") ? "version" : 1,
		origin
	});
	if (field) return field;
	throw noMatch(file, origin);
}
export { readFileVersion };
