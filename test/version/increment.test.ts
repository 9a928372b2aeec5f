import { expect, test } from "vitest";
import { incrementVersion } from "../../src/version/increment.ts";
import { expectAgreement, samples, several } from "../support/agreement.ts";
import { versionText } from "./generate.ts";

const SEGMENTS = "release major minor micro patch fix a b c rc alpha beta pre preview post rev r dev".split(" ");

test.each([
  ["1.2.3", "minor,rc", "1.3.0rc0"],
  ["1.3.0rc0", "release", "1.3.0"],
  ["1", "patch", "1.0.1"],
  ["1.2.3", "v2.0-beta", "2.0b0"],
])("%s with %s gives %s", (current, segments, next) => {
  expect(incrementVersion(current, segments)).toBe(next);
});

test("an explicit version must be higher unless that check is off", () => {
  expect(() => incrementVersion("1.2", "1.2.0")).toThrow("is not higher than the current version, 1.2.");
  expect(incrementVersion("1.2", "1.1", { validateBump: false })).toBe("1.1");
});

test("an unknown segment lists the known ones", () => {
  expect(() => incrementVersion("1.2", "minor,pach")).toThrow(
    expect.objectContaining({ code: "usage", remedy: expect.stringContaining("major, minor, patch") }),
  );
});

test("increments as hatchling does", () => {
  const segment = (random) => (random.chance(0.2) ? versionText(random) : random.pick([...SEGMENTS, "Major", ""]));
  expectAgreement({
    script: `
from hatchling.version.scheme.standard import StandardScheme
def answer(question):
    current, segments, validate = question
    return StandardScheme(".", {"validate-bump": validate}).update(segments, current, {})`,
    questions: samples(1500, (random) => [
      versionText(random),
      several(random, 1, 3, () => segment(random)).join(),
      random.chance(0.7),
    ]),
    ours: ([current, segments, validateBump]) => incrementVersion(current, segments, { validateBump }),
    answered: 0.5,
  });
});
