import { getOctokit } from "@actions/github";
import { LimitError, PyverError, quote, type RemoteError } from "../../errors.ts";
import { type HttpRequest, send } from "../../http/send.ts";
import { TransientError } from "../../retry.ts";
import { scrub } from "../../secrets.ts";
import type { Annotation } from "../../vcs/git/local-tag.ts";
import type { RepositoryName, Server } from "../server.ts";
import { explainRefusal } from "./refusals.ts";

const MAX_NESTING = 8;
const MAX_PAGES = 50;

/** What a ref or an annotated tag points at. */
interface GitObject {
  readonly type: string;
  readonly sha: string;
}

interface TagRef {
  readonly name: string;
  readonly object: GitObject;
}

export interface RemoteTag {
  /** The ref's value: a tag object, or the commit itself. */
  readonly id: string;
  readonly commit: string;
  readonly annotation?: Annotation | undefined;
}

type GitApi = ReturnType<typeof getOctokit>["rest"]["git"];
type TagData = Awaited<ReturnType<GitApi["getTag"]>>["data"];

interface Answer<T> {
  readonly data: T;
  readonly headers: { readonly link?: string };
}

/** Octokit's RequestError, when the server answered. */
interface Rejection {
  readonly response?: { status: number; headers: Record<string, string>; data?: { message?: unknown } };
}

/** One repository's tags through the REST API. Each request is made once; the caller decides what to repeat. */
export class GitHubTags {
  readonly #api: GitApi;
  readonly #repository: RepositoryName;
  readonly #token: string;

  constructor({ token, apiUrl, env }: Server, repository: RepositoryName) {
    const fetch = async (url: string, init: Omit<HttpRequest, "url">): Promise<Response> => {
      const { status, headers, body } = await send({ ...init, url: new URL(url) }, env);
      return new Response(body.length > 0 ? body : null, { status, headers: headers as Record<string, string> });
    };
    // Octokit would write notices of deprecation to the console.
    const request = { fetch, log: { warn(): void {} } };
    this.#api = getOctokit(token, { baseUrl: apiUrl.replace(/\/$/, ""), userAgent: "pyver-action", request }).rest.git;
    this.#repository = repository;
    this.#token = token;
  }

  /** Undefined when there is no such tag, or when the token cannot see the repository. */
  async find(name: string): Promise<RemoteTag | undefined> {
    const request = this.#api.getRef({ ...this.#repository, ref: `tags/${name}` }).catch((error: Rejection) => {
      if (error.response?.status === 404) return undefined;
      throw error;
    });
    const answer = await this.#explained(`read the tag ${quote(name)}`, request);
    return answer && this.peel({ name, object: objectOf(answer.data) });
  }

  /** Follows annotated tags, which can nest, down to the commit. */
  async peel({ name, object }: TagRef): Promise<RemoteTag> {
    let current = object;
    let annotation: Annotation | undefined;
    for (let depth = 0; current.type === "tag"; depth++) {
      if (depth === MAX_NESTING) {
        throw new LimitError(
          `The tag ${quote(name)} is nested more than ${MAX_NESTING} deep.`,
          "Point it straight at a commit.",
        );
      }
      const request = this.#api.getTag({ ...this.#repository, tag_sha: current.sha });
      const { data } = await this.#explained(`read the tag ${quote(name)}`, request);
      current = objectOf(data);
      annotation ??= annotationOf(data);
    }
    return { id: object.sha, commit: current.sha, annotation };
  }

  async list(prefix: string): Promise<TagRef[]> {
    const refs: TagRef[] = [];
    // The list usually comes whole, but the API's description allows a link to a next page.
    for (let page = 1; page <= MAX_PAGES; page++) {
      const paging = page > 1 ? { page } : {};
      const request = this.#api.listMatchingRefs({ ...this.#repository, ref: `tags/${prefix}`, ...paging });
      const { data, headers }: Answer<{ ref: string }[]> = await this.#explained("list the tags", request);
      if (!Array.isArray(data)) throw malformed();
      for (const entry of data) {
        const object = objectOf(entry);
        const [, name] = /^refs\/tags\/(.+)/.exec(entry.ref) ?? [];
        if (name?.startsWith(prefix)) refs.push({ name, object });
      }
      if (!headers.link?.includes('rel="next"')) return refs;
    }
    throw new LimitError(
      `GitHub lists more than ${MAX_PAGES} pages of tags.`,
      "Set `fetch-depth: 0` on the actions/checkout step.",
    );
  }

  /** The object alone is no tag yet, so making one twice does no harm. */
  async createObject(name: string, commit: string, message: string): Promise<RemoteTag> {
    const request = this.#api.createTag({ ...this.#repository, tag: name, message, object: commit, type: "commit" });
    const { data } = await this.#explained(`create the tag ${quote(name)}`, request);
    if (objectOf(data).sha !== commit || !isObjectId(data.sha)) throw malformed();
    return { id: data.sha, commit, annotation: annotationOf(data) };
  }

  async createRef(name: string, id: string): Promise<void> {
    const request = this.#api.createRef({ ...this.#repository, ref: `refs/tags/${name}`, sha: id });
    const { data } = await this.#explained(`create the tag ${quote(name)}`, request);
    if (objectOf(data).sha !== id) throw malformed();
  }

  async #explained<T>(action: string, request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      if (error instanceof Error && error.cause instanceof PyverError) throw error.cause;
      const { response } = error as Rejection;
      if (!response) throw malformed();
      const { owner, repo } = this.#repository;
      const reason = scrub(String(response.data?.message ?? "no reason given"), [this.#token]);
      throw explainRefusal(`${action} in ${owner}/${repo}`, { ...response, reason });
    }
  }
}

function isObjectId(value: unknown): value is string {
  return typeof value === "string" && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(value);
}

/** Octokit's types promise a shape, but it passes on whatever a proxy or a failing server sent. */
function objectOf(data: unknown): GitObject {
  const { type, sha } = (data as { object?: Partial<GitObject> } | null)?.object ?? {};
  if (typeof type !== "string" || !isObjectId(sha)) throw malformed();
  return { type, sha };
}

function annotationOf({ message, tagger }: Partial<TagData>): Annotation | undefined {
  const date = new Date(tagger?.date ?? "");
  if (typeof message !== "string" || !tagger || Number.isNaN(date.getTime())) return undefined;
  return { message, tagger: { name: String(tagger.name), email: String(tagger.email), date } };
}

function malformed(): RemoteError {
  return new TransientError(
    "The server's reply is not what GitHub's API sends.",
    "Check GITHUB_API_URL and any proxy, then run the job again.",
  );
}
