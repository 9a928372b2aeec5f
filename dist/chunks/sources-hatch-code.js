import {
  pythonField
} from "./sources-python-field.js";
import {
  fieldSource
} from "./sources-field-source.js";
import {
  evaluateModule
} from "./sources-python-module-3.js";
import "./sources-python-value.js";
import "./project-python-file.js";
import {
  hatchConfig
} from "./project-hatch-config.js";
import "./project-toml.js";
import "./project-manifests-field.js";
import "./project-table.js";
import "./project-text.js";
import "./errors.js";

// src/sources/hatch/code.ts
var hatchCode = fieldSource(async (context) => {
  const { project } = context;
  const settings = hatchConfig(project).table("version");
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const expression = settings.string("expression") || "__version__";
  const value = await evaluateModule(context, file, {
    expression,
    origin: settings.has("expression") ? settings.origin("expression") : void 0,
    searchPaths: settings.strings("search-paths")?.map((folder) => project.resolve(folder))
  });
  return { field: pythonField(value), from: `${expression} in ${file.name}`, buildFailure: value.buildFailure };
});
export {
  hatchCode
};
