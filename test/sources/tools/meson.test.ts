import { NeedsPythonError } from "../../../src/errors.ts";
import { meson } from "../../../src/sources/tools/meson.ts";
import { testSource } from "../../support/source-rows.ts";

const BUSY =
  "# project('x', version: '9')\nproject('demo', ['c'], license: 'it\\'s, version: )',\n  default_options: {'version': '8'},\n  version : '@', # '7'\n)\n";
const project = (version, text = "") => ({ "meson.build": `project('demo', version: ${version})`, V: text });

testSource(meson, [
  {
    name: "a literal among comments, strings and nested arguments",
    files: { "meson.build": BUSY.replace("@", "1.2") },
    version: "1.2",
    origin: "meson.build:4",
    project: "demo",
    written: { "meson.build": BUSY.replace("@", "1.3.0rc1") },
  },
  { name: "files()", files: project("files('V')", "1.2\r\n"), version: "1.2", written: { V: "1.3.0rc1\r\n" } },
  { name: "a blank second line", files: project("files('V')", "1.2\n\n"), version: "1.2", buildFailure: /one line/ },
  { name: "a mark", files: project("files('V')", "\uFEFF1.2"), version: "1.2", buildFailure: /mark/ },
  { name: "a command", files: project("run_command('a', check: true).stdout()"), error: NeedsPythonError },
  { name: "a method of a literal", files: project("'1.2'.replace('2', '3')"), error: NeedsPythonError },
  { name: "no version", files: { "meson.build": "project('demo')\nf(version: '9')" }, error: /has no `version`/ },
  { name: "an endless string", files: project(`'${"\\a".repeat(5e5)}`), error: /first 256 KiB/ },
  { name: "an unclosed string", files: project("'1.2"), error: /whole call of project/ },
]);
