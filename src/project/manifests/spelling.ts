import { type Origin, quote, WriteError, withOrigin } from "../../errors.ts";
import { compareVersions, parseVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { PHASE_NAMES, toSemver } from "../../version/spellings.ts";
import type { VersionField } from "./field.ts";

/** Whether a file's text stands for the version: equal under PEP 440, or the same as the `semver` output. */
export function standsForVersion(written: string, version: string): boolean {
  const [theirs, ours] = [tryParseVersion(written), tryParseVersion(version)];
  if (!ours) return written.trim() === version.trim();
  return (theirs !== undefined && compareVersions(theirs, ours) === 0) || written.trim() === toSemver(ours);
}

/** The same field in a file whose format allows only SemVer. */
export function inSemver(field: VersionField): VersionField {
  return { ...field, edit: (version, now) => field.edit(spellAsSemver(version, field.origin), now) };
}

/** Whether SemVer has no place for the version: it comes after a final release, where a pre-release comes before. */
export function isPostOfFinal({ pre, post }: Version): boolean {
  return pre === undefined && post !== undefined;
}

/**
 * Unlike the `semver` output, this reads back as the same PEP 440 version, which is how maturin reads Cargo.toml.
 * Only a post-release cannot: it becomes build metadata.
 */
function spellAsSemver(version: string, origin: Origin): string {
  const parsed = withOrigin(origin, () => parseVersion(version));
  const { epoch, release, pre, post, dev, local } = parsed;
  if (epoch !== 0n || release.slice(3).some((number) => number !== 0n)) {
    throw new WriteError(
      `This file takes a SemVer version, which cannot express ${quote(version)}.`,
      "Use at most three numbers and no epoch.",
      origin,
    );
  }
  if (isPostOfFinal(parsed)) return toSemver(parsed);
  const labels = [
    ...(pre ? [PHASE_NAMES[pre.phase], pre.number] : []),
    ...(post === undefined ? [] : ["post", post]),
    ...(dev === undefined ? [] : ["dev", dev]),
  ];
  const core = [0, 1, 2].map((index) => release[index] ?? 0n).join(".");
  return `${core}${labels.length > 0 ? `-${labels.join(".")}` : ""}${local === undefined ? "" : `+${local}`}`;
}
