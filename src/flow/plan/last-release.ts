import path from "node:path";
import type { Baseline } from "../../plugins/increment.ts";
import { namesNoProject } from "../../release/infer-tag-format.ts";
import { compareReleases, type ReleaseTag } from "../../release/tag-format.ts";
import { commitThatAdded, fileHeld } from "../../vcs/git/ancestry.ts";
import { compareVersions, formatVersion, isPrerelease, type Version } from "../../version/pep440.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { Inspected } from "../inspect/inspection.ts";

type Filter = (version: Version) => boolean;

/** The project's highest release in HEAD's history, among those that pass the filter. */
export async function lastRelease(project: Inspected, filter: Filter = () => true): Promise<ReleaseTag | undefined> {
  const { git, repository, source } = project.inspection;
  const releases = repository?.releases.filter(({ version }) => filter(version)) ?? [];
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
async function isOwnTag({ loaded: { project }, inspection }: Inspected, tag: ReleaseTag): Promise<boolean> {
  const { git, source, tagFormat } = inspection;
  const file = source.reading?.origin?.file;
  if (source.rules || !git || file === undefined || project.folder === git.root || !namesNoProject(tagFormat))
    return true;
  // A file may spell a pre-release, or hold a tuple, in ways that a search would miss.
  if (source.reading?.version === formatVersion(tag.version)) return true;
  return fileHeld(git, tag.commit, file, tag.version.release.join("."));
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
  const isPastTag =
    !last || (!!declared && compareVersions(last.version, declared) < 0 && isOnIndex(project, declared));
  // 0.0.0 was never released, so the first release takes in all of history.
  const wasReleased = declared?.release.some((number) => number !== 0n);
  const commit = wasReleased && countsFromFile && isPastTag ? await commitThatSetVersion(project) : undefined;
  if (!declared || commit === undefined) return { last: baselineOf(last), lastFinal };
  const fromFile = { version: formatVersion(declared), commit };
  return { last: fromFile, lastFinal: isPrerelease(declared) ? lastFinal : fromFile };
}

export function isOnIndex({ inspection }: Inspected, version: Version): boolean {
  return inspection.published?.index?.releases.some((each) => compareVersions(each.version, version) === 0) === true;
}

async function commitThatSetVersion({ loaded: { project }, inspection }: Inspected): Promise<string | undefined> {
  const { git, source } = inspection;
  const { file, line = 1 } = source.reading?.origin ?? {};
  if (!git || file === undefined) return undefined;
  const text = project.files
    .tryRead(path.join(project.files.root, file))
    ?.text.split(/\r\n?|\n/)
    [line - 1]?.trim();
  return text ? commitThatAdded(git, file, text) : undefined;
}
