import { createTag, remoteTags } from "../../forge/tags.ts";
import type { Tag } from "../plan/actions.ts";
import type { Session } from "../session.ts";
import type { Handler } from "./handler.ts";

export const tag: Handler<"tag"> = {
  async carryOut(session, action) {
    const name = (await otherSpelling(session, action)) ?? action.name;
    return { name, ...(await createTag(action.git, { ...action, name }, session.server)) };
  },
  predict: (_session, { name, commit }) => ({ name, commit, outcome: "created" }),
  endsRun: ({ isRequired }, { outcome }) => isRequired && outcome === "elsewhere",
};

/** v1.0 is the release tag of 1.0.0 too. Only the API can tell of it when origin's tags could not be listed. */
async function otherSpelling({ server }: Session, { git, name, otherSpellings }: Tag): Promise<string | undefined> {
  if (!server || !otherSpellings) return undefined;
  const equal = await remoteTags(git, server, otherSpellings.prefix, otherSpellings.matches);
  return (equal.find((each) => each.name === name) ?? equal[0])?.name;
}
