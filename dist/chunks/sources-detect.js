import {
  TOOLS,
  isRequired
} from "./plugins-registry.js";
import {
  hatchConfig
} from "./project-hatch-config.js";
import {
  DeclarationError,
  NeedsPythonError,
  quote
} from "./errors.js";

// src/sources/detect.ts
function detectTool(project, allowFallback) {
  const { backend } = project.buildSystem;
  const tables = project.pyproject.table("tool");
  const named = isBareConfig(project) && TOOLS.find(({ plugin }) => plugin?.table && tables.has(plugin.table));
  if (named) return named;
  const wouldRun = (tool) => backend === "hatchling" || isInstalled(tool, project);
  const found = TOOLS.find(
    (tool) => (tool.backends?.includes(backend) ?? true) && (allowFallback || !tool.isFallback) && tool.isConfigured(project) && wouldRun(tool)
  );
  if (found) return found;
  throw whyUndetected(project);
}
function inactiveTools(project) {
  if (isBareConfig(project)) return [];
  const tables = project.pyproject.table("tool");
  const inactive = TOOLS.flatMap((tool) => {
    if (!tool.plugin || isInstalled(tool, project)) return [];
    const { table } = tool.plugin;
    const hasTable = table !== void 0 && tables.has(table) && !isSwitchedOff(tables.get(table));
    const isAskedFor = tool.backends?.includes(project.buildSystem.backend) && tool.isConfigured(project);
    if (!hasTable && !isAskedFor) return [];
    const origin = hasTable ? tables.origin(table) : project.buildSystem.table.origin("requires");
    const leavesPlaceholder = isAskedFor === true && tool.plugin.backendModule !== void 0;
    return [{ package: tool.plugin.package, origin, leavesPlaceholder }];
  });
  return project.buildSystem.requirement("hatch-vcs") ? inactive.filter((tool) => tool.package !== "setuptools-scm") : inactive;
}
function isBareConfig({ document, pyproject, buildSystem }) {
  return document === void 0 && pyproject.exists && !buildSystem.table.exists;
}
function isSwitchedOff(table) {
  return Object.entries(table ?? {}).some(([key, value]) => /^enabled?$/.test(key) && value === false);
}
function isInstalled({ plugin }, project) {
  if (!plugin) return true;
  if (plugin.backendModule === void 0) return isRequired(project, plugin.package);
  return project.buildSystem.module?.startsWith(plugin.backendModule) ?? false;
}
function whyUndetected(project) {
  const { backend, module, table } = project.buildSystem;
  if (backend === "unknown") {
    return new NeedsPythonError(
      `The backend ${quote(module ?? "")} is not one that is read natively.`,
      table.origin("build-backend")
    );
  }
  const custom = { hatchling: customHatchCode, pdm: customPdmCode, poetry: customPoetryCode };
  const refusal = backend in custom ? custom[backend](project) : void 0;
  if (refusal) return refusal;
  const metadata = project.pyproject.table("project");
  return project.isDynamic ? new DeclarationError(
    `The version is dynamic, but nothing tells ${backend} where to get it.`,
    "Configure a version source for the backend, or declare `version` in [project].",
    metadata.origin("dynamic")
  ) : new DeclarationError(
    "The project declares no version.",
    "Set `version` in [project], or list it in `dynamic` and configure a source.",
    metadata.origin()
  );
}
function customHatchCode(project) {
  const table = hatchConfig(project).table("version");
  const source = table.string("source");
  if (source === void 0) return void 0;
  return new NeedsPythonError(`The source ${quote(source)} is a third-party hatch plugin.`, table.origin("source"));
}
function customPdmCode(project) {
  const table = project.pyproject.table("tool", "pdm", "version");
  table.choice("source", ["file", "scm", "call"]);
  return new NeedsPythonError("The `call` source runs a Python function.", table.origin("source"));
}
function customPoetryCode(project) {
  const { isInTree, table } = project.buildSystem;
  return isInTree ? new NeedsPythonError("The version can only come from the project's own backend.", table.origin("backend-path")) : void 0;
}

export {
  detectTool,
  inactiveTools
};
