import type { Environment } from "../environment.ts";
import { messageOf, quote, UsageError } from "../errors.ts";
import type { Mask } from "../secrets.ts";
import { locateOnServer } from "../vcs/git/remote-url.ts";
import type { GitRepository } from "../vcs/git/repository.ts";
import type { WorkflowRun } from "./context.ts";
import type { GitHubClient } from "./github/client.ts";

/** Where changes become public, and the token that may make them. */
export interface Server {
  readonly token: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  /** False for Gitea and Forgejo, which get tags and commits by `git push`. */
  readonly isGitHub: boolean;
  /** The workflow's own, as `owner/name`. */
  readonly repository: string;
  /** For its proxy settings. */
  readonly env: Environment;
  readonly mask: Mask;
}

export type GitHubApi = typeof import("./github/index.ts");

/** The repository that was checked out, as `owner/name`. Undefined when origin is not on the server. */
export async function checkedOutRepository(
  git: GitRepository | undefined,
  serverUrl: string | undefined,
): Promise<string | undefined> {
  if (!git || serverUrl === undefined) return undefined;
  const origin = await git.tryQuery(["config", "--get", "remote.origin.url"]);
  return locateOnServer(origin.stdout.trim(), serverUrl)?.repository;
}

/** The page of the repository that was checked out. */
export async function repositoryPage(
  git: GitRepository | undefined,
  { serverUrl, repository }: WorkflowRun,
): Promise<string | undefined> {
  const name = (await checkedOutRepository(git, serverUrl)) ?? repository;
  return serverUrl && name ? `${serverUrl.replace(/\/$/, "")}/${name}` : undefined;
}

/** GitHub's calls, and a client for the repository that was checked out, which need not be the workflow's own. */
export async function connect(git: GitRepository | undefined, server: Server): Promise<[GitHubApi, GitHubClient]> {
  checkServer(server);
  server.mask(server.token);
  const [api, checkedOut] = await Promise.all([loadApi(), checkedOutRepository(git, server.serverUrl)]);
  const name = checkedOut ?? server.repository;
  const [, owner, repo] = /^([\w-][\w.-]*)\/((?!\.\.?$)[\w.-]+)$/.exec(name) ?? [];
  if (owner !== undefined && repo !== undefined) return [api, new api.GitHubClient(server, { owner, repo })];
  throw new UsageError(
    `${quote(name)} is not the name of a repository on GitHub.`,
    "Make origin, or else GITHUB_REPOSITORY, name it as owner/name.",
  );
}

function checkServer({ token, apiUrl }: Server): void {
  if (!/^[!-~]+$/.test(token)) {
    throw new UsageError(
      "The token is empty, or has characters that no token has.",
      "Give a token with `contents: write`, or leave the input out to use the workflow's own.",
      { setting: "token" },
    );
  }
  if (!/^https?:\/\/[^@]+$/.test(apiUrl) || !URL.canParse(apiUrl)) {
    throw new UsageError("GITHUB_API_URL is not a plain http:// or https:// URL.", "Leave it as the runner sets it.");
  }
}

/** @actions/github reads the runner's event file and proxy variables as it loads, and throws if they are malformed. */
async function loadApi(): Promise<GitHubApi> {
  try {
    return await import("./github/index.ts");
  } catch (error) {
    throw new UsageError(
      `GitHub's client could not start: ${quote(messageOf(error))}.`,
      "Check that GITHUB_EVENT_PATH names a JSON file, and that HTTPS_PROXY, if set, starts with http:// or https://.",
    );
  }
}
