import semver from "semver";
import { expect, test } from "vitest";
import { compareVersions, formatVersion, parseVersion } from "../../src/version/pep440.ts";
import { toDockerTag, toSemver } from "../../src/version/spellings.ts";
import { samples } from "../support/agreement.ts";
import { versionText } from "./generate.ts";

const OVERLONG = [`1+${"a.".repeat(200)}a`, `1+${"a.".repeat(200)}b`, `1a${"9".repeat(300)}`, "9".repeat(300)];
const versions = [...samples(1000, versionText), ...OVERLONG].map(parseVersion);

test.each([
  ["1.2", "1.2.0", "1.2"],
  ["1.2.3a1", "1.2.3-alpha.1", "1.2.3a1"],
  ["1.2.3rc1.post2.dev3", "1.2.3-rc.1.post.2.dev.3", "1.2.3rc1.post2.dev3"],
  ["1.2.3.dev4+g1a2b.dirty", "1.2.3-0.dev.4+g1a2b.dirty", "1.2.3.dev4-g1a2b.dirty"],
  ["1.2.3.post4.dev0", "1.2.3+post.4.dev.0", "1.2.3.post4.dev0"],
  ["1.2.3.0", "1.2.3", "1.2.3.0"],
  ["2!1.2.3.4", "1.2.3+epoch.2.release.1.2.3.4", "2_1.2.3.4"],
])("%s is %s in SemVer and %s as an image tag", (text, asSemver, asTag) => {
  expect([toSemver(parseVersion(text)), toDockerTag(parseVersion(text))]).toEqual([asSemver, asTag]);
});

test("every SemVer form is valid", () => {
  expect(versions.map(toSemver).filter((text) => !semver.valid(text))).toEqual([]);
});

test("SemVer keeps the order, except that it cannot put a pre-release's dev release before it", () => {
  const isExpressible = ({ epoch, release, pre, dev }) =>
    epoch === 0n && release.length <= 3 && release.every((number) => number < 99) && !(pre && dev !== undefined);
  const sorted = versions.filter(isExpressible).sort(compareVersions).map(toSemver);
  expect(sorted.length).toBeGreaterThan(300);
  expect(sorted.filter((text, index) => index > 0 && semver.gt(sorted[index - 1], text))).toEqual([]);
});

test("image tags are valid and never collide", () => {
  const tags = versions.map(toDockerTag);
  expect(tags.filter((tag) => !/^\w[\w.-]{0,127}$/.test(tag))).toEqual([]);
  expect(new Set(tags).size).toBe(new Set(versions.map(formatVersion)).size);
});
