import { existsSync } from "node:fs";
import path from "node:path";
import { ConfigurationError, NeedsPythonError, NoVcsError, quote } from "../../../errors.ts";
import { isInside } from "../../../project/checkout.ts";
import { readPkgInfo } from "../../../project/core-metadata.ts";
import type { TextFile } from "../../../project/text.ts";
import type { Reading, SourceContext } from "../../source.ts";
import { readEggInfo, readGitArchival, readHgArchival } from "./archives.ts";
import type { History } from "./history.ts";
import { pathFrom, type Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";

export interface Found {
  readonly kind: "git" | "mercurial";
  readonly root: string;
}

/** What stands in for a repository: a record of one, or a finished version. */
export type StandIn = { readonly history: History } | { readonly finished: Reading };

/** Unlike git, the tool looks above `root` only when it is told to. */
export function findRepository({ project }: SourceContext, settings: Settings): Found | undefined {
  for (const root of searched(settings, settings.root)) {
    const kind = kindAt(root, settings);
    if (kind === undefined) continue;
    project.files.confine(root, settings.table.origin("root"));
    if (settings.release >= 10) checkProjectPath(settings, root);
    return { kind, root };
  }
  return undefined;
}

function searched({ table }: Settings, start: string): string[] {
  const folders = [start];
  if (!table.boolean("search_parent_directories")) return folders;
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    folders.push(path.dirname(folder));
  }
  return folders;
}

function kindAt(folder: string, { release, variables, table }: Settings): Found["kind"] | undefined {
  const has = (marker: string): boolean => existsSync(path.join(folder, marker));
  const skipsJj = /^(?!(0|false|no)$)./is.test(variables.general("DISABLE_JJ") ?? "");
  if (release >= 10 && has(".jj") && !skipsJj) {
    throw new NeedsPythonError("setuptools-scm would ask Jujutsu about this repository.", table.origin());
  }
  if (has(".git") && (release < 10 || !has(".hg"))) return "git";
  if (has(".hg/git"))
    throw new NeedsPythonError("setuptools-scm would read this repository through hg-git.", table.origin());
  return has(".hg") ? "mercurial" : undefined;
}

function checkProjectPath({ table, projectPath: declared, projectFolder }: Settings, repositoryRoot: string): void {
  const actual = pathFrom(repositoryRoot, projectFolder);
  if (declared === undefined || declared === actual) return;
  throw new ConfigurationError(
    `The settings put the project at ${quote(declared)} in its repository, but it is at ${quote(actual)}.`,
    "Point `root` at the repository's root, and correct or remove `project_path`.",
    table.origin(table.has("project_path") ? "project_path" : "root"),
  );
}

/** The first that the tool would take. */
export function findStandIn(context: SourceContext, settings: Settings, tags: TagReader): StandIn | undefined {
  const finders = [archival, pkgInfo];
  const search = { context, settings, tags };
  const { project } = context;
  if (settings.release < 10) {
    const folders = searched(settings, project.resolve(settings.table.string("fallback_root") ?? "."));
    const isProject = (folder: string): boolean => ["pyproject.toml", "setup.py"].some((name) => exists(folder, name));
    return first(folders, (folder) =>
      first(isProject(folder) ? [...finders, configured] : finders, (find) => find(search, folder)),
    );
  }
  const depth = (folder: string): number => folder.split(path.sep).length;
  const folders = [...searched(settings, settings.root), settings.projectFolder].sort((a, b) => depth(b) - depth(a));
  const recorded = first([eggInfo, ...finders], (find) => first(folders, (folder) => find(search, folder)));
  return recorded ?? configured(search, settings.projectFolder);
}

export function noRepository({ project, repositories }: SourceContext, { table, root }: Settings): NoVcsError {
  const above = repositories.git(project.folder)?.root;
  return new NoVcsError(
    `setuptools-scm finds no repository at ${quote(project.files.nameOf(root))}.`,
    above === undefined
      ? "Check the project out with Git, or set SETUPTOOLS_SCM_PRETEND_VERSION."
      : `Set its option \`root\` to ${quote(pathFrom(project.folder, above) || ".")}.`,
    table.origin("root"),
  );
}

interface Search {
  readonly context: SourceContext;
  readonly settings: Settings;
  readonly tags: TagReader;
}

function first<T>(items: readonly T[], find: (item: T) => StandIn | undefined): StandIn | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

// An sdist's `root` often points outside it. Only a file that is really there is a reason to refuse.
function exists(folder: string, name: string): boolean {
  return existsSync(path.join(folder, name));
}

function readIn({ context, settings }: Search, folder: string, name: string): TextFile | undefined {
  if (!exists(folder, name)) return undefined;
  return context.project.files.tryRead(path.join(folder, name), settings.table.origin("root"));
}

function eggInfo(search: Search, folder: string): StandIn | undefined {
  const { project, allowFallback } = search.context;
  const names = allowFallback && isInside(project.files.root, folder) ? project.files.list(folder) : [];
  return first(
    names.filter((name) => name.endsWith(".egg-info")),
    (name) => {
      const file = readIn(search, path.join(folder, name), "scm_version.json");
      const history = file && readEggInfo(file, search.tags);
      return history && { history };
    },
  );
}

function archival(search: Search, folder: string): StandIn | undefined {
  const { release } = search.settings;
  const git = readIn(search, folder, ".git_archival.txt");
  const hg = git ? undefined : readIn(search, folder, ".hg_archival.txt");
  const history = git ? readGitArchival(git, search.tags, release) : hg && readHgArchival(hg, release);
  return history && { history };
}

function pkgInfo({ context }: Search, folder: string): StandIn | undefined {
  if (!context.allowFallback || !exists(folder, "PKG-INFO")) return undefined;
  const found = readPkgInfo(context.project.files, path.join(folder, "PKG-INFO"));
  return found && found.version !== "UNKNOWN" ? { finished: { ...found, from: "PKG-INFO" } } : undefined;
}

function configured({ context, settings, tags }: Search, folder: string): StandIn | undefined {
  const { table } = settings;
  if (!context.allowFallback) return undefined;
  const prefix = table.string("parentdir_prefix_version");
  const name = path.basename(folder);
  const named =
    prefix !== undefined && name.startsWith(prefix) ? tags.tryVersion(name.slice(prefix.length)) : undefined;
  if (named !== undefined) {
    return {
      finished: { version: named, from: "the folder's name", origin: table.origin("parentdir_prefix_version") },
    };
  }
  const version = table.string("fallback_version");
  if (version === undefined) return undefined;
  const origin = table.origin("fallback_version");
  const { message, remedy } = noRepository(context, settings);
  return { finished: { version, from: "the fallback version", origin, fallback: { message, remedy, ...origin } } };
}
