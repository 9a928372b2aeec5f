import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { type Environment, withoutRunnerSecrets } from "../environment.ts";
import { UsageError } from "../errors.ts";
import { readWorkflowRun, type WorkflowRun } from "../forge/context.ts";
import type { Server } from "../forge/server.ts";
import { Registry } from "../plugins/registry.ts";
import { indexSecrets, parseIndexUrl } from "../release/package-index/url.ts";
import type { Options } from "../settings/options.ts";
import type { RemoteAccess } from "../vcs/git/fetch.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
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
  readonly run: WorkflowRun;
  readonly now: Date;
  readonly repositories: Repositories;
  /** Those whose history this run has fetched. */
  readonly fetched: Set<GitRepository>;
  readonly registry: Registry;
  readonly access: RemoteAccess;
  /** Undefined when tags and commits stay local. */
  readonly server: Server | undefined;
  /** Does a piece of work once, however many projects or passes ask for it. */
  once<T>(key: string, work: () => Promise<T>): Promise<T>;
}

export async function startSession(options: Options): Promise<Session> {
  const { env = process.env, token, onSecret: mask = () => {}, plugins = [] } = options;
  hideSecrets(options, mask);
  const run = readWorkflowRun(env);
  const { serverUrl, apiUrl, repository } = run;
  const server =
    token && repository
      ? { token, apiUrl, serverUrl: serverUrl || "https://github.com", isGitHub: run.isGitHub, repository, env, mask }
      : undefined;
  checkCombination(options, server);
  const workspace = run.workspace && realFolder(run.workspace);
  const adopt = plugins.length > 0 ? (await import("../plugins/adopt.ts")).adoptPlugin : undefined;
  const started = new Map<string, Promise<unknown>>();
  return {
    options,
    env,
    projectEnv: withoutRunnerSecrets(env),
    cwd: realFolder(options.cwd ?? process.cwd()),
    workspace,
    run,
    now: options.now ?? new Date(),
    repositories: new Repositories(env, workspace),
    fetched: new Set(),
    registry: new Registry(adopt ? plugins.map(adopt) : []),
    access: { token, serverUrl, mask },
    server,
    once<T>(key: string, work: () => Promise<T>): Promise<T> {
      if (!started.has(key)) started.set(key, work());
      return started.get(key) as Promise<T>;
    },
  };
}

function checkCombination(
  { createPullRequest, createRelease, createTag, createCommit, requirePublishable, dryRun }: Options,
  server: Server | undefined,
): void {
  const setting = createRelease ? "create-release" : "create-pull-request";
  if ((createRelease || createPullRequest) && !dryRun && !server?.isGitHub) {
    throw server
      ? new UsageError("This works on GitHub only, not on Gitea or Forgejo.", "Use `create-commit` and `create-tag`.", {
          setting,
        })
      : new UsageError("This needs a token and GITHUB_REPOSITORY.", "Run it in a workflow, or set both.", { setting });
  }
  if (createPullRequest && requirePublishable) {
    throw new UsageError(
      "A run that opens a pull request is never publishable, so `require-publishable` would always stop it.",
      "Remove one of them, and test the `publishable` output instead.",
      { setting: "create-pull-request" },
    );
  }
  if (createRelease && createTag === "local") {
    throw new UsageError("A release needs a public tag.", "Create it in the later step that has `create-tag: true`.", {
      setting,
    });
  }
  if (createCommit === "local" && createTag === true && server) {
    throw new UsageError("A public tag needs a public commit.", "Set both to local, or both to true.", {
      setting: "create-commit",
    });
  }
}

function hideSecrets({ token, indexUrl }: Options, mask: (secret: string) => void): void {
  if (token) mask(token);
  if (!indexUrl) return;
  for (const secret of indexSecrets(indexUrl)) mask(secret);
  parseIndexUrl(indexUrl);
}

function realFolder(folder: string): string {
  return existsSync(folder) ? realpathSync.native(folder) : path.resolve(folder);
}
