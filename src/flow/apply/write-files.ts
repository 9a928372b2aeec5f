import { applyEdits, changedEdits } from "../../release/write.ts";
import { recordOwnWrites } from "../../vcs/git/own-writes.ts";
import type { WriteFiles } from "../plan/actions.ts";
import type { Results } from "./applied.ts";
import type { Handler } from "./handler.ts";

export const writeFiles: Handler<"write-files"> = {
  async carryOut(session, action) {
    const result = expectedChanges(action);
    applyEdits(action.files, action.edits);
    session.repositories.forget();
    for (const git of new Set(action.folders.flatMap((folder) => session.repositories.git(folder) ?? []))) {
      await recordOwnWrites(git, result.changed);
    }
    return result;
  },
  predict: (_session, action) => expectedChanges(action),
};

function expectedChanges({ files, edits }: WriteFiles): Results["write-files"] {
  return { changed: changedEdits(files, edits).map((edit) => edit.path) };
}
