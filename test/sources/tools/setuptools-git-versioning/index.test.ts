import { describe, expect, test } from "vitest";
import { setuptoolsGitVersioning as source } from "../../../../src/sources/tools/setuptools-git-versioning/index.ts";
import { pyproject } from "../../../differential/generator.ts";
import { askPython, backendVersion } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { projectWith, testHistories } from "../../history-rows.ts";

function filesOf({ settings = {}, release = "" }) {
  const system = { requires: ["setuptools", `setuptools-git-versioning${release}`], backend: "setuptools.build_meta" };
  const tool = { "setuptools-git-versioning": settings === null ? undefined : { enabled: true, ...settings } };
  return { "pyproject.toml": pyproject({ ...system, tool }) };
}

const setupPy = (keywords) => ({ "setup.py": `from setuptools import setup\n\nsetup(${keywords})\n` });
const VERSION = { VERSION: "2.0\n" };
const ARCHIVAL = {
  ".git_archival.txt": "describe-name: $Format:%(describe:tags)$\n",
  ".gitattributes": ".git_archival.txt export-subst\n",
};

describe("from tags", () => {
  testHistories(source, filesOf, [
    { name: "on a tag", history: "tag v1.2-rc.1", version: "1.2rc1" },
    { name: "past a tag", history: "tag v1.2; commit", version: "1.2.post1+git.<8>" },
    { name: "an untracked file is a change", history: "tag v1.2; edit new.txt", version: "1.2.post0+git.<8>.dirty" },
    {
      name: "the newest tag, not the nearest",
      history: "commit; tag v2; checkout HEAD~; annotate v1; checkout main",
      version: "1.post1+git.<8>",
    },
    { name: "sort_by", settings: { sort_by: "version:refname" }, history: "tag v1; tag v1.2.3", version: "1.2.3" },
    {
      name: "a sort key that git would take for more",
      settings: { sort_by: "refname --delete" },
      history: "tag v1",
      error: { setting: "tool.setuptools-git-versioning.sort_by" },
    },
    {
      name: "a filter and a formatter",
      settings: { tag_filter: "a/", tag_formatter: "a/(?P<tag>.*)" },
      history: "tag a/1.0; annotate b/2.0",
      version: "1.0",
    },
    {
      name: "a tag that the formatter rejects",
      settings: { tag_formatter: "a/(?P<tag>.*)" },
      history: "tag v1",
      error: { code: "invalid-tag" },
    },
    {
      name: "a regex with two colons",
      settings: { tag_filter: "(?:a)(?:b)" },
      history: "tag v1",
      error: { message: expect.stringContaining("colon") },
    },
    {
      name: "a variable and its default",
      settings: { template: "{tag}.post{env:N:{ccount}}" },
      env: { N: "7" },
      history: "tag v1",
      version: "1.post7",
    },
    {
      name: "a variable that names itself",
      settings: { template: "{env:N}" },
      env: { N: "{env:N}1" },
      history: "tag v1",
      error: { code: "limit" },
    },
    {
      name: "the time of day",
      settings: { template: "{tag}.dev{timestamp}" },
      history: "tag v1",
      error: { message: expect.stringContaining("time of day") },
    },
    { name: "no tag", history: "", version: "0.0.1", fallback: /starting_version/ },
    { name: "no tag and no stand-in", history: "", allowFallback: false, error: { code: "no-tag" } },
    { name: "an archive", files: ARCHIVAL, history: "tag v1.2; archive", version: "1.2" },
    {
      name: "an unknown key",
      settings: { templat: "1" },
      history: "",
      error: { remedy: expect.stringContaining('"template"') },
    },
  ]);
});

describe("from a file or a function", () => {
  const settings = { version_file: "VERSION" };
  testHistories(source, filesOf, [
    { name: "the file hides tags", settings, files: VERSION, history: "tag v1; edit", version: "2.0" },
    {
      name: "prefer_tag",
      settings: { ...settings, prefer_tag: true },
      files: VERSION,
      history: "tag v1",
      version: "1",
    },
    {
      name: "commits since it changed",
      settings: { ...settings, count_commits_from_version_file: true },
      files: VERSION,
      history: "commit",
      version: "2.0.post1+git.<8>",
    },
    {
      name: "a byte-order mark",
      settings,
      files: { VERSION: "\uFEFF2.0\r\n" },
      history: null,
      version: "2.0",
      buildFailure: /byte-order/,
    },
    ...["version_callback", "tag_filter", "tag_formatter", "branch_formatter"].map((key) => ({
      name: `a function for ${key}`,
      settings: { [key]: "demo.tools:run" },
      history: "tag v1",
      error: { code: "needs-python" },
    })),
    {
      name: "setup.py",
      settings: null,
      files: setupPy('setuptools_git_versioning={"template": "{tag}.1", "tag_filter": None}'),
      history: "tag v1",
      version: "1.1",
    },
    {
      name: "a lambda in setup.py",
      settings: null,
      files: setupPy('setuptools_git_versioning={"version_callback": lambda: "1"}'),
      history: "",
      error: { code: "needs-python" },
    },
    {
      name: "switched off in setup.py",
      settings: null,
      files: setupPy('version="3", setuptools_git_versioning={"enabled": False}'),
      history: "tag v1",
      version: "3",
    },
    {
      name: "configured twice",
      files: setupPy('setuptools_git_versioning={"enabled": True}'),
      history: "",
      error: { file: "setup.py" },
    },
  ]);
});

describe("older releases", () => {
  testHistories(source, filesOf, [
    {
      name: "3.2 falls back on tags without the file",
      settings: { version_file: "V" },
      history: "tag v1",
      version: "1",
    },
    {
      name: "2 does not",
      release: ">=2,<3",
      settings: { version_file: "V" },
      history: "tag v1",
      version: "0.0.1",
      fallback: /missing/,
    },
    { name: "2 loses an epoch", release: "<3", history: "tag 1!2.0", version: "1.2.0" },
    {
      name: "2 reads no archive",
      release: "<3",
      files: ARCHIVAL,
      history: "tag v1; archive",
      version: "0.0.1",
      fallback: /repository/,
    },
    {
      name: "1 prefers a tag to the file",
      release: "<2",
      settings: { version_file: "VERSION" },
      files: VERSION,
      history: "tag v1",
      version: "1",
    },
  ]);
});

test("tag rules follow the filter and the formatter", async () => {
  const settings = { tag_filter: "a-", tag_formatter: ".-(?P<tag>.*)" };
  const rules = await source.tagRules(sourceContext(new Repo().write(filesOf({ settings }))));
  expect(["a-v1.0-rc1", "b-v1.0", "a-x"].map(rules.versionOf)).toEqual(["1.0rc1", undefined, undefined]);
});

test("a version file is written, and then has no tag rules", async () => {
  const context = sourceContext(new Repo().write({ ...filesOf({ settings: { version_file: "V" } }), V: "v1.0\r\n" }));
  expect(await source.tagRules(context)).toBeUndefined();
  expect((await source.write(context, "1.1"))[0].bytes.toString()).toBe("v1.1\r\n");
});

test("egg-info that git sees really changes the build's version", async () => {
  const repo = projectWith({ ...filesOf({}), ".gitignore": "" }, "tag v1");
  const script = "from setuptools import build_meta\ndef answer(_): return build_meta.get_requires_for_build_wheel()";
  askPython(script, [null], { cwd: repo.root });
  expect((await backendVersion(repo.root)).version).toMatch(/dirty$/);
});
