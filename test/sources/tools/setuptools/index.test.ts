import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../../src/release/write.ts";
import { setuptools } from "../../../../src/sources/tools/setuptools/index.ts";
import { readSetupCall } from "../../../../src/sources/tools/setuptools/setup-py.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";

const read = async (files, options) => setuptools.read(sourceContext(new Repo().write(files), options));
const script = (keywords, before = "") => ({
  "setup.py": `from setuptools import setup\n${before}\nsetup(${keywords})\n`,
});
const chosen = (keywords) => script("**more", `import os\nmore = {}\nif os.name == "nt": more = ${keywords}`);
const cfg = (version, more = "") => ({ "setup.cfg": `[metadata]\nname = demo\nversion = ${version}\n${more}` });
const PROJECT = '[project]\nname = "demo"\ndynamic = ["version"]\n';
const dynamic = (directive, more = "") => ({
  "pyproject.toml": `${PROJECT}[tool.setuptools]\ndynamic.version = { ${directive} }\n${more}`,
});
const ATTR = 'attr = "demo.__version__"';
const MODULES = Object.fromEntries(
  ["", "src/", "lib/"].map((folder, index) => [`${folder}demo/__init__.py`, `__version__ = "${index}.5"`]),
);

test.each([
  ["pyproject.toml over setup.py", { ...dynamic('file = "V"'), V: "1\n", ...script('version="2"'), ...cfg("3") }, "1"],
  ["setup.py over setup.cfg", { ...script('version="2"'), ...cfg("3") }, "2"],
  ["setup.cfg when setup.py gives None", { ...script("version=None"), ...cfg("3") }, "3"],
  ["setup.cfg for a dynamic version", { "pyproject.toml": PROJECT, ...cfg("3") }, "3"],
  [
    "an attribute, whichever other keywords are chosen",
    { ...MODULES, ...dynamic(ATTR), ...chosen('{"zip_safe": False}') },
    "1.5",
  ],
  ["classic scikit-build's setup()", { "setup.py": 'from skbuild import setup\nsetup(version="1")' }, "1"],
  ["a float", script("version=1.0"), "1.0"],
  ["a discovered src folder", { ...MODULES, ...dynamic(ATTR) }, "1.5"],
  ["the root when packages are listed", { ...MODULES, ...dynamic(ATTR, 'packages = ["demo"]') }, "0.5"],
  [
    "the last folder in which `find` finds it",
    { ...MODULES, ...dynamic(ATTR, 'packages.find.where = ["src", "lib"]') },
    "2.5",
  ],
  ["setup.py's package_dir", { ...MODULES, ...dynamic(ATTR), ...script('package_dir={"": "lib"}') }, "2.5"],
  [
    "setup.cfg's `find:`",
    {
      ...MODULES,
      ...cfg("attr: demo.__version__", "[options]\npackages = find:\n[options.packages.find]\nwhere = lib"),
    },
    "2.5",
  ],
  ["an attr that is a function", { "v.py": "def get(): return 1, 2", ...cfg("attr: v.get") }, "1.2"],
  ["egg_info's tags", cfg("1.0", "[egg_info]\ntag_build = dev\ntag_date = 1"), "1.0.dev20250615"],
  [
    "a file's line end, which pyproject.toml's `file` makes a dash",
    { V: "1.0\n", ...dynamic('file = "V"'), ...cfg("", "[egg_info]\ntag_date = 1") },
    "1.0.post20250615",
  ],
  [
    "a choice of further keywords",
    script('version="2", **k', 'import os\nif os.name == "nt": k = dict(cmdclass={})\nelse: k = {}'),
    "2",
  ],
  ["a tag that is there already", cfg("1.0.dev0", "[egg_info]\ntag_build = dev"), "1.0.dev0"],
  [
    "keywords of which only others are unknown",
    script("**k", 'import os\nk = {"version": "2"}\nif os.name == "nt": k["ext_modules"] = []'),
    "2",
  ],
  [
    "a branch that publishes and exits",
    {
      V: "2",
      ...script(
        'version=open("V").read()',
        'import os, sys\nif sys.argv[-1] == "up":\n    os.system("x")\n    sys.exit()',
      ),
    },
    "2",
  ],
  [
    "either of two equal calls",
    {
      "setup.py":
        'from setuptools import setup\ntry: setup(version="2", ext_modules=[])\nexcept Exception: setup(version="2")',
    },
    "2",
  ],
  [
    "a command that leaves the version alone",
    script('version="2", cmdclass={"test": T}', "class T:\n    def run(self): print(self.distribution.version)"),
    "2",
  ],
])("takes %s", async (_, files, version) => {
  expect(await read(files)).toMatchObject({ version, buildFailure: undefined });
});

test.each([
  ["a package_dir that may be chosen", { ...MODULES, ...dynamic(ATTR), ...chosen('{"package_dir": {"": "lib"}}') }],
  ["d2to1", script('setup_requires=["d2to1"], d2to1=True')],
  ["vcversioner", script("vcversioner={}")],
  ["calver", script('version="1", use_calver=True')],
  [
    "a versioning plugin in build-system",
    { ...cfg("1"), "pyproject.toml": '[build-system]\nrequires = ["setuptools", "miniver"]' },
  ],
  ["no version beside an unknown requirement", script('setup_requires=["magic"]')],
  ["setuptools-scm as a function", script("version=get_version()", "from setuptools_scm import get_version")],
  [
    "a plugin's keyword in a choice",
    script('version="2", **k', 'import os\nif os.name == "nt": k = dict(d2to1=True)\nelse: k = {}'),
  ],
  ["unknown keywords", script("**other.keywords()", "import other")],
  ["another setup function", { "setup.py": 'from other import setup\nsetup(version="1")' }],
  [
    "calls that differ",
    { "setup.py": 'import os, setuptools as s\nif os.name == "nt": s.setup(version="1")\nelse: s.setup(version="2")' },
  ],
])("refuses %s", async (_, files) => {
  await expect(read(files)).rejects.toMatchObject({ code: "needs-python", file: expect.any(String) });
});

test.each([
  ["an empty folder", {}, "configuration", /no pyproject.toml, setup.py or setup.cfg/],
  ["a dynamic version with no source", { "pyproject.toml": PROJECT }, "declaration", /nothing tells/],
  [
    "a version that [project] does not allow",
    { "pyproject.toml": '[project]\nname = "demo"', ...cfg("1") },
    "declaration",
    /neither/,
  ],
  ["a missing module", dynamic(ATTR), "configuration", /no module "demo"/],
  ["a missing file", cfg("file: V"), "configuration", /no file "V"/],
  ["a file outside the repository", cfg("file: ../V"), "configuration", /outside/],
  ["a file that setup.cfg does not repair", { V: "1.0 beta", ...cfg("file: V") }, "invalid-version", /1.0 beta/],
  ["a tuple in setup.py", script("version=(1, 2)"), "configuration", /not a string/],
])("reports %s", async (_, files, code, message) => {
  await expect(read(files)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("marks setuptools' default as a fallback", async () => {
  expect(await read(script('name="demo"'))).toMatchObject({
    version: "0.0.0",
    name: "demo",
    fallback: { file: "setup.py" },
  });
});

test.each([
  ["a version file with a byte-order mark", { V: "\uFEFF1.2", ...cfg("file: V") }],
  ["setup.cfg in UTF-16", { "setup.cfg": Buffer.from("\uFEFF[metadata]\r\nversion = 1.2\r\n", "utf16le") }],
  [
    "setup.py in undeclared Latin-1",
    { "setup.py": Buffer.from(script('version="1.2", author="É"')["setup.py"], "latin1") },
  ],
])("reads %s, and says that the build will fail", async (_, files) => {
  expect(await read(files)).toMatchObject({
    version: "1.2",
    buildFailure: { remedy: expect.stringContaining("UTF-8") },
  });
});

test("says that the build will fail on a space before the version in a file", async () => {
  expect(await read({ V: " 1.2", ...dynamic('file = "V"') })).toMatchObject({
    version: "1.2",
    buildFailure: { file: "V" },
  });
});

describe("write", () => {
  test.each([
    ["setup.cfg", { "setup.cfg": "[metadata]\r\nVersion : 1.2\r\n" }, "setup.cfg"],
    ["a version file", { V: "v1.2\r\n", ...cfg("file: V") }, "V"],
    ["an attr", { "v.py": "# é\r\nV: str = '1.2'\r\n", ...cfg("attr: v.V") }, "v.py"],
    ["a constant in setup.py", script("version=V", 'V = "1.2"'), "setup.py"],
    [
      "a file that setup.py searches",
      { "v.h": "#define V 1.2\n", ...script('version=re.search(r"V (\\S+)", open("v.h").read())[1]', "import re") },
      "v.h",
    ],
  ])("changes only the version in %s", async (_, files, name) => {
    const repo = new Repo().write(files);
    const context = sourceContext(repo);
    applyEdits(context.project.files, await setuptools.write(context, "3.0rc1"));
    expect(repo.read(name)).toBe(files[name].replace("1.2", "3.0rc1"));
    expect((await setuptools.read(context)).version).toMatch(/^v?3.0rc1$/);
  });

  test("refuses a version that is worked out", async () => {
    const context = sourceContext(new Repo().write(script('version="%d.%d" % (1, 2)')));
    await expect(setuptools.write(context, "2")).rejects.toMatchObject({ code: "write" });
  });
});

test.each([
  ["through a variable", "from versioneer import get_version as g\nv = g()", "v", "versioneer.get_version"],
  ["with more added", "import versioneer", 'versioneer.get_version() + ".1"', undefined],
  ["with a method called on it", "import versioneer", "versioneer.get_version().strip()", undefined],
  [
    "on a condition",
    'import os, versioneer\nv = versioneer.get_version()\nif os.name == "nt": v = "1"',
    "v",
    undefined,
  ],
  ["as a condition", "import versioneer", '"1" if versioneer.get_version() else "2"', undefined],
  ["with a default", "import versioneer", 'versioneer.get_version() or "2"', undefined],
])("tells whether the version is exactly a call, %s", async (_, before, version, callee) => {
  const repo = new Repo().write({
    "versioneer.py": 'def get_version(): return "9"',
    ...script(`version=${version}`, before),
  });
  expect((await readSetupCall(sourceContext(repo))).callOf("version")?.callee).toBe(callee);
});
