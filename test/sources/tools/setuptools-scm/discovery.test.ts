import path from "node:path";
import { describe, expect, test } from "vitest";
import { setuptoolsScm } from "../../../../src/sources/tools/setuptools-scm/index.ts";
import { keepOnlyArchive } from "../../../differential/history.ts";
import { isMissing, OtherRepo } from "../../../support/other-vcs.ts";
import { Repo, scratchFolder } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { history, inFolder, setuptoolsFiles, withHead } from "./projects.ts";

const read = (repo, options) => setuptoolsScm.read(sourceContext(repo, options));
const PKG_INFO = { "PKG-INFO": "Metadata-Version: 2.4\nName: demo\nVersion: 5.0\n" };

describe("a project in a folder", () => {
  const nested = (options, files = {}) => history({ ...inFolder("lib", setuptoolsFiles(options)), ...files }, "v1 + *");
  test.each([
    ["root", { root: ".." }, "2.dev1+g<9>.d20250615"],
    ["a search upwards", { search_parent_directories: true }, "2.dev1+g<9>.d20250615"],
    ["a distance scope", { root: "..", scm: { git: { distance_scope: true } } }, "1"],
    ["a wider scope", { root: "..", scm: { git: { distance_scope: ["notes.txt"] } } }, "2.dev0+g<9>.d20250615"],
  ])("finds the repository through %s", async (_name, options, expected) => {
    const repo = nested(options);
    expect((await read(repo, { folder: "lib" })).version).toBe(withHead(repo, expected));
  });

  test("obeys the repository's shared settings", async () => {
    const repo = nested({ root: ".." }, { ".config/python-vcs-versioning.toml": '[lib]\nlocal_scheme = "dirty-tag"' });
    expect((await read(repo, { folder: "lib" })).version).toBe("2.dev1+dirty");
  });

  test("is told which root to set", async () => {
    await expect(read(nested({}), { folder: "lib" })).rejects.toMatchObject({
      code: "no-vcs",
      remedy: expect.stringContaining('".."'),
    });
  });

  test("must be where project_path says", async () => {
    await expect(read(nested({ root: "..", project_path: "x" }), { folder: "lib" })).rejects.toThrow('is at "lib"');
  });

  test("must be there for a pretended version too, or the build fails", async () => {
    const env = { SETUPTOOLS_SCM_PRETEND_VERSION: "6.5" };
    const reading = await read(nested({ root: "..", project_path: "x" }), { folder: "lib", env });
    expect([reading.version, reading.buildFailure?.message]).toEqual(["6.5", expect.stringContaining('is at "lib"')]);
  });

  test("may not read a repository outside the checkout", async () => {
    const inner = new Repo(nested({ root: ".." }).path("lib"));
    await expect(read(inner)).rejects.toThrow("outside the repository");
  });
});

test("no tag is a fallback", async () => {
  const repo = history(setuptoolsFiles({}), "latest +");
  expect(await read(repo)).toMatchObject({
    version: withHead(repo, "0.1.dev2+g<9>"),
    fallback: { message: expect.stringContaining("No tag") },
  });
});

test("Jujutsu is left to Python unless it is turned off", async () => {
  const repo = history(setuptoolsFiles({}), "v1").write({ ".jj/repo": "" });
  await expect(read(repo)).rejects.toMatchObject({ code: "needs-python" });
  expect((await read(repo, { env: { SETUPTOOLS_SCM_DISABLE_JJ: "1" } })).version).toBe("1");
});

test("fail_on_shallow fails the build unless the commit is tagged", async () => {
  const origin = history(setuptoolsFiles({ scm: { git: { pre_parse: "fail_on_shallow" } } }), "+ v1 +");
  const clone = new Repo();
  clone.git("clone", "-q", "--depth=2", "--no-local", origin.root, ".");
  expect((await read(clone)).buildFailure?.message).toMatch("shallow");
  expect((await read(clone.tag("v2"))).buildFailure).toBeUndefined();
});

describe("an archive", () => {
  const DESCRIBE = "node: $Format:%H$\ndescribe-name: $Format:%(describe:tags=true)$\n";
  test.each([
    ["a description", DESCRIBE, "v1.2 + +", "1.3.dev2+g<7>", false],
    ["a bare tag", DESCRIBE, "my-lib-1.2", "1.2", false],
    ["ref-names", "ref-names: $Format:%D$\n", "latest v1.2", "1.2", false],
    ["no tag", DESCRIBE, "", "0.0", true],
  ])("with %s", async (_name, text, words, expected, isFallback) => {
    const files = { ".git_archival.txt": text, ".gitattributes": ".git_archival.txt export-subst" };
    const repo = history({ ...setuptoolsFiles({}), ...files }, words);
    const version = withHead(repo, expected);
    keepOnlyArchive(repo);
    const reading = await read(repo);
    expect([reading.version, reading.fallback !== undefined]).toEqual([version, isFallback]);
  });
});

describe("without a repository", () => {
  const record = { tag: "1.0", distance: 2, node: "g0123456789abc", dirty: false, branch: null, node_date: null };
  const unpacked = (options, files) =>
    new Repo(path.join(scratchFolder(), "demo-v3.1")).write({ ...setuptoolsFiles(options), ...files });
  test.each([
    ["PKG-INFO", { fallback_version: "0", root: ".." }, PKG_INFO, "5.0"],
    ["an archival file that is not filled in", {}, { ...PKG_INFO, ".git_archival.txt": "node: $Format:%H$" }, "5.0"],
    ["egg-info", {}, { ...PKG_INFO, "demo.egg-info/scm_version.json": JSON.stringify(record) }, "1.1.dev2+g012345678"],
    [
      "Mercurial's record",
      {},
      { ".hg_archival.txt": "node: 0123456789abc\nlatesttag: 1.0\nlatesttagdistance: 3" },
      "1.1.dev3+h0123456789",
    ],
    ["the folder's name", { parentdir_prefix_version: "demo-", fallback_version: "0" }, {}, "3.1"],
  ])("%s gives the version", async (_name, options, files, expected) => {
    const { version, fallback } = await read(unpacked(options, files));
    expect([version, fallback]).toEqual([expected, undefined]);
  });

  test("fallback_version is marked", async () => {
    const reading = await read(unpacked({ fallback_version: "0.0.1" }));
    expect(reading).toMatchObject({ version: "0.0.1", fallback: { setting: "tool.setuptools_scm.fallback_version" } });
  });

  test("nothing stands in when that is not allowed", async () => {
    const refusal = read(unpacked({ fallback_version: "0" }, PKG_INFO), { allowFallback: false });
    await expect(refusal).rejects.toMatchObject({ code: "no-vcs" });
  });
});

test.skipIf(isMissing("mercurial"))(
  "Mercurial's tagging commit counts as tagged, and later ones count it",
  async () => {
    const hg = new OtherRepo("mercurial").commit(setuptoolsFiles({})).tag("v1.2");
    const repo = hg.files;
    expect((await read(repo)).version).toBe("1.2");
    hg.commit({ "notes.txt": "" });
    const { version, state } = await read(repo);
    expect(version).toBe(`1.3.dev2+h${state.commit.slice(0, 10)}`);
  },
);
