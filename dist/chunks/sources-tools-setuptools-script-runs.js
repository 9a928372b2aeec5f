import path from "node:path";
import { NeedsPythonError, PyverError, attempt, standsForVersion, unlessFailed } from "./core.js";
import { withDisk, withState, writtenFiles } from "./effects.js";
import { quietly } from "./as-built.js";
import { SetupCall } from "./setup-call.js";
// src/sources/tools/setuptools/script-runs.ts
function runScript(context, file, command) {
	const call = new SetupCall(context, file, { command });
	const effects = call.effects();
	if (effects) refuseOtherSettings(context.project, effects.state.disk, file);
	return {
		call,
		during: () => ({
			...effects ? withState(context, effects.state) : context,
			setupCall: call
		}),
		after: () => effects && writtenFiles(context.project, effects.finalDisk).length > 0 ? withDisk(context, effects.finalDisk) : void 0
	};
}
function refuseOtherSettings(project, disk, script) {
	const { folder } = disk;
	if (typeof folder !== "string" || folder === project.folder) return;
	const hasSettings = (each) => ["pyproject.toml", "setup.cfg"].some((name) => /^(?:\[project\]|version\b|tag.build)/m.test(project.files.tryRead(path.join(each, name))?.text ?? ""));
	if (!hasSettings(project.folder) && !unlessFailed(() => hasSettings(folder))) return;
	throw new NeedsPythonError("setup.py moves to another folder, and setuptools reads the settings there.", { file: script.name });
}
async function buildWithScript(context, file, read) {
	const alone = runScript(context, file, "bdist_wheel");
	const readsCommand = alone.call.mentions(/\bargv\b/) && alone.call.mentions(/["'](?:egg_info|sdist|bdist)/);
	const prepared = (readsCommand ? runScript(context, file, "egg_info") : alone).after();
	const wheel = prepared ? runScript(prepared, file, "bdist_wheel") : alone;
	const reading = await attempt(() => read(wheel.during()));
	const stop = reading instanceof PyverError ? reading.code === "configuration" && reading : reading.buildFailure;
	const withoutWheel = stop && readsCommand && await buildWithoutWheel(prepared ?? context, file, read, stop);
	if (withoutWheel) return withoutWheel;
	if (reading instanceof PyverError) throw reading;
	const changedAgain = prepared && wheel.after();
	if (changedAgain) await refuseDrift(reading, runScript(quietly(changedAgain), file, "bdist_wheel"), read);
	const sdist = async () => {
		const start = quietly(prepared ?? context);
		const run = readsCommand ? runScript(start, file, "sdist") : wheel;
		const own = readsCommand ? await attempt(() => read(run.during())) : reading;
		const isOther = !(own instanceof PyverError) && !standsForVersion(own.version, reading.version);
		const disk = run.call.effects()?.state.disk.forNextProcess();
		return {
			context: disk ? withDisk(start, disk) : start,
			difference: isOther ? otherVersion(own, reading) : void 0
		};
	};
	return {
		reading,
		call: wheel.call,
		sdist
	};
}
async function buildWithoutWheel(context, file, read, stop) {
	const run = runScript(context, file, "egg_info");
	const reading = await attempt(() => read(run.during()));
	if (reading instanceof PyverError || reading.buildFailure) return void 0;
	context.assume({
		message: "setup.py stops here when it is asked for a wheel. The version is the one that it gives `egg_info`.",
		file: stop.file,
		line: stop.line
	});
	return {
		reading,
		call: run.call
	};
}
async function refuseDrift(reading, next, read) {
	if (standsForVersion((await read(next.during())).version, reading.version)) return;
	const { writtenByBuild = [] } = next.during();
	throw new NeedsPythonError("setup.py changes the version each time that it runs, and frontends differ in how often they run it.", writtenByBuild.at(-1)?.origin ?? { file: next.call.file.name });
}
function otherVersion(sdist, wheel) {
	return {
		...wheel.origin,
		message: `setup.py gives the sdist the version ${sdist.version}, and the wheel ${wheel.version}.`,
		remedy: "Give both the same version, or build the wheel alone with `--wheel`."
	};
}
export { buildWithScript };
