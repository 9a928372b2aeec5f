import { attempt, PyverError, quote, RemoteError } from "../errors.ts";
import { isHeadFromOrigin } from "../vcs/git/ancestry.ts";
import { listOrigin, type RemoteAccess } from "../vcs/git/fetch.ts";
import { callOrigin } from "../vcs/git/remote.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import { linesOf } from "../vcs/program.ts";

const PUSH_TIMEOUT_MS = 300_000;
// Whatever the user's settings say, only the one ref goes.
const PUSH_OPTIONS = ["--quiet", "--no-verify", "--no-follow-tags", "--no-signed", "--recurse-submodules=no"];

/** Pushes a tag of HEAD, never by force. Gives the commit that origin has the tag on, and whether this push made it. */
export async function pushTag(
  git: GitRepository,
  access: RemoteAccess,
  tag: { name: string; id: string; commit: string },
): Promise<{ commit: string; created: boolean }> {
  const { name, id, commit } = tag;
  const before = await findTag(git, access, name);
  if (before) return { commit: before.commit, created: false };
  // A push would take the commit along, though it is on no branch.
  if (!(await isHeadFromOrigin(git))) {
    throw new RemoteError(
      `The tag ${quote(name)} is for a commit that origin does not have.`,
      "Push the commit first.",
    );
  }
  const remedy =
    "Give the job `permissions: contents: write`, and let the token pass the rules for tags. On GitHub, a commit whose workflow files differ from the default branch's also needs `workflows: write`.";
  const failure = await push(git, access, id, `refs/tags/${name}`, remedy);
  if (!failure) return { commit, created: true };
  // No failure proves what became of the tag: a rival may have made it, or we did and the reply was lost.
  const after = await findTag(git, access, name).catch(() => undefined);
  if (!after) throw failure;
  return { commit: after.commit, created: after.id === id };
}

async function findTag(
  git: GitRepository,
  access: RemoteAccess,
  name: string,
): Promise<{ id: string; commit: string } | undefined> {
  const ref = `refs/tags/${name}`;
  const listing = await callOrigin(git, access, {
    args: ["ls-remote", "--tags", "origin", ref, `${ref}^{}`],
    timeoutMs: PUSH_TIMEOUT_MS,
    failure: `The tag ${quote(name)} could not be looked up on origin`,
    remedy: "Run the job again.",
  });
  const idOf = (wanted: string): string | undefined =>
    linesOf(listing)
      .find((line) => line.endsWith(`\t${wanted}`))
      ?.split("\t")[0];
  const id = idOf(ref);
  return id === undefined ? undefined : { id, commit: idOf(`${ref}^{}`) ?? id };
}

/** Moves a branch from `parent` to `commit`, never by force. False when the branch is somewhere else by now. */
export async function pushBranch(
  git: GitRepository,
  access: RemoteAccess,
  move: { branch: string; parent: string; commit: string },
): Promise<boolean> {
  const { branch, parent, commit } = move;
  const remedy =
    "Give the job `permissions: contents: write`. If the branch is protected, use `create-pull-request` instead.";
  const failure = await push(git, access, commit, `refs/heads/${branch}`, remedy);
  if (!failure) return true;
  const tip = await listOrigin(git, access).then(
    ({ branches }) => branches.get(branch),
    () => parent,
  );
  if (tip === parent) throw failure;
  return tip === commit;
}

async function push(
  git: GitRepository,
  access: RemoteAccess,
  id: string,
  ref: string,
  remedy: string,
): Promise<PyverError | undefined> {
  const result = await attempt(() =>
    callOrigin(git, access, {
      args: ["push", ...PUSH_OPTIONS, "origin", `${id}:${ref}`],
      timeoutMs: PUSH_TIMEOUT_MS,
      failure: `${quote(ref)} could not be pushed`,
      remedy,
      prefersToken: true,
    }),
  );
  git.forget();
  return result instanceof PyverError ? result : undefined;
}
