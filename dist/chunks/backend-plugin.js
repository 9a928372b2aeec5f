import path from "node:path";
import { ConfigurationError, NeedsPythonError, quote, sameVersion } from "./core.js";
import { readAsSetuptools, throughSetuptools } from "./tag-tools.js";
// src/sources/backend-plugin.ts
async function readThroughBackend(context, plugin, reading) {
	const { project } = context;
	if (project.buildSystem.backend !== "setuptools") return reading;
	if (!(project.isDynamic && project.pyproject.table("tool", "setuptools", "dynamic").has("version"))) return throughSetuptools(context, reading);
	const files = project.files.withEdits(await plugin.generate?.(context, reading) ?? []);
	const declared = await readAsSetuptools({
		...context,
		project: {
			...project,
			files
		}
	});
	return sameVersion(declared.version, reading.version) ? {
		...declared,
		...reading
	} : declared;
}
async function failureToGenerate(generate) {
	try {
		await generate();
		return;
	} catch (error) {
		if (error instanceof NeedsPythonError) return void 0;
		if (!(error instanceof ConfigurationError)) throw error;
		const { message, remedy, setting, file, line } = error;
		return {
			message,
			remedy,
			setting,
			file,
			line
		};
	}
}
function eggInfoFolder(project) {
	const name = (project.name ?? path.basename(project.folder)).replace(/[^A-Za-z0-9.]+/g, "_");
	const base = project.files.isFolder(project.resolve("src")) ? "src" : ".";
	return project.resolve(base, `${name}.egg-info`);
}
async function dirtiedByBuild(git, leftover) {
	const name = path.relative(git.root, leftover).split(path.sep).join("/");
	const isEggInfo = name.endsWith(".egg-info");
	const { status } = await git.tryQuery([
		"check-ignore",
		"--quiet",
		"--",
		`./${name}${isEggInfo ? "/PKG-INFO" : ""}`
	]);
	if (status !== 1) return void 0;
	return {
		message: `The build writes ${quote(name)} before it settles the version. Git does not ignore that, so the wheel would get the version of a changed tree.`,
		remedy: `Add ${isEggInfo ? "*.egg-info" : quote(name)} to .gitignore.`
	};
}
export { dirtiedByBuild, eggInfoFolder, failureToGenerate, readThroughBackend };
