/** A version as pbr understands it: three numbers, then perhaps a pre-release and a count of later commits. */
export interface PbrVersion {
  readonly numbers: readonly [bigint, bigint, bigint];
  readonly pre?: { readonly label: string; readonly number: bigint } | undefined;
  /** Zero for none. */
  readonly dev: bigint;
  readonly local?: string | undefined;
}

export type Impact = "major" | "minor" | "patch";

export const ZERO: PbrVersion = { numbers: [0n, 0n, 0n], dev: 0n };

const LABELS = ["a", "b", "rc"];
const PRE_RELEASE = /^(?=[0abr])\d*([A-Za-z]+)(\d+)$/;

const isNumber = (part: string): boolean => /^\d+$/.test(part);

/**
 * Undefined for text that pbr rejects. It gathers the numbers from anywhere between the dots, so it reads
 * `1.2.3.rc.1` as the fourth number 1, and a fourth number as a count of commits: 1.2.3.dev1.
 */
export function parsePbrVersion(text: string): PbrVersion | undefined {
  const [, main, local] = /^[vV]*(\d[^+]*)(?:\+(.*))?$/s.exec(text) ?? [];
  const parts = main?.split(".") ?? [];
  const digits = parts.filter(isNumber);
  if (digits.length === 0) return undefined;
  const words = parts.slice(digits.length);
  const [, glued, label = ""] = (digits.length < 3 && /^(\d+)(.*)$/s.exec(words[0] ?? "")) || [];
  if (glued !== undefined) {
    digits.push(glued);
    words[0] = label;
  }
  const [major = 0n, minor = 0n, patch = 0n] = digits.map(BigInt);
  const release = { numbers: [major, minor, patch], dev: 0n, local: local || undefined } as const;
  return withSuffixes(release, [...digits.slice(3), ...words]);
}

function withSuffixes(release: PbrVersion, suffixes: readonly string[]): PbrVersion | undefined {
  const [first = ""] = suffixes;
  if (isNumber(first) && BigInt(first) > 0n) return { ...release, dev: BigInt(first) };
  const [, label, number = ""] = PRE_RELEASE.exec(first) ?? [];
  const counts = { dev: 0n, post: 0n };
  for (const suffix of suffixes.slice(label === undefined ? 0 : 1)) {
    const [, kind, count = ""] = /^(dev|post)(\d+)$/.exec(suffix) ?? [];
    if (kind === undefined) return undefined;
    Object.assign(counts, { dev: 0n, [kind]: BigInt(count) });
  }
  const version = { ...release, pre: label === undefined ? undefined : { label, number: BigInt(number) } };
  if (counts.post === 0n) return { ...version, dev: counts.dev };
  // pbr has no post-releases, and takes one for a step towards the next release.
  return counts.dev === 0n ? withDev(bump(version, "patch"), counts.post) : undefined;
}

export function bump({ numbers, pre }: PbrVersion, impact: Impact): PbrVersion {
  const [major, minor, patch] = numbers;
  if (impact === "major") return { numbers: [major + 1n, 0n, 0n], dev: 0n };
  if (impact === "minor") return { numbers: [major, minor + 1n, 0n], dev: 0n };
  if (pre) return { numbers, pre: { ...pre, number: pre.number + 1n }, dev: 0n };
  return { numbers: [major, minor, patch + 1n], dev: 0n };
}

export function withDev({ numbers, pre }: PbrVersion, dev: bigint): PbrVersion {
  return { numbers, pre, dev };
}

/** pbr spells 1.2.3rc1 as 1.2.3.0rc1, which is the same version under PEP 440. */
export function formatPbrVersion({ numbers, pre, dev, local }: PbrVersion): string {
  const suffixes = [pre && `.0${pre.label}${pre.number}`, dev > 0n && `.dev${dev}`, local && `+${local}`];
  return numbers.join(".") + suffixes.filter(Boolean).join("");
}

/** pbr can read a label such as `beta`, but fails as soon as it has to compare it. */
export function isComparable({ pre }: PbrVersion): boolean {
  return pre === undefined || LABELS.includes(pre.label);
}

/** The local part does not count. */
export function comparePbrVersions(a: PbrVersion, b: PbrVersion): number {
  const theirs = rankOf(b);
  const difference = rankOf(a)
    .map((rank, index) => rank - (theirs[index] ?? 0n))
    .find((each) => each !== 0n);
  return Math.sign(Number(difference ?? 0n));
}

function rankOf({ numbers, pre, dev }: PbrVersion): bigint[] {
  const withoutLabel = dev > 0n ? -1 : LABELS.length;
  const stage = pre ? LABELS.indexOf(pre.label) : withoutLabel;
  return [...numbers, BigInt(stage), pre?.number ?? 0n, dev > 0n ? 0n : 1n, dev];
}
