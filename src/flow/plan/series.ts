// A series is the projects that have one line of tags, and so must move together.
import { attempt, ConfigurationError } from "../../errors.ts";
import { baseVersion, compareVersions, formatVersion, parseVersion } from "../../version/pep440.ts";
import { isZero } from "../../version/placeholder.ts";
import type { Session } from "../session.ts";
import { attemptEach, type Parts, withoutFailed } from "../stages.ts";
import type { Proposal } from "./increments.ts";
import { commitsVersion } from "./intent.ts";
import { lastRelease } from "./last-release.ts";
import type { NextVersion } from "./next-version.ts";
import { isDeclaredVersionPending } from "./pending.ts";

const tagsOf = ({ project: { inspection } }: Proposal): string => `${inspection.git?.root} ${inspection.tagFormat}`;
const readsTags = ({ project }: Proposal): boolean => !!project.inspection.source.rules;
const isPrivate = ({ project }: Proposal): boolean => !!project.inspection.published?.isPrivate;

/**
 * Projects that read the same tags all build the new one, so it must be the highest that any of them calls for.
 * A release commit moves members at one version together in the same way, since they have one tag, and so it
 * does with those that have one place for their version, such as a Cargo workspace.
 */
export async function shareIncrements(session: Session, proposals: Parts<Proposal>): Promise<Parts<Proposal>> {
  const commits = commitsVersion(session);
  const read = new Set(withoutFailed(proposals).filter(readsTags).map(tagsOf));
  const joinsReaders = (each: Proposal): boolean => !readsTags(each) && !isPrivate(each) && read.has(tagsOf(each));
  const tagsByPlace = new Map(withoutFailed(proposals).map((each) => [placeOf(each), tagsOf(each)]));
  const joinedPlaces = new Set(
    withoutFailed(proposals)
      .filter((each) => tagsByPlace.get(placeOf(each)) !== tagsOf(each))
      .map(placeOf),
  );
  const seriesOf = (each: Proposal): string | undefined => {
    if (!each.project.inspection.git || !(commits || (session.options.createTag && readsTags(each)))) return undefined;
    if (placeOf(each) !== undefined && joinedPlaces.has(placeOf(each))) return placeOf(each);
    return readsTags(each) || joinsReaders(each) ? tagsOf(each) : `${tagsOf(each)} ${each.current?.text}`;
  };
  const highest = new Map<string | undefined, NextVersion>();
  for (const each of withoutFailed(proposals)) {
    const series = seriesOf(each);
    const next = each.next ?? (joinsReaders(each) ? await pendingInFile(session, each) : undefined);
    const rival = highest.get(series);
    if (series !== undefined && next && (!rival || outranks(next, rival))) highest.set(series, next);
  }
  for (const each of withoutFailed(proposals).filter(joinsReaders)) {
    const next = highest.get(seriesOf(each));
    if (next && !next.isPending) highest.set(seriesOf(each), upToMarker(next, each));
  }
  return attemptEach(proposals, (each) => {
    const shared = highest.get(seriesOf(each)) ?? each.next;
    // Files hold their pending version already.
    if (!shared || (shared.isPending && !readsTags(each))) return { ...each, next: undefined };
    return { ...each, next: { ...shared, reason: each.next?.reason } };
  });
}

/** The line of a file that holds the version. */
function placeOf({ project: { loaded, inspection } }: Proposal): string | undefined {
  const { file, line } = (!inspection.source.rules && inspection.source.reading?.origin) || {};
  return file === undefined ? undefined : `${loaded.project.files.root} ${file}:${line}`;
}

/** 2.0.0.dev0 in a member's file marks the work towards 2.0.0, so its series releases nothing lower. */
function upToMarker(next: NextVersion, { current }: Proposal): NextVersion {
  const [marker, parsed] = [current?.parsed, parseVersion(next.spelling)];
  if (marker?.dev === undefined || compareVersions(parsed, marker) > 0) return next;
  return { ...next, spelling: baseVersion(marker) + (parsed.pre ? `${parsed.pre.phase}0` : "") };
}

async function pendingInFile(session: Session, { project, current }: Proposal): Promise<NextVersion | undefined> {
  const { parsed, spelling = "" } = current ?? {};
  const isPending = parsed && (await attempt(() => isDeclaredVersionPending(session, project, parsed)));
  return isPending === true ? { spelling, isPending } : undefined;
}

/** A release that only lacks its tag comes before any new one, unless that one replaces it. */
function outranks(a: NextVersion, b: NextVersion): boolean {
  if (!a.replacesPending !== !b.replacesPending) return !!a.replacesPending;
  if (!a.isPending !== !b.isPending) return !!a.isPending;
  return compareVersions(parseVersion(a.spelling), parseVersion(b.spelling)) > 0;
}

/** Members at different versions would take each other's tags sooner or later, and a tag cannot be taken back. */
export async function refuseClashingMembers({ options }: Session, proposals: readonly Proposal[]): Promise<void> {
  if (!options.createPullRequest && !(options.createCommit && options.createTag)) return;
  const first = new Map<string, Proposal>();
  for (const each of proposals.filter((each) => !readsTags(each) && !isPrivate(each))) {
    const other = first.get(tagsOf(each)) ?? each;
    first.set(tagsOf(each), other);
    if (other.current?.text !== each.current?.text) throw clash(other, other.current?.text, each);
  }
  for (const reader of proposals.filter(readsTags)) {
    const inFile = first.get(tagsOf(reader));
    const declared = inFile?.current?.parsed;
    const ahead = declared && (await lastRelease(reader.project, (version) => compareVersions(version, declared) > 0));
    if (inFile && ahead) throw clash(reader, formatVersion(ahead.version), inFile);
  }
}

function clash(other: Proposal, version: string | undefined, { project, current }: Proposal): ConfigurationError {
  const { name, tagFormat } = project.inspection;
  return new ConfigurationError(
    `${other.project.inspection.name} ${version} and ${name} ${current?.text} would both be tagged ${tagFormat}.`,
    'Set `tag-format: "{name}-v{version}"` to release them apart, or give them one version to release them together.',
    { setting: "tag-format" },
  );
}

/** The private members that stay at 0.0.0 among the tags of public ones, and so are never raised. */
export function unversionedMembers(proposals: readonly Proposal[]): Set<Proposal["project"]> {
  const published = new Set(proposals.filter((each) => !isPrivate(each)).map(tagsOf));
  const isAtZero = (each: Proposal): boolean =>
    !readsTags(each) && !!each.current?.parsed && isZero(each.current.parsed);
  const found = proposals.filter((each) => isPrivate(each) && isAtZero(each) && published.has(tagsOf(each)));
  return new Set(found.map(({ project }) => project));
}
