import path from "node:path";
import { ASK_GIT, CommitGraph, READ_MORE, linesOf } from "./core.js";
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
async function commitsSince(git, since, within) {
	const folder = path.relative(git.root, within).split(path.sep).join("/") || ".";
	const paths = folder === "." ? [] : [`:(literal)${folder}`];
	const args = [
		...LOG,
		since === void 0 ? "HEAD" : `${since}..HEAD`,
		"--",
		...paths
	];
	if (!firstQuestions.has(git)) firstQuestions.set(git, args.join("\0"));
	for (const window of firstQuestions.get(git) === args.join("\0") ? [] : WINDOWS) {
		const answer = await (await sharedLog(git, window)).commitsSince(since, folder);
		if (answer === ASK_GIT) break;
		if (answer !== READ_MORE) return answer;
	}
	return recordsOf(await git.query(args)).map(commitOf);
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
			if (commit && place === -1) listed.push(commit);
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
export { commitsSince, idsIn };
