import { expect, test } from "vitest";
import { Checkout } from "../../../src/project/checkout.ts";
import { loadProject } from "../../../src/project/project.ts";
import { formatChanges } from "../../../src/release/notes/from-commits.ts";
import { releaseNotes } from "../../../src/release/notes/index.ts";
import { asText } from "../../../src/release/notes/markup.ts";
import { changesIn } from "../../support/changes.ts";
import { watchedGit } from "../../support/git-history.ts";
import { Repo } from "../../support/repo.ts";

const URL = "https://git.example/acme/demo";

/** On one line, and without the commits' ids. */
const notesOf = (messages) =>
  formatChanges(
    { changes: changesIn(messages), pullRequests: new Map() },
    { markup: "markdown", subheading: "#", bullet: "-" },
  )
    .replace(/ \([\da-f]{7}\)|, [\da-f]{7}/g, "")
    .replace(/\n+/g, " ");

test.each([
  [
    ["Tidy", "docs: d", "fix: b", "feat(cli): a", "fix: c", "ci: e", "chore!: f\n\nBREAKING CHANGE: use\ng"],
    "# Breaking changes - f: use g # Features - cli: a # Fixes - b - c # Documentation - d # Other changes - Tidy",
  ],
  [["Add a (#3)", ["Merge branch 'x'"], "", "parser: b"], "# Changes - Add a (#3) - parser: b"],
  [["chore: a", "test: b"], "# Changes - a - b"],
  [["Add a (#3)\n\n* feat: add a\n* fix: b\n* note: c"], "# Features - add a (#3) # Fixes - b (#3)"],
  [["perf: a", 'Revert "b"'], '# Performance - a # Reverts - Revert "b"'],
  [[], "No changes are recorded."],
])("the notes for %j", (messages, notes) => {
  expect(notesOf(messages)).toBe(notes);
});

test("a long group keeps its newest entries", () => {
  const notes = notesOf(Array.from({ length: 203 }, (_, at) => `fix: n${at}`));
  expect(notes).toMatch(/^# Fixes - n3 .* n202 - And 3 more\.$/);
});

test.each([
  ["<img src=x> &amp;", "&lt;img src=x&gt; &amp;amp;", "<img src=x> &amp;"],
  ["ask @acme/all, not a@b.example", "ask `@acme/all`, not a@b.example", "ask ``@acme/all``, not a@b.example"],
  ["![a](https://b.example/c)", "!\\[a\\](`https://b.example/c)`", "![a](``https://b.example/c)``"],
  ["use `List<a>`s", "use `List<a>`s", "use ``List<a>``\\ s"],
  ["http://a.example/`<b>`", "`http://a.example/` `<b>`", "``http://a.example/``\\ \\ ``<b>``"],
  ["*a* _b_ c_d |e| `", "\\*a\\* \\_b\\_ c_d \\|e\\| &#96;", "\\*a\\* \\_b\\_ c_d \\|e\\| \\`"],
  ["# a\u001b\n\u202eb", "\\# a b", "\\# a b"],
  ["(a) _www.b.example", "(a\\) \\_`www.b.example`", "(a\\) \\_\\ ``www.b.example``"],
  ["a!#1", `a! [#1](${URL}/issues/1)`, `a!\\ \`#1 <${URL}/issues/1>\`__`],
  ["1. a", "1\\. a", "1\\. a"],
  [".. raw:: html", "\\.. raw:: html", "\\.. raw\\:\\: html"],
  ["see #12", `see [#12](${URL}/issues/12)`, `see \`#12 <${URL}/issues/12>\`__`],
])("%j stays text", (words, markdown, rst) => {
  expect([asText("markdown", words, URL), asText("rst", words, URL)]).toEqual([markdown, rst]);
});

test("a project's notes link its commits and the pull requests that merged them", async () => {
  const repo = Repo.with({ "a/x": "" });
  const since = repo.head;
  const fix = repo.commit("fix: direct", { "a/x": "1" }).head;
  repo.git("checkout", "-qb", "side");
  const feature = repo.commit("feat: merged", { "a/y": "" }).head;
  repo.git("checkout", "-q", "main");
  repo.git("merge", "--no-ff", "-m", "Merge pull request #7 from acme/side", "side");
  repo.commit("feat: elsewhere", { b: "" }).commit("chore(release): 1.1 (#8)\n\n* feat: again", { "a/x": "2" });
  const project = loadProject(repo.path("a"), new Checkout(repo.root));
  const request = { project, git: watchedGit(repo).git, since, version: "1.1", tag: "a/v1.1", previousTag: "a/v1.0" };
  const commit = (id) => `[${id.slice(0, 7)}](${URL}/commit/${id})`;
  expect((await releaseNotes({ ...request, repositoryUrl: URL })).split("\n\n")).toEqual([
    "### Features",
    `- merged ([#7](${URL}/pull/7), ${commit(feature)})`,
    "### Fixes",
    `- direct (${commit(fix)})`,
    `[All changes](${URL}/compare/a/v1.0...a/v1.1)`,
  ]);
});
