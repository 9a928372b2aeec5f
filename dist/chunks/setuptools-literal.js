import { ConfigurationError, DeclarationError, LimitError, NeedsPythonError, PROJECT_FILES, PyverError, Table, attempt, formatVersion, isInside, isTable, isWorkspaceRoot, notWritable, originAt, parseVersion, quote, replaceVersion, strip, tagMatcher, tryParseVersion, unlessFailed, unlikePlainUtf8, withOrigin } from "./core.js";
import { cfgList, cfgSection, decodeFailure, readCfgSection, readScript, readSetupCall, readSetupCfg, readSetupPy, refusePlugins, refuseUnknownRequirements, sourceCode } from "./setuptools-config.js";
import { indexOfCommandOverride, matchesPath, placeIn, sdistDifference, watched } from "./as-built.js";
import path from "node:path";
// src/python/syntax/split.ts
const MAX_NESTING = 200;
const MAX_STATEMENTS = 1e5;
const CLAUSE = /(?:else|elif|except|finally)(?![\p{ID_Continue}])/uy;
const TEMPLATE_PREFIX = /(?<!\w)(?:r?[ft]|[ft]r)$/i;
const CLOSING = {
	"(": ")",
	"[": "]",
	"{": "}"
};
function splitStatements(source, origin) {
	return new Splitter(source.replace(/\r\n?/g, "\n"), origin).chunks();
}
var Splitter = class {
	#text;
	#origin;
	#at = 0;
	#line = 1;
	constructor(text, origin) {
		this.#text = text;
		this.#origin = origin;
	}
	chunks() {
		const found = [];
		let isDecorated = false;
		while (this.#at < this.#text.length) {
			const isIndented = this.#skipIndent();
			const [start, line, first = "\n"] = [
				this.#at,
				this.#line,
				this.#text[this.#at]
			];
			this.#code("\n", 0);
			if (first === "#" || first === "\n") continue;
			CLAUSE.lastIndex = start;
			const last = found.at(-1);
			if (!isIndented && !isDecorated && !CLAUSE.test(this.#text)) found.push({
				start,
				end: this.#at,
				line
			});
			else if (last) last.end = this.#at;
			else throw this.#invalid("the first statement is indented, or continues nothing", line);
			isDecorated = !isIndented && first === "@";
			if (found.length > MAX_STATEMENTS) throw new LimitError(`The file has more than the limit of ${MAX_STATEMENTS} top-level statements.`, "Keep the version in a smaller file.", {
				line,
				...this.#origin
			});
		}
		return found.map(({ start, end, line }) => ({
			code: this.#text.slice(start, end),
			line
		}));
	}
	#skipIndent() {
		for (; this.#text.startsWith("\\\n", this.#at); this.#line++) this.#at += 2;
		const start = this.#at;
		while (/[ \t\f]/.test(this.#text.charAt(this.#at))) this.#at++;
		return this.#at > start && this.#text[this.#at - 1] !== "\f";
	}
	#code(until, depth) {
		const line = this.#line;
		for (let next = this.#next(depth); next !== void 0; next = this.#next(depth)) {
			if (until.includes(next)) return next;
			const closing = CLOSING[next];
			if (closing) this.#code(closing, depth + 1);
			else if (next === "\"" || next === "'") this.#string(next, depth);
			else if (next === "\\") this.#next(depth);
			else if (next === "#") this.#skipComment();
			else if (")]}".includes(next)) throw this.#invalid(`\`${next}\` closes nothing`, this.#line);
		}
		if (depth > 0) throw this.#invalid("a bracket is never closed", line);
		return "\n";
	}
	#skipComment() {
		const end = this.#text.indexOf("\n", this.#at);
		this.#at = end < 0 ? this.#text.length : end;
	}
	#string(mark, depth) {
		const line = this.#line;
		const start = this.#at - 1;
		const isTemplate = TEMPLATE_PREFIX.test(this.#text.slice(Math.max(0, start - 3), start));
		const fence = this.#text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
		this.#at = start + fence.length;
		while (!this.#text.startsWith(fence, this.#at)) {
			const next = this.#next(depth);
			if (next === void 0 || next === "\n" && fence === mark) throw this.#invalid("a string is never closed", line);
			const opensField = this.#text[this.#at] === "{";
			if (next === "\\" && !(isTemplate && opensField)) this.#next(depth);
			else if (next === "{" && isTemplate && opensField) this.#at++;
			else if (next === "{" && isTemplate) this.#field(depth + 1);
		}
		this.#at += fence.length;
	}
	#field(depth) {
		if (this.#code(":}", depth) === "}") return;
		for (let next = this.#next(depth); next !== void 0 && next !== "}"; next = this.#next(depth)) if (next === "{") this.#field(depth + 1);
	}
	#next(depth) {
		if (depth > MAX_NESTING) throw new LimitError(`Brackets are nested more than ${MAX_NESTING} deep.`, "Simplify the code.", {
			line: this.#line,
			...this.#origin
		});
		const next = this.#text[this.#at++];
		if (next === "\n") this.#line++;
		return next;
	}
	#invalid(cause, line) {
		return new ConfigurationError(`Not valid Python: ${cause}.`, "Correct the syntax there.", {
			line,
			...this.#origin
		});
	}
};
// src/sources/shared/python/value.ts
var UndefinedVariableError = class extends ConfigurationError {
	constructor(variable, file) {
		super(`The file does not define \`${variable}\`.`, "Define it, or correct the setting that names it.", { file: file.name });
	}
};
const MAX_OCCURRENCES = 50;
function occurrences(file, text) {
	const spans = [];
	let start = text === "" ? -1 : file.text.indexOf(text);
	for (; start >= 0 && spans.length < MAX_OCCURRENCES; start = file.text.indexOf(text, start + 1)) spans.push({
		start,
		end: start + text.length
	});
	return spans;
}
// src/sources/shared/python/index.ts
const COMPOUND = /^(?:@|(?:def|class|if|try|for|while|with|async)\b)/;
const PLAIN_ASSIGNMENT = /^((?:\w+ *= *)+|\w+ *: *[\w.[\]]+ *= *)u?(["'])([^"'\\\n]*)\2[ \t]*(?:#.*)?\n?$/;
async function evaluateModule(context, file, question = {}) {
	return (await import("./sources-shared-python-module.js")).evaluateInModule(context, file, question);
}
async function topLevelLiteral(file, name, rule) {
	const buildFailure = decodeFailure(file);
	for (const chunk of splitStatements(sourceCode(file), { file: file.name })) {
		if (COMPOUND.test(chunk.code) || !mayAssign(chunk.code, name)) continue;
		const found = plainAssignment(chunk, name) ?? (await import("./sources-shared-python-literal.js")).assignedLiteral(chunk, name, rule);
		const origin = {
			file: file.name,
			line: chunk.line
		};
		if (found === "unreadable") throw new NeedsPythonError(`The assignment to \`${name}\` has syntax that is not followed.`, origin);
		if (found === "computed") return void 0;
		if (found) return {
			value: found.text,
			origin,
			buildFailure,
			locate: () => placeInChunk(file, chunk, found.text)
		};
	}
}
function mayAssign(code, name) {
	return code.split(name).some((after, index) => index > 0 && /^[\s\\)]*[=:]/.test(after));
}
function plainAssignment({ code }, name) {
	const [, targets = "", , text = ""] = PLAIN_ASSIGNMENT.exec(code) ?? [];
	return targets.replace(/:.*/, "").split(/[ =]+/).includes(name) ? { text } : void 0;
}
function placeInChunk(file, { code, line }, text) {
	const lines = code.trimEnd().split("\n").length;
	const [span] = occurrences(file, text).filter(({ start, end }) => {
		const offset = (originAt(file, start).line ?? 0) - line;
		const quote = file.text.charAt(start - 1);
		return offset >= 0 && offset < lines && /["']/.test(quote) && file.text[end] === quote;
	});
	const isOnlyOne = code.replace(/#.*/g, "").split(text).length === 2;
	return span && isOnlyOne ? {
		file,
		span
	} : void 0;
}
// src/sources/tools/setuptools/package-dir.ts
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
		if (!(home === "pyproject" && (tool.has("packages") || tool.has("py-modules")) || keys.some((key) => options.has(key) || isGiven(call, key)))) folders.set("", "src");
	}
	const mapped = parts.findLastIndex((_, index) => folders.has(parts.slice(0, index + 1).join("."))) + 1;
	return project.resolve(folders.get(parts.slice(0, mapped).join(".")) ?? "", ...parts.slice(mapped));
}
function isGiven(call, keyword) {
	return call?.keywords().includes(keyword) === true && call.has(keyword);
}
function mapOf(table) {
	return new Map(table.keys().map((key) => [key, table.requiredString(key)]));
}
function fromScriptAndCfg(project, call, options, parts) {
	const inScript = call && isGiven(call, "package_dir") ? mapOf(call.table("package_dir")) : new Map();
	const folders = inScript.size > 0 ? inScript : new Map(cfgList(options.string("package_dir")).map((line) => pairIn(line, options)));
	const directive = options.string("packages")?.trim();
	if (folders.size > 0 || directive !== "find:" && directive !== "find_namespace:" || isGiven(call, "packages")) return folders;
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
// src/sources/tools/setuptools/search-paths.ts
function searchPaths(project) {
	const { buildSystem, folder, resolve } = project;
	const inTree = (buildSystem.table.strings("backend-path") ?? []).map((entry) => resolve(entry));
	return isLegacy(project) ? [folder, ...inTree] : inTree;
}
function isLegacy({ buildSystem }) {
	return buildSystem.module?.endsWith("__legacy__") ?? true;
}
// src/sources/tools/setuptools/directives.ts
async function readAttr(directive, dotted) {
	const { context, call, origin } = directive;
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
	const literal = await topLevelLiteral(file, name, "first-assignment");
	if (!literal && call?.mentions(new RegExp(String.raw`\b${parts.at(-1)}\.${name} *\+?=[^=]`))) throw new NeedsPythonError(`setup.py may assign to ${quote(dotted)} before setuptools reads it.`, origin);
	const found = literal ?? await evaluateModule(context, file, question);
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
		const file = project.files.tryRead(candidate, origin);
		if (file) return file;
	}
	const name = project.files.nameOf(stem);
	throw new ConfigurationError(`There is no module ${quote(moduleName)} at ${quote(`${name}.py`)} or ${quote(`${name}/__init__.py`)}.`, "Correct the name, or tell setuptools where the packages are with `package-dir`.", origin);
}
function readFiles({ context: { project }, home, origin }, names) {
	const paths = names.map((name) => project.resolve(name));
	const existing = paths.filter((path) => project.files.isFile(path, origin));
	const files = (existing.length > 0 ? existing : paths).map((path) => project.files.read(path, origin));
	const raw = files.map((file) => file.text.replace(/\r\n?/g, "\n")).join("\n");
	const value = strip(raw);
	const file = files.find(({ text }) => strip(text) !== "");
	if (!file) throw new ConfigurationError("The version file is empty.", "Write the version in it.", origin);
	if (home === "cfg") withOrigin({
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
// src/sources/tools/setuptools/declared.ts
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
// src/sources/tools/setuptools/egg-info.ts
const TAG_OPTION = /tag_(?:build|date)/;
const TRUE = [
	"y",
	"yes",
	"t",
	"true",
	"on",
	"1"
];
const FALSE = [
	"n",
	"no",
	"f",
	"false",
	"off",
	"0"
];
async function appendBuildTags(context, version) {
	const { project, now } = context;
	const options = ((context.setupCall?.mentions(TAG_OPTION) ?? readSetupPy(project)?.text.includes("tag_") ? await readSetupCall(context) : void 0)?.nestedTable("options", "egg_info") ?? Table.at({}, void 0)).overlaidWith(readCfgSection(project, "egg_info")).overlaidWith(inPyproject(project));
	const tags = (options.get("tag_build") ? options.string("tag_build") : "") + (isOn(options, "tag_date") ? localDate(now) : "");
	if (tags === "") return version;
	const normalTags = safeVersion(`0${tags}`)?.slice(1) ?? safeCharacters(tags);
	const tagged = version.endsWith(tags) || version.endsWith(normalTags) ? version : version + tags;
	return safeVersion(tagged) ?? tagged;
}
function inPyproject({ pyproject }) {
	const isRead = pyproject.table("project").keys().length + pyproject.table("tool", "setuptools").keys().length > 0;
	const respell = (key) => key.toLowerCase().replaceAll("-", "_");
	const commands = pyproject.table("tool", "distutils");
	const name = commands.keys().findLast((key) => respell(key) === "egg_info");
	if (!isRead || name === void 0) return Table.at({}, void 0);
	const values = Object.entries(commands.table(name).values).map(([key, value]) => [respell(key), value]);
	return Table.at(commands.origin(name), Object.fromEntries(values));
}
function isOn(options, key) {
	const value = options.get(key);
	if (typeof value !== "string") return Boolean(value);
	if ([...TRUE, ...FALSE].includes(value.toLowerCase())) return TRUE.includes(value.toLowerCase());
	throw new ConfigurationError(`${quote(value)} is neither true nor false.`, "Set it to 1 or 0.", options.origin(key));
}
function localDate(now) {
	return String(now.getFullYear() * 1e4 + (now.getMonth() + 1) * 100 + now.getDate());
}
function safeCharacters(text) {
	return text.replaceAll(" ", ".").replace(/[^a-z\d._-]+/gi, "-");
}
function safeVersion(text) {
	const version = tryParseVersion(text.replaceAll(" ", ".")) ?? tryParseVersion(safeCharacters(text));
	return version && formatVersion(version);
}
// src/sources/tools/setuptools/index.ts
const DEFAULT_VERSION = "0.0.0";
const setuptools = {
	async read(context) {
		const { project } = context;
		checkDeclaration(project);
		const call = await readSetupCall(context);
		const declared = await declaredVersion(context, call);
		refusePlugins(project, call);
		const name = await setuptoolsName(context, call);
		if (!declared) {
			const fallback = defaultStandsIn(context, call);
			return {
				version: await appendBuildTags(context, DEFAULT_VERSION),
				name,
				from: "setuptools' default",
				fallback
			};
		}
		const { version, buildFailure = unreadableCfg(project) } = await builtVersion(context, declared);
		return {
			version,
			name,
			from: declared.from,
			origin: declared.origin,
			buildFailure
		};
	},
	async write(context, version) {
		const declared = await declaredVersion(context, await readSetupCall(context));
		const place = declared?.locate();
		if (place) return [replaceVersion(place.file, [place.span], version)];
		throw notWritable(declared ? "it is worked out from several parts" : "the project declares none", declared?.origin ?? {});
	}
};
function checkDeclaration(project) {
	const { pyproject, files } = project;
	if (!pyproject.exists && !PROJECT_FILES.some((name) => files.isFile(project.resolve(name)))) throw new ConfigurationError(`There is no pyproject.toml, setup.py or setup.cfg in "${files.nameOf(project.folder)}".`, "Check out the repository first, and set `path` to the project's folder; or set `source` to `tags` or `file`.");
	if (pyproject.table("project").keys().length > 0 && !project.isDynamic) throw new DeclarationError("[project] neither sets the version nor lists it in `dynamic`, which setuptools rejects.", "Set `version` there, or add `dynamic = [\"version\"]`.", pyproject.origin("project"));
}
function defaultStandsIn({ project, allowFallback }, call) {
	refuseUnknownRequirements(project, call);
	if (project.isDynamic) throw new DeclarationError("The version is dynamic, but nothing tells setuptools where to get it.", "Set `version` in [tool.setuptools.dynamic], or declare `version` in [project].", project.pyproject.origin("project", "dynamic"));
	const file = PROJECT_FILES.map((name) => project.resolve(name)).findLast((path) => project.files.isFile(path));
	const origin = { file: file && project.files.nameOf(file) };
	const message = `The project declares no version, so setuptools builds ${DEFAULT_VERSION}.`;
	const remedy = isWorkspaceRoot(project) ? "This is the root of a uv workspace: set `projects` to `workspace` for its members." : "Declare one in pyproject.toml, setup.cfg or setup.py.";
	if (!allowFallback) throw new DeclarationError(message, remedy, origin);
	return {
		message,
		remedy,
		...origin
	};
}
async function builtVersion(context, declared) {
	const { value, raw = value, origin, buildFailure } = declared;
	const start = origin.setting === "version" ? withOrigin(origin, () => formatVersion(parseVersion(value))) : raw;
	const tagged = await appendBuildTags(context, start);
	const version = safeVersion(tagged);
	if (version !== void 0) return {
		version: tagged === start && tryParseVersion(value) ? value : version,
		buildFailure
	};
	if (raw === value) return {
		version: tagged,
		buildFailure
	};
	const blanks = {
		message: "setuptools keeps the blanks around the version, which here make it invalid.",
		remedy: "Remove the spaces and the line end from the file.",
		...origin
	};
	return {
		version: await appendBuildTags(context, value),
		buildFailure: buildFailure ?? blanks
	};
}
function unreadableCfg(project) {
	const file = project.files.tryRead(project.resolve("setup.cfg"));
	return file && encodingFailure(file);
}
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
		if (action === "graft" || action === "prune") return matchesPath(`${patterns[0]}/**/*`, names);
		const folder = action.startsWith("recursive-") ? `${patterns.shift()}/**/` : action.startsWith("global-") ? "**/" : "";
		const spelled = (pattern) => action === "include" ? pattern.replaceAll("**", "*") : pattern;
		return /(?:in|ex)clude$/.test(action) && patterns.some((pattern) => matchesPath(folder + spelled(pattern), names));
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
		const inScript = unlessFailed(() => stringsIn(this.#call?.keyword(keyword)?.value));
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
export { UndefinedVariableError, appendBuildTags, declaredVersion, evaluateModule, isLegacy, modulePath, occurrences, readUnderSetuptools, safeVersion, searchPaths, setuptools, setuptoolsName, splitStatements, topLevelLiteral };
