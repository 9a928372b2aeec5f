import { describe, expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { dunamaiProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

describe("outputs in a workflow step", () => {
  test("a tagged release", async () => {
    const repo = Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.2.3rc1");
    const { status, outputs, log, summary } = await runAction(repo);
    expect(status).toBe(0);
    expect(outputs).toMatchObject({
      version: "1.2.3rc1",
      "raw-version": "1.2.3rc1",
      "public-version": "1.2.3rc1",
      "base-version": "1.2.3",
      major: "1",
      minor: "2",
      patch: "3",
      "is-prerelease": "true",
      semver: "1.2.3-rc.1",
      "docker-tag": "1.2.3rc1",
      name: "demo",
      source: "uv-dynamic-versioning",
      commit: repo.head,
      distance: "0",
      dirty: "false",
      "previous-tag": "v1.2.3rc1",
      "next-version": "",
      tag: "v1.2.3rc1",
      "tag-created": "false",
      publishable: "true",
      blockers: "",
      published: "",
    });
    expect(log).not.toMatch(/::(error|warning)/);
    expect(summary).toContain("<h3>demo <code>1.2.3rc1</code> · ✅ Publishable</h3>");
  });

  test("a branch push is blocked quietly", async () => {
    const repo = Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.2.3").commit().commit();
    const { status, outputs, log, summary } = await runAction(repo);
    expect(status).toBe(0);
    expect(outputs.version).toMatch(/^1\.2\.3\.post2\.dev0\+[0-9a-f]+$/);
    expect(outputs).toMatchObject({
      "public-version": "1.2.3.post2.dev0",
      distance: "2",
      publishable: "false",
      blockers: "untagged,local-version",
    });
    expect(log).toContain("blocker untagged:");
    expect(log).not.toMatch(/::(error|warning)/);
    expect(summary).toContain("From tag v1.2.3 and 2 later commits");
    expect(summary).toContain("<code>local-version</code>");
  });

  test("the version is in normal form, and the raw one as spelled", async () => {
    const { outputs } = await runAction(new Repo().write({ "pyproject.toml": staticProject("1.02-BETA.4") }));
    expect(outputs).toMatchObject({ version: "1.2b4", "raw-version": "1.02-BETA.4", patch: "0", commit: "" });
  });

  test.each([
    [{ style: "semver" }, "1.2.3-rc.1"],
    [{ format: "release/{base}" }, "release/1.2.3"],
  ])("%o gives the version exactly as rendered", async (inputs, version) => {
    const repo = Repo.with({ "README.md": "" }).tag("v1.2.3rc1");
    const { status, outputs } = await runAction(repo, inputs);
    expect([status, outputs.version, outputs.major, outputs.source]).toEqual([0, version, "1", "tags"]);
    expect(outputs["docker-tag"]).toMatch(/^\w[\w.-]*$/);
  });

  test("empty inputs mean their defaults, and `summary: false` writes none", async () => {
    const repo = Repo.with({ "pyproject.toml": staticProject("1.0") });
    const inputs = { path: "", source: "", "create-tag": "", "run-backend": "", summary: "false" };
    const { outputs, summary } = await runAction(repo, inputs);
    expect([outputs.version, summary]).toEqual(["1.0", ""]);
  });
});

describe("settings", () => {
  const tagged = (extra) =>
    Repo.with({ "pyproject.toml": dunamaiProject({ settings: 'format = "{base}.post{distance}"', extra }) })
      .tag("v1.2.3")
      .commit();

  test.each([
    ["the project's table", "", {}, "1.2.3.post1"],
    ["[tool.pyver] over it", "[tool.pyver]\nbump = true", {}, "1.2.4.post1"],
    ["an input over [tool.pyver]", "[tool.pyver]\nbump = true", { bump: "0" }, "2.0.0.post1"],
    ["options", "", { options: 'format = "{major}.{distance}"' }, "1.1"],
  ])("%s", async (_, extra, inputs, version) => {
    expect((await runAction(tagged(extra), inputs)).outputs.version).toBe(version);
  });

  test("`path` may name the pyproject.toml, and `version-file` is relative to it", async () => {
    const repo = Repo.with({ "pkg/pyproject.toml": staticProject("3.1"), "pkg/VERSION": "3.1.0\n" });
    const { outputs } = await runAction(repo, { path: "pkg/pyproject.toml", "version-file": "VERSION" });
    expect(outputs).toMatchObject({ version: "3.1.0", source: "file" });
  });
});

describe("bad input gets one clear error", () => {
  const project = (extra) => ({ "pyproject.toml": staticProject("1.0", { extra }) });

  test.each([
    [
      "broken TOML",
      { "pyproject.toml": '[project]\nname = "demo\n' },
      {},
      /file=pyproject.toml,line=2::.*Not valid TOML/,
    ],
    [
      "a wrong type",
      project("[tool.pyver]\nsource = 3"),
      {},
      /line=10::.*tool.pyver.source: Expected a string, found 3/,
    ],
    ["a misspelt key", project('[tool.pyver]\ntag_format = "x"'), {}, /line=10::.*Did you mean "tag-format"/],
    ["a key that grants power", project("[tool.pyver]\ncreate-tag = true"), {}, /Only the workflow may set/],
    [
      "a pull request's own waiver",
      project('[tool.pyver]\nignore = ["pull-request"]'),
      {},
      /Only the workflow may waive/,
    ],
    ["swapped letters", project(""), { options: "bmup = true" }, /Did you mean "bump"/],
    ["a misspelt option", project(""), { options: "metadta = true" }, /Did you mean "metadata"/],
    ["options that are not TOML", project(""), { options: "metadata: true" }, /options: Not valid TOML/],
    ["a wrong boolean", project(""), { write: "yes" }, /write: "yes" is not a boolean. Use true or false/],
    ["a wrong choice", project(""), { "run-backend": "always" }, /never, fallback, verify/],
    ["an unknown source", project(""), { source: "tag" }, /Did you mean "tags"/],
    ["an unknown finding", project(""), { ignore: "dirty, untaged" }, /Did you mean "untagged"/],
    ["a bad regex", project(""), { pattern: "(?P<base>" }, /pattern: /],
    ["a bad placeholder", project(""), { format: "{bse}" }, /format: .*bse/],
    ["a bad tag format", project(""), { "tag-format": "v{verison}" }, /tag-format: .*\{version\} exactly once/],
    ["a missing file", project(""), { "version-file": "NOPE" }, /There is no file "NOPE"/],
    ["a missing folder", project(""), { path: "nope" }, /path: "nope" does not exist/],
    ["two sources at once", project(""), { "version-file": "V", bump: "true" }, /Remove one of them/],
    ["not a version", { "pyproject.toml": staticProject("latest") }, {}, /line=7::.*"latest" is not a valid PEP 440/],
    ["no project", { "README.md": "" }, {}, /pyproject\.toml/],
  ])("%s", async (_, files, inputs, message) => {
    const { status, log, outputs, summary } = await runAction(Repo.with(files), inputs);
    expect(status).toBe(1);
    expect(log.match(/^::error.*/gm)).toEqual([expect.stringMatching(message)]);
    expect(log).not.toMatch(/\bat .*\.js:\d/);
    expect(outputs).toMatchObject({ version: "", publishable: "false" });
    expect(summary).toContain("Failed");
  });

  test("no repository", async () => {
    const { status, outputs } = await runAction(new Repo().write({ "pyproject.toml": dunamaiProject() }));
    expect([status, outputs.blockers]).toEqual([1, "no-vcs"]);
  });

  test("no git", async () => {
    const repo = Repo.with({ "pyproject.toml": dunamaiProject() });
    const { status, log } = await runAction(repo, {}, { PATH: repo.path("nothing") });
    expect(status).toBe(1);
    expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining("git is not installed")]);
  });

  test("dubious ownership, outside the workspace only", async () => {
    const repo = Repo.with({ "pyproject.toml": dunamaiProject() }).tag("v1.0");
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" };
    expect((await runAction(repo, {}, env)).outputs.version).toBe("1.0");
    const { status, log } = await runAction(repo, {}, { ...env, GITHUB_WORKSPACE: new Repo().root });
    expect(status).toBe(1);
    expect(log.match(/^::error.*/gm)).toEqual([expect.stringMatching(/dubious ownership.*safe\.directory/)]);
  });
});
