import { expect, test } from "vitest";
import { hatchNodejs } from "../../../../src/sources/tools/hatch/nodejs.ts";
import { pyproject } from "../../../differential/generator.ts";
import { Repo } from "../../../support/repo.ts";
import { readDetected } from "../../../support/source.ts";
import { testSource } from "../../../support/source-rows.ts";

const using = (plugin, version, more = {}) => ({
  "pyproject.toml": pyproject({
    requires: ["hatchling", plugin],
    backend: "hatchling.build",
    tool: { hatch: { version, ...more } },
  }),
});
const json = (version) => `{\n  "name": "demo",\n  "version": "${version}"\n}\n`;
const nodejs = (version, path = undefined) => ({
  ...using("hatch-nodejs-version", { source: "nodejs", path }, { metadata: { hooks: { nodejs: {} } } }),
  [path ?? "package.json"]: json(version),
});

testSource(hatchNodejs, [
  {
    name: "package.json",
    files: nodejs("2.4.1"),
    version: "2.4.1",
    origin: "package.json:3",
    written: { "package.json": json("1.3.0-rc.1") },
  },
  { name: "another path", files: nodejs("2.4.1-beta.2.dev3", "js/package.json"), version: "2.4.1-beta.2.dev3" },
  { name: "a label that the plugin rejects", files: nodejs("2.4.1-1"), error: /does not accept "2.4.1-1"/ },
  { name: "a post-release", files: nodejs("2.4.1"), version: "2.4.1", next: "2.4.1.post1", written: /cannot express/ },
]);

test.for([
  ["hatch-nodejs-version", nodejs("2.4.1")],
  [
    "hatch-regex-commit",
    { ...using("hatch-regex-commit", { source: "regex_commit", path: "v.py" }), "v.py": '__version__ = "2.4.1"\n' },
  ],
])("%s is detected", async ([tool, files]) => {
  expect(await readDetected(new Repo().write(files))).toMatchObject({ tool, version: "2.4.1" });
});
