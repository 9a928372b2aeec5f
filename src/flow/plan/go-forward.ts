import { type ConfigurationError, NoTagError, quote, settingError } from "../../errors.ts";
import { ownLookingTags } from "../../release/infer-tag-format.ts";
import { standsInTheWay } from "../../release/lines.ts";
import { highest } from "../../release/tag-format.ts";
import { compareVersions, formatVersion, type Version } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import { tagOwner } from "../inspect/tags.ts";
import { highestOwn, isTagged, lastRelease } from "./last-release.ts";

/** Refuses an increment that is not above the last release on its line, as the tags and the index know it. */
export async function checkGoesForward(project: Inspected, from: Version, next: Version): Promise<void> {
  const { settings } = project.loaded;
  const { repository, published } = project.inspection;
  const refuse = (fault: string, remedy: string): ConfigurationError =>
    settingError(
      `${quote(settings.increment ?? "patch")} gives ${formatVersion(next)}, which ${fault}.`,
      `${remedy}, or give \`increment\` the version itself.`,
      settings.origin("increment"),
    );
  const isNext = (version: Version): boolean => compareVersions(version, next) === 0;
  if (compareVersions(next, from) <= 0) {
    throw refuse(
      `is ${isNext(from) ? "no higher" : "lower"} than ${formatVersion(from)}`,
      "Raise a number too, as in `patch,rc`",
    );
  }
  // With the very tag on another commit, `tag-conflict` has more to say.
  if (isTagged(project, next)) return;
  const onLine = repository?.releases.filter(
    ({ name, version }) => !repository.localOnlyTags.has(name) && standsInTheWay(version, from, next),
  );
  const tag =
    (await lastRelease(project, (version) => version.dev === undefined && compareVersions(version, next) > 0)) ??
    (await highestOwn(project, onLine ?? []));
  if (tag)
    throw refuse(
      `is lower than the release ${tag.name}`,
      "Release from a commit that has that version, delete that tag if it was never published",
    );
  // A yanked release keeps its number, but closes no line.
  const listed = highest(
    published?.index?.releases.filter(({ version, yanked }) =>
      yanked ? isNext(version) : standsInTheWay(version, from, next),
    ) ?? [],
  );
  if (listed)
    throw refuse(
      `is not above ${formatVersion(listed.version)}, which the index has`,
      "Tag the commit of that release",
    );
}

/** Refuses to start again from 0.0.0 when anything shows an earlier release. */
export function checkIsFirstRelease(
  { loaded, inspection }: Inspected,
  next: Version,
  inChangelog: Version | undefined,
): void {
  const { tagFormat, repository, source, published } = inspection;
  const refuse = (evidence: string, remedy: string): NoTagError =>
    new NoTagError(
      `No release tag (${tagFormat}) is in this commit's history, so the increment would start from 0.0.0, although ${evidence}.`,
      `${remedy}, or give \`increment\` the version itself.`,
      loaded.settings.origin("increment"),
    );
  const tags = repository?.tags ?? [];
  const alike = [tagFormat, tagFormat.withOtherV()].flatMap((format) => format.releasesAmong(tags));
  // A given format may well be a new member's, beside the v1.2.3 of the repository's main project.
  const owner = tagOwner(loaded, inspection);
  const others = loaded.settings.tagFormat === undefined && owner.folder === "." ? ownLookingTags(owner, tags) : [];
  const tag = highest(alike.filter(({ version }) => version.release.length > 1))?.name ?? others.at(-1);
  // With the very tag on another commit, `tag-conflict` has more to say.
  if (isTagged({ loaded, inspection }, next)) return;
  if (tag !== undefined && (source.rules || tagFormat.versionOf(tag))) {
    throw refuse(
      `there is the tag ${quote(tag)}`,
      `Make ${source.tool} read that tag (see its pattern, and \`tag-format\`)`,
    );
  }
  // A lower one, such as a 0.0.1 that reserved the name, leads to this very version.
  const isAhead = (version: Version): boolean => version.dev === undefined && compareVersions(version, next) >= 0;
  const listed = highest(published?.index?.releases.filter(({ version }) => isAhead(version)) ?? []);
  if (listed) throw refuse(`the index has ${formatVersion(listed.version)}`, "Tag the commit of that release");
  if (inChangelog && inChangelog.dev === undefined && compareVersions(inChangelog, next) > 0) {
    throw refuse(`the changelog has ${formatVersion(inChangelog)}`, "Tag the commit of that release");
  }
}
