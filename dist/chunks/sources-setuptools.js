import {
  evaluateModule,
  topLevelLiteral
} from "./sources-python-module-3.js";
import {
  searchPaths
} from "./sources-setuptools-search-paths.js";
import "./sources-python-value.js";
import {
  cfgList,
  cfgSection,
  readCfgSection,
  readSetupCall,
  safeVersion,
  withBuildTags
} from "./sources-setuptools-egg-info-2.js";
import {
  readSetupCfg
} from "./project-ini.js";
import "./project-python-file.js";
import {
  parseRequirement
} from "./project-build-system.js";
import {
  notWritable,
  replaceVersion
} from "./project-manifests-field.js";
import {
  tagMatcher
} from "./vcs-git-globs.js";
import {
  isInside
} from "./project-checkout.js";
import {
  unlikePlainUtf8
} from "./project-text.js";
import {
  formatVersion,
  tryParseVersion
} from "./version-pep440.js";
import {
  isTable
} from "./project-table.js";
import {
  strip
} from "./python-whitespace.js";
import {
  ConfigurationError,
  DeclarationError,
  NeedsPythonError,
  attempt,
  quote
} from "./errors.js";

// src/sources/setuptools/package-dir.ts
import path from "node:path";
function modulePath(project, call, module, home) {
  const parts = module.split(".");
  const options = readCfgSection(project, "options");
  const tool = project.pyproject.table("tool", "setuptools");
  const earlier = fromScriptAndCfg(project, call, options, parts);
  const folders = home === "cfg" ? earlier : new Map([...fromPyproject(project, tool, parts), ...earlier]);
  if (folders.size === 0 && project.files.isFolder(project.resolve("src"))) {
    const keys = home === "cfg" ? ["packages", "py_modules", "ext_modules"] : ["packages", "py_modules"];
    const isListed = home === "pyproject" && (tool.has("packages") || tool.has("py-modules")) || keys.some((key) => options.has(key) || call?.has(key));
    if (!isListed) folders.set("", "src");
  }
  const mapped = parts.findLastIndex((_, index) => folders.has(parts.slice(0, index + 1).join("."))) + 1;
  return project.resolve(folders.get(parts.slice(0, mapped).join(".")) ?? "", ...parts.slice(mapped));
}
function mapOf(table) {
  return new Map(table.keys().map((key) => [key, table.requiredString(key)]));
}
function fromScriptAndCfg(project, call, options, parts) {
  const inScript = call ? mapOf(call.table("package_dir")) : /* @__PURE__ */ new Map();
  const folders = inScript.size > 0 ? inScript : new Map(cfgList(options.string("package_dir")).map((line) => pairIn(line, options)));
  const directive = options.string("packages")?.trim();
  if (folders.size > 0 || directive !== "find:" && directive !== "find_namespace:" || call?.has("packages"))
    return folders;
  const find = readCfgSection(project, "options.packages.find");
  const [where = "."] = cfgList(find.string("where"));
  const [include = [], exclude = []] = ["include", "exclude"].map((key) => cfgList(find.string(key)));
  return withFound(project, folders, { where: [where], include, exclude, namespaces: directive !== "find:" }, parts);
}
function pairIn(line, options) {
  const equals = line.indexOf("=");
  if (equals >= 0) return [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
  throw new ConfigurationError(
    "Expected `package = folder`.",
    "Write `= src` for a folder that holds all packages.",
    options.origin("package_dir")
  );
}
function fromPyproject(project, tool, parts) {
  const folders = mapOf(tool.table("package-dir"));
  if (!isTable(tool.get("packages"))) return folders;
  const find = tool.table("packages", "find");
  const search = {
    where: [...new Set(find.strings("where") ?? ["."])],
    include: find.strings("include") ?? [],
    exclude: find.strings("exclude") ?? [],
    namespaces: find.boolean("namespaces") ?? true
  };
  return withFound(project, folders, search, parts);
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
    const exists = search.namespaces ? project.files.isFolder(project.resolve(folder, ...names)) : project.files.isFile(project.resolve(folder, ...names, "__init__.py"));
    if (!exists) return void 0;
    if (tagMatcher({ match: search.include, exclude: search.exclude })(names.join("."))) return names;
  }
  return void 0;
}

// src/sources/setuptools/directives.ts
async function readAttr(directive, dotted) {
  const { context, origin } = directive;
  const parts = dotted.trim().split(".");
  const name = parts.pop() ?? "";
  if (![...parts, name].every((part) => /^[\p{ID_Continue}-]+$/u.test(part))) {
    throw new ConfigurationError(
      `${quote(dotted)} is not a dotted name.`,
      "Write it as `package.__version__`.",
      origin
    );
  }
  const moduleName = parts.join(".") || "__init__";
  const file = moduleFile(directive, moduleName);
  const question = { expression: name, moduleName, searchPaths: searchPaths(context.project), asAttr: true };
  const found = await topLevelLiteral(file, name, "first-assignment") ?? await evaluateModule(context, file, question);
  return { ...found, value: String(found.value), from: `${name} in ${file.name}` };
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
  throw new ConfigurationError(
    `There is no module ${quote(moduleName)} at ${quote(`${name}.py`)} or ${quote(`${name}/__init__.py`)}.`,
    "Correct the name, or tell setuptools where the packages are with `package-dir`.",
    origin
  );
}
function readFiles({ context: { project }, call, origin }, names) {
  const paths = names.map((name) => project.resolve(name));
  for (const path2 of paths) call?.checkUnchanged(path2);
  const existing = paths.filter((path2) => project.files.isFile(path2, origin));
  const files = (existing.length > 0 ? existing : paths).map((path2) => project.files.read(path2, origin));
  const value = strip(files.map((file2) => file2.text).join("\n"));
  const file = files.find(({ text }) => strip(text) !== "");
  if (!file) throw new ConfigurationError("The version file is empty.", "Write the version in it.", origin);
  const start = file.text.indexOf(value);
  return {
    value,
    from: file.name,
    origin: { file: file.name, line: 1 },
    buildFailure: files.map((each) => whyUnreadable(each, project.folder)).find(Boolean),
    locate: () => start < 0 ? void 0 : { file, span: { start, end: start + value.length } }
  };
}
function whyUnreadable(file, folder) {
  if (!isInside(folder, file.path)) {
    return {
      message: "setuptools reads no file outside the project's folder.",
      remedy: "Move it there, or link to it.",
      file: file.name
    };
  }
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
  const directive = { context, call, home: "pyproject", origin: dynamic.origin() };
  dynamic.allowOnly(["attr", "file"]);
  const file = dynamic.get("file");
  if (file === void 0) return readAttr(directive, dynamic.requiredString("attr"));
  if (dynamic.has("attr"))
    throw new ConfigurationError("It has both `attr` and `file`.", "Keep one.", directive.origin);
  return readFiles(directive, typeof file === "string" ? [file] : dynamic.strings("file") ?? []);
}
function dynamicVersion({ pyproject, isDynamic }) {
  const table = pyproject.table("tool", "setuptools", "dynamic", "version");
  return isDynamic && table.exists ? table : void 0;
}
function fromScript(call) {
  const given = call.keyword("version");
  if (given === void 0 || given.value === null) return void 0;
  if (typeof given.value !== "string" && typeof given.value !== "number") {
    throw new ConfigurationError(
      "The version is not a string.",
      "Give `setup()` the version as a string.",
      given.origin
    );
  }
  return { ...given, value: String(given.value), from: `setup() in ${call.file.name}` };
}
async function fromCfg(context, call) {
  const document = readSetupCfg(context.project);
  const metadata = cfgSection(document, "metadata");
  const value = metadata.string("version");
  if (!document || !value) return void 0;
  const origin = metadata.origin("version");
  const directive = { context, call, home: "cfg", origin };
  if (value.startsWith("attr:")) return readAttr(directive, value.replaceAll("attr:", ""));
  if (value.startsWith("file:"))
    return readFiles(
      directive,
      value.slice("file:".length).split(",").map((name) => name.trim())
    );
  const { file } = document;
  const span = document.valueSpan("metadata", origin.setting?.slice("metadata.".length) ?? "");
  const isLiteral = span && file.text.slice(span.start, span.end) === value.trim();
  return {
    value,
    origin,
    from: file.name,
    buildFailure: void 0,
    locate: () => isLiteral ? { file, span } : void 0
  };
}
async function setuptoolsName(context, given) {
  if (context.project.name !== void 0) return context.project.name;
  const call = given ?? await readSetupCall(context);
  const name = await attempt(
    () => call?.keyword("name")?.value || readCfgSection(context.project, "metadata").string("name")
  );
  return typeof name === "string" && name !== "" ? name : void 0;
}

// src/sources/setuptools/plugins.ts
var NATIVE_PACKAGES = [
  "setuptools-scm",
  "vcs-versioning",
  "setuptools-git-versioning",
  "versioningit",
  "gitversioned",
  "versioneer"
];
var NATIVE_KEYWORDS = ["use_scm_version", "setuptools_git_versioning", "gitversioned"];
var HARMLESS_PACKAGES = [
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
var VERSIONING = /vers(?:ion|ing)|calver|semver|git.ver|^pbr$|^d2to1$|^setupmeta$|incremental|^miniver$/;
var STOCK_KEYWORDS = ["version", "metadata_version"];
var REDIRECTING_KEYWORDS = ["src_root", "script_args", "command_options", "command_packages"];
function refusePlugins(project, call) {
  const plugin = foreignRequirements(project, call).find(({ name }) => VERSIONING.test(name));
  if (plugin)
    throw new NeedsPythonError(`The setuptools plugin ${quote(plugin.name)} may set the version.`, plugin.origin);
  refuseConfiguredCommands(project);
  if (!call) return;
  const isIdle = (keyword2) => STOCK_KEYWORDS.includes(keyword2) || NATIVE_KEYWORDS.includes(keyword2) && call.file.text.includes(keyword2);
  const keyword = call.keywords().find((each) => VERSIONING.test(each) && !isIdle(each) || REDIRECTING_KEYWORDS.includes(each));
  if (keyword) throw new NeedsPythonError("This keyword of `setup()` may change the version.", call.origin(keyword));
  call.checkCommands();
}
function refuseConfiguredCommands(project) {
  const options = readCfgSection(project, "options");
  const table = project.pyproject.table("tool", "setuptools", "cmdclass");
  const isMetadataCommand = (text) => /^(?:egg|dist)[-_]info\b/.test(text);
  const origin = table.keys().some(isMetadataCommand) ? table.origin() : cfgList(options.string("cmdclass")).some(isMetadataCommand) && options.origin("cmdclass");
  if (origin) throw new NeedsPythonError("The command that writes the version is replaced by Python code.", origin);
}
function refuseUnknownRequirements(project, call) {
  const [unknown] = foreignRequirements(project, call);
  if (!unknown) return;
  throw new NeedsPythonError(
    `No version is declared, but ${quote(unknown.name)} may be a plugin that sets it.`,
    unknown.origin
  );
}
function foreignRequirements(project, call) {
  const { table } = project.buildSystem;
  const options = readCfgSection(project, "options");
  const named = (texts, origin) => texts.flatMap((text) => {
    const { name } = parseRequirement(text);
    return name === "" || NATIVE_PACKAGES.includes(name) || HARMLESS_PACKAGES.includes(name) ? [] : [{ name, origin: origin() }];
  });
  return [
    ...named(table.strings("requires") ?? [], () => table.origin("requires")),
    ...named(options.string("setup_requires")?.split(/[\n;]/) ?? [], () => options.origin("setup_requires")),
    ...call ? named(call.setupRequires(), () => call.origin("setup_requires")) : []
  ];
}

// src/sources/setuptools/index.ts
var DEFAULT_VERSION = "0.0.0";
var CONFIGURATION_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];
var setuptools = {
  async read(context) {
    const { project } = context;
    checkDeclaration(project);
    const call = await readSetupCall(context);
    const declared = await declaredVersion(context, call);
    refusePlugins(project, call);
    const name = await setuptoolsName(context, call);
    if (!declared) {
      const fallback = defaultStandsIn(context, call);
      return { version: await withBuildTags(context, DEFAULT_VERSION), name, from: "setuptools' default", fallback };
    }
    const { from, origin } = declared;
    const buildFailure = declared.buildFailure ?? unreadableCfg(project);
    return { version: await builtVersion(context, declared), name, from, origin, buildFailure };
  },
  async write(context, version) {
    const declared = await declaredVersion(context, await readSetupCall(context));
    const place = declared?.locate();
    if (place) return [replaceVersion(place.file, [place.span], version)];
    throw notWritable(
      declared ? "it is worked out from several parts" : "the project declares none",
      declared?.origin ?? {}
    );
  }
};
function checkDeclaration(project) {
  const { pyproject, files } = project;
  if (!pyproject.exists && !CONFIGURATION_FILES.some((name) => files.isFile(project.resolve(name)))) {
    throw new ConfigurationError(
      `There is no pyproject.toml, setup.py or setup.cfg in "${files.nameOf(project.folder)}".`,
      "Check out the repository first, and set `path` to the project's folder; or set `source` to `tags` or `file`."
    );
  }
  if (pyproject.table("project").keys().length > 0 && !project.isDynamic) {
    throw new DeclarationError(
      "[project] neither sets the version nor lists it in `dynamic`, which setuptools rejects.",
      'Set `version` there, or add `dynamic = ["version"]`.',
      pyproject.origin("project")
    );
  }
}
function defaultStandsIn({ project, allowFallback }, call) {
  refuseUnknownRequirements(project, call);
  if (project.isDynamic) {
    throw new DeclarationError(
      "The version is dynamic, but nothing tells setuptools where to get it.",
      "Set `version` in [tool.setuptools.dynamic], or declare `version` in [project].",
      project.pyproject.origin("project", "dynamic")
    );
  }
  const file = CONFIGURATION_FILES.map((name) => project.resolve(name)).findLast((path2) => project.files.isFile(path2));
  const origin = { file: file && project.files.nameOf(file) };
  const message = `The project declares no version, so setuptools builds ${DEFAULT_VERSION}.`;
  const remedy = "Declare one in pyproject.toml, setup.cfg or setup.py.";
  if (!allowFallback) throw new DeclarationError(message, remedy, origin);
  return { message, remedy, ...origin };
}
async function builtVersion(context, { value, origin }) {
  const parsed = tryParseVersion(value);
  const isKeyword = origin.setting === "version";
  const start = isKeyword && parsed ? formatVersion(parsed) : value;
  const tagged = await withBuildTags(context, start);
  if (tagged !== start) return tagged;
  return parsed || isKeyword ? value : safeVersion(value) ?? value;
}
function unreadableCfg(project) {
  const file = project.files.tryRead(project.resolve("setup.cfg"));
  return file && encodingFailure(file);
}
export {
  setuptools
};
