import { readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { run, runAction } from "../support/action.ts";
import { backendVersion, buildWheel, oracleProgram, oraclePython } from "../support/oracle.ts";
import {
  dunamaiProject,
  hatchFileProject,
  scmProject,
  staticProject,
  versioningitProject,
} from "../support/projects.ts";
import { Repo, scratchFolder } from "../support/repo.ts";
import { MATURIN, member, WORKSPACE } from "../support/writing.ts";

describe("write", () => {
  const before = {
    "pyproject.toml": hatchFileProject({ extra: '[tool.pyver]\nmatch-files = ["package.json", "VERSION"]' }),
    "demo/__init__.py": "# café\r\n__version__ = '1.2.3'  # keep\r\n",
    "package.json": '{\n\t"version":"1.2.3" }',
    VERSION: Buffer.from("\uFEFF1.2.3\r\n", "utf16le"),
  };

  test("sets an increment in every file and changes no other byte", async () => {
    const repo = Repo.with(before);
    const { status, outputs, report } = await runAction(repo, { increment: "minor,rc", write: true });
    expect([status, outputs.version, outputs.publishable]).toEqual([0, "1.3.0rc0", "false"]);
    expect(report.effects.written).toEqual(["demo/__init__.py", "package.json", "VERSION"]);
    expect(repo.read("demo/__init__.py")).toBe("# café\r\n__version__ = '1.3.0rc0'  # keep\r\n");
    expect(repo.read("package.json")).toBe('{\n\t"version":"1.3.0-rc.0" }');
    expect(readFileSync(repo.path("VERSION"))).toEqual(Buffer.from("\uFEFF1.3.0rc0\r\n", "utf16le"));
    expect(repo.git("rev-list", "--count", "HEAD")).toBe("1");
    expect(await backendVersion(repo.root)).toEqual({ version: "1.3.0rc0" });
  });

  test.each([
    ["a dry run", { "dry-run": true }, 0, "Would write package.json."],
    ["one file that is missing", { "match-files": "package.json\nmissing.json" }, 1, "missing.json"],
    ["a step that will fail", { "require-publishable": true }, 1, "untagged"],
  ])("%s changes nothing", async (_, inputs, expected, said) => {
    const repo = Repo.with(before);
    const { status, outputs, log } = await runAction(repo, { increment: "patch", write: true, ...inputs });
    expect([status, outputs.version, repo.git("status", "--porcelain")]).toEqual([expected, "1.2.3", ""]);
    expect(log).toContain(said);
  });

  test("puts a tag's version in place of a static placeholder", async () => {
    const repo = Repo.with({ "pyproject.toml": staticProject("0.0.0") }).tag("v2.1.0");
    const { outputs } = await runAction(repo, { source: "tags", write: true });
    expect([outputs.version, outputs.publishable]).toEqual(["2.1.0", "true"]);
    expect(repo.read("pyproject.toml")).toBe(staticProject("2.1.0"));
  });

  test.each([
    ["setuptools-scm's file", scmProject({ settings: 'version_file = "demo/_version.py"' })],
    ["versioningit's", versioningitProject({ settings: 'write = { file = "demo/_version.py" }' })],
    ["hatch's hook", dunamaiProject({ extra: '[tool.hatch.build.hooks.version]\npath = "demo/_version.py"' })],
  ])("generates %s", async (_, text) => {
    const repo = Repo.with({ "pyproject.toml": text, "demo/__init__.py": "" }).tag("v2.1.0");
    expect((await runAction(repo, { write: true })).outputs.publishable).toBe("true");
    expect(repo.read("demo/_version.py")).toMatch(/__version__ = .*["']2\.1\.0["']/);
  });

  test("notices when its own writing changes what the build will give", async () => {
    const repo = Repo.with({ "pyproject.toml": scmProject(), VERSION: "0.0.0\n" }).tag("v2.1.0");
    const inputs = { write: true, "match-files": "VERSION" };
    expect((await runAction(repo, inputs)).outputs.blockers).toBe("build-differs");
    repo.git("checkout", ".");
    expect((await runAction(repo, { ...inputs, "export-env": true })).outputs.publishable).toBe("true");
  });
});

describe("after write, the real tool accepts the lock file", () => {
  const uv = (repo, ...args) => {
    const env = { ...process.env, UV_CACHE_DIR: scratchFolder(), UV_PYTHON: oraclePython() };
    return run(oracleProgram("uv"), ["lock", "--offline", ...args], { cwd: repo.root, env });
  };
  const cargo = (repo, ...args) => run("cargo", [...args, "--offline"], { cwd: repo.root, env: process.env });
  const UV = { file: "uv.lock", lock: (repo) => uv(repo), check: (repo) => uv(repo, "--check") };
  const CARGO = {
    file: "Cargo.lock",
    lock: (repo) => cargo(repo, "generate-lockfile"),
    check: (repo) => cargo(repo, "metadata", "--locked", "--format-version=1"),
  };
  const crate = (folder, name, rest) => ({
    [`${folder}/Cargo.toml`]: `[package]\nname = "${name}"\nedition = "2021"\n${rest}\n`,
    [`${folder}/src/lib.rs`]: "",
  });
  const MEMBERS = {
    "pyproject.toml": `${WORKSPACE}[tool.uv.sources]\na.workspace = true\nb.workspace = true\n[dependency-groups]\ndev = ["a==1.2.3"]\n`,
    ...member("a", "1.2.3"),
    ...member("b", "0.4.0", 'dependencies = ["a==1.2.3"]'),
    ...member("c", "2.0", 'dependencies = ["b~=0.4.0"]\noptional-dependencies.x = ["a==1.2.*"]'),
  };
  const CRATES = {
    "Cargo.toml":
      '[workspace]\nmembers = ["crates/*"]\nexclude = ["old"]\nresolver = "2"\npackage.version = "1.2.3"\n' +
      '[workspace.dependencies]\nbase = { path = "crates/base", version = "=1.2.3" }\n' +
      '[patch.crates-io]\npatched.path = "crates/patched"\n',
    "pyproject.toml": `${MATURIN}[tool.maturin]\nmanifest-path = "crates/py/Cargo.toml"\n`,
    ...crate("crates/base", "base", "version.workspace = true"),
    ...crate("crates/patched", "patched", "version.workspace = true"),
    ...crate("old", "base", 'version = "0.1.0"'),
    ...crate("crates/py", "demo", 'version.workspace = true\n[dependencies]\nbase.workspace = true\npatched = "1.2"'),
    ...crate(
      "crates/tool",
      "tool",
      'version = "1.2.3"\n[dependencies]\nbase = { path = "../base", version = "1" }\nold = { package = "base", path = "../../old", version = "0.1" }',
    ),
  };

  test.each([
    ["a static project", UV, { "pyproject.toml": staticProject("1.2.3") }, {}],
    [
      "one whose extra pins the project itself",
      UV,
      {
        "pyproject.toml": staticProject("1.2.3", {
          extra: 'optional-dependencies = { a = [], all = ["demo[a]==1.2.3"] }',
        }),
      },
      {},
    ],
    ["a workspace with pins", UV, MEMBERS, { projects: "workspace" }],
    ["one member of it", UV, MEMBERS, { path: "packages/a" }],
    ["a maturin crate", CARGO, { "pyproject.toml": MATURIN, ...crate(".", "demo", 'version = "1.2.3"') }, {}],
    ["a Cargo workspace with an inherited version", CARGO, CRATES, {}],
  ])("of %s", async (_, tool, files, inputs) => {
    const repo = Repo.with(files);
    expect(await tool.lock(repo)).toMatchObject({ status: 0 });
    const before = repo.commit("Lock").read(tool.file);

    const { status, log } = await runAction(repo, { increment: "minor,rc", write: true, ...inputs });
    expect([status, log]).toEqual([0, expect.not.stringContaining("stale-")]);
    expect(await tool.check(repo)).toMatchObject({ status: 0 });

    const ours = repo.read(tool.file);
    expect(await tool.check(repo.write({ [tool.file]: before }))).not.toMatchObject({ status: 0 });
    await tool.lock(repo);
    expect(ours).toBe(repo.read(tool.file));
  });
});

describe("export-env", () => {
  const hatch = (requires, version) =>
    hatchFileProject().replace('"hatchling"', `"hatchling"${requires}`).replace('path = "demo/__init__.py"', version);
  const other = (requires, backend, tool) =>
    `[build-system]\nrequires = ${JSON.stringify(requires)}\nbuild-backend = "${backend}"\n[project]\nname = "demo"\ndynamic = ["version"]\n${tool}\n`;

  test.each([
    ["uv-dynamic-versioning", dunamaiProject()],
    ["setuptools-scm", scmProject()],
    ["hatch-vcs", hatch(', "hatch-vcs"', 'source = "vcs"')],
    ["pdm-scm", other(["pdm-backend"], "pdm.backend", '[tool.pdm.version]\nsource = "scm"')],
    [
      "poetry-dynamic-versioning",
      other(
        ["poetry-core", "poetry-dynamic-versioning"],
        "poetry_dynamic_versioning.backend",
        '[tool.poetry]\nversion = "0.0.0"\n[tool.poetry-dynamic-versioning]\nenable = true',
      ),
    ],
    ["gitversioned", other(["setuptools", "gitversioned"], "setuptools.build_meta", "[tool.gitversioned]")],
  ])("%s builds the version with no .git", async (source, text) => {
    const repo = Repo.with({ "pyproject.toml": text, "demo/__init__.py": "" }).tag("v3.4.5");
    const { outputs, exported, findings } = await runAction(repo, { "export-env": true });
    expect([outputs.source, outputs.version, findings]).toEqual([source, "3.4.5", []]);
    rmSync(repo.path(".git"), { recursive: true });
    expect(await buildWheel(repo.root, exported)).toMatchObject({ version: "3.4.5" });
  });

  test("hands a version from tags to hatch's env source", async () => {
    const repo = Repo.with({
      "pyproject.toml": hatch("", 'source = "env"\nvariable = "DEMO_VERSION"'),
      "demo/__init__.py": "",
    });
    const { outputs, exported } = await runAction(repo.tag("v3.4.5"), { source: "tags", "export-env": true });
    expect([outputs.publishable, exported]).toEqual(["true", { DEMO_VERSION: "3.4.5" }]);
    rmSync(repo.path(".git"), { recursive: true });
    expect(await buildWheel(repo.root, exported)).toMatchObject({ version: "3.4.5" });
  });

  test("warns when the tool obeys no variable", async () => {
    const repo = Repo.with({ "pyproject.toml": versioningitProject() }).tag("v3.4.5");
    const { findings, exported } = await runAction(repo, { "export-env": true });
    expect([findings, exported]).toEqual([["no-variable"], {}]);
  });
});
