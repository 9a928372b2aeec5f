import { quote, RemoteError } from "../../errors.ts";
import { type ReplyHeaders, retryAfterMs, serverTime } from "../../http/headers.ts";
import { TransientError } from "../../retry.ts";

// GitHub's advice for a secondary rate limit that names no time.
const DEFAULT_RATE_LIMIT_WAIT_MS = 60_000;

/** What was being made. It decides the remedy. */
export type Topic = "tag" | "commit" | "pull request" | "release";

/** For a change that the repository's rules forbid. */
const RULES: Record<Topic, string> = {
  tag: "Let the token's user or app bypass the repository's tag rulesets, or choose another `tag-format`. The name of a deleted immutable release cannot be used again.",
  commit:
    "The branch is protected. Use `create-pull-request` instead of `create-commit`, or give a `token` that may bypass its rules.",
  "pull request": "Let the repository's rulesets allow creating and force-pushing the branches under pyver/.",
  release:
    "A published release that is immutable takes no more files. Let this step create the release, or leave yours as a draft for it to finish.",
};

const WORKFLOWS =
  "If it has that, the commit's workflow files differ from the default branch's, which takes `workflows: write`: only an App or personal token in `token` can have it.";
const CONTENTS = `Give the job \`permissions: contents: write\` (a fork's pull request never has it). ${WORKFLOWS}`;
const PERMISSIONS: Record<Topic, string> = {
  tag: CONTENTS,
  commit: CONTENTS,
  "pull request": "Give the job `contents: write` and `pull-requests: write` under `permissions`.",
  release: CONTENTS,
};

const RUN_AGAIN = "Run the job again; what did get done is recognised.";

/** The request had no effect, and the next one has to wait. */
export class RateLimitError extends TransientError {}

/** The request had no effect, but another try may end differently. */
export class RefRefusedError extends TransientError {}

interface Refusal {
  readonly status: number;
  readonly headers: ReplyHeaders;
  /** GitHub's own words. */
  readonly reason: string;
}

/** Turns an error status into a cause and a remedy. `action` completes "when asked to". */
export function explainRefusal(topic: Topic, action: string, refusal: Refusal): RemoteError {
  const { status, headers, reason } = refusal;
  const message = `GitHub answered ${status} ${quote(reason)} when asked to ${action}.`;
  const waitMs = rateLimitWaitMs(refusal);
  if (waitMs !== undefined) {
    const seconds = Math.max(1, Math.ceil(waitMs / 1000));
    return new RateLimitError(message, `This is a rate limit: run the job again in ${seconds} s or more.`, waitMs);
  }
  if (status >= 500 || status === 408) return new TransientError(message, RUN_AGAIN, retryAfterMs(headers));
  // A ref that has just been created can take a moment to become readable.
  if (/already[ _]exists/i.test(reason)) return new RefRefusedError(message, RUN_AGAIN);
  // This one stands both for a ruleset and for a passing fault.
  if (/^reference update failed/i.test(reason)) return new RefRefusedError(message, RULES[topic]);
  return new RemoteError(message, remedyFor(topic, refusal));
}

function rateLimitWaitMs({ status, headers, reason }: Refusal): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const askedMs = retryAfterMs(headers);
  if (askedMs !== undefined) return askedMs;
  if (headers["x-ratelimit-remaining"] === "0") {
    const untilResetMs = Number(headers["x-ratelimit-reset"]) * 1000 - serverTime(headers);
    return Number.isNaN(untilResetMs) ? DEFAULT_RATE_LIMIT_WAIT_MS : untilResetMs;
  }
  return status === 429 || /rate limit/i.test(reason) ? DEFAULT_RATE_LIMIT_WAIT_MS : undefined;
}

function remedyFor(topic: Topic, { status, reason }: Refusal): string {
  if (/rule violation|protected|immutable|through a pull request|status check/i.test(reason)) return RULES[topic];
  if (/not permitted to create/i.test(reason)) {
    return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General.';
  }
  if (/object does not exist|could not verify object|repository is empty/i.test(reason)) {
    return "Push the commit first: GitHub can only use a commit that it has.";
  }
  if (status === 401) return "The `token` is wrong or has expired; give a valid one.";
  if (status === 403) return PERMISSIONS[topic];
  if (status === 404) return `Check that the \`token\` can see this repository. ${PERMISSIONS[topic]}`;
  if (status === 405) return "Leave GITHUB_API_URL as the runner sets it: on Gitea or Forgejo it ends in /api/v1.";
  return "Check the repository's settings, then run the job again.";
}
