// All of GitHub's calls. They are loaded together, and only by a run that needs one, because the client is large.
export { GitHubClient } from "./client.ts";
export { advanceBranch, uploadCommit } from "./commits.ts";
export { closePullRequest, keepPullRequest } from "./pull-requests.ts";
export { ensureRelease } from "./releases.ts";
export { ensureTag, listTags } from "./tags.ts";
