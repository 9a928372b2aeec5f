import { isLatest } from "../../checks/latest.ts";
import { isPrerelease } from "../../version/pep440.ts";
import type { Session } from "../session.ts";
import type { Release, Tag } from "./actions.ts";
import { cutNotes, type Draft, folderOf, joinNotes } from "./draft.ts";
import { releaseTagOf } from "./project-version.ts";

const MAX_BODY_LENGTH = 120_000;

/** One release for each tag that is public on HEAD, or that `tags` will make so. */
export function planReleasePages({ options }: Session, drafts: readonly Draft[], tags: readonly Tag[]): Release[] {
  if (!options.createRelease) return [];
  const byTag = new Map<string, Draft[]>();
  for (const draft of drafts) {
    const name = publicTagOf(draft, tags);
    if (name !== undefined) byTag.set(name, [...(byTag.get(name) ?? []), draft]);
  }
  return [...byTag].map(([tag, shared]) => {
    const projects = shared.map(({ project }) => project);
    const files = projects.flatMap(({ inspection }) => inspection.published?.distributions?.files ?? []);
    return {
      kind: "release",
      folders: shared.map(folderOf),
      git: projects[0]?.inspection.git,
      tag,
      notes: cutNotes(joinNotes(shared, false), MAX_BODY_LENGTH),
      isPrerelease: projects.some(({ versions: { release } }) => release.parsed && isPrerelease(release.parsed)),
      isLatest: projects.every(({ inspection, versions }) =>
        isLatest({ ...inspection, parsed: versions.release.parsed }),
      ),
      staysDraft: options.createRelease === "draft",
      files: [...new Set(files.map(({ path }) => path))],
    };
  });
}

/** GitHub would make a missing tag by itself, on the default branch's newest commit. */
function publicTagOf(draft: Draft, tags: readonly Tag[]): string | undefined {
  const { inspection, versions } = draft.project;
  const { repository } = inspection;
  const planned = tags.find(({ folders }) => folders.includes(folderOf(draft)));
  if (planned) return planned.name;
  const tag = releaseTagOf(inspection, versions.release);
  return tag && repository && tag.commit === repository.head && !repository.localOnlyTags.has(tag.name)
    ? tag.name
    : undefined;
}
