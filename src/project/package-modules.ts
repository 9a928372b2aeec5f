import path from "node:path";
import { normalizeName } from "./build-system.ts";
import type { Project } from "./project.ts";

export function isPythonFile(file: string): boolean {
  return /\.py[iw]?$/i.test(file);
}

/** The file that is run when the package with the project's name is imported. */
export function mainModule(project: Project, name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  const module = normalizeName(name).replaceAll("-", "_");
  return ["src", "."]
    .flatMap((root) => [project.resolve(root, module, "__init__.py"), project.resolve(root, `${module}.py`)])
    .find((each) => project.files.isFile(each));
}

/** The modules that may hold the parts of a version: these, and those beside them whose names suggest it. */
export function versionModules({ files }: Project, starts: readonly (string | undefined)[]): string[] {
  const known = starts.filter((file) => file !== undefined).filter(isPythonFile);
  const beside = known.flatMap((file) =>
    files
      .list(path.dirname(file))
      .filter((name) => isPythonFile(name) && /version|about|meta|info|const|release|__init__/i.test(name))
      .map((name) => path.join(path.dirname(file), name)),
  );
  return [...new Set([...known, ...beside])];
}
