import { reachAnyModule } from "./escape.ts";
import { PYTHON_2_BUILT_INS } from "./library/standard-names.ts";
import type { Machine } from "./machine.ts";
import { type Dict, hashOf, lookUp, type Scope, type Value } from "./values.ts";

/** The variables in which a name is found, if it is not a built-in. */
function holderOf(scope: Scope, name: string): Dict | undefined {
  if (scope.declared?.get(name) === "local") return scope.variables;
  const isGlobal = scope.declared?.get(name) === "global";
  if (!isGlobal && lookUp(scope.variables, name) !== undefined) return scope.variables;
  if (!isGlobal && scope.parent) return holderOf(scope.parent, name);
  return lookUp(scope.globals, name) === undefined ? undefined : scope.globals;
}

export function valueOfName(machine: Machine, scope: Scope, name: string): Value {
  const holder = holderOf(scope, name);
  const value = holder ? lookUp(holder, name) : builtIn(machine, name);
  if (name === "__builtins__") reachAnyModule(machine, machine.control.cause("`__builtins__`"));
  if (value === undefined && !holder && machine.control.isInTry && PYTHON_2_BUILT_INS.includes(name))
    return machine.attempt([], () => machine.fail("NameError", `\`${name}\`, which only Python 2 has`));
  return value === undefined ? machine.unknown(`\`${name}\`, which is not defined or not modelled`) : value;
}

function builtIn(machine: Machine, name: string): Value | undefined {
  const variables = machine.library("builtins")?.variables;
  return variables?.lost || variables?.entries.has(hashOf(name)) ? lookUp(variables, name) : undefined;
}

/** The scope of a function or comprehension that is written in `parent`. */
export function innerScope(machine: Machine, parent: Scope, kind: Scope["kind"]): Scope {
  return { kind, variables: machine.dict(), globals: parent.globals, parent: visibleFrom(parent), file: parent.file };
}

/** Inner code sees neither a class's variables nor the separate locals of an `exec`. */
function visibleFrom(scope: Scope): Scope | undefined {
  if (scope.kind === "module") return undefined;
  return scope.kind === "class" ? scope.parent : scope;
}

export function moduleScope(machine: Machine, globals: Dict, file: string | undefined, variables = globals): Scope {
  machine.namespaces.add(globals);
  return { kind: "module", variables, globals, parent: undefined, file };
}
