import path from "node:path";
import { ConfigurationError } from "../../../errors.ts";
import type { Project } from "../../../project/project.ts";
import { isTable, type Table } from "../../../project/table.ts";
import { tagMatcher } from "../../../vcs/git/globs.ts";
import { cfgList, readCfgSection } from "./setup-cfg.ts";
import type { SetupCall } from "./setup-py.ts";

/** From a package's dotted name to its folder; the empty name stands for all others. */
type PackageDir = Map<string, string>;

interface Search {
  readonly where: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly namespaces: boolean;
}

/** The path of a module's file without its suffix, as `attr` looks for it from pyproject.toml or from setup.cfg. */
export function modulePath(
  project: Project,
  call: SetupCall | undefined,
  module: string,
  home: "pyproject" | "cfg",
): string {
  const parts = module.split(".");
  const options = readCfgSection(project, "options");
  const tool = project.pyproject.table("tool", "setuptools");
  const earlier = fromScriptAndCfg(project, call, options, parts);
  const folders = home === "cfg" ? earlier : new Map([...fromPyproject(project, tool, parts), ...earlier]);
  if (folders.size === 0 && project.files.isFolder(project.resolve("src"))) {
    const keys = home === "cfg" ? ["packages", "py_modules", "ext_modules"] : ["packages", "py_modules"];
    const isListed =
      (home === "pyproject" && (tool.has("packages") || tool.has("py-modules"))) ||
      keys.some((key) => options.has(key) || isGiven(call, key));
    if (!isListed) folders.set("", "src");
  }
  const mapped = parts.findLastIndex((_, index) => folders.has(parts.slice(0, index + 1).join("."))) + 1;
  return project.resolve(folders.get(parts.slice(0, mapped).join(".")) ?? "", ...parts.slice(mapped));
}

/** Asks first whether it may be, since a script often chooses between dicts of keywords that have no bearing here. */
function isGiven(call: SetupCall | undefined, keyword: string): boolean {
  return call?.keywords().includes(keyword) === true && call.has(keyword);
}

function mapOf(table: Table): PackageDir {
  return new Map(table.keys().map((key) => [key, table.requiredString(key)]));
}

function fromScriptAndCfg(project: Project, call: SetupCall | undefined, options: Table, parts: string[]): PackageDir {
  const inScript = call && isGiven(call, "package_dir") ? mapOf(call.table("package_dir")) : new Map();
  const folders: PackageDir =
    inScript.size > 0 ? inScript : new Map(cfgList(options.string("package_dir")).map((line) => pairIn(line, options)));
  const directive = options.string("packages")?.trim();
  if (folders.size > 0 || (directive !== "find:" && directive !== "find_namespace:") || isGiven(call, "packages"))
    return folders;
  const find = readCfgSection(project, "options.packages.find");
  const [where = "."] = cfgList(find.string("where"));
  const [include = [], exclude = []] = ["include", "exclude"].map((key) => cfgList(find.string(key)));
  return withFound(project, folders, { where: [where], include, exclude, namespaces: directive !== "find:" }, parts);
}

function pairIn(line: string, options: Table): [string, string] {
  const equals = line.indexOf("=");
  if (equals >= 0) return [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
  throw new ConfigurationError(
    "Expected `package = folder`.",
    "Write `= src` for a folder that holds all packages.",
    options.origin("package_dir"),
  );
}

function fromPyproject(project: Project, tool: Table, parts: string[]): PackageDir {
  const folders = mapOf(tool.table("package-dir"));
  if (!isTable(tool.get("packages"))) return folders;
  const find = tool.table("packages", "find");
  const search = {
    where: [...new Set(find.strings("where") ?? ["."])],
    include: find.strings("include") ?? [],
    exclude: find.strings("exclude") ?? [],
    namespaces: find.boolean("namespaces") ?? true,
  };
  return withFound(project, folders, search, parts);
}

/** Adds what a search for packages would, as far as it concerns one module. */
function withFound(project: Project, folders: PackageDir, search: Search, parts: string[]): PackageDir {
  const elsewhere = search.where.filter((folder) => project.resolve(folder) !== project.folder);
  const [only] = elsewhere;
  if (only !== undefined && search.where.length === 1 && !folders.has("")) folders.set("", only);
  for (const folder of elsewhere.filter((each) => each !== folders.get(""))) {
    const outermost = outermostFound(project, folder, search, parts);
    if (outermost) folders.set(outermost.join("."), path.join(folder, ...outermost));
  }
  return folders;
}

function outermostFound(project: Project, folder: string, search: Search, parts: string[]): string[] | undefined {
  for (let length = 1; length <= parts.length; length++) {
    const names = parts.slice(0, length);
    const exists = search.namespaces
      ? project.files.isFolder(project.resolve(folder, ...names))
      : project.files.isFile(project.resolve(folder, ...names, "__init__.py"));
    if (!exists) return undefined;
    // For names without slashes, git's globs are the same as those of `fnmatch`.
    if (tagMatcher({ match: search.include, exclude: search.exclude })(names.join("."))) return names;
  }
  return undefined;
}
