import { expect, test } from "vitest";
import { withoutReverted } from "../../../src/release/increments/reverts.ts";
import { changesIn, idAt } from "../../support/changes.ts";

const [RELEASED, REBASED] = [idAt(100), idAt(101)];
const ancestry = {
  isReleased: async (id) => id === RELEASED,
  mergedBy: async (merge, mainline) => (merge === idAt(3) && mainline === idAt(0) ? [3, 2, 1].map(idAt) : []),
};
const revert = (subject, ...ids) =>
  [`Revert "${subject}"`, ...ids.map((id) => `This reverts commit ${id}.`)].join("\n\n");
const A = 'Revert "feat: a"';

test.each([
  ["by id", ["feat: a", "fix: b", revert("other words", idAt(0))], ["fix: b"]],
  ["by a short id", ["feat: a", revert("x", idAt(0).slice(0, 7))], []],
  ["not by a shorter one", ["feat: a", revert("x", idAt(0).slice(0, 6))], ["feat: a", 'Revert "x"']],
  ["the named one of two alike", ["feat: a", "fix: b", "feat: a", revert("feat: a", idAt(0))], ["fix: b", "feat: a"]],
  ["by subject, the newer of two", ["feat: a", "fix: b", "feat: a", A], ["feat: a", "fix: b"]],
  ["two alike, one each", ["feat: a", "feat: a", A, A], []],
  ["after a rebase", ["feat: a", revert("feat: a", REBASED)], []],
  ["a released commit", [revert("feat: a", RELEASED)], [A]],
  ["a released commit with an unreleased namesake", ["feat: a", revert("feat: a", RELEASED)], ["feat: a", A]],
  ["never a later commit", [A, "feat: a"], [A, "feat: a"]],
  ["a reverted revert", ["feat: a", revert("feat: a", idAt(0)), revert(A, idAt(1))], ["feat: a"]],
  ["a reapplied commit", ["feat: a", A, 'Reapply "feat: a"'], ["feat: a"]],
  ["GitHub's button", ["feat: a (#3)", 'Revert "feat: a" (#4)\n\nReverts acme/demo#3'], []],
  ["a subject with its number", ["feat: a (#3)", "feat: a (#4)", 'Revert "feat: a (#3)" (#15)'], ["feat: a (#4)"]],
  ["a conventional revert", ["feat: a", "revert: feat: a"], []],
  ["one with Refs", ["feat: a", "fix: b", `revert: oops\n\nRefs: ${idAt(0).slice(0, 7)}, ${idAt(1)}`], []],
  ["Refs that leave a commit standing", ["feat: a", "fix: b", `revert: oops\n\nRefs: ${idAt(0)}`], ["fix: b"]],
  ["Refs in the middle of a line", ["feat: a", `revert: oops\n\nSee Refs: ${idAt(0)}`], ["feat: a", "revert: oops"]],
  ["a conventional revert with quotes", ["feat: a", 'revert: "feat: a"'], []],
  ["not by a part of its subject", ["feat: a b", 'revert: "feat: a" b'], ["feat: a b", 'revert: "feat: a" b']],
  ["Refs on another type", ["feat: a", `fix: b\n\nRefs: ${idAt(0)}`], ["feat: a", "fix: b"]],
  ["one released and one not", ["feat: a", revert("x", idAt(0), RELEASED)], ['Revert "x"']],
  ["a quoted id", ["feat: a", `Revert "x"\n\nSee This reverts commit ${idAt(0)}.`], ["feat: a", 'Revert "x"']],
  ["a whole squash", ["fix: b", "feat: a (#3)\n\n* feat: a\n* fix: c", A], ["fix: b"]],
  ["a line of a squash", ["feat: a", "Add\n\n* feat: a\n* fix: c", A], ["feat: a", "Add", "fix: c"]],
  ["within a squash", [`Add\n\n* feat: a\n\n* ${revert("feat: a", REBASED)}`], ["Add"]],
  ["named twice by a squash", ["feat: a", `${A} (#4)\n\n* ${revert("feat: a", idAt(0))}`], []],
  [
    "a merge, with what it brought",
    [
      "fix: z",
      "feat: a",
      "fix: b",
      ["Merge"],
      `Revert "Merge"\n\nThis reverts commit ${idAt(3)}, reversing\nchanges made to ${idAt(0)}.`,
    ],
    ["fix: z"],
  ],
])("%s", async (_, messages, standing) => {
  const changes = await withoutReverted(changesIn(messages), ancestry);
  expect(changes.map(({ subject }) => subject).reverse()).toEqual(standing);
});
