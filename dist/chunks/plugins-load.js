import path from "node:path";
import { pathToFileURL } from "node:url";
import { Checkout, MethodError, UsageError, findRoot, messageOf, quote } from "./core.js";
// src/plugins/load.ts
async function loadPlugins(paths, cwd) {
	const origin = { setting: "plugins" };
	const files = new Checkout(findRoot(cwd)?.root ?? cwd);
	const plugins = [];
	for (const given of paths) {
		const file = files.confine(path.resolve(cwd, given), origin);
		if (!files.isFile(file)) throw new UsageError(`There is no file ${quote(given)}.`, "Name a local ES module.", origin);
		const module = await import(pathToFileURL(file).href).catch((error) => {
			throw new MethodError(`The plugin ${quote(given)} failed to load: ${messageOf(error)}.`, "Correct it.", origin);
		});
		if (module.default === void 0) throw new MethodError(`The plugin ${quote(given)} has no default export.`, "Export { name, ... }.", origin);
		plugins.push(...[module.default].flat());
	}
	return plugins;
}
export { loadPlugins };
