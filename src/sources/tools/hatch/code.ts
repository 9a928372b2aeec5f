import { hatchConfig } from "../../../project/hatch-config.ts";
import { fieldSource } from "../../shared/files/field-source.ts";
import { pythonField } from "../../shared/files/python-field.ts";
import { evaluateModule } from "../../shared/python/index.ts";
import type { Source } from "../../source.ts";
import { tagToolModels } from "../tag-calls.ts";

export const hatchCode: Source = fieldSource(async (context) => {
  const { project } = context;
  const settings = hatchConfig(project).table("version");
  const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
  const expression = settings.string("expression") || "__version__";
  const value = await evaluateModule(context, file, {
    expression,
    modules: tagToolModels(context),
    origin: settings.has("expression") ? settings.origin("expression") : undefined,
    searchPaths: settings.strings("search-paths")?.map((folder) => project.resolve(folder)),
  });
  return { field: pythonField(value), from: `${expression} in ${file.name}`, buildFailure: value.buildFailure };
});
