import { NoVcsError, withOrigin } from "../../errors.ts";
import type { Edit } from "../../project/text.ts";
import { fillTemplate } from "../../release/tag-format.ts";
import { checkTagName } from "../../vcs/git/local-tag.ts";
import { ownWrites } from "../../vcs/git/own-writes.ts";
import { tryParseVersion } from "../../version/pep440.ts";
import type { Session } from "../session.ts";
import type { Tag } from "./actions.ts";
import type { Draft } from "./draft.ts";
import { releaseTagOf } from "./project-version.ts";
import type { Versioned } from "./versions.ts";

const NOT_COMMITTED =
  "The commit does not hold this version: use `create-commit`, or commit what `write` changed and tag that.";

/** The project's tag, or the reason why there will be none. Neither when its name is taken by another commit. */
export async function planTag(
  session: Session,
  project: Versioned,
  edits: readonly Edit[],
): Promise<Pick<Draft, "tag" | "tagRefusal">> {
  // A release commit is checked together with the tag that it is meant to get.
  if (project.versions.needsCommit) return { tag: newTag(session, project) };
  if (!session.options.createTag || project.versions.waitsForMerge) return {};
  const tagRefusal = edits.length > 0 || (await restsOnOwnWrite(session, project)) ? NOT_COMMITTED : whyNotTag(project);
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

/** With `dist`, what an earlier step wrote is not `dirty`, but a version in those files is still not the commit's. */
async function restsOnOwnWrite({ options }: Session, { inspection: { git, source } }: Versioned): Promise<boolean> {
  if (!options.dist || !git || source.rules) return false;
  return git.hasChangesIn(await ownWrites(git));
}

function whyNotTag({ loaded, inspection, versions: { release } }: Versioned): string | undefined {
  const { source, repository, isFromBuild } = inspection;
  // A release tag that is on HEAD already may still be missing from the remote.
  if (release.isIncrement || releaseTagOf(inspection, release)?.commit === repository?.head) return undefined;
  const state = source.reading?.state;
  const isDev = release.parsed?.dev !== undefined;
  const { increment } = loaded.settings;
  if (isDev && increment !== undefined && !tryParseVersion(increment)) {
    return "The increment finds nothing to release, and a development version is not tagged in its place.";
  }
  // A version that a tag on HEAD gave is released by that tag or not at all: think of snapshot-2026-07-22.
  const isFromTag = isFromBuild ? source.rules : state?.tag && state.distance === 0;
  // An earlier step may have pinned a dev version with a variable, which leaves no state.
  const isDerived = isFromTag || (isDev && (isFromBuild || state || source.rules));
  if (!isDerived && release.parsed) return undefined;
  return "`create-tag` does not tag a version that history produced: set `increment`, or push a tag.";
}

function newTag(session: Session, { loaded, inspection, versions: { release } }: Versioned): Tag | undefined {
  const { settings, project } = loaded;
  const { repository, git } = inspection;
  const tag = releaseTagOf(inspection, release);
  // A job with no checkout has nothing to do for a tag that exists.
  if (!git && inspection.isFromBuild && tag?.commit !== undefined) return undefined;
  if (!git || !repository) {
    const [what, setting] = session.options.createTag ? ["Tags", "create-tag"] : ["Releases", "increment"];
    throw new NoVcsError(
      `${what} can only be created in a Git repository with a commit.`,
      "Run actions/checkout first.",
      {
        setting,
      },
    );
  }
  if (!tag || (tag.commit ?? repository.head) !== repository.head) return undefined;
  withOrigin(settings.origin("tag-format"), () => checkTagName(tag.name));
  const fields = { name: inspection.name ?? "", version: release.text };
  const message = withOrigin(settings.origin("tag-message"), () => fillTemplate(settings.tagMessage, fields).trim());
  const isPublic = session.options.createTag === true;
  return {
    kind: "tag",
    folders: [project.folder],
    git,
    name: tag.name,
    isPublic,
    existsAlready: tag.commit !== undefined && !(isPublic && repository.localOnlyTags.has(tag.name)),
    message: settings.tagMessage === "none" ? undefined : message,
    isRequired: release.isIncrement || session.options.requirePublishable === true,
  };
}
