import {
  cfgList,
  readCfgSection
} from "./sources-setuptools-setup-cfg.js";
import {
  parseRequirement
} from "./project-build-system.js";
import {
  NeedsPythonError,
  quote
} from "./errors.js";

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

export {
  refusePlugins,
  refuseUnknownRequirements
};
