import path from "node:path";
import { pathToFileURL } from "node:url";
import { MethodError, messageOf, quote, UsageError } from "../errors.ts";
import { Checkout } from "../project/checkout.ts";
import { findRoot } from "../vcs/repositories.ts";
import type { Plugin } from "./plugin.ts";

/** Imports the modules that the workflow or the command line names. No project file can ask for this. */
export async function loadPlugins(paths: readonly string[], cwd: string): Promise<Plugin[]> {
  const origin = { setting: "plugins" };
  const files = new Checkout(findRoot(cwd)?.root ?? cwd);
  const plugins: Plugin[] = [];
  for (const given of paths) {
    const file = files.confine(path.resolve(cwd, given), origin);
    if (!files.isFile(file))
      throw new UsageError(`There is no file ${quote(given)}.`, "Name a local ES module.", origin);
    const module = await import(pathToFileURL(file).href).catch((error: unknown) => {
      throw new MethodError(`The plugin ${quote(given)} failed to load: ${messageOf(error)}.`, "Correct it.", origin);
    });
    if (module.default === undefined) {
      throw new MethodError(`The plugin ${quote(given)} has no default export.`, "Export { name, ... }.", origin);
    }
    plugins.push(...[module.default].flat());
  }
  return plugins;
}
