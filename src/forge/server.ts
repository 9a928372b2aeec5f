import type { Environment } from "../environment.ts";
import { quote, RemoteError, UsageError } from "../errors.ts";
import type { Mask } from "../secrets.ts";
import { locateOnServer } from "../vcs/git/remote-url.ts";
import type { GitRepository } from "../vcs/git/repository.ts";

export interface Server {
  readonly token: string;
  readonly apiUrl: string;
  readonly serverUrl: string;
  /** The workflow's own, as `owner/name`. */
  readonly repository: string;
  /** For its proxy settings. */
  readonly env: Environment;
  readonly mask: Mask;
}

export interface RepositoryName {
  readonly owner: string;
  readonly repo: string;
}

export const NOT_GITHUB_REMEDY =
  "Only GitHub and GitHub Enterprise are supported. On Gitea or Forgejo, run `git tag` and `git push` with the `tag` output in a later step.";

export function checkServer({ token, apiUrl }: Server): void {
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
  if (/\/api\/v1\/?$/.test(apiUrl)) {
    throw new RemoteError("The server is Gitea or Forgejo, which lacks GitHub's API for tags.", NOT_GITHUB_REMEDY);
  }
}

/** The repository that was checked out. With checkout's `repository` input it is not the workflow's own. */
export async function repositoryOf(git: GitRepository, target: Server): Promise<RepositoryName> {
  const origin = await git.tryQuery(["config", "--get", "remote.origin.url"]);
  const name = locateOnServer(origin.stdout.trim(), target.serverUrl)?.repository ?? target.repository;
  const [, owner, repo] = /^([\w-][\w.-]*)\/((?!\.\.?$)[\w.-]+)$/.exec(name) ?? [];
  if (owner !== undefined && repo !== undefined) return { owner, repo };
  throw new UsageError(
    `${quote(name)} is not the name of a repository on GitHub.`,
    "Make origin, or else GITHUB_REPOSITORY, name it as owner/name.",
  );
}
