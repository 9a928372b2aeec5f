import type { GitRepository } from "../../../vcs/git/repository.ts";
import { linesOf } from "../../../vcs/program.ts";
import { parseTimestamp, type Timestamp } from "../../../vcs/repository.ts";
import type { Version } from "../../../version/pep440.ts";
import { splitRefNames, tagsInRefNames } from "../../shared/history/git-archival.ts";
import { shortBranch } from "../../shared/history/short-branch.ts";

/** The tag, branch or commit that gave the version, under the names that templates use. */
export interface Reference {
  readonly commit_sha: string;
  readonly short_sha: string;
  /** `build` is the moment of the build. Undefined when an archive does not record one. */
  readonly timestamp: Timestamp | "build" | undefined;
  readonly distance_from_head: bigint;
  readonly is_head_commit: boolean;
  readonly total_commits: bigint;
  readonly author_name: string;
  readonly author_email: string;
  readonly commit_message: string;
  readonly tag_name: string;
  readonly branch_name: string;
  readonly is_current_branch: boolean;
}

export interface Found {
  readonly version: Version;
  readonly reference: Reference;
}

/** The version in each text, where it has one. */
type VersionFinder = (texts: readonly string[]) => (Version | undefined)[];

export const BLANK_REFERENCE: Reference = {
  commit_sha: "",
  short_sha: "",
  timestamp: undefined,
  distance_from_head: 2n ** 63n - 1n,
  is_head_commit: false,
  total_commits: 0n,
  author_name: "",
  author_email: "",
  commit_message: "",
  tag_name: "",
  branch_name: "",
  is_current_branch: false,
};

const AT_HEAD: Reference = { ...BLANK_REFERENCE, distance_from_head: 0n, is_head_commit: true };

/** How many commits each read of the log takes. */
const FIRST_PAGE = 100;
const LATER_PAGES = 10_000;

/** Without a commit, the moment of the build stands in. */
export async function headReference(git: GitRepository | undefined): Promise<Reference> {
  const [line] = git ? await readLog(git, 0, FIRST_PAGE) : [];
  if (!git || line === undefined) return { ...AT_HEAD, timestamp: "build" };
  return commitReference(git, line, 0);
}

/** Of all tags, in HEAD's history or not, the one that leaves the fewest of its commits out; then the newest. */
export async function nearestTag(git: GitRepository, find: VersionFinder): Promise<Found | undefined> {
  const format = "--format=%(refname:strip=2) %(refname:short) %(objectname) %(creatordate:iso-strict)";
  const [listing, head] = await Promise.all([
    git.query(["for-each-ref", "--sort=-creatordate", format, "refs/tags"]),
    git.commit(),
  ]);
  const rows = linesOf(listing).map((line) => line.split(" "));
  let candidates = find(rows.map(([, shortName = ""]) => shortName)).flatMap((version, index) => {
    const [name = "", shortName = "", object = "", date = ""] = rows[index] ?? [];
    return version ? [{ name, shortName, object, date, version }] : [];
  });
  let best: ((typeof candidates)[number] & { distance: number }) | undefined;
  for (let tag = candidates.shift(); tag; tag = candidates.shift()) {
    const distance = head === undefined ? 0 : await git.countSince(tag.name);
    if (!best || distance < best.distance) best = { ...tag, distance };
    if (distance === 0 || candidates.length === 0) break;
    // A tag in this one's history is no nearer, and it loses a tie.
    const beaten = new Set(await git.reachableTags(tag.object));
    candidates = candidates.filter(({ name }) => !beaten.has(name));
  }
  if (!best) return undefined;
  const reference = {
    ...(await pointingAt(git, best.object, parseTimestamp(best.date))),
    tag_name: best.shortName,
    distance_from_head: BigInt(best.distance),
    // An annotated tag is an object of its own, so it never counts as HEAD.
    is_head_commit: best.object === head,
  };
  return { version: best.version, reference };
}

export async function currentBranch(git: GitRepository, find: VersionFinder): Promise<Found | undefined> {
  const [name, head] = await Promise.all([shortBranch(git), git.head()]);
  if (name === undefined || !head) return undefined;
  const [version] = find([name]);
  if (!version) return undefined;
  const reference = await pointingAt(git, head.commit, head.committedAt);
  return { version, reference: { ...reference, branch_name: name, is_current_branch: true } };
}

/** The first commit in the log whose subject holds a version. */
export async function nearestCommit(git: GitRepository, find: VersionFinder): Promise<Found | undefined> {
  for (let skipped = 0, size = FIRST_PAGE; ; size = LATER_PAGES) {
    const lines = await readLog(git, skipped, size);
    const versions = find(lines.map(subjectOf));
    const index = versions.findIndex(Boolean);
    const [line, version] = [lines[index], versions[index]];
    if (line && version) return { version, reference: await commitReference(git, line, skipped + index) };
    if (lines.length !== size) return undefined;
    skipped += lines.length;
  }
}

async function readLog(git: GitRepository, skip: number, count: number): Promise<string[]> {
  const format = "--format=%H|%h|%cI|%an|%ae|%s|%D";
  return linesOf(
    await git.query(["log", `--skip=${skip}`, `--max-count=${count}`, "--ignore-missing", format, "HEAD", "--"]),
  );
}

/** gitversioned cuts a subject at its first bar. */
function subjectOf(line: string): string {
  return line.split("|", 6)[5] ?? "";
}

async function commitReference(git: GitRepository, line: string, index: number): Promise<Reference> {
  const [commit = "", short_sha = "", date = "", author_name = "", author_email = "", , ...rest] = line.split("|");
  const refNames = rest.join("|");
  const others = splitRefNames(refNames).filter((ref) => !/^(tag: |HEAD$|$)/.test(ref));
  const current = others.findLast((ref) => ref.includes(" -> "))?.split(" -> ")[1];
  return {
    ...(await pointingAt(git, commit, parseTimestamp(date))),
    short_sha,
    author_name,
    author_email,
    commit_message: subjectOf(line),
    tag_name: tagsInRefNames(refNames).at(-1) ?? "",
    branch_name: current ?? others.find((ref) => !ref.startsWith("origin/")) ?? "",
    is_current_branch: current !== undefined,
    distance_from_head: BigInt(index),
    is_head_commit: index === 0,
  };
}

async function pointingAt(git: GitRepository, object: string, timestamp: Timestamp): Promise<Reference> {
  const total = (await git.commit()) === undefined ? 0 : await git.countSince();
  return { ...AT_HEAD, commit_sha: object, short_sha: object.slice(0, 7), timestamp, total_commits: BigInt(total) };
}
