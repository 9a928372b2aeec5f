import { VcsError } from "../../../../errors.ts";
import { ASK_GIT, READ_MORE } from "../../../../vcs/git/graph.ts";
import type { GitRepository, GitTag } from "../../../../vcs/git/repository.ts";
import { tagsByCommit } from "../../../../vcs/git/tags.ts";
import { linesOf } from "../../../../vcs/program.ts";
import type { Tag } from "../../../../vcs/repository.ts";
import { undisputedHighest } from "../highest.ts";
import type { TagPattern } from "../pattern.ts";
import { chooseTag, cut, type Description, type Query } from "./query.ts";

export async function describeGit(git: GitRepository, query: Query): Promise<Description> {
  const { fullCommit, ignoreUntracked } = query.settings;
  const [head, tags, name] = await Promise.all([git.head(), git.tags(), git.branch(), refuseShallow(git, query)]);
  // git spells a branch `heads/main` when a tag has the same name.
  const branch = tags.some((tag) => tag.name === name) ? `heads/${name}` : name;
  if (!head) return { tag: chooseTag([], query), distance: 0, dirty: true, branch, fullCommit: undefined };
  const tag = chooseTag(await contenders(git, query), query);
  return {
    tag,
    distance: await git.countSince(tag),
    commit: cut(fullCommit ? head.commit : head.shortCommit, query),
    fullCommit: head.commit,
    dirty: ignoreUntracked ? (await git.changedFiles()).length > 0 : !(await git.hasEmptyStatus()),
    branch,
    timestamp: head.committedAt.date,
  };
}

async function refuseShallow(git: GitRepository, { settings: { allowsShallow, table } }: Query): Promise<void> {
  if (allowsShallow || !(await git.isShallow())) return;
  throw new VcsError(
    "The repository is shallow, which strict mode does not allow.",
    "Check it out with `fetch-depth: 0`.",
    table.origin("strict"),
  );
}

/** A list from which `chooseTag` picks what it would from all the reachable tags; as short as can be proved enough. */
async function contenders(git: GitRepository, query: Query): Promise<string[]> {
  const { tagBranch = "HEAD" } = query.settings;
  const found = tagBranch === "HEAD" ? await decisiveTag(git, query) : ASK_GIT;
  if (found === ASK_GIT) return orderAllTags(git, tagBranch);
  return found ? [found] : [];
}

type Found = string | undefined | typeof ASK_GIT;

async function decisiveTag(git: GitRepository, { settings, pattern }: Query): Promise<Found> {
  const latest = (): Promise<Found> => firstInOrder(git, pattern, () => true);
  if (settings.selection === "latest") return latest();
  if (settings.selection === "highest") {
    const names = (await git.tags()).map((tag) => tag.name);
    const highest = undisputedHighest(names, pattern);
    return (highest && (await firstInOrder(git, pattern, (name) => name === highest))) || ASK_GIT;
  }
  const nearest = await firstInOrder(git, pattern, (name) => pattern.matches(name));
  // Strict mode tells having no tags from having none that match.
  return nearest ?? (settings.strict ? latest() : undefined);
}

/** Past this many commits, checking that any tag could be wanted costs less than reading on. */
const LONG_WALK = 1000;

/** The first wanted tag in dunamai's order, from no more of HEAD's history than it takes to be sure. */
async function firstInOrder(git: GitRepository, pattern: TagPattern, wants: (name: string) => boolean): Promise<Found> {
  const tags = await git.tags();
  const isWanted = (tag: Tag): boolean => wants(tag.name);
  const found = await git.search((graph) =>
    pattern.batch(() => {
      const byCommit = tagsByCommit(graph, tags);
      const tagged = graph.topologicalOrder().filter((commit) => byCommit.has(commit));
      const commit = tagged.find((each) => byCommit.get(each)?.some(isWanted));
      if (commit === undefined) {
        return graph.isComplete || (graph.size > LONG_WALK && !tags.some(isWanted)) ? undefined : READ_MORE;
      }
      // Wrong clocks can hide a tag from `--merged`, and an empty root commit drops behind the other roots' tags.
      if (graph.hasSkew || (graph.parentsOf(commit).length === 0 && commit !== tagged.at(-1))) return ASK_GIT;
      if (!graph.ancestry(commit)) return READ_MORE;
      return {
        names: (byCommit.get(commit) ?? []).filter(isWanted).map((tag) => tag.name),
        date: graph.dateOf(commit),
      };
    }),
  );
  if (found === undefined || found === ASK_GIT) return found;
  if (found.names.length === 1) return found.names[0];
  const names = new Set(found.names);
  const rivals = (await git.detailedTags()).filter((tag) => names.has(tag.name));
  return newestFirst(rivals, found.date)[0]?.name;
}

/** Every tag that a revision reaches, in dunamai's order. Walks all of history twice. */
async function orderAllTags(git: GitRepository, revision: string): Promise<string[]> {
  const simplified = ["--simplify-by-decoration", "--topo-order", "--decorate=full", "--decorate-refs=refs/tags/"];
  const [tags, reachable, log] = await Promise.all([
    git.detailedTags(),
    git.reachableTags(revision).then((names) => new Set(names)),
    git.query(["log", ...simplified, "--format=%H %ct", revision, "--"]),
  ]);
  const commits = linesOf(log).map((line) => line.split(" "));
  const groups = new Map(commits.map(([id, date]) => [id, { date: Number(date), tags: [] as GitTag[] }]));
  // The log leaves out a root commit that has no files.
  const unlisted = { date: 0, tags: [] as GitTag[] };
  for (const tag of tags) if (reachable.has(tag.name)) (groups.get(tag.commit) ?? unlisted).tags.push(tag);
  return [...groups.values(), unlisted].flatMap((group) => newestFirst(group.tags, group.date)).map((tag) => tag.name);
}

/** The tags of one commit. Equal dates keep the order of the names. */
function newestFirst(tags: readonly GitTag[], commitDate: number): GitTag[] {
  return tags.toSorted((a, b) => (b.createdAt || commitDate) - (a.createdAt || commitDate));
}
