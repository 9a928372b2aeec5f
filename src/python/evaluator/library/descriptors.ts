import { attributeFrom, native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { bound } from "../objects.ts";
import { Native, unsupported, type Value } from "../values.ts";

/** The built-in decorators of methods. */
export function descriptors(machine: Machine): Native[] {
  return [
    native("property", "fget? fset? fdel? doc?", (getter, setter = null, deleter = null) =>
      property(machine, getter, setter, deleter),
    ),
    native("staticmethod", "function", (callee) => new Native("static method", { holds: [callee], get: () => callee })),
    native(
      "classmethod",
      "function",
      (callee) =>
        new Native("class method", {
          holds: [callee],
          get: (_, type) =>
            callee instanceof Native ? unsupported("this class method") : bound(machine, callee, type),
        }),
    ),
  ];
}

export function property(machine: Machine, getter: Value, setter: Value = null, deleter: Value = null): Native {
  const holds = [getter, setter, deleter];
  const replacing = (index: number) => (): Native =>
    native("accessor", "function", (callee) => property(machine, ...(holds.with(index, callee) as [Value])), holds);
  const descriptor: Native = new Native("property object", {
    holds,
    get: (self) => (self ? machine.callWith(getter, self) : descriptor),
    set: (self, value) => machine.callWith(setter, self, value),
    attribute: attributeFrom({ getter: replacing(0), setter: replacing(1), deleter: replacing(2) }),
  });
  return descriptor;
}
