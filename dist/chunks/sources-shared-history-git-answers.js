import { isInside, parseDescribeLine } from "./core.js";
// src/sources/shared/history/git-answers.ts
const SELECTS_TAG = /^(?:--tags?|--first-parent|--(?:match|exclude)=[^\0]{1,200})$/;
const SHAPES_LINE = /^(?:--long|--always|--exact-match|--abbrev=\d{1,2}|HEAD)$/;
const DIRTY = /^--dirty(?:=([\w.+-]{1,40}))?$/;
const ABOUT_HEAD = [/^rev-parse(?: --verify| --quiet| -q| --short(?:=\d{1,2})?| --abbrev-ref){0,3} HEAD$/, /^(?:log (?:-1|-n ?1)|show (?:-s|--no-patch)) --(?:format|pretty)=(?:format:)?%(?:[hH]|[ac]t)(?: HEAD)?$/];
const ABOUT_HISTORY = [/^rev-list(?: --count (?:\w[\w.+/@-]{0,200}\.\.)?HEAD| (?:\w[\w.+/@-]{0,200}\.\.)?HEAD --count)$/, /^tag(?: -l| --list)? --points-at(?:[ =]HEAD)?$/];
async function answerQuestion(context, question) {
	const { words, folder } = question;
	const git = isInside(context.project.files.root, folder) ? context.repositories.git(folder) : void 0;
	if (!git || words.some((word) => word.includes(" ")) || await git.commit() === void 0) return void 0;
	const answer = await ask(git, question);
	if (answer) context.explain(`The project's code runs \`git ${words[0]}\`, which was answered from the checkout.`);
	return answer;
}
async function ask(git, question) {
	const { words } = question;
	const isAmong = (patterns) => patterns.some((pattern) => pattern.test(words.join(" ")));
	if (words[0] === "describe") return describe(git, question);
	if (isAmong(ABOUT_HISTORY)) return {
		...await run(git, words),
		state: await stateOf(git, ["--tags"])
	};
	return isAmong(ABOUT_HEAD) ? run(git, words) : void 0;
}
async function run(git, words) {
	const { status, stdout } = await git.tryQuery(words);
	return {
		status: status ?? 1,
		stdout
	};
}
async function describe(git, { words, written }) {
	const flags = words.slice(1).join(" ").replace(/(?<=^| )(--match|--exclude) /g, "$1=").split(" ").filter(Boolean);
	const plain = flags.filter((flag) => !DIRTY.test(flag));
	if (!plain.every((flag) => SELECTS_TAG.test(flag) || SHAPES_LINE.test(flag))) return void 0;
	const dirty = flags.map((flag) => DIRTY.exec(flag)).findLast(Boolean);
	if (dirty && (plain.includes("HEAD") || await changesTrackedFile(git, written))) return void 0;
	const { status, stdout } = await run(git, ["describe", ...plain]);
	const state = await stateOf(git, plain.filter((flag) => SELECTS_TAG.test(flag)));
	const mark = dirty && state.dirty ? dirty[1] ?? "-dirty" : "";
	return {
		status,
		stdout: stdout.replace(/\n$/, `${mark}\n`),
		state
	};
}
async function changesTrackedFile(git, written) {
	return (await git.trackedAmong(written.filter((file) => isInside(git.root, file)))).length > 0 || await git.query([
		"ls-files",
		"--",
		"*.egg-info/PKG-INFO"
	]) !== "";
}
async function stateOf(git, selection) {
	const { status, stdout } = await run(git, [
		"describe",
		"--long",
		...selection
	]);
	const { tag, distance } = status === 0 ? parseDescribeLine(stdout.trimEnd()) : {
		tag: void 0,
		distance: await git.countSince()
	};
	const [commit, branch, changed] = await Promise.all([
		git.commit(),
		git.branch(),
		git.changedFiles()
	]);
	return {
		tag,
		distance,
		commit,
		branch,
		dirty: changed.length > 0
	};
}
export { answerQuestion };
