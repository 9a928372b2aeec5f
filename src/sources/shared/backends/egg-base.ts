import path from "node:path";
import { attempt, PyverError } from "../../../errors.ts";
import type { SourceContext } from "../../source.ts";
import { modulePath } from "../../tools/setuptools/package-dir.ts";
import { readCfgSection } from "../../tools/setuptools/setup-cfg.ts";
import { readSetupCall } from "../../tools/setuptools/setup-py.ts";

/** The folder in which setuptools puts its `*.egg-info`: the one that holds the top-level packages. */
export async function eggBase(context: SourceContext): Promise<string> {
  const { project } = context;
  const found = await attempt(async () => {
    const configured = readCfgSection(project, "egg_info").string("egg_base");
    if (configured) return project.resolve(configured);
    const home = project.pyproject.has("project") ? "pyproject" : "cfg";
    return path.dirname(modulePath(project, await readSetupCall(context), "_", home));
  });
  if (!(found instanceof PyverError)) return found;
  return project.files.isFolder(project.resolve("src")) ? project.resolve("src") : project.folder;
}
