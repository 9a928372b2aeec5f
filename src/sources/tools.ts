import type { Backend } from "../project/build-system.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import type { Project } from "../project/project.ts";
import type { Table } from "../project/table.ts";
import type { Source } from "./source.ts";

export interface Tool {
  /** The `source` output. */
  readonly name: string;
  /** The backends that can run it; any when absent. */
  readonly backends?: readonly Backend[];
  /** Whether the project's files ask for it. Reads little, since it runs before any tool is loaded. */
  isConfigured(project: Project): boolean;
  /** For a backend's plugin: it runs only if `build-system.requires` lists one of these. */
  readonly packages?: readonly string[];
  load(): Promise<Source>;
}

const tool = (project: Project, name: string, ...keys: string[]): Table =>
  project.pyproject.table("tool", name, ...keys);

const hasStaticVersion = (project: Project): boolean => project.pyproject.table("project").has("version");

function hatchSource(project: Project): string | undefined {
  const table = hatchConfig(project).table("version");
  return table.exists ? (table.string("source") ?? "regex") : undefined;
}

function setupPyMatches(project: Project, pattern: RegExp): boolean {
  return pattern.test(project.files.tryRead(project.resolve("setup.py"))?.text ?? "");
}

function scikitBuildProvider(project: Project): string | undefined {
  return tool(project, "scikit-build", "metadata", "version").string("provider");
}

/** Every built-in tool. The first that is configured, and that the project's backend would run, gives the version. */
export const TOOLS: readonly Tool[] = [
  {
    name: "poetry-dynamic-versioning",
    backends: ["poetry"],
    isConfigured: (project) =>
      tool(project, "poetry-dynamic-versioning").boolean("enable") === true && !hasStaticVersion(project),
    packages: ["poetry-dynamic-versioning"],
    load: async () => (await import("./dunamai/index.ts")).poetryDynamicVersioning,
  },
  {
    name: "static",
    isConfigured: (project) =>
      hasStaticVersion(project) || (project.buildSystem.backend === "poetry" && tool(project, "poetry").has("version")),
    load: async () => (await import("./static.ts")).staticVersion,
  },
  {
    name: "uv-dynamic-versioning",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "uv-dynamic-versioning",
    packages: ["uv-dynamic-versioning"],
    load: async () => (await import("./dunamai/index.ts")).uvDynamicVersioning,
  },
  {
    name: "hatch-vcs",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "vcs",
    packages: ["hatch-vcs"],
    load: async () => (await import("./setuptools-scm/index.ts")).hatchVcs,
  },
  {
    name: "hatch-regex",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "regex",
    load: async () => (await import("./hatch/regex.ts")).hatchRegex,
  },
  {
    name: "hatch-code",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "code",
    load: async () => (await import("./hatch/code.ts")).hatchCode,
  },
  {
    name: "hatch-env",
    backends: ["hatchling"],
    isConfigured: (project) => hatchSource(project) === "env",
    load: async () => (await import("./hatch/env.ts")).hatchEnv,
  },
  {
    name: "versioningit",
    backends: ["setuptools", "hatchling"],
    isConfigured: (project) =>
      project.buildSystem.backend === "hatchling"
        ? hatchSource(project) === "versioningit"
        : tool(project, "versioningit").exists || project.files.isFile(project.resolve("versioningit.toml")),
    packages: ["versioningit"],
    load: async () => (await import("./versioningit/index.ts")).versioningit,
  },
  {
    name: "gitversioned",
    backends: ["setuptools", "hatchling", "maturin"],
    isConfigured: (project) =>
      project.buildSystem.backend === "hatchling"
        ? hatchSource(project) === "gitversioned"
        : tool(project, "gitversioned").exists || project.buildSystem.requirement("gitversioned") !== undefined,
    packages: ["gitversioned"],
    load: async () => (await import("./gitversioned/index.ts")).gitversioned,
  },
  {
    name: "setuptools-git-versioning",
    backends: ["setuptools"],
    isConfigured: (project) =>
      (tool(project, "setuptools-git-versioning").exists &&
        tool(project, "setuptools-git-versioning").get("enabled") !== false) ||
      setupPyMatches(project, /^[^#\n]*\bsetuptools_git_versioning\s*=/m),
    packages: ["setuptools-git-versioning"],
    load: async () => (await import("./setuptools-git-versioning/index.ts")).setuptoolsGitVersioning,
  },
  {
    name: "versioneer",
    backends: ["setuptools"],
    isConfigured: (project) => setupPyMatches(project, /^[^#\n]*\bversioneer\.get_version\(/m),
    load: async () => (await import("./versioneer/index.ts")).versioneer,
  },
  {
    name: "setuptools-scm",
    backends: ["setuptools"],
    isConfigured: (project) =>
      tool(project, "setuptools_scm").exists ||
      (project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple") === true) ||
      setupPyMatches(project, /^[^#\n]*\buse_scm_version\b/m),
    packages: ["setuptools-scm"],
    load: async () => (await import("./setuptools-scm/index.ts")).setuptoolsScm,
  },
  {
    name: "setuptools-scm",
    backends: ["scikit-build-core"],
    isConfigured: (project) => scikitBuildProvider(project) === "scikit_build_core.metadata.setuptools_scm",
    load: async () => (await import("./setuptools-scm/index.ts")).scikitBuildScm,
  },
  {
    name: "pdm-scm",
    backends: ["pdm"],
    isConfigured: (project) => tool(project, "pdm", "version").string("source") === "scm",
    load: async () => (await import("./pdm/scm.ts")).pdmScm,
  },
  {
    name: "pdm-file",
    backends: ["pdm"],
    isConfigured: (project) => tool(project, "pdm", "version").string("source") === "file",
    load: async () => (await import("./pdm/file.ts")).pdmFile,
  },
  {
    name: "flit",
    backends: ["flit"],
    isConfigured: () => true,
    load: async () => (await import("./flit.ts")).flit,
  },
  {
    name: "maturin",
    backends: ["maturin"],
    isConfigured: () => true,
    load: async () => (await import("./maturin.ts")).maturin,
  },
  {
    name: "meson-python",
    backends: ["meson-python"],
    isConfigured: () => true,
    load: async () => (await import("./meson.ts")).meson,
  },
  {
    name: "scikit-build-core",
    backends: ["scikit-build-core"],
    isConfigured: () => true,
    load: async () => (await import("./scikit-build.ts")).scikitBuild,
  },
  {
    name: "comfy",
    isConfigured: (project) =>
      tool(project, "comfy", "version").exists && !tool(project, "setuptools", "dynamic").has("version"),
    load: async () => (await import("./comfy.ts")).comfy,
  },
  {
    name: "setuptools",
    backends: ["setuptools"],
    isConfigured: () => true,
    load: async () => (await import("./setuptools/index.ts")).setuptools,
  },
];
