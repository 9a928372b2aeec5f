import { describe, expect, test } from "vitest";
import { splitMatchFile } from "../../../src/flow/match-files.ts";
import { hatchFileProject, staticProject } from "../../support/projects.ts";
import { member, READ_ONLY, WORKSPACE, written } from "../../support/writing.ts";

test.each([
  ["D:\\x\\VERSION", "win32", { file: "D:\\x\\VERSION" }],
  ["d:/x/README:v=(.*):", "win32", { file: "d:/x/README", pattern: "v=(.*):" }],
  ["v:(\\d+)", "win32", { file: "v", pattern: "(\\d+)" }],
  ["ab:\\s(\\d+)", "win32", { file: "ab", pattern: "\\s(\\d+)" }],
  ["v:\\s(\\d+)", "linux", { file: "v", pattern: "\\s(\\d+)" }],
  [" VERSION :", "linux", { file: "VERSION" }],
])("the line %s of match-files on %s", (entry, platform, expected) => {
  expect(splitMatchFile(entry, platform)).toEqual(expected);
});

describe("a pattern in match-files", () => {
  const run = (text, options = {}, pattern = "demo[=@]+(\\S+)") =>
    written(
      { "pyproject.toml": staticProject("1.2.3"), README: text },
      { matchFiles: [`README:${pattern}`], ...options },
    );

  test("has every match of the version written", async () => {
    const { changed, findings } = await run("demo==1.2.3\r\n\r\ndemo@v1.2.3 1.2.3\r\ndemo==1.2.3");
    expect([changed.README, findings]).toEqual(["demo==1.3.0\r\n\r\ndemo@v1.3.0 1.2.3\r\ndemo==1.3.0", []]);
  });

  test("leaves a match with another version, and says so when it writes", async () => {
    const text = "demo==1.2.3\ndemo==1.0\ndemo==0.9\ndemo==1.2.3\n";
    const { changed, findings, said } = await run(text);
    expect([changed.README, findings]).toEqual([text.replaceAll("1.2.3", "1.3.0"), ["stale-version README:2"]]);
    expect(said).toContain("narrow the pattern");
    expect((await run(text, READ_ONLY)).findings).toEqual([]);
  });

  test("is refused when a later match could not hold the version", async () => {
    const { changed, said } = await run(
      "a 1.2.3\nb 1.2.3\n",
      { increment: "minor,rc" },
      "((?<=a )\\S+|(?<=b )[\\d.]+)",
    );
    expect([changed, said]).toEqual([{}, expect.stringContaining('would read "1.3.0"')]);
  });
});

test("a post-release is build metadata in a SemVer file", async () => {
  const files = { "pyproject.toml": staticProject("1.2.3"), "package.json": '{"version": "1.2.3"}' };
  const { changed, findings } = await written(files, { increment: "post", matchFiles: ["package.json"] });
  expect([changed["package.json"], findings]).toEqual(['{"version": "1.2.3+post.0"}', []]);
});

describe("a file that projects share", () => {
  const matching = (name, version, pattern) =>
    member(name, version, `[tool.pyver]\nmatch-files = ['../../versions.txt:${pattern}']`);
  const ALL = { projects: ["workspace"] };

  test("gets the changes of all of them", async () => {
    const { changed, findings, reports } = await written(
      {
        "pyproject.toml": WORKSPACE,
        ...matching("a", "1.2.3", "a=(\\S+)"),
        ...matching("b", "0.9", "b=(\\S+)"),
        ...member("c", "1.0"),
        "versions.txt": "a=1.2.3 b=0.9\n",
      },
      ALL,
    );
    expect([changed["versions.txt"], findings]).toEqual(["a=1.3.0 b=0.10\n", []]);
    expect(reports.map(({ effects }) => effects.written.includes("versions.txt"))).toEqual([true, true, false]);
  });

  const sharing = (name, increment) => ({
    [`packages/${name}/pyproject.toml`]: hatchFileProject({ extra: `[tool.pyver]\nincrement = "${increment}"` })
      .replace('"demo"', `"${name}"`)
      .replace("demo/__init__.py", "../../v.py"),
  });
  test.each([
    ["one version", "minor", { "v.py": '__version__ = "1.3.0"\n' }, []],
    ["two versions in one place", "patch", {}, ["write v.py"]],
  ])("with %s", async (_, increment, expected, errors) => {
    const files = { "pyproject.toml": WORKSPACE, ...sharing("a", "minor"), ...sharing("b", increment) };
    const { changed, findings, said } = await written(
      { ...files, "v.py": '__version__ = "1.2.3"\n' },
      { ...ALL, increment: undefined },
    );
    expect([changed, findings]).toEqual([expected, errors]);
    if (errors.length > 0) expect(said).toMatch(/Another project writes .* 1.3.0. Give the projects the same version/);
  });
});

describe("uncommitted-version", () => {
  const meson = (version) => ({
    "pyproject.toml": `[build-system]\nrequires = ["meson-python"]\nbuild-backend = "mesonpy"\n[project]\nname = "demo"\n${version}\n`,
    "meson.build": "project('demo', version: '1.2.3')\n",
  });
  const DYNAMIC = meson('dynamic = ["version"]');

  test.each([
    ["meson.build", DYNAMIC, {}, "meson.build"],
    ["a static version under meson-python", meson('version = "1.2.3"'), {}, "pyproject.toml"],
    ["another backend", { "pyproject.toml": staticProject("1.2.3") }, {}],
    ["nothing to write", DYNAMIC, { increment: undefined }],
    ["a release commit", DYNAMIC, { createCommit: true, dryRun: true }],
    ["a pull request", DYNAMIC, { createPullRequest: true, dryRun: true }],
  ])("%s", async (_, files, options, file) => {
    const { findings, said } = await written(files, options);
    expect(findings).toEqual(file ? [`uncommitted-version ${file}`] : []);
    if (file) expect(said).toMatch(/sdist holds only what is committed, .* 1.3.0 .*`create-commit`/);
  });
});
