import { changesFiles } from "./disk.ts";
import type { Machine } from "./machine.ts";
import { type Mentions, mentionsIn } from "./mentions.ts";
import {
  type Cause,
  Closure,
  Code,
  Dict,
  hashOf,
  isConstant,
  List,
  lookUp,
  Module,
  Mutable,
  Native,
  type Scope,
  Stream,
  Tuple,
  Unknown,
  type Value,
} from "./values.ts";

const REACH_OWN_MODULE = ["globals", "exec", "eval"];
/** With one of these words, code can get at any module's variables. */
export const REACH_ANY_MODULE = ["__globals__", "f_globals", "f_locals", "__builtins__", "builtins", "getmodule"];
const IMPORT_BY_NAME = ["modules", "__import__", "import_module"];
const ASSIGN_BY_NAME = ["setattr", "delattr", "vars", "__dict__", "__setattr__", "exec", "eval"];
const CHANGE_FILES = ["write", "writelines", "write_text", "write_bytes", "subprocess", "shutil", "system"];

/** Marks all that can be reached from the values as no longer known. */
export function escapeValues(machine: Machine, values: readonly Value[], cause: Cause): void {
  const pending = [...values];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    machine.control.spend();
    if (isConstant(value) || machine.escaped.has(value)) continue;
    machine.escaped.add(value);
    if (value instanceof Mutable) {
      value.lost = cause;
      machine.losses.push(value);
    }
    for (const reached of reachedFrom(machine, value, cause)) pending.push(reached);
  }
}

function reachedFrom(machine: Machine, value: Value, cause: Cause): readonly Value[] {
  if (value instanceof Tuple || value instanceof List) return value.items;
  if (value instanceof Dict) return [...value.entries.values()].map((entry) => entry.value);
  if (value instanceof Stream) return value.holds;
  if (value instanceof Module) return [value.variables];
  if (value instanceof Closure) return [value.code];
  if (value instanceof Code) return [...value.holds, ...reachedByCode(machine, value, cause)];
  if (value instanceof Unknown && !value.args && changesFiles(value.name)) {
    machine.disk = machine.disk.changed(undefined, cause);
  }
  if (!(value instanceof Native)) return [];
  value.behaviour.onEscape?.(cause);
  return value.behaviour.holds ?? [];
}

/** Code that has escaped may run at any later time, so its effects on variables are permanent. */
function reachedByCode(machine: Machine, { text, scope }: Code, cause: Cause): Value[] {
  machine.control.spend(text.length / 20);
  const mentions = mentionsIn(text);
  const { names, attributes, stored, declared } = mentions;
  const says = (word: string): boolean => names.has(word) || attributes.has(word);
  if (CHANGE_FILES.some(says)) machine.disk = machine.disk.changed(undefined, cause);
  const importsByName = IMPORT_BY_NAME.some(says);
  if (REACH_ANY_MODULE.some(says) || (importsByName && ASSIGN_BY_NAME.some(says))) return [...machine.namespaces];

  const own = enclosingVariables(scope);
  const reached: Value[] = REACH_OWN_MODULE.some((name) => names.has(name)) ? [...own] : [];
  const rebinds = (variables: Dict, name: string): void => {
    if (!variables.volatile.has(hashOf(name))) machine.losses.push(variables);
    variables.volatile.set(hashOf(name), cause);
  };
  for (const variables of own) for (const name of declared) rebinds(variables, name);
  for (const variables of machine.namespaces) for (const name of stored) rebinds(variables, name);
  const imports = importsByName || names.has("import");
  if (imports) machine.unfollowedImports.push({ code: text, globals: scope.globals, cause });
  for (const variables of imports ? [...own, ...machine.namespaces] : own) {
    machine.control.spend(names.size);
    for (const name of imports ? [...names, ...attributes] : names) {
      variables.exposed.set(hashOf(name), cause);
      reached.push(...usedPart(variables.entries.get(hashOf(name))?.value ?? null, mentions));
    }
  }
  for (const name of imports ? names : []) reached.push(...usedPart(machine.library(name) ?? null, mentions, true));
  return reached;
}

/** Of a library, only the members that the code names. */
function usedPart(value: Value, mentions: Mentions, mayBeBare = false): Value[] {
  if (!(value instanceof Module && value.kind === "library")) return [value];
  return [...value.variables.entries.values()]
    .filter(({ key }) => mentions.attributes.has(String(key)) || (mayBeBare && mentions.names.has(String(key))))
    .filter(({ key }) => !IMPORT_BY_NAME.includes(String(key)))
    .flatMap(({ key }) => usedPart(lookUp(value.variables, key) ?? null, mentions));
}

function enclosingVariables(scope: Scope): Dict[] {
  return [scope.variables, ...(scope.parent ? enclosingVariables(scope.parent) : [scope.globals])];
}
