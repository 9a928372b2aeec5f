import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { backendVersion } from "../support/oracle.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text) => Repo.with({ "pyproject.toml": text, "demo/__init__.py": "" });
const release = (increment) => ({ increment, "create-tag": true });

describe("next-version", () => {
  test.each([
    ["patch", "1.2.4"],
    ["minor, rc", "1.3.0rc0"],
    ["2.0", "2.0"],
  ])("%s goes on from the last release, not from the dev version", async (increment, next) => {
    const { outputs } = await runAction(withProject(scmProject()).tag("v1.2.3").commit(), { increment });
    expect([outputs["next-version"], outputs["public-version"]]).toEqual([next, "1.2.4.dev1"]);
  });

  test.each([
    ["v1.2.3", ["fix: a", "docs: b"], "1.2.4"],
    ["v1.2.3", ["feat(x): a", "fix: b"], "1.3.0"],
    ["v1.2.3", ["refactor!: a"], "2.0.0"],
    ["v0.2.3", ["fix: a\n\nBREAKING CHANGE: b"], "0.3.0"],
    ["v1.3.0rc1", ["feat: a"], "1.3.0"],
    ["v1.3.0rc1", ["feat!: a"], "2.0.0"],
    ["v1.2.3", ["chore: a"], ""],
  ])("auto after %s with %j", async (tag, messages, next) => {
    const repo = withProject(dunamaiProject()).commit("feat!: released long ago").tag(tag);
    for (const message of messages) repo.commit(message);
    const { status, outputs } = await runAction(repo, { increment: "auto" });
    expect([status, outputs["next-version"]]).toEqual([0, next]);
  });

  test("auto reads only the commits that touch the project's folder", async () => {
    const repo = Repo.with({ "a/pyproject.toml": staticProject("1.0.0") }).tag("v1.0.0");
    repo.commit("feat: b", { "b/x": "" }).commit("fix: a", { "a/x": "" });
    expect((await runAction(repo, { path: "a", increment: "auto" })).outputs["next-version"]).toBe("1.0.1");
  });

  test("auto does not raise a file's version twice", async () => {
    const repo = withProject(staticProject("1.0.0")).tag("v1.0.0").commit("feat: a");
    repo.commit("chore: release", { "pyproject.toml": staticProject("1.1.0") });
    expect((await runAction(repo, { increment: "auto" })).outputs["next-version"]).toBe("");
  });

  test.each([
    ["a lower version", "", "1.0", /not higher than/],
    ["an unknown segment", "", "majr", /increment: "majr" is not a segment/],
    [
      "a third-party scheme",
      'scheme = "semver"',
      "patch",
      /line=11::.*"semver" is not a known version scheme.*`plugins`/,
    ],
  ])("refuses %s", async (_, extra, increment, message) => {
    const repo = withProject(hatchFileProject({ extra })).write({ "demo/__init__.py": '__version__ = "1.2"' });
    const { status, log } = await runAction(repo, { increment });
    expect(status).toBe(1);
    expect(log).toMatch(message);
  });

  test("validate-bump = false allows a lower version", async () => {
    const repo = withProject(hatchFileProject({ extra: "validate-bump = false" }));
    repo.write({ "demo/__init__.py": '__version__ = "1.2"' });
    expect((await runAction(repo, { increment: "1.0" })).outputs["next-version"]).toBe("1.0");
  });

  test("does not start again from zero when the tool's tags have another format", async () => {
    const { status, log } = await runAction(withProject(scmProject()).tag("other-1.2.3").commit(), {
      increment: "patch",
    });
    expect(status).toBe(1);
    expect(log).toContain("no tag fits v{version}");
  });
});

describe("tagging an increment", () => {
  test.each([
    ["uv-dynamic-versioning", dunamaiProject()],
    ["setuptools-scm", scmProject()],
    ["versioningit", versioningitProject()],
  ])("%s builds the new version in the next step, and a re-run makes no second release", async (_, text) => {
    const repo = withProject(text).tag("v1.2.3").commit("feat: a");
    const github = await startGitHub(repo);
    const job = await checkout(github);
    const { outputs } = await job.action(release("minor"));
    expect(outputs).toMatchObject({
      version: "1.3.0",
      tag: "v1.3.0",
      "tag-created": "true",
      publishable: "true",
      distance: "0",
    });
    expect(await backendVersion(job.root)).toEqual({ version: "1.3.0" });

    const again = await (await checkout(github)).action(release("minor"));
    expect(again.outputs).toMatchObject({ version: "1.3.0", "tag-created": "false", publishable: "true" });
    expect(Object.keys(github.tags())).toEqual(["v1.2.3", "v1.3.0"]);
  });

  test("the first release, where the tool has no version yet", async () => {
    const github = await startGitHub(withProject(versioningitProject()).commit("feat: a"));
    const { status, outputs } = await (await checkout(github)).action(release("auto"));
    expect([status, outputs.version, outputs.publishable]).toEqual([0, "0.1.0", "true"]);
  });

  test("a release candidate is promoted on its own commit, once", async () => {
    const github = await startGitHub(withProject(scmProject()).tag("v1.0.0rc1", "Candidate"));
    for (const created of ["true", "false"]) {
      const { outputs } = await (await checkout(github)).action(release("release"));
      expect(outputs).toMatchObject({ version: "1.0.0", "tag-created": created, publishable: "true" });
    }
  });

  test("nothing to release is a quiet success, and the dev version is not tagged", async () => {
    const github = await startGitHub(
      withProject(scmProject({ settings: 'local_scheme = "no-local-version"' }))
        .tag("v1.0.0")
        .commit("docs: a"),
    );
    const { status, outputs, log } = await (await checkout(github)).action(release("auto"));
    expect([status, outputs.version, outputs["next-version"], outputs.blockers]).toEqual([
      0,
      "1.0.1.dev1",
      "",
      "untagged",
    ]);
    expect(log).not.toMatch(/::(error|warning)/);
    expect(Object.keys(github.tags())).toEqual(["v1.0.0"]);
  });

  test.each([
    ["the tool would not read the tag", { "tag-format": "rel-{version}", increment: "2.0" }, {}, "build-differs"],
    ["that is waived", { "tag-format": "rel-{version}", increment: "2.0", ignore: "build-differs" }, {}, "untagged"],
    ["it is a pull request", {}, { GITHUB_REF: "refs/pull/1/merge" }, "pull-request"],
    ["the run is dry", { "dry-run": true }, {}, "untagged"],
  ])("no tag is pushed when %s", async (_, inputs, env, blocker) => {
    const github = await startGitHub(withProject(dunamaiProject()).tag("v1.0.0").commit());
    const job = await checkout(github);
    const { outputs, findings } = await job.action({ ...release("patch"), ...inputs }, env);
    expect(findings).toContain(blocker);
    expect(outputs).toMatchObject({
      "public-version": "1.0.0.post1.dev0",
      "tag-created": "false",
      publishable: "false",
    });
    expect([Object.keys(github.tags()), job.git("tag")]).toEqual([["v1.0.0"], "v1.0.0"]);
  });

  test("the tag is already on another commit", async () => {
    const repo = withProject(dunamaiProject()).tag("v1.0.0").commit();
    const older = repo.head;
    const github = await startGitHub(repo.commit().tag("v1.0.1"));
    const { status, findings } = await (await checkout(github, { sha: older })).action(release("patch"));
    expect([status, findings[0]]).toEqual([1, "tag-conflict"]);
    expect(github.tags()["v1.0.1"]).toBe(repo.head);
  });

  test("a run that comes after a later commit's release makes none", async () => {
    const repo = withProject(dunamaiProject()).tag("v1.0.0").commit("fix: a");
    const older = repo.head;
    const github = await startGitHub(repo.commit("feat: b").tag("v1.1.0"));
    const { status, outputs } = await (await checkout(github, { sha: older })).action(release("auto"));
    expect([status, outputs["next-version"], outputs.publishable]).toEqual([0, "", "false"]);
  });

  test("a shallow checkout that may not be fetched gives no increment", async () => {
    const github = await startGitHub(withProject(dunamaiProject()).tag("v1.0.0").commit());
    const { status, outputs } = await (await checkout(github)).action({ ...release("patch"), "fetch-history": false });
    expect([status, outputs["next-version"], outputs.blockers]).toEqual([1, "", "no-tag,shallow-history"]);
  });

  test("a commit that does not hold the version is never tagged", async () => {
    const github = await startGitHub(withProject(staticProject("1.0.0")));
    const refused = await (await checkout(github)).action(release("patch"));
    expect([refused.status, refused.findings]).toEqual([1, ["declaration"]]);
    const written = await (await checkout(github)).action({ ...release("patch"), write: true });
    expect([written.status, written.outputs.version, written.outputs.publishable]).toEqual([0, "1.0.1", "false"]);
    expect(github.tags()).toEqual({});
  });
});
