import { NeedsPythonError, type Origin, quote } from "../../../errors.ts";
import { parseRequirement } from "../../../project/build-system.ts";
import type { Project } from "../../../project/project.ts";
import { readCfgSection } from "./setup-cfg.ts";
import type { SetupCall } from "./setup-py.ts";

/** Plugins that are read natively, and so are known to be idle when the version comes from setuptools itself. */
const NATIVE_PACKAGES = [
  "setuptools-scm",
  "vcs-versioning",
  "setuptools-git-versioning",
  "versioningit",
  "gitversioned",
  "versioneer",
  "pbr",
  "incremental",
];
const NATIVE_KEYWORDS = ["use_scm_version", "setuptools_git_versioning", "gitversioned", "pbr", "use_incremental"];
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
  "setuptools-rust",
];
const VERSIONING = /vers(?:ion|ing)|calver|semver|git.ver|^pbr$|^d2to1$|^setupmeta$|incremental|^miniver$/;
const STOCK_KEYWORDS = ["version", "metadata_version"];
/** They move the project, or give the commands other options. */
const REDIRECTING_KEYWORDS = ["src_root", "script_args", "command_options", "command_packages"];

interface BuildRequirement {
  readonly name: string;
  readonly origin: Origin;
}

/** Refuses a project in which a plugin may set the version. `own` are the caller's keywords. */
export function refusePlugins(project: Project, call: SetupCall | undefined, own: readonly string[] = []): void {
  const plugin = foreignRequirements(project, call).find(({ name }) => VERSIONING.test(name));
  if (plugin)
    throw new NeedsPythonError(`The setuptools plugin ${quote(plugin.name)} may set the version.`, plugin.origin);
  if (!call) return;
  const isIdle = (keyword: string): boolean =>
    [...STOCK_KEYWORDS, ...own].includes(keyword) ||
    (NATIVE_KEYWORDS.includes(keyword) && call.file.text.includes(keyword));
  const keyword = call
    .keywords()
    .find((each) => (VERSIONING.test(each) && !isIdle(each)) || REDIRECTING_KEYWORDS.includes(each));
  if (keyword) throw new NeedsPythonError("This keyword of `setup()` may change the version.", call.origin(keyword));
}

/** With no version anywhere, any package in the build's environment might be what supplies it. */
export function refuseUnknownRequirements(project: Project, call: SetupCall | undefined): void {
  const [unknown] = foreignRequirements(project, call);
  if (!unknown) return;
  throw new NeedsPythonError(
    `No version is declared, but ${quote(unknown.name)} may be a plugin that sets it.`,
    unknown.origin,
  );
}

function foreignRequirements(project: Project, call: SetupCall | undefined): BuildRequirement[] {
  const { table } = project.buildSystem;
  const options = readCfgSection(project, "options");
  const named = (texts: readonly string[], origin: () => Origin): BuildRequirement[] =>
    texts.flatMap((text) => {
      const { name } = parseRequirement(text);
      return name === "" || NATIVE_PACKAGES.includes(name) || HARMLESS_PACKAGES.includes(name)
        ? []
        : [{ name, origin: origin() }];
    });
  return [
    ...named(table.strings("requires") ?? [], () => table.origin("requires")),
    ...named(options.string("setup_requires")?.split(/[\n;]/) ?? [], () => options.origin("setup_requires")),
    ...(call ? named(call.setupRequires(), () => call.origin("setup_requires")) : []),
  ];
}
