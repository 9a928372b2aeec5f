import path from "node:path";
import { listSome } from "../../checks/finding.ts";
import { ConfigurationError } from "../../errors.ts";
import { isInside } from "../../project/checkout.ts";
import { isWorkspaceRoot } from "../../project/siblings.ts";
import { leftOutFiles } from "../../vcs/git/sparse.ts";
import type { Session } from "../session.ts";
import { siblingsOf } from "../siblings.ts";
import type { Versioned } from "./versions.ts";

/** A file that a sparse checkout leaves out looks missing, so a release would write over it or leave it stale. */
export async function refuseSparseRelease(
  session: Session,
  { loaded, inspection, versions }: Versioned,
): Promise<void> {
  const { project, settings } = loaded;
  const changelog = settings.changelog && project.resolve(settings.changelog);
  if (!inspection.git || !(changelog || versions.needsCommit)) return;
  const absent = await leftOutFiles(inspection.git);
  if (absent.length === 0) return;
  const isInWorkspace = (await siblingsOf(session, project)).all.some(isWorkspaceRoot);
  const mayFollow = (file: string): boolean => {
    const isNear = isInside(path.dirname(file), project.folder) || isInside(project.folder, file);
    if (/^(uv|Cargo)\.lock$|^Cargo\.toml$/.test(path.basename(file))) return isNear;
    return path.basename(file) === "pyproject.toml" && isInWorkspace;
  };
  const needed = absent.filter(
    (file) => file === changelog || (versions.needsCommit && !inspection.source.rules && mayFollow(file)),
  );
  if (needed.length === 0) return;
  throw new ConfigurationError(
    `The sparse checkout leaves out files that a release reads or changes: ${listSome(needed.map((file) => project.files.nameOf(file)))}.`,
    "Add them to `sparse-checkout` on actions/checkout, or remove that input.",
  );
}
