import { describe, expect, test } from "vitest";
import { inactiveTools } from "../../src/sources/detect.ts";
import { pyproject } from "../differential/generator.ts";
import { Repo } from "../support/repo.ts";
import { readDetected, sourceContext } from "../support/source.ts";
import { projectWith } from "./history-rows.ts";

// The versions of old releases were recorded with an isolated `uv build`.

const SETUPTOOLS = "setuptools.build_meta";
const POETRY = "poetry.core.masonry.api";
const STATIC = { version: "1.2.4", dynamic: undefined };
const FILES = { "demo/__init__.py": '"""A demo."""\n__version__ = "1.2.3"\n' };
const CFG = { "setup.cfg": "[metadata]\nname = demo\nversion = 1.2.2\n" };
const PKG_INFO = { "PKG-INFO": "Metadata-Version: 2.1\nName: demo\nVersion: 1.0.0\n" };
const HATCH = { hatch: { version: { path: "demo/__init__.py" } } };

const declaring = (requires, backend, project = {}, tool = undefined) => ({
  "pyproject.toml": pyproject({ requires: [requires].flat(), backend, project, tool }),
});
const read = (files, options = {}) => readDetected(new Repo().write({ ...FILES, ...files }), options);

describe("a pinned backend", () => {
  const poetry = { poetry: { name: "demo", version: "1.0" } };
  const flit = { flit: { metadata: { module: "demo" } } };

  test.for([
    ["setuptools>=40", SETUPTOOLS, STATIC, undefined, CFG, "1.2.4"],
    ["setuptools==61.0.0", SETUPTOOLS, STATIC, undefined, CFG, "1.2.4"],
    ["setuptools==59.8.0", SETUPTOOLS, STATIC, undefined, CFG, "1.2.2"],
    [["setuptools>=50", "setuptools<60"], SETUPTOOLS, STATIC, undefined, CFG, "1.2.2"],
    [["setuptools<45; python_version<'3'", "setuptools"], SETUPTOOLS, STATIC, undefined, CFG, "1.2.4"],
    ["setuptools<60; sys_platform=='win32'", SETUPTOOLS, null, undefined, CFG, "1.2.2"],
    ["poetry-core>=1", POETRY, STATIC, poetry, {}, "1.2.4"],
    ["poetry-core>=1,<2", POETRY, STATIC, poetry, {}, "1.0"],
    ["poetry~=1.8", POETRY, STATIC, poetry, {}, "1.0"],
    ["flit_core>=3.2,<4", "flit_core.buildapi", STATIC, undefined, {}, "1.2.4"],
    ["flit_core>=2,<3", "flit_core.buildapi", STATIC, flit, {}, "1.2.3"],
    ["hatchling==1.27.0", "hatchling.build", {}, HATCH, PKG_INFO, "1.0.0"],
    ["hatchling==1.21.1", "hatchling.build", {}, HATCH, PKG_INFO, "1.2.3"],
    ["hatchling", "python_sbom_backend:hatchling", {}, HATCH, {}, "1.2.3"],
  ])("%s with %s", async ([requires, backend, project, tool, files, version]) => {
    const reading = await read({ ...declaring(requires, backend, project, tool), ...files });
    expect([reading.version, reading.fallback, reading.assumptions]).toEqual([version, undefined, []]);
  });

  test.for([
    ["a static version", STATIC, undefined],
    ["a directive", {}, { setuptools: { dynamic: { version: { attr: "demo.__version__" } } } }],
  ])("old setuptools builds 0.0.0 in spite of %s, and the pin gets the blame", async ([, project, tool]) => {
    expect(await read(declaring("setuptools<60", SETUPTOOLS, project, tool))).toMatchObject({
      version: "0.0.0",
      fallback: { setting: "build-system.requires", remedy: "Allow setuptools 61 or later." },
    });
  });

  test("the root of a workspace, which also builds 0.0.0, points to its members", async () => {
    const { fallback } = await read({ "pyproject.toml": '[tool.uv.workspace]\nmembers = ["a"]\n' });
    expect(fallback.remedy).toContain("set `projects` to `workspace`");
  });

  test("old poetry-core fails without its own table", async () => {
    await expect(read(declaring("poetry-core<2", POETRY, STATIC))).rejects.toMatchObject({ code: "declaration" });
  });

  test("a release that is newer than any we know is an assumption", async () => {
    const { version, assumptions } = await read(declaring("hatchling>=7", "hatchling.build", {}, HATCH));
    expect([version, assumptions]).toMatchObject(["1.2.3", [{ file: "pyproject.toml", line: 2 }]]);
  });
});

test.for([
  ["setuptools<60; sys_platform=='win32'", SETUPTOOLS, STATIC, undefined],
  ["setuptools==40.8.0", SETUPTOOLS, null, undefined],
  ["pdm-pep517<1", "pdm.pep517.api", {}, { pdm: { version: { from: "demo/__init__.py" } } }],
  ["maturin<0.11", "maturin", STATIC, undefined],
  ["versioningit~=0.3.0", SETUPTOOLS, {}, { versioningit: {} }],
  ["gitversioned<0.3", SETUPTOOLS, {}, undefined],
  ["setuptools-git-versioning==1.8.1", SETUPTOOLS, {}, { "setuptools-git-versioning": { enabled: true } }],
  ["setuptools_scm~=6.0", SETUPTOOLS, {}, { setuptools_scm: {} }],
  ["pbr<3", "pbr.build", {}, undefined],
])("%s is refused", async ([requires, backend, project, tool]) => {
  const refusal = { code: "needs-python", setting: "build-system.requires" };
  await expect(read(declaring(requires, backend, project, tool))).rejects.toMatchObject(refusal);
});

describe("uv's settings", () => {
  const OLD = 'build-constraint-dependencies = ["setuptools<60"]\n';
  const WORKSPACE = '[tool.uv.workspace]\nmembers = ["./libs/*"]\n';
  const own = (more = "") => `${declaring("setuptools", SETUPTOOLS, STATIC)["pyproject.toml"]}\n${more}`;
  const member = (more = "") => ({ "libs/a/pyproject.toml": own(more) });

  test.for([
    ["the project's table", member(`[tool.uv]\n${OLD}`), true],
    ["its uv.toml", { ...member(), "libs/a/uv.toml": OLD }, true],
    ["a table beside a uv.toml", { ...member(`[tool.uv]\n${OLD}`), "libs/a/uv.toml": "" }, false],
    ["a workspace's root", { ...member("[tool.uv]"), "pyproject.toml": `[tool.uv]\n${OLD}${WORKSPACE}` }, true],
    ["the root's uv.toml", { ...member(), "pyproject.toml": WORKSPACE, "uv.toml": OLD }, true],
    ["a member's table", { ...member(`[tool.uv]\n${OLD}`), "pyproject.toml": WORKSPACE }, false],
    [
      "an excluded one's",
      { ...member(`[tool.uv]\n${OLD}`), "pyproject.toml": `${WORKSPACE}exclude = ["libs/a"]` },
      true,
    ],
    ["a folder above", { ...member(), "uv.toml": OLD }, true],
    ["a folder above a project with a table", { ...member("[tool.uv]\npackage = true"), "uv.toml": OLD }, false],
  ])("a constraint in %s", async ([, files, counts]) => {
    expect((await read(files, { folder: "libs/a" })).version).toBe(counts ? "0.0.0" : "1.2.4");
  });

  test.for([
    ["setuptools-scm", SETUPTOOLS, { setuptools_scm: {} }],
    ["hatch-vcs", "hatchling.build", { hatch: { version: { source: "vcs" } } }],
  ])("a constraint selects the release of setuptools-scm under %s", async ([requires, backend, tool]) => {
    const uv = { "build-constraint-dependencies": ["setuptools-scm<9"] };
    const repo = projectWith(declaring(requires, backend, {}, { ...tool, uv }), "tag v1.2.3; commit");
    expect((await readDetected(repo)).version).toBe(`1.2.4.dev1+g${repo.head.slice(0, 7)}`);
  });

  test.for([
    [{ Demo: ["setuptools-scm"] }, "1.2.3"],
    [{ demo: [{ requirement: "setuptools_scm", "match-runtime": false }] }, "1.2.3"],
    [{ other: ["setuptools-scm"] }, undefined],
  ])("extra-build-dependencies of %o", async ([extra, version]) => {
    const tool = { setuptools_scm: {}, uv: { "extra-build-dependencies": extra } };
    const repo = projectWith(declaring("setuptools", SETUPTOOLS, {}, tool), "tag v1.2.3");
    expect((await readDetected(repo).catch(() => ({}))).version).toBe(version);
    expect(inactiveTools(sourceContext(repo).project)).toHaveLength(version ? 0 : 1);
  });

  test.for([
    [SETUPTOOLS, { "--build-option": ["egg_info", "--tag-build=.dev1"] }, true],
    [SETUPTOOLS, { "--global-option": "egg_info -d" }, true],
    [SETUPTOOLS, { "--build-option": ["build_ext", "-j4"], editable_mode: "compat" }, false],
    [POETRY, { "local-version": "x" }, true],
    ["hatchling.build", { "local-version": "x" }, false],
  ])("config-settings for %s: %o", async ([backend, settings, changes]) => {
    const { changedByBuild } = await read(declaring([], backend, STATIC, { uv: { "config-settings": settings } }));
    expect(changedByBuild?.setting).toEqual(changes ? expect.stringContaining("tool.uv.config-settings") : undefined);
  });
});
