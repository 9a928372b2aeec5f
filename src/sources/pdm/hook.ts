import { NeedsPythonError } from "../../errors.ts";
import type { Project } from "../../project/project.ts";
import { originAt, type TextFile } from "../../project/text.ts";
import type { Source } from "../source.ts";

const SETS_VERSION = /\[["']version["']\]\s{0,20}\+?=[^=]|\b(update|setdefault)\([^)]{0,200}\bversion\b/;

function hookFile({ pyproject, files, resolve }: Project): TextFile | undefined {
  return files.tryRead(resolve(pyproject.table("tool", "pdm", "build").string("custom-hook") ?? "pdm_build.py"));
}

/** pdm runs the project's own hook last, so it can replace any version, and supply one where there is no source. */
export function hookMaySetVersion(project: Project): boolean {
  const hook = hookFile(project);
  const hasNoSource = project.isDynamic && project.pyproject.table("tool", "pdm", "version").keys().length === 0;
  return hook !== undefined && (hasNoSource || SETS_VERSION.test(hook.text));
}

export const pdmHook: Source = {
  read({ project }) {
    const hook = hookFile(project);
    const origin = hook && originAt(hook, Math.max(0, hook.text.search(SETS_VERSION)));
    throw new NeedsPythonError("This build hook is Python code that can set the version.", origin);
  },
};
