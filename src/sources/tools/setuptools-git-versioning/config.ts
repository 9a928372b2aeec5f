import { ConfigurationError } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { allowsRelease } from "../../../version/specifier.ts";
import type { SourceContext } from "../../source.ts";
import { readSetupCall, readSetupPy } from "../setuptools/setup-py.ts";

const KEYWORD = "setuptools_git_versioning";

const KEYS = [
  "enabled",
  "template",
  "dev_template",
  "dirty_template",
  "starting_version",
  "version_callback",
  "version_file",
  "count_commits_from_version_file",
  "tag_formatter",
  "branch_formatter",
  "tag_filter",
  "sort_by",
];

export interface Config {
  readonly table: Table;
  /** Whether the build gets this release of the tool or a later one. */
  isAtLeast(release: string): boolean;
}

/** Undefined when the tool is switched off. */
export async function readConfig(context: SourceContext): Promise<Config | undefined> {
  const { buildSystem } = context.project;
  const table = await findTable(context);
  if (table.keys().length === 0 || table.boolean("enabled") === false) return undefined;
  const specifier = buildSystem.requirement("setuptools-git-versioning")?.specifier ?? "";
  const isAtLeast = (release: string): boolean => allowsRelease(specifier, { atLeast: release });
  table.allowOnly(isAtLeast("3.2") ? [...KEYS, "prefer_tag"] : KEYS);
  // setup.py may say None for a default.
  return { table: table.pick(table.keys().filter((key) => table.get(key) !== null)), isAtLeast };
}

async function findTable(context: SourceContext): Promise<Table> {
  const { pyproject, buildSystem } = context.project;
  const own = pyproject.table("tool", "setuptools-git-versioning");
  if (buildSystem.backend !== "setuptools" || !readSetupPy(context.project)?.text.includes(KEYWORD)) return own;
  const call = await readSetupCall(context);
  if (!call?.has(KEYWORD)) return own;
  if (own.keys().length === 0) return call.table(KEYWORD);
  throw new ConfigurationError(
    "Both setup.py and pyproject.toml configure setuptools-git-versioning, which it rejects.",
    "Remove one of the two.",
    call.origin(KEYWORD),
  );
}
