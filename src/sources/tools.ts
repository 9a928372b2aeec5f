import type { Backend } from "../project/build-system.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import type { Project } from "../project/project.ts";
import type { Table } from "../project/table.ts";
import { hasFeature } from "./shared/backends/releases.ts";
import { computesSetupRequires, isRequired } from "./shared/backends/requirements.ts";
import { scriptMatches, setupPyMatches } from "./shared/backends/script-words.ts";
import type { Source } from "./source.ts";
import { findVersionHook, versionHook } from "./tools/hooks/index.ts";
import { scikitBuildProvider } from "./tools/scikit-build/provider.ts";
import { staticVersion } from "./tools/static.ts";

export interface Tool {
  /** The `source` output. */
  readonly name: string;
  /** The backends that can run it; any when absent. */
  readonly backends?: readonly Backend[];
  /** Whether the project's files ask for it. Reads little, since it runs before any tool is loaded. */
  isConfigured(project: Project): boolean;
  /** For a backend's plugin, which runs only if the build installs it. */
  readonly plugin?: {
    readonly package: string;
    /** Its table under `[tool]`. */
    readonly table?: string;
    /** Set when it works only as the `build-backend`. */
    readonly backendModule?: string;
    /** For a source that can tell by itself whether the build installs it: when to let it try. */
    mayBeInstalled?(project: Project): boolean;
  };
  /** Whether `pattern`, `format` and the like override its own table. */
  readonly takesTagOptions?: boolean;
  /** Whether it usually reads history, which is then asked for while its code loads. */
  readonly readsHistory?: boolean;
  /** Whether an untracked file makes it call the work tree changed, as a changed tracked file does. */
  readonly seesUntracked?: boolean;
  /** It stands in for a repository. */
  readonly isFallback?: boolean;
  load(): Promise<Source>;
}

const tool = (project: Project, name: string, ...keys: string[]): Table =>
  project.pyproject.table("tool", name, ...keys);

const hasStaticVersion = (project: Project): boolean => project.pyproject.table("project").has("version");

function hatchSource(project: Project): string | undefined {
  const table = hatchConfig(project).table("version");
  return table.exists ? (table.string("source") ?? "regex") : undefined;
}

const SCM_KEYWORD = /\buse_scm_version\b/;
const SCM_IN_CODE = /\buse_scm_version\b|\b(?:from|import) setuptools_scm\b/;

function givesSetuptoolsAVersion(project: Project): boolean {
  return (
    tool(project, "setuptools", "dynamic").has("version") ||
    setupPyMatches(project, /\bversion *=/) ||
    /^version *[=:]/m.test(project.files.tryRead(project.resolve("setup.cfg"))?.text ?? "")
  );
}

const providerOf = (project: Project): string => scikitBuildProvider(project)?.name ?? "";

/** Every built-in tool. The first that is configured, and that the project's backend would run, gives the version. */
export const TOOLS: readonly Tool[] = [
  {
    name: "poetry-dynamic-versioning",
    backends: ["poetry"],
    isConfigured: (project) =>
      tool(project, "poetry-dynamic-versioning").boolean("enable") === true &&
      (!hasStaticVersion(project) || tool(project, "poetry").has("name")),
    plugin: {
      package: "poetry-dynamic-versioning",
      table: "poetry-dynamic-versioning",
      backendModule: "poetry_dynamic_versioning",
    },
    takesTagOptions: true,
    readsHistory: true,
    load: async () => (await import("./tools/dunamai/index.ts")).poetryDynamicVersioning,
  },
  {
    name: "hook",
    isConfigured: (project) => findVersionHook(project) !== undefined,
    load: async () => versionHook,
  },
  {
    name: "static",
    isConfigured: (project) =>
      hasStaticVersion(project) || (project.buildSystem.backend === "poetry" && tool(project, "poetry").has("version")),
    load: async () => staticVersion,
  },
  {
    name: "sdist",
    backends: ["hatchling"],
    isConfigured: (project) =>
      project.isDynamic &&
      project.files.isFile(project.resolve("PKG-INFO")) &&
      hasFeature(project, "hatchling", "PKG-INFO"),
    isFallback: true,
    load: async () => (await import("./tools/sdist.ts")).sdist,
  },
  {
    name: "uv-dynamic-versioning",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "uv-dynamic-versioning",
    plugin: { package: "uv-dynamic-versioning", table: "uv-dynamic-versioning" },
    seesUntracked: true,
    takesTagOptions: true,
    readsHistory: true,
    load: async () => (await import("./tools/dunamai/index.ts")).uvDynamicVersioning,
  },
  {
    name: "hatch-vcs",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "vcs",
    plugin: { package: "hatch-vcs" },
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-scm/index.ts")).hatchVcs,
  },
  {
    name: "hatch-regex",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "regex",
    load: async () => (await import("./tools/hatch/regex.ts")).hatchRegex,
  },
  {
    name: "hatch-code",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "code",
    load: async () => (await import("./tools/hatch/code.ts")).hatchCode,
  },
  {
    name: "hatch-env",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "env",
    load: async () => (await import("./tools/hatch/env.ts")).hatchEnv,
  },
  {
    name: "hatch-regex-commit",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "regex_commit",
    plugin: { package: "hatch-regex-commit" },
    // It reads as hatch's own source does, and differs only in what `hatch version` does after writing.
    load: async () => (await import("./tools/hatch/regex.ts")).hatchRegex,
  },
  {
    name: "hatch-nodejs-version",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "nodejs",
    plugin: { package: "hatch-nodejs-version" },
    load: async () => (await import("./tools/hatch/nodejs.ts")).hatchNodejs,
  },
  {
    name: "incremental",
    backends: ["setuptools", "hatchling"],
    isConfigured: (project) =>
      project.buildSystem.backend === "hatchling"
        ? hatchSource(project) === "incremental"
        : tool(project, "incremental").exists || setupPyMatches(project, /\buse_incremental\b/),
    plugin: { package: "incremental" },
    load: async () => (await import("./tools/incremental.ts")).incremental,
  },
  {
    name: "pbr",
    backends: ["setuptools"],
    isConfigured: (project) =>
      project.buildSystem.module?.startsWith("pbr") === true || setupPyMatches(project, /\bpbr(?:\s*=[^=]|["'] *:)/),
    plugin: { package: "pbr" },
    readsHistory: true,
    load: async () => (await import("./tools/pbr/index.ts")).pbr,
  },
  {
    name: "versioningit",
    backends: ["setuptools", "hatchling"],
    isConfigured: (project) =>
      project.buildSystem.backend === "hatchling"
        ? hatchSource(project) === "versioningit"
        : tool(project, "versioningit").exists || project.files.isFile(project.resolve("versioningit.toml")),
    plugin: { package: "versioningit", table: "versioningit" },
    readsHistory: true,
    load: async () => (await import("./tools/versioningit/index.ts")).versioningit,
  },
  {
    name: "gitversioned",
    backends: ["setuptools", "hatchling", "maturin"],
    isConfigured(project) {
      const { backend, module } = project.buildSystem;
      if (backend === "hatchling") return hatchSource(project) === "gitversioned";
      if (backend === "maturin") return module?.startsWith("gitversioned.") === true;
      // Under setuptools it acts as soon as it is installed.
      return isRequired(project, "gitversioned");
    },
    plugin: { package: "gitversioned", table: "gitversioned" },
    seesUntracked: true,
    readsHistory: true,
    load: async () => (await import("./tools/gitversioned/index.ts")).gitversioned,
  },
  {
    name: "setuptools-git-versioning",
    backends: ["setuptools"],
    isConfigured: (project) =>
      (tool(project, "setuptools-git-versioning").keys().length > 0 &&
        tool(project, "setuptools-git-versioning").get("enabled") !== false) ||
      setupPyMatches(project, /\bsetuptools_git_versioning(?:\s*=|["'] *[:\]])/),
    plugin: { package: "setuptools-git-versioning", table: "setuptools-git-versioning" },
    seesUntracked: true,
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-git-versioning/index.ts")).setuptoolsGitVersioning,
  },
  {
    name: "setuptools-scm",
    backends: ["setuptools"],
    isConfigured: (project) =>
      tool(project, "setuptools_scm").exists ||
      tool(project, "vcs-versioning").exists ||
      (project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple") === true) ||
      setupPyMatches(project, SCM_KEYWORD) ||
      (isRequired(project, "setuptools-scm") && scriptMatches(project, SCM_IN_CODE)),
    plugin: {
      package: "setuptools-scm",
      table: "setuptools_scm",
      mayBeInstalled: (project) => setupPyMatches(project, SCM_KEYWORD) && computesSetupRequires(project),
    },
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-scm/index.ts")).setuptoolsScm,
  },
  {
    name: "versioneer",
    backends: ["setuptools"],
    isConfigured: (project) => setupPyMatches(project, /\bversioneer\b/),
    readsHistory: true,
    load: async () => (await import("./tools/versioneer/index.ts")).versioneer,
  },
  {
    name: "setuptools-scm",
    backends: ["scikit-build-core"],
    isConfigured: (project) => providerOf(project) === "scikit_build_core.metadata.setuptools_scm",
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-scm/index.ts")).scikitBuildScm,
  },
  {
    name: "setuptools-git-versioning",
    backends: ["scikit-build-core"],
    isConfigured: (project) => /^setuptools_git_versioning\.(scikit|dynamic)_metadata$/.test(providerOf(project)),
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-git-versioning/index.ts")).setuptoolsGitVersioning,
  },
  {
    name: "pdm-scm",
    backends: ["pdm"],
    isConfigured: (project) => tool(project, "pdm", "version").string("source") === "scm",
    readsHistory: true,
    load: async () => (await import("./tools/pdm/scm.ts")).pdmScm,
  },
  {
    name: "pdm-call",
    backends: ["pdm"],
    isConfigured: (project) => tool(project, "pdm", "version").string("source") === "call",
    load: async () => (await import("./tools/pdm/functions.ts")).pdmCall,
  },
  {
    name: "pdm-file",
    backends: ["pdm"],
    isConfigured: (project) => (tool(project, "pdm", "version").string("source") ?? "file") === "file",
    load: async () => (await import("./tools/pdm/file.ts")).pdmFile,
  },
  {
    name: "setuptools-scm",
    backends: ["flit"],
    isConfigured: (project) =>
      project.buildSystem.module?.startsWith("flit_scm") === true && tool(project, "setuptools_scm").exists,
    readsHistory: true,
    load: async () => (await import("./tools/setuptools-scm/index.ts")).flitScm,
  },
  {
    name: "flit",
    backends: ["flit"],
    isConfigured: () => true,
    load: async () => (await import("./tools/flit.ts")).flit,
  },
  {
    name: "maturin",
    backends: ["maturin"],
    isConfigured: () => true,
    load: async () => (await import("./tools/maturin.ts")).maturin,
  },
  {
    name: "meson-python",
    backends: ["meson-python"],
    isConfigured: () => true,
    load: async () => (await import("./tools/meson.ts")).meson,
  },
  {
    name: "scikit-build-core",
    backends: ["scikit-build-core"],
    isConfigured: () => true,
    load: async () => (await import("./tools/scikit-build/index.ts")).scikitBuild,
  },
  {
    name: "comfy",
    isConfigured: (project) => tool(project, "comfy", "version").exists && !givesSetuptoolsAVersion(project),
    load: async () => (await import("./tools/comfy.ts")).comfy,
  },
  {
    name: "setuptools",
    backends: ["setuptools"],
    isConfigured: () => true,
    load: async () => (await import("./tools/setuptools/index.ts")).setuptools,
  },
];
