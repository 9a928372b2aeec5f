import type { Edit } from "../../project/text.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Action, Tag, WriteFiles } from "./actions.ts";
import { planCommit, planPullRequest } from "./commit.ts";
import { type Draft, folderOf } from "./draft.ts";
import { planEdits, withGeneratedFiles } from "./edits.ts";
import { type Notes, planNotes, sharingChangelog } from "./notes.ts";
import { versionOfReleaseCommit } from "./pending.ts";
import type { Plan } from "./plan.ts";
import { rehearse } from "./rehearsal.ts";
import { planReleasePages } from "./release-page.ts";
import { refuseSparseRelease } from "./sparse.ts";
import { planTag, shareTags } from "./tag.ts";
import { planExport } from "./variables.ts";
import type { Versioned } from "./versions.ts";

/** The notes, edits and actions that release each project's version. */
export async function planRelease(session: Session, projects: Parts<Versioned>): Promise<Parts<Plan>> {
  const drafts = await withoutStrayTags(await draftEach(session, projects));
  const sound = withoutFailed(drafts);
  const assumedTags = shareTags(sound.flatMap(({ tag }) => tag ?? []));
  const commits = await planCommit(session, sound);
  // A tag that is on HEAD already stays there when a release commit moves HEAD on.
  const staysBehind = (tag: Tag): boolean =>
    tag.existsAlready && commits.some(({ git, content }) => content && git === tag.git);
  const tags = tagsToMake(session, sound, assumedTags).filter((tag) => !staysBehind(tag));
  const written = session.options.write ? await addGeneratedFiles(session, drafts, assumedTags) : drafts;
  const actions: Action[] = [
    ...commits,
    ...tags,
    ...(session.options.write ? planWrite(withoutFailed(written)) : []),
    ...planReleasePages(session, sound, tags),
    ...(await planPullRequest(session, sound)),
    ...(await planExport(
      session,
      sound.map(({ project }) => project),
    )),
  ];
  return attemptEach(written, async (draft) => {
    const isShared = ({ folders }: Action): boolean => folders.includes(folderOf(draft));
    const { project, edits, tagRefusal, notes, changelogProblem } = draft;
    const tag = assumedTags.find(isShared);
    const isOnReleaseCommit = session.options.createCommit && (await versionOfReleaseCommit(project)) !== undefined;
    const releaseCommit = isOnReleaseCommit ? project.inspection.repository?.head : undefined;
    return {
      versions: project.versions,
      actions: actions.filter(isShared),
      edits,
      tag,
      tagRefusal,
      releaseCommit,
      notes,
      changelogProblem,
    };
  });
}

/** Each project's notes, edits and tag. */
async function draftEach(session: Session, projects: Parts<Versioned>): Promise<Parts<Draft>> {
  const notes = new Map<Versioned, Notes>();
  const sharing = sharingChangelog(withoutFailed(projects));
  const withChangelog = await attemptEach(projects, async (project) => {
    await refuseSparseRelease(session, project);
    notes.set(project, await planNotes(session, project, sharing.has(project)));
    return { project, edits: [notes.get(project)?.changelogEdit ?? []].flat() };
  });
  return attemptEach(await planEdits(session, withChangelog), async ({ project, edits }) => ({
    ...notes.get(project),
    ...(await planTag(session, project, edits)),
    project,
    edits,
  }));
}

/** A private member at a version of its own gets no tag among those of the public projects. */
function withoutStrayTags(drafts: Parts<Draft>): Promise<Parts<Draft>> {
  const published = withoutFailed(drafts).filter(({ project }) => !project.inspection.published?.isPrivate);
  return attemptEach(drafts, (draft) => {
    const { tagFormat, source } = draft.project.inspection;
    if (!draft.tag || source.rules || published.includes(draft)) return draft;
    const others = published.filter(({ project }) => String(project.inspection.tagFormat) === String(tagFormat));
    if (others.length === 0 || others.some(({ tag }) => tag?.name === draft.tag?.name)) return draft;
    const tagRefusal = `A private member is not tagged on its own among the other projects' ${tagFormat}: give it a \`tag-format\`.`;
    return { ...draft, tag: undefined, tagRefusal };
  });
}

/** The tag of a version that is only proposed waits for the merge. */
function tagsToMake({ options }: Session, drafts: readonly Draft[], assumed: readonly Tag[]): Tag[] {
  const proposed = drafts.filter(({ project }) => project.versions.waitsForMerge).map(folderOf);
  return options.createTag ? assumed.filter(({ folders }) => !folders.some((folder) => proposed.includes(folder))) : [];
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

function planWrite(drafts: readonly Draft[]): WriteFiles[] {
  const writers = drafts.filter(({ edits }) => edits.length > 0);
  if (writers.length === 0) return [];
  const edits: Edit[] = writers.flatMap((draft) => draft.edits);
  // A submodule's project has a checkout of its own, inside that of the others.
  const checkouts = writers.map(({ project }) => project.loaded.project.files);
  const files = checkouts.reduce((a, b) => (b.root.length < a.root.length ? b : a));
  return [{ kind: "write-files", folders: writers.map(folderOf), files, edits }];
}
