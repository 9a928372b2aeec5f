import { commitsSince, idsIn } from "./log.js";
// node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function escape(string) {
	return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function joinOr(parts) {
	return parts.map((val) => typeof val === "string" ? escape(val.trim()) : val.source).filter(Boolean).join("|");
}
function getNotesRegex(noteKeywords, notesPattern) {
	if (!noteKeywords) return nomatchRegex;
	const noteKeywordsSelection = joinOr(noteKeywords);
	if (!notesPattern) return new RegExp(`^[\\s|*]*(${noteKeywordsSelection})[:\\s]+(.*)`, "i");
	return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
	if (!issuePrefixes) return nomatchRegex;
	const flags = issuePrefixesCaseSensitive ? "g" : "gi";
	return new RegExp(`(?:.*?)??\\s*([\\w-\\.\\/]*?)??(${joinOr(issuePrefixes)})([\\w-]+)(?=\\s|$|[,;)\\]])`, flags);
}
function getReferencesRegex(referenceActions) {
	if (!referenceActions) return /()(.+)/gi;
	const joinedKeywords = joinOr(referenceActions);
	return new RegExp(`(${joinedKeywords})(?:\\s+(.*?))(?=(?:${joinedKeywords})|$)`, "gi");
}
function getParserRegexes(options = {}) {
	return {
		notes: getNotesRegex(options.noteKeywords, options.notesPattern),
		referenceParts: getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive),
		references: getReferencesRegex(options.referenceActions),
		mentions: /@([\w-]+)/g,
		url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
	};
}
// node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = "------------------------ >8 ------------------------";
function trimNewLines(input) {
	const matches = input.match(/[^\r\n]/);
	if (typeof matches?.index !== "number") return "";
	const firstIndex = matches.index;
	let lastIndex = input.length - 1;
	while (input[lastIndex] === "\r" || input[lastIndex] === "\n") lastIndex--;
	return input.substring(firstIndex, lastIndex + 1);
}
function appendLine(src, line) {
	return src ? `${src}\n${line || ""}` : line || "";
}
function getCommentFilter(char) {
	return char ? (line) => !line.startsWith(char) : () => true;
}
function truncateToScissor(lines, commentChar) {
	const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
	if (scissorIndex === -1) return lines;
	return lines.slice(0, scissorIndex);
}
function gpgFilter(line) {
	return !line.match(/^\s*gpg:/);
}
function assignMatchedCorrespondence(target, matches, correspondence) {
	const { groups } = matches;
	for (let i = 0, len = correspondence.length, key; i < len; i++) {
		key = correspondence[i];
		target[key] = (groups ? groups[key] : matches[i + 1]) || null;
	}
	return target;
}
// node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
	noteKeywords: ["BREAKING CHANGE", "BREAKING-CHANGE"],
	issuePrefixes: ["#"],
	referenceActions: [
		"close",
		"closes",
		"closed",
		"fix",
		"fixes",
		"fixed",
		"resolve",
		"resolves",
		"resolved"
	],
	headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
	headerCorrespondence: [
		"type",
		"scope",
		"subject"
	],
	revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
	revertCorrespondence: ["header", "hash"],
	fieldPattern: /^-(.*?)-$/
};
// node_modules/conventional-commits-parser/dist/CommitParser.js
function createCommitObject(initialData = {}) {
	return {
		merge: null,
		revert: null,
		header: null,
		body: null,
		footer: null,
		notes: [],
		mentions: [],
		references: [],
		...initialData
	};
}
var CommitParser = class {
	options;
	regexes;
	lines = [];
	lineIndex = 0;
	commit = createCommitObject();
	constructor(options = {}) {
		this.options = {
			...defaultOptions,
			...options
		};
		this.regexes = getParserRegexes(this.options);
	}
	currentLine() {
		return this.lines[this.lineIndex];
	}
	nextLine() {
		return this.lines[this.lineIndex++];
	}
	isLineAvailable() {
		return this.lineIndex < this.lines.length;
	}
	parseReference(input, action) {
		const { regexes } = this;
		if (regexes.url.test(input)) return null;
		const matches = regexes.referenceParts.exec(input);
		if (!matches) return null;
		let [raw, repository = null, prefix, issue] = matches;
		let owner = null;
		if (repository) {
			const slashIndex = repository.indexOf("/");
			if (slashIndex !== -1) {
				owner = repository.slice(0, slashIndex);
				repository = repository.slice(slashIndex + 1);
			}
		}
		return {
			raw,
			action,
			owner,
			repository,
			prefix,
			issue
		};
	}
	parseReferences(input) {
		const { regexes } = this;
		const regex = input.match(regexes.references) ? regexes.references : /()(.+)/gi;
		const references = [];
		let matches;
		let action;
		let sentence;
		let reference;
		while (true) {
			matches = regex.exec(input);
			if (!matches) break;
			action = matches[1] || null;
			sentence = matches[2] || "";
			while (true) {
				reference = this.parseReference(sentence, action);
				if (!reference) break;
				references.push(reference);
			}
		}
		return references;
	}
	skipEmptyLines() {
		let line = this.currentLine();
		while (line !== void 0 && !line.trim()) {
			this.nextLine();
			line = this.currentLine();
		}
	}
	parseMerge() {
		const { commit, options } = this;
		const correspondence = options.mergeCorrespondence || [];
		const merge = this.currentLine();
		const matches = merge && options.mergePattern ? merge.match(options.mergePattern) : null;
		if (matches) {
			this.nextLine();
			commit.merge = matches[0] || null;
			assignMatchedCorrespondence(commit, matches, correspondence);
			return true;
		}
		return false;
	}
	parseHeader(isMergeCommit) {
		if (isMergeCommit) this.skipEmptyLines();
		const { commit, options } = this;
		const correspondence = options.headerCorrespondence || [];
		const header = commit.header ?? this.nextLine();
		let matches = null;
		if (header) {
			if (options.breakingHeaderPattern) matches = header.match(options.breakingHeaderPattern);
			if (!matches && options.headerPattern) matches = header.match(options.headerPattern);
		}
		if (header) commit.header = header;
		if (matches) assignMatchedCorrespondence(commit, matches, correspondence);
	}
	parseMeta() {
		const { options, commit } = this;
		if (!options.fieldPattern || !this.isLineAvailable()) return false;
		let matches;
		let field = null;
		let parsed = false;
		while (this.isLineAvailable()) {
			matches = this.currentLine().match(options.fieldPattern);
			if (matches) {
				field = matches[1] || null;
				this.nextLine();
				continue;
			}
			if (field) {
				parsed = true;
				commit[field] = appendLine(commit[field], this.currentLine());
				this.nextLine();
			} else break;
		}
		return parsed;
	}
	parseNotes() {
		const { regexes, commit } = this;
		if (!this.isLineAvailable()) return false;
		const matches = this.currentLine().match(regexes.notes);
		let references = [];
		if (matches) {
			const note = {
				title: matches[1],
				text: matches[2]
			};
			commit.notes.push(note);
			commit.footer = appendLine(commit.footer, this.currentLine());
			this.nextLine();
			while (this.isLineAvailable()) {
				if (this.parseMeta()) return true;
				if (this.parseNotes()) return true;
				references = this.parseReferences(this.currentLine());
				if (references.length) commit.references.push(...references);
				else note.text = appendLine(note.text, this.currentLine());
				commit.footer = appendLine(commit.footer, this.currentLine());
				this.nextLine();
				if (references.length) break;
			}
			return true;
		}
		return false;
	}
	parseBodyAndFooter(isBody) {
		const { commit } = this;
		if (!this.isLineAvailable()) return isBody;
		const references = this.parseReferences(this.currentLine());
		const isStillBody = !references.length && isBody;
		if (isStillBody) commit.body = appendLine(commit.body, this.currentLine());
		else {
			commit.references.push(...references);
			commit.footer = appendLine(commit.footer, this.currentLine());
		}
		this.nextLine();
		return isStillBody;
	}
	parseBreakingHeader() {
		const { commit, options } = this;
		if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) return;
		const matches = commit.header.match(options.breakingHeaderPattern);
		if (matches) commit.notes.push({
			title: "BREAKING CHANGE",
			text: matches[3]
		});
	}
	parseMentions(input) {
		const { commit, regexes } = this;
		let matches;
		for (;;) {
			matches = regexes.mentions.exec(input);
			if (!matches) break;
			commit.mentions.push(matches[1]);
		}
	}
	parseRevert(input) {
		const { commit, options } = this;
		const correspondence = options.revertCorrespondence || [];
		const matches = options.revertPattern ? input.match(options.revertPattern) : null;
		if (matches) commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
	}
	cleanupCommit() {
		const { commit } = this;
		if (commit.body) commit.body = trimNewLines(commit.body);
		if (commit.footer) commit.footer = trimNewLines(commit.footer);
		commit.notes.forEach((note) => {
			note.text = trimNewLines(note.text);
		});
		const referencesSet = new Set();
		commit.references = commit.references.filter((reference) => {
			const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
			const ok = !referencesSet.has(uid);
			if (ok) referencesSet.add(uid);
			return ok;
		});
	}
	parse(input) {
		if (!input.trim()) throw new TypeError("Expected a raw commit");
		const { commentChar } = this.options;
		const commentFilter = getCommentFilter(commentChar);
		const rawLines = trimNewLines(input).split(/\r?\n/);
		const lines = commentChar ? truncateToScissor(rawLines, commentChar).filter((line) => commentFilter(line) && gpgFilter(line)) : rawLines.filter((line) => gpgFilter(line));
		const commit = createCommitObject();
		this.lines = lines;
		this.lineIndex = 0;
		this.commit = commit;
		const isMergeCommit = this.parseMerge();
		this.parseHeader(isMergeCommit);
		if (commit.header) commit.references = this.parseReferences(commit.header);
		let isBody = true;
		while (this.isLineAvailable()) {
			this.parseMeta();
			if (this.parseNotes()) isBody = false;
			if (!this.parseBodyAndFooter(isBody)) isBody = false;
		}
		this.parseBreakingHeader();
		this.parseMentions(input);
		this.parseRevert(input);
		this.cleanupCommit();
		return commit;
	}
};
// src/release/increments/quoted-text.ts
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~~~(?!~))/;
const HTML_BLOCK = /^\s*<(details|blockquote|pre)[\s>]/i;
function withoutQuotedText(lines) {
	let endsAt;
	return lines.map((line) => {
		endsAt ??= blockOpenedBy(line);
		if (!endsAt) return line;
		if (endsAt(line)) endsAt = void 0;
		return "";
	});
}
function blockOpenedBy(line) {
	if (/^\s*>/.test(line)) return () => true;
	if (/^\s*<!--/.test(line)) return (each) => each.includes("-->");
	const tag = HTML_BLOCK.exec(`${line}\n`)?.[1];
	if (tag !== void 0) return elementEnding(tag);
	const fence = FENCE.exec(line)?.[1];
	return fence === void 0 ? void 0 : fenceEnding(fence);
}
function elementEnding(tag) {
	const tags = new RegExp(`<(/?)${tag}\\b`, "gi");
	let depth = 0;
	return (line) => {
		for (const [, slash] of line.matchAll(tags)) depth += slash ? -1 : 1;
		return depth <= 0;
	};
}
function fenceEnding(fence) {
	const closing = new RegExp(`^\\s*${fence}+\\s*$`);
	let lines = 0;
	return (line) => ++lines > 1 && closing.test(line);
}
// src/release/conventional-commits.ts
const HEADER = /^([a-z][\w-]*)(?:\(([^()]*)\))?(!)?: +(\S.*)$/i;
const GIT_REVERT = /^(?:Revert|Reapply) "/;
const BREAKING = /^BREAKING[ -]CHANGE$/;
const OWN_SUBJECT = /^chore\(release\): |^Merge .*\bpyver\/release\//;
const MAX_LINE_LENGTH = 1e3;
const parser = new CommitParser({
	headerPattern: HEADER,
	headerCorrespondence: [
		"type",
		"scope",
		"mark",
		"description"
	],
	notesPattern: () => /^(BREAKING CHANGE|[A-Za-z][\w-]*)(?::\s+|:$| (?=#))(.*)/,
	fieldPattern: void 0,
	issuePrefixes: void 0,
	referenceActions: void 0,
	revertPattern: void 0
});
const parsed = new WeakMap();
function changesOf(commit) {
	const changes = parsed.get(commit) ?? splitMessage(commit.message).map((lines, at) => parse(commit, lines, at > 0)).reverse();
	parsed.set(commit, changes);
	return changes;
}
function isOwnRelease({ subject }) {
	return OWN_SUBJECT.test(subject);
}
function isPlainMerge({ commit, type, breaking }) {
	return commit.parents.length > 1 && type === void 0 && breaking.length === 0;
}
function splitMessage(message) {
	const [subject = "", ...body] = message.trimStart().split(/\r\n?|\n/).map((line) => line.slice(0, MAX_LINE_LENGTH).trimEnd());
	const parts = [[subject]];
	if (OWN_SUBJECT.test(subject)) return parts;
	for (const line of withoutQuotedText(body)) {
		const item = line.startsWith("* ") ? line.slice(2) : "";
		if (HEADER.test(item) || GIT_REVERT.test(item)) parts.push([item]);
		else parts.at(-1)?.push(/^\* BREAKING[ -]CHANGE: /.test(line) ? item : line);
	}
	return parts;
}
function parse(commit, [subject = "", ...lines], isSquashed) {
	const body = lines.slice(-2e3).join("\n");
	const { type, scope, mark, description, notes } = parser.parse(`${subject || "-"}\n${body}`);
	const texts = (title) => notes.filter((note) => title.test(note.title)).map(({ text }) => text.split("\n\n", 1).join().trim());
	return {
		commit,
		isSquashed,
		subject,
		type: GIT_REVERT.test(subject) ? "revert" : type?.toLowerCase(),
		scope: scope ?? void 0,
		description: description ?? subject,
		breaking: [...mark ? [""] : [], ...texts(BREAKING)],
		releaseAs: texts(/^release-as$/i).at(-1)?.split("\n", 1).join(),
		body
	};
}
// src/release/increments/reverts.ts
const NAMED_COMMIT = /^This reverts commit ([\da-f]{7,64})\b(?:, reversing\s+changes made to ([\da-f]{7,64}))?/gm;
const REFS = /^Refs: (.*)/m;
const PULL_REQUEST_SUFFIX = / \(#\d+\)$/;
async function withoutReverted(changes, ancestry) {
	const cancelledBy = new Map();
	for (const [index, revert] of changes.entries()) {
		if (revert.type !== "revert" || cancelledBy.has(revert)) continue;
		const isOpen = (change) => (cancelledBy.get(change) ?? revert).commit === revert.commit;
		const targets = await targetsOf(revert, changes.slice(index + 1).filter(isOpen), ancestry);
		for (const target of targets.flat()) cancelledBy.set(target, revert);
		if (targets.every((found) => found.length > 0)) cancelledBy.set(revert, revert);
	}
	return changes.filter((change) => !cancelledBy.has(change));
}
async function targetsOf(revert, older, ancestry) {
	const named = namedCommits(revert.body);
	if (named.length === 0) return [namesakes(revert, older)];
	return Promise.all(named.map(async ([id = "", mainline]) => {
		const merged = new Set(mainline === void 0 ? [] : await ancestry.mergedBy(id, mainline));
		const found = older.filter(({ commit }) => commit.id.startsWith(id) || merged.has(commit.id));
		if (found.length > 0) return found;
		const alike = namesakes(revert, older);
		return alike.length > 0 && await ancestry.isReleased(id) ? [] : alike;
	}));
}
function namedCommits(body) {
	const refs = REFS.exec(body)?.[1]?.match(/\b[\da-f]{7,64}\b/g) ?? [];
	return [...[...body.matchAll(NAMED_COMMIT)].map((found) => found.slice(1)), ...refs.map((id) => [id])];
}
function namesakes(revert, older) {
	const bare = (subject) => subject.replace(PULL_REQUEST_SUFFIX, "");
	const repeated = bare(revert.description).replace(/^(?:Revert )?"(.*)"$/, "$1").replace(/^Reapply (".*")$/, "Revert $1");
	const alike = older.filter(({ subject }) => subject === repeated || bare(subject) === repeated);
	const whole = alike.find(({ commit, isSquashed }) => commit === alike[0]?.commit && !isSquashed);
	return whole ? older.filter(({ commit }) => commit === whole.commit) : alike.slice(0, 1);
}
// src/release/changes.ts
async function changesSince(git, since, project) {
	return (await withoutReverted((await commitsSince(git, since, project.folder)).flatMap(changesOf), {
		isReleased: async (id) => since !== void 0 && (await idsIn(git, since)).some((each) => each.startsWith(id)),
		mergedBy: (merge, mainline) => idsIn(git, `${mainline}..${merge}`)
	})).filter((change) => !isOwnRelease(change));
}
export { changesSince, isPlainMerge };
