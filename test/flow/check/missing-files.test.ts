import { expect, test } from "vitest";
import { judge } from "../../../src/flow/check/verdict.ts";

const LEVELS = {
  "dist-mismatch": "error",
  "tag-mismatch": "error",
  untagged: "blocker",
  dirty: "blocker",
  "not-latest": "warning",
};

test.each([
  ["a member that is held back needs no files", [], ["dist-mismatch", "untagged", "dirty"], ["untagged", "dirty"]],
  ["its other errors stand", [], ["dist-mismatch", "tag-mismatch", "dirty"], ["tag-mismatch", "dirty"]],
  ["one that only lacks its tag needs them", [], ["dist-mismatch", "untagged"], ["dist-mismatch", "untagged"]],
  ["so does one with a warning", [], ["dist-mismatch", "not-latest"], ["dist-mismatch", "not-latest"]],
  ["a wrong file is an error whatever holds it back", [{}], ["dist-mismatch", "dirty"], ["dist-mismatch", "dirty"]],
])("%s", async (_name, files, raised, expected) => {
  const checks = new Map(raised.map((id) => [id, { level: LEVELS[id], run: () => ({ message: id, remedy: "" }) }]));
  const { findings } = await judge({ registry: { checks } }, { ignore: [], block: [] }, { distributions: { files } });
  expect(findings.map(({ id }) => id)).toEqual(expected);
});
