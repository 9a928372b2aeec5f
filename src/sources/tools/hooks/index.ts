import { NeedsPythonError, type Origin } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Project } from "../../../project/project.ts";
import { originAt } from "../../../project/text.ts";
import { isRequired } from "../../shared/backends/requirements.ts";
import type { Source } from "../../source.ts";
import type { Tool } from "../../tools.ts";
import { buildHookScripts, hatchMetadataHooks, metadataHookScript, pluginHooks } from "./places.ts";

const GITVERSIONED_HOME = /^(pyproject\.toml|setup\.(cfg|py)|\.?gitversioned\.(toml|json))$/;
const WRITES_PYPROJECT = /\boutput["']?\s{0,20}[=:]\s{0,20}["']?(\.\/)?pyproject\.toml/;
const VERSIONING_HOOK = /vers|git|scm|tag|bump|nightly/i;
/** They read the version from files again when the wheel is built from the sdist. */
const REREAD_FROM_SDIST = ["setuptools", "flit", "scikit-build-core", "meson-python"];

/** The tool, with the code that the project runs around it taken into account. Most projects have none. */
export function asBuilt(tool: Tool, project: Project): Tool {
  if (!REREAD_FROM_SDIST.includes(tool.name) && !runsOwnCode(project)) return tool;
  return {
    ...tool,
    async load() {
      const [source, { readAsBuilt }] = await Promise.all([tool.load(), import("./as-built.ts")]);
      return { ...source, read: (context) => readAsBuilt(tool, context, async (built) => source.read(built)) };
    },
  };
}

function runsOwnCode(project: Project): boolean {
  const { buildSystem, pyproject, files, resolve } = project;
  if (buildSystem.isInTree) return true;
  if (buildSystem.backend !== "setuptools") {
    return (
      metadataHookScript(project) !== undefined || buildHookScripts(project).length + pluginHooks(project).length > 0
    );
  }
  return (
    files.isFile(resolve("setup.py")) ||
    pyproject.table("tool", "setuptools").has("cmdclass") ||
    files.tryRead(resolve("setup.cfg"))?.text.includes("cmdclass") === true
  );
}

/** The place of a hook that is itself where the version comes from. */
export function findVersionHook(project: Project): Origin | undefined {
  const script = isOnlySource(project) ? metadataHookScript(project) : undefined;
  return foreignHook(project) ?? (script && { file: script.name });
}

export const versionHook: Source = {
  async read(context) {
    const foreign = foreignHook(context.project);
    const script = metadataHookScript(context.project);
    if (foreign || !script) throw new NeedsPythonError("This hook is Python code that can set the version.", foreign);
    return (await import("./metadata-hook.ts")).throughHook(context, script, undefined);
  },
};

function isOnlySource(project: Project): boolean {
  if (!project.isDynamic) return false;
  if (project.buildSystem.backend === "pdm")
    return project.pyproject.table("tool", "pdm", "version").keys().length === 0;
  return hatchMetadataHooks(project).exists && !hatchConfig(project).has("version");
}

/** A package's hook that has to supply the version, or is named as if it did. */
function foreignHook(project: Project): Origin | undefined {
  if (project.buildSystem.backend === "setuptools") return gitversionedOutput(project);
  return pluginHooks(project).find(({ name }) => isOnlySource(project) || VERSIONING_HOOK.test(name))?.origin;
}

/** gitversioned writes its outputs before setuptools reads pyproject.toml, which can be one of them. */
function gitversionedOutput(project: Project): Origin | undefined {
  if (!project.pyproject.table("project").has("version") || !isRequired(project, "gitversioned")) return undefined;
  const homes = project.files.list(project.folder).filter((name) => GITVERSIONED_HOME.test(name));
  const places = homes.map((name) => {
    const file = project.files.tryRead(project.resolve(name));
    const found = file && WRITES_PYPROJECT.exec(file.text);
    return file && found ? originAt(file, found.index) : undefined;
  });
  return places.find(Boolean);
}
