import type { Checkout } from "../../project/checkout.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import type { Project } from "../../project/project.ts";
import type { Edit } from "../../project/text.ts";
import type { Follower } from "../../release/follow/follower.ts";
import { findFollowers, type Written } from "../../release/follow/index.ts";
import { projectWithEdits } from "../ask-source.ts";
import { carriersOf, pathOf } from "../carriers.ts";
import type { Session } from "../session.ts";
import { siblingsOf } from "../siblings.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Edited } from "./edits.ts";
import { commitsVersion } from "./intent.ts";

interface Cause extends Written {
  readonly edited: Edited;
}

/** Adds the edits to the files that follow the projects' versions: tracked lock files, and others' pins on them. */
export async function addFollowers(session: Session, projects: Parts<Edited>): Promise<Parts<Edited>> {
  const sound = withoutFailed(projects);
  const checkouts = new Map(sound.map((each) => [filesOf(each).root, filesOf(each)]));
  const followers: Follower<Cause>[] = [];
  for (const files of checkouts.values()) {
    const inCheckout = sound.filter((each) => filesOf(each).root === files.root);
    followers.push(...(await followersIn(session, files, inCheckout)));
  }
  const real = followers.flatMap(({ edit, causes }) => {
    const owners = new Set(causes.map(({ edited }) => edited));
    return causes
      .slice(0, 1)
      .map(({ project }) => ({ edit: { ...edit, path: project.files.confine(edit.path) }, owners }));
  });
  return attemptEach(projects, (edited) => {
    const edits = new Map<string, Edit>(edited.edits.map((edit) => [edit.path, edit]));
    for (const { edit, owners } of real) if (owners.has(edited) || edits.has(edit.path)) edits.set(edit.path, edit);
    return { project: edited.project, edits: [...edits.values()] };
  });
}

async function followersIn(session: Session, files: Checkout, projects: readonly Edited[]): Promise<Follower<Cause>[]> {
  const causes = projects.filter((each) => isFollowed(session, each)).map((each) => causeOf(session, each));
  const siblings = new Map<string, Project>();
  for (const { project } of causes) {
    for (const sibling of (await siblingsOf(session, project)).all) siblings.set(sibling.folder, sibling);
  }
  const edited = files.withEdits(projects.flatMap(({ edits }) => edits));
  const found = await findFollowers(edited, causes, [...siblings.values()]);
  const locks = found.filter(({ isLock }) => isLock).map(({ edit }) => edit.path);
  const tracked = (await projects[0]?.project.inspection.git?.trackedAmong(locks)) ?? [];
  return found.filter(({ edit, isLock }) => !isLock || tracked.includes(edit.path));
}

function filesOf({ project }: Edited): Checkout {
  return project.loaded.project.files;
}

/** A commit with an uncommitted edit is not tagged, and a stale lock or pin is no reason to lose the tag. */
function isFollowed(session: Session, { project, edits }: Edited): boolean {
  const tagsAsItIs = session.options.createTag && !commitsVersion(session) && edits.length === 0;
  return project.versions.changesFiles && !tagsAsItIs;
}

function causeOf(session: Session, edited: Edited): Cause {
  const { loaded, inspection, versions } = edited.project;
  const { release, current } = versions;
  const held = heldVersion(session, edited);
  const before = inspection.build.reading?.version;
  // Without an increment, files change only to take a version from elsewhere, as with `source: tags`.
  const isCopiedIn = held !== undefined && before !== undefined && !standsForVersion(before, release.text);
  return {
    edited,
    project: loaded.project,
    name: inspection.name,
    from: release.isIncrement ? current?.text : before,
    to: release.isIncrement || isCopiedIn ? release.text : undefined,
    held,
    carriers: carriersOf(edited.project),
  };
}

/** The version that a tool which reads only the edited files will find. */
function heldVersion(
  session: Session,
  { project: { loaded, inspection, versions }, edits }: Edited,
): string | undefined {
  const declared = projectWithEdits(session, loaded.project, edits).pyproject.table("project").get("version");
  if (typeof declared === "string") return declared;
  const { rules, reading } = inspection.build;
  if (rules || !reading) return undefined;
  const { text } = versions.release;
  const isWritten = edits.some(({ path }) => path === pathOf(loaded.project, reading.origin));
  return isWritten || standsForVersion(reading.version, text) ? text : undefined;
}
