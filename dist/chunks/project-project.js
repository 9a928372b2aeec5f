import {
  readBuildSystem
} from "./project-build-system.js";
import {
  parseToml
} from "./project-toml.js";
import {
  Table
} from "./project-table.js";

// src/project/project.ts
import path from "node:path";
function loadProject(folder, files, config) {
  const file = config ? void 0 : files.tryRead(path.join(folder, "pyproject.toml"));
  const document = file && parseToml(file);
  const pyproject = document?.root ?? Table.at({}, config);
  const metadata = pyproject.table("project");
  return {
    folder,
    files,
    document,
    pyproject,
    buildSystem: readBuildSystem(pyproject.table("build-system")),
    name: metadata.string("name") ?? pyproject.table("tool", "poetry").string("name"),
    isDynamic: metadata.strings("dynamic")?.includes("version") ?? false,
    resolve: (...parts) => path.resolve(folder, ...parts)
  };
}

export {
  loadProject
};
