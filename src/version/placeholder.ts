import { tryParseVersion } from "./pep440.ts";

/** Whether a text such as 0.0.0 or "unknown" only stands in for a version that a build or an import supplies. */
export function isPlaceholder(text: string): boolean {
  return !tryParseVersion(text)?.release.some((number) => number !== 0n);
}
