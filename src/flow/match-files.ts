import type { VersionField } from "../project/manifests/field.ts";
import type { Project } from "../project/project.ts";
import type { Settings } from "../settings/settings.ts";
import type { Session } from "./session.ts";

/** Splits a line of `match-files`, `path` or `path:regex`. On Windows the colon of `D:\x` belongs to the path. */
export function splitMatchFile(entry: string, platform = process.platform): { file: string; pattern?: string } {
  const drive = platform === "win32" ? /^\s*[a-z]:[\\/]/i.exec(entry)?.[0] : undefined;
  const colon = entry.indexOf(":", drive?.length);
  if (colon < 0) return { file: entry.trim() };
  const [file, pattern] = [entry.slice(0, colon).trim(), entry.slice(colon + 1)];
  return pattern ? { file, pattern } : { file };
}

/** The file that a line of `match-files` names. */
export function matchFilePath(project: Project, entry: string): string {
  return project.resolve(splitMatchFile(entry).file);
}

/** Reads one line of `match-files`. */
export async function readMatchFile(
  session: Session,
  settings: Settings,
  project: Project,
  entry: string,
): Promise<VersionField> {
  const origin = settings.origin("match-files");
  const file = project.files.read(matchFilePath(project, entry), origin);
  const { readFileVersion } = await import("../sources/shared/files/find-field.ts");
  const { pattern } = splitMatchFile(entry);
  return readFileVersion({ project, env: session.projectEnv }, file, {
    pattern,
    patternOrigin: origin,
    everyMatch: true,
  });
}
