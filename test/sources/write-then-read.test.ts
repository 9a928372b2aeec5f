import * as fc from "fast-check";
import { expect, test } from "vitest";
import { loadProject } from "../../src/project/project.ts";
import { versionFile } from "../../src/sources/tools/version-file.ts";
import { TOOLS } from "../../src/sources/tools.ts";
import { formatVersion, parseVersion } from "../../src/version/pep440.ts";
import { ENCODINGS } from "../differential/saved.ts";
import { Repo } from "../support/repo.ts";
import { sourceContext } from "../support/source.ts";

const PYPROJECT = `
project.name = "a"
tool.hatch.version.path = "a.py"
tool.pdm.version.path = "a.py"
tool.comfy.version.path = "a.py"
tool.scikit-build.metadata.version = { provider = "scikit_build_core.metadata.regex", input = "a.py" }
`;

// `@` is the version and `|` a quote. The comments hold the old version too, and it must stay there.
const MODULE = { file: "a.py", text: "# Café, 1.2.0\n\n__version__ = |@|  # 1.2.0\nother = '1.2.0'\n" };
const SUBJECTS = [
  ...["hatch-regex", "hatch-code", "pdm-file", "comfy", "flit", "scikit-build-core"].map((tool) => ({
    tool,
    ...MODULE,
  })),
  { tool: "static", file: "pyproject.toml", text: "# Café\n[project]\nversion = |@| # 1.2.0\n" },
  { tool: "maturin", file: "Cargo.toml", text: "# Café\n[package]\nversion = |@| # 1.2.0\n", isSemver: true },
  { tool: "meson-python", file: "meson.build", text: "# Café\nproject('a',\n  version: '@') # 1.2.0\n" },
  MODULE,
  { file: "VERSION", text: "\n@\n" },
  { file: "setup.cfg", text: "# Café, 1.2.0\n[metadata]\nversion = @\n" },
  { file: "package.json", text: '{\n"a": "Café, 1.2.0",\n"version": "@"\n}\n', isSemver: true },
  { file: "CITATION.cff", text: "title: Café\nversion: |@| # 1.2.0\n" },
  { file: "Chart.yaml", text: "name: Café\nappVersion: |@| # 1.2.0\n", isSemver: true },
].map((subject) => ({ tool: "version-file", ...subject }));

const SUFFIXES = [
  ["", ""],
  ["rc1", "-rc.1"],
  ["a0.dev2", "-alpha.0.dev.2"],
  ["b1.post3+local.4", "-beta.1.post.3+local.4"],
];

const choices = fc.record({
  encode: fc.constantFrom(...Object.values(ENCODINGS)),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  mark: fc.constantFrom("'", '"'),
  release: fc.tuple(fc.nat(3000), fc.nat(12), fc.nat(12)).map((numbers) => numbers.join(".")),
  suffix: fc.constantFrom(...SUFFIXES),
});

test.each(SUBJECTS)("$tool changes only the version in $file, and reads it back", async (subject) => {
  const { tool, file, text, isSemver } = subject;
  const source = (await TOOLS.find(({ name }) => name === tool)?.load()) ?? versionFile;
  const repo = new Repo().write({ "pyproject.toml": PYPROJECT });
  const property = fc.asyncProperty(choices, async ({ encode, lineEnd, mark, release, suffix: [pep440, semver] }) => {
    const holding = (version) => encode(text.replace("@", version).replaceAll("|", mark).replaceAll("\n", lineEnd));
    const context = sourceContext(repo.write({ [file]: holding("1.2.0") }), { options: { "version-file": file } });

    const edits = await source.write(context, release + pep440);
    expect(edits).toEqual([{ path: repo.path(file), bytes: holding(release + (isSemver ? semver : pep440)) }]);

    const project = loadProject(repo.root, context.project.files.withEdits(edits));
    const { version } = await source.read({ ...context, project });
    expect(formatVersion(parseVersion(version))).toBe(release + pep440);
  });
  await fc.assert(property, { seed: 440, numRuns: 30 });
});
