import { getOctokit } from "@actions/github";
import { PyverError, type RemoteError } from "../../errors.ts";
import { type HttpRequest, send } from "../../http/send.ts";
import { TransientError } from "../../retry.ts";
import { scrub } from "../../secrets.ts";
import type { Server } from "../server.ts";
import { explainRefusal, type Topic } from "./refusals.ts";

// Later versions drop fields, so the one that this was written against is asked for by name.
const API_VERSION = "2022-11-28";

export type Rest = ReturnType<typeof getOctokit>["rest"];

export interface RepositoryName {
  readonly owner: string;
  readonly repo: string;
}

/** What a ref or an annotated tag points at. */
export interface GitObject {
  readonly type: string;
  readonly sha: string;
}

/** Octokit's RequestError, when the server answered. */
interface Rejection {
  readonly response?: {
    status: number;
    headers: Record<string, string>;
    data?: { message?: unknown; errors?: unknown };
  };
}

/** One repository through the REST API. Each request is made once; the caller decides what to repeat. */
export class GitHubClient {
  readonly rest: Rest;
  readonly repository: RepositoryName;
  readonly #token: string;

  constructor({ token, apiUrl, env }: Pick<Server, "token" | "apiUrl" | "env">, repository: RepositoryName) {
    const fetch = async (url: string, init: Omit<HttpRequest, "url">): Promise<Response> => {
      const versioned = { ...init.headers, "x-github-api-version": API_VERSION };
      const { status, headers, body } = await send({ ...init, headers: versioned, url: new URL(url) }, env);
      return new Response(body.length > 0 ? body : null, { status, headers: headers as Record<string, string> });
    };
    // Octokit would write notices of deprecation to the console.
    const request = { fetch, log: { warn(): void {} } };
    this.rest = getOctokit(token, { baseUrl: apiUrl.replace(/\/$/, ""), userAgent: "pyver-action", request }).rest;
    this.repository = repository;
    this.#token = token;
  }

  /** Waits for a request, and turns its failure into a cause and a remedy. `action` completes "when asked to". */
  async answer<T>(topic: Topic, action: string, request: Promise<T>): Promise<T> {
    try {
      return await request;
    } catch (error) {
      if (error instanceof Error && error.cause instanceof PyverError) throw error.cause;
      const { response } = error as Rejection;
      if (!response) throw malformed();
      const { owner, repo } = this.repository;
      const reason = scrub(reasonOf(response.data), [this.#token]);
      throw explainRefusal(topic, `${action} in ${owner}/${repo}`, { ...response, reason });
    }
  }

  /** The same, with undefined for a 404: there is no such thing, or the token cannot see the repository. */
  answerIfFound<T>(topic: Topic, action: string, request: Promise<T>): Promise<T | undefined> {
    const orNothing = request.catch((error: Rejection) => {
      if (error.response?.status === 404) return undefined;
      throw error;
    });
    return this.answer(topic, action, orNothing);
  }
}

/** "Validation Failed" says nothing without the list beside it. */
function reasonOf({ message = "no reason given", errors }: { message?: unknown; errors?: unknown } = {}): string {
  const details = Array.isArray(errors) ? errors.map((each) => each?.message ?? each?.code ?? each) : [];
  return [message, ...details].join(": ");
}

// Octokit's types promise a shape, but it passes on whatever a proxy or a failing server sent.

export function idOf(value: unknown): string {
  if (typeof value === "string" && /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(value)) return value;
  throw malformed();
}

export function objectOf(data: unknown): GitObject {
  const { type, sha } = (data as { object?: Partial<GitObject> } | null)?.object ?? {};
  if (typeof type !== "string") throw malformed();
  return { type, sha: idOf(sha) };
}

export function listOf<T>(data: T[]): T[] {
  if (Array.isArray(data) && data.every((each) => typeof each === "object" && each !== null)) return data;
  throw malformed();
}

/** A pull request or a release, which has a number and a page. */
export function pageOf<T extends { html_url: string }>(data: T, key: keyof T): T {
  if (typeof data?.[key] === "number" && /^https?:\/\/\S+$/.test(data.html_url)) return data;
  throw malformed();
}

export function malformed(): RemoteError {
  return new TransientError(
    "The server's reply is not what GitHub's API sends.",
    "Check GITHUB_API_URL and any proxy, then run the job again.",
  );
}
