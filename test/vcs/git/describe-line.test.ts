import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseDescribeLine } from "../../../src/vcs/git/describe-line.ts";

test("any tag comes back from its description", async () => {
  const parts = [fc.stringMatching(/^[-g0-9a.]+$/), fc.nat(), fc.stringMatching(/^[0-9a-f]{4,40}$/)];
  const property = fc.property(...parts, (tag, distance, shortCommit) => {
    expect(parseDescribeLine(`${tag}-${distance}-g${shortCommit}`)).toEqual({ tag, distance, shortCommit });
  });
  await fc.assert(property, { seed: 1 });
});

test("a bare tag with hyphens is no description", () => {
  expect(parseDescribeLine("snapshot-2026-07-22")).toEqual({ tag: "snapshot-2026-07-22", distance: 0 });
});
