import {
  readSetupCfg
} from "./project-ini.js";
import {
  decodeFailure
} from "./project-python-file.js";
import {
  Table
} from "./project-table.js";

// src/sources/setuptools/setup-cfg.ts
function cfgSection(document, name) {
  const section = document?.section(name);
  if (!section?.exists) return Table.at({}, void 0);
  const written = new Map(section.keys().map((key) => [key.toLowerCase().replaceAll("-", "_"), key]));
  const getters = [...written].map(([key, spelled]) => [key, { enumerable: true, get: () => section.get(spelled) }]);
  const values = Object.defineProperties({}, Object.fromEntries(getters));
  return new Table(values, (keys) => section.origin(...keys.map((key) => written.get(key) ?? key)));
}
function readCfgSection(project, name) {
  return cfgSection(readSetupCfg(project), name);
}
function cfgList(value) {
  return (value ?? "").split(value?.includes("\n") ? "\n" : ",").map((item) => item.trim()).filter(Boolean);
}

// src/sources/setuptools/setup-py.ts
var BARE_SCRIPT = /^(?:from setuptools import setup|import setuptools) (?:if __name__ == ["']__main__["']: )?(?:setuptools\.)?setup\(\)$/;
function readSetupPy(project) {
  return project.files.tryRead(project.resolve("setup.py"));
}
async function readSetupCall(context) {
  const file = readSetupPy(context.project);
  if (!file || isBare(file)) return void 0;
  return new (await import("./sources-setuptools-setup-call.js")).SetupCall(context, file);
}
function isBare(file) {
  const words = file.text.replace(/#.*/g, "").trim().split(/\s+/);
  return BARE_SCRIPT.test(words.join(" ")) && !decodeFailure(file);
}

export {
  cfgSection,
  readCfgSection,
  cfgList,
  readSetupPy,
  readSetupCall
};
