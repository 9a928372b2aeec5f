import { linkSync, readFileSync, symlinkSync } from "node:fs";
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { attempt, PyverError } from "../../../../src/errors.ts";
import { Checkout } from "../../../../src/project/checkout.ts";
import { Table } from "../../../../src/project/table.ts";
import { applyEdits } from "../../../../src/release/write.ts";
import { versioningit } from "../../../../src/sources/tools/versioningit/index.ts";
import { nextVersion } from "../../../../src/sources/tools/versioningit/next-version.ts";
import { onbuildEdits } from "../../../../src/sources/tools/versioningit/onbuild.ts";
import { versionFields } from "../../../../src/sources/tools/versioningit/template-fields.ts";
import { Random } from "../../../differential/random.ts";
import { askPython } from "../../../support/oracle.ts";
import { Repo } from "../../../support/repo.ts";
import { sourceContext } from "../../../support/source.ts";
import { projectWith } from "../../history-rows.ts";

const configured = (settings) => ({ "pyproject.toml": stringify({ tool: { versioningit: settings } }) });
const outcome = (result) => (result instanceof PyverError ? "error" : result);
const outcomes = (replies) => replies.map((reply) => (reply.error ? "error" : reply.value));

function oddVersion(random) {
  const pieces = ["v", "0", "1", "07", "12", ".", ".", "!", "-", "rc", "+", "x", "post"];
  const noise = Array.from({ length: random.integer(1, 6) }, () => random.pick(pieces));
  return random.chance(0.5) ? random.version() : noise.join("");
}

test("every next-version method agrees with versioningit", async () => {
  const random = new Random("next");
  const methods = ["minor", "minor-release", "smallest", "smallest-release", "null"];
  const questions = Array.from({ length: 600 }, () => [random.pick(methods), oddVersion(random)]);
  const script = `
from versioningit import Versioningit
def answer(question):
    return Versioningit.from_project_dir(config={"next-version": question[0]}).do_next_version(question[1], None)`;
  const ours = await Promise.all(questions.map(([method, version]) => attempt(() => nextVersion(method, version))));
  expect(ours.map(outcome)).toEqual(outcomes(askPython(script, questions)));
});

test("the version's template fields agree with versioningit", async () => {
  const random = new Random("fields");
  const options = { pep440: [true], epoch: [true, false], "double-quote": [false], "split-on": ["[.]", "(rc)|[.+]"] };
  const questions = Array.from({ length: 400 }, () => [
    { "version-tuple": random.options(0.4, options) },
    oddVersion(random),
  ]);
  const script = `
from versioningit.basics import basic_template_fields as fields
def answer(question):
    return fields(params=question[0], version=question[1], description=None, base_version=None, next_version=None)`;
  const ours = await Promise.all(
    questions.map(([params, version]) => attempt(() => versionFields(Table.at({}, params), version))),
  );
  expect(ours.map(outcome)).toEqual(outcomes(askPython(script, questions)));
});

test("the written file is versioningit's, byte for byte", async () => {
  const everyField =
    "{version} {base_version} {next_version} {normalized_version} {version_tuple} {distance} {branch} {rev} {revision} {vcs} {vcs_name} {author_date} {committer_date:%c} {build_date!r}";
  const encodings = ["utf-8-sig", "UTF_16", "utf-16-be", "latin-1", "cp1252", "iso8859-15", "cp1250", "ascii"];
  const writes = [
    { file: "a/b/_version.py" },
    { file: "VERSION" },
    { file: "v.cfg" },
    { file: "all.txt", template: everyField },
    ...encodings.map((encoding) => ({ file: `${encoding}.txt`, template: "é€ {version}", encoding })),
  ];
  const env = { SOURCE_DATE_EPOCH: "1600000000" };
  const repo = projectWith({}, "tag v1.2-rc.1; commit; branch fix/it");
  const ours = [];
  for (const write of writes) {
    const context = sourceContext(repo.write(configured({ write })), { env });
    const edits = await attempt(async () => versioningit.generate(context, await versioningit.read(context)));
    ours.push(edits instanceof PyverError ? "error" : Buffer.from(edits[0].bytes).toString("latin1"));
  }
  const script = `
import pathlib, versioningit
def answer(write):
    versioningit.get_version(config={"write": dict(write)}, write=True)
    return pathlib.Path(write["file"]).read_bytes().decode("latin-1").replace("\\r\\0", "").replace("\\r", "")`;
  expect(ours).toEqual(outcomes(askPython(script, writes, { cwd: repo.root, env })));
  expect(ours.filter((each) => each === "error")).toHaveLength(3);
});

test("a newer version than the reading's is written with its own tuple", async () => {
  const repo = projectWith(configured({ write: { file: "v.txt", template: "{version} {version_tuple}" } }), "tag v1.0");
  const context = sourceContext(repo);
  const [edit] = await versioningit.generate(context, { ...(await versioningit.read(context)), version: "2.1" });
  expect(edit.bytes.toString()).toBe("2.1 (2, 1)\n");
});

const FILES = { "source-file": "src/demo/__init__.py", "build-file": "demo/__init__.py" };
const templateFields = { version: "1.2.3", distance: 4 };

test.skipIf(process.platform === "win32")("onbuild changes a staged copy as versioningit does", async () => {
  const random = new Random("onbuild");
  const lines = ["# é\n", '__version__ = "0"\n', "  __version__=get()\r\n", "V = 0\f", "__version__ =", "last", "\r"];
  const options = {
    regex: [String.raw`^(V) = (?P<version>\d)`, "last|V", "(?P<version>x)?last", "(", "é"],
    replacement: ["{version}", String.raw`'\g<0>{distance:02}\n'`, String.raw`\1`, "{nope}"],
    "require-match": [true, false],
    "append-line": ["__version__ = '{version}'", ""],
    encoding: ["latin-1", "utf-8-sig", "ascii", "cp1252"],
  };
  const project = new Repo();
  const questions = [];
  const ours = [];
  for (let count = 0; count < 150; count++) {
    const [params, isSource] = [{ ...FILES, ...random.options(0.35, options) }, random.chance(0.5)];
    const name = FILES[isSource ? "source-file" : "build-file"];
    const text = Array.from({ length: random.integer(0, 4) }, () => random.pick(lines)).join("");
    const { root: buildFolder } = new Repo(project.path(`staged/${count}`)).write({ [name]: text });
    const context = sourceContext(project.write(configured({ onbuild: params })));
    const edits = await attempt(() => onbuildEdits(context, { buildFolder, isSource, templateFields }));
    ours.push(edits instanceof PyverError ? "error" : Buffer.from(edits[0]?.bytes ?? text).toString("latin1"));
    questions.push({ params, isSource, buildFolder, name, templateFields });
  }
  const script = `
import pathlib, versioningit
def answer(q):
    versioningit.run_onbuild(build_dir=q["buildFolder"], is_source=q["isSource"], template_fields=q["templateFields"], config={"onbuild": q["params"]})
    return pathlib.Path(q["buildFolder"], q["name"]).read_bytes().decode("latin-1")`;
  expect(ours).toEqual(outcomes(askPython(script, questions)));
  expect(ours.filter((each) => each.includes("1.2.3")).length).toBeGreaterThan(20);
});

test("onbuild takes hatch's hook table, and leaves a hard-linked source alone", () => {
  const hatch = { version: { source: "versioningit" }, build: { hooks: { "versioningit-onbuild": FILES } } };
  const repo = new Repo().write({ "pyproject.toml": stringify({ tool: { hatch } }), "source.py": "__version__ = 0\n" });
  const staged = new Repo().write({ "demo/keep": "" });
  linkSync(repo.path("source.py"), staged.path("demo/__init__.py"));
  const edits = onbuildEdits(sourceContext(repo), { buildFolder: staged.root, isSource: false, templateFields });
  applyEdits(new Checkout(staged.root), edits);
  expect(staged.read("demo/__init__.py")).toBe('__version__ = "1.2.3"\n');
  expect(readFileSync(repo.path("source.py"), "utf8")).toBe("__version__ = 0\n");
});

test.each(["../outside.py", "link/outside.py"])("onbuild refuses %s, which leaves the build folder", (name) => {
  const repo = new Repo().write({
    ...configured({ onbuild: { ...FILES, "build-file": name } }),
    "outside.py": "",
    "build/keep": "",
  });
  symlinkSync(repo.root, repo.path("build/link"), "junction");
  const request = { buildFolder: repo.path("build"), isSource: false, templateFields };
  expect(() => onbuildEdits(sourceContext(repo), request)).toThrow(/leads outside/);
});
