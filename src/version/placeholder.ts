import { tryParseVersion, type Version } from "./pep440.ts";

/** Whether a text such as 0.0.0 or "unknown" only stands in for a version that a build or an import supplies. */
export function isPlaceholder(text: string): boolean {
  const version = tryParseVersion(text);
  return !version || isZero(version);
}

export function isZero({ release }: Version): boolean {
  return release.every((number) => number === 0n);
}
