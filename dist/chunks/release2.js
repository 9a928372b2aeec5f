import { NeedsPythonError, allowsRelease, quote, withOrigin } from "./core.js";
// src/sources/tools/versioneer/release.ts
const OLDEST = 18;
const NEWEST = 30;
function findCopy(project, setupPy) {
	const { module, isInTree, table, requirement } = project.buildSystem;
	const file = project.files.tryRead(project.resolve("versioneer.py"));
	const installed = requirement("versioneer");
	const isFirstOnPath = module === void 0 || module.endsWith("__legacy__") || isInTree || /\bpath\.insert\(|\bpath\[/.test(setupPy.text);
	if (file && (isFirstOnPath || !installed)) {
		const isImportable = isFirstOnPath || /\bsys\.path\b|\bimport\b.*\bpath\b|\bimportlib\b|\baddsitedir\b/.test(setupPy.text);
		return {
			release: vendoredRelease(file),
			vendored: file,
			buildFailure: isImportable ? void 0 : cannotImport(project)
		};
	}
	return {
		release: withOrigin(table.origin("requires"), () => newestAllowed(installed?.specifier ?? "")),
		vendored: void 0,
		buildFailure: installed ? void 0 : cannotImport(project)
	};
}
function vendoredRelease(file) {
	const [, written = "an unknown release"] = /^# Version: (\S+)/m.exec(file.text.slice(0, 4e3)) ?? [];
	const release = Number(/^0\.(\d\d)(?:\+[\w.]+)?$/.exec(written)?.[1]);
	if (release >= OLDEST && release <= NEWEST) return release;
	throw new NeedsPythonError(`This copy of versioneer is ${quote(written)}, and only 0.${OLDEST} to 0.${NEWEST} can be followed without Python.`, { file: file.name });
}
function newestAllowed(specifier) {
	for (let release = NEWEST; release >= OLDEST; release--) if (allowsRelease(specifier, {
		atLeast: `0.${release}`,
		below: `0.${release + 1}`
	})) return release;
	throw new NeedsPythonError(`No release of versioneer from 0.${OLDEST} to 0.${NEWEST} fits ${quote(specifier)}.`);
}
function cannotImport({ buildSystem }) {
	return {
		message: "An isolated build cannot import versioneer: it is neither required nor on the import path.",
		remedy: "Add \"versioneer[toml]\" to build-system.requires.",
		...buildSystem.table.origin("requires")
	};
}
export { findCopy };
