import { ConfigurationError, NeedsPythonError, Table, parseRequirement, quote } from "./core.js";
// src/project/ini.ts
const DEFAULT_SECTION = "DEFAULT";
const MAX_INTERPOLATION_DEPTH = 10;
const MAX_INTERPOLATION_STEPS = 1e3;
function readSetupCfg(project, options) {
	const file = project.files.tryRead(project.resolve("setup.cfg"));
	return file && parseIni(file, options);
}
function parseIni(file, { lowercaseKeys = false } = {}) {
	const fold = (key) => lowercaseKeys ? key.toLowerCase() : key;
	const sections = readSections(file, fold);
	const defaults = sections.get(DEFAULT_SECTION)?.entries;
	const entry = (name, key) => sections.get(name)?.entries.get(key) ?? defaults?.get(key);
	const written = (name, key) => entry(name, key)?.lines.join("\n").trimEnd();
	const locate = ([name, key]) => {
		if (name === void 0) return { file: file.name };
		const place = (key === void 0 ? void 0 : entry(name, key)) ?? sections.get(name);
		return {
			file: file.name,
			line: place?.line,
			setting: key === void 0 ? name : `${name}.${key}`
		};
	};
	const values = (name, read) => {
		const own = sections.get(name)?.entries;
		return own && lazyRecord([...defaults?.keys() ?? [], ...own.keys()], read);
	};
	const expanded = (name, key) => interpolate(key, (other) => written(name, fold(other)), locate([name, key]));
	return {
		file,
		root: new Table(lazyRecord(sections.keys(), (name) => values(name, (key) => written(name, key))), locate),
		section: (name) => new Table(values(name, (key) => expanded(name, key)), (keys) => locate([name, ...keys])),
		valueSpan(name, key) {
			const spans = entry(name, key)?.spans;
			return spans?.length === 1 ? spans[0] : void 0;
		}
	};
}
function lazyRecord(keys, read) {
	const getters = [...keys].map((key) => [key, {
		enumerable: true,
		get: () => read(key)
	}]);
	return Object.defineProperties({}, Object.fromEntries(getters));
}
function readSections(file, fold) {
	const sections = new Map();
	let section;
	let entry;
	let line = 0;
	const invalid = (cause) => new ConfigurationError(`Not a valid INI file: ${cause}.`, "Correct the syntax there.", {
		file: file.name,
		line
	});
	for (const { 1: raw = "", index } of file.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
		line++;
		const text = raw.trim();
		if (text.startsWith("#") || text.startsWith(";")) continue;
		const indent = raw.length - raw.trimStart().length;
		const end = index + indent + text.length;
		if (text === "" || entry && indent > entry.indent) {
			if (entry) addLine(entry, text, end);
		} else if (text.startsWith("[") && text.lastIndexOf("]") > 1) {
			const name = text.slice(1, text.lastIndexOf("]"));
			if (sections.has(name) && name !== DEFAULT_SECTION) throw invalid(`the section ${quote(name)} is repeated`);
			section = sections.get(name) ?? {
				line,
				entries: new Map()
			};
			sections.set(name, section);
			entry = void 0;
		} else {
			const delimiter = text.search(/[=:]/);
			if (!section) throw invalid("this line comes before the first [section]");
			if (delimiter < 1) throw invalid("expected `key = value`");
			const key = fold(text.slice(0, delimiter).trimEnd());
			if (section.entries.has(key)) throw invalid(`the key ${quote(key)} is repeated`);
			entry = {
				line,
				indent,
				lines: [],
				spans: []
			};
			addLine(entry, text.slice(delimiter + 1).trimStart(), end);
			section.entries.set(key, entry);
		}
	}
	return sections;
}
function addLine(entry, text, end) {
	entry.lines.push(text);
	if (text) entry.spans.push({
		start: end - text.length,
		end
	});
}
function interpolate(key, written, origin) {
	let steps = 0;
	const invalid = (cause) => new ConfigurationError(cause, "Write `%%` for a percent sign, or `%(key)s` for another key's value.", origin);
	const expand = (name, depth) => {
		const text = written(name);
		if (text === void 0) throw invalid(`The value refers to ${quote(name)}, which is not set.`);
		steps += depth > 1 ? 1 + text.length / 1e3 : 0;
		if (steps > MAX_INTERPOLATION_STEPS || depth > MAX_INTERPOLATION_DEPTH && text.includes("%")) throw invalid("The value refers to itself, or to too many others.");
		return text.replace(/%(?:%|\(([^)]+)\)s)?/g, (match, other) => {
			if (match === "%") throw invalid("The value has a stray `%`.");
			return other === void 0 ? "%" : expand(other, depth + 1);
		});
	};
	return expand(key, 1);
}
// src/sources/tools/setuptools/setup-cfg.ts
function cfgSection(document, name) {
	const section = document?.section(name);
	if (!section?.exists) return Table.at({}, void 0);
	const written = new Map(section.keys().map((key) => [key.toLowerCase().replaceAll("-", "_"), key]));
	const getters = [...written].map(([key, spelled]) => [key, {
		enumerable: true,
		get: () => section.get(spelled)
	}]);
	const values = Object.defineProperties({}, Object.fromEntries(getters));
	return new Table(values, (keys) => section.origin(...keys.map((key) => written.get(key) ?? key)));
}
function readCfgSection(project, name) {
	return cfgSection(readSetupCfg(project), name);
}
function cfgList(value) {
	return (value ?? "").split(value?.includes("\n") ? "\n" : ",").map((item) => item.trim()).filter(Boolean);
}
// src/project/python-file.ts
const COOKIE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const COMMENT = /#[^\r\n]*/g;
const NON_ASCII = /[\x80-\uffff]/;
const UTF_8 = /^utf-?8(?:-|$)/;
const ASCII = /^(?:us-)?ascii$/;
const EXTENDS_ASCII = /^(?:latin-?\d|l\d$|iso-?(?:8859|latin)|(?:cp|windows)-?(?:125\d|437|85\d|866)$|koi8|mac-?roman|euc|gb2312)/;
const ASCII_SUBSET = /^(?:gbk|gb18030|big5|shift-?jis$|sjis|cp9\d\d)/;
function decodeFailure(file) {
	const cause = causeOfFailure(file);
	if (cause === void 0) return void 0;
	return {
		message: `Python cannot read the file, which ${cause}.`,
		remedy: "Save it as UTF-8.",
		file: file.name
	};
}
function causeOfFailure({ text, encoding, bom, name }) {
	if (encoding.startsWith("utf-16")) return "is saved as UTF-16";
	const declared = COOKIE.exec(text.slice(0, 2e3))?.[1]?.toLowerCase().replaceAll("_", "-");
	if (declared === void 0 || UTF_8.test(declared)) {
		const isHarmless = !/(^|\/)setup\.py$/.test(name) && !NON_ASCII.test(text.replace(COMMENT, ""));
		return encoding === "utf-8" || isHarmless ? void 0 : "is not valid UTF-8";
	}
	if (bom) return `has a byte-order mark but declares ${declared}`;
	const isAscii = !NON_ASCII.test(text);
	if (ASCII.test(declared)) return isAscii ? void 0 : "declares ASCII but has other characters";
	if (EXTENDS_ASCII.test(declared) || isAscii && ASCII_SUBSET.test(declared)) return void 0;
	throw new NeedsPythonError(`The file declares the encoding ${quote(declared)}, which is not read natively.`, { file: name });
}
// src/sources/tools/setuptools/setup-py.ts
const BARE_SCRIPT = /^(?:from setuptools import setup|import setuptools) (?:if __name__ == ["']__main__["']: )?(?:setuptools\.)?setup\(\)$/;
function readSetupPy(project) {
	return project.files.tryRead(project.resolve("setup.py"));
}
async function readSetupCall(context) {
	if (context.setupCall) return context.setupCall;
	const file = readScript(context.project);
	return file && new (await (import("./sources-tools-setuptools-setup-call.js"))).SetupCall(context, file);
}
function readScript(project) {
	const file = readSetupPy(project);
	return file && !isBare(file) ? file : void 0;
}
function isBare(file) {
	const words = file.text.replace(/#.*/g, "").trim().split(/\s+/);
	return BARE_SCRIPT.test(words.join(" ")) && !decodeFailure(file);
}
// src/sources/tools/setuptools/plugins.ts
const NATIVE_PACKAGES = [
	"setuptools-scm",
	"vcs-versioning",
	"setuptools-git-versioning",
	"versioningit",
	"gitversioned",
	"versioneer",
	"pbr",
	"incremental"
];
const NATIVE_KEYWORDS = [
	"use_scm_version",
	"setuptools_git_versioning",
	"gitversioned",
	"pbr",
	"use_incremental"
];
const HARMLESS_PACKAGES = [
	"setuptools",
	"wheel",
	"cython",
	"numpy",
	"cffi",
	"pybind11",
	"packaging",
	"tomli",
	"pytest-runner",
	"setuptools-rust"
];
const VERSIONING = /vers(?:ion|ing)|calver|semver|git.ver|^pbr$|^d2to1$|^setupmeta$|incremental|^miniver$/;
const STOCK_KEYWORDS = ["version", "metadata_version"];
const REDIRECTING_KEYWORDS = [
	"src_root",
	"script_args",
	"command_options",
	"command_packages"
];
function refusePlugins(project, call, own = []) {
	const plugin = foreignRequirements(project, call).find(({ name }) => VERSIONING.test(name));
	if (plugin) throw new NeedsPythonError(`The setuptools plugin ${quote(plugin.name)} may set the version.`, plugin.origin);
	if (!call) return;
	const isIdle = (keyword) => [...STOCK_KEYWORDS, ...own].includes(keyword) || NATIVE_KEYWORDS.includes(keyword) && call.file.text.includes(keyword);
	const keyword = call.keywords().find((each) => VERSIONING.test(each) && !isIdle(each) || REDIRECTING_KEYWORDS.includes(each));
	if (keyword) throw new NeedsPythonError("This keyword of `setup()` may change the version.", call.origin(keyword));
}
function refuseUnknownRequirements(project, call) {
	const [unknown] = foreignRequirements(project, call);
	if (!unknown) return;
	throw new NeedsPythonError(`No version is declared, but ${quote(unknown.name)} may be a plugin that sets it.`, unknown.origin);
}
function foreignRequirements(project, call) {
	const { table } = project.buildSystem;
	const options = readCfgSection(project, "options");
	const named = (texts, origin) => texts.flatMap((text) => {
		const { name } = parseRequirement(text);
		return name === "" || NATIVE_PACKAGES.includes(name) || HARMLESS_PACKAGES.includes(name) ? [] : [{
			name,
			origin: origin()
		}];
	});
	return [
		...named(table.strings("requires") ?? [], () => table.origin("requires")),
		...named(options.string("setup_requires")?.split(/[\n;]/) ?? [], () => options.origin("setup_requires")),
		...call ? named(call.setupRequires(), () => call.origin("setup_requires")) : []
	];
}
export { cfgList, cfgSection, decodeFailure, parseIni, readCfgSection, readScript, readSetupCall, readSetupCfg, readSetupPy, refusePlugins, refuseUnknownRequirements };
