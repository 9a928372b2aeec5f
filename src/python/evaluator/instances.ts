// An instance takes part in Python's operations through its class's special methods.

import { Jump } from "./control.ts";
import type { Machine } from "./machine.ts";
import { attributeOfInstance, classMember, definedMember, describe, setOnInstance } from "./objects.ts";
import {
  type Arguments,
  asInteger,
  asString,
  type Behaviour,
  type Class,
  Closure,
  hashOf,
  Instance,
  isTruthy,
  NOT_IMPLEMENTED,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

export const COMPARISONS: Readonly<Record<string, string>> = {
  "==": "__eq__",
  "!=": "__ne__",
  "<": "__lt__",
  "<=": "__le__",
  ">": "__gt__",
  ">=": "__ge__",
};
const ARITHMETIC: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "truediv",
  "//": "floordiv",
  "%": "mod",
  "**": "pow",
  "|": "or",
  "&": "and",
};

/** An instance on which `__init__` has not run. `underlying` is its value as a tuple, string or integer. */
export function newInstance(machine: Machine, type: Class, underlying?: Value): Instance {
  return new Instance(type, machine.dict(), underlying, (self) => new SpecialMethods(machine, self));
}

/** Each getter gives undefined when the class lacks the method, which leaves the operation to the underlying value. */
class SpecialMethods implements Behaviour {
  readonly #machine: Machine;
  readonly #self: Instance;

  constructor(machine: Machine, self: Instance) {
    this.#machine = machine;
    this.#self = self;
  }

  #method(name: string): Value | undefined {
    const member = classMember(this.#self.type, name);
    return member === undefined ? undefined : describe(this.#machine, member, this.#self, this.#self.type);
  }

  #caller<T>(name: string, convert: (result: Value) => T): ((...values: Value[]) => T) | undefined {
    if (classMember(this.#self.type, name) === undefined) return undefined;
    return (...values) => convert(this.#machine.callWith(this.#method(name) ?? null, ...values));
  }

  get holds(): Value[] {
    return [this.#self.variables, this.#self.type, this.#self.underlying ?? null];
  }

  attribute(name: string): Value | undefined {
    const fallback = definedMember(this.#self.type, "__getattr__");
    const found = attributeOfInstance(this.#machine, this.#self, name);
    if (found !== undefined || fallback === undefined) return found;
    const mayBeBuiltIn = this.#self.underlying !== undefined || /^__.*__$/.test(name);
    return mayBeBuiltIn ? undefined : this.#machine.callWith(this.#method("__getattr__") ?? null, name);
  }

  setAttribute(name: string, value: Value): void {
    const custom = definedMember(this.#self.type, "__setattr__");
    if (custom === undefined) setOnInstance(this.#machine, this.#self, name, value);
    else this.#machine.callWith(this.#method("__setattr__") ?? null, name, value);
  }

  get call(): Behaviour["call"] {
    if (classMember(this.#self.type, "__call__") === undefined) return undefined;
    return (args: Arguments) => this.#machine.call(this.#method("__call__") ?? null, args);
  }

  get get(): Behaviour["get"] {
    const call = this.#caller("__get__", same);
    return call && ((self, type) => call(self ?? null, type));
  }

  get set(): Behaviour["set"] {
    return this.#caller("__set__", same);
  }

  get item(): Behaviour["item"] {
    return this.#caller("__getitem__", same);
  }

  get setItem(): Behaviour["setItem"] {
    return this.#caller("__setitem__", same);
  }

  get contains(): Behaviour["contains"] {
    return this.#caller("__contains__", isTruthy);
  }

  get iterator(): Behaviour["iterator"] {
    return this.#caller("__iter__", same);
  }

  get length(): Behaviour["length"] {
    return this.#caller("__len__", asInteger);
  }

  get str(): Behaviour["str"] {
    const isText = typeof this.#self.underlying === "string";
    return this.#caller("__str__", asString) ?? (isText ? undefined : this.repr);
  }

  get repr(): Behaviour["repr"] {
    return this.#caller("__repr__", asString);
  }

  get format(): Behaviour["format"] {
    return this.#caller("__format__", asString);
  }

  truth(): boolean {
    const test = this.#caller("__bool__", isTruthy) ?? this.#caller("__len__", isTruthy);
    return test ? test() : isTruthy(this.#self.underlying ?? true);
  }

  hash(): string {
    const { type, underlying, variables } = this.#self;
    if (["__eq__", "__hash__"].some((name) => classMember(type, name) !== undefined))
      unsupported(`an object of \`${type.name}\` as a key`);
    return underlying === undefined ? `o${variables.born}` : hashOf(underlying);
  }

  compare(operator: string, other: Value): boolean | undefined {
    const own = this.#caller(COMPARISONS[operator] ?? "", same);
    // Only `object` takes `!=` to be the opposite of `==`.
    const opposite = operator === "!=" && !own && this.#self.underlying === undefined;
    const result = (opposite ? this.#caller("__eq__", same) : own)?.(other);
    if (result === undefined || result === NOT_IMPLEMENTED) return undefined;
    return typeof result === "boolean" ? result !== opposite : unsupported("a comparison's own result", result);
  }

  binary(operator: string, other: Value, side: "left" | "right" | "in place"): Value | undefined {
    const name = ARITHMETIC[operator] ?? unsupported(`the operator \`${operator}\``);
    const result = this.#caller(`__${{ left: "", right: "r", "in place": "i" }[side]}${name}__`, same)?.(other);
    return result === NOT_IMPLEMENTED ? undefined : result;
  }

  /** Only an `__exit__` that returns nothing, and so swallows no exception, is followed. */
  get enter(): Behaviour["enter"] {
    const exit = classMember(this.#self.type, "__exit__");
    const enter = this.#caller("__enter__", same);
    if (
      !enter ||
      !(exit instanceof Closure) ||
      /\breturn\b(?![ \t]*(?:False|None)?[ \t]*$)/m.test(exit.definition.code)
    )
      return undefined;
    const { control } = this.#machine;
    const leave = (isRaising: boolean): void => {
      const mayBeRaising = isRaising || (control.isInTry && control.doubtAbout() !== undefined);
      const detail = mayBeRaising ? new Unknown(control.cause("an exception")) : null;
      this.#machine.callWith(this.#method("__exit__") ?? null, detail, detail, detail);
    };
    return (body) => {
      const entered = enter();
      try {
        body(entered);
      } catch (jump) {
        if (jump instanceof Jump) leave(jump.kind === "raise");
        throw jump;
      }
      leave(false);
    };
  }
}

function same(value: Value): Value {
  return value;
}
