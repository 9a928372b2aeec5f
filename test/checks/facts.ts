import { expect, test } from "vitest";
import { runChecks } from "../../src/checks/check.ts";
import { CHECKS } from "../../src/checks/index.ts";
import { Checkout } from "../../src/project/checkout.ts";
import { loadProject } from "../../src/project/project.ts";
import { TagFormat } from "../../src/release/tag-format.ts";
import { tryParseVersion } from "../../src/version/pep440.ts";
import { sharedFolder } from "../flow/support/shared-repo.ts";
import { scmProject, staticProject } from "../support/projects.ts";

export const HEAD = "a".repeat(40);
export const OTHER = "0123456789ab".padEnd(40, "c");
export const ORIGIN = { file: "pyproject.toml", line: 7 };
export const PROBLEM = { file: "setup.py", line: 3, message: "The cause.", remedy: "The cure." };

const RULES = { versionOf: (tag) => /^(?:v|old-)(\d.*)/.exec(tag)?.[1], ambiguityRemedy: "Set a pattern." };

/**
 * The facts about a publishable demo 1.2.3 with the tag v1.2.3 on HEAD, but for `changes`. With a `state`, the version
 * comes from tags. `reading` and `built` change what the source and the build say, and `tags` maps names to commits.
 */
export function factsWith(changes = {}) {
  const { version = "1.2.3", state, reading, built, tags = { "v1.2.3": HEAD }, localOnly = [], ...rest } = changes;
  const { pyproject = state ? scmProject() : staticProject("1.2.3"), changed = [], untracked = [], ...others } = rest;
  const { root } = sharedFolder(pyproject ? { "pyproject.toml": pyproject } : { "setup.py": "" });
  const tagFormat = new TagFormat("v");
  const list = Object.entries(tags).map(([name, commit]) => ({ name, commit }));
  const source = {
    tool: state ? "setuptools-scm" : "static",
    rules: state && RULES,
    reading: { version, from: "the source", origin: ORIGIN, state: state && { distance: 0, ...state }, ...reading },
  };
  return {
    project: loadProject(root, new Checkout(root)),
    name: "demo",
    version,
    parsed: tryParseVersion(version),
    source,
    build: { ...source, reading: { ...source.reading, ...built } },
    repository: {
      head: HEAD,
      changedFiles: changed,
      untrackedFiles: untracked,
      tags: list,
      releases: tagFormat.releasesAmong(list),
      localOnlyTags: new Set(localOnly),
    },
    tagFormat,
    releaseTag: { name: `v${version}`, commit: tags[`v${version}`] },
    placement: { branch: "main" },
    inactiveTools: [],
    matchFiles: [],
    otherCopies: [],
    stalePins: [],
    brokenImports: [],
    missingFromSdist: [],
    trackedGeneratedFiles: [],
    declared: [],
    missingContent: { submodules: [], pointers: [] },
    ...others,
  };
}

export const findingsWith = (changes, block = []) =>
  runChecks(new Map(Object.entries(CHECKS)), factsWith(changes), block);

/**
 * One test for each row `[name, changes, expected]`. `expected` matches the findings with that id, each as
 * "place: message remedy" on a line, or is false for none.
 */
export function testFinding(id, kind, rows) {
  test.each(rows)(`${id}: %s`, async (_name, changes, expected) => {
    const found = (await findingsWith(changes)).filter((finding) => finding.id === id);
    if (!expected) return expect(found).toEqual([]);
    const place = ({ setting, file, line }) => setting ?? [file, line].filter(Boolean).join(":");
    expect(found.map((each) => `${place(each)}: ${each.message} ${each.remedy}`).join("\n")).toMatch(expected);
    // A blocker that is normal on a branch push is quiet.
    for (const { level, annotate } of found) expect(annotate ? level : `quiet ${level}`).toBe(kind);
  });
}
