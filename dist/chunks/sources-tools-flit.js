import path from "node:path";
import { ConfigurationError, allowsRelease, quote } from "./core.js";
import { fieldSource } from "./file-tools.js";
import { decodeFailure } from "./setuptools-config.js";
import { pythonField } from "./python-field.js";
import { evaluateModule, topLevelLiteral } from "./setuptools-literal.js";
// src/sources/tools/flit.ts
const VERSION_FILES = [
	"version.py",
	"_version.py",
	"__version__.py"
];
const IMPORTED_AS = "flit_core.dummy.import1";
const flit = fieldSource(findVersion);
async function findVersion(context) {
	const { project } = context;
	const legacy = project.pyproject.table("tool", "flit", "metadata");
	const [main, ...others] = moduleFiles(project);
	const lacksDocstring = (legacy.exists || project.pyproject.table("project").strings("dynamic")?.includes("description")) && !startsWithString(main);
	const value = (lacksDocstring ? void 0 : await firstLiteral([main, ...others])) ?? await evaluateModule(context, main, { moduleName: IMPORTED_AS });
	const failures = [
		legacyFailure(project),
		...[main, ...others].map(decodeFailure),
		value.buildFailure,
		lacksDocstring ? docstringFailure(main) : void 0
	];
	return {
		field: pythonField(value),
		name: project.name ?? legacy.string("dist-name") ?? legacy.string("module"),
		from: `__version__ in ${value.origin.file ?? main.name}`,
		buildFailure: failures.find(Boolean)
	};
}
function moduleFiles(project) {
	const { files } = project;
	const { name, origin } = moduleName(project);
	const bases = [".", "src"].map((root) => project.resolve(root, ...name.split(".")));
	const packages = bases.filter((base) => files.isFolder(base, origin));
	const modules = bases.map((base) => `${base}.py`).filter((file) => files.isFile(file, origin));
	const [found, ...rivals] = [...packages, ...modules];
	if (found === void 0 || rivals.length > 0) {
		const names = [...packages, ...modules].map((each) => files.nameOf(each)).join(" and ");
		throw new ConfigurationError(names ? `The module ${quote(name)} could be any of ${names}.` : `There is no module ${quote(name)}, here or in src.`, names ? "Keep only one of them." : "Set `name` under [tool.flit.module] to the module's import name.", origin);
	}
	if (modules.length > 0) return [files.read(found, origin)];
	const others = mayBeAtLeast(project, "3.9") ? VERSION_FILES : [];
	return [files.read(path.join(found, "__init__.py"), origin), ...others.flatMap((other) => files.tryRead(path.join(found, other), origin) ?? [])];
}
function moduleName({ pyproject }) {
	const settings = pyproject.table("tool", "flit");
	const [module, legacy] = [settings.table("module"), settings.table("metadata")];
	if (legacy.exists) return {
		name: legacy.requiredString("module"),
		origin: legacy.origin("module")
	};
	if (module.has("name")) return {
		name: module.requiredString("name"),
		origin: module.origin("name")
	};
	const metadata = pyproject.table("project");
	return {
		name: metadata.requiredString("name").replace(/-(?!stubs$)/g, "_"),
		origin: metadata.origin("name")
	};
}
async function firstLiteral(files) {
	for (const file of files) {
		if (/^__version__[^=\r\n]*= *None\b/m.test(file.text) && (await topLevelLiteral(file, "__version__", "first-assignment"))?.value === "None") break;
		const literal = await topLevelLiteral(file, "__version__", "first-string");
		if (literal) return literal.value === "" ? void 0 : literal;
	}
}
function startsWithString({ text }) {
	const code = text.search(/^[ \t\f]*[^\s#]/m);
	return code >= 0 && /^[\s(]*[ru]?["']/i.test(text.slice(code));
}
function docstringFailure(file) {
	if (file.text.includes("__doc__")) return void 0;
	return {
		file: file.name,
		message: "The description is dynamic, but the module has no docstring for flit to take it from.",
		remedy: "Add a docstring, or set `project.description`."
	};
}
function legacyFailure(project) {
	const legacy = project.pyproject.table("tool", "flit", "metadata");
	if (!legacy.exists || !mayBeAtLeast(project, "4")) return void 0;
	return {
		...legacy.origin(),
		message: "flit 4 no longer reads [tool.flit.metadata].",
		remedy: "Move the metadata to [project], or require `flit_core <4`."
	};
}
function mayBeAtLeast({ buildSystem }, release) {
	const requirement = buildSystem.requirement("flit-core") ?? buildSystem.requirement("flit");
	const implied = buildSystem.requirement("flit-scm") ? "~=3.5" : "";
	return allowsRelease(`${requirement?.specifier ?? ""},${implied}`, { atLeast: release });
}
export { flit };
