import { expect, test } from "vitest";
import { detectTool, inactiveTools } from "../../src/sources/detect.ts";
import { Repo } from "../support/repo.ts";
import { sourceContext } from "../support/source.ts";

const pyproject = (backend, requires, rest, version = 'dynamic = ["version"]') =>
  `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "${backend}"\n[project]\nname = "demo"\n${version}\n${rest}\n`;
const projectOf = (text, files = {}) => sourceContext(new Repo().write({ "pyproject.toml": text, ...files })).project;

const STATIC = 'version = "1.0"';
const SETUPTOOLS = "setuptools.build_meta";
const hatch = (rest, version = undefined) =>
  pyproject("hatchling.build", ["hatchling"], `[tool.hatch.version]\npath = "v.py"\n${rest}`, version);
const custom = hatch("[tool.hatch.metadata.hooks.custom]");
const inTree = (rest, requires = ["setuptools", "setuptools-scm"]) =>
  pyproject("mine", requires, rest).replace("[project]", 'backend-path = ["."]\n[project]');
const WRAPPER = "from setuptools.build_meta import *\n";
const versioningit = (...requires) => pyproject(SETUPTOOLS, ["setuptools", ...requires], "[tool.versioningit]");
const comfy = pyproject(SETUPTOOLS, ["setuptools"], '[tool.comfy.version]\npath = "v.py"');

test.each([
  ["a list", { "setup.py": 'setup(setup_requires=["wheel", "Versioningit>=2"])' }, true],
  ["a variable", { "setup.py": 'needs = ["versioningit"]\nsetup(setup_requires=needs)' }, true],
  ["a sum of lists", { "setup.py": 'setup(setup_requires=["wheel"] + ["versioningit"])' }, true],
  ["a comment", { "setup.py": '# Not "versioningit".\nsetup(setup_requires=needs)' }, false],
  ["another keyword", { "setup.py": 'setup(setup_requires=["wheel"], tests_require=["versioningit"])' }, false],
  ["a longer name", { "setup.py": 'setup(setup_requires=["versioningit-extra"])' }, false],
  ["one line", { "setup.cfg": "[options]\nsetup_requires = wheel; versioningit\n" }, true],
  [
    "several lines",
    { "setup.cfg": "[options]\r\nsetup_requires =\r\n  wheel\r\n\r\n# Why.\r\n  versioningit\r\n" },
    true,
  ],
  ["a commented line", { "setup.cfg": "[options]\nsetup_requires =\n  wheel\n  # versioningit\n" }, false],
  ["another option", { "setup.cfg": "[options]\nsetup_requires = wheel\ntests_require =\n  versioningit\n" }, false],
])("setup_requires, with the plugin in %s", (_, files, isInstalled) => {
  expect(detectTool(projectOf(versioningit(), files), true).name).toBe(isInstalled ? "versioningit" : "setuptools");
});

test.each([
  [
    "a plugin for old Pythons only",
    versioningit("versioningit; python_version < '3.8'"),
    {},
    "setuptools",
    ["versioningit"],
  ],
  ["a plugin for every current Python", versioningit("versioningit; python_version >= '3.7'"), {}, "versioningit", []],
  [
    "plugins named in a docstring",
    pyproject(SETUPTOOLS, ["setuptools"], ""),
    { "setup.py": '"""No use_scm_version, no versioneer."""\nsetup(version="1")' },
    "setuptools",
    [],
  ],
  [
    "a keyword after a # in a string",
    pyproject(SETUPTOOLS, ["setuptools", "setuptools-scm"], ""),
    { "setup.py": 'setup(url="https://demo.example/#top", use_scm_version=True)' },
    "setuptools-scm",
    [],
  ],
  [
    "scikit-build-core, which installs its provider",
    pyproject(
      "scikit_build_core.build",
      ["scikit-build-core"],
      '[tool.setuptools_scm]\n[tool.scikit-build]\nmetadata.version.provider = "scikit_build_core.metadata.setuptools_scm"',
    ),
    {},
    "setuptools-scm",
    [],
  ],
  ["flit_scm", pyproject("flit_scm:buildapi", ["flit_scm"], "[tool.setuptools_scm]"), {}, "setuptools-scm", []],
  ["flit_scm with no table", pyproject("flit_scm:buildapi", ["flit_scm"], ""), {}, "flit", []],
  ["a ComfyUI node", comfy, {}, "comfy", []],
  ["a ComfyUI node that setup.py gives a version", comfy, { "setup.py": 'setup(version="3")' }, "setuptools", []],
  ["a leftover table of another backend's tool", hatch("[tool.setuptools_scm]"), {}, "hatch-regex", ["setuptools-scm"]],
  [
    "a plugin that the build does not install",
    pyproject(SETUPTOOLS, ["setuptools"], "[tool.versioningit]"),
    {},
    "setuptools",
    ["versioningit"],
  ],
  [
    "a plugin in setup_requires",
    pyproject(SETUPTOOLS, ["setuptools"], "[tool.setuptools_scm]"),
    { "setup.cfg": "[options]\nsetup_requires = setuptools_scm" },
    "setuptools-scm",
    [],
  ],
  [
    "an in-tree backend around setuptools",
    inTree("[tool.setuptools_scm]"),
    { "mine.py": WRAPPER },
    "setuptools-scm",
    [],
  ],
  ["hatch.toml over pyproject.toml", hatch(""), { "hatch.toml": '[version]\nsource = "env"' }, "hatch-env", []],
  ["an sdist under hatchling", hatch(""), { "PKG-INFO": "Version: 1.0" }, "sdist", []],
  [
    "Poetry's plugin without its backend",
    pyproject(
      "poetry.core.masonry.api",
      ["poetry-core"],
      `[tool.poetry]\n${STATIC}\n[tool.poetry-dynamic-versioning]\nenable = true`,
    ),
    {},
    "static",
    ["poetry-dynamic-versioning"],
  ],
  ["a hook beside a source", custom, { "hatch_build.py": "" }, "hatch-regex", []],
  ["a known, harmless hook", hatch("[tool.hatch.metadata.hooks.fancy-pypi-readme]"), {}, "hatch-regex", []],
  ["a package's versioning hook", hatch("[tool.hatch.metadata.hooks.autoversion]"), {}, "hook", []],
  ["a hook with no dynamic field to run for", hatch("[tool.hatch.metadata.hooks.other]", STATIC), {}, "static", []],
  ["pdm's hook as the only source", pyproject("pdm.backend", ["pdm-backend"], ""), { "pdm_build.py": "" }, "hook", []],
  [
    "gitversioned writing pyproject.toml",
    pyproject(SETUPTOOLS, ["setuptools", "gitversioned"], '[tool.gitversioned]\noutput = "pyproject.toml"', STATIC),
    {},
    "hook",
    [],
  ],
])("%s", (_, text, files, tool, inactive) => {
  const project = projectOf(text, files);
  expect([detectTool(project, true).name, inactiveTools(project).map((each) => each.package)]).toEqual([
    tool,
    inactive,
  ]);
});

test.each([
  ["an unknown backend", pyproject("whey", ["whey"], ""), "needs-python", 3],
  ["a second plugin of setuptools", versioningit("versioningit", "gitversioned"), "needs-python", 2],
  ["a plugin for some Pythons", versioningit("versioningit; python_version > '3.8'"), "needs-python", 2],
  ["a dynamic version under uv's backend", pyproject("uv_build", ["uv_build"], ""), "declaration", 6],
])("%s is refused", (_, text, code, line) => {
  expect(() => detectTool(projectOf(text), true)).toThrow(expect.objectContaining({ code, line }));
});
