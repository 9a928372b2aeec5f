#!/usr/bin/env node
import { ConfigurationError, INPUTS, PyverError, UsageError, attempt, effectLines, findingLine, formatProblem, inert, inertJson, lines, overview, parseBoolean, parseInputs, quote, runFlow, suggest, titleOf } from "./chunks/core.js";
import { parseArgs } from "node:util";
// src/cli/arguments.ts
const OWN_FLAGS = {
	plugins: {
		value: "MODULE",
		help: "A local ES module that adds sources, schemes or checks"
	},
	onbuild: {
		value: "FOLDER",
		help: "Run versioningit's onbuild step on the staged copy in this folder"
	},
	layout: {
		value: "LAYOUT",
		help: "That copy's layout: source (an sdist's) or build (a wheel's, the default)"
	},
	json: { help: "Print the whole report instead of the version" },
	explain: { help: "Show each step that led to the version" },
	help: { help: "Show this text" },
	version: { help: "Show pyver's own version" }
};
const FLAGS = {
	...INPUTS,
	...OWN_FLAGS
};
function parseArguments(args) {
	const given = readFlags(args);
	const layout = given.get("layout") ?? "build";
	if (layout !== "source" && layout !== "build") throw new UsageError(`${quote(layout)} is not a layout.`, "Use source or build.", { setting: "--layout" });
	const buildFolder = given.get("onbuild");
	const switches = new Set([
		"json",
		"explain",
		"help",
		"version"
	].filter((flag) => parseBoolean(given.get(flag) ?? "false", flag)));
	return {
		options: parseInputs((name) => given.get(name)),
		plugins: lines(given.get("plugins") ?? ""),
		onbuild: buildFolder === void 0 ? void 0 : {
			buildFolder,
			layout
		},
		has: (flag) => switches.has(flag)
	};
}
function readFlags(args) {
	const types = Object.entries(FLAGS).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]);
	const options = {
		...Object.fromEntries(types),
		help: {
			type: "boolean",
			short: "h"
		}
	};
	const given = new Map();
	for (const token of parseArgs({
		args,
		options,
		strict: false,
		tokens: true
	}).tokens) {
		if (token.kind === "option-terminator") continue;
		const [name, value] = token.kind === "positional" ? ["path", token.value] : [token.name, flagValue(token)];
		const earlier = given.get(name);
		if (earlier !== void 0 && !/^(projects|match-files|ignore|block|release-branches|options|plugins)$/.test(name)) throw new UsageError(`\`${name}\` is given twice.`, "Give it once. For several projects, use --projects.");
		given.set(name, earlier === void 0 ? value : `${earlier}\n${value}`);
	}
	return given;
}
function flagValue({ name, rawName, value }) {
	if (name === "token") throw new UsageError("Other programs can read a command line.", "Put the token in GITHUB_TOKEN.");
	if (!Object.hasOwn(FLAGS, name)) {
		const known = Object.keys(FLAGS).map((flag) => `--${flag}`);
		throw new UsageError(`${quote(rawName)} is not a known flag.`, suggest(`--${name}`, known));
	}
	const expected = FLAGS[name]?.value;
	if (expected === void 0) return value ?? "true";
	if (value !== void 0 && !value.startsWith("--")) return value;
	throw new UsageError(`--${name} needs a value.`, `Write --${name} ${expected}.`);
}
function helpText() {
	return [
		"Usage: pyver [path] [flags]",
		"",
		"Prints the version that a Python project will build. Findings go to standard error.",
		"",
		...Object.entries(FLAGS).map(([name, { value = "", help }]) => `  ${`--${name} ${value}`.padEnd(28)}${help}`),
		"",
		"Repeat --projects, --match-files, --ignore, --block, --release-branches, --options or --plugins to give several.",
		"Tags and commits are made locally, and on the server too when GITHUB_TOKEN and GITHUB_REPOSITORY are set.",
		"Exit status: 0; 1 for a failed check or an unknown version; 2 for wrong usage."
	].join("\n");
}
// src/cli/run.ts
const print = (text) => void process.stdout.write(`${text}\n`);
const tell = (line) => void process.stderr.write(`${inert(line)}\n`);
async function runCli(args) {
	const status = await attempt(() => execute(parseArguments(args)));
	if (!(status instanceof PyverError)) return status;
	tell(`error ${status.code}: ${formatProblem(status)}`);
	return status instanceof UsageError ? 2 : 1;
}
async function execute(args) {
	if (args.has("help") || args.has("version")) {
		print(args.has("help") ? helpText() : "1.0.0");
		return 0;
	}
	const plugins = args.plugins.length > 0 ? await (await import("./chunks/plugins-load.js")).loadPlugins(args.plugins, process.cwd()) : [];
	const options = {
		...args.options,
		plugins,
		token: process.env.GITHUB_TOKEN || void 0
	};
	const outcomes = await runFlow(options);
	const reports = outcomes.map(({ report }) => report);
	const isSeveral = options.projects !== void 0;
	for (const report of reports) tellOf(report, isSeveral, args.has("explain"));
	if (outcomes.some(({ error }) => isWrongUsage(error))) return 2;
	const whole = overview(reports);
	if (args.onbuild && !whole.failed) {
		const { stageVersion } = await import("./chunks/onbuild.js");
		for (const file of await stageVersion({
			...options,
			...args.onbuild
		})) tell(`Wrote ${file}.`);
	}
	if (args.has("json")) print(inertJson(isSeveral ? whole : reports[0], 2));
	else for (const report of reports) printVersion(report, isSeveral);
	return whole.failed ? 1 : 0;
}
function isWrongUsage(error) {
	if (!(error instanceof ConfigurationError) || error.file !== void 0) return false;
	return error instanceof UsageError || INPUTS[error.setting?.split(".")[0] ?? ""]?.inProject === true;
}
function tellOf(report, isSeveral, explains) {
	const steps = report.explanation.map((sentence, index) => `${index + 1}. ${sentence}`);
	const details = explains ? [...steps, ...report.backendOutput?.split(/\r?\n/) ?? []] : [];
	const effects = effectLines(report).map(({ text, url }) => [text, url].filter(Boolean).join(" "));
	const next = report.nextVersion === void 0 || report.nextVersion === report.version ? [] : [`The next version is ${report.nextVersion}.`];
	for (const line of [
		...details,
		...next,
		...effects,
		...report.findings.map(findingLine)
	]) tell(isSeveral ? `${titleOf(report)}: ${line}` : line);
}
function printVersion(report, isSeveral) {
	if (report.version !== void 0) print(inert(isSeveral ? `${titleOf(report)} ${report.version}` : report.version));
}
// src/cli/main.ts
process.stdout.on("error", (error) => {
	if (error.code !== "EPIPE") throw error;
});
process.exitCode = await runCli(process.argv.slice(2));
export {};
