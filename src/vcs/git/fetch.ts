import { RemoteError } from "../../errors.ts";
import type { Tag } from "../repository.ts";
import { callOrigin, type RemoteAccess } from "./remote.ts";
import type { GitRepository } from "./repository.ts";
import { parseTags } from "./tags.ts";

export type { RemoteAccess };

const FETCH_TIMEOUT_MS = 600_000;
const LIST_TIMEOUT_MS = 60_000;
const REMEDY = "Set `fetch-depth: 0` on the actions/checkout step.";

// Those of `fetch-depth: 0`. Forcing restores an annotated tag that checkout flattened, and the
// branches give `--unshallow` something to fetch when there are no tags.
const REFSPECS = ["+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"];

/** Brings in all of origin's history and tags. HEAD, the work tree and the settings stay as they are. */
export async function fetchHistory(git: GitRepository, access: RemoteAccess): Promise<void> {
  const failure = "The repository's history could not be fetched";
  const deepen = (await git.isShallow()) ? ["--unshallow"] : [];
  // A user's `fetch.prune` would delete the tags that exist only here.
  const options = ["--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head"];
  const args = ["fetch", ...options, ...deepen, "origin", ...REFSPECS];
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

/** The tags that origin has now. Changes nothing. */
export async function listRemoteTags(git: GitRepository, access: RemoteAccess): Promise<Tag[]> {
  const listing = await callOrigin(git, access, {
    args: ["ls-remote", "--tags", "origin"],
    timeoutMs: LIST_TIMEOUT_MS,
    failure: "The tags of origin could not be listed",
    remedy: REMEDY,
  });
  return parseTags(listing);
}
