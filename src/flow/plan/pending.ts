import { isInside, slashPath } from "../../project/checkout.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import { changesSince } from "../../release/changes.ts";
import { isUnnamedRelease, versionProposedBy, versionsReleasedBy } from "../../release/release-commit.ts";
import { fileHeld, readHead } from "../../vcs/git/ancestry.ts";
import { type Commit, commitsSince } from "../../vcs/git/log.ts";
import { compareVersions, tryParseVersion, type Version } from "../../version/pep440.ts";
import { isZero } from "../../version/placeholder.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import { commitsVersion } from "./intent.ts";
import { isOnIndex, isTagged, lastRelease } from "./last-release.ts";
import { changelogOf, changelogReleases } from "./notes.ts";

/** The version that HEAD was made to release, if it is a release commit of this project's. */
export async function versionOfReleaseCommit({
  loaded: { project },
  inspection,
}: Inspected): Promise<string | undefined> {
  const { git, repository } = inspection;
  if (!git || !repository) return undefined;
  return versionsReleasedBy((await readHead(git)).message).get(project.files.nameOf(project.folder));
}

/** Whether the version in the files is itself the release to make, so that raising it again would skip it. */
export async function isDeclaredVersionPending(
  session: Session,
  project: Inspected,
  declared: Version,
): Promise<boolean> {
  const { createPullRequest, createTag } = session.options;
  if (!commitsVersion(session)) return false;
  // A release commit that has its tag is released, and only `increment: release` gets this far with it.
  if ((await versionOfReleaseCommit(project)) !== undefined) return !isTagged(project, declared);
  const isPlaceholder = declared.dev !== undefined || isZero(declared);
  return !!(createPullRequest || createTag) && !isPlaceholder && (await awaitsTag(project, declared));
}

/** For a version from tags: the one that a release commit or the changelog names, and that has no tag yet. */
export async function pendingTaggedVersion(session: Session, project: Inspected): Promise<string | undefined> {
  const { createTag } = session.options;
  const { changelog, increment } = project.loaded.settings;
  const tagsChangelog = createTag && changelog !== undefined && increment === undefined;
  if (!commitsVersion(session) && !tagsChangelog) return undefined;
  const isDue = async (named: string | undefined): Promise<boolean> => {
    const version = tryParseVersion(named ?? "");
    return !!version && version.dev === undefined && (await awaitsTag(project, version));
  };
  const listed = await changelogReleases(project);
  const isListed = (named: string): boolean => listed.some(({ version }) => standsForVersion(version, named));
  const [top] = listed;
  const isTopDue = await isDue(top?.version);
  const onHead = await versionOfReleaseCommit(project);
  if (!top || (onHead !== undefined && (isListed(onHead) || !isTopDue)))
    return (await isDue(onHead)) ? onHead : undefined;
  // Without a date, a heading may only collect notes for later. Outside the folder, it may be another project's.
  const isOwn = isInside(project.loaded.project.folder, changelogOf(project.loaded)?.path ?? "");
  if (isTopDue && top.isDated && isOwn) return top.version;
  for (const { id, parents, message } of await unreleasedCommits(project)) {
    const proposed = proposedBy(project, message);
    if (proposed !== undefined && isListed(proposed)) return (await isDue(proposed)) ? proposed : undefined;
    if (!isTopDue || (proposed === undefined && !isUnnamedRelease(message, isOwn))) continue;
    // Someone changed the heading in the pull request, or the squash lost the version. Either way, the heading is new.
    const isNew = !(await changelogHeld(project, parents[0], top.version));
    if (isNew && (proposed !== undefined || (await changelogHeld(project, id, top.version)))) return top.version;
  }
  return undefined;
}

/** Those of the whole repository, since a release commit may change only a changelog outside the project's folder. */
async function unreleasedCommits(project: Inspected): Promise<readonly Commit[]> {
  const { git } = project.inspection;
  return git ? commitsSince(git, (await lastRelease(project))?.commit, git.root) : [];
}

function proposedBy({ loaded: { project }, inspection: { name } }: Inspected, message: string): string | undefined {
  return versionProposedBy(message, { name, folder: project.files.nameOf(project.folder) });
}

async function changelogHeld(
  { loaded, inspection: { git } }: Inspected,
  commit: string | undefined,
  text: string,
): Promise<boolean> {
  const file = changelogOf(loaded)?.path;
  return !!git && !!file && commit !== undefined && fileHeld(git, commit, slashPath(git.root, file), text);
}

/** Whether a version is neither tagged nor published, and no release in HEAD's history is above it. */
async function awaitsTag(project: Inspected, version: Version): Promise<boolean> {
  if (isTagged(project, version) || isOnIndex(project, version)) return false;
  return (await lastRelease(project, (other) => compareVersions(other, version) > 0)) === undefined;
}

/** Whether one of this action's release commits brought a version, and the unreleased changes have a breaking one. */
export async function isProposedBesideBreakingChange(project: Inspected, version: string): Promise<boolean> {
  const { git } = project.inspection;
  const isProposed = (await unreleasedCommits(project)).some(({ message }) => proposedBy(project, message) === version);
  if (!git || !isProposed) return false;
  const since = (await lastRelease(project))?.commit;
  return (await changesSince(git, since, project.loaded.project)).some(({ breaking }) => breaking.length > 0);
}
