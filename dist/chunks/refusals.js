import { RemoteError, UsageError, quote } from "./core.js";
import { TransientError } from "./retry.js";
import { retryAfterMs, serverTime } from "./headers.js";
import { locateOnServer } from "./remote-url.js";
// src/release/tagging/target.ts
const NOT_GITHUB_REMEDY = "Only GitHub and GitHub Enterprise are supported. On Gitea or Forgejo, run `git tag` and `git push` with the `tag` output in a later step.";
function checkTarget({ token, apiUrl }) {
	if (!/^[!-~]+$/.test(token)) throw new UsageError("The token is empty, or has characters that no token has.", "Give a token with `contents: write`, or leave the input out to use the workflow's own.", { setting: "token" });
	if (!/^https?:\/\/[^@]+$/.test(apiUrl) || !URL.canParse(apiUrl)) throw new UsageError("GITHUB_API_URL is not a plain http:// or https:// URL.", "Leave it as the runner sets it.");
	if (/\/api\/v1\/?$/.test(apiUrl)) throw new RemoteError("The server is Gitea or Forgejo, which lacks GitHub's API for tags.", NOT_GITHUB_REMEDY);
}
async function repositoryOf(git, target) {
	const origin = await git.tryQuery([
		"config",
		"--get",
		"remote.origin.url"
	]);
	const name = locateOnServer(origin.stdout.trim(), target.serverUrl)?.repository ?? target.repository;
	const [, owner, repo] = /^([\w-][\w.-]*)\/((?!\.\.?$)[\w.-]+)$/.exec(name) ?? [];
	if (owner !== void 0 && repo !== void 0) return {
		owner,
		repo
	};
	throw new UsageError(`${quote(name)} is not the name of a repository on GitHub.`, "Make origin, or else GITHUB_REPOSITORY, name it as owner/name.");
}
// src/release/tagging/refusals.ts
const DEFAULT_RATE_LIMIT_WAIT_MS = 6e4;
const RULES = "Let the token's user or app bypass the repository's tag rulesets, or choose another `tag-format`. The name of a deleted immutable release cannot be used again.";
const PERMISSIONS = "Give the job `permissions: contents: write` (a fork's pull request never has it). If it has that, the commit's workflow files differ from the default branch's: tagging it needs `workflows: write`, which only an App or personal token in `token` can have.";
const RUN_AGAIN = "Run the job again; a tag that did get created is recognised.";
var RateLimitError = class extends TransientError {};
var RefRefusedError = class extends TransientError {};
function explainRefusal(action, refusal) {
	const { status, headers, reason } = refusal;
	const message = `GitHub answered ${status} ${quote(reason)} when asked to ${action}.`;
	const waitMs = rateLimitWaitMs(refusal);
	if (waitMs !== void 0) return new RateLimitError(message, `This is a rate limit: run the job again in ${Math.max(1, Math.ceil(waitMs / 1e3))} s or more.`, waitMs);
	if (status >= 500 || status === 408) return new TransientError(message, RUN_AGAIN, retryAfterMs(headers));
	if (/already exists/i.test(reason)) return new RefRefusedError(message, RUN_AGAIN);
	if (/update failed/i.test(reason)) return new RefRefusedError(message, RULES);
	return new RemoteError(message, remedyFor(refusal));
}
function rateLimitWaitMs({ status, headers, reason }) {
	if (status !== 403 && status !== 429) return void 0;
	const askedMs = retryAfterMs(headers);
	if (askedMs !== void 0) return askedMs;
	if (headers["x-ratelimit-remaining"] === "0") {
		const untilResetMs = Number(headers["x-ratelimit-reset"]) * 1e3 - serverTime(headers);
		return Number.isNaN(untilResetMs) ? DEFAULT_RATE_LIMIT_WAIT_MS : untilResetMs;
	}
	return status === 429 || /rate limit/i.test(reason) ? DEFAULT_RATE_LIMIT_WAIT_MS : void 0;
}
function remedyFor({ status, reason }) {
	if (/rule violation|protected|immutable/i.test(reason)) return RULES;
	if (/object does not exist|could not verify object|repository is empty/i.test(reason)) return "Push the commit first: GitHub can only tag a commit that it has.";
	if (status === 401) return "The `token` is wrong or has expired; give a valid one.";
	if (status === 403) return PERMISSIONS;
	if (status === 404) return `Check that the \`token\` can see this repository. ${PERMISSIONS}`;
	if (status === 405) return NOT_GITHUB_REMEDY;
	return "Check the tag's name and the repository's settings, then run the job again.";
}
export { RateLimitError, RefRefusedError, checkTarget, explainRefusal, repositoryOf };
