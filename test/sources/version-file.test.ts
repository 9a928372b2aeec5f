import { expect } from "vitest";
import { versionFile } from "../../src/sources/version-file.ts";
import { testSource } from "../support/source-rows.ts";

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
  { name: "a missing file", files: {}, options: { "version-file": "VERSION" }, error: /no file "VERSION"/ },
  { name: "a path outside", files: {}, options: { "version-file": "../VERSION" }, error: /outside the repository/ },
  {
    name: "a runaway pattern",
    files: { a: "a".repeat(60) },
    options: { "version-file": "a", "version-pattern": "(a+)+b" },
    error: expect.objectContaining({ code: "limit", setting: "options.version-pattern" }),
  },
]);
