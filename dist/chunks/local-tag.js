import { InvalidTagError, quote } from "./core.js";
// src/vcs/git/local-tag.ts
const NO_HOOKS = [["core.hooksPath", "/dev/null"]];
const BAD_NAME = /[^!-~\u0080-\uffff]|[~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$|^-|^(@|HEAD)$/;
const MAX_NAME_BYTES = 250;
function isValidTagName(name) {
	return Buffer.byteLength(name) <= MAX_NAME_BYTES && !BAD_NAME.test(name);
}
function checkTagName(name) {
	if (isValidTagName(name)) return;
	throw new InvalidTagError(`${quote(name)} is not a valid name for a Git tag.`, "Set a `tag-format` that `git check-ref-format` accepts: no spaces, `..`, leading `-` or any of `~^:?*[\\`.");
}
async function annotate(git, message) {
	const identity = await git.command.attempt(["var", "GIT_COMMITTER_IDENT"]);
	const [, name = "pyver", email = "pyver@example.invalid"] = /^([^<]*) <([^>]*)>/.exec(identity.stdout) ?? [];
	return {
		message: `${message.trimEnd()}\n`,
		tagger: {
			name,
			email,
			date: new Date()
		}
	};
}
function tagObject(name, commit, { message, tagger }) {
	const seconds = Math.floor(tagger.date.getTime() / 1e3);
	return `object ${commit}\ntype commit\ntag ${name}\ntagger ${tagger.name} <${tagger.email}> ${seconds} +0000\n\n${message}`;
}
async function writeTag(git, name, commit, object) {
	const id = object === void 0 ? commit : await git.command.run([
		"hash-object",
		"-t",
		"tag",
		"-w",
		"--stdin"
	], { input: object });
	await git.command.run([
		"update-ref",
		`refs/tags/${name}`,
		id.trim(),
		""
	], { config: NO_HOOKS });
	git.forget();
}
export { NO_HOOKS, annotate, checkTagName, isValidTagName, tagObject, writeTag };
