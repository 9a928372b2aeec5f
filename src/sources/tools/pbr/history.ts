import { InvalidTagError, NeedsPythonError, quote } from "../../../errors.ts";
import { ASK_GIT, READ_MORE } from "../../../vcs/git/graph.ts";
import { commitsSince } from "../../../vcs/git/log.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import { linesOf } from "../../../vcs/program.ts";
import { comparePbrVersions, formatPbrVersion, type Impact, isComparable, type PbrVersion } from "./version.ts";

export interface VersionTag {
  readonly name: string;
  readonly commit: string;
  readonly version: PbrVersion;
}

export type TagParser = (tag: string) => PbrVersion | undefined;

/**
 * pbr goes down `git log` to the first commit with a version tag. The distance is the number of lines above that
 * one, or above the last line, so after a merge it differs from what `git describe` counts.
 */
export async function latestTag(git: GitRepository, parse: TagParser): Promise<{ tag?: VersionTag; distance: number }> {
  const tags = (await git.tags()).flatMap(({ name, commit }) => {
    const version = parse(name);
    return version ? [{ name, commit, version }] : [];
  });
  const firstAmong = (lineOf: (commit: string) => number | undefined): { here: VersionTag[]; line: number } => {
    const line = tags.reduce((first, { commit }) => Math.min(first, lineOf(commit) ?? first), Infinity);
    return { here: tags.filter(({ commit }) => lineOf(commit) === line), line };
  };
  let found = await git.search((graph) => {
    const first = firstAmong((commit) => graph.numberOf(commit));
    if (first.here.length > 0) return first;
    return graph.isComplete ? { here: [], line: graph.size - 1 } : READ_MORE;
  });
  if (found === ASK_GIT) {
    const log = new Map(linesOf(await git.query(["rev-list", "HEAD", "--"])).map((commit, line) => [commit, line]));
    const first = firstAmong((commit) => log.get(commit));
    found = { ...first, line: Math.min(first.line, log.size - 1) };
  }
  const distance = Math.max(found.line, 0);
  return found.here.length === 0 ? { distance } : { tag: found.here.reduce(higher), distance };
}

function higher(a: VersionTag, b: VersionTag): VersionTag {
  if (formatPbrVersion(a.version) === formatPbrVersion(b.version)) return a;
  for (const { name, version } of [a, b]) requireComparable(version, name);
  const order = comparePbrVersions(a.version, b.version);
  if (order !== 0) return order > 0 ? a : b;
  throw new NeedsPythonError(`pbr picks one of the tags ${quote(a.name)} and ${quote(b.name)} by chance.`);
}

export function requireComparable(version: PbrVersion, written = formatPbrVersion(version)): void {
  if (isComparable(version)) return;
  throw new InvalidTagError(
    `pbr cannot compare ${quote(written)} with another version, so the build fails.`,
    "Spell a pre-release with a, b or rc, as in 1.2.3b1.",
  );
}

/** The largest step that the `Sem-Ver:` lines of the commits since a tag ask for. */
export async function impactSince(git: GitRepository, tag: string | undefined): Promise<Impact> {
  // pbr asks git for the tag with dots in place of its hyphens, and reads no messages when there is none such.
  const asked = tag?.replaceAll("-", ".");
  if (asked !== tag && !(await git.tags()).some(({ name }) => name === asked)) return "patch";
  const commits = await commitsSince(git, asked && `refs/tags/${asked}`, git.root);
  const lines = commits.flatMap(({ message }) => message.toLowerCase().split("\n"));
  const words = lines.flatMap((line) => /^sem-ver:(.*)/s.exec(line.trim())?.[1]?.split(",") ?? []);
  const has = (word: string): boolean => words.some((each) => each.trim() === word);
  if (has("api-break")) return "major";
  return has("feature") || has("deprecation") ? "minor" : "patch";
}
