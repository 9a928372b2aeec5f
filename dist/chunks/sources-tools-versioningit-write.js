import path from "node:path";
import { ConfigurationError, quote } from "./core.js";
import { codecOf } from "./codec.js";
import { fillTemplate } from "./versioningit.js";
// src/sources/tools/versioningit/write.ts
const DEFAULT_TEMPLATES = new Map([
	[".py", "__version__ = \"{version}\""],
	[".txt", "{version}"],
	["", "{version}"]
]);
function versionFileEdit(project, params, fields) {
	const file = params.requiredString("file");
	const template = params.string("template") ?? DEFAULT_TEMPLATES.get(path.extname(file));
	if (template === void 0) throw new ConfigurationError(`versioningit has no template for a file like ${quote(file)}.`, "Set `template`, or write to a .py or .txt file.", params.origin("file"));
	const text = fillTemplate(template, params.origin("template"), fields);
	return {
		path: project.resolve(file),
		bytes: codecOf(params).encode(`${text}\n`)
	};
}
export { versionFileEdit };
