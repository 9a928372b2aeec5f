import { expect, test } from "vitest";
import { gatherFacts } from "../../../src/flow/check/facts.ts";
import { built } from "../../support/built.ts";
import { scmProject, staticProject } from "../../support/projects.ts";
import { fromTags, inFile, releaseCommit, repoOf, steps } from "../support/plans.ts";
import { sharedFolder, sharedRepo } from "../support/shared-repo.ts";
import { checked, throughStages } from "../support/stages.ts";

const PAST_TAG = inFile("1.2.3", "@v1.2.3", "feat: a");
const FEATURE = fromTags("@v1.2.3", "feat: a");
const BEHIND = () =>
  sharedRepo({ "pyproject.toml": staticProject("1.2.3") }, (repo) =>
    steps(">HEAD~")(repo.tag("v1.2.3").commit().commit().git("update-ref", "refs/remotes/origin/main", "HEAD")),
  );
const MOVED = { tips: { main: "origin/main" } };
const COMMIT = { increment: "minor", createCommit: true };
const PROPOSE = { increment: "minor", createPullRequest: true };
const WRITE = { increment: "minor", write: true };
const DIST = { dist: [built("demo-1.0.tar.gz")] };
const withModule = (text) => repoOf({ "pyproject.toml": staticProject("1.2.3"), "demo/__init__.py": text }, "@v1.2.3");
const generating = { "pyproject.toml": scmProject({ settings: 'version_file = "v.py"' }) };

test.each([
  ["a released version", inFile("1.2.3", "@v1.2.3"), {}, {}, ""],
  ["a version that is to be tagged", inFile("1.2.3"), { createTag: true }, {}, "untagged"],
  ["a dev version that is to be tagged", inFile("1.3.dev0"), { createTag: true }, {}, "untagged dev-version"],
  ["one that is tagged already", inFile("1.3.dev0", "@v1.3.dev0"), { createTag: true }, {}, ""],
  ["one that is not", inFile("1.3.dev0"), {}, {}, "untagged"],
  [
    "a sibling's trigger tag",
    inFile("1.2.3"),
    { createTag: true },
    { placement: { triggerTag: "x-1.0" } },
    "untagged sibling-tag",
  ],
  ["a release commit", PAST_TAG, COMMIT, {}, "untagged"],
  ["one whose branch moved on", BEHIND, COMMIT, MOVED, "untagged superseded"],
  ["a local one", BEHIND, { ...COMMIT, createCommit: "local" }, MOVED, "untagged"],
  ["a proposal", PAST_TAG, PROPOSE, {}, "untagged"],
  ["one whose branch moved on", BEHIND, PROPOSE, MOVED, "untagged superseded"],
  ["one with no list of branches", PAST_TAG, PROPOSE, { server: false, branches: undefined }, "untagged"],
  ["one beside the files of another version", PAST_TAG, PROPOSE, DIST, "untagged"],
  ["a commit beside them", PAST_TAG, COMMIT, DIST, "dist-mismatch untagged"],
  ["a written increment", PAST_TAG, WRITE, {}, "untagged"],
  ["one with no file to go in", FEATURE, WRITE, {}, "ineffective-increment untagged build-differs"],
  ["one that a variable carries", FEATURE, { ...WRITE, exportEnv: true }, {}, "untagged"],
  [
    "one whose tag is taken",
    fromTags("@v1.2.3", "a", "@v1.3.0", ">HEAD~", "b"),
    { increment: "minor", createTag: true },
    {},
    "tag-conflict untagged build-differs",
  ],
  [
    "one from a tag that origin lacks",
    fromTags("@v1.2.3", "a", "@v1.0", "b"),
    { ...WRITE, exportEnv: true },
    { localOnly: ["v1.2.3"] },
    "untagged local-tag",
  ],
  [
    "a tool that obeys no variable",
    repoOf(
      {
        "pyproject.toml":
          '[build-system]\nrequires = ["setuptools", "versioningit"]\n[project]\nname = "demo"\ndynamic = ["version"]\n[tool.versioningit]\n',
      },
      "@v1.0",
    ),
    { exportEnv: true },
    {},
    "no-variable",
  ],
  ["a static version, which needs none", inFile("1.2.3", "@v1.2.3"), { exportEnv: true }, {}, ""],
  ["another source than the project's", inFile("1.0", "@v1.2.3"), { source: "tags" }, {}, "declaration"],
  ["the same, written", inFile("1.0", "@v1.2.3"), { source: "tags", write: true }, {}, ""],
  [
    "a static version left behind",
    PAST_TAG,
    { source: "tags", format: "{base}.post{distance}", ignore: ["untagged"] },
    {},
    "build-differs",
  ],
  ["a published version", inFile("1.2.3", "@v1.2.3"), {}, { index: ["1.0", "1.2.3"] }, "already-published"],
  ["an unpublished one", inFile("1.2.3", "@v1.2.3"), {}, { index: ["1.0"] }, ""],
  ["nothing known of the upload", inFile("1.2.3", "@v1.2.3"), {}, { published: undefined }, ""],
  [
    "a committed file that a build generates",
    repoOf({ ...generating, "v.py": "" }, "@v1.0"),
    {},
    {},
    "build-differs tracked-version-file",
  ],
  [
    "a generated file with no repository",
    () => sharedFolder({ ...generating, "PKG-INFO": "Metadata-Version: 2.1\nName: demo\nVersion: 1.0\n" }),
    {},
    {},
    "untagged",
  ],
  ["a stale module", withModule('__version__: str="1.0"'), {}, {}, "stale-version"],
  [
    "the same in match-files, reported once",
    withModule('__version__ = "1.0"'),
    { matchFiles: ["demo/__init__.py"] },
    {},
    "file-mismatch",
  ],
  ["a module with no version", withModule("a = 1"), {}, {}, ""],
  ["one that is not committed", repoOf(generating, "@v1.0"), {}, {}, ""],
])("the findings for %s", async (_name, repo, options, heard, expected) => {
  const { findings } = await checked(repo(), options, heard);
  expect(findings.map(({ id }) => id).join(" ")).toBe(expected);
});

test.each([
  [["1.2.3 yanked"], { published: true, yanked: true, files: ["demo-1.2.3.tar.gz"] }],
  [[], { published: false, yanked: false, files: [] }],
])("what an index with %j has of the version", async (index, expected) => {
  expect((await checked(PAST_TAG(), {}, { index })).facts.index).toMatchObject(expected);
});

test.each([
  ["no increment", {}, undefined],
  ["an increment that is told", { increment: "minor" }, undefined],
  ["one that finds nothing", { increment: "auto", createPullRequest: true }, "commits"],
])("what a release waits for, with %s", async (_name, options, expected) => {
  expect((await checked(inFile("1.2.3", "@v1.2.3", "docs: a")(), options)).facts.waitsFor).toBe(expected);
});

test("an index cannot be asked about a formatted version", async () => {
  const run = checked(FEATURE(), { source: "tags", format: "x{base}" }, { index: [] });
  await expect(run).rejects.toMatchObject({ setting: "index-url" });
});

const RELEASED = inFile("1.2.3", "@v1.2.3");
test.each([
  ["a first attempt", RELEASED, {}, {}, "minor"],
  ["a re-run", RELEASED, {}, { run: { isRerun: true } }, undefined],
  ["a release commit", inFile("1.2.3", releaseCommit("1.2.3"), "@v1.2.3"), {}, {}, undefined],
  [
    "a candidate's commit",
    inFile("1.3rc0", releaseCommit("1.3rc0"), "@v1.3rc0"),
    { increment: "auto,rc" },
    {},
    undefined,
  ],
  [
    "one that `auto` was to complete",
    inFile("1.3rc0", releaseCommit("1.3rc0"), "@v1.3rc0"),
    { increment: "auto" },
    {},
    "auto",
  ],
  ["a pull request's release", RELEASED, { createPullRequest: true }, {}, undefined],
  ["a given version", RELEASED, { increment: "1.2.3" }, {}, undefined],
  ["a pending version", inFile("1.2.3"), {}, {}, undefined],
])("the skipped increment of %s", async (_name, repo, options, heard, expected) => {
  expect((await checked(repo(), { ...COMMIT, createTag: true, ...options }, heard)).facts.skippedIncrement).toBe(
    expected,
  );
});

test("the facts about the current version, once its successor is proposed", async () => {
  const { session, projects } = await throughStages(PAST_TAG(), PROPOSE);
  expect(await gatherFacts(session, projects[0], projects[0].plan.versions.current, {})).toMatchObject({
    version: "1.2.3",
    waitsFor: "merge",
    isOverridden: false,
    isSuperseded: false,
    hasNowhereToWrite: false,
  });
});

test.each([
  ["the source's own words", FEATURE, {}, {}, { source: { reading: { from: expect.stringContaining("tag v1.2.3") } } }],
  [
    "a committed file that a build generates",
    repoOf({ ...generating, "v.py": "" }, "@v1.0"),
    {},
    {},
    { trackedGeneratedFiles: ["v.py"] },
  ],
  ["an increment that nothing carries", FEATURE, WRITE, {}, { version: "1.3.0" }],
  ["the same with a format", FEATURE, { ...WRITE, source: "tags", format: "v{base}" }, {}, { version: "1.3.0" }],
  [
    "the chosen source and the project's own",
    inFile("1.0", "@v1.2.3"),
    { source: "tags", write: true },
    {},
    { source: { tool: "tags" }, build: { tool: "static" } },
  ],
  [
    "a version from a build, which is not read again",
    FEATURE,
    { exportEnv: true },
    { isFromBuild: true, build: { tool: "backend" } },
    { build: { tool: "backend" } },
  ],
  ["nothing known of the upload", PAST_TAG, {}, { published: undefined }, { isPrivate: false, declared: [] }],
])("the facts have %s", async (_name, repo, options, heard, expected) => {
  expect((await checked(repo(), options, heard)).facts).toMatchObject(expected);
});
