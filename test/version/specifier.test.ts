import { expect, test } from "vitest";
import { allowsRelease } from "../../src/version/specifier.ts";
import { expectAgreement, samples, several } from "../support/agreement.ts";

test.each([
  ["", { atLeast: "9" }, true],
  [">=8,<10", { atLeast: "9" }, true],
  [">=8,<9", { atLeast: "9" }, false],
  ["<=9", { atLeast: "9.0.0" }, true],
  ["~=8.1", { atLeast: "9" }, false],
  ["==8.*", { atLeast: "8.5" }, true],
  ["===8.1", { atLeast: "8", below: "9" }, true],
  [">=3.2, !=4.*, <5", { atLeast: "4" }, false],
  [">=4", { below: "4" }, false],
])("%j with %j is %s", (specifier, range, expected) => {
  expect(allowsRelease(specifier, range)).toBe(expected);
});

test.each(["8", ">=", "~=8", "^8.1"])("rejects %j", (specifier) => {
  expect(() => allowsRelease(specifier, {})).toThrow("is not a version specifier");
});

test("finds a release exactly when packaging allows one", () => {
  const version = (random) => `${random.integer(1, 3)}.${random.integer(0, 2)}`;
  const clause = (random) =>
    random.chance(0.2)
      ? `${random.pick(["==", "!="])}${random.pick([random.integer(1, 3), version(random)])}.*`
      : random.pick(["<", "<=", ">", ">=", "==", "!=", "~="]) + version(random);
  expectAgreement({
    script: `
from packaging.specifiers import SpecifierSet
from packaging.version import Version
releases = [Version(f"{a}.{b}.{c}") for a in range(5) for b in range(4) for c in range(2)]
def answer(question):
    specifier, least = question
    return any(v >= Version(least) for v in SpecifierSet(specifier).filter(releases))`,
    questions: samples(500, (random) => [several(random, 1, 3, () => clause(random)).join(), version(random)]),
    ours: ([specifier, atLeast]) => allowsRelease(specifier, { atLeast }),
  });
});

test("refuses a specifier with very many clauses", () => {
  expect(() => allowsRelease("!=1,".repeat(201), {})).toThrow("more than 200 clauses");
});
