import { ConfigurationError, InvalidVersionError, hatchConfig, quote, tryParseVersion } from "./core.js";
// src/sources/tools/hatch/env.ts
const VERSION_WORD = /version|(^|_)(ver|release|tag)(_|$)/i;
const hatchEnv = {
	read(context) {
		const { name, value, origin } = variableOf(context);
		if (value === void 0) throw new ConfigurationError(`The environment variable ${quote(name)} is not set.`, "Set it for this step too, as for the build.", origin);
		if (!tryParseVersion(value)) throw new InvalidVersionError(`The environment variable ${quote(name)} does not hold a valid PEP 440 version.`, "Set it to a version such as 1.2.3.", origin);
		return {
			version: value,
			origin,
			from: `the environment variable ${name}`
		};
	},
	pin(context, version) {
		const { name, value, origin } = variableOf(context);
		const isForVersions = VERSION_WORD.test(name) || tryParseVersion(value ?? "") !== void 0;
		if (/^[a-z_]\w*$/i.test(name) && isForVersions) return { [name]: version };
		throw new ConfigurationError(`The variable ${quote(name)} is not exported, because it may have another purpose.`, "Give it a name of letters, digits and underscores that contains VERSION.", origin);
	}
};
function variableOf({ project, env }) {
	const settings = hatchConfig(project).table("version");
	const name = settings.requiredString("variable");
	return {
		name,
		value: Object.hasOwn(env, name) ? env[name] : void 0,
		origin: settings.origin("variable")
	};
}
export { hatchEnv };
