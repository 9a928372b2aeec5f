import { attempt, PyverError, WriteError } from "../../errors.ts";
import type { Edit } from "../../project/text.ts";
import { changedEdits } from "../../release/write.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Edited } from "./edits.ts";
import { withOwnEdits } from "./own-edits.ts";

/** Adds each project's own edits. Where several projects change one file, each gets the edit that has all changes. */
export async function addOwnEdits(session: Session, projects: Parts<Edited>): Promise<Parts<Edited>> {
  const apart = await attemptEach(projects, async (given) => ({ given, edits: await editsOver(session, given, []) }));
  const contested = differingFiles(withoutFailed(apart).flatMap(({ edits }) => edits));
  const merged = new Map<string, Edit>();
  const mergedOf = (edits: readonly Edit[]): Edit[] => edits.flatMap(({ path }) => merged.get(path) ?? []);
  const isContested = ({ path }: Edit): boolean => contested.has(path);

  // One at a time, each on top of those before.
  for (const { given, edits } of withoutFailed(apart).filter(({ edits }) => edits.some(isContested))) {
    const redone = await attempt(() => editsOver(session, given, mergedOf(edits)));
    if (!(redone instanceof PyverError)) for (const edit of redone.filter(isContested)) merged.set(edit.path, edit);
  }
  const earlier = withoutFailed(projects).flatMap(({ project, edits }) =>
    changedEdits(project.loaded.project.files, edits),
  );
  const unmergeable = differingFiles(earlier);
  return attemptEach(apart, async ({ given, edits }) => {
    const { project } = given;
    if (!edits.some(isContested)) return { project, edits };
    const shared = mergedOf(edits);
    const [lost] = [...differingFiles([...shared, ...(await editsOver(session, given, shared))])].concat(
      edits.flatMap(({ path }) => (unmergeable.has(path) ? path : [])),
    );
    if (lost === undefined) return { project, edits: edits.map((edit) => merged.get(edit.path) ?? edit) };
    throw new WriteError(
      `Another project writes something else to the place in this file that is to hold ${project.versions.release.text}.`,
      "Give the projects the same version, or each a place of its own.",
      { file: project.loaded.project.files.nameOf(lost) },
    );
  });
}

/** A project's edits, made on top of those to the files that it shares. Their paths are real. */
async function editsOver(session: Session, { project, edits }: Edited, shared: readonly Edit[]): Promise<Edit[]> {
  const all = project.versions.changesFiles ? await withOwnEdits(session, project, [...edits, ...shared]) : edits;
  return changedEdits(project.loaded.project.files, all);
}

function differingFiles(edits: readonly Edit[]): Set<string> {
  const last = new Map(edits.map(({ path, bytes }) => [path, bytes]));
  return new Set(
    edits.filter(({ path, bytes }) => Buffer.compare(bytes, last.get(path) ?? bytes)).map(({ path }) => path),
  );
}
