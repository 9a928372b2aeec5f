import { expect, test } from "vitest";
import { Table } from "../../../src/project/table.ts";
import { nextAutoVersion } from "../../../src/release/increments/auto.ts";
import { readRules } from "../../../src/release/increments/rules.ts";
import { changesIn, idAt } from "../../support/changes.ts";

/** `earlier` are the messages between the last final release and `last`. */
function next(last, messages, { version = last, earlier = [], phase, rules, validateBump = true } = {}) {
  return nextAutoVersion(
    {
      version,
      last,
      changes: changesIn(messages),
      changesSinceFinal: async () => changesIn([...earlier, ...messages]),
    },
    { phase, rules: readRules(Table.at({}, rules)), validateBump },
  );
}

const as = (version) => `chore: a\n\nRelease-As: ${version}`;
const RC = { phase: "rc" };

test.each([
  ["1.4.2", [], {}, undefined],
  ["1.4.2", ["docs: a", "feature: a", "constructor: a", "Add a"], {}, undefined],
  ["1.4.2", ["fix: a"], {}, "1.4.3"],
  ["1.4.2", ["perf: a"], {}, "1.4.3"],
  ["1.4.2", ['Revert "feat!: a"'], {}, "1.4.3"],
  ["1.4.2", ["fix: a", "feat: b", "docs: c"], {}, "1.5.0"],
  ["1.4.2", ["feat: a", "docs!: b"], {}, "2.0.0"],
  ["1.4.2", ["Add (#3)\n\n* feat: a\n\n* fix: b"], {}, "1.5.0"],
  ["1.4.2", [["Merge branch 'x'\n\nfeat: a"]], {}, undefined],
  ["1.4.2", [["feat: a (#3)"]], {}, "1.5.0"],
  ["1.4.0", ["feat: a"], {}, "1.5.0"],
  ["1.4.2.post1", ["fix: a"], {}, "1.4.3"],
  ["2!1.4", ["fix: a"], {}, "2!1.4.1"],
  ["2026.02.03", ["fix: a"], {}, "2026.02.04"],
  ["0.4.2", ["feat!: a"], {}, "0.5.0"],
  ["0.4.2", ["feat: a"], {}, "0.5.0"],
  ["0.4.2", ["fix: a"], {}, "0.4.3"],

  ["1.4.2", ["feat: a"], { version: "1.4.3" }, "1.5.0"],
  ["1.4.2", ["feat: a"], { version: "1.5.0" }, undefined],
  ["1.4.2", ["feat: a"], { version: "1.6.0" }, undefined],

  ["1.5.0", ["feat: a"], RC, "1.6.0rc0"],
  ["1.5.0", ["fix: a"], { phase: "a" }, "1.5.1a0"],
  ["1.5.0", ["docs: a"], RC, undefined],
  ["1.6.0rc0", ["fix: a"], RC, "1.6.0rc1"],
  ["1.6.0rc1", ["feat: a"], RC, "1.6.0rc2"],
  ["1.6.0rc1", ["feat!: a"], RC, "2.0.0rc0"],
  ["1.5.1rc1", ["feat: a"], { phase: "b" }, "1.6.0b0"],
  ["1.6.0b3", ["fix: a"], RC, "1.6.0rc0"],
  ["1.6.0.dev3", ["fix: a"], RC, "1.6.0rc0"],
  ["1.6.0rc1.dev3", ["fix: a"], RC, "1.6.0rc1"],
  ["1.6.0rc1.post1.dev3", ["fix: a"], RC, "1.6.0rc2"],
  ["2026.02.0rc1", ["fix: a"], RC, "2026.02.0rc2"],
  ["1.6.0rc1", ["docs: a"], { ...RC, earlier: ["feat: a"] }, undefined],
  ["1.6.0rc1", [], { earlier: ["feat: a"] }, "1.6.0"],
  ["1.6.0rc1", [], { earlier: ["docs: a"] }, undefined],
  ["1.6.0.dev0", [], { earlier: ["feat: a"] }, undefined],
  ["1.6.0rc1", ["fix: a"], {}, "1.6.0"],
  ["1.6.1rc1", ["fix: a"], {}, "1.6.1"],
  ["1.0.1rc1", ["feat!: a"], {}, "2.0.0"],
  ["2.0.0rc1", ["feat!: a"], {}, "2.0.0"],

  ["1.4.2", [as("v3.0"), "feat!: b"], {}, "3.0"],
  ["1.4.2", [as("nonsense"), as("1.4.3")], {}, "1.4.3"],
  ["1.4.2", [as("2026.02.03")], {}, "2026.02.03"],
  ["1.4.2", [as("2.0.0")], { version: "2.0" }, undefined],
  ["1.4.2", [as("1.0")], { validateBump: false }, "1.0"],
  ["1.4.2", [as("3.0")], RC, "3.0rc0"],
  ["3.0rc0", [as("3.0")], RC, "3.0rc1"],
  ["3.0rc0", ["fix: a"], { earlier: [as("3.0rc0")] }, "3.0"],
  ...["3.0b2", "3.0.post1", "3.0.dev1", "3.0+a"].map((version) => ["1.4.2", [as(version)], RC, version]),

  ["1.4.2", ["Docs: a"], { rules: { types: { DOCS: "patch" } } }, "1.4.3"],
  ["1.4.2", ["feat: a"], { rules: { types: { docs: "patch" } } }, "1.5.0"],
  ["1.4.2", ["remove: a"], { rules: { types: { remove: "major" } } }, "2.0.0"],
  ["1.4.2", ["perf: a"], { rules: { types: { perf: "none" }, other: "patch" } }, undefined],
  ["1.4.2", ["perf!: a"], { rules: { types: { perf: "none" } } }, "2.0.0"],
  ["1.4.2", ["Add a"], { rules: { other: "minor" } }, "1.5.0"],
  ["1.4.2", ["docs: a"], { rules: { other: "patch" } }, "1.4.3"],
  ["1.4.2", ["fix: a\n\n* note: b"], { rules: { other: "minor" } }, "1.4.3"],
  ["1.4.2", [["Merge branch 'x'"]], { rules: { other: "patch" } }, undefined],
  ["1.4.2", [["docs: a"]], { rules: { other: "patch" } }, "1.4.3"],
  ["1.4.2", [["Merge\n\nBREAKING CHANGE: a"]], {}, "2.0.0"],
  ["0.4.2", ["feat!: a"], { rules: { "breaking-before-1": "major" } }, "1.0.0"],
  ["0.4.2", ["feat!: a"], { rules: { "breaking-before-1": "patch" } }, "0.4.3"],
  ["0.4.2", ["feat!: a", "feat: b"], { rules: { "breaking-before-1": "patch" } }, "0.5.0"],
  ["0.4.2", ["feat: a"], { rules: { "feature-before-1": "patch" } }, "0.4.3"],
  ["0.4.2", ["feat: a"], { rules: { "feature-before-1": "minor" } }, "0.5.0"],
  ["1.4.2", ["feat: a"], { rules: { "feature-before-1": "patch" } }, "1.5.0"],
])("after %s, %j with %j gives %s", async (last, messages, options, version) => {
  expect(await next(last, messages, options)).toBe(version);
});

test.each([
  ["1.6.0rc1", ["fix: a"], { phase: "b" }, "1.6.0b0 would be lower than the last release, 1.6.0rc1.", "`auto,rc`"],
  ["1.4.2", [as("soon")], {}, `${idAt(0).slice(0, 7)} has \`Release-As:\` "soon", which is not a PEP 440`, "newest"],
  ["1.4.2", [as("1.4.1")], {}, "lower than 1.4.2", "newest"],
])("after %s, %j with %j is refused", async (last, messages, options, message, remedy) => {
  await expect(next(last, messages, options)).rejects.toMatchObject({
    message: expect.stringContaining(message),
    remedy: expect.stringContaining(remedy),
  });
});

test.each([
  [{ type: {} }, "type"],
  [{ types: ["feat"] }, "types"],
  [{ types: { docs: "micro" } }, "types.docs"],
  [{ other: true }, "other"],
  [{ "breaking-before-1": "none" }, "breaking-before-1"],
  [{ "feature-before-1": "major" }, "feature-before-1"],
])("the rules %j are refused", (rules, setting) => {
  expect(() => readRules(Table.at({}, rules))).toThrow(expect.objectContaining({ setting }));
});
