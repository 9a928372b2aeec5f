import { ConfigurationError, quote } from "./core.js";
import { Closure, Unknown, asString, attributeOf, instance, listOf, memberOf, unsupported } from "./model.js";
import { CheckoutHost, Program, requireModule } from "./checkout-host.js";
import { tagToolModels } from "./tag-calls.js";
// src/sources/tools/pdm/functions.ts
const REFERENCE = /^([\w.]+):([\w.]+)\s*(?:\(([^)]+)\))?/;
const pdmCall = { read(context) {
	const table = context.project.pyproject.table("tool", "pdm", "version");
	table.allowOnly([
		"source",
		"getter",
		"fallback_version",
		"write_to",
		"write_template"
	]);
	const origin = table.origin("getter");
	const result = callNamed(context, table, "getter", (machine, callee, written) => machine.callWith(callee, ...written()));
	if (result.version !== void 0) return {
		...result,
		version: result.version,
		from: "pdm's `getter`",
		origin
	};
	const [message, remedy] = ["The `getter` returns None.", "Make it return the version."];
	const version = table.string("fallback_version");
	if (version === void 0 || !context.allowFallback) throw new ConfigurationError(message, remedy, origin);
	return {
		version,
		from: "the fallback version",
		origin,
		fallback: {
			message,
			remedy,
			...origin
		}
	};
} };
function formatByFunction(context, table, base, history) {
	const { tag, distance, dirty, node, branch, commit } = history;
	const { version, buildFailure } = callNamed(context, table, "version_format", (machine, callee) => {
		const scmVersion = instance("SCMVersion", {
			version: () => machine.callWith(memberOf(machine, "packaging.version", "Version"), base),
			distance: () => distance === 0 && tag !== void 0 ? null : BigInt(distance),
			dirty: () => dirty,
			node: () => node ?? null,
			branch: () => commit === void 0 ? null : branch ?? "HEAD"
		});
		const { parameters } = callee instanceof Closure ? callee.definition : unsupported("this formatter", callee);
		const more = parameters.length > 1 ? [new Unknown(machine.control.cause("pdm-backend's context"))] : [];
		return asString(machine.callWith(callee, scmVersion, ...more));
	});
	if (buildFailure) throw new ConfigurationError(buildFailure.message, buildFailure.remedy, buildFailure);
	return version ?? "";
}
function callNamed(context, table, key, call) {
	const [reference, origin] = [table.requiredString(key), table.origin(key)];
	const [, module, attributes = "", written] = REFERENCE.exec(reference) ?? [];
	if (module === void 0) throw new ConfigurationError(`${quote(reference)} names no function.`, "Write it as `module:function`.", origin);
	const { folder } = context.project;
	const host = new CheckoutHost(context);
	const start = {
		path: context.project.resolve("pyproject.toml"),
		name: origin.file ?? key,
		text: ""
	};
	const { value, failure } = new Program(host, start, {
		searchPaths: [folder],
		modules: tagToolModels(context)
	}).ask(`The result of \`${key}\``, origin, (machine, scope) => {
		const result = call(machine, attributes.split(".").reduce((owner, name) => attributeOf(machine, owner, name), requireModule(machine, module)), () => written === void 0 ? [] : listOf(machine, machine.evaluateText(`(${written},)`, scope, "literal")));
		return result === null ? void 0 : asString(result);
	});
	return {
		...value !== void 0 && { version: value },
		buildFailure: host.decodeFailure ?? failure
	};
}
export { formatByFunction, pdmCall };
