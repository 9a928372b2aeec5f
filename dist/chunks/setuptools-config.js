import { ConfigurationError, NeedsPythonError, Table, checkSettingsSize, parseRequirement, quote, rewrite } from "./core.js";
// src/python/encodings.ts
const COOKIE = /^(?:\xEF\xBB\xBF)?(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const DECODERS = [
	[/^(?:gbk|cp936|ms936|936|gb2312|euccn|chinese)$/, "gbk"],
	[/^gb18030$/, "gb18030"],
	[/^(?:big5(?:hkscs|tw)?|cp950|ms950)$/, "big5"],
	[/^(?:shiftjis|sjis|cp932|ms932|mskanji)$/, "shift_jis"],
	[/^(?:eucjp|ujis)$/, "euc-jp"],
	[/^iso2022jp$/, "iso-2022-jp"],
	[/^(?:euckr|korean|cp949|ms949|uhc)$/, "euc-kr"],
	[/^(?:cp|windows)(125\d|874)$/, "windows-$1"],
	[/^iso8859([2-8]|1[0345])$/, "iso-8859-$1"],
	[/^(?:latin|l)([2-46])$/, "latin$1"],
	[/^(?:latin9|l9)$/, "iso-8859-15"],
	[/^koi8([ru])$/, "koi8-$1"],
	[/^(?:cp|ibm)866$/, "ibm866"],
	[/^macroman$/, "macintosh"],
	[/^maccyrillic$/, "x-mac-cyrillic"]
];
const LATIN_1 = /^(?:latin1?|l1|iso88591|isolatin1|cp819|8859)$/;
const EXTENDS_ASCII = /^(?:(?:latin|l)\d+|iso8859\d+|(?:cp|ibm)(?:437|7\d\d|85\d|86[0-35-9])|koi8t|mac(?:greek|iceland|latin2|turkish)|tis620|euc\w+)$/;
function declaredEncoding(source) {
	return COOKIE.exec(source.slice(0, 2e3))?.[1]?.toLowerCase().replaceAll("_", "-");
}
function sourceEncoding(bytes) {
	const declared = declaredEncoding(bytes);
	return declared === void 0 || /^utf-?8/.test(declared) ? "utf-8-sig" : declared;
}
function decoderFor(encoding) {
	const name = plainName(encoding);
	if (LATIN_1.test(name)) return (bytes) => bytes.toString("latin1");
	if (/^(?:us)?ascii$/.test(name)) return (bytes) => bytes.every((byte) => byte < 128) ? bytes.toString("latin1") : void 0;
	if (/^(?:utf8|u8|utf|utf8sig)$/.test(name)) return strict("utf-8", name === "utf8sig");
	const [names, label = ""] = DECODERS.find(([pattern]) => pattern.test(name)) ?? [];
	return names && strict(name.replace(names, label));
}
function keepsAscii(encoding) {
	return EXTENDS_ASCII.test(plainName(encoding));
}
function plainName(encoding) {
	return encoding.toLowerCase().replace(/-(?:unix|dos|mac)$/, "").replace(/[-_ ]/g, "");
}
function strict(label, dropsMark = false) {
	return (bytes) => {
		try {
			return new TextDecoder(label, {
				fatal: true,
				ignoreBOM: !dropsMark
			}).decode(bytes);
		} catch {
			return;
		}
	};
}
// src/project/python-file.ts
const COMMENT = /#[^\r\n]*/g;
const NON_ASCII = /[\x80-\uffff]/;
const UTF_8 = /^utf-?8(?:-|$)/;
function decodeFailure(file) {
	const { failure } = decodeSource(file);
	if (failure === void 0) return void 0;
	return {
		message: `Python cannot read the file, which ${failure}.`,
		remedy: "Save it as UTF-8.",
		file: file.name
	};
}
function sourceCode(file) {
	return decodeSource(file).code ?? file.text;
}
function decodeSource(file) {
	const { text, encoding, bom, name } = file;
	if (encoding.startsWith("utf-16")) return { failure: "is saved as UTF-16" };
	const declared = declaredEncoding(text);
	if (declared === void 0 || UTF_8.test(declared)) {
		const isHarmless = () => !/(^|\/)setup\.py$/.test(name) && !NON_ASCII.test(text.replace(COMMENT, ""));
		return encoding === "utf-8" || isHarmless() ? {} : { failure: "is not valid UTF-8" };
	}
	if (bom) return { failure: `has a byte-order mark but declares ${declared}` };
	const decoder = decoderFor(declared);
	if (!decoder) {
		if (keepsAscii(declared)) return {};
		throw new NeedsPythonError(`The file declares the encoding ${quote(declared)}, which is not read natively.`, { file: name });
	}
	const code = decoder(Buffer.from(rewrite(file, text).bytes));
	if (code !== void 0) return { code };
	if (declared.endsWith("ascii")) return { failure: "declares ASCII but has other characters" };
	return { failure: `declares ${declared} but is not saved in it` };
}
// src/project/ini.ts
const DEFAULT_SECTION = "DEFAULT";
const MAX_INTERPOLATION_DEPTH = 10;
const MAX_INTERPOLATION_STEPS = 1e3;
function readSetupCfg(project, options) {
	const file = project.files.tryRead(project.resolve("setup.cfg"));
	return file && parseIni(file, options);
}
function parseIni(file, { lowercaseKeys = false } = {}) {
	checkSettingsSize(file, "INI");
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
export { cfgList, cfgSection, decodeFailure, decoderFor, parseIni, readCfgSection, readScript, readSetupCall, readSetupCfg, readSetupPy, refusePlugins, refuseUnknownRequirements, sourceCode, sourceEncoding };
