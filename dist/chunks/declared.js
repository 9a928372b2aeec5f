import { ConfigurationError, attempt, blame, isInside, isTable, parseVersion, quote, strip, tagMatcher, unlikePlainUtf8 } from "./core.js";
import { cfgList, cfgSection, readCfgSection, readSetupCall, readSetupCfg } from "./setuptools-config.js";
import { evaluateModule, topLevelLiteral } from "./python-module.js";
import path from "node:path";
import { searchPaths } from "./search-paths.js";
// src/sources/setuptools/package-dir.ts
function modulePath(project, call, module, home) {
	const parts = module.split(".");
	const options = readCfgSection(project, "options");
	const tool = project.pyproject.table("tool", "setuptools");
	const earlier = fromScriptAndCfg(project, call, options, parts);
	const folders = home === "cfg" ? earlier : new Map([...fromPyproject(project, tool, parts), ...earlier]);
	if (folders.size === 0 && project.files.isFolder(project.resolve("src"))) {
		const keys = home === "cfg" ? [
			"packages",
			"py_modules",
			"ext_modules"
		] : ["packages", "py_modules"];
		if (!(home === "pyproject" && (tool.has("packages") || tool.has("py-modules")) || keys.some((key) => options.has(key) || call?.has(key)))) folders.set("", "src");
	}
	const mapped = parts.findLastIndex((_, index) => folders.has(parts.slice(0, index + 1).join("."))) + 1;
	return project.resolve(folders.get(parts.slice(0, mapped).join(".")) ?? "", ...parts.slice(mapped));
}
function mapOf(table) {
	return new Map(table.keys().map((key) => [key, table.requiredString(key)]));
}
function fromScriptAndCfg(project, call, options, parts) {
	const inScript = call ? mapOf(call.table("package_dir")) : new Map();
	const folders = inScript.size > 0 ? inScript : new Map(cfgList(options.string("package_dir")).map((line) => pairIn(line, options)));
	const directive = options.string("packages")?.trim();
	if (folders.size > 0 || directive !== "find:" && directive !== "find_namespace:" || call?.has("packages")) return folders;
	const find = readCfgSection(project, "options.packages.find");
	const [where = "."] = cfgList(find.string("where"));
	const [include = [], exclude = []] = ["include", "exclude"].map((key) => cfgList(find.string(key)));
	return withFound(project, folders, {
		where: [where],
		include,
		exclude,
		namespaces: directive !== "find:"
	}, parts);
}
function pairIn(line, options) {
	const equals = line.indexOf("=");
	if (equals >= 0) return [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
	throw new ConfigurationError("Expected `package = folder`.", "Write `= src` for a folder that holds all packages.", options.origin("package_dir"));
}
function fromPyproject(project, tool, parts) {
	const folders = mapOf(tool.table("package-dir"));
	if (!isTable(tool.get("packages"))) return folders;
	const find = tool.table("packages", "find");
	return withFound(project, folders, {
		where: [...new Set(find.strings("where") ?? ["."])],
		include: find.strings("include") ?? [],
		exclude: find.strings("exclude") ?? [],
		namespaces: find.boolean("namespaces") ?? true
	}, parts);
}
function withFound(project, folders, search, parts) {
	const elsewhere = search.where.filter((folder) => project.resolve(folder) !== project.folder);
	const [only] = elsewhere;
	if (only !== void 0 && search.where.length === 1 && !folders.has("")) folders.set("", only);
	for (const folder of elsewhere.filter((each) => each !== folders.get(""))) {
		const outermost = outermostFound(project, folder, search, parts);
		if (outermost) folders.set(outermost.join("."), path.join(folder, ...outermost));
	}
	return folders;
}
function outermostFound(project, folder, search, parts) {
	for (let length = 1; length <= parts.length; length++) {
		const names = parts.slice(0, length);
		if (!(search.namespaces ? project.files.isFolder(project.resolve(folder, ...names)) : project.files.isFile(project.resolve(folder, ...names, "__init__.py")))) return void 0;
		if (tagMatcher({
			match: search.include,
			exclude: search.exclude
		})(names.join("."))) return names;
	}
}
// src/sources/setuptools/directives.ts
async function readAttr(directive, dotted) {
	const { context, origin } = directive;
	const parts = dotted.trim().split(".");
	const name = parts.pop() ?? "";
	if (![...parts, name].every((part) => /^[\p{ID_Continue}-]+$/u.test(part))) throw new ConfigurationError(`${quote(dotted)} is not a dotted name.`, "Write it as `package.__version__`.", origin);
	const moduleName = parts.join(".") || "__init__";
	const file = moduleFile(directive, moduleName);
	const question = {
		expression: name,
		moduleName,
		searchPaths: searchPaths(context.project),
		asAttr: true
	};
	const found = await topLevelLiteral(file, name, "first-assignment") ?? await evaluateModule(context, file, question);
	return {
		...found,
		value: String(found.value),
		from: `${name} in ${file.name}`
	};
}
function moduleFile({ context: { project }, call, home, origin }, moduleName) {
	const stem = modulePath(project, call, moduleName, home);
	const importable = searchPaths(project).map((folder) => project.resolve(folder, ...moduleName.split(".")));
	const candidates = [
		`${stem}.py`,
		project.resolve(stem, "__init__.py"),
		...importable.flatMap((each) => [project.resolve(each, "__init__.py"), `${each}.py`])
	];
	for (const candidate of candidates) {
		call?.checkUnchanged(candidate);
		const file = project.files.tryRead(candidate, origin);
		if (file) return file;
	}
	const name = project.files.nameOf(stem);
	throw new ConfigurationError(`There is no module ${quote(moduleName)} at ${quote(`${name}.py`)} or ${quote(`${name}/__init__.py`)}.`, "Correct the name, or tell setuptools where the packages are with `package-dir`.", origin);
}
function readFiles({ context: { project }, call, home, origin }, names) {
	const paths = names.map((name) => project.resolve(name));
	for (const path of paths) call?.checkUnchanged(path);
	const existing = paths.filter((path) => project.files.isFile(path, origin));
	const files = (existing.length > 0 ? existing : paths).map((path) => project.files.read(path, origin));
	const raw = files.map((file) => file.text.replace(/\r\n?/g, "\n")).join("\n");
	const value = strip(raw);
	const file = files.find(({ text }) => strip(text) !== "");
	if (!file) throw new ConfigurationError("The version file is empty.", "Write the version in it.", origin);
	if (home === "cfg") blame({
		file: file.name,
		line: 1
	}, () => parseVersion(value));
	const start = file.text.indexOf(value);
	return {
		value,
		raw: home === "cfg" ? value : raw,
		from: file.name,
		origin: {
			file: file.name,
			line: 1
		},
		buildFailure: files.map((each) => whyUnreadable(each, project.folder)).find(Boolean),
		locate: () => start < 0 ? void 0 : {
			file,
			span: {
				start,
				end: start + value.length
			}
		}
	};
}
function whyUnreadable(file, folder) {
	if (!isInside(folder, file.path)) return {
		message: "setuptools reads no file outside the project's folder.",
		remedy: "Move it there, or link to it.",
		file: file.name
	};
	return encodingFailure(file);
}
function encodingFailure(file) {
	const unlike = unlikePlainUtf8(file);
	if (unlike === void 0) return void 0;
	return {
		message: `setuptools cannot read the file, which ${unlike}.`,
		remedy: "Save it as UTF-8 without a byte-order mark.",
		file: file.name
	};
}
// src/sources/setuptools/declared.ts
async function declaredVersion(context, call) {
	const dynamic = dynamicVersion(context.project);
	if (!dynamic) return (call && fromScript(call)) ?? fromCfg(context, call);
	const directive = {
		context,
		call,
		home: "pyproject",
		origin: dynamic.origin()
	};
	dynamic.allowOnly(["attr", "file"]);
	const file = dynamic.get("file");
	if (file === void 0) return readAttr(directive, dynamic.requiredString("attr"));
	if (dynamic.has("attr")) throw new ConfigurationError("It has both `attr` and `file`.", "Keep one.", directive.origin);
	return readFiles(directive, typeof file === "string" ? [file] : dynamic.strings("file") ?? []);
}
function dynamicVersion({ pyproject, isDynamic }) {
	const table = pyproject.table("tool", "setuptools", "dynamic", "version");
	return isDynamic && table.exists ? table : void 0;
}
function fromScript(call) {
	const given = call.keyword("version");
	if (given === void 0 || given.value === null) return void 0;
	if (typeof given.value !== "string" && typeof given.value !== "number") throw new ConfigurationError("The version is not a string.", "Give `setup()` the version as a string.", given.origin);
	return {
		...given,
		value: String(given.value),
		from: `setup() in ${call.file.name}`
	};
}
async function fromCfg(context, call) {
	const document = readSetupCfg(context.project);
	const metadata = cfgSection(document, "metadata");
	const value = metadata.string("version");
	if (!document || !value) return void 0;
	const origin = metadata.origin("version");
	const directive = {
		context,
		call,
		home: "cfg",
		origin
	};
	if (value.startsWith("attr:")) return readAttr(directive, value.replaceAll("attr:", ""));
	if (value.startsWith("file:")) return readFiles(directive, value.slice(5).split(",").map((name) => name.trim()));
	const { file } = document;
	const span = document.valueSpan("metadata", origin.setting?.slice(9) ?? "");
	const isLiteral = span && file.text.slice(span.start, span.end) === value.trim();
	return {
		value,
		origin,
		from: file.name,
		buildFailure: void 0,
		locate: () => isLiteral ? {
			file,
			span
		} : void 0
	};
}
async function setuptoolsName(context, given) {
	if (context.project.name !== void 0) return context.project.name;
	const call = given ?? await readSetupCall(context);
	const name = await attempt(() => call?.keyword("name")?.value || readCfgSection(context.project, "metadata").string("name"));
	return typeof name === "string" && name !== "" ? name : void 0;
}
export { declaredVersion, encodingFailure, setuptoolsName };
