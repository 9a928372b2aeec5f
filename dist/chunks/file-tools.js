import { ConfigurationError, WriteError, decodeText, hatchConfig, originAt, quote, replaceVersion, standsForVersion, unlikePlainUtf8, withOrigin } from "./core.js";
import { builtInRegex, compileRegex } from "./patterns.js";
// src/project/manifests/pattern.ts
function searchFile(file, regex, origin) {
	const match = withOrigin(origin, () => regex.search(file.text.replace(/\r\n?/g, "\n")));
	if (!match) return void 0;
	const spanOf = (group) => {
		const span = match.span(group);
		const savedOffset = savedOffsets(file.text);
		return span && {
			start: savedOffset(span[0]),
			end: savedOffset(span[1])
		};
	};
	return {
		match,
		spanOf
	};
}
function savedOffsets(saved) {
	let added = 0;
	let next = saved.indexOf("\r\n");
	return (translated) => {
		for (; next >= 0 && next < translated + added; next = saved.indexOf("\r\n", next + 2)) added++;
		return translated + added;
	};
}
function patternField(file, pattern) {
	const found = searchFile(file, pattern.regex, pattern.origin);
	if (!found) return void 0;
	const span = found.spanOf(pattern.group);
	if (!span) throw new ConfigurationError(`The pattern matches ${quote(file.name)}, but without its group for the version.`, "Make that group a part of every match.", pattern.origin);
	const origin = originAt(file, span.start);
	const reread = (edited) => patternField(edited, pattern)?.version;
	return {
		version: found.match.group(pattern.group) ?? "",
		origin,
		edit: (version) => confirmEdit(replaceVersion(file, [span], version), version, reread, origin)
	};
}
function withLaterMatches(field, file, pattern) {
	const agrees = ({ version }) => standsForVersion(version, field.version);
	return {
		...field,
		edit(version) {
			const matches = allMatches(file, pattern);
			const edit = replaceVersion(file, matches.filter(agrees), version);
			const reread = (edited) => {
				const found = allMatches(edited, pattern);
				const wrong = matches.flatMap((match, index) => agrees(match) ? [found[index]?.version] : []).filter((each) => each === void 0 || !standsForVersion(each, version));
				return wrong.length > 0 ? wrong[0] : version;
			};
			return confirmEdit(edit, version, reread, field.origin);
		},
		dissenter() {
			const other = allMatches(file, pattern).find((match) => !agrees(match));
			return other && {
				version: other.version,
				origin: originAt(file, other.start)
			};
		}
	};
}
function allMatches(file, { regex, group, origin }) {
	const savedOffset = savedOffsets(file.text);
	return withOrigin(origin, () => regex.finditer(file.text.replace(/\r\n?/g, "\n"))).flatMap((match) => {
		const span = match.span(group);
		return span ? {
			start: savedOffset(span[0]),
			end: savedOffset(span[1]),
			version: match.group(group) ?? ""
		} : [];
	});
}
function confirmEdit(edit, version, reread, origin) {
	const found = reread(decodeText(Buffer.from(edit.bytes), edit.path, origin.file ?? ""));
	if (found !== void 0 && standsForVersion(found, version)) return edit;
	throw new WriteError(`With ${quote(version)} written here, the pattern would read ${found === void 0 ? "nothing" : quote(found)}.`, "Widen the pattern so that it takes such versions.", origin);
}
function noMatch(file, origin) {
	return new ConfigurationError(`The pattern finds no version in ${quote(file.name)}.`, "Correct the pattern, which is a Python regex, or the file.", origin);
}
// src/sources/shared/files/field-source.ts
function fieldSource(find) {
	return {
		async read(context) {
			const { field, ...rest } = await find(context);
			return {
				version: field.version,
				origin: field.origin,
				from: field.origin.file,
				...rest
			};
		},
		async write(context, version) {
			return [(await find(context)).field.edit(version, context.now)];
		}
	};
}
function encodingFailure(file, tool) {
	const flaw = unlikePlainUtf8(file);
	if (flaw === void 0) return void 0;
	return {
		file: file.name,
		message: `The file ${flaw}, so ${tool} will not be able to read the version.`,
		remedy: "Save it as UTF-8 without a byte-order mark."
	};
}
// src/sources/shared/files/regex-search.ts
const PLAIN_ASSIGNMENT = String.raw`^(?:__version__|VERSION)[ \t]*(?::[^=\n]*)?=[ \t]*[uUrR]?(["'])([\w.+!-]+)\1[ \t]*(?:#.*)?$`;
function searchAsUtf8(file, tool, search) {
	if (file.encoding === "utf-8" && file.bom) {
		const field = search({
			...file,
			text: `\uFEFF${file.text}`,
			bom: false
		});
		if (field && !field.version.includes("﻿")) return { field };
	}
	const field = search(file);
	return field && {
		field,
		buildFailure: encodingFailure(file, tool)
	};
}
function missedByDefault(file, tool, origin) {
	const field = patternField(file, {
		regex: builtInRegex(PLAIN_ASSIGNMENT, "m"),
		group: 2,
		origin
	});
	const remedy = "Write it as `__version__ = \"1.2.3\"` at the start of a line, with no annotation or prefix.";
	if (!field) throw new ConfigurationError(`${tool} finds no version in ${quote(file.name)}.`, remedy, origin);
	const message = `The default pattern of ${tool} does not match this assignment.`;
	return {
		field,
		buildFailure: {
			...field.origin,
			message,
			remedy
		}
	};
}
// src/sources/tools/hatch/pattern.ts
const DEFAULT_PATTERN$1 = String.raw`^(?:__version__|VERSION) *= *(['"])v?(?P<version>.+?)\1`;
function hatchPattern(settings, written) {
	const origin = settings.origin("pattern");
	const regex = written ? withOrigin(origin, () => compileRegex(written, "m")) : builtInRegex(DEFAULT_PATTERN$1, "im");
	if (regex.groupNames.has("version")) return {
		regex,
		group: "version",
		origin
	};
	throw new ConfigurationError("The pattern has no group named `version`.", "Put (?P<version>...) around the version.", origin);
}
// src/sources/tools/hatch/regex.ts
const hatchRegex = fieldSource(findVersion$1);
function findVersion$1({ project }) {
	const settings = hatchConfig(project).table("version");
	const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
	const written = settings.string("pattern") ?? "";
	const pattern = hatchPattern(settings, written);
	const found = searchAsUtf8(file, "hatchling", (seen) => patternField(seen, pattern));
	if (found) return found;
	if (written) throw noMatch(file, pattern.origin);
	return missedByDefault(file, "hatchling", settings.origin("path"));
}
// src/sources/tools/pdm/file.ts
const DEFAULT_PATTERN = String.raw`^(?:__version__|VERSION)\s*=\s*["'](.+?)["']\s*(?:#.*)?$`;
const inFile = fieldSource(findVersion);
const pdmFile = {
	read(context) {
		if (settingsOf(context.project).keys().length > 0) return inFile.read(context);
		return {
			version: "0.0.0",
			from: "pdm-backend's default",
			fallback: {
				...context.project.pyproject.origin("project", "dynamic"),
				message: "Nothing says where the version is, so pdm-backend builds 0.0.0.",
				remedy: "Set `source` under [tool.pdm.version], or a static `project.version`."
			}
		};
	},
	write: inFile.write
};
function settingsOf(project) {
	return project.pyproject.table("tool", "pdm", "version");
}
function findVersion({ project }) {
	const settings = settingsOf(project);
	settings.allowOnly([
		"source",
		"path",
		"pattern"
	]);
	const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
	const written = settings.string("pattern");
	const origin = settings.origin("pattern");
	const regex = written === void 0 ? builtInRegex(DEFAULT_PATTERN, "m") : withOrigin(origin, () => compileRegex(written, "m"));
	if (regex.groupCount === 0) throw new ConfigurationError("The pattern has no group.", "Put parentheses around the version.", origin);
	const found = searchAsUtf8(file, "pdm-backend", (seen) => patternField(seen, {
		regex,
		group: 1,
		origin
	}));
	if (found) return found;
	if (written !== void 0) throw noMatch(file, origin);
	return missedByDefault(file, "pdm-backend", settings.origin("path"));
}
export { confirmEdit, encodingFailure, fieldSource, hatchPattern, hatchRegex, missedByDefault, noMatch, patternField, pdmFile, searchAsUtf8, searchFile, withLaterMatches };
