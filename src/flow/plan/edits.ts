import { WriteError } from "../../errors.ts";
import { sameVersion } from "../../project/manifests/spelling.ts";
import type { Project } from "../../project/project.ts";
import type { Edit } from "../../project/text.ts";
import { changedEdits } from "../../release/write.ts";
import { generatedFiles } from "../../sources/generated.ts";
import type { Reading } from "../../sources/source.ts";
import type { Repositories } from "../../vcs/repositories.ts";
import { askSource, openSource, projectWithEdits } from "../ask-source.ts";
import type { SourceChoice } from "../load/choose-sources.ts";
import { matchFilePath, readMatchFile } from "../match-files.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Versioned } from "./versions.ts";

export interface Edited {
  readonly project: Versioned;
  readonly edits: readonly Edit[];
}

/** Adds the edits that make each project's own files and `match-files` hold the version to release. */
export async function planEdits(session: Session, projects: Parts<Edited>): Promise<Parts<Edited>> {
  const edited = await attemptEach(projects, async ({ project, edits }) => ({
    project,
    edits: project.versions.changesFiles ? await versionEdits(session, project, edits) : edits,
  }));
  const writers = withoutFailed(edited).filter(({ edits }) => edits.length > 0);
  if (writers.length < 2) return edited;
  const merged = await mergeMatchFileEdits(session, writers);
  return attemptEach(edited, ({ project, edits }) => {
    const named = new Set(project.loaded.settings.matchFiles.map((entry) => realPathOf(project, entry)));
    return { project, edits: edits.map((edit) => (named.has(edit.path) && merged.get(edit.path)) || edit) };
  });
}

/** Each edit sees those before it. */
async function versionEdits(session: Session, versioned: Versioned, earlier: readonly Edit[]): Promise<Edit[]> {
  const { project, settings, chosen, own } = versioned.loaded;
  const { source, build } = versioned.inspection;
  const version = versioned.versions.release.text;
  let edits = earlier;
  const add = (more: readonly Edit[]): void => {
    edits = lastOfEachFile(project, [...edits, ...more]);
  };
  if (!source.rules && !holds(source.reading, version)) add(await sourceEdits(session, versioned, chosen, edits));
  if (own !== chosen && build.reading && !holds(build.reading, version)) {
    add(await sourceEdits(session, versioned, own, edits));
  }
  for (const entry of settings.matchFiles) {
    const field = await readMatchFile(session, settings, projectWithEdits(session, project, edits), entry);
    if (!sameVersion(field.version, version)) add([field.edit(version, session.now)]);
  }
  return changedEdits(project.files, edits);
}

/** Makes one edit of those that several projects have for a file that they share, such as a workspace's uv.lock. */
async function mergeMatchFileEdits(session: Session, writers: readonly Edited[]): Promise<Map<string, Edit>> {
  const merged = new Map<string, Edit>();
  for (const { project: versioned, edits } of writers) {
    const { project, settings } = versioned.loaded;
    const version = versioned.versions.release.text;
    for (const entry of settings.matchFiles) {
      const file = realPathOf(versioned, entry);
      const own = edits.find((edit) => edit.path === file);
      if (!own) continue;
      const earlier = merged.get(file) ?? own;
      const field = await readMatchFile(session, settings, projectWithEdits(session, project, [earlier]), entry);
      merged.set(file, sameVersion(field.version, version) ? earlier : field.edit(version, session.now));
    }
  }
  return merged;
}

function realPathOf({ loaded: { project } }: Versioned, entry: string): string {
  return project.files.confine(matchFilePath(project, entry));
}

function holds(reading: Reading | undefined, version: string): boolean {
  return reading !== undefined && sameVersion(reading.version, version);
}

/** The chosen source must be able to write. The project's own tool, where that is another, need not. */
async function sourceEdits(
  session: Session,
  { loaded, inspection, versions }: Versioned,
  choice: SourceChoice,
  edits: readonly Edit[],
): Promise<Edit[]> {
  const [source, context] = await openSource(session, loaded, choice, { edits });
  if (source.write) return source.write(context, versions.release.text);
  if (choice !== loaded.chosen) return [];
  throw new WriteError(
    `The version from ${choice.name} is not kept in a file that can be written.`,
    "Use the `next-version` output to set it yourself.",
    inspection.source.reading?.origin,
  );
}

/** The edits, and the files that the project's tool would generate for the version to release. */
export async function withGeneratedFiles(
  session: Session,
  { loaded, versions }: Versioned,
  edits: readonly Edit[],
  repositories: Repositories | undefined,
): Promise<readonly Edit[]> {
  const { project, chosen, own } = loaded;
  // Replaced steps belong to the chosen source, and `write` is one of them.
  const choice = chosen.name === own.name ? chosen : own;
  const { reading: built } = await askSource(session, loaded, choice, { repositories, edits });
  if (!built) return edits;
  const [source, context] = await openSource(session, loaded, choice, { repositories, edits });
  const version = versions.release.text;
  const generated = await generatedFiles(
    source,
    context,
    holds(built, version) ? built : { ...built, version },
    version,
  );
  return lastOfEachFile(project, [...edits, ...generated]);
}

function lastOfEachFile({ files }: Project, edits: readonly Edit[]): Edit[] {
  return [...new Map(edits.map((edit) => [files.confine(edit.path), edit])).values()];
}
