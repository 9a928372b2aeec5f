import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { gitversioned } from "../../../../src/sources/tools/gitversioned/index.ts";
import { pyproject } from "../../../differential/generator.ts";
import { askPython, backendVersion } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { readDetected, sourceContext } from "../../../support/source.ts";
import { projectWith, testHistories } from "../../history-rows.ts";

const MODULES = {
  hatchling: "hatchling.build",
  setuptools: "setuptools.build_meta",
  maturin: "gitversioned.plugins.maturin_plugin",
};

function filesOf({ settings = {}, backend = "hatchling", hatch = {} }) {
  const tool = { gitversioned: settings, hatch: { version: { source: "gitversioned", ...hatch } } };
  const system = { requires: [backend, "gitversioned"], backend: MODULES[backend] };
  return { "pyproject.toml": pyproject({ ...system, tool }), "demo/__init__.py": "" };
}

const DEV = "dev20231115+<7>";
const CARGO = { "Cargo.toml": '[package]\nname = "demo"\nversion = "0.0.0"\n' };
const ARCHIVAL = {
  ".git_archival.txt": "refs: $Format:%D$\nhead: true\n",
  ".gitattributes": ".git_archival.txt export-subst\n",
};

describe("sources", () => {
  const regex_archive = ["refs: (?P<ref_names>.*)", "head: (?P<is_head_commit>.*)"];
  testHistories(gitversioned, filesOf, [
    { name: "a lightweight tag", history: "tag v1.2.3", version: "1.2.3" },
    {
      name: "an annotated tag is no release",
      settings: { format_dev: "dev0" },
      history: "annotate v1.2.3",
      version: "1.2.4.dev0",
    },
    {
      name: "past a tag, the tag's date and id stay",
      settings: { format_dev: "dev{ref.distance_from_head}" },
      history: "tag v1.2.3; commit",
      version: "1.2.4.dev1",
    },
    {
      name: "a newer tag on a later commit wins",
      settings: { version_type: "release" },
      history: "tag v1.0.0; commit; tag v2.0.0; checkout v1.0.0",
      version: "2.0.0",
    },
    {
      name: "an older tag that is nearer",
      history: "commit; tag v2.0.0; checkout HEAD~; annotate v1.0.0; checkout main",
      version: "2.0.0",
    },
    {
      name: "a runaway regex",
      settings: { regex_commit: ["(a+)+b"] },
      history: `commit ${"a".repeat(60)}`,
      error: { code: "limit", setting: "tool.gitversioned.regex_commit" },
    },
    { name: "a branch", history: "branch release/3.1.0-fixes", version: "3.1.0" },
    { name: "a commit's subject", history: "commit Bump to v4.0.1 | ci", version: "4.0.1" },
    { name: "a file", files: { "version.txt": "version=5.0.0\r\n" }, history: "", version: "5.0.0" },
    {
      name: "their order",
      settings: { source_type: ["file", "tag"] },
      files: { "version.txt": "version=5.0.0" },
      history: "tag v1.0.0",
      version: "5.0.0",
    },
    {
      name: "a version that its regex rejects is passed over",
      settings: { version: "2.0" },
      history: "tag v1.0.0",
      version: "1.0.0",
    },
    {
      name: "an archive",
      settings: { regex_archive },
      files: ARCHIVAL,
      history: "tag v1.2.3; archive",
      version: "1.2.3",
    },
    {
      name: "a generated file",
      files: { "demo/version.py": '__version__ = "1.2.4.dev1"' },
      history: null,
      version: "1.2.4",
      fallback: /earlier build/,
    },
    { name: "nothing", history: "", version: "0.1.0", fallback: /0\.1\.0 stands in/ },
    { name: "nothing, and no stand-in", history: null, allowFallback: false, error: { code: "no-vcs" } },
    {
      name: "a function",
      settings: { version_source_function: "demo:find" },
      history: "",
      error: { code: "needs-python" },
    },
    {
      name: "a function that is not reached",
      settings: { version_source_function: "demo:find" },
      history: "tag v1.0.0",
      version: "1.0.0",
    },
    {
      name: "archive is no source_type",
      settings: { source_type: ["archive"] },
      history: "",
      error: { remedy: expect.stringContaining("tried last") },
    },
  ]);
});

describe("types and formats", () => {
  const history = "tag v1.2.3";
  testHistories(gitversioned, filesOf, [
    { name: "an untracked file", history: `${history}; edit new.txt`, version: `1.2.4.${DEV}` },
    {
      name: "dirty_ignore",
      settings: { dirty_ignore: "notes.txt, .git" },
      history: `${history}; edit`,
      version: "1.2.3",
    },
    {
      name: "nightly takes the increment of pre",
      settings: { version_type: "nightly" },
      history,
      version: "1.3.0a20231115",
    },
    { name: "a slice", settings: { format_main: "{version}+{ref.commit_sha[:9]}" }, history, version: "1.2.3+<9>" },
    ...["{env.cpu_cores}", "{version.major + 1}", "{__import__('os')}", "{ref.__class__}"].map((format_main) => ({
      name: `the format ${format_main}`,
      settings: { format_main },
      history,
      error: { code: "needs-python", setting: "tool.gitversioned.format_main" },
    })),
    {
      name: "the build's time of day",
      settings: { format_main: "{env.timestamp:%H}" },
      history,
      error: { message: expect.stringContaining("time of day") },
    },
    {
      name: "an unknown level",
      settings: { auto_increment: { dev: "tiny" } },
      history,
      error: { code: "configuration" },
    },
    {
      name: "an output that cannot be made",
      settings: { output_strategies: { type: "regex", pattern: "x" } },
      history,
      version: "1.2.3",
      buildFailure: /no file/,
    },
  ]);
});

describe("homes of settings", () => {
  const history = "tag v1.2.3";
  const setupPy = (keywords) => ({ "setup.py": `from setuptools import setup\nsetup(${keywords})\n` });
  testHistories(gitversioned, filesOf, [
    {
      name: "hatch's table first",
      hatch: { version: "2.0.0" },
      settings: { version: "3.0.0" },
      history,
      version: "2.0.0",
    },
    {
      name: "setup.cfg before pyproject.toml",
      settings: { version: "3.0.0" },
      files: { "setup.cfg": "[tool:gitversioned]\nversion = 4.0.0\n" },
      history,
      version: "4.0.0",
    },
    {
      name: "variables last",
      settings: { version: "3.0.0" },
      env: { GITVERSIONED__VERSION: "5.0.0", gitversioned__version_type: "post" },
      history,
      version: "3.0.0.post0",
    },
    {
      name: "tables are merged",
      settings: { auto_increment: { dev: "minor" } },
      files: { "gitversioned.json": '{"auto_increment": {"release": "major"}}' },
      history,
      version: "2.0.0",
    },
    {
      name: "a list in a variable is JSON",
      env: { GITVERSIONED__SOURCE_TYPE: "tag" },
      history,
      error: { setting: "GITVERSIONED__SOURCE_TYPE" },
    },
    { name: "setup.py's own version", backend: "setuptools", files: setupPy('version="9"'), history, version: "9" },
    {
      name: "a keyword that setuptools may or may not pass on",
      backend: "setuptools",
      files: setupPy('gitversioned={"version": "9.0.0"}'),
      history,
      error: { code: "needs-python" },
    },
    {
      name: "two packages that disagree",
      backend: "setuptools",
      files: { "tests/__init__.py": "", "demo/version.txt": "version=2.0.0" },
      history: "",
      error: { code: "needs-python" },
    },
    {
      name: "two packages that agree",
      backend: "setuptools",
      files: { "tests/__init__.py": "" },
      history,
      version: "1.2.3",
    },
    { name: "maturin", backend: "maturin", files: CARGO, history, version: "1.2.3" },
    {
      name: "maturin loses the increment",
      backend: "maturin",
      files: CARGO,
      history: `${history}; edit`,
      version: "1.2.3-dev20231115+<7>",
    },
  ]);
});

test("tag rules", async () => {
  const settings = { regex_tag: [String.raw`^a-v(?P<major>\d+)\.(?P<minor>\d+)\.(?P<patch>\d+)$`] };
  const rules = await gitversioned.tagRules(sourceContext(new Repo().write(filesOf({ settings }))));
  expect([rules.prefix, rules.versionOf("a-v1.2.3"), rules.versionOf("v1.2.3")]).toEqual(["a-", "1.2.3", undefined]);
});

test("write changes only the numbers in the version file", async () => {
  const files = { ...filesOf({ settings: { source_type: ["file"] } }), "version.txt": "# é\r\nVERSION: 'v1.2.3'\r\n" };
  const context = sourceContext(new Repo().write(files));
  expect((await gitversioned.write(context, "10.0.11"))[0].bytes.toString()).toBe("# é\r\nVERSION: 'v10.0.11'\r\n");
  await expect(gitversioned.write(context, "2.0.0rc1")).rejects.toThrow(/three plain numbers/);
});

test.each(["hatchling", "setuptools"])("the pin holds in a real %s build without .git", async (backend) => {
  const repo = projectWith(filesOf({ backend }), "tag v1.2.3");
  const variables = await gitversioned.pin(sourceContext(repo), "2.0.0rc1");
  rmSync(repo.path(".git"), { recursive: true });
  expect(await backendVersion(repo.root, variables)).toEqual({ version: "2.0.0rc1" });
});

test("in a subfolder, an output that git sees really changes the next hook's version", async () => {
  const files = Object.entries(filesOf({ backend: "setuptools" })).map(([name, text]) => [`python/${name}`, text]);
  const repo = projectWith(Object.fromEntries(files), "tag v1.2.3");
  const { changedByBuild } = await readDetected(repo, { folder: "python" });
  expect(changedByBuild.remedy).toContain("python/demo/version.py");
  await backendVersion(repo.path("python"));
  expect((await backendVersion(repo.path("python"))).version).toMatch(/^1\.2\.4\.dev/);
});

test("a pin that maturin's plugin would drop is refused", async () => {
  const context = sourceContext(projectWith({ ...filesOf({ backend: "maturin" }), ...CARGO }, "tag v1.2.3"));
  expect(await gitversioned.pin(context, "2.0.0")).toEqual({ GITVERSIONED_RESOLVED_VERSION: "2.0.0" });
  await expect(gitversioned.pin(context, "2.0.0rc1")).rejects.toThrow(/into "1.2.3"/);
});

test.each(["tag v1.2.3", "commit Release 2.0.0; tag x; commit; edit"])(
  "the outputs after `%s` are gitversioned's",
  async (history) => {
    const overrides = {
      image: {
        output: "Dockerfile",
        output_strategies: { type: "regex", pattern: "V=(?P<version>.*) (?P<ref__short_sha>.*)" },
      },
      text: { output: "v.txt", version_standard: "semver2", output_strategies: { type: "template_path", path: "t" } },
    };
    const repo = projectWith(
      { ...filesOf({ settings: { overrides } }), Dockerfile: "V=0 x\nV=1 y\n", t: "{version!r} {version.release}" },
      history,
    );
    const context = sourceContext(repo);
    const edits = await gitversioned.generate(context, await gitversioned.read(context));
    expect(edits.map(({ path }) => path)).toEqual(
      ["demo/version.py", "Dockerfile", "demo/v.txt"].map((name) => repo.path(name)),
    );
    expect(await gitversioned.generatedPaths(context)).toEqual([edits[0].path, edits[2].path]);

    await backendVersion(repo.root);
    expect(edits.slice(1).map(({ bytes }) => bytes.toString())).toEqual(
      ["Dockerfile", "demo/v.txt"].map((name) => repo.read(name).replaceAll("\r", "")),
    );
    const script = `
def answer(text):
    names = {"__name__": "builtins"}
    exec(text, names)
    names["__BUILD_METADATA__"] = names["__BUILD_METADATA__"]._fields
    return {name: repr(names[name]) for name in names["__all__"]}`;
    const [ours, theirs] = askPython(script, [edits[0].bytes.toString(), repo.read("demo/version.py")]);
    expect(ours.value.__GIT_METADATA__).toContain("commit_count=");
    expect(ours).toEqual(theirs);
  },
);
