export type Environment = Readonly<Record<string, string | undefined>>;
/** The environment as a project may see it: without the action's inputs, the runner's tokens or its command files. */
export declare function withoutRunnerSecrets(env: Environment): Environment;
