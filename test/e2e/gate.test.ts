// What is known before anything is made public: origin's tags, the event and the branches.
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub, tagsOf } from "../support/github.ts";
import { dunamaiProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text) => Repo.with({ "pyproject.toml": text });
const declare = (version) => ({ "pyproject.toml": staticProject(version) });
const TAG = { "create-tag": true };
const AUTO = { ...TAG, increment: "auto" };

describe("origin's tags", () => {
  test("are fetched for a checkout that is deeper than the history, and so not shallow", async () => {
    const github = await startGitHub(withProject(scmProject()).commit("feat: a").tag("v1.1.0").commit("fix: b"));
    const { outputs } = await (await checkout(github, { fetchDepth: 50 })).action(AUTO);
    expect(outputs).toMatchObject({ version: "1.1.1", "tag-created": "true" });
  });

  test.each([1, 0])("give the same findings with fetch-depth %i", async (fetchDepth) => {
    const github = await startGitHub(withProject(staticProject("1.0.1")).tag("v1.0.1").commit().tag("v2.0.0"));
    const { outputs, findings } = await (await checkout(github, { ref: "refs/tags/v1.0.1", fetchDepth })).action();
    expect([outputs.publishable, outputs["is-latest"], findings]).toEqual(["true", "false", ["not-latest"]]);
  });

  test("show that a reused workspace keeps a deleted one", async () => {
    const repo = withProject(scmProject()).tag("v1.0.0").commit("feat!: a mistake").tag("v2.0.0").commit("fix: b");
    const github = await startGitHub(repo);
    const reuse = await checkout(github, { fetchDepth: 0 });
    github.origin.git("tag", "-d", "v2.0.0");
    const { outputs, log } = await (await checkout(github, { reuse })).action(AUTO);
    expect([outputs.publishable, Object.keys(github.tags())]).toEqual(["false", ["v1.0.0"]]);
    expect(log).toMatch(/^::warning .*local-tag.*v2\.0\.0/m);
  });

  test("replace a reused workspace's tag that was made again on another commit", async () => {
    const github = await startGitHub(withProject(staticProject("1.0.0")).tag("v1.0.0"));
    const reuse = await checkout(github, { fetchDepth: 0 });
    github.origin.git("tag", "-f", "v1.0.0", github.commit("Mend the release"));
    const job = await checkout(github, { reuse });
    expect([(await job.action(TAG)).outputs.publishable, tagsOf(job)]).toEqual(["true", github.tags()]);
  });

  describe("when origin cannot be asked", () => {
    async function silentOrigin(repo) {
      const github = await startGitHub(repo);
      const job = await checkout(github, { fetchDepth: 0 });
      github.inject("*", { status: 403, times: Infinity });
      return { github, job };
    }

    test("a read goes on and says so", async () => {
      const { job } = await silentOrigin(withProject(staticProject("1.0.0")).tag("v1.0.0"));
      const { status, outputs, findings } = await job.action();
      expect([status, outputs.publishable, findings]).toEqual([0, "true", ["origin-unreachable"]]);
    });

    test.each([[TAG], [{ increment: "patch", write: true }], [{ increment: "patch", "create-commit": true }]])(
      "%j changes nothing",
      async (inputs) => {
        const { github, job } = await silentOrigin(withProject(staticProject("1.0.0")));
        const { status, findings } = await job.action(inputs);
        expect([status, findings, github.tags(), tagsOf(job)]).toEqual([1, ["remote"], {}, {}]);
        expect(job.git("status", "--short")).toBe("");
      },
    );
  });
});

describe("the event", () => {
  /** Main is at 1.0.0, and a pull request raises it to 1.1.0. */
  async function proposed() {
    const repo = withProject(staticProject("1.0.0")).tag("v1.0.0");
    const main = repo.head;
    repo.git("checkout", "-q", "--detach");
    const head = repo.commit("Raise", declare("1.1.0")).head;
    repo.git("update-ref", "refs/pull/7/head", head);
    repo.git("checkout", "-q", "main");
    const github = await startGitHub(repo);
    const job = await checkout(github, { ref: "refs/pull/7/head" });
    return { github, job, head, onMain: { GITHUB_REF: "refs/heads/main", GITHUB_SHA: main } };
  }

  test.each([
    ["workflow_run", { workflow_run: { event: "pull_request", head_branch: "main" } }],
    ["issue_comment", { issue: { pull_request: { merged_at: null } } }],
    ["pull_request_target", { pull_request: { merged: false, base: { ref: "main" } } }],
    ["workflow_dispatch", {}],
  ])("%s does not tag an unmerged pull request that it checked out", async (name, payload) => {
    const { github, job, onMain } = await proposed();
    const { findings } = await job.action(TAG, job.event(name, payload, onMain));
    expect([findings, Object.keys(github.tags())]).toEqual([expect.arrayContaining(["pull-request"]), ["v1.0.0"]]);
  });

  test("the head of a squashed pull request is still not merged code", async () => {
    const { github, job, onMain } = await proposed();
    const pull_request = {
      merged: true,
      merge_commit_sha: github.commit("Raise (#7)", declare("1.1.0")),
      base: { ref: "main" },
    };
    const { outputs } = await job.action(TAG, job.event("pull_request_target", { pull_request }, onMain));
    expect([outputs.blockers, outputs["tag-created"]]).toEqual(["untagged,pull-request", "false"]);
  });

  test.each([
    [
      "pull_request_target",
      (sha) => ({ pull_request: { merged: true, merge_commit_sha: sha, base: { ref: "main" } } }),
    ],
    ["workflow_run", (sha) => ({ workflow_run: { event: "pull_request", head_sha: sha } })],
  ])("%s tags a merged one, although main has moved on", async (name, payloadOf) => {
    const repo = withProject(staticProject("1.0.0")).tag("v1.0.0").commit("Raise", declare("1.1.0"));
    const merged = repo.head;
    const github = await startGitHub(repo.commit());
    const job = await checkout(github, { input: merged });
    expect((await job.action(TAG, job.event(name, payloadOf(merged)))).outputs.publishable).toBe("true");
    expect(github.tags()["v1.1.0"]).toBe(merged);
  });

  test("a pushed tag says nothing about another repository's checkout", async () => {
    const github = await startGitHub(Repo.with({ "workflow.txt": "" }));
    github.host("acme/other", withProject(staticProject("3.2.0")).tag("v3.2.0"));
    const job = await checkout(github, { repository: "acme/other" });
    const { status, outputs } = await job.action({}, { GITHUB_REF: "refs/tags/v1.0.0", GITHUB_SHA: "a".repeat(40) });
    expect([status, outputs.version, outputs.publishable]).toEqual([0, "3.2.0", "true"]);
  });
});

describe("branches", () => {
  test.each([
    ["v1.1.0", "main, release/*", "off-branch"],
    ["v1.1.0", "main, w*", ""],
    ["v1.0.0", "main", ""],
  ])("the tag %s with release-branches: %s", async (tag, branches, blockers) => {
    const repo = withProject(scmProject()).tag("v1.0.0").commit();
    repo.git("checkout", "-q", "-b", "wip");
    const job = await checkout(await startGitHub(repo.commit().tag("v1.1.0")), { ref: `refs/tags/${tag}` });
    expect((await job.action({ "release-branches": branches })).outputs.blockers).toBe(blockers);
  });

  test("a project cannot waive the workflow's release-branches", async () => {
    const repo = withProject(staticProject("1.0.0", { extra: '[tool.pyver]\nignore = ["off-branch"]' })).tag("v1.0.0");
    const job = await checkout(await startGitHub(repo));
    expect((await job.action({ "release-branches": "stable" })).outputs.blockers).toBe("off-branch");
  });

  test("a feature on 1.2.x does not release 1.3.0", async () => {
    const repo = withProject(scmProject()).tag("v1.2.0");
    repo.git("checkout", "-q", "-b", "1.2.x");
    const github = await startGitHub(repo.commit("feat: a"));
    const { findings } = await (await checkout(github, { ref: "refs/heads/1.2.x" })).action(AUTO);
    expect([findings, Object.keys(github.tags())]).toEqual([expect.arrayContaining(["off-branch"]), ["v1.2.0"]]);
  });
});

describe("a message names", () => {
  const pushed = (tag) => ({ GITHUB_REF: `refs/tags/${tag}` });

  test("the trigger tag that did not fit", async () => {
    const repo = withProject(staticProject("0.11.2")).tag("v0.11,2");
    const { log } = await runAction(repo, { "require-publishable": true }, pushed("v0.11,2"));
    expect(log).toMatch(/^::error .*The tag v0\.11,2 started this run, but does not fit v\{version\}/m);
  });

  test("the untracked file behind +dirty", async () => {
    const repo = withProject(dunamaiProject({ settings: "dirty = true" }))
      .tag("v1.0.0")
      .write({ "notes.txt": "" });
    expect((await runAction(repo, {}, pushed("v1.0.0"))).log).toMatch(/^::error .*untracked files: notes\.txt/m);
  });

  test.each([
    ["a static version", staticProject("1.0.0")],
    ["a version from tags", scmProject()],
  ])("the missing git that left %s without .git", async (_name, text) => {
    const repo = withProject(text);
    rmSync(repo.path(".git"), { recursive: true });
    expect((await runAction(repo)).log).toContain("actions/checkout leaves none when git is missing");
  });
});

test("`block` keeps main's next development version from being tagged", async () => {
  const github = await startGitHub(
    withProject(staticProject("0.7.1")).tag("v0.7.1").commit("Go on", declare("0.7.2.dev0")),
  );
  const { status, outputs } = await (await checkout(github)).action({ ...TAG, block: "dev-version" });
  expect([status, outputs.blockers, Object.keys(github.tags())]).toEqual([0, "untagged,dev-version", ["v0.7.1"]]);
});

test("without `block` it is tagged, with a warning", async () => {
  const github = await startGitHub(withProject(staticProject("0.7.2.dev0")));
  const { outputs, findings } = await (await checkout(github)).action(TAG);
  expect([outputs["tag-created"], findings]).toEqual(["true", ["dev-version"]]);
});

test("a nightly below the last candidate is not the latest", async () => {
  const repo = withProject(scmProject()).tag("v1.2.0").commit().tag("v1.2.1rc1").commit();
  const { log } = await runAction(repo, {
    bump: true,
    format: "{base}.dev{distance}",
    "export-env": true,
    ignore: "untagged",
  });
  expect(log).toMatch(/^::warning .*not-latest.*1\.2\.1\.dev1 is lower than the release v1\.2\.1rc1/m);
});
