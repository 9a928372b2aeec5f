import { readFileSync } from "node:fs";
import { registerHooks, stripTypeScriptTypes } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Sources } from "./mutants.ts";
import { ROOT, STAND_IN } from "./scope.ts";

const SUITE = new URL("suite.ts", import.meta.url).href;

/** From each of the project's modules to those that import it. */
const importers = new Map<string, Set<string>>();

export function urlOf(file: string): string {
  return pathToFileURL(path.join(ROOT, file)).href;
}

/**
 * Has imports give the mutated sources, and the stand-in for vitest. A module that is imported with `?fresh=FILE`
 * is evaluated again, and so is every module between it and that file.
 */
export function installLoader(sources: Sources): void {
  const mutated = new Map(Object.entries(sources).map(([file, code]) => [urlOf(file), code]));
  const stripped = new Map<string, string>();
  const isOurs = (url = ""): boolean => ["src/", "test/"].some((folder) => url.startsWith(urlOf(folder)));
  registerHooks({
    resolve(specifier, context, next) {
      if (!isOurs(context.parentURL)) return next(specifier, context);
      if (specifier === "vitest") return { url: SUITE, shortCircuit: true };
      if (!specifier.startsWith(".")) return next(specifier, context);
      const parent = new URL(context.parentURL ?? "");
      const named = new URL(specifier, parent).href;
      const url = named === urlOf(STAND_IN.for) && parent.pathname.endsWith(".test.ts") ? urlOf(STAND_IN.is) : named;
      importers.set(url, (importers.get(url) ?? new Set()).add(withoutQuery(parent.href)));
      const fresh = parent.searchParams.get("fresh");
      return { url: fresh && dependentsOf(fresh).has(url) ? url + parent.search : url, shortCircuit: true };
    },
    load(url, context, next) {
      const plain = withoutQuery(url);
      if (!isOurs(plain) || !plain.endsWith(".ts")) return next(url, context);
      const source =
        stripped.get(plain) ?? stripTypeScriptTypes(mutated.get(plain) ?? readFileSync(fileURLToPath(plain), "utf8"));
      stripped.set(plain, source);
      return { format: "module", source, shortCircuit: true };
    },
  });
}

/** The URLs of a file and of the modules that import it, directly or not. */
export function dependentsOf(file: string): Set<string> {
  const found = new Set([urlOf(file)]);
  for (const url of found) for (const importer of importers.get(url) ?? []) found.add(importer);
  return found;
}

function withoutQuery(url: string): string {
  return url.replace(/\?.*/, "");
}
