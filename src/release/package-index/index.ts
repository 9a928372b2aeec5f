import type { Environment } from "../../environment.ts";
import { blame, ConfigurationError, quote, RemoteError } from "../../errors.ts";
import { retryAfterMs } from "../../http/headers.ts";
import { type Reply, send } from "../../http/send.ts";
import { normalizeName } from "../../project/build-system.ts";
import { retrying, TransientError } from "../../retry.ts";
import type { Mask } from "../../secrets.ts";
import { formatVersion, tryParseVersion, type Version } from "../../version/pep440.ts";
import { ACCEPTED_TYPES, CHECK_URL, parseProjectPage } from "./page.ts";
import { indexSecrets, parseIndexUrl, redactUrl } from "./url.ts";

export interface ListedRelease {
  readonly version: Version;
  /** Every file of the version is yanked. */
  readonly yanked: boolean;
}

/** The versions that the index has of a project. A failure is thrown, never taken for an empty list. */
export async function listReleases(
  { indexUrl, name }: { indexUrl: string; name: string },
  env: Environment,
  mask: Mask,
): Promise<ListedRelease[]> {
  for (const secret of indexSecrets(indexUrl)) mask(secret);
  const project = checkedName(name);
  const reply = await retrying(() => askFor(project, indexUrl, env));
  if (reply.status === 404) return [];

  const page = blame({ setting: "index-url" }, () =>
    parseProjectPage(reply.body, reply.headers["content-type"] ?? "", project),
  );
  const releases = new Map<string, ListedRelease>();
  for (const file of [...page.files, ...page.versions.map((version) => ({ version, yanked: undefined }))]) {
    const version = tryParseVersion(file.version);
    if (!version) continue;
    // 1.0 and 1.0.0 are one release.
    const key = formatVersion(version).replace(/(\.0)+(?![.\d]*\d)/, "");
    const earlier = releases.get(key)?.yanked;
    releases.set(key, {
      version,
      yanked: file.yanked === undefined ? earlier === true : file.yanked && earlier !== false,
    });
  }
  return [...releases.values()];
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

  const message = `The index ${redactUrl(indexUrl)} answered ${status} when asked about ${project}.`;
  if (status >= 500 || status === 408 || status === 429) {
    throw new TransientError(message, "Run the job again when the index is back.", retryAfterMs(reply.headers));
  }
  const signIn = "Put valid credentials in the URL, from a secret: https://user:password@index.example/simple/.";
  throw new RemoteError(message, status === 401 || status === 403 ? signIn : CHECK_URL, { setting: "index-url" });
}
