import { attempt, PyverError } from "../errors.ts";
import { checkedOutRepository } from "../forge/server.ts";
import { listOrigin, type OriginRefs } from "../vcs/git/fetch.ts";
import { originUrl } from "../vcs/git/remote.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { Session } from "./session.ts";

/** What origin had when the run began, and how the checkout differed from it. */
export interface Origin extends OriginRefs {
  readonly localOnlyTags: ReadonlySet<string>;
}

/** Whether the run may change something on the server. */
export function changesServer({ options, server }: Session): boolean {
  const { createTag, createCommit, createPullRequest, createRelease } = options;
  return !!server && (createTag === true || createCommit === true || !!createPullRequest || !!createRelease);
}

/** Whether the run may use the network to hear origin. `fetch-history: false` keeps a plain read off it. */
export function mayAskOrigin(session: Session): boolean {
  const { fetchHistory, createTag, createCommit, write } = session.options;
  return !!fetchHistory || changesServer(session) || (!!session.server && !!(createTag || createCommit || write));
}

/** Asks once for all of a repository's projects. Undefined when it has no origin. */
export function askOrigin(session: Session, git: GitRepository): Promise<Origin | PyverError | undefined> {
  git.partialClone.access = session.access;
  return session.once(`origin ${git.root}`, () =>
    attempt(async () => {
      if ((await originUrl(git)) === undefined) return undefined;
      const [refs, local] = await Promise.all([listOrigin(git, session.access), git.tags()]);
      const listed = new Set(refs.tags.map(({ name }) => name));
      return { ...refs, localOnlyTags: new Set(local.map(({ name }) => name).filter((name) => !listed.has(name))) };
    }),
  );
}

/** The name of the repository that was checked out, when that is not the one whose event started the run. */
export async function otherRepository({ run }: Session, git: GitRepository | undefined): Promise<string | undefined> {
  const name = run.repository === undefined ? undefined : await checkedOutRepository(git, run.serverUrl);
  return name?.toLowerCase() === run.repository?.toLowerCase() ? undefined : name;
}

/** The branch that is checked out, or else the one that the run is for. */
export async function branchOfRun(session: Session, git: GitRepository | undefined): Promise<string | undefined> {
  const checkedOut = await attempt(() => git?.branch());
  if (typeof checkedOut === "string") return checkedOut;
  if (checkedOut instanceof PyverError || (await otherRepository(session, git))) return undefined;
  const { upstreamCommit, upstreamBranch, branch } = session.run;
  // The ref of a `workflow_run` is the default branch, whichever branch the earlier run was for.
  return upstreamBranch !== undefined && (await git?.commit()) === upstreamCommit ? upstreamBranch : branch;
}
