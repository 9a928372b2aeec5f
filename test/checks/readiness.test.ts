import { expect, test } from "vitest";
import { runChecks } from "../../src/checks/check.ts";
import { listSome } from "../../src/checks/finding.ts";
import { findingsWith, OTHER, PROBLEM, testFinding } from "./facts.ts";

test("a clean, tagged version has no finding", async () => {
  expect(await findingsWith({})).toEqual([]);
  expect(await findingsWith({ state: { tag: "v1.2.3" } })).toEqual([]);
});

test.each([
  [[], ["e error true", "b blocker false", "w warning true", "w warning true"]],
  [["w"], ["e error true", "w blocker true", "w blocker true", "b blocker false"]],
  [
    ["e", "b"],
    ["e error true", "b blocker false", "w warning true", "w warning true"],
  ],
])("findings come gravest first, and `block: %j` raises only warnings", async (block, expected) => {
  const checks = new Map([
    ["w", { level: "warning", run: async () => [PROBLEM, PROBLEM] }],
    ["b", { level: "blocker", run: () => PROBLEM }],
    ["silent", { level: "error", run: () => undefined }],
    ["e", { level: "error", run: () => PROBLEM }],
  ]);
  const findings = await runChecks(checks, {}, block);
  expect(findings.map(({ id, level, annotate }) => `${id} ${level} ${annotate}`)).toEqual(expected);
});

test.each([
  [["a", "b"], "a, b"],
  [["a", "b", "c", "d", "e"], "a, b and 3 more"],
])("a list of %j is cut after two", (items, expected) => {
  expect(listSome(items, 2)).toBe(expected);
});

const LOCAL = { version: "1.2.3+dirty", state: { tag: "v1.2.3", dirty: true } };
testFinding("local-version", "quiet blocker", [
  ["none", {}, false],
  ["a formatted version", { version: "one" }, false],
  ["a local part", LOCAL, /\+dirty, .*refuse\. Build.* give 1\.2\.3\.$/],
  ["an untracked file behind it", { ...LOCAL, untracked: ["x.log"] }, /setuptools-scm .*untracked files: x\.log/],
  ["a changed file too", { ...LOCAL, untracked: ["x.log"], changed: ["a.py"] }, /refuse\. Build/],
  ["an untracked file that the tool ignores", { ...LOCAL, state: {}, untracked: ["x.log"] }, /refuse\. Build/],
  ["an untracked file and a clean reading", { version: "1.2.3+x", untracked: ["x.log"] }, /refuse\. Build/],
  ["no repository", { ...LOCAL, repository: undefined }, /refuse\. Build/],
]);

testFinding("dirty", "quiet blocker", [
  ["changed files", { changed: ["a.py", "uv.lock"] }, /a\.py, uv\.lock/],
  ["untracked files", { untracked: ["x.log"] }, false],
]);

const FALLBACK = { reading: { fallback: PROBLEM } };
const tagsNamed = (names) => ({ tags: Object.fromEntries(names.map((name) => [name, OTHER])) });
const inactive = (...flags) => ({ inactiveTools: flags.map((leavesPlaceholder) => ({ leavesPlaceholder })) });
testFinding("fallback-version", "quiet blocker", [
  ["0.0.0", { version: "0.0.0" }, /^pyproject.toml:7: 0\.0\.0 is a placeholder/],
  ["0.0.1", { version: "0.0.1" }, false],
  ["0.0.0 from a tag", { version: "0.0.0", state: { tag: "v0.0.0" } }, false],
  ["a version that an inactive plugin was to replace", inactive(false, true), /placeholder/],
  ["the same with another source", { ...inactive(true), isOverridden: true }, false],
  ["an inactive plugin that replaces none", inactive(false), false],
  ["the tool's fallback", FALLBACK, /^setup.py:3: The cause\. The cure\.$/],
  ["the same with no repository", { ...FALLBACK, state: {}, repository: undefined }, /cause\. The cure/],
  ["an increment from it", { ...FALLBACK, isIncrement: true }, false],
  [
    "tags that nearly match",
    { ...FALLBACK, state: {}, ...tagsNamed(["r1.0", "latest", "x.1", "1.x", "v1.1", "r2.0"]) },
    /^setup.py:3: The cause\..*: r2\.0, r1\.0\. The cure/,
  ],
  [
    "many such tags",
    { ...FALLBACK, state: {}, ...tagsNamed(Array.from({ length: 60 }, (_, index) => `r1.${index}`)) },
    /: r1\.59, .*r1\.55 and 45 more/,
  ],
]);

testFinding("shallow-history", "blocker", [
  ["missing history", { missingHistory: "No token." }, /No token.*fetch-depth: 0/],
]);

testFinding("origin-unreachable", "warning", [
  ["a failure", { originFailure: PROBLEM }, /The cause\..*own tags.*The cure/],
  ["one that also left history missing", { originFailure: PROBLEM, missingHistory: "The cause." }, false],
]);

testFinding("pull-request", "quiet blocker", [
  ["unmerged code", { placement: { isUnmerged: true } }, /after the merge/],
]);

const branches = (holdHead) => ({ placement: { releaseBranches: { globs: ["main", "release/*"], holdHead } } });
const onBranch = (branch, version, isIncrement = true) => ({ placement: { branch }, version, isIncrement });
testFinding("off-branch", "quiet blocker", [
  ["a commit on a release branch", branches(true), false],
  ["a commit on none", branches(false), /main, release\/\*.*`release-branches`/],
  ["an increment on the branch's line", onBranch("1.2.x", "1.2.4"), false],
  ["an increment off it", onBranch("1.2.x", "1.3.0"), /1\.3\.0.*branch 1\.2\.x.* of 1\.2\./],
  ["a declared version off it", onBranch("1.2.x", "1.3.0", false), false],
  ["no branch", onBranch(undefined, "1.3.0"), false],
]);

testFinding("superseded", "quiet blocker", [["a branch that moved", { isSuperseded: true }, /main has moved on/]]);
testFinding("edited-pull-request", "warning", [["someone's commits", { isPullRequestEdited: true }, /own commits/]]);
testFinding("foreign-changelog", "warning", [["another tool's", { changelogProblem: PROBLEM }, /The cause/]]);
testFinding("dry-run", "quiet blocker", [["a pretended change", { isPretended: true }, /`dry-run` off/]]);
testFinding("no-variable", "warning", [["a tool with none", { cannotExport: true }, /^export-env: static obeys no/]]);
