import { expect, test } from "vitest";
import { evaluateModule } from "../../../src/sources/shared/python/index.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";

const START = "import os, pathlib, shutil, subprocess, sys, other\n";
const READ = '\n__version__ = open("V").read().strip()';

/** The version of the package `demo` beside a file V that holds 1, and the lines at which something was assumed. */
async function follow(code, files = {}) {
  const repo = new Repo().write({ "demo/__init__.py": START + code, V: "1", W: "2", ...files });
  const assumed = [];
  const context = sourceContext(repo, { assume: ({ file, line }) => assumed.push(`${file}:${line}`) });
  const file = context.project.files.read(repo.path("demo/__init__.py"));
  const { value } = await evaluateModule(context, file, { moduleName: "demo" });
  expect(repo.read("V")).toBe("1");
  return { value, assumed };
}

test.each([
  ["open", 'with open("V", "w") as f:\n    f.write("2")\n    f.writelines([".", "5"])', "2.5"],
  ["appending", 'open("V", mode="ab").write(b".5")', "1.5"],
  ["print", 'with open("V", "w") as f: print(2, 5, sep=".", file=f)', "2.5"],
  ["pathlib", 'p = pathlib.Path("V"); p.write_text(p.read_text() + ".5")', "1.5"],
  ["a copy", 'shutil.copy("W", "V")', "2"],
  ["a copy into a new folder", 'os.makedirs("a/b"); shutil.copy("W", "a/b"); os.replace("a/b/W", "V")', "2"],
  ["a removal", 'os.remove("V")\nif not os.path.exists("V"): os.rename("W", "V")', "2"],
  ["a new module", 'open("demo/new.py", "w").write("N = 3")\nfrom .new import N\nopen("V", "w").write(str(N))', "3"],
  ["another file, whatever it gets", 'open("W", "w").write(sys.platform)', "1"],
])("follows a write by %s", async (_, code, value) => {
  expect(await follow(code + READ)).toEqual({ value, assumed: [] });
});

test.each([
  ["a program", 'os.system("make")'],
  ["a program that only reads the file", 'subprocess.run(["git", "log", "V"], env=os.environ)'],
  ["a script that writes another file", 'subprocess.run([sys.executable, "gen.py"])'],
  ["a write to a path that is not known", 'open(os.path.join(other.FOLDER, "config.h"), "w")'],
  ["a walk", 'for _ in os.walk("."): pass'],
  ["a callback that writes elsewhere", 'other.later(lambda: open("log", "w").write("x"))'],
  ["a callback that uses reflection", "other.later(lambda key: globals().pop(key))"],
])("assumes that %s is harmless", async (_, code) => {
  expect(await follow(code + READ, { "gen.py": 'open("W", "w").write("version")' })).toEqual({
    value: "1",
    assumed: ["demo/__init__.py:2"],
  });
});

test.each([
  ["unknown text", 'open("V", "w").write(sys.platform)'],
  ["a write that may not happen", 'if sys.platform == "linux": open("V", "w").write("2")'],
  ["a file that is handed out", 'other.dump(2, open("V", "w"))'],
  ["a folder that is not known", 'open(os.path.join(other.FOLDER, "V"), "w")'],
  ["a program that names the file", 'os.system("git describe > V")'],
  ["a script that names the file", 'subprocess.run([sys.executable, "gen.py"])'],
  ["a program that sets versions", 'subprocess.run(["bumpversion", "patch"])'],
  ["a callback that names the file", 'other.later(lambda: open("V", "w").write("2"))'],
])("refuses a file after %s", async (_, code) => {
  const files = { "gen.py": 'version = "2"\nopen("V", "w").write(version)' };
  await expect(follow(code + READ, files)).rejects.toMatchObject({ code: "needs-python", line: 2 });
});

test("refuses a missing version module that a program may have made", async () => {
  const code = 'os.system("make")\ntry: from ._version import __version__\nexcept ImportError: __version__ = "0"';
  await expect(follow(code)).rejects.toMatchObject({ code: "needs-python", line: 2 });
});

test("reflection elsewhere in an imported module is assumed, unless it speaks of the version", async () => {
  const withLine = (line) =>
    follow("from .a import __version__", { "demo/a.py": `import other\n__version__ = "1"\n${line}` });
  expect(await withLine("other.export(globals())")).toEqual({ value: "1", assumed: ["demo/a.py:3"] });
  await expect(withLine("other.stamp_version(globals())")).rejects.toMatchObject({ code: "needs-python", line: 3 });
});
