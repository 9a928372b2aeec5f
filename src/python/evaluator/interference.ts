import path from "node:path";
import { unlessFailed } from "../../errors.ts";
import type { Machine } from "./machine.ts";
import { mentionsIn, SETS_VARIABLE } from "./mentions.ts";
import { type Dict, type Entry, hashOf, isChangeable, Unknowable } from "./values.ts";

const REFLECTION = /\b(?:setattr|vars|__dict__|f_globals|__globals__)\b/;
const OF_EVERY_MODULE = ["__all__", "__path__", "__name__", "__doc__", "__file__"];
const IMPORT = /\b(?:from[ \t]+([\w.]+)[ \t]+)?import\b([\w \t,.]*)/g;

/**
 * The skipped modules that, going by their words, could change a variable of a module that the answer needs. Gives up
 * if such a module is imported by code that is not followed, since there is no telling when it runs.
 */
export function interferingModules(machine: Machine): string[] {
  const { followed } = machine.session;
  const variables = [...machine.namespaces]
    .filter((namespace) => followed.get(fileOf(namespace)) !== "suspect")
    .flatMap(({ entries }) => [...entries.values()])
    .filter(({ key }) => !OF_EVERY_MODULE.includes(String(key)));
  const interferes = (file: string): boolean => {
    const text = unlessFailed(() => machine.host.source(file).text) ?? "";
    machine.control.spend(variables.length + text.length / 100);
    return SETS_VARIABLE.test(text) || mayChange(text, variables);
  };
  const evaluated = new Set([...machine.namespaces].map(fileOf));
  for (const { code, globals, cause } of machine.unfollowedImports) {
    if (importedFiles(machine, code, globals).some((file) => !evaluated.has(file) && interferes(file)))
      throw new Unknowable(cause);
  }
  return [...machine.skipped].filter(interferes);
}

function fileOf({ entries }: Dict): string {
  return String(entries.get(hashOf("__file__"))?.value);
}

/** The project's files that the code's import statements may lead to. */
export function importedFiles(machine: Machine, code: string, globals: Dict | undefined): string[] {
  const roots = machine.searchPath.items.filter((folder) => typeof folder === "string");
  return [...code.matchAll(IMPORT)].flatMap(([, from = "", listed = ""]) => {
    const level = /^\.*/.exec(from)?.[0].length ?? 0;
    const folders = level > 0 && globals ? [path.join(fileOf(globals), "../".repeat(level))] : roots;
    const modules = ["", ...listed.split(/[\s,]+/)].map((name) => `${from}.${name}`.split("."));
    const stems = folders.flatMap((folder) =>
      modules.map((parts) => path.resolve(machine.host.folder, folder, ...parts)),
    );
    machine.control.spend(stems.length * 10);
    return stems
      .flatMap((stem) => [`${stem}.py`, path.join(stem, "__init__.py")])
      .filter((file) => unlessFailed(() => machine.host.isFile(file)));
  });
}

function mayChange(text: string, variables: readonly Entry[]): boolean {
  const suspects = variables.filter(({ key }) => text.includes(String(key)));
  if (suspects.length === 0) return false;
  const { names, attributes, stored } = mentionsIn(text);
  const reflects = REFLECTION.test(text);
  return suspects.some(({ key, value }) => {
    const name = String(key);
    const isQuoted = text.includes(`"${name}"`) || text.includes(`'${name}'`);
    const isNamed = names.has(name) || attributes.has(name);
    return stored.has(name) || (reflects && isQuoted) || (isChangeable(value) && isNamed);
  });
}
