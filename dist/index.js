import { ConfigurationError, DeclarationError, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PyverError, RemoteError, UsageError, VcsError, WriteError, compareVersions, formatVersion, parseVersion, runFlow, tryParseVersion } from "./chunks/core.js";
import { incrementVersion } from "./chunks/increment.js";
// src/index.ts
async function getReport(target = {}) {
	const [outcome, ...others] = await runFlow(optionsOf(target));
	if (!outcome || others.length > 0) throw new UsageError("`projects` names several.", "Call getReports.");
	if (outcome.error) throw outcome.error;
	return outcome.report;
}
async function getReports(options) {
	return (await runFlow(options)).map(({ report }) => report);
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
		createTag: false,
		write: false
	};
	const report = await getReport(options);
	if (report.increment !== void 0) return report.nextVersion;
	return report.intermediate.nextVersion ?? (await getReport({
		...options,
		increment: "patch"
	})).nextVersion;
}
async function onbuild(options) {
	return (await import("./chunks/flow-onbuild.js")).stageVersion(options);
}
function optionsOf(target) {
	return typeof target === "string" ? { path: target } : target;
}
export { ConfigurationError, DeclarationError, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NoVcsError, NotSdistError, PyverError, RemoteError, UsageError, VcsError, WriteError, compareVersions, formatVersion, getNextVersion, getReport, getReports, getVersion, incrementVersion, onbuild, parseVersion, tryParseVersion };
