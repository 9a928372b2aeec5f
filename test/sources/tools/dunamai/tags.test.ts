import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { tags } from "../../../../src/sources/tools/dunamai/index.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";

const read = (repo, options = {}, rest = {}) => tags.read(sourceContext(repo, { options, ...rest }));

function tagged(tag, later = 0) {
  const repo = Repo.with({ "a.txt": "a\n" }).tag(tag);
  for (let left = later; left > 0; left--) repo.commit();
  return repo;
}

describe("spelling", () => {
  test.each([
    ["on a tag", "v1.2.3", 0, {}, "1.2.3"],
    ["past a tag", "v1.2.3", 2, {}, "1.2.3.post2.dev0+HASH"],
    ["past a dev tag", "v1.2.dev3", 2, { metadata: false }, "1.2.dev5"],
    ["past a post tag", "v1.2.post3", 2, { metadata: false }, "1.2.post3.dev2"],
    ["bump as an index", "v1.2.3", 1, { bump: 0, metadata: false }, "2.0.0.dev1"],
    ["bump of a bare stage", "v1.2-beta", 1, { bump: true, metadata: false }, "1.2b2.dev1"],
    ["SemVer", "v1.2.3-rc.1", 1, { style: "semver", bump: true, "commit-prefix": "g" }, "1.2.3-rc.2.pre.1+gHASH"],
    ["PVP", "v1.2+linux", 1, { style: "pvp", "tagged-metadata": true }, "1.2-post-1-linux-HASH"],
    ["a format", "v2!1.2", 1, { format: "{epoch}_{patch}_{distance:03d}_{timestamp}" }, "2_0_001_20231114221920"],
    ["a prefix", "pkg/v3", 0, { "pattern-prefix": "pkg/" }, "3"],
    ["a template", "v1.2.3", 1, { "format-jinja": "{{ bump_version(base, 1) }}.dev{{ distance }}" }, "1.3.0.dev1"],
  ])("%s", async (_name, tag, later, options, expected) => {
    const repo = tagged(tag, later);
    expect((await read(repo, options)).version).toBe(expected.replace("HASH", repo.head.slice(0, 7)));
  });

  test("the reading holds every step", async () => {
    const repo = tagged("v1.2.3", 2);
    expect(await read(repo, { bump: true })).toMatchObject({
      from: "tag v1.2.3 and 2 later commits",
      state: { tag: "v1.2.3", distance: 2, commit: repo.head, dirty: false, branch: "main" },
      baseVersion: "1.2.3",
      nextVersion: "1.2.4",
      templateFields: { base: "1.2.4", distance: "2" },
      fallback: undefined,
    });
  });

  test("a branch that shares a tag's name is spelled as git spells it", async () => {
    expect((await read(tagged("v1").tag("main"), { format: "{branch}" })).version).toBe("heads/main");
  });
});

describe("bad settings", () => {
  test.each([
    ["a misspelt key", { patern: "default" }, "options.patern", 'Did you mean "pattern"'],
    ["a wrong type", { dirty: "yes" }, "options.dirty", "true or false"],
    ["a pattern with no base", { pattern: "v(.*)" }, "options.pattern", "?P<base>"],
    ["a broken pattern", { pattern: "(?P<base>" }, "options.pattern", ""],
    ["a runaway pattern", { pattern: "(?P<base>(.*)*(.*)*(.*)*)!$" }, "options.pattern", "still running"],
    ["an unknown placeholder", { format: "{bsae}" }, "options.format", "bsae"],
    ["a style that the tag does not fit", { style: "semver" }, "options.style", "Semantic Versioning"],
    ["an index past the end", { bump: 5 }, "options.bump", "index 5"],
    ["an option for a branch", { "tag-branch": "--output=x" }, "options.tag-branch", "not a branch"],
    ["a broken template", { "format-jinja": "{{ base" }, "options.format-jinja", ""],
  ])("%s", async (_name, options, setting, words) => {
    const error = await read(tagged(`v1.2+${"a".repeat(60)}`, 1), { ...options, "fallback-version": "1" }).catch(
      (e) => e,
    );
    expect(error.setting).toBe(setting);
    expect(`${error.message} ${error.remedy}`).toContain(words);
  });

  test("a template's imports need Python", async () => {
    const options = { "format-jinja": "{{ base }}", "format-jinja-imports": [{ module: "datetime" }] };
    await expect(read(tagged("v1.2.3"), options)).rejects.toMatchObject({ code: "needs-python" });
  });
});

describe("defaults", () => {
  test("0.0.0 is marked as one", async () => {
    const reading = await read(tagged("1.2.3"), { metadata: false });
    expect(reading.version).toBe("0.0.0.post1.dev0");
    expect(reading.fallback.remedy).toContain("default-unprefixed");
  });

  test("fallback-version covers a missing repository or no tags, but not tags that do not match", async () => {
    const options = { strict: true, "fallback-version": "9.9" };
    for (const repo of [new Repo(), Repo.with({})]) {
      expect(await read(repo, options)).toMatchObject({
        version: "9.9",
        fallback: { setting: "options.fallback-version" },
      });
    }
    await expect(read(tagged("nightly"), options)).rejects.toMatchObject({ code: "invalid-tag" });
    await expect(read(new Repo(), options, { allowFallback: false })).rejects.toMatchObject({ code: "no-vcs" });
  });

  test("strict mode refuses a shallow clone", async () => {
    const clone = new Repo();
    clone.git("clone", "-q", "--depth=1", pathToFileURL(tagged("v1", 1).tag("v2").root).href, ".");
    expect((await read(clone)).version).toBe("2");
    await expect(read(clone, { strict: true })).rejects.toThrow("shallow");
  });

  test("an sdist gives its PKG-INFO", async () => {
    expect((await read(new Repo().write({ "PKG-INFO": "Name: demo\nVersion: 4.5\n" }))).version).toBe("4.5");
  });
});

describe("archives", () => {
  const json = (fields) => ({ ".git_archival.json": JSON.stringify({ "hash-short": "abc1234", ...fields }) });

  test.each([
    ["Git's", json({ describe: "v1.2-rc1-3-gabc1234-dirty" }), "1.2rc1.post3.dev0+abc1234.dirty"],
    [
      "Mercurial's",
      { ".hg_archival.txt": "node: abc\nlatesttag: junk\nlatesttagdistance: 3\n", ".hgtags": "0 v1\n0 v2\n0 junk\n" },
      "2.post2.dev0+abc",
    ],
  ])("%s record is found above the project", async (_name, files, expected) => {
    const repo = new Repo().write({ ...files, "pkg/a.txt": "" });
    expect((await read(repo, { dirty: true }, { folder: "pkg" })).version).toBe(expected);
  });

  test.each([
    ["broken JSON", { ".git_archival.json": "{" }],
    ["a list", { ".git_archival.json": "[]" }],
    ["a byte-order mark", { ".git_archival.json": "\uFEFF{}" }],
    ["a bad date", json({ timestamp: "today" })],
    ["a bad distance", { ".hg_archival.txt": "latesttagdistance: far\n" }],
  ])("%s is an error in that file", async (_name, files) => {
    await expect(read(new Repo().write(files))).rejects.toMatchObject({ file: Object.keys(files)[0] });
  });
});

test.each([
  [{}, "", "v1.2-beta.1", "1.2b1"],
  [{ "pattern-prefix": String.raw`my\.pkg-` }, "my.pkg-", "v1.2", undefined],
  [{ pattern: String.raw`^pkg/v?(?P<base>\d+)` }, "pkg/", "pkg/7", "7"],
  [{ "pattern-prefix": "(a|b)-" }, "", "a-v1nightly", undefined],
])("the tag rules of %j", (options, prefix, tag, version) => {
  const rules = tags.tagRules(sourceContext(new Repo(), { options }));
  expect([rules.prefix, rules.versionOf(tag)]).toEqual([prefix, version]);
});

test.each([
  ["describe", { tag: "v5", distance: 3, commit: "abcdef0123", dirty: false }, "5.post3.dev0+abcdef0"],
  ["tag-to-version", "2024.1rc1", "2024.1rc1.post1.dev0+HASH"],
  ["next-version", "3.0", "3.0.dev1+HASH"],
  ["format", "8", "8"],
])("a plugin can replace %s", async (replaced, result, expected) => {
  const repo = tagged("v1.2.3", 1);
  const step = async (name, _input, builtIn) => (name === replaced ? result : builtIn());
  expect((await read(repo, {}, { step })).version).toBe(expected.replace("HASH", repo.head.slice(0, 7)));
});
