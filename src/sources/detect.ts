import { DeclarationError, NeedsPythonError, type Origin, PyverError, quote } from "../errors.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import type { Project } from "../project/project.ts";
import { asPinned, underPins } from "./shared/backends/pinned.ts";
import { isRequired } from "./shared/backends/requirements.ts";
import { withLateAnswers } from "./shared/history/late-answers.ts";
import type { Source } from "./source.ts";
import { asBuilt } from "./tools/hooks/index.ts";
import { TOOLS, type Tool } from "./tools.ts";

export interface InactiveTool {
  readonly package: string;
  readonly origin: Origin;
  /** Whether the version that a build gives instead is the placeholder that the tool would replace. */
  readonly leavesPlaceholder: boolean;
}

/** The tool that the project's backend would ask. */
export function detectTool(project: Project, allowFallback: boolean): Tool {
  const found = findTool(asPinned(project).project, allowFallback);
  const built = asBuilt({ ...found, load: async () => underPins(await loadWithOwnWrites(found), found.name) }, project);
  return { ...built, load: async () => withLateAnswers(await built.load()) };
}

/** A tool that reads history can be misled by what the build writes. */
async function loadWithOwnWrites({ load, readsHistory, seesUntracked }: Tool): Promise<Source> {
  if (!readsHistory) return load();
  const [source, { readDespiteBuild }] = await Promise.all([load(), import("./shared/history/dirtied.ts")]);
  const sees = seesUntracked ? "untracked too" : "tracked";
  return { ...source, read: (context) => readDespiteBuild(source, context, sees) };
}

function findTool(project: Project, allowFallback: boolean): Tool {
  const { backend } = project.buildSystem;
  const tables = project.pyproject.table("tool");
  const named = isBareConfig(project) && TOOLS.find(({ plugin }) => plugin?.table && tables.has(plugin.table));
  if (named) return named;
  // hatchling fails without the plugin that it is told to use, whereas the others quietly go on without it.
  const wouldRun = (tool: Tool): boolean => backend === "hatchling" || isInstalled(tool, project);
  const isActive = (tool: Tool): boolean =>
    isAskedFor(tool, project) && (allowFallback || !tool.isFallback) && wouldRun(tool);
  const found = TOOLS.find(isActive);
  if (!found) throw whyUndetected(project);
  if (backend === "setuptools" && found.plugin) {
    const plugins = TOOLS.flatMap((tool) => (tool.plugin && isActive(tool) ? [tool.plugin.package] : []));
    refuseUncertainPlugins(project, plugins);
  }
  return found;
}

function isAskedFor(tool: Tool, project: Project): boolean {
  return (tool.backends?.includes(project.buildSystem.backend) ?? true) && tool.isConfigured(project);
}

/** setuptools runs its plugins in the order in which the file system lists them, and goes on without a missing one. */
function refuseUncertainPlugins({ buildSystem: { table, requirement } }: Project, plugins: readonly string[]): void {
  const [plugin = "", rival] = plugins;
  if (rival !== undefined) {
    throw new NeedsPythonError(
      `Both ${plugin} and ${rival} set the version, and setuptools runs its plugins in no fixed order.`,
      table.origin("requires"),
    );
  }
  if (requirement(plugin)?.isConditional) {
    throw new NeedsPythonError(
      `An environment marker decides whether the build has ${plugin}.`,
      table.origin("requires"),
    );
  }
}

/** Tools that the project configures, but that an isolated build would not have. */
export function inactiveTools(project: Project): InactiveTool[] {
  if (isBareConfig(project)) return [];
  const tables = project.pyproject.table("tool");
  const { buildSystem } = unlessBroken(project);
  const inactive = TOOLS.flatMap((tool): InactiveTool[] => {
    if (!tool.plugin || isInstalled(tool, { ...project, buildSystem })) return [];
    const { table } = tool.plugin;
    const hasTable = table !== undefined && tables.has(table) && !isSwitchedOff(tables.get(table));
    const isWanted = isAskedFor(tool, project);
    if (!hasTable && !isWanted) return [];
    const origin = hasTable ? tables.origin(table) : project.buildSystem.table.origin("requires");
    const leavesPlaceholder = isWanted && tool.plugin.backendModule !== undefined;
    return [{ package: tool.plugin.package, origin, leavesPlaceholder }];
  });
  return inactive.filter((tool) => !isProvider(tool.package, project));
}

/** Settings that cannot be read are reported by detection. */
function unlessBroken(project: Project): Project {
  try {
    return asPinned(project).project;
  } catch (error) {
    if (error instanceof PyverError) return project;
    throw error;
  }
}

/** scikit-build-core itself asks for the package that its version's provider needs. */
function isProvider(name: string, project: Project): boolean {
  return TOOLS.some((tool) => tool.name === name && !tool.plugin && isAskedFor(tool, project));
}

/** A program gave just a tool's table, so there is no backend to go by. */
function isBareConfig({ document, pyproject, buildSystem }: Project): boolean {
  return document === undefined && pyproject.exists && !buildSystem.table.exists;
}

function isSwitchedOff(table: unknown): boolean {
  return Object.entries(table ?? {}).some(([key, value]) => /^enabled?$/.test(key) && value === false);
}

function isInstalled({ plugin }: Tool, project: Project): boolean {
  if (!plugin) return true;
  if (plugin.mayBeInstalled?.(project)) return true;
  if (plugin.backendModule === undefined) return isRequired(project, plugin.package);
  return project.buildSystem.module?.startsWith(plugin.backendModule) ?? false;
}

function whyUndetected(project: Project): PyverError {
  const { backend, module, table } = project.buildSystem;
  if (backend === "unknown") {
    return new NeedsPythonError(
      `The backend ${quote(module ?? "")} is not one that is read natively.`,
      table.origin("build-backend"),
    );
  }
  const custom = { hatchling: customHatchCode, pdm: unknownPdmSource, poetry: customPoetryCode };
  const refusal = backend in custom ? custom[backend as keyof typeof custom](project) : undefined;
  if (refusal) return refusal;
  const metadata = project.pyproject.table("project");
  return project.isDynamic
    ? new DeclarationError(
        `The version is dynamic, but nothing tells ${backend} where to get it.`,
        "Configure a version source for the backend, or declare `version` in [project].",
        metadata.origin("dynamic"),
      )
    : new DeclarationError(
        "The project declares no version.",
        "Set `version` in [project], or list it in `dynamic` and configure a source.",
        metadata.origin(),
      );
}

function customHatchCode(project: Project): PyverError | undefined {
  const table = hatchConfig(project).table("version");
  const source = table.string("source");
  if (source === undefined) return undefined;
  return new NeedsPythonError(`The source ${quote(source)} is a third-party hatch plugin.`, table.origin("source"));
}

function unknownPdmSource(project: Project): PyverError {
  const table = project.pyproject.table("tool", "pdm", "version");
  return table.wrongType("source", '"file", "scm" or "call"');
}

function customPoetryCode(project: Project): PyverError | undefined {
  const { isInTree, table } = project.buildSystem;
  return isInTree
    ? new NeedsPythonError("The version can only come from the project's own backend.", table.origin("backend-path"))
    : undefined;
}
