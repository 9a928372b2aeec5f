import { expect, test } from "vitest";
import { scmProject } from "../../support/projects.ts";
import { repoOf } from "../support/plans.ts";
import { planned } from "../support/stages.ts";

const FEATURE = repoOf({ "pyproject.toml": scmProject({ settings: 'version_file = "v.txt"' }) }, "@v1.2.3", "a");

test.each([
  ["the new tag", { createTag: true }],
  ["the increment, with no tag", {}],
])("a generated file has the version of %s", async (_name, options) => {
  const { edits } = await planned(FEATURE(), { write: true, increment: "minor", ...options });
  expect(edits.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual(["1.3.0"]);
});

test("nothing is generated without `write`", async () => {
  expect((await planned(FEATURE(), { increment: "minor", createCommit: true })).edits).toEqual([]);
});

test("it is the project's own tool that generates, whatever the source is", async () => {
  const { edits } = await planned(FEATURE(), { write: true, source: "tags", format: "{base}.post{distance}" });
  expect(edits.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual(["1.2.3.post1"]);
});

test("a generated file does not name the commits since the old tag", async () => {
  const settings = 'version_file = "v.txt"\nversion_file_template = "{version} {scm_version.distance}"';
  const repo = repoOf({ "pyproject.toml": scmProject({ settings }) }, "@v1.2.3", "a");
  const { edits } = await planned(repo(), { write: true, increment: "minor", createTag: true });
  expect(edits.map(({ bytes }) => String(Buffer.from(bytes)))).toEqual(["1.3.0 0"]);
});

test("a project that names no tool generates nothing", async () => {
  const repo = repoOf({ "pyproject.toml": '[project]\nname = "a"\ndynamic = ["version"]' }, "@v1.0");
  expect((await planned(repo(), { write: true, source: "tags" })).edits).toEqual([]);
});
