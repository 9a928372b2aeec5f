import { ConfigurationError, DeclarationError, INPUTS, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PyverError, RemoteError, Table, UsageError, VcsError, WriteError, compareVersions, formatVersion, ids, incrementVersion, isTable, lines, optionName, parseBoolean, parseVersion, runFlow, tryParseVersion } from "./chunks/core.js";
// src/settings/check-options.ts
const PROGRAM_KEYS = [
	"plugins",
	"token",
	"config",
	"steps",
	"fallback",
	"env",
	"cwd",
	"now",
	"onSecret"
];
function checkOptions(options, otherKeys = []) {
	if (!isTable(options)) throw new UsageError("The options are not an object.", "Give a folder, or { path, ... }.");
	try {
		checkTypes(Table.at({}, options), otherKeys);
	} catch (error) {
		throw error instanceof ConfigurationError ? new UsageError(error.message, error.remedy, error) : error;
	}
	return options;
}
function checkTypes(given, otherKeys) {
	given.allowOnly([
		...Object.keys(INPUTS).map(optionName),
		...PROGRAM_KEYS,
		...otherKeys
	]);
	for (const [name, { parse, word }] of Object.entries(INPUTS)) {
		const key = optionName(name);
		if (word !== void 0 && given.get(key) === word) continue;
		if (parse === parseBoolean || word !== void 0) given.boolean(key);
		else if (parse === lines || parse === ids) given.strings(key);
		else if (key !== "bump" && key !== "options") {
			const text = given.string(key);
			if (text) parse(text, key);
		}
	}
}
// src/index.ts
const NO_CHANGES = {
	createTag: false,
	createCommit: false,
	createPullRequest: false,
	createRelease: false,
	write: false
};
async function getReport(target = {}) {
	const options = optionsOf(target);
	const [outcome] = options.projects?.length ? [] : await runFlow(options);
	if (!outcome) throw new UsageError("This function is for one project.", "Call getReports.", { setting: "projects" });
	if (outcome.error) throw outcome.error;
	return outcome.report;
}
async function getReports(options) {
	return (await runFlow(checkOptions(options))).map(({ report }) => report);
}
async function getVersion(target = {}) {
	const { version, findings } = await getReport(target);
	if (version !== void 0) return version;
	const [cause] = findings;
	throw new InvalidVersionError(`The first release was not tagged. ${cause?.message}`, cause?.remedy ?? "", cause);
}
async function getNextVersion(target = {}) {
	const options = {
		...optionsOf(target),
		...NO_CHANGES
	};
	const report = await getReport(options);
	if (report.increment !== void 0) return report.nextVersion;
	return report.intermediate.nextVersion ?? (await getReport({
		...options,
		increment: "patch"
	})).nextVersion;
}
async function onbuild(options) {
	return (await import("./chunks/onbuild.js")).stageVersion(checkOptions(options, ["buildFolder", "layout"]));
}
function optionsOf(target) {
	return typeof target === "string" ? { path: target } : checkOptions(target);
}
export { ConfigurationError, DeclarationError, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PyverError, RemoteError, UsageError, VcsError, WriteError, compareVersions, formatVersion, getNextVersion, getReport, getReports, getVersion, incrementVersion, onbuild, parseVersion, tryParseVersion };
