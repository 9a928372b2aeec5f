// Where a project has code that hatchling or pdm-backend runs. Nothing here loads the evaluator.
import type { Origin } from "../../../errors.ts";
import { hatchConfig } from "../../../project/hatch-config.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import type { TextFile } from "../../../project/text.ts";

const HATCH_SCRIPT = "hatch_build.py";
/** Published hatch metadata hooks that only set other fields. */
const HARMLESS_HOOKS = [
  "fancy-pypi-readme",
  "requirements_txt",
  "docstring-description",
  "vcs",
  "nodejs",
  "uv-dynamic-versioning",
];

/** The settings of the hatch metadata hooks that get to see the version before it is final. */
export function hatchMetadataHooks(project: Project): Table {
  const none = Table.at({}, undefined);
  if (project.buildSystem.backend !== "hatchling") return none;
  const hatch = hatchConfig(project);
  const hooks = hatch.table("metadata", "hooks");
  const metadata = project.pyproject.table("project");
  // They run only while some field is dynamic, and an sdist's PKG-INFO has settled them all.
  if (!hooks.exists || !metadata.strings("dynamic")?.length || project.files.isFile(project.resolve("PKG-INFO")))
    return none;
  // With a table for the version, hatchling has already cached a static one.
  return metadata.has("version") && hatch.has("version") ? none : hooks;
}

/** The metadata hooks of packages that are not known. */
export function pluginHooks(project: Project): { name: string; origin: Origin }[] {
  const hooks = hatchMetadataHooks(project);
  const names = hooks.keys().filter((name) => name !== "custom" && !HARMLESS_HOOKS.includes(name));
  return names.map((name) => ({ name, origin: hooks.origin(name) }));
}

/** The project's own hook that is handed the `[project]` table. */
export function metadataHookScript(project: Project): TextFile | undefined {
  if (project.buildSystem.backend === "pdm") {
    const name = project.pyproject.table("tool", "pdm", "build").string("custom-hook") ?? "pdm_build.py";
    return project.files.tryRead(project.resolve(name));
  }
  const hooks = hatchMetadataHooks(project);
  if (!hooks.has("custom")) return undefined;
  const path = project.resolve(hooks.table("custom").string("path") ?? HATCH_SCRIPT);
  return project.files.read(path, hooks.origin("custom"));
}

export function buildHookScripts(project: Project): TextFile[] {
  if (project.buildSystem.backend !== "hatchling") return [];
  const build = hatchConfig(project).table("build");
  const names = [build, build.table("targets", "sdist"), build.table("targets", "wheel")]
    .map((table) => table.table("hooks", "custom"))
    .flatMap((hook) => (hook.exists ? (hook.string("path") ?? HATCH_SCRIPT) : []));
  return [...new Set(names)].flatMap((name) => project.files.tryRead(project.resolve(name)) ?? []);
}
