import { NeedsPythonError, buildHookScripts, metadataHookScript, pluginHooks } from "./core.js";
import { indexOfOverride, placeIn } from "./view.js";
import { sdistDifference, watched } from "./sdist.js";
import { coversPath } from "./globs.js";
// src/sources/tools/hooks/sdist-rules.ts
const SDIST_RULES = {
	flit(project) {
		const flit = project.pyproject.table("tool", "flit");
		const module = (flit.table("module").string("name") ?? flit.table("metadata").string("module") ?? project.name ?? "").replaceAll("-", "_").replaceAll(".", "/");
		const data = flit.table("external-data").string("directory") ?? [];
		const own = [
			module,
			`${module}.py`,
			`src/${module}`,
			`src/${module}.py`,
			"README*",
			"LICEN*",
			data
		].flat();
		const listed = (key) => flit.table("sdist").strings(key) ?? [];
		return {
			ships: (names) => [...own, ...listed("include")].some((glob) => coversPath(glob, names)) && !listed("exclude").some((glob) => coversPath(glob, names)),
			remedy: "Add it to `include` in [tool.flit.sdist]"
		};
	},
	"scikit-build-core"(project) {
		const sdist = project.pyproject.table("tool", "scikit-build", "sdist");
		const isListed = (key, names) => (sdist.strings(key) ?? []).findLast((pattern) => {
			const glob = pattern.replace(/^!/, "");
			return coversPath(/\/./.test(glob) ? glob : `**/${glob}`, names);
		})?.startsWith("!") === false;
		const isExplicit = sdist.string("inclusion-mode") === "explicit";
		return {
			ships: (names) => isListed("include", names) || !(isExplicit || isListed("exclude", names)),
			remedy: "Add it to `sdist.include` in [tool.scikit-build]"
		};
	},
	"meson-python": () => ({
		ships: () => true,
		remedy: "Commit it"
	})
};
// src/sources/tools/hooks/as-built.ts
async function readAsBuilt(tool, given, read) {
	const { backend, isInTree } = given.project.buildSystem;
	const context = isInTree ? (await import("./sources-tools-hooks-in-tree-backend.js")).afterOwnBackend(given) : given;
	if (backend === "setuptools") return (await import("./sources-tools-setuptools-as-built.js")).readUnderSetuptools(context, read, tool.name === "setuptools");
	const rules = SDIST_RULES[tool.name]?.(context.project);
	if (rules) {
		const [watchedContext, asked] = watched(context);
		const reading = await read(watchedContext);
		return {
			...reading,
			sdistDifference: await sdistDifference({
				context,
				reading,
				asked,
				read,
				rules
			})
		};
	}
	checkOtherHooks(context);
	const reading = await read(context);
	const script = tool.name === "hook" ? void 0 : metadataHookScript(context.project);
	return script ? (await import("./sources-tools-hooks-metadata-hook.js")).throughHook(context, script, reading) : reading;
}
function checkOtherHooks({ project, assume }) {
	for (const script of buildHookScripts(project)) {
		const place = placeIn([script], indexOfOverride);
		if (place) throw new NeedsPythonError("This build hook changes hatchling's own record of the version.", place);
		assume({
			message: "The build hook is taken to leave the version alone.",
			file: script.name
		});
	}
	for (const { name, origin } of pluginHooks(project)) assume({
		message: `The metadata hook \`${name}\` is taken to leave the version alone.`,
		file: origin.file,
		line: origin.line
	});
}
export { readAsBuilt };
