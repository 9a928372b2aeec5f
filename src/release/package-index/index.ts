import type { Environment } from "../../environment.ts";
import { ConfigurationError, quote, RemoteError, withOrigin } from "../../errors.ts";
import { retryAfterMs } from "../../http/headers.ts";
import { type Reply, send } from "../../http/send.ts";
import { normalizeName } from "../../project/build-system.ts";
import { retrying, TransientError } from "../../retry.ts";
import type { Mask } from "../../secrets.ts";
import { formatVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { ACCEPTED_TYPES, CHECK_URL, type ProjectPage, type ProjectStatus, parseProjectPage } from "./page.ts";
import { indexSecrets, parseIndexUrl, redactUrl } from "./url.ts";

export interface ListedRelease {
  readonly version: Version;
  /** Every file of the version is yanked. */
  readonly yanked: boolean;
  /** The names of its files. */
  readonly files: readonly string[];
}

export interface Listing {
  readonly releases: readonly ListedRelease[];
  readonly status: ProjectStatus | undefined;
  /** The host that answered, when the index redirected to another. */
  readonly answeredBy: string | undefined;
}

/** What the index has of a project. A failure is thrown, never taken for an empty list. */
export async function listProject(
  { indexUrl, name }: { indexUrl: string; name: string },
  env: Environment,
  mask: Mask,
): Promise<Listing> {
  for (const secret of indexSecrets(indexUrl)) mask(secret);
  const project = checkedName(name);
  const reply = await retrying(() => askFor(project, indexUrl, env));
  const answeredBy = otherHost(indexUrl, reply);
  if (reply.status === 404) return { releases: [], status: undefined, answeredBy };

  const page = withOrigin({ setting: "index-url" }, () =>
    parseProjectPage(reply.body, reply.headers["content-type"] ?? "", project),
  );
  return { releases: releasesOn(page), status: page.status, answeredBy };
}

function releasesOn(page: ProjectPage): ListedRelease[] {
  const releases = new Map<string, { version: Version; yanked: boolean; files: string[] }>();
  const releaseOf = (text: string) => {
    const version = tryParseVersion(text);
    if (!version) return undefined;
    // 1.0 and 1.0.0 are one release.
    const key = formatVersion(version).replace(/(\.0)+(?![.\d]*\d)/, "");
    if (!releases.has(key)) releases.set(key, { version, yanked: false, files: [] });
    return releases.get(key);
  };
  for (const file of page.files) {
    const release = releaseOf(file.version);
    if (!release) continue;
    release.yanked = file.yanked && (release.yanked || release.files.length === 0);
    release.files.push(file.name);
  }
  for (const version of page.versions) releaseOf(version);
  return [...releases.values()];
}

function otherHost(indexUrl: string, { url }: Reply): string | undefined {
  return url.host === parseIndexUrl(indexUrl).url.host ? undefined : url.host;
}

function checkedName(name: string): string {
  if (/^[a-z\d]([\w.-]*[a-z\d])?$/i.test(name)) return normalizeName(name);
  throw new ConfigurationError(
    `The index cannot be asked about ${quote(name)}, which is not a valid project name.`,
    "Use only ASCII letters, digits, `.`, `_` and `-`, and begin and end with a letter or digit.",
  );
}

/** Gives a reply of 200 or 404. */
async function askFor(project: string, indexUrl: string, env: Environment): Promise<Reply> {
  const { url, credentials } = parseIndexUrl(indexUrl);
  url.pathname = `${url.pathname.replace(/\/$/, "")}/${project}/`;
  const headers = {
    accept: ACCEPTED_TYPES,
    "user-agent": "pyver-action",
    // A cached page could predate an upload made minutes ago.
    "cache-control": "max-age=0",
    ...(credentials && { authorization: `Basic ${credentials}` }),
  };
  const reply = await send({ url, method: "GET", headers }, env);
  const { status } = reply;
  if (status === 200 || status === 404) return reply;

  const other = otherHost(indexUrl, reply);
  const via = other ? ` redirected to ${other}, which` : "";
  const message = `The index ${redactUrl(indexUrl)}${via} answered ${status} when asked about ${project}.`;
  if (status >= 500 || status === 408 || status === 429) {
    throw new TransientError(message, "Run the job again when the index is back.", retryAfterMs(reply.headers));
  }
  const signIn = "Put valid credentials in the URL, from a secret: https://user:password@index.example/simple/.";
  const remedy = other ? "Credentials do not follow a redirect, so give that server's own URL." : signIn;
  throw new RemoteError(message, status === 401 || status === 403 ? remedy : CHECK_URL, { setting: "index-url" });
}
