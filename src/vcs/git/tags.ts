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

type Query = (args: readonly string[]) => Promise<string>;

// `object` and `type` stand in the tag itself, so git need not open the commit as it would for `*objectname`.
const FORMAT = "--format=%(refname:strip=2) %(objectname) %(object) %(type) %(creatordate:unix) %(tag)";

/** Every tag in the order of its name, with `commit` peeled all the way. */
export async function listTags(query: Query): Promise<GitTag[]> {
  const rows = linesOf(await query(["for-each-ref", FORMAT, "refs/tags"])).map((line) => line.split(" "));
  const peeled = rows.some((row) => row[3] === "tag") ? await peelTags(query) : undefined;
  return rows.map(([name = "", object = "", target = "", type, createdAt, ...innerName]) => ({
    name,
    commit: peeled?.get(`refs/tags/${name}^{}`) ?? (target || object),
    annotated: target !== "",
    createdAt: Number(createdAt) || 0,
    isIrregular: target !== "" && (type === "tag" || innerName.join(" ") !== name),
  }));
}

async function peelTags(query: Query): Promise<Map<string | undefined, string | undefined>> {
  const rows = linesOf(await query(["show-ref", "--tags", "--dereference"])).map((line) => line.split(" "));
  return new Map(rows.map(([id, ref]) => [ref, id]));
}

/** The tags on each commit of a graph, still in the order of their names. */
export function tagsByCommit(graph: CommitGraph, tags: readonly GitTag[]): Map<number, GitTag[]> {
  const byCommit = new Map<number, GitTag[]>();
  for (const tag of tags) {
    const commit = graph.numberOf(tag.commit);
    if (commit === undefined) continue;
    if (!byCommit.has(commit)) byCommit.set(commit, []);
    byCommit.get(commit)?.push(tag);
  }
  return byCommit;
}
