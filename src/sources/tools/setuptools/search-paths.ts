import type { Project } from "../../../project/project.ts";

/** The project's folders that imports find during a build. Only the legacy backend adds the project's own. */
export function searchPaths(project: Project): string[] {
  const { buildSystem, folder, resolve } = project;
  const inTree = (buildSystem.table.strings("backend-path") ?? []).map((entry) => resolve(entry));
  return isLegacy(project) ? [folder, ...inTree] : inTree;
}

export function isLegacy({ buildSystem }: Project): boolean {
  return buildSystem.module?.endsWith("__legacy__") ?? true;
}
