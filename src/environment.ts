export type Environment = Readonly<Record<string, string | undefined>>;

const RUNNER_SECRET =
  /^(INPUT_|STATE_|ACTIONS_|GIT_CONFIG_(COUNT|KEY_|VALUE_|PARAMETERS)|(GITHUB|GH|GH_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;

/** The environment as a project may see it: without the action's inputs, the runner's tokens or its command files. */
export function withoutRunnerSecrets(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !RUNNER_SECRET.test(name)));
}
