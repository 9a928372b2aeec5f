import { expect, test } from "vitest";
import { InvalidTagError, InvalidVersionError, NoTagError, NotSdistError, RemoteError } from "../../../src/errors.ts";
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
import { planned } from "../support/stages.ts";

const tell = (increment, rest) => ({ increment, ...rest });
const tag = (increment, rest) => ({ increment, createTag: true, ...rest });
const commit = (increment, rest) => ({ increment, createCommit: true, ...rest });
const propose = (increment, rest) => ({ increment, createPullRequest: true, ...rest });
const write = (increment, rest) => ({ increment, write: true, ...rest });

const ON_TAG = fromTags("@v1.2.3");
const FEATURE = fromTags("@v1.2.3", "feat: a");
const CANDIDATE = fromTags("@v1.2.3", "feat: a", "@v1.3.0rc1");
const FILE = inFile("1.2.3");
const FILE_ON_TAG = inFile("1.2.3", "@v1.2.3");
const FILE_FEATURE = inFile("1.2.3", "@v1.2.3", "feat: a");
const UNREACHABLE = { originFailure: new RemoteError("Origin is silent.", "") };

testPlans("a version from tags", [
  ["no increment", FEATURE, {}, "nothing"],
  ["an increment that is only told", FEATURE, tell("minor"), "next 1.3.0"],
  ["a patch", FEATURE, tag("patch"), "next 1.2.4; tag v1.2.4"],
  ["auto", FEATURE, tag("auto"), "next 1.3.0; tag v1.3.0"],
  ["auto as a candidate", FEATURE, tag("auto,rc"), "next 1.3.0rc0; tag v1.3.0rc0"],
  ["the same with spaces", FEATURE, tell("auto , b"), "next 1.3.0b0"],
  ["auto with an argument", FEATURE, tell("auto:rc"), /^usage at increment: .*does not take/],
  ["auto with a segment", FEATURE, tell("auto,minor"), /^usage at increment/],
  ["auto with nothing to release", fromTags("@v1.2.3", "docs: a"), tag("auto"), "refuse to tag"],
  ["auto after a candidate", fromTags("@v1.2.3", "feat: a", "@v1.3.0rc1", "docs: b"), tell("auto"), "next 1.3.0"],
  [
    "auto after a candidate with no change",
    fromTags("feat: a", "@v1.2.3", "docs: a", "@v1.3.0rc1"),
    tell("auto"),
    "nothing",
  ],
  ["auto after a first candidate", fromTags("feat: a", "@v1.0rc1"), tell("auto"), "next 1.0"],
  ["zero padding", fromTags("@v2026.02.03", "fix: a"), tag("patch"), "next 2026.2.4; tag v2026.02.04"],
  ["the highest tag, not the nearest", fromTags("@v1.10.0", "a", "@v1.9.0", "b"), tell("patch"), "next 1.10.1"],
  ["a repeat", ON_TAG, tag("patch"), "keep tag v1.2.3"],
  ["a repeat of create-commit", ON_TAG, commit("patch"), "nothing"],
  ["a repeat of create-pull-request", ON_TAG, propose("patch"), "close"],
  ["a repeat with the version given", ON_TAG, tag("1.2.3"), "keep tag v1.2.3"],
  ["another version given for a released commit", ON_TAG, tag("2.0"), "next 2.0; tag v2.0"],
  ["the next version of a released commit, told", ON_TAG, tell("patch"), "next 1.2.4"],
  ["a candidate promoted", CANDIDATE, tag("release"), "next 1.3.0; tag v1.3.0"],
  ["a candidate's repeat", CANDIDATE, tag("rc"), "keep tag v1.3.0rc1"],
  ["a promotion's repeat", ON_TAG, tag("release"), "keep tag v1.2.3"],
  ["missing history", FEATURE, tell("patch"), /^no-tag at increment: .*lacks history/, { missingHistory: "" }],
  ["missing history and a plain create-tag", FILE, tag(), "tag v1.2.3", { missingHistory: "" }],
  ["another VCS, whose source names the tag", FEATURE, tell("patch"), "next 1.2.4", { git: undefined }],
  ["missing history and no increment", FEATURE, {}, "nothing", { missingHistory: "" }],
  ["a silent origin, telling", FEATURE, tell("patch"), "next 1.2.4", UNREACHABLE],
  ["a silent origin, writing", FILE, write("patch"), /^remote/, UNREACHABLE],
  ["a silent origin, writing no increment", FILE, write(), "nothing", UNREACHABLE],
  ["a silent origin, tagging only here", FILE, { createTag: "local" }, "local tag v1.2.3", UNREACHABLE],
  ["a silent origin, tagging", FILE, tag(), /^remote/, UNREACHABLE],
  ["what could not be inspected", FILE, {}, /^remote/, { error: UNREACHABLE.originFailure }],
  [
    "a tag that fits no format",
    FEATURE,
    tell("patch", { tagFormat: "x{version}" }),
    /^no-tag at increment: .*"v1.2.3", but no tag fits/,
  ],
  ["the same with the version given", FEATURE, tag("2.0", { tagFormat: "x{version}" }), "next 2.0; tag x2.0"],
]);

const failing = (Kind, rules = {}) => ({ source: { tool: "x", rules, error: new Kind("The tool fails.", "") } });
testPlans("a tool that fails", [
  ["for want of a tag", fromTags(), tag("minor"), "next 0.1.0; tag v0.1.0", failing(NoTagError)],
  ["for want of an sdist", fromTags(), tag("minor"), "next 0.1.0; tag v0.1.0", failing(NotSdistError)],
  [
    "with a proposal",
    fromTags(),
    propose("minor", { changelog: "C.md" }),
    "next 0.1.0; propose demo 0.1.0",
    failing(NoTagError),
  ],
  ["with no tag to come", fromTags(), write("minor"), /tool fails/, failing(NoTagError)],
  ["with no increment", fromTags(), tag(), /tool fails/, failing(NoTagError)],
  ["and reads no tags", fromTags(), tag("minor"), /tool fails/, failing(NoTagError, null)],
  ["on a tag", FEATURE, tag("minor"), /tool fails/, failing(InvalidTagError)],
  ["on a tag, with the version given", FEATURE, tag("2.0"), "next 2.0; tag v2.0", failing(InvalidTagError)],
  ["on a version, with another given", FEATURE, tag("2.0"), "next 2.0; tag v2.0", failing(InvalidVersionError)],
  ["for another cause, with the version given", FEATURE, tag("2.0"), /tool fails/, failing(RemoteError)],
]);

const FIXED = { name: "fixed", sources: { fixed: { read: () => "1.0" } } };
const RAISED = "next 1.2.4; commit demo 1.2.4";
const RELEASED = inFile("1.2.3", "@v1.2.3", setTo("1.3.0", releaseCommit("1.3.0")));
testPlans("a version in a file", [
  ["an increment that is only told", FILE, tell("minor"), "next 1.3.0"],
  ["written", FILE, write("minor"), "next 1.3.0; write pyproject.toml"],
  ["written after its release", FILE_ON_TAG, write("patch,dev"), "next 1.2.4.dev0; write pyproject.toml"],
  ["tagged without a commit", FILE, tag("minor"), /^declaration at .*holds 1\.2\.3.*`create-commit: true`/],
  ["written and tagged", FILE_ON_TAG, tag("minor", { write: true }), "next 1.3.0; write pyproject.toml; refuse to tag"],
  [
    "known only from a build",
    FILE,
    write("minor"),
    /^configuration at increment: Only the backend/,
    { isFromBuild: true },
  ],
  ["given as it is", FILE, tag("1.2.3"), "tag v1.2.3"],
  ["given as it is, and told", FILE, tell("1.2.3"), /not higher/],
  ["given higher", FILE, commit("2.0"), "next 2.0; commit demo 2.0"],
  ["a repeat on its tag", FILE_ON_TAG, commit("patch"), "nothing"],
  ["another version's tag on HEAD", inFile("1.2.3", "@v1.0"), commit("patch"), RAISED],
  ["a repeat on its release commit", RELEASED, commit("patch"), "nothing"],
  ["a release commit that lacks its tag", RELEASED, commit("patch", { createTag: true }), "tag v1.3.0"],
  ["a release commit, written", RELEASED, write("patch"), "next 1.3.1; write pyproject.toml"],
  ["an untagged version that is never tagged", FILE, commit("patch"), RAISED],
  ["an untagged version, pending", FILE, commit("patch", { createTag: true }), "tag v1.2.3"],
  [
    "the same after a merge",
    inFile("1.2.3", "@v1.2.3", setTo("1.3.0")),
    propose("patch", { createTag: true }),
    "tag v1.3.0; close",
  ],
  ["the same for another job to tag", FILE, propose("patch"), "close"],
  [
    "a pending version that a breaking change outgrew",
    inFile("1.2.3", "@v1.2.3", setTo("1.2.4", releaseCommit("1.2.4")), "feat!: a"),
    propose("auto"),
    "next 2.0.0; propose demo 2.0.0",
  ],
  [
    "the same among other changes",
    inFile("1.2.3", "@v1.2.3", "fix: b", setTo("1.2.4", releaseCommit("1.2.4")), "feat!: a"),
    propose("auto"),
    "next 2.0.0; propose demo 2.0.0",
  ],
  [
    "the same as a candidate",
    inFile("1.2.3", "@v1.2.3", setTo("1.2.4", releaseCommit("1.2.4")), "feat!: a"),
    propose("auto,rc"),
    "next 2.0.0rc0; propose demo 2.0.0rc0",
  ],
  [
    "one that allows for a breaking change",
    inFile("1.2.3", "@v1.2.3", "feat!: a", setTo("2.0.0", releaseCommit("2.0.0"))),
    propose("auto", { createTag: true }),
    "tag v2.0.0; close",
  ],
  [
    "the same with a fixed increment",
    inFile("1.2.3", "@v1.2.3", setTo("1.2.4", releaseCommit("1.2.4")), "feat!: a"),
    propose("major"),
    "close",
  ],
  [
    "the same with only a feature",
    inFile("1.2.3", "@v1.2.3", setTo("1.2.4", releaseCommit("1.2.4")), "feat: a"),
    propose("auto"),
    "close",
  ],
  ["the same when a person chose it", inFile("1.2.3", "@v1.2.3", setTo("1.2.4"), "feat!: a"), propose("auto"), "close"],
  [
    "a candidate's release commit, promoted",
    inFile("1.2.3", setTo("1.3.0rc1", releaseCommit("1.3.0rc1")), "@v1.3.0rc1"),
    commit("release"),
    "next 1.3.0; commit demo 1.3.0",
  ],
  ["a pending 0.1.0", inFile("0.1.0"), propose("patch"), "close"],
  [
    "a tagged version",
    inFile("1.2.3", "@v1.0", "a", "@v1.2.3", "b"),
    propose("patch"),
    "next 1.2.4; propose demo 1.2.4",
  ],
  ["a published version", FILE, propose("patch"), "next 1.2.4; propose demo 1.2.4", { index: ["1.0", "1.2.3"] }],
  ["an unpublished one", FILE, propose("patch"), "close", { index: ["1.0"] }],
  ["a dev version", inFile("1.3.0.dev0"), propose("release"), "next 1.3.0; propose demo 1.3.0"],
  ["0.0.0", inFile("0.0.0"), propose("minor"), "next 0.1.0; propose demo 0.1.0"],
  ["a version below a release", inFile("1.2.3", "@v1.2.9", "a"), propose("minor"), "next 1.3.0; propose demo 1.3.0"],
  [
    "a source that cannot be written",
    FILE,
    write("patch", { source: "fixed", plugins: [FIXED] }),
    /^write at .*not kept in a file/,
  ],
  ["an invalid version", inFile("one"), {}, /^invalid-version at project.version/],
  [
    "no repository",
    () => sharedFolder({ "pyproject.toml": staticProject("1.2.3") }),
    write("patch"),
    "next 1.2.4; write pyproject.toml",
  ],
]);

const BY_HAND = inFile("1.2.3", "@v1.2.3", "feat: a", setTo("1.3.0"), "fix: b");
testPlans("auto for a version in a file", [
  ["counts all of history for 0.0.0", inFile("1.0", "feat: a", setTo("0.0.0")), tell("auto"), "next 0.1.0"],
  [
    "releases the version that a dev version marks",
    inFile("1.2.3", "@v1.2.3", setTo("1.3.0.dev0"), "fix: a"),
    tell("auto"),
    "next 1.3.0",
  ],
  [
    "goes past it for a breaking change",
    inFile("1.2.3", "@v1.2.3", setTo("1.3.0.dev0"), "fix!: a"),
    tell("auto"),
    "next 2.0.0",
  ],
  ["counts from its tag", FILE_FEATURE, tell("auto"), "next 1.3.0"],
  [
    "counts from the commit that set it",
    inFile("1.2.2", "feat!: a", setTo("1.2.3"), "fix: b"),
    tell("auto"),
    "next 1.2.4",
  ],
  [
    "does not go on from a tag above it",
    inFile("1.2.3", "@v1.2.3", "fix: a", "@v2.0", "fix: b"),
    tell("auto"),
    "next 1.2.4",
  ],
  ["does not raise again what was raised by hand", BY_HAND, tell("auto"), "nothing"],
  ["goes on from that once it is published", BY_HAND, tell("auto"), "next 1.3.1", { index: ["1.3.0"] }],
  [
    "needs a repository",
    () => sharedFolder({ "pyproject.toml": staticProject("1.2.3") }),
    tell("auto"),
    /reads Git's log/,
  ],
  [
    "counts all of history for a version with no file",
    inFile("1.2.3", "feat: a"),
    tell("auto"),
    "next 1.3.0",
    { source: { reading: { version: "1.2.3" } } },
  ],
  [
    "prefers the tag of a published version",
    inFile("1.2.3", "feat: a", "@v1.2.3", "fix: b"),
    tell("auto"),
    "next 1.2.4",
    { index: ["1.2.3"] },
  ],
  [
    "goes on from a hotfix that was squashed back",
    inFile("1.2.3", "@v1.2.3", setTo("1.2.4", "fix: a"), "@v1.2.4", ">v1.2.3", setTo("1.2.4", "fix: a (#5)"), "fix: b"),
    tell("auto"),
    "next 1.2.5",
  ],
  ...[
    ["releases nothing for the copy of a hotfix", "docs: b", "nothing"],
    ["keeps what was unreleased before a hotfix came back", "feat!: b", "next 2.0.0"],
  ].map(([name, message, expected]) => [
    name,
    inFile("1.2.3", "@v1.2.3", "fix: a", setTo("1.2.4"), "@v1.2.4", ">v1.2.3", message, setTo("1.2.4", "fix: a (#5)")),
    tell("auto"),
    expected,
  ]),
  [
    "completes a candidate that only a footer called for",
    inFile("0.9.3", "@v0.9.3", "docs: a\n\nRelease-As: 1.0.0", setTo("1.0.0rc0"), "@v1.0.0rc0", "docs: b"),
    tell("auto"),
    "next 1.0.0",
  ],
  [
    "obeys a footer on a person's own release commit",
    inFile("1.2.3", "@v1.2.3", "fix: a", "chore(release): prepare\n\nRelease-As: 2.0.0"),
    tell("auto"),
    "next 2.0.0",
  ],
  [
    "passes over a footer that a maintenance branch has released",
    () =>
      sharedRepo({ "pyproject.toml": staticProject("1.3.0") }, (repo) => {
        steps("@base", "fix: a\n\nRelease-As: 1.2.4", "@v1.2.4", ">base", ["b", { b: "" }], "@v1.3.0")(repo);
        repo.git("merge", "-q", "-m", "Merge", "v1.2.4");
      }),
    tell("auto"),
    "next 1.3.1",
  ],
  [
    "but not over one that only repeats an old version",
    inFile("1.3.0", "@v1.2.4", "a", "@v1.3.0", "fix: a\n\nRelease-As: 1.2.4"),
    tell("auto"),
    /gives a version lower than 1\.3\.0/,
  ],
  ["completes an untagged candidate", inFile("1.2.3", "feat: a", setTo("1.3.0rc1")), tell("auto"), "next 1.3.0"],
]);

const headed = (message, ...titles) => [
  message,
  { "C.md": `# Changelog\n${titles.map((title) => `\n## ${title}\n\n- A.\n`).join("")}` },
];
const log = (version) => headed("Merge", `${version} (2026-01-05)`);
const LOGGED = fromTags("@v1.2.3", log("1.3.0"));
const LOG = { changelog: "C.md" };
testPlans("a pending version from tags", [
  [
    "in the changelog, after a merge",
    LOGGED,
    propose("patch", { ...LOG, createTag: true }),
    "next 1.3.0; tag v1.3.0; close",
  ],
  ["the same for another job to tag", LOGGED, propose("patch", LOG), "next 1.3.0; close"],
  [
    "one that allows for its breaking change",
    fromTags("@v1.2.3", "feat!: a", releaseCommit("2.0.0")),
    commit("auto", { createTag: true }),
    "next 2.0.0; tag v2.0.0",
  ],
  [
    "one above what its breaking change calls for",
    fromTags("@v1.2.3", "feat!: a", releaseCommit("3.0.0")),
    commit("auto", { createTag: true }),
    "next 3.0.0; tag v3.0.0",
  ],
  [
    "one that does not",
    fromTags("@v1.2.3", "feat!: a", releaseCommit("1.2.4")),
    commit("auto", { createTag: true }),
    "next 2.0.0; tag v2.0.0",
  ],
  ["with no increment", LOGGED, tag(undefined, LOG), "next 1.3.0; tag v1.3.0"],
  ["only read", LOGGED, LOG, "nothing"],
  ["a heading with no date", fromTags("@v1.2.3", headed("docs: a", "1.3.0")), tag(undefined, LOG), "refuse to tag"],
  ...[
    ["one that a release commit brought", [headed(releaseCommit("1.3.0"), "1.3.0"), "a"], "1.3.0"],
    ["one that was changed before a squash", [headed(releaseCommit("1.3.0"), "2.0.0")], "2.0.0"],
    ["the same with a date", [headed(releaseCommit("1.3.0"), "2.0.0 (2026-01-05)")], "2.0.0"],
    ["one below notes for later", [headed(releaseCommit("1.3.0"), "2.0.0", "1.3.0"), "a"], "1.3.0"],
    ["one below a planned date", [headed(releaseCommit("1.3.0"), "2.0.0 (2036-01-05)", "1.3.0")], "1.3.0"],
    ["one below its candidate", ["a", "@v1.3.0rc1", headed(releaseCommit("1.3.0"), "1.3.0rc1", "1.3.0"), "b"], "1.3.0"],
    ["one that another tool's changelog lacks", [headed(releaseCommit("1.3.0"), "1.2.3")], "1.3.0"],
  ].map(([name, history, version]) => [
    name,
    fromTags("@v1.2.3", ...history),
    tag(undefined, LOG),
    `next ${version}; tag v${version}`,
  ]),
  [
    "notes for later, after a release commit was reverted",
    fromTags(
      "@v1.2.3",
      headed("a", "2.0.0"),
      headed(releaseCommit("1.3.0"), "1.3.0", "2.0.0"),
      headed("Revert", "2.0.0"),
    ),
    tag(undefined, LOG),
    "refuse to tag",
  ],
  ...[
    ["a title that was rewritten", [headed("Release 1.3.0 (#4)", "1.3.0")], "next 1.3.0; tag v1.3.0"],
    ["a title with only a count", [headed("chore(release): 9 projects (#4)", "1.3.0")], "next 1.3.0; tag v1.3.0"],
    ["such a title before the heading", ["chore(release): 9 projects", headed("a", "1.3.0")], "refuse to tag"],
    ["such a title after the heading", [headed("a", "1.3.0"), "chore(release): 9 projects"], "refuse to tag"],
  ].map(([name, history, expected]) => [name, fromTags("@v1.2.3", ...history), tag(undefined, LOG), expected]),
  ...[
    ["chore(release): 9 projects", "next 1.3.0; tag v1.3.0"],
    ["Release 1.3.0", "refuse to tag"],
  ].map(([message, expected]) => [
    `a changelog outside the folder, after ${message}`,
    repoOf(tagMember("a"), "@v1.2.3", headed(message, "1.3.0")),
    tag(undefined, { path: "a", changelog: "../C.md" }),
    expected,
  ]),
  [
    "one whose release commit was reverted",
    fromTags("@v1.2.3", headed(releaseCommit("1.3.0"), "1.3.0", "1.2.3"), headed("Revert", "1.2.3")),
    tag(undefined, LOG),
    "refuse to tag",
  ],
  ...[
    ["a", "next 1.3.0; tag v1.3.0"],
    ["b", "refuse to tag"],
  ].map(([name, expected]) => [
    `a changelog outside the folder, after a release commit of ${name}`,
    repoOf(tagMember("a"), "@v1.2.3", headed(`chore(release): ${name} 1.3.0 (#4)`, "1.3.0 (2026-01-05)")),
    tag(undefined, { path: "a", changelog: "../C.md" }),
    expected,
  ]),
  ["with an increment and no commit", LOGGED, tag("patch", LOG), "next 1.2.4; tag v1.2.4"],
  ["with the version given", LOGGED, propose("2.0", LOG), "next 2.0; propose demo 2.0"],
  [
    "in a release commit",
    fromTags("@v1.2.3", releaseCommit("1.3.0")),
    commit("patch", { createTag: true }),
    "next 1.3.0; tag v1.3.0",
  ],
  ["the same with a plain create-tag", fromTags("@v1.2.3", releaseCommit("1.3.0")), tag(), "refuse to tag"],
  ["a heading that is tagged", fromTags(log("1.2.3"), "@v1.2.3", "a"), tag(undefined, LOG), "refuse to tag"],
  ["a heading that is published", LOGGED, tag(undefined, LOG), "refuse to tag", { index: ["1.3.0"] }],
  ["a heading below the last release", fromTags("@v2.0", log("1.3.0")), tag(undefined, LOG), "refuse to tag"],
  ["a dev heading", fromTags("@v1.2.3", log("1.3.0.dev1")), tag(undefined, LOG), "refuse to tag"],
  [
    "one that a later commit released",
    fromTags("@v1.2.3", log("1.3.0"), "b", "@v2.0", ">HEAD~"),
    tag(undefined, LOG),
    "refuse to tag",
  ],
]);

/** HEAD is a fix on v1.2.3, and the tags are on another branch. */
const besides = (...tags) => fromTags("@v1.2.3", "other", ...tags, ">v1.2.3", "fix: a");
const PATCHED = "next 1.2.4; tag v1.2.4";
const LATER = fromTags("@v1.2.3", "fix: a", "feat: b", "@v1.3.0", ">HEAD~");
const LOWER = / at increment: "patch" gives 1\.2\.4, which is lower than the release v1\.2\.5\./;
testPlans("an increment goes forward", [
  ["a backport", besides("@v1.3.0"), tag("patch"), PATCHED],
  ["a higher release on its line", besides("@v1.2.5"), tag("patch"), LOWER],
  ["the same, only told", besides("@v1.2.5"), tell("patch"), "next 1.2.4"],
  ["the same, left over in the checkout", besides("@v1.2.5"), tag("patch"), PATCHED, { localOnly: ["v1.2.5"] }],
  ["the same, with the version given", besides("@v1.2.5"), tag("1.2.4"), PATCHED],
  ["the same, given to the scheme", besides("@v1.2.5"), tag("standard:1.2.4"), PATCHED],
  [
    "the same, with Release-As",
    fromTags("@v1.2.3", "a", "@v1.2.5", ">v1.2.3", "b", "c\n\nRelease-As: 1.2.4"),
    tag("auto"),
    PATCHED,
  ],
  ["the same, with auto", besides("@v1.2.5"), tag("auto"), /"auto" gives 1\.2\.4, which is lower/],
  ["its very tag elsewhere, which is `tag-conflict`", besides("@v1.2.4", "@v1.2.5"), tag("patch"), "next 1.2.4"],
  [
    "a file behind a release in its history",
    inFile("1.2.3", "@v2.0", "a"),
    write("patch"),
    /lower than the release v2\.0/,
  ],
  [
    "a file behind a tag that origin lacks",
    inFile("1.2.3", "@v2.0", "a"),
    write("patch"),
    "next 1.2.4; write pyproject.toml",
    { localOnly: ["v2.0"] },
  ],
  ["a file behind a nightly", inFile("1.2.3", "@v2.0.dev1", "a"), write("patch"), "next 1.2.4; write pyproject.toml"],
  ["a step back", FEATURE, tag("rc"), /1\.2\.3rc0, which is lower than 1\.2\.3\. Raise a number/],
  ["no step", FEATURE, tag("release"), /no higher than 1\.2\.3/],
  ["the index has it", FEATURE, tag("patch"), /not above 1\.2\.4, which the index has/, { index: ["1.2.4"] }],
  ["the index has more of its line", FEATURE, tag("patch"), /not above 1\.2\.6/, { index: ["1.2.5", "1.2.6"] }],
  ["the index has other lines", FEATURE, tag("patch"), PATCHED, { index: ["1.2.3", "1.3.0"] }],
  ["the index has it yanked", FEATURE, tag("patch"), /not above 1\.2\.4/, { index: ["1.2.4 yanked"] }],
  ["the index has a higher one yanked", FEATURE, tag("patch"), PATCHED, { index: ["1.2.5 yanked"] }],
  ["a later commit's release", LATER, tag("patch"), "refuse to tag"],
  ["the same with create-commit", LATER, commit("patch"), "nothing"],
  ["the same, only told", LATER, tell("patch"), "next 1.2.4"],
  ["the same with its very tag", LATER, tag("minor"), "next 1.3.0"],
  [
    "its very tag and a higher one on later commits",
    fromTags("@v1.2.3", "a", "b", "@v1.2.4", "c", "@v1.3", ">HEAD~2"),
    tag("patch"),
    "next 1.2.4",
  ],
  ["a higher tag on HEAD itself", inFile("1.2.3", "@v2.0"), commit("patch"), /lower than the release v2\.0/],
  ["the same below the increment", LATER, tag("major"), "next 2.0.0; tag v2.0.0"],
  ["the same with the version given", LATER, tag("1.2.4"), PATCHED],
  [
    "a later release and one elsewhere",
    fromTags("@v1.2.3", "x", "@v2.0", ">v1.2.3", "a", "b", "@v1.3", ">HEAD~"),
    tag("patch"),
    "refuse to tag",
  ],
]);

const FIRST = "next 0.1.0; tag v0.1.0";
const apart = (...tags) => fromTags("other", ...tags, ">HEAD~", "a");
const V = { tagFormat: "v{version}" };
testPlans("a first release", [
  ["no tags", fromTags(), tag("minor"), FIRST],
  ["auto", fromTags("feat: a"), tag("auto"), FIRST],
  [
    "a release outside this history",
    apart("@v1.0"),
    tell("minor"),
    /^no-tag at increment: .*from 0\.0\.0.*tag "v1\.0"/,
  ],
  ["the same, with the version given", apart("@v1.0"), tag("0.1.0"), FIRST],
  ["the same, spelled without its v", apart("@1.0"), tag("minor", V), /tag "1\.0"/],
  ["the same, with the project's name", apart("@demo-1.0", "@demo-1.1", "@v0"), tag("minor"), /tag "demo-1\.1"/],
  ["a tag in another format than the one given", apart("@demo-1.0"), tag("minor", V), FIRST],
  [
    "0.0.0 with no repository",
    () => sharedFolder({ "pyproject.toml": staticProject("0.0.0") }),
    tell("minor"),
    "next 0.1.0",
  ],
  ["a floating tag", apart("@v1"), tag("minor"), FIRST],
  ["its very tag elsewhere, which is `tag-conflict`", apart("@v0.1.0", "@v1.0"), tag("minor"), "next 0.1.0"],
  ["0.0.0 in a file, and a release", inFile("0.0.0", "a", "@v1.0", ">HEAD~"), tell("minor"), /tag "v1\.0"/],
  ["the same in another format", inFile("0.0.0", "@1.0"), tell("minor", V), "next 0.1.0"],
  ["0.1.0 in a file, and a release", inFile("0.1.0", "@v1.0"), tell("minor"), "next 0.2.0"],
  ["a tag v0.0.0", fromTags("@v0.0.0", "a"), tell("minor"), "next 0.1.0", { index: ["1.0"] }],
  ["a release on the index", fromTags(), tell("minor"), /index has 1\.2\.3/, { index: ["1.2.3"] }],
  ["that very one", fromTags(), tell("minor"), /index has 0\.1\.0/, { index: ["0.1.0"] }],
  ["a reserved name and a nightly", fromTags(), tag("minor"), FIRST, { index: ["0.0.1", "1.0.dev1"] }],
  ["a release in the changelog", fromTags(log("1.0")), tag("minor", LOG), /changelog has 1\.0/],
  ["this one in the changelog", fromTags(log("0.1.0")), tag("minor", LOG), FIRST],
  ["a dev version in the changelog", fromTags(log("1.0.dev1")), tag("minor", LOG), FIRST],
]);

const unread = {
  "pyproject.toml": scmProject({
    settings: `tag_regex = '^v(?P<version>.+)'\ngit_describe_command = "git describe --tags --long --match v*"`,
  }),
};
testPlans("a first release", [
  ["a tag that the tool skips", repoOf(unread, "@demo-1.0", "@demo-1.1"), tag("minor"), /tag "demo-1\.1"/],
]);

const TWO = { projects: ["*"] };
const change = (name, message) => [message, { [`${name}/notes.txt`]: message }];
const BOTH = { ...tagMember("a"), ...tagMember("b") };
const SHARING = repoOf(BOTH, "@v1.2.3", change("a", "fix: a"), change("b", "feat: b"));
const FILES = { ...member("a", "2.0.0"), ...member("b", "1.0.0") };
const PINS = {
  ...member("a", "2.0.0"),
  ...member("b", "1.0.0", 'dependencies = ["a==2.0.0"]'),
  ...member("c", "1.0.0", 'dependencies = ["b==1.0.0"]'),
  ...member("d", "3.0.0"),
};
const PINNED = repoOf(PINS, change("a", "feat: a"));
testPlans("several projects", [
  ["that read the same tags take the highest increment", SHARING, tag("auto", TWO), "next 1.3.0 1.3.0; tag v1.3.0"],
  [
    "in either order",
    repoOf(BOTH, "@v1.2.3", change("a", "feat: a"), change("b", "fix: b")),
    commit("auto", TWO),
    "next 1.3.0 1.3.0",
  ],
  [
    "even one with no change",
    repoOf(BOTH, "@v1.2.3", change("a", "fix: a")),
    tag("auto", TWO),
    "next 1.2.4 1.2.4; tag v1.2.4",
  ],
  ["but not when it is only told", SHARING, tell("auto", TWO), "next 1.2.4 1.3.0"],
  ...["a", "b"].map((name) => [
    `and a pending release of ${name} comes first`,
    repoOf(BOTH, "@v1.2.3", `chore(release): x\n\nPyver-Release: 1.2.4 ${name}`),
    commit("major", { ...TWO, createTag: true }),
    "next 1.2.4 1.2.4; tag v1.2.4",
  ]),
  [
    "with versions in files keep their own",
    repoOf(FILES),
    commit("patch", TWO),
    "next 2.0.1 1.0.1; commit a 2.0.1, b 1.0.1",
  ],
  [
    "at one version move together in a commit",
    repoOf({ ...member("a", "1.0"), ...member("b", "1.0") }, change("a", "feat: a")),
    commit("auto", TWO),
    "next 1.1 1.1; commit a 1.1, b 1.1",
  ],
  [
    "but not in a plain write",
    repoOf({ ...member("a", "1.0"), ...member("b", "1.0") }, change("a", "feat: a")),
    write("auto", TWO),
    "next 1.1 -; write a/pyproject.toml",
  ],
  [
    "do not take a pin for their own version",
    repoOf(PINS, "@v2.0.0", "a"),
    commit("patch", { path: "b" }),
    "next 1.0.1; commit b 1.0.1",
  ],
  [
    "do not go on from a sibling's tag",
    repoOf(FILES, "@v2.0.0", "a"),
    write("patch", { path: "b" }),
    "next 1.0.1; write b/pyproject.toml",
  ],
  [
    "but from their own earlier one",
    repoOf(member("b", "2.0.0"), "@v2.0.0", ["a", member("b", "1.0.0")]),
    write("patch", { path: "b" }),
    /lower than the release v2\.0\.0/,
  ],
  [
    "and from one with their name",
    repoOf(FILES, "@b-v2.0.0", "a"),
    write("patch", { path: "b" }),
    /lower than the release b-v2\.0\.0/,
  ],
  [
    "and from one made before the file had the version",
    repoOf(FILES, change("b", "feat: a"), "@v1.1.0", ["a", member("b", "1.1.0")], change("b", "fix: b")),
    propose("auto", { path: "b" }),
    "next 1.1.1; propose b 1.1.1",
  ],
  [
    "release those whose pins change",
    PINNED,
    commit("auto", TWO),
    "next 2.1.0 1.0.1 1.0.1 -; commit a 2.1.0, b 1.0.1, c 1.0.1",
  ],
  [
    "also when there are only two",
    repoOf({ ...member("a", "2.0.0"), ...member("b", "1.0.0", 'dependencies = ["a==2.0.0"]') }, change("a", "fix: a")),
    write("auto", TWO),
    "next 2.0.1 1.0.1; write a/pyproject.toml b/pyproject.toml",
  ],
  ["but not when it is only told", PINNED, tell("auto", TWO), "next 2.1.0 - - -"],
]);

const pinnedAt = (a, b, extra = "") =>
  repoOf(
    { ...member("a", a), ...member("b", b, `dependencies = ["a==${a}"]\n${extra}`) },
    `@a-v${a}`,
    `@b-v${b}`,
    change("a", "fix: a"),
  );
const asks = (increment) => `[tool.pyver]\nincrement = "${increment}"`;
testPlans("a member that follows its pin", [
  ["into a candidate", pinnedAt("1.0.0", "2.0.0"), write("auto,rc", TWO), /^next 1\.0\.1rc0 2\.0\.1rc0;/],
  ["to the next one", pinnedAt("1.1.0rc0", "2.1.0rc0"), write("auto,rc", TWO), /^next 1\.1\.0rc1 2\.1\.0rc1;/],
  ["to a later phase", pinnedAt("1.1.0b0", "2.1.0b0"), write("auto,rc", TWO), /^next 1\.1\.0rc0 2\.1\.0rc0;/],
  ["but not to an earlier one", pinnedAt("1.1.0b0", "2.1.0rc0"), write("auto,b", TWO), /^next 1\.1\.0b1 2\.1\.0rc1;/],
  ...[
    ["that allows the final release already", "a~=1.1.0rc0", "2.1.0rc0", /^next 1\.1\.0 2\.1\.0;/],
    ["but not one on another package", "c~=1.1.0rc0", "2.1.0rc0", /^next 1\.1\.0 -;/],
    ["nor in a member that is final", "a~=1.1.0rc0", "2.1.0", /^next 1\.1\.0 -;/],
  ].map(([name, pin, version, expected]) => [
    name,
    repoOf({ ...member("a", "1.1.0rc0"), ...member("b", version, `dependencies = ["${pin}"]`) }, change("a", "fix: a")),
    write("auto", TWO),
    expected,
  ]),
  ...[
    [
      "into a candidate that only it asks for",
      "auto",
      "1.0.0",
      "2.0.0",
      asks("auto, rc"),
      "==",
      /^next 1\.0\.1 2\.0\.1rc0;/,
    ],
    [
      "but stays while that sibling is a candidate",
      "auto,rc",
      "1.1.0rc0",
      "2.1.0rc0",
      asks("auto"),
      ">=",
      /^next 1\.1\.0rc1 -;/,
    ],
    ["or was none", "auto", "1.0.0", "2.1.0rc0", asks("auto"), ">=", /^next 1\.0\.1 -;/],
    ["or while it asks for candidates", "auto", "1.1.0rc0", "2.1.0rc0", asks("auto,rc"), ">=", /^next 1\.1\.0 -;/],
  ].map(([name, increment, a, b, own, operator, expected]) => [
    name,
    repoOf(
      { ...member("a", a, asks(increment)), ...member("b", b, `dependencies = ["a${operator}${a}"]\n${own}`) },
      change("a", "fix: a"),
    ),
    write(undefined, TWO),
    expected,
  ]),
  ["to the final release", pinnedAt("1.1.0rc0", "2.1.0rc0"), write("auto", TWO), /^next 1\.1\.0 2\.1\.0;/],
  ...[
    ["with no increment of its own, into a candidate", "auto,rc", "2.0.0", /^next 1\.0\.1rc0 2\.0\.1rc0;/],
    ["with no increment of its own, stays a candidate", "auto", "2.1.0rc0", /^next 1\.0\.1 2\.1\.0rc1;/],
  ].map(([name, increment, version, expected]) => [
    name,
    repoOf(
      { ...member("a", "1.0.0", asks(increment)), ...member("b", version, 'dependencies = ["a==1.0.0"]') },
      change("a", "fix: a"),
    ),
    write(undefined, TWO),
    expected,
  ]),
]);

test("a member that follows its pin names only the sibling that it pins", async () => {
  const { plans } = await planned(PINNED(), commit("auto", TWO));
  expect(plans.map(({ notes }) => notes).slice(1, 3)).toEqual([
    expect.stringMatching(/Requires a 2\.1\.0\.$/),
    expect.stringMatching(/Requires b 1\.0\.1\.$/),
  ]);
});

const mixed = (version, ...history) => repoOf({ ...tagMember("a"), ...member("b", version) }, "@v1.0.0", ...history);
const RELEASE_TWO = commit("auto", { ...TWO, createTag: true });
const PRIVATE = 'classifiers = ["Private :: No"]';
testPlans("members under one tag format", [
  [
    "follow one that reads the tags",
    mixed("1.0.0", change("a", "feat: a")),
    RELEASE_TWO,
    "next 1.1.0 1.1.0; commit a 1.1.0, b 1.1.0; tag v1.1.0",
  ],
  [
    "lead it",
    mixed("1.0.0", change("b", "fix: a")),
    RELEASE_TWO,
    "next 1.0.1 1.0.1; commit a 1.0.1, b 1.0.1; tag v1.0.1",
  ],
  [
    "lead it to a version raised by hand",
    mixed("1.0.0", change("a", "fix: a"), ["Raise", member("b", "1.1.0")]),
    RELEASE_TWO,
    "next 1.1.0 -; tag v1.1.0",
  ],
  [
    "may not lag behind it",
    mixed("0.3.0", change("b", "fix: a")),
    RELEASE_TWO,
    /a 1\.0\.0 and b 0\.3\.0 would both be tagged/,
  ],
  ...[
    ["auto", "2.0.0"],
    ["auto,rc", "2.0.0rc0"],
  ].map(([increment, version]) => [
    `go up to a dev marker with ${increment}`,
    mixed("2.0.0.dev0", change("a", "fix: a")),
    commit(increment, TWO),
    `next ${version} ${version}; commit a ${version}, b ${version}`,
  ]),
  ["and past it", mixed("1.0.1.dev0", change("a", "feat: a")), commit("auto", TWO), /^next 1\.1\.0 1\.1\.0;/],
  [
    "leave a private one at 0.0.0 alone",
    repoOf(
      { ...member("a", "1.0.0"), ...member("b", "0.0.0", `dependencies = ["a==1.0.0"]\n${PRIVATE}`) },
      "@v1.0.0",
      change("a", "feat: a"),
      change("b", "feat: b"),
    ),
    commit("auto", TWO),
    "next 1.1.0 -; commit a 1.1.0",
  ],
  [
    "raise one that has a version of its own",
    repoOf({ ...tagMember("a"), ...member("b", "3.0.0", PRIVATE) }, "@v1.0.0", change("b", "feat: b")),
    commit("auto", TWO),
    "next - 3.1.0; commit b 3.1.0; refuse to tag",
  ],
  [
    "but raise it where none is public",
    repoOf(member("b", "0.0.0", PRIVATE), change("b", "feat: b")),
    commit("auto", TWO),
    "next 0.1.0; commit b 0.1.0",
  ],
]);

const crate = (name) => ({
  [`${name}/pyproject.toml`]: `[build-system]\nrequires = ["maturin"]\nbuild-backend = "maturin"\n[project]\nname = "${name}"\ndynamic = ["version"]\n`,
  [`${name}/Cargo.toml`]: `[package]\nname = "${name}"\nversion.workspace = true\n`,
});
const CRATES = {
  "Cargo.toml": '[workspace]\nmembers = ["a", "b"]\npackage.version = "1.0.0"\n',
  ...crate("a"),
  ...crate("b"),
};
testPlans("members that inherit one version", [
  [
    "move together although they are tagged apart",
    repoOf({ ...CRATES, ...member("c", "1.0.0") }, "@a-v1.0.0", "@b-v1.0.0", "@c-v1.0.0", change("a", "feat: a")),
    commit("auto", TWO),
    "next 1.1.0 1.1.0 -; commit a 1.1.0, b 1.1.0",
  ],
]);

const moved =
  (files, ...moves) =>
  () =>
    sharedRepo(files, (repo) => {
      steps("@v1.0.0", change(moves[0][0], "feat: a"))(repo);
      for (const [from, to] of moves) {
        if (from === ".") repo.write({ [`${to}/new.txt`]: "" }).git("mv", "pyproject.toml", to);
        else repo.git("mv", from, to);
        repo.commit("chore: move");
      }
      steps(["feat!: elsewhere", { "other.txt": "" }], change("new", "fix: b"))(repo);
    });
const NEW = tell("auto", { path: "new" });
testPlans("the commits from before a folder was moved", [
  ["count", moved(member("a", "1.0.0"), ["a", "new"]), NEW, "next 1.1.0"],
  [
    "also among several projects, which share one read of history",
    moved({ ...member("a", "1.0.0"), ...member("b", "2.0.0") }, ["a", "new"]),
    tell("auto", TWO),
    "next - 1.1.0",
  ],
  ["across two moves", moved(member("a", "1.0.0"), ["a", "b"], ["b", "new"]), NEW, "next 1.1.0"],
  ["from the root", moved({ "pyproject.toml": staticProject("1.0.0") }, [".", "new"]), NEW, "next 1.1.0"],
  [
    "from a root that became a workspace",
    () =>
      sharedRepo({ "pyproject.toml": staticProject("1.0.0") }, (repo) => {
        const files = { "pyproject.toml": "[tool.uv.workspace]\n", "new/pyproject.toml": staticProject("1.0.0") };
        steps("@v1.0.0", "feat: a", ["chore: move", files])(repo);
      }),
    NEW,
    "next 1.1.0",
  ],
  [
    "on a branch that was merged after the move",
    () =>
      sharedRepo({ ...member("a", "1.0.0"), "a/notes.txt": "old" }, (repo) => {
        steps("@v1.0.0", change("a", "feat: a"), "@side", ">v1.0.0")(repo);
        repo.git("mv", "a", "new");
        repo.commit("chore: move").git("merge", "-q", "-m", "Merge", "side");
      }),
    NEW,
    "next 1.1.0",
  ],
  [
    "are not those of a project that it replaced",
    () =>
      sharedRepo({ ...member("a", "1.0.0"), "a/LICENSE": "MIT" }, (repo) => {
        steps("@v1.0.0", change("a", "feat: a"))(repo);
        repo.git("rm", "-rq", "a");
        repo.commit("fix: start again", { ...member("new", "1.0.0"), "new/LICENSE": "MIT" });
      }),
    NEW,
    "next 1.0.1",
  ],
]);

const MERGE = "chore(release): x\n\nPyver-Release: 1.0.1 a\nPyver-Release: 1.0.1 b";
const pinning = (version) => ({ ...member("a", version), ...member("b", version, `dependencies = ["a==${version}"]`) });
const merged = (message) =>
  repoOf(pinning("1.0.0"), "@a-v1.0.0", "@b-v1.0.0", [MERGE, pinning("1.0.1")], change("a", message));
const APART = { ...TWO, createTag: true, tagFormat: "{name}-v{version}" };
testPlans("projects that were merged together", [
  ["are tagged after a later fix", merged("fix: a"), propose("auto", APART), "tag a-v1.0.1; tag b-v1.0.1; close"],
  [
    "all wait when one of them is outgrown",
    merged("feat!: a"),
    propose("auto", APART),
    "next 2.0.0 -; propose a 2.0.0",
  ],
  [
    "but not for a commit that is made at once",
    merged("feat!: a"),
    commit("auto", APART),
    "next 2.0.0 -; commit a 2.0.0; tag a-v2.0.0; tag b-v1.0.1",
  ],
  ...["a", "b"].map((name) => [
    `give up the tag that they share when ${name} outgrows it`,
    repoOf(BOTH, "@v1.0.0", change(name, "feat!: a"), [MERGE, { "a/x": "", "b/x": "" }]),
    commit("auto", { ...TWO, createTag: true }),
    "next 2.0.0 2.0.0; tag v2.0.0",
  ]),
]);

test("the plan tells the current version from the one to release", async () => {
  expect((await planned(FEATURE(), tell("minor"))).versions).toMatchObject({
    release: { isIncrement: false },
    base: "v1.2.3",
    changesFiles: false,
    needsCommit: false,
  });
  expect((await planned(inFile("1.02")(), commit("minor"))).versions).toMatchObject({
    current: { text: "1.2", spelling: "1.02", isIncrement: false },
    release: { text: "1.3", spelling: "1.03", isIncrement: true },
    changesFiles: true,
    needsCommit: true,
  });
});

test.each([
  [{ format: "v{base}" }, "v1.2.3"],
  [{ options: { "format-jinja": "v{{ base }}" } }, "v1.2.3"],
])("the spelling that %j chooses is kept", async (options, text) => {
  const { versions } = await planned(ON_TAG(), { source: "tags", ...options });
  expect(versions.release).toMatchObject({ text, isIncrement: false });
});

test("a spelling that is not safe in an output is refused", async () => {
  await expect(planned(ON_TAG(), { source: "tags", format: "{base}\nx" }).then(Boolean)).rejects.toThrow();
});

test("a SemVer spelling is kept", async () => {
  expect((await planned(CANDIDATE(), { source: "tags", style: "semver" })).versions.release.text).toBe("1.3.0-rc.1");
});
