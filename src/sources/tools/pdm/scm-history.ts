import { NeedsPythonError, quote, VcsError } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { withTimeLimit } from "../../../python/time-limit.ts";
import type { GitRepository } from "../../../vcs/git/repository.ts";
import type { MercurialRepository } from "../../../vcs/mercurial.ts";
import { editsSince, latestTag } from "../../shared/history/mercurial-tags.ts";
import type { RepositoryState } from "../../source.ts";
import { mercurialFilter, mercurialPattern, tagGlob } from "./scm-tags.ts";

export interface PdmHistory extends RepositoryState {
  /** The commit as the version shows it. */
  readonly node: string | undefined;
}

export function readHistory(repository: GitRepository | MercurialRepository, table: Table): Promise<PdmHistory> {
  return repository.kind === "git" ? gitHistory(repository, table) : mercurialHistory(repository, table);
}

async function gitHistory(git: GitRepository, table: Table): Promise<PdmHistory> {
  const [described, commit, branch, changed, abbreviated] = await Promise.all([
    git.describe({ match: [tagGlob(table)] }),
    git.commit(),
    git.branch(),
    git.changedFiles(),
    // pdm-backend sets aside the user's core.abbrev.
    git.tryQuery(["-c", "core.abbrev=auto", "rev-parse", "--verify", "--quiet", "--short", "HEAD"]),
  ]);
  const state = { commit, branch, dirty: changed.length > 0 };
  if (commit === undefined) return { ...state, tag: undefined, distance: 0, node: undefined };
  if (!described) return { ...state, tag: undefined, distance: await git.countSince(), node: `g${commit.slice(0, 7)}` };
  return { ...state, tag: described.tag, distance: described.distance, node: `g${abbreviated.stdout.trim()}` };
}

async function mercurialHistory(hg: MercurialRepository, table: Table): Promise<PdmHistory> {
  const [head, changed, tags] = await Promise.all([hg.head(), hg.changedFiles(), hg.tags()]);
  if (!head) throw new VcsError("The Mercurial repository has no commit.", "Commit the project, and tag it.");
  if (head.branch?.includes("-")) {
    throw new NeedsPythonError(
      `pdm-backend takes the hyphen in the branch ${quote(head.branch)} for a separator, and misreads the tag.`,
      table.origin("source"),
    );
  }
  // Mercurial would run the filter with no time limit, so it is tried here first.
  const passes = mercurialFilter(table);
  const isAnyTag = withTimeLimit(() => ["tip", ...tags.map(({ name }) => name)].filter(passes).length > 0);
  const tag = isAnyTag ? await latestTag(hg, mercurialPattern(table)) : undefined;
  // The tags of one commit come joined, and that name is no revision to count from.
  const distance = tag?.includes(":") ? 0 : await editsSince(hg, tag);
  return { tag, distance, commit: head.commit, branch: head.branch, dirty: changed.length > 0, node: head.shortCommit };
}
