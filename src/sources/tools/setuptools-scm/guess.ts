import { InvalidTagError, quote } from "../../../errors.ts";

/** The tag pattern of setuptools-scm, which pdm-backend shares. */
export const DEFAULT_TAG_REGEX = String.raw`^(?:[\w-]+-)?(?P<version>[vV]?\d+(?:\.\d+){0,2}[^\+]*)(?:\+.*)?$`;

/** The release that a `.dev0` tag announces; undefined for a version with no `.dev`. */
export function announcedRelease(version: string): string | undefined {
  const at = version.lastIndexOf(".dev");
  if (at < 0) return undefined;
  if (version.slice(at) === ".dev0") return version.slice(0, at);
  throw new InvalidTagError(
    `The tool cannot count commits on from ${quote(version)}, because it uses the dev number for that.`,
    "Tag a later commit with a version that has no dev number, or that ends in .dev0.",
  );
}

/** The announced release, or else the version with its last number raised. It has no local part. */
export function guessNext(version: string): string {
  const announced = announcedRelease(version);
  if (announced !== undefined) return announced;
  const [digits] = /(?<!\d)\d+$/.exec(version) ?? [];
  if (digits !== undefined) return `${version.slice(0, -digits.length)}${BigInt(digits) + 1n}`;
  throw new InvalidTagError(
    `${quote(version)} does not end in a number that the tool could raise.`,
    "Tag a later commit with a version that does.",
  );
}

export function withoutLocal(version: string): string {
  return version.split("+", 1)[0] ?? version;
}

/** `20250615123000`, in UTC. */
export function compactTime(time: Date): string {
  return time.toISOString().slice(0, 19).replace(/\D/g, "");
}
