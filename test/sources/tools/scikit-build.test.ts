import { stringify } from "smol-toml";
import { DeclarationError, NeedsPythonError } from "../../../src/errors.ts";
import { scikitBuild } from "../../../src/sources/tools/scikit-build/index.ts";
import { testSource } from "../../support/source-rows.ts";

const REGEX = { provider: "scikit_build_core.metadata.regex", input: "a" };
const ENTRY = { ...REGEX, field: "version" };
const HEADER = {
  regex: String.raw`(?s)A (?P<a>\d+).*B (\d+).*C (?P<c>\d+)`,
  result: "{a}.{1}.dev{c}",
  remove: ".dev0",
};

const project = (tool, a = "VERSION: str = 'v1.2'") => ({ "pyproject.toml": stringify({ tool }), a });
const table = (version, text = undefined) => project({ "scikit-build": { metadata: { version } } }, text);
const entries = (...list) => project({ "dynamic-metadata": list });

testSource(scikitBuild, [
  { name: "the table form", files: table(REGEX), version: "1.2", written: { a: "VERSION: str = 'v1.3.0rc1'" } },
  {
    name: "the last entry for the version",
    files: entries({ provider: "other" }, ENTRY, { provider: "other", field: "readme" }),
    version: "1.2",
  },
  {
    name: "result and remove, read and run backwards",
    files: table({ ...REGEX, ...HEADER }, "A 1\r\nB 2\r\nC 0\r\n"),
    version: "1.2",
    next: "10.11.dev3",
    written: { a: "A 10\r\nB 11\r\nC 3\r\n" },
  },
  {
    name: "a version that does not fit",
    files: table({ ...REGEX, ...HEADER }, "A 1 B 2 C 3"),
    version: "1.2.dev3",
    written: /not fit/,
  },
  { name: "a later entry that may set it", files: entries(ENTRY, { provider: "other" }), error: NeedsPythonError },
  { name: "a provider in the project", files: table({ ...REGEX, "provider-path": "." }), error: NeedsPythonError },
  {
    name: "settings from the command",
    files: entries({ ...ENTRY, tool: { "scikit-build": { "config-setting": { input: "x" } } } }),
    error: NeedsPythonError,
  },
  {
    name: "an override",
    files: project({ "scikit-build": { metadata: { version: REGEX }, overrides: [{ metadata: { version: REGEX } }] } }),
    error: NeedsPythonError,
  },
  { name: "an entry without a field", files: entries(REGEX), error: /"field" is missing/ },
  { name: "an unknown key", files: table({ ...REGEX, pattern: "x" }), error: /not a known key/ },
  { name: "no provider", files: project({}), error: DeclarationError },
]);
