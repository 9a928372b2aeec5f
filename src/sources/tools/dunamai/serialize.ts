import { InvalidVersionError } from "../../../errors.ts";
import { strFormat } from "../../../python/format.ts";
import { builtInRegex } from "../../../python/regex/index.ts";
import type { Spelling } from "./settings.ts";
import { checkStyle, type Pep440Parts, spellPep440, spellPvp, spellSemver } from "./styles.ts";
import type { DynamicVersion } from "./version.ts";

export function serialize(version: DynamicVersion, spelling: Spelling): string {
  const { format, style } = spelling;
  if (format !== undefined) {
    const text = strFormat(format, [], placeholders(version, spelling));
    return style ? checkStyle(text, style) : text;
  }
  const metadata = metadataParts(version, spelling);
  if (style === "semver") return spellSemver(version.base, prereleaseParts(version), metadata);
  if (style === "pvp") return spellPvp(version.base, [...prereleaseParts(version), ...metadata]);
  return spellPep440({ base: version.base, epoch: version.epoch, ...pep440Suffixes(version), metadata });
}

/** The PEP 440 spelling; undefined when there is none. */
export function trySerialize(version: DynamicVersion, taggedMetadata = false): string | undefined {
  try {
    return serialize(version, { taggedMetadata });
  } catch (error) {
    if (error instanceof InvalidVersionError) return undefined;
    throw error;
  }
}

/** What `format` can name. Numbers stay numbers, for specs such as `{distance:03d}`. */
export function placeholders(version: DynamicVersion, spelling: Spelling): Record<string, string | bigint> {
  const [major = "0", minor = "0", patch = "0"] = version.base.split(".");
  return {
    base: version.base,
    major,
    minor,
    patch,
    epoch: version.epoch ?? "",
    stage: version.stage ?? "",
    revision: version.revision ?? "",
    tagged_metadata: version.taggedMetadata ?? "",
    distance: BigInt(version.distance),
    commit: prefixedCommit(version, spelling) ?? "",
    dirty: version.dirty ? "dirty" : "clean",
    branch: version.branch ?? "",
    branch_escaped: escapeBranch(version.branch ?? "", spelling.escapeWith),
    timestamp: version.timestamp ? compactTimestamp(version.timestamp) : "",
  };
}

export function escapeBranch(branch: string, replacement = ""): string {
  // Only a replacement can hold Python's escapes, which are worth the time to translate a regex.
  if (replacement === "") return branch.replace(/[^a-zA-Z0-9]/g, "");
  return builtInRegex("[^a-zA-Z0-9]").sub(replacement, branch);
}

/** YYYYmmddHHMMSS in UTC. */
export function compactTimestamp(date: Date): string {
  return date.toISOString().slice(0, 19).replace(/\D/g, "");
}

function prefixedCommit({ commit }: DynamicVersion, { commitPrefix = "" }: Spelling): string | undefined {
  return commit === undefined ? undefined : commitPrefix + commit;
}

function metadataParts(version: DynamicVersion, spelling: Spelling): string[] {
  if (spelling.metadata === false) return [];
  const parts = [
    (spelling.taggedMetadata && version.taggedMetadata) || undefined,
    spelling.metadata || version.distance > 0 ? prefixedCommit(version, spelling) : undefined,
    spelling.dirty && version.dirty ? "dirty" : undefined,
  ];
  return parts.filter((part) => part !== undefined);
}

function prereleaseParts({ stage, revision, distance, leadsUp }: DynamicVersion): string[] {
  const ofStage = stage === undefined ? [] : [stage, revision];
  const ofDistance = distance > 0 ? [leadsUp ? "pre" : "post", distance] : [];
  return [...ofStage, ...ofDistance].filter((part) => part !== undefined).map(String);
}

/** Distance adds to a dev number; after a plain tag with no bump it makes `.postN.dev0` instead. */
function pep440Suffixes({ stage, revision, distance, leadsUp }: DynamicVersion): Partial<Pep440Parts> {
  const post = stage === "post" ? revision : undefined;
  const dev = stage === "dev" ? revision : undefined;
  const pre = stage === "post" || stage === "dev" ? {} : { stage, revision };
  if (distance <= 0) return { ...pre, post, dev };
  if (!leadsUp && post === undefined && dev === undefined) return { ...pre, post: BigInt(distance), dev: 0n };
  return { ...pre, post, dev: (dev ?? 0n) + BigInt(distance) };
}
