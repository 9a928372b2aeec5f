import { readFileSync } from "node:fs";
import type { Environment } from "../environment.ts";

/** The CI run, as the runner's variables and the event's payload describe it. Elsewhere most of it is undefined. */
export interface WorkflowRun {
  readonly isOnRunner: boolean;
  readonly workspace: string | undefined;
  readonly serverUrl: string | undefined;
  readonly apiUrl: string;
  /** False for Gitea and Forgejo, which lack GitHub's calls for git's objects. */
  readonly isGitHub: boolean;
  /** The workflow's own, as `owner/name`. */
  readonly repository: string | undefined;
  readonly commit: string | undefined;
  /** The tag or the branch that the run is for. */
  readonly tag: string | undefined;
  readonly branch: string | undefined;
  readonly defaultBranch: string | undefined;
  /** The commit and the branch of the run that started this one, for `workflow_run`. */
  readonly upstreamCommit: string | undefined;
  readonly upstreamBranch: string | undefined;
  /** Tells this job from others in the same workspace. */
  readonly job: string | undefined;
  readonly isRerun: boolean;
  /** Set when the event is about a pull request or a merge queue. */
  readonly pullRequest: PullRequestEvent | undefined;
}

export interface PullRequestEvent {
  /** Whether a default checkout gets its code. For some events that gets the default branch. */
  readonly isRunsRef: boolean;
  readonly isMerged: boolean;
  readonly mergeCommit: string | undefined;
  readonly base: string | undefined;
  readonly headRepository: string | undefined;
}

/** Gives the value at a path in the payload, whatever shape that has. */
type Payload = (...keys: string[]) => unknown;

export function readWorkflowRun(env: Environment): WorkflowRun {
  const ref = env.GITHUB_REF ?? "";
  const event = env.GITHUB_EVENT_NAME ?? "";
  const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const pullRequest = pullRequestOf(event, ref, payload);
  return {
    isOnRunner: env.GITHUB_ACTIONS === "true",
    workspace: env.GITHUB_WORKSPACE || undefined,
    serverUrl: env.GITHUB_SERVER_URL,
    apiUrl,
    isGitHub: !/\/api\/v1\/?$/.test(apiUrl) && env.GITEA_ACTIONS !== "true" && env.FORGEJO_ACTIONS !== "true",
    repository: env.GITHUB_REPOSITORY || undefined,
    commit: env.GITHUB_SHA || undefined,
    tag: /^refs\/tags\/(.+)$/s.exec(ref)?.[1],
    // After a merge, the ref may lack its refs/heads/.
    branch: /^(?:refs\/heads\/|(?!refs\/))(.+)$/s.exec(ref)?.[1],
    defaultBranch: textOf(payload("repository", "default_branch")),
    upstreamCommit: textOf(payload("workflow_run", "head_sha")),
    // A pull request's branch may be a fork's, of any name.
    upstreamBranch: pullRequest ? undefined : textOf(payload("workflow_run", "head_branch")),
    job: env.GITHUB_RUN_ID && `${env.GITHUB_RUN_ID}/${env.GITHUB_RUN_ATTEMPT}/${env.GITHUB_JOB}`,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    pullRequest,
  };
}

/** A payload that cannot be read says nothing, so that an event which may be a pull request's is taken for one. */
function readPayload(file: string | undefined): Payload {
  let whole: unknown;
  try {
    whole = file ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  } catch {
    whole = undefined;
  }
  return (...keys) => keys.reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], whole);
}

function pullRequestOf(event: string, ref: string, payload: Payload): PullRequestEvent | undefined {
  const isRunsRef = /^refs\/(pull|heads\/gh-readonly-queue)\//.test(ref) || event === "merge_group";
  if (!isRunsRef && !isAboutPullRequest(event, payload)) return undefined;
  const pull: Payload = (...keys) => payload("pull_request", ...keys) ?? payload("issue", "pull_request", ...keys);
  const isMerged = pull("merged") === true || textOf(pull("merged_at")) !== undefined;
  return {
    isRunsRef,
    isMerged,
    // Before the merge, this field holds a test merge.
    mergeCommit: isMerged ? textOf(pull("merge_commit_sha")) : undefined,
    base: textOf(pull("base", "ref")),
    headRepository: textOf(
      pull("head", "repo", "full_name") ?? payload("workflow_run", "head_repository", "full_name"),
    ),
  };
}

function isAboutPullRequest(event: string, payload: Payload): boolean {
  if (event.startsWith("pull_request")) return true;
  if (event === "issue_comment") return payload("issue") === undefined || !!payload("issue", "pull_request");
  // A check's payload lists no pull request that comes from a fork, so any of them may be one.
  if (event === "check_run" || event === "check_suite" || event === "status") return true;
  if (event !== "workflow_run") return false;
  const cause = textOf(payload("workflow_run", "event"));
  const from = textOf(payload("workflow_run", "head_repository", "full_name"));
  const isFromFork = from !== undefined && from !== payload("repository", "full_name");
  return cause === undefined || /^(pull_request|merge_group)/.test(cause) || isFromFork;
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}
