import { describe, expect, test } from "vitest";
import * as pyver from "../dist/index.js";
import { PROJECT_ROOT, run } from "./support/action.ts";
import { hatchFileProject, scmProject, staticProject, versioningitProject } from "./support/projects.ts";
import { cleanEnv, Repo } from "./support/repo.ts";

const at = (repo, env = {}) => ({ path: repo.root, env: cleanEnv(env) });

test("the report has every intermediate value, as plain JSON", async () => {
  const repo = Repo.with({ "pyproject.toml": versioningitProject() }).tag("v1.2.3").commit();
  const report = await pyver.getReport(at(repo));
  expect(report).toMatchObject({
    previousTag: "v1.2.3",
    distance: 1,
    dirty: false,
    branch: "main",
    usedFallback: false,
    intermediate: {
      baseVersion: "1.2.3",
      nextVersion: "1.3.0",
      templateFields: { distance: 1, base_version: "1.2.3" },
    },
  });
  expect(JSON.parse(JSON.stringify(report))).toEqual(report);
});

test("the next version is the increment, else the tool's guess, else the next patch", async () => {
  const tagged = at(Repo.with({ "pyproject.toml": versioningitProject() }).tag("v1.2.3"));
  expect(await pyver.getNextVersion({ ...tagged, increment: "major" })).toBe("2.0.0");
  expect(await pyver.getNextVersion(tagged)).toBe("1.3.0");
  expect(await pyver.getNextVersion(at(Repo.with({ "pyproject.toml": staticProject("1.2.3") })))).toBe("1.2.4");
});

test("an explicit configuration stands in for pyproject.toml", async () => {
  const repo = Repo.with({ "pyproject.toml": "broken =" }).tag("rel-1.2");
  const config = { tool: { versioningit: { tag2version: { rmprefix: "rel-" }, write: { file: "v.txt" } } } };
  expect(await pyver.getVersion({ ...at(repo), config, write: true })).toBe("1.2");
  expect(repo.read("v.txt")).toBe("1.2\n");
});

test("the environment is a value, so calls can overlap", async () => {
  const repo = Repo.with({ "pyproject.toml": scmProject() }).tag("v1.0");
  const envs = [{ SETUPTOOLS_SCM_PRETEND_VERSION: "7" }, {}, { SETUPTOOLS_SCM_PRETEND_VERSION: "8" }];
  expect(await Promise.all(envs.map((env) => pyver.getVersion(at(repo, env))))).toEqual(["7", "1.0", "8"]);
});

test("it writes nothing to the console", async () => {
  const repo = Repo.with({ "pyproject.toml": staticProject("1.0+local") });
  const script = `import { getReport } from "./dist/index.js"; await getReport(${JSON.stringify(repo.root)});`;
  const result = await run(process.execPath, ["--input-type=module", "-e", script], {
    cwd: PROJECT_ROOT,
    env: cleanEnv(),
  });
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("`fallback: false` keeps a default and PKG-INFO from standing in", async () => {
  const defaulted = at(Repo.with({ "pyproject.toml": versioningitProject({ settings: 'default-version = "0.1"' }) }));
  expect(await pyver.getReport(defaulted)).toMatchObject({ version: "0.1", usedFallback: true });
  await expect(pyver.getVersion({ ...defaulted, fallback: false })).rejects.toBeInstanceOf(pyver.NoTagError);
  const sdist = at(new Repo().write({ "pyproject.toml": versioningitProject(), "PKG-INFO": "Version: 2.0\n" }));
  expect(await pyver.getVersion(sdist)).toBe("2.0");
  await expect(pyver.getVersion({ ...sdist, fallback: false })).rejects.toBeInstanceOf(pyver.NoVcsError);
});

describe("errors share one base and have stable codes", () => {
  const project = (settings) => ({ "pyproject.toml": versioningitProject({ settings }) });
  test.each([
    ["ConfigurationError", "configuration", () => Repo.with({ "pyproject.toml": "broken =" })],
    ["NoTagError", "no-tag", () => Repo.with(project(""))],
    [
      "InvalidTagError",
      "invalid-tag",
      () => Repo.with(project("tag2version = { regex = 'x', require-match = true }")).tag("v1"),
    ],
    ["InvalidVersionError", "invalid-version", () => Repo.with({ "pyproject.toml": staticProject("soon") })],
    ["NotSdistError", "not-sdist", () => new Repo().write(project(""))],
    [
      "NeedsPythonError",
      "needs-python",
      () => Repo.with({ "pyproject.toml": hatchFileProject({ extra: 'source = "other"' }) }),
    ],
  ])("%s", async (name, code, make) => {
    const error = await pyver.getVersion(at(make())).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(new Map(Object.entries(pyver)).get(name));
    expect(error).toBeInstanceOf(pyver.PyverError);
    expect(error).toMatchObject({ name, code, remedy: expect.stringMatching(/\.$/) });
  });
});

test.each([
  [{ createTag: true, dryrun: true }, "dryrun"],
  [{ createTag: "false" }, "createTag"],
  [{ runBackend: "no" }, "runBackend"],
  [{ ignore: "dirty" }, "ignore"],
  [{ createTag: true, projects: ["."] }, "projects"],
])("the options %j are refused before anything is done", async (options, setting) => {
  const repo = Repo.with({ "pyproject.toml": staticProject("1.0") });
  await expect(pyver.getReport({ ...at(repo), ...options })).rejects.toMatchObject({ code: "usage", setting });
  expect(repo.git("tag")).toBe("");
});

test("onbuild stamps a staged copy", async () => {
  const settings = 'onbuild = { source-file = "a.py", build-file = "b.py" }';
  const repo = Repo.with({ "pyproject.toml": versioningitProject({ settings }) }).tag("v1.2");
  const staged = new Repo().write({ "b.py": "__version__ = None\n" });
  expect(await pyver.onbuild({ ...at(repo), buildFolder: staged.root })).toEqual(["b.py"]);
  expect(staged.read("b.py")).toBe('__version__ = "1.2"\n');
});

test("PEP 440 is exported", () => {
  expect(pyver.formatVersion(pyver.parseVersion("1.0-RC.1"))).toBe("1.0rc1");
  expect(pyver.compareVersions(pyver.parseVersion("1.0rc1"), pyver.parseVersion("1.0"))).toBeLessThan(0);
  expect(pyver.incrementVersion("1.0rc1", "release")).toBe("1.0");
});
