import type { Project } from "./project.ts";
import type { Table } from "./table.ts";
import { parseToml } from "./toml.ts";

/** `[tool.hatch]`, whose top-level keys those of hatch.toml replace. */
export function hatchConfig(project: Project): Table {
  const table = project.pyproject.table("tool", "hatch");
  const file = project.files.tryRead(project.resolve("hatch.toml"));
  return file ? table.overlaidWith(parseToml(file).root) : table;
}
