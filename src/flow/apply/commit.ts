import { createCommit } from "../../forge/commits.ts";
import { pushBranch } from "../../forge/git-remote.ts";
import type { Handler } from "./handler.ts";

export const commit: Handler<"commit"> = {
  async carryOut({ server, access }, { git, branch, parent, content, isPublic }) {
    if (content) {
      const id = await createCommit(git, branch, { parent, ...content }, isPublic ? server : undefined);
      return { outcome: id === undefined ? "superseded" : "created", id };
    }
    const id = (await git.commit()) ?? "";
    return (await pushBranch(git, access, { branch, parent, commit: id }))
      ? { outcome: "created", id }
      : { outcome: "superseded" };
  },
  predict: () => ({ outcome: "created" }),
  endsRun: (_action, { outcome }) => outcome === "superseded",
};
