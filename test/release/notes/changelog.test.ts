import { describe, expect, test } from "vitest";
import { Checkout } from "../../../src/project/checkout.ts";
import { manifestField } from "../../../src/project/manifests/index.ts";
import { loadProject } from "../../../src/project/project.ts";
import { changelogEdit, listedReleases, releaseNotes, towncrierProblem } from "../../../src/release/notes/index.ts";
import { watchedGit } from "../../support/git-history.ts";
import { Repo } from "../../support/repo.ts";

const URL = "https://git.example/acme/demo";
const NOW = new Date("2026-03-02T12:00Z");
const NONE = "No changes are recorded.";

/** Without text the changelog is missing. */
function requestFor(name, text, { repo = new Repo(), folder = ".", ...more } = {}) {
  if (text !== undefined) repo.write({ [name]: text });
  return {
    project: { ...loadProject(repo.path(folder), new Checkout(repo.root)), name: "demo" },
    changelog: { path: repo.path(name), origin: { setting: "changelog" } },
    version: "1.3.0",
    tag: "v1.3.0",
    now: NOW,
    ...more,
  };
}

const textOf = (edit) => edit && Buffer.from(edit.bytes).toString();
const edited = async (...args) => textOf(await changelogEdit(requestFor(...args)));
const topOf = (text) => {
  const { project, changelog } = requestFor("CHANGES", text);
  return listedReleases(project, changelog)[0]?.version;
};

/** As `match-files` reads it. */
function fieldOf(...args) {
  const { project, changelog } = requestFor(...args);
  return manifestField(project.files.read(changelog.path), project);
}

test.each([
  ["## 05.01.2024 - 1.2.3", "1.2.3"],
  ["## 5.1.2024 1.2.3", "1.2.3"],
  ["## 05.01.24: v1.2.3", "1.2.3"],
  ["## 2024.01.05 (1.2.3)", "1.2.3"],
  ["## Friday, January 5th, 2024: demo 1.2.3", "1.2.3"],
  ["## 1.2.3-2024-01-05", "1.2.3"],
  ["## 2024.01.05", "2024.01.05"],
  ["## 2024.1.5 (05.01.2024)", "2024.1.5"],
  ["## 2024.1.5: Python 3.8", "2024.1.5"],
  ["## 1.2.2024", "1.2.2024"],
  ["## 1.2.3 - Next steps", "1.2.3"],
  ["## 05.01.2024", undefined],
  ["# C\n## Unreleased\n### 2.0 migration notes\n## 1.2.3", "1.2.3"],
  ["# C\n## Unreleased\n### 1.2.3 (2024-01-05) Codename", "1.2.3"],
  ["# C\n## Unreleased\n### 1.2.3", "1.2.3"],
  ["# C\n## Unreleased\n## 1.2.3 Codename", "1.2.3"],
  ["## 2.0.0 (unreleased)\n## 1.2.3", "1.2.3"],
  ["Version 2.0.0\n-------------\n\nUnreleased\n\n- a\n\nVersion 1.2.3\n-------------\n\nReleased 2024-01-05", "1.2.3"],
  ...[
    "- TBD",
    "(in development)",
    "(under development)",
    "(2026-xx-xx)",
    "- YYYY-MM-DD",
    "(????-??-??)",
    "(WIP)",
    "(unreleased, due 2027-01-01)",
  ].map((mark) => [`## 2.0.0 ${mark}`, undefined]),
  [undefined, undefined],
])("the top release in %j is %s", (text, version) => {
  expect(topOf(text)).toBe(version);
});

test("of two unreleased sections, the one that names the version is released", async () => {
  const text = (second) => `# C\n\n## 2.0.0 (unreleased)\n\n- Big.\n\n## ${second}\n\n- Small.\n\n## 1.2.0\n\n- Old.\n`;
  expect(await edited("C.md", text("1.3.0 (unreleased)"))).toBe(text("1.3.0"));
});

test("a subheading that starts with a number belongs to the notes", async () => {
  const notes = "- A.\n\n### 3.12 support\n\n- B.";
  expect(await releaseNotes(requestFor("C.md", `# C\n\n## 1.3.0\n\n${notes}\n\n## 1.2.0\n`))).toBe(notes);
});

describe("notes under Unreleased are released, by `changelog` and by `match-files`", () => {
  const both = async (name, text) => {
    const written = await edited(name, text);
    expect(textOf((await fieldOf(name, text)).edit("1.3.0", NOW))).toBe(written);
    return written;
  };

  test.each([
    ["[1.2.0] - 2024-01-05", "[1.3.0] - 2026-03-02"],
    ["v1.2.0 (2024/1/5)", "v1.3.0 (2026/3/2)"],
    ["05.01.2024 - 1.2.0", "02.03.2026 - 1.3.0"],
    ["1.2.0 (25/01/24)", "1.3.0 (02/03/26)"],
    ["1.2.0 (01/25/2024)", "1.3.0 (03/02/2026)"],
    ["1.2.0 (05/01/2024)", "1.3.0 (2026-03-02)"],
    ["1.2.0 (January 11th, 2024)", "1.3.0 (March 2nd, 2026)"],
    ["Fri 05 Jan 2024: Demo 1.2.0", "02 Mar 2026: Demo 1.3.0"],
    ["1.2.0, released on 2024-01-05", "1.3.0, released on 2026-03-02"],
    ["**1.2.0** Otter (2024-01-05)", "**1.3.0** (2026-03-02)"],
    ["5/1 - v1.2.0", "v1.3.0"],
    [`[1.2.0](${URL}/compare/v1.1.0...v1.2.0)`, `[1.3.0](${URL}/compare/v1.2.0...v1.3.0)`],
    [`[v1.2.0](${URL}/tree/v1.2.0)`, `[v1.3.0](${URL}/tree/v1.3.0)`],
    [`[1.2.0](${URL}/milestone/4)`, "1.3.0"],
  ])("after %j comes %j", async (last, next) => {
    expect(await both("CHANGELOG.md", `## Unreleased\n\n- a\n\n## ${last}\n`)).toBe(
      `## Unreleased\n\n## ${next}\n\n- a\n\n## ${last}\n`,
    );
  });

  test.each([
    [
      "a first release, below a title that is not Unreleased",
      "# Changes (past and upcoming)\n\n## [Unreleased]\n\n- a\n",
      "# Changes (past and upcoming)\n\n## [Unreleased]\n\n## 1.3.0 - 2026-03-02\n\n- a\n",
    ],
    [
      "a title that outranks Unreleased",
      "# Upcoming and past changes\n\nText.\n\n## Upcoming\n- a\n",
      "# Upcoming and past changes\n\nText.\n\n## Upcoming\n\n## 1.3.0 - 2026-03-02\n- a\n",
    ],
    [
      "a first release's links",
      `## [Unreleased]\n- a\n\n[unreleased]: ${URL}/commits/main\n`,
      `## [Unreleased]\n\n## [1.3.0] - 2026-03-02\n- a\n\n[unreleased]: ${URL}/compare/v1.3.0...HEAD\n[1.3.0]: ${URL}/releases/tag/v1.3.0\n`,
    ],
    [
      "a link for the last release alone",
      `## Unreleased\n- a\n## [1.2.0]\n\n[1.2.0]: ${URL}/compare/v1.1.0...v1.2.0`,
      `## Unreleased\n\n## [1.3.0]\n- a\n## [1.2.0]\n\n[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n[1.2.0]: ${URL}/compare/v1.1.0...v1.2.0`,
    ],
    [
      "a link that cannot be followed",
      `## Unreleased\n- a\n## [1.2.0]\n\n[1.2.0]: ${URL}`,
      `## Unreleased\n\n## 1.3.0\n- a\n## [1.2.0]\n\n[1.2.0]: ${URL}`,
    ],
    [
      "reStructuredText's link targets",
      `\`Unreleased\`_\n-------------\n\n- a\n\n\`1.2.0\`_\n--------\n\n.. _Unreleased: ${URL}/compare/v1.2.0...main\n.. _1.2.0: ${URL}\n`,
      `\`Unreleased\`_\n-------------\n\n\`1.3.0\`_\n--------\n\n- a\n\n\`1.2.0\`_\n--------\n\n.. _Unreleased: ${URL}/compare/v1.3.0...main\n.. _1.3.0: ${URL}/compare/v1.2.0...v1.3.0\n.. _1.2.0: ${URL}\n`,
    ],
    [
      "a first release in reStructuredText",
      "History\r\n=======\r\n\r\n0.1 (unreleased)\r\n----------------\r\n\r\n- a\r\n",
      "History\r\n=======\r\n\r\n1.3.0 (2026-03-02)\r\n------------------\r\n\r\n- a\r\n",
    ],
  ])("%s", async (_, before, after) => {
    expect(await both("CHANGES", before)).toBe(after);
  });
});

describe("`match-files` refuses to release", () => {
  test.each([
    "",
    "### Added\n\n### Fixed\n-",
    "<!-- Add\nnotes -->",
    "- Nothing changed yet.",
    "_None_",
    `[a]: ${URL}`,
  ])("an Unreleased with only %j", async (body) => {
    const field = await fieldOf("CHANGELOG.md", `# Log\n## Unreleased\n\n${body}\n\n## 1.2.0\n- a\n`);
    expect(() => field.edit("1.3.0", NOW)).toThrow(
      expect.objectContaining({ message: expect.stringContaining('"Unreleased" is empty'), line: 2 }),
    );
  });

  test.each(["# Changes (past and upcoming)\n\nText.\n\n# 1.2.0", "# Upcoming and past\n\nText.\n\n## 1.2.0"])(
    "the text below the title in %j",
    async (text) => {
      const field = await fieldOf("CHANGELOG.md", text);
      expect(() => field.edit("1.3.0", NOW)).toThrow("no notes");
    },
  );
});

describe("a section is added", () => {
  test.each([
    ["CHANGELOG.md", undefined, `# Changelog\n\n## 1.3.0 - 2026-03-02\n\n${NONE}\n`],
    ["docs/news.rst", "\n", `Changelog\n=========\n\n1.3.0 (2026-03-02)\n------------------\n\n${NONE}\n`],
    ["a.md", "# Log\n\nText.", `# Log\n\nText.\n\n## 1.3.0 - 2026-03-02\n\n${NONE}\n`],
    ["a.md", "# v1.2.0\n- a\n", `# v1.3.0\n\n${NONE}\n\n# v1.2.0\n- a\n`],
    ["a.md", "## Unreleased\n### Added\n## 1.2.0\n", `## Unreleased\n### Added\n\n## 1.3.0\n\n${NONE}\n\n## 1.2.0\n`],
    ["a.md", "## 1.2.1 (unreleased)\n\n- Nothing changed yet.\n\n## 1.2.0\n", `## 1.3.0\n\n${NONE}\n\n## 1.2.0\n`],
    ["a.rst", "Log\n===\n\n.. _v1-2:\n\n1.2\n---\n", `Log\n===\n\n1.3.0\n-----\n\n${NONE}\n\n.. _v1-2:\n\n1.2\n---\n`],
    ["a.rst", "1.3.0\n-----\n\nUnreleased\n\n- a\n", "1.3.0\n-----\n\nReleased 2026-03-02\n\n- a\n"],
    ["a.md", "## 2.0\n## 1.3\n", undefined],
  ])("to %s with %j", async (name, before, after) => {
    expect(await edited(name, before)).toBe(after);
  });

  test.each([
    ["## [1.2.0]\n", `## [1.3.0]\n\n${NONE}\n\n## [1.2.0]\n\n[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n`],
    [
      "## [Unreleased]\n",
      `## [Unreleased]\n\n## [1.3.0] - 2026-03-02\n\n${NONE}\n\n[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n`,
    ],
  ])("with a link to the repository in %j", async (before, after) => {
    expect(await edited("a.md", before, { repositoryUrl: URL, previousTag: "v1.2.0" })).toBe(after);
  });

  test.each([
    ["a.md", "# 1.2.0\n\n### Old\n\n* a\n", "# 1.3.0\n\n### Fixes\n\n* é `a_` (ID)\n\n"],
    ["a.md", "1.2.0\n-----\n", "1.3.0\n-----\n\n### Fixes\n\n- é `a_` (ID)\n\n"],
    ["a.rst", "1.2.0\n=====\n", "1.3.0\n=====\n\nFixes\n-----\n\n- é ``a_`` (ID)\n\n"],
  ])("to %s in the style of %j, as UTF-16 with CRLF, and gives the same notes", async (name, old, section) => {
    const repo = Repo.with({}).tag("old").commit("fix: é `a_`");
    const saved = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const more = { repo, git: watchedGit(repo).git, since: repo.git("rev-parse", "old") };
    const request = requestFor(name, saved(old), more);
    const notes = await releaseNotes(request);
    const { bytes } = await changelogEdit(request);
    expect(bytes).toEqual(saved(section.replace("ID", repo.head.slice(0, 7)) + old));
    const again = requestFor(name, bytes, more);
    expect([(await releaseNotes(again)).replace("* ", "- "), await changelogEdit(again)]).toEqual([notes, undefined]);
  });
});

test.each([
  ["a.md", "## Unreleased\n- z\n## 1.3\n\n### Added\n- a\n---\n- b\n\n## 1.2.0\n- c", "### Added\n- a\n---\n- b"],
  ["a.md", "## Unreleased\r\n\r\n- a\r\n- b\r\n\r\n## 1.2.0", "- a\n- b"],
  ["a.md", "## 1.3.0\n- a\n## Older releases\n- b", "- a"],
  ["a.md", "### 1.3.0\n\n### Bug Fixes\n- a\n### 1.2.0", "### Bug Fixes\n- a"],
  ["a.md", `## 1.3.0\n- a [#1]\n## 1.2.0\n\n[#1]: ${URL}/1\n[#2]: ${URL}/2`, `- a [#1]\n\n[#1]: ${URL}/1`],
  ["a.md", "## 1.3.0\n\n## 1.2.0\n- b", NONE],
  [
    "a.rst",
    `1.3.0\n=====\n\nUnreleased\n\nAdded\n-----\n\n.. hidden\n\n- \`\`<a>\`\` <b> :func:\`~x.y\` :pr:\`3\` \`c <${URL}>\`_ \`d\`_\n\n.. note:: e\n\n1.2\n===\n\n.. _d: ${URL}/d`,
    `### Added\n\n- \`<a>\` &lt;b> \`x.y\` #3 [c](${URL}) [d](${URL}/d)\n\n**note:** e`,
  ],
])("the notes in %s with %j", async (name, text, notes) => {
  expect(await releaseNotes(requestFor(name, text))).toBe(notes);
});

test("a changelog past the size limit says so, unless its top is enough", async () => {
  const filler = "Some words.\n".repeat(100_000);
  await expect(fieldOf("a.md", `${filler}## 1.2.0\n`)).rejects.toThrow(/limit of 1 MiB/);
  await expect(releaseNotes(requestFor("a.md", `## 1.3.0\n${filler}`))).rejects.toThrow(/limit of 1 MiB/);
  expect(await edited("a.md", `## 1.2.0\n${filler}`)).toBe(`## 1.3.0\n\n${NONE}\n\n## 1.2.0\n${filler}`);
});

describe("towncrier", () => {
  const TEXT = "Unreleased\n----------\n\n- a\n\n1.2.0\n-----\n";
  const named = '[tool.towncrier]\nfilename = "CHANGES.rst"';

  test.each([
    ["NEWS.rst", ".", { "pyproject.toml": "[tool.towncrier]" }, true],
    ["CHANGES.rst", ".", { "pyproject.toml": "[tool.towncrier]" }, false],
    ["CHANGES.rst", ".", { "towncrier.toml": named }, true],
    ["a/CHANGES.rst", "a", { "pyproject.toml": named }, true],
    ["NEWS.rst", ".", { "NEWS.rst": `.. towncrier release notes start\n\n${TEXT}` }, true],
    ["NEWS.rst", ".", {}, false],
  ])("whether it owns %s in %s with %j", async (name, folder, files, isOwned) => {
    const more = { repo: new Repo().write({ [name]: TEXT, ...files }), folder };
    const request = requestFor(name, undefined, more);
    expect(towncrierProblem(request.project, request.changelog)?.file).toBe(isOwned ? name : undefined);
    expect((await changelogEdit(request)) === undefined).toBe(isOwned);
    const field = await fieldOf(name, undefined, more);
    if (isOwned) expect(() => field.edit("1.3.0", NOW)).toThrow(/towncrier writes/);
  });
});
