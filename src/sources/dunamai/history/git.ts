import { VcsError } from "../../../errors.ts";
import { ASK_GIT, READ_MORE } from "../../../vcs/git/graph.ts";
import type { GitRepository, GitTag } from "../../../vcs/git/repository.ts";
import { tagsByCommit } from "../../../vcs/git/tags.ts";
import { linesOf } from "../../../vcs/program.ts";
import { undisputedHighest } from "../highest.ts";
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
async function contenders(git: GitRepository, { settings, pattern }: Query): Promise<string[]> {
  const { selection, tagBranch } = settings;
  if (tagBranch !== undefined && tagBranch !== "HEAD") return orderAllTags(git, tagBranch);
  const tags = await git.tags();
  const names = tags.map((tag) => tag.name);
  const highest = selection === "highest" ? undisputedHighest(names, pattern) : undefined;
  let found: Awaited<ReturnType<typeof firstInOrder>>;
  if (selection === "nearest") {
    const firstMatch = (list: readonly GitTag[]) => pattern.batch(() => list.find((tag) => pattern.matches(tag.name)));
    found = await firstInOrder(git, firstMatch);
  }
  if (selection === "highest") {
    found = (await firstInOrder(git, (list) => list.find((tag) => tag.name === highest))) ?? ASK_GIT;
  }
  // With no match, the latest tag still matters to the settings that make that an error.
  if (selection === "latest" || settings.strict) found ??= await firstInOrder(git, (list) => list[0]);
  if (found === ASK_GIT) return orderAllTags(git, "HEAD");
  return found ? [found.name] : [];
}

/** What `pick` takes from HEAD's tags in dunamai's order, reading no more history than it takes to be sure. */
async function firstInOrder(
  git: GitRepository,
  pick: (ordered: readonly GitTag[]) => GitTag | undefined,
): Promise<GitTag | undefined | typeof ASK_GIT> {
  const tags = await git.tags();
  return git.search((graph) => {
    const byCommit = tagsByCommit(graph, tags);
    const tagged = graph.topologicalOrder().filter((commit) => byCommit.has(commit));
    const tag = pick(tagged.flatMap((commit) => newestFirst(byCommit.get(commit) ?? [], graph.dateOf(commit))));
    const commit = tag && graph.numberOf(tag.commit);
    if (commit === undefined) return graph.isComplete || !pick(tags) ? undefined : READ_MORE;
    // Wrong clocks can hide a tag from `--merged`, and an empty root commit drops behind the other roots' tags.
    if (graph.hasSkew || (graph.parentsOf(commit).length === 0 && commit !== tagged.at(-1))) return ASK_GIT;
    return graph.ancestry(commit) ? tag : READ_MORE;
  });
}

/** Every tag that a revision reaches, in dunamai's order. Walks all of history twice. */
async function orderAllTags(git: GitRepository, revision: string): Promise<string[]> {
  const simplified = ["--simplify-by-decoration", "--topo-order", "--decorate=full", "--decorate-refs=refs/tags/"];
  const [tags, reachable, log] = await Promise.all([
    git.tags(),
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
