import { NoVcsError } from "../../../errors.ts";
import { readPkgInfo } from "../../../project/core-metadata.ts";
import { Table } from "../../../project/table.ts";
import type { Reading, Source, SourceContext } from "../../source.ts";
import { type FileVersion, readFromFile } from "./from-file.ts";
import { commonMethods } from "./methods.ts";
import { readHistory } from "./reading.ts";
import { checkedOptions, readSettings, type Settings } from "./settings.ts";

const BYPASS = "UV_DYNAMIC_VERSIONING_BYPASS";

export const uvDynamicVersioning: Source = {
  ...commonMethods(projectSettings, fileVersion),
  read(context) {
    const settings = projectSettings(context);
    const version = context.env[BYPASS];
    if (!version) return read(context, settings);
    context.explain(`${BYPASS} is set, so history is not read.`);
    return { version, from: BYPASS, origin: { setting: BYPASS } };
  },
  pin: (_context, version) => ({ [BYPASS]: version }),
};

/** The same rules with the workflow's settings alone. */
export const tags: Source = {
  ...commonMethods(workflowSettings, fileVersion),
  async read(context) {
    const { project, allowFallback } = context;
    try {
      return await read(context, workflowSettings(context));
    } catch (error) {
      const mayBeSdist = error instanceof NoVcsError && allowFallback;
      const recorded = mayBeSdist ? readPkgInfo(project.files, project.resolve("PKG-INFO")) : undefined;
      if (!recorded) throw error;
      context.explain("There is no repository, but there is an sdist's PKG-INFO.");
      return { ...recorded, from: "the sdist's PKG-INFO" };
    }
  },
};

async function read(context: SourceContext, settings: Settings): Promise<Reading> {
  return fileVersion(context, settings)?.reading ?? readHistory(context, settings, "uv");
}

/** An empty file leaves the version to history. */
function fileVersion({ project }: SourceContext, { table }: Settings): FileVersion | undefined {
  const found = table.has("from-file") ? readFromFile(project, table.table("from-file"), true) : undefined;
  return found?.reading.version ? found : undefined;
}

function workflowSettings({ options }: SourceContext): Settings {
  return readSettings(checkedOptions(options));
}

function projectSettings({ project, options }: SourceContext): Settings {
  const own = withHyphens(withHyphens(project.pyproject.table("tool")).table("uv-dynamic-versioning"));
  return readSettings(own.overlaidWith(checkedOptions(options)));
}

/** The plugin takes `latest_tag` for `latest-tag`, and the last of the two when both are there. */
function withHyphens(table: Table): Table {
  const spellings = new Map(table.keys().map((key) => [key.replaceAll("_", "-"), key]));
  const values = Object.fromEntries([...spellings].map(([key, written]) => [key, table.get(written)]));
  return new Table(table.exists ? values : undefined, (keys) =>
    table.origin(...keys.map((key, depth) => (depth === 0 ? (spellings.get(key) ?? key) : key))),
  );
}
