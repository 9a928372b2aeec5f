import { hatchConfig } from "../project/hatch-config.ts";
import type { Edit } from "../project/text.ts";
import type { Reading, Source, SourceContext } from "./source.ts";

/** The absolute paths of the files that a build writes into the work tree: the source's, and the backend's own. */
export async function generatedPaths(source: Source, context: SourceContext): Promise<string[]> {
  const fromHook = (await hatchVersionHook(context))?.versionHookPaths(context) ?? [];
  return [...((await source.generatedPaths?.(context)) ?? []), ...fromHook];
}

/** What a build would write to those files. `version` is the reading's, in normal form. */
export async function generatedFiles(
  source: Source,
  context: SourceContext,
  reading: Reading,
  version: string,
): Promise<Edit[]> {
  const fromSource = (await source.generate?.(context, reading)) ?? [];
  return [...fromSource, ...((await hatchVersionHook(context))?.generateVersionHook(context, version) ?? [])];
}

/** hatchling's `version` build hook works beside any source. */
async function hatchVersionHook({
  project,
}: SourceContext): Promise<typeof import("./tools/hatch/version-hook.ts") | undefined> {
  const mayHaveHook = project.buildSystem.backend === "hatchling" && hatchConfig(project).has("build");
  return mayHaveHook ? import("./tools/hatch/version-hook.ts") : undefined;
}
