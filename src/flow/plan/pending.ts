import { isInside } from "../../project/checkout.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import { changesSince } from "../../release/changes.ts";
import { versionProposedBy, versionsReleasedBy } from "../../release/release-commit.ts";
import { readHead } from "../../vcs/git/ancestry.ts";
import { commitsSince } from "../../vcs/git/log.ts";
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
  // A heading that someone changed in the pull request wins over the commit's message.
  if (!top || (onHead !== undefined && (isListed(onHead) || !isTopDue)))
    return (await isDue(onHead)) ? onHead : undefined;
  // Without a date, a heading may only collect notes for later. Outside the folder, it may be another project's.
  const isOwn = isInside(project.loaded.project.folder, changelogOf(project.loaded)?.path ?? "");
  if (isTopDue && top.isDated && isOwn) return top.version;
  const [proposed] = await proposedVersions(project);
  const named = proposed !== undefined && !isListed(proposed) ? top.version : proposed;
  return (await isDue(named)) ? named : undefined;
}

/** What the release commits since the last release proposed for the project, newest first. */
async function proposedVersions(project: Inspected): Promise<string[]> {
  const { git, name } = project.inspection;
  const { files, folder } = project.loaded.project;
  // Such a commit may change only a changelog outside the folder.
  const commits = git ? await commitsSince(git, (await lastRelease(project))?.commit, git.root) : [];
  return commits.flatMap(({ message }) => versionProposedBy(message, { name, folder: files.nameOf(folder) }) ?? []);
}

/** Whether a version is neither tagged nor published, and no release in HEAD's history is above it. */
async function awaitsTag(project: Inspected, version: Version): Promise<boolean> {
  if (isTagged(project, version) || isOnIndex(project, version)) return false;
  return (await lastRelease(project, (other) => compareVersions(other, version) > 0)) === undefined;
}

/** Whether one of this action's release commits brought a version, and the unreleased changes have a breaking one. */
export async function isProposedBesideBreakingChange(project: Inspected, version: string): Promise<boolean> {
  const { git } = project.inspection;
  if (!git || !(await proposedVersions(project)).includes(version)) return false;
  const since = (await lastRelease(project))?.commit;
  return (await changesSince(git, since, project.loaded.project)).some(({ breaking }) => breaking.length > 0);
}
