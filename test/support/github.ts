import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { describedApi } from "./github/openapi.ts";
import { OPERATIONS, refusal } from "./github/rest.ts";
import { answerWithGit } from "./github/smart-http.ts";
import { basic, serve } from "./http.ts";
import { Repo, scratchFolder } from "./repo.ts";

export const REPOSITORY = "acme/demo";
/** Has `contents: write`. */
export const TOKEN = "ghs_writer0123456789";
export const READ_ONLY_TOKEN = "ghs_reader0123456789";

/**
 * A GitHub on loopback that hosts a copy of `repo` as acme/demo, for git and for REST. The test fails if a REST
 * request or reply departs from GitHub's published description.
 */
export async function startGitHub(repo, { enterprise = false, isPublic = false } = {}) {
  const github = new GitHub(enterprise, isPublic);
  await github.start();
  github.origin = github.host(REPOSITORY, repo);
  return github;
}

class GitHub {
  serverUrl;
  apiUrl;
  /** The bare repository behind acme/demo. */
  origin;
  /** `{ operation, repository, authorization, body }`. The operation is `git`, or a REST one such as `create-ref`. */
  calls = [];
  #root = scratchFolder();
  #hosted = new Map();
  #faults = [];
  #violations = [];
  #enterprise;
  #isPublic;

  constructor(enterprise, isPublic) {
    this.#enterprise = enterprise;
    this.#isPublic = isPublic;
  }

  async start() {
    const answerRest = (request, response) => this.#answerRest(request, response);
    const site = await serve((request, response) =>
      request.url.startsWith("/api/v3/") ? answerRest(request, response) : this.#answerGit(request, response),
    );
    this.serverUrl = site.url;
    this.apiUrl = this.#enterprise ? `${site.url}/api/v3` : (await serve(answerRest)).url;
    onTestFinished(() => expect(this.#violations).toEqual([]));
  }

  /** Hosts a copy of a repository, with all of its refs, and gives the bare copy. */
  host(name, repo) {
    const bare = new Repo(path.join(this.#root, name));
    bare.git("clone", "-q", "--mirror", "--template=", repo.root, ".");
    this.#hosted.set(name, bare);
    return bare;
  }

  hosted(name) {
    return this.#hosted.get(name);
  }

  /** Sends the branches and tags of `repo` to acme/demo. */
  push(repo) {
    repo.git("push", "-q", this.origin.root, "+refs/*:refs/*");
  }

  /** From each tag's name to its commit. */
  tags(name = REPOSITORY) {
    return tagsOf(this.hosted(name));
  }

  /** The variables by which a runner names this server. */
  get env() {
    return { GITHUB_SERVER_URL: this.serverUrl, GITHUB_API_URL: this.apiUrl, GITHUB_REPOSITORY: REPOSITORY };
  }

  callsTo(operation) {
    return this.calls.filter((call) => call.operation === operation);
  }

  /**
   * Spoils the next `times` calls of an operation, after letting `skip` of them pass. `before` is awaited first.
   * Then the reply is `status` with `message` (or a raw `body`) and `headers`, or with `drop` a closed connection.
   * With `takesEffect` the call is carried out all the same.
   */
  inject(operation, { times = 1, skip = 0, ...fault }) {
    this.#faults.push({ operation, times, skip, ...fault });
  }

  async #receive(call) {
    this.calls.push(call);
    const fault = this.#faults.find(({ operation, times }) => operation === call.operation && times > 0);
    if (!fault || fault.skip-- > 0) return undefined;
    fault.times--;
    await fault.before?.();
    return fault.status || fault.drop ? fault : undefined;
  }

  async #answerGit(request, response) {
    const [, repository] = /^\/([^/]+\/[^/]+?)(\.git)?\//.exec(request.url) ?? [];
    const given = request.headersDistinct.authorization ?? [];
    const fault = await this.#receive({ operation: "git", repository, authorization: given[0], body: request.body });
    if (fault?.drop) return response.destroy();
    if (fault) return response.writeHead(fault.status, fault.headers).end(fault.message);
    if (given.length > 1) return response.writeHead(400).end("Duplicate header: Authorization");
    const known = [TOKEN, READ_ONLY_TOKEN].map((token) => basic("x-access-token", token));
    const admitted = given[0] === undefined ? this.#isPublic : known.includes(given[0].replace(/^basic/, "Basic"));
    if (!admitted) return response.writeHead(401, { "www-authenticate": 'Basic realm="GitHub"' }).end();
    await answerWithGit(this.#root, request, response);
  }

  async #answerRest(request, response) {
    const api = describedApi(this.#enterprise ? "ghes-3.17" : "api.github.com");
    const [address] = request.url.slice(this.#enterprise ? "/api/v3".length : 0).split("?");
    const { operation, parameters } = api.route(request.method, address) ?? {};
    const handler = OPERATIONS[operation?.operationId];
    if (!handler) {
      this.#violations.push(`${request.method} ${request.url} is not a call for reading or creating tags`);
      return response.writeHead(404).end();
    }
    const body = request.body.length > 0 ? JSON.parse(request.body) : undefined;
    this.#violations.push(...api.requestFaults(operation, body));
    const { authorization } = request.headers;
    const repository = `${parameters.owner}/${parameters.repo}`;
    const fault = await this.#receive({ operation: operation.operationId.slice(4), repository, authorization, body });

    const place = { bare: this.hosted(repository), url: `${this.apiUrl}/repos/${repository}` };
    const carryOut = () => denial(request, place) ?? handler(place, { ...parameters, ...body });
    if (fault?.takesEffect) carryOut();
    if (fault?.drop) return response.destroy();
    if (fault?.body !== undefined) return response.writeHead(fault.status, fault.headers).end(fault.body);
    const reply = fault ? refusal(fault.status, fault.message ?? "Server Error") : carryOut();
    this.#violations.push(...api.replyFaults(operation, reply.status, reply.body));
    response.writeHead(reply.status, { "content-type": "application/json; charset=utf-8", ...fault?.headers });
    response.end(JSON.stringify(reply.body));
  }
}

function denial(request, place) {
  const token = request.headers.authorization?.replace(/^(token|bearer) /i, "");
  if (token !== TOKEN && token !== READ_ONLY_TOKEN) return refusal(401, "Bad credentials");
  if (!place.bare) return refusal(404, "Not Found");
  if (request.method !== "GET" && token !== TOKEN) return refusal(403, "Resource not accessible by integration");
  return undefined;
}

/** From each of a repository's tags to its commit. */
export function tagsOf(repo) {
  const format = "--format=%(refname:strip=2) %(if)%(*objectname)%(then)%(*objectname)%(else)%(objectname)%(end)";
  const lines = repo.git("for-each-ref", format, "refs/tags").split("\n").filter(Boolean);
  return Object.fromEntries(lines.map((line) => line.split(" ")));
}
