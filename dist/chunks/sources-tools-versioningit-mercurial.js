import { ConfigurationError, NeedsPythonError, NoVcsError } from "./core.js";
import { repr } from "./tag-tools.js";
// src/sources/tools/versioningit/mercurial.ts
async function describeMercurial(context, params) {
	const { tag, changes, node, id, branch } = await gatherFacts(context, params);
	const isUntagged = tag === "null";
	return {
		tag: isUntagged ? void 0 : tag,
		distance: isUntagged ? Math.max(changes - 1, 0) : changes,
		commit: node,
		dirty: id.endsWith("+"),
		branch,
		fields: {
			rev: id.replace(/\+$/, ""),
			revision: node,
			vcs: "h",
			vcs_name: "hg"
		}
	};
}
async function gatherFacts({ project, repositories }, params) {
	const argument = patternArgument(params);
	const hg = await repositories.find(project.folder, "mercurial");
	if (hg && (await hg.tryQuery(["files", "."], project.folder)).status === 0) return askMercurial(hg, argument);
	const archival = project.files.isFile(project.resolve("PKG-INFO")) ? void 0 : project.files.tryRead(project.resolve(".hg_archival.txt"));
	if (archival) return readArchival(archival);
	throw new NoVcsError("Mercurial tracks no file in the project's folder.", "Check the project out with hg.");
}
function patternArgument(params) {
	const pattern = params.string("pattern");
	if (pattern === void 0) return "";
	if (!/\{(?!\d+\})/.test(pattern)) return repr(pattern);
	throw new NeedsPythonError("Mercurial would run the braces in this pattern as a template of its own.", params.origin("pattern"));
}
async function askMercurial(hg, argument) {
	const [latest, identity] = await Promise.all([hg.log(".", `{latesttag(${argument}) % '{tag}:{changes}:{node}:'}`), hg.query([
		"id",
		"--id",
		"--branch"
	])]);
	const [tag = "null", changes, node = ""] = latest.split(":");
	const [id = "", ...branch] = identity.trim().split(" ");
	return {
		tag,
		changes: Number(changes),
		node,
		id,
		branch: branch.join(" ")
	};
}
function readArchival(file) {
	const first = (key, form = ".*") => new RegExp(`^${key}: (${form})$`, "m").exec(file.text)?.[1]?.trim();
	const required = (key, form) => {
		const value = first(key, form);
		if (value !== void 0) return value;
		throw new ConfigurationError(`There is no valid "${key}" line.`, "Run `hg archive` again.", { file: file.name });
	};
	const [exact, node] = [first("tag"), required("node")];
	return {
		tag: exact ?? required("latesttag"),
		changes: exact === void 0 ? Number(required("changessincelatesttag", "\\d+")) : 0,
		node,
		id: node.slice(0, 12),
		branch: required("branch")
	};
}
export { describeMercurial };
