import { ConfigurationError, NeedsPythonError, type Problem } from "../../../errors.ts";
import { standsForVersion } from "../../../project/manifests/spelling.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { readAsSetuptools, throughSetuptools } from "./setuptools-plugin.ts";

/** What setuptools makes of a plugin's version: it may have another, or add to it. */
export async function readThroughBackend(context: SourceContext, plugin: Source, reading: Reading): Promise<Reading> {
  const { project } = context;
  if (project.buildSystem.backend !== "setuptools") return reading;
  const isOverruled = project.isDynamic && project.pyproject.table("tool", "setuptools", "dynamic").has("version");
  if (!isOverruled) return throughSetuptools(context, reading);
  // The directive may name a file that the plugin has just written.
  const files = project.files.withEdits((await plugin.generate?.(context, reading)) ?? []);
  const declared = await readAsSetuptools({ ...context, project: { ...project, files } });
  return standsForVersion(declared.version, reading.version) ? { ...declared, ...reading } : declared;
}

/** Why a plugin will fail to write its files, as it does in every build. What only Python can render is let pass. */
export async function failureToGenerate(generate: () => Promise<unknown>): Promise<Problem | undefined> {
  try {
    await generate();
    return undefined;
  } catch (error) {
    if (error instanceof NeedsPythonError) return undefined;
    if (!(error instanceof ConfigurationError)) throw error;
    const { message, remedy, setting, file, line } = error;
    return { message, remedy, setting, file, line };
  }
}
