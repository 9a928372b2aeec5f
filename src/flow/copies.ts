import path from "node:path";
import type { Copy } from "../checks/facts.ts";
import { attempt, PyverError } from "../errors.ts";
import { normalizeName } from "../project/build-system.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import type { VersionField } from "../project/manifests/field.ts";
import { lockedVersion } from "../project/manifests/uv-lock.ts";
import type { Project } from "../project/project.ts";
import { prepare } from "./ask.ts";
import type { Survey } from "./survey.ts";

/** The file that a line of `match-files` names. */
export function matchFilePath(project: Project, entry: string): string {
  return project.resolve(entry.split(":", 1).join().trim());
}

/** Reads one line of `match-files`: `path` or `path:regex`. */
export async function readMatchFile(
  { session, settings }: Survey,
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

/** One at a time, so that the first pattern to run out of time is also the last. */
export async function readMatchFiles(survey: Survey, project: Project): Promise<Copy[]> {
  const copies: Copy[] = [];
  for (const entry of survey.settings.matchFiles) {
    const { version, origin } = await readMatchFile(survey, project, entry);
    copies.push({ version, origin });
  }
  return copies;
}

/** The copies that nobody asked us to check. They only earn a warning, so one that cannot be read is passed over. */
export async function otherCopies(survey: Survey, project: Project, version: string): Promise<Copy[]> {
  const copies = [
    await attempt(() => lockedOtherVersion(project, version)),
    await attempt(() => packageVersion(survey, project, version)),
  ];
  return copies.flatMap((copy) => (copy === undefined || copy instanceof PyverError ? [] : copy));
}

/** Keeps nothing of the file, which all the members of a workspace read at once. */
function lockedOtherVersion(project: Project, expected: string): Copy | undefined {
  const locked = lockedVersion(project);
  return locked && locked.version !== expected ? { version: locked.version, origin: locked.origin } : undefined;
}

async function packageVersion({ name }: Survey, project: Project, expected: string): Promise<Copy | undefined> {
  if (name === undefined) return undefined;
  const module = normalizeName(name).replaceAll("-", "_");
  const places = ["src", "."].flatMap((root) => [
    path.join(root, module, "__init__.py"),
    path.join(root, `${module}.py`),
  ]);
  const place = places.find((each) => project.files.isFile(project.resolve(each)));
  const file = place === undefined ? undefined : project.files.read(project.resolve(place));
  // The parser is only worth loading to confirm a difference.
  const likely = /^__version__\b[^=\n]{0,40}= *["']([^"'\n]{1,200})["']/m.exec(file?.text ?? "")?.[1];
  if (!file || likely === undefined || likely === expected) return undefined;
  const { topLevelLiteral } = await import("../sources/shared/python/index.ts");
  const literal = await topLevelLiteral(file, "__version__", "first-string");
  return typeof literal?.value === "string" ? { version: literal.value, origin: literal.origin } : undefined;
}

/** The names of the files that a build generates although they are committed. */
export async function trackedGeneratedFiles(survey: Survey): Promise<string[]> {
  const { git, project } = survey;
  const paths = git && (await attempt(() => generatedPaths(survey)));
  if (!git || !paths || paths instanceof PyverError) return [];
  return (await git.trackedAmong([...new Set(paths)])).map((each) => project.files.nameOf(each));
}

async function generatedPaths(survey: Survey): Promise<string[]> {
  const [source, context] = await prepare(survey, survey.own);
  const { project } = context;
  const mayHaveHook = project.buildSystem.backend === "hatchling" && hatchConfig(project).has("build");
  const fromHook = mayHaveHook
    ? (await import("../sources/tools/hatch/version-hook.ts")).versionHookPaths(context)
    : [];
  return [...((await source.generatedPaths?.(context)) ?? []), ...fromHook].map((each) => project.files.confine(each));
}
