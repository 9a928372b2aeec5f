import { createTag } from "../../forge/tags.ts";
import { fetchRef } from "../../vcs/git/fetch.ts";
import type { Handler } from "./handler.ts";

export const tag: Handler<"tag"> = {
  async carryOut({ server, access }, { git, name, message, isPublic, existsAlready }) {
    const commit = (await git.commit()) ?? "";
    // A reused workspace may hold an older tag of this name, which origin has replaced since.
    const isStale = existsAlready && (await git.tags()).some((each) => each.name === name && each.commit !== commit);
    if (isStale) await fetchRef(git, access, `refs/tags/${name}`, `refs/tags/${name}`);
    return createTag(git, { name, message, commit }, isPublic ? server : undefined);
  },
  async predict(_session, { git, existsAlready }) {
    return { commit: (await git.commit()) ?? "", outcome: existsAlready ? "existed" : "created" };
  },
  endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere",
};
