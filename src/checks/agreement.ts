import { standsForVersion } from "../project/manifests/spelling.ts";
import { compareVersions, formatVersion, tryParseVersion, type Version } from "../version/pep440.ts";
import type { Facts } from "./facts.ts";
import { listSome } from "./finding.ts";

/** Equal under PEP 440, or to the letter where one is not PEP 440. */
export function areEqualVersions(a: string, b: string): boolean {
  const [first, second] = [tryParseVersion(a), tryParseVersion(b)];
  return first && second ? compareVersions(first, second) === 0 : a === b;
}

/** Whether the version comes from commits made since the last tag. */
export function isBetweenReleases({ source, isIncrement }: Facts): boolean {
  const { state } = source.reading;
  return !isIncrement && state !== undefined && (state.tag === undefined || state.distance > 0);
}

/** The version of the tag that the source started from. */
export function lastTagVersion({ source, tagFormat }: Facts): Version | undefined {
  const tag = source.reading.state?.tag;
  if (tag === undefined) return undefined;
  return tagFormat.versionOf(tag) ?? tryParseVersion(source.rules?.versionOf(tag) ?? "");
}

/**
 * How a version written in a file disagrees with this one, as the end of a sentence; undefined when it agrees.
 * No file can keep up with commits, so between releases it only has to be no lower than the last tag.
 * An uncommitted edit is between releases too.
 */
export function disagreement(facts: Facts, written: string, isUncommitted = false): string | undefined {
  const { state, from } = facts.source.reading;
  const tagged = facts.isIncrement ? undefined : lastTagVersion(facts);
  // On a tag, a dirty tree or a commit id in the version is no fault of the file.
  if (standsForVersion(written, facts.version) || (tagged && standsForVersion(written, formatVersion(tagged))))
    return undefined;
  if (facts.isIncrement) return `but the new version is ${facts.version}`;
  if (!isBetweenReleases(facts) && !(isUncommitted && tagged))
    return `but the version from ${from} is ${facts.version}`;
  const parsed = tryParseVersion(written);
  const isBehind = tagged !== undefined && (!parsed || compareVersions(parsed, tagged) < 0);
  return isBehind ? `which is lower than the last tag, ${state?.tag}` : undefined;
}

/** A sentence to add where untracked files may be the cause, since `dirty` lists only the tracked ones. */
export function untrackedCause({ source, repository }: Facts): string {
  const { changedFiles = [], untrackedFiles = [] } = repository ?? {};
  if (!source.reading.state?.dirty || changedFiles.length > 0 || untrackedFiles.length === 0) return "";
  return ` ${source.tool} counts the tree as dirty because of these untracked files: ${listSome(untrackedFiles)}.`;
}

/** Where an increment leaves the version as it is, advice to change it by hand would be wrong. */
export function waitingRemedy({ waitsFor }: Facts): string | undefined {
  if (waitsFor === "merge") return "Merge the release pull request to release the next version.";
  const rule = " `auto` waits for a commit such as `fix:` or `feat:`, or for one with a `Release-As:` footer.";
  return (
    waitsFor && `Nothing is needed: \`increment\` finds nothing to release here.${waitsFor === "commits" ? rule : ""}`
  );
}
