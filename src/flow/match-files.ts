import type { VersionField } from "../project/manifests/field.ts";
import type { Project } from "../project/project.ts";
import type { Settings } from "../settings/settings.ts";
import type { Session } from "./session.ts";

/** The file that a line of `match-files` names. */
export function matchFilePath(project: Project, entry: string): string {
  return project.resolve(entry.split(":", 1).join().trim());
}

/** Reads one line of `match-files`: `path` or `path:regex`. */
export async function readMatchFile(
  session: Session,
  settings: Settings,
  project: Project,
  entry: string,
): Promise<VersionField> {
  const [, ...rest] = entry.split(":");
  const origin = settings.origin("match-files");
  const file = project.files.read(matchFilePath(project, entry), origin);
  const { readFileVersion } = await import("../sources/shared/files/find-field.ts");
  const pattern = rest.join(":") || undefined;
  return readFileVersion({ project, env: session.projectEnv }, file, { pattern, patternOrigin: origin });
}
