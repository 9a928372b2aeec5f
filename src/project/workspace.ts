import path from "node:path";
import { ConfigurationError, type Origin, PyverError, quote } from "../errors.ts";
import { expandGlob } from "./glob.ts";
import { PROJECT_FILES } from "./locate.ts";
import type { Project } from "./project.ts";
import { parseToml } from "./toml.ts";

/** The project folders that `projects` names: globs from the root's folder, `!` to leave out, or `workspace`. */
export function findProjects(root: Project, entries: readonly string[]): string[] {
  const origin = { setting: "projects" };
  const included = entries
    .filter((entry) => !entry.startsWith("!"))
    .flatMap((entry) => {
      const found = entry === "workspace" ? workspaceMembers(root) : projectsMatching(root, entry, origin);
      if (found.length > 0) return found;
      throw new ConfigurationError(
        `${quote(entry)} matches no project.`,
        `Name folders that hold ${PROJECT_FILES.join(" or ")}.`,
        origin,
      );
    });
  const exclusions = entries.filter((entry) => entry.startsWith("!")).map((entry) => entry.slice(1));
  const folders = without(root, included, exclusions, origin);
  if (folders.length > 0) return folders;
  throw new ConfigurationError("Every project is left out.", "Remove one of the lines that start with `!`.", origin);
}

function workspaceMembers(root: Project): string[] {
  const workspace = root.pyproject.table("tool", "uv", "workspace");
  if (!workspace.exists) {
    // To uv, a project on its own is a workspace of one.
    if (root.name !== undefined || root.buildSystem.table.exists || root.files.isFile(root.resolve("setup.py"))) {
      return [root.folder];
    }
    throw new ConfigurationError(
      "There is no [tool.uv.workspace] table.",
      "Set `path` to the workspace's root, or give `projects` globs.",
      workspace.origin(),
    );
  }
  const globs = workspace.strings("members") ?? [];
  const members = globs.flatMap((glob) => projectsMatching(root, glob, workspace.origin("members")));
  const kept = without(root, members, workspace.strings("exclude") ?? [], workspace.origin("exclude")).filter(
    (folder) => !isVirtual(root, folder),
  );
  // A root that is not itself built only holds the workspace together.
  const isPackage = root.pyproject.table("tool", "uv").boolean("package") ?? root.buildSystem.table.exists;
  return isPackage && root.name !== undefined ? [root.folder, ...kept] : kept;
}

/** Whether a member has `package = false`, which tells uv never to build it. */
function isVirtual({ files }: Project, folder: string): boolean {
  try {
    const file = files.tryRead(path.join(folder, "pyproject.toml"));
    // Most members need not be parsed here.
    if (!file || !/package["']?\s*=\s*false/.test(file.text)) return false;
    return parseToml(file).root.table("tool", "uv").boolean("package") === false;
  } catch (error) {
    // The member is kept, so that the fault is reported as its own and the others are still read.
    if (error instanceof PyverError) return false;
    throw error;
  }
}

function without(root: Project, folders: readonly string[], globs: readonly string[], origin: Origin): string[] {
  const excluded = new Set(globs.flatMap((glob) => projectsMatching(root, glob, origin)));
  return [...new Set(folders)].filter((folder) => !excluded.has(folder));
}

function projectsMatching({ files, folder }: Project, glob: string, origin: Origin): string[] {
  return expandGlob(files, folder, glob, origin)
    .map((each) => (PROJECT_FILES.includes(path.basename(each)) ? path.dirname(each) : each))
    .filter((each) => PROJECT_FILES.some((name) => files.isFile(path.join(each, name), origin)))
    .map((each) => files.confine(each, origin));
}
