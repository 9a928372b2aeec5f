import type { Project } from "../../../project/project.ts";

/** The project's folders that imports find during a build. Only the legacy backend adds the project's own. */
export function searchPaths({ buildSystem, folder, resolve }: Project): string[] {
  const isLegacy = buildSystem.module?.endsWith("__legacy__") ?? true;
  const inTree = (buildSystem.table.strings("backend-path") ?? []).map((entry) => resolve(entry));
  return isLegacy ? [folder, ...inTree] : inTree;
}
