import { describe, expect, test } from "vitest";
import { isOwnRelease } from "../../src/release/conventional-commits.ts";
import { changesIn } from "../support/changes.ts";

const read = (message) => changesIn([message]).reverse();

test.each([
  ["fix: close the file", "fix", undefined, "close the file"],
  ["\n Feat(cli):  add --json \r\n\r\nBody", "feat", "cli", "add --json"],
  ["build-deps(a, b)!: c", "build-deps", "a, b", "c"],
  ['Revert "feat: a"', "revert", undefined, 'Revert "feat: a"'],
  ['Reapply "feat: a"', "revert", undefined, 'Reapply "feat: a"'],
  ...["feat:a", "fix : a", "fix:", "a fix: b", "1fix: a", "Revert it", 'Do not Revert "a"', ""].map((subject) => [
    subject,
    undefined,
    undefined,
    subject,
  ]),
])("the subject of %j", (message, type, scope, description) => {
  expect(read(message)).toMatchObject([{ type, scope, description, isSquashed: false }]);
});

test.each([
  ["fix: a", []],
  ["refactor(api)!: a", [""]],
  ["fix!: a\n\nRefs: #1", [""]],
  ["fix: a\n\nBody.\n\nRefs: #1\nBREAKING CHANGE: gone\nfor good\nSigned-off-by: A", ["gone\nfor good"]],
  ["fix: a\n\nBREAKING CHANGE: gone\nCloses #3", ["gone"]],
  ["chore: a\r\n\r\nBREAKING-CHANGE: gone\r\n\r\nMore.", ["gone"]],
  ["fix: a\nBREAKING CHANGE:\n\ngone", ["gone"]],
  ["fix: a\n\nBREAKING CHANGE #4", ["#4"]],
  ["Drop 3.8 (#12)\n\nBREAKING CHANGE: one\n\nBREAKING CHANGE: two", ["one", "two"]],
  ["fix: a\n\n* BREAKING CHANGE: gone", ["gone"]],
  ["fix: a\n\n-----\n\nBREAKING CHANGE: gone", ["gone"]],
  ["fix: a\n\nbreaking change: gone\nbreaking-change: gone", []],
  ["fix: a\n\nNO-BREAKING-CHANGE: a\nBREAKING-CHANGES: b\nBREAKING CHANGE:c", []],
  ["fix: a\n\nThis is no BREAKING CHANGE: really.\n    BREAKING CHANGE: code", []],
])("what %j breaks", (message, breaking) => {
  expect(read(message)[0].breaking).toEqual(breaking);
});

test.each([
  ["a\n\nRelease-As: 2.0", "2.0"],
  ["a\n\nrelease-as: 1.0\nRELEASE-AS: 2.0\nThanks", "2.0"],
  ["a\n\nNo-Release-As: 2.0\nRelease-Ask: 2.0\n> Release-As: 2.0", undefined],
])("the version that %j gives", (message, version) => {
  expect(read(message)[0].releaseAs).toBe(version);
});

describe("quoted text", () => {
  const FOOTER = "BREAKING CHANGE: theirs";
  const breaking = (body) => read(`chore: a\n\n${body}\n\nBREAKING CHANGE: ours`).flatMap((change) => change.breaking);

  test.each([
    `<details>\n<summary>Notes</summary>\n\n${FOOTER}\n\n* feat!: b\n</details>`,
    ` <DETAILS open><details>\n</details>\n${FOOTER}\n</Details>`,
    `<details\nopen>\n${FOOTER}\n</details>`,
    "<details>a</details>",
    `<blockquote>\n${FOOTER}\n</blockquote>`,
    `<pre>\n<prefix>\n${FOOTER}\n</pre>`,
    `\`\`\`text\n${FOOTER}\n\`\`\``,
    `  \`\`\`\`\n\`\`\`\n${FOOTER}\n  \`\`\`\`\``,
    `\`\`\`\n\`\`\`js\na \`\`\`\n~~~\n${FOOTER}\n\`\`\``,
    `~~~\n${FOOTER}\n~~~`,
    `> ${FOOTER}`,
    `<!--\nAn example:\n${FOOTER}\n-->`,
    "<!-- a -->",
  ])("hides all of %j, and nothing after it", (body) => {
    expect(breaking(body)).toEqual(["ours"]);
  });

  test.each(["Use a <details> tag", "<detailsview>", "```a``` is code", "a ```", "``", "Title\n~~~~~", "a <!-- b"])(
    "does not begin with %j",
    (body) => expect(breaking(body)).toEqual(["ours"]),
  );

  test.each(["<details>", "```", " <!--"])("runs to the end of a message that was cut after %s", (body) => {
    expect(breaking(body)).toEqual([]);
  });

  test("is no part of a footer", () => {
    expect(read("a\n\nBREAKING CHANGE: b > c\n > d")[0].breaking).toEqual(["b > c"]);
  });
});

test("a squash commit's lines are changes, each with its own footers", () => {
  const message = 'Add (#3)\n\n* feat: a\n\nBREAKING CHANGE: b\n\n* tidy\n- fix: c\n  * fix: d\n\n* Revert "e"';
  expect(read(message)).toMatchObject([
    { subject: "Add (#3)", isSquashed: false, breaking: [] },
    { type: "feat", isSquashed: true, breaking: ["b"] },
    { type: "revert", isSquashed: true, breaking: [] },
  ]);
});

test.each([
  ["chore(release): demo 1.2.0 (#4)", true],
  ["Merge pull request #4 from acme/pyver/release/main", true],
  ["Merge branch 'pyver/release/main'", true],
  ["chore: release 1.2.0", false],
  ['Revert "chore(release): 1.2.0"', false],
  ["fix: Merge pyver/release/main", false],
  ["Merge branch 'mypyver/release/main'", false],
])("whether %j is a release commit, whose body says nothing", (subject, isOwn) => {
  const changes = read(`${subject}\n\n* feat: a\n\nBREAKING CHANGE: b`);
  expect([isOwnRelease(changes[0]), changes.length]).toEqual([isOwn, isOwn ? 1 : 2]);
});

test("a huge message is read, with the footers at its end", () => {
  const [change] = read(`fix: ${"a".repeat(1e6)}\n\n${"Refs: a\n".repeat(50_000)}BREAKING CHANGE: b`);
  expect([change.description.length, change.breaking]).toEqual([995, ["b"]]);
});
