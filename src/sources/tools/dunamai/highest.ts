import { compareVersions, tryParseVersion, type Version } from "../../../version/pep440.ts";
import type { TagPattern } from "./pattern.ts";
import { trySerialize } from "./serialize.ts";
import { type DynamicVersion, reinterpret } from "./version.ts";

interface Ranked {
  readonly tag: string;
  readonly version: DynamicVersion;
  /** Undefined when PEP 440 has no such stage. */
  readonly standard: Version | undefined;
}

/** The tag that `highest-tag` picks. Order matters: of `v1.0` and `v1.0.0` the later in the list wins. */
export function highestTag(tags: readonly string[], pattern: TagPattern): string | undefined {
  const [first, ...rest] = rank(tags, pattern);
  return first && rest.reduce((best, next) => (outranks(next, best) ? next : best), first).tag;
}

/** The tag that `highestTag` picks in any order of these tags, and of any part of them that holds it. */
export function undisputedHighest(tags: readonly string[], pattern: TagPattern): string | undefined {
  const ranked = rank(tags, pattern);
  if (ranked.length === 0 || ranked.some(({ standard }) => standard === undefined)) return undefined;
  const top = ranked.reduce((best, next) => (outranks(next, best) ? next : best));
  return ranked.every((other) => other === top || (compare(other, top) ?? 0) < 0) ? top.tag : undefined;
}

function rank(tags: readonly string[], pattern: TagPattern): Ranked[] {
  return pattern.batch(() =>
    tags.flatMap((tag) => {
      const parts = pattern.parse(tag);
      if (!parts) return [];
      const version = reinterpret(parts);
      const text = trySerialize({ ...version, commit: undefined });
      return [{ tag, version, standard: text === undefined ? undefined : tryParseVersion(text) }];
    }),
  );
}

function outranks(next: Ranked, best: Ranked): boolean {
  const fields = ["base", "epoch", "stage", "revision", "distance", "commit", "dirty", "taggedMetadata"] as const;
  const differs = fields.some((field) => next.version[field] !== best.version[field]);
  return differs && (compare(next, best) ?? -1) >= 0;
}

/** Undefined when the two cannot be compared. */
function compare(a: Ranked, b: Ranked): number | undefined {
  const by = <T>(key: (version: DynamicVersion) => T): number =>
    Number(key(a.version) > key(b.version)) - Number(key(a.version) < key(b.version));
  const byPosition = (): number =>
    by((version) => version.distance) ||
    by((version) => version.commit ?? "") ||
    by((version) => version.dirty ?? false) ||
    by((version) => version.taggedMetadata ?? "");
  if (a.standard && b.standard) return compareVersions(a.standard, b.standard) || byPosition();
  const [aBase, bBase] = [tryParseVersion(a.version.base), tryParseVersion(b.version.base)];
  if (!aBase || !bBase) return undefined;
  return (
    by((version) => version.epoch ?? 0n) ||
    compareVersions(aBase, bBase) ||
    by((version) => version.stage ?? "") ||
    by((version) => version.revision ?? 0n) ||
    byPosition()
  );
}
