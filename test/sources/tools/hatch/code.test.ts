import { expect, test } from "vitest";
import { NeedsPythonError } from "../../../../src/errors.ts";
import { hatchCode } from "../../../../src/sources/tools/hatch/code.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { testSource } from "../../../support/source-rows.ts";

const project = (text, settings = "") => ({
  "pyproject.toml": `[tool.hatch.version]\nsource = "code"\npath = "a.py"\n${settings}`,
  "a.py": text,
});

testSource(hatchCode, [
  {
    name: "takes the last assignment",
    files: project("__version__ = '1.2'\n__version__ = '1.2'  # 1.2\n"),
    version: "1.2",
    origin: "a.py:2",
    written: { "a.py": "__version__ = '1.2'\n__version__ = '1.3.0rc1'  # 1.2\n" },
  },
  {
    name: "an expression over a module on a search path",
    files: {
      ...project("import b", "expression = 'f\"{b.V[0]}.{b.V[1]}\"'\nsearch-paths = ['lib']"),
      "lib/b.py": "V = 1, 2",
    },
    version: "1.2",
    written: /works it out/,
  },
  { name: "a number", files: project("__version__ = 1.10"), error: /not a string/ },
  { name: "a call of another package", files: project("import x\n__version__ = x.get()"), error: NeedsPythonError },
]);

test.each([
  ["from __future__ import annotations", "int", true],
  ["", "'int'", true],
  ["", "int", false],
])("after %j, a dataclass's field of the type %s stops hatchling: %s", async (first, type, stops) => {
  const code = `${first}\nimport dataclasses\n@dataclasses.dataclass\nclass V:\n    n: ${type}\n__version__ = str(V(1).n)`;
  const { version, buildFailure } = await hatchCode.read(sourceContext(new Repo().write(project(code))));
  expect([version, buildFailure !== undefined]).toEqual(["1", stops]);
});
