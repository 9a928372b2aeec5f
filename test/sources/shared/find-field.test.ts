import { describe, expect, test } from "vitest";
import { NeedsPythonError } from "../../../src/errors.ts";
import { standsForVersion } from "../../../src/project/manifests/spelling.ts";
import { lockedVersion } from "../../../src/project/manifests/uv-lock.ts";
import { readFileVersion } from "../../../src/sources/shared/files/find-field.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";

const PYPROJECT = '[project]\nname = "My_Demo"\ndynamic = ["version"]\n';

async function fieldOf(name, text, pattern = undefined) {
  const repo = new Repo().write({ "pyproject.toml": PYPROJECT, [name]: text });
  const context = sourceContext(repo);
  const field = await readFileVersion(context, context.project.files.read(repo.path(name)), { pattern });
  return { ...field, set: (version) => Buffer.from(field.edit(version, context.now).bytes).toString() };
}

const lockEntry = (name, version, source) =>
  `[[package]]\nname = "${name}"\n${version ? `version = "${version}"\n` : ""}source = { ${source} }\n\n`;
const INDEXED = 'registry = "https://index.example/simple/"';

// `@` marks the version: 1.2.0 before the edit, and `next` after writing 1.3.0rc1.
test.each([
  { name: "VERSION", text: "\n @\r\n", line: 2 },
  { name: "version.txt", text: "v@", written: "v1.2.0" },
  { name: "RELEASE", text: "@\n" },
  { name: "sub/pyproject.toml", text: "[project]\nversion = '@' # 1.2.0\n[tool.poetry]\nversion = \"@\"", line: 2 },
  { name: "setup.cfg", text: "[other]\nversion = 9\n[metadata]\nversion: @\n", line: 4 },
  {
    name: "package.json",
    text: '{"a": {"version": "9"}, "b": ["version", "\\"{"],\n\t"version" : "@", "c": "version"}',
    line: 2,
    next: "1.3.0-rc.1",
  },
  {
    name: "Cargo.toml",
    text: '[dependencies.a]\nversion = "9"\n[package]\nversion = "@"',
    line: 4,
    next: "1.3.0-rc.1",
  },
  { name: "Cargo.toml", text: '[workspace]\npackage.version = "@"', line: 2, next: "1.3.0-rc.1" },
  { name: "CITATION.cff", text: "cff-version: 1.2.0\nreferences:\n  - version: 9\nversion: @ # now\n", line: 4 },
  { name: "CITATION.cff", text: "version: 'v@'\r\n", written: "v1.2.0" },
  { name: "Chart.yaml", text: 'version: 0.4.0\nappVersion: "@"\n', line: 2, next: "1.3.0-rc.1" },
  { name: "Chart.yaml", text: 'version: @\nappVersion: "@"\n', line: 2, next: "1.3.0-rc.1" },
  { name: "Chart.yaml", text: "version: @\n", next: "1.3.0-rc.1" },
  {
    name: "uv.lock",
    text: lockEntry("my-demo", "0.9", INDEXED) + lockEntry("my-demo", "@", 'editable = "."'),
    line: 8,
  },
  { name: "a.py", text: '"""\n__version__ = "9"\n"""\nVERSION = "8"\n__version__: str = "@"', line: 5 },
  { name: "a.py", text: "# __version__ = '9'\nVERSION = '@'", line: 2 },
  { name: "Dockerfile", text: "FROM a:9\r\n\r\nARG V=@\r\n", pattern: "^ARG V=(.+)$", line: 3 },
  { name: "package.json", text: "é😀 a=@", pattern: "(a)=(?P<version>\\S+)" },
])("reads and sets $name: $text", async ({ name, text, pattern, written = "1.2.0", line = 1, next = "1.3.0rc1" }) => {
  const field = await fieldOf(name, text.replaceAll("@", "1.2.0"), pattern);
  expect(field).toMatchObject({ version: written, origin: { file: name, line } });
  expect(field.set("1.3.0rc1")).toBe(text.replaceAll("@", next));
});

test("a YAML version that looks like a number keeps its digits", async () => {
  const field = await fieldOf("CITATION.cff", "version: 1.10\n");
  expect([field.version, field.set("1.20")]).toEqual(["1.10", 'version: "1.20"\n']);
});

test.each([
  ["2.1", "2.1.0"],
  ["2.1.0a1.dev3", "2.1.0-alpha.1.dev.3"],
  ["2.1.0.dev3+g1", "2.1.0-dev.3+g1"],
  ["2.1.0.post1", "2.1.0+post.1"],
  ["2.1.0.post1.dev2+g1", "2.1.0+post.1.dev.2.g1"],
  ["2.1.0rc1.post1", "2.1.0-rc.1.post.1"],
])("%s is written to a SemVer file as %s, which is the same version", async (version, spelled) => {
  expect((await fieldOf("package.json", '{"version": "1.0.0"}')).set(version)).toBe(`{"version": "${spelled}"}`);
  expect(standsForVersion(spelled, version)).toBe(true);
});

test.each([
  ["v1.2", "1.2.0", true],
  ["1.2.0-0.dev.1", "1.2.0.dev1", true],
  ["nightly", "nightly", true],
  ["1.2.0-rc.1", "1.2.0", false],
  ["1.2.0+a", "1.2.0", false],
  ["nightly", "1.2.0", false],
])("standsForVersion(%s, %s) is %s", (written, version, same) => {
  expect(standsForVersion(written, version)).toBe(same);
});

test.each([
  { name: "notes.txt", text: "hunter2", error: /^The file has no version as its whole text[^2]*$/ },
  { name: "VERSION", text: "\n", error: /is empty/ },
  { name: "package.json", text: '{"version": 1}', error: /no top-level "version"/ },
  { name: "package.json", text: '{"version": "1",}', error: /Not valid JSON/ },
  { name: "setup.cfg", text: "[metadata]\nversion = attr: a.b", error: /no literal version/ },
  { name: "CITATION.cff", text: "version: [1", error: /Not valid YAML/ },
  { name: "CITATION.cff", text: "a: &v 1.0\nversion: *v", error: /not a plain string/ },
  { name: "CITATION.cff", text: "[".repeat(5000), error: /Not valid YAML/ },
  { name: "uv.lock", text: lockEntry("my-demo", "", 'editable = "."'), error: /dynamic/ },
  { name: "CHANGELOG.md", text: "## Unreleased\n", error: /no heading for a release/ },
  { name: "a.py", text: "version = '1'", error: /does not define `__version__`/ },
  { name: "a.py", text: "import x\nVERSION = '9'\n__version__ = x.get()", error: NeedsPythonError },
  { name: "a", text: "1", pattern: "\\d", error: /no group/ },
  { name: "a", text: "1", pattern: "(x)", error: /finds no version/ },
  { name: "a", text: "1", pattern: "(x)?1", error: /without its group/ },
])("$name is refused with $error", async ({ name, text, pattern, error }) => {
  await expect(fieldOf(name, text, pattern)).rejects.toThrow(error);
});

test.each([
  { name: "a", text: "v=1.2.0", pattern: "v=([\\d.]+)", version: "1.3.0rc1", error: /would read "1.3.0"/ },
  { name: "Cargo.toml", text: '[package]\nversion = "1.2.0"', version: "1!2.0", error: /cannot express/ },
  { name: "setup.cfg", text: "[metadata]\na = 1\nversion = %(a)s.0", version: "2", error: /other keys/ },
  { name: "a.py", text: "VERSION = (1, 2)", version: "1.3", error: /works it out/ },
  { name: "CHANGELOG.md", text: "## 1.2.0\n- Old\n", version: "1.3.0", error: /no notes for "1.3.0"/ },
])("$version is not written to $name", async ({ name, text, pattern, version, error }) => {
  const field = await fieldOf(name, text, pattern);
  expect(() => field.set(version)).toThrow(error);
});

describe("a changelog", () => {
  test.each([
    "# Changelog\n\n## [Unreleased]\n\n### Drop Python 3.8\n\n## [1.2.0] - 2024-01-05\n## [1.1.0]",
    "## [1.2.0](https://a.example/compare/v1.1.0...v1.2.0) (2024-01-05)",
    "```\n# 9.9\n```\n<!--\n## 8.8\n-->\n## v1.2.0: upcoming things (2024-01-05)",
    "My-Demo 1.2.0 (2024-01-05)\r\n===\r\n",
    "=======\nHistory\n=======\n\nVersion 1.3.0 (unreleased)\n--------------------------\n\nVersion 1.2.0\n-------------",
    "~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~\n`1.2.0 <https://a.example/1.1>`_\n~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~\n",
    "## 2024-01-05 - 1.2.0.",
  ])("has 1.2.0 on top in %j", async (text) => {
    const field = await fieldOf("docs/changes.rst", text);
    expect([field.version, field.set("1.2")]).toEqual(["1.2.0", text]);
  });

  test.each([
    {
      name: "Keep a Changelog",
      before:
        "## [Unreleased]\n\n- New\n\n## [1.2.0] - 2024-01-05\n\n[Unreleased]: https://a.example/compare/v1.2.0...HEAD\n",
      after:
        "## [Unreleased]\n\n## [1.3.0] - 2025-06-15\n\n- New\n\n## [1.2.0] - 2024-01-05\n\n" +
        "[Unreleased]: https://a.example/compare/v1.3.0...HEAD\n[1.3.0]: https://a.example/compare/v1.2.0...v1.3.0\n",
    },
    {
      name: "reStructuredText with a numbered heading in waiting",
      before: "1.2.1 (unreleased)\r\n------------------\r\n- New\r\n\r\nv1.2.0 (5 Jan)\r\n--------------\r\n",
      after: "v1.3.0\r\n------\r\n- New\r\n\r\nv1.2.0 (5 Jan)\r\n--------------\r\n",
    },
  ])("gives the unreleased notes a heading in $name", async ({ before, after }) => {
    expect((await fieldOf("CHANGELOG", before)).set("1.3.0")).toBe(after);
  });
});

test.each([
  { name: "a workspace member", lock: lockEntry("my-demo", "1.2.0", 'editable = "pkg"'), version: "1.2.0" },
  { name: "CRLF", lock: lockEntry("my-demo", "1.2.0", 'virtual = "pkg"').replaceAll("\n", "\r\n"), version: "1.2.0" },
  { name: "a dynamic version", lock: lockEntry("my-demo", "", 'editable = "pkg"') + lockEntry("z", "9", INDEXED) },
  { name: "a release from an index", lock: lockEntry("my-demo", "1.2.0", INDEXED) },
  { name: "a longer name", lock: lockEntry("my-demo-two", "1.2.0", 'editable = "two"') },
])("lockedVersion with $name", ({ lock, version }) => {
  const repo = new Repo().write({ "pkg/pyproject.toml": PYPROJECT, "uv.lock": lock });
  const locked = lockedVersion(sourceContext(repo, { folder: "pkg" }).project);
  expect(locked && [locked.version, locked.origin]).toEqual(version && [version, { file: "uv.lock", line: 3 }]);
});

test("a large file of a slow kind is refused", async () => {
  await expect(fieldOf("Chart.yaml", "]".repeat(300_000))).rejects.toThrow(/limit of 256 KiB/);
});
