import type { Edit } from "../../project/text.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Action, Tag, WriteFiles } from "./actions.ts";
import { planEdits, withGeneratedFiles } from "./edits.ts";
import type { Plan } from "./plan.ts";
import { rehearse } from "./rehearsal.ts";
import { planTag, shareTags } from "./tag.ts";
import { planExport } from "./variables.ts";
import { planVersions, type Versioned } from "./versions.ts";

/** A project's plan before its actions are joined with the others'. */
interface Draft {
  readonly project: Versioned;
  readonly edits: readonly Edit[];
  readonly tag?: Tag | undefined;
  readonly tagRefusal?: string;
}

/** The third stage: decides the version to release, and lists the actions that release it. Changes nothing. */
export async function plan(session: Session, projects: readonly Inspected[]): Promise<Parts<Plan>> {
  const edited = await planEdits(
    session,
    await attemptEach(await planVersions(session, projects), (project) => ({ project, edits: [] })),
  );
  const tagged = await attemptEach(
    edited,
    (each): Draft => ({ ...each, ...planTag(session, each.project, each.edits) }),
  );
  const tags = shareTags(withoutFailed(tagged).flatMap(({ tag }) => tag ?? []));
  const drafts = session.options.write ? await addGeneratedFiles(session, tagged, tags) : tagged;
  const sound = withoutFailed(drafts);
  const exported = await planExport(
    session,
    sound.map(({ project }) => project),
  );
  const actions: Action[] = [...tags, ...writeAction(sound), ...exported];
  return attemptEach(drafts, ({ project, edits, tagRefusal }) => ({
    versions: project.versions,
    actions: actions.filter(({ folders }) => folders.includes(project.loaded.project.folder)),
    edits,
    tagRefusal,
  }));
}

/** What a tool generates depends on the tags, so it is asked as if they had been made. */
function addGeneratedFiles(session: Session, drafts: Parts<Draft>, tags: readonly Tag[]): Promise<Parts<Draft>> {
  const projects = withoutFailed(drafts).map(({ project }) => project);
  return rehearse(session, projects, tags, (standIns) =>
    attemptEach(drafts, async (draft) => ({
      ...draft,
      edits: await withGeneratedFiles(session, draft.project, draft.edits, standIns),
    })),
  );
}

function writeAction(drafts: readonly Draft[]): WriteFiles[] {
  const edits = drafts.flatMap((draft) => draft.edits);
  if (edits.length === 0) return [];
  const projects = drafts.filter((draft) => draft.edits.length > 0).map(({ project }) => project.loaded.project);
  // A submodule's project has a checkout of its own, inside that of the others.
  const files = projects.map((each) => each.files).reduce((a, b) => (b.root.length < a.root.length ? b : a));
  return [{ kind: "write-files", folders: projects.map((each) => each.folder), files, edits }];
}
