import { fieldSource } from "./file-tools.js";
import { readFileVersion } from "./find-field.js";
// src/sources/tools/version-file.ts
const versionFile = fieldSource(async (context) => {
	const { project, options } = context;
	const file = project.files.read(project.resolve(options.requiredString("version-file")), options.origin("version-file"));
	const pattern = {
		pattern: options.string("version-pattern"),
		patternOrigin: options.origin("version-pattern")
	};
	return { field: await readFileVersion(context, file, pattern) };
});
export { versionFile };
