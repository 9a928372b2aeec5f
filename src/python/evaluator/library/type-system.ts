// The built-in functions that ask about classes, and the built-in classes that others extend.

import { attributeFrom, native, variadic } from "../calls.ts";
import { newInstance } from "../instances.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { valueOfName } from "../names.ts";
import { classMember, describe, isSubclass, method, setOnInstance } from "../objects.ts";
import {
  asString,
  Bytes,
  behaviourOf,
  Class,
  Closure,
  Dict,
  Instance,
  isConstant,
  known,
  List,
  Module,
  Native,
  type Scope,
  Stream,
  Tuple,
  unsupported,
  type Value,
} from "../values.ts";
import { memberOf } from "./model.ts";

const TYPE_TESTS: Readonly<Record<string, (value: Value) => boolean>> = {
  str: (value) => typeof value === "string",
  bool: (value) => typeof value === "boolean",
  int: (value) => typeof value === "bigint" || typeof value === "boolean",
  float: (value) => typeof value === "number",
  bytes: (value) => value instanceof Bytes,
  tuple: (value) => value instanceof Tuple,
  list: (value) => value instanceof List,
  dict: (value) => value instanceof Dict,
};
const EXTENSIBLE = ["str", "int", "tuple"];

/** Makes a class of a function such as `str`. Any other function is left as it is. */
export function asBuiltInClass(machine: Machine, convert: Native): Native {
  const { name, behaviour } = convert;
  const test = Object.hasOwn(TYPE_TESTS, name) ? TYPE_TESTS[name] : undefined;
  if (!test) return convert;
  const create = new Native("__new__", {
    call: ({ positional: [type, ...positional], keywords }) =>
      type instanceof Class
        ? newInstance(machine, type, known(machine.call(convert, { positional, keywords })))
        : unsupported(`this use of \`${name}.__new__\``, type),
  });
  const inherited = attributeFrom({ __new__: () => create });
  return new Native(name, {
    ...behaviour,
    attribute: (member) => (member === "__name__" ? name : (inherited(member) ?? behaviour.attribute?.(member))),
    inherited: EXTENSIBLE.includes(name) ? inherited : undefined,
    hasInstance(value) {
      if (value instanceof Instance) return value.underlying !== undefined && test(value.underlying);
      return test(value);
    },
  });
}

export function typeFunctions(machine: Machine): Native[] {
  const ofObject = objectMembers(machine);
  const object: Native = new Native("object", {
    call: (args) =>
      machine.call(
        native("object", "", () => uniqueObject(machine)),
        args,
      ),
    attribute: ofObject,
    hasInstance: () => true,
  });
  return [
    object,
    new Native("super", { call: ({ positional, scope }) => superOf(machine, positional, scope, ofObject) }),
    native("type", "object", (value) => typeOf(machine, value)),
    native("isinstance", "object type", (value, type = null) =>
      machine.attempt([], () => isInstance(known(value), type)),
    ),
    native("issubclass", "cls base", (type, base) =>
      type instanceof Class && base instanceof Class ? isSubclass(type, base) : unsupported("`issubclass`", type, base),
    ),
    native("callable", "object", (value) => machine.attempt([], () => isCallable(known(value)))),
  ];
}

function uniqueObject(machine: Machine): Native {
  const id = machine.control.tick();
  return new Native("plain object", { hasIdentity: true, hash: () => `o${id}` });
}

function objectMembers(machine: Machine): (name: string) => Value | undefined {
  return attributeFrom({
    __new__: () =>
      native("__new__", "cls", (type) =>
        type instanceof Class ? newInstance(machine, type) : unsupported("`__new__`", type),
      ),
    __init__: () => method("__init__", () => null),
    __init_subclass__: () => variadic("__init_subclass__", () => null),
    __setattr__: () =>
      method("__setattr__", (self, { positional: [name, value = null] }) => {
        setOnInstance(machine, self, asString(name), value);
        return null;
      }),
  });
}

function superOf(
  machine: Machine,
  given: readonly Value[],
  scope: Scope | undefined,
  ofObject: (name: string) => Value | undefined,
): Native {
  const implicit = (): Value[] =>
    scope?.firstParameter === undefined
      ? unsupported("this use of `super`")
      : ["__class__", scope.firstParameter].map((name) => valueOfName(machine, scope, name));
  const holds = given.length > 0 ? given : implicit();
  const [start = null, self = null] = holds;
  const type = self instanceof Instance ? self.type : self;
  return new Native("super object", {
    holds,
    attribute(name) {
      if (!(type instanceof Class && type.mro.includes(start))) return unsupported("this use of `super`", start, self);
      const instance = self instanceof Instance ? self : undefined;
      const found = classMember(type, name, type.mro.slice(type.mro.indexOf(start) + 1));
      const member = found === undefined ? ofObject(name) : found;
      if (member !== undefined) return describe(machine, member, name === "__new__" ? undefined : instance, type);
      return instance?.underlying === undefined ? undefined : attributeOf(machine, instance.underlying, name);
    },
  });
}

function typeOf(machine: Machine, value: Value): Value {
  if (value instanceof Instance) return value.type;
  const own = behaviourOf(value)?.type;
  if (own) return own;
  const name = Object.keys(TYPE_TESTS).find((each) => TYPE_TESTS[each]?.(value));
  if (name === undefined || (value instanceof Tuple && value.fields))
    return machine.attempt([], () => unsupported("the type of this value", value));
  return memberOf(machine, "builtins", name);
}

function isInstance(value: Value, type: Value): boolean {
  if (type instanceof Tuple) return type.items.some((each) => isInstance(value, each));
  const test = behaviourOf(type)?.hasInstance;
  return test ? test(value) : unsupported("`isinstance` with this type", type);
}

export function isCallable(value: Value): boolean {
  if (value instanceof Closure || value instanceof Class) return true;
  if (value instanceof Instance) return known(classMember(value.type, "__call__") ?? null) !== null;
  const isData = isConstant(value) || [Bytes, Tuple, List, Dict, Module, Stream].some((type) => value instanceof type);
  if (isData || behaviourOf(value)?.type) return false;
  return behaviourOf(value)?.call !== undefined || unsupported("whether this value can be called");
}
