import { NoTagError, quote, settingError } from "../../errors.ts";
import { runScheme } from "../../plugins/increment.ts";
import { highest, type ReleaseTag } from "../../release/tag-format.ts";
import {
  compareVersions,
  formatVersion,
  isPrerelease,
  parseVersion,
  tryParseVersion,
  type Version,
} from "../../version/pep440.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { Inspected, Inspection } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";

/** What `increment` gives; undefined when there is nothing to release. `current` is the source's version. */
export async function nextVersion(
  session: Session,
  inspected: Inspected,
  increment: string,
  current: string,
): Promise<string | undefined> {
  const { loaded, inspection } = inspected;
  const { source, git } = inspection;
  const origin = loaded.settings.origin("increment");
  if (inspection.missingHistory !== undefined) {
    throw new NoTagError(
      "The last release cannot be known in a shallow checkout.",
      "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.",
      origin,
    );
  }
  const version = source.rules ? await lastTaggedVersion(inspected, increment) : current;
  if (isReleasedAlready(session, inspection, increment, version)) return undefined;
  const next = await runScheme(session.registry, {
    increment,
    origin,
    version,
    project: loaded.project,
    env: session.projectEnv,
    now: session.now,
    git,
    autoRules: loaded.settings.autoRules,
    async baselines() {
      const finals = inspection.repository?.releases.filter((tag) => !isPrerelease(tag.version));
      const [last, lastFinal] = [await lastRelease(inspection), await lastRelease(inspection, finals)].map(
        (tag) => tag && { version: formatVersion(tag.version), commit: tag.commit },
      );
      return { last, lastFinal };
    },
  });
  if (next === undefined) return undefined;
  const parsed = parseVersion(next);
  if (!source.rules || tryParseVersion(increment) || !session.options.createTag) return formatPadded(next);
  if (compareVersions(parsed, parseVersion(version)) < 0) {
    throw settingError(
      `${quote(increment)} gives ${formatVersion(parsed)}, which is lower than ${version}, so it is not tagged.`,
      "Raise a number too, as in `patch,rc`, or give the version itself.",
      origin,
    );
  }
  return (await isOvertaken(inspection, parsed)) ? undefined : formatPadded(next);
}

/** Whether a later commit's run has released this commit already, under another version, as after two quick pushes. */
async function isOvertaken({ git, repository }: Inspection, next: Version): Promise<boolean> {
  if (!git || !repository) return false;
  const higher = repository.releases.filter((tag) => compareVersions(tag.version, next) >= 0);
  // With the very tag on another commit, `tag-conflict` has more to say.
  if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
  const names = new Set(await git.tagsContainingHead());
  return higher.some((tag) => names.has(tag.name));
}

/** The highest release in HEAD's history. */
async function lastRelease(
  { git, repository, source }: Inspection,
  releases = repository?.releases ?? [],
): Promise<ReleaseTag | undefined> {
  if (releases.length === 0) return undefined;
  const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
  return highest(releases.filter((tag) => reachable.has(tag.name)));
}

async function lastTaggedVersion({ loaded, inspection }: Inspected, increment: string): Promise<string> {
  const last = await lastRelease(inspection);
  if (last) return formatVersion(last.version);
  const { tool, reading } = inspection.source;
  const tag = reading?.fallback ? undefined : reading?.state?.tag;
  if (tryParseVersion(increment)) return "0.0.0";
  if (tag === undefined) {
    await refuseSecondFirstRelease({ loaded, inspection });
    return "0.0.0";
  }
  throw new NoTagError(
    `${tool} reads the tag ${quote(tag)}, but no tag fits ${inspection.tagFormat}, so there is no release to go on from.`,
    "Set `tag-format` to match your release tags, or give `increment` the version itself.",
    loaded.settings.origin("increment"),
  );
}

/** Starting again from 0.0.0 is surely not meant where the releases so far only lack the "v", or have one too many. */
async function refuseSecondFirstRelease({ loaded, inspection }: Inspected): Promise<void> {
  const { tagFormat, repository, source } = inspection;
  const alike = tagFormat.withOtherV().releasesAmong(repository?.tags ?? []);
  const missed = await lastRelease(
    inspection,
    alike.filter((tag) => tag.version.release.length > 1),
  );
  if (!missed) return;
  throw new NoTagError(
    `No tag fits ${tagFormat}, so the increment would start from 0.0.0, although there is the tag ${quote(missed.name)}.`,
    `Make ${source.tool} read such tags (see its pattern, and \`tag-format\`), or give \`increment\` the version itself.`,
    loaded.settings.origin("increment"),
  );
}

/** Whether this is a repeat of the run that made the release, which must not make a second one. */
function isReleasedAlready(
  session: Session,
  { repository, source }: Inspection,
  increment: string,
  version: string,
): boolean {
  const explicit = tryParseVersion(increment);
  const { createTag, write } = session.options;
  if (!source.rules) {
    const held = tryParseVersion(version);
    return !!(createTag || write) && !!explicit && !!held && compareVersions(explicit, held) === 0;
  }
  const onHead = createTag && highest(repository?.releases.filter((tag) => tag.commit === repository.head) ?? []);
  if (!onHead) return false;
  if (explicit) return compareVersions(explicit, onHead.version) === 0;
  // A release candidate is promoted on its own commit.
  return !(increment === "release" && isPrerelease(onHead.version));
}
