import path from "node:path";
import { PyverError, attempt } from "./core.js";
import { modulePath } from "./setuptools-literal.js";
import { readCfgSection, readSetupCall } from "./setuptools-config.js";
// src/sources/shared/backends/egg-base.ts
async function eggBase(context) {
	const { project } = context;
	const found = await attempt(async () => {
		const configured = readCfgSection(project, "egg_info").string("egg_base");
		if (configured) return project.resolve(configured);
		const home = project.pyproject.has("project") ? "pyproject" : "cfg";
		return path.dirname(modulePath(project, await readSetupCall(context), "_", home));
	});
	if (!(found instanceof PyverError)) return found;
	return project.files.isFolder(project.resolve("src")) ? project.resolve("src") : project.folder;
}
export { eggBase };
