import { hatchConfig } from "./core.js";
import { fieldSource } from "./file-tools.js";
import { pythonField } from "./python-field.js";
import { evaluateModule } from "./setuptools-literal.js";
import { tagToolModels } from "./tag-calls.js";
// src/sources/tools/hatch/code.ts
const hatchCode = fieldSource(async (context) => {
	const { project } = context;
	const settings = hatchConfig(project).table("version");
	const file = project.files.read(project.resolve(settings.requiredString("path")), settings.origin("path"));
	const expression = settings.string("expression") || "__version__";
	const value = await evaluateModule(context, file, {
		expression,
		modules: tagToolModels(context),
		origin: settings.has("expression") ? settings.origin("expression") : void 0,
		searchPaths: settings.strings("search-paths")?.map((folder) => project.resolve(folder))
	});
	return {
		field: pythonField(value),
		from: `${expression} in ${file.name}`,
		buildFailure: value.buildFailure
	};
});
export { hatchCode };
