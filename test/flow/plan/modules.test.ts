import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../../src/project/text.ts";
import { followInModule, staleInModule } from "../../../src/release/follow/module-copies.ts";
import { hatchFileProject, scmProject, staticProject } from "../../support/projects.ts";
import { READ_ONLY, written } from "../../support/writing.ts";

const MODULE = "demo/__init__.py";
const CODE = hatchFileProject({ extra: 'source = "code"' });
const ATTR =
  '[project]\nname = "demo"\ndynamic = ["version"]\n[tool.setuptools.dynamic]\nversion = { attr = "demo.__version__" }\n';
const fileOf = (text) => decodeText(Buffer.from(text), "/v.py", "v.py");
const followed = (text, from, to) =>
  Buffer.from(followInModule(fileOf(text), "my-demo", from, to)[0]?.bytes ?? text).toString();

describe("the other variables of a module", () => {
  test.each([
    ["version_info = (1, 2, 3)", "1.3.0", "version_info = (1, 3, 0)"],
    ["__version_info__: tuple[int, ...] = [1,2,3,]", "1.3.0rc1", "__version_info__: tuple[int, ...] = [1,3,0,]"],
    ["x = 1; VERSION = a = 1, 2  # 1, 2", "1.3.0", "x = 1; VERSION = a = 1, 3  # 1, 2"],
    ["version_tuple = ('1', '2', '3')", "2026.02.03", "version_tuple = ('2026', '02', '03')"],
    ["version_tuple = (1, 2, 3)", "2026.02.03", "version_tuple = (2026, 2, 3)"],
    ["version_tuple = (1, 2, 3)", "1!2.0", "version_tuple = (2, 0, 0)"],
    ["VERSION = (1, 2, 3, 'final', 0)", "1.3.0rc1", "VERSION = (1, 3, 0, 'rc', 1)"],
    ["VERSION = (1, 2, 3, 'final', 0) # 'candidate'", "1.3.0rc1", "VERSION = (1, 3, 0, 'candidate', 1) # 'candidate'"],
    ["VERSION = (1, 2, 3, 'beta', 2)", "1.2.3", "VERSION = (1, 2, 3, 'final', 0)", "1.2.3b2"],
    ["VERSION = (1, 2, 3, 'final')", "1.3.0", "VERSION = (1, 3, 0, 'final')"],
    ["VERSION = (1, 2, 3, '.dev0', '')", "1.2.3rc1", "VERSION = (1, 2, 3, '.rc1', '')", "1.2.3.dev0"],
    ["VERSION = (1, 2, 3, 'rc1')", "1.2.3", "VERSION = (1, 2, 3, '')", "1.2.3rc1"],
    ["VERSION = (1, 2, 3, None)", "1.3.0", "VERSION = (1, 3, 0, None)"],
    ["VERSION = (1, 2, 3, level())", "1.3.0", "VERSION = (1, 3, 0, level())"],
    ["VERSION = a.V(\r\n  major=1, \\\r\n  minor=2)\r\n", "2.0.0", "VERSION = a.V(\r\n  major=2, \\\r\n  minor=0)\r\n"],
    ["MAJOR = 1\nVERSION_MINOR = 2\nMICRO = 3", "2.0.1", "MAJOR = 2\nVERSION_MINOR = 0\nMICRO = 1"],
    ["major, minor, patch = 1, 2, 3", "2.0.1", "major, minor, patch = 2, 0, 1"],
    ["VERSION = u'v1.2.3'", "1.3.0", "VERSION = u'v1.3.0'"],
    ["MY_DEMO_VERSION = '1.2.3'", "1.3.0", "MY_DEMO_VERSION = '1.3.0'"],
    ["version = '1.2'\nrelease = '1.2.3'", "1.3.0rc1", "version = '1.3'\nrelease = '1.3.0rc1'"],
    ["version = '1.2'", "1.2.1", "version = '1.2.1'", "1.2"],
    ["try:\n  f()\nexcept E:\n  version = '1.2.3'", "1.3.0", "try:\n  f()\nexcept E:\n  version = '1.3.0'"],
  ])("%j follows to %s", (before, to, after, from = "1.2.3") => {
    expect(followed(before, from, to)).toBe(after);
    expect(staleInModule(fileOf(after), "my-demo", to)).toEqual([]);
  });

  test.each([
    "SCHEMA_VERSION = '1.2.3'",
    "MIN_VERSION = (1, 2, 3)",
    "# version = '1.2.3'",
    "'''\nversion = '1.2.3'\n'''",
    "def f():\n  if a:\n    version = '1.2.3'",
    "class A:\n  version = (1, 2, 3)",
    "f(version='1.2.3')",
    "a.version = '1.2.3'",
    "version == '1.2.3'",
    "version = '1.2.3' + suffix",
    "version = (1, 2, 3) + (4,)",
    "version = table[1, 2, 3]",
    "version = ('1', '2', '3rc1')",
    "version = 'unknown'",
    "MAJOR = 1\nPATCH = 2",
    "version = '1.2.3' ?",
  ])("%j is no copy", (text) => {
    expect(followed(text, "1.2.3", "1.3.0")).toBe(text);
    expect(staleInModule(fileOf(text), "my-demo", "1.3.0")).toEqual([]);
  });

  test("a tuple that goes through any releases ends as if it had been written for the last", async () => {
    const release = fc.tuple(
      fc.nat(30),
      fc.nat(30),
      fc.nat(30),
      fc.constantFrom("final", "alpha", "beta", "rc"),
      fc.nat(3),
    );
    const spell = ([a, b, c, level, serial]) => `${a}.${b}.${c}${level === "final" ? "" : level + serial}`;
    const module = ([a, b, c, level, serial]) =>
      `version_info = (${a}, ${b}, ${c}, "${level}", ${level === "final" ? 0 : serial})\r\n`;
    const property = fc.property(release, release, (from, to) => {
      expect(followed(module(from), spell(from), spell(to))).toBe(module(to));
    });
    await fc.assert(property, { seed: 12, numRuns: 200 });
  });
});

describe("write", () => {
  test.each([
    {
      name: "a tuple and a second name beside the version",
      before: '__version__ = "1.2.3"\nversion_info = (1, 2, 3)\nVERSION = "1.2.3"\n',
      after: '__version__ = "1.3.0"\nversion_info = (1, 3, 0)\nVERSION = "1.3.0"\n',
    },
    {
      name: "copies that were stale already",
      before: '__version__ = "1.2.3"\nversion_info = (1, 2, 2)\nversion = "1.1"\nrelease = "0.0.0"\n',
      after: '__version__ = "1.3.0"\nversion_info = (1, 2, 2)\nversion = "1.1"\nrelease = "0.0.0"\n',
      findings: [`stale-version ${MODULE}:3`, `stale-version ${MODULE}:2`],
    },
    {
      name: "a tuple that cannot hold the version",
      increment: "minor,dev",
      before: '__version__ = "1.2.3"\nversion_info = (1, 2, 3, "final", 0)\n',
      after: '__version__ = "1.3.0.dev0"\nversion_info = (1, 2, 3, "final", 0)\n',
      findings: [`stale-version ${MODULE}:2`],
    },
    {
      name: "a static version's copy in the package",
      pyproject: staticProject("1.2.3"),
      before: '__version__ = "1.2.3"\n',
      after: '__version__ = "1.3.0"\n',
    },
    {
      name: "a copy there that was stale already",
      pyproject: staticProject("1.2.3"),
      before: '__version__ = "1.2.2"\n',
      findings: [`stale-version ${MODULE}:1`],
    },
    { name: "a placeholder there", pyproject: staticProject("0.0.0"), before: '__version__ = "0.0.0"\n' },
    {
      name: "a version joined from a tuple",
      pyproject: CODE,
      before: 'LIMITS = (1, 2, 3)\nPARTS = (1, 2, 3)\n__version__ = ".".join(map(str, PARTS))\nrelease = "1.2.3"\n',
      after: 'LIMITS = (1, 2, 3)\nPARTS = (1, 3, 0)\n__version__ = ".".join(map(str, PARTS))\nrelease = "1.3.0"\n',
    },
    ...[
      ["(1, 2, 3)", "minor,rc", '(1, 3, 0, "rc0")'],
      ["(1, 3, 0, 'rc0')", "release", "(1, 3, 0)"],
      ["(1, 2)", "patch", "(1, 2, 1)"],
    ].map(([before, increment, after]) => ({
      name: `setuptools' tuple ${before} with ${increment}`,
      pyproject: ATTR,
      increment,
      before: `__version__ = ${before}\n`,
      after: `__version__ = ${after}\n`,
    })),
    {
      name: "a version formatted from a tuple with a level",
      pyproject: CODE,
      increment: "minor,b",
      before: 'V = (1, 2, 3, "final", 0)\n__version__ = "%d.%d.%d" % V[:3] + {"final": "", "b": f"b{V[4]}"}[V[3]]\n',
      after: 'V = (1, 3, 0, "b", 0)\n__version__ = "%d.%d.%d" % V[:3] + {"final": "", "b": f"b{V[4]}"}[V[3]]\n',
    },
    {
      name: "a version made of separate numbers",
      pyproject: CODE,
      increment: "minor,rc",
      before: 'MAJOR = 1\nMINOR = 2\nPATCH = 3\nSUFFIX = ""\n__version__ = f"{MAJOR}.{MINOR}.{PATCH}{SUFFIX}"\n',
      after: 'MAJOR = 1\nMINOR = 3\nPATCH = 0\nSUFFIX = "rc0"\n__version__ = f"{MAJOR}.{MINOR}.{PATCH}{SUFFIX}"\n',
    },
    {
      name: "numbers that cannot give a candidate",
      pyproject: CODE,
      increment: "minor,rc",
      before: 'V = (1, 2, 3)\n__version__ = "%d.%d.%d" % V\n',
      findings: [`write ${MODULE}:2`],
    },
    {
      name: "a longer tuple that would break the build",
      pyproject: CODE,
      increment: "minor,rc",
      before: 'V = (1, 2, 3)\n__version__ = ".".join(map(str, V))\na, b, c = V\n',
      findings: [`write ${MODULE}:2`],
    },
    {
      name: "a tuple in match-files",
      pyproject: staticProject("1.2.3", { name: "other", extra: `[tool.pyver]\nmatch-files = ["${MODULE}"]` }),
      before: "VERSION = (1, 2, 3)\n",
      after: "VERSION = (1, 3, 0)\n",
    },
    {
      name: "zero padding",
      increment: "calver:YYYY.0M.0D",
      before: '__version__ = "2025.12.01"\nversion_info = (2025, 12, 1)\n',
      after: '__version__ = "2026.02.03"\nversion_info = (2026, 2, 3)\n',
    },
  ])("$name", async ({ pyproject = hatchFileProject(), increment = "minor", before, after, findings = [] }) => {
    const run = await written(
      { "pyproject.toml": pyproject, [MODULE]: before },
      { increment, now: new Date("2026-02-03") },
    );
    expect([run.changed[MODULE], run.findings]).toEqual([after, findings]);
  });

  test("finds the tuple in a module that the version's own imports", async () => {
    const { changed, findings } = await written({
      "pyproject.toml": ATTR,
      [MODULE]: 'from ._meta import PARTS\n__version__ = ".".join(map(str, PARTS))\n',
      "demo/_meta.py": "PARTS = (1, 2, 3)\n",
    });
    expect([changed, findings]).toEqual([{ "demo/_meta.py": "PARTS = (1, 3, 0)\n" }, []]);
  });

  test("leaves the package alone when the version comes from tags", async () => {
    const files = { "pyproject.toml": scmProject(), [MODULE]: '__version__ = "1.2.3"\n' };
    expect((await written(files, {}, (repo) => repo.tag("v1.2.3"))).changed).toEqual({});
  });

  test("a plain read does not look at a module's other variables", async () => {
    const files = { "pyproject.toml": hatchFileProject(), [MODULE]: '__version__ = "1.2.3"\nversion_info = (1, 0)\n' };
    expect((await written(files, READ_ONLY)).findings).toEqual([]);
  });
});

describe("import-will-fail", () => {
  const OWN = '__version__ = "1.2.3"\n';
  const INTS = 'parts = tuple(int(part) for part in __version__.split("."))\n';
  const asks = (name) => `import importlib.metadata\n__version__ = importlib.metadata.version(${name})\n${INTS}`;
  const STATIC = { "pyproject.toml": staticProject("1.2.3") };

  test.each([
    ["int() over the parts of a candidate", "minor,rc", OWN + INTS, 2],
    ["the same in a dry run", "minor,rc", OWN + INTS, 2, {}, { dryRun: true }],
    ["the same for a final release", "minor", OWN + INTS],
    ["too few parts", "2.0", `${OWN}a, b, c = __version__.split(".")\n`, 2],
    ["an assertion", "minor,rc", `${OWN}assert __version__.replace(".", "").isdigit()\n`, 2],
    ["an exception that is caught", "minor,rc", `${OWN}try:\n  ${INTS}except ValueError:\n  pass\n`],
    ["only the first numbers", "minor,rc", `${OWN}major = int(__version__.split(".")[0])\n`],
    ["a line that failed already", "minor,rc", `${OWN}int(__version__)\n`],
    ["after the import of a compiled module", "minor,rc", `from ._core import (\n  f,\n)\n${OWN}${INTS}`, 5],
    ["the installed version", "minor,rc", asks('"Demo"'), 3, STATIC],
    ["the installed version by __name__", "minor,rc", asks("__name__"), 3, STATIC],
    ["another package's version", "minor,rc", asks('"numpy"'), undefined, STATIC],
    [
      "a version that is imported",
      "minor,rc",
      `from ._version import __version__\n${INTS}`,
      2,
      { "pyproject.toml": hatchFileProject().replace("__init__", "_version"), "demo/_version.py": OWN },
    ],
  ])("%s", async (_, increment, text, line, files, options) => {
    const run = await written(
      { "pyproject.toml": hatchFileProject(), [MODULE]: text, ...files },
      { increment, ...options },
    );
    expect(run.findings).toEqual(line ? [`import-will-fail ${MODULE}:${line}`] : []);
    if (line) expect(run.said).toMatch(/^With the version (1.3.0rc0|2.0), this line raises .* Change the code/);
  });
});
