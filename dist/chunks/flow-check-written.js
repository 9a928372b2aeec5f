import { PyverError, attempt, carriersOf, commitsVersion, isPythonFile, mainModule, unlessFailed } from "./core.js";
import { staleInModule } from "./release.js";
// src/release/follow/committed-sdist.ts
function sdistHoldsOnlyCommits({ buildSystem }) {
	return buildSystem.backend === "meson-python";
}
// src/flow/check/written.ts
async function readWritten(session, planned, project, version) {
	const { inspection, plan } = planned;
	const edited = plan.edits.map(({ path }) => path);
	const carriers = carriersOf(planned).filter((file) => edited.includes(file));
	const main = unlessFailed(() => mainModule(project, inspection.name));
	const modules = [...new Set([...carriers.filter(isPythonFile), ...main ? [main] : []])];
	const isCommitted = commitsVersion(session);
	return {
		staleInModules: modules.filter((module) => edited.includes(module)).flatMap((module) => staleInModule(project.files.read(module), inspection.name, version)),
		brokenImports: await session.once(`imports ${project.folder} ${version}`, () => brokenImports(session, planned, project, version, modules)),
		missingFromSdist: !isCommitted && inspection.git && sdistHoldsOnlyCommits(project) ? carriers.map((file) => project.files.nameOf(file)) : []
	};
}
async function brokenImports({ projectEnv: env }, { loaded, inspection: { name, build } }, project, version, modules) {
	const old = build.reading?.version;
	const shapeOf = (text) => text.replace(/\d+/g, "0");
	if (old === void 0 || modules.length === 0 || shapeOf(old) === shapeOf(version)) return [];
	const { brokenImport } = await import("./release-follow-broken-import.js");
	const before = {
		project: loaded.project,
		env,
		name,
		version: old
	};
	const found = new Map();
	for (const module of modules) {
		const origin = await attempt(() => brokenImport(module, before, {
			project,
			env,
			name,
			version
		}));
		if (origin && !(origin instanceof PyverError)) found.set(JSON.stringify(origin), origin);
	}
	return [...found.values()];
}
export { readWritten };
