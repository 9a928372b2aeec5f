import { cpSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { sdistOf, wheelOf } from "../support/archives.ts";
import { checkout } from "../support/checkout.ts";
import { READ_ONLY_TOKEN, startGitHub, TOKEN, tagsOf } from "../support/github.ts";
import { leaksOf } from "../support/http.ts";
import { buildWheel } from "../support/oracle.ts";
import { buildable, dunamaiProject, scmProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text) => Repo.with(buildable(text));
const built = async (version) => ({
  [`dist/demo-${version}-py3-none-any.whl`]: wheelOf(version),
  [`dist/demo-${version}.tar.gz`]: await sdistOf(version),
});
const LOCAL = { increment: "auto", "create-tag": "local", token: READ_ONLY_TOKEN };
const PUBLIC = { increment: "auto", "create-tag": true, dist: "dist" };
const fixed = () =>
  withProject(dunamaiProject({ settings: "dirty = true" }))
    .tag("v1.2.0")
    .commit("fix: a");

describe("the tag is public only after the built files agree", () => {
  test.each(["one job", "two jobs"])("in %s", async (jobs) => {
    const github = await startGitHub(fixed());
    const build = await checkout(github);
    const first = await build.action(LOCAL);
    expect(first.outputs).toMatchObject({ version: "1.2.1", publishable: "true", confidence: "exact" });
    await buildWheel(build.root, {}, build.path("dist"));
    expect(Object.keys(github.tags())).toEqual(["v1.2.0"]);

    const publish = jobs === "one job" ? build : await checkout(github);
    if (publish !== build) cpSync(build.path("dist"), publish.path("dist"), { recursive: true });
    const { outputs } = await publish.action(PUBLIC);
    expect(outputs).toMatchObject({
      version: "1.2.1",
      "tag-created": "true",
      publishable: "true",
      confidence: "verified",
    });
    expect(github.origin.git("rev-parse", "v1.2.1")).toBe(publish.git("rev-parse", "v1.2.1"));
  });

  test("and a failed build's tag does not stop the next job in that workspace", async () => {
    const github = await startGitHub(fixed());
    const reuse = await checkout(github);
    await reuse.action(LOCAL, { GITHUB_RUN_ID: "1" });
    github.commit("fix: the build");
    const { outputs } = await (await checkout(github, { reuse })).action(LOCAL, { GITHUB_RUN_ID: "2" });
    expect(outputs).toMatchObject({ version: "1.2.1", publishable: "true" });
  });

  test("and never when they do not", async () => {
    const github = await startGitHub(fixed());
    const { status, findings } = await (await checkout(github)).write(await built("1.2.2.dev0")).action(PUBLIC);
    expect([status, findings[0], Object.keys(github.tags())]).toEqual([1, "dist-mismatch", ["v1.2.0"]]);
  });
});

describe("the action's own `write`", () => {
  test("does not make the tree dirty for the check of `dist`, but another change does", async () => {
    const repo = withProject(staticProject("0.0.0")).tag("v1.2.0");
    await runAction(repo, { source: "tags", write: true });
    repo.write(await built("1.2.0"));
    expect((await runAction(repo, { source: "tags", dist: "dist" })).outputs.blockers).toBe("");
    repo.write({ "pyproject.toml": `${repo.read("pyproject.toml")}# more\n` });
    expect((await runAction(repo, { source: "tags", dist: "dist" })).outputs.blockers).toBe("dirty");
  });

  test("does not get a commit tagged with a version that it lacks", async () => {
    const github = await startGitHub(withProject(staticProject("1.0.0")));
    const job = await checkout(github);
    await job.action({ increment: "patch", write: true });
    const { outputs } = await job.write(await built("1.0.1")).action({ "create-tag": true, dist: "dist" });
    expect([outputs.blockers, github.tags()]).toEqual(["untagged", {}]);
  });
});

describe("the built files give the version", () => {
  test("of a project that only Python can read, which is then tagged", async () => {
    const script =
      "import subprocess\nfrom setuptools import setup\nsetup(name='demo', version=subprocess.getoutput('./v'))\n";
    const github = await startGitHub(Repo.with({ "setup.py": script }));
    const job = (await checkout(github)).write(await built("3.1"));
    const { outputs } = await job.action({ "create-tag": true, dist: "dist" });
    expect(outputs).toMatchObject({ version: "3.1", source: "dist", confidence: "verified", publishable: "true" });
    expect(github.tags()).toEqual({ "v3.1": job.head });
  });

  test("only in `publishable-files` when their project is publishable, also in a workspace of one", async () => {
    const repo = withProject(staticProject("1.0")).write(await built("1.0"));
    const listed = async () =>
      (await runAction(repo, { projects: "workspace", dist: "dist" })).outputs["publishable-files"];
    expect(await listed()).toBe("");
    repo.tag("v1.0");
    expect(await listed()).toBe("dist/demo-1.0-py3-none-any.whl\ndist/demo-1.0.tar.gz");
  });

  test.each([
    ["the run of its tag", "refs/tags/v1.0.0", "v1.0.0", "1.0.0", ""],
    ["the run of its commit", "refs/heads/main", "v1.0.0", "1.0.0", ""],
    ["the run of another tag", "refs/tags/v1.0.0", "v1.0.0", "1.0.1", "tag-mismatch,untagged"],
    ["the run of a later commit", "refs/heads/main", "main", "1.0.0", "untagged,tagged-elsewhere"],
  ])("in a job with no checkout, in %s", async (_name, ref, commit, version, blockers) => {
    const repo = withProject(scmProject()).tag("v1.0.0", "Release").commit();
    const github = await startGitHub(repo);
    const env = { ...github.env, GITHUB_REF: ref, GITHUB_SHA: repo.git("rev-parse", `${commit}^{commit}`) };
    const { outputs } = await runAction(new Repo().write(await built(version)), { dist: "dist", token: TOKEN }, env);
    expect(outputs).toMatchObject({ name: "demo", version, blockers });
  });
});

describe("tag objects", () => {
  const TAG = { "create-tag": true };
  const start = async (options = {}) => {
    const github = await startGitHub(withProject(staticProject("1.0.0")));
    return { github, job: await checkout(github, options) };
  };

  test.each([true, false])(
    "one from an earlier step arrives as it is (persist-credentials: %s)",
    async (persistCredentials) => {
      const { github, job } = await start({ persistCredentials });
      const made = job.tag("v1.0.0", "As if signed").git("rev-parse", "v1.0.0");
      const result = await job.action(TAG);
      expect([result.outputs["tag-created"], github.origin.git("rev-parse", "v1.0.0")]).toEqual(["true", made]);
      expect(leaksOf(result, [TOKEN])).toEqual([]);
    },
  );

  test("one on a commit that was never pushed stays here", async () => {
    const { github, job } = await start();
    const { status, log } = await job.commit("Local").tag("v1.0.0", "Release").action(TAG);
    expect([status, github.tags(), log]).toEqual([1, {}, expect.stringContaining("Push the commit first")]);
  });

  test("an existing one is fetched with its time zone, so that a later fetch works", async () => {
    const { github, job } = await start();
    const made = github.origin.tag("v1.0.0", "By hand").git("rev-parse", "v1.0.0");
    await job.action(TAG);
    expect(job.git("rev-parse", "v1.0.0")).toBe(made);
    await job.gitOnline("fetch", "--tags", "origin");
  });

  describe("on Gitea and Forgejo they go by git push", () => {
    const onGitea = (github) => ({ GITHUB_API_URL: `${github.serverUrl}/api/v1` });

    test.each([
      ["at once", undefined],
      ["despite a lost reply", { drop: true, takesEffect: true }],
    ])("%s", async (_name, fault) => {
      const { github, job } = await start();
      if (fault) github.inject("push", fault);
      expect((await job.action(TAG, onGitea(github))).outputs).toMatchObject({
        "tag-created": "true",
        publishable: "true",
      });
      expect(github.origin.git("rev-parse", "v1.0.0")).toBe(job.git("rev-parse", "v1.0.0"));
      expect(github.origin.git("tag", "--format=%(objecttype) %(contents)")).toBe("tag demo 1.0.0");
    });

    test("a rival's stays", async () => {
      const { github, job } = await start();
      github.inject("push", { before: () => github.origin.git("tag", "v1.0.0", github.commit("Later")) });
      const { findings } = await job.action(TAG, onGitea(github));
      expect([findings, tagsOf(job)]).toEqual([["untagged", "tagged-elsewhere"], {}]);
    });

    test("a read-only token is the cause, although checkout left a better one", async () => {
      const { github, job } = await start();
      const { status, log } = await job.action({ ...TAG, token: READ_ONLY_TOKEN }, onGitea(github));
      expect([status, github.tags(), tagsOf(job), log]).toEqual([
        1,
        {},
        {},
        expect.stringMatching(/403.*contents: write/),
      ]);
    });
  });
});
