import { expect, test } from "vitest";
import { findStep, hasEdits, hasLanded } from "../../../src/flow/apply/applied.ts";
import { apply } from "../../../src/flow/apply/index.ts";
import { release } from "../../../src/flow/apply/release.ts";
import { fromTags, inFile } from "../support/plans.ts";
import { throughStages } from "../support/stages.ts";

const PAST_TAG = inFile("1.2.3", "@v1.2.3", "feat: a");
const MINOR = { increment: "minor", createTag: true };

async function dryRun(repo, options, isApproved = () => true) {
  const { session, projects } = await throughStages(repo, { ...options, dryRun: true });
  const { isDryRun, steps, failure } = await apply(session, projects[0].plan.actions.filter(isApproved));
  expect([isDryRun, failure]).toEqual([true, undefined]);
  return steps;
}

test.each(
  [
    [PAST_TAG, { ...MINOR, createCommit: true, createRelease: true }, "commit created, tag created, release created"],
    [PAST_TAG, { ...MINOR, createPullRequest: true }, "pull-request opened"],
    [inFile("1.2.3", "@v1.2.3"), { ...MINOR, createPullRequest: true }, "tag existed, pull-request closed"],
  ].map(([repo, options, expected]) => [expected, repo, options]),
)("a dry run expects: %s", async (expected, repo, options) => {
  const steps = await dryRun(repo(), options);
  expect(steps.map(({ action, result }) => `${action.kind} ${result.outcome}`).join(", ")).toBe(expected);
});

test.each([
  ["its tag is made", MINOR, () => true, "1.3.0"],
  ["its tag is held back", MINOR, ({ kind }) => kind !== "tag", "1.2.4.dev1"],
  ["only the variable carries it", { increment: "minor", write: true }, () => true, "1.3.0"],
])("the exported version of an increment when %s", async (_name, options, isApproved, version) => {
  const repo = fromTags("@v1.2.3", "a")();
  const { result } = (await dryRun(repo, { ...options, exportEnv: true }, isApproved)).at(-1);
  const [name] = result.names.get(repo.root);
  expect(result.variables).toEqual({ [name]: expect.stringContaining(version) });
});

const step = (kind, outcome, folder = "a") => ({
  action: { kind, name: "v1", folders: [folder] },
  result: { outcome, commit: "c" },
});

test.each([
  ["commit", "created", true, true],
  ["commit", "superseded", false, false],
  ["write-files", undefined, true, true],
  ["tag", "created", false, true],
  ["tag", "existed", false, true],
  ["tag", "elsewhere", false, false],
  ["release", "created", false, false],
])("after %s %s, the files have the version: %s, and it has landed: %s", (kind, outcome, edited, landed) => {
  const steps = [step(kind, outcome)];
  expect([hasEdits(steps, "a"), hasLanded(steps, "a"), hasLanded(steps, "b")]).toEqual([edited, landed, false]);
  expect(findStep(steps, kind)).toBe(steps[0]);
});

test.each([
  ["v1", [step("commit", "created"), step("tag", "elsewhere")], true],
  ["v2", [step("tag", "elsewhere")], false],
  ["v1", [step("tag", "created")], false],
])("whether the page of %s is left to a rival", (tag, earlier, expected) => {
  expect(release.isMoot({ tag }, earlier)).toBe(expected);
});

test("a dry run expects its tag on HEAD", async () => {
  const repo = inFile("1.2.3")();
  expect(await dryRun(repo, { createTag: true })).toMatchObject([{ result: { commit: repo.id("HEAD") } }]);
});

test("no actions give no steps", async () => {
  expect(await dryRun(PAST_TAG(), {})).toEqual([]);
});
