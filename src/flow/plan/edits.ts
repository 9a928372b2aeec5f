import { standsForVersion } from "../../project/manifests/spelling.ts";
import type { Edit } from "../../project/text.ts";
import { lastOfEachFile } from "../../release/write.ts";
import { generatedFiles } from "../../sources/generated.ts";
import type { Repositories } from "../../vcs/repositories.ts";
import { askSource, openSource } from "../ask-source.ts";
import type { Session } from "../session.ts";
import { type Parts, withoutFailed } from "../stages.ts";
import { addFollowers } from "./followers.ts";
import { addOwnEdits } from "./shared-files.ts";
import type { Versioned } from "./versions.ts";

export interface Edited {
  readonly project: Versioned;
  readonly edits: readonly Edit[];
}

/**
 * Adds the edits that give each project the version to release: in its own files and `match-files`, and then in the
 * lock files and pins that follow those. A file that several projects change is the same edit in each of their lists.
 */
export async function planEdits(session: Session, projects: Parts<Edited>): Promise<Parts<Edited>> {
  if (!withoutFailed(projects).some(({ project }) => project.versions.changesFiles)) return projects;
  return addFollowers(session, await addOwnEdits(session, projects));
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
  const choice = chosen.load === own.load ? chosen : own;
  const { reading: built } = await askSource(session, loaded, choice, { repositories, edits });
  if (!built) return edits;
  const [source, context] = await openSource(session, loaded, choice, { repositories, edits });
  const version = versions.release.text;
  const generated = await generatedFiles(
    source,
    context,
    standsForVersion(built.version, version) ? built : { ...built, version },
    version,
  );
  return lastOfEachFile(project.files, [...edits, ...generated]);
}
