import { createTag } from "../../forge/tags.ts";
import { fetchRef } from "../../vcs/git/fetch.ts";
import { tagId } from "../../vcs/git/local-tag.ts";
import { ownTags, recordOwnTags } from "../../vcs/git/own-tags.ts";
import type { Handler } from "./handler.ts";

export const tag: Handler<"tag"> = {
  async carryOut({ server, access, run }, { git, name, message, isPublic, existsAlready }) {
    const commit = (await git.commit()) ?? "";
    // A reused workspace may hold an older tag of this name, which origin has replaced since.
    const isStale = existsAlready && (await git.tags()).some((each) => each.name === name && each.commit !== commit);
    if (isStale) await fetchRef(git, access, `refs/tags/${name}`, `refs/tags/${name}`);
    const result = await createTag(git, { name, message, commit }, isPublic ? server : undefined);
    const others = ownTags(git).filter((each) => each.name !== name);
    if (isPublic) recordOwnTags(git, others);
    else if (run.isOnRunner && result.outcome === "created") {
      recordOwnTags(git, [...others, { name, commit, id: (await tagId(git, name)) ?? "", job: run.job ?? "" }]);
    }
    return result;
  },
  async predict(_session, { git, existsAlready }) {
    return { commit: (await git.commit()) ?? "", outcome: existsAlready ? "existed" : "created" };
  },
  endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere",
};
