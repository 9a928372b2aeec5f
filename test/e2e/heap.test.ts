import { expect, test } from "vitest";
import { runAction } from "../support/action.ts";
import { dunamaiProject, hatchFileProject, staticProject } from "../support/projects.ts";
import { Repo } from "../support/repo.ts";

const SETTINGS_LIMIT = 512 * 1024;
const TEXT_LIMIT = 2 * 1024 * 1024;
const FILE_LIMIT = 16 * 1024 * 1024;
const WRITE = { write: true, increment: "minor" };

/** A text a little below a size. Each part is given a name of its own. */
function upTo(size, part) {
  const parts = [];
  for (let length = 0; length < size - 1000; length += parts.at(-1).length) parts.push(part(parts.length.toString(36)));
  return parts.join("");
}

const repeated = (size, part) => part.repeat((size - 1000) / part.length);
const toml = (rest) => ({ "pyproject.toml": `${staticProject("1.0")}[tool.other]\n${rest}` });
const ini = (rest) => ({
  "setup.py": "from setuptools import setup\nsetup()\n",
  "setup.cfg": `[metadata]\nname = demo\nversion = 1.0\n[other]\n${rest}`,
});
const code = (text) => ({ "pyproject.toml": hatchFileProject({ extra: 'source = "code"' }), "demo/__init__.py": text });
const run = (files, inputs) => runAction(new Repo().write(files), inputs, { NODE_OPTIONS: "--max-old-space-size=512" });

test.each([
  ["TOML tables", () => toml(upTo(SETTINGS_LIMIT, (name) => `${name}${".a".repeat(90)}=1\n`))],
  ["INI keys", () => ini(upTo(SETTINGS_LIMIT, (name) => `${name}=\n`))],
  [
    "statements in the package of a static version",
    () => ({ ...toml(""), "demo/__init__.py": `${repeated(TEXT_LIMIT, "a\n")}__version__ = "1.0"\n` }),
  ],
])("as many %s as the limit allows are written within a heap of 512 MB", async (_name, files) => {
  const { status, outputs } = await run(files(), WRITE);
  expect([status, outputs.version]).toEqual([0, "1.1"]);
});

test.each([
  ["pyproject.toml", () => toml(`a = [${repeated(15 * 1024 * 1024, "1,")}]`), /limit of 2 MiB/],
  ["pyproject.toml", () => toml(`a = [${repeated(TEXT_LIMIT, "1,")}]`), /limit of 512 KiB for TOML/],
  ["setup.cfg", () => ini(repeated(TEXT_LIMIT, "\n")), /limit of 512 KiB for INI/],
  ["__init__.py", () => code(`${repeated(FILE_LIMIT, "a\n")}__version__ = "1.0"`), /limit of 2 MiB/],
  [
    ".git_archival.json",
    () => ({ "pyproject.toml": dunamaiProject(), ".git_archival.json": repeated(TEXT_LIMIT, "[") }),
    /Not valid JSON/,
  ],
])("a file that cannot be read within it is refused, naming %s (%#)", async (name, files, limit) => {
  const { status, log } = await run(files(), WRITE);
  const [error] = /^::error .*/m.exec(log) ?? [log];
  expect([status, error, error]).toEqual([1, expect.stringContaining(name), expect.stringMatching(limit)]);
});

test("a module past the limit does not stop a static version", async () => {
  const { status, outputs } = await run({ ...toml(""), "demo/__init__.py": repeated(FILE_LIMIT, "a\n") }, {});
  expect([status, outputs.version]).toEqual([0, "1.0"]);
});

const loads = (module) => `import ${module}\n__version__ = ${module}.load(open("data", "rb"))["version"]\n`;

test.each([
  [
    "JSON",
    () => ({ ...code(loads("json")), data: `{"version": "1.0", "a": [${repeated(FILE_LIMIT, "[],")}[]]}` }),
    /512 KiB/,
  ],
  [
    "TOML",
    () => ({ ...code(loads("tomllib")), data: `version = "1.0"\na = [${repeated(FILE_LIMIT, "[],")}]` }),
    /512 KiB/,
  ],
  ["statements", () => code(`${repeated(TEXT_LIMIT, "a\n")}__version__ = "1.0"`), /top-level statements/],
])("evaluated code with too much %s is refused", async (_name, files, limit) => {
  expect(await run(files(), {})).toMatchObject({ status: 1, log: expect.stringMatching(limit) });
});
