import { afterAll, expect, test } from "vitest";
import { pyproject } from "../../../differential/generator.ts";
import { Backends } from "../../../support/oracle.ts";
import { readDetected } from "../../../support/source.ts";
import { history } from "../setuptools-scm/projects.ts";

const CODE = `
import os
def joined(*parts): return ".".join(map(str, parts or (4, 5)))
def unset(): return os.getenv("NUMBER")
def process(): return str(os.getpid())
def post(version):
    if version.distance is None: return str(version.version)
    return f"{version.version.major}.post{version.distance}+{version.node}.{version.branch}.{int(version.dirty)}"
def with_context(version, context): return version.version.public
`;

const project = (version, words = "") =>
  history(
    {
      "pyproject.toml": pyproject({ requires: ["pdm-backend"], backend: "pdm.backend", tool: { pdm: { version } } }),
      "demo/__init__.py": "",
      "demo/own.py": CODE,
    },
    words,
  );
const call = (name, more = {}) => ({ source: "call", getter: `demo.own:${name}`, ...more });
const format = (name) => ({ source: "scm", version_format: `demo.own:${name}` });

const backends = new Backends();
afterAll(() => backends[Symbol.dispose]());

test.each([
  [call("joined"), ""],
  [call("joined(1, '2')"), ""],
  [call("unset", { fallback_version: "0.3" }), ""],
  [format("post"), "v1.2"],
  [format("post"), "v1.2 + + *"],
  [format("post"), "+"],
  [format("with_context"), "v1.2 +"],
])("%o after %j gives pdm-backend's version", async (settings, words) => {
  const repo = project(settings, words);
  const { version } = await readDetected(repo);
  expect({ version }).toEqual(await backends.version(repo.root));
});

test.each([
  [call("process"), "needs-python"],
  [call("unset"), "configuration"],
  [{ source: "call", getter: "demo.own" }, "configuration"],
  [{ source: "other" }, "configuration"],
])("%o is an error", async (settings, code) => {
  await expect(readDetected(project(settings))).rejects.toMatchObject({ code });
});
