import path from "node:path";
import { ownWrites } from "../../vcs/git/own-writes.ts";
import type { Session } from "../session.ts";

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
