import type { Environment } from "../../environment.ts";
import { blame, ConfigurationError, quote, RemoteError } from "../../errors.ts";
import { retryAfterMs } from "../../http/headers.ts";
import { type Reply, send } from "../../http/send.ts";
import { normalizeName } from "../../project/build-system.ts";
import { retrying, TransientError } from "../../retry.ts";
import type { Mask } from "../../secrets.ts";
import { compareVersions, parseVersion, tryParseVersion } from "../../version/pep440.ts";
import { ACCEPTED_TYPES, CHECK_URL, parseProjectPage } from "./page.ts";
import { indexSecrets, parseIndexUrl, redactUrl } from "./url.ts";

export interface Release {
  readonly indexUrl: string;
  readonly name: string;
  readonly version: string;
}

interface Publication {
  readonly published: boolean;
  /** Every file of the version is yanked. */
  readonly yanked: boolean;
}

/** Whether the index has the version, compared under PEP 440. A failure is thrown, never taken for a no. */
export async function isPublished(release: Release, env: Environment, mask: Mask): Promise<Publication> {
  for (const secret of indexSecrets(release.indexUrl)) mask(secret);
  const project = checkedName(release.name);
  const wanted = parseVersion(release.version);
  const reply = await retrying(() => askFor(project, release.indexUrl, env));
  if (reply.status === 404) return { published: false, yanked: false };

  const page = blame({ setting: "index-url" }, () =>
    parseProjectPage(reply.body, reply.headers["content-type"] ?? "", project),
  );
  const isWanted = (text: string): boolean => {
    const version = tryParseVersion(text);
    return version !== undefined && compareVersions(version, wanted) === 0;
  };
  const files = page.files.filter(({ version }) => isWanted(version));
  if (files.length === 0) return { published: page.versions.some(isWanted), yanked: false };
  return { published: true, yanked: files.every(({ yanked }) => yanked) };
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
