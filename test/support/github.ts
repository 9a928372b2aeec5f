import assert from "node:assert/strict";
import path from "node:path";
import { whenDone } from "./cleanup.ts";
import { GIT_OPERATIONS } from "./github/git-data.ts";
import { mergePull } from "./github/merge.ts";
import { describedApi } from "./github/openapi.ts";
import { PULL_OPERATIONS } from "./github/pulls.ts";
import { refusal } from "./github/refusal.ts";
import { RELEASE_OPERATIONS } from "./github/releases.ts";
import { answerWithGit } from "./github/smart-http.ts";
import { basic, serve } from "./http.ts";
import { Repo, scratchFolder } from "./repo.ts";

const OPERATIONS = { ...GIT_OPERATIONS, ...PULL_OPERATIONS, ...RELEASE_OPERATIONS };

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
  /** `{ operation, repository, authorization, body }`. The operation is `git`, `push`, or a REST one such as `create-ref`. */
  calls = [];
  /** Those of acme/demo. */
  pulls = [];
  releases = [];
  settings = { protectedBranches: [], actionsMayOpenPullRequests: true, latestRelease: undefined, lastId: 0 };
  #uploadUrl;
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
    this.#uploadUrl = (await serve(answerRest)).url;
    whenDone(() => assert.deepEqual(this.#violations, []));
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

  get openPulls() {
    return this.pulls.filter((pull) => pull.state === "open");
  }

  /** Merges the open pull request, and gives the base branch's new tip. */
  merge(method = "squash") {
    return mergePull(this.origin, this.openPulls[0], method);
  }

  /** Someone commits to a branch of acme/demo, and this gives the commit. */
  commit(message, files = {}, branch = "main") {
    const clone = new Repo();
    clone.git("clone", "-q", "--template=", "--shared", "--branch", branch, this.origin.root, ".");
    clone.commit(message, files).git("push", "-q", "origin", branch);
    return clone.head;
  }

  callsTo(operation) {
    return this.calls.filter((call) => call.operation === operation);
  }

  /**
   * Spoils the next `times` calls of an operation, or of any for `*`, after letting `skip` of them pass. `before` is awaited first.
   * Then the reply is `status` with `message` (or a raw `body`) and `headers`, or with `drop` a closed connection.
   * With `takesEffect` the call is carried out all the same.
   */
  inject(operation, { times = 1, skip = 0, ...fault }) {
    this.#faults.push({ operation, times, skip, ...fault });
  }

  clearFaults() {
    this.#faults = [];
  }

  async #receive(call) {
    this.calls.push(call);
    const fault = this.#faults.find(({ operation, times }) => [call.operation, "*"].includes(operation) && times > 0);
    if (!fault || fault.skip-- > 0) return undefined;
    fault.times--;
    await fault.before?.();
    return fault.status || fault.drop ? fault : undefined;
  }

  async #answerGit(request, response) {
    const [, repository] = /^\/([^/]+\/[^/]+?)(\.git)?\//.exec(request.url) ?? [];
    const given = request.headersDistinct.authorization ?? [];
    const isPush = request.url.includes("git-receive-pack");
    const operation = isPush && request.method === "POST" ? "push" : "git";
    const fault = await this.#receive({ operation, repository, authorization: given[0], body: request.body });
    if (fault?.takesEffect) await answerWithGit(this.#root, request, { writeHead: () => ({ end() {} }) });
    if (fault?.drop) return response.destroy();
    if (fault) return response.writeHead(fault.status, fault.headers).end(fault.message);
    if (given.length > 1) return response.writeHead(400).end("Duplicate header: Authorization");
    const token = [TOKEN, READ_ONLY_TOKEN].find(
      (each) => basic("x-access-token", each) === given[0]?.replace(/^basic/, "Basic"),
    );
    const admitted = given[0] === undefined ? this.#isPublic && !isPush : token !== undefined;
    if (!admitted) return response.writeHead(401, { "www-authenticate": 'Basic realm="GitHub"' }).end();
    if (isPush && token !== TOKEN) return response.writeHead(403).end("Write access to repository not granted.");
    await answerWithGit(this.#root, request, response);
  }

  async #answerRest(request, response) {
    const api = describedApi(this.#enterprise ? "ghes-3.17" : "api.github.com");
    const url = new URL(request.url.replace(/^\/api\/v3/, ""), this.apiUrl);
    const { operation, parameters } = api.route(request.method, url.pathname) ?? {};
    const handler = OPERATIONS[operation?.operationId];
    if (!handler) {
      this.#violations.push(`${request.method} ${request.url} is not a call that a release needs`);
      return response.writeHead(404).end();
    }
    const isUpload = operation.operationId === "repos/upload-release-asset";
    if (isUpload !== this.#uploadUrl.endsWith(request.headers.host))
      this.#violations.push(`${request.url} went to the wrong host`);
    if (isUpload && !request.headers["content-length"]) this.#violations.push("An upload has no length");
    const query = Object.fromEntries(url.searchParams);
    const body = isUpload ? { bytes: request.body } : request.body.length > 0 ? JSON.parse(request.body) : undefined;
    this.#violations.push(...api.requestFaults(operation, query, body));
    const { authorization } = request.headers;
    const repository = `${parameters.owner}/${parameters.repo}`;
    const name = operation.operationId.replace(/^(git|repos)\//, "");
    const fault = await this.#receive({ operation: name, repository, authorization, body });

    const place = this.#placeOf(repository);
    const carryOut = () => denial(request, place) ?? handler(place, { ...parameters, ...query, ...body });
    if (fault?.takesEffect) carryOut();
    if (fault?.drop) return response.destroy();
    if (fault?.body !== undefined) return response.writeHead(fault.status, fault.headers).end(fault.body);
    const { status, body: bare } = fault ? refusal(fault.status, fault.message ?? "Server Error") : carryOut();
    const reply = api.completed(operation, status, bare);
    this.#violations.push(...api.replyFaults(operation, status, reply));
    response.writeHead(status, { "content-type": "application/json; charset=utf-8", ...fault?.headers });
    response.end(JSON.stringify(reply));
  }

  /** What a call's handler works on. */
  #placeOf(repository) {
    const { pulls, releases, settings } = this;
    const links = {
      url: `${this.apiUrl}/repos/${repository}`,
      uploadUrl: `${this.#uploadUrl}/repos/${repository}`,
      page: `${this.serverUrl}/${repository}`,
    };
    return { bare: this.hosted(repository), owner: repository.split("/")[0], pulls, releases, settings, ...links };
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
