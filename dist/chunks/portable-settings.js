// src/vcs/git/portable-settings.ts
const HOLDS_CREDENTIALS = /^((http|credential|url|lfs)\.|core\.(sshcommand|askpass)$)/;
const LEADS_TO_ORIGINAL = /^(include(if)?\.|core\.(worktree|bare|hookspath|fsmonitor)$|extensions\.worktreeconfig$)/;
async function portableSettings(git, omitted = []) {
	const fields = (await git.query([
		"config",
		"--list",
		"--show-scope",
		"-z"
	])).split("\0");
	const entries = fields.filter((_, index) => index % 2 === 1 && fields[index - 1] !== "command");
	const isKept = (key) => !HOLDS_CREDENTIALS.test(key) && !LEADS_TO_ORIGINAL.test(key) && !omitted.includes(key);
	return entries.filter((entry) => isKept(keyOf(entry))).map((entry) => formatSetting(entry.replace(/(https?:\/\/)[^/\s]*@/gi, "$1"))).join("");
}
function keyOf(entry) {
	return entry.split("\n", 1)[0] ?? "";
}
function formatSetting(entry) {
	const key = keyOf(entry);
	const [section, ...subsection] = key.split(".");
	const name = subsection.pop();
	return `[${subsection.length > 0 ? `${section} ${quoted(subsection.join("."))}` : section}]\n\t${name}${entry === key ? "" : ` = ${quoted(entry.slice(key.length + 1))}`}\n`;
}
function quoted(text) {
	return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
export { portableSettings };
