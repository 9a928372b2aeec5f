import { mkdirSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { findMissingContent } from "../../../src/flow/inspect/missing-content.ts";
import { Checkout } from "../../../src/project/checkout.ts";
import { loadProject } from "../../../src/project/project.ts";
import { findDistributions } from "../../../src/release/distributions/index.ts";
import { metadata, tarOf, zipOf } from "../../support/archives.ts";
import { lfsPointer } from "../../support/built.ts";
import { Repo } from "../../support/repo.ts";

const using = (backend, rest = "") => ({
  "pyproject.toml": `[build-system]\nbuild-backend = "${backend}"\n[project]\nname = "My.Demo"\n${rest}`,
});
const hatch = (rest) => using("hatchling.build", rest);
const setupPy = (code) => ({ ...using("setuptools.build_meta"), "setup.py": code });
const cmake = (code) => ({ ...using("scikit_build_core.build"), "CMakeLists.txt": code });

const wheel = (files, tags = "py3-none-any") => ({
  [`dist/my_demo-1-${tags}.whl`]: zipOf({ "my_demo-1.dist-info/METADATA": metadata("1"), ...files }),
});
async function sdist(files) {
  const members = Object.entries({ "PKG-INFO": metadata("1"), ...files }).map(([name, text]) => [`d/${name}`, text]);
  return { "dist/my_demo-1.tar.gz": gzipSync(await tarOf(Object.fromEntries(members))) };
}

async function missingIn(repo, folder = ".") {
  const files = new Checkout(repo.root);
  return findMissingContent(
    loadProject(repo.path(folder), files),
    await findDistributions(files, repo.path("dist"), {}),
  );
}

function withSubmodule(folder, files = {}) {
  const repo = new Repo().write({ ...hatch(), ".gitmodules": `[submodule "x"]\r\n\tpath = ${folder}\r\n`, ...files });
  mkdirSync(repo.path(folder), { recursive: true });
  return repo;
}

describe("a submodule", () => {
  test.each([
    ["in the package", "my_demo/vendor", {}],
    ["under src", "src/other/vendor", {}],
    ["in a package of another name", "lib/vendor", { "lib/__init__.py": "" }],
    ["in a named package", "python/x/vendor", hatch('[tool.hatch.build.targets.wheel]\npackages = ["python/x"]')],
    ["that is forced in", "schemas", hatch('[tool.hatch.build.targets.wheel.force-include]\nschemas = "my_demo/s"')],
    ["in a dotted package", "a/b/vendor", using("setuptools.build_meta", '[tool.setuptools]\npackages = ["a.b"]')],
    ["that setup.py compiles", "vendor/zlib", setupPy('Extension("z", ["vendor/zlib/z.c"])')],
    ["that CMake adds", "zlib", cmake("add_subdirectory(zlib)")],
    ["that Cargo builds", "crate", { ...using("maturin"), "Cargo.toml": 'x = { path = "crate" }' }],
  ])("%s is missed", async (_name, folder, files) => {
    expect((await missingIn(withSubmodule(folder, files))).submodules).toEqual([folder]);
  });

  test.each([
    ["that is checked out", "my_demo/vendor", { "my_demo/vendor/a.py": "" }],
    ["that is a theme", "docs/_themes/x", {}],
    ["of test data in the package", "my_demo/tests/data", {}],
    ["beside the package", "tools/scripts", { "my_demo/__init__.py": "" }],
    ["that is excluded", "my_demo/vendor", hatch('[tool.hatch.build]\nexclude = ["/my_demo/vendor/"]')],
    ["outside the named packages", "src/x", { ...hatch('[tool.hatch.build]\npackages = ["src/y"]'), "src/y/a.py": "" }],
    ["that the build fetches", "vendor/z", setupPy('run(["git", "submodule", "update"])\nf("vendor/z")')],
    ["named like a keyword of setup.py", "scripts", setupPy("setup(scripts=[])")],
    ["in a comment", "extern/z", cmake("# add_subdirectory(extern/z)")],
    ["that is a test framework", "extern/googletest", cmake("add_subdirectory(extern/googletest)")],
  ])("%s is not", async (_name, folder, files) => {
    expect((await missingIn(withSubmodule(folder, files))).submodules).toEqual([]);
  });

  test("counts for the member that holds it, and not when it has no folder", async () => {
    const members = { "a/pyproject.toml": hatch()["pyproject.toml"], "b/pyproject.toml": hatch()["pyproject.toml"] };
    const repo = withSubmodule("a/src/vendor", { ...members, "b/src/x.py": "" });
    expect([(await missingIn(repo, "a")).submodules, (await missingIn(repo, "b")).submodules]).toEqual([
      ["a/src/vendor"],
      [],
    ]);
    expect((await missingIn(repo.write({ ".gitmodules": "path = a/src/gone" }), "a")).submodules).toEqual([]);
  });

  test.each([
    ["a pure wheel without it", () => wheel({}), 1],
    ["a wheel that another job built with it", () => wheel({ "my_demo/vendor/a.py": "" }), 0],
    ["a compiled wheel", () => wheel({}, "cp313-abi3-win32"), 0],
    ["an sdist without it", () => sdist({}), 1],
    ["an sdist with it", () => sdist({ "my_demo/vendor/a.c": "" }), 0],
  ])("is judged by %s", async (_name, build, count) => {
    expect((await missingIn(withSubmodule("my_demo/vendor", await build()))).submodules).toHaveLength(count);
  });
});

describe("an LFS pointer", () => {
  const LFS = "*.bin filter=lfs diff=lfs merge=lfs -text\n";
  const MODEL = "my_demo/data/model.bin";
  const pointersIn = async (files) =>
    (await missingIn(new Repo().write({ ...hatch(), ".gitattributes": LFS, ...files }))).pointers;

  test.each([
    ["of the smallest file", { [MODEL]: lfsPointer(1) }, [MODEL]],
    ["of a huge file, with CRLF", { [MODEL]: lfsPointer(1e12).replaceAll("\n", "\r\n") }, [MODEL]],
    [
      "with attributes in the package",
      { ".gitattributes": "", "my_demo/.gitattributes": LFS, [MODEL]: lfsPointer() },
      [MODEL],
    ],
    ["that was downloaded", { [MODEL]: "x".repeat(130) }, []],
    ["in a repository without LFS", { ".gitattributes": "* text=auto", [MODEL]: lfsPointer() }, []],
    ["in the docs and tests", { "docs/a.bin": lfsPointer(), "my_demo/tests/a.bin": lfsPointer() }, []],
    ["that is excluded", { ...hatch('[tool.hatch.build]\nexclude = ["*.bin"]'), [MODEL]: lfsPointer() }, []],
    ["in the checkout but not in the wheel", { [MODEL]: lfsPointer(), ...wheel({ [MODEL]: "real" }) }, []],
    [
      "in the wheel alone",
      { ".gitattributes": "", ...wheel({ [MODEL]: lfsPointer(), "my_demo/tests/a": lfsPointer() }) },
      [MODEL],
    ],
  ])("%s", async (_name, files, expected) => {
    expect(await pointersIn(files)).toEqual(expected);
  });

  test("in the sdist counts only when there is no wheel", async () => {
    const source = await sdist({ "logo.bin": lfsPointer() });
    expect([await pointersIn(source), await pointersIn({ ...source, ...wheel({}) })]).toEqual([["logo.bin"], []]);
  });

  test.skipIf(process.platform === "win32")("is not looked for through a link out of the repository", async () => {
    const outside = new Repo().write({ "a.bin": lfsPointer() });
    const repo = new Repo().write({ ...hatch('[tool.hatch.build]\npackages = ["x"]'), ".gitattributes": LFS });
    symlinkSync(outside.root, repo.path("x"));
    expect((await missingIn(repo)).pointers).toEqual([]);
  });
});
