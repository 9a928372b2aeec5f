import { staticVersion } from "../../../src/sources/tools/static.ts";
import { testSource } from "../../support/source-rows.ts";

testSource(staticVersion, [
  {
    name: "[project] keeps its comments, quotes, line ends and v",
    files: { "pyproject.toml": "\uFEFF[project]\r\nversion  =  'v1.2' # was 1.2\r\n" },
    version: "v1.2",
    origin: "pyproject.toml:2",
    written: { "pyproject.toml": "\uFEFF[project]\r\nversion  =  'v1.3.0rc1' # was 1.2\r\n" },
  },
  {
    name: "[tool.poetry] as an inline table",
    files: { "pyproject.toml": '[tool]\npoetry = { name = "demo", version = "1.2" }' },
    version: "1.2",
    written: { "pyproject.toml": '[tool]\npoetry = { name = "demo", version = "1.3.0rc1" }' },
  },
  {
    name: "[project] wins over [tool.poetry], and both are set",
    files: { "pyproject.toml": 'tool.poetry.version = "0.1"\nproject.version = """\n1.2"""' },
    version: "1.2",
    written: { "pyproject.toml": 'tool.poetry.version = "1.3.0rc1"\nproject.version = """\n1.3.0rc1"""' },
  },
  {
    name: "setuptools appends its build tag",
    files: { "pyproject.toml": 'project.version = "1.2"', "setup.cfg": "[egg_info]\ntag_build = .dev" },
    version: "1.2.dev0",
  },
  { name: "a number", files: { "pyproject.toml": "[project]\nversion = 1.10" }, error: /Expected a string/ },
]);
