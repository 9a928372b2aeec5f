import { native } from "../calls.ts";
import { modelClass } from "../classes.ts";
import { newInstance } from "../instances.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { bound, method } from "../objects.ts";
import { setEntry } from "../store.ts";
import { reprOf } from "../text.ts";
import {
  asString,
  Class,
  entriesOf,
  hashOf,
  type Instance,
  lookUp,
  Native,
  Tuple,
  unsupported,
  type Value,
} from "../values.ts";
import { memberOf } from "./model.ts";

/** `collections.namedtuple` */
export function namedTuple(machine: Machine): Native {
  return native("namedtuple", "typename field_names defaults?", (name, written = null, defaults = null) => {
    const fields =
      typeof written === "string" ? written.split(/[\s,]+/).filter(Boolean) : listOf(machine, written).map(asString);
    return tupleClass(machine, asString(name), fields, defaults === null ? [] : listOf(machine, defaults));
  });
}

/** `typing.NamedTuple`, as a base class and as a function. */
export function typedNamedTuple(machine: Machine): Class {
  const extend = native("__init_subclass__", "cls", (type) => {
    if (!(type instanceof Class && type.bases.includes(base))) return null;
    const fields = type.fields?.map(({ name }) => name) ?? unsupported("fields that are declared under a condition");
    const defaults = fields.map((name) => lookUp(type.variables, name)).filter((value) => value !== undefined);
    for (const [name, member] of Object.entries(membersOf(machine, fields, defaults))) {
      if (fields.includes(name) || !type.variables.entries.has(hashOf(name)))
        setEntry(machine, type.variables, name, member);
    }
    return null;
  });
  const base: Class = modelClass(machine, "NamedTuple", { __init_subclass__: extend, __slots__: new Tuple([]) }, [
    builtInTuple(machine),
  ]);
  base.behaviour.call = native("NamedTuple", "typename fields", (name, pairs = null) => {
    const fields = listOf(machine, pairs).map((pair) => asString(listOf(machine, pair)[0]));
    return tupleClass(machine, asString(name), fields, []);
  }).behaviour.call;
  return base;
}

function builtInTuple(machine: Machine): Value {
  return memberOf(machine, "builtins", "tuple");
}

function tupleClass(machine: Machine, name: string, fields: readonly string[], defaults: readonly Value[]): Class {
  const type = modelClass(machine, name, membersOf(machine, fields, defaults), [builtInTuple(machine)]);
  // Unlike a library's class, it is the project's to change.
  return Object.assign(type, { holds: [type.variables] });
}

function membersOf(machine: Machine, fields: readonly string[], defaults: readonly Value[]): Record<string, Value> {
  const required = fields.length - defaults.length;
  const itemsOf = ({ underlying }: Instance): readonly Value[] =>
    underlying instanceof Tuple ? underlying.items : unsupported("a named tuple without items");
  const pairsOf = (self: Instance): [string, Value][] =>
    fields.map((name, index) => [name, itemsOf(self)[index] ?? null]);
  const create = (type: Value, items: readonly Value[]): Value =>
    type instanceof Class && items.length === fields.length
      ? newInstance(machine, type, new Tuple(items))
      : unsupported("a named tuple of these items", type);
  const field = (index: number): Native =>
    new Native("field", {
      get: (self) => (self ? (itemsOf(self)[index] ?? null) : unsupported("a field of a named tuple's class")),
      set: () => unsupported("an assignment to a named tuple's field"),
    });
  const parameters = ["_cls", ...fields.map((name, index) => (index < required ? name : `${name}?`))];
  const make = native("_make", "cls iterable", (type, items = null) => create(type, listOf(machine, items)));
  return {
    ...Object.fromEntries(fields.map((name, index) => [name, field(index)])),
    __new__: native(
      "a named tuple",
      parameters.join(" "),
      (type, ...items) =>
        create(
          type,
          items.map((item, index) => (item === undefined ? (defaults[index - required] ?? null) : item)),
        ),
      defaults,
    ),
    __repr__: method("__repr__", (self) => {
      const parts = pairsOf(self).map(([name, item]) => `${name}=${reprOf(machine, item)}`);
      return `${self.type.name}(${parts.join(", ")})`;
    }),
    __slots__: new Tuple([]),
    _fields: new Tuple(fields),
    _make: new Native("class method", { get: (_, type) => bound(machine, make, type) }),
    _asdict: method("_asdict", (self) => machine.dict(pairsOf(self))),
    _replace: method("_replace", (self, { keywords }) => {
      const changes = entriesOf(keywords).map(({ key, value }): [Value, Value] => [key, value]);
      return create(self.type, [...new Map([...pairsOf(self), ...changes]).values()]);
    }),
  };
}
