import { Blob } from "node:buffer";
import { Agent, fetch, ProxyAgent, type Response } from "undici";
import type { Environment } from "../environment.ts";
import { LimitError, messageOf, PyverError, quote, RemoteError } from "../errors.ts";
import { TransientError } from "../retry.ts";
import type { ReplyHeaders } from "./headers.ts";
import { proxyFor } from "./proxy.ts";

const MAX_REPLY_BYTES = 32 * 1024 * 1024;
const MAX_REDIRECTS = 5;
const SILENCE_TIMEOUT_MS = 20_000;
const REQUEST_TIMEOUT_MS = 60_000;
const UPLOAD_TIMEOUT_MS = 900_000;

export interface HttpRequest {
  /** Without credentials: those go in the `authorization` header. */
  readonly url: URL;
  readonly method: string;
  /** With lower-case names. */
  readonly headers: Readonly<Record<string, string>>;
  /** A file is streamed, and may take much longer than any other request. */
  readonly body?: string | Blob | undefined;
}

export interface Reply {
  /** Where it came from, after any redirects. */
  readonly url: URL;
  readonly status: number;
  readonly headers: ReplyHeaders;
  /** Decompressed. */
  readonly body: Buffer;
}

/** One bounded request, through the environment's proxy. Credentials do not follow a redirect to another server. */
export async function send(first: HttpRequest, env: Environment): Promise<Reply> {
  let request = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const reply = await exchange(request, env);
    const { location } = reply.headers;
    if (![301, 302, 303, 307, 308].includes(reply.status) || location === undefined) return reply;
    request = redirected(request, location);
  }
  throw new RemoteError(`${first.url.host} redirects more than ${MAX_REDIRECTS} times.`, "Check the URL.");
}

function redirected(request: HttpRequest, location: string): HttpRequest {
  const from = request.url;
  const url = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (url === undefined || (url.protocol !== "https:" && url.protocol !== from.protocol)) {
    throw new RemoteError(`${from.host} redirects to an address that is invalid or not HTTPS.`, "Check the URL.");
  }
  url.username = "";
  url.password = "";
  const { authorization, ...anonymous } = request.headers;
  return { ...request, url, headers: url.host === from.host ? request.headers : anonymous };
}

async function exchange({ url, method, headers, body }: HttpRequest, env: Environment): Promise<Reply> {
  const proxy = proxyFor(url, env);
  const isUpload = body instanceof Blob;
  const timeouts = {
    headersTimeout: isUpload ? UPLOAD_TIMEOUT_MS : SILENCE_TIMEOUT_MS,
    bodyTimeout: SILENCE_TIMEOUT_MS,
  };
  const signal = AbortSignal.timeout(isUpload ? UPLOAD_TIMEOUT_MS : REQUEST_TIMEOUT_MS);
  let dispatcher: Agent | ProxyAgent | undefined;
  try {
    // Proxies commonly allow tunnels to port 443 alone, so plain HTTP is forwarded instead.
    dispatcher = proxy ? new ProxyAgent({ ...timeouts, uri: proxy.href, proxyTunnel: false }) : new Agent(timeouts);
    const response = await fetch(url, { method, headers, body, redirect: "manual", dispatcher, signal });
    const content = await readBounded(response, url);
    return { url, status: response.status, headers: Object.fromEntries(response.headers), body: content };
  } catch (error) {
    if (error instanceof PyverError) throw error;
    throw networkFailure(error, proxy ? `${url.host} through the proxy ${proxy.host}` : url.host);
  } finally {
    await dispatcher?.destroy();
  }
}

async function readBounded(response: Response, url: URL): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) {
      throw new LimitError(
        `The reply from ${url.host} is larger than the limit of ${MAX_REPLY_BYTES / 1024 / 1024} MiB.`,
        "Check the URL.",
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function networkFailure(error: unknown, server: string): RemoteError {
  // fetch says only "fetch failed", and keeps the reason at the end of a chain of causes.
  let cause = error;
  while (cause instanceof Error && cause.cause instanceof Error) cause = cause.cause;
  if (cause instanceof AggregateError) [cause] = cause.errors;
  const reason = messageOf(cause);
  const message = `There was no complete reply from ${server}: ${quote(reason)}.`;
  return /certificate/i.test(reason)
    ? new RemoteError(message, "If the server has a private certificate authority, name it in NODE_EXTRA_CA_CERTS.")
    : new TransientError(message, "Check the URL, the network and any proxy settings, then run the job again.");
}
