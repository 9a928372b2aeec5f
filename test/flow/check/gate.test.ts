import { expect, test } from "vitest";
import { approvedActions } from "../../../src/flow/check/gate.ts";
import { judge } from "../../../src/flow/check/verdict.ts";

const COMMIT = { kind: "commit" };
const TAG = { kind: "tag", name: "v1" };
const OLD_TAG = { kind: "tag", name: "v1", existsAlready: true };
const B_TAG = { kind: "tag", name: "b-v1" };
const RELEASE = { kind: "release" };
const PROPOSAL = { kind: "pull-request", proposal: {} };
const CLOSE = { kind: "pull-request" };
const WRITE = { kind: "write-files" };
const EXPORT = { kind: "export-env" };
const ALL = [COMMIT, TAG, WRITE, RELEASE, PROPOSAL, EXPORT];

const LEVELS = { "tag-conflict": "error", "not-latest": "warning" };

/** A checked project with these actions, and findings that are blockers unless LEVELS says otherwise. */
function project(actions, ids = [], facts = {}) {
  const tag = actions.find(({ kind }) => kind === "tag");
  const findings = ids.map((id) => ({ id, level: LEVELS[id] ?? "blocker" }));
  return { plan: { actions, tag }, verdict: { findings, facts: { releaseTag: tag, ...facts } } };
}
const PRIVATE = { isPrivate: true };
const NAMED_V1 = { releaseTag: { name: "v1" } };

test.each([
  ["nothing found, in the order of carrying out", [project(ALL.toReversed())], ALL],
  ["only the missing tag and a warning", [project(ALL, ["untagged", "not-latest"])], ALL],
  ["a blocker", [project(ALL, ["untagged", "dirty"])], [WRITE, EXPORT]],
  ["an error", [project(ALL, ["untagged", "tag-conflict"])], []],
  ["a sibling's error", [project(ALL), project([], ["tag-conflict"])], []],
  ["a waived tag that builds another version", [project(ALL, [], { tagWouldBuild: "2" })], [WRITE, EXPORT]],
  ["a waived `superseded`", [project(ALL, [], { isSuperseded: true })], [WRITE, EXPORT]],
  ["shared actions, once each", [project(ALL), project(ALL)], ALL],
  ["shared actions and one sharer blocked", [project(ALL), project(ALL, ["dirty"])], [WRITE, EXPORT]],
  ["a blocked sibling that shares nothing", [project(ALL), project([B_TAG], ["dirty"])], ALL],
  ["a blocked sibling with no tag", [project(ALL), project([], ["dirty"])], ALL],
  ["a blocked private sharer", [project(ALL), project(ALL, ["dirty"], PRIVATE)], ALL],
  ["a private project alone", [project([TAG], [], PRIVATE)], [TAG]],
  ["a blocked private project alone", [project([TAG], ["dirty"], PRIVATE)], []],
  ["a tag that names a project which refuses it", [project([TAG]), project([], [], NAMED_V1)], []],
  ["the same when that one is private", [project([TAG]), project([], [], { ...NAMED_V1, ...PRIVATE })], [TAG]],
  ["a blocked sharer with no release tag", [project([TAG]), project([TAG], ["dirty"], { releaseTag: undefined })], []],
  ["a tag whose commit a sibling holds back", [project([COMMIT, TAG, RELEASE]), project([COMMIT], ["dirty"])], []],
  ["the same for one of the tag's sharers", [project([TAG]), project([COMMIT, TAG]), project([COMMIT], ["dirty"])], []],
  ["a tag that needs no such commit", [project([TAG, RELEASE]), project([COMMIT], ["dirty"])], [TAG, RELEASE]],
  [
    "a tag beside a pull request that is held back",
    [project([TAG, RELEASE, PROPOSAL]), project([PROPOSAL], ["dirty"])],
    [TAG, RELEASE],
  ],
  ["a page for a published version", [project([RELEASE], ["already-published"])], [RELEASE]],
  ["the same with its tag in place", [project([OLD_TAG, RELEASE], ["already-published"])], [RELEASE]],
  ["the same without its tag", [project([TAG, RELEASE], ["already-published"])], []],
  ["a page for a blocked version", [project([RELEASE]), project([RELEASE], ["dirty"])], []],
  ["a published version's commit and proposal", [project([COMMIT, PROPOSAL], ["already-published"])], []],
  ["closing, with no finding", [project([CLOSE])], [CLOSE]],
  ["closing, with nothing to release", [project([CLOSE], ["tagged-elsewhere", "already-published"])], [CLOSE]],
  ...["pull-request", "off-branch", "shallow-history", "local-tag"].map((id) => [
    `closing, with ${id}`,
    [project([CLOSE], ["untagged"]), project([CLOSE], ["untagged", id])],
    [],
  ]),
])("%s", (_name, projects, expected) => {
  expect(approvedActions({ options: {} }, projects, [])).toEqual(expected);
});

test("nothing is done when a sibling could not be read", () => {
  expect(approvedActions({ options: {} }, [project(ALL)], [{ error: {} }])).toEqual([]);
});

test.each([
  ["no blocker", [project([WRITE], ["not-latest"])], [WRITE]],
  ["a missing tag that the run makes", [project([TAG, WRITE], ["untagged"])], [TAG, WRITE]],
  ["a missing tag that it does not", [project([WRITE], ["untagged"])], []],
  ["another blocker", [project([TAG, WRITE], ["untagged", "dirty"])], []],
  ["a sibling's blocker", [project([TAG]), project([B_TAG], ["dirty"])], []],
])("require-publishable with %s", (_name, projects, expected) => {
  expect(approvedActions({ options: { requirePublishable: true } }, projects, [])).toEqual(expected);
});

test("`ignore` waives findings, and `block` raises them", async () => {
  const check = { level: "warning", run: () => ({}) };
  const registry = { checks: new Map(["a", "b", "c"].map((id) => [id, check])) };
  const { findings, waived } = await judge({ registry }, { ignore: ["a"], block: ["c"] }, {});
  expect(findings.map(({ id, level }) => `${id} ${level}`)).toEqual(["c blocker", "b warning"]);
  expect(waived.map(({ id }) => id)).toEqual(["a"]);
});
