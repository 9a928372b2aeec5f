import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { GitCommand, GitRepository, VcsError, WriteError, messageOf } from "./core.js";
import { annotate, checkTagName, tagObject, writeTag } from "./local-tag.js";
import { portableSettings } from "./portable-settings.js";
// src/vcs/git/rehearsal.ts
const COPIED = [
	"index",
	"shallow",
	"info/attributes",
	"info/exclude",
	"info/grafts",
	"info/sparse-checkout"
];
var StandInCommand = class extends GitCommand {
	#real;
	#gitDir;
	constructor(real, gitDir) {
		super(real.root, {}, false);
		this.#real = real;
		this.#gitDir = gitDir;
	}
	commonFolder() {
		return this.#gitDir;
	}
	attempt(args, options = {}) {
		const env = {
			...options.env,
			GIT_DIR: this.#gitDir,
			GIT_WORK_TREE: this.root
		};
		return this.#real.attempt(args, {
			...options,
			env
		});
	}
};
async function withRehearsedTags(git, tags, work) {
	const annotatedByName = new Map(tags.map(({ name, annotated }) => [name, annotated]));
	const names = [...annotatedByName.keys()];
	for (const name of names) checkTagName(name);
	const [snapshot, annotation] = await Promise.all([takeSnapshot(git, names), annotate(git, "Rehearsal")]);
	const { commit } = snapshot.head;
	const gitDir = inScratchSpace(() => mkdtempSync(path.join(tmpdir(), "pyver-rehearsal-")));
	try {
		inScratchSpace(() => fillGitDir(gitDir, snapshot));
		const standIn = new GitRepository(new StandInCommand(git.command, gitDir));
		for (const [name, annotated] of annotatedByName) await writeTag(standIn, name, commit, annotated ? tagObject(name, commit, annotation) : void 0);
		return await work(standIn);
	} finally {
		rmSync(gitDir, {
			recursive: true,
			force: true,
			maxRetries: 3
		});
	}
}
async function takeSnapshot(git, withoutTags) {
	const [head, refs, settings, locations] = await Promise.all([
		git.head(),
		git.query(["for-each-ref", "--format=%(objectname) %(refname)"]),
		portableSettings(git, ["extensions.refstorage"]),
		git.query([
			"rev-parse",
			"--git-dir",
			...["objects", ...COPIED].flatMap((name) => ["--git-path", name])
		])
	]);
	if (!head) throw new VcsError("There is no commit to tag.", "Commit the project first.");
	const [gitDir = "", objects = "", ...copied] = locations.split("\n").map((place) => path.resolve(git.root, place));
	const sharedIndexes = readdirSync(gitDir).filter((name) => name.startsWith("sharedindex."));
	return {
		head,
		refs: refs.split("\n").filter((line) => line !== "" && !withoutTags.some((tag) => line.endsWith(` refs/tags/${tag}`))),
		settings,
		objects,
		files: new Map([...COPIED.map((name, index) => [name, copied[index] ?? ""]), ...sharedIndexes.map((name) => [name, path.join(gitDir, name)])])
	};
}
function fillGitDir(gitDir, { head, refs, settings, objects, files }) {
	for (const folder of [
		"refs",
		"info",
		"objects/info"
	]) mkdirSync(path.join(gitDir, folder), { recursive: true });
	const written = {
		HEAD: head.branch === void 0 ? `${head.commit}\n` : `ref: refs/heads/${head.branch}\n`,
		config: settings,
		"packed-refs": refs.map((line) => `${line}\n`).join(""),
		"objects/info/alternates": `${objects}\n`
	};
	for (const [name, text] of Object.entries(written)) writeFileSync(path.join(gitDir, name), text);
	for (const [name, real] of files) if (existsSync(real)) cpSync(real, path.join(gitDir, name), {
		preserveTimestamps: true,
		dereference: true
	});
}
function inScratchSpace(write) {
	try {
		return write();
	} catch (error) {
		throw new WriteError(`Cannot try the tag out in a temporary folder: ${messageOf(error)}.`, "Make sure that the system's temporary folder is writable and has room.");
	}
}
export { withRehearsedTags };
