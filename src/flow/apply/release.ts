import { connect } from "../../forge/server.ts";
import { type Handler, serverOf } from "./handler.ts";

export const release: Handler<"release"> = {
  async carryOut(session, action) {
    const [github, client] = await connect(action.git, serverOf(session));
    return github.ensureRelease(client, action);
  },
  predict: () => ({ outcome: "created", url: undefined }),
  // The page of a tag that a rival put on another commit is that rival's to make.
  isMoot: ({ tag }, earlier) =>
    earlier.some(
      ({ action, result }) =>
        action.kind === "tag" && action.name === tag && "commit" in result && result.outcome === "elsewhere",
    ),
};
