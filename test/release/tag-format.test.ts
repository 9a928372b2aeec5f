import { expect, test } from "vitest";
import { fillTemplate, highest, TagFormat } from "../../src/release/tag-format.ts";
import { formatVersion } from "../../src/version/pep440.ts";

const format = (template) => TagFormat.parse(template, "demo");

test.each([
  ["v{version}", "v1.2.3rc1", "1.2.3rc1"],
  ["{version}", "1.2.3rc1", "v1.2.3rc1"],
  ["{name}/v{version}", "demo/v1.2.3rc1", "demo/1.2.3rc1"],
  ["{version}-{name}", "1.2.3rc1-demo", "v1.2.3rc1-demo"],
  ["ver_{version:_}", "ver_1_2_3rc1", "ver_v1_2_3rc1"],
])("%s names %s, and reads it back", (template, tag, withOtherV) => {
  expect(format(template).nameFor("1.2.3rc1")).toBe(tag);
  expect(formatVersion(format(template).versionOf(tag))).toBe("1.2.3rc1");
  expect(format(template).withOtherV().nameFor("1.2.3rc1")).toBe(withOtherV);
  expect(String(format(template))).toBe(template.replace("{name}", "demo"));
});

test.each([
  ["v{version}", "1.2.3"],
  ["v{version}", "x1.2.3"],
  ["v{version}", "vv1.2.3"],
  ["v{version}", "v1.2.x"],
  ["v{version}", "v"],
  ["{version}", "v1.2.3"],
  ["v{version}-py", "v1.2.3"],
  ["v{version}-py", "v1.2.3-js"],
  ["{name}-{version}", "demo-cli-1.2.3"],
])("%s does not fit %s", (template, tag) => {
  expect(format(template).versionOf(tag)).toBeUndefined();
});

test.each([
  ["v", "demo", "exactly once"],
  ["{version}-{version:_}", "demo", "exactly once"],
  ["{project}-{version}", "demo", '"{project}" is not a known placeholder'],
  ["{}{version}", "demo", "not a known placeholder"],
  ["{name}-{version}", undefined, "no name"],
])("the format %s is refused", (template, name, message) => {
  expect(() => TagFormat.parse(template, name)).toThrow(message);
});

test("a tag's message takes the name and the version", () => {
  expect(fillTemplate("{name} {version} {a b}", { name: "demo", version: "1.0" })).toBe("demo 1.0 {a b}");
});

test.each([
  [[], undefined],
  [["latest", "2.0"], undefined],
  [["v1.9", "v1.10", "v1.10rc1"], "v1.10"],
  [["v1", "v1.0.0", "v1.0"], "v1.0.0"],
  [["v1.0rc1", "v1.0-rc.1"], "v1.0rc1"],
])("the highest release among %j", (names, expected) => {
  expect(highest(new TagFormat("v").releasesAmong(names.map((name) => ({ name }))))?.name).toBe(expected);
});

test.each([
  ["v1@a v2@b", "v1 v2"],
  ["v1.2@a v1@a", "v1.2"],
  ["v1.2@a v2@b v3@c v20260203@d", "v1.2 v2"],
])("the releases among the tags %s", (tags, expected) => {
  const list = tags.split(" ").map((tag) => ({ name: tag.split("@")[0], commit: tag.split("@")[1] }));
  expect(new TagFormat("v").releasesAmong(list).map(({ name }) => name)).toEqual(expected.split(" "));
});
