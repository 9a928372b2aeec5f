import { toFloat, toInt } from "../../numbers.ts";
import { repr } from "../../repr.ts";
import { compute } from "../bridge.ts";
import { native, variadic } from "../calls.ts";
import { updateDict } from "../containers.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { attributeOf, setAttribute } from "../members.ts";
import { decode, formatField, methodOfString, textOf } from "../text.ts";
import {
  asInteger,
  asString,
  Bytes,
  Dict,
  isTruthy,
  known,
  List,
  lookUp,
  Module,
  Native,
  Stream,
  Tuple,
  unsupported,
  type Value,
} from "../values.ts";
import { iteratorFunctions } from "./iterators.ts";

const TYPE_TESTS: Readonly<Record<string, (value: Value) => boolean>> = {
  str: (value) => typeof value === "string",
  int: (value) => typeof value === "bigint" || typeof value === "boolean",
  bool: (value) => typeof value === "boolean",
  float: (value) => typeof value === "number",
  bytes: (value) => value instanceof Bytes,
  tuple: (value) => value instanceof Tuple,
  list: (value) => value instanceof List,
  dict: (value) => value instanceof Dict,
};

/** The built-in functions that work on values alone. */
export function valueFunctions(machine: Machine): Native[] {
  const orEmpty = (name: string, empty: () => Value, convert: (value: Value) => Value): Native =>
    variadic(name, ([value, extra]) => {
      if (extra !== undefined) unsupported(`\`${name}\` with these arguments`);
      return value === undefined ? empty() : convert(value);
    });
  return [
    stringClass(machine),
    new Native("bytes", {}),
    native("int", "x base?", (value, base) => {
      if (base !== undefined) asString(value);
      return compute(machine, [value], (given) => toInt(given, base === undefined ? 10 : asInteger(base)));
    }),
    native("float", "x", (value) => compute(machine, [value], toFloat)),
    native("repr", "object", (value) => compute(machine, [value], repr)),
    native("format", "value spec?", (value, spec = "") => formatField(machine, value, undefined, spec)),
    orEmpty("bool", () => false, isTruthy),
    orEmpty(
      "tuple",
      () => new Tuple([]),
      (value) => new Tuple(listOf(machine, value)),
    ),
    orEmpty(
      "list",
      () => machine.list([]),
      (value) => machine.list(listOf(machine, value)),
    ),
    new Native("dict", { call: (args) => updateDict(machine, machine.dict(), args) }),
    native("len", "object", (value) => {
      if (value instanceof Stream) unsupported("`len` of an iterator");
      return BigInt(typeof value === "string" ? [...value].length : listOf(machine, value).length);
    }),
    native("isinstance", "object type", (value, type = null) =>
      machine.attempt([], () => isInstance(known(value), type)),
    ),
    native("getattr", "object name default?", (owner, name, fallback) => {
      const member = (): Value => attributeOf(machine, owner, asString(name));
      if (fallback === undefined) return member();
      const isLibrary = owner instanceof Module && owner.kind === "library";
      const reached = isLibrary ? (lookUp(owner.variables, asString(name)) ?? null) : owner;
      return machine.attempt([reached, fallback], () => (hasAttribute(owner, asString(name)) ? member() : fallback));
    }),
    native("hasattr", "object name", (owner, name) => machine.attempt([], () => hasAttribute(owner, asString(name)))),
    native("setattr", "object name value", (owner, name, value = null) => {
      setAttribute(machine, owner, asString(name), value);
      return null;
    }),
    ...iteratorFunctions(machine),
  ];
}

function stringClass(machine: Machine): Native {
  return new Native("str", {
    call: (args) =>
      machine.call(
        native("str", "object encoding?", (value, encoding) => {
          if (encoding === undefined) return textOf(machine, value);
          return value instanceof Bytes
            ? decode(machine, Buffer.from(value.latin1, "latin1"), encoding)
            : unsupported("`str` of this value", value);
        }),
        args,
      ),
    // For `map(str.strip, lines)`.
    attribute: (name) =>
      variadic(name, ([text, ...rest]) =>
        machine.callWith(methodOfString(machine, asString(text), name) ?? unsupported(`\`str.${name}\``), ...rest),
      ),
  });
}

function isInstance(value: Value, type: Value): boolean {
  if (type instanceof Tuple) return type.items.some((each) => isInstance(value, each));
  const test = type instanceof Native && Object.hasOwn(TYPE_TESTS, type.name) ? TYPE_TESTS[type.name] : undefined;
  return test ? test(value) : unsupported("`isinstance` with this type", type);
}

function hasAttribute(owner: Value, name: string): boolean {
  if (!(owner instanceof Module)) return unsupported(`whether a value has the attribute \`${name}\``, owner);
  const member = lookUp(owner.variables, name);
  if (member !== undefined) known(member);
  // A package gains an attribute for each submodule that anything imports.
  const mayGain = ["__getattr__", "__path__"].some((key) => lookUp(owner.variables, key) !== undefined);
  if (member === undefined && (owner.kind === "library" || mayGain))
    unsupported(`whether \`${owner.name}\` has \`${name}\``);
  return member !== undefined;
}
