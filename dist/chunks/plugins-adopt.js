import { ConfigurationError, MethodError, PyverError, Table, isTable, messageOf, normalized, quote, rewrite, tryParseVersion } from "./core.js";
// src/plugins/results.ts
const isString = (value) => typeof value === "string";
const isOptional = (value, type) => value === void 0 || typeof value === type;
const isProblem = (value) => isTable(value) && isString(value.message) && isString(value.remedy) && isOptional(value.file, "string") && isOptional(value.line, "number");
const TEXT = {
	description: "a string",
	accepts: isString
};
const FIELDS = {
	description: "an object",
	accepts: isTable
};
const NEXT_VERSION = {
	description: "a PEP 440 version, or undefined",
	accepts: (value) => value === void 0 || isString(value) && tryParseVersion(value) !== void 0
};
const CHANGES = {
	description: "a list of { path, text }",
	accepts: (value) => Array.isArray(value) && value.every((item) => isTable(item) && isString(item.path) && isString(item.text))
};
const PROBLEMS = {
	description: "{ message, remedy }, a list of them, or undefined",
	accepts: (value) => value === void 0 || [value].flat().every(isProblem)
};
async function callPlugin(who, shape, work) {
	let result;
	try {
		result = await work();
	} catch (error) {
		const remedy = error instanceof PyverError ? error.remedy : "Correct the plugin or its settings.";
		throw new MethodError(`${who} failed: ${messageOf(error).replace(/\.$/, "")}.`, remedy);
	}
	if (shape.accepts(result)) return result;
	const found = isString(result) ? quote(result) : `a value of type ${result === null ? "null" : typeof result}`;
	throw new MethodError(`${who} returned ${found}.`, `It must return ${shape.description}.`);
}
// src/plugins/adopt.ts
const STEP_SHAPES = {
	describe: {
		description: "{ tag, distance, commit, dirty }",
		accepts: (value) => isTable(value) && Number.isInteger(value.distance) && typeof value.dirty === "boolean" && [
			value.tag,
			value.commit,
			value.branch
		].every((field) => isOptional(field, "string"))
	},
	"tag-to-version": TEXT,
	"next-version": TEXT,
	format: TEXT,
	"template-fields": FIELDS,
	write: CHANGES
};
function adoptPlugin(plugin) {
	if (!isTable(plugin) || typeof plugin.name !== "string") throw new ConfigurationError("A plugin must be an object with a name.", "Export { name, ... } as the default.", { setting: "plugins" });
	const { name } = plugin;
	const parts = Table.at({ setting: `plugin ${name}` }, plugin);
	parts.allowOnly([
		"name",
		"sources",
		"schemes",
		"checks",
		"steps"
	]);
	parts.table("steps").allowOnly(Object.keys(STEP_SHAPES));
	const adoptAll = (table, kind, adopt) => table.keys().map((key) => [key, adopt(table, key, `The ${kind} ${quote(key)} of the plugin ${quote(name)}`)]);
	const methods = Object.keys(STEP_SHAPES).flatMap((step) => adoptAll(parts.table("steps", step), `${step} method`, (...args) => adoptMethod(step, ...args)).map(([key, method]) => [`${step}/${key}`, method]));
	return {
		name,
		sources: Object.fromEntries(adoptAll(parts.table("sources"), "source", adoptSource)),
		schemes: Object.fromEntries(adoptAll(parts.table("schemes"), "scheme", adoptScheme)),
		checks: Object.fromEntries(adoptAll(parts.table("checks"), "check", adoptCheck)),
		methods: Object.fromEntries(methods)
	};
}
function functionAt(table, key) {
	const value = table.values[key];
	if (typeof value !== "function") throw table.wrongType(key, "a function");
	return value.bind(table.values);
}
function adoptSource(sources, key, who) {
	const table = sources.table(key);
	const read = functionAt(table, "read");
	const source = { read: async (context) => ({
		version: await callPlugin(who, TEXT, () => read(contextView(context))),
		from: `the plugin's source ${key}`
	}) };
	if (table.values.write !== void 0) {
		const write = functionAt(table, "write");
		source.write = async (context, version) => toEdits(context.project, await callPlugin(who, CHANGES, () => write(contextView(context), version)));
	}
	return async () => source;
}
function adoptScheme(schemes, key, who) {
	const scheme = functionAt(schemes, key);
	return ({ version, argument, validateBump, now, history }) => callPlugin(who, NEXT_VERSION, () => scheme({
		version: normalized(version),
		argument,
		validateBump,
		now,
		history
	}));
}
function adoptCheck(checks, key, who) {
	const table = checks.table(key);
	const level = table.choice("level", [
		"error",
		"blocker",
		"warning"
	]);
	if (level === void 0) throw table.wrongType("level", "error, blocker or warning");
	const run = functionAt(table, "run");
	return {
		level,
		run({ project, name, version, source, releaseTag }) {
			const { tool, reading } = source;
			const facts = {
				...projectView(project),
				name,
				version,
				source: tool,
				tag: releaseTag?.name,
				state: reading.state
			};
			return callPlugin(who, PROBLEMS, () => run(facts));
		}
	};
}
function adoptMethod(step, methods, key, who) {
	const method = functionAt(methods, key);
	return async (input, parameters, project) => {
		const work = () => method(input, parameters);
		if (step !== "write") return callPlugin(who, STEP_SHAPES[step], work);
		return toEdits(project, await callPlugin(who, CHANGES, work));
	};
}
function projectView({ folder, name, pyproject, files, resolve }) {
	return {
		folder,
		name,
		pyproject: pyproject.values,
		readFile: (path) => files.tryRead(resolve(path))?.text
	};
}
function contextView({ project, options, env, now }) {
	return {
		...projectView(project),
		options: options.values,
		env,
		now
	};
}
function toEdits({ files, resolve }, changes) {
	return changes.map(({ path, text }) => {
		const existing = files.tryRead(resolve(path));
		return existing ? rewrite(existing, text) : {
			path: resolve(path),
			bytes: Buffer.from(text)
		};
	});
}
export { adoptPlugin };
