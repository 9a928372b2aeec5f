import { flit } from "../../../src/sources/tools/flit.ts";
import { testSource } from "../../support/source-rows.ts";

const requiring = (specifier) => `[build-system]\nrequires = ["flit_core${specifier}"]\n`;
const project = (files, { specifier = "", dynamic = '"version"' } = {}) => ({
  "pyproject.toml": `${requiring(specifier)}[project]\nname = "a-b"\ndynamic = [${dynamic}]`,
  ...files,
});
const legacy = (specifier) => ({
  "pyproject.toml": `${requiring(specifier)}[tool.flit.metadata]\nmodule = "c"\ndist-name = "see"`,
  "c.py": '"""Doc."""\n__version__ = "1.2"',
});
const TWICE = "__version__ = '1.2'\n__version__ = '2.0'\n";
const IMPORTING = { "a_b/__init__.py": "from ._version import __version__", "a_b/_version.py": "__version__ = '2.0'" };

testSource(flit, [
  {
    name: "the first literal wins over a later one",
    files: project({ "src/a_b.py": TWICE }),
    version: "1.2",
    origin: "src/a_b.py:1",
    written: { "src/a_b.py": TWICE.replace("1.2", "1.3.0rc1") },
  },
  { name: "version.py wins over an import", files: project({ ...IMPORTING, "a_b/version.py": TWICE }), version: "1.2" },
  {
    name: "before 3.9 only the import counts",
    files: project({ ...IMPORTING, "a_b/version.py": TWICE }, { specifier: "<3.9" }),
    version: "2.0",
  },
  { name: "None leads to an import", files: project({ "a_b.py": `__version__ = None\n${TWICE}` }), version: "2.0" },
  {
    name: "a missing docstring leads to an import, and then fails",
    files: project({ "a_b.py": TWICE }, { dynamic: '"version", "description"' }),
    version: "2.0",
    buildFailure: /no docstring/,
  },
  {
    name: "a file that is parsed in vain still has to be readable",
    files: project({ "a_b/__init__.py": TWICE, "a_b/version.py": Buffer.from("a = 'é'", "latin1") }),
    version: "1.2",
    buildFailure: /not valid UTF-8/,
  },
  { name: "[tool.flit.metadata] under flit 3", files: legacy(">=2,<4"), version: "1.2", project: "see" },
  { name: "[tool.flit.metadata] under flit 4", files: legacy(">=2"), version: "1.2", buildFailure: /flit 4/ },
  { name: "two candidates", files: project({ "a_b.py": "", "src/a_b/x": "" }), error: /any of src\/a_b and a_b.py/ },
  { name: "no module", files: project({}), error: /no module "a_b"/ },
]);
