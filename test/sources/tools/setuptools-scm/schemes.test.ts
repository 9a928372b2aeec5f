import { describe, expect, test } from "vitest";
import { setuptoolsScm } from "../../../../src/sources/tools/setuptools-scm/index.ts";
import { sourceContext } from "../../../support/source.ts";
import { history, setuptoolsFiles, withHead } from "./projects.ts";

const read = (repo, options) => setuptoolsScm.read(sourceContext(repo, options));

describe("version schemes", () => {
  test.each([
    ["guess-next-dev", "v1.2.3", "1.2.3"],
    ["guess-next-dev", "v1.2.3 + +", "1.2.4.dev2"],
    ["guess-next-dev", "v1.2.3 *", "1.2.4.dev0"],
    ["guess-next-dev", "v2.0-rc.1 +", "2.0rc2.dev1"],
    ["guess-next-dev", "v2.0.dev0 +", "2.0.dev1"],
    ["guess-next-dev", "v2.0.dev3", "2.0.dev3"],
    ["guess-next-dev", "snapshot-2026-07-22", "22"],
    ["no-guess-dev", "v1.2 +", "1.2.post1.dev1"],
    ["post-release", "v1.2 + +", "1.2.post2"],
    ["only-version", "v1.2 + *", "1.2"],
    ["semver-pep440", "v1.2 +", "1.2.1.dev1"],
    ["semver-pep440", "v1.2.3 @feature/x +", "1.3.0.dev1"],
    ["python-simplified-semver", "v1!2.0.dev0 +", "1!2.0.0.dev1"],
    ["semver-pep440-release-branch", "v1.2.3 +", "1.3.0.dev1"],
    ["release-branch-semver", "v1.2.3 @release/v1.2 +", "1.2.4.dev1"],
    ["calver-by-date", "2023.11.14.2 +", "2023.11.14.3.dev1"],
    ["calver-by-date", "22.01.05 +", "23.11.14.0.dev1"],
    ["calver-by-date", "22.01.05 @release-24.1.1 +", "24.1.1"],
    ["towncrier-fragments", "v0.4.1 +", "1.0.0.dev1"],
    ["towncrier-fragments-zerover", "v0.4.1 +", "0.5.0.dev1"],
    [["post-release", "other"], "v1 +", "1.post1"],
  ])("%s after %s", async (version_scheme, words, expected) => {
    const files = setuptoolsFiles({ version_scheme, local_scheme: "no-local-version" });
    const repo = history({ ...files, "changelog.d/7.breaking.md": "" }, words);
    expect((await read(repo)).version).toBe(expected);
  });
});

describe("local schemes", () => {
  test.each([
    ["node-and-date", "v1 +", "2.dev1+g<9>"],
    ["node-and-date", "v1 *", "2.dev0+g<9>.d20250615"],
    ["node-and-date", "v1+build.5 +", "2.dev1+build.5.g<9>"],
    ["node-and-timestamp", "v1 + *", "2.dev1+g<9>.d20250615120000"],
    ["dirty-tag", "v1 + *", "2.dev1+dirty"],
    ["no-local-version", "v1+build", "1+build"],
    ["fail-on-uncommitted-changes", "v1", "1+unknown"],
    [["fail-on-uncommitted-changes", "no-local-version"], "v1", "1"],
  ])("%s after %s", async (local_scheme, words, expected) => {
    const repo = history(setuptoolsFiles({ local_scheme }), words);
    expect((await read(repo)).version).toBe(withHead(repo, expected));
  });
});

describe("the choice of tag", () => {
  const command = (flags) => ({ git_describe_command: `git describe ${flags}` });
  test.each([
    ["a prefix", { tag: { prefix: "a-" } }, "a-1.0 + b-2.0", "1.1.dev1+g<9>"],
    ["strict tags", { tag: { strict: true } }, "v1.2.3 v1", "1.2.3"],
    ["a floating tag", {}, "v1.2.3 v1", "1"],
    ["a pattern", { tag: { regex: "^r(\\d+)" } }, "r7x", "7"],
    ["no normal form", { normalize: false }, "v1.0-rc1 +", "v1.0-rc2.dev1+g<9>"],
    ["a quoted glob", command("--tags --long --match 'v*'"), "v1 + 2.0 *", "2.dev1+g<7>"],
    ["the tag alone", command("--tags --abbrev=0"), "v1 + +", "1"],
    ["no --long", command("--tags --dirty"), "v1 *", "2.dev0+d20250615"],
    ["annotated tags", command("--long"), "v1", "0.1.dev1+g<9>"],
    [
      "a list",
      { scm: { git: { describe_command: ["git", "describe", "--tags", "--exclude=*b*"] } } },
      "1 + 2b1",
      "2.dev1+g<7>",
    ],
  ])("%s", async (_name, options, words, expected) => {
    const repo = history(setuptoolsFiles(options), words);
    expect((await read(repo)).version).toBe(withHead(repo, expected));
  });
});

describe("older releases", () => {
  test.each([
    ["<10", { version_scheme: "python-simplified-semver" }, "v1.2", "1.2.0"],
    ["<10", { fallback_version: "3.0" }, "", "3.1.dev1+g<9>"],
    ["~=8.0", { fallback_version: "3.0" }, "", "0.1.dev1+g<7>"],
    [">=8,<9", {}, "v1+build +", "2.dev1+g<7>"],
    ["==7.1.0", {}, "v1 *", "2.dev0+g<7>.d20250615"],
  ])("%s with %j after %s", async (specifier, options, words, expected) => {
    const repo = history(setuptoolsFiles(options, { specifier }), words);
    expect((await read(repo)).version).toBe(withHead(repo, expected));
  });

  test.each([
    ["<7", {}],
    ["<9; python_version < '3.11'", {}],
    ["<10", { tag: { strict: true } }],
    ["<9", { version_scheme: "towncrier-fragments" }],
  ])("%s with %j is left to Python", async (specifier, options) => {
    const repo = history(setuptoolsFiles(options, { specifier }), "v1");
    await expect(read(repo)).rejects.toMatchObject({ code: "needs-python", file: "pyproject.toml" });
  });
});

describe("refusals", () => {
  test.each([
    ["a custom scheme", { version_scheme: "my.module:scheme" }, "v1", "needs-python", "version_scheme"],
    ["a custom local scheme", { local_scheme: ["mine", "dirty-tag"] }, "v1", "needs-python", "local_scheme"],
    ["a version class", { version_cls: "my.Version" }, "v1", "needs-python", "version_cls"],
    ["another program", { git_describe_command: "sh describe.sh" }, "v1", "needs-python", "git_describe_command"],
    ["an unknown flag", { git_describe_command: "git describe --all" }, "v1", "needs-python", "git_describe_command"],
    [
      "an open quote",
      { git_describe_command: "git describe --match 'v" },
      "v1",
      "needs-python",
      "git_describe_command",
    ],
    ["--always with no tag", { git_describe_command: "git describe --always" }, "", "no-tag", "git_describe_command"],
    ["a misspelt key", { local_schema: "dirty-tag" }, "v1", "configuration", "local_schema"],
    ["a pattern with no group", { tag_regex: "v.*" }, "v1", "configuration", "tag_regex"],
    ["both names of a setting", { tag_regex: "(.*)", tag: { regex: "(.+)" } }, "v1", "configuration", "tag.regex"],
    ["a tag that does not fit", { tag_regex: "r(.*)" }, "v1", "invalid-tag", "tag_regex"],
    [
      "changes under a strict scheme",
      { local_scheme: "no-local-version-strict" },
      "v1 *",
      "configuration",
      "local_scheme",
    ],
    ["a runaway pattern", { tag_regex: "(?P<version>(1+)+)x" }, "1".repeat(60), "limit", "tag_regex"],
  ])("%s", async (_name, options, words, code, key) => {
    const refusal = read(history(setuptoolsFiles(options), words));
    await expect(refusal).rejects.toMatchObject({
      code,
      setting: `tool.setuptools_scm.${key}`,
      line: expect.any(Number),
    });
  });

  test.each([
    ["guess-next-dev", "v1.0.dev3 +"],
    ["no-guess-dev", "v1.0.post1 +"],
    ["calver-by-date", "23.2.30 +"],
  ])("%s cannot follow %s", async (version_scheme, words) => {
    await expect(read(history(setuptoolsFiles({ version_scheme }), words))).rejects.toMatchObject({
      code: "invalid-tag",
    });
  });
});

describe("variables", () => {
  const VERSION = "SETUPTOOLS_SCM_PRETEND_VERSION";
  test.each([
    [{ [VERSION]: "7", [`${VERSION}_FOR_DEMO`]: "8", [`${VERSION}_FOR_OTHER`]: "9" }, "8"],
    [{ [`${VERSION}_FOR_Demo`]: "8" }, "8"],
    [{ [VERSION]: "7", [`${VERSION}_FOR_DEMO`]: "" }, "2.dev1+g<9>.d20250615"],
    [{ VCS_VERSIONING_PRETEND_VERSION: "7" }, "7"],
    [{ SETUPTOOLS_SCM_OVERRIDES_FOR_DEMO: '{ local_scheme = "dirty-tag" }' }, "2.dev1+dirty"],
    [{ SETUPTOOLS_SCM_PRETEND_METADATA: 'distance = 5\nnode = "gabc"\ndirty = false' }, "2.dev5+gabc"],
    [{ SOURCE_DATE_EPOCH: "86400" }, "2.dev1+g<9>.d19700102"],
  ])("%j", async (env, expected) => {
    const repo = history(setuptoolsFiles({}), "v1 + *");
    expect((await read(repo, { env })).version).toBe(withHead(repo, expected));
  });
});

test("a reading holds the intermediate values", async () => {
  const repo = history(setuptoolsFiles({}), "v1.2 + +");
  expect(await read(repo)).toMatchObject({
    state: { tag: "v1.2", distance: 2, dirty: false, commit: repo.head, branch: "main" },
    baseVersion: "1.2",
    nextVersion: "1.3",
    fallback: undefined,
    templateFields: { version_tuple: [1, 3, "dev2", withHead(repo, "g<9>")], scm_version: { node: `g${repo.head}` } },
  });
});

test.each([
  ["describe", { tag: "v5", distance: 3, dirty: false, commit: "abcdef0123456789" }, "6.dev3+gabcdef012"],
  ["tag-to-version", "4.4", "4.5.dev1+g<9>"],
  ["next-version", "9", "9.dev1+g<9>"],
  ["format", "3.3", "3.3"],
])("a plugin can replace the step %s", async (replaced, answer, expected) => {
  const repo = history(setuptoolsFiles({}), "v1 +");
  const step = async (name, _input, builtIn) => (name === replaced ? answer : builtIn());
  expect((await read(repo, { step })).version).toBe(withHead(repo, expected));
});

test.each([
  [{}, "", { "v1.2": "1.2", "other-3.0": "3.0", latest: undefined }],
  [{ tag: { prefix: "pkg-v", strict: true } }, "pkg-", { "pkg-v1.2": "1.2", "pkg-v1": undefined, "v1.2": undefined }],
  [{ tag_regex: "^lib/v(?P<version>.+)$" }, "lib/", { "lib/v1.2": "1.2", "v1.2": undefined }],
  [{ git_describe_command: "git describe --match dev-*" }, "dev-", { "dev-v1": "1", v1: undefined }],
])("the tag rules of %j", async (options, prefix, versions) => {
  const rules = await setuptoolsScm.tagRules(sourceContext(history(setuptoolsFiles(options), "")));
  expect(rules.prefix).toBe(prefix);
  expect(Object.keys(versions).map(rules.versionOf)).toEqual(Object.values(versions));
});
