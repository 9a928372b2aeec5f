import {
  readSetupCfg
} from "./project-ini.js";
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

export {
  cfgSection,
  readCfgSection,
  cfgList
};
