import { formatVersion, tryParseVersion } from "../../../version/pep440.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { withBuildTags } from "./build-tags.ts";

/** For a project that mentions a plugin of setuptools but does not leave its version to it. */
export async function readAsSetuptools(context: SourceContext): Promise<Reading> {
  context.explain("The project does not leave its version to the plugin, so setuptools' own rules give it.");
  return (await import("../../tools/setuptools/index.ts")).setuptools.read(context);
}

/** A plugin's answer as setuptools builds it: with egg_info's tags, and under the name that setuptools finds. */
export async function throughSetuptools(context: SourceContext, reading: Reading): Promise<Reading> {
  const name =
    context.project.name ?? (await (await import("../../tools/setuptools/declared.ts")).setuptoolsName(context));
  const parsed = tryParseVersion(reading.version);
  if (!parsed) return { ...reading, name };
  const normal = formatVersion(parsed);
  const tagged = await withBuildTags(context, normal);
  return { ...reading, name, version: tagged === normal ? reading.version : tagged };
}
