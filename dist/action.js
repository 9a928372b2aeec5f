import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { appendFileSync, closeSync, existsSync, openSync, readSync } = requireBuiltIn("node:fs");
const fs = requireBuiltIn("node:fs");
import * as os from "os";
import { PyverError, UsageError, attempt, cutNotes, effectLines, errorReport, expectedBlockers, findingLine, formatPlace, formatProblem, headline, inert, inertJson, lines, outcomeOf, overview, parseBoolean, parseInputs, readWorkflowRun, runFlow, shortReport, titleOf } from "./chunks/core.js";
// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
function issue(name, message = "") {
	issueCommand(name, {}, message);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// \0toolkit:crypto
function randomUUID() {
	if (process.platform === "win32" || !existsSync("/dev/urandom")) return globalThis.crypto.randomUUID();
	const bytes = Buffer.alloc(16);
	const source = openSync("/dev/urandom", "r");
	readSync(source, bytes);
	closeSync(source);
	return bytes.toString("hex");
}
// node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function exportVariable(name, val) {
	const convertedVal = toCommandValue(val);
	process.env[name] = convertedVal;
	if (process.env["GITHUB_ENV"] || "") return issueFileCommand("ENV", prepareKeyValueMessage(name, val));
	issueCommand("set-env", { name }, convertedVal);
}
function setSecret(secret) {
	issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function setFailed(message) {
	process.exitCode = ExitCode.Failure;
	error(message);
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}
function startGroup(name) {
	issue("group", name);
}
function endGroup() {
	issue("endgroup");
}
// src/action/log.ts
const say = (line) => info(inert(line));
function logReports(reports) {
	for (const report of reports) {
		say(headline(report));
		logGroup("How the version came about", report.explanation);
		logGroup("The backend's output", report.backendOutput?.split(/\r?\n/) ?? []);
		logGroup("The release's notes", report.releaseNotes ? report.releaseNotes.split(/\r?\n/) : []);
		for (const line of effectLines(report)) say([line.text, line.url].filter(Boolean).join(" "));
		const blockersFail = report.failed && !report.findings.some((finding) => finding.level === "error");
		for (const finding of report.findings) logFinding(finding, blockersFail);
		for (const finding of report.waived) say(`waived ${findingLine(finding)}`);
		say(lastLine(report));
	}
}
const EXPECTED = {
	proposed: "The next version is proposed, and merging its pull request releases it. ",
	pretended: "This was a dry run. ",
	idle: "There is nothing to release. "
};
function lastLine(report) {
	if (report.publishable) return "Publishable.";
	return `${EXPECTED[outcomeOf(report)] ?? ""}Not publishable: ${report.blockers.join(", ")}.`;
}
function logGroup(title, lines) {
	if (lines.length === 0) return;
	startGroup(title);
	for (const line of lines) say(line);
	endGroup();
}
function logFinding(finding, blockersFail) {
	const { id, level, file, line, annotate } = finding;
	const fails = level === "error" || level === "blocker" && blockersFail;
	const place = {
		title: inert(`pyver: ${id}`),
		file: file && inert(file),
		startLine: line
	};
	if (fails) error(inert(formatProblem(finding)), place);
	else if (annotate) warning(inert(formatProblem(finding)), place);
	else say(findingLine(finding));
}
// src/action/outputs.ts
const FIELDS = {
	version: "version",
	"raw-version": "rawVersion",
	"public-version": "publicVersion",
	"base-version": "baseVersion",
	major: "major",
	minor: "minor",
	patch: "patch",
	"is-prerelease": "isPrerelease",
	semver: "semver",
	"docker-tag": "dockerTag",
	confidence: "confidence",
	name: "name",
	source: "source",
	commit: "commit",
	distance: "distance",
	dirty: "dirty",
	"previous-tag": "previousTag",
	"next-version": "nextVersion",
	tag: "tag",
	"is-latest": "isLatest",
	published: "published"
};
const MADE = {
	"release-notes": "releaseNotes",
	"release-commit": "releaseCommit",
	"release-url": "releaseUrl",
	"pull-request-url": "pullRequestUrl"
};
const MAX_NOTES_LENGTH$1 = 1e5;
function outputsOf(reports, isSeveral) {
	const shared = Object.entries(FIELDS).map(([output, field]) => {
		const [value = "", ...others] = new Set(reports.map((report) => String(report[field] ?? "")));
		return [output, others.length === 0 ? value : ""];
	});
	const whole = overview(reports.map((report) => ({
		...report,
		backendOutput: void 0,
		releaseNotes: report.releaseNotes?.slice(0, MAX_NOTES_LENGTH$1 / reports.length)
	})));
	const short = reports.map(shortReport);
	const made = Object.entries(MADE).map(([output, field]) => {
		const [value = "", ...others] = new Set(reports.flatMap((report) => report[field] || []));
		return [output, others.length === 0 ? value.slice(0, MAX_NOTES_LENGTH$1) : ""];
	});
	return {
		...Object.fromEntries([...shared, ...made]),
		"tag-created": String(whole.tagCreated),
		publishable: String(whole.publishable),
		blockers: whole.blockers.join(","),
		json: inertJson(isSeveral ? whole : whole.projects[0]),
		projects: inertJson(short),
		"publishable-files": (whole.failed ? [] : reports.flatMap((report) => report.publishable && report.files || [])).filter((file) => !/[\r\n]/.test(file)).join("\n"),
		"publishable-projects": inertJson(whole.failed ? [] : short.filter((report) => report.publishable))
	};
}
// src/action/html.ts
const MAX_TEXT_LENGTH = 1e3;
function text(value = "") {
	return escaped(value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value);
}
function escaped(value) {
	return inert(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function code(value) {
	return `<code>${text(value)}</code>`;
}
function prose(value) {
	return text(value).replace(/`([^`]+)`/g, "<code>$1</code>");
}
function link(url, label) {
	return /^https?:\/\//.test(url) ? `<a href="${text(url)}">${text(label)}</a>` : text(label);
}
function table(heads, rows) {
	const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
	return [
		"<table>",
		row("th", heads),
		...rows.map((cells) => row("td", cells)),
		"</table>"
	];
}
function details(title, body, isOpen = false) {
	return [
		`<details${isOpen ? " open" : ""}>`,
		`<summary>${text(title)}</summary>`,
		...body,
		"</details>"
	];
}
function notesAsHtml(notes, repositoryUrl) {
	return blocksOf(notes).map(({ kind, lines }) => {
		if (kind === "pre") return `<pre>${lines.map(escaped).join("&#10;")}</pre>`;
		const content = inlineAsHtml(lines.join(" "), repositoryUrl);
		return kind === "ul" || kind === "ol" ? `<${kind}><li>${content}</li></${kind}>` : `<${kind}>${content}</${kind}>`;
	}).join("").replace(/<\/(ul|ol)><\1>/g, "");
}
function blocksOf(notes) {
	const blocks = [];
	let open;
	let fence;
	const start = (kind, ...lines) => {
		open = {
			kind,
			lines
		};
		blocks.push(open);
	};
	for (const line of notes.split(/\r?\n/)) {
		const content = line.trim();
		if (fence !== void 0) {
			if (content.startsWith(fence)) [fence, open] = [void 0, void 0];
			else open?.lines.push(line);
			continue;
		}
		fence = /^(`{3,}(?!.*`)|~{3,})/.exec(content)?.[0];
		const [marker, heading, bullet] = /^(?:(#{1,6})|([-*+])|\d{1,9}[.)]) +/.exec(content) ?? [];
		if (fence !== void 0) start("pre");
		else if (marker !== void 0) start(heading ? "h5" : bullet ? "ul" : "ol", content.slice(marker.length));
		else if (content === "") open = void 0;
		else if (open && open.kind !== "h5") open.lines.push(content);
		else start("p", content);
	}
	return blocks;
}
const MARKUP = new RegExp([
	/\\(?<sign>[!-/:-@[-`{-~])/,
	/&(?<entity>lt|gt|amp|#\d{1,5});/,
	/`(?<literal>[^`]+)`/,
	/\*\*(?<bold>[^*]+)\*\*/,
	/\*(?!\s)(?<italic>[^*]+)(?<!\s)\*/,
	/\[(?<label>[^[\]]+)\]\((?<url>[^()\s]+)\)/
].map(({ source }) => source).join("|"), "g");
const ENTITIES = {
	lt: "<",
	gt: ">",
	amp: "&"
};
function inlineAsHtml(markdown, repositoryUrl) {
	let html = "";
	let end = 0;
	for (const { 0: whole, groups = {}, index } of markdown.matchAll(MARKUP)) {
		const { sign, entity, literal, bold, italic, label, url = "" } = groups;
		html += escaped(markdown.slice(end, index));
		end = index + whole.length;
		if (literal !== void 0) html += code(literal);
		else if (bold !== void 0) html += `<b>${inlineAsHtml(bold, repositoryUrl)}</b>`;
		else if (italic !== void 0) html += `<i>${inlineAsHtml(italic, repositoryUrl)}</i>`;
		else if (entity !== void 0) html += text(ENTITIES[entity] ?? String.fromCharCode(Number(entity.slice(1))));
		else if (label !== void 0) html += link(isWithin(url, repositoryUrl) ? url : "", label.replaceAll("`", ""));
		else html += text(sign);
	}
	return html + escaped(markdown.slice(end));
}
function isWithin(url, page) {
	return page !== void 0 && URL.canParse(url) && new URL(url).href.startsWith(`${page}/`);
}
// src/action/summary.ts
const ICONS = {
	error: "❌",
	blocker: "⛔",
	warning: "⚠️"
};
const STATUS_ICONS = {
	done: "✅",
	pretended: "💭",
	"not done": "⏸️"
};
const MAX_ROWS = 100;
const MAX_NOTES_LENGTH = 6e4;
const OUTCOMES = {
	failed: `${ICONS.error} Failed`,
	publishable: "✅ Publishable",
	proposed: "📬 Next version proposed",
	pretended: "💭 Dry run",
	idle: "💤 Nothing to release",
	blocked: `${ICONS.blocker} Not publishable`
};
function renderSummary(reports) {
	const [only] = reports;
	const expected = findingsTable(reports, expectedBlockers);
	return `${[
		...only && reports.length === 1 ? oneProject(only) : severalProjects(reports),
		...findingsTable(reports, findingsToRead),
		...waivedList(reports),
		...planList(reports),
		...assumptionsList(reports),
		...notesSections(reports),
		...expected.length > 0 ? details("Blockers that need no action", expected) : []
	].join("\n")}\n`;
}
function findingsToRead(report) {
	const expected = new Set(expectedBlockers(report));
	return report.findings.filter((finding) => !expected.has(finding));
}
function versionAhead({ version, nextVersion }) {
	return nextVersion === version ? void 0 : nextVersion;
}
function oneProject(report) {
	const { version, from, source, origin } = report;
	const [title, status, next] = [
		text(titleOf(report)),
		OUTCOMES[outcomeOf(report)],
		versionAhead(report)
	];
	if (version === void 0) return [`<h3>${status}: the version of ${title} ${next === void 0 ? "is unknown" : `will be ${code(next)}`}</h3>`];
	const place = formatPlace(origin ?? {});
	const facts = [
		`From ${text(from)} (${text(source)}${place && `, ${code(place)}`}).`,
		...next === void 0 ? [] : [`The next version is ${code(next)}.`],
		...report.confidence === "verified" ? ["The built files or the backend confirm it."] : []
	];
	return [`<h3>${title} ${code(version)} · ${status}</h3>`, `<p>${facts.join(" ")}</p>`];
}
function severalProjects(reports) {
	const count = reports.filter((report) => report.publishable).length;
	const proposed = reports.filter((report) => outcomeOf(report) === "proposed").length;
	const rows = reports.map((report) => {
		const next = versionAhead(report);
		const version = code(report.version ?? "unknown") + (next === void 0 ? "" : ` → ${code(next)}`);
		return [
			text(titleOf(report)),
			version,
			OUTCOMES[outcomeOf(report)],
			text(report.from)
		];
	});
	return [`<h3>${count} of ${reports.length} projects publishable${proposed > 0 ? `, ${proposed} proposed` : ""}</h3>`, ...table([
		"Project",
		"Version",
		"Result",
		"From"
	], rows)];
}
function findingsTable(reports, findingsOf) {
	const isSeveral = reports.length > 1;
	const rows = reports.flatMap((report) => findingsOf(report).map((finding) => [...isSeveral ? [text(titleOf(report))] : [], ...findingCells(finding)]));
	const heads = [
		...isSeveral ? ["Project"] : [],
		"Finding",
		"Cause",
		"Remedy"
	];
	return [...rows.length > 0 ? table(heads, rows.slice(0, MAX_ROWS)) : [], ...rows.length > MAX_ROWS ? [`<p>The log has ${rows.length - MAX_ROWS} more.</p>`] : []];
}
function waivedList(reports) {
	const waived = new Set(reports.flatMap((report) => report.waived.map(({ id }) => code(id))));
	return waived.size > 0 ? [`<p>Waived: ${[...waived].join(", ")}.</p>`] : [];
}
function findingCells(finding) {
	const place = formatPlace(finding) || finding.setting;
	const cause = `${place ? `${code(place)}: ` : ""}${prose(finding.message)}`;
	return [
		`${ICONS[finding.level]}&nbsp;${code(finding.id)}`,
		cause,
		prose(finding.remedy)
	];
}
function planList(reports) {
	const unfetched = reports.map((report) => ({
		...report,
		effects: {
			...report.effects,
			fetched: false
		}
	}));
	const lines = new Map(unfetched.flatMap(effectLines).map((line) => [line.text, line]));
	const items = [...lines.values()].slice(0, MAX_ROWS).map(({ text: sentence, status, url }) => {
		return `<li>${STATUS_ICONS[status]}&nbsp;${url ? link(url, sentence) : text(sentence)}</li>`;
	});
	if (lines.size > MAX_ROWS) items.push(`<li>The log has ${lines.size - MAX_ROWS} more.</li>`);
	return items.length > 0 ? [
		"<h4>Plan</h4>",
		"<ul>",
		...items,
		"</ul>"
	] : [];
}
function assumptionsList(reports) {
	const items = reports.flatMap((report) => report.confidence === "assumed" && report.assumptions || []).map((each) => `<li>${formatPlace(each) && `${code(formatPlace(each))}: `}${prose(each.message)}</li>`);
	const advice = "<p>To prove the version, build first and give this action the files in <code>dist</code>.</p>";
	return items.length > 0 ? [
		"<h4>Assumed</h4>",
		"<ul>",
		...items.slice(0, MAX_ROWS),
		"</ul>",
		advice
	] : [];
}
function notesSections(reports) {
	const noted = reports.filter((report) => report.releaseNotes && outcomeOf(report) !== "idle").slice(0, MAX_ROWS);
	return noted.flatMap((report) => {
		const notes = cutNotes(report.releaseNotes ?? "", MAX_NOTES_LENGTH / noted.length);
		return details(`Notes for ${titleOf(report)} ${report.nextVersion ?? report.version}`, [notesAsHtml(notes, report.repositoryUrl)], noted.length === 1);
	});
}
// src/action/run.ts
async function runAction() {
	try {
		let wantsSummary = true;
		const outcomes = await attempt(async () => {
			wantsSummary = parseBoolean(getInput("summary") || "true", "summary");
			return runFlow(await readOptions());
		});
		const reports = outcomes instanceof PyverError ? [errorReport(outcomes)] : outcomes.map(({ report }) => report);
		publish(reports, wantsSummary);
		if (reports.some((report) => report.failed)) process.exitCode = 1;
	} catch (bug) {
		setFailed(inert(`pyver failed unexpectedly; please report this. ${bug instanceof Error ? bug.stack : bug}`));
	}
}
async function readOptions() {
	const inputs = parseInputs(getInput);
	const token = getInput("token") || void 0;
	const setting = inputs.createCommit === true ? "create-commit" : inputs.createTag === true && "create-tag";
	if (setting && !inputs.dryRun && !(token && readWorkflowRun(process.env).repository)) throw new UsageError(`Creating a ${setting === "create-tag" ? "tag" : "commit"} needs ${token ? "GITHUB_REPOSITORY" : "a token"}.`, "Run in a workflow with `contents: write`, and leave `token` at its default or give it one.", { setting });
	const modules = lines(getInput("plugins"));
	const plugins = modules.length > 0 ? await (await import("./chunks/plugins-load.js")).loadPlugins(modules, process.cwd()) : [];
	return {
		fetchHistory: true,
		...inputs,
		token,
		plugins,
		onSecret: setSecret
	};
}
function publish(reports, wantsSummary) {
	logReports(reports);
	const outputs = outputsOf(reports, getInput("projects") !== "");
	for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
	for (const { effects } of reports) for (const [name, value] of Object.entries(effects.dryRun ? {} : effects.exported)) exportVariable(name, value);
	const summaryFile = process.env.GITHUB_STEP_SUMMARY;
	if (wantsSummary && summaryFile) appendFileSync(summaryFile, renderSummary(reports));
}
// src/action/main.ts
await runAction();
export {};
