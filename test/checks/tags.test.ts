import { expect, test } from "vitest";
import { isLatest } from "../../src/checks/latest.ts";
import { parseVersion } from "../../src/version/pep440.ts";
import { factsWith, HEAD, OTHER, testFinding } from "./facts.ts";

const startedBy = (triggerTag) => ({ placement: { triggerTag } });
const UNTAGGED = { tags: {} };
const ELSEWHERE = { tags: { "v1.2.3": OTHER } };
const ON_TAG = { state: { tag: "v1.2.3" } };
const PAST_TAG = { version: "1.2.4.dev2", state: { tag: "v1.2.3", distance: 2 }, ...ELSEWHERE };
const INCREMENT = { isIncrement: true };

testFinding("tag-mismatch", "error", [
  ["no trigger tag", {}, false],
  ["the version's tag", startedBy("v1.2.3"), false],
  ["another spelling of it", startedBy("v1.2.3.0"), false],
  [
    "a higher tag",
    startedBy("v2.0"),
    /^pyproject.toml:7: .*v2\.0 started.* 1\.2\.3, from the source\. Make .*give 2\.0/,
  ],
  ["a lower tag", startedBy("v1.0"), /v1\.0 started/],
  ["a tag of another format", startedBy("cli-v2.0"), false],
  ["an increment", { ...startedBy("v1.0"), ...INCREMENT }, false],
  ["a formatted version on its tag", { ...startedBy("v1.0"), version: "one", releaseTag: { name: "v1.0" } }, false],
  ["a formatted version with no tag", { ...startedBy("v1.0"), version: "one", releaseTag: undefined }, /is one/],
  ["an untracked file", { ...startedBy("v2.0"), state: { dirty: true }, untracked: ["x.log"] }, /untracked.*x\.log/],
]);

testFinding("sibling-tag", "quiet blocker", [
  ["no trigger tag", {}, false],
  ["its own tag", startedBy("v1.2.3"), false],
  ["a sibling's tag on its own release", startedBy("cli-v2.0"), /cli-v2\.0 started.*v\{version\}/],
  ["a tag with no version", startedBy("deploy-7"), false],
  ["an untagged project", { ...startedBy("cli-v2.0"), ...UNTAGGED }, false],
  ["one that would be tagged", { ...startedBy("cli-v2.0"), ...UNTAGGED, createTag: true }, /cli-v2\.0/],
]);

testFinding("untagged", "quiet blocker", [
  ["the tag on HEAD", {}, false],
  ["no tag", UNTAGGED, /not have the tag v1\.2\.3\. To release.*`create-tag: true`\.$/],
  ["the tag on another commit", ELSEWHERE, /not have the tag v1\.2\.3/],
  ["no repository", { ...UNTAGGED, repository: undefined }, /no repository.*from a checkout/],
  ["a tag that only the server showed", { repository: undefined }, /no repository/],
  ["a checkout made without git", { ...UNTAGGED, repository: undefined, lacksGitFolder: true }, /Install git/],
  ["commits after a tag", PAST_TAG, /has no release tag.* with `increment`/],
  ["commits and no tag at all", { ...UNTAGGED, state: {} }, /has no release tag/],
  ["a version that cannot have a tag", { releaseTag: undefined }, /has no release tag.* with `increment`/],
  ["an increment", { ...PAST_TAG, version: "1.3.0", ...INCREMENT }, /not have the tag v1\.3\.0/],
  ["`create-tag`", { ...UNTAGGED, createTag: true }, /`create-tag` makes it/],
  ["nothing to release", { ...UNTAGGED, tagRefusal: "Refused.", waitsFor: "changes" }, /Nothing is needed.* here\.$/],
  ["no commit that calls for a release", { ...UNTAGGED, waitsFor: "commits" }, /Nothing is needed.*`fix:` or `feat:`/],
  ["a refusal to tag", { ...UNTAGGED, createTag: true, tagRefusal: "Refused." }, /Refused\.$/],
  ["a version from a tag of another format", { ...UNTAGGED, state: { tag: "old-1.2.3" } }, /old-1\.2\.3.*`tag-format`/],
  ["commits after such a tag", { ...UNTAGGED, state: { tag: "old-1.2.3", distance: 1 } }, /has no release tag/],
  ["an increment on such a tag", { ...UNTAGGED, state: { tag: "old-1.0" }, ...INCREMENT }, /not have the tag/],
  ["another version than its release tag's", { ...ON_TAG, version: "1.2.4" }, /not have the tag v1\.2\.4/],
  ["a trigger tag that does not fit", { ...UNTAGGED, ...startedBy("1.2.3") }, /1\.2\.3 started.*not fit v\{version\}/],
  ["a trigger tag that fits", { ...UNTAGGED, ...startedBy("v1.0") }, /v1\.2\.3\. To release/],
]);

const TAKEN = [
  ["the tag on HEAD", {}],
  ["no tag", UNTAGGED],
  ["a version that cannot have a tag", { releaseTag: undefined }],
  ["a tag that origin lacks", { ...ELSEWHERE, localOnly: ["v1.2.3"] }],
];
testFinding("tagged-elsewhere", "quiet blocker", [
  ...TAKEN.map((row) => [...row, false]),
  ["the tag on another commit", ELSEWHERE, /^pyproject.toml:7: .*tagged v1\.2\.3 on another commit, 0123456789ab\./],
  ["an open release pull request", { ...ELSEWHERE, waitsFor: "merge" }, /Merge the release pull request/],
  ["an increment", { ...ELSEWHERE, ...INCREMENT }, false],
]);
testFinding("tag-conflict", "error", [
  ...TAKEN.map(([name, changes]) => [name, { ...changes, ...INCREMENT }, false]),
  ["the tag on another commit", { ...ELSEWHERE, ...INCREMENT }, /v1\.2\.3, is already on .* 0123456789ab\./],
  ["a later commit's run made it", { ...ELSEWHERE, ...INCREMENT, isSuperseded: true }, false],
  ["no increment", ELSEWHERE, false],
]);

const reading = (tag, tags) => ({ state: { tag }, tags });
testFinding("ambiguous-tag", "blocker", [
  ["one tag", ON_TAG, false],
  ["a major tag read", reading("v1", { v1: HEAD, "v1.2.3": HEAD }), /^pyproject.*tag v1, although v1\.2\.3.*a pattern/],
  ["a shorter spelling read", reading("v1", { "v1.0.0": HEAD, v1: HEAD }), /although v1\.0\.0/],
  ["an earlier candidate read", reading("v2.0rc1", { "v2.0rc1": OTHER, "v2.0rc2": OTHER }), /although v2\.0rc2/],
  ["a tag of another format read", reading("old-1.0", { "old-1.0": HEAD, "v1.2.3": HEAD }), /although v1\.2\.3/],
  ["the highest read", reading("v1.2.3", { v1: HEAD, "v1.2.3": HEAD }), false],
  ["a higher tag on another commit", reading("v1.2.3", { "v2.0": OTHER, "v1.2.3": HEAD }), false],
  ["no release tag beside it", reading("old-1.0", { "old-1.0": HEAD }), false],
  ["a tag with no version read", reading("latest", { latest: HEAD, "v1.2.3": HEAD }), false],
  ["a tag that only an archive names", reading("v1", { "v1.2.3": HEAD }), false],
  ["no repository", { ...ON_TAG, repository: undefined }, false],
  ["a source without rules", { reading: { state: { tag: "v1" } }, tags: { v1: HEAD, "v1.2.3": HEAD } }, false],
  ["such a source on another format", { reading: { state: { tag: "x1" } }, tags: { x1: HEAD } }, false],
]);

const STALE = { tags: { "v1.2.3": HEAD, "v1.1": OTHER }, localOnly: ["v1.1"] };
testFinding("local-tag", "blocker", [
  ["a left-over tag that nothing reads", STALE, false],
  [
    "one that the source reads",
    { ...STALE, state: { tag: "v1.1" }, built: { state: undefined } },
    /tag v1\.1.*git tag -d/,
  ],
  ["one that the build reads", { ...STALE, built: { state: { tag: "v1.1" } } }, /tag v1\.1/],
  ["one that an increment goes on from", { ...STALE, incrementBase: "v1.1" }, /tag v1\.1/],
  ["one with the version's name", { ...ELSEWHERE, localOnly: ["v1.2.3"] }, /tag v1\.2\.3/],
  ["a local tag on HEAD", { ...ON_TAG, localOnly: ["v1.2.3"] }, false],
  ["a tag that origin has", PAST_TAG, false],
]);

const DEV = { version: "1.3.0.dev0", plansTag: true };
testFinding("dev-version", "warning", [
  ["one in a file, to be tagged", DEV, /^pyproject.toml:7: 1\.3\.0\.dev0 is a development.*block: dev-version/],
  ["no tag planned", { ...DEV, plansTag: false }, false],
  ["a candidate", { ...DEV, version: "1.3.0rc1" }, false],
  ["a formatted version", { ...DEV, version: "one" }, false],
  ["an increment", { ...DEV, ...INCREMENT }, false],
  ["one from tags", { ...DEV, ...ON_TAG }, false],
]);

const tagged = (...names) => ({ tags: Object.fromEntries(names.map((name) => [name, OTHER])) });
const listed = (version, yanked = false) => ({ index: { releases: [{ version: parseVersion(version), yanked }] } });
testFinding("not-latest", "warning", [
  ["the highest release", tagged("v1.0", "v1.2.3"), false],
  ["no tags", UNTAGGED, false],
  ["a backport", tagged("v1.3", "v2.0", "v1.0"), /^pyproject.toml:7: 1\.2\.3 is lower than the release v2\.0\./],
  ["a higher candidate", tagged("v2.0rc1"), false],
  ["a higher tag that origin lacks", { ...tagged("v2.0"), localOnly: ["v2.0"] }, false],
  ["a higher release on the index", listed("2.0"), /release 2\.0 on the index/],
  ["the same without a repository", { ...listed("2.0"), repository: undefined }, /2\.0 on the index/],
  ["a yanked one", listed("2.0", true), false],
  ["a dev version below a candidate", { ...PAST_TAG, ...tagged("v1.2.4rc1") }, /release v1\.2\.4rc1/],
  ["a dev version below a release", { ...PAST_TAG, ...tagged("v1.2.4") }, /release v1\.2\.4/],
  ["a dev version below another", { ...PAST_TAG, ...tagged("v1.2.4.dev9") }, false],
  ["another version between releases", { ...PAST_TAG, version: "1.2.3.post2", ...tagged("v2.0") }, false],
  ["a formatted version", { version: "one", ...tagged("v2.0") }, false],
]);

test.each([
  ["lower and equal tags", tagged("v1.0", "v1.2.3"), true],
  ["a higher tag", tagged("v1.0", "v1.3"), false],
  ["a higher candidate", tagged("v2.0rc1"), true],
  ["a higher tag that origin lacks", { ...tagged("v2.0"), localOnly: ["v2.0"] }, true],
  ["no repository", { repository: undefined }, true],
  ["a formatted version", { version: "one" }, undefined],
])("is-latest with %s", (_name, changes, expected) => {
  expect(isLatest(factsWith(changes))).toBe(expected);
});

const skipped = (skippedIncrement, version = "1.2.3") => ({ skippedIncrement, version });
testFinding("increment-skipped", "warning", [
  ["a segment", skipped("minor"), /^increment: .*as v1\.2\.3.*version itself\.$/],
  ["auto", skipped("auto"), false],
  ["auto on a candidate", skipped("auto", "2.0rc1"), /or `release`/],
  ["auto,rc on a candidate", skipped("auto,rc", "2.0rc1"), false],
]);
