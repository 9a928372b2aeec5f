import { Changelog, LINK_TARGET, addRelease, changesUrl, dateRelease, formatHeading, headingsOf, isDated, leftToTowncrier, linkTargets, releasePending } from "./towncrier.js";
import { decodeText, standsForVersion } from "./core.js";
import { changesSince, commitsSince, isPlainMerge } from "./release.js";
// src/release/notes/from-changelog.ts
const RST_INLINE = /\\.|``([^`]+)``|(?::([\w:-]{1,40}):)?`([^`]+)`(_{0,2})|[<[]/g;
function sectionAsMarkdown(changelog, heading) {
	const { end } = changelog.bodyOf(heading);
	const start = changelog.unreleasedLineOf(heading)?.end ?? heading.end;
	const text = changelog.file.text.slice(start, end).replace(/\r\n?/g, "\n").replace(/^\s*\n/, "");
	const targets = linkTargets(changelog.file.text);
	if (changelog.markup === "rst") return fromRst(text, targets);
	const labels = new Set(text.toLowerCase().match(/(?<=\[)[^[\]]+(?=\])/g));
	return [text, targets.filter((target) => labels.has(target.label) && (target.start < start || target.start >= end)).map(({ line }) => line).join("\n")].filter(Boolean).join("\n\n");
}
function fromRst(rst, targets) {
	const headings = [...headingsOf(rst)];
	const forms = [...new Set(headings.map(({ form }) => form))];
	let text = "";
	let from = 0;
	for (const { start, end, form, title } of headings) {
		text += rst.slice(from, start) + formatHeading("#".repeat(Math.min(3 + forms.indexOf(form), 6)), title);
		from = end;
	}
	return (text + rst.slice(from)).replace(LINK_TARGET, "").replace(/^ *\.\. (?:code|code-block|sourcecode)::.*|^\.\. (?![\w:-]+::).*/gm, "").replace(/^( *)\.\. ([\w:-]+)::/gm, "$1**$2:**").replace(RST_INLINE, (whole, literal, role, content, underscores) => {
		if (literal !== void 0) return `\`${literal}\``;
		if (content !== void 0) return underscores ? fromReference(content, targets) : fromRole(role, content);
		return {
			"\\ ": "",
			"<": "&lt;",
			"[": "\\["
		}[whole] ?? whole;
	}).replace(/\n{3,}/g, "\n\n").trim();
}
function splitTarget(content) {
	const at = content.endsWith(">") ? content.lastIndexOf("<") : -1;
	return at > 0 ? [content.slice(0, at).trim(), content.slice(at + 1, -1)] : [content, void 0];
}
function fromReference(content, targets) {
	const [text, inline] = splitTarget(content);
	const address = inline ?? targets.find(({ label }) => label === text.toLowerCase())?.address;
	return address === void 0 ? text : `[${text}](${address})`;
}
function fromRole(role, content) {
	if (/^(?:issue|pr|pull|gh)$/.test(role ?? "") && /^\d+$/.test(content)) return `#${content}`;
	return `\`${splitTarget(content)[0].replace(/^~/, "")}\``;
}
// src/release/notes/markup.ts
const CODE_OR_ISSUE = /``?([^`]+)``?|((?:[a-z]{2,10}:\/\/|(?<![a-z\d])www\.)[^\s`]+|(?<![a-z\d])@[\w/-]+)|(?<![\w/&])#(\d+)\b/gi;
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"`": "&#96;"
};
const SPECIAL = /[\\*`|[\]~$&<>]|(?<![a-z\d])_|_(?![a-z\d])|:(?=:)|(?<=:):/gi;
function link(markup, text, address) {
	if (address === void 0) return text;
	return markup === "rst" ? `\`${text} <${address}>\`__` : `[${text}](${address})`;
}
function asText(markup, words, repositoryUrl) {
	const line = words.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim();
	let text = "";
	let end = 0;
	for (const { 0: whole, 1: code, 2: bare, 3: issue, index } of line.matchAll(CODE_OR_ISSUE)) {
		text += escaped(markup, line.slice(end, index));
		if (markup === "markdown" && /[`!]$/.test(text)) text += " ";
		end = index + whole.length;
		const piece = issue === void 0 ? asCode(markup, (code ?? bare ?? "").trim()) : link(markup, whole, repositoryUrl && `${repositoryUrl}/issues/${issue}`);
		const gap = (neighbour, allowed) => markup === "rst" && !allowed.test(neighbour) ? "\\ " : "";
		text += gap(line.charAt(index - 1), /^[ (]?$/) + piece + gap(line.charAt(end), /^[ ).,:;]?$/);
	}
	text += escaped(markup, line.slice(end));
	return text.replace(/^(?:\(?(?:\d+|[a-z]|[ivx]+)(?=[.)](?: |$))|(?=[-+.:=]|#+(?: |$)))/i, "$&\\");
}
function asCode(markup, code) {
	const ticks = markup === "rst" ? "``" : "`";
	return code && ticks + code + ticks;
}
function escaped(markup, text) {
	return text.replace(SPECIAL, (character) => {
		if (markup === "rst") return "[]~$&<>".includes(character) ? character : `\\${character}`;
		return character === ":" ? character : ENTITIES[character] ?? `\\${character}`;
	});
}
// src/release/notes/from-commits.ts
const BREAKING = "Breaking changes";
const OTHER = "Other changes";
const GROUP_OF_TYPE = new Map([
	["feat", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"],
	["docs", "Documentation"]
]);
const GROUPS = [
	BREAKING,
	...GROUP_OF_TYPE.values(),
	OTHER
];
const HOUSEKEEPING = new Set([
	"chore",
	"ci",
	"style",
	"test"
]);
const KNOWN_TYPES = new Set([
	...GROUP_OF_TYPE.keys(),
	...HOUSEKEEPING,
	"build",
	"refactor"
]);
const MAX_GROUP_LENGTH = 200;
const PULL_REQUEST = / \(#(\d+)\)$/;
function formatChanges(history, style) {
	const listed = worthListing(history.changes).reverse();
	const sections = GROUPS.map((title) => ({
		title,
		changes: listed.filter((change) => groupOf(change) === title)
	})).flatMap(({ title, changes }) => {
		if (changes.length === 0) return [];
		const earlier = changes.length - MAX_GROUP_LENGTH;
		const items = changes.slice(-200).map((change) => formatChange(change, history, style.markup));
		if (earlier > 0) items.push(`And ${earlier} more.`);
		const heading = title === OTHER && changes.length === listed.length ? "Changes" : title;
		return [formatHeading(style.subheading, heading), items.map((item) => `${style.bullet} ${item}`).join("\n")];
	});
	if (sections.length > 0) return sections.join("\n\n");
	return history.reason ? `${style.bullet} ${asText(style.markup, history.reason, void 0)}` : "No changes are recorded.";
}
function groupOf({ type, breaking }) {
	return breaking.length > 0 ? BREAKING : GROUP_OF_TYPE.get(type) ?? OTHER;
}
function worthListing(changes) {
	const distinct = new Map();
	for (const change of changes) {
		if (isPlainMerge(change) || change.subject === "" || change.isSquashed && groupOf(change) === OTHER) continue;
		const key = `${change.commit.id} ${change.description.replace(PULL_REQUEST, "").toLowerCase()}`;
		const twin = distinct.get(key);
		if (!twin || GROUPS.indexOf(groupOf(change)) < GROUPS.indexOf(groupOf(twin))) distinct.set(key, change);
	}
	const notable = [...distinct.values()].filter(({ type, breaking }) => breaking.length > 0 || !HOUSEKEEPING.has(type));
	return notable.length > 0 ? notable : [...distinct.values()];
}
function formatChange(change, { pullRequests, repositoryUrl }, markup) {
	const { commit, type, scope, subject, description, breaking } = change;
	const words = KNOWN_TYPES.has(type) ? `${scope ? `${scope}: ` : ""}${description}` : subject;
	const title = commit.message.trimStart().split(/[\r\n]/, 1).join().trimEnd();
	const number = PULL_REQUEST.exec(title)?.[1] ?? pullRequests.get(commit.id);
	const page = (path) => repositoryUrl && `${repositoryUrl}/${path}`;
	const links = [...number === void 0 ? [] : [link(markup, `#${number}`, page(`pull/${number}`))], link(markup, commit.id.slice(0, 7), page(`commit/${commit.id}`))];
	const text = (part) => asText(markup, part, repositoryUrl);
	const details = breaking.filter(Boolean).map(text).join(" ");
	return `${text(words.replace(PULL_REQUEST, ""))} (${links.join(", ")})${details && `: ${details}`}`;
}
// src/release/notes/pull-requests.ts
const MERGE = /^Merge pull request (?:#(\d+) |'.*' \(#(\d+)\) )/;
function mergedPullRequests(commits) {
	const unclaimed = new Map(commits.map((commit) => [commit.id, commit]));
	const mainline = [];
	for (let commit = commits[0]; commit; commit = unclaimed.get(commit.parents[0] ?? "")) mainline.push(commit);
	const numbers = new Map();
	for (const { id, message } of mainline.reverse()) {
		const [, github, gitea] = MERGE.exec(message) ?? [];
		const number = github ?? gitea;
		const pending = [id];
		for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
			pending.push(...unclaimed.get(next)?.parents ?? []);
			if (unclaimed.delete(next) && number !== void 0) numbers.set(next, number);
		}
	}
	return numbers;
}
// src/release/notes/index.ts
async function releaseNotes(request) {
	const changelog = readChangelog(request.project, request.changelog, request.version);
	const heading = changelog && (headingFor(changelog, request.version) ?? changelog.pending);
	if (heading && changelog.hasNotes(heading)) return sectionAsMarkdown(changelog, heading);
	const notes = formatChanges(await readHistory(request), {
		markup: "markdown",
		subheading: "###",
		bullet: "-"
	});
	const address = changelog || request.previousTag === void 0 ? void 0 : changesUrl(request);
	return address === void 0 ? notes : `${notes}\n\n[All changes](${address})`;
}
async function changelogEdit(request) {
	const changelog = readChangelog(request.project, request.changelog, request.version);
	if (!changelog || towncrierProblem(request.project, request.changelog)) return void 0;
	const own = headingFor(changelog, request.version);
	if (own) return dateRelease(changelog, own, request.now);
	const { pending, markup } = changelog;
	if (pending && changelog.hasNotes(pending)) return releasePending(changelog, pending, request);
	const history = await readHistory(request);
	return addRelease(changelog, request, (style) => formatChanges(history, {
		...style,
		markup
	}));
}
function listedReleases(project, changelog) {
	const read = readChangelog(project, changelog);
	return (read?.releases.filter(({ heading }) => !read.unreleasedLineOf(heading)) ?? []).map((release) => ({
		version: release.version,
		isDated: isDated(release)
	}));
}
function towncrierProblem(project, changelog) {
	return changelog && leftToTowncrier(project, changelog.path, changelog.origin);
}
function readChangelog({ files, name = "" }, place, version) {
	if (!place) return void 0;
	const { path, origin } = place;
	const file = files.tryRead(path, origin) ?? decodeText(Buffer.alloc(0), path, files.nameOf(path));
	const changelog = new Changelog(file, name, version);
	if (file.text.trim()) return changelog;
	const title = formatHeading(changelog.markup === "rst" ? "/=" : "#", "Changelog");
	return new Changelog({
		...file,
		text: `${title}\n`
	}, name);
}
function headingFor({ releases }, version) {
	return releases.find((release) => standsForVersion(release.version, version))?.heading;
}
async function readHistory({ git, since, project, folder, repositoryUrl, reason }) {
	if (!git) return {
		changes: [],
		pullRequests: new Map(),
		repositoryUrl,
		reason
	};
	return {
		changes: await changesSince(git, since, { folder: folder ?? project.folder }),
		pullRequests: mergedPullRequests(await commitsSince(git, since, git.root)),
		repositoryUrl,
		reason
	};
}
export { changelogEdit, listedReleases, releaseNotes, towncrierProblem };
