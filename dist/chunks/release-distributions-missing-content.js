import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { lstatSync } = requireBuiltIn("node:fs");
import path from "node:path";
import { _deferred_picomatch_default, entriesAt, isInside, isWheel, normalizeName, slashPath, stringsAt, valueAt } from "./core.js";
import { hasPointerSize, isLfsPointer } from "./lfs.js";
// src/release/distributions/packaged.ts
const HATCH_TABLES = ["hatch.build", "hatch.build.targets.wheel"];
const SELECTIONS = {
	hatchling: {
		include: HATCH_TABLES.flatMap((table) => [
			`${table}.packages`,
			`${table}.only-include`,
			`${table}.include`
		]),
		exclude: HATCH_TABLES.map((table) => `${table}.exclude`),
		buildFiles: ["hatch_build.py"]
	},
	setuptools: {
		include: [
			"setuptools.packages",
			"setuptools.packages.find.where",
			"setuptools.packages.find.include"
		],
		exclude: ["setuptools.packages.find.exclude"],
		buildFiles: [
			"setup.py",
			"CMakeLists.txt",
			"Cargo.toml"
		]
	},
	poetry: {
		include: ["poetry.packages.include", "poetry.packages.from"],
		exclude: ["poetry.exclude"],
		buildFiles: ["build.py"]
	},
	flit: { include: ["flit.module.name"] },
	pdm: {
		include: ["pdm.build.includes", "pdm.build.package-dir"],
		exclude: ["pdm.build.excludes"],
		buildFiles: ["pdm_build.py"]
	},
	uv: {
		include: ["uv.build-backend.module-root", "uv.build-backend.module-name"],
		exclude: ["uv.build-backend.wheel-exclude", "uv.build-backend.source-exclude"]
	},
	maturin: {
		include: ["maturin.python-source"],
		exclude: ["maturin.exclude"],
		buildFiles: ["Cargo.toml", "build.rs"]
	},
	"scikit-build-core": {
		include: ["scikit-build.wheel.packages"],
		exclude: ["scikit-build.wheel.exclude"],
		buildFiles: ["CMakeLists.txt"]
	},
	"meson-python": { buildFiles: ["meson.build"] }
};
const AUXILIARY = /(^|\/)(docs?|tests?|test[-_]?(data|suite)|fixtures|examples?|benchmarks?|googletest|gtest|catch2)\//i;
function isAuxiliary(file) {
	return AUXILIARY.test(file);
}
var Packaged = class {
	folders;
	#exclusions;
	#buildCode;
	constructor(project) {
		const { include = [], exclude = [], buildFiles = [] } = SELECTIONS[project.buildSystem.backend] ?? {};
		const tool = valueAt(project.pyproject.values, ["tool"]);
		const named = existingFolders(project, include.flatMap((key) => stringsAt(tool, key)));
		const mapped = existingFolders(project, [...entriesAt(tool, "setuptools.package-dir").map(([, folder]) => String(folder)), ...HATCH_TABLES.flatMap((table) => entriesAt(tool, `${table}.force-include`).map(([source]) => source))]);
		this.folders = [...new Set([...named.length > 0 ? named : usualFolders(project), ...mapped])];
		this.#exclusions = exclude.flatMap((key) => stringsAt(tool, key)).flatMap(exclusionMatcher);
		this.#buildCode = buildFiles.map((name) => project.files.tryBytes(project.resolve(name)) ?? "").join("\n");
	}
	hasFile(file) {
		return this.folders.some((folder) => file.startsWith(`${folder}/`)) && !this.#isLeftOut(file);
	}
	needsSubmodule(folder) {
		if (/submodule\W{1,9}update/.test(this.#buildCode) || this.#isLeftOut(`${folder}/file`)) return false;
		const overlaps = (other) => `${folder}/`.startsWith(`${other}/`) || other.startsWith(`${folder}/`);
		return this.folders.some(overlaps) || this.#isCompiled(folder);
	}
	#isLeftOut(file) {
		return isAuxiliary(file) || this.#exclusions.some((matches) => matches(file));
	}
	#isCompiled(folder) {
		return [...this.#buildCode.split("\n").filter((line) => !/^\s*(#|\/\/)|exclude/.test(line)).join("\n").matchAll(/(["']|(?<=subdirectory)\()?([\w./-]+)/g)].flatMap(([, opening, word = ""]) => opening || word.includes("/") ? word : []).some((each) => `/${each}/`.includes(`/${folder}/`));
	}
};
function usualFolders(project) {
	const { files, folder, name = "" } = project;
	const subfolders = files.subfolders(folder);
	const usual = subfolders.filter((each) => each === "src" || normalizeName(each) === normalizeName(name));
	return usual.length > 0 ? usual : subfolders.filter((each) => files.list(project.resolve(each)).includes("__init__.py"));
}
function existingFolders(project, patterns) {
	return patterns.flatMap((pattern) => {
		const [fixed = ""] = pattern.replace(/^\//, "").split(/[*?[{]/, 1);
		const found = [fixed, fixed.replaceAll(".", "/")].map((each) => project.resolve(`./${each}`)).find((each) => isInside(project.folder, each) && project.files.isFolder(each));
		return found && found !== project.folder ? slashPath(project.folder, found) : [];
	});
}
function exclusionMatcher(pattern) {
	const glob = pattern.replace(/^\.?\/|\/$/g, "");
	if (glob === "" || glob.startsWith("!") || glob.length > 500 || glob.split("*").length > 7) return [];
	const globs = [glob, glob.replaceAll(".", "/")].flatMap((each) => [`**/${each}`, `**/${each}/**`]);
	return [_deferred_picomatch_default(globs, {
		dot: true,
		noextglob: true,
		nobrace: true
	})];
}
// src/release/distributions/missing-content.ts
function missingSubmodules(project, built) {
	const { files } = project;
	const empty = [...(files.tryRead(path.join(files.root, ".gitmodules"))?.text ?? "").matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n#;]+)/gim)].map(([, name = ""]) => path.join(files.root, name.trim())).filter((folder) => files.isFolder(folder) && files.list(folder).length === 0);
	if (empty.length === 0) return [];
	const packaged = new Packaged(project);
	const needed = empty.filter((folder) => {
		const relative = slashPath(project.folder, folder);
		return packaged.needsSubmodule(relative) && (built.length === 0 || isAbsentFrom(built, path.basename(folder)));
	});
	return [...new Set(needed)].map((folder) => files.nameOf(folder));
}
function isAbsentFrom(built, folderName) {
	return built.some(({ file }) => !isWheel(file) || file.endsWith("-none-any.whl")) && !built.some(({ members }) => members.some((each) => `/${each}`.includes(`/${folderName}/`)));
}
function pointersInBuilt(built) {
	const wheels = built.filter(({ file }) => isWheel(file));
	const pointers = (wheels.length > 0 ? wheels : built).flatMap((each) => each.pointers);
	return [...new Set(pointers)].filter((file) => !isAuxiliary(file));
}
function pointersInCheckout(project) {
	const { files } = project;
	const packaged = new Packaged(project);
	const pointersAt = (relative) => {
		const target = project.resolve(relative);
		const stats = lstatSync(target, { throwIfNoEntry: false });
		if (stats?.isDirectory()) return files.list(target).filter((name) => !name.startsWith(".") && name !== "node_modules").flatMap((name) => pointersAt(`${relative}/${name}`));
		const content = stats?.isFile() && hasPointerSize(stats.size) && packaged.hasFile(relative) && files.tryBytes(target);
		return content && isLfsPointer(content) ? [files.nameOf(target)] : [];
	};
	return [...new Set(packaged.folders.flatMap(pointersAt))];
}
export { missingSubmodules, pointersInBuilt, pointersInCheckout };
