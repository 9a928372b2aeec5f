import type { Answer } from "../checks/facts.ts";
import { attempt, PyverError } from "../errors.ts";
import type { TagFormat } from "../release/tag-format.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { Tag } from "../vcs/repository.ts";
import type { Job } from "./open.ts";

/** Whether more history could change an answer. A release tag on HEAD settles it. */
export function dependsOnHistory({ session }: Job, { rules, reading, error }: Answer, format: TagFormat): boolean {
  if (error?.code === "needs-python") return (session.options.runBackend ?? "never") !== "never";
  // Some tools count commits without reading any tag.
  if (!rules) return reading?.state !== undefined;
  if (error) return error.code !== "configuration" && error.code !== "usage";
  const state = reading?.state;
  if (!state) return reading?.fallback !== undefined;
  return state.distance > 0 || !format.versionOf(state.tag ?? "");
}

/** Fetches once for all of a repository's projects. Gives the reason when the history stays incomplete. */
export function completeHistory({ session }: Job, git: GitRepository): Promise<string | undefined> {
  return session.once(`fetch ${git.root}`, async () => {
    if (!session.options.fetchHistory) return "`fetch-history` is off.";
    const { fetchHistory } = await import("../vcs/git/fetch.ts");
    const failure = await attempt(() => fetchHistory(git, session.access));
    return failure instanceof PyverError ? failure.message : undefined;
  });
}

/** A shallow checkout lacks most tags. Listing the remote's changes nothing, and the checks can do without them. */
export function tagsOnRemote({ session }: Job, git: GitRepository): Promise<readonly Tag[] | PyverError> {
  return session.once(`tags ${git.root}`, async () => {
    const { listRemoteTags } = await import("../vcs/git/fetch.ts");
    return attempt(() => listRemoteTags(git, session.access));
  });
}
