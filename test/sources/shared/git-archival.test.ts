import { expect, test } from "vitest";
import { decodeText } from "../../../src/project/text.ts";
import { parseArchival, tagsInRefNames } from "../../../src/sources/shared/history/git-archival.ts";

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
