import { Table, checkPins, isRequired } from "./core.js";
import { Native, environOf, instance, lookUp, native, plainData, unsupported } from "./model.js";
import { TOOL_VARIABLE } from "./effects.js";
import { isInRepository } from "./checkout-host.js";
// src/sources/tools/tag-calls.ts
const SPELLINGS = new Map([
	["metadata", "metadata"],
	["format", "format"],
	["tagged_metadata", "tagged-metadata"]
]);
function tagToolModels(context) {
	return {
		...setuptoolsScmModel(context),
		...dunamaiModel(context)
	};
}
function setuptoolsScmModel(context) {
	if (!isRequired(context.project, "setuptools-scm")) return {};
	const getVersion = (machine, args) => {
		const values = keywordsOf(machine, args, "get_version");
		if ("write_to" in values || "version_file" in values) unsupported("a `get_version()` that writes a file");
		if (changesToolVariable(machine)) unsupported("a variable that the code sets for setuptools-scm");
		const table = Table.at(machine.control.origin, values);
		return answer(context, machine, ["setuptools_scm.get_version", values], (given) => readScm({
			...given,
			env: context.env
		}, table));
	};
	return { setuptools_scm: (machine) => ({ get_version: new Native("get_version", { call: (args) => getVersion(machine, args) }) }) };
}
function changesToolVariable(machine) {
	const { env } = machine.host;
	const environ = environOf(machine);
	if (!environ) return false;
	return [...Object.keys(env), ...[...environ.entries.values()].map(({ key }) => String(key))].some((name) => TOOL_VARIABLE.test(name) && lookUp(environ, name) !== env[name]);
}
async function readScm(context, table) {
	const [{ readVersion }, { settingsFromArguments }, { releaseOf }] = await Promise.all([
		import("./sources-tools-setuptools-scm-read.js"),
		import("./sources-tools-setuptools-scm-settings.js"),
		import("./sources-tools-setuptools-scm-release.js")
	]);
	return readVersion(context, settingsFromArguments(context, releaseOf(context.project), table));
}
function dunamaiModel(context) {
	if (!isRequired(context.project, "dunamai")) return {};
	const serialize = (machine, args) => {
		const settings = Object.entries(keywordsOf(machine, args, "serialize")).map(([key, value]) => [SPELLINGS.get(key) ?? unsupported(`dunamai's \`${key}\``), value]);
		const table = Table.at(machine.control.origin, {
			...Object.fromEntries(settings),
			vcs: "git"
		});
		if (String(table.get("format")).includes("dirty")) unsupported("whether dunamai finds the tree dirty");
		return answer(context, machine, ["dunamai.Version", settings], (given) => readDunamai(given, table));
	};
	const finder = (machine, name) => () => native(name, "", () => {
		if (!machine.ask(() => isInRepository(machine.host, context.project.folder))) {
			if (machine.host.isFile(context.project.resolve("PKG-INFO"))) machine.fail("RuntimeError", "a missing repository");
			unsupported("dunamai outside a Git repository");
		}
		const call = (args) => serialize(machine, args);
		return instance("dunamai's version", { serialize: () => new Native("serialize", { call }) });
	});
	return { dunamai: (machine) => ({ Version: instance("dunamai.Version", {
		from_git: finder(machine, "from_git"),
		from_any_vcs: finder(machine, "from_any_vcs")
	}) }) };
}
async function readDunamai(context, options) {
	for (const assumption of checkPins(context.project, "dunamai")) context.assume(assumption);
	const { tags } = await import("./sources-tools-dunamai.js");
	return tags.read({
		...context,
		options,
		allowFallback: false
	});
}
function keywordsOf(machine, { positional, keywords }, name) {
	if (positional.length > 0) unsupported(`\`${name}\` with positional arguments`);
	return Object.fromEntries(Object.entries(plainData(machine, keywords)).filter(([, value]) => value !== null));
}
function answer({ askLater, project, writtenByBuild = [] }, { disk }, question, read) {
	return (disk.folder === project.folder && disk.changes.length + writtenByBuild.length === 0 ? askLater?.(question, read) : void 0)?.version ?? unsupported(`a call of \`${question[0]}\` that is not followed`);
}
export { dunamaiModel, tagToolModels };
