import { stringify } from "smol-toml";
import { describe, expect, test } from "vitest";
import { getReport, getVersion } from "../../../../src/index.ts";
import { versioningit } from "../../../../src/sources/tools/versioningit/index.ts";
import { pyproject } from "../../../differential/generator.ts";
import { runAction } from "../../../support/action.ts";
import { backendVersion } from "../../../support/oracle.ts";
import { isMissing, OtherRepo } from "../../../support/other-vcs.ts";
import { cleanEnv, Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { projectWith, testHistories } from "../../history-rows.ts";

const PKG_INFO = { "PKG-INFO": "Metadata-Version: 2.1\nName: demo\nVersion: 7.7\n" };
const CUSTOM = { method: { module: "mine", value: "run", "module-dir": "tools" } };
const ARCHIVE = { method: "git-archive", "describe-subst": "$Format:%(describe:tags)$" };
const EXPORTED = { ".gitattributes": "pyproject.toml export-subst\n" };

function filesOf({ settings = {}, release = "", requires = [], tool = {} }) {
  const system = { requires: ["setuptools", `versioningit${release}`, ...requires], backend: "setuptools.build_meta" };
  return { "pyproject.toml": pyproject({ ...system, tool: { versioningit: settings, ...tool } }) };
}

describe("states", () => {
  testHistories(versioningit, filesOf, [
    { name: "exact", history: "tag v1.2.3", version: "1.2.3" },
    { name: "distance", history: "tag v1.2.3; commit; commit", version: "1.2.3.post2+g<7>" },
    { name: "dirty", history: "tag v1.2.3; edit", version: "1.2.3+d20250615" },
    { name: "an untracked file is no change", history: "tag v1.2.3; edit new.txt", version: "1.2.3" },
    {
      name: "SOURCE_DATE_EPOCH dates the build",
      history: "tag v1; commit; edit",
      env: { SOURCE_DATE_EPOCH: "86400" },
      version: "1.post1+g<7>.d19700102",
    },
    {
      name: "a branch that shares a tag's name",
      settings: { format: { distance: "{version}+{branch}" } },
      history: "tag v1; commit; branch v1",
      version: "1+heads.v1",
    },
    {
      name: "the time of day of the build is refused, whatever the default",
      settings: { "default-version": "0", format: { dirty: "{version}+{build_date:%H%M}" } },
      history: "tag v1; edit",
      error: { setting: "tool.versioningit.format.dirty", remedy: expect.stringContaining("SOURCE_DATE_EPOCH") },
    },
    {
      name: "an unknown field",
      settings: { format: { distance: "{nope}" } },
      history: "tag v1; commit",
      error: { code: "configuration", file: "pyproject.toml" },
    },
    {
      name: "an archive past a tag",
      settings: { vcs: ARCHIVE, format: { distance: "{next_version}.dev{distance}" } },
      files: EXPORTED,
      history: "tag v1.2; commit; archive",
      version: "1.3.0.dev1",
    },
    { name: "an archive that was not filled in", settings: { vcs: ARCHIVE }, history: null, error: { code: "no-tag" } },
  ]);
});

describe("stand-ins", () => {
  const withDefault = { "default-version": "0+unknown" };
  testHistories(versioningit, filesOf, [
    { name: "no tag", history: "", error: { name: "NoTagError" } },
    {
      name: "default-tag",
      settings: { vcs: { "default-tag": "v0.1" } },
      history: "commit",
      version: "0.1.post1+g<7>",
      fallback: /default-tag/,
    },
    {
      name: "default-version",
      settings: withDefault,
      history: "tag latest",
      version: "0+unknown",
      fallback: /"latest".*default-version/,
    },
    {
      name: "default-version, switched off",
      settings: withDefault,
      history: "",
      allowFallback: false,
      error: { name: "NoTagError" },
    },
    { name: "PKG-INFO before default-version", settings: withDefault, files: PKG_INFO, history: null, version: "7.7" },
    {
      name: "PKG-INFO, switched off",
      files: PKG_INFO,
      history: null,
      allowFallback: false,
      error: { name: "NoVcsError" },
    },
    { name: "neither a repository nor PKG-INFO", history: null, error: { name: "NotSdistError" } },
    {
      name: "a required regex",
      settings: { tag2version: { regex: "^r", "require-match": true } },
      history: "tag v1",
      error: { name: "InvalidTagError" },
    },
    { name: "a tag that is no version", history: "tag latest", error: { name: "InvalidVersionError" } },
    {
      name: "setuptools' own directive wins",
      tool: { setuptools: { dynamic: { version: { file: "V" } } } },
      files: { V: "4.0" },
      history: "tag v1",
      version: "4.0",
    },
    {
      name: "egg_info appends to it",
      files: { "setup.cfg": "[egg_info]\ntag_build = .dev0\n" },
      history: "tag v1",
      version: "1.dev0",
    },
  ]);

  test("an sdist unpacked inside another project's repository", async () => {
    const repo = projectWith({}, "tag v1");
    new Repo(repo.path("sdist")).write({ ...filesOf({}), ...PKG_INFO });
    expect((await versioningit.read(sourceContext(repo, { folder: "sdist" }))).version).toBe("7.7");
  });
});

describe("methods in Python", () => {
  const refused = { code: "needs-python", file: "pyproject.toml" };
  testHistories(versioningit, filesOf, [
    ...["vcs", "tag2version", "next-version", "format"].map((step) => ({
      name: `a custom ${step}, with a default-version`,
      settings: { [step]: CUSTOM, "default-version": "0" },
      history: "tag v1; commit",
      error: refused,
    })),
    { name: "without the method key", settings: { vcs: CUSTOM.method }, history: "tag v1", error: refused },
    {
      name: "an entry point",
      settings: { "next-version": "calver" },
      requires: ["calver-steps"],
      history: "tag v1",
      error: refused,
    },
    {
      name: "a name that no requirement could add",
      settings: { "next-version": "minr" },
      history: "tag v1",
      error: { code: "configuration", remedy: expect.stringContaining('"minor"') },
    },
    {
      name: "steps that do not reach the version",
      settings: { format: CUSTOM, "template-fields": CUSTOM, write: CUSTOM, onbuild: CUSTOM },
      history: "tag v1",
      version: "1",
    },
    {
      name: "a write step that fails the build",
      settings: { write: { file: "v.rst" } },
      history: "tag v1",
      version: "1",
      buildFailure: /no template/,
    },
  ]);
});

describe("older releases", () => {
  const dated = {
    settings: { format: { dirty: "{version}+{committer_date:%Y}" } },
    history: "tag v1; edit",
    env: { SOURCE_DATE_EPOCH: "0" },
  };
  testHistories(versioningit, filesOf, [
    { name: "2 keeps a commit's date", ...dated, release: "~=2.0", version: "1+2023" },
    { name: "1 caps it at the build's", ...dated, release: "~=1.0", version: "1+1970" },
    {
      name: "3.1 does not read versioningit.toml",
      release: "<3.2",
      files: { "versioningit.toml": "" },
      history: "tag v1",
      version: "1",
    },
  ]);
});

test("setuptools' directive sees the file that versioningit has just written", async () => {
  const tool = { setuptools: { dynamic: { version: { attr: "demo._version.__version__" } } } };
  const files = filesOf({ settings: { write: { file: "demo/_version.py" } }, tool });
  const repo = projectWith({ ...files, "demo/_version.py": '__version__ = "0.1"\n' }, "tag v2.0");
  expect(await versioningit.read(sourceContext(repo))).toMatchObject({ version: "2.0", state: { tag: "v2.0" } });
  expect(await backendVersion(repo.root)).toEqual({ version: "2.0" });
});

test("versioningit.toml hides pyproject.toml", async () => {
  const own = stringify({ tool: { versioningit: { tag2version: { rmprefix: "r" } } } });
  const repo = projectWith({ ...filesOf({ settings: { vcs: CUSTOM } }), "versioningit.toml": own }, "tag r2.0");
  expect((await versioningit.read(sourceContext(repo))).version).toBe("2.0");
});

test.each([
  ["by default", {}, "", { "v1.2": "1.2", "1.2": "1.2", latest: undefined }],
  [
    "with a prefix",
    { vcs: { match: ["a-v*"] }, tag2version: { rmprefix: "a-" } },
    "a-",
    { "a-v1": "1", v1: undefined },
  ],
  [
    "with a required regex",
    { tag2version: { regex: "^b/(?P<version>.*)", "require-match": true } },
    "b/",
    { "b/v2": "2", v2: undefined },
  ],
])("tag rules %s", async (_name, settings, prefix, versions) => {
  const rules = await versioningit.tagRules(sourceContext(new Repo().write(filesOf({ settings }))));
  expect(rules.prefix).toBe(prefix);
  for (const [tag, version] of Object.entries(versions)) expect(rules.versionOf(tag)).toBe(version);
});

test("every step can be replaced, even one in Python", async () => {
  const settings = Object.fromEntries(
    ["vcs", "tag2version", "next-version", "format", "template-fields", "write"].map((key) => [key, CUSTOM]),
  );
  const replacements = {
    describe: () => ({ tag: "r1", distance: 2, commit: undefined, dirty: false }),
    "tag-to-version": ({ tag }) => tag.slice(1),
    "next-version": ({ version }) => `${version}.1`,
    format: ({ nextVersion, state }) => `${nextVersion}.dev${state.distance}`,
    "template-fields": ({ version }) => ({ text: version }),
    write: ({ fields }) => [{ path: "out", bytes: fields.text }],
  };
  const step = async (name, input) => replacements[name](input);
  const context = sourceContext(new Repo().write(filesOf({ settings })), { step });
  expect(await versioningit.generate(context, await versioningit.read(context))).toEqual([
    { path: "out", bytes: "1.1.dev2" },
  ]);
});

test("the library takes a configuration in place of pyproject.toml", async () => {
  const repo = projectWith({}, "tag v1.2.3; commit");
  const config = {
    tool: { versioningit: { "next-version": "smallest", format: { distance: "{next_version}.dev{distance}" } } },
  };
  const options = { path: repo.root, env: cleanEnv(), config };
  expect(await getVersion(options)).toBe("1.2.4.dev1");
  expect((await getReport(options)).intermediate).toMatchObject({
    baseVersion: "1.2.3",
    nextVersion: "1.2.4",
    templateFields: { distance: 1, branch: "main", revision: repo.head, version_tuple: '(1, 2, 4, "dev1")' },
  });
});

test("the action writes the version file", async () => {
  const repo = projectWith(filesOf({ settings: { write: { file: "demo/_version.py" } } }), "tag v1.2.3");
  expect((await runAction(repo, { write: true })).outputs).toMatchObject({ version: "1.2.3", source: "versioningit" });
  expect(repo.read("demo/_version.py")).toBe('__version__ = "1.2.3"\n');
});

describe("Mercurial", () => {
  const settings = { vcs: { method: "hg" }, format: { distance: "{version}+{distance}.{vcs_name}.{branch}" } };
  const record = "node: 0123456789abcdef\r\nbranch: default\r\n";
  testHistories(versioningit, filesOf, [
    {
      name: "the first tag of an archive",
      settings,
      files: { ".hg_archival.txt": `${record}tag: v1\r\ntag: v2\r\n` },
      history: null,
      version: "1",
    },
    {
      name: "an archive past a tag",
      settings,
      files: { ".hg_archival.txt": `${record}latesttag: v1\nchangessincelatesttag: 3\n` },
      history: null,
      version: "1+3.hg.default",
    },
    {
      name: "a damaged record",
      settings,
      files: { ".hg_archival.txt": record },
      history: null,
      error: { file: ".hg_archival.txt" },
    },
    {
      name: "a pattern that holds a template",
      settings: { vcs: { method: "hg", pattern: "{envvars}" } },
      history: null,
      error: { code: "needs-python" },
    },
  ]);

  test.skipIf(isMissing("mercurial"))("a working copy", async () => {
    const hg = new OtherRepo("mercurial").commit(filesOf({ settings })).tag("v1.2");
    expect((await versioningit.read(sourceContext(hg.files))).version).toBe("1.2+1.hg.default");
  });
});
