import { NeedsPythonError, PyverError, attempt, isTable } from "./core.js";
import { sdistDifference, watched } from "./sdist.js";
import { indexOfCommandOverride, placeIn } from "./view.js";
import { cfgList, readCfgSection, readScript } from "./setuptools-config.js";
import { unlessRefused } from "./host.js";
import { coversPath, matchesPath } from "./globs.js";
// src/sources/tools/setuptools/configured-commands.ts
function checkConfiguredCommands({ project, assume }) {
	for (const [dotted, { file, line }] of configuredClasses(project)) {
		const place = placeIn(moduleFiles(project, dotted), indexOfCommandOverride);
		if (place) throw new NeedsPythonError("This code of a command class may change the version.", place);
		assume({
			message: `The command class \`${dotted}\` is taken to leave the version alone.`,
			file,
			line
		});
	}
}
function configuredClasses(project) {
	const table = project.pyproject.table("tool", "setuptools", "cmdclass");
	const options = readCfgSection(project, "options");
	return [...table.keys().map((key) => [table.requiredString(key), table.origin(key)]), ...cfgList(options.string("cmdclass")).map((line) => [line.replace(/.*=/, "").trim(), options.origin("cmdclass")])];
}
function moduleFiles(project, dotted) {
	const parts = dotted.split(".").slice(0, -1);
	return [".", project.pyproject.table("tool", "setuptools", "package-dir").string("") ?? "src"].map((folder) => project.resolve(folder, ...parts)).flatMap((stem) => [`${stem}.py`, project.resolve(stem, "__init__.py")]).flatMap((file) => parts.length > 0 ? project.files.tryRead(file) ?? [] : []);
}
// src/sources/tools/setuptools/shipped.ts
const STANDARD_FILE = /^(?:README|LICEN[CS]E|COPYING|NOTICE|AUTHORS|MANIFEST)/;
const COMPILED_SOURCE = /\.(?:c|cc|cpp|cxx|h|hpp|pyx|pxd|rs)$|^Cargo\.toml$/;
const CHOOSES_FILES = /scm|vcs|\bpbr\b|setuptools[-_](?:git|hg)(?![-_])|scikit[-_]build|skbuild/i;
function setuptoolsSdist(project, call) {
	return {
		ships(names) {
			const listed = new Listing(project, call);
			if (listed.isChosenByCode() || listed.versionFiles().some((file) => matchesPath(file, names))) return true;
			return manifestVerdict(project, names) ?? isShippedByDefault(listed, names);
		},
		remedy: "Add it to MANIFEST.in"
	};
}
function manifestVerdict(project, names) {
	const deciding = (project.files.tryRead(project.resolve("MANIFEST.in"))?.text ?? "").replace(/\\\r?\n/g, " ").replace(/#.*/g, "").split("\n").map((line) => line.trim().split(/\s+/)).findLast(([action = "", ...patterns]) => {
		if (action === "graft" || action === "prune") return coversPath(patterns[0] ?? "", names);
		const folder = action.startsWith("recursive-") ? `${patterns.shift()}/**/` : action.startsWith("global-") ? "**/" : "";
		return /(?:in|ex)clude$/.test(action) && patterns.some((pattern) => matchesPath(folder + pattern, names));
	});
	return deciding && /graft|include/.test(deciding[0] ?? "");
}
function isShippedByDefault(listed, names) {
	const name = names.at(-1) ?? "";
	if (names.length === 1 && STANDARD_FILE.test(name)) return true;
	if (name.endsWith(".py") && isModule(listed, names)) return true;
	const isAnyOf = (keyword, anchor) => listed.strings(keyword)?.some((glob) => matchesPath(anchor(glob), names)) ?? true;
	return (listed.strings("ext_modules")?.length !== 0 || listed.strings("rust_extensions")?.length !== 0) && COMPILED_SOURCE.test(name) || [
		"data_files",
		"scripts",
		"license_files"
	].some((keyword) => isAnyOf(keyword, (glob) => glob)) || isAnyOf("package_data", (glob) => glob.startsWith("../") || listed.isRootPackage() ? `**/${glob.replaceAll("../", "")}` : `*/**/${glob}`);
}
function isModule(listed, names) {
	const [packages, modules] = [listed.strings("packages"), listed.strings("py_modules")];
	const hasLast = (dotted, leaf) => dotted.some((each) => each.split(/[./]/).at(-1) === leaf);
	if (!modules || hasLast(modules, names.at(-1)?.slice(0, -3))) return true;
	const isDiscovered = packages?.length === 0 && modules.length === 0;
	if (names.length === 1) return isDiscovered || listed.isRootPackage();
	const isMapped = listed.strings("package_dir")?.some((folder) => folder !== "src") ?? true;
	return !packages || isDiscovered || isMapped || hasLast(packages, names.at(-2));
}
var Listing = class {
	#project;
	#call;
	constructor(project, call) {
		this.#project = project;
		this.#call = call;
	}
	strings(keyword) {
		const project = this.#project;
		const inToml = project.pyproject.table("tool", "setuptools").get(keyword === "scripts" ? "script-files" : keyword.replaceAll("_", "-"));
		const section = readCfgSection(project, `options.${keyword}`);
		const inCfg = [readCfgSection(project, "options").string(keyword), ...section.keys().map((key) => section.string(key))].flatMap(cfgList).flatMap((item) => item.replace(/.*=/, "").trim().split(/, */));
		if (keyword === "packages" && (isTable(inToml) || inCfg.some((item) => item.endsWith(":")))) return void 0;
		const inScript = unlessRefused(() => stringsIn(this.#call?.keyword(keyword)?.value));
		return inScript && [
			...inScript,
			...stringsIn(inToml),
			...inCfg
		];
	}
	isRootPackage() {
		const isRoot = (name) => /^\.?\/?$/.test(name);
		return (this.strings("package_dir")?.some(isRoot) ?? true) || (this.strings("packages")?.some(isRoot) ?? false);
	}
	versionFiles() {
		const inToml = this.#project.pyproject.table("tool", "setuptools", "dynamic", "version").get("file");
		const inCfg = readCfgSection(this.#project, "metadata").string("version") ?? "";
		return [...stringsIn(inToml), ...inCfg.startsWith("file:") ? cfgList(inCfg.slice(5)) : []];
	}
	isChosenByCode() {
		const project = this.#project;
		const commands = [
			...project.pyproject.table("tool", "setuptools", "cmdclass").keys(),
			readCfgSection(project, "options").string("cmdclass") ?? "",
			...this.#call?.commandNames() ?? []
		];
		const requirements = [
			...project.buildSystem.table.strings("requires") ?? [],
			readCfgSection(project, "options").string("setup_requires") ?? "",
			...this.#call?.setupRequires() ?? []
		];
		return commands.some((name) => /sdist|egg.info/.test(name)) || CHOOSES_FILES.test(requirements.join(" "));
	}
};
function stringsIn(value) {
	if (typeof value === "string") return [value];
	return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}
// src/sources/tools/setuptools/as-built.ts
async function readUnderSetuptools(given, read, checksSdist) {
	checkConfiguredCommands(given);
	const [context, asked] = watched(given);
	const built = await build(context, read);
	const { reading, call } = built;
	if (!checksSdist || reading.state) return reading;
	const difference = await attempt(async () => {
		const sdist = await built.sdist?.() ?? {
			context,
			difference: void 0
		};
		const rules = setuptoolsSdist(sdist.context.project, call);
		const again = async (unpacked) => (await build(unpacked, read)).reading;
		return sdist.difference ?? sdistDifference({
			context: sdist.context,
			reading,
			asked,
			read: again,
			rules
		});
	});
	return difference && !(difference instanceof PyverError) ? {
		...reading,
		sdistDifference: difference
	} : reading;
}
async function build(context, read) {
	const file = readScript(context.project);
	if (!file) return { reading: await read(context) };
	return (await import("./sources-tools-setuptools-script-runs.js")).buildWithScript(context, file, read);
}
export { readUnderSetuptools };
