import { expect, test } from "vitest";
import { lineLeft, standsInTheWay } from "../../src/release/lines.ts";
import { parseVersion } from "../../src/version/pep440.ts";

test.each([
  ["1.2.3", "1.2.4", ["1.2.4", "1.2.5", "1.2.4.post1"], ["1.2.3", "1.2.4rc1", "1.3.0", "2.2.5", "1.2.5rc1", "1!1.2.5"]],
  ["1.2.3", "1.3.0", ["1.3", "1.4.0"], ["1.2.9", "2.0.0", "1.4.0.dev1"]],
  ["1.2.3", "2.0.0", ["2.0.0", "3.0.0"], ["1.9.0", "3.0.0rc1"]],
  ["1.2", "1.2.1", ["1.2.2"], ["1.3"]],
  ["1", "1.0.1", ["1.0.2"], ["1.1"]],
  ["1.3.0rc1", "1.3.0rc2", ["1.3.0rc2", "1.3.0rc3", "1.3.0", "1.3.1"], ["1.3.0rc1", "1.3.1rc1", "1.4.0"]],
  ["1.2.3.4rc1", "1.2.3.4rc2", ["1.2.4"], ["1.3"]],
  ["1.0.0rc1", "1.0.0rc2", ["1"], ["1.1"]],
])("the step from %s to %s is stopped by %j and not by %j", (from, next, stopping, harmless) => {
  const stops = (existing) => standsInTheWay(...[existing, from, next].map((text) => parseVersion(text)));
  expect([...stopping, ...harmless].filter(stops)).toEqual(stopping);
});

test.each([
  ...[
    "1.2.x",
    "v1.2",
    "release/1.2",
    "releases/v1.2.x",
    "stable-1.2",
    "1.2-stable",
    "1.2.x_maintenance",
    "maint_1.2",
    "maintenance/1.2",
    "support/1.2",
  ].map((branch) => [branch, "1.3.0", "1.2"]),
  ["1.2.x", "1.2.9", undefined],
  ["1.2.x", "2.2.0", "1.2"],
  ["1.x", "1.9.0", undefined],
  ["1.x", "2.0.0", "1"],
  ["2.x", "1.9.1", "2"],
  ["10.x", "11.0", "10"],
  ["10.11.x", "10.12.0", "10.11"],
  ["1.0.x", "1", undefined],
  ["main", "1.3.0", undefined],
  ["v1", "2.0.0", undefined],
  ["release/1.2.3", "1.3.0", undefined],
  ["fix/python-1.2", "1.3.0", undefined],
  ["1.2-docs", "1.3.0", undefined],
  ["release/2026.10", "1.4.0", undefined],
  ["1.2.x", "3.0.0", "1.2"],
])("on the branch %s, %s leaves the line %s", (branch, version, expected) => {
  expect(lineLeft(branch, parseVersion(version))).toBe(expected);
});
