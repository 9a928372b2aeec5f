import { linesOf } from "../program.ts";
import type { Tag } from "../repository.ts";
import type { CommitGraph } from "./graph.ts";

export interface GitTag extends Tag {
  readonly annotated: boolean;
  /** Seconds since the epoch: the tagger's date (0 without a tagger), or the commit's for a lightweight tag. */
  readonly createdAt: number;
  /** It tags another tag, or carries another name inside; `git describe` spells both in its own way. */
  readonly isIrregular: boolean;
}

/** Five times as quick as the details, because packed refs already hold each tag's commit. */
export const TAG_ARGS = ["show-ref", "--tags", "--dereference"];

export const TAG_DETAIL_ARGS = [
  "for-each-ref",
  "--format=%(refname:strip=2) %(type) %(creatordate:unix) %(tag)",
  "refs/tags",
];

/** Every tag in the order of its name. An annotated one has a second line, ending in `^{}`, with its commit. */
export function parseTags(listing: string): Tag[] {
  const tags: Tag[] = [];
  for (const line of linesOf(listing)) {
    const commit = line.slice(0, line.indexOf("refs/tags/") - 1);
    const name = line.slice(commit.length + " refs/tags/".length);
    const annotated = name.endsWith("^{}") ? tags.pop() : undefined;
    tags.push({ name: annotated?.name ?? name, commit });
  }
  return tags;
}

export function withDetails(tags: readonly Tag[], listing: string): GitTag[] {
  const rows = new Map(linesOf(listing).map((line) => [line.slice(0, line.indexOf(" ")), line.split(" ")]));
  return tags.map(({ name, commit }) => {
    const [, type = "", createdAt, ...innerName] = rows.get(name) ?? [];
    const annotated = type !== "";
    const isIrregular = annotated && (type === "tag" || innerName.join(" ") !== name);
    return { name, commit, annotated, createdAt: Number(createdAt) || 0, isIrregular };
  });
}

/** The tags on each commit of a graph, still in the order of their names. */
export function tagsByCommit<T extends Tag>(graph: CommitGraph, tags: readonly T[]): Map<number, T[]> {
  const byCommit = new Map<number, T[]>();
  for (const tag of tags) {
    const commit = graph.numberOf(tag.commit);
    if (commit === undefined) continue;
    if (!byCommit.has(commit)) byCommit.set(commit, []);
    byCommit.get(commit)?.push(tag);
  }
  return byCommit;
}
