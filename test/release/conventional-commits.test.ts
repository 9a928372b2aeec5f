import { expect, test } from "vitest";
import { releaseSegment } from "../../src/release/conventional-commits.ts";
import { parseVersion } from "../../src/version/pep440.ts";

test.each([
  ["a fix", ["fix: close the file"], "patch"],
  ["a speed-up", ["perf(io): read once"], "patch"],
  ["a feature, in any case", ["Feat(cli): add --json"], "minor"],
  ["the highest of several", ["fix: a", "feat: b", "docs: c"], "minor"],
  ["a ! on any type", ["refactor(api)!: drop 3.8"], "major"],
  ["a footer", ["fix: a\n\nBody.\n\nRefs: #1\nBREAKING CHANGE: gone"], "major"],
  ["a footer with a hyphen and CRLF", ["chore: a\r\n\r\nBREAKING-CHANGE: gone"], "major"],
  ["a footer under a pull request's title", ["Drop 3.8 (#12)\n\nBREAKING CHANGE: gone"], "major"],
  ["a footer in lower case", ["fix: a\n\nbreaking change: gone"], "patch"],
  ["the words inside a sentence", ["docs: a\n\nThis is no BREAKING CHANGE: really."], undefined],
  ["a header in the body", ["Merge branch 'x'\n\nfeat: a"], undefined],
  ["a reverted feature", ['Revert "feat: a"'], undefined],
  ["near misses", ["feature: a", "feat:a", "fix : a", "fix: ", "constructor: a", ""], undefined],
  ["no commits", [], undefined],
])("%s", (_name, messages, segment) => {
  expect(releaseSegment(messages, parseVersion("1.4.0"))).toBe(segment);
});

test("before 1.0, a breaking change bumps the minor", () => {
  expect(releaseSegment(["feat!: a"], parseVersion("0.9.1"))).toBe("minor");
  expect(releaseSegment(["fix: a"], parseVersion("0.9.1"))).toBe("patch");
});
