import { spawnSync } from "node:child_process";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isValidTagName } from "../../../src/vcs/git/local-tag.ts";

test("tag names are judged as git judges them", async () => {
  const plain = fc.constantFrom("v", "1", ".", "/", "-", "@", "{", "!", "+", "é", ".lock");
  const odd = fc.constantFrom(" ", "~", "^", ":", "?", "*", "[", "\\", "\t", "\x7f");
  const unit = fc.oneof({ arbitrary: plain, weight: 12 }, { arbitrary: odd, weight: 1 });
  const agrees = (rest) =>
    isValidTagName(`v${rest}`) === (spawnSync("git", ["check-ref-format", `refs/tags/v${rest}`]).status === 0);
  await fc.assert(fc.property(fc.string({ unit, maxLength: 5 }), agrees), { seed: 1, numRuns: 300 });
});

test.each(["", "-v1", "--force", "HEAD", "@", "/v1", ".v1", "v1\n", "v\0", "v".repeat(251)])(
  "%j is refused",
  (name) => {
    expect(isValidTagName(name)).toBe(false);
  },
);
