import { blame, ConfigurationError, NoTagError, quote, settingError } from "../errors.ts";
import { unknownName } from "../plugins/registry.ts";
import { hatchConfig } from "../project/hatch-config.ts";
import { nearest } from "../project/suggest.ts";
import type { Table } from "../project/table.ts";
import type { Scheme } from "../release/scheme.ts";
import { highest, type ReleaseTag } from "../release/tag-format.ts";
import {
  compareVersions,
  formatVersion,
  isPrerelease,
  parseVersion,
  tryParseVersion,
  type Version,
} from "../version/pep440.ts";
import type { Survey } from "./survey.ts";

/** What `increment` gives; undefined when there is nothing to release. `current` is the source's version. */
export async function nextVersion(survey: Survey, increment: string, current: string): Promise<string | undefined> {
  const { session, settings, source, git, folder } = survey;
  if (survey.missingHistory !== undefined) {
    throw new NoTagError(
      "The last release cannot be known in a shallow checkout.",
      "Set `fetch-depth: 0` on actions/checkout, or turn `fetch-history` on.",
      settings.origin("increment"),
    );
  }
  const hatch = hatchConfig(survey.project).table("version");
  const [scheme, argument] = chooseScheme(survey, increment, hatch);
  const version = source.rules ? await lastTaggedVersion(survey, increment) : current;
  if (isReleasedAlready(survey, increment, version)) return undefined;
  const skipsValidation = /^(0|false)$/.test(session.projectEnv.HATCH_VERSION_VALIDATE_BUMP ?? "");
  const next = await blame(settings.origin("increment"), async () =>
    scheme({
      version,
      argument,
      validateBump: (hatch.boolean("validate-bump") ?? true) && !skipsValidation,
      now: session.now,
      async history() {
        if (!git) throw new ConfigurationError("This increment reads Git's log.", "Name a segment such as patch.");
        const last = await lastRelease(survey);
        const messages = await git.messagesSince(last?.name, folder);
        return { lastRelease: last && formatVersion(last.version), messages };
      },
    }),
  );
  if (next === undefined) return undefined;
  const parsed = parseVersion(next);
  if (!source.rules || tryParseVersion(increment) || !session.options.createTag) return formatVersion(parsed);
  if (compareVersions(parsed, parseVersion(version)) < 0) {
    throw settingError(
      `${quote(increment)} gives ${formatVersion(parsed)}, which is lower than ${version}, so it is not tagged.`,
      "Raise a number too, as in `patch,rc`, or give the version itself.",
      settings.origin("increment"),
    );
  }
  return (await isOvertaken(survey, parsed)) ? undefined : formatVersion(parsed);
}

/** Whether a later commit's run has released this commit already, under another version, as after two quick pushes. */
async function isOvertaken({ git, repository }: Survey, next: Version): Promise<boolean> {
  if (!git || !repository) return false;
  const higher = repository.releases.filter((tag) => compareVersions(tag.version, next) >= 0);
  // With the very tag on another commit, `tag-conflict` has more to say.
  if (higher.length === 0 || higher.some((tag) => compareVersions(tag.version, next) === 0)) return false;
  const containing = await git.query(["for-each-ref", "--contains=HEAD", "--format=%(refname:strip=2)", "refs/tags"]);
  const names = new Set(containing.split("\n"));
  return higher.some((tag) => names.has(tag.name));
}

function chooseScheme({ session, project, settings }: Survey, increment: string, hatch: Table): [Scheme, string] {
  const { schemes } = session.registry;
  const [name = "", ...argument] = increment.split(":");
  const named = schemes.get(name);
  if (named) return [named, argument.join(":")];
  if (nearest(name, [...schemes.keys()]) !== undefined) {
    throw unknownName("version scheme", name, [...schemes.keys()], settings.origin("increment"));
  }
  const own = (project.buildSystem.backend === "hatchling" && hatch.string("scheme")) || "standard";
  const scheme = schemes.get(own);
  if (scheme) return [scheme, increment];
  throw unknownName("version scheme", own, [...schemes.keys()], hatch.origin("scheme"));
}

/** The highest release in HEAD's history. */
async function lastRelease(
  { git, repository, source }: Survey,
  releases = repository?.releases ?? [],
): Promise<ReleaseTag | undefined> {
  if (releases.length === 0) return undefined;
  const reachable = new Set(git ? await git.reachableTags() : [source.reading?.state?.tag]);
  return highest(releases.filter((tag) => reachable.has(tag.name)));
}

async function lastTaggedVersion(survey: Survey, increment: string): Promise<string> {
  const last = await lastRelease(survey);
  if (last) return formatVersion(last.version);
  const { tool, reading } = survey.source;
  const tag = reading?.fallback ? undefined : reading?.state?.tag;
  if (tryParseVersion(increment)) return "0.0.0";
  if (tag === undefined) {
    await refuseSecondFirstRelease(survey);
    return "0.0.0";
  }
  throw new NoTagError(
    `${tool} reads the tag ${quote(tag)}, but no tag fits ${survey.tagFormat}, so there is no release to go on from.`,
    "Set `tag-format` to match your release tags, or give `increment` the version itself.",
    survey.settings.origin("increment"),
  );
}

/** Starting again from 0.0.0 is surely not meant where the releases so far only lack the "v", or have one too many. */
async function refuseSecondFirstRelease(survey: Survey): Promise<void> {
  const { tagFormat, repository, source, settings } = survey;
  const alike = tagFormat.withOtherV().releasesAmong(repository?.tags ?? []);
  const missed = await lastRelease(
    survey,
    alike.filter((tag) => tag.version.release.length > 1),
  );
  if (!missed) return;
  throw new NoTagError(
    `No tag fits ${tagFormat}, so the increment would start from 0.0.0, although there is the tag ${quote(missed.name)}.`,
    `Make ${source.tool} read such tags (see its pattern, and \`tag-format\`), or give \`increment\` the version itself.`,
    settings.origin("increment"),
  );
}

/** Whether this is a repeat of the run that made the release, which must not make a second one. */
function isReleasedAlready({ session, repository, source }: Survey, increment: string, version: string): boolean {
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
