import { chownSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { findProgram } from "../../src/vcs/process.ts";
import { runCli } from "../support/action.ts";
import { checkout, openPullRequest } from "../support/checkout.ts";
import { startGitHub, TOKEN, tagsOf } from "../support/github.ts";
import { basic, leaksOf } from "../support/http.ts";
import { backendVersion } from "../support/oracle.ts";
import { buildable, dunamaiProject, staticProject } from "../support/projects.ts";
import { Repo, scratchFolder } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";

const SECRETS = [TOKEN, basic("x-access-token", TOKEN).slice("Basic ".length)];
const AFTER_RELEASE = /^1\.2\.0\.post2\.dev0\+[0-9a-f]+$/;

/** Two commits past the annotated tag v1.2.0. */
function history(files = buildable(dunamaiProject())) {
  const repo = Repo.with({ ...files, "docs/page.txt": "" }).tag("v1.1.0");
  return repo.commit().tag("v1.2.0", "Release").commit().commit();
}

const isShallow = (job) => job.git("rev-parse", "--is-shallow-repository") === "true";
const packRequests = (github) => github.callsTo("git").filter(({ body }) => body.includes("command=fetch"));

describe("missing history is fetched", () => {
  test("so that the build in the next step has the same version", async () => {
    const job = await checkout(await startGitHub(history()));
    const { status, outputs } = await job.action();
    expect([status, outputs.version]).toEqual([0, expect.stringMatching(AFTER_RELEASE)]);
    expect(await backendVersion(job.root)).toEqual({ version: outputs.version });
  });

  test.each([
    ["with the token in .git/config", { release: 5 }],
    ["with persist-credentials: false", { persistCredentials: false }],
    ["with fetch-tags, which brings tags without their history", { fetchTags: true }],
    ["with a depth that stops short of the tag", { fetchDepth: 2 }],
    ["in a sparse checkout", { sparse: ["demo"] }],
    ["in a sparse checkout with no credentials", { sparse: ["demo"], persistCredentials: false }],
    ["for a branch named by `ref`", { input: "main" }],
  ])("%s, and nothing else changes", async (_name, options) => {
    const github = await startGitHub(history());
    const job = await checkout(github, options);
    // These make it a partial clone.
    const settings = () =>
      job.read(".git/config").replace(/\t(repositoryformatversion|promisor|partialclonefilter).*\n/g, "");
    const state = () => [job.head, job.read(".git/HEAD"), settings(), job.git("status", "--porcelain")];
    const before = state();
    const { outputs, findings } = await job.action();
    expect(outputs.version).toMatch(AFTER_RELEASE);
    expect(findings).not.toContain("shallow-history");
    expect([isShallow(job), tagsOf(job)]).toEqual([false, github.tags()]);
    expect(state()).toEqual(before);
  });

  test("for a commit named by `ref`, on GitHub Enterprise", async () => {
    const repo = history();
    const input = repo.head;
    const job = await checkout(await startGitHub(repo.commit(), { enterprise: true }), { input });
    expect((await job.action()).outputs).toMatchObject({
      version: expect.stringMatching(AFTER_RELEASE),
      commit: input,
    });
  });

  test("for the merge of a pull request from a fork", async () => {
    const repo = history();
    repo.git("checkout", "-q", "-b", "fork");
    const ref = openPullRequest(repo.commit("Contribute"), "fork");
    repo.git("branch", "-q", "-D", "fork");
    const job = await checkout(await startGitHub(repo), { ref });
    const { outputs, findings } = await job.action();
    expect(outputs).toMatchObject({ distance: "4", "previous-tag": "v1.2.0", publishable: "false" });
    expect(findings).toContain("pull-request");
  });

  test("for a pushed tag that is no release, restoring the annotation that checkout flattened", async () => {
    const github = await startGitHub(history().tag("nightly", "Tonight"));
    const job = await checkout(github, { ref: "refs/tags/nightly", release: 5 });
    expect(job.git("cat-file", "-t", "nightly")).toBe("commit");
    expect((await job.action()).outputs.version).toMatch(AFTER_RELEASE);
    expect(job.git("cat-file", "-t", "nightly")).toBe("tag");
  });

  test("when origin has no tags, which is then the finding", async () => {
    const job = await checkout(await startGitHub(Repo.with(buildable(dunamaiProject())).commit().commit()));
    const { outputs, findings } = await job.action();
    expect(outputs.version).toMatch(/^0\.0\.0\.post3\./);
    expect(findings).toContain("fallback-version");
    expect(findings).not.toContain("shallow-history");
  });

  test("after an earlier step has committed", async () => {
    const job = await checkout(await startGitHub(history()));
    expect((await job.commit("Format").action()).outputs.distance).toBe("3");
  });

  test("in a SHA-256 repository", async () => {
    const repo = new Repo();
    repo.git("init", "-q", "-b", "main", "--object-format=sha256");
    const job = await checkout(
      await startGitHub(repo.commit("Start", buildable(dunamaiProject())).tag("v1.2.0").commit().commit()),
    );
    expect((await job.action()).outputs.version).toMatch(AFTER_RELEASE);
  });

  test("without touching submodules", async () => {
    const github = await startGitHub(history());
    const inner = Repo.with({ "a.txt": "" });
    github.host("acme/inner", inner);
    const job = await checkout(github);
    job.git("-c", "protocol.file.allow=always", "submodule", "add", "-q", inner.root, "inner");
    job.git("-C", "inner", "remote", "set-url", "origin", `${github.serverUrl}/acme/inner`);
    job.git("config", "fetch.recurseSubmodules", "true");
    expect((await job.commit("Add a submodule").action()).outputs.distance).toBe("3");
    expect(github.calls.filter((call) => call.repository === "acme/inner")).toEqual([]);
  });
});

describe("in a container job, where another user owns the checkout", () => {
  async function containerJob() {
    const job = await checkout(await startGitHub(history()));
    // Only root can give a folder away. Anyone else has git pretend.
    if (process.getuid?.() !== 0) job.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = "1";
    else for (const folder of [job.root, job.path(".git")]) chownSync(folder, 12345, 12345);
    return job;
  }

  test("the workspace is trusted for the action's own calls alone", async () => {
    const job = await containerJob();
    const HOME = scratchFolder();
    const { outputs, exported } = await job.action({ "create-tag": true, increment: "patch" }, { HOME });
    expect(outputs).toMatchObject({ version: "1.2.1", "tag-created": "true" });
    expect([snapshot(HOME), exported]).toEqual([{}, {}]);
    expect(job.read(".git/config")).not.toContain("safe");
  });

  test.runIf(process.getuid?.() === 0)("also by a git before 2.38, which takes no trust from variables", async () => {
    const job = await containerJob();
    const [HOME, folder] = [scratchFolder(), scratchFolder()];
    const oldGit = `#!/bin/sh
for name in $(env | sed -n 's/=safe.directory$//p'); do export "$name=unread.setting"; done
exec '${findProgram("git", process.env)}' "$@"\n`;
    writeFileSync(path.join(folder, "git"), oldGit, { mode: 0o755 });
    const PATH = folder + path.delimiter + process.env.PATH;
    const { outputs, exported } = await job.action({ "create-tag": true, increment: "patch" }, { HOME, PATH });
    expect(outputs).toMatchObject({ version: "1.2.1", "tag-created": "true" });
    expect([snapshot(HOME), exported]).toEqual([{}, {}]);
    expect(() => job.git("status")).toThrow("dubious ownership");
  });

  test("a repository outside the workspace is not", async () => {
    const job = await containerJob();
    const { status, log } = await job.action({}, { GITHUB_WORKSPACE: scratchFolder() });
    expect([status, log]).toEqual([1, expect.stringContaining("dubious ownership")]);
  });
});

describe("nothing is fetched", () => {
  test("for a version in a file", async () => {
    const github = await startGitHub(history(buildable(staticProject("1.3.0"))));
    const job = await checkout(github);
    expect((await job.action()).outputs.version).toBe("1.3.0");
    expect([packRequests(github), isShallow(job), tagsOf(job)]).toEqual([[], true, {}]);
  });

  test.each([5, 7])("for a release tag pushed under checkout %s", async (release) => {
    const github = await startGitHub(history());
    const job = await checkout(github, { ref: "refs/tags/v1.2.0", release });
    expect((await job.action()).outputs).toMatchObject({ version: "1.2.0", publishable: "true" });
    expect(packRequests(github)).toEqual([]);
  });

  test("after fetch-depth: 0", async () => {
    const github = await startGitHub(history());
    expect((await (await checkout(github, { fetchDepth: 0 })).action()).outputs.version).toMatch(AFTER_RELEASE);
    expect(packRequests(github)).toEqual([]);
  });

  test("with fetch-history: false", async () => {
    const github = await startGitHub(history());
    const { findings } = await (await checkout(github)).action({ "fetch-history": false });
    expect([findings, github.calls]).toEqual([expect.arrayContaining(["shallow-history"]), []]);
  });

  test("by the command, until it is asked", async () => {
    const github = await startGitHub(history());
    const job = await checkout(github);
    expect((await runCli(job, [], job.env)).stderr).toContain("shallow-history");
    expect(github.calls).toEqual([]);
    expect((await runCli(job, ["--fetch-history"], job.env)).stdout.trim()).toMatch(AFTER_RELEASE);
  });
});

describe("the token", () => {
  test("is masked, and left in no file, argument, log or output", async () => {
    const job = await checkout(await startGitHub(history()), { persistCredentials: false });
    const home = scratchFolder();
    const trace = path.join(home, "trace");
    const inputs = { "create-tag": true, increment: "patch" };
    const result = await job.action(inputs, { HOME: home, TMPDIR: home, GIT_TRACE: trace });
    expect(result.outputs["tag-created"]).toBe("true");
    for (const secret of SECRETS) expect(result.log).toContain(`::add-mask::${secret}`);
    expect(leaksOf(result, SECRETS)).toEqual([]);
    expect(readFileSync(trace, "utf8")).toContain("git fetch");
    const files = JSON.stringify([snapshot(job.root), snapshot(home)]);
    expect(SECRETS.filter((secret) => files.includes(secret))).toEqual([]);
  });

  test.each([
    ["is on another server", (job, _own, other) => job.git("remote", "set-url", "origin", `${other}/acme/demo`)],
    ["is rewritten to another server", (job, own, other) => job.git("config", `url.${other}/.insteadOf`, `${own}/`)],
  ])("is not sent when origin %s", async (_name, redirect) => {
    const repo = history();
    const [own, other] = [await startGitHub(repo), await startGitHub(repo, { isPublic: true })];
    const job = await checkout(own);
    redirect(job, own.serverUrl, other.serverUrl);
    expect((await job.action()).outputs.version).toMatch(AFTER_RELEASE);
    expect([...new Set(other.calls.map((call) => call.authorization))]).toEqual([undefined]);
  });
});

test.each([
  ["the token is refused", { token: "expired" }, undefined, "accepted none"],
  ["there is no token", { token: "" }, undefined, "accepted none"],
  ["the server forbids it", {}, { status: 403, message: "##[error]Forged\n::add-path::x" }, "403"],
])("when %s, the version is not publishable and the log names fetch-depth: 0", async (_name, inputs, fault, why) => {
  const github = await startGitHub(history());
  const job = await checkout(github, { persistCredentials: false });
  if (fault) github.inject("git", { ...fault, headers: { "content-type": "text/plain" }, times: Infinity });
  const { outputs, findings, log } = await job.action(inputs);
  expect([outputs.publishable, findings]).toEqual(["false", expect.arrayContaining(["shallow-history"])]);
  expect(log).toMatch(new RegExp(`^::warning .*${why}.*fetch-depth: 0`, "m"));
  expect(log).not.toMatch(/##\[error|^\s*::add-path/m);
});
