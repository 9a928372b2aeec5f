import { InvalidVersionError, quote } from "../../../errors.ts";
import { baseVersion, isPrerelease, tryParseVersion, type Version } from "../../../version/pep440.ts";
import type { MethodName } from "./config.ts";

export function nextVersion(method: MethodName<"next-version">, version: string): string {
  if (method === "null") return version;
  const parsed = method.endsWith("-release") ? tryParseVersion(version) : leadingRelease(version);
  if (!parsed) {
    throw new InvalidVersionError(
      `The tag gives ${quote(version)}, which is not a version.`,
      "Leave such tags out with `match` in the vcs table, or cut them down with `rmprefix` or `regex` in tag2version.",
    );
  }
  if (isPrerelease(parsed)) return baseVersion(parsed);
  const [major = 0n, minor = 0n] = parsed.release;
  const release = method.startsWith("minor")
    ? [major, minor + 1n, 0n]
    : parsed.release.with(-1, (parsed.release.at(-1) ?? 0n) + 1n);
  return baseVersion({ ...parsed, release });
}

/** The epoch and release at the start of a text, whatever follows them. */
function leadingRelease(text: string): Version | undefined {
  const [start] = /^v?(?:\d+!)?\d+(?:\.\d+)*(?!!)/.exec(text) ?? [];
  return start === undefined ? undefined : tryParseVersion(start);
}
