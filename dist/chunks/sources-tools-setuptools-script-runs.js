import { NeedsPythonError, PyverError, attempt, sameVersion } from "./core.js";
import { withDisk, withState, writtenFiles } from "./effects.js";
import { quietly } from "./sdist.js";
import { SetupCall } from "./setup-call.js";
// src/sources/tools/setuptools/script-runs.ts
function runScript(context, file, command) {
	const call = new SetupCall(context, file, { command });
	const effects = call.effects();
	return {
		call,
		during: () => ({
			...effects ? withState(context, effects.state) : context,
			setupCall: call
		}),
		after: () => effects && writtenFiles(context.project, effects.finalDisk).length > 0 ? withDisk(context, effects.finalDisk) : void 0
	};
}
async function buildWithScript(context, file, read) {
	const alone = runScript(context, file, "bdist_wheel");
	const readsCommand = alone.call.mentions(/\bargv\b/) && alone.call.mentions(/["'](?:egg_info|sdist|bdist)/);
	const prepared = (readsCommand ? runScript(context, file, "egg_info") : alone).after();
	const wheel = prepared ? runScript(prepared, file, "bdist_wheel") : alone;
	const reading = await read(wheel.during());
	const changedAgain = prepared && wheel.after();
	if (changedAgain) await refuseDrift(reading, runScript(quietly(changedAgain), file, "bdist_wheel"), read);
	const sdist = async () => {
		const start = quietly(prepared ?? context);
		const run = readsCommand ? runScript(start, file, "sdist") : wheel;
		const own = readsCommand ? await attempt(() => read(run.during())) : reading;
		const isOther = !(own instanceof PyverError) && !sameVersion(own.version, reading.version);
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
async function refuseDrift(reading, next, read) {
	if (sameVersion((await read(next.during())).version, reading.version)) return;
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
