import { expect, test } from "vitest";
import { pdmScm } from "../../../../src/sources/tools/pdm/scm.ts";
import { pyproject } from "../../../differential/generator.ts";
import { buildWheel } from "../../../support/oracle.ts";
import { isMissing, OtherRepo } from "../../../support/other-vcs.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { history, withHead } from "../setuptools-scm/projects.ts";

function files(options = {}) {
  const tool = { pdm: { version: { source: "scm", ...options } } };
  return {
    "pyproject.toml": pyproject({ requires: ["pdm-backend"], backend: "pdm.backend", tool }),
    "src/demo/__init__.py": "",
  };
}

const read = async (repo, options) => pdmScm.read(sourceContext(repo, options));

test.each([
  ["a tag", {}, "v1.2-rc1", "1.2rc1", false],
  ["later commits", {}, "v1.2 + + *", "1.3.dev2+g<7>.d20250615", false],
  ["changes on a tag", {}, "v1.2 *", "1.2+d20250615", false],
  ["a filter and a pattern", { tag_filter: "a/*", tag_regex: "^a/(.+)$" }, "a/1.0 + b/2.0", "1.1.dev1+g<7>", false],
  ["a tag with no dot", { fallback_version: "9" }, "v1", "0.1.dev1+g<7>", true],
  ["a tag that does not fit", {}, "docs.new", "0.0.0", true],
])("%s", async (_name, options, words, expected, isFallback) => {
  const repo = history(files(options), words);
  repo.git("config", "core.abbrev", "12");
  const { version, fallback } = await read(repo);
  expect([version, fallback !== undefined]).toEqual([withHead(repo, expected), isFallback]);
});

test.each([
  ["a formatter", { version_format: "demo:format" }, "v1.0", "needs-python"],
  ["an unknown key", { tag_regexp: "x" }, "v1.0", "configuration"],
  ["a tag that is no version", { fallback_version: "1" }, "1.x", "invalid-tag"],
])("%s is refused", async (_name, options, words, code) => {
  await expect(read(history(files(options), words))).rejects.toMatchObject({ code, file: "pyproject.toml" });
});

test("fallback_version stands in for a repository or a wrong variable", async () => {
  const repo = new Repo().write(files({ fallback_version: "0.3" }));
  const marked = { version: "0.3", fallback: { setting: "tool.pdm.version.fallback_version" } };
  expect(await read(repo)).toMatchObject(marked);
  expect(await read(repo, { env: { PDM_BUILD_SCM_VERSION: "main" } })).toMatchObject(marked);
  await expect(read(repo, { allowFallback: false })).rejects.toMatchObject({ code: "no-vcs" });
});

test.skipIf(isMissing("mercurial"))("under Mercurial the tagging commit is not counted", async () => {
  const repo = new OtherRepo("mercurial").commit(files()).tag("v1.2").commit({ "notes.txt": "" }).files;
  const { version, state } = await read(repo);
  expect(version).toBe(`1.3.dev1+${state.commit.slice(0, 12)}`);
  repo.write(files({ tag_filter: "v|'" }));
  await expect(read(repo)).rejects.toThrow("inside its quotes");
});

test("a pinned version is built without a repository", async () => {
  const repo = new Repo().write(files());
  const env = await pdmScm.pin(sourceContext(repo), "4.5rc1");
  expect((await buildWheel(repo.root, env)).version).toBe("4.5rc1");
  expect((await read(repo, { env })).version).toBe("4.5rc1");
});

test("write_to is relative to the package folder", async () => {
  const repo = new Repo().write(files({ write_to: "demo/_v.py", write_template: "v = {!r}" }));
  const edits = await pdmScm.generate(sourceContext(repo), { version: "1.2" });
  expect(edits).toEqual([{ path: repo.path("src/demo/_v.py"), bytes: Buffer.from("v = '1.2'") }]);
});

test("the tag rules follow the filter and the pattern", async () => {
  const rules = await pdmScm.tagRules(sourceContext(history(files({ tag_filter: "a/*", tag_regex: "^./(.+)$" }), "")));
  expect([rules.prefix, rules.versionOf("a/v1.0"), rules.versionOf("b/1.0")]).toEqual(["a/", "1.0", undefined]);
});
