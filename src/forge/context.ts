import type { Environment } from "../environment.ts";

/** The CI run, as the runner's variables describe it. Outside a runner most of it is undefined. */
export interface WorkflowRun {
  readonly workspace: string | undefined;
  readonly serverUrl: string | undefined;
  readonly apiUrl: string;
  /** The workflow's own, as `owner/name`. */
  readonly repository: string | undefined;
  readonly event: string;
  readonly ref: string;
  readonly commit: string | undefined;
  /** The tag that started the run. */
  readonly tag: string | undefined;
}

export function readWorkflowRun(env: Environment): WorkflowRun {
  const ref = env.GITHUB_REF ?? "";
  return {
    workspace: env.GITHUB_WORKSPACE || undefined,
    serverUrl: env.GITHUB_SERVER_URL,
    apiUrl: env.GITHUB_API_URL || "https://api.github.com",
    repository: env.GITHUB_REPOSITORY || undefined,
    event: env.GITHUB_EVENT_NAME ?? "",
    ref,
    commit: env.GITHUB_SHA,
    tag: /^refs\/tags\/(.+)$/s.exec(ref)?.[1],
  };
}
