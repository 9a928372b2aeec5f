import { attempt, PyverError, unlessFailed, WriteError } from "../../errors.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import { isPythonFile, mainModule, versionModules } from "../../project/package-modules.ts";
import type { Project } from "../../project/project.ts";
import type { Edit } from "../../project/text.ts";
import { followInModule, guessedEdits } from "../../release/follow/module-copies.ts";
import { lastOfEachFile } from "../../release/write.ts";
import type { Reading } from "../../sources/source.ts";
import { isPlaceholder } from "../../version/placeholder.ts";
import { askSource, openSource, projectWithEdits } from "../ask-source.ts";
import { pathOf } from "../carriers.ts";
import type { SourceChoice } from "../load/choose-sources.ts";
import { readMatchFile } from "../match-files.ts";
import type { Session } from "../session.ts";
import type { Versioned } from "./versions.ts";

type Held = Pick<Reading, "version" | "origin">;

/** A place that holds the version: a source, or a line of `match-files`. */
interface Holder {
  /** Undefined when the version cannot be read, or a build would fail to. */
  read(edits: readonly Edit[]): Promise<Held | undefined>;
  write(edits: readonly Edit[]): Promise<Edit[]>;
}

const MAX_GUESSES = 40;

/** The earlier edits, and those that make the project's own files and `match-files` hold the version to release. */
export async function withOwnEdits(session: Session, versioned: Versioned, earlier: readonly Edit[]): Promise<Edit[]> {
  const { project, settings, chosen, own } = versioned.loaded;
  const { source, build, name } = versioned.inspection;
  const version = versioned.versions.release.spelling;
  let edits = lastOfEachFile(project.files, earlier);
  const add = (more: readonly Edit[]): void => {
    edits = lastOfEachFile(project.files, [...edits, ...more]);
  };
  const follow = (module: string, from: string): void => {
    const file = unlessFailed(() => project.files.withEdits(edits).read(module));
    if (!file || !/version|release|major/i.test(file.text)) return;
    add(followInModule(file, name, from, version));
  };
  const update = async (holder: Holder, old: Held | undefined): Promise<void> => {
    if (old && standsForVersion(old.version, version)) return;
    const written = await holder.write(edits).catch(async (error: unknown) => {
      const guessed = error instanceof WriteError && old && (await guessEdit(versioned, holder, old, edits));
      if (guessed) return [guessed];
      throw error;
    });
    if (written.length > 0) add(written);
    for (const { path } of written) if (old && isPythonFile(path)) follow(path, old.version);
  };
  const updateSource = async (choice: SourceChoice, reading: Reading | undefined): Promise<void> => {
    const holder = sourceHolder(session, versioned, choice);
    await update(holder, (edits.length > 0 && (await holder.read(edits))) || reading);
  };

  const given = edits;
  if (!source.rules) await updateSource(chosen, source.reading);
  if (own !== chosen && build.reading) await updateSource(own, build.reading);
  const main = unlessFailed(() => mainModule(project, name));
  const built = build.reading?.version;
  if (edits !== given && main && built && !isPlaceholder(built)) follow(main, built);
  for (const entry of settings.matchFiles) {
    const field = (seen: readonly Edit[]): ReturnType<typeof readMatchFile> =>
      readMatchFile(session, settings, projectWithEdits(session, project, seen), entry);
    const old = await field(edits);
    await update({ read: field, write: async () => [old.edit(version, session.now)] }, old);
  }
  return edits;
}

/** The chosen source must be able to write. The project's own tool, where that is another, need not. */
function sourceHolder(session: Session, { loaded, inspection, versions }: Versioned, choice: SourceChoice): Holder {
  const failedAlready = (choice === loaded.chosen ? inspection.source : inspection.build).reading?.buildFailure;
  return {
    async read(edits) {
      const { reading } = await askSource(session, loaded, choice, { edits });
      return reading?.buildFailure && !failedAlready ? undefined : reading;
    },
    async write(edits) {
      const [source, context] = await openSource(session, loaded, choice, { edits });
      if (source.write) return source.write(context, versions.release.spelling);
      if (choice !== loaded.chosen) return [];
      throw new WriteError(
        `The version from ${choice.name} is not kept in a file that can be written.`,
        "Use the `next-version` output to set it yourself.",
        inspection.source.reading?.origin,
      );
    },
  };
}

/** For a version that code works out from numbers: the edit of them after which it reads as the new one. */
async function guessEdit(
  { loaded, inspection, versions: { release } }: Versioned,
  holder: Holder,
  old: Held,
  edits: readonly Edit[],
): Promise<Edit | undefined> {
  const project: Project = { ...loaded.project, files: loaded.project.files.withEdits(edits) };
  const starts = (): (string | undefined)[] => [pathOf(project, old.origin), mainModule(project, inspection.name)];
  const modules = unlessFailed(() => versionModules(project, starts())) ?? [];
  const guesses = modules.flatMap(
    (module) => unlessFailed(() => guessedEdits(project.files.read(module), old.version, release.spelling)) ?? [],
  );
  for (const guess of guesses.slice(0, MAX_GUESSES)) {
    const read = await attempt(() => holder.read([...edits, guess]));
    if (read && !(read instanceof PyverError) && standsForVersion(read.version, release.text)) return guess;
  }
  return undefined;
}
