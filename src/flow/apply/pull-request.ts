import { contentOf } from "../../forge/commits.ts";
import { connect } from "../../forge/server.ts";
import { type Handler, serverOf } from "./handler.ts";

export const pullRequest: Handler<"pull-request"> = {
  async carryOut(session, { git, branch, base, proposal }) {
    const [github, client] = await connect(git, serverOf(session));
    if (!proposal) return github.closePullRequest(client, { branch, base });
    const { commit, title, body } = proposal;
    const content = await contentOf(git, commit);
    return github.keepPullRequest(client, { branch, base, title, body, content, message: commit.message });
  },
  predict: (_session, { proposal }) => ({ outcome: proposal ? "opened" : "closed", url: undefined }),
};
