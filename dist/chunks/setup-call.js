import { isDeepStrictEqual } from "node:util";
import { NeedsPythonError, PyverError, Table, unlessFailed } from "./core.js";
import { CheckoutHost, Program, handOver, importedFiles } from "./checkout-host.js";
import { Closure, Code, Dict, Module, Native, Present, Tuple, Unknowable, Unknown, assumeHarmless, hashOf, known, lookUp, mentionsIn, plainData, snapshotArguments, speaksOfVersion, textOf, textsOf, unsupported } from "./model.js";
import { askPatiently, effectsOf } from "./effects.js";
import { dunamaiModel } from "./tag-calls.js";
import { findCopy } from "./release2.js";
import { WRITES_FILE, indexOfCommandOverride, indexOfOverride, placeIn } from "./as-built.js";
import { isLegacy, searchPaths } from "./setuptools-literal.js";
// src/sources/tools/versioneer/model.ts
function versioneerModel(project, setupPy) {
	const copy = setupPy.text.includes("versioneer") ? unlessFailed(() => findCopy(project, setupPy)) : void 0;
	if (!copy || copy.buildFailure) return {};
	return { versioneer: (machine) => ({
		get_version: succeeding(machine, "versioneer.get_version"),
		get_cmdclass: succeeding(machine, "versioneer.get_cmdclass")
	}) };
}
function succeeding(machine, name) {
	return new Native(name, { call(args) {
		const cause = machine.control.cause(`a call of \`${name}\`, which is not followed`);
		const given = snapshotArguments(machine, args);
		machine.escape([...args.positional, args.keywords], cause);
		return new Present(cause, name, given);
	} });
}
// src/sources/tools/setuptools/commands.ts
const BUILD_COMMAND = /^(?:(?:egg|dist)_info|sdist|bdist_wheel|(?:build|install)(?:_\w+)?)$/;
const VERSIONING_CLASS = /version(?!eer|ingit)|miniver/i;
function findOverride(machine, keywords, followsAll) {
	const reach = new Reach(machine, followsAll);
	const commands = lookUp(keywords, "cmdclass") ?? null;
	const entries = commands instanceof Dict ? [...commands.entries.values()] : [];
	const classes = new Map(entries.map(({ key, value }) => [String(key), value]));
	const further = commands instanceof Dict ? commands.open && new Unknown(commands.open) : commands;
	const run = new Set([...classes.keys()].filter((name) => BUILD_COMMAND.test(name)));
	for (const value of [lookUp(keywords, "distclass") ?? null, further ?? null]) {
		const found = reach.examine(value, "Distribution");
		if (found) return found;
	}
	for (const name of run) {
		const found = reach.examine(classes.get(name) ?? null, name);
		if (found) return found;
		for (const other of classes.keys()) if (reach.quoted.has(other)) run.add(other);
	}
}
var Reach = class {
	quoted = new Set();
	#machine;
	#followsAll;
	constructor(machine, followsAll) {
		this.#machine = machine;
		this.#followsAll = followsAll;
	}
	examine(value, role) {
		const code = value instanceof Closure ? value.code : value;
		if (!(code instanceof Code || code instanceof Unknown)) return void 0;
		const { cause } = code;
		const roots = code instanceof Unknown ? [code, ...this.#machine.escaped] : [code];
		const isVersioning = code instanceof Unknown && !cause.wants && VERSIONING_CLASS.test(code.name ?? "");
		const text = [role, ...this.#textsFrom(roots)].join("\n");
		if (isVersioning || indexOfCommandOverride(text) !== void 0) return cause;
		if (role === "egg_info" && WRITES_FILE.test(text) && [...mentionsIn(text).quoted].some(speaksOfVersion)) return cause;
		if (!isStock(code)) assumeHarmless(this.#machine, "A class that `setup()` is given", cause);
	}
	#textsFrom(roots) {
		const [reached, texts] = [new Set(roots), []];
		for (const value of reached) {
			if (value instanceof Closure) reached.add(value.code);
			if (value instanceof Unknown) texts.push(value.name ?? "", this.#skippedText(value.cause));
			if (!(value instanceof Code)) continue;
			this.#machine.control.spend(value.text.length / 20);
			texts.push(value.text, ...this.#importedBy(value));
			const { names, attributes, quoted } = mentionsIn(value.text);
			for (const text of quoted) this.quoted.add(text);
			for (const held of value.holds) reached.add(held);
			for (const named of valuesOf(value.scope.globals, names)) for (const each of named instanceof Module ? valuesOf(named.variables, attributes) : [named]) reached.add(each);
		}
		return texts;
	}
	#importedBy({ text, scope }) {
		const { host } = this.#machine;
		return importedFiles(this.#machine, text, scope.globals).map((file) => unlessFailed(() => host.source(file).text) ?? "");
	}
	#skippedText(cause) {
		const { wants } = cause;
		if (wants === void 0) return "";
		if (this.#followsAll) throw new Unknowable(cause);
		return unlessFailed(() => this.#machine.host.source(wants).text) ?? "";
	}
};
function isStock(value) {
	if (!(value instanceof Unknown && /^(?:setuptools|distutils|versioneer|versioningit)\./.test(value.name ?? ""))) return false;
	return (value.args?.positional.length ?? 0) + (value.args?.keywords.entries.size ?? 0) === 0;
}
function valuesOf(variables, names) {
	return [...names].map((name) => variables.entries.get(hashOf(name))?.value ?? null);
}
// src/sources/tools/setuptools/overrides.ts
const TAG_OPTION = /--tag-(?:build|date)|\begg_info -[A-Z]*[bd]/;
function overrideByScript(machine, sources, followsAll) {
	const calls = machine.setupCalls;
	for (const call of calls) {
		if (call.isPatch) return new NeedsPythonError(`The version may depend on ${call.cause.what}.`, call.cause.origin);
		if (addsTags(call)) return new NeedsPythonError("setup.py gives `egg_info` an option that appends to the version.", call.cause.origin);
		const cause = call.args && findOverride(machine, call.args.keywords, followsAll);
		if (cause) return new NeedsPythonError(`setuptools is given ${cause.what}, which may change the version.`, cause.origin);
	}
	return calls.length > 0 && calls.every(({ state }) => state?.argv instanceof Tuple) ? void 0 : overrideInWords(sources);
}
function overrideInWords(sources) {
	const place = placeIn(sources, indexOfOverride);
	return place && new NeedsPythonError("This code may change the version that setuptools builds.", place);
}
function addsTags({ args, state }) {
	const words = [state?.argv, args && lookUp(args.keywords, "script_args")].flatMap((value) => textsOf(value));
	const options = args && lookUp(args.keywords, "command_options");
	return TAG_OPTION.test(words.join(" ")) || options instanceof Dict && options.entries.has(hashOf("egg_info"));
}
// src/sources/tools/setuptools/setup-call.ts
const VENDORED = ["versioneer"];
const WRAPPERS = { skbuild: (machine) => ({ setup: handOver(machine, "setup") }) };
const ARGUMENTS = {
	egg_info: ["egg_info"],
	sdist: [
		"sdist",
		"--formats",
		"gztar",
		"--dist-dir",
		"dist/.tmp"
	],
	bdist_wheel: [
		"bdist_wheel",
		"--dist-dir",
		"dist/.tmp"
	]
};
const KEYWORD_LIKE = /\b\w{1,100}(?==[^=]|["'][:\]])/g;
const REQUIREMENT_LIKE = /(?<=["'])[\w-]{1,100}(?= ?[<>=~]=|["'] ?[\],)])/g;
var SetupCall = class SetupCall {
	file;
	#host;
	#program;
	#context;
	#run;
	#outcome;
	constructor(context, file, run = {}) {
		const { project } = context;
		this.file = file;
		this.#context = context;
		this.#run = run;
		this.#host = new CheckoutHost(context);
		this.#program = new Program(this.#host, this.#host.source(file.path), {
			isScript: true,
			searchPaths: searchPaths(project),
			external: VENDORED,
			modules: {
				...WRAPPERS,
				...versioneerModel(project, file),
				...dunamaiModel(context),
				...run.modules
			},
			argv: [isLegacy(project) ? "setup.py" : "-c", ...ARGUMENTS[run.command ?? "egg_info"]]
		});
	}
	withModules(modules) {
		return new SetupCall(this.#context, this.file, {
			...this.#run,
			modules: {
				...this.#run.modules,
				...modules
			}
		});
	}
	inspect(keyword, question) {
		return this.#ask(keyword, (machine, keywords) => question(machine, lookUp(keywords, keyword) ?? null)).value;
	}
	has(keyword) {
		return this.#ask(keyword, (_, keywords) => {
			const value = lookUp(keywords, keyword) ?? null;
			if (value instanceof Unknown && mayBeAbsent(keywords, keyword, value)) known(value);
			return value !== null;
		}).value;
	}
	keywords() {
		const lists = this.#askEach("its keywords", (_, keywords) => {
			const { open, entries } = known(keywords);
			if (open && (!open.isBranch || open.wants)) throw new Unknowable(open);
			const chosen = open ? this.file.text.match(KEYWORD_LIKE) ?? [] : [];
			return [...[...entries.values()].map(({ key }) => String(key)), ...chosen];
		});
		return [...new Set(lists.value.flat())];
	}
	origin(keyword) {
		const origins = this.#askEach(keyword, (_, keywords) => keywords.entries.get(hashOf(keyword))?.origin).value;
		return {
			file: this.file.name,
			...origins.find(Boolean),
			setting: keyword
		};
	}
	keyword(keyword) {
		const { value, failure } = this.#ask(keyword, (machine, keywords) => {
			const given = lookUp(keywords, keyword);
			if (keyword === "version" && typeof given === "number") return textOf(machine, given);
			return given === void 0 ? void 0 : plainData(machine, given);
		});
		if (value === void 0) return void 0;
		return {
			value,
			origin: this.origin(keyword),
			buildFailure: this.#host.decodeFailure ?? failure,
			locate: () => this.#host.locate(value, (changed) => new SetupCall(changed, this.file, this.#run).keyword(keyword)?.value)
		};
	}
	table(keyword) {
		const origin = {
			...this.origin(keyword),
			setting: void 0
		};
		return Table.at(origin, { [keyword]: this.keyword(keyword)?.value ?? void 0 }).table(keyword);
	}
	nestedTable(keyword, key) {
		const { value } = this.#ask(keyword, (machine, keywords) => {
			const outer = lookUp(keywords, keyword) ?? null;
			const inner = outer instanceof Dict ? lookUp(outer, key) : known(outer);
			return plainData(machine, inner ?? null) ?? void 0;
		});
		return Table.at(this.origin(keyword), { [key]: value }).table(key);
	}
	callOf(keyword) {
		return this.#ask(keyword, (machine, keywords) => {
			const value = lookUp(keywords, keyword);
			if (!(value instanceof Unknown)) return void 0;
			if (value.cause.wants) known(value);
			if (value.name === void 0 || !value.args) return void 0;
			const args = value.args.positional.map((argument) => plainData(machine, argument));
			return {
				callee: value.name,
				args,
				keywords: plainData(machine, value.args.keywords)
			};
		}).value;
	}
	setupRequires() {
		return this.#askEach("setup_requires", (machine, keywords) => {
			const listed = machine.attempt([], () => plainData(machine, lookUp(keywords, "setup_requires") ?? ""));
			return listed instanceof Unknown ? this.file.text.match(REQUIREMENT_LIKE) : listed;
		}).value.flat().flatMap((text) => String(text ?? "").split("\n"));
	}
	commandNames() {
		return this.#askEach("cmdclass", (_, keywords) => {
			const commands = lookUp(keywords, "cmdclass") ?? null;
			if (commands instanceof Dict && !commands.open) return [...commands.entries.values()].map(({ key }) => String(key));
			return commands === null ? [] : ["sdist"];
		}).value.flat();
	}
	mentions(pattern) {
		return [...this.#host.sources.values()].some(({ text }) => pattern.test(text));
	}
	effects() {
		const { sources } = this.#host;
		this.#outcome ??= askPatiently(this.#program, this.file.name, (machine, _, followsAll) => {
			return {
				effects: effectsOf(machine, followsAll),
				override: overrideByScript(machine, sources.values(), followsAll)
			};
		});
		const outcome = this.#outcome;
		const override = outcome instanceof PyverError ? overrideInWords(sources.values()) : outcome.override;
		if (override) throw override;
		if (!(outcome instanceof PyverError)) return outcome.effects;
		this.#host.assume({
			message: "setup.py could not be followed past this line, and is taken to leave the version alone.",
			file: outcome.file,
			line: outcome.line
		});
	}
	#ask(keyword, question) {
		const { value, failure } = this.#askEach(keyword, question, (answers) => {
			if (answers.some((answer) => !isDeepStrictEqual(answer, answers[0]))) unsupported("which of several calls is made");
		});
		return {
			value: value[0],
			failure
		};
	}
	#askEach(topic, question, check) {
		const subject = topic.includes(" ") ? "The call of `setup()`" : `\`${topic}\` in \`setup()\``;
		return this.#program.ask(subject, { file: this.file.name }, (machine) => {
			const answers = argumentsOfCalls(machine).map((keywords) => question(machine, keywords));
			check?.(answers);
			return answers;
		});
	}
};
function mayBeAbsent(keywords, keyword, value) {
	return !keywords.entries.has(hashOf(keyword)) || keywords.blurred !== void 0 && value.name === void 0;
}
function argumentsOfCalls({ setupCalls, skipped, control }) {
	if (setupCalls.length === 0) {
		const [wants] = skipped;
		throw new Unknowable({
			...control.cause("a call of setuptools' `setup()`, and none was found"),
			wants
		});
	}
	return setupCalls.map(({ args, cause }) => {
		if (!args) throw new Unknowable(cause);
		return args.keywords;
	});
}
export { SetupCall };
