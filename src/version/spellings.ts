import { formatVersion, parseVersion, type Version } from "./pep440.ts";

export const PHASE_NAMES = { a: "alpha", b: "beta", rc: "rc" } as const;
const MAX_SEMVER_LENGTH = 256;
const MAX_DOCKER_TAG_LENGTH = 128;

/**
 * The version as valid SemVer with the same numbers, in PEP 440's order where that is possible. An epoch, a fourth
 * number and a post-release of a final release become build metadata, which SemVer does not order; and
 * `rc.2.dev.3` comes just after `rc.2`, where PEP 440 has it just before.
 */
export function toSemver(version: Version): string {
  const { epoch, release, pre, post, dev, local } = version;
  // The semver package stops at 2^53 - 1.
  const core = [0, 1, 2].map((i) => Math.min(Number(release[i] ?? 0n), Number.MAX_SAFE_INTEGER));
  const fits = release.every((number, i) => number === BigInt(core[i] ?? 0));
  const suffix = [...labelled("post", post), ...labelled("dev", dev)];
  const isAfterFinal = pre === undefined && post !== undefined;
  const prerelease = isAfterFinal ? [] : [...stageOf(version), ...suffix];
  const build = [
    ...labelled("epoch", epoch === 0n ? undefined : epoch),
    ...(fits ? [] : ["release", ...release]),
    ...(isAfterFinal ? suffix : []),
    ...(local === undefined ? [] : [local]),
  ];
  return shorten(`${core.join(".")}${joined("-", prerelease)}${joined("+", build)}`, MAX_SEMVER_LENGTH);
}

/** The normal form as a valid image tag: `+` becomes `-` and an epoch's `!` becomes `_`, so no two versions collide. */
export function toDockerTag(version: Version): string {
  return shorten(formatVersion(version).replace("!", "_").replace("+", "-"), MAX_DOCKER_TAG_LENGTH);
}

/** SemVer sorts numbers before words, so a leading 0 puts 1.0.dev1 before 1.0a1. */
function stageOf({ pre, dev }: Version): (string | bigint)[] {
  if (pre) return [PHASE_NAMES[pre.phase], pre.number];
  return dev === undefined ? [] : [0n];
}

function labelled(label: string, number: bigint | undefined): (string | bigint)[] {
  return number === undefined ? [] : [label, number];
}

function joined(separator: string, identifiers: readonly (string | bigint)[]): string {
  return identifiers.length === 0 ? "" : separator + identifiers.join(".");
}

/** Ends an overlong name with a digest, so that different versions keep different names. */
function shorten(name: string, limit: number): string {
  if (name.length <= limit) return name;
  // 64-bit FNV-1a, because loading node:crypto would slow every start.
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(name)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const digest = `-${hash.toString(16)}`;
  return name.slice(0, limit - digest.length) + digest;
}

/** The normal form, except that release numbers keep their leading zeros, as calendar versions have them. */
export function formatPadded(text: string): string {
  const [, numbers = ""] = /^\s*v?(?:\d+!)?(\d+(?:\.\d+)*)/i.exec(text) ?? [];
  return formatVersion(parseVersion(text)).replace(/^(\d+!)?\d+(\.\d+)*/, (_, epoch = "") => epoch + numbers);
}
