import { createRequire as createBuiltInRequire } from "node:module";
const requireBuiltIn = createBuiltInRequire(import.meta.url);
const { existsSync, statSync } = requireBuiltIn("node:fs");
import path from "node:path";
import { Checkout, ConfigurationError, UsageError, findFolders, hatchConfig, loadOne, openSource, quote, startSession, withOrigin } from "./core.js";
import { applyEdits, changedEdits } from "./release.js";
import { compileRegex, withTimeLimit } from "./patterns.js";
import { splitlines } from "./strings.js";
import { codecOf } from "./codec.js";
import { builtInMethod, fillTemplate, readConfig, readStep } from "./versioningit.js";
// src/sources/tools/versioningit/onbuild.ts
const DEFAULT_REGEX = String.raw`^\s*__version__\s*=\s*(?P<version>.*)`;
const HATCH_HOOK = "versioningit-onbuild";
function onbuildEdits({ project }, { buildFolder, isSource, templateFields }) {
	const step = onbuildStep(project, isSource);
	if (!step.isConfigured) return [];
	builtInMethod(step);
	const { params } = step;
	const names = {
		"source-file": params.requiredString("source-file"),
		"build-file": params.requiredString("build-file")
	};
	const key = isSource ? "source-file" : "build-file";
	const target = path.resolve(buildFolder, names[key]);
	const bytes = stagedFiles(buildFolder).tryBytes(target, params.origin(key));
	if (!bytes) throw new ConfigurationError(`There is no file ${quote(names[key])} in the build folder.`, `Check that the folder is laid out as ${isSource ? "an sdist" : "a wheel"}.`, params.origin(key));
	const codec = codecOf(params);
	const lines = splitlines(codec.decode(bytes, names[key]).replace(/\r\n?/g, "\n"), true);
	const changed = replaceVersion(lines, params, templateFields) ?? withoutMatch(lines, params, templateFields);
	return changed ? [{
		path: target,
		bytes: codec.encode(changed.join(""))
	}] : [];
}
function onbuildStep(project, isSource) {
	const build = hatchConfig(project).table("build");
	const hook = [build.table("targets", isSource ? "sdist" : "wheel"), build].map((scope) => scope.table("hooks", HATCH_HOOK)).find((table) => table.exists);
	return hook ? readStep(project, "onbuild", hook) : readConfig(project).steps.onbuild;
}
function stagedFiles(folder) {
	if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Checkout(folder);
	throw new UsageError(`There is no build folder ${quote(folder)}.`, "Copy the project's files there first.");
}
function replaceVersion(lines, params, fields) {
	const template = params.string("replacement") ?? "\"{version}\"";
	return withOrigin(params.origin("regex"), () => {
		const regex = compileRegex(params.string("regex") ?? DEFAULT_REGEX);
		const index = withTimeLimit(() => lines.findIndex((each) => regex.search(each)));
		const line = lines[index];
		const match = line === void 0 ? void 0 : regex.search(line);
		if (line === void 0 || !match) return void 0;
		const span = match.span(regex.groupNames.has("version") ? "version" : 0);
		if (!span) throw new ConfigurationError("The group `version` took no part in the match.", "Do not make it optional.");
		const origin = params.origin("replacement");
		const replacement = withOrigin(origin, () => regex.expand(fillTemplate(template, origin, fields), match));
		return lines.with(index, terminated(line.slice(0, span[0]) + replacement + line.slice(span[1])));
	});
}
function withoutMatch(lines, params, fields) {
	if (params.boolean("require-match")) throw new ConfigurationError("The regex matches no line of the file.", "Add the line that it looks for, or set `append-line` in place of `require-match`.", params.origin("require-match"));
	const template = params.string("append-line");
	if (template === void 0) return void 0;
	return [...lines, fillTemplate(template, params.origin("append-line"), fields)].map(terminated);
}
function terminated(text) {
	return splitlines(text.slice(-1))[0] === "" ? text : `${text}\n`;
}
// src/onbuild.ts
async function stageVersion(options) {
	const session = await startSession(options);
	const [loaded, ...others] = findFolders(session).map(({ folder }) => loadOne(session, folder));
	const buildFolder = path.resolve(session.cwd, options.buildFolder);
	const origin = { setting: "onbuild" };
	if (loaded?.chosen.name !== "versioningit" || others.length > 0) throw new UsageError("This step is versioningit's, for one project.", "Run it on a project that uses versioningit.", origin);
	if (!existsSync(buildFolder)) throw new UsageError(`There is no folder ${quote(options.buildFolder)}.`, "Stage the project's files first.", origin);
	const [source, context] = await openSource(session, loaded, loaded.chosen);
	const { templateFields } = await source.read(context);
	if (!templateFields) return [];
	const staged = new Checkout(buildFolder);
	const isSource = options.layout === "source";
	const edits = onbuildEdits(context, {
		buildFolder: staged.root,
		isSource,
		templateFields
	});
	return options.dryRun ? changedEdits(staged, edits).map((edit) => staged.nameOf(edit.path)) : applyEdits(staged, edits);
}
export { stageVersion };
