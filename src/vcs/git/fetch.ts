import { attempt, PyverError, quote, RemoteError } from "../../errors.ts";
import { linesOf } from "../program.ts";
import type { Tag } from "../repository.ts";
import { callOrigin, fetchFromOrigin, LIST_TIMEOUT_MS, type RemoteAccess } from "./remote.ts";
import type { GitRepository } from "./repository.ts";
import { parseTags } from "./tags.ts";

export type { RemoteAccess };

/** How much of each commit a fetch brings. Trees name the files, and a log that a path filters compares them. */
export type Extent = "commits" | "trees" | "everything";

const FILTERS = { commits: "--filter=tree:0", trees: "--filter=blob:none" };

const FAILURE = "The repository's history could not be fetched";
const REMEDY = "Set `fetch-depth: 0` on the actions/checkout step.";

// Those of `fetch-depth: 0`. Forcing restores an annotated tag that checkout flattened, and the
// branches give `--unshallow` something to fetch when there are no tags.
const REFSPECS = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];

/**
 * Brings in all of origin's commits and tags. HEAD and the work tree stay as they are. Less than everything makes
 * the repository a partial clone; one that is partial already keeps its own filter.
 */
export async function fetchHistory(
  git: GitRepository,
  access: RemoteAccess,
  extent: Extent = "everything",
): Promise<void> {
  if (git.partialClone.isPartial) {
    await fetchRefs(git, access, []);
    // The history is complete without it, and the filter was not this run's choice.
    await attempt(() => fetchWhatBuildsRead(git, access));
  } else if (extent === "everything") await fetchRefs(git, access, []);
  else await fetchFiltered(git, access, FILTERS[extent]);
  if (await git.isShallow()) {
    throw new RemoteError(
      `${FAILURE}: origin is shallow too, or no longer has the commit that was checked out.`,
      REMEDY,
    );
  }
}

async function fetchRefs(git: GitRepository, access: RemoteAccess, options: readonly string[]): Promise<void> {
  const deepen = (await git.isShallow()) ? ["--unshallow"] : [];
  const args = [...deepen, ...options, "origin", ...REFSPECS];
  await fetchFromOrigin(git, access, { args, failure: FAILURE, remedy: REMEDY });
}

async function fetchFiltered(git: GitRepository, access: RemoteAccess, filter: string): Promise<void> {
  const failure = await attempt(() => fetchRefs(git, access, [filter]));
  if (failure instanceof PyverError) {
    // Git notes the filter before it asks origin, and would use it for every later fetch.
    await git.command.attempt(["config", "--local", "--unset", "remote.origin.partialclonefilter"]);
    if (!git.partialClone.isPartial)
      await git.command.attempt(["config", "--local", "--unset", "remote.origin.promisor"]);
    // A server may allow some filters only.
    if (!failure.message.includes("filter")) throw failure;
    await fetchRefs(git, access, []);
  } else if ((await attempt(() => fetchWhatBuildsRead(git, access))) instanceof PyverError) {
    // Origin does not hand out single objects after all.
    await fetchRefs(git, access, ["--refetch", "--no-filter"]);
  }
}

/**
 * A build may run where git cannot reach origin, such as in a container. dunamai's log opens the tree of each first
 * commit. versioningit and versioneer run `git show`, which compares HEAD with its parents and looks for renames.
 */
async function fetchWhatBuildsRead(git: GitRepository, access: RemoteAccess): Promise<void> {
  const commits = await Promise.all([
    git.query(["rev-list", "--max-parents=0", "HEAD", "--"]),
    git.query(["rev-parse", "HEAD^@"]),
  ]);
  await git.partialClone.fetchTreesOf(commits.flatMap(linesOf));
  const args = ["show", "--no-patch", "--format=%H", "HEAD", "--"];
  await callOrigin(git, access, { args, timeoutMs: LIST_TIMEOUT_MS, failure: FAILURE, remedy: REMEDY });
}

/** Brings in one ref or commit of origin, with what it needs, and points a local ref at it. */
export function fetchRef(git: GitRepository, access: RemoteAccess, wanted: string, localRef: string): Promise<void> {
  return fetchFromOrigin(git, access, {
    args: ["origin", `+${wanted}:${localRef}`],
    failure: `${quote(wanted)} could not be fetched`,
    remedy: "Run the job again.",
  });
}

export interface OriginRefs {
  readonly tags: readonly Tag[];
  /** From each branch's name to its tip. */
  readonly branches: ReadonlyMap<string, string>;
}

/** The tags and branches that origin has now. Changes nothing. */
export async function listOrigin(git: GitRepository, access: RemoteAccess): Promise<OriginRefs> {
  const listing = await callOrigin(git, access, {
    args: ["ls-remote", "--heads", "--tags", "origin"],
    timeoutMs: LIST_TIMEOUT_MS,
    failure: "The tags of origin could not be listed",
    remedy: "Give a `token` that can read the repository, or run the job again when the server is back.",
  });
  const branches = [...listing.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)];
  return {
    tags: parseTags(listing.replace(/^\w+\trefs\/heads\/.*\n/gm, "")),
    branches: new Map(branches.map(([, tip = "", name = ""]) => [name, tip])),
  };
}
