import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { fetchHistory, listOrigin } from "../../../src/vcs/git/fetch.ts";
import { locateOnServer } from "../../../src/vcs/git/remote-url.ts";
import { Repositories } from "../../../src/vcs/repositories.ts";
import { checkout } from "../../support/checkout.ts";
import { READ_ONLY_TOKEN, startGitHub, TOKEN, tagsOf } from "../../support/github.ts";
import { basic, serve } from "../../support/http.ts";
import { cleanEnv, Repo } from "../../support/repo.ts";

vi.mock("node:timers/promises", () => ({ setTimeout: async () => {} }));

function history() {
  return Repo.with({ "a.txt": "a" }).tag("v1.0", "First").commit().tag("pkg/v2").commit();
}

async function setUp(options = {}, server = {}) {
  const github = await startGitHub(history(), server);
  const job = await checkout(github, { persistCredentials: false, ...options });
  const masked = [];
  const access = { token: TOKEN, serverUrl: github.serverUrl, mask: (secret) => masked.push(secret) };
  const open = (env = {}) => new Repositories(cleanEnv(env)).git(job.root);
  return { github, job, access, masked, open, git: open() };
}

describe("fetchHistory", () => {
  test("completes the history, masks the token and forgets old answers", async () => {
    const { git, access, masked } = await setUp();
    expect(await git.tags()).toEqual([]);
    await fetchHistory(git, access);
    expect(await git.describe()).toMatchObject({ tag: "pkg/v2", distance: 1 });
    expect(await git.isShallow()).toBe(false);
    expect(masked).toEqual([TOKEN, basic("x-access-token", TOKEN).slice(6)]);
  });

  test("brings new tags to a complete repository", async () => {
    const { github, git, job, access } = await setUp({ fetchDepth: 0 });
    github.origin.tag("v3");
    await fetchHistory(git, access);
    expect(tagsOf(job)).toEqual(github.tags());
  });

  test("keeps a local commit and a local tag, even when the user prunes", async () => {
    const { git, job, access } = await setUp();
    job.git("config", "fetch.prune", "true");
    job.git("config", "fetch.pruneTags", "true");
    const { head } = job.commit("Local").tag("local");
    await fetchHistory(git, access);
    expect(Object.keys(tagsOf(job))).toEqual(["local", "pkg/v2", "v1.0"]);
    expect([job.head, await git.countSince()]).toEqual([head, 4]);
  });

  test("runs no hook", async () => {
    const { git, job, access } = await setUp();
    job.git("config", "core.hooksPath", job.root);
    writeFileSync(job.path("reference-transaction"), "#!/bin/sh\ntouch ran\n", { mode: 0o755 });
    await fetchHistory(git, access);
    expect(existsSync(job.path("ran"))).toBe(false);
  });

  test.each([5, 7])("prefers the credentials that checkout %s left", async (release) => {
    const { github, git, access } = await setUp({ persistCredentials: true, release });
    await fetchHistory(git, { ...access, token: "cannot-see-this-repository" });
    const sent = new Set(github.calls.map((call) => call.authorization.slice(6)));
    expect([...sent]).toEqual([basic("x-access-token", TOKEN).slice(6)]);
  });

  test.each(["/", "/acme/demo"])("replaces an expired header stored for %s, never sending two", async (scope) => {
    const { github, git, job, access } = await setUp();
    job.git("config", `http.${github.serverUrl}${scope}.extraheader`, "AUTHORIZATION: basic ZXhwaXJlZA==");
    await fetchHistory(git, { ...access, token: READ_ONLY_TOKEN });
    expect(await git.isShallow()).toBe(false);
  });

  test("reads a public repository although the token is bad", async () => {
    const { git, access } = await setUp({}, { isPublic: true });
    await fetchHistory(git, { ...access, token: "expired" });
    expect(await git.isShallow()).toBe(false);
  });

  test.each([
    ["works although the token is bad", TOKEN, "expired"],
    ["has expired", "expired", TOKEN],
  ])("succeeds when a password in origin's URL %s", async (_name, password, token) => {
    const { github, git, job, access } = await setUp();
    job.git(
      "remote",
      "set-url",
      "origin",
      `${github.serverUrl.replace("//", `//x-access-token:${password}@`)}/acme/demo`,
    );
    await fetchHistory(git, { ...access, token });
    expect(await git.isShallow()).toBe(false);
  });

  test("uses the token over HTTP when origin is SSH and the key is gone", async () => {
    const { open, job, access } = await setUp();
    job.git("remote", "set-url", "origin", "git@127.0.0.1:acme/demo.git");
    const git = open({ GIT_SSH_COMMAND: "false" });
    await fetchHistory(git, access);
    expect(await git.isShallow()).toBe(false);
  });

  test("does not take the token along a redirect", async () => {
    const { github, git, access } = await setUp();
    const other = await serve((_request, response) => response.writeHead(404).end());
    const location = `${other.url}/acme/demo/info/refs?service=git-upload-pack`;
    github.inject("git", { status: 302, headers: { location }, times: Infinity });
    await expect(fetchHistory(git, access)).rejects.toThrow("302");
    expect(other.requests.filter((request) => request.headers.authorization)).toEqual([]);
  });

  test.each([
    ["a 502", { status: 502 }],
    ["a 503 for the pack", { status: 503, skip: 2 }],
    ["a dropped connection", { drop: true }],
  ])("tries again after %s", async (_name, fault) => {
    const { github, git, access } = await setUp({ persistCredentials: true });
    github.inject("git", fault);
    await fetchHistory(git, { mask: access.mask });
    expect(await git.isShallow()).toBe(false);
  });

  test("gives up after four tries, with the reason and without the token", async () => {
    const { github, git, access } = await setUp();
    const headers = { "content-type": "text/plain" };
    github.inject("git", { status: 500, headers, message: `Down for ${TOKEN}`, times: Infinity });
    await expect(fetchHistory(git, access)).rejects.toMatchObject({
      code: "remote",
      message: expect.stringMatching(/Down for \*\*\*.*500/),
      remedy: expect.stringContaining("fetch-depth: 0"),
    });
    expect(github.calls).toHaveLength(4);
  });

  test("says when there is no origin", async () => {
    const git = new Repositories(cleanEnv()).git(history().root);
    await expect(fetchHistory(git, { mask() {} })).rejects.toThrow("no remote named origin");
  });

  test("says when origin is shallow too", async () => {
    const { job } = await setUp();
    const copy = new Repo();
    copy.git("clone", "-q", job.root, ".");
    const git = new Repositories(cleanEnv()).git(copy.root);
    await expect(fetchHistory(git, { mask() {} })).rejects.toThrow("origin is shallow too");
  });
});

test("listOrigin peels annotated tags and changes nothing", async () => {
  const { github, git, job, access } = await setUp();
  const { tags } = await listOrigin(git, access);
  expect(Object.fromEntries(tags.map(({ name, commit }) => [name, commit]))).toEqual(github.tags());
  expect(tags).toHaveLength(2);
  expect([tagsOf(job), await git.isShallow()]).toEqual([{}, true]);
});

test.each([
  ["https://git.example/acme/demo", "acme/demo"],
  ["https://user:secret@GIT.example:443/acme/demo.git/", "acme/demo"],
  ["git@git.example:acme/demo.git", "acme/demo"],
  ["ssh://git@git.example:2222/acme/demo.js.git", "acme/demo.js"],
  ["http://git.example/acme/demo", undefined],
  ["https://git.example:8443/acme/demo", undefined],
  ["https://git.example.other.example/acme/demo", undefined],
  ["https://git.example@other.example/acme/demo", undefined],
  ["https://git.example\\@other.example/acme/demo", undefined],
  ["git@other.example:acme/demo.git", undefined],
  ["/srv/git.example/acme/demo", undefined],
  ["C:\\git.example\\demo", undefined],
  ["", undefined],
])("the remote %j is %s on https://git.example", (url, repository) => {
  expect(locateOnServer(url, "https://git.example")?.repository).toBe(repository);
});
