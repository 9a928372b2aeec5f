import { describe, expect, test } from "vitest";
import { runAction, runCli } from "../support/action.ts";
import { checkout } from "../support/checkout.ts";
import { startGitHub } from "../support/github.ts";
import { dunamaiProject, scmProject, staticProject, versioningitProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const withProject = (text) => Repo.with({ "pyproject.toml": text });
const twoProjects = (make) => Repo.with({ "a/pyproject.toml": make("a"), "b/pyproject.toml": make("b") });
const RELEASE = { increment: "minor", "create-tag": true };

/** Runs the action on a default checkout, and adds the tags that GitHub then has. */
async function inWorkflow(repo, inputs, env = {}) {
  const github = await startGitHub(repo);
  const result = await (await checkout(github)).action(inputs, env);
  return { ...result, tags: Object.keys(github.tags()) };
}

describe("not publishable, because the build would give another version:", () => {
  test("a dry run of a release, with `untagged` waived", async () => {
    const repo = withProject(scmProject()).tag("v1.2.3").commit();
    const { outputs } = await inWorkflow(repo, { ...RELEASE, "dry-run": true, ignore: "untagged" });
    expect(outputs).toMatchObject({ publishable: "false", blockers: "dry-run" });
  });

  test("a nightly of a static project, until it is written", async () => {
    const repo = withProject(staticProject("1.3.0")).tag("v1.2.3").commit();
    const nightly = { format: "{base}.dev{distance}", bump: true, "export-env": true, ignore: "untagged" };
    expect((await runAction(repo, nightly)).outputs).toMatchObject({
      version: "1.2.4.dev1",
      blockers: "build-differs",
    });
    expect((await runAction(repo, { ...nightly, write: true })).outputs.publishable).toBe("true");
  });

  test("a version from tags that setup.py knows nothing of", async () => {
    const repo = Repo.with({ "setup.py": "from setuptools import setup\nsetup(name='demo')\n" }).tag("v1.2.3");
    expect((await runAction(repo, { source: "tags" })).outputs.blockers).toBe("build-differs");
  });

  test("a project whose tree another project's `write` makes dirty", async () => {
    const repo = Repo.with({
      "a/pyproject.toml": staticProject("2.0.0", { name: "a", extra: '[tool.pyver]\nincrement = "patch"' }),
      "b/pyproject.toml": scmProject({ name: "b", settings: 'root = ".."' }),
    });
    const { report } = await runAction(repo.tag("v1.2.3"), { projects: "*", write: true });
    expect(report.projects[1]).toMatchObject({ name: "b", blockers: ["build-differs"] });
  });
});

describe("no tag is made", () => {
  test("from 0.0.0 when the releases so far only lack the v", async () => {
    const { status, tags, log } = await inWorkflow(withProject(dunamaiProject()).tag("1.2.3").commit(), RELEASE);
    expect([status, tags]).toEqual([1, ["1.2.3"]]);
    expect(log).toContain('although there is the tag "1.2.3"');
  });

  test("for a candidate of a version that is released already", async () => {
    const repo = withProject(scmProject()).tag("v1.2.3").commit();
    const { status, tags, log } = await inWorkflow(repo, { ...RELEASE, increment: "rc" });
    expect([status, tags]).toEqual([1, ["v1.2.3"]]);
    expect(log).toContain("1.2.3rc0, which is lower than 1.2.3");
  });

  test("for a dev version that an earlier step pinned", async () => {
    const repo = withProject(scmProject()).tag("v1.2.3").commit();
    const pinned = { SETUPTOOLS_SCM_PRETEND_VERSION: "1.2.4.dev1" };
    const { outputs, tags } = await inWorkflow(repo, { "create-tag": true }, pinned);
    expect([outputs.blockers, tags]).toEqual(["untagged", ["v1.2.3"]]);
  });
});

test("the dry run of a first release succeeds, as the real one would", async () => {
  const { status, outputs, tags } = await inWorkflow(withProject(versioningitProject()), {
    ...RELEASE,
    "dry-run": true,
  });
  expect([status, outputs["next-version"], outputs.publishable, tags]).toEqual([0, "0.1.0", "false", []]);
});

test.each(["fix: b", "docs: b"])(
  "projects that read the same tags share the highest increment: %s",
  async (message) => {
    const repo = twoProjects((name) => dunamaiProject({ name })).tag("v1.2.3");
    repo.commit("feat: a", { "a/x": "" }).commit(message, { "b/x": "" });
    const { outputs, tags } = await inWorkflow(repo, { ...RELEASE, projects: "*", increment: "auto" });
    expect([outputs.version, outputs.publishable, tags]).toEqual(["1.3.0", "true", ["v1.2.3", "v1.3.0"]]);
  },
);

describe("a file that several projects write", () => {
  const versions = { a: "1.0.0", b: "2.0.0" };
  const raise = { projects: "*", write: true, increment: "patch" };
  const members = () => twoProjects((name) => staticProject(versions[name], { name }));

  test("gets each one's entry", async () => {
    const entry = (name, version) =>
      `[[package]]\nname = "${name}"\nversion = "${version}"\nsource = { editable = "${name}" }\n`;
    const repo = members().commit("Lock", { "uv.lock": entry("a", "1.0.0") + entry("b", "2.0.0") });
    const { status } = await runAction(repo, { ...raise, "match-files": "../uv.lock" });
    expect([status, repo.read("uv.lock")]).toEqual([0, entry("a", "1.0.1") + entry("b", "2.0.1")]);
  });

  test("cannot hold two versions in one place", async () => {
    const repo = members().commit("Add", { VERSION: "1.0.0\n" });
    const { status, outputs } = await runAction(repo, { ...raise, "match-files": "../VERSION" });
    expect([status, repo.git("status", "--short")]).toEqual([1, ""]);
    expect(outputs.blockers).toContain("file-mismatch");
  });
});

test.each([
  [["--version-pattern", "x"], "error usage: version-pattern: No file is named"],
  [["-x"], '"-x" is not a known flag'],
])("%j is blamed as it was given", async (args, message) => {
  const { status, stderr } = await runCli(withProject(staticProject("1.0")), args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("a project without a name is not called by a dot", async () => {
  const { log } = await runAction(Repo.with({ VERSION: "2.0\n" }), { "version-file": "VERSION" });
  expect(log).toContain("this project 2.0, from VERSION");
});
