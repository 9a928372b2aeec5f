import { unlessRefused } from "./host.ts";
import type { Machine } from "./machine.ts";
import { mentionsIn } from "./mentions.ts";
import { type Entry, hashOf, Mutable } from "./values.ts";

const REFLECTION = /\b(?:setattr|vars|__dict__|f_globals|__globals__)\b/;
const CHANGES_ENVIRONMENT = /\benviron(?:\[[^\]\n]{0,200}\][ \t]*=[^=]|\.(?:update|setdefault|pop))/;
const OF_EVERY_MODULE = ["__all__", "__path__", "__name__", "__doc__", "__file__"];

/** The skipped modules that, going by their words, could change a variable of a module that the answer needs. */
export function interferingModules(machine: Machine): string[] {
  const { followed } = machine.session;
  const variables = [...machine.namespaces]
    .filter(({ entries }) => followed.get(String(entries.get(hashOf("__file__"))?.value)) !== "suspect")
    .flatMap(({ entries }) => [...entries.values()])
    .filter(({ key }) => !OF_EVERY_MODULE.includes(String(key)));
  return [...machine.skipped].filter((file) => {
    const text = unlessRefused(() => machine.host.source(file).text) ?? "";
    machine.control.spend(variables.length + text.length / 100);
    return CHANGES_ENVIRONMENT.test(text) || mayChange(text, variables);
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
    return stored.has(name) || (reflects && isQuoted) || (value instanceof Mutable && isNamed);
  });
}
