import {
  parseToml
} from "./project-toml.js";

// src/project/hatch-config.ts
function hatchConfig(project) {
  const table = project.pyproject.table("tool", "hatch");
  const file = project.files.tryRead(project.resolve("hatch.toml"));
  return file ? table.overlaidWith(parseToml(file).root) : table;
}

export {
  hatchConfig
};
