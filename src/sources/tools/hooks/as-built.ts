import { NeedsPythonError } from "../../../errors.ts";
import { indexOfOverride, placeIn } from "../../shared/build/evidence.ts";
import { type Read, sdistDifference, watched } from "../../shared/build/sdist.ts";
import type { Reading, SourceContext } from "../../source.ts";
import type { Tool } from "../../tools.ts";
import { buildHookScripts, metadataHookScript, pluginHooks } from "./places.ts";
import { SDIST_RULES } from "./sdist-rules.ts";

/** Reads a tool's version in the order of a build: the in-tree backend, setup.py, the tool itself, and then hooks. */
export async function readAsBuilt(tool: Tool, given: SourceContext, read: Read): Promise<Reading> {
  const { backend, isInTree } = given.project.buildSystem;
  const context = isInTree ? (await import("./in-tree-backend.ts")).afterOwnBackend(given) : given;
  if (backend === "setuptools") {
    return (await import("../setuptools/as-built.ts")).readUnderSetuptools(context, read, tool.name === "setuptools");
  }
  const rules = SDIST_RULES[tool.name]?.(context.project);
  if (rules) {
    const [watchedContext, asked] = watched(context);
    const reading = await read(watchedContext);
    return { ...reading, sdistDifference: await sdistDifference({ context, reading, asked, read, rules }) };
  }
  checkOtherHooks(context);
  const script = tool.name === "hook" ? undefined : metadataHookScript(context.project);
  if (!script) return read(context);
  const { afterImport, throughHook } = await import("./metadata-hook.ts");
  return throughHook(context, script, await read(afterImport(context, script)));
}

/** hatchling's build hooks run once the version is settled, and its plugins' code is not in the checkout. */
function checkOtherHooks({ project, assume }: SourceContext): void {
  for (const script of buildHookScripts(project)) {
    const place = placeIn([script], indexOfOverride);
    if (place) throw new NeedsPythonError("This build hook changes hatchling's own record of the version.", place);
    assume({ message: "The build hook is taken to leave the version alone.", file: script.name });
  }
  for (const { name, origin } of pluginHooks(project)) {
    assume({
      message: `The metadata hook \`${name}\` is taken to leave the version alone.`,
      file: origin.file,
      line: origin.line,
    });
  }
}
