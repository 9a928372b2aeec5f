import { toFloat, toInt } from "../../numbers.ts";
import { repr } from "../../repr.ts";
import { compute } from "../bridge.ts";
import { native, variadic } from "../calls.ts";
import { orElse, updateDict } from "../containers.ts";
import type { Region } from "../control.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { attributeOf, setAttribute } from "../members.ts";
import { classMember } from "../objects.ts";
import { applyBinary } from "../operators.ts";
import { Unordered } from "../sets.ts";
import { decode, formatField, methodOfString, textOf } from "../text.ts";
import {
  asInteger,
  asString,
  Bytes,
  behaviourOf,
  entriesOf,
  Instance,
  isTruthy,
  known,
  lookUp,
  Module,
  Native,
  Present,
  Stream,
  Tuple,
  Unknowable,
  underlying,
  unsupported,
  type Value,
} from "../values.ts";
import { descriptors } from "./descriptors.ts";
import { catches, exceptionClass } from "./exceptions.ts";
import { iteratorFunctions } from "./iterators.ts";
import { asBuiltInClass, typeFunctions } from "./type-system.ts";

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
      const own = value instanceof Instance ? classMember(value.type, "__int__") : undefined;
      if (own !== undefined) return machine.callWith(attributeOf(machine, value, "__int__"));
      return compute(machine, [underlying(value)], (given) => toInt(given, base === undefined ? 10 : asInteger(base)));
    }),
    native("abs", "x", (value) =>
      typeof value === "bigint" ? (value < 0n ? -value : value) : unsupported("`abs` of this value", value),
    ),
    native("chr", "i", (value) => {
      const code = asInteger(value);
      return code >= 0 && code < 0xd800 ? String.fromCharCode(code) : unsupported("`chr` of this number");
    }),
    native("ord", "c", (value) =>
      asString(value).length === 1 ? BigInt(asString(value).charCodeAt(0)) : unsupported("`ord` of this text"),
    ),
    native("hex", "x", (value) =>
      formatField(
        machine,
        typeof value === "bigint" ? value : unsupported("`hex` of this value", value),
        undefined,
        "#x",
      ),
    ),
    native("divmod", "a b", (a, b = null) =>
      typeof a === "bigint" && typeof b === "bigint"
        ? new Tuple(["//", "%"].map((operator) => applyBinary(machine, operator, a, b)))
        : unsupported("`divmod` of these values", a, b),
    ),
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
    ...(["set", "frozenset"] as const).map((kind) =>
      orEmpty(
        kind,
        () => new Unordered(machine, [], kind),
        (value) => new Unordered(machine, value instanceof Unordered ? value.items : listOf(machine, value), kind),
      ),
    ),
    new Native("dict", { call: (args) => updateDict(machine, machine.dict(), args) }),
    native("len", "object", (value) => BigInt(lengthOf(machine, value))),
    native("getattr", "object name default?", (owner, name, fallback) => {
      if (fallback === undefined) return attributeOf(machine, owner, asString(name));
      const isLibrary = owner instanceof Module && owner.kind === "library";
      const reached = isLibrary ? (lookUp(owner.variables, asString(name)) ?? null) : owner;
      return machine.attempt([reached, fallback], () =>
        orElse(optionalAttribute(machine, owner, asString(name)), () => fallback),
      );
    }),
    native("hasattr", "object name", (owner, name) =>
      machine.attempt(owner instanceof Instance ? [owner] : [], () => {
        const member = optionalAttribute(machine, owner, asString(name));
        return member !== undefined && (member instanceof Present || known(member) !== undefined);
      }),
    ),
    native("setattr", "object name value", (owner, name, value = null) => {
      setAttribute(machine, owner, asString(name), value);
      return null;
    }),
    ...iteratorFunctions(machine),
    ...typeFunctions(machine),
    ...descriptors(machine),
  ].map((each) => asBuiltInClass(machine, each));
}

function stringClass(machine: Machine): Native {
  return new Native("str", {
    call: (args) =>
      args.positional.length + entriesOf(args.keywords).length === 0
        ? ""
        : machine.call(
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

function lengthOf(machine: Machine, value: Value): number {
  const own = behaviourOf(value)?.length;
  if (own) return own();
  const plain = underlying(value);
  if (plain instanceof Stream || plain instanceof Instance) unsupported("`len` of this value");
  return listOf(machine, plain).length;
}

/** Undefined when the attribute is certainly absent. */
function optionalAttribute(machine: Machine, owner: Value, name: string): Value | undefined {
  if (owner instanceof Module) return hasMember(owner, name) ? attributeOf(machine, owner, name) : undefined;
  known(owner);
  const region: Region = { kind: "try" };
  let member: Value | undefined;
  const raised = machine.control.run(region, () => {
    member = machine.attempt([owner], () => attributeOf(machine, owner, name));
  });
  if (region.doubt) {
    machine.escape([member ?? null], region.doubt.cause);
    throw new Unknowable(region.doubt.cause);
  }
  if (raised && !catches(exceptionClass("AttributeError"), raised.value)) throw raised;
  return member;
}

function hasMember(owner: Module, name: string): boolean {
  const member = lookUp(owner.variables, name);
  if (member !== undefined && !(member instanceof Present)) known(member);
  // A package gains an attribute for each submodule that anything imports.
  const mayGain = ["__getattr__", "__path__"].some((key) => lookUp(owner.variables, key) !== undefined);
  if (member === undefined && (owner.kind === "library" || mayGain))
    unsupported(`whether \`${owner.name}\` has \`${name}\``);
  return member !== undefined;
}
