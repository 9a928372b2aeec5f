import path from "node:path";
import { ConfigurationError, isInside, originAt } from "./core.js";
import { encodingFailure, fieldSource, missedByDefault, patternField, searchFile } from "./file-tools.js";
import { builtInRegex } from "./patterns.js";
// src/sources/tools/comfy.ts
const ASSIGNMENT = String.raw`^(?:__version__|VERSION)[\t ]*(?::[^=\n]+)?=[\t ]*(["'])(?P<version>(?:(?!\1)[^\\\n])*)\1(?P<more>[\t ]*["'])?`;
const comfy = fieldSource(findVersion);
function findVersion({ project }) {
	const settings = project.pyproject.table("tool", "comfy", "version");
	const [written, origin] = [settings.requiredString("path"), settings.origin("path")];
	const target = project.files.confine(project.resolve(written), origin);
	if (path.win32.isAbsolute(written) || !isInside(project.folder, target)) throw new ConfigurationError("comfy-cli reads the version only from inside the project's folder.", "Give a path below pyproject.toml, relative to it.", origin);
	const file = project.files.read(target, origin);
	const regex = builtInRegex(ASSIGNMENT, "m");
	const joined = searchFile(file, regex, origin)?.spanOf("more");
	if (joined) throw new ConfigurationError("comfy-cli does not read a version in triple quotes or in several strings.", "Write it as `__version__ = \"1.2.3\"`.", originAt(file, joined.start));
	const field = patternField(file, {
		regex,
		group: "version",
		origin
	});
	if (!field) return missedByDefault(file, "comfy-cli", origin);
	return {
		field,
		buildFailure: file.encoding === "utf-8" ? void 0 : encodingFailure(file, "comfy-cli")
	};
}
export { comfy };
