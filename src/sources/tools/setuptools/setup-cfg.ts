import { type IniDocument, readSetupCfg } from "../../../project/ini.ts";
import type { Project } from "../../../project/project.ts";
import { Table } from "../../../project/table.ts";

/** A section of setup.cfg, with its keys respelled as setuptools does: in lower case, with underscores. */
export function cfgSection(document: IniDocument | undefined, name: string): Table {
  const section = document?.section(name);
  if (!section?.exists) return Table.at({}, undefined);
  const written = new Map(section.keys().map((key) => [key.toLowerCase().replaceAll("-", "_"), key]));
  const getters = [...written].map(([key, spelled]) => [key, { enumerable: true, get: () => section.get(spelled) }]);
  const values = Object.defineProperties({}, Object.fromEntries(getters));
  return new Table(values, (keys) => section.origin(...keys.map((key) => written.get(key) ?? key)));
}

export function readCfgSection(project: Project, name: string): Table {
  return cfgSection(readSetupCfg(project), name);
}

/** A list has one item a line, or else commas between them. */
export function cfgList(value: string | undefined): string[] {
  return (value ?? "")
    .split(value?.includes("\n") ? "\n" : ",")
    .map((item) => item.trim())
    .filter(Boolean);
}
