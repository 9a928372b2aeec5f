import { existsSync } from "node:fs";
import path from "node:path";
import type { MissingContent } from "../../checks/upload-facts.ts";
import { attempt, PyverError } from "../../errors.ts";
import { normalizeName } from "../../project/build-system.ts";
import { isInside } from "../../project/checkout.ts";
import type { Project } from "../../project/project.ts";
import type { Distribution } from "../../release/distributions/index.ts";

export const NOTHING_MISSING: MissingContent = { submodules: [], pointers: [] };

/** What the package lacks because the checkout left it out. Starts no process. */
export async function findMissingContent(project: Project, built: readonly Distribution[]): Promise<MissingContent> {
  const found = await attempt(async () => {
    const hasSubmodules = existsSync(path.join(project.files.root, ".gitmodules"));
    const mayHavePointers = built.length > 0 || usesLfs(project);
    if (!hasSubmodules && !mayHavePointers) return NOTHING_MISSING;
    const { missingSubmodules, pointersInBuilt, pointersInCheckout } = await import(
      "../../release/distributions/missing-content.ts"
    );
    const submodules = missingSubmodules(project, built);
    if (built.length > 0) return { submodules, pointers: pointersInBuilt(built) };
    return { submodules, pointers: mayHavePointers ? pointersInCheckout(project) : [] };
  });
  // A file that cannot be read, such as a link out of the repository, must not stop a run for a warning's sake.
  return found instanceof PyverError ? NOTHING_MISSING : found;
}

/** Looks in the usual folders of the package, and in those above them. */
function usesLfs({ files, folder, name = "" }: Project): boolean {
  const module = normalizeName(name).replaceAll("-", "_");
  const folders = [path.join(folder, module), path.join(folder, "src", module), path.join(folder, "src")];
  for (
    let each = folder;
    path.relative(files.root, each) !== "" && isInside(files.root, each);
    each = path.dirname(each)
  )
    folders.push(each);
  return [...folders, files.root]
    .map((each) => path.join(each, ".gitattributes"))
    .some((file) => existsSync(file) && files.tryBytes(file)?.includes("filter=lfs"));
}
