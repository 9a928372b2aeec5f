import path from "node:path";
import type { Origin } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import { withoutProse } from "../../shared/python/words.ts";

/** Any version but Python's own, and the other ways to steer one. */
const STEERS_VERSION = /(?<!con|python_|sys\.)version(?!_info)|tag[-_](?:build|date)/i;

interface Module {
  readonly file: TextFile;
  readonly code: string;
}

/**
 * An in-tree backend is taken for the one in `requires` only if it names that one and says nothing of versions.
 * Otherwise, gives the place that is in doubt.
 */
export function doubtAboutWrapper(project: Project): Origin | undefined {
  const { wrappedModules, table } = project.buildSystem;
  if (!wrappedModules || project.pyproject.table("project").has("version")) return undefined;
  const modules = backendModules(project);
  for (const { file, code } of modules) {
    const found = STEERS_VERSION.exec(code);
    if (found) return originAt(file, found.index);
  }
  const imports = new RegExp(String.raw`\b(?:from|import) +(?:${wrappedModules.join("|")})\b`);
  return modules.some(({ code }) => imports.test(code)) ? undefined : table.origin("build-backend");
}

/** The backend's own file, and those beside it that it names, at any remove. */
function backendModules({ buildSystem: { module = "", table }, files, resolve }: Project): Module[] {
  const parts = module.replace(/:.*/, "").split(".");
  const entry = (table.strings("backend-path") ?? [])
    .flatMap((folder) => [resolve(folder, ...parts, "__init__.py"), `${resolve(folder, ...parts)}.py`])
    .find((candidate) => files.isFile(candidate));
  if (entry === undefined) return [];
  const folder = path.dirname(entry);
  // setup.py is setuptools' to run, and is read as such.
  const siblings = files.list(folder).filter((name) => name.endsWith(".py") && name !== "setup.py");
  const reached = new Set([path.basename(entry)]);
  const modules: Module[] = [];
  for (const name of reached) {
    const file = files.read(path.join(folder, name));
    const code = withoutProse(file.text);
    modules.push({ file, code });
    const words = new Set(code.match(/\w+/g));
    for (const sibling of siblings) if (words.has(path.basename(sibling, ".py"))) reached.add(sibling);
  }
  return modules;
}
