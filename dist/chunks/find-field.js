import path from "node:path";
import { ConfigurationError, LimitError, WriteError, isInside, notWritable, originAt, parseToml, pyprojectField, quote, replaceVersion, rewrite, standsForVersion, tryParseVersion, uvLockField, withOrigin } from "./core.js";
import { parseIni } from "./setuptools-config.js";
import { cargoField } from "./cargo.js";
import { Changelog, leftToTowncrier, releasePending } from "./towncrier.js";
import { packageJsonField } from "./package-json.js";
import { noMatch, patternField, withLaterMatches } from "./file-tools.js";
import { compileRegex } from "./patterns.js";
import { UndefinedVariableError } from "./setuptools-literal.js";
import { pythonField } from "./python-field.js";
// src/project/manifests/changelog.ts
function changelogField(file, project) {
	const changelog = new Changelog(file, project.name ?? "");
	const [top] = changelog.releases;
	const pending = changelog.pending && changelog.hasNotes(changelog.pending) ? changelog.pending : void 0;
	const heading = top?.heading ?? pending;
	if (!heading) return void 0;
	const origin = originAt(file, heading.start);
	const held = top?.version ?? "Unreleased";
	return {
		version: held,
		origin,
		edit(version, now) {
			if (standsForVersion(held, version)) return rewrite(file, file.text);
			const towncrier = leftToTowncrier(project, file.path);
			if (towncrier) throw new WriteError(towncrier.message, towncrier.remedy, origin);
			if (pending) return releasePending(changelog, pending, {
				version,
				now
			});
			const cause = changelog.pending ? `${quote(changelog.pending.title)} is empty` : `its top heading is for ${quote(held)}`;
			throw new WriteError(`The changelog has no notes for ${quote(version)}: ${cause}.`, "Write them under a heading \"Unreleased\" or one with the new version, or set `changelog` to make them from the commits.", changelog.pending ? originAt(file, changelog.pending.start) : origin);
		}
	};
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
async function readFileVersion(context, file, { pattern, patternOrigin = { file: file.name }, everyMatch = false } = {}) {
	if (pattern !== void 0) return searchedField(file, pattern, patternOrigin, everyMatch);
	return /\.py[iw]?$/i.test(file.name) ? moduleField(context, file) : manifestField(file, context.project);
}
async function moduleField(context, file) {
	const { evaluateModule } = await import("./sources-shared-python.js");
	const searchPaths = ["src", "."].map((folder) => context.project.resolve(folder));
	const moduleName = importName(file, searchPaths) ?? path.parse(file.path).name;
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
function searchedField(file, pattern, origin, everyMatch) {
	const regex = withOrigin(origin, () => compileRegex(pattern, "m"));
	if (regex.groupCount === 0) throw new ConfigurationError("The pattern has no group.", "Put (?P<version>...) around the version.", origin);
	const search = {
		regex,
		group: regex.groupNames.has("version") ? "version" : 1,
		origin
	};
	const field = patternField(file, search);
	if (field) return everyMatch ? withLaterMatches(field, file, search) : field;
	throw noMatch(file, origin);
}
export { readFileVersion };
