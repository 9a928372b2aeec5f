import type { Answer } from "../../checks/facts.ts";
import type { Copy, CopyFacts } from "../../checks/other-file-facts.ts";
import { attempt, formatPlace, PyverError } from "../../errors.ts";
import type { VersionField } from "../../project/manifests/field.ts";
import { isCrateManifest } from "../../project/manifests/folders.ts";
import { lockedVersion } from "../../project/manifests/uv-lock.ts";
import { mainModule } from "../../project/package-modules.ts";
import type { Project } from "../../project/project.ts";
import { generatedPaths } from "../../sources/generated.ts";
import { openSource } from "../ask-source.ts";
import { carriersOf } from "../carriers.ts";
import type { Inspected } from "../inspect/inspection.ts";
import { readMatchFile } from "../match-files.ts";
import type { Planned } from "../plan/plan.ts";
import type { Session } from "../session.ts";
import { stalePins } from "./pins.ts";

/** The project with this run's edits, the version that it should have, and what its own tool then says. */
interface Expected {
  readonly project: Project;
  readonly version: string;
  readonly build: Answer;
}

/** Reads the other files that carry the project's version. */
export async function readCopies(
  session: Session,
  planned: Planned,
  { project, version, build }: Expected,
): Promise<CopyFacts> {
  const { loaded, inspection } = planned;
  const { settings } = loaded;
  const isEdited = project !== loaded.project;
  const fields: VersionField[] = [];
  // One at a time, so that a pattern that runs into the time limit stops the rest from being tried.
  for (const entry of settings.matchFiles) fields.push(await readMatchFile(session, settings, project, entry));
  const matchFiles = fields.map(({ version, origin }) => ({ version, origin }));
  // Nobody asked for these to be checked, and they only earn a warning, so one that cannot be read is passed over.
  const unasked = [
    await attempt(() => differentLockedVersion(project, version)),
    await attempt(() => differentCrateVersions(planned, project)),
    await attempt(() => differentModuleVersion(inspection.name, project, version)),
  ].flatMap((copy) => (copy === undefined || copy instanceof PyverError ? [] : copy));
  const checkedElsewhere = [build.reading?.origin?.file, ...matchFiles.map(({ origin }) => origin.file)];
  const { staleInModules, ...written } = isEdited
    ? await (await import("./written.ts")).readWritten(session, planned, project, version)
    : { staleInModules: [], brokenImports: [], missingFromSdist: [] };
  const otherCopies = [
    ...unasked.filter(({ origin }) => !checkedElsewhere.includes(origin.file)),
    ...staleInModules,
    ...(isEdited ? fields.flatMap((field) => field.dissenter?.() ?? []) : []),
  ];
  return {
    matchFiles,
    otherCopies: [...new Map(otherCopies.map((copy) => [formatPlace(copy.origin), copy])).values()],
    stalePins: await stalePins(session, planned, project, version),
    ...written,
    trackedGeneratedFiles: await trackedGeneratedFiles(session, planned),
  };
}

async function differentCrateVersions(planned: Planned, project: Project): Promise<Copy[]> {
  const carriers = carriersOf(planned);
  if (!carriers.some(isCrateManifest)) return [];
  return (await import("../../project/manifests/crate.ts")).staleCrateLocks(project, carriers);
}

/** Gives plain values, so that a large uv.lock is not held in memory once for each member of a workspace. */
function differentLockedVersion(project: Project, expected: string): Copy | undefined {
  const locked = lockedVersion(project);
  return locked && locked.version !== expected ? { version: locked.version, origin: locked.origin } : undefined;
}

/** The `__version__` of the package that has the project's name. */
async function differentModuleVersion(
  name: string | undefined,
  project: Project,
  expected: string,
): Promise<Copy | undefined> {
  const place = mainModule(project, name);
  const file = place === undefined ? undefined : project.files.read(place);
  // The Python parser is slow to load, so it is used only when a quick search finds another version.
  const likely = /^__version__\b[^=\n]{0,40}= *["']([^"'\n]{1,200})["']/m.exec(file?.text ?? "")?.[1];
  if (!file || likely === undefined || likely === expected) return undefined;
  const { topLevelLiteral } = await import("../../sources/shared/python/index.ts");
  const literal = await topLevelLiteral(file, "__version__", "first-string");
  return typeof literal?.value === "string" ? { version: literal.value, origin: literal.origin } : undefined;
}

/** The names of the files that a build generates although they are committed. */
async function trackedGeneratedFiles(session: Session, { loaded, inspection: { git } }: Inspected): Promise<string[]> {
  if (!git) return [];
  const { files } = loaded.project;
  const paths = await attempt(async () => {
    const generated = await generatedPaths(...(await openSource(session, loaded, loaded.own)));
    return generated.map((each) => files.confine(each));
  });
  if (paths instanceof PyverError) return [];
  return (await git.trackedAmong([...new Set(paths)])).map((each) => files.nameOf(each));
}
