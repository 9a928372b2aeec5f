import { ConfigurationError, InvalidVersionError, WriteError, compareVersions, decodeText, hatchConfig, parseVersion, quote, tryParseVersion } from "./core.js";
import { packageJsonField } from "./package-json.js";
import { encodingFailure, fieldSource } from "./file-tools.js";
// src/sources/tools/hatch/nodejs.ts
const PRE = String.raw`(?:alpha|beta|preview|pre|rc|a|b|c)[-.]?\d*`;
const DEV = String.raw`dev[-.]?\d*`;
const BUILD = String.raw`[a-z\d][\w-]*(?:(?:\.[\w-]+)*\.[\w-]*[a-z\d])?`;
const ACCEPTED = new RegExp(String.raw`^\d+\.\d+\.\d+(?:-(?:${PRE}(?:\.${DEV})?|${DEV}))?(?:\+${BUILD})?$`, "i");
const MAX_LENGTH = 256;
const hatchNodejs = fieldSource(({ project }) => {
	const settings = hatchConfig(project).table("version");
	const file = project.files.read(project.resolve(settings.string("path") ?? "package.json"), settings.origin("path"));
	const field = packageJsonField(file);
	if (!field) throw new ConfigurationError("There is no `version` string.", "Add one.", { file: file.name });
	const version = asPython(field.version);
	if (version === void 0) throw new InvalidVersionError(`hatch-nodejs-version does not accept ${quote(field.version)}, so the build fails.`, "Write it like 1.2.3, 1.2.3-rc.1 or 1.2.3-dev.4.", field.origin);
	return {
		buildFailure: encodingFailure(file, "hatch-nodejs-version"),
		field: {
			version,
			origin: field.origin,
			edit(next, now) {
				const edit = field.edit(next, now);
				const written = packageJsonField(decodeText(Buffer.from(edit.bytes), file.path, file.name));
				const read = tryParseVersion(asPython(written?.version ?? "") ?? "");
				if (read && compareVersions(read, parseVersion(next)) === 0) return edit;
				throw new WriteError(`hatch-nodejs-version cannot express ${quote(next)}.`, "Release a version that is no post-release.", field.origin);
			}
		}
	};
});
function asPython(written) {
	const text = written.trim();
	if (text.length > MAX_LENGTH || !ACCEPTED.test(text)) return void 0;
	return text.replace(/^[^+]*/, (main) => main.replace(/(?<=[a-z])[-.](?!\w)/gi, ""));
}
export { hatchNodejs };
