import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const fs = requireBuiltIn("node:fs");
const { existsSync } = requireBuiltIn("node:fs");
import { ASK_GIT, CommitGraph, ConfigurationError, NoTagError, NoVcsError, PHASE_NAMES, PROJECT_FILES, PyverError, READ_MORE, RemoteError, WriteError, admits, askSource, attempt, attemptEach, baseVersion, carriersOf, checkTagName, combineVariables, commitThatAdded, commitTree, commitsPresent, commitsVersion, compareReleases, compareVersions, connect, createTag, cutNotes, fetchRef, fileHeld, fillTemplate, findUvLock, folderOf, formatPadded, formatVersion, generatedFiles, hasLanded, highest, inPlaceOf, isAncestor, isCrateManifest, isGivenVersion, isHeadFromOrigin, isInside, isLatest, isLockedFromIndex, isPlaceholder, isPrerelease, isPythonFile, isUnnamedRelease, isWorkspaceRoot, isZero, joinNotes, linesOf, listSome, loadProject, mainModule, messageOf, moveCheckout, movedTo, namesNoProject, normalizeName, openSource, originAt, ownLookingTags, ownPins, ownTags, ownWrites, parseVersion, pathOf, phaseOf, pinsIn, planExport, projectWithEdits, pushBranch, quote, readBase64, readHead, readMatchFile, readUvLock, recordOwnTags, recordOwnWrites, recordsVersion, rehearse, releaseMessage, releaseTagOf, releaseTitle, releasesIncrement, relock, replaceSpans, repositoryPage, runScheme, settingError, siblingsOf, slashPath, standsForVersion, standsInTheWay, storeTree, tagId, tagOwner, tryParseVersion, unlessFailed, versionModules, versionProposedBy, versionsReleasedBy, withOrigin, withoutFailed, writesVersion } from "./core.js";
import path from "node:path";
// src/forge/commits.ts
async function createCommit(git, branch, commit, server) {
	const id = server?.isGitHub ? await commitOnGitHub(git, branch, commit, server) : await commitWithGit(git, branch, commit, server);
	if (id !== void 0) await moveCheckout(git, id);
	return id;
}
async function commitOnGitHub(git, branch, commit, server) {
	const [github, client] = await connect(git, server);
	const id = await github.uploadCommit(client, await contentOf$1(git, commit), commit.message);
	if (!await github.advanceBranch(client, branch, commit.parent, id)) return void 0;
	await fetchRef(git, server, id, `refs/remotes/origin/${branch}`);
	return id;
}
async function commitWithGit(git, branch, { parent, message, files }, server) {
	const commit = await commitTree(git, (await storeTree(git, files)).id, message);
	return !server || await pushBranch(git, server, {
		branch,
		parent,
		commit
	}) ? commit : void 0;
}
async function contentOf$1(git, { parent, files }) {
	return {
		parent,
		tree: await storeTree(git, files),
		read: (file) => readBase64(git, file)
	};
}
// src/flow/apply/commit.ts
const commit = {
	async carryOut({ server, access }, { git, branch, parent, content, isPublic }) {
		if (content) {
			const id = await createCommit(git, branch, {
				parent,
				...content
			}, isPublic ? server : void 0);
			return {
				outcome: id === void 0 ? "superseded" : "created",
				id
			};
		}
		const id = await git.commit() ?? "";
		return await pushBranch(git, access, {
			branch,
			parent,
			commit: id
		}) ? {
			outcome: "created",
			id
		} : { outcome: "superseded" };
	},
	predict: () => ({ outcome: "created" }),
	endsRun: (_action, { outcome }) => outcome === "superseded"
};
// src/flow/apply/export-env.ts
const choose = (session, { pins }, earlier) => {
	const chosen = new Map(pins.map(({ folder, variables, unreleased }) => [folder, unreleased && !hasLanded(earlier, folder) ? unreleased : variables]));
	return {
		variables: combineVariables(session, [...chosen.values()]),
		names: new Map([...chosen].map(([folder, variables]) => [folder, Object.keys(variables)]))
	};
};
// src/flow/apply/handler.ts
function serverOf({ server }) {
	if (!server) throw new Error("An action on the server was planned without one.");
	return server;
}
// src/release/write.ts
function changedEdits(files, edits) {
	const byPath = new Map();
	for (const edit of edits) {
		const real = files.confine(edit.path);
		if (Buffer.compare(byPath.get(real) ?? edit.bytes, edit.bytes) !== 0) throw new WriteError("Two settings would write different contents to this file.", "Let only one of the version source, its generated files and `match-files` name it.", { file: files.nameOf(real) });
		byPath.set(real, edit.bytes);
	}
	return [...byPath].filter(([real, bytes]) => !files.tryBytes(real)?.equals(bytes)).map(([real, bytes]) => ({
		path: real,
		bytes
	}));
}
function lastOfEachFile(files, edits) {
	return [...new Map(edits.map((edit) => [files.confine(edit.path), edit])).values()];
}
function applyEdits(files, edits) {
	const changed = changedEdits(files, edits);
	const undos = [];
	const attempt = (edit, work) => {
		try {
			return work();
		} catch (error) {
			throw rollBack(undos, error, files.nameOf(edit.path));
		}
	};
	const staged = changed.map((edit) => ({
		edit,
		...attempt(edit, () => stage(edit, undos))
	}));
	for (const { edit, fresh, backup } of staged) {
		attempt(edit, () => fs.renameSync(fresh, edit.path));
		undos.push(() => backup === void 0 ? fs.rmSync(edit.path) : fs.renameSync(backup, edit.path));
	}
	for (const { backup } of staged) if (backup !== void 0) fs.rmSync(backup);
	return changed.map((edit) => files.nameOf(edit.path));
}
function stage(edit, undos) {
	const folder = path.dirname(edit.path);
	const created = fs.mkdirSync(folder, { recursive: true });
	if (created !== void 0) undos.push(() => fs.rmSync(created, { recursive: true }));
	const old = fs.statSync(edit.path, { throwIfNoEntry: false });
	if (old && !old.isFile()) throw new Error("it is not a regular file");
	if (old) fs.accessSync(edit.path, fs.constants.W_OK);
	const writeBeside = (bytes) => {
		const temporary = path.join(folder, `.pyver-${crypto.randomUUID()}`);
		undos.push(() => fs.rmSync(temporary, { force: true }));
		fs.writeFileSync(temporary, bytes, { flag: "wx" });
		if (old && process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
		if (old) fs.chmodSync(temporary, old.mode);
		return temporary;
	};
	return {
		fresh: writeBeside(edit.bytes),
		backup: old && writeBeside(fs.readFileSync(edit.path))
	};
}
function rollBack(undos, cause, file) {
	const message = `Cannot write ${quote(file)}: ${messageOf(cause)}.`;
	try {
		for (const undo of undos.toReversed()) undo();
	} catch (error) {
		return new WriteError(`${message} Undoing the other changes failed too: ${messageOf(error)}.`, "Look at `git status`; the old contents are in the files named .pyver-* beside them.", { file });
	}
	return new WriteError(`${message} No file was changed.`, "Check the path, its permissions and the free space.", { file });
}
function expectedChanges({ files, edits }) {
	return { changed: changedEdits(files, edits).map((edit) => edit.path) };
}
// src/flow/apply/handlers.ts
const HANDLERS = {
	commit,
	tag: {
		async carryOut({ server, access, run }, { git, name, message, isPublic, existsAlready }) {
			const commit = await git.commit() ?? "";
			if (existsAlready && (await git.tags()).some((each) => each.name === name && each.commit !== commit)) await fetchRef(git, access, `refs/tags/${name}`, `refs/tags/${name}`);
			const result = await createTag(git, {
				name,
				message,
				commit
			}, isPublic ? server : void 0);
			const others = ownTags(git).filter((each) => each.name !== name);
			if (isPublic) recordOwnTags(git, others);
			else if (run.isOnRunner && result.outcome === "created") recordOwnTags(git, [...others, {
				name,
				commit,
				id: await tagId(git, name) ?? "",
				job: run.job ?? ""
			}]);
			return result;
		},
		async predict(_session, { git, existsAlready }) {
			return {
				commit: await git.commit() ?? "",
				outcome: existsAlready ? "existed" : "created"
			};
		},
		endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere"
	},
	"write-files": {
		async carryOut(session, action) {
			const result = expectedChanges(action);
			applyEdits(action.files, action.edits);
			session.repositories.forget();
			for (const git of new Set(action.folders.flatMap((folder) => session.repositories.git(folder) ?? []))) await recordOwnWrites(git, result.changed);
			return result;
		},
		predict: (_session, action) => expectedChanges(action)
	},
	release: {
		async carryOut(session, action) {
			const [github, client] = await connect(action.git, serverOf(session));
			return github.ensureRelease(client, action);
		},
		predict: () => ({
			outcome: "created",
			url: void 0
		}),
		isMoot: ({ tag }, earlier) => earlier.some(({ action, result }) => action.kind === "tag" && action.name === tag && "commit" in result && result.outcome === "elsewhere")
	},
	"pull-request": {
		async carryOut(session, { git, branch, base, proposal }) {
			const [github, client] = await connect(git, serverOf(session));
			if (!proposal) return github.closePullRequest(client, {
				branch,
				base
			});
			const { commit, title, body } = proposal;
			const content = await contentOf$1(git, commit);
			return github.keepPullRequest(client, {
				branch,
				base,
				title,
				body,
				content,
				message: commit.message
			});
		},
		predict: (_session, { proposal }) => ({
			outcome: proposal ? "opened" : "closed",
			url: void 0
		})
	},
	"export-env": {
		carryOut: choose,
		predict: choose
	}
};
function handlerOf(kind) {
	return HANDLERS[kind];
}
// src/python/syntax/nodes.ts
const MAX_HEIGHT = 300;
var Node = class Node {
	type;
	fields;
	code;
	line;
	height;
	literal;
	constructor(type, fields, code, line) {
		this.type = type;
		this.fields = fields;
		this.code = code;
		this.line = line;
		this.height = 1 + this.children.reduce((highest, child) => Math.max(highest, child.height), 0);
		if (this.height > MAX_HEIGHT) throw new UnreadableSyntax();
	}
	get children() {
		const found = [];
		for (const part of Object.values(this.fields)) for (const each of Array.isArray(part) ? part : [part]) if (each instanceof Node) found.push(each);
		return found;
	}
	optional(field) {
		const part = this.fields[field];
		return part instanceof Node ? part : void 0;
	}
	one(field) {
		return required(this.optional(field));
	}
	sparse(field) {
		return [this.fields[field] ?? []].flat().map((part) => part instanceof Node ? part : void 0);
	}
	all(field) {
		return this.sparse(field).filter((node) => node !== void 0);
	}
	word(field) {
		const part = this.fields[field];
		return typeof part === "string" ? part : void 0;
	}
};
const UNREAD = "unread";
var UnreadableSyntax = class extends Error {};
function required(value) {
	if (value === void 0) throw new UnreadableSyntax();
	return value;
}
// src/python/syntax/parser/tokens.ts
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const NUMBER = /0[box][\da-f_]+|(?:\d[\d_]*(?:\.(?:\d[\d_]*)?)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?j?/iy;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%&|^@<>=!:])=?|[~.,;()[\]{}]/y;
const OPENING_QUOTE = /(u|r?[bft]?|[bft]r)("""|'''|"|')/iy;
const BLANK = /[ \t\f]+|\\\n|#[^\n]*/y;
const INDENT = /[ \t\f]*/y;
const MAX_NESTING = 100;
function tokenize(code, firstLine) {
	return new Tokenizer(code, firstLine).statements();
}
var Tokenizer = class {
	#code;
	#at = 0;
	#line;
	#nextBreak;
	#nesting = 0;
	constructor(code, firstLine) {
		this.#code = code;
		this.#line = firstLine;
		this.#nextBreak = code.indexOf("\n");
	}
	statements() {
		const tokens = [];
		const indents = [0];
		const indentTo = (width) => {
			if (width > required(indents.at(-1))) {
				indents.push(width);
				tokens.push(this.#token("indent", this.#at));
			}
			for (; width < required(indents.at(-1)); indents.pop()) tokens.push(this.#token("dedent", this.#at));
			if (width !== indents.at(-1)) throw new UnreadableSyntax();
		};
		while (this.#at < this.#code.length) {
			const width = this.#indent();
			const line = this.#until((next) => next === "\n");
			if (line.length > 0) {
				indentTo(width);
				for (const token of line) tokens.push(token);
				tokens.push(this.#token("newline", this.#at));
			}
			this.#at++;
		}
		indentTo(0);
		return [...tokens, this.#token("end", this.#at)];
	}
	#indent() {
		while (this.#code.startsWith("\\\n", this.#at)) this.#at += 2;
		let width = 0;
		for (const blank of this.#match(INDENT)?.[0] ?? "") if (blank === "\f") width = 0;
		else width += blank === "	" ? 8 - width % 8 : 1;
		return width;
	}
	#until(ends) {
		const tokens = [];
		let depth = 0;
		for (let next = this.#code[this.#at]; next !== void 0; next = this.#code[this.#at]) {
			if (depth === 0 && ends(next)) break;
			if (next === "\n") this.#at++;
			else if (!this.#match(BLANK)) {
				tokens.push(this.#next());
				depth += Number("([{".includes(next)) - Number(")]}".includes(next));
			}
		}
		return tokens;
	}
	#next() {
		const from = this.#at;
		const [, written, fence] = this.#match(OPENING_QUOTE) ?? [];
		if (written !== void 0 && fence) {
			const { line } = this.#token("string", from);
			const prefix = written.toLowerCase();
			const pieces = this.#pieces(prefix, fence, fence);
			this.#at += fence.length;
			return {
				...this.#token("string", from),
				line,
				prefix,
				pieces
			};
		}
		if (this.#match(NAME)) return this.#token("name", from);
		if (this.#match(NUMBER)) return this.#token("number", from);
		required(this.#match(OPERATOR));
		return this.#token("operator", from);
	}
	#pieces(prefix, fence, end) {
		const code = this.#code;
		const hasFields = /[ft]/.test(prefix);
		const pieces = [];
		let text = "";
		while (!code.startsWith(end, this.#at)) {
			const next = required(code[this.#at++]);
			if (next === "\n" && fence.length === 1) throw new UnreadableSyntax();
			if (next === "\\") text += next + this.#escaped(prefix, hasFields);
			else if (!hasFields || next !== "{" && next !== "}") text += next;
			else if (end === fence && code[this.#at] === next) text += code[this.#at++];
			else if (next === "}") throw new UnreadableSyntax();
			else {
				pieces.push(text, this.#field(prefix, fence));
				text = "";
			}
		}
		return [...pieces, text];
	}
	#escaped(prefix, hasFields) {
		if (hasFields && /[{}]/.test(this.#code.charAt(this.#at))) return "";
		return (hasFields && !prefix.includes("r") ? this.#match(/N\{[\w -]{1,100}\}/y)?.[0] : void 0) ?? required(this.#code[this.#at++]);
	}
	#field(prefix, fence) {
		if (++this.#nesting > MAX_NESTING) throw new UnreadableSyntax();
		const from = this.#at;
		const tokens = this.#until((next) => ":}".includes(next) || "=!".includes(next) && this.#code[this.#at + 1] !== "=");
		tokens.push(this.#token("end", this.#at));
		const label = this.#match(/=\s*/y) && this.#code.slice(from, this.#at);
		const conversion = this.#match(/!([rsa])\s*/y)?.[1];
		const spec = this.#match(/:/y) && this.#pieces(prefix, fence, "}");
		required(this.#match(/\}/y));
		this.#nesting--;
		return {
			tokens,
			label,
			conversion,
			spec
		};
	}
	#match(pattern) {
		pattern.lastIndex = this.#at;
		const found = pattern.exec(this.#code) ?? void 0;
		if (found) this.#at = pattern.lastIndex;
		return found;
	}
	#token(kind, from) {
		for (; this.#nextBreak >= 0 && this.#nextBreak < from; this.#line++) this.#nextBreak = this.#code.indexOf("\n", this.#nextBreak + 1);
		return {
			kind,
			text: this.#code.slice(from, this.#at),
			from,
			line: this.#line
		};
	}
};
// src/project/manifests/python-assignments.ts
function assignmentsIn(file) {
	const code = file.text.replaceAll("\\\r\n", " \\\n").replaceAll("\r\n", " \n").replaceAll("\r", "\n");
	try {
		return moduleLines(tokenize(code, 1)).flatMap((line) => split(line, ";")).flatMap(assignmentsOf);
	} catch (error) {
		if (error instanceof UnreadableSyntax) return [];
		throw error;
	}
}
function moduleLines(tokens) {
	const lines = [];
	const openers = [];
	let line = [];
	let opener = "";
	for (const token of tokens) if (token.kind === "indent") openers.push(opener);
	else if (token.kind === "dedent") openers.pop();
	else if (token.kind !== "newline") line.push(token);
	else {
		opener = line[0]?.text ?? "";
		if (![...openers, opener].some((word) => [
			"def",
			"async",
			"class"
		].includes(word))) lines.push(line);
		line = [];
	}
	return lines;
}
function assignmentsOf(statement) {
	const targets = split(statement, "=");
	const items = split(withoutBrackets(targets.pop() ?? []), ",").flatMap(itemOf);
	const names = targets.flatMap((target) => nameOf(split(target, ":")[0]) ?? []);
	if (names.length > 0) return [{
		names,
		items
	}];
	return split(withoutBrackets(targets[0] ?? []), ",").flatMap((target, index) => {
		const [name, item] = [nameOf(target), items[index]];
		return name !== void 0 && item ? {
			names: [name],
			items: [item]
		} : [];
	});
}
function nameOf([token, extra] = []) {
	return token?.kind === "name" && !extra ? token.text : void 0;
}
function withoutBrackets(tokens) {
	const opening = tokens.findIndex(({ kind, text }) => kind !== "name" && text !== ".");
	const inside = tokens.slice(opening + 1, -1);
	let depth = 0;
	return inside.every((token) => {
		depth += nesting(token);
		return depth >= 0;
	}) && (opening === 0 ? /^[([]$/ : /^\($/).test(tokens[opening]?.text ?? "") ? inside : tokens;
}
function itemOf(tokens) {
	const value = split(tokens, "=").at(-1) ?? [];
	const [first, last] = [value[0], value.at(-1)];
	if (!first || !last) return [];
	const span = {
		start: first.from,
		end: last.from + last.text.length
	};
	const content = /^[ur]?(["'])([^"'\\]*)\1$/i.exec(first.text)?.[2];
	if (first !== last) return {
		...span,
		kind: "other",
		text: ""
	};
	if (content !== void 0) return {
		...span,
		kind: "string",
		text: content
	};
	if (/^\d+$/.test(first.text)) return {
		...span,
		kind: "number",
		text: first.text
	};
	return {
		...span,
		kind: first.text === "None" ? "none" : "other",
		text: ""
	};
}
function split(tokens, separator) {
	const parts = [[]];
	let depth = 0;
	for (const token of tokens) {
		depth += nesting(token);
		if (depth === 0 && token.text === separator) parts.push([]);
		else parts.at(-1)?.push(token);
	}
	return parts;
}
function nesting({ text }) {
	return Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
}
// src/project/manifests/version-tuple.ts
const LEVEL = /^(final|alpha|beta|candidate|a|b|rc|dev|post)$/;
var VersionTuple = class VersionTuple {
	start;
	#file;
	#numbers;
	#label;
	#hasLevel;
	#canResize;
	constructor(file, numbers, rest, canResize) {
		const [first, second] = rest;
		this.start = numbers[0]?.start ?? 0;
		this.#file = file;
		this.#numbers = numbers;
		this.#hasLevel = LEVEL.test(first?.text ?? "") && second?.kind === "number";
		const isText = rest.every(({ kind }) => kind === "string" || kind === "none");
		this.#label = this.#hasLevel ? rest.slice(0, 2) : isText ? rest : [];
		this.#canResize = canResize && this.#label.length === rest.length;
	}
	static of(file, items, canResize) {
		const count = [...items, void 0].findIndex((item) => !/^\d+$/.test(item?.text ?? ""));
		if (count < 2 || /^\d/.test(items[count]?.text ?? "")) return void 0;
		const tuple = new VersionTuple(file, items.slice(0, count), items.slice(count), canResize);
		return tryParseVersion(tuple.version) && tuple;
	}
	get version() {
		const [first = "", ...others] = this.#label.map(({ text }) => text);
		const label = first === "final" ? "" : first.replace("candidate", "rc") + others.join("");
		return this.#numbers.map(({ text }) => text).join(".") + label;
	}
	hasNumbersOf({ release }) {
		return this.#numbers.every(({ text }, index) => BigInt(text) === (release[index] ?? 0n));
	}
	standsFor(version) {
		const { pre, post, dev } = version;
		const own = parseVersion(this.version);
		const isSameLabel = compareVersions(own, {
			epoch: 0n,
			release: own.release,
			pre,
			post,
			dev
		}) === 0;
		return this.hasNumbersOf(version) && (isSameLabel || this.#label.length === 0);
	}
	follow(spelling) {
		const label = this.#labels(parseVersion(spelling))[0];
		return label && this.#write(spelling, this.#numbers.length, label);
	}
	guesses(spelling) {
		const version = parseVersion(spelling);
		const suffix = suffixOf(version);
		const { pre, post, dev } = version;
		const serial = String(pre?.number ?? post ?? dev ?? 0n);
		const levels = pre ? [
			pre.phase,
			PHASE_NAMES[pre.phase],
			"candidate"
		] : ["dev", "post"];
		const relabelled = this.#hasLevel ? levels.map((level) => [level, serial]) : [[`.${suffix}`], [`-${suffix}`]];
		const labels = [
			...this.#labels(version),
			...relabelled,
			suffix ? [suffix] : []
		];
		const count = this.#canResize ? Math.max(this.#numbers.length, version.release.length) : this.#numbers.length;
		return [...new Set([this.#numbers.length, count])].flatMap((numbers) => labels.filter((label) => this.#canResize || label.length === this.#label.length).map((label) => this.#write(spelling, numbers, label)));
	}
	#labels(version) {
		const { pre, post, dev } = version;
		const [old] = this.#label;
		if (!old) return [[]];
		if (!this.#hasLevel) {
			const suffix = suffixOf(version);
			const label = suffix ? (/^[.-]/.exec(old.text)?.[0] ?? "") + suffix : old.text === "final" ? old.text : "";
			return [this.#label.map((_, index) => index === 0 ? label : "")];
		}
		if (post !== void 0 || dev !== void 0) return [];
		if (!pre) return [["final", "0"]];
		return [[pre.phase === "rc" && /["']candidate["']/.test(this.#file.text) ? "candidate" : PHASE_NAMES[pre.phase], String(pre.number)]];
	}
	#write(spelling, count, label) {
		const digits = /\d+(?:\.\d+)*(?![\d!])/.exec(spelling)?.[0].split(".") ?? [];
		const old = [...this.#numbers, ...this.#label];
		const mark = old.flatMap(({ kind, end }) => kind === "string" ? this.#file.text.charAt(end - 1) : [])[0] ?? "\"";
		const numbers = Array.from({ length: count }, (_, index) => {
			const text = digits[index] ?? "0";
			return (this.#numbers[index] ?? this.#numbers.at(-1))?.kind === "string" ? mark + text + mark : `${BigInt(text)}`;
		});
		const words = label.map((text, index) => {
			if (text === "" && this.#label[index]?.kind === "none") return "None";
			return /^\d+$/.test(text) ? text : mark + text + mark;
		});
		const texts = [...numbers, ...words];
		const last = Math.min(old.length, texts.length) - 1;
		return old.slice(0, last + 1).map(({ start, end }, index) => ({
			start,
			end: index === last ? old.at(-1)?.end ?? end : end,
			text: texts.slice(index, index === last ? void 0 : index + 1).join(", ")
		}));
	}
};
function suffixOf({ pre, post, dev }) {
	return formatVersion({
		epoch: 0n,
		release: [0n],
		pre,
		post,
		dev
	}).replace(/^0\.?/, "");
}
// src/release/follow/module-copies.ts
const VERSION_NAME = /^((full|short|package|pkg)-)?(version|release)(-?(info|tuple|parts|string|str|number))?$/;
const PART_NAMES = [
	"major",
	"minor",
	"patch|micro",
	"suffix|pre|pre-?release|extra"
].map((part) => new RegExp(`^(version-)?(${part})(-version)?$`));
function followInModule(file, name, from, to) {
	const replacements = copiesIn(file, name).flatMap((copy) => copy.follow(from, to));
	return replacements.length > 0 ? [replaceSpans(file, replacements)] : [];
}
function staleInModule(file, name, version) {
	return copiesIn(file, name).filter((copy) => !copy.standsFor(version)).map((copy) => ({
		version: copy.version,
		origin: originAt(file, copy.start)
	}));
}
function guessedEdits(file, from, to) {
	const old = tryParseVersion(from);
	if (!old || !tryParseVersion(to)) return [];
	const assignments = assignmentsIn(file);
	return [...assignments.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)].flatMap((tuple) => tuple?.hasNumbersOf(old) ? tuple.guesses(to) : []).map((replacements) => replaceSpans(file, replacements));
}
function copiesIn(file, name) {
	const assignments = assignmentsIn(file);
	const prefix = `${normalizeName(name ?? "")}-`;
	const isVersion = (words) => VERSION_NAME.test(words.startsWith(prefix) ? words.slice(prefix.length) : words);
	const named = assignments.filter(({ names }) => names.map(wordsOf).some(isVersion));
	const tuples = [...named.map(({ items }) => VersionTuple.of(file, items, true)), separateNumbers(file, assignments)];
	return [...named.flatMap(({ items: [item, extra] }) => item?.kind === "string" && !extra ? stringCopy(item) : []), ...tuples.flatMap((tuple) => tuple ? tupleCopy(tuple) : [])];
}
function wordsOf(variable) {
	return normalizeName(variable).replace(/^-|-$/g, "");
}
function separateNumbers(file, assignments) {
	const parts = PART_NAMES.map((part) => assignments.find(({ names, items }) => items.length === 1 && part.test(wordsOf(names[0] ?? "")))?.items[0]);
	const [major, minor] = parts;
	const items = parts.filter((part) => part !== void 0);
	return major && minor && VersionTuple.of(file, items, false);
}
function tupleCopy(tuple) {
	const standsFor = (version) => {
		const parsed = tryParseVersion(version);
		return !parsed || tuple.standsFor(parsed);
	};
	return {
		version: tuple.version,
		start: tuple.start,
		standsFor,
		follow(from, to) {
			const old = tryParseVersion(from);
			return old && tuple.hasNumbersOf(old) && !standsFor(to) ? tuple.follow(to) ?? [] : [];
		}
	};
}
function stringCopy({ text, start, end }) {
	if (!tryParseVersion(text)) return [];
	const count = /^\d+(\.\d+)+$/.test(text) ? text.split(".").length : void 0;
	const shortened = (version) => count === void 0 ? void 0 : /^[\d.]*\d/.exec(version)?.[0].split(".").slice(0, count).join(".");
	const isShortFor = (version) => text !== version && shortened(version) === text;
	const standsFor = (version) => standsForVersion(text, version) || isShortFor(version);
	const content = {
		start: end - 1 - text.length,
		end: end - 1
	};
	return {
		version: text,
		start,
		standsFor,
		follow(from, to) {
			const next = isShortFor(from) && shortened(to) || to;
			return standsFor(from) && !standsForVersion(text, to) ? [{
				...content,
				text: inPlaceOf(text, next)
			}] : [];
		}
	};
}
// src/release/follow/pins.ts
const HASHED_LOCKS = ["poetry.lock", "pdm.lock"];
function pinMover(raises) {
	const byName = new Map(raises.map((raise) => [normalizeName(raise.name ?? ""), raise]));
	return (holder) => pinsIn(holder.document).flatMap((pin) => {
		const cause = byName.get(pin.name);
		const text = cause && movedSpecifier(pin, cause);
		if (!cause || text === void 0 || wouldSpoilLock(holder, pin)) return [];
		const span = pin.span();
		return span ? {
			...span,
			text,
			isPublished: pin.isPublished,
			cause
		} : [];
	});
}
function movedSpecifier({ specifier }, raise) {
	const [from, to] = [tryParseVersion(raise.from ?? ""), tryParseVersion(raise.to ?? "")];
	if (!to || admits(specifier, to)) return void 0;
	return from !== void 0 && from.dev === void 0 && from.local === void 0 && !admits(specifier, from) ? void 0 : movedTo(specifier, to);
}
function wouldSpoilLock(holder, { name }) {
	return HASHED_LOCKS.some((lock) => holder.files.isFile(holder.resolve(lock))) || isLockedFromIndex(holder, name);
}
// src/flow/plan/dependents.ts
function dependentsOf(members) {
	const movedPins = pinMover(members);
	const completed = members.filter(({ from, to }) => isCandidate(from) && to !== void 0 && !isCandidate(to));
	const names = new Set(completed.map(({ name = "" }) => normalizeName(name)));
	const isAffected = ({ project, awaitsFinal }) => movedPins(project).some((pin) => pin.isPublished) || !!awaitsFinal && pinsIn(project.document).some((pin) => pin.isPublished && names.has(pin.name));
	return members.filter((member) => member.to === void 0 && isAffected(member)).map(({ project }) => project);
}
function isCandidate(version) {
	return tryParseVersion(version ?? "")?.pre !== void 0;
}
// src/flow/plan/last-release.ts
const MAX_LINE_LENGTH$1 = 1e3;
async function lastRelease(project, filter = () => true) {
	const { git, repository, source } = project.inspection;
	const counts = ({ name, commit }) => !!source.rules || commit === repository?.head || !repository?.localOnlyTags.has(name);
	const releases = repository?.releases.filter((tag) => filter(tag.version) && counts(tag)) ?? [];
	if (releases.length === 0) return void 0;
	const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
	return highestOwn(project, releases.filter((tag) => reachable.has(tag.name)));
}
async function highestOwn(project, tags) {
	for (const tag of tags.toSorted((a, b) => compareReleases(b.version, a.version))) if (await isOwnTag(project, tag)) return tag;
}
async function isOwnTag(project, tag) {
	const { git, source, tagFormat } = project.inspection;
	const declaration = source.rules ? void 0 : declarationOf(project);
	if (!git || !declaration || project.loaded.project.folder === git.root || !namesNoProject(tagFormat)) return true;
	const { file, line, version } = declaration;
	if (standsForVersion(version, formatVersion(tag.version))) return true;
	const spelling = spellingOf(project, tag);
	return fileHeld(git, tag.commit, file, line.includes(version) ? line.replace(version, spelling) : spelling);
}
function declarationOf({ loaded: { project }, inspection }) {
	const { origin, version = "" } = inspection.source.reading ?? {};
	if (origin?.file === void 0) return void 0;
	const line = (project.files.tryRead(path.join(project.files.root, origin.file))?.text.split(/\r\n?|\n/))?.[(origin.line ?? 1) - 1]?.trim();
	return line ? {
		file: origin.file,
		line: line.length > MAX_LINE_LENGTH$1 ? version : line,
		version
	} : void 0;
}
function spellingOf({ inspection }, tag) {
	return formatPadded(inspection.tagFormat.spellingOf(tag.name));
}
async function baselines(project, declared, countsFromFile) {
	const baselineOf = (tag) => tag && {
		version: spellingOf(project, tag),
		commit: tag.commit
	};
	const isReached = (version) => !declared || compareVersions(version, declared) <= 0;
	const last = await lastRelease(project, isReached);
	const lastFinal = baselineOf(await lastRelease(project, (version) => isReached(version) && !isPrerelease(version)));
	const isAboveTag = !!declared && !!last && compareVersions(last.version, declared) < 0;
	const aside = isAboveTag && countsFromFile ? await releaseAside(project, declared) : void 0;
	if (declared && aside) return {
		last: aside,
		lastFinal: isPrerelease(declared) ? lastFinal : aside
	};
	const isPastTag = !last || isAboveTag && isOnIndex(project, declared);
	const commit = declared && !isZero(declared) && countsFromFile && isPastTag ? await commitThatSetVersion(project) : void 0;
	if (!declared || commit === void 0) return {
		last: baselineOf(last),
		lastFinal
	};
	const fromFile = {
		version: formatVersion(declared),
		commit
	};
	return {
		last: fromFile,
		lastFinal: isPrerelease(declared) ? lastFinal : fromFile
	};
}
async function releaseAside(project, version) {
	const { git } = project.inspection;
	const tag = tagOf(project, version);
	const [commit] = git && tag ? await commitsPresent(git, [tag.commit]) : [];
	return tag && commit !== void 0 ? {
		version: spellingOf(project, tag),
		commit,
		isAside: true
	} : void 0;
}
function tagOf({ inspection }, version) {
	return inspection.repository?.releases.find((tag) => compareVersions(tag.version, version) === 0);
}
function isTagged(project, version) {
	return tagOf(project, version) !== void 0;
}
async function isReleasedAs(project, version, commit) {
	const { git } = project.inspection;
	const parsed = tryParseVersion(version);
	const tag = parsed && tagOf(project, parsed);
	return !!git && !!tag && isAncestor(git, commit, tag.commit);
}
function isOnIndex({ inspection }, version) {
	return inspection.published?.index?.releases.some((each) => compareVersions(each.version, version) === 0) === true;
}
async function commitThatSetVersion(project) {
	const { git } = project.inspection;
	const declaration = declarationOf(project);
	return git && declaration && commitThatAdded(git, declaration.file, declaration.line);
}
// src/flow/plan/go-forward.ts
async function checkGoesForward(project, from, next) {
	const { settings } = project.loaded;
	const { repository, published } = project.inspection;
	const refuse = (fault, remedy) => settingError(`${quote(settings.increment ?? "patch")} gives ${formatVersion(next)}, which ${fault}.`, `${remedy}, or give \`increment\` the version itself.`, settings.origin("increment"));
	const isNext = (version) => compareVersions(version, next) === 0;
	if (compareVersions(next, from) <= 0) throw refuse(`is ${isNext(from) ? "no higher" : "lower"} than ${formatVersion(from)}`, "Raise a number too, as in `patch,rc`");
	if (isTagged(project, next)) return;
	const onLine = repository?.releases.filter(({ name, version }) => !repository.localOnlyTags.has(name) && standsInTheWay(version, from, next));
	const tag = await lastRelease(project, (version) => version.dev === void 0 && compareVersions(version, next) > 0) ?? await highestOwn(project, onLine ?? []);
	if (tag) throw refuse(`is lower than the release ${tag.name}`, "Release from a commit that has that version, delete that tag if it was never published");
	const listed = highest(published?.index?.releases.filter(({ version, yanked }) => yanked ? isNext(version) : standsInTheWay(version, from, next)) ?? []);
	if (listed) throw refuse(`is not above ${formatVersion(listed.version)}, which the index has`, "Tag the commit of that release");
}
function checkIsFirstRelease({ loaded, inspection }, next, inChangelog) {
	const { tagFormat, repository, source, published } = inspection;
	const refuse = (evidence, remedy) => new NoTagError(`No release tag (${tagFormat}) is in this commit's history, so the increment would start from 0.0.0, although ${evidence}.`, `${remedy}, or give \`increment\` the version itself.`, loaded.settings.origin("increment"));
	const tags = repository?.tags ?? [];
	const alike = [tagFormat, tagFormat.withOtherV()].flatMap((format) => format.releasesAmong(tags));
	const owner = tagOwner(loaded, inspection);
	const others = loaded.settings.tagFormat === void 0 && owner.folder === "." ? ownLookingTags(owner, tags) : [];
	const tag = highest(alike.filter(({ version }) => version.release.length > 1))?.name ?? others.at(-1);
	if (isTagged({
		loaded,
		inspection
	}, next)) return;
	if (tag !== void 0 && (source.rules || tagFormat.versionOf(tag))) throw refuse(`there is the tag ${quote(tag)}`, `Make ${source.tool} read that tag (see its pattern, and \`tag-format\`)`);
	const isAhead = (version) => version.dev === void 0 && compareVersions(version, next) >= 0;
	const listed = highest(published?.index?.releases.filter(({ version }) => isAhead(version)) ?? []);
	if (listed) throw refuse(`the index has ${formatVersion(listed.version)}`, "Tag the commit of that release");
	if (inChangelog && inChangelog.dev === void 0 && compareVersions(inChangelog, next) > 0) throw refuse(`the changelog has ${formatVersion(inChangelog)}`, "Tag the commit of that release");
}
// src/flow/plan/notes.ts
const loadNotes = () => import("./release-notes.js");
async function planNotes(session, project, isShared) {
	const { loaded, versions } = project;
	const own = versions.next !== void 0 || session.options.createRelease || loaded.settings.changelog !== void 0 ? await notesRequest(session, project) : void 0;
	if (!own) return {};
	const request = isShared ? {
		...own,
		folder: own.git?.root,
		reason: void 0
	} : own;
	const { releaseNotes, changelogEdit, towncrierProblem } = await loadNotes();
	const isWritten = versions.changesFiles && versions.release.isIncrement && request.changelog !== void 0;
	return {
		notes: await releaseNotes(request),
		changelogEdit: isWritten ? await changelogEdit(request) : void 0,
		changelogProblem: isWritten ? towncrierProblem(loaded.project, request.changelog) : void 0
	};
}
async function changelogReleases({ loaded }) {
	const changelog = changelogOf(loaded);
	return changelog ? (await loadNotes()).listedReleases(loaded.project, changelog) : [];
}
function sharingChangelog(projects) {
	const first = new Map();
	const sharing = new Set();
	for (const project of projects.filter(({ loaded }) => loaded.settings.changelog !== void 0)) {
		const key = `${changelogOf(project.loaded)?.path} ${releaseTagOf(project.inspection, project.versions.release)?.name}`;
		const other = first.get(key);
		if (other) sharing.add(other).add(project);
		else first.set(key, project);
	}
	return sharing;
}
function changelogOf({ project, settings }) {
	const { changelog } = settings;
	return changelog === void 0 ? void 0 : {
		path: project.resolve(changelog),
		origin: settings.origin("changelog")
	};
}
async function notesRequest(session, project) {
	const { loaded, inspection, versions } = project;
	const { git, repository, source } = inspection;
	const { release, next, current } = versions;
	const about = next === void 0 || release.isIncrement ? release : {
		text: next,
		spelling: next,
		parsed: parseVersion(next),
		isIncrement: true
	};
	const { parsed } = about;
	if (!parsed) return void 0;
	const hasHistory = !!git && !!repository && !await git.isShallow();
	const isEarlier = (version) => compareVersions(version, parsed) < 0 && (isPrerelease(parsed) || !isPrerelease(version));
	const previous = hasHistory ? await lastRelease(project, isEarlier) : void 0;
	const countsFromFile = hasHistory && !previous && about.isIncrement && !source.rules;
	return {
		project: loaded.project,
		git: hasHistory ? git : void 0,
		since: countsFromFile ? (await baselines(project, current?.parsed, true)).lastFinal?.commit : previous?.commit,
		version: about.spelling,
		tag: releaseTagOf(inspection, about)?.name ?? "",
		previousTag: previous?.name,
		repositoryUrl: await repositoryPage(git, session.run),
		changelog: changelogOf(loaded),
		now: session.now,
		reason: versions.reason
	};
}
// src/vcs/git/changed-paths.ts
const BATCH = 500;
const DIFF_TREE = "diff-tree --stdin --always --root -r --raw -z --no-renames --ignore-submodules=none".split(" ");
var ChangedPaths = class {
	#git;
	#commits;
	#batches = [];
	#changed = [];
	constructor(git, commits) {
		this.#git = git;
		this.#commits = commits;
	}
	async readUpTo(last) {
		for (let batch = 0; batch * BATCH <= last; batch++) {
			this.#batches[batch] ??= this.#read(batch * BATCH);
			await this.#batches[batch];
		}
	}
	pathsOf(commit) {
		return this.#changed[commit]?.[0];
	}
	firstSameParent(commit, folder) {
		return this.#changed[commit]?.findIndex((paths) => !paths.has(folder)) ?? -1;
	}
	async #read(first) {
		const commits = this.#commits.slice(first, first + BATCH);
		await this.#git.partialClone.fetchTreesOf(commits.flatMap(({ id, parents }) => [id, ...parents]));
		const pairs = commits.map(({ id, parents }) => parents.length === 0 ? [id] : parents.map((parent) => `${id} ${parent}`));
		const diffs = parseDiffs(await this.#git.command.run(DIFF_TREE, { input: `${pairs.flat().join("\n")}\n` }));
		for (const [index, { length }] of pairs.entries()) this.#changed[first + index] = diffs.splice(0, length);
	}
};
function parseDiffs(output) {
	const diffs = [];
	const fields = output.split("\0").slice(0, -1).values();
	for (const field of fields) if (field.startsWith(":")) addWithFolders(diffs.at(-1) ?? new Set(), fields.next().value ?? "");
	else diffs.push(new Set());
	return diffs;
}
function addWithFolders(paths, file) {
	for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) paths.add(file.slice(0, end));
}
// src/vcs/git/log.ts
const LOG = [
	"log",
	"-z",
	"--ignore-missing",
	"--no-follow",
	"--format=%ct %H %P%n%B"
];
const WINDOWS = [
	500,
	4e3,
	25e3
];
const firstQuestions = new WeakMap();
const sharedLogs = new WeakMap();
const knownChanges = new WeakMap();
async function commitsSince(git, since, within) {
	const folder = slashPath(git.root, within) || ".";
	const args = logOf(folder, since === void 0 ? "HEAD" : `${since}..HEAD`);
	if (!firstQuestions.has(git)) firstQuestions.set(git, args.join("\0"));
	for (const window of firstQuestions.get(git) === args.join("\0") ? [] : WINDOWS) {
		const answer = await (await sharedLog(git, window)).commitsSince(since, folder);
		if (answer === ASK_GIT) break;
		if (answer !== READ_MORE) return answer;
	}
	return recordsOf(await git.query(args)).map(commitOf);
}
async function commitsBetween(git, since, until, folder) {
	return recordsOf(await git.query(logOf(folder, "--full-history", `${since}..${until}`))).map(commitOf);
}
function logOf(folder, ...selection) {
	return [
		...LOG,
		...selection,
		"--",
		...folder === "." ? [] : [`:(literal)${folder}`]
	];
}
function mayHaveChanged(commit, file) {
	return knownChanges.get(commit)?.has(file) ?? true;
}
async function idsIn(git, range) {
	return linesOf((await git.tryQuery([
		"rev-list",
		range,
		"--"
	])).stdout);
}
async function sharedLog(git, window) {
	const args = [
		...LOG,
		`--max-count=${window}`,
		"HEAD",
		"--"
	];
	const [output, answer] = await Promise.all([git.query(args), git.tryQuery(args)]);
	const log = sharedLogs.get(answer) ?? new SharedLog(git, recordsOf(output));
	sharedLogs.set(answer, log);
	return log;
}
function recordsOf(output) {
	return output.split("\0").slice(0, -1);
}
function headOf(record) {
	return record.slice(0, record.indexOf("\n"));
}
function commitOf(record) {
	const head = headOf(record);
	const [, id = "", ...parents] = head.trimEnd().split(" ");
	return {
		id,
		parents,
		message: record.slice(head.length + 1)
	};
}
var SharedLog = class {
	#commits;
	#graph;
	#changed;
	constructor(git, records) {
		this.#commits = records.map(commitOf);
		this.#graph = new CommitGraph(records.map(headOf));
		this.#changed = new ChangedPaths(git, this.#commits);
	}
	async commitsSince(since, folder) {
		const graph = this.#graph;
		const bottom = since === void 0 ? void 0 : graph.numberOf(since);
		if (bottom === void 0 && !graph.isComplete) return READ_MORE;
		if (bottom === void 0 && since !== void 0) return ASK_GIT;
		const excluded = bottom === void 0 ? new Uint8Array(graph.size) : graph.ancestry(bottom);
		if (!excluded) return READ_MORE;
		if (folder !== ".") await this.#changed.readUpTo(excluded.lastIndexOf(0));
		return this.#walk(excluded, bottom, folder);
	}
	#walk(excluded, bottom, folder) {
		const graph = this.#graph;
		const listed = [];
		const met = excluded.slice();
		const queue = met[0] === 0 ? [0] : [];
		for (let number = queue.shift(); number !== void 0; number = queue.shift()) {
			const parents = graph.parentsOf(number);
			const place = folder === "." ? -1 : this.#changed.firstSameParent(number, folder);
			const same = parents[place];
			if (same !== void 0 && parents.length > 1 && excluded[same] && same !== bottom) return ASK_GIT;
			const commit = this.#commits[number];
			if (commit && place === -1) {
				listed.push(commit);
				knownChanges.set(commit, this.#changed.pathsOf(number));
			}
			for (const parent of same === void 0 ? parents : [same]) {
				if (met[parent]) continue;
				met[parent] = 1;
				const older = queue.findIndex((other) => graph.dateOf(other) < graph.dateOf(parent));
				queue.splice(older === -1 ? queue.length : older, 0, parent);
			}
		}
		return listed;
	}
};
// src/vcs/git/moves.ts
const RAW_CHANGE = /:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]*)\0/g;
async function commitsAcrossMoves(git, since, within, markers) {
	let part = await commitsSince(git, since, within);
	if (since === void 0) return part;
	const commits = new Map(part.map((commit) => [commit.id, commit]));
	const seen = new Set();
	let folder = slashPath(git.root, within) || ".";
	for (;;) {
		const oldest = part.at(-1);
		const [parent] = oldest?.parents ?? [];
		if (!oldest || parent === void 0 || folder === ".") break;
		if (!markers.some((marker) => mayHaveChanged(oldest, `${folder}/${marker}`)) || await hadFolder(git, since, folder)) break;
		seen.add(folder);
		folder = await formerFolder(git, [parent, oldest.id], folder, markers);
		if (folder === void 0 || seen.has(folder)) break;
		part = await commitsBetween(git, since, folder === "." ? parent : "HEAD", folder);
		for (const commit of part) commits.set(commit.id, commit);
	}
	return [...commits.values()];
}
async function hadFolder(git, commit, folder) {
	const folders = await git.query([
		"ls-tree",
		"-r",
		"-d",
		"-z",
		"--name-only",
		"--full-tree",
		commit
	]);
	return folders.startsWith(`${folder}\0`) || folders.includes(`\0${folder}\0`);
}
async function formerFolder(git, commits, folder, markers) {
	const diff = await git.query([
		"diff-tree",
		"-r",
		"--raw",
		"-z",
		"--no-renames",
		...commits
	]);
	const replaced = new Map();
	const added = [];
	for (const [, before = "", after = "", status, file = ""] of diff.matchAll(RAW_CHANGE)) if (status !== "A") replaced.set(file, before);
	else if (file.startsWith(`${folder}/`)) added.push([file.slice(folder.length + 1), after]);
	if (!added.some(([name]) => markers.includes(name))) return void 0;
	const { basename, dirname, join } = path.posix;
	const [best] = [...replaced.keys()].filter((file) => markers.includes(basename(file))).map((marker) => {
		const names = added.filter(([name, id]) => replaced.get(join(dirname(marker), name)) === id).map(([name]) => name);
		return {
			marker,
			count: names.length,
			isMove: names.includes(basename(marker)) || names.length > added.length / 2
		};
	}).filter(({ isMove }) => isMove).sort((a, b) => b.count - a.count);
	return best && dirname(best.marker);
}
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
function isOwnRelease({ subject, releaseAs }) {
	return OWN_SUBJECT.test(subject) && releaseAs === void 0;
}
function isPlainMerge({ commit, type, breaking }) {
	return commit.parents.length > 1 && type === void 0 && breaking.length === 0;
}
function splitMessage(message) {
	const [subject = "", ...body] = message.trimStart().split(/\r\n?|\n/).map((line) => line.slice(0, MAX_LINE_LENGTH).trimEnd());
	const parts = [[subject]];
	if (OWN_SUBJECT.test(subject)) return /^Merge |\(#\d+\)$/.test(subject) ? parts : [[subject, ...withoutQuotedText(body).filter((line) => /^release-as:/i.test(line))]];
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
	return (await withoutReverted((await commitsAcrossMoves(git, since, project.folder, PROJECT_FILES)).flatMap(changesOf), {
		isReleased: async (id) => since !== void 0 && (await idsIn(git, since)).some((each) => each.startsWith(id)),
		mergedBy: (merge, mainline) => idsIn(git, `${mainline}..${merge}`)
	})).filter((change) => !isOwnRelease(change));
}
async function withoutCopies(git, release, changes) {
	const subjectOf = ({ subject }) => subject.replace(/ \(#\d+\)$/, "");
	const released = new Set((await commitsBetween(git, "HEAD", release, ".")).flatMap(changesOf).map(subjectOf));
	return changes.filter((change) => !released.has(subjectOf(change)));
}
// src/flow/plan/pending.ts
async function versionOfReleaseCommit({ loaded: { project }, inspection }) {
	const { git, repository } = inspection;
	if (!git || !repository) return void 0;
	return versionsReleasedBy((await readHead(git)).message).get(project.files.nameOf(project.folder));
}
async function isDeclaredVersionPending(session, project, declared) {
	const { createPullRequest, createTag } = session.options;
	if (!commitsVersion(session)) return false;
	if (await versionOfReleaseCommit(project) !== void 0) return !isTagged(project, declared);
	const isPlaceholder = declared.dev !== void 0 || isZero(declared);
	return !!(createPullRequest || createTag) && !isPlaceholder && await awaitsTag(project, declared);
}
async function pendingTaggedVersion(session, project) {
	const { createTag } = session.options;
	const { changelog, increment } = project.loaded.settings;
	const tagsChangelog = createTag && changelog !== void 0 && increment === void 0;
	if (!commitsVersion(session) && !tagsChangelog) return void 0;
	const isDue = async (named) => {
		const version = tryParseVersion(named ?? "");
		return !!version && version.dev === void 0 && await awaitsTag(project, version);
	};
	const listed = await changelogReleases(project);
	const isListed = (named) => listed.some(({ version }) => standsForVersion(version, named));
	const [top] = listed;
	const isTopDue = await isDue(top?.version);
	const onHead = await versionOfReleaseCommit(project);
	if (!top || onHead !== void 0 && (isListed(onHead) || !isTopDue)) return await isDue(onHead) ? onHead : void 0;
	const isOwn = isInside(project.loaded.project.folder, changelogOf(project.loaded)?.path ?? "");
	if (isTopDue && top.isDated && isOwn) return top.version;
	for (const { id, parents, message } of await unreleasedCommits(project)) {
		const proposed = proposedBy(project, message);
		if (proposed !== void 0 && isListed(proposed)) return await isDue(proposed) ? proposed : void 0;
		if (!isTopDue || proposed === void 0 && !isUnnamedRelease(message, isOwn)) continue;
		if (!await changelogHeld(project, parents[0], top.version) && (proposed !== void 0 || await changelogHeld(project, id, top.version))) return top.version;
	}
}
async function unreleasedCommits(project) {
	const { git } = project.inspection;
	return git ? commitsSince(git, (await lastRelease(project))?.commit, git.root) : [];
}
function proposedBy({ loaded: { project }, inspection: { name } }, message) {
	return versionProposedBy(message, {
		name,
		folder: project.files.nameOf(project.folder)
	});
}
async function changelogHeld({ loaded, inspection: { git } }, commit, text) {
	const file = changelogOf(loaded)?.path;
	return !!git && !!file && commit !== void 0 && fileHeld(git, commit, slashPath(git.root, file), text);
}
async function awaitsTag(project, version) {
	if (isTagged(project, version) || isOnIndex(project, version)) return false;
	return await lastRelease(project, (other) => compareVersions(other, version) > 0) === void 0;
}
async function isProposedBesideBreakingChange(project, version) {
	const { git } = project.inspection;
	const isProposed = (await unreleasedCommits(project)).some(({ message }) => proposedBy(project, message) === version);
	if (!git || !isProposed) return false;
	return (await changesSince(git, (await lastRelease(project))?.commit, project.loaded.project)).some(({ breaking }) => breaking.length > 0);
}
// src/flow/plan/next-version.ts
async function nextVersion(session, project, increment, current) {
	const { source, missingHistory, originFailure } = project.inspection;
	const given = tryParseVersion(increment ?? "");
	if (increment !== void 0 && missingHistory !== void 0) throw new NoTagError("The last release cannot be known in a checkout that lacks history or tags.", "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.", project.loaded.settings.origin("increment"));
	if (increment !== void 0 && originFailure && releasesIncrement(session)) throw originFailure;
	const declared = source.rules ? void 0 : current;
	const pending = source.rules && !given ? await pendingTaggedVersion(session, project) : void 0;
	if (pending !== void 0) {
		if (await isOvertaken(project.inspection, parseVersion(pending))) return void 0;
		return await outgrowing(session, project, increment, declared, pending) ?? {
			spelling: formatPadded(pending),
			isPending: true
		};
	}
	if (increment === void 0 || isReleasedAlready(session, project, increment, declared?.parsed)) return void 0;
	if (declared?.parsed && !given && await isDeclaredVersionPending(session, project, declared.parsed)) return outgrowing(session, project, increment, declared, declared.spelling);
	return raise(session, project, increment, declared);
}
async function outgrowing(session, project, increment, declared, pending) {
	if (!increment?.startsWith("auto") || !await isProposedBesideBreakingChange(project, pending)) return void 0;
	const next = await attempt(() => raise(session, project, increment, declared));
	if (!next || next instanceof PyverError) return void 0;
	return compareVersions(parseVersion(next.spelling), parseVersion(pending)) > 0 ? {
		...next,
		replacesPending: true
	} : void 0;
}
async function raise(session, project, increment, declared) {
	const { loaded, inspection } = project;
	const last = declared ? void 0 : await lastRelease(project);
	const isGiven = tryParseVersion(increment) !== void 0;
	if (!declared && !last && !isGiven) refuseUnfitTag(project);
	const from = declared?.spelling ?? (last ? spellingOf(project, last) : "0.0.0");
	const request = {
		increment,
		origin: loaded.settings.origin("increment"),
		version: from,
		project: loaded.project,
		env: session.projectEnv,
		now: session.now,
		git: inspection.git,
		autoRules: loaded.settings.autoRules,
		baselines: () => baselines(project, declared?.parsed, /^auto\b/.test(increment)),
		isReleasedAs: (version, commit) => isReleasedAs(project, version, commit)
	};
	const result = await runScheme(session.registry, request);
	if (result === void 0) return void 0;
	const next = parseVersion(result);
	const found = {
		spelling: formatPadded(result),
		base: last?.name
	};
	if (isGiven) return found;
	if (recordsVersion(session) && await isOvertaken(inspection, next)) return void 0;
	if (await isGivenVersion(request)) return found;
	const start = parseVersion(from);
	if (!last && isZero(start)) checkIsFirstRelease(project, next, tryParseVersion((await changelogReleases(project))[0]?.version ?? ""));
	if (releasesIncrement(session)) await checkGoesForward(project, start, next);
	return found;
}
function refuseUnfitTag({ loaded, inspection }) {
	const { tool, reading } = inspection.source;
	const tag = reading?.fallback ? void 0 : reading?.state?.tag;
	if (tag === void 0) return;
	throw new NoTagError(`${tool} reads the tag ${quote(tag)}, but no tag fits ${inspection.tagFormat}, so there is no release to go on from.`, "Set `tag-format` to match your release tags, or give `increment` the version itself.", loaded.settings.origin("increment"));
}
async function isOvertaken({ git, repository }, next) {
	if (!git || !repository) return false;
	const higher = repository.releases.filter((tag) => compareVersions(tag.version, next) >= 0 && tag.commit !== repository.head);
	if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
	const names = new Set(await git.tagsContainingHead());
	return higher.some((tag) => names.has(tag.name));
}
function isReleasedAlready(session, project, increment, declared) {
	const { repository, source } = project.inspection;
	const given = tryParseVersion(increment);
	const isDeclared = (version) => !!declared && compareVersions(version, declared) === 0;
	if (!source.rules && given) return releasesIncrement(session) && isDeclared(given);
	const onHead = highest(repository?.releases.filter((tag) => tag.commit === repository.head && (source.rules || isDeclared(tag.version))) ?? []);
	if (!onHead || !(commitsVersion(session) || session.options.createTag && source.rules)) return false;
	if (given) return compareVersions(given, onHead.version) === 0;
	return !(increment === "release" && isPrerelease(onHead.version));
}
// src/flow/plan/series.ts
const tagsOf = ({ project: { inspection } }) => `${inspection.git?.root} ${inspection.tagFormat}`;
const readsTags = ({ project }) => !!project.inspection.source.rules;
const isPrivate = ({ project }) => !!project.inspection.published?.isPrivate;
async function shareIncrements(session, proposals) {
	const commits = commitsVersion(session);
	const read = new Set(withoutFailed(proposals).filter(readsTags).map(tagsOf));
	const joinsReaders = (each) => !readsTags(each) && !isPrivate(each) && read.has(tagsOf(each));
	const tagsByPlace = new Map(withoutFailed(proposals).map((each) => [placeOf$1(each), tagsOf(each)]));
	const joinedPlaces = new Set(withoutFailed(proposals).filter((each) => tagsByPlace.get(placeOf$1(each)) !== tagsOf(each)).map(placeOf$1));
	const seriesOf = (each) => {
		if (!each.project.inspection.git || !(commits || session.options.createTag && readsTags(each))) return void 0;
		if (placeOf$1(each) !== void 0 && joinedPlaces.has(placeOf$1(each))) return placeOf$1(each);
		return readsTags(each) || joinsReaders(each) ? tagsOf(each) : `${tagsOf(each)} ${each.current?.text}`;
	};
	const highest = new Map();
	for (const each of withoutFailed(proposals)) {
		const series = seriesOf(each);
		const next = each.next ?? (joinsReaders(each) ? await pendingInFile(session, each) : void 0);
		const rival = highest.get(series);
		if (series !== void 0 && next && (!rival || outranks(next, rival))) highest.set(series, next);
	}
	for (const each of withoutFailed(proposals).filter(joinsReaders)) {
		const next = highest.get(seriesOf(each));
		if (next && !next.isPending) highest.set(seriesOf(each), upToMarker(next, each));
	}
	return attemptEach(proposals, (each) => {
		const shared = highest.get(seriesOf(each)) ?? each.next;
		if (!shared || shared.isPending && !readsTags(each)) return {
			...each,
			next: void 0
		};
		return {
			...each,
			next: {
				...shared,
				reason: each.next?.reason
			}
		};
	});
}
function placeOf$1({ project: { loaded, inspection } }) {
	const { file, line } = !inspection.source.rules && inspection.source.reading?.origin || {};
	return file === void 0 ? void 0 : `${loaded.project.files.root} ${file}:${line}`;
}
function upToMarker(next, { current }) {
	const [marker, parsed] = [current?.parsed, parseVersion(next.spelling)];
	if (marker?.dev === void 0 || compareVersions(parsed, marker) > 0) return next;
	return {
		...next,
		spelling: baseVersion(marker) + (parsed.pre ? `${parsed.pre.phase}0` : "")
	};
}
async function pendingInFile(session, { project, current }) {
	const { parsed, spelling = "" } = current ?? {};
	const isPending = parsed && await attempt(() => isDeclaredVersionPending(session, project, parsed));
	return isPending === true ? {
		spelling,
		isPending
	} : void 0;
}
function outranks(a, b) {
	if (!a.replacesPending !== !b.replacesPending) return !!a.replacesPending;
	if (!a.isPending !== !b.isPending) return !!a.isPending;
	return compareVersions(parseVersion(a.spelling), parseVersion(b.spelling)) > 0;
}
async function refuseClashingMembers({ options }, proposals) {
	if (!options.createPullRequest && !(options.createCommit && options.createTag)) return;
	const first = new Map();
	for (const each of proposals.filter((each) => !readsTags(each) && !isPrivate(each))) {
		const other = first.get(tagsOf(each)) ?? each;
		first.set(tagsOf(each), other);
		if (other.current?.text !== each.current?.text) throw clash(other, other.current?.text, each);
	}
	for (const reader of proposals.filter(readsTags)) {
		const inFile = first.get(tagsOf(reader));
		const declared = inFile?.current?.parsed;
		const ahead = declared && await lastRelease(reader.project, (version) => compareVersions(version, declared) > 0);
		if (inFile && ahead) throw clash(reader, formatVersion(ahead.version), inFile);
	}
}
function clash(other, version, { project, current }) {
	const { name, tagFormat } = project.inspection;
	return new ConfigurationError(`${other.project.inspection.name} ${version} and ${name} ${current?.text} would both be tagged ${tagFormat}.`, "Set `tag-format: \"{name}-v{version}\"` to release them apart, or give them one version to release them together.", { setting: "tag-format" });
}
function unversionedMembers(proposals) {
	const published = new Set(proposals.filter((each) => !isPrivate(each)).map(tagsOf));
	const isAtZero = (each) => !readsTags(each) && !!each.current?.parsed && isZero(each.current.parsed);
	const found = proposals.filter((each) => isPrivate(each) && isAtZero(each) && published.has(tagsOf(each)));
	return new Set(found.map(({ project }) => project));
}
// src/flow/plan/increments.ts
async function addIncrements(session, projects) {
	const unversioned = unversionedMembers(withoutFailed(projects));
	const own = await attemptEach(projects, async ({ project, current }) => {
		return {
			project,
			current,
			next: await nextVersion(session, project, unversioned.has(project) ? void 0 : project.loaded.settings.increment, current)
		};
	});
	await refuseClashingMembers(session, withoutFailed(own));
	return shareIncrements(session, await raiseDependents(session, await shareIncrements(session, own)));
}
async function raiseDependents(session, proposals) {
	const isRaised = withoutFailed(proposals).some(({ next }) => next && !next.isPending);
	if (proposals.length < 2 || !isRaised || !writesVersion(session)) return proposals;
	const raised = [...proposals];
	const unversioned = unversionedMembers(withoutFailed(proposals));
	const tried = new Set([...unversioned].map(({ loaded }) => loaded.project));
	for (;;) {
		const members = withoutFailed(raised).map(({ project: { loaded, inspection }, current, next }) => ({
			project: loaded.project,
			name: inspection.name,
			from: current?.text,
			to: next && formatVersion(parseVersion(next.spelling)),
			awaitsFinal: loaded.settings.increment === "auto" && current?.parsed?.pre !== void 0
		}));
		const dependents = dependentsOf(members).filter((each) => !tried.has(each));
		if (dependents.length === 0) return raised;
		for (const [index, each] of raised.entries()) {
			if (each instanceof PyverError || !dependents.includes(each.project.loaded.project)) continue;
			tried.add(each.project.loaded.project);
			const dependent = members.find(({ project }) => project === each.project.loaded.project);
			const causes = members.filter((member) => member.to && dependent && dependentsOf([member, dependent]).length > 0);
			const reason = `Requires ${causes.map(({ name, to }) => `${name} ${to}`).join(", ")}.`;
			raised[index] = await attempt(async () => {
				const pinned = causes.flatMap(({ to }) => to ?? []);
				const next = await nextVersion(session, each.project, await incrementForPins(each, pinned), each.current);
				return {
					...each,
					next: next && {
						...next,
						reason
					}
				};
			});
		}
	}
}
async function incrementForPins({ project, current }, pinned) {
	const { increment } = project.loaded.settings;
	const own = project.inspection.source.rules ? (await lastRelease(project))?.version : current?.parsed;
	const phase = phaseOf(increment?.split(",").at(-1)?.trim() ?? "") ?? pinned.map((version) => parseVersion(version).pre?.phase).find(Boolean);
	if (!own?.pre) return phase ? `patch,${phase}` : "patch";
	if (!phase && increment !== void 0) return "release";
	return phase && phase > own.pre.phase ? phase : own.pre.phase;
}
// src/flow/plan/commit.ts
const BRANCH_START = "pyver/release/";
const MAX_BODY_LENGTH$1 = 6e4;
async function planCommit(session, drafts) {
	const { createCommit, createPullRequest } = session.options;
	if (!createCommit || createPullRequest) return [];
	const raised = drafts.filter(({ project }) => project.versions.needsCommit);
	const isPublic = createCommit === true && session.server !== void 0;
	if (raised.every(({ edits }) => edits.length === 0)) return isPublic ? pushOfLocalCommit(drafts) : [];
	const place = await placeOf(raised, "create-commit", isPublic);
	if (!place) return [];
	const { git, branch, head } = place;
	return [{
		kind: "commit",
		folders: raised.map(folderOf),
		git,
		branch,
		isPublic,
		parent: head,
		content: contentOf(git, raised)
	}];
}
async function planPullRequest(session, drafts) {
	const [first] = drafts;
	if (!session.options.createPullRequest || !first) return [];
	const raised = drafts.filter(({ project }) => project.versions.needsCommit);
	const { placement, git, repository, branches } = first.project.inspection;
	if (raised.length === 0) {
		if (!(git && placement.branch !== void 0 && branches?.get(placement.branch) === repository?.head) || drafts.every(({ project }) => project.loaded.settings.increment === void 0)) return [];
		const names = branchesOf(session, git, placement.branch);
		return [{
			kind: "pull-request",
			folders: drafts.map(folderOf),
			git,
			...names,
			proposal: void 0
		}];
	}
	refuseEmptyProposal(raised);
	const place = await placeOf(raised, "create-pull-request", session.server !== void 0);
	if (!place) return [];
	const body = `Merging this pull request releases the following. It is updated on each push to \`${place.branch.replaceAll("`", "'")}\`, until you add commits of your own.\n\n${joinNotes(raised, true)}`;
	const proposal = {
		commit: {
			parent: place.head,
			...contentOf(place.git, raised)
		},
		title: releaseTitle(raised.map(released)),
		body: cutNotes(body, MAX_BODY_LENGTH$1)
	};
	return [{
		kind: "pull-request",
		folders: raised.map(folderOf),
		git: place.git,
		...branchesOf(session, place.git, place.branch),
		proposal
	}];
}
function branchesOf({ cwd, options }, git, base) {
	const given = path.resolve(cwd, (options.path ?? ".").replace(/(pyproject\.toml|setup\.(py|cfg))$/, ""));
	const folder = isInside(git.root, given) ? path.relative(git.root, given).replace(/[^\w-]+/g, "-") : "";
	return {
		base,
		branch: BRANCH_START + base + (folder && `--${folder}`)
	};
}
function refuseEmptyProposal(raised) {
	const carriesVersion = ({ project, changelogProblem }) => !project.inspection.source.rules || project.loaded.settings.changelog !== void 0 && !changelogProblem;
	const bare = raised.find((draft) => !carriesVersion(draft) && !raised.some((other) => other.tag?.name === draft.tag?.name && carriesVersion(other)));
	if (!bare) return;
	throw new ConfigurationError(`${bare.project.inspection.source.tool} takes the version from tags, so the pull request needs a changelog to carry it.`, "Set `changelog` to a file such as CHANGELOG.md, which is created if it is missing.", { setting: "create-pull-request" });
}
async function placeOf(raised, setting, isPublic) {
	const { git, repository, placement, branches } = raised[0]?.project.inspection ?? {};
	if (!git || !repository || raised.some(({ project }) => project.inspection.git !== git)) throw new NoVcsError("One release commit needs all its projects in one Git repository.", "Run actions/checkout first, and release a submodule in a job of its own.", { setting });
	if (!isPublic) return {
		git,
		branch: placement?.branch ?? "HEAD",
		head: repository.head
	};
	if (placement?.branch === void 0) {
		if (placement?.isUnmerged) return void 0;
		throw new ConfigurationError("This run is not for a branch, so there is none to commit to.", "Start it by a push to a branch, or name one in checkout's `ref`.", { setting });
	}
	if (!branches) throw new RemoteError("The branches of origin could not be listed.", "Check the remote named origin, and run the job again.", { setting });
	if (!branches.has(placement.branch)) throw new ConfigurationError(`Origin has no branch ${quote(placement.branch)} to commit to.`, "Name one of its branches in checkout's `ref`.", { setting });
	if (branches.get(placement.branch) !== repository.head && !await isHeadFromOrigin(git)) throw new ConfigurationError(`HEAD is a commit that origin's branch ${quote(placement.branch)} does not have.`, "Push what the earlier step committed first.", { setting });
	return {
		git,
		branch: placement.branch,
		head: repository.head
	};
}
async function pushOfLocalCommit(drafts) {
	const committed = [];
	for (const draft of drafts) if (await versionOfReleaseCommit(draft.project) !== void 0) committed.push(draft);
	const { git, repository, placement, branches } = committed[0]?.project.inspection ?? {};
	const branch = placement?.branch;
	if (!git || branch === void 0 || branches?.get(branch) === repository?.head || await isHeadFromOrigin(git)) return [];
	const [parent = ""] = (await readHead(git)).parents;
	return [{
		kind: "commit",
		folders: committed.map(folderOf),
		git,
		branch,
		isPublic: true,
		parent,
		content: void 0
	}];
}
function contentOf(git, raised) {
	const files = raised[0]?.project.loaded.project.files;
	const edits = files ? changedEdits(files, raised.flatMap((draft) => draft.edits)) : [];
	const nameOf = (file) => slashPath(git.root, file);
	return {
		message: releaseMessage(raised.map(released)),
		files: new Map(edits.map((edit) => [nameOf(edit.path), edit.bytes]))
	};
}
function released({ project: { loaded, inspection, versions } }) {
	return {
		name: inspection.name,
		version: versions.release.spelling,
		folder: loaded.project.files.nameOf(loaded.project.folder)
	};
}
// src/release/follow/follower.ts
function follower(file, changes, isLock) {
	if (changes.length === 0) return [];
	const distinct = [...new Map(changes.map((change) => [change.start, change])).values()];
	return [{
		edit: replaceSpans(file, distinct),
		causes: changes.map(({ cause }) => cause),
		isLock
	}];
}
// src/release/follow/index.ts
async function findFollowers(files, written, siblings) {
	const crates = written.some(({ carriers }) => carriers.some(isCrateManifest)) ? (await import("./release-follow-crates.js")).crateFollowers(files, written) : [];
	return [
		...pinFollowers(files, written, siblings),
		...lockFollowers(files, written, siblings),
		...crates
	];
}
function pinFollowers(files, written, siblings) {
	const movedPins = pinMover(written);
	return siblings.filter((sibling) => movedPins(sibling).length > 0).flatMap(({ folder }) => {
		const holder = loadProject(folder, files);
		return holder.document ? follower(holder.document.file, movedPins(holder), false) : [];
	});
}
function lockFollowers(files, written, siblings) {
	return [...new Set(siblings.map(findUvLock))].flatMap((place) => {
		const lock = readUvLock(files, place);
		if (!lock) return [];
		const changes = written.flatMap((cause) => cause.held === void 0 ? [] : relock(lock, cause.project, cause.held).map((change) => ({
			...change,
			cause
		})));
		const pins = written.flatMap((cause) => ownPins(lock, cause.name).flatMap((pin) => {
			const text = isLockedFromIndex(cause.project, cause.name ?? "") ? void 0 : movedSpecifier({ specifier: pin.text }, cause);
			return text === void 0 ? [] : {
				...pin,
				text,
				cause
			};
		}));
		return follower(lock, [...changes, ...pins], true);
	});
}
// src/flow/plan/followers.ts
async function addFollowers(session, projects) {
	const sound = withoutFailed(projects);
	const checkouts = new Map(sound.map((each) => [filesOf(each).root, filesOf(each)]));
	const followers = [];
	for (const files of checkouts.values()) {
		const inCheckout = sound.filter((each) => filesOf(each).root === files.root);
		followers.push(...await followersIn(session, files, inCheckout));
	}
	const real = followers.flatMap(({ edit, causes }) => {
		const owners = new Set(causes.map(({ edited }) => edited));
		return causes.slice(0, 1).map(({ project }) => ({
			edit: {
				...edit,
				path: project.files.confine(edit.path)
			},
			owners
		}));
	});
	return attemptEach(projects, (edited) => {
		const edits = new Map(edited.edits.map((edit) => [edit.path, edit]));
		for (const { edit, owners } of real) if (owners.has(edited) || edits.has(edit.path)) edits.set(edit.path, edit);
		return {
			project: edited.project,
			edits: [...edits.values()]
		};
	});
}
async function followersIn(session, files, projects) {
	const causes = projects.filter((each) => isFollowed(session, each)).map((each) => causeOf(session, each));
	const siblings = new Map();
	for (const { project } of causes) for (const sibling of (await siblingsOf(session, project)).all) siblings.set(sibling.folder, sibling);
	const found = await findFollowers(files.withEdits(projects.flatMap(({ edits }) => edits)), causes, [...siblings.values()]);
	const locks = found.filter(({ isLock }) => isLock).map(({ edit }) => edit.path);
	const tracked = await projects[0]?.project.inspection.git?.trackedAmong(locks) ?? [];
	return found.filter(({ edit, isLock }) => !isLock || tracked.includes(edit.path));
}
function filesOf({ project }) {
	return project.loaded.project.files;
}
function isFollowed(session, { project, edits }) {
	const tagsAsItIs = session.options.createTag && !commitsVersion(session) && edits.length === 0;
	return project.versions.changesFiles && !tagsAsItIs;
}
function causeOf(session, edited) {
	const { loaded, inspection, versions } = edited.project;
	const { release, current } = versions;
	const held = heldVersion(session, edited);
	const before = inspection.build.reading?.version;
	const isCopiedIn = held !== void 0 && before !== void 0 && !standsForVersion(before, release.text);
	return {
		edited,
		project: loaded.project,
		name: inspection.name,
		from: release.isIncrement ? current?.text : before,
		to: release.isIncrement || isCopiedIn ? release.text : void 0,
		held,
		carriers: carriersOf(edited.project)
	};
}
function heldVersion(session, { project: { loaded, inspection, versions }, edits }) {
	const declared = projectWithEdits(session, loaded.project, edits).pyproject.table("project").get("version");
	if (typeof declared === "string") return declared;
	const { rules, reading } = inspection.build;
	if (rules || !reading) return void 0;
	const { text } = versions.release;
	return edits.some(({ path }) => path === pathOf(loaded.project, reading.origin)) || standsForVersion(reading.version, text) ? text : void 0;
}
// src/flow/plan/own-edits.ts
const MAX_GUESSES = 40;
async function withOwnEdits(session, versioned, earlier) {
	const { project, settings, chosen, own } = versioned.loaded;
	const { source, build, name } = versioned.inspection;
	const version = versioned.versions.release.spelling;
	let edits = lastOfEachFile(project.files, earlier);
	const add = (more) => {
		edits = lastOfEachFile(project.files, [...edits, ...more]);
	};
	const follow = (module, from) => {
		const file = unlessFailed(() => project.files.withEdits(edits).read(module));
		if (!file || !/version|release|major/i.test(file.text)) return;
		add(followInModule(file, name, from, version));
	};
	const update = async (holder, old) => {
		if (old && standsForVersion(old.version, version)) return;
		const written = await holder.write(edits).catch(async (error) => {
			const guessed = error instanceof WriteError && old && await guessEdit(versioned, holder, old, edits);
			if (guessed) return [guessed];
			throw error;
		});
		if (written.length > 0) add(written);
		for (const { path } of written) if (old && isPythonFile(path)) follow(path, old.version);
	};
	const updateSource = async (choice, reading) => {
		const holder = sourceHolder(session, versioned, choice);
		await update(holder, edits.length > 0 && await holder.read(edits) || reading);
	};
	const given = edits;
	if (!source.rules) await updateSource(chosen, source.reading);
	if (own !== chosen && build.reading) await updateSource(own, build.reading);
	const main = unlessFailed(() => mainModule(project, name));
	const built = build.reading?.version;
	if (edits !== given && main && built && !isPlaceholder(built)) follow(main, built);
	for (const entry of settings.matchFiles) {
		const field = (seen) => readMatchFile(session, settings, projectWithEdits(session, project, seen), entry);
		const old = await field(edits);
		await update({
			read: field,
			write: async () => [old.edit(version, session.now)]
		}, old);
	}
	return edits;
}
function sourceHolder(session, { loaded, inspection, versions }, choice) {
	const failedAlready = (choice === loaded.chosen ? inspection.source : inspection.build).reading?.buildFailure;
	return {
		async read(edits) {
			const { reading } = await askSource(session, loaded, choice, { edits });
			return reading?.buildFailure && !failedAlready ? void 0 : reading;
		},
		async write(edits) {
			const [source, context] = await openSource(session, loaded, choice, { edits });
			if (source.write) return source.write(context, versions.release.spelling);
			if (choice !== loaded.chosen) return [];
			throw new WriteError(`The version from ${choice.name} is not kept in a file that can be written.`, "Use the `next-version` output to set it yourself.", inspection.source.reading?.origin);
		}
	};
}
async function guessEdit({ loaded, inspection, versions: { release } }, holder, old, edits) {
	const project = {
		...loaded.project,
		files: loaded.project.files.withEdits(edits)
	};
	const starts = () => [pathOf(project, old.origin), mainModule(project, inspection.name)];
	const guesses = (unlessFailed(() => versionModules(project, starts())) ?? []).flatMap((module) => unlessFailed(() => guessedEdits(project.files.read(module), old.version, release.spelling)) ?? []);
	for (const guess of guesses.slice(0, MAX_GUESSES)) {
		const read = await attempt(() => holder.read([...edits, guess]));
		if (read && !(read instanceof PyverError) && standsForVersion(read.version, release.text)) return guess;
	}
}
// src/flow/plan/shared-files.ts
async function addOwnEdits(session, projects) {
	const apart = await attemptEach(projects, async (given) => ({
		given,
		edits: await editsOver(session, given, [])
	}));
	const contested = differingFiles(withoutFailed(apart).flatMap(({ edits }) => edits));
	const merged = new Map();
	const mergedOf = (edits) => edits.flatMap(({ path }) => merged.get(path) ?? []);
	const isContested = ({ path }) => contested.has(path);
	for (const { given, edits } of withoutFailed(apart).filter(({ edits }) => edits.some(isContested))) {
		const redone = await attempt(() => editsOver(session, given, mergedOf(edits)));
		if (!(redone instanceof PyverError)) for (const edit of redone.filter(isContested)) merged.set(edit.path, edit);
	}
	const unmergeable = differingFiles(withoutFailed(projects).flatMap(({ project, edits }) => changedEdits(project.loaded.project.files, edits)));
	return attemptEach(apart, async ({ given, edits }) => {
		const { project } = given;
		if (!edits.some(isContested)) return {
			project,
			edits
		};
		const shared = mergedOf(edits);
		const [lost] = [...differingFiles([...shared, ...await editsOver(session, given, shared)])].concat(edits.flatMap(({ path }) => unmergeable.has(path) ? path : []));
		if (lost === void 0) return {
			project,
			edits: edits.map((edit) => merged.get(edit.path) ?? edit)
		};
		throw new WriteError(`Another project writes something else to the place in this file that is to hold ${project.versions.release.text}.`, "Give the projects the same version, or each a place of its own.", { file: project.loaded.project.files.nameOf(lost) });
	});
}
async function editsOver(session, { project, edits }, shared) {
	const all = project.versions.changesFiles ? await withOwnEdits(session, project, [...edits, ...shared]) : edits;
	return changedEdits(project.loaded.project.files, all);
}
function differingFiles(edits) {
	const last = new Map(edits.map(({ path, bytes }) => [path, bytes]));
	return new Set(edits.filter(({ path, bytes }) => Buffer.compare(bytes, last.get(path) ?? bytes)).map(({ path }) => path));
}
// src/flow/plan/edits.ts
async function planEdits(session, projects) {
	if (!withoutFailed(projects).some(({ project }) => project.versions.changesFiles)) return projects;
	return addFollowers(session, await addOwnEdits(session, projects));
}
async function withGeneratedFiles(session, { loaded, versions }, edits, repositories) {
	const { project, chosen, own } = loaded;
	const choice = chosen.load === own.load ? chosen : own;
	const { reading: built } = await askSource(session, loaded, choice, {
		repositories,
		edits
	});
	if (!built) return edits;
	const [source, context] = await openSource(session, loaded, choice, {
		repositories,
		edits
	});
	const version = versions.release.text;
	const generated = await generatedFiles(source, context, standsForVersion(built.version, version) ? built : {
		...built,
		version
	}, version);
	return lastOfEachFile(project.files, [...edits, ...generated]);
}
// src/flow/plan/release-page.ts
const MAX_BODY_LENGTH = 12e4;
function planReleasePages({ options }, drafts, tags) {
	if (!options.createRelease) return [];
	const byTag = new Map();
	for (const draft of drafts) {
		const name = publicTagOf(draft, tags);
		if (name !== void 0) byTag.set(name, [...byTag.get(name) ?? [], draft]);
	}
	return [...byTag].map(([tag, shared]) => {
		const projects = shared.map(({ project }) => project);
		const files = projects.flatMap(({ inspection }) => inspection.published?.distributions?.files ?? []);
		return {
			kind: "release",
			folders: shared.map(folderOf),
			git: projects[0]?.inspection.git,
			tag,
			notes: cutNotes(joinNotes(shared, false), MAX_BODY_LENGTH),
			isPrerelease: projects.some(({ versions: { release } }) => release.parsed && isPrerelease(release.parsed)),
			isLatest: projects.every(({ inspection, versions }) => isLatest({
				...inspection,
				parsed: versions.release.parsed
			})),
			staysDraft: options.createRelease === "draft",
			files: [...new Set(files.map(({ path }) => path))]
		};
	});
}
function publicTagOf(draft, tags) {
	const { inspection, versions } = draft.project;
	const { repository } = inspection;
	const planned = tags.find(({ folders }) => folders.includes(folderOf(draft)));
	if (planned) return planned.name;
	const tag = releaseTagOf(inspection, versions.release);
	return tag && repository && tag.commit === repository.head && !repository.localOnlyTags.has(tag.name) ? tag.name : void 0;
}
// src/vcs/git/sparse.ts
async function leftOutFiles(git) {
	if (!((await git.tryQuery([
		"config",
		"--bool",
		"core.sparseCheckout"
	])).stdout.trim() === "true")) return [];
	return (await git.query([
		"ls-files",
		"-z",
		"-t"
	])).split("\0").flatMap((entry) => entry.startsWith("S ") ? path.join(git.root, entry.slice(2)) : []).filter((file) => !existsSync(file));
}
// src/flow/plan/sparse.ts
async function refuseSparseRelease(session, { loaded, inspection, versions }) {
	const { project, settings } = loaded;
	const changelog = settings.changelog && project.resolve(settings.changelog);
	if (!inspection.git || !(changelog || versions.needsCommit)) return;
	const absent = await leftOutFiles(inspection.git);
	if (absent.length === 0) return;
	const isInWorkspace = (await siblingsOf(session, project)).all.some(isWorkspaceRoot);
	const mayFollow = (file) => {
		const isNear = isInside(path.dirname(file), project.folder) || isInside(project.folder, file);
		if (/^(uv|Cargo)\.lock$|^Cargo\.toml$/.test(path.basename(file))) return isNear;
		return path.basename(file) === "pyproject.toml" && isInWorkspace;
	};
	const needed = absent.filter((file) => file === changelog || versions.needsCommit && !inspection.source.rules && mayFollow(file));
	if (needed.length === 0) return;
	throw new ConfigurationError(`The sparse checkout leaves out files that a release reads or changes: ${listSome(needed.map((file) => project.files.nameOf(file)))}.`, "Add them to `sparse-checkout` on actions/checkout, or remove that input.");
}
// src/flow/plan/tag.ts
const NOT_COMMITTED = "The commit does not hold this version: use `create-commit`, or commit what `write` changed and tag that.";
async function planTag(session, project, edits) {
	if (project.versions.needsCommit) return { tag: newTag(session, project) };
	if (!session.options.createTag || project.versions.waitsForMerge) return {};
	const tagRefusal = edits.length > 0 || await restsOnOwnWrite(session, project) ? NOT_COMMITTED : whyNotTag(project);
	return tagRefusal === void 0 ? { tag: newTag(session, project) } : { tagRefusal };
}
function shareTags(tags) {
	const shared = new Map();
	for (const tag of tags) {
		const key = `${tag.git.root} ${tag.name}`;
		const first = shared.get(key);
		const isRequired = tag.isRequired || first?.isRequired === true;
		shared.set(key, first ? {
			...first,
			isRequired,
			folders: [...first.folders, ...tag.folders]
		} : tag);
	}
	return [...shared.values()];
}
async function restsOnOwnWrite({ options }, { inspection: { git, source } }) {
	if (!options.dist || !git || source.rules) return false;
	return git.hasChangesIn(await ownWrites(git));
}
function whyNotTag({ loaded, inspection, versions: { release } }) {
	const { source, repository, isFromBuild } = inspection;
	if (release.isIncrement || releaseTagOf(inspection, release)?.commit === repository?.head) return void 0;
	const state = source.reading?.state;
	const isDev = release.parsed?.dev !== void 0;
	const { increment } = loaded.settings;
	if (isDev && increment !== void 0 && !tryParseVersion(increment)) return "The increment finds nothing to release, and a development version is not tagged in its place.";
	if (!((isFromBuild ? source.rules : state?.tag && state.distance === 0) || isDev && (isFromBuild || state || source.rules)) && release.parsed) return void 0;
	return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}
function newTag(session, { loaded, inspection, versions: { release } }) {
	const { settings, project } = loaded;
	const { repository, git } = inspection;
	const tag = releaseTagOf(inspection, release);
	if (!git && inspection.isFromBuild && tag?.commit !== void 0) return void 0;
	if (!git || !repository) {
		const [what, setting] = session.options.createTag ? ["Tags", "create-tag"] : ["Releases", "increment"];
		throw new NoVcsError(`${what} can only be created in a Git repository with a commit.`, "Run actions/checkout first.", { setting });
	}
	if (!tag || (tag.commit ?? repository.head) !== repository.head) return void 0;
	withOrigin(settings.origin("tag-format"), () => checkTagName(tag.name));
	const fields = {
		name: inspection.name ?? "",
		version: release.text
	};
	const message = withOrigin(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
	const isPublic = session.options.createTag === true;
	return {
		kind: "tag",
		folders: [project.folder],
		git,
		name: tag.name,
		isPublic,
		existsAlready: tag.commit !== void 0 && !(isPublic && repository.localOnlyTags.has(tag.name)),
		message: settings.tagMessage === "none" ? void 0 : message,
		isRequired: release.isIncrement || session.options.requirePublishable === true
	};
}
// src/flow/plan/release.ts
async function planRelease(session, projects) {
	const drafts = await withoutStrayTags(await draftEach(session, projects));
	const sound = withoutFailed(drafts);
	const assumedTags = shareTags(sound.flatMap(({ tag }) => tag ?? []));
	const commits = await planCommit(session, sound);
	const staysBehind = (tag) => tag.existsAlready && commits.some(({ git, content }) => content && git === tag.git);
	const tags = tagsToMake(session, sound, assumedTags).filter((tag) => !staysBehind(tag));
	const written = session.options.write ? await addGeneratedFiles(session, drafts, assumedTags) : drafts;
	const actions = [
		...commits,
		...tags,
		...session.options.write ? planWrite(withoutFailed(written)) : [],
		...planReleasePages(session, sound, tags),
		...await planPullRequest(session, sound),
		...await planExport(session, sound.map(({ project }) => project))
	];
	return attemptEach(written, async (draft) => {
		const isShared = ({ folders }) => folders.includes(folderOf(draft));
		const { project, edits, tagRefusal, notes, changelogProblem } = draft;
		const tag = assumedTags.find(isShared);
		const releaseCommit = session.options.createCommit && await versionOfReleaseCommit(project) !== void 0 ? project.inspection.repository?.head : void 0;
		return {
			versions: project.versions,
			actions: actions.filter(isShared),
			edits,
			tag,
			tagRefusal,
			releaseCommit,
			notes,
			changelogProblem
		};
	});
}
async function draftEach(session, projects) {
	const notes = new Map();
	const sharing = sharingChangelog(withoutFailed(projects));
	const withChangelog = await attemptEach(projects, async (project) => {
		await refuseSparseRelease(session, project);
		notes.set(project, await planNotes(session, project, sharing.has(project)));
		return {
			project,
			edits: [notes.get(project)?.changelogEdit ?? []].flat()
		};
	});
	return attemptEach(await planEdits(session, withChangelog), async ({ project, edits }) => ({
		...notes.get(project),
		...await planTag(session, project, edits),
		project,
		edits
	}));
}
function withoutStrayTags(drafts) {
	const published = withoutFailed(drafts).filter(({ project }) => !project.inspection.published?.isPrivate);
	return attemptEach(drafts, (draft) => {
		const { tagFormat, source } = draft.project.inspection;
		if (!draft.tag || source.rules || published.includes(draft)) return draft;
		const others = published.filter(({ project }) => String(project.inspection.tagFormat) === String(tagFormat));
		if (others.length === 0 || others.some(({ tag }) => tag?.name === draft.tag?.name)) return draft;
		const tagRefusal = `A private member is not tagged on its own among the other projects' ${tagFormat}: give it a \`tag-format\`.`;
		return {
			...draft,
			tag: void 0,
			tagRefusal
		};
	});
}
function tagsToMake({ options }, drafts, assumed) {
	const proposed = drafts.filter(({ project }) => project.versions.waitsForMerge).map(folderOf);
	return options.createTag ? assumed.filter(({ folders }) => !folders.some((folder) => proposed.includes(folder))) : [];
}
function addGeneratedFiles(session, drafts, tags) {
	const projects = withoutFailed(drafts).map(({ project }) => project);
	return rehearse(session, projects, tags, (standIns) => attemptEach(drafts, async (draft) => ({
		...draft,
		edits: await withGeneratedFiles(session, draft.project, draft.edits, standIns)
	})));
}
function planWrite(drafts) {
	const writers = drafts.filter(({ edits }) => edits.length > 0);
	if (writers.length === 0) return [];
	const edits = writers.flatMap((draft) => draft.edits);
	const files = writers.map(({ project }) => project.loaded.project.files).reduce((a, b) => b.root.length < a.root.length ? b : a);
	return [{
		kind: "write-files",
		folders: writers.map(folderOf),
		files,
		edits
	}];
}
export { Node, UNREAD, UnreadableSyntax, addIncrements, applyEdits, changedEdits, changesSince, commitsBetween, commitsSince, follower, handlerOf, idsIn, isPlainMerge, mayHaveChanged, planRelease, required, staleInModule, tokenize, withoutCopies };
