import path from "node:path";
import { ConfigurationError, NeedsPythonError } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";
import { parseToml } from "../../../project/toml.ts";
import type { SourceContext } from "../../source.ts";
import { type Release, requireRelease } from "./release.ts";
import { Variables } from "./variables.ts";

/** One project's settings, whichever backend hands them to setuptools-scm. */
export interface Settings {
  readonly release: Release;
  readonly table: Table;
  readonly variables: Variables;
  /** Where the tool looks for a repository. */
  readonly root: string;
  /** The folder of `relative_to`; `root` when there is none. */
  readonly projectFolder: string;
  /** The project's place in its repository, where the settings state or imply one. */
  readonly projectPath: string | undefined;
}

/** Every key, with the first of the followed releases that knows it. */
const KEYS: Readonly<Record<string, Release>> = {
  root: 7,
  relative_to: 7,
  search_parent_directories: 7,
  dist_name: 7,
  version_scheme: 7,
  local_scheme: 7,
  normalize: 7,
  tag_regex: 7,
  git_describe_command: 7,
  fallback_root: 7,
  fallback_version: 7,
  parentdir_prefix_version: 7,
  write_to: 7,
  write_to_template: 7,
  parse: 7,
  version_cls: 7,
  version_file: 8,
  version_file_template: 8,
  parent: 8,
  scm: 9,
  tag: 10,
  project_path: 10,
  write_to_source: 10,
};

/** The keys that `get_version()` takes, which are also all that the override variable may set. */
const FUNCTION_KEYS = Object.keys(KEYS).filter((key) => KEYS[key] !== 10);

const SHARED_FILE = ".config/python-vcs-versioning.toml";
const SHARED_FILE_KEYS = [
  "search_parent_directories",
  "dist_name",
  "version_scheme",
  "local_scheme",
  "tag_regex",
  "fallback_root",
  "fallback_version",
  "parentdir_prefix_version",
  "write_to",
  "write_to_template",
  "version_file",
  "version_file_template",
];

/** `[tool.setuptools_scm]`, or the table that stands in for it since release 10. */
export function toolTable(project: Project, release: Release): Table {
  const own = project.pyproject.table("tool", "setuptools_scm");
  const shared = project.pyproject.table("tool", "vcs-versioning");
  return !own.exists && shared.exists && release >= 10 ? shared : own;
}

export function without(table: Table, ...keys: string[]): Table {
  const kept = table.keys().filter((key) => !keys.includes(key));
  return kept.length === table.keys().length ? table : table.pick(kept);
}

/** Settings that the tool reads from pyproject.toml, under setup.py's `keywords` and the overrides. */
export function settingsFromFile(
  { project, env }: SourceContext,
  release: Release,
  { name, keywords }: { name?: string | undefined; keywords?: Table | undefined } = {},
): Settings {
  // pyproject.toml is its own anchor, whatever it says.
  let table = without(toolTable(project, release), "relative_to");
  if (keywords) table = table.overlaidWith(keywords);
  const distName = name ?? table.string("dist_name") ?? project.name;
  const anchor = anchorFolder(project, table) ?? project.folder;
  if (release >= 10) table = table.overlaidWith(sharedOverrides(project, table, anchor));
  if (release >= 8) {
    const overrides = new Variables(env, release, table.string("dist_name") ?? distName).table("OVERRIDES");
    const honoured = release >= 10 ? overrides.pick(FUNCTION_KEYS) : overrides;
    table = table.overlaidWith(without(honoured, "relative_to"));
  }
  return settle(table, release, new Variables(env, release, table.string("dist_name") ?? distName), anchor, anchor);
}

/** Settings that are passed to the tool as arguments, with no file and no overrides. */
export function settingsFromArguments({ project, env }: SourceContext, release: Release, table: Table): Settings {
  table.allowOnly(FUNCTION_KEYS.filter((key) => key !== "parent"));
  const anchor = anchorFolder(project, table);
  const variables = new Variables(env, release, table.string("dist_name"));
  return settle(table, release, variables, anchor ?? project.folder, anchor);
}

function anchorFolder(project: Project, table: Table): string | undefined {
  const relativeTo = table.string("relative_to");
  if (!relativeTo) return undefined;
  const target = project.resolve(relativeTo);
  return project.files.isFolder(target, table.origin("relative_to")) ? target : path.dirname(target);
}

/** The project's table in the file where a repository can set all its projects' options. */
function sharedOverrides(project: Project, table: Table, anchor: string): Table {
  const root = path.resolve(anchor, table.string("root") ?? ".");
  const file = isInside(project.files.root, root) ? project.files.tryRead(path.join(root, SHARED_FILE)) : undefined;
  if (!file) return Table.at({}, undefined);
  const overrides = parseToml(file).root.table(declaredProjectPath(table, root, anchor) || ".");
  overrides.allowOnly(SHARED_FILE_KEYS);
  return overrides;
}

function declaredProjectPath(table: Table, root: string, projectFolder: string): string | undefined {
  const implied = (table.string("root") ?? ".") !== "." && isInside(root, projectFolder);
  return table.string("project_path") ?? (implied ? pathFrom(root, projectFolder) : undefined);
}

export function pathFrom(root: string, folder: string): string {
  return path.relative(root, folder).replaceAll(path.sep, "/");
}

function settle(table: Table, release: Release, variables: Variables, base: string, anchor?: string): Settings {
  table.allowOnly(Object.keys(KEYS));
  for (const key of table.keys()) requireRelease(release, KEYS[key] ?? 7, `The key "${key}"`, table.origin(key));
  const custom = ["parse", "version_cls"].find((key) => table.has(key));
  if (custom)
    throw new NeedsPythonError(`"${custom}" names Python code that decides the version.`, table.origin(custom));
  table.table("tag").allowOnly(["prefix", "strict", "regex"]);
  table.table("scm").allowOnly(["git"]);
  table.table("scm", "git").allowOnly(["describe_command", "pre_parse", "distance_scope", "distance_count"]);
  const root = path.resolve(base, table.string("root") ?? ".");
  const projectPath = anchor && declaredProjectPath(table, root, anchor);
  return { release, table, variables, root, projectFolder: anchor ?? root, projectPath };
}

/** The table and key of a setting that has an old name at the top level and a new one in a nested table. */
export function renamedSetting(table: Table, oldKey: string, nested: Table, key: string): [Table, string] {
  if (!table.has(oldKey)) return [nested, key];
  if (!nested.has(key)) return [table, oldKey];
  throw new ConfigurationError(
    `"${oldKey}" is the old name of this setting, and both are set.`,
    `Remove "${oldKey}".`,
    nested.origin(key),
  );
}
