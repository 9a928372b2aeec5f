import { unescape as percentDecode } from "node:querystring";
import { UsageError } from "../../errors.ts";
import { basicCredentials } from "../../secrets.ts";

interface IndexAddress {
  /** Without credentials. */
  readonly url: URL;
  /** For basic authentication. */
  readonly credentials: string | undefined;
}

/** Every spelling of the URL's credentials that could reach a log. Works on a malformed URL too. */
export function indexSecrets(indexUrl: string): string[] {
  const url = tryParse(indexUrl);
  const afterScheme = indexUrl.replace(/^[a-z]+:\/\//i, "");
  const authority = url ? (afterScheme.split(/[/?#]/, 1)[0] ?? "") : afterScheme;
  const [user = "", ...password] = authority.slice(0, Math.max(0, authority.lastIndexOf("@"))).split(":");
  // A user name that stands alone is a token.
  const written = password.join(":") || user;
  const spellings = [written, percentDecode(written)];
  if (url) spellings.push(url.password || url.username, credentialsOf(url) ?? "", url.search.slice(1));
  return [...new Set(spellings)].filter(Boolean);
}

/** The URL as it may be shown. */
export function redactUrl(indexUrl: string): string {
  const url = tryParse(indexUrl);
  if (!url) return "(an invalid URL)";
  return `${url.protocol}//${credentialsOf(url) ? "***@" : ""}${url.host}${url.pathname}${url.search ? "?***" : ""}`;
}

export function parseIndexUrl(indexUrl: string): IndexAddress {
  const url = tryParse(indexUrl);
  if (!url) {
    throw new UsageError(
      "The value is not a valid http:// or https:// URL.",
      "Write it like https://user:password@index.example/simple/, percent-encoding any other `@`, and any of `/?#` in the password.",
      { setting: "index-url" },
    );
  }
  const credentials = credentialsOf(url);
  url.username = "";
  url.password = "";
  return { url, credentials };
}

function tryParse(indexUrl: string): URL | undefined {
  if (!/^https?:\/\/[^/\\][^\\\t\r\n]*$/i.test(indexUrl) || !URL.canParse(indexUrl)) return undefined;
  const url = new URL(indexUrl);
  // A bare `/`, `?` or `#` in a password makes part of it pass for the host. Only Azure's feeds have an `@` of their own.
  const strayAt = `${url.pathname.replace(/\/_packaging\/[^/]+/, "")}${url.search}${url.hash}`.includes("@");
  return strayAt ? undefined : url;
}

function credentialsOf({ username, password }: URL): string | undefined {
  return username || password ? basicCredentials(percentDecode(username), percentDecode(password)) : undefined;
}
