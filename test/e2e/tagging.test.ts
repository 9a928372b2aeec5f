import { describe, expect, test } from "vitest";
import { runCli } from "../support/action.ts";
import { checkout, openPullRequest } from "../support/checkout.ts";
import { READ_ONLY_TOKEN, startGitHub, TOKEN, tagsOf } from "../support/github.ts";
import { leaksOf, startProxy } from "../support/http.ts";
import { backendVersion } from "../support/oracle.ts";
import { buildable, dunamaiProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";
import { snapshot } from "../support/snapshot.ts";

const TAG = { "create-tag": true };

/** The version was raised to 1.1.0 in the last commit. */
const raised = () =>
  Repo.with(buildable(staticProject("1.0.0")))
    .tag("v1.0.0")
    .commit("Raise", buildable(staticProject("1.1.0")));
/** A feature has been added since v1.0.0. */
const featured = () => Repo.with(buildable(dunamaiProject())).tag("v1.0.0").commit("feat: more").commit("docs: tell");

const writes = (github) => github.calls.filter(({ operation }) => operation.startsWith("create-"));

async function start(repo = raised(), server = {}, options = {}) {
  const github = await startGitHub(repo, server);
  return { github, job: await checkout(github, options) };
}

describe("a release is tagged once, however often the job is run again", () => {
  test.each([
    ["a static version", raised, TAG],
    ["a lightweight tag", raised, { ...TAG, "tag-message": "none" }],
    ["a static version, with no fetching", raised, { ...TAG, "fetch-history": false }],
    ["increment: minor", featured, { ...TAG, increment: "minor" }],
    ["increment: auto", featured, { ...TAG, increment: "auto" }],
    ["increment: 1.1.0", featured, { ...TAG, increment: "1.1.0" }],
  ])("%s", async (_name, history, inputs) => {
    const repo = history();
    const github = await startGitHub(repo);
    const sha = repo.head;
    for (const created of ["true", "false", "false"]) {
      const job = await checkout(github, { sha });
      const { status, outputs } = await job.action(inputs);
      expect({ status, ...outputs }).toMatchObject({
        status: 0,
        version: "1.1.0",
        tag: "v1.1.0",
        "tag-created": created,
        publishable: "true",
      });
      expect(job.git("rev-parse", "v1.1.0")).toBe(github.origin.git("rev-parse", "v1.1.0"));
      // The branch moves on between the runs.
      github.push(repo.commit("feat: later"));
    }
    expect(github.tags()).toEqual({ "v1.0.0": expect.any(String), "v1.1.0": sha });
    expect(github.callsTo("create-ref")).toHaveLength(1);
  });
});

test("the build in the next step has the version that was tagged", async () => {
  const { github, job } = await start(featured());
  expect((await job.action({ ...TAG, increment: "auto" })).outputs.version).toBe("1.1.0");
  expect(await backendVersion(job.root)).toEqual({ version: "1.1.0" });
  expect(github.origin.git("tag", "--list", "v1.1.0", "--format=%(objecttype) %(contents)")).toBe("tag demo 1.1.0");
});

test.each([
  ["a static version", raised, TAG],
  ["an increment", featured, { ...TAG, increment: "minor" }],
])("a dry run reports the tag for %s and changes nothing", async (_name, history, inputs) => {
  const { github, job } = await start(history(), {}, { fetchDepth: 0 });
  const before = snapshot(job.root);
  const { status, outputs, log } = await job.action({ ...inputs, "dry-run": true });
  expect({ status, ...outputs }).toMatchObject({ status: 0, "tag-created": "false", publishable: "false" });
  expect(log).toMatch(/would .*v1\.1\.0/i);
  expect([writes(github), snapshot(job.root)]).toEqual([[], before]);
});

describe("no tag is made", () => {
  test.each([
    ["v1.1.0", {}],
    ["v1.1", {}],
    ["v1.1", { persistCredentials: false, gitIsDown: true }],
  ])("when %s is on an earlier commit (%j)", async (tag, options) => {
    const { github, job } = await start(raised().tag(tag, "Release").commit(), {}, options);
    if (options.gitIsDown) github.inject("git", { status: 403, times: Infinity });
    const { status, outputs, findings } = await job.action(TAG);
    expect([status, outputs.publishable, findings]).toEqual([0, "false", expect.arrayContaining(["tagged-elsewhere"])]);
    expect([writes(github), tagsOf(job)]).toEqual([[], {}]);
  });

  test("when the next version's tag is on another branch", async () => {
    const repo = featured();
    repo.git("checkout", "-q", "-b", "side", "v1.0.0");
    const { github, job } = await start(repo.commit().tag("v1.1.0"));
    const { status, findings } = await job.action({ ...TAG, increment: "minor" });
    expect([status, findings, writes(github)]).toEqual([1, expect.arrayContaining(["tag-conflict"]), []]);
  });

  test("when the project's tool would build another version from it", async () => {
    const { github, job } = await start(featured());
    const { outputs } = await job.action({ ...TAG, increment: "1.1.0", "tag-format": "v{version}.5" });
    expect([outputs.publishable, writes(github)]).toEqual(["false", []]);
    expect(tagsOf(job)).toEqual(github.tags());
  });

  test("for an increment when history could not be fetched", async () => {
    const { github, job } = await start(featured());
    github.inject("git", { status: 403, times: Infinity });
    const { outputs } = await job.action({ ...TAG, increment: "minor" });
    expect([outputs.publishable, writes(github), tagsOf(job)]).toEqual(["false", [], {}]);
  });

  test("for a pull request", async () => {
    const repo = raised();
    repo.git("checkout", "-q", "-b", "topic");
    const ref = openPullRequest(repo.commit(), "topic");
    const { github, job } = await start(repo, {}, { ref });
    expect([(await job.action(TAG)).findings, writes(github)]).toEqual([expect.arrayContaining(["pull-request"]), []]);
  });
});

describe("the tag goes", () => {
  test("to GitHub Enterprise's API, through the runner's proxy", async () => {
    const [{ github, job }, proxy] = [await start(raised(), { enterprise: true }), await startProxy()];
    expect((await job.action(TAG, { http_proxy: proxy.url })).outputs["tag-created"]).toBe("true");
    expect(proxy.requests.map(({ url }) => url)).toContain(`${github.serverUrl}/api/v3/repos/acme/demo/git/refs`);
  });

  test("on the commit that was checked out, not the event's", async () => {
    const repo = raised();
    const input = repo.head;
    const { github, job } = await start(repo.commit(), {}, { input });
    await job.action(TAG);
    expect(github.tags()["v1.1.0"]).toBe(input);
  });

  test("to the repository that was checked out, not the workflow's", async () => {
    const github = await startGitHub(Repo.with({ "workflow.txt": "" }));
    github.host("acme/other", raised());
    const job = await checkout(github, { repository: "acme/other" });
    await job.action(TAG);
    expect([github.tags("acme/other")["v1.1.0"], github.tags()]).toEqual([job.head, {}]);
  });

  test("to GitHub when an earlier step made it only in the checkout", async () => {
    const { github, job } = await start();
    expect((await job.tag("v1.1.0").action(TAG)).outputs.publishable).toBe("true");
    expect(github.tags()["v1.1.0"]).toBe(job.head);
  });

  test("only into the local repository, from the command", async () => {
    const { github, job } = await start();
    expect((await runCli(job, ["--create-tag"], github.env)).status).toBe(0);
    expect([tagsOf(job), writes(github)]).toEqual([{ "v1.1.0": job.head }, []]);
  });
});

describe("under faults", () => {
  test.each([
    ["a lost reply", { drop: true, takesEffect: true }],
    ["a 502", { status: 502 }],
    ["a rate limit", { status: 403, message: "Secondary rate limit", headers: { "retry-after": "1" } }],
  ])("the tag is created despite %s", async (_name, fault) => {
    const { github, job } = await start();
    github.inject("create-ref", fault);
    const { status, outputs } = await job.action(TAG);
    expect({ status, ...outputs }).toMatchObject({ status: 0, "tag-created": "true", publishable: "true" });
    expect([github.tags()["v1.1.0"], tagsOf(job)]).toEqual([job.head, { "v1.1.0": job.head }]);
  });

  test.each([
    ["a read-only token", { token: READ_ONLY_TOKEN }, undefined, /403.*contents: write.*workflows: write/],
    ["a ruleset", {}, { status: 422, message: "Repository rule violations found\n::add-path::x" }, /422.*rulesets/],
    ["lasting 503s", {}, { status: 503, message: `No ${TOKEN}` }, /503.*again/],
    ["a long rate limit", {}, { status: 429, headers: { "retry-after": "3600" } }, /rate limit/],
  ])("%s fails the step and leaves no tag", async (_name, inputs, fault, text) => {
    const { github, job } = await start(featured());
    const before = github.tags();
    if (fault) github.inject("create-ref", { ...fault, times: Infinity });
    const result = await job.action({ ...TAG, increment: "minor", ...inputs });
    expect(result).toMatchObject({ status: 1, outputs: { "tag-created": "false", publishable: "false" } });
    expect(result.log.match(/^::error.*/gm)).toEqual([expect.stringMatching(text)]);
    expect(result.log).not.toMatch(/^\s*::add-path/m);
    expect([github.tags(), tagsOf(job), leaksOf(result, [TOKEN])]).toEqual([before, before, []]);
  });

  test("a run that never learnt of its success is completed by the next", async () => {
    const { github, job } = await start();
    github.inject("create-ref", { drop: true, takesEffect: true });
    github.inject("get-ref", { status: 401, skip: 1, times: 2 });
    expect([(await job.action(TAG)).status, tagsOf(job)]).toEqual([1, {}]);
    const { outputs } = await (await checkout(github)).action(TAG);
    expect(outputs).toMatchObject({ "tag-created": "false", publishable: "true" });
  });

  test("a broken event file is named as the reason", async () => {
    const { job } = await start();
    const { status, log } = await job.action(TAG, { GITHUB_EVENT_PATH: job.path("pyproject.toml") });
    expect([status, log]).toEqual([1, expect.stringContaining("Check that GITHUB_EVENT_PATH")]);
  });
});
