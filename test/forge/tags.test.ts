import { beforeEach, describe, expect, test, vi } from "vitest";
import { formatProblem } from "../../src/errors.ts";
import { createTag, tagsFromApi } from "../../src/forge/tags.ts";
import { Repositories } from "../../src/vcs/repositories.ts";
import { READ_ONLY_TOKEN, REPOSITORY, startGitHub, TOKEN, tagsOf } from "../support/github.ts";
import { serve, startProxy } from "../support/http.ts";
import { cleanEnv, Repo } from "../support/repo.ts";

const waits = vi.hoisted(() => []);
vi.mock("node:timers/promises", () => ({ setTimeout: async (ms) => waits.push(ms) }));
beforeEach(() => {
  waits.length = 0;
});

const open = (repo) => new Repositories(cleanEnv()).git(repo.root);
const history = () => Repo.with({ "a.txt": "a" }).commit();

async function setUp(server = {}) {
  const repo = history();
  const github = await startGitHub(repo, server);
  const { apiUrl, serverUrl } = github;
  const target = { token: TOKEN, apiUrl, serverUrl, isGitHub: true, repository: REPOSITORY, env: {}, mask() {} };
  const commit = repo.head;
  const create = (tag = {}, changes = {}) =>
    createTag(open(repo), { name: "v1.0", commit, message: "demo 1.0", ...tag }, { ...target, ...changes });
  return { repo, github, target, commit, create, earlier: repo.git("rev-parse", "HEAD~") };
}

describe("on GitHub", () => {
  test.each([
    ["an annotated tag", {}, "tag"],
    ["a lightweight tag", { message: undefined }, "commit"],
    ["a name that needs encoding", { name: "pké/v1!2.0+x#%41" }, "tag"],
    ["a message of several lines", { message: "démo\n\n# kept\n" }, "tag"],
  ])("creates %s once, with the same object here", async (_name, tag, type) => {
    const { repo, github, commit, create } = await setUp();
    const ref = `refs/tags/${tag.name ?? "v1.0"}`;
    expect(await create(tag)).toEqual({ outcome: "created", commit });
    expect(github.origin.git("cat-file", "-t", ref)).toBe(type);
    expect(repo.git("rev-parse", ref)).toBe(github.origin.git("rev-parse", ref));

    repo.git("update-ref", "-d", ref);
    expect(await create(tag)).toEqual({ outcome: "existed", commit });
    expect(repo.git("rev-parse", ref)).toBe(github.origin.git("rev-parse", ref));
    expect(github.callsTo("create-ref")).toHaveLength(1);
  });

  test("leaves a tag that is on another commit, however deeply annotated", async () => {
    const { repo, github, create, earlier } = await setUp();
    github.origin.git("tag", "-m", "Inner", "inner", earlier);
    github.origin.git("tag", "-m", "Outer", "v1.0", "inner");
    expect(await create()).toEqual({ outcome: "elsewhere", commit: earlier });
    expect([tagsOf(repo), github.callsTo("create-tag")]).toEqual([{}, []]);
  });

  test("is not misled by a longer name", async () => {
    const { github, create } = await setUp();
    github.origin.tag("v1.0rc1");
    expect((await create()).outcome).toBe("created");
  });

  test("pushes a tag that exists only here, unless it is on another commit", async () => {
    const { repo, github, commit, create, earlier } = await setUp();
    repo.tag("v1.0").git("tag", "v2.0", earlier);
    expect((await create()).outcome).toBe("created");
    expect(await create({ name: "v2.0" })).toEqual({ outcome: "elsewhere", commit: earlier });
    expect(github.tags()).toEqual({ "v1.0": commit });
  });

  test.each([
    ["another repository on the server", (github) => `${github.serverUrl}/acme/other.git`, "acme/other"],
    ["the same over SSH", () => "git@127.0.0.1:acme/other.git", "acme/other"],
    ["on another server", () => "http://127.0.0.1:1/acme/other", REPOSITORY],
  ])("when origin is %s", async (_name, urlOf, tagged) => {
    const { repo, github, commit, create } = await setUp();
    github.host("acme/other", repo);
    repo.git("remote", "add", "origin", urlOf(github));
    await create();
    expect(github.tags(tagged)).toEqual({ "v1.0": commit });
  });

  test("goes through the proxy", async () => {
    const [{ github, create }, proxy] = await Promise.all([setUp({ enterprise: true }), startProxy()]);
    await create({}, { env: { http_proxy: proxy.url } });
    expect([proxy.requests.length, github.calls.length]).toEqual([3, 3]);
  });

  test("follows a redirect to another server without the token", async () => {
    const { github, create } = await setUp();
    const other = await serve((_request, response) => response.writeHead(401).end());
    github.inject("get-ref", { status: 307, body: "", headers: { location: other.url } });
    await expect(create()).rejects.toThrow("401");
    expect(other.requests.map((request) => request.headers.authorization)).toEqual([undefined]);
  });
});

describe("under faults", () => {
  const date = "Sun, 15 Jun 2025 12:00:00 GMT";
  const spent = { date, "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Date.parse(date) / 1000 + 42) };
  const html = { "content-type": "text/html" };

  test.each([
    ["a lost reply", "create-ref", { drop: true, takesEffect: true }, []],
    ["a lost request", "create-ref", { drop: true }, [500]],
    ["a 500 that took effect", "create-ref", { status: 500, takesEffect: true }, []],
    ["a 201 that was cut short", "create-ref", { status: 201, body: '{"ref":', takesEffect: true }, []],
    [
      "a gateway's page, thrice",
      "create-ref",
      { status: 502, body: "<p>", headers: html, times: 3 },
      [500, 1000, 2000],
    ],
    ["a passing 422", "create-ref", { status: 422, message: "Reference update failed" }, [500]],
    ["a lost object", "create-tag", { drop: true, takesEffect: true }, [500]],
    ["a 503 on reading", "get-ref", { status: 503 }, [500]],
    ["a 403 with Retry-After", "create-ref", { status: 403, headers: { "retry-after": "7" } }, [7000]],
    ["a spent quota", "get-ref", { status: 403, headers: spent }, [42_000]],
    ["a bare 429", "create-tag", { status: 429 }, [60_000]],
    ["a secondary limit", "create-ref", { status: 403, message: "You have exceeded a secondary rate limit" }, [60_000]],
  ])("creates the tag after %s", async (_name, operation, fault, expectedWaits) => {
    const { repo, github, commit, create } = await setUp();
    github.inject(operation, fault);
    expect(await create()).toEqual({ outcome: "created", commit });
    expect([github.tags(), tagsOf(repo)]).toEqual([{ "v1.0": commit }, { "v1.0": commit }]);
    expect(waits).toEqual(expectedWaits);
  });

  test("knows its own tag when the reply is lost and the next read is stale", async () => {
    const { github, create } = await setUp();
    github.inject("create-ref", { drop: true, takesEffect: true });
    github.inject("get-ref", { status: 404, skip: 1, times: 2 });
    expect((await create()).outcome).toBe("created");
  });

  test.each([
    ["existed", "HEAD"],
    ["elsewhere", "HEAD~"],
  ])("reports %s when a rival tags %s first", async (outcome, rivalCommit) => {
    const { repo, github, create } = await setUp();
    github.inject("create-ref", { before: () => github.origin.git("tag", "v1.0", rivalCommit) });
    expect(await create({ message: undefined })).toEqual({ outcome, commit: repo.git("rev-parse", rivalCommit) });
    expect(tagsOf(repo)).toEqual(outcome === "existed" ? github.tags() : {});
  });

  test.each([
    ["lasting 500s", { status: 500 }, /500.*again/, 4],
    ["no reply", { drop: true }, /no complete reply/, 4],
    ["a 403", { status: 403, message: "Resource not accessible" }, /contents: write.*workflows: write/, 1],
    ["a ruleset", { status: 422, message: "Repository rule violations found" }, /rulesets/, 1],
    ["a ruleset's vague 422", { status: 422, message: "Reference update failed" }, /rulesets/, 4],
    ["a 422 with no ref behind it", { status: 422, message: "Reference already exists" }, /422/, 4],
    ["an hour's rate limit", { status: 429, headers: { "retry-after": "3600" } }, /rate limit.*3600 s/, 1],
    ["an empty repository", { status: 409, message: "Git Repository is empty." }, /Push the commit/, 1],
    ["a server without the call", { status: 405, body: "" }, /Gitea or Forgejo/, 1],
    ["a web page", { status: 200, body: "<p>", headers: html }, /not what GitHub's API sends/, 4],
    ["an echo of the token", { status: 400, message: `Bad ${TOKEN}` }, /"Bad \*\*\*"/, 1],
  ])("fails on %s and leaves no tag", async (_name, fault, text, tries) => {
    const { repo, github, create } = await setUp();
    github.inject("create-ref", { ...fault, times: Infinity });
    expect(await create().catch(formatProblem)).toMatch(text);
    expect([github.tags(), tagsOf(repo)]).toEqual([{}, {}]);
    expect(github.callsTo("create-ref")).toHaveLength(tries);
  });

  test.each([
    ["a read-only token", { token: READ_ONLY_TOKEN }, /403.*contents: write/],
    ["a wrong token", { token: "wrong" }, /401.*expired/],
    ["no token", { token: "" }, /token is empty/],
    ["a token with a line break", { token: "a\nb" }, /characters that no token has/],
    ["an unseen repository", { repository: "acme/hidden" }, /404.*can see this repository/],
    ["a path for a repository", { repository: "acme/.." }, /not the name of a repository/],
  ])("explains %s", async (_name, changes, text) => {
    const { create } = await setUp();
    expect(await create({}, changes).catch(formatProblem)).toMatch(text);
  });

  test("explains a commit that was never pushed", async () => {
    const { repo, create } = await setUp();
    const commit = repo.commit("Local").head;
    for (const message of ["demo", undefined]) {
      expect(await create({ commit, message }).catch(formatProblem)).toContain("Push the commit first");
    }
  });

  test.each(["v1 0", "v2/x"])("refuses the name %j before asking GitHub", async (name) => {
    const { repo, github, create } = await setUp();
    repo.tag("v2");
    await expect(create({ name })).rejects.toMatchObject({ code: "invalid-tag" });
    expect(github.calls).toEqual([]);
  });

  test("says that the tag is on GitHub when the checkout cannot take it", async () => {
    const { repo, create } = await setUp();
    repo.write({ ".git/refs/tags/v1.0.lock": "" });
    await expect(create()).rejects.toThrow("is on the server, but could not be added");
  });
});

describe("without a target", () => {
  test("needs no identity and signs nothing", async () => {
    const repo = history();
    for (const key of ["tag.gpgSign", "tag.forceSignAnnotated", "user.useConfigOnly"]) repo.git("config", key, "true");
    const git = open(repo);
    const tag = { name: "v1.0", commit: repo.head, message: "demo 1.0" };
    expect((await createTag(git, tag, undefined)).outcome).toBe("created");
    expect((await createTag(git, tag, undefined)).outcome).toBe("existed");
    expect(repo.git("tag", "--format=%(objecttype) %(contents)")).toBe("tag demo 1.0");
    expect(repo.git("fsck", "--strict")).toBe("");
  });

  test("names the user as tagger", async () => {
    const repo = history();
    repo.git("config", "user.name", "Zoë");
    repo.git("config", "user.email", "zoe@example.invalid");
    await createTag(open(repo), { name: "v1.0", commit: repo.head, message: "demo" }, undefined);
    expect(repo.git("tag", "--format=%(taggername) %(taggeremail)")).toBe("Zoë <zoe@example.invalid>");
  });
});

describe("tagsFromApi", () => {
  test("peels only the wanted tags", async () => {
    const { repo, github, target, commit } = await setUp();
    github.origin.tag("v1.0", "One").tag("v1.0.0").tag("v2.0", "Two").tag("other");
    expect(await tagsFromApi(open(repo), target, (name) => name !== "v2.0")).toEqual([
      { name: "other", commit },
      { name: "v1.0", commit },
      { name: "v1.0.0", commit },
      { name: "v2.0", commit: github.origin.git("rev-parse", "v2.0") },
    ]);
    expect(github.calls).toHaveLength(2);
  });

  test("reads a list that comes in pages, and stops at an endless one", async () => {
    const { repo, github, target, commit } = await setUp();
    github.origin.tag("v2");
    const page = (times) => ({
      status: 200,
      headers: { "content-type": "application/json", link: `<${github.apiUrl}/next>; rel="next"` },
      body: JSON.stringify([{ ref: "refs/tags/v1", object: { type: "commit", sha: commit } }]),
      times,
    });
    const list = () => tagsFromApi(open(repo), target, () => true);
    github.inject("list-matching-refs", page(1));
    expect((await list()).map(({ name }) => name)).toEqual(["v1", "v2"]);
    github.inject("list-matching-refs", page(Infinity));
    await expect(list()).rejects.toMatchObject({ code: "limit" });
  });
});
