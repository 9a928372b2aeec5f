import { ConfigurationError } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { isTable } from "../../../project/table.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { type FileVersion, readFromFile } from "./from-file.ts";
import { commonMethods } from "./methods.ts";
import { readHistory } from "./reading.ts";
import { checkedOptions, readSettings, type Settings } from "./settings.ts";

const BYPASS = "POETRY_DYNAMIC_VERSIONING_BYPASS";
const OVERRIDE = "POETRY_DYNAMIC_VERSIONING_OVERRIDE";

export const poetryDynamicVersioning: Source = {
  ...commonMethods(settingsOf, fileVersion),
  async read(context) {
    const settings = settingsOf(context);
    return (
      skippedPlaceholder(context.project) ??
      overridden(context) ??
      fileVersion(context, settings)?.reading ??
      readHistory(context, settings, "poetry")
    );
  },
  async generatedPaths(context) {
    return (await import("./poetry-files.ts")).lastingFiles(context.project, settingsOf(context).table);
  },
  async generate(context, reading) {
    return (await import("./poetry-files.ts")).generateFiles(context, settingsOf(context), reading);
  },
  pin({ project }, version): Record<string, string> {
    const name = nameOf(project);
    return name === undefined ? { [BYPASS]: version } : { [OVERRIDE]: `${name}=${version}` };
  },
};

function settingsOf({ project, options }: SourceContext): Settings {
  const own = project.pyproject.table("tool", "poetry-dynamic-versioning");
  const bump = own.get("bump");
  if (isTable(bump) && !("enable" in bump && "index" in bump)) {
    const message = "poetry-dynamic-versioning needs both `enable` and `index` in this table.";
    throw new ConfigurationError(message, "Add the missing key, or write `bump = true`.", own.origin("bump"));
  }
  const settings = readSettings(own.overlaidWith(checkedOptions(options)));
  return {
    ...settings,
    // The plugin has no such setting, so only the workflow's counts.
    fallbackVersion: options.has("fallback-version") ? settings.fallbackVersion : undefined,
    allowsShallow: settings.allowsShallow || own.boolean("fix-shallow-repository") === true,
  };
}

function nameOf(project: Project): string | undefined {
  return project.pyproject.table("tool", "poetry").string("name") ?? project.name;
}

/** The plugin passes over a project that is not laid out in one of its two ways, and Poetry builds the placeholder. */
function skippedPlaceholder({ pyproject, isDynamic, buildSystem }: Project): Reading | undefined {
  const poetry = pyproject.table("tool", "poetry");
  if (!buildSystem.table.exists) return undefined;
  const version = poetry.string("version");
  if (version === undefined) {
    const message = "poetry-dynamic-versioning needs a placeholder version in [tool.poetry].";
    throw new ConfigurationError(message, 'Add `version = "0.0.0"` there.', poetry.origin());
  }
  if (poetry.has("name") || isDynamic) return undefined;
  const origin = poetry.origin("version");
  const message =
    "poetry-dynamic-versioning skips a project whose version is not dynamic, so the placeholder is built.";
  const fallback = { message, remedy: 'Add `dynamic = ["version"]` to [project].', ...origin };
  return { version, from: "the placeholder in [tool.poetry]", origin, fallback };
}

function overridden({ project, env, explain }: SourceContext): Reading | undefined {
  const pairs = env[OVERRIDE]?.split(",").filter((pair) => pair.includes("=")) ?? [];
  const own = pairs.find((pair) => pair.slice(0, pair.indexOf("=")).trim() === nameOf(project));
  const [variable, version] = own ? [OVERRIDE, own.slice(own.indexOf("=") + 1).trim()] : [BYPASS, env[BYPASS]];
  if (version === undefined) return undefined;
  explain(`${variable} gives the version, so history is not read.`);
  return { version, from: variable, origin: { setting: variable } };
}

function fileVersion({ project }: SourceContext, { table }: Settings): FileVersion | undefined {
  const fromFile = table.table("from-file");
  return fromFile.has("source") ? readFromFile(project, fromFile, false) : undefined;
}
