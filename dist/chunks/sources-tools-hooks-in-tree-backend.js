import { NeedsPythonError, PyverError, withoutProse } from "./core.js";
import { Dict, Module, Tuple, Unknown, attributeOf, codeBehind, lookUp, native, speaksOfVersion, textsOf } from "./model.js";
import { CheckoutHost, Program, handOver } from "./checkout-host.js";
import { askPatiently, effectsOf, withState } from "./effects.js";
import { indexOfAnySetting, indexOfOverride, placeIn } from "./as-built.js";
// src/sources/tools/hooks/in-tree-backend.ts
const HOOK_MODULES = {
	setuptools: "setuptools.build_meta",
	hatchling: "hatchling.build",
	pdm: "pdm.backend",
	flit: "flit_core.buildapi",
	poetry: "poetry.core.masonry.api",
	maturin: "maturin",
	"meson-python": "mesonpy",
	"scikit-build-core": "scikit_build_core.build",
	uv: "uv_build"
};
const TARGETS = [
	"wheel",
	"sdist",
	"editable"
];
function afterOwnBackend(context) {
	const { project } = context;
	const { backend, table, wrappedModules } = project.buildSystem;
	if (backend !== "unknown" && !wrappedModules) return context;
	const host = new CheckoutHost(context);
	const file = backendFile(project);
	const outcome = file && follow(project, host, file);
	const followed = outcome instanceof PyverError ? void 0 : outcome;
	const sources = [...host.sources.values()];
	const isStatic = project.pyproject.table("project").has("version");
	const unseen = followed?.handsOver || isStatic ? void 0 : doubtWithoutHandOver(project, sources);
	const place = placeIn(sources, indexOfOverride) ?? (wrappedModules && followed?.doubt) ?? unseen;
	if (place) throw new NeedsPythonError("The project's own backend may change the version.", place);
	if (!followed?.handsOver) {
		const { file, line } = table.origin("build-backend");
		context.assume({
			message: "The project's own backend is taken to leave the version alone.",
			file,
			line
		});
	}
	return followed ? withState(context, followed.effects.state) : context;
}
function doubtWithoutHandOver({ buildSystem }, sources) {
	const imports = new RegExp(String.raw`\b(?:from|import) +(?:${buildSystem.wrappedModules?.join("|")})\b`);
	return sources.some(({ text }) => imports.test(withoutProse(text))) ? placeIn(sources, indexOfAnySetting) : buildSystem.table.origin("build-backend");
}
function backendFolders({ buildSystem, resolve }) {
	return (buildSystem.table.strings("backend-path") ?? []).map((folder) => resolve(folder));
}
function backendFile(project) {
	const parts = (project.buildSystem.module ?? "").replace(/:.*/, "").split(".");
	return backendFolders(project).flatMap((folder) => [project.resolve(folder, ...parts, "__init__.py"), `${project.resolve(folder, ...parts)}.py`]).map((candidate) => project.files.tryRead(candidate)).find(Boolean);
}
function follow(project, host, file) {
	const { backend, module = "" } = project.buildSystem;
	const [moduleName = "", object] = module.split(":");
	const modules = backend === "unknown" ? {} : { [HOOK_MODULES[backend]]: wrappedHooks };
	const program = new Program(host, host.source(file.path), {
		moduleName,
		searchPaths: backendFolders(project),
		modules
	});
	return askPatiently(program, file.name, (machine, scope, followsAll) => {
		callHooks(machine, scope, object);
		const effects = effectsOf(machine, followsAll);
		const later = machine.disk.changes.filter((change) => !effects.state.disk.changes.includes(change));
		const unfollowed = [...host.assumptions.values(), ...later.map(({ cause }) => cause.origin)];
		const doubt = steeringCall(machine) ?? unfollowed.find((origin) => speaksOfVersion(codeBehind(machine, origin)));
		return {
			effects,
			handsOver: machine.setupCalls.length > 0,
			doubt: doubt && {
				file: doubt.file,
				line: doubt.line
			}
		};
	});
}
function callHooks(machine, { globals }, object) {
	const start = new Module("backend", globals, "project");
	const hook = (name) => machine.attempt([], () => [...object?.split(".") ?? [], name].reduce((owner, part) => attributeOf(machine, owner, part), start));
	const asking = hook("get_requires_for_build_wheel");
	if (!(asking instanceof Unknown) || asking.cause.wants) machine.callWith(asking, null);
	machine.callWith(hook("build_wheel"), "dist", null, null);
}
function steeringCall({ setupCalls }) {
	const wordsOf = (value) => value instanceof Dict ? [...value.entries.values()].flatMap((entry) => [String(entry.key), ...textsOf(entry.value)]) : [];
	return setupCalls.find(({ args }) => {
		const settings = args && (args.positional[1] ?? lookUp(args.keywords, "config_settings"));
		return /version|egg_info|tag[-_]/i.test(wordsOf(settings).join(" "));
	})?.cause.origin;
}
function wrappedHooks(machine) {
	const asking = (name) => native(name, "config_settings?", () => machine.list([]));
	const building = TARGETS.flatMap((target) => [`build_${target}`, `prepare_metadata_for_build_${target}`]);
	const hooks = Object.fromEntries([...TARGETS.map((target) => `get_requires_for_build_${target}`).map((name) => [name, asking(name)]), ...building.map((name) => [name, handOver(machine, name)])]);
	return {
		...hooks,
		__all__: new Tuple(Object.keys(hooks))
	};
}
export { afterOwnBackend };
