import type { Problem } from "../errors.ts";
import { highest, type ReleaseTag } from "../release/tag-format.ts";
import { compareVersions, formatVersion, isPrerelease, type Version } from "../version/pep440.ts";
import { isBetweenReleases } from "./agreement.ts";
import type { Facts } from "./facts.ts";

/** The release tags that everyone can see. */
function publicReleases({ repository }: Pick<Facts, "repository">): ReleaseTag[] {
  return repository?.releases.filter(({ name }) => !repository.localOnlyTags.has(name)) ?? [];
}

/** Whether no higher final release is tagged. Undefined for a version that is not PEP 440. */
export function isLatest(facts: Pick<Facts, "repository" | "parsed">): boolean | undefined {
  const { parsed } = facts;
  return (
    parsed &&
    !publicReleases(facts).some(({ version }) => !isPrerelease(version) && compareVersions(version, parsed) > 0)
  );
}

export function notLatest(facts: Facts): Problem | undefined {
  const { parsed, index } = facts;
  const isDev = parsed?.dev !== undefined;
  if (!parsed || (isBetweenReleases(facts) && !isDev)) return undefined;
  // Whoever installs dev versions gets candidates too, and so would never see a dev version that is below one.
  const counts = (version: Version): boolean => (isDev ? version.dev === undefined : !isPrerelease(version));
  const listed = (index?.releases ?? []).flatMap(({ version, yanked }) =>
    yanked ? [] : { version, name: `${formatVersion(version)} on the index` },
  );
  const latest = highest([...publicReleases(facts), ...listed].filter(({ version }) => counts(version)));
  if (!latest || compareVersions(latest.version, parsed) <= 0) return undefined;
  return {
    ...facts.source.reading.origin,
    message: `${facts.version} is lower than the release ${latest.name}.`,
    remedy: "That is right for a backport; otherwise raise the version.",
  };
}
