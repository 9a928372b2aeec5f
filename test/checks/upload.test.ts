import { describe, expect, test } from "vitest";
import { runChecks } from "../../src/checks/check.ts";
import { UPLOAD_CHECKS } from "../../src/checks/upload.ts";
import { TagFormat } from "../../src/release/tag-format.ts";
import { built, inDist } from "../support/built.ts";

const WHEEL = "demo-1.0-py3-none-any.whl";
const WINDOWS = "demo-1.0-cp313-abi3-win_amd64.whl";
const SDIST = "demo-1.0.tar.gz";
const INDEX = "https://index.example/simple/";

const READY = {
  name: "demo",
  version: "1.0",
  declared: [],
  missingContent: { submodules: [], pointers: [] },
  source: { reading: {} },
  repository: { head: "here" },
  releaseTag: { name: "demo-v1.0", commit: "here" },
  tagFormat: TagFormat.parse("{name}-v{version}", "demo"),
  placement: {},
};

const findings = (facts) => runChecks(new Map(Object.entries(UPLOAD_CHECKS)), { ...READY, ...facts }, []);
const ids = async (facts) => (await findings(facts)).map(({ id }) => id);
const dist = (...names) => inDist(...names.map((name) => built(name)));
const index = (files, rest = {}) => ({
  index: { url: INDEX, published: files.length > 0, yanked: false, files, ...rest },
});
const marked = (marker, reason = undefined) => index([], { status: { marker, reason } });

test.each([
  ["no index and no files", {}, []],
  ["files and no index", dist(WHEEL, SDIST), []],
  ["an index without the version", { ...dist(WHEEL, SDIST), ...index([]) }, []],
  ["an index with the version, and no `dist`", index([WHEEL]), ["already-published"]],
  ["all the files uploaded", { ...dist(WHEEL, SDIST), ...index([SDIST, WHEEL]) }, ["already-published"]],
  ["more files uploaded than built", { ...dist(WHEEL), ...index([SDIST, WHEEL]) }, ["already-published"]],
  ["only other files uploaded", { ...dist(WHEEL, SDIST), ...index([WINDOWS]) }, ["already-published"]],
  ["a version with no files", { ...dist(WHEEL), ...index([], { published: true }) }, ["already-published"]],
  [
    "other spellings",
    { ...dist(WHEEL, SDIST), ...index(["Demo-1.0.0-PY3-none-any.whl", "Demo-1.0.0.zip"]) },
    ["already-published"],
  ],
  ["the sdist left", { ...dist(WHEEL, SDIST), ...index([WHEEL]) }, ["partly-published"]],
  ["one wheel left", { ...dist(WHEEL, WINDOWS, SDIST), ...index([WHEEL, SDIST]) }, ["partly-published"]],
  [
    "another build number left",
    { ...dist(WHEEL, "demo-1.0-2-py3-none-any.whl"), ...index([WHEEL]) },
    ["partly-published"],
  ],
  ["half a yanked release", { ...dist(WHEEL, SDIST), ...index([WHEEL], { yanked: true }) }, ["already-published"]],
  ["an active project", marked("active"), []],
  ["a deprecated project", marked("deprecated"), []],
  ["an unknown marker", marked("constructor"), []],
])("%s", async (_name, facts, expected) => {
  expect(await ids(facts)).toEqual(expected);
});

test.each([
  [index([WHEEL]), "blocker", false, `${INDEX} already has demo 1.0.`, "Raise the version"],
  [index([WHEEL], { yanked: true }), "blocker", false, `${INDEX} already has demo 1.0, yanked.`, "Raise the version"],
  [{ name: undefined, ...dist(WHEEL), ...index([WHEEL]) }, "blocker", false, `${INDEX} already has demo 1.0.`, "Raise"],
  [
    { ...dist(WHEEL, WINDOWS, SDIST), ...index([WHEEL]) },
    "warning",
    true,
    `${INDEX} has only part of demo 1.0. It lacks ${WINDOWS}, ${SDIST}.`,
    "--check-url",
  ],
  [marked("archived"), "blocker", true, `${INDEX} has demo as archived, and takes no uploads for it.`, "Unarchive"],
  [
    marked("quarantined", "a\nb"),
    "blocker",
    true,
    `${INDEX} has demo as quarantined, and takes no uploads for it. The reason given is "a\\nb".`,
    "administrators",
  ],
  [
    { missingContent: { submodules: ["a", "b"], pointers: [] } },
    "warning",
    true,
    "The package needs submodules that are not checked out: a, b.",
    "`submodules: recursive`",
  ],
  [
    { missingContent: { submodules: [], pointers: ["a"] } },
    "warning",
    true,
    "The package has Git LFS pointers in place of these files: a.",
    "`lfs: true`",
  ],
  [
    dist("demo-1.0.zip"),
    "warning",
    true,
    `PyPI refuses dist/demo-1.0.zip, because its name is not ${SDIST}.`,
    "newer release",
  ],
])("message %#", async (facts, level, annotate, message, remedy) => {
  expect(await findings(facts)).toMatchObject([{ level, annotate, message, remedy: expect.stringContaining(remedy) }]);
});

test("another server's answer is given as that server's", async () => {
  expect(await findings(index([WHEEL], { answeredBy: "other.example" }))).toMatchObject([
    { id: "already-published", message: `other.example, which answered for ${INDEX}, already has demo 1.0.` },
    {
      id: "index-redirect",
      level: "warning",
      setting: "index-url",
      message: `${INDEX} redirected to other.example, so the answer may be about someone else's demo.`,
      remedy: expect.stringContaining("fallback"),
    },
  ]);
  expect(await ids(index([], { answeredBy: "other.example" }))).toEqual(["index-redirect"]);
});

describe("dist-mismatch", () => {
  const problems = (facts) => UPLOAD_CHECKS["dist-mismatch"].run({ ...READY, ...facts });

  test.each([
    [built(WHEEL, { metadataName: "other" }), `dist/${WHEEL} is a distribution of other, not of demo.`],
    [built(WHEEL, { metadataVersion: "1.1" }), `The metadata in dist/${WHEEL} has version 1.1, not 1.0.`],
    [built("demo-1.1.tar.gz"), "The name of dist/demo-1.1.tar.gz does not carry version 1.0."],
    [built("demo.tar.gz"), "The name of dist/demo.tar.gz does not carry version 1.0."],
  ])("a wrong file %#", async (file, message) => {
    const remedy = expect.stringContaining("Empty the folder");
    expect((await findings(inDist(file)))[0]).toMatchObject({
      id: "dist-mismatch",
      level: "error",
      setting: "dist",
      message,
      remedy,
    });
  });

  test.each([true, false])("the remedy names `increment` only where there is one: %s", async (isIncrement) => {
    const distributions = { folder: "dist", files: [built("demo-1.1.tar.gz")] };
    const [{ remedy }] = await problems({ isIncrement, distributions });
    expect(remedy.includes("the same `increment`")).toBe(isIncrement);
  });

  test.each([
    ["other spellings", inDist(built("demo-1.0.0.tar.gz", { metadataName: "Demo", metadataVersion: "1" }))],
    ["metadata without a name", inDist(built(WHEEL, { metadataName: undefined }))],
    ["a project without a name", { name: undefined, ...dist(WHEEL) }],
  ])("passes %s", (_name, facts) => {
    expect(problems(facts)).toEqual([]);
  });

  const untagged = { releaseTag: { name: "demo-v1.0", commit: undefined } };
  const between = { releaseTag: undefined, source: { reading: { state: { tag: "demo-v0.9", distance: 1 } } } };
  const siblings = { ...untagged, placement: { triggerTag: "other-v2.0" } };

  test.each([
    ["is tagged here", {}, true],
    ["is tagged elsewhere", { releaseTag: { commit: "there" } }, false],
    ["is private", { isPrivate: true }, false],
    ["is on the index", index([WHEEL]), false],
    ["is not on the index", index([]), true],
    ["has no tag yet", untagged, true],
    ["has no repository", { ...untagged, repository: undefined }, true],
    ["is between releases", between, false],
    ["is published between releases", { ...between, mayGoUntagged: true }, true],
    ["is in the run of a sibling's tag", siblings, false],
    ["is to be tagged in the run of a sibling's tag", { ...siblings, createTag: true }, true],
    ["is in the run of its own tag", { ...untagged, placement: { triggerTag: "demo-v1.0" } }, true],
  ])("a member with no files that %s", (_name, facts, isError) => {
    const messages = problems({ ...dist(), ...facts }).map(({ message }) => message);
    expect(messages).toEqual(isError ? ["dist has no wheel or sdist of demo."] : []);
  });
});
