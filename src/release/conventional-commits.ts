import type { Version } from "../version/pep440.ts";

export type ReleaseSegment = "major" | "minor" | "patch";

const HEADER = /^(?<type>[a-z][\w-]*)(?:\([^()\n]*\))?(?<breaking>!)?: +\S/i;
/** The one part of a message that the specification makes case-sensitive. */
const BREAKING_FOOTER = /\nBREAKING[ -]CHANGE(?::\s| #)/;

const SEGMENT_OF_TYPE: ReadonlyMap<string, ReleaseSegment> = new Map([
  ["feat", "minor"],
  ["fix", "patch"],
  ["perf", "patch"],
]);

/**
 * The segment that these whole commit messages call for under Conventional Commits 1.0; undefined when none calls
 * for a release. Before 1.0, a breaking change bumps the minor.
 */
export function releaseSegment(messages: readonly string[], current: Version): ReleaseSegment | undefined {
  const wanted = new Set(messages.map(segmentOf));
  const highest = (["major", "minor", "patch"] as const).find((segment) => wanted.has(segment));
  return highest === "major" && current.release[0] === 0n ? "minor" : highest;
}

function segmentOf(message: string): ReleaseSegment | undefined {
  const header = HEADER.exec(message.trimStart())?.groups;
  // A squashed pull request keeps its commits' footers under a title that may not be conventional.
  if (header?.breaking || BREAKING_FOOTER.test(message)) return "major";
  return SEGMENT_OF_TYPE.get(header?.type?.toLowerCase() ?? "");
}
