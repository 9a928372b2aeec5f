import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText } from "../../../src/project/text.ts";
import { parseArchival, parseDescribe, tagsInRefNames } from "../../../src/sources/shared/history/git-archival.ts";

test("any tag comes back from its description", () => {
  const parts = [fc.stringMatching(/^[-g0-9a.]+$/), fc.nat(), fc.stringMatching(/^[0-9a-f]{4,40}$/)];
  const property = fc.property(...parts, (tag, distance, shortCommit) => {
    expect(parseDescribe(`${tag}-${distance}-g${shortCommit}`)).toEqual({ tag, distance, shortCommit });
  });
  fc.assert(property, { seed: 1 });
});

test("a bare tag with hyphens is no description", () => {
  expect(parseDescribe("snapshot-2026-07-22")).toEqual({ tag: "snapshot-2026-07-22", distance: 0 });
});

test("an archival file ends at the first line that is no field", () => {
  const file = decodeText(Buffer.from("node: a\r\nnode: b\r\nempty:\r\n# note\r\nlater: c\r\n"), "", "");
  expect(Object.fromEntries(parseArchival(file))).toEqual({ node: "b", empty: "" });
});

test.each(["HEAD -> main, tag: v1, 2.x, tag: v1.2", " (HEAD -> main, tag: v1, 2.x, tag: v1.2)"])(
  "the tags in %s",
  (text) => {
    expect(tagsInRefNames(text)).toEqual(["v1", "v1.2"]);
  },
);
