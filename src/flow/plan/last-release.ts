import path from "node:path";
import type { Baseline } from "../../plugins/increment.ts";
import { standsForVersion } from "../../project/manifests/spelling.ts";
import { namesNoProject } from "../../release/infer-tag-format.ts";
import { compareReleases, type ReleaseTag } from "../../release/tag-format.ts";
import { commitsPresent, commitThatAdded, fileHeld, isAncestor } from "../../vcs/git/ancestry.ts";
import { compareVersions, formatVersion, isPrerelease, tryParseVersion, type Version } from "../../version/pep440.ts";
import { isZero } from "../../version/placeholder.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { Inspected } from "../inspect/inspection.ts";

const MAX_LINE_LENGTH = 1000;

type Filter = (version: Version) => boolean;

/** The project's highest release in HEAD's history, among those that pass the filter. */
export async function lastRelease(project: Inspected, filter: Filter = () => true): Promise<ReleaseTag | undefined> {
  const { git, repository, source } = project.inspection;
  // A tool reads a tag that origin lacks, and `local-tag` says so. A version in a file has no need of it.
  const counts = ({ name, commit }: ReleaseTag): boolean =>
    !!source.rules || commit === repository?.head || !repository?.localOnlyTags.has(name);
  const releases = repository?.releases.filter((tag) => filter(tag.version) && counts(tag)) ?? [];
  if (releases.length === 0) return undefined;
  const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
  return highestOwn(
    project,
    releases.filter((tag) => reachable.has(tag.name)),
  );
}

/** The highest of the tags that is not a sibling's. */
export async function highestOwn(project: Inspected, tags: readonly ReleaseTag[]): Promise<ReleaseTag | undefined> {
  for (const tag of tags.toSorted((a, b) => compareReleases(b.version, a.version))) {
    if (await isOwnTag(project, tag)) return tag;
  }
  return undefined;
}

/** Projects in one repository may all be tagged v1.2.3. A tag is then this one's if its file held that version. */
async function isOwnTag(project: Inspected, tag: ReleaseTag): Promise<boolean> {
  const { git, source, tagFormat } = project.inspection;
  const declaration = source.rules ? undefined : declarationOf(project);
  if (!git || !declaration || project.loaded.project.folder === git.root || !namesNoProject(tagFormat)) return true;
  const { file, line, version } = declaration;
  if (standsForVersion(version, formatVersion(tag.version))) return true;
  // The whole line, since the bare number may be a pin on the very sibling whose tag this is.
  const spelling = spellingOf(project, tag);
  return fileHeld(git, tag.commit, file, line.includes(version) ? line.replace(version, spelling) : spelling);
}

/** The line of a file that holds the project's version. */
function declarationOf({
  loaded: { project },
  inspection,
}: Inspected): Record<"file" | "line" | "version", string> | undefined {
  const { origin, version = "" } = inspection.source.reading ?? {};
  if (origin?.file === undefined) return undefined;
  const lines = project.files.tryRead(path.join(project.files.root, origin.file))?.text.split(/\r\n?|\n/);
  const line = lines?.[(origin.line ?? 1) - 1]?.trim();
  // A minified file is one long line, which no command line could carry.
  return line ? { file: origin.file, line: line.length > MAX_LINE_LENGTH ? version : line, version } : undefined;
}

/** A tag's version in normal form, apart from zero padding. */
export function spellingOf({ inspection }: Inspected, tag: ReleaseTag): string {
  return formatPadded(inspection.tagFormat.spellingOf(tag.name));
}

/**
 * Where the commits that count for the next release begin. A version in a file never goes on from a tag above itself.
 * Without a tag to go by, `countsFromFile` starts them at the commit that set that version.
 */
export async function baselines(
  project: Inspected,
  declared: Version | undefined,
  countsFromFile: boolean,
): Promise<Record<"last" | "lastFinal", Baseline | undefined>> {
  const baselineOf = (tag: ReleaseTag | undefined): Baseline | undefined =>
    tag && { version: spellingOf(project, tag), commit: tag.commit };
  const isReached: Filter = (version) => !declared || compareVersions(version, declared) <= 0;
  const last = await lastRelease(project, isReached);
  const lastFinal = baselineOf(await lastRelease(project, (version) => isReached(version) && !isPrerelease(version)));
  const isAboveTag = !!declared && !!last && compareVersions(last.version, declared) < 0;
  const aside = isAboveTag && countsFromFile ? await releaseAside(project, declared) : undefined;
  if (declared && aside) return { last: aside, lastFinal: isPrerelease(declared) ? lastFinal : aside };
  const isPastTag = !last || (isAboveTag && isOnIndex(project, declared));
  // 0.0.0 was never released, so the first release takes in all of history.
  const wasReleased = declared && !isZero(declared);
  const commit = wasReleased && countsFromFile && isPastTag ? await commitThatSetVersion(project) : undefined;
  if (!declared || commit === undefined) return { last: baselineOf(last), lastFinal };
  const fromFile = { version: formatVersion(declared), commit };
  return { last: fromFile, lastFinal: isPrerelease(declared) ? lastFinal : fromFile };
}

/** The release of a version that was tagged on another branch, such as a hotfix that was then squashed into this one. */
async function releaseAside(project: Inspected, version: Version): Promise<Baseline | undefined> {
  const { git } = project.inspection;
  const tag = tagOf(project, version);
  const [commit] = git && tag ? await commitsPresent(git, [tag.commit]) : [];
  return tag && commit !== undefined ? { version: spellingOf(project, tag), commit, isAside: true } : undefined;
}

function tagOf({ inspection }: Inspected, version: Version): ReleaseTag | undefined {
  return inspection.repository?.releases.find((tag) => compareVersions(tag.version, version) === 0);
}

export function isTagged(project: Inspected, version: Version): boolean {
  return tagOf(project, version) !== undefined;
}

export async function isReleasedAs(project: Inspected, version: string, commit: string): Promise<boolean> {
  const { git } = project.inspection;
  const parsed = tryParseVersion(version);
  const tag = parsed && tagOf(project, parsed);
  return !!git && !!tag && isAncestor(git, commit, tag.commit);
}

export function isOnIndex({ inspection }: Inspected, version: Version): boolean {
  return inspection.published?.index?.releases.some((each) => compareVersions(each.version, version) === 0) === true;
}

async function commitThatSetVersion(project: Inspected): Promise<string | undefined> {
  const { git } = project.inspection;
  const declaration = declarationOf(project);
  return git && declaration && commitThatAdded(git, declaration.file, declaration.line);
}
