import { NeedsPythonError, Table, originAt } from "./core.js";
import { readCfgSection, readSetupCall, refusePlugins } from "./setuptools-config.js";
import { releaseOf, settingsFromFile, toolTable } from "./settings.js";
// src/sources/setuptools-scm/setuptools.ts
async function settingsUnderSetuptools(context) {
	const { project } = context;
	const call = await readSetupCall(context);
	const metadata = readCfgSection(project, "metadata");
	const release = releaseOf(project, setupRequires(project, call));
	const keywords = call && keywordTable(call);
	const hasTable = toolTable(project, release).exists;
	const isSimple = release >= 9 && project.isDynamic && project.buildSystem.requirement("setuptools-scm")?.extras.includes("simple");
	if (!(keywords || hasTable || isSimple) || yieldsToSetuptools(release, call, metadata)) return void 0;
	if (release < 9 && hasTable && keywords && (release === 7 || keywords.keys().length > 0)) throw new NeedsPythonError("Before release 9, the order of setuptools' plugins decides between use_scm_version and [tool.setuptools_scm].", keywords.origin());
	refusePlugins(project, call);
	if (call) refuseOwnVariables(call.file);
	return settingsFromFile(context, release, {
		name: metadata.string("name") ?? nameIn(call, context),
		keywords
	});
}
function setupRequires(project, call) {
	return [...readCfgSection(project, "options").string("setup_requires")?.split(/[\n;]/) ?? [], ...call?.setupRequires() ?? []];
}
function refuseOwnVariables(file) {
	const code = file.text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length));
	const found = /\b(?:SETUPTOOLS_SCM|VCS_VERSIONING)_(?:PRETEND|OVERRIDES)/.exec(code);
	if (found) throw new NeedsPythonError("setup.py may set a variable of setuptools-scm.", originAt(file, found.index));
}
function keywordTable(call) {
	const { value = null, origin } = call.keyword("use_scm_version") ?? {};
	if (value === null) return void 0;
	if (value === true) return Table.at(origin ?? {}, {});
	const table = call.table("use_scm_version");
	if (table.has("dist_name")) throw table.wrongType("dist_name", "no value, since setup() names the project");
	return table;
}
function yieldsToSetuptools(release, call, metadata) {
	if (release === 7) return false;
	const declared = metadata.string("version");
	if (release >= 9 && declared && !declared.includes("attr")) return true;
	return call?.has("version") ?? false;
}
function nameIn(call, { env }) {
	try {
		const name = call?.keyword("name")?.value;
		return typeof name === "string" ? name : void 0;
	} catch (error) {
		const isNeeded = Object.keys(env).some((name) => /^(SETUPTOOLS_SCM|VCS_VERSIONING)_\w*_FOR_/.test(name));
		if (error instanceof NeedsPythonError && !isNeeded) return void 0;
		throw error;
	}
}
export { settingsUnderSetuptools };
