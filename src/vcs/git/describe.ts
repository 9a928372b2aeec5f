import { type TagGlobs, tagMatcher } from "./globs.ts";
import { ASK_GIT, type CommitGraph, countOutside, READ_MORE, type Search } from "./graph.ts";
import { type GitTag, tagsByCommit } from "./tags.ts";

export interface DescribeOptions extends TagGlobs {
  /** Leave lightweight tags out, as `git describe` does without `--tags`. */
  readonly annotatedOnly?: boolean;
  readonly firstParent?: boolean;
  readonly abbrev?: number;
  readonly candidates?: number;
}

export interface Nearest {
  readonly tag: string;
  readonly distance: number;
}

export function describeArgs(options: DescribeOptions): string[] {
  return [
    "describe",
    "--long",
    ...(options.annotatedOnly ? [] : ["--tags"]),
    ...(options.firstParent ? ["--first-parent"] : []),
    ...(options.abbrev === undefined ? [] : [`--abbrev=${options.abbrev}`]),
    ...(options.candidates === undefined ? [] : [`--candidates=${options.candidates}`]),
    ...(options.match ?? []).map((glob) => `--match=${glob}`),
    ...(options.exclude ?? []).map((glob) => `--exclude=${glob}`),
  ];
}

/** `git describe` as a search, for the histories in which every release of git must give the same answer. */
export function describeSearch(tags: readonly GitTag[], options: DescribeOptions): Search<Nearest | undefined> {
  const { annotatedOnly, firstParent, abbrev = 1, candidates = 1 } = options;
  if (abbrev < 1 || candidates < 1) return () => ASK_GIT;
  const accepts = tagMatcher(options);
  const eligible = tags.filter((tag) => accepts(tag.name) && (tag.annotated || !annotatedOnly));
  return (graph) => {
    if (eligible.length === 0) return undefined;
    const byCommit = tagsByCommit(graph, eligible);
    const found = (firstParent ? alongFirstParents : acrossAllParents)(graph, byCommit);
    if (typeof found !== "object") return found;
    const tag = (byCommit.get(found.commit) ?? []).reduce(preferred);
    return tag.isIrregular ? ASK_GIT : { tag: tag.name, distance: found.distance };
  };
}

type Found = ReturnType<Search<{ commit: number; distance: number } | undefined>>;

function alongFirstParents(graph: CommitGraph, tagged: ReadonlyMap<number, unknown>): Found {
  let distance = 0;
  for (let commit: number | undefined = 0; commit !== undefined; commit = graph.parentsOf(commit)[0]) {
    if (commit >= graph.size) return READ_MORE;
    if (tagged.has(commit)) return { commit, distance };
    distance++;
  }
  return undefined;
}

/** The first candidate that git meets wins for certain when all the others are its ancestors. */
function acrossAllParents(graph: CommitGraph, tagged: ReadonlyMap<number, unknown>): Found {
  const [commit, ...others] = [...tagged.keys()].sort((a, b) => a - b);
  if (commit === undefined) return graph.isComplete ? undefined : READ_MORE;
  const ancestry = graph.ancestry(commit);
  if (!ancestry) return READ_MORE;
  if (!graph.childrenComeFirst || !others.every((other) => ancestry[other])) return ASK_GIT;
  return { commit, distance: countOutside(ancestry) };
}

/** On one commit git prefers an annotated tag, then the later annotation, then the first name. */
function preferred(kept: GitTag, next: GitTag): GitTag {
  return next.annotated && (!kept.annotated || next.createdAt > kept.createdAt) ? next : kept;
}
