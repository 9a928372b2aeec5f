import path from "node:path";
import { ConfigurationError, type Origin, quote } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import type { Table } from "../../../project/table.ts";
import type { Settings } from "./settings.ts";

/** A file that the tool writes the version to. */
export interface VersionFile {
  readonly path: string;
  readonly template: string;
  readonly origin: Origin;
}

const PYTHON_NAMES = ["version", "__version__", "version_tuple", "__version_tuple__"];
const COMMIT_NAMES = ["commit_id", "__commit_id__"];

function pythonTemplate({ release }: Settings): string {
  const names = release >= 9 ? [...PYTHON_NAMES, ...COMMIT_NAMES] : PYTHON_NAMES;
  return [
    "# Written by pyver from the project's version. Every build replaces it, so keep it out of version control.",
    `__all__ = [${names.map((name) => `"${name}"`).join(", ")}]`,
    "",
    "version = __version__ = {version!r}",
    "version_tuple = __version_tuple__ = {version_tuple!r}",
    ...(release >= 9 ? ["commit_id = __commit_id__ = {scm_version.short_node!r}"] : []),
    "",
  ].join("\n");
}

/** The file that one key names, with the template of another or else the default for its kind. */
export function versionFile(
  settings: Settings,
  folder: string,
  table: Table,
  key: string,
  templateKey: string,
): VersionFile {
  const name = table.requiredString(key);
  const defaults: Readonly<Record<string, string>> = { ".py": pythonTemplate(settings), ".txt": "{version}" };
  const template = table.string(templateKey) || defaults[path.extname(name)];
  if (template !== undefined) {
    return {
      path: path.resolve(folder, name),
      template,
      origin: table.origin(table.has(templateKey) ? templateKey : key),
    };
  }
  throw new ConfigurationError(
    `The build fails on ${quote(name)}, because only .py and .txt files have a default template.`,
    `Set "${templateKey}".`,
    table.origin(key),
  );
}

/** The files of `write_to`, which is relative to `root`, and of `version_file`, which is relative to the project. */
export function configuredFiles(settings: Settings): VersionFile[] {
  const { table, root, projectFolder, release } = settings;
  const folders = { write_to: root, version_file: projectFolder };
  return Object.entries(folders)
    .filter(([key]) => table.string(key))
    .map(([key, folder]) => versionFile(settings, folder, table, key, `${key}_template`))
    .filter((file) => release < 10 || isInside(root, file.path));
}

/** Under setuptools, release 10 can be told to write the files to the wheel alone. */
export function writesToSource({ table, variables, release }: Settings): boolean {
  const variable = release >= 10 ? variables.read("WRITE_TO_SOURCE") : undefined;
  if (variable) return !["0", "false", "no"].includes(variable.value.toLowerCase());
  return table.boolean("write_to_source") ?? true;
}
