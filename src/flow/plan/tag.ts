import { blame, NoVcsError } from "../../errors.ts";
import type { Edit } from "../../project/text.ts";
import { fillTemplate } from "../../release/tag-format.ts";
import { checkTagName } from "../../vcs/git/local-tag.ts";
import { compareVersions } from "../../version/pep440.ts";
import type { Session } from "../session.ts";
import type { Tag } from "./actions.ts";
import { releaseTagOf } from "./project-version.ts";
import type { Versioned } from "./versions.ts";

/** The project's tag, or the reason why there will be none. Neither when its name is taken by another commit. */
export function planTag(
  session: Session,
  project: Versioned,
  edits: readonly Edit[],
): { tag?: Tag | undefined; tagRefusal?: string } {
  if (!session.options.createTag) return {};
  const tagRefusal = whyNotTag(project, edits);
  return tagRefusal === undefined ? { tag: newTag(session, project) } : { tagRefusal };
}

/** One action for each tag, however many projects it releases. */
export function shareTags(tags: readonly Tag[]): Tag[] {
  const shared = new Map<string, Tag>();
  for (const tag of tags) {
    const key = `${tag.git.root} ${tag.name}`;
    const first = shared.get(key);
    const isRequired = tag.isRequired || first?.isRequired === true;
    shared.set(key, first ? { ...first, isRequired, folders: [...first.folders, ...tag.folders] } : tag);
  }
  return [...shared.values()];
}

function whyNotTag({ inspection, versions: { release } }: Versioned, edits: readonly Edit[]): string | undefined {
  const { source, repository, isFromBackend } = inspection;
  if (edits.length > 0) return "The commit does not hold this version: commit what `write` changed, and tag that.";
  // A release tag that is on HEAD already may still be missing from the remote.
  if (release.isIncrement || releaseTagOf(inspection, release)?.commit === repository?.head) return undefined;
  const state = source.reading?.state;
  const isDev = release.parsed?.dev !== undefined;
  // A version that a tag on HEAD gave is released by that tag or not at all: think of snapshot-2026-07-22.
  const isFromTag = isFromBackend ? source.rules : state?.tag && state.distance === 0;
  // An earlier step may have pinned a dev version with a variable, which leaves no state.
  const isDerived = isFromTag || (isDev && (isFromBackend || state || source.rules));
  if (!isDerived && release.parsed) return undefined;
  return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}

function newTag(session: Session, { loaded, inspection, versions: { release } }: Versioned): Tag | undefined {
  const { settings, project } = loaded;
  const { repository, git, tagFormat, knowsAllTags } = inspection;
  if (!git || !repository) {
    throw new NoVcsError("Tags can only be created in a Git repository with a commit.", "Run actions/checkout first.", {
      setting: "create-tag",
    });
  }
  const tag = releaseTagOf(inspection, release);
  if (!tag || (tag.commit ?? repository.head) !== repository.head) return undefined;
  blame(settings.origin("tag-format"), () => checkTagName(tag.name));
  const fields = { name: inspection.name ?? "", version: release.text };
  const message = blame(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
  const matches = (name: string): boolean => {
    const version = tagFormat.versionOf(name);
    return !!version && !!release.parsed && compareVersions(version, release.parsed) === 0;
  };
  return {
    kind: "tag",
    folders: [project.folder],
    git,
    name: tag.name,
    commit: repository.head,
    message: settings.tagMessage === "none" ? undefined : message,
    isRequired: release.isIncrement || session.options.requirePublishable === true,
    otherSpellings: knowsAllTags || tag.commit !== undefined ? undefined : { prefix: tagFormat.prefix, matches },
  };
}
