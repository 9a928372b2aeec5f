import { createTag } from "../../forge/tags.ts";
import type { Handler } from "./handler.ts";

export const tag: Handler<"tag"> = {
  async carryOut({ server }, { git, name, message, isPublic }) {
    return createTag(git, { name, message, commit: (await git.commit()) ?? "" }, isPublic ? server : undefined);
  },
  async predict(_session, { git, existsAlready }) {
    return { commit: (await git.commit()) ?? "", outcome: existsAlready ? "existed" : "created" };
  },
  endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere",
};
