import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { type Environment, withoutRunnerSecrets } from "../environment.ts";
import { Registry } from "../plugins/registry.ts";
import type { GitHubTarget } from "../release/tagging/index.ts";
import type { Options } from "../settings/options.ts";
import type { RemoteAccess } from "../vcs/git/fetch.ts";
import { Repositories } from "../vcs/repositories.ts";

/** What all the projects of one run share. */
export interface Session {
  readonly options: Options;
  readonly env: Environment;
  /** What sources, templates and backends may see of it. */
  readonly projectEnv: Environment;
  readonly cwd: string;
  /** The runner's workspace, with links resolved. */
  readonly workspace: string | undefined;
  readonly now: Date;
  readonly repositories: Repositories;
  readonly registry: Registry;
  readonly access: RemoteAccess;
  /** Undefined when tags stay local. */
  readonly github: GitHubTarget | undefined;
  /** Does a piece of work once, however many projects or passes ask for it. */
  once<T>(key: string, work: () => Promise<T>): Promise<T>;
}

export async function startSession(options: Options): Promise<Session> {
  const { env = process.env, token, onSecret: mask = () => {}, plugins = [] } = options;
  await hideSecrets(options, mask);
  const workspace = env.GITHUB_WORKSPACE ? realFolder(env.GITHUB_WORKSPACE) : undefined;
  const serverUrl = env.GITHUB_SERVER_URL;
  const repository = env.GITHUB_REPOSITORY;
  const apiUrl = env.GITHUB_API_URL || "https://api.github.com";
  const adopt = plugins.length > 0 ? (await import("../plugins/adopt.ts")).adoptPlugin : undefined;
  const started = new Map<string, Promise<unknown>>();
  return {
    options,
    env,
    projectEnv: withoutRunnerSecrets(env),
    cwd: realFolder(options.cwd ?? process.cwd()),
    workspace,
    now: options.now ?? new Date(),
    repositories: new Repositories(env, workspace),
    registry: new Registry(adopt ? plugins.map(adopt) : []),
    access: { token, serverUrl, mask },
    github:
      token && repository
        ? { token, apiUrl, serverUrl: serverUrl || "https://github.com", repository, env, mask }
        : undefined,
    once<T>(key: string, work: () => Promise<T>): Promise<T> {
      if (!started.has(key)) started.set(key, work());
      return started.get(key) as Promise<T>;
    },
  };
}

async function hideSecrets({ token, indexUrl }: Options, mask: (secret: string) => void): Promise<void> {
  if (token) mask(token);
  if (!indexUrl) return;
  const { indexSecrets, parseIndexUrl } = await import("../release/package-index/url.ts");
  for (const secret of indexSecrets(indexUrl)) mask(secret);
  parseIndexUrl(indexUrl);
}

function realFolder(folder: string): string {
  return existsSync(folder) ? realpathSync.native(folder) : path.resolve(folder);
}
