import { expect, test } from "vitest";
import { calver } from "../../../src/release/increments/calver.ts";

const next = (argument, version, day = "2026-03-05", validateBump = true) =>
  calver({ argument, version, validateBump, now: new Date(`${day}T23:30Z`) });

test.each([
  ["YYYY.0M.MICRO", "1.2.3", "2026.03.0"],
  ["YYYY.0M.MICRO", "2026.02.4", "2026.03.0"],
  ["YYYY.0M.MICRO", "2025.03.4", "2026.03.0"],
  [" YYYY.0M.MICRO ", "2026.3.4", "2026.03.5"],
  ["YYYY.MM.MICRO", "2026.3", "2026.3.1"],
  ["YYYY.MM.MICRO", "2026.3.4rc1", "2026.3.4"],
  ["YYYY.MM.MICRO", "2026.2.4rc1", "2026.3.0"],
  ["YYYY.MM.MICRO", "2026.3.4.post1", "2026.3.5"],
  ["YY.MM.DD", "1!25.1.1", "1!26.3.5"],
  ["0Y.0M.0D", "0", "26.03.05"],
  ["YYYY0M0D.MICRO", "20260305.0", "20260305.1"],
  ["YYYY.MICRO", "2026.4rc1", "2026.4"],
  ["YY.MINOR.MICRO", "26.2.1", "26.2.2"],
  ["YY.MINOR.MICRO", "25.2.1", "26.0.0"],
  ["MAJOR.YY.MICRO", "4.25.7", "4.26.0"],
  ["10.YY.MICRO", "10.26.7", "10.26.8"],
  ["YYYY.WW", "1", "2026.10"],
])("%s after %s gives %s", (pattern, version, expected) => {
  expect(next(pattern, version)).toBe(expected);
});

test.each([
  ["YYYY.0W", "2026-01-04", "2026.01"],
  ["YYYY.0W", "2026-01-05", "2026.02"],
  ["YYYY.WW", "2025-12-28", "2025.52"],
  ["YYYY.WW", "2025-12-29", "2026.1"],
  ["YYYY.WW", "2027-01-03", "2026.53"],
  ["YYYY.WW", "2027-01-07", "2027.1"],
  ["YYYY.MM.DD", "2025-12-29", "2025.12.29"],
  ["0Y.MM", "2009-12-29", "09.12"],
])("%s on %s gives %s", (pattern, day, expected) => {
  expect(next(pattern, "0", day)).toBe(expected);
});

test.each([
  ["YYYY.MM", "2026.3", true, /gives 2026.3 today, which is not higher/],
  ["YYYY.MM", "2026.3", false, /not higher/],
  ["YY.MM.MICRO", "2026.3.0", true, /not higher than the current version, 2026.3.0/],
  ["", "1", true, /needs a pattern/],
  ...["MAJOR.MICRO", "YYYY.mm", "YYYY..MM", "YYYY.MICRO,rc", "vYYYY", "YYY", "YY.xMICRO", "YY.1a", "YY.a1"].map(
    (pattern) => [pattern, "1", true, /is not a pattern/],
  ),
])("%j after %s is refused", (pattern, version, validateBump, message) => {
  expect(() => next(pattern, version, undefined, validateBump)).toThrow(message);
});

test("validate-bump = false allows a lower version", () => {
  expect(next("YY.MM", "2026.3", undefined, false)).toBe("26.3");
});
