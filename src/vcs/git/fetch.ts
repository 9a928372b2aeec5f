import { quote, RemoteError } from "../../errors.ts";
import type { Tag } from "../repository.ts";
import { callOrigin, type RemoteAccess } from "./remote.ts";
import type { GitRepository } from "./repository.ts";
import { parseTags } from "./tags.ts";

export type { RemoteAccess };

const FETCH_TIMEOUT_MS = 600_000;
const LIST_TIMEOUT_MS = 60_000;
const REMEDY = "Set `fetch-depth: 0` on the actions/checkout step.";

// A user's `fetch.prune` would delete the tags that exist only here.
const FETCH_OPTIONS = ["--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head"];

// Those of `fetch-depth: 0`. Forcing restores an annotated tag that checkout flattened, and the
// branches give `--unshallow` something to fetch when there are no tags.
const REFSPECS = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];

/** Brings in all of origin's history and tags. HEAD, the work tree and the settings stay as they are. */
export async function fetchHistory(git: GitRepository, access: RemoteAccess): Promise<void> {
  const failure = "The repository's history could not be fetched";
  const deepen = (await git.isShallow()) ? ["--unshallow"] : [];
  const args = ["fetch", ...FETCH_OPTIONS, ...deepen, "origin", ...REFSPECS];
  try {
    await callOrigin(git, access, { args, timeoutMs: FETCH_TIMEOUT_MS, failure, remedy: REMEDY });
  } finally {
    git.forget();
  }
  if (await git.isShallow()) {
    throw new RemoteError(
      `${failure}: origin is shallow too, or no longer has the commit that was checked out.`,
      REMEDY,
    );
  }
}

/** Brings in one ref or commit of origin, with what it needs, and points a local ref at it. */
export async function fetchRef(
  git: GitRepository,
  access: RemoteAccess,
  wanted: string,
  localRef: string,
): Promise<void> {
  try {
    await callOrigin(git, access, {
      args: ["fetch", ...FETCH_OPTIONS, "origin", `+${wanted}:${localRef}`],
      timeoutMs: FETCH_TIMEOUT_MS,
      failure: `${quote(wanted)} could not be fetched`,
      remedy: "Run the job again.",
    });
  } finally {
    git.forget();
  }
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
