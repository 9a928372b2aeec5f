// src/sources/setuptools/search-paths.ts
function searchPaths({ buildSystem, folder, resolve }) {
	const isLegacy = buildSystem.module?.endsWith("__legacy__") ?? true;
	const inTree = (buildSystem.table.strings("backend-path") ?? []).map((entry) => resolve(entry));
	return isLegacy ? [folder, ...inTree] : inTree;
}
export { searchPaths };
