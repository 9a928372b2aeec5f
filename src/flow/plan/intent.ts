import type { Session } from "../session.ts";

/** Whether a new version gets a commit, on the branch or in a pull request. */
export function commitsVersion({ options }: Session): boolean {
  return !!(options.createCommit || options.createPullRequest);
}

/** Whether a new version reaches the project's files, in the work tree or in a commit. */
export function writesVersion(session: Session): boolean {
  return !!session.options.write || commitsVersion(session);
}

/** Whether a new version reaches git, as a tag or a commit. */
export function recordsVersion(session: Session): boolean {
  return !!session.options.createTag || commitsVersion(session);
}

/** Whether the run acts on an increment, rather than only telling it. */
export function releasesIncrement(session: Session): boolean {
  return writesVersion(session) || recordsVersion(session);
}
