import type { TagRules } from "../../source.ts";

const SAMPLE = "1.2.3";

/**
 * What a tool expects before `v1.2.3`. Settings give it only as part of a glob or a regex, so this takes their
 * literal starts and keeps the first from which the tool would read a version.
 */
export function expectedPrefix(
  versionOf: TagRules["versionOf"],
  { globs, regex }: { globs: readonly string[]; regex?: string | undefined },
): string {
  const starts = [
    ...globs.map((glob) => /^[^*?[\\]*/.exec(glob)?.[0] ?? ""),
    /^\^?((?:[\w/@-]|\\[^\w])*)/.exec(regex ?? "")?.[1]?.replace(/\\(.)/g, "$1") ?? "",
  ];
  const prefixes = starts.map((start) => start.replace(/(?<![a-z])v$/, "")).filter(Boolean);
  const isRead = (prefix: string): boolean => ["v", ""].some((v) => versionOf(prefix + v + SAMPLE)?.endsWith(SAMPLE));
  return prefixes.find(isRead) ?? "";
}
