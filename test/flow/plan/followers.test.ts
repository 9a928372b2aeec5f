import { describe, expect, test } from "vitest";
import { movedRequirement } from "../../../src/project/manifests/cargo-dependencies.ts";
import { hatchFileProject, scmProject, staticProject } from "../../support/projects.ts";
import { MATURIN, member, READ_ONLY, WORKSPACE, written } from "../../support/writing.ts";

const entry = (name, version, source = 'editable = "."') =>
  `[[package]]\nname = "${name}"\nversion = "${version}"\nsource = { ${source} }\n\n`;
const INDEX = 'registry = "https://index.example/simple/"';
const needs = (requirement) => `dependencies = ["${requirement}"]\n`;
const [A, B] = ["packages/a/pyproject.toml", "packages/b/pyproject.toml"];
const untrack = (file) => (repo) => {
  repo.git("rm", "-q", "--cached", file);
  repo.git("commit", "-qm", "Untrack");
  return repo;
};

describe("uv.lock", () => {
  const STATIC = { "pyproject.toml": staticProject("1.2.3") };
  const IN_FILE = { "pyproject.toml": hatchFileProject(), "demo/__init__.py": '__version__ = "1.2.3"\n' };
  const NO_INCREMENT = { increment: undefined };
  const tagged = (tag) => (repo) => repo.tag(tag);

  test.each([
    ["a static version", STATIC, {}, "1.3.0"],
    [
      "zero padding, which uv drops",
      STATIC,
      { increment: "calver:YYYY.0M.0D", now: new Date("2026-02-03") },
      "2026.2.3",
    ],
    ["a version in a module", IN_FILE, {}, "1.3.0"],
    ["a version that was raised by hand", { "pyproject.toml": staticProject("2.0") }, NO_INCREMENT, "2.0"],
    ["the same in a module", { ...IN_FILE, "demo/__init__.py": '__version__ = "2.0"' }, NO_INCREMENT, "2.0"],
    [
      "the same, to be tagged",
      { "pyproject.toml": staticProject("2.0") },
      { ...NO_INCREMENT, createTag: true },
      "1.2.3",
    ],
    ["a new version with create-tag", STATIC, { createTag: true }, "1.3.0"],
    ["a placeholder that a tag replaces", STATIC, { ...NO_INCREMENT, source: "tags" }, "2.0", tagged("v2.0")],
    ["a version from tags", { "pyproject.toml": scmProject() }, {}, "1.2.3", tagged("v1.2.3")],
    ["the same on a later tag", { "pyproject.toml": scmProject() }, NO_INCREMENT, "1.2.3", tagged("v2.0")],
    ["a plain read", { "pyproject.toml": staticProject("2.0") }, READ_ONLY, "1.2.3"],
    ["a lock that is not tracked", STATIC, {}, "1.2.3", untrack("uv.lock")],
  ])("%s", async (_, files, options, expected, prepare) => {
    const others = entry("demo", "1.2.3", INDEX) + entry("demo-extras", "1.2.3", 'editable = "extras"');
    const { repo } = await written({ ...files, "uv.lock": others + entry("demo", "1.2.3") }, options, prepare);
    expect(repo.read("uv.lock")).toBe(others + entry("demo", expected));
  });

  test("one that is left behind is stale", async () => {
    const { findings, said } = await written({ ...STATIC, "uv.lock": entry("demo", "1.2.3") }, {}, untrack("uv.lock"));
    expect([findings, said]).toEqual([["stale-version uv.lock:3"], expect.stringContaining("Run `uv lock`")]);
  });

  test("keeps line ends and accents, and follows where a mention repeats the version", async () => {
    const mention = '{ name = "demo", version = "@", source = { editable = "café" } }';
    const lock = `${entry("demo", "@", 'editable = "café"')}dependencies = [${mention}]\n`.replaceAll("\n", "\r\n");
    const files = { "café/pyproject.toml": staticProject("1.2.3"), "uv.lock": lock.replaceAll("@", "1.2.3") };
    expect((await written(files, { path: "café" })).changed["uv.lock"]).toBe(lock.replaceAll("@", "1.3.0"));
  });

  test("leaves the entry of a project with the same name in another folder", async () => {
    const files = { "example/pyproject.toml": staticProject("1.2.3"), "uv.lock": entry("demo", "1.2.3") };
    expect(Object.keys((await written(files, { path: "example" })).changed)).toEqual(["example/pyproject.toml"]);
  });

  test("is one edit for all the members that it changes for", async () => {
    const lock = (a, b) => entry("a", a, 'editable = "packages/a"') + entry("b", b, 'editable = "packages/b"');
    const files = {
      "pyproject.toml": WORKSPACE,
      ...member("a", "1.2.3"),
      ...member("b", "0.4"),
      "uv.lock": lock("1.2.3", "0.4"),
    };
    const { changed, reports, findings } = await written(files, { projects: ["workspace"] });
    expect([changed["uv.lock"], findings]).toEqual([lock("1.3.0", "0.5"), []]);
    expect(reports.map(({ effects }) => effects.written)).toEqual([
      [A, "uv.lock"],
      [B, "uv.lock"],
    ]);
  });
});

describe("pins", () => {
  const workspace = (extra, more = {}) => ({
    "pyproject.toml": WORKSPACE,
    ...member("a", "1.2.3"),
    ...member("b", "0.9.0", extra),
    ...more,
  });
  const ONLY_A = { path: "packages/a" };
  const ALL = { projects: ["workspace"] };
  const STALE = [`stale-pin ${B}:9`];

  test.each([
    [needs("a==1.2.3"), needs("a==1.3.0")],
    [needs('A[x] (~= 1.2.3) ; os_name == \\"nt\\"'), needs('A[x] (~= 1.3.0) ; os_name == \\"nt\\"')],
    ['[dependency-groups]\ndev = ["c==1.2.3", "a==1.2.*"]', '[dependency-groups]\ndev = ["c==1.2.3", "a==1.3.*"]'],
    ['[tool.uv]\nconstraint-dependencies = ["a==1.2.3"]', '[tool.uv]\nconstraint-dependencies = ["a==1.3.0"]'],
    [needs("a>=1.2.3"), needs("a>=1.2.3")],
    [needs("a==latest"), needs("a==latest")],
    [needs("a>=1.2,<1.3"), needs("a>=1.2,<1.3"), STALE],
    [needs("a==1.0"), needs("a==1.0"), STALE],
  ])("%j becomes %j, for one member or all", async (before, after, stale = []) => {
    const one = await written(workspace(before), ONLY_A);
    expect([one.repo.read(B), one.findings]).toEqual([member("b", "0.9.0", after)[B], stale]);
    const all = await written(workspace(before), ALL);
    expect([all.repo.read(B), all.findings]).toEqual([member("b", "0.10.0", after)[B], stale]);
  });

  const PINNED = needs("a==1.2.3");
  const aWith = (pyproject, more = {}) => ({ [A]: pyproject.replace('"demo"', '"a"'), ...more });
  const FROM_TAGS = aWith(scmProject({ settings: 'root = "../.."' }));
  const released = (repo) => repo.tag("v1.2.3").commit();

  test.each([
    ["projects that are no workspace", { "pyproject.toml": "" }, { projects: ["packages/*"] }, "1.3.0"],
    ["a folder beside it, with no workspace", { "pyproject.toml": "" }, ONLY_A, "1.2.3"],
    ["an excluded holder", { "pyproject.toml": `${WORKSPACE}exclude = ["packages/b"]` }, ONLY_A, "1.2.3"],
    ["an excluded project", { "pyproject.toml": `${WORKSPACE}exclude = ["packages/a"]` }, ONLY_A, "1.2.3"],
    ["a member that is broken", { "packages/c/pyproject.toml": "[" }, ONLY_A, "1.3.0"],
    ["a holder with Poetry's lock", { "packages/b/poetry.lock": "" }, ONLY_A, "1.2.3", STALE],
    [
      "a holder that locks it from an index",
      { "packages/b/uv.lock": entry("a", "1.2.3", INDEX) },
      ONLY_A,
      "1.2.3",
      STALE,
    ],
    ["no increment", member("a", "1.3.0.dev0"), { ...ONLY_A, increment: undefined }, "1.2.3", STALE],
    [
      "a placeholder that a tag replaces",
      {},
      { ...ONLY_A, increment: undefined, source: "tags" },
      "2.0",
      [],
      (repo) => repo.tag("v2.0"),
    ],
    ["a version from tags", FROM_TAGS, ONLY_A, "1.3.0", [], released],
    ["the same between releases", FROM_TAGS, { ...ONLY_A, increment: undefined }, "1.2.3", [], released],
    ["the same when HEAD is to be tagged", FROM_TAGS, { ...ONLY_A, createTag: true }, "1.2.3", STALE, released],
    ["the same without write", FROM_TAGS, { ...ONLY_A, createTag: true, write: false }, "1.2.3", STALE, released],
  ])("%s", async (_, files, options, pin, stale = [], prepare) => {
    const { repo, findings } = await written(workspace(PINNED, files), options, prepare);
    expect([/a==([^"]*)/.exec(repo.read(B))[1], findings]).toEqual([pin, stale]);
  });

  test("follow in the workspace's root, and in a project's own extras", async () => {
    const root = `${WORKSPACE}[dependency-groups]\ndev = ["a==@"]\n`;
    const files = (version) => ({
      "pyproject.toml": root.replace("@", version),
      ...member("a", version, `optional-dependencies.all = ["a[x]==${version}"]`),
    });
    expect((await written(files("1.2.3"), ONLY_A)).changed).toEqual(files("1.3.0"));
  });

  test("a sibling's own lock follows too", async () => {
    const lock = (version) => entry("a", version, 'directory = "../a"');
    const files = workspace(PINNED, { "pyproject.toml": "", "packages/b/uv.lock": lock("1.2.3") });
    expect((await written(files, { projects: ["packages/*"] })).changed["packages/b/uv.lock"]).toBe(lock("1.3.0"));
  });

  test("a dry run sees the pins as they would be", async () => {
    const { changed, findings, reports } = await written(workspace(PINNED), { ...ALL, dryRun: true });
    expect([changed, findings, reports.map(({ effects }) => effects.written)]).toEqual([{}, [], [[A, B], [B]]]);
  });

  const ONLY_B = { path: "packages/b" };
  const SOURCES = `${WORKSPACE}[tool.uv.sources]\nMy_A.workspace = true`;
  const renamed = (folder) => ({ [`packages/${folder}/pyproject.toml`]: staticProject("1.2.3", { name: "my_a" }) });
  const IN_MODULE = aWith(hatchFileProject(), { "packages/a/demo/__init__.py": '__version__ = "1.2.3"' });
  test.each([
    ["the holder", "a==1.2.0", {}, ONLY_B, STALE],
    ["the holder, which is written", "a==1.2.0", {}, { path: "packages/b", write: true }, STALE],
    ["the sibling", "a==1.2.0", {}, ONLY_A, []],
    ["a pin that holds", "a==1.2.3", {}, ALL, []],
    ["a folder with a part of the name", "my-a<1", renamed("a"), ONLY_B, STALE],
    ["a folder with another name", "my-a<1", renamed("z"), ALL, STALE],
    ["the same by its source", "my-a<1", { ...renamed("z"), "pyproject.toml": SOURCES }, ONLY_B, STALE],
    ["the same with no source, which uv refuses", "my-a<1", renamed("z"), ONLY_B, []],
    ["a folder that is only named like a package", "a<1", renamed("a"), ONLY_B, []],
    ["members that are listed", "a<1", { "pyproject.toml": WORKSPACE.replace("*", "[ab]") }, ONLY_B, STALE],
    ["a package from elsewhere", "c==1.2.0", {}, ALL, []],
    ["a version in a module", "a<1.2", IN_MODULE, ONLY_B, STALE],
    ["a version from tags", "a<1.2", FROM_TAGS, ONLY_B, []],
    ["a version that cannot be read", "a<1.2", aWith(hatchFileProject()), ONLY_B, []],
    ["a placeholder", "a==1.2.0", member("a", "0.0.0"), ALL, []],
  ])("stale-pin on a plain read of %s", async (_, requirement, files, options, stale) => {
    const run = await written(workspace(needs(requirement), files), { ...READ_ONLY, ...options }, (repo) =>
      repo.tag("v1.2.3"),
    );
    expect(run.findings).toEqual(stale);
  });

  test("stale-pin is a warning of the project that has the pin", async () => {
    const { reports, said } = await written(workspace(needs("a < 1.2")), { ...READ_ONLY, ...ALL });
    const levels = reports.map(({ findings }) => findings.find(({ id }) => id === "stale-pin")?.level);
    expect(levels).toEqual([undefined, "warning"]);
    expect(said).toMatch(/^The requirement "a< 1.2" excludes 1.2.3, the version of a in this repository. Change the/);
  });
});

describe("Cargo", () => {
  const crate = (name, version, extra = "") => `[package]\nname = "${name}"\nversion = ${version}\n${extra}`;
  const locked = (name, version, extra = "") => `\n[[package]]\nname = "${name}"\nversion = "${version}"\n${extra}`;
  const single = {
    "pyproject.toml": MATURIN,
    "Cargo.toml": crate("demo", '"1.2.3"'),
    "Cargo.lock": locked("demo", "1.2.3"),
  };

  test.each([
    ["1.2.3", "1.3.0", "1.3.0"],
    ["= 1.2.3", "1.3.0+post.1", "= 1.3.0"],
    [">=1.2.3", "1.3.0", ">=1.3.0"],
    ["1.2", "1.3.0", "1.2"],
    ["1", "2.0.0", "2.0.0"],
    ["~1.2", "1.3.0", "~1.3.0"],
    ["1.2", "1.3.0-rc.0", "1.3.0-rc.0"],
    ["1.*", "1.3.0", "1.*"],
    ["1.2.*", "1.3.0", "1.3.0"],
    [">=1, <2", "1.3.0", ">=1, <2"],
    [">=1, <2", "2.0.0", "2.0.0"],
  ])("the requirement %s on 1.2.3, raised to %s, becomes %s", (requirement, to, expected) => {
    expect(movedRequirement(requirement, "1.2.3", to)).toBe(expected);
  });

  test("the lock keeps a release of the same name from an index apart", async () => {
    const source = "registry+https://index.example/";
    const lock = (version) =>
      locked("demo", "1.2.3", `source = "${source}"\n`) +
      locked("demo", version) +
      locked("user", "1.2.3", `dependencies = [\n "demo ${version}",\n "demo 1.2.3 (${source})",\n]\n`);
    const { changed, findings } = await written({ ...single, "Cargo.lock": lock("1.2.3") }, { increment: "minor,rc" });
    expect([changed["Cargo.lock"], findings]).toEqual([lock("1.3.0-rc.0"), []]);
  });

  test("another crate of the same name keeps the entry in its own lock", async () => {
    const { changed } = await written({
      ...single,
      "Cargo.toml": crate("demo", '"1.2.3"', '[dependencies]\nold = { package = "demo", path = "old" }'),
      "old/Cargo.toml": crate("demo", '"0.1.0"'),
      "old/Cargo.lock": locked("demo", "0.1.0"),
    });
    expect(Object.keys(changed)).toEqual(["Cargo.lock", "Cargo.toml"]);
  });

  test("crates that inherit the version follow, and the others stay", async () => {
    const files = (version) => ({
      "Cargo.toml": `[workspace]\nmembers = ["crates/*", "py"]\npackage.version = "${version}"\n[workspace.dependencies]\ncore = { path = "crates/core", version = "=${version}" }\n`,
      "crates/tool/Cargo.toml": crate(
        "tool",
        '"1.2.3"',
        `[target.'cfg(unix)'.dev-dependencies.renamed]\npackage = "core"\npath = "../core"\nversion = "${version}"\n[dependencies]\ncore = "1.2.3"\ngone = { path = "../../../outside", version = "1.2.3" }\n`,
      ),
      "Cargo.lock": locked("core", version) + locked("demo", version) + locked("tool", "1.2.3"),
    });
    const { changed, findings } = await written(
      {
        ...files("1.2.3"),
        "crates/core/Cargo.toml": crate("core", "{ workspace = true }"),
        "py/Cargo.toml": crate(
          "demo",
          "{ workspace = true }",
          '[dependencies]\ntool = { path = "../crates/tool", version = "1.2.3" }',
        ),
        "py/pyproject.toml": MATURIN,
      },
      { path: "py" },
    );
    expect([changed, findings]).toEqual([files("1.3.0"), []]);
  });

  test.each([
    ["a plain read of a stale lock", { "Cargo.lock": locked("demo", "1.2.2") }, READ_ONLY],
    ["a lock that is not tracked", {}, {}, untrack("Cargo.lock")],
  ])("%s is stale-version", async (_, files, options, prepare) => {
    const { findings, said } = await written({ ...single, ...files }, options, prepare);
    expect([findings, said]).toEqual([
      ["stale-version Cargo.lock:4"],
      expect.stringContaining("cargo update --workspace"),
    ]);
  });

  test.each([
    ["keeps its own version", {}, ["pyproject.toml"]],
    [
      "follows when match-files names it",
      { matchFiles: ["Cargo.toml"] },
      ["Cargo.lock", "Cargo.toml", "pyproject.toml"],
    ],
  ])("beside a static version, a crate %s", async (_, options, expected) => {
    const pyproject = MATURIN.replace('dynamic = ["version"]', 'version = "1.2.3"');
    const { changed, findings } = await written({ ...single, "pyproject.toml": pyproject }, options);
    expect([Object.keys(changed), findings]).toEqual([expected, []]);
  });

  test("a post-release is refused where the crate gives the version", async () => {
    const { changed, findings, said } = await written(single, { increment: "post" });
    expect([changed, findings]).toEqual([{}, ["write Cargo.toml:3"]]);
    expect(said).toMatch(/cannot hold the post-release "1.2.3.post0".* Release a patch/);
  });
});
