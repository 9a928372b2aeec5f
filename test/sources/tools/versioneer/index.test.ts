import path from "node:path";
import { describe, expect, test } from "vitest";
import { detectTool } from "../../../../src/sources/detect.ts";
import { versioneer } from "../../../../src/sources/tools/versioneer/index.ts";
import { pyproject } from "../../../differential/generator.ts";
import { keepOnlyArchive } from "../../../differential/history.ts";
import { askPython } from "../../../support/oracle.ts";
import { Repo, scratchFolder } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { history, withHead } from "../setuptools-scm/projects.ts";

function files({
  style = "",
  specifier = "",
  version = "versioneer.get_version()",
  commands = "versioneer.get_cmdclass()",
} = {}) {
  const system = { requires: ["setuptools", `versioneer${specifier}`], backend: "setuptools.build_meta" };
  return {
    "pyproject.toml": pyproject({ ...system, project: null }),
    "setup.py": `import versioneer\nfrom setuptools import setup\nsetup(name="demo", version=${version}, cmdclass=${commands})\n`,
    "setup.cfg": `[versioneer]\nVCS = git\nstyle = ${style}\nversionfile_source = _version.py\ntag_prefix = v\nparentdir_prefix = demo-\n`,
    "_version.py": 'git_refnames = "$Format:%d$"\ngit_full = "$Format:%H$"\n',
    ".gitattributes": "_version.py export-subst\n",
  };
}

const read = (repo, options) => versioneer.read(sourceContext(repo, options));

test.each([
  ["", "v1.2", "1.2"],
  ["pep440", "v1.2 + *", "1.2+1.g<7>.dirty"],
  ["pep440", "v1.2+x +", "1.2+x.1.g<7>"],
  ["pep440-branch", "v1.2 +", "1.2.dev0+1.g<7>"],
  ["pep440-branch", "v1.2 @master +", "1.2+1.g<7>"],
  ["pep440-pre", "v1.2 + *", "1.2.post0.dev1"],
  ["pep440-pre", "v1.2.post3 +", "1.2.post4.dev1"],
  ["pep440-post", "v1.2 *", "1.2.post0.dev0+g<7>"],
  ["pep440-post-branch", "v1.2 + *", "1.2.post1.dev0+g<7>.dirty"],
  ["pep440-old", "v1.2 + +", "1.2.post2"],
  ["git-describe", "v1.2", "1.2"],
  ["git-describe-long", "v1.2 *", "1.2-0-g<7>-dirty"],
])("the style %j after %s", async (style, words, expected) => {
  const repo = history(files({ style }), words);
  expect((await read(repo)).version).toBe(withHead(repo, expected));
});

test.each([
  ["a key that depends on the platform", 'if sys.platform == "win32": arguments["zip_safe"] = False'],
  [
    "a command of the project's own",
    'class Tidy:\n    def run(self): import builtins\narguments["cmdclass"]["tidy"] = Tidy',
  ],
])("takes the version from a dict of keywords with %s", async (_, code) => {
  const start = "arguments = dict(version=versioneer.get_version(), cmdclass=versioneer.get_cmdclass())";
  const script = `import sys, setuptools, versioneer\n${start}\n${code}\nsetuptools.setup(**arguments)\n`;
  const context = sourceContext(history({ ...files(), "setup.py": script }, "v1.2"));
  expect((await (await detectTool(context.project, true).load()).read(context)).version).toBe("1.2");
});

test("a detached commit that master holds counts as master's", async () => {
  const repo = history(files({ style: "pep440-branch" }), "v1 @master + +");
  repo.git("checkout", "-q", "HEAD~");
  expect((await read(repo)).version).toBe(withHead(repo, "1+1.g<7>"));
});

test("no tag is a fallback", async () => {
  const repo = history(files(), "1.0 +");
  expect(await read(repo)).toMatchObject({
    version: withHead(repo, "0+untagged.2.g<7>"),
    fallback: { file: "setup.cfg", line: 5 },
  });
});

test.each([
  ["", "1+1.g<7>"],
  ["==0.29", "1+1.g<10>"],
  ["<0.23", "ery-old"],
])("the release %j decides the glob and the id's length", async (specifier, expected) => {
  const repo = history(files({ specifier }), "v1 + very-old");
  repo.git("config", "core.abbrev", "10");
  expect((await read(repo)).version).toBe(withHead(repo, expected));
});

describe("without a repository", () => {
  test.each([
    ["v1.10 v1.9 other", "1.10"],
    ["v1 +", "0+unknown"],
  ])("an archive made after %s", async (words, expected) => {
    const repo = history(files(), words);
    keepOnlyArchive(repo);
    const { version, fallback } = await read(repo);
    expect([version, fallback !== undefined]).toEqual([expected, expected === "0+unknown"]);
  });

  test("an sdist has the short file", async () => {
    const short = `version_json = '''\r\n{"version": "3.1"}\r\n'''  # END VERSION_JSON\r\n`;
    expect((await read(new Repo().write({ ...files(), "_version.py": short }))).version).toBe("3.1");
  });

  test("a folder's name stands in, if that is allowed", async () => {
    const repo = new Repo(path.join(scratchFolder(), "demo-2.5", "python")).write(files());
    expect((await read(repo)).version).toBe("2.5");
    await expect(read(repo, { allowFallback: false })).rejects.toMatchObject({ code: "no-vcs" });
  });
});

describe("a vendored copy", () => {
  const [{ value: source }] = askPython("import versioneer\nanswer = lambda _: versioneer.VERSIONEER.decode()", [null]);
  const vendoring = (text) => history({ ...files(), "pyproject.toml": "", "versioneer.py": text }, "v1 +");

  test("may have been made between releases", async () => {
    const repo = vendoring(source.replace(/# Version: \S+/g, "$&+8.gf9bbd1b"));
    expect((await read(repo)).version).toBe(withHead(repo, "1+1.g<7>"));
  });

  test("may be reformatted", async () => {
    const repo = vendoring(source.replaceAll('"closest-tag"', "'closest-tag'").replaceAll("\n", "\r\n"));
    expect(await read(repo)).toMatchObject({ version: withHead(repo, "1+1.g<7>"), buildFailure: undefined });
  });

  test.each([
    ["an old release", /# Version: \S+/g, "# Version: 0.15"],
    ["an edited style", /"\.dirty"/g, '".changed"'],
    ["an edited command", /"--tags",/g, ""],
    ["a variable", /^def get_root/gm, 'FORCED = os.getenv("VERSION")\ndef get_root'],
  ])("with %s is left to Python", async (_name, pattern, replacement) => {
    const refusal = read(vendoring(source.replace(pattern, replacement)));
    await expect(refusal).rejects.toMatchObject({ code: "needs-python", file: "versioneer.py" });
  });
});

test("an import in `try` succeeds only where the build has versioneer", async () => {
  const script = `import setuptools
try:
    import versioneer
    more = {"version": versioneer.get_version(), "cmdclass": versioneer.get_cmdclass()}
except ImportError:
    more = {}
setuptools.setup(name="demo", **more)`;
  const repo = history({ ...files(), "setup.py": script }, "v1.2");
  expect((await read(repo)).version).toBe("1.2");
  await expect(read(repo.write({ "pyproject.toml": "" }))).rejects.toMatchObject({ code: "needs-python" });
});

test("a version that is not versioneer's is read as setuptools reads it", async () => {
  const repo = history(files({ version: '"7.0"', commands: "{}" }), "v1");
  expect((await read(repo)).version).toBe("7.0");
  expect(await versioneer.tagRules(sourceContext(repo))).toBeUndefined();
});

test("a version that is computed from versioneer's is left to Python", async () => {
  const repo = history(files({ version: 'versioneer.get_version().split("+")[0]' }), "v1 +");
  await expect(read(repo)).rejects.toMatchObject({ code: "needs-python" });
});

test("the tag rules follow the prefix", async () => {
  const rules = await versioneer.tagRules(sourceContext(history(files(), "")));
  expect([rules.prefix, rules.versionOf("v1.0"), rules.versionOf("1.0")]).toEqual(["", "1.0", undefined]);
});
