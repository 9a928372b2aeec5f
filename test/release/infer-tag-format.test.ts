import { expect, test } from "vitest";
import { inferTagFormat, namesNoProject, ownLookingTags } from "../../src/release/infer-tag-format.ts";
import { TagFormat } from "../../src/release/tag-format.ts";
import { tryParseVersion } from "../../src/version/pep440.ts";

function ownerWith({ declared = "", siblings = [], ...rest }) {
  const hasSibling = (name) => siblings.includes(name);
  return { name: "acme-cli", folder: ".", declared: tryParseVersion(declared), hasSibling, ...rest };
}
const tagsIn = (names) =>
  names
    .split(" ")
    .filter(Boolean)
    .map((name) => ({ name }));
const tool = (pattern, prefix = "") => ({ rules: { prefix, versionOf: (tag) => pattern.exec(tag)?.[1] } });
const MEMBER = { folder: "packages/the_tool" };

test.each([
  ...[
    "",
    "v",
    "V",
    "v.",
    "release-",
    "release/v",
    "rel",
    "acme-cli-",
    "acme_cli@",
    "AcmeCli==",
    "cli-v",
    "acme-cli/release-",
  ].map((prefix) => [`${prefix}1.2.3`, {}, true]),
  ["rel_1_2_3", {}, true],
  ["v1", {}, false],
  ["20240101", {}, false],
  ["1_2_3", {}, false],
  ["latest", {}, false],
  ["other-1.2.3", {}, false],
  ["acme-1.2.3", {}, false],
  ["-1.2.3", {}, false],
  [".-1.2.3", {}, false],
  ["-1.2.3", { name: "demo" }, false],
  ["-1.2.3", { name: undefined }, false],
  ["v1.2.3", { name: undefined }, true],
  ["a-b-1.2.3", { name: "a--b" }, true],
  ["a-b-1.2.3", { folder: "a__b" }, true],
  ["b-c-1.2.3", { name: "a-b-c" }, true],
  ["cli-1.2.3", { siblings: ["cli"] }, false],
  ["acme-cli-1.2.3", { siblings: ["acme-cli", "cli"] }, true],
  ["the-tool-v1.2.3", MEMBER, true],
  ["packages/the_tool/v1.2.3", MEMBER, true],
  ["c++-1.2.3", { folder: "src/lib/c++" }, true],
  ["pkg.v1.2.3", tool(/x/, "pkg."), true],
  ["pkg-v1.2.3", tool(/x/, "pkg."), false],
  ["v1.2.3", tool(/x/, "pkg."), false],
])("whether %s looks like a release of %j", (tag, owner, expected) => {
  expect(ownLookingTags(ownerWith(owner), tagsIn(tag))).toEqual(expected ? [tag] : []);
});

const OLD = "old_name-1.0";
const RENAMED = "legacy-v1.0 legacy-v1.1";
test.each([
  ["no tags", "", {}, "v{version}"],
  ["bare tags", "1.0 latest", {}, "{version}"],
  ["underscores", "rel_1_2", {}, "rel_{version:_}"],
  ["underscores and long numbers", "rel_10_20", {}, "rel_{version:_}"],
  ["an underscore later in the version", "v1.2_1", {}, "v{version}"],
  ["the highest release", "v1.0 cli-2.0 1.5", {}, "cli-{version}"],
  ["the highest of a family", "cli-0.1 v1.0 cli-2.0", {}, "cli-{version}"],
  ["one release in three spellings", "cli-1.0 1.0 v1.0", {}, "v{version}"],
  ["the same in another order", "v1.0 1.0 cli-1.0", {}, "v{version}"],
  ["one release in two spellings", "cli-1.0 1.0", {}, "{version}"],
  ["the trigger tag", "v2.0 1.0", { hints: ["cli-1.1", "v2.0"] }, "cli-{version}"],
  ["a sibling's trigger tag", "1.0", { hints: ["other-1.1", undefined] }, "{version}"],
  ["a member below the main project", "v2.0 cli-1.0", { ...MEMBER, declared: "1.0" }, "cli-{version}"],
  ["a member at its highest tag", "v2.0 cli-1.0", { ...MEMBER, declared: "2.0" }, "v{version}"],
  ["the main project behind its tags", "2.0 cli-1.0", { declared: "1.0" }, "{version}"],
  ["a tag named after a date", "release-2026.1 1.0", { declared: "1.0" }, "{version}"],
  ["only such a tag", "release-2026.1", { declared: "1.0" }, "v{version}"],
  ["only a higher tag with its name", "cli-2.0", { ...MEMBER, declared: "1.0" }, "cli-{version}"],
  ["only a higher bare tag", "2.0", { ...MEMBER, declared: "1.0" }, "{version}"],
  ["a tool that needs a v", "2.0 v1.0", { ...tool(/^v(.*)/), hints: ["2.0"] }, "v{version}"],
  ["the same with a name that it reads", "2.0 cli-v1.0", tool(/v(.*)/), "cli-v{version}"],
  ["a tool that takes none", "", tool(/^(\d.*)/), "{version}"],
  ["a tool that reads neither", "", tool(/^x(.*)/), "v{version}"],
  ["a tool with a prefix", "v2.0", tool(/^pkg-v(.*)/, "pkg-"), "pkg-v{version}"],
  ["a tool that reads the project's name", "cli-2.0", tool(/(\d.*)/), "cli-{version}"],
  ["a tool that misreads underscores", "v2_0", tool(/^v(\d+)/), "v{version}"],
  ["a tool that misreads the name", "cli-2.0", tool(/(\d+)/), "v{version}"],
  ["a tool that misreads even a bare tag", "2.0", tool(/(\d+)/), "{version}"],
  ["a tool that misreads its own prefix", "v2.0", tool(/(\d+)/), "v{version}"],
  ["an earlier name, as the trigger", RENAMED, { hints: [undefined, "legacy-v1.1"] }, "legacy-v{version}"],
  ["the same with no v", "my-lib/10.0 my-lib/10.1", { hints: ["my-lib/10.1"] }, "my-lib/{version}"],
  ["the same for the declared version", RENAMED, { hints: ["legacy-v1.1"], declared: "1.1" }, "legacy-v{version}"],
  ["the same for another version", RENAMED, { hints: ["legacy-v1.1"], declared: "2.0" }, "v{version}"],
  ["an earlier name that leads up to the version", RENAMED, { hints: ["x"], declared: "1.1" }, "legacy-v{version}"],
  [
    "one that another version's tag contradicts",
    RENAMED,
    { hints: [undefined, "legacy-v1.0"], declared: "1.1" },
    "v{version}",
  ],
  ["one that goes past it", RENAMED, { declared: "1.0" }, "v{version}"],
  ["an earlier name and no hint", RENAMED, { hints: [undefined, "x"] }, "v{version}"],
  ["an earlier name in a member", RENAMED, { hints: ["legacy-v1.1"], ...MEMBER }, "v{version}"],
  ["a sibling's name", RENAMED, { hints: ["legacy-v1.1"], siblings: ["legacy"] }, "v{version}"],
  ["a sibling's name with no v", "a-b-1.0 a-b-1.1", { hints: ["a-b-1.1"], siblings: ["a-b"] }, "v{version}"],
  ["an earlier name and a prefix", RENAMED, { hints: ["legacy-v1.1"], ...tool(/(\d.*)/, "p-") }, "p-v{version}"],
  [
    "a new member beside its siblings' tags",
    "latest x/1.0 my-lib@v10.0",
    { ...MEMBER, siblings: ["my-lib"] },
    "acme-cli@v{version}",
  ],
  ["the same with no v", "lib-1.0", { ...MEMBER, siblings: ["lib"] }, "acme-cli-{version}"],
  ["the same for the main project", "lib-1.0", { siblings: ["lib"] }, "v{version}"],
  ["the same for a member with no name", "lib-1.0", { ...MEMBER, name: undefined, siblings: ["lib"] }, "v{version}"],
  ["the same for a tool that reads tags", "lib-1.0", { ...MEMBER, ...tool(/(\d.*)/), siblings: ["lib"] }, "v{version}"],
  ["one tag with another name", "legacy-v1.1", { hints: ["legacy-v1.1"] }, "v{version}"],
  ["two other names", `${RENAMED} lib-1.0`, { hints: ["legacy-v1.1"] }, "v{version}"],
  [
    "tags that release nothing beside it",
    `${RENAMED} latest my-docs-1.0 ${OLD}`,
    { hints: ["legacy-v1.1"] },
    "legacy-v{version}",
  ],
  ["only those", "doc-1.0 doc-1.1", { hints: ["doc-1.1"] }, "v{version}"],
  ["a name that holds such words", "citest-1.0 citest-1.1", { hints: ["citest-1.1"] }, "citest-{version}"],
])("the format from %s", (_name, tags, { hints = [], ...owner }, expected) => {
  expect(String(inferTagFormat(ownerWith(owner), hints, tagsIn(tags)))).toBe(expected);
});

test.each([
  ["", true],
  ["V", true],
  ["release/v", true],
  ["demo-v", false],
  ["release-demo-", false],
])("whether the prefix %j could be any project's", (prefix, expected) => {
  expect(namesNoProject(new TagFormat(prefix))).toBe(expected);
});
