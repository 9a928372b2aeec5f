import { NeedsPythonError, Table } from "./core.js";
import { Closure, Dict, Native, Unknown, asInteger, asString, attributeOf, byName, entriesOf, instance, isTruthy, known, lookUp, memberOf, native, plainData, toPython, unsupported } from "./model.js";
import { PyDateTime, strFormat } from "./tag-tools.js";
import { builtInLocal, builtInMain, guessNext, isExact, raise, shortNode, withoutLocal } from "./setuptools-scm.js";
// src/sources/tools/setuptools-scm/scheme-model.ts
const MAIN_FUNCTIONS = {
	guess_next_dev_version: "guess-next-dev",
	no_guess_dev_version: "no-guess-dev",
	postrelease_version: "post-release",
	only_version: "only-version",
	simplified_semver_version: "python-simplified-semver",
	release_branch_semver_version: "release-branch-semver",
	calver_by_date: "calver-by-date"
};
const LOCAL_FUNCTIONS = {
	get_local_node_and_date: "node-and-date",
	get_local_node_and_timestamp: "node-and-timestamp",
	get_local_dirty_tag: "dirty-tag",
	get_no_local_node: "no-local-version"
};
const NEXT_FORMAT = "{guessed}.dev{distance}";
const TIME_OF_DAY = /\{time(?!:[^%}]*(?:%[Yymdj][^%}]*)+\})|\{node_date/;
const inputs = new WeakMap();
function schemeFunctions(machine) {
	const onVersion = (name, parameters, work) => native(name, parameters, (version, more) => {
		const input = version instanceof Native ? inputs.get(version) : void 0;
		return input ? machine.ask(() => work(input, more)) : unsupported(`\`${name}\` of this value`, version);
	});
	const schemes = (names, apply) => Object.entries(names).map(([name, scheme]) => onVersion(name, "version", (input) => apply(scheme, input)));
	return {
		SEMVER_MINOR: BigInt(2),
		SEMVER_PATCH: BigInt(3),
		SEMVER_LEN: BigInt(3),
		...byName([
			...schemes(MAIN_FUNCTIONS, builtInMain),
			...schemes(LOCAL_FUNCTIONS, builtInLocal),
			onVersion("guess_next_version", "tag_version", ({ position }) => guessNext(withoutLocal(position.base))),
			onVersion("guess_next_simple_semver", "version retain", (input, kept) => [
				1,
				2,
				3
			].includes(asInteger(kept)) ? raise(input, asInteger(kept)) : unsupported("this `retain`"))
		])
	};
}
function scmVersion(machine, input) {
	const { position, settings } = input;
	const exact = isExact(position);
	const shown = {
		distance: exact && settings.release < 8 ? null : BigInt(position.distance),
		dirty: position.dirty,
		branch: position.branch ?? null,
		node: shortNode(position, settings.release) ?? null
	};
	const format = (template, more) => {
		const text = asString(template);
		if (TIME_OF_DAY.test(text)) unsupported("the time of the build or of the commit");
		const given = Object.fromEntries(entriesOf(more).map(({ key, value }) => [key, toPython(machine, value)]));
		const time = new PyDateTime(position.time, 0);
		return machine.ask(() => strFormat(text, [], {
			...given,
			...shown,
			tag: position.base,
			time
		}));
	};
	const formatter = (name, count, index) => new Native(name, { call: ({ positional, keywords }) => positional.length === count ? format(positional[index], keywords) : unsupported(`\`${name}\` with keywords`) });
	const nextFormatter = new Native("format_next_version", { call({ positional: [guess = null, template, ...more], keywords }) {
		const others = entriesOf(keywords).flatMap(({ key, value }) => key === "fmt" ? [] : [[key, value]]);
		const guessed = machine.call(guess, {
			positional: [version, ...more],
			keywords: machine.dict(others)
		});
		return format(template ?? lookUp(keywords, "fmt") ?? NEXT_FORMAT, machine.dict([["guessed", guessed]]));
	} });
	const version = instance("ScmVersion", {
		tag: () => tagObject(machine, position.base),
		distance: () => shown.distance,
		dirty: () => shown.dirty,
		branch: () => shown.branch,
		exact: () => exact,
		node: () => position.node ?? null,
		preformatted: () => false,
		...settings.release >= 9 && { short_node: () => shown.node },
		format_with: () => formatter("format_with", 1, 0),
		format_choice: () => formatter("format_choice", 2, position.dirty ? 1 : 0),
		format_next_version: () => nextFormatter
	});
	inputs.set(version, input);
	return version;
}
function tagObject(machine, text) {
	const parsed = () => machine.callWith(memberOf(machine, "packaging.version", "Version"), text);
	return new Native("Version", {
		str: () => text,
		truth: () => true,
		format: (spec) => spec === "" ? text : unsupported("a format for a `Version`"),
		attribute: (name) => attributeOf(machine, parsed(), name)
	});
}
// src/sources/tools/setuptools-scm/script.ts
const KEYWORD = "use_scm_version";
const SCHEME_KEYS = ["version_scheme", "local_scheme"];
const POSITIONAL = [
	"root",
	...SCHEME_KEYS,
	"write_to",
	"write_to_template"
];
const MODULES = { "setuptools_scm.version": schemeFunctions };
const isFunction = (value) => value instanceof Closure || value instanceof Native;
function keywordSettings(script) {
	return settingsOf(script.withModules(MODULES), KEYWORD, (machine, value) => isFunction(value) ? machine.callWith(value) : value);
}
function settingsOf(call, keyword, find) {
	const dictIn = (machine, value) => {
		const found = known(find(machine, value));
		return found instanceof Dict ? found : unsupported("settings that are not a dict");
	};
	const entries = call.inspect(keyword, (machine, value) => entriesOf(dictIn(machine, value)).map((entry) => {
		const key = asString(entry.key);
		const isScheme = SCHEME_KEYS.includes(key) && isFunction(entry.value);
		return {
			key,
			isScheme,
			data: isScheme ? void 0 : plainData(machine, entry.value)
		};
	}));
	const scheme = (key) => (input) => call.inspect(keyword, (machine, value) => {
		const result = machine.callWith(lookUp(dictIn(machine, value), key) ?? null, scmVersion(machine, input));
		return result === null ? void 0 : asString(result);
	});
	const values = entries.map(({ key, isScheme, data }) => [key, isScheme ? scheme(key) : data ?? void 0]);
	return Table.at(call.origin(keyword), Object.fromEntries(values.filter(([, value]) => value !== void 0)));
}
function withGetVersion(script, answer) {
	const members = (machine) => ({ get_version: new Native("get_version", { call: (args) => answer(machine, args) }) });
	return script.withModules({
		...MODULES,
		setuptools_scm: members
	});
}
function calledSettings(script) {
	const calls = new WeakMap();
	const call = withGetVersion(script, (machine, { positional, keywords }) => {
		const named = positional.map((value, index) => [POSITIONAL[index] ?? unsupported("so many arguments"), value]);
		const given = machine.dict([...named, ...entriesOf(keywords).map(({ key, value }) => [key, value])]);
		calls.set(machine, [...calls.get(machine) ?? [], given]);
		return machine.unknown("what `get_version()` returns");
	});
	const { count, isUsed, writes } = call.inspect("version", (machine, value) => {
		if (value instanceof Unknown && value.cause.wants) known(value);
		const made = calls.get(machine) ?? [];
		const writes = made.some((each) => ["write_to", "version_file"].some((key) => isTruthy(lookUp(each, key) ?? null)));
		const distinct = made.length > 1 ? new Set(made.map((each) => JSON.stringify(plainData(machine, each)))).size : 1;
		return {
			count: Math.min(made.length, distinct),
			isUsed: value instanceof Unknown,
			writes
		};
	});
	const origin = { file: script.file.name };
	if (count === 0 || !(isUsed || writes)) return void 0;
	if (!isUsed) throw new NeedsPythonError("The version may come from the file that `get_version()` writes.", origin);
	if (count > 1) throw new NeedsPythonError("setup.py calls `get_version()` with several sets of arguments.", origin);
	return settingsOf(call, "version", (machine) => calls.get(machine)?.[0] ?? null);
}
function answering(script, version) {
	return withGetVersion(script, (machine) => version ?? machine.fail("LookupError", "a missing repository"));
}
export { answering, calledSettings, keywordSettings };
