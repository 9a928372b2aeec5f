import * as fc from "fast-check";
import { expect, test } from "vitest";
import { attempt, PyverError } from "../../../src/errors.ts";
import { evaluateModule } from "../../../src/sources/shared/python/index.ts";
import { setuptoolsSdist } from "../../../src/sources/tools/setuptools/shipped.ts";
import { scaled } from "../../support/fuzz.ts";
import { askPython } from "../../support/oracle.ts";
import { Repo } from "../../support/repo.ts";
import { sourceContext } from "../../support/source.ts";

const sample = (arbitrary, count) => fc.sample(arbitrary, { seed: 11, numRuns: scaled(count) });
const joined = (separator, ...parts) => fc.tuple(...parts).map((each) => each.join(separator));

test("MANIFEST.in ships the files that setuptools' own list has", async () => {
  const files = ["VERSION", "v.txt", "a/VERSION", "a/v.txt", "a/b/v.txt", "b/v.in"];
  const pattern = fc.constantFrom(
    "VERSION",
    "*.txt",
    "v.*",
    "*",
    "a/*",
    "a/b/v.txt",
    "*/v.txt",
    "[uv].???",
    "a/**/*.txt",
  );
  const name = fc.constantFrom("VERSION", "*.txt", "v.*", "*");
  const folder = fc.constantFrom("a", "a/", "a/b", "b", "*");
  const line = fc.oneof(
    joined(" ", fc.constantFrom("include", "exclude"), pattern),
    joined(" ", fc.constantFrom("global-include", "global-exclude"), name),
    joined(" ", fc.constantFrom("recursive-include", "recursive-exclude"), folder, name),
    joined(" ", fc.constantFrom("graft", "prune"), folder),
  );
  const manifests = await sample(fc.array(line, { minLength: 1, maxLength: 4 }), 200);
  const repo = new Repo().write(Object.fromEntries(files.map((file) => [file, ""])));
  const script = `
from setuptools.command.egg_info import FileList
def answer(lines):
    listed = FileList()
    for line in lines:
        listed.process_template_line(line)
    return listed.files`;
  const replies = askPython(script, manifests, { cwd: repo.root });
  for (const [index, lines] of manifests.entries()) {
    const { project } = sourceContext(repo.write({ "MANIFEST.in": lines.join("\n") }));
    const shipped = files.filter((file) => setuptoolsSdist(project, undefined).ships(file.split("/")));
    expect(shipped, lines.join("\n")).toEqual(files.filter((file) => replies[index].value.includes(file)));
  }
});

test("random changes to files leave what CPython leaves, or are refused", async () => {
  const file = fc.constantFrom('"V"', '"W"', '"d/V"', '"X"');
  const step = fc.oneof(
    fc
      .tuple(file, fc.constantFrom("w", "a"), fc.nat(9))
      .map(([f, mode, n]) => `with open(${f}, "${mode}") as f: f.write("${n}")`),
    fc
      .tuple(fc.constantFrom("shutil.copy", "shutil.move", "os.replace"), file, fc.oneof(file, fc.constant('"d"')))
      .map(([call, from, to]) => `${call}(${from}, ${to})`),
    file.map((f) => `if os.path.exists(${f}): os.remove(${f})`),
    fc.constantFrom('shutil.rmtree("d")', 'os.makedirs("d", exist_ok=True)'),
  );
  const result = '__version__ = repr([os.path.isfile(f) and open(f).read() for f in ["V", "W", "d/V", "d/W", "X"]])';
  const programs = (await sample(fc.array(step, { minLength: 1, maxLength: 5 }), 150)).map((steps) =>
    ["import os, shutil", ...steps, result].join("\n"),
  );
  const files = { V: "v", W: "w", "d/V": "d" };
  const script = `
import os, pathlib, tempfile
def answer(code):
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            os.mkdir("d")
            for name, text in ${JSON.stringify(files)}.items():
                pathlib.Path(name).write_text(text)
            scope = {}
            exec(code, scope)
            return scope["__version__"]
        finally:
            os.chdir("/")`;
  const replies = askPython(script, programs);
  const repo = new Repo().write(files);
  let compared = 0;
  for (const [index, code] of programs.entries()) {
    if (replies[index].error) continue;
    const context = sourceContext(repo.write({ "m.py": code }));
    const ours = await attempt(() => evaluateModule(context, context.project.files.read(repo.path("m.py"))));
    if (ours instanceof PyverError) continue;
    expect(ours.value, code).toBe(replies[index].value);
    compared++;
  }
  expect(compared).toBeGreaterThan(60);
});
