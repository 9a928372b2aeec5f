import { expect, test } from "vitest";
import { standard } from "../../../src/release/increments/standard.ts";
import { incrementVersion, normalized } from "../../../src/version/increment.ts";

const next = (version, argument, validateBump = true) => standard({ version, argument, validateBump });

test.each([
  ["1.2.3", "major", "2.0.0"],
  ["1.2.3", "minor", "1.3.0"],
  ...["patch", "micro", "fix"].map((segment) => ["1.2.3", segment, "1.2.4"]),
  ["1", "patch", "1.0.1"],
  ["1.2.3.4", "minor", "1.3.0.0"],
  ["2!1.2.3+local", "patch", "2!1.2.4"],
  ["1.2.3", "minor, rc", "1.3.0rc0"],
  ["1.3.0rc1.post1.dev2", "rc", "1.3.0rc2"],
  ["1.3.0a4", "beta", "1.3.0b0"],
  ["1.3.0rc1.dev2", "release", "1.3.0"],
  ...["post", "rev", "r"].map((segment) => ["1.3.0rc1.dev2", segment, "1.3.0rc1.post0"]),
  ["1.2.3.post1", "post", "1.2.3.post2"],
  ["1.2.3", "patch,dev", "1.2.4.dev0"],
  ["1.2.3rc1.post1.dev2", "dev", "1.2.3rc1.post1.dev3"],
  ["1.2.3", "v2.0-RC1", "2.0rc1"],
  ["2026.02.03", "patch", "2026.02.04"],
  ["2026.02.09", "minor", "2026.03.00"],
  ["10!2026.02", "patch", "10!2026.02.1"],
  ["1.11.01", "minor", "1.12.00"],
  ["010.1", "minor", "010.2"],
  ["2026.10.10", "minor", "2026.11.0"],
  ["2026.02.03", "2026.3.1", "2026.3.1"],
  ["1.2.3", "2026.03", "2026.03"],
])("%s with %s gives %s", (version, argument, expected) => {
  expect(next(version, argument)).toBe(expected);
});

test.each(["1.2.0", "1.1"])("the version %s is refused after 1.2, unless that check is off", (given) => {
  expect(() => next("1.2", given)).toThrow("not higher");
  expect(() => incrementVersion("1.2", given)).toThrow("not higher");
  expect(next("1.2", given, false)).toBe(given);
});

test("an unknown segment is refused", () => {
  expect(() => next("1.2", "minor,pach")).toThrow('"pach" is not a segment');
});

test("only a version is normalised", () => {
  expect(["v1.02-RC1", "soon"].map(normalized)).toEqual(["1.2rc1", "soon"]);
});
