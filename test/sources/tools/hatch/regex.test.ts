import { hatchRegex } from "../../../../src/sources/tools/hatch/regex.ts";
import { testSource } from "../../../support/source-rows.ts";

const project = (text, settings = "") => ({
  "pyproject.toml": `[tool.hatch.version]\npath = "a.py"\n${settings}`,
  "a.py": text,
});

testSource(hatchRegex, [
  {
    name: "takes the first match, whatever its case, even in a docstring",
    files: project('"""\r\nVersion = "v1.2"\r\n"""\r\n__version__ = "9"\r\n'),
    version: "1.2",
    origin: "a.py:2",
    written: { "a.py": '"""\r\nVersion = "v1.3.0rc1"\r\n"""\r\n__version__ = "9"\r\n' },
  },
  { name: "a pattern sees CR as \\n", files: project("x\rv=1.2\r", "pattern = '^v=(?P<version>.+)$'"), version: "1.2" },
  { name: "a mark before a comment is harmless", files: project("\uFEFF#\nVERSION = '1.2'"), version: "1.2" },
  { name: "a mark hides the first of two", files: project("\uFEFF__version__ = '9'\nVERSION = '1.2'"), version: "1.2" },
  { name: "a mark hides the only one", files: project("\uFEFFVERSION = '1.2'"), version: "1.2", buildFailure: /mark/ },
  {
    name: "Latin-1",
    files: project(Buffer.from("# é\nVERSION = '1.2'", "latin1")),
    version: "1.2",
    buildFailure: /not valid UTF-8/,
  },
  {
    name: "an annotation",
    files: project("__version__: str = '1.2'"),
    version: "1.2",
    buildFailure: /default pattern/,
  },
  { name: "an annotated sum is not plain", files: project("__version__: str = '1.2' + x"), error: /finds no version/ },
  { name: "a pattern without the group", files: project("1", "pattern = '(1)'"), error: /no group named/ },
]);
