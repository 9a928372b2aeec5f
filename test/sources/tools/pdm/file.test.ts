import { pdmFile } from "../../../../src/sources/tools/pdm/file.ts";
import { testSource } from "../../../support/source-rows.ts";

const project = (text, settings = "") => ({
  "pyproject.toml": `[tool.pdm.version]\nsource = "file"\npath = "a.py"\n${settings}`,
  "a.py": text,
});

testSource(pdmFile, [
  {
    name: "takes the first match that ends its line, and ignores the scm variable",
    files: project("version = '9'\nVERSION = '8' + x\nVERSION\t=\t'v1.2' # now\r\n"),
    env: { PDM_BUILD_SCM_VERSION: "7" },
    version: "v1.2",
    origin: "a.py:3",
    written: { "a.py": "version = '9'\nVERSION = '8' + x\nVERSION\t=\t'v1.3.0rc1' # now\r\n" },
  },
  { name: "a pattern's first group", files: project("1.2 9", "pattern = '(\\S+) (?P<version>.)'"), version: "1.2" },
  {
    name: "a mark inside the group",
    files: project("\uFEFF1.2", "pattern = '(.+)'"),
    version: "1.2",
    buildFailure: /mark/,
  },
  {
    name: "an annotation",
    files: project("__version__: str = '1.2'"),
    version: "1.2",
    buildFailure: /default pattern/,
  },
  { name: "a pattern without a group", files: project("1", "pattern = '1'"), error: /no group/ },
  { name: "write_to", files: project("VERSION = '1'", "write_to = 'v'"), error: /"write_to" is not a known key/ },
  { name: "no settings", files: { "pyproject.toml": "" }, version: "0.0.0", fallback: /Nothing says/ },
]);
