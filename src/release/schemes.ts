import { incrementVersion } from "../version/increment.ts";
import { baseVersion, compareVersions, isPrerelease, parseVersion } from "../version/pep440.ts";
import { releaseSegment } from "./conventional-commits.ts";
import type { SchemeInput } from "./scheme.ts";

/** Hatch's segments, or an explicit version. */
export function standard({ version, argument, validateBump }: SchemeInput): string {
  return incrementVersion(version, argument.replace(/\s/g, ""), { validateBump });
}

/** What the Conventional Commits since the last release call for. */
export async function auto({ version, history }: SchemeInput): Promise<string | undefined> {
  const { lastRelease = version, messages } = await history();
  const last = parseVersion(lastRelease);
  const segment = releaseSegment(messages, last);
  if (segment === undefined) return undefined;
  // 1.3.0rc1 is already on its way to a minor release, so a feature or a fix only completes it.
  const lowerNumbers = last.release.slice({ major: 1, minor: 2, patch: 3 }[segment]);
  const completes = isPrerelease(last) && lowerNumbers.every((number) => number === 0n);
  const next = completes ? baseVersion(last) : incrementVersion(lastRelease, segment);
  // A version file may have been raised this far already.
  return compareVersions(parseVersion(next), parseVersion(version)) > 0 ? next : undefined;
}
