import path from "node:path";
import { dropOwnTags, ownTags } from "../../vcs/git/own-tags.ts";
import { ownWrites } from "../../vcs/git/own-writes.ts";
import type { Session } from "../session.ts";
import type { ProjectFolder } from "../stages.ts";

/** Wheels, sdists and what is made to go beside them. */
const BUILT_ENDINGS = [".whl", ".tar.gz", ".zip", ".attestation", ".asc", ".sigstore.json"];

/**
 * A step that checks built files must see the tree as the build saw it. So the files in `dist`, and what an earlier
 * step's `write` changed, do not count as dirty.
 */
export async function overlookLeftovers(session: Session, folder: string): Promise<void> {
  const { dist } = session.options;
  const git = dist ? session.repositories.git(folder) : undefined;
  if (!dist || !git) return;
  const written = await session.once(`own writes ${git.root}`, () => ownWrites(git));
  for (const start of [folder, session.cwd])
    git.overlook(written, { folder: path.resolve(start, dist), endings: BUILT_ENDINGS });
}

/** A reused workspace keeps the tag that `create-tag: local` made for a job that failed. It was never a release. */
export async function dropLeftoverTags(
  { repositories, run, options }: Session,
  projects: readonly ProjectFolder[],
): Promise<void> {
  if (!run.isOnRunner || options.dryRun) return;
  for (const git of new Set(projects.flatMap(({ folder }) => repositories.git(folder) ?? []))) {
    const tags = ownTags(git);
    const head = tags.length > 0 ? await git.commit() : undefined;
    const leftovers = tags.filter(({ job, commit }) => (run.job ? job !== run.job : commit !== head));
    if (leftovers.length > 0) await dropOwnTags(git, leftovers);
  }
}
