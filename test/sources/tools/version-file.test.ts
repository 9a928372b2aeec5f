import { expect } from "vitest";
import { versionFile } from "../../../src/sources/tools/version-file.ts";
import { testSource } from "../../support/source-rows.ts";

testSource(versionFile, [
  {
    name: "the path is relative to the project",
    files: { "pkg/pyproject.toml": "", "pkg/VERSION": "9", VERSION: "1.2\n" },
    folder: "pkg",
    options: { "version-file": "../VERSION" },
    version: "1.2",
    written: { VERSION: "1.3.0rc1\n" },
  },
  {
    name: "with a pattern",
    files: { "a.h": '// 9\n#define V "1.2"' },
    options: { "version-file": "a.h", "version-pattern": '^#define V "(.+)"' },
    version: "1.2",
    origin: "a.h:2",
  },
  {
    name: "a module that imports the version",
    files: { "src/a/b.py": "from .c import __version__", "src/a/c.py": "__version__ = '1.2'", "src/a/__init__.py": "" },
    options: { "version-file": "src/a/b.py" },
    version: "1.2",
    written: { "src/a/c.py": "__version__ = '1.3.0rc1'" },
  },
  { name: "a tuple", files: { "a.py": "VERSION = (1, 2)" }, options: { "version-file": "a.py" }, version: "1.2" },
  { name: "a missing file", files: {}, options: { "version-file": "VERSION" }, error: /no file "VERSION"/ },
  { name: "a path outside", files: {}, options: { "version-file": "../VERSION" }, error: /outside the repository/ },
  {
    name: "a runaway pattern",
    files: { a: "a".repeat(60) },
    options: { "version-file": "a", "version-pattern": "(a+)+b" },
    error: expect.objectContaining({ code: "limit", setting: "options.version-pattern" }),
  },
]);
