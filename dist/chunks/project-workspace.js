import path from "node:path";
import { ConfigurationError, PROJECT_FILES, quote } from "./core.js";
import { expandGlob } from "./glob.js";
// src/project/workspace.ts
function findProjects(root, entries) {
	const origin = { setting: "projects" };
	const folders = without(root, entries.filter((entry) => !entry.startsWith("!")).flatMap((entry) => {
		const found = entry === "workspace" ? workspaceMembers(root) : projectsMatching(root, entry, origin);
		if (found.length > 0) return found;
		throw new ConfigurationError(`${quote(entry)} matches no project.`, `Name folders that hold ${PROJECT_FILES.join(" or ")}.`, origin);
	}), entries.filter((entry) => entry.startsWith("!")).map((entry) => entry.slice(1)), origin);
	if (folders.length > 0) return folders;
	throw new ConfigurationError("Every project is left out.", "Remove one of the lines that start with `!`.", origin);
}
function workspaceMembers(root) {
	const workspace = root.pyproject.table("tool", "uv", "workspace");
	if (!workspace.exists) throw new ConfigurationError("There is no [tool.uv.workspace] table.", "Set `path` to the workspace's root, or give `projects` globs.", workspace.origin());
	const kept = without(root, (workspace.strings("members") ?? []).flatMap((glob) => projectsMatching(root, glob, workspace.origin("members"))), workspace.strings("exclude") ?? [], workspace.origin("exclude"));
	return (root.pyproject.table("tool", "uv").boolean("package") ?? root.buildSystem.table.exists) && root.name !== void 0 ? [root.folder, ...kept] : kept;
}
function without(root, folders, globs, origin) {
	const excluded = new Set(globs.flatMap((glob) => projectsMatching(root, glob, origin)));
	return [...new Set(folders)].filter((folder) => !excluded.has(folder));
}
function projectsMatching({ files, folder }, glob, origin) {
	return expandGlob(files, folder, glob, origin).map((each) => PROJECT_FILES.includes(path.basename(each)) ? path.dirname(each) : each).filter((each) => PROJECT_FILES.some((name) => files.isFile(path.join(each, name), origin))).map((each) => files.confine(each, origin));
}
export { findProjects };
