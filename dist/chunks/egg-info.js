import { ConfigurationError, Table, formatVersion, quote, tryParseVersion } from "./core.js";
import { readCfgSection, readSetupCall, readSetupPy } from "./setuptools-config.js";
// src/sources/setuptools/egg-info.ts
const TRUE = [
	"y",
	"yes",
	"t",
	"true",
	"on",
	"1"
];
const FALSE = [
	"n",
	"no",
	"f",
	"false",
	"off",
	"0"
];
async function withBuildTags(context, version) {
	const { project, now } = context;
	const options = ((readSetupPy(project)?.text.includes("tag_") ? await readSetupCall(context) : void 0)?.nestedTable("options", "egg_info") ?? Table.at({}, void 0)).overlaidWith(readCfgSection(project, "egg_info")).overlaidWith(inPyproject(project));
	const tags = (options.get("tag_build") ? options.string("tag_build") : "") + (isOn(options, "tag_date") ? localDate(now) : "");
	if (tags === "") return version;
	const normalTags = safeVersion(`0${tags}`)?.slice(1) ?? safeCharacters(tags);
	const tagged = version.endsWith(tags) || version.endsWith(normalTags) ? version : version + tags;
	return safeVersion(tagged) ?? tagged;
}
function inPyproject({ pyproject }) {
	const isRead = pyproject.table("project").keys().length + pyproject.table("tool", "setuptools").keys().length > 0;
	const respell = (key) => key.toLowerCase().replaceAll("-", "_");
	const commands = pyproject.table("tool", "distutils");
	const name = commands.keys().findLast((key) => respell(key) === "egg_info");
	if (!isRead || name === void 0) return Table.at({}, void 0);
	const values = Object.entries(commands.table(name).values).map(([key, value]) => [respell(key), value]);
	return Table.at(commands.origin(name), Object.fromEntries(values));
}
function isOn(options, key) {
	const value = options.get(key);
	if (typeof value !== "string") return Boolean(value);
	if ([...TRUE, ...FALSE].includes(value.toLowerCase())) return TRUE.includes(value.toLowerCase());
	throw new ConfigurationError(`${quote(value)} is neither true nor false.`, "Set it to 1 or 0.", options.origin(key));
}
function localDate(now) {
	return String(now.getFullYear() * 1e4 + (now.getMonth() + 1) * 100 + now.getDate());
}
function safeCharacters(text) {
	return text.replaceAll(" ", ".").replace(/[^a-z\d._-]+/gi, "-");
}
function safeVersion(text) {
	const version = tryParseVersion(text.replaceAll(" ", ".")) ?? tryParseVersion(safeCharacters(text));
	return version && formatVersion(version);
}
export { safeVersion, withBuildTags };
