import { isDeepStrictEqual } from "node:util";
import { Table } from "./core.js";
import { CheckoutHost, Program, handOver } from "./checkout-host.js";
import { Code, Dict, Unknowable, Unknown, hashOf, known, lookUp, mentionsIn, plainData, textOf, unsupported } from "./model.js";
import { isLegacy, searchPaths } from "./setuptools-literal.js";
// src/sources/tools/setuptools/commands.ts
const METADATA_COMMANDS = ["egg_info", "dist_info"];
const VERSION_ATTRIBUTES = [
	"version",
	"egg_version",
	"tag_build",
	"tag_date",
	"vtags"
];
const VERSION_METHODS = [
	"tags",
	"tagged_version",
	"get_version",
	"vtags"
];
const STOCK_CLASS = /^(?:setuptools|distutils)\./;
function checkCommands(keyword, value, script) {
	if (value === null || isMadeInScript(value) && !mayChangeVersion(keyword, script)) return;
	if (keyword === "distclass") {
		checkClass(value, true);
		return;
	}
	if (!(value instanceof Dict)) unsupported("a value that should be a dict", value);
	if (value.open) throw new Unknowable(value.open);
	for (const { key, value: command } of known(value).entries.values()) checkClass(command, METADATA_COMMANDS.includes(String(key)));
}
function isMadeInScript(value) {
	if (!(value instanceof Unknown) || value.cause.wants) return false;
	return value.cause.isBranch === true || value.name === "versioneer.get_cmdclass";
}
function mayChangeVersion(keyword, script) {
	const { stored } = mentionsIn(script);
	if (VERSION_ATTRIBUTES.some((name) => stored.has(name))) return true;
	return (keyword === "cmdclass" ? /(?:egg|dist)_info["']? ?[:=\]]/ : /\bdistclass\b/).test(script);
}
function checkClass(value, writesMetadata) {
	if (value instanceof Code) {
		const { stored, names, attributes } = mentionsIn(value.text);
		const overrides = (name) => names.has(name);
		if (writesMetadata ? VERSION_ATTRIBUTES.some((name) => attributes.has(name) || names.has(name)) || VERSION_METHODS.some(overrides) : VERSION_ATTRIBUTES.some((name) => stored.has(name))) throw new Unknowable({
			...value.cause,
			what: `${value.cause.what}, which may change the version`
		});
		for (const base of value.holds) if (!(base instanceof Dict)) checkClass(base, writesMetadata);
	} else if (value instanceof Unknown && (value.cause.wants || writesMetadata && !STOCK_CLASS.test(value.name ?? ""))) throw new Unknowable(value.cause);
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
				...run.modules
			},
			argv: [isLegacy(project) ? "setup.py" : void 0, ...ARGUMENTS[run.command ?? "bdist_wheel"]]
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
	checkCommands() {
		for (const keyword of ["cmdclass", "distclass"]) this.#askEach(keyword, (_, keywords) => checkCommands(keyword, lookUp(keywords, keyword) ?? null, this.file.text));
	}
	checkUnchanged(path) {
		this.#program.ask(`The content of ${this.#host.nameOf(path)}`, { file: this.file.name }, (machine) => {
			for (const { state } of machine.setupCalls) {
				const cause = state?.disk.doubtAbout(path) ?? state?.disk.changeAt(path)?.cause;
				if (cause) throw new Unknowable(cause);
			}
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
