import path from "node:path";
import { ConfigurationError, NeedsPythonError, PyverError, attempt, hasFeature, notWritable, originAt, parseVersion, quote, splice, standsForVersion } from "./core.js";
import { readAsSetuptools, readThroughBackend } from "./tag-tools.js";
import { encodingFailure } from "./file-tools.js";
import { evaluateModule, modulePath, setuptools } from "./setuptools-literal.js";
import { readSetupCall, refusePlugins } from "./setuptools-config.js";
// src/sources/tools/incremental.ts
const FILE_NAME = "_version.py";
const CALL = /^(__version__[^=\n]{0,40}=\s*(?:\w+\.)?Version\(\s*["'][^"'\n]{0,200}["']\s*,\s*)([^()#]{0,300}[^\s,()#])/m;
const incremental = {
	async read(context) {
		const file = await versionFile(context);
		return file ? readThroughBackend(context, incremental, await evaluate(context, file)) : readAsSetuptools(context);
	},
	async write(context, version) {
		const file = await versionFile(context);
		return file ? [await rewriteCall(context, file, version)] : await setuptools.write?.(context, version) ?? [];
	}
};
async function evaluate(context, file) {
	const { value, buildFailure } = await evaluateModule(context, file, { expression: "__version__.public()" });
	const origin = originAt(file, Math.max(file.text.search(/^__version__\b/m), 0));
	return {
		version: String(value),
		from: `__version__ in ${file.name}`,
		origin,
		buildFailure: encodingFailure(file, "incremental") ?? buildFailure
	};
}
async function versionFile(context) {
	const { project } = context;
	const table = project.pyproject.table("tool", "incremental");
	if (project.buildSystem.backend === "hatchling") return project.files.read(configuredPath(project), table.origin());
	const call = await readSetupCall(context);
	const configured = table.exists && hasFeature(project, "incremental", "[tool.incremental]") ? await attempt(() => configuredPath(project)) : void 0;
	const fromTable = typeof configured === "string" ? project.files.tryRead(configured) : void 0;
	const fromKeyword = call?.keyword("use_incremental")?.value ? amongPackages(project, call) : void 0;
	if (fromTable && fromKeyword && fromTable.path !== fromKeyword.path) throw new NeedsPythonError("This table and `use_incremental` name different files.", table.origin());
	const file = fromTable ?? fromKeyword;
	if (file) refusePlugins(project, call);
	return file;
}
function configuredPath(project) {
	const table = project.pyproject.table("tool", "incremental");
	table.allowOnly(["name"]);
	const name = (table.string("name") ?? project.name ?? "").toLowerCase();
	const origin = table.has("name") ? table.origin("name") : project.pyproject.origin("project", "name");
	const folders = ["src", "."].map((root) => project.resolve(root, name));
	const folder = name && folders.find((each) => project.files.isFolder(each, origin));
	if (folder) return path.join(folder, FILE_NAME);
	throw new ConfigurationError(`incremental finds no folder ${quote(name)} in the project or in src.`, "Set `name` in [tool.incremental] to the package's folder.", origin);
}
function amongPackages(project, call) {
	const origin = call.origin("use_incremental");
	const listed = listedPackages(call);
	const fileOf = (name) => {
		const file = project.files.tryRead(`${modulePath(project, call, `${name}._version`, "cfg")}.py`, origin);
		return file ? [file] : [];
	};
	const [first, ...others] = (listed ?? topLevelFolders(project, call)).flatMap(fileOf);
	if (first && (listed || others.length === 0)) return first;
	throw listed ? noVersionFile(origin) : new NeedsPythonError(`It is not clear which ${FILE_NAME} is meant.`, origin);
}
function listedPackages(call) {
	try {
		const value = call.keyword("packages")?.value;
		return Array.isArray(value) ? value.map(String) : [];
	} catch (error) {
		if (error instanceof NeedsPythonError) return void 0;
		throw error;
	}
}
function topLevelFolders(project, call) {
	const root = path.dirname(modulePath(project, call, "_", "cfg"));
	return project.files.subfolders(root).filter((name) => /^\w+$/.test(name));
}
function noVersionFile(origin) {
	return new ConfigurationError(`None of the packages that \`setup()\` is given has a ${FILE_NAME}, so the build fails.`, "Create it with `incremental update --create`, and list its package in `packages`.", origin);
}
async function rewriteCall(context, file, version) {
	const { project } = context;
	const { release, pre, post, dev } = parseVersion(version);
	const keywords = Object.entries({
		release_candidate: pre?.number,
		post,
		dev
	});
	const written = [...[
		0,
		1,
		2
	].map((index) => release[index] ?? 0n), ...keywords.flatMap(([name, number]) => number === void 0 ? [] : [`${name}=${number}`])];
	const found = CALL.exec(file.text);
	if (!found) throw notWritable("`__version__` is no plain call of `Version`", { file: file.name });
	const [whole, start = ""] = found;
	const edit = splice(file, {
		start: found.index,
		end: found.index + whole.length
	}, start + written.join(", "));
	const files = project.files.withEdits([edit]);
	const reread = await attempt(() => evaluate({
		...context,
		project: {
			...project,
			files
		}
	}, files.read(file.path)));
	if (!(reread instanceof PyverError) && standsForVersion(reread.version, version)) return edit;
	throw notWritable("incremental takes only three numbers, with rc, post and dev after them", { file: file.name });
}
export { incremental };
