import { expect, test } from "vitest";
import { InvalidVersionError } from "../../src/errors.ts";
import {
  baseVersion,
  compareVersions,
  formatVersion,
  isPrerelease,
  parseVersion,
  publicVersion,
  tryParseVersion,
} from "../../src/version/pep440.ts";
import { expectAgreement, samples } from "../support/agreement.ts";
import { damagedVersionText, versionText } from "./generate.ts";

const ASCENDING = `
  0.9 1.0.dev0 1.0.dev1 1.0a1.dev1 1.0a1 1.0a1.post0.dev1 1.0a1.post0 1.0a2 1.0b1 1.0rc1 1.0 1.0+a 1.0+a.b 1.0+a.1
  1.0+b 1.0+2 1.0+10 1.0.post0.dev1 1.0.post0 1.0.post1 1.0.0.1 1.9007199254740992 1.9007199254740993 1!0.1`
  .trim()
  .split(/\s+/);

test("reads every part", () => {
  expect(parseVersion("v2!1.02-ALPHA.3_rev4.dev+Ubuntu-01")).toEqual({
    epoch: 2n,
    release: [1n, 2n],
    pre: { phase: "a", number: 3n },
    post: 4n,
    dev: 0n,
    local: "ubuntu.1",
  });
});

test("orders every pair of a known list", () => {
  const versions = ASCENDING.map(parseVersion);
  const results = versions.map((a) => versions.map((b) => compareVersions(a, b)));
  expect(results).toEqual(versions.map((_, i) => versions.map((_, j) => Math.sign(i - j))));
});

test("keeps numbers above 2^53 exact", () => {
  expect(formatVersion(parseVersion("1.0.dev20250615120000123457"))).toBe("1.0.dev20250615120000123457");
});

test("quotes what it cannot read", () => {
  expect(() => parseVersion("1.0-final")).toThrow(InvalidVersionError);
  expect(() => parseVersion("1.0-final")).toThrow('"1.0-final" is not a valid PEP 440 version.');
});

test("rejects text too long to be a version", () => {
  expect(tryParseVersion("1".repeat(4301))).toBeUndefined();
  expect(tryParseVersion(`${"1.".repeat(1_000_000)}1`)).toBeUndefined();
});

test("the normal form reads back as the same version", () => {
  const versions = samples(500, versionText).map(parseVersion);
  expect(versions.map(formatVersion).map(parseVersion)).toEqual(versions);
});

test("reads and spells versions as packaging does", () => {
  expectAgreement({
    script: `
from packaging.version import Version
def answer(text):
    v = Version(text)
    return [str(v), v.public, v.base_version, v.is_prerelease]`,
    questions: samples(2000, (random) => (random.chance(0.5) ? versionText(random) : damagedVersionText(random))),
    ours: (text) => [formatVersion, publicVersion, baseVersion, isPrerelease].map((get) => get(parseVersion(text))),
    answered: 0.6,
  });
});

test("sorts versions as packaging does", () => {
  expectAgreement({
    script: "from packaging.version import Version\ndef answer(texts): return sorted(texts, key=Version)",
    questions: samples(10, (random) => Array.from({ length: 200 }, () => versionText(random))),
    ours: (texts) => texts.toSorted((a, b) => compareVersions(parseVersion(a), parseVersion(b))),
  });
});
