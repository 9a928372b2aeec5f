import { assumeHarmless, codeBehind, speaksOfVersion } from "./effects/bearing.ts";
import { changesFiles, environOf, noteUnseenWrite, noteWriteNaming, textsOf } from "./effects/unfollowed.ts";
import type { Machine } from "./machine.ts";
import { type Mentions, mentionsIn, SETS_VARIABLE } from "./mentions.ts";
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
    if (value instanceof Dict && isSpared(machine, value, cause)) continue;
    machine.escaped.add(value);
    if (value instanceof Mutable) {
      value.lost = cause;
      machine.losses.push(value);
    }
    for (const reached of reachedFrom(machine, value, cause)) pending.push(reached);
  }
}

/** For code that can get at any module's variables. They are lost only if it speaks of the version. */
export function reachAnyModule(machine: Machine, cause: Cause): void {
  machine.escape(reachedByReflection(machine, codeBehind(machine, cause.origin), cause), cause);
}

function reachedByReflection(machine: Machine, code: string, cause: Cause, among = [...machine.namespaces]): Dict[] {
  if (cause.wants || speaksOfVersion(code)) return among;
  for (const name of mentionsIn(code).quoted) {
    machine.control.spend(among.length);
    for (const variables of among) if (variables.entries.has(hashOf(name))) rebinds(machine, variables, name, cause);
  }
  assumeHarmless(machine, "Code that reaches variables by computed names", cause);
  return [];
}

/** The variables of an imported module, and the environment, survive being handed to code with no bearing on them. */
function isSpared(machine: Machine, variables: Dict, cause: Cause): boolean {
  const isImported = (): boolean =>
    [...machine.modules.values()].some((module) => module instanceof Module && module.variables === variables);
  const isModule = !variables.lost && variables !== machine.entry && machine.namespaces.has(variables) && isImported();
  if (!isModule && (variables.born > 0 || variables !== environOf(machine))) return false;
  if (reachedByReflection(machine, codeBehind(machine, cause.origin), cause, [variables]).length > 0) return false;
  // It may have gained names, so that importing one of them need not fail.
  if (isModule) variables.open ??= cause;
  return true;
}

function rebinds(machine: Machine, variables: Dict, name: string, cause: Cause): void {
  if (!variables.volatile.has(hashOf(name))) machine.losses.push(variables);
  variables.volatile.set(hashOf(name), cause);
}

function reachedFrom(machine: Machine, value: Value, cause: Cause): readonly Value[] {
  if (value instanceof Tuple || value instanceof List) return value.items;
  if (value instanceof Dict) return [...value.entries.values()].map((entry) => entry.value);
  if (value instanceof Stream) return value.holds;
  if (value instanceof Module) return [value.variables];
  if (value instanceof Closure) return [value.code];
  if (value instanceof Code) return [...value.holds, ...reachedByCode(machine, value, cause)];
  if (value instanceof Unknown && !value.args && changesFiles(value.name)) noteUnseenWrite(machine, cause);
  if (!(value instanceof Native)) return [];
  value.behaviour.onEscape?.(cause);
  return value.behaviour.holds ?? [];
}

/** Code that has escaped may run at any later time, so its effects on variables are permanent. */
function reachedByCode(machine: Machine, { text, scope }: Code, cause: Cause): Value[] {
  machine.control.spend(text.length / 20);
  const mentions = mentionsIn(text);
  const { names, attributes, stored, declared, quoted } = mentions;
  const says = (word: string): boolean => names.has(word) || attributes.has(word);
  const own = enclosingVariables(scope);
  if (CHANGE_FILES.some(says)) {
    const constants = own.flatMap(({ entries }) =>
      [...names].flatMap((name) => textsOf(entries.get(hashOf(name))?.value)),
    );
    noteWriteNaming(machine, [...quoted, ...constants], cause);
  }
  const environ = says("environ") ? environOf(machine) : undefined;
  if (environ && SETS_VARIABLE.test(text)) for (const name of quoted) rebinds(machine, environ, name, cause);
  const importsByName = IMPORT_BY_NAME.some(says);
  const reachesAny = REACH_ANY_MODULE.some(says) || (importsByName && ASSIGN_BY_NAME.some(says));
  const reflects = reachesAny || REACH_OWN_MODULE.some((name) => names.has(name));
  const reflected = reflects ? reachedByReflection(machine, text, cause, reachesAny ? undefined : own) : [];
  // No module is spared by what the code says where it was handed over.
  for (const variables of reflected) variables.lost ??= cause;
  const reached: Value[] = [...reflected];
  for (const variables of own) for (const name of declared) rebinds(machine, variables, name, cause);
  for (const variables of machine.namespaces) for (const name of stored) rebinds(machine, variables, name, cause);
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
