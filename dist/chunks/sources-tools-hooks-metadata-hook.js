import { ConfigurationError, PyverError, formatVersion, hatchMetadataHooks, isTable, standsForVersion, tryParseVersion, unlessFailed } from "./core.js";
import { Class, Dict, Native, Unknowable, Unknown, attributeOf, codeBehind, hashOf, instance, isTruthy, joinPaths, lookUp, method, native, setEntry, speaksOfVersion, unsupported } from "./model.js";
import { CheckoutHost, Program, modelClass } from "./checkout-host.js";
import { askPatiently, effectsOf, withState } from "./effects.js";
import { indexOfAnySetting, placeIn, quietly } from "./as-built.js";
import { tagToolModels } from "./tag-calls.js";
// src/sources/tools/hooks/hook-interfaces.ts
const HATCH_INTERFACE = "hatchling.metadata.plugin.interface";
const HATCH_MODULES = { [HATCH_INTERFACE]: (machine) => ({ MetadataHookInterface: modelClass(machine, "MetadataHookInterface", { __init__: method("__init__", (self, { positional: [root = null, config = null] }) => {
	setEntry(machine, self.variables, "root", root);
	setEntry(machine, self.variables, "config", config);
	return null;
}) }) }) };
function runHatchHook(machine, { globals }, project, { version }) {
	const metadata = metadataOf(machine, project, version);
	const config = fromToml(machine, hatchMetadataHooks(project).table("custom").values);
	machine.attempt([metadata], () => {
		const hook = machine.callWith(hatchHookClass(machine, globals), project.folder, config);
		machine.callWith(attributeOf(machine, hook, "update"), metadata);
	});
	return metadata;
}
function hatchHookClass(machine, globals) {
	const finder = globals.entries.get("sget_metadata_hook")?.value;
	if (finder !== void 0) return machine.callWith(finder);
	const base = attributeOf(machine, machine.library(HATCH_INTERFACE) ?? null, "MetadataHookInterface");
	const values = [...globals.entries.values()].map(({ value }) => value);
	const [only, other] = new Set(values.filter((value) => value instanceof Class && value !== base && value.mro.includes(base)));
	if (only !== void 0 && other === void 0) return only;
	const skipped = values.find((value) => value instanceof Unknown && value.cause.wants);
	return unsupported("which class is the hook", skipped);
}
function runPdmHook(machine, { globals }, project, call) {
	const metadata = metadataOf(machine, project, call.version);
	const data = fromToml(machine, project.pyproject.values);
	setEntry(machine, data, "project", metadata);
	const context = pdmContext(machine, project, data, call);
	const callHook = (name, ...more) => {
		const hook = globals.entries.has(`spdm_build_${name}`) ? lookUp(globals, `pdm_build_${name}`) : void 0;
		return hook === void 0 ? void 0 : machine.callWith(hook, context, ...more);
	};
	const run = () => {
		callHook("initialize");
		callHook("update_files", new Unknown(machine.control.cause("the files of the build")));
	};
	const enabled = callHook("hook_enabled");
	const isEnabled = enabled === void 0 || machine.attempt([], () => isTruthy(enabled));
	if (isEnabled instanceof Unknown) machine.maybe(isEnabled.cause, run);
	else if (isEnabled) run();
	const left = lookUp(data, "project");
	return left instanceof Dict ? left : metadata;
}
function pdmContext(machine, project, data, { target }) {
	const model = (name, members) => {
		const { attribute } = instance(name, members).behaviour;
		return new Native(name, {
			holds: [data],
			attribute: (key) => attribute?.(key) ?? machine.unknown(`\`${key}\` of pdm-backend's ${name}`),
			setAttribute() {}
		});
	};
	const root = () => joinPaths(machine, [project.folder]);
	const buildFolder = () => joinPaths(machine, [project.folder, ".pdm-build"]);
	const config = model("Config", {
		root,
		data: () => data,
		metadata: () => lookUp(data, "project") ?? null
	});
	const shared = {
		config: () => config,
		target: () => target,
		config_settings: () => machine.dict()
	};
	return model("Context", {
		...shared,
		root,
		build_dir: buildFolder,
		ensure_build_dir: () => native("ensure_build_dir", "", buildFolder),
		builder: () => model("Builder", {
			...shared,
			location: root
		})
	});
}
function metadataOf(machine, project, version) {
	return fromToml(machine, {
		...project.pyproject.table("project").values,
		...version && { version }
	});
}
function fromToml(machine, value) {
	if (typeof value === "string" || typeof value === "boolean") return value;
	if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
	if (Array.isArray(value)) return machine.list(value.map((item) => fromToml(machine, item)));
	if (!isTable(value)) return new Unknown(machine.control.cause("a date in pyproject.toml"));
	return machine.dict(Object.entries(value).map(([key, item]) => [key, fromToml(machine, item)]));
}
// src/sources/tools/hooks/metadata-hook.ts
function programOf(context, host, script) {
	const { buildSystem, folder } = context.project;
	const modules = tagToolModels(context);
	const options = buildSystem.backend === "pdm" ? {
		searchPaths: [folder],
		modules
	} : { modules: {
		...modules,
		...HATCH_MODULES
	} };
	return new Program(host, host.source(script.path), options);
}
function afterImport(context, script) {
	const program = programOf(context, new CheckoutHost(context), script);
	const effects = askPatiently(program, script.name, (machine, _, followsAll) => effectsOf(machine, followsAll));
	return effects instanceof PyverError ? context : withState(context, effects.state);
}
function throughHook(context, script, reading) {
	const isPdm = context.project.buildSystem.backend === "pdm";
	const parsed = reading && tryParseVersion(reading.version);
	if (reading && !parsed) return reading;
	const version = (parsed && context.project.isDynamic ? formatVersion(parsed) : reading?.version) ?? (isPdm ? "0.0.0" : void 0);
	const outcome = runHook(context, script, {
		version,
		target: "wheel"
	}, reading !== void 0);
	if (reading && (!outcome || standsForVersion(outcome.version, reading.version))) return reading;
	if (!outcome) throw new ConfigurationError("The version is dynamic, but neither a source nor this hook sets it.", "Set it in the hook, or configure a source.", { file: script.name });
	context.explain(`The hook in ${script.name} sets the version to ${outcome.version}.`);
	const sdistDifference = isPdm ? differenceUnderPdm(context, script, version, outcome) : void 0;
	return {
		...reading,
		...outcome,
		from: `the hook in ${script.name}`,
		sdistDifference
	};
}
function differenceUnderPdm(context, script, start, wheel) {
	const after = (version, target) => runHook(quietly(context), script, {
		version,
		target
	}, true)?.version ?? version;
	const built = unlessFailed(() => after(after(start, "sdist"), "wheel"));
	if (built === void 0 || standsForVersion(built, wheel.version)) return void 0;
	return {
		...wheel.origin,
		message: `The hook runs again on the sdist, so a wheel built from that would get ${built} and not ${wheel.version}.`,
		remedy: "Make the hook leave its own result unchanged, or build the wheel alone with `--wheel`."
	};
}
function runHook(context, script, call, mayAssume) {
	const { project } = context;
	const isPdm = project.buildSystem.backend === "pdm";
	const host = new CheckoutHost(context);
	const program = programOf(context, host, script);
	const setsVersion = () => placeIn(host.sources.values(), indexOfAnySetting) !== void 0;
	const assume = ({ file, line }) => void context.assume({
		message: "The hook is taken to leave the version alone.",
		file: file ?? script.name,
		line
	});
	let isInDoubt = false;
	try {
		return program.ask("The version that the hook leaves", { file: script.name }, (machine, scope) => {
			const metadata = (isPdm ? runPdmHook : runHatchHook)(machine, scope, project, call);
			const left = lookUp(metadata, "version");
			if (!(left instanceof Unknown)) return outcomeOf(metadata, call);
			isInDoubt = !left.cause.wants && isAimedAtVersion(machine, metadata, left);
			if (!mayAssume || left.cause.wants || isInDoubt || setsVersion()) throw new Unknowable(left.cause);
			return assume(left.cause.origin);
		}).value;
	} catch (error) {
		if (!(error instanceof PyverError) || !mayAssume || isInDoubt || setsVersion()) throw error;
		return assume(error);
	}
}
function outcomeOf(metadata, call) {
	const entry = metadata.entries.get(hashOf("version"));
	if (!entry || entry.value === call.version) return void 0;
	return typeof entry.value === "string" ? {
		version: entry.value,
		origin: entry.origin
	} : unsupported("a version that is not a string");
}
function isAimedAtVersion(machine, metadata, { cause }) {
	return !(metadata.lost ?? metadata.open) || speaksOfVersion(codeBehind(machine, cause.origin, 0));
}
export { afterImport, throughHook };
