import { describe, expect, test } from "vitest";
import {
  flitScm,
  hatchVcs,
  scikitBuildScm,
  setuptoolsScm,
} from "../../../../src/sources/tools/setuptools-scm/index.ts";
import { askPython, buildWheel } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { flitFiles, hatchFiles, history, inFolder, scikitBuildFiles, setuptoolsFiles } from "./projects.ts";

const setupPy = (keywords) => ({ "setup.py": `from setuptools import setup\nsetup(${keywords})\n` });
const POST = { version_scheme: "post-release", local_scheme: "no-local-version" };

test.each([
  ["the generated file", "from ._version import version as __version__", "1.post1"],
  ["a literal of the module's own", '__version__ = "8"', "8"],
])("flit_scm builds the version in %s", async (_name, module, expected) => {
  const files = { ...flitFiles({ ...POST, write_to: "demo/_version.py" }), "demo/__init__.py": module };
  expect((await flitScm.read(sourceContext(history(files, "v1 +")))).version).toBe(expected);
});

test("flit_scm cannot place a version_file", async () => {
  const context = sourceContext(history(flitFiles({ version_file: "demo/_version.py" }), "v1"));
  await expect(flitScm.read(context)).rejects.toThrow("no folder to be relative to");
});

describe("under setuptools", () => {
  const legacy = (options, rest) => setuptoolsFiles(options, { project: null, ...rest });
  const dynamic = (attr) => ({ tool: { setuptools: { packages: ["demo"], dynamic: { version: { attr } } } } });
  const setupCfg = (version) => ({ "setup.cfg": `[metadata]\nname = demo\nversion = ${version}\n` });
  test.each([
    ["the shared table", setuptoolsFiles(undefined, { tool: { "vcs-versioning": POST } }), "1.post1"],
    ["the simple extra", setuptoolsFiles(undefined, { specifier: "[simple]" }), /^2\.dev1\+g/],
    [
      "a bound for old Pythons only",
      setupPy(
        `use_scm_version=True, setup_requires=["setuptools_scm<7; python_version<'3.7'", "setuptools_scm<9; python_version>='3.7'"]`,
      ),
      /\+g\w{7}$/,
    ],
    ["the keyword alone", setupPy("name='demo', use_scm_version=True, setup_requires=['setuptools_scm']"), /\+g\w{9}$/],
    ["a bound in setup_requires", setupPy("use_scm_version=True, setup_requires=['setuptools_scm<9']"), /\+g\w{7}$/],
    [
      "the keyword over the table",
      { ...legacy(POST), ...setupPy("use_scm_version={'version_scheme': 'only-version'}") },
      /^1$/,
    ],
    ["version= over the table", { ...legacy(POST), ...setupPy("name='demo', version='8'") }, /^8$/],
    ["setup.cfg over the table", { ...legacy(POST), ...setupCfg("8") }, /^8$/],
    ["the table over setup.cfg before 9", { ...legacy(POST, { specifier: "<9" }), ...setupCfg("8") }, "1.post1"],
    ["the table over attr:", { ...legacy(POST), ...setupCfg("attr: demo.v") }, "1.post1"],
    ["a dynamic attribute", { ...setuptoolsFiles(POST, dynamic("demo.v")), "demo/__init__.py": "v = '8'" }, /^8$/],
    [
      "an attribute of the generated file",
      setuptoolsFiles({ ...POST, write_to: "demo/_v.py" }, dynamic("demo._v.version")),
      "1.post1",
    ],
    [
      "egg_info's tag",
      { ...setuptoolsFiles(POST), "setup.cfg": "[egg_info]\ntag_build = dev\n" },
      /^1\.post1\.?dev0?$/,
    ],
  ])("%s", async (_name, files, expected) => {
    expect((await setuptoolsScm.read(sourceContext(history(files, "v1 +")))).version).toMatch(expected);
  });

  test.each([
    ["a scheme that asks a program", "use_scm_version={'local_scheme': lambda _: os.popen('hostname').read()}"],
  ])("%s is left to Python", async (_name, keywords) => {
    const repo = history({ "setup.py": `import os, setuptools\nsetuptools.setup(${keywords})\n` }, "v1");
    await expect(setuptoolsScm.read(sourceContext(repo))).rejects.toMatchObject({
      code: "needs-python",
      file: "setup.py",
    });
  });
});

describe("under hatchling", () => {
  test("tag-pattern replaces the raw option, and [tool.setuptools_scm] is not read", async () => {
    const files = hatchFiles({ "tag-pattern": "^r(.+)$", "raw-options": { tag_regex: "^x(.+)$", ...POST } });
    files["pyproject.toml"] += '\n[tool.setuptools_scm]\nversion_scheme = "only-version"\n';
    expect((await hatchVcs.read(sourceContext(history(files, "r4 +")))).version).toBe("4.post1");
  });

  test.each([
    ["relative_to does not move the default root", ".", { relative_to: "demo/__init__.py" }],
    ["a search upwards starts at any root", "a/b", { root: "..", search_parent_directories: true }],
  ])("%s", async (_name, folder, options) => {
    const repo = history(inFolder(folder, hatchFiles({ "raw-options": options })), "v1");
    expect((await hatchVcs.read(sourceContext(repo, { folder }))).version).toBe("1");
  });

  test("relative_to with a search upwards fails, as the build does", async () => {
    const options = { relative_to: "pyproject.toml", search_parent_directories: true };
    const repo = history(inFolder("lib", hatchFiles({ "raw-options": options })), "v1");
    await expect(hatchVcs.read(sourceContext(repo, { folder: "lib" }))).rejects.toThrow('it is at "lib"');
  });

  test("raw-options cannot hold the tag table", async () => {
    const context = sourceContext(history(hatchFiles({ "raw-options": { tag: { strict: true } } }), "v1"));
    await expect(async () => hatchVcs.read(context)).rejects.toThrow('"tag" is not a known key');
  });

  test("the remedy for a floating tag cures it", async () => {
    const { ambiguityRemedy } = await hatchVcs.tagRules(sourceContext(history(hatchFiles(), "")));
    const [, git_describe_command] = /git_describe_command = "(.*)"`/.exec(ambiguityRemedy);
    const repo = history(hatchFiles({ "raw-options": { git_describe_command } }), "v1 v1.2.3");
    expect((await hatchVcs.read(sourceContext(repo))).version).toBe("1.2.3");
  });
});

test.each([
  ["setuptools-scm", setuptoolsScm, setuptoolsFiles({}, { project: { name: "My.demo" } }), "_FOR_MY_DEMO"],
  ["hatch-vcs", hatchVcs, hatchFiles(), ""],
  ["hatch-vcs with dist_name", hatchVcs, hatchFiles({ "raw-options": { dist_name: "demo" } }), "_FOR_DEMO"],
  ["scikit-build-core", scikitBuildScm, scikitBuildFiles(), "_FOR_DEMO"],
])("%s builds a pinned version without a repository", async (_name, source, files, scope) => {
  const repo = new Repo().write(files);
  const env = await source.pin(sourceContext(repo), "4.5rc1");
  expect(Object.keys(env)).toEqual([`SETUPTOOLS_SCM_PRETEND_VERSION${scope}`]);
  expect((await buildWheel(repo.root, env)).version).toBe("4.5rc1");
});

const VALUES = `
def answer(text):
    scope = {}
    exec(text, scope)
    return {name: repr(scope[name]) for name in scope["__all__"]}
`;
const TEMPLATE =
  "__all__ = ['a']\na = ({version!r}, {version_tuple[1]}, '{scm_version.tag} {scm_version.node} {scm_version.time:%Y}', {scm_version.dirty}, {scm_version.distance:d}, {scm_version.branch!r})\n";

test.each([
  ["version_file", setuptoolsScm, setuptoolsFiles({ version_file: "demo/_v.py" })],
  ["a template", setuptoolsScm, setuptoolsFiles({ write_to: "demo/_v.py", write_to_template: TEMPLATE })],
  ["the hook of hatch-vcs", hatchVcs, hatchFiles({}, { hooks: { vcs: { "version-file": "demo/_v.py" } } })],
  ["scikit-build-core", scikitBuildScm, scikitBuildFiles({ write_to: "demo/_v.py" })],
])("%s gets the values that a build writes", async (_name, source, files) => {
  const repo = history(files, "v1!2.0rc1.post1 + *");
  const env = { SOURCE_DATE_EPOCH: "1750000000" };
  const context = sourceContext(repo, { env });
  const [edit, ...others] = await source.generate(context, await source.read(context));
  expect([edit.path, ...others]).toEqual([repo.path("demo/_v.py")]);
  expect(await source.generatedPaths(context)).toEqual([edit.path]);
  await buildWheel(repo.root, env);
  const [ours, theirs] = askPython(VALUES, [edit.bytes.toString(), repo.read("demo/_v.py")]);
  expect(ours).toEqual({ value: theirs.value });
});

test("a newer version is written as its tag would give it", async () => {
  const template = "{version} {scm_version.tag} {scm_version.distance}";
  const context = sourceContext(history(setuptoolsFiles({ write_to: "V", write_to_template: template }), "v1 +"));
  const [edit] = await setuptoolsScm.generate(context, { ...(await setuptoolsScm.read(context)), version: "2" });
  expect(edit.bytes.toString()).toBe("2 2 0");
});

test("write_to_source = false leaves no file", async () => {
  const repo = history(setuptoolsFiles({ version_file: "demo/_v.py", write_to_source: false }), "v1");
  expect(await setuptoolsScm.generatedPaths(sourceContext(repo))).toEqual([]);
});

test("a version file may not be inside .git", async () => {
  const context = sourceContext(history(setuptoolsFiles({ write_to: ".git/hooks/x.py" }), "v1"));
  await expect(setuptoolsScm.generate(context, { version: "1" })).rejects.toThrow("outside the repository");
});
