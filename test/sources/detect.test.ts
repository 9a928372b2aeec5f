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
const inTree = (rest) =>
  pyproject("mine", ["setuptools", "setuptools-scm"], rest).replace("[project]", 'backend-path = ["."]\n[project]');

test.each([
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
  ["an in-tree backend around setuptools", inTree("[tool.setuptools_scm]"), {}, "setuptools-scm", []],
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
  ["a hook that assigns the version", custom, { "hatch_build.py": 'metadata["version"] = "2"' }, "hook", []],
  [
    "a hook that merges fields",
    custom,
    { "hatch_build.py": 'found = dict(version="2")\nmetadata.update(found)' },
    "hook",
    [],
  ],
  [
    "a hook that only reads the version",
    custom,
    { "hatch_build.py": 'metadata["readme"] = metadata["version"]' },
    "hatch-regex",
    [],
  ],
  ["a known, harmless hook", hatch("[tool.hatch.metadata.hooks.fancy-pypi-readme]"), {}, "hatch-regex", []],
  ["an unknown hook", hatch("[tool.hatch.metadata.hooks.other]"), {}, "hook", []],
  ["a hook with no dynamic field to run for", hatch("[tool.hatch.metadata.hooks.other]", STATIC), {}, "static", []],
  [
    "pdm's hook over a static version",
    pyproject("pdm.backend", ["pdm-backend"], "", STATIC),
    { "pdm_build.py": "context.config.metadata['version'] += '.1'" },
    "hook",
    [],
  ],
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
  ["pdm's call", pyproject("pdm.backend", ["pdm-backend"], '[tool.pdm.version]\nsource = "call"'), "needs-python", 8],
  ["a dynamic version under uv's backend", pyproject("uv_build", ["uv_build"], ""), "declaration", 6],
])("%s is refused", (_, text, code, line) => {
  expect(() => detectTool(projectOf(text), true)).toThrow(expect.objectContaining({ code, line }));
});
