import { expect, test } from "vitest";
import { admits, movedTo } from "../../src/version/clauses.ts";
import { parseVersion } from "../../src/version/pep440.ts";
import { askPython } from "../support/oracle.ts";

test("admits what packaging does", () => {
  const bounds = ["1.2", "1.2.0", "1.2.3", "2.0", "2.0rc1", "2.0.post1", "2.0.dev1", "1!1.2"];
  const versions = [
    ...bounds,
    "1.2.3+x",
    "1.3.0rc0",
    "2.0rc1.post1",
    "2.0rc2",
    "2.0.post1.dev1",
    "2.0+x",
    "2.0.1",
    "1",
  ];
  const specifiers = [
    ...["==", "===", "!=", "~=", "<", "<=", ">", ">="].flatMap((operator) => bounds.map((each) => operator + each)),
    ...["==1.*", "==1.3.*", "!=1.2.*", "==1.0.*", "==1.2.3+x", "==1.2.3+y", ">= 1.2 , <2"],
  ];
  const pairs = specifiers.flatMap((specifier) => versions.map((version) => [specifier, version]));
  const script =
    "from packaging.specifiers import SpecifierSet\ndef answer(pair): return SpecifierSet(pair[0]).contains(pair[1], prereleases=True)";
  const replies = askPython(script, pairs);
  const differing = pairs.filter(
    ([specifier, version], at) => admits(specifier, parseVersion(version)) !== replies[at].value,
  );
  expect(differing).toEqual([]);
});

test.each([
  ["==1.2.3", "1.3.0", "==1.3.0"],
  ["=== 1.2.3", "1.3.0rc0", "=== 1.3.0rc0"],
  ["==1.2.*", "1.3.0rc0", "==1.3.*"],
  ["~=1.2.3", "1.3", "~=1.3.0"],
  ["~=1.2", "2.1.4", "~=2.1"],
  ["~=1.2.3", "1.3.0rc0+x", "~=1.3.0rc0"],
  ["~=1.2", "2.0.1rc0", "~=2.0"],
  [">=1.2.3 , ==1.2.*", "1.3.0", ">=1.2.3 , ==1.3.*"],
  [">=1,<2", "2.0.0", undefined],
  ["<=1.2.3", "1.3.0", undefined],
  ["==1.2.3,!=1.3.0", "1.3.0", undefined],
  ["==one", "1.3.0", undefined],
])("%s moved to %s is %s", (specifier, version, expected) => {
  expect(movedTo(specifier, parseVersion(version))).toBe(expected);
});
