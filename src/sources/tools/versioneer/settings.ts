import { ConfigurationError } from "../../../errors.ts";
import { readSetupCfg } from "../../../project/ini.ts";
import type { Project } from "../../../project/project.ts";
import type { Table } from "../../../project/table.ts";
import type { SourceContext } from "../../source.ts";
import { refusePlugins } from "../setuptools/plugins.ts";
import { readSetupCall } from "../setuptools/setup-py.ts";
import { type Copy, findCopy } from "./release.ts";

export interface Settings extends Copy {
  readonly table: Table;
  readonly tagPrefix: string;
}

/** Undefined when setup() does not get its version from versioneer. */
export async function readSettings(context: SourceContext): Promise<Settings | undefined> {
  const { project } = context;
  const call = await readSetupCall(context);
  if (call?.callOf("version")?.callee !== "versioneer.get_version") return undefined;
  // setuptools puts this in the place of whatever setup() was given.
  if (project.pyproject.table("tool", "setuptools", "dynamic").has("version")) return undefined;
  refusePlugins(project, call);
  const copy = findCopy(project, call.file);
  const table = settingsTable(project, copy.release);
  const prefix = copy.release >= 23 ? (table.string("tag_prefix") ?? "") : table.requiredString("tag_prefix");
  return { ...copy, table, tagPrefix: prefix === "''" || prefix === '""' ? "" : prefix };
}

function settingsTable(project: Project, release: number): Table {
  const toml = project.pyproject.table("tool", "versioneer");
  const [table, vcsKey] =
    release >= 26 && toml.keys().length > 0
      ? [toml, "VCS"]
      : [readSetupCfg(project, { lowercaseKeys: true })?.section("versioneer"), "vcs"];
  if (!table?.exists) {
    throw new ConfigurationError(
      "setup.py asks versioneer for the version, and versioneer finds no settings.",
      `Add a [versioneer] section to setup.cfg${release >= 26 ? ", or [tool.versioneer] to pyproject.toml" : ""}.`,
      { file: project.files.nameOf(project.resolve("setup.py")) },
    );
  }
  table.requiredString(vcsKey);
  table.choice(vcsKey, ["git"]);
  return table;
}
