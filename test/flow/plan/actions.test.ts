import { expect, test } from "vitest";
import { findAction } from "../../../src/flow/plan/actions.ts";
import { cutNotes, joinNotes } from "../../../src/flow/plan/draft.ts";
import { shareTags } from "../../../src/flow/plan/tag.ts";
import { combineVariables } from "../../../src/flow/plan/variables.ts";
import { recordOwnWrites } from "../../../src/vcs/git/own-writes.ts";
import { scmProject, staticProject } from "../../support/projects.ts";
import {
  fromTags,
  inFile,
  member,
  releaseCommit,
  repoOf,
  setTo,
  steps,
  tagMember,
  testPlans,
} from "../support/plans.ts";
import { sharedFolder, sharedRepo } from "../support/shared-repo.ts";
import { planned, refusal } from "../support/stages.ts";

const TAG = { createTag: true };
const COMMIT = { increment: "minor", createCommit: true };
const PROPOSE = { increment: "minor", createPullRequest: true };
const RELEASE = { createRelease: true };
const LOG = { changelog: "C.md" };
const NAMED = { tagFormat: "{name}-v{version}" };
const TWO = { projects: ["*"] };

const FILE = inFile("1.2.3");
const ON_TAG = inFile("1.2.3", "@v1.2.3");
const PAST_TAG = inFile("1.2.3", "@v1.2.3", "feat: a");
const FEATURE = fromTags("@v1.2.3", "feat: a");
const NO_REPOSITORY = () => sharedFolder({ "pyproject.toml": staticProject("1.2.3") });
const FILES = { ...member("a", "1.0"), ...member("b", "2.0") };
const WITH_PRIVATE = (version) =>
  repoOf({ ...member("a", "1.0"), ...member("b", version, 'classifiers = ["Private :: No"]') });
const LOCAL = { localOnly: ["v1.2.3"] };
const reads = (version, rest, reading) => ({ source: { tool: "x", ...rest, reading: { version, ...reading } } });
const built = (version, rest) => ({ isFromBuild: true, ...reads(version, rest) });

testPlans("create-tag", [
  ["a new version", FILE, TAG, "tag v1.2.3"],
  ["local", FILE, { createTag: "local" }, "local tag v1.2.3"],
  ["its tag on HEAD", ON_TAG, TAG, "keep tag v1.2.3"],
  ["one that origin lacks", ON_TAG, TAG, "tag v1.2.3", LOCAL],
  ["the same, local", ON_TAG, { createTag: "local" }, "keep local tag v1.2.3", LOCAL],
  ["its tag on another commit", PAST_TAG, TAG, "nothing"],
  ["another spelling elsewhere", inFile("1.2.0", "@v1.2", "a"), TAG, "nothing"],
  ["another spelling on HEAD", inFile("1.2.0", "@v1.2.0.0", "a", "@v1.2"), TAG, "keep tag v1.2"],
  ["the same when the other sorts first", inFile("1.2.0.0", "@v1.2", "a", "@v1.2.0"), TAG, "keep tag v1.2.0"],
  ["its own spelling first", inFile("1.2.0", "@v1.2", "@v1.2.0", "@v1.2.0.0"), TAG, "keep tag v1.2.0"],
  ["a dev version in a file", inFile("1.3.dev0"), TAG, "tag v1.3.dev0"],
  ["a dev version from history", FEATURE, TAG, "refuse to tag"],
  ["one that a variable pinned", FEATURE, TAG, "refuse to tag", reads("1.3.dev0", { rules: {} })],
  ["a final one that a variable pinned", FEATURE, TAG, "tag v1.3", reads("1.3", { rules: {} })],
  ["a dev version from a source without rules", FEATURE, TAG, "refuse to tag", reads("1.3.dev0", {}, { state: {} })],
  [
    "a final version between tags",
    FEATURE,
    TAG,
    "tag v1.3",
    reads("1.3", {}, { state: { tag: "v1.2.3", distance: 1 } }),
  ],
  ["a version from another kind of tag", fromTags("@snapshot-2026.7"), TAG, "refuse to tag"],
  ["a built version", FILE, TAG, "tag v1.3", built("1.3")],
  ["a built dev version", FILE, TAG, "refuse to tag", built("1.3.dev0")],
  ["a built version of a tool that reads tags", FEATURE, TAG, "refuse to tag", built("1.3", { rules: {} })],
  [
    "a formatted version on its tag",
    fromTags("@v1.0", "a", "@v1.2.3"),
    { ...TAG, source: "tags", format: "x{base}" },
    "keep tag v1.2.3",
  ],
  ["a formatted version after it", FEATURE, { ...TAG, source: "tags", format: "x{base}" }, "refuse to tag"],
  ["no repository", NO_REPOSITORY, TAG, /^no-vcs at create-tag/],
  ["no checkout, and the tag exists", ON_TAG, TAG, "nothing", { git: undefined, isFromBuild: true }],
  ["no checkout, and it does not", FILE, TAG, /^no-vcs/, { git: undefined, isFromBuild: true }],
  ["another VCS", ON_TAG, TAG, /^no-vcs/, { git: undefined }],
  ["a built version with its tag", ON_TAG, TAG, "keep tag v1.2.3", { isFromBuild: true }],
  ["a name that git refuses", FILE, { ...TAG, tagFormat: "a..{version}" }, /^invalid-tag at tag-format/],
  ["an unknown field in the message", FILE, { ...TAG, tagMessage: "{x}" }, /^configuration at tag-message/],
  ["one tag for one version", repoOf({ ...member("a", "1.0"), ...member("b", "1.0") }), { ...TAG, ...TWO }, "tag v1.0"],
  ["a private member at the same version", WITH_PRIVATE("1.0"), { ...TAG, ...TWO }, "tag v1.0"],
  ["one with a format of its own", WITH_PRIVATE("2.0"), { ...TAG, ...TWO, ...NAMED }, "tag a-v1.0; tag b-v2.0"],
  ["one alone", WITH_PRIVATE("2.0"), { ...TAG, path: "b" }, "tag v2.0"],
  [
    "a dev version when the increment finds nothing",
    inFile("1.3.dev0"),
    { ...TAG, increment: "auto" },
    "refuse to tag",
  ],
  ["a dev version that is given", inFile("1.3.dev0"), { ...TAG, increment: "1.3.dev0" }, "tag v1.3.dev0"],
  [
    "a floating tag that the tool read",
    fromTags("@v1.2.3", "@v1"),
    TAG,
    "keep tag v1",
    reads("1", { rules: { prefix: "", versionOf: (tag) => tag } }, { state: { tag: "v1", distance: 0 } }),
  ],
  ["two for two", repoOf(FILES), { ...TAG, ...TWO }, "tag v1.0; tag v2.0"],
]);

test.each([
  [{}, { message: "demo 1.2.3", isRequired: false }],
  [{ tagMessage: " Is {version}\n" }, { message: "Is 1.2.3" }],
  [{ tagMessage: "none" }, { message: undefined }],
  [{ requirePublishable: true }, { isRequired: true }],
  [{ increment: "2.0", createCommit: true }, { isRequired: true }],
])("the tag with %j", async (options, expected) => {
  expect((await planned(FILE(), { ...TAG, ...options })).tag).toMatchObject(expected);
});

test("the tag of a project with no name has only the version as its message", async () => {
  expect((await planned(FILE(), TAG, { name: undefined })).tag.message).toBe("1.2.3");
});

test.each([
  [false, false, false],
  [true, false, true],
  [false, true, true],
])("a tag that is required by %s and %s", (first, second, isRequired) => {
  const tag = (folder, isRequired, root = "/r") => ({ git: { root }, name: "v1", folders: [folder], isRequired });
  expect(shareTags([tag("a", first), tag("b", second), tag("c", false, "/r/c")])).toMatchObject([
    { folders: ["a", "b"], isRequired },
    { folders: ["c"] },
  ]);
});

/** Origin's branch is known to hold the commits so far. */
const fetched = (repo) => repo.git("update-ref", "refs/remotes/origin/main", "HEAD");
const history = (make) => () => sharedRepo({ "pyproject.toml": staticProject("1.2.3") }, make);
const BEHIND = history((repo) => steps(">HEAD~")(fetched(repo.tag("v1.2.3").commit().commit())));
const MADE_HERE = history((repo) => fetched(repo.tag("v1.2.3")).commit(...setTo("1.3.0", releaseCommit("1.3.0"))));
const MADE_THERE = history((repo) => fetched(repo.commit(...setTo("1.3.0", releaseCommit("1.3.0")))));
/** The folder b is a repository of its own, as a submodule is. */
const TWO_REPOSITORIES = () =>
  sharedRepo(FILES, (repo) =>
    repo.git("-C", "b", "init", "-q").git("-C", "b", "add", ".").git("-C", "b", "commit", "-qm", "Start"),
  );
const AT_PARENT = { tips: { main: "HEAD~" } };
const NO_BRANCH = { placement: { branch: undefined } };
const UNMERGED = { placement: { branch: undefined, isUnmerged: true } };
const COMMITTED = "next 1.3.0; commit demo 1.3.0";

testPlans("create-commit", [
  ["with its tag and page", PAST_TAG, { ...COMMIT, ...TAG, ...RELEASE }, `${COMMITTED}; tag v1.3.0; release v1.3.0`],
  ["local", PAST_TAG, { ...COMMIT, createCommit: "local" }, "next 1.3.0; local commit demo 1.3.0", NO_BRANCH],
  ["with no server", PAST_TAG, COMMIT, "next 1.3.0; local commit demo 1.3.0", { server: false }],
  ["no increment", PAST_TAG, { createCommit: true }, "nothing"],
  ["no file to change", FEATURE, { ...COMMIT, ...TAG }, "next 1.3.0; tag v1.3.0"],
  ["only a changelog", FEATURE, { ...COMMIT, ...LOG }, COMMITTED],
  [
    "one of two with no file",
    repoOf({ ...member("a", "1.0"), ...tagMember("b") }),
    { ...COMMIT, ...TWO },
    "next 1.1 1.1; commit a 1.1, b 1.1",
  ],
  ["no repository", NO_REPOSITORY, COMMIT, /^no-vcs at increment: Releases/],
  ["two repositories", TWO_REPOSITORIES, { ...COMMIT, ...TWO }, /^no-vcs at create-commit: .*one Git repository/],
  ["no branch", PAST_TAG, COMMIT, /^configuration at create-commit: .*not for a branch/, NO_BRANCH],
  ["a pull request's run", PAST_TAG, COMMIT, "next 1.3.0", UNMERGED],
  [
    "a branch that origin lacks",
    PAST_TAG,
    COMMIT,
    /^configuration at create-commit: Origin has no branch "main"/,
    { tips: {} },
  ],
  [
    "its tag on the commit before",
    inFile("1.2.3", "@v1.2.3", "a", "@v1.3.0"),
    COMMIT,
    /^declaration .*v1\.3\.0 is on this commit/,
  ],
  [
    "a sibling's tag that stays behind",
    repoOf(FILES, "@a-v1.0", ["feat: a", { "a/x": "" }], "@b-v2.0"),
    { ...COMMIT, ...TAG, ...TWO, ...NAMED, increment: "auto" },
    "next 1.1 -; commit a 1.1; tag a-v1.1",
  ],
  [
    "two versions in one tag format",
    repoOf(FILES),
    { ...COMMIT, ...TAG, ...TWO },
    /at tag-format: a 1\.0 and b 2\.0 would both/,
  ],
  ["the same when one is private", WITH_PRIVATE("2.0"), { ...COMMIT, ...TAG, ...TWO }, "tag v1.0; refuse to tag"],
  ["no list of branches", PAST_TAG, COMMIT, /^remote at create-commit/, { branches: undefined }],
  [
    "an earlier step's commit",
    PAST_TAG,
    COMMIT,
    /^configuration at create-commit: HEAD .*"main" does not have/,
    AT_PARENT,
  ],
  ["a branch that moved on, which is `superseded`", BEHIND, COMMIT, COMMITTED, { tips: { main: "origin/main" } }],
  ["a local release commit", MADE_HERE, { ...COMMIT, ...TAG }, "push; tag v1.3.0", AT_PARENT],
  ["the same with no list of branches", MADE_HERE, COMMIT, "push", { branches: undefined }],
  ["the same, to stay local", MADE_HERE, { ...COMMIT, createCommit: "local" }, "nothing", AT_PARENT],
  ["the same with no branch", MADE_HERE, COMMIT, "nothing", NO_BRANCH],
  ["the same once it is pushed", MADE_HERE, COMMIT, "nothing"],
  ["a release commit from origin", MADE_THERE, COMMIT, "nothing", AT_PARENT],
  ["another local commit", PAST_TAG, { createCommit: true }, "nothing", AT_PARENT],
]);

test("the release commit holds the changed files, and names each project", async () => {
  const repo = repoOf(FILES)();
  const [commit] = (await planned(repo, { ...COMMIT, ...TWO })).actions;
  expect(commit).toMatchObject({ branch: "main", parent: repo.id("HEAD") });
  expect(commit.content.message).toContain("Pyver-Release: 1.1 a\nPyver-Release: 2.1 b");
  const files = Object.fromEntries(
    [...commit.content.files].map(([name, bytes]) => [name, String(Buffer.from(bytes))]),
  );
  expect(files).toEqual({ ...member("a", "1.1"), ...member("b", "2.1") });
});

test("a local release commit is pushed onto its parent", async () => {
  const repo = MADE_HERE();
  expect(await planned(repo, COMMIT, AT_PARENT)).toMatchObject({
    actions: [{ parent: repo.id("HEAD~") }],
    releaseCommit: repo.id("HEAD"),
  });
  expect((await planned(repo, {})).releaseCommit).toBeUndefined();
  expect((await planned(PAST_TAG(), COMMIT)).releaseCommit).toBeUndefined();
});

const PROPOSED = "next 1.3.0; propose demo 1.3.0";
const ONE_LOG = { ...tagMember("a"), ...tagMember("b") };
ONE_LOG["a/pyproject.toml"] += '[tool.pyver]\nchangelog = "C.md"\n';
const TOWNCRIER = repoOf(
  { "pyproject.toml": scmProject({ extra: '[tool.towncrier]\nfilename = "C.md"\n' }) },
  "@v1.2.3",
  "a",
);
testPlans("create-pull-request", [
  ["wins over create-commit, and its tag waits", PAST_TAG, { ...PROPOSE, ...COMMIT, ...TAG, ...RELEASE }, PROPOSED],
  ["a version from tags, with a changelog", FEATURE, { ...PROPOSE, ...LOG }, PROPOSED],
  ["the same without", FEATURE, PROPOSE, /^configuration at create-pull-request: .*needs a changelog/],
  ["the same with towncrier's", TOWNCRIER, { ...PROPOSE, ...LOG }, /needs a changelog/],
  [
    "one changelog for a shared tag",
    repoOf(ONE_LOG),
    { ...PROPOSE, ...TWO },
    "next 0.1.0 0.1.0; propose a 0.1.0, b 0.1.0",
  ],
  [
    "a changelog and a tag that is taken",
    fromTags("@v1.2.3", "a", "@v1.3.0", ">HEAD~", "b"),
    PROPOSE,
    /needs a changelog/,
  ],
  [
    "one changelog for two tags",
    repoOf(ONE_LOG),
    { ...PROPOSE, ...TWO, tagFormat: "{name}-v{version}" },
    /needs a changelog/,
  ],
  [
    "a pending project beside a new one",
    repoOf({ ...member("a", "1.0"), ...member("b", "0.0") }),
    { ...PROPOSE, ...TWO, ...TAG, ...NAMED },
    "next - 0.1; tag a-v1.0; propose b 0.1",
  ],
  ["a pull request's run", PAST_TAG, PROPOSE, "next 1.3.0", UNMERGED],
  ["no branch", PAST_TAG, PROPOSE, /^configuration at create-pull-request/, NO_BRANCH],
  ["a dry run with no server", PAST_TAG, PROPOSE, PROPOSED, { server: false, branches: undefined }],
  ["nothing to release", ON_TAG, PROPOSE, "close"],
  [
    "the same on an older commit",
    BEHIND,
    { ...PROPOSE, increment: "auto" },
    "nothing",
    { tips: { main: "origin/main" } },
  ],
  ["the same with no branch", ON_TAG, PROPOSE, "nothing", NO_BRANCH],
  ["the same with no list of branches", ON_TAG, PROPOSE, "nothing", { branches: undefined }],
  ["the same with no repository", NO_REPOSITORY, { createPullRequest: true, increment: "1.2.3" }, "nothing"],
  ["no increment", ON_TAG, { createPullRequest: true }, "nothing"],
  [
    "one project with an increment",
    repoOf({ ...member("a", "1.0", '[tool.pyver]\nincrement = "auto"'), ...member("b", "1.0") }),
    { createPullRequest: true, ...TWO },
    "close",
  ],
]);

const NESTED = repoOf({ "pyproject.toml": staticProject("0.0"), "my. libs/a-b/pyproject.toml": staticProject("0.0") });
test.each([
  [undefined, "pyver/release/main"],
  ["pyproject.toml", "pyver/release/main"],
  ["my. libs/a-b", "pyver/release/main--my-libs-a-b"],
  ["my. libs/a-b/pyproject.toml", "pyver/release/main--my-libs-a-b"],
])("the pull request for the path %s is on %s", async (path, branch) => {
  expect((await planned(NESTED(), { ...PROPOSE, path })).actions).toMatchObject([{ branch, base: "main" }]);
});

test("the pull request shows the version and its notes", async () => {
  const repo = PAST_TAG();
  const heard = { placement: { branch: "a`b" }, tips: { "a`b": "HEAD" } };
  const [{ proposal }] = (await planned(repo, PROPOSE, heard)).actions;
  expect(proposal).toMatchObject({ title: "chore(release): demo 1.3.0", commit: { parent: repo.id("HEAD") } });
  expect(proposal.body).toMatch(/`a'b`.*\n\n## demo 1\.3\.0\n\n.*Features/s);
});

testPlans("create-release", [
  ["a tag on HEAD", ON_TAG, RELEASE, "release v1.2.3"],
  ["one that origin lacks", ON_TAG, RELEASE, "nothing", LOCAL],
  ["one that the run pushes", ON_TAG, { ...RELEASE, ...TAG }, "tag v1.2.3; release v1.2.3", LOCAL],
  ["one on another commit", PAST_TAG, RELEASE, "nothing"],
  ["no tag", FILE, RELEASE, "nothing"],
  ["no repository", NO_REPOSITORY, RELEASE, "nothing"],
  ["a formatted version", FEATURE, { ...RELEASE, source: "tags", format: "x{base}" }, "nothing"],
  ["two tags", repoOf(FILES), { ...RELEASE, ...TAG, ...TWO }, "tag v1.0; tag v2.0; release v1.0; release v2.0"],
]);

const SAME = repoOf({ ...member("a", "1.0"), ...member("b", "1.0") });
test.each([
  [
    "a release",
    FILE,
    {},
    {},
    {
      isPrerelease: false,
      isLatest: true,
      staysDraft: false,
      files: [],
      notes: expect.not.stringContaining("## demo"),
    },
  ],
  ["a draft", FILE, { createRelease: "draft" }, {}, { staysDraft: true }],
  ["a candidate", inFile("2.0rc1"), {}, {}, { isPrerelease: true }],
  ["a backport", inFile("1.2.3", "a", "@v2.0", ">HEAD~"), {}, {}, { isLatest: false }],
  [
    "two projects",
    SAME,
    TWO,
    { dist: [{ path: "x" }] },
    { files: ["x"], notes: expect.stringMatching(/^## a 1\.0\n.*\S\n\n## b 1\.0\n/s) },
  ],
])("the page for %s", async (_name, repo, options, heard, expected) => {
  const { actions } = await planned(repo(), { ...TAG, ...RELEASE, ...options }, heard);
  expect(actions).toMatchObject([{ kind: "tag" }, expected]);
});

const HISTORY = ["feat: apple", "@v1.0", "feat: berry", "@v1.1rc1", "fix: cherry"];
const UNTAGGED = inFile("0.9", "feat: apple", setTo("1.0"), "feat: berry");
test.each([
  ["a run that needs none", fromTags(...HISTORY), {}, undefined],
  ["a told version, with its candidates' changes", fromTags(...HISTORY), { increment: "release" }, "berry cherry"],
  ["a candidate", fromTags(...HISTORY), { increment: "rc", ...TAG }, "cherry"],
  ["a tagged release", fromTags(...HISTORY, "@v1.1"), RELEASE, "berry cherry"],
  ["the same with a changelog", fromTags(...HISTORY, "@v1.1"), LOG, "berry cherry"],
  ["a run that only tags", fromTags(...HISTORY, "@v1.1"), TAG, undefined],
  [
    "a version in a file, since its tag",
    inFile("0.9", "@v0.9", "feat: apple", setTo("1.0"), "feat: berry"),
    { increment: "minor" },
    "apple berry",
  ],
  ["a first release", fromTags("feat: apple"), { increment: "minor" }, "apple"],
  ["a version in a file with no tag", UNTAGGED, { increment: "minor" }, "berry"],
  ["the same when it is the release", UNTAGGED, RELEASE, "apple berry"],
])("the notes of %s", async (_name, repo, options, expected) => {
  const { notes } = await planned(repo(), options);
  expect(
    notes
      ?.match(/apple|berry|cherry/g)
      .sort()
      .join(" "),
  ).toBe(expected);
});

test("the notes link to the changes between the two tags", async () => {
  const run = { serverUrl: "https://git.example", repository: "acme/demo" };
  expect((await planned(FEATURE(), { increment: "minor" }, { run })).notes).toContain("compare/v1.2.3...v1.3.0");
});

testPlans("the changelog", [
  [
    "is written with an increment",
    PAST_TAG,
    { increment: "minor", write: true, ...LOG },
    "next 1.3.0; write C.md pyproject.toml",
  ],
  ["is not written without one", FILE, { write: true, ...LOG }, "nothing"],
]);

test("members that are released together into one changelog get one section with the changes of all", async () => {
  const history = ["@v1.0", ["feat: apple", { "a/x": "" }], ["fix: berry", { "b/x": "" }]];
  const repo = repoOf({ ...member("a", "1.0"), ...member("b", "1.0") }, ...history);
  const { actions } = await planned(repo(), { ...COMMIT, ...TWO, changelog: "../C.md" });
  expect(Buffer.from(actions[0].content.files.get("C.md")).toString()).toMatch(
    /^# Changelog\s+## 1\.1[^#]*###[^#]*apple[^#]*###[^#]*berry[^#]*$/,
  );
});

test("members with a changelog each get only their own changes", async () => {
  const history = ["@v1.0", ["feat: apple", { "a/x": "" }], ["fix: berry", { "b/x": "" }]];
  const repo = repoOf({ ...member("a", "1.0"), ...member("b", "1.0") }, ...history);
  const { plans } = await planned(repo(), { ...COMMIT, ...TWO, ...LOG });
  expect(plans.map(({ notes }) => notes.match(/apple|berry/g))).toEqual([["apple"], ["berry"]]);
});

test("towncrier's changelog is reported only when it would have been written", async () => {
  expect((await planned(TOWNCRIER(), { ...COMMIT, ...LOG })).changelogProblem.message).toMatch(/towncrier/i);
  expect((await planned(TOWNCRIER(), { increment: "minor", ...LOG })).changelogProblem).toBeUndefined();
});

test.each([
  ["one\ntwo\nsix", "one\ntwo\nsix"],
  ["one\ntwo\nfour", "one\ntwo\n\nThe rest is too long to show here."],
  ["one\ntwo\nthree\nfour", "one\ntwo\n\nThe rest is too long to show here."],
])("the notes %j are cut at a line's end", (notes, expected) => {
  expect(cutNotes(notes, 11)).toBe(expected);
});

const EXPORT = { exportEnv: true };
testPlans("export-env", [
  ["a tool with a variable", fromTags("@v1.2.3"), EXPORT, "export 1.2.3"],
  ["one with none", FILE, EXPORT, "nothing"],
  ["a formatted version", FEATURE, { ...EXPORT, source: "tags", format: "x{base}" }, "nothing"],
  [
    "a project that names no tool",
    repoOf({ "pyproject.toml": '[project]\nname = "a"\ndynamic = ["version"]' }, "@v1.0"),
    { ...EXPORT, source: "tags" },
    "nothing",
  ],
]);

test.each([
  ["no increment", TAG, undefined],
  ["an increment that only the variable carries", { increment: "minor", write: true }, undefined],
  ...[TAG, COMMIT, { ...PROPOSE, ...LOG }].map((options) => [
    "an increment that may not land",
    { increment: "minor", ...options },
    expect.stringContaining("1.2.4.dev1"),
  ]),
])("the variable to fall back on, for %s", async (_name, options, expected) => {
  const { actions } = await planned(FEATURE(), { ...EXPORT, ...options });
  const [{ unreleased }] = actions.at(-1).pins;
  expect(unreleased && Object.values(unreleased)[0]).toEqual(expected);
});

test.each([
  [[{ A: "1" }, { A: "1", B: "2" }], { A: "1", B: "2" }],
  [[{ A: "a=1" }, { A: "b=2" }], { A: "b=2,a=1" }],
  [[{ LIST: "a=1" }, { LIST: "b=2" }], { LIST: "b=2,a=1,z=9" }],
])("the variables %j are combined", (sets, expected) => {
  expect(combineVariables({ projectEnv: { LIST: "z=9", B: "old" } }, sets)).toEqual(expected);
});

test("two values for one variable are refused", () => {
  expect(() => combineVariables({ projectEnv: {} }, [{ A: "1" }, { A: "2" }])).toThrow(
    expect.objectContaining({ setting: "export-env" }),
  );
});

test("a project with no name or notes is titled by its version", () => {
  const project = { inspection: {}, versions: { release: { spelling: "1.0" } } };
  expect(joinNotes([{ project }], true)).toBe("## 1.0");
});

test("an action is found by its kind", () => {
  const actions = [{ kind: "commit" }, { kind: "tag" }];
  expect([findAction(actions, "tag"), findAction(actions, "release")]).toEqual([actions[1], undefined]);
});

test.each([
  ["main", "main"],
  [undefined, "HEAD"],
])("a local commit on the branch %s is said to be on %s", async (branch, expected) => {
  const { actions } = await planned(PAST_TAG(), { ...COMMIT, createCommit: "local" }, { placement: { branch } });
  expect(actions).toMatchObject([{ branch: expected }]);
});

test.each([[["a", "b"]], [["b", "a"]]])("the files of two repositories, %j, are written together", async (projects) => {
  const repo = TWO_REPOSITORIES();
  const { actions } = await planned(repo, { increment: "minor", write: true, projects });
  expect(actions).toMatchObject([{ files: { root: repo.root }, edits: [{}, {}] }]);
});

test("a project gets its notes beside one that needs none", async () => {
  const repo = repoOf({ ...member("a", "1.0", '[tool.pyver]\nincrement = "minor"'), ...member("b", "1.0") });
  expect((await planned(repo(), TWO)).plans.map(({ notes }) => typeof notes)).toEqual(["string", "undefined"]);
});

test("a shallow checkout's few commits are not taken for the notes", async () => {
  const repo = sharedRepo({ "pyproject.toml": staticProject("1.0") }, (repo) =>
    repo.commit("feat: apple").write({ ".git/shallow": "" }),
  );
  expect((await planned(repo, { increment: "minor" })).notes).not.toContain("apple");
});

test("a changelog outside the repository is refused at its setting", async () => {
  const outcome = await planned(PAST_TAG(), { ...COMMIT, changelog: "../C.md" }).then(String, refusal);
  expect(outcome).toMatch(/ at changelog: /);
});

test("each project's plan has only the actions that it shares", async () => {
  const { plans } = await planned(repoOf(FILES)(), { ...TAG, ...TWO });
  expect(plans.map(({ actions }) => actions.map(({ name }) => name))).toEqual([["v1.0"], ["v2.0"]]);
});

const LEFT_OUT = ["C.md", "uv.lock", "README", "a/rust/Cargo.toml", "b/Cargo.lock", "b/pyproject.toml"];
const sparse = (files) => () =>
  sharedRepo({ ...Object.fromEntries(LEFT_OUT.map((name) => [name, ""])), ...files }, (repo) =>
    repo.git("sparse-checkout", "set", "--no-cone", "/a/pyproject.toml", "/pyproject.toml"),
  );
const A = { path: "a" };
testPlans("a sparse checkout", [
  ["with a tag", sparse(member("a", "1.0")), { ...A, ...TAG }, "tag v1.0"],
  ["with a changelog", sparse(member("a", "1.0")), { ...A, changelog: "../C.md" }, /changes: C\.md\. /],
  ["with a commit", sparse(member("a", "1.0")), { ...A, ...COMMIT }, /changes: a\/rust\/Cargo\.toml, uv\.lock\. /],
  [
    "in a workspace",
    sparse({ ...member("a", "1.0"), "pyproject.toml": '[tool.uv.workspace]\nmembers = ["*"]' }),
    { ...A, ...COMMIT },
    /toml, b\/pyproject\.toml, uv/,
  ],
  ["with a version from tags", sparse(tagMember("a")), { ...A, ...COMMIT }, "next 0.1.0"],
]);

test.each([
  ["an earlier step wrote", { dist: "dist" }, true],
  ["is only dirty, without `dist`", {}, false],
])("whether a version that %s is refused its tag", async (_name, options, isRefused) => {
  const repo = sharedRepo({ "pyproject.toml": staticProject("1.0") }, (repo) =>
    repo.write({ "pyproject.toml": staticProject("1.1") }),
  );
  await recordOwnWrites(repo.repositories().git(repo.root), [repo.path("pyproject.toml")]);
  const { tagRefusal } = await planned(repo, { ...TAG, ...options, projects: ["."] });
  expect(tagRefusal !== undefined).toBe(isRefused);
});
