import type { Region } from "./control.ts";
import { noteUnfollowedCall } from "./effects/unfollowed.ts";
import { createGenerator } from "./generators.ts";
import type { Machine } from "./machine.ts";
import { innerScope } from "./names.ts";
import { snapshotArguments } from "./snapshot.ts";
import {
  type Arguments,
  behaviourOf,
  type Cause,
  Closure,
  type Entry,
  entriesOf,
  Native,
  type Scope,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

/** More calls of one function inside each other than a version needs. */
const MAX_RECURSION = 8;

export function callValue(machine: Machine, callee: Value, args: Arguments, active: Closure[]): Value {
  const operands = [callee, ...args.positional, args.keywords];
  if (callee instanceof Unknown) return callUnknown(machine, callee, args);
  // A modelled function that gives up has not been handed to anyone.
  return machine.attempt(
    callee instanceof Native ? [...(callee.behaviour.holds ?? []), ...operands.slice(1)] : operands,
    () => {
      if (callee instanceof Closure) return callClosure(machine, callee, args, active);
      const call = behaviourOf(callee)?.call;
      return call ? call(args) : unsupported("a call of something that is not a function", callee);
    },
  );
}

function callUnknown(machine: Machine, callee: Unknown, args: Arguments): Unknown {
  const name = callee.args ? undefined : callee.name;
  const cause: Cause =
    name === undefined || callee.cause.wants
      ? callee.cause
      : machine.control.cause(`a call of \`${name}\`, which is not followed`);
  if (name?.endsWith(".setup")) machine.setupCalls.push({ args: undefined, cause });
  noteUnfollowedCall(machine, name, args, cause);
  const given = name === undefined ? undefined : snapshotArguments(machine, args);
  machine.escape([...args.positional, args.keywords], cause);
  return machine.unknown(cause, name, given);
}

function callClosure(machine: Machine, closure: Closure, args: Arguments, active: Closure[]): Value {
  const { definition, code } = closure;
  if (definition.kind === "coroutine") unsupported("a coroutine");
  const { declared, parameters } = definition;
  const scope = { ...innerScope(machine, code.scope, "function"), declared, firstParameter: parameters[0]?.name };
  for (const [hash, entry] of machine.dict(bindParameters(machine, closure, args)).entries) {
    scope.variables.entries.set(hash, entry);
  }
  if (definition.kind === "plain") return runBody(machine, closure, scope, active);
  return createGenerator(machine, [closure, scope.variables], (onYield) => {
    runBody(machine, closure, { ...scope, onYield }, active);
  });
}

function runBody(machine: Machine, closure: Closure, scope: Scope, active: Closure[]): Value {
  const { definition } = closure;
  const recursion = active.filter((other) => other.definition === definition).length;
  if (recursion > (machine.control.doubtAbout() ? 0 : MAX_RECURSION)) unsupported("a recursive function");
  const region: Region = { kind: "function" };
  active.push(closure);
  try {
    const result = machine.control.run(region, () => machine.execute(definition.body, scope))?.value ?? null;
    return region.doubt ? machine.unknown(region.doubt.cause) : result;
  } finally {
    active.pop();
  }
}

function bindParameters(machine: Machine, { definition, defaults }: Closure, args: Arguments): [string, Value][] {
  const positional = [...args.positional];
  const keywords = new Map<Value, Entry>(entriesOf(args.keywords).map((entry) => [entry.key, entry]));
  const take = (name: string, kind: string): Value | undefined => {
    if (kind === "*") return new Tuple(positional.splice(0));
    if (kind !== "keyword" && kind !== "**" && positional.length > 0) return positional.shift();
    if (kind === "positional only") return defaults.get(name);
    const named = [...keywords.values()].filter(({ key }) => kind === "**" || key === name);
    for (const { key } of named) keywords.delete(key);
    if (kind === "**") return machine.dict(named.map(({ key, value }) => [key, value]));
    return named[0] ? named[0].value : defaults.get(name);
  };
  const bound = definition.parameters.map(({ name, kind }): [string, Value] => {
    const value = take(name, kind);
    return [name, value === undefined ? unsupported(`a call without the argument \`${name}\``) : value];
  });
  return positional.length + keywords.size > 0 ? unsupported("a call with too many arguments") : bound;
}

/** A modelled function. In `parameters`, a name that ends in `?` is optional. */
export function native(
  name: string,
  parameters: string,
  call: (first: Value, ...rest: (Value | undefined)[]) => Value,
  holds: readonly Value[] = [],
): Native {
  const names = parameters.split(" ").filter(Boolean);
  return new Native(name, {
    holds,
    call({ positional, keywords }) {
      const named = new Map(entriesOf(keywords).map(({ key, value }) => [key, value]));
      const values = names.map((parameter, index) => {
        const key = parameter.replace("?", "");
        const value = index < positional.length ? positional[index] : named.get(key);
        if (index >= positional.length) named.delete(key);
        return value === undefined && key === parameter ? unsupported(`\`${name}\` without \`${key}\``) : value;
      });
      if (positional.length > names.length || named.size > 0) unsupported(`\`${name}\` with these arguments`);
      return call(values[0] ?? null, ...values.slice(1));
    },
  });
}

/** A modelled function that takes any number of arguments, but no keywords. */
export function variadic(name: string, call: (values: readonly Value[]) => Value): Native {
  return new Native(name, {
    call: ({ positional, keywords }) =>
      entriesOf(keywords).length > 0 ? unsupported(`\`${name}\` with keywords`) : call(positional),
  });
}

/** A modelled object. */
export function instance(name: string, members: Readonly<Record<string, () => Value>>): Native {
  return new Native(name, { attribute: attributeFrom(members) });
}

export function attributeFrom(members: Readonly<Record<string, () => Value>>): (name: string) => Value | undefined {
  return (name) => (Object.hasOwn(members, name) ? members[name]?.() : undefined);
}
