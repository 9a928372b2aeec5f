import { quote, RemoteError } from "../../errors.ts";
import { retrying, TransientError } from "../../retry.ts";
import { basicCredentials, type Mask, scrub } from "../../secrets.ts";
import type { ProcessResult } from "../process.ts";
import type { GitConfig } from "./command.ts";
import { NO_HOOKS } from "./local-tag.ts";
import { locateOnServer } from "./remote-url.ts";
import type { GitRepository } from "./repository.ts";

/** The token is offered only when origin is on `serverUrl`. */
export interface RemoteAccess {
  readonly token?: string | undefined;
  readonly serverUrl?: string | undefined;
  readonly mask: Mask;
}

interface RemoteCall {
  readonly args: readonly string[];
  readonly input?: string;
  readonly config?: GitConfig;
  readonly timeoutMs: number;
  /** What a failure means, as the start of a sentence, and what to do about it. */
  readonly failure: string;
  readonly remedy: string;
  /** A change is made in the name of the `token`, although checkout may have left other credentials. */
  readonly prefersToken?: boolean;
}

const UNATTENDED: GitConfig = [
  ...NO_HOOKS,
  ["gc.auto", "0"],
  ["maintenance.auto", "false"],
  // A live server sends something every few seconds, even while it packs.
  ["http.lowSpeedLimit", "1"],
  ["http.lowSpeedTime", "120"],
];

const NO_DIALOG = { GCM_INTERACTIVE: "Never" };

const FETCH_TIMEOUT_MS = 600_000;
export const LIST_TIMEOUT_MS = 60_000;

// A user's `fetch.prune` would delete the tags that exist only here.
const FETCH_OPTIONS = ["--quiet", "--no-tags", "--no-prune", "--no-recurse-submodules", "--no-write-fetch-head"];

const USER_INFO = /\/\/[^\s/]*@/g;

const TRANSIENT =
  /(error: |HTTP )(5\d\d|429|408)|early EOF|unexpected disconnect|hung up unexpectedly|Connection reset|Empty reply|Failed to connect|transfer closed|was not closed cleanly|Recv failure/;

/** Undefined when there is no remote named origin. */
export async function originUrl(git: GitRepository): Promise<string | undefined> {
  const { status, stdout } = await git.tryQuery(["remote", "get-url", "origin"]);
  return status === 0 ? stdout.trim() : undefined;
}

/** Runs a git command that talks to origin, with each set of credentials in turn. Nothing is stored. */
export async function callOrigin(git: GitRepository, access: RemoteAccess, call: RemoteCall): Promise<string> {
  const origin = await originUrl(git);
  if (origin === undefined) throw new RemoteError(`${call.failure}: there is no remote named origin.`, call.remedy);
  const secrets = access.token ? [access.token, basicCredentials("x-access-token", access.token)] : [];
  for (const secret of secrets) access.mask(secret);
  const logins = await loginsFor(git, origin, access.serverUrl, secrets[1], call.prefersToken);

  return retrying(async () => {
    const reasons: string[] = [];
    for (const login of logins) {
      const result = await git.command.attempt(call.args, {
        config: [...UNATTENDED, ...(call.config ?? []), ...login],
        env: NO_DIALOG,
        input: call.input,
        timeoutMs: call.timeoutMs,
      });
      if (result.status === 0) return result.stdout;
      const reason = explain(result, call, secrets);
      if (result.timedOut) throw new RemoteError(`${call.failure}: ${reason}.`, call.remedy);
      if (TRANSIENT.test(result.stderr)) throw new TransientError(`${call.failure}: ${reason}.`, call.remedy);
      reasons.push(reason);
    }
    throw new RemoteError(`${call.failure}: ${reasons[0]}.`, call.remedy);
  });
}

/** `git fetch` with the given arguments. Even one that fails may have changed what git answers. */
export async function fetchFromOrigin(
  git: GitRepository,
  access: RemoteAccess,
  call: Omit<RemoteCall, "timeoutMs">,
): Promise<void> {
  const args = ["fetch", ...FETCH_OPTIONS, ...call.args];
  try {
    await callOrigin(git, access, { ...call, args, timeoutMs: FETCH_TIMEOUT_MS });
  } finally {
    git.forget();
  }
}

/**
 * Whether origin filters what it sends, and lets in a later git, which will not have our token.
 * `outlivesJob` also leaves out the credentials that checkout stored, since they end with the job.
 */
export async function servesObjectsLater(git: GitRepository, outlivesJob: boolean): Promise<boolean> {
  const url = (await originUrl(git))?.replace(USER_INFO, "//");
  if (url === undefined) return false;
  const isHttp = /^https?:/.test(url);
  const signedOut: GitConfig = [isHttp ? [`http.${url}.extraheader`, ""] : ["core.sshCommand", "false"]];
  const { status, stderr } = await git.command.attempt(["ls-remote", "--heads", "origin", "HEAD"], {
    config: [...UNATTENDED, ...(isHttp ? noRedirects(url) : []), ...(outlivesJob ? signedOut : [])],
    // Only the trace shows what the server can do. This line is from protocol 2, in which any object may be asked for.
    env: { ...NO_DIALOG, GIT_TRACE_PACKET: "2" },
    timeoutMs: LIST_TIMEOUT_MS,
  });
  return status === 0 && /< fetch=.*\bfilter\b/.test(stderr);
}

/** The settings to try, best first. Credentials that checkout left come first: they are known to fit this origin. */
async function loginsFor(
  git: GitRepository,
  originUrl: string,
  serverUrl: string | undefined,
  credentials: string | undefined,
  prefersToken = false,
): Promise<GitConfig[]> {
  const place = serverUrl === undefined ? undefined : locateOnServer(originUrl, serverUrl);
  if (serverUrl === undefined || place === undefined || credentials === undefined) return [[]];
  if (place.overSsh) {
    const url = `${serverUrl.replace(/\/$/, "")}/${place.repository}`;
    return [[], [[`url.${url}.insteadOf`, originUrl], ...headerLogin(url, credentials)]];
  }
  const url = originUrl.replace(USER_INFO, "//");
  const stored = await git.command.attempt(["config", "--get-urlmatch", "http.extraheader", url]);
  const withToken = headerLogin(url, credentials);
  if (stored.stdout.trim() === "") return [withToken, []];
  return prefersToken ? [withToken] : [noRedirects(url), withToken];
}

// The keys name the whole URL, because git drops an entry that is less specific than an earlier one.
function headerLogin(url: string, credentials: string): GitConfig {
  // The empty value clears checkout's header. GitHub refuses a request that has two.
  return [
    [`http.${url}.extraheader`, ""],
    [`http.${url}.extraheader`, `AUTHORIZATION: basic ${credentials}`],
    ...noRedirects(url),
  ];
}

/** After a redirect git sends its extra headers to the new server. */
function noRedirects(url: string): GitConfig {
  return [[`http.${url}.followRedirects`, "false"]];
}

function explain(result: ProcessResult, { timeoutMs }: RemoteCall, secrets: readonly string[]): string {
  if (result.timedOut) return `git was stopped after ${timeoutMs / 1000} seconds`;
  if (/could not read (Username|Password)|Authentication failed/.test(result.stderr)) {
    return "origin asks for credentials and accepted none (the `token` needs `contents: read`, and goes only to the workflow's own server)";
  }
  const lines = scrub(result.stderr, secrets)
    .replace(USER_INFO, "//")
    .split(/[\r\n]+/)
    .filter(Boolean);
  const complaints = lines.filter((line) => /^(fatal|error|remote|ssh):|^ ! /.test(line));
  return `git says ${quote((complaints.length > 0 ? complaints : lines).join(" "))}`;
}
