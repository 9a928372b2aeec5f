import { lstatSync } from "node:fs";
import path from "node:path";
import { slashPath } from "../../project/checkout.ts";
import type { Project } from "../../project/project.ts";
import { isWheel } from "./file-name.ts";
import type { Distribution } from "./index.ts";
import { hasPointerSize, isLfsPointer } from "./lfs.ts";
import { isAuxiliary, Packaged } from "./packaged.ts";

/** The packaged submodules that are not checked out, from the repository's root. Built files have the last word. */
export function missingSubmodules(project: Project, built: readonly Distribution[]): string[] {
  const { files } = project;
  const listing = files.tryRead(path.join(files.root, ".gitmodules"))?.text ?? "";
  // Git leaves an empty folder for each. An entry with no folder at all is a leftover, or outside a sparse checkout.
  const empty = [...listing.matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n#;]+)/gim)]
    .map(([, name = ""]) => path.join(files.root, name.trim()))
    .filter((folder) => files.isFolder(folder) && files.list(folder).length === 0);
  if (empty.length === 0) return [];
  const packaged = new Packaged(project);
  const needed = empty.filter((folder) => {
    const relative = slashPath(project.folder, folder);
    return packaged.needsSubmodule(relative) && (built.length === 0 || isAbsentFrom(built, path.basename(folder)));
  });
  return [...new Set(needed)].map((folder) => files.nameOf(folder));
}

/** Another job, with another checkout, may have built the files. Backends move folders, so only the name is compared. */
function isAbsentFrom(built: readonly Distribution[], folderName: string): boolean {
  // A compiled wheel does not show which sources went into it.
  const showsSources = built.some(({ file }) => !isWheel(file) || file.endsWith("-none-any.whl"));
  return showsSources && !built.some(({ members }) => members.some((each) => `/${each}`.includes(`/${folderName}/`)));
}

/** The Git LFS pointers in the wheels, or without a wheel in the sdist. */
export function pointersInBuilt(built: readonly Distribution[]): string[] {
  const wheels = built.filter(({ file }) => isWheel(file));
  const pointers = (wheels.length > 0 ? wheels : built).flatMap((each) => each.pointers);
  return [...new Set(pointers)].filter((file) => !isAuxiliary(file));
}

/** The Git LFS pointers that a build would package, from the repository's root. */
export function pointersInCheckout(project: Project): string[] {
  const { files } = project;
  const packaged = new Packaged(project);
  const pointersAt = (relative: string): string[] => {
    const target = project.resolve(relative);
    const stats = lstatSync(target, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      const names = files.list(target).filter((name) => !name.startsWith(".") && name !== "node_modules");
      return names.flatMap((name) => pointersAt(`${relative}/${name}`));
    }
    const content =
      stats?.isFile() && hasPointerSize(stats.size) && packaged.hasFile(relative) && files.tryBytes(target);
    return content && isLfsPointer(content) ? [files.nameOf(target)] : [];
  };
  return [...new Set(packaged.folders.flatMap(pointersAt))];
}
