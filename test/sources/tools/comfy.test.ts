import { comfy } from "../../../src/sources/tools/comfy.ts";
import { testSource } from "../../support/source-rows.ts";

const project = (text, path = "a.py") => ({ "pyproject.toml": `[tool.comfy.version]\npath = '${path}'`, "a.py": text });

testSource(comfy, [
  {
    name: "skips a mark and takes an annotation",
    files: project('\uFEFF__version__ : Final[str] = "1.2"; x = "9"\r\n'),
    version: "1.2",
    written: { "a.py": '\uFEFF__version__ : Final[str] = "1.3.0rc1"; x = "9"\r\n' },
  },
  {
    name: "passes over lower case, indented lines and escapes",
    files: project("version = '9'\n  VERSION = '8'\nVERSION = '\\x37'\nVERSION = '1.2'"),
    version: "1.2",
    origin: "a.py:4",
  },
  {
    name: "UTF-16",
    files: project(Buffer.from("\uFEFFVERSION = '1.2'", "utf16le")),
    version: "1.2",
    buildFailure: /UTF-16/,
  },
  { name: "adjacent strings", files: project("VERSION = '1.' \"2\""), error: /several strings/ },
  { name: "triple quotes", files: project('VERSION = """1.2"""'), error: /triple quotes/ },
  { name: "no assignment", files: project("VERSION = (1, 2)"), error: /finds no version/ },
  {
    name: "a path above the project",
    files: { "node/pyproject.toml": project("", "../a.py")["pyproject.toml"], "a.py": "VERSION = '1'" },
    folder: "node",
    error: /inside the project's folder/,
  },
]);
