import { native } from "../calls.ts";
import { modelClass } from "../classes.ts";
import { newInstance } from "../instances.ts";
import type { Machine } from "../machine.ts";
import { definedMember, method } from "../objects.ts";
import { holds } from "../operators.ts";
import { setEntry } from "../store.ts";
import { formatField, reprOf, textOf } from "../text.ts";
import {
  asString,
  behaviourOf,
  Class,
  Closure,
  entriesOf,
  type Instance,
  isConstant,
  known,
  lookUp,
  Native,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";
import { memberOf } from "./model.ts";

const AUTO = new Native("auto", {});
/** With one of these, a class makes its members in its own way. */
const CUSTOM = ["__new__", "__init__", "_generate_next_value_", "_missing_", "_ignore_"];

export function enumMembers(machine: Machine): Record<string, Value> {
  const builtIn = (name: string): Value => memberOf(machine, "builtins", name);
  const part = (self: Instance, name: string): Value => lookUp(self.variables, name) ?? null;
  const label = (self: Instance): string => `${self.type.name}.${asString(part(self, "_name_"))}`;
  const readOnly = (name: string): Native =>
    new Native("field", {
      get: (self) => (self ? part(self, name) : unsupported("this member of an enum")),
      set: () => unsupported("an assignment to an enum's member"),
    });
  const plain = modelClass(machine, "Enum", {
    __init_subclass__: native("__init_subclass__", "cls", (type) => {
      if (!(type instanceof Class)) return null;
      const outcome = machine.attempt([type], () => createMembers(machine, type, type.mro.includes(text)));
      if (outcome instanceof Unknown) type.foreign = outcome.cause;
      return null;
    }),
    name: readOnly("_name_"),
    value: readOnly("_value_"),
    __str__: method("__str__", label),
    __repr__: method("__repr__", (self) => `<${label(self)}: ${reprOf(machine, part(self, "_value_"))}>`),
    __format__: method("__format__", (self, { positional: [spec = ""] }) => {
      if (self.underlying !== undefined && !(definedMember(self.type, "__str__") instanceof Closure))
        unsupported("the format of an enum that extends `str` or `int`, which changed in Python 3.11");
      return formatField(machine, textOf(machine, self), undefined, spec);
    }),
    __bool__: method("__bool__", (self) => self.underlying !== "" && self.underlying !== 0n),
  });
  const likeValue = {
    __str__: method("__str__", (self) => textOf(machine, part(self, "_value_"))),
    __format__: method("__format__", (self, { positional: [spec = ""] }) =>
      definedMember(self.type, "__str__") instanceof Closure
        ? unsupported("the format of an enum with its own `__str__`")
        : formatField(machine, part(self, "_value_"), undefined, spec),
    ),
  };
  const text: Class = modelClass(machine, "StrEnum", likeValue, [builtIn("str"), plain]);
  const number = modelClass(machine, "IntEnum", likeValue, [builtIn("int"), plain]);
  for (const type of [plain, text, number]) type.behaviour.call = () => unsupported("an enum that a call makes");
  return {
    Enum: plain,
    IntEnum: number,
    StrEnum: text,
    auto: native("auto", "", () => AUTO),
    unique: native("unique", "enumeration", (type) => type),
  };
}

function createMembers(machine: Machine, type: Class, namesAreValues: boolean): void {
  const isCustom = (each: Value): boolean =>
    each instanceof Class && CUSTOM.some((name) => lookUp(each.variables, name) !== undefined);
  if (type.mro.some(isCustom) || /\bauto\(\)[ \t]*[^\s#]/.test(type.text))
    unsupported("an enum that makes its members itself");
  const mixedIn = type.mro.find((each) => each instanceof Native);
  const members: { value: Value; member: Instance }[] = [];
  const byName = new Map<Value, Instance>();
  const find = (wanted: Value): Instance | undefined =>
    members.find(({ value, member }) => member === wanted || holds(machine, "==", value, wanted))?.member;
  for (const { key, value: written } of entriesOf(type.variables)) {
    const name = asString(key);
    if (/^__|^_.*_$|^_\w+__/.test(name) || known(written) instanceof Closure || behaviourOf(written)?.get) continue;
    const next = (): Value => (namesAreValues ? name.toLowerCase() : nextNumber(members.map(({ value }) => value)));
    const value = written === AUTO ? next() : written;
    const fits = mixedIn
      ? isConstant(value) && behaviourOf(mixedIn)?.hasInstance?.(value) && typeof value !== "boolean"
      : isConstant(value) || value instanceof Tuple;
    if (!fits || name === "name" || name === "value") unsupported(`the member \`${name}\` of an enum`);
    let member = find(value);
    if (!member) {
      member = newInstance(machine, type, mixedIn && value);
      setEntry(machine, member.variables, "_name_", name);
      setEntry(machine, member.variables, "_value_", value);
      members.push({ value, member });
    }
    byName.set(name, member);
    setEntry(machine, type.variables, name, member);
  }
  Object.assign(type.behaviour, {
    call: native(
      type.name,
      "value",
      (value) => find(value) ?? machine.fail("ValueError", "a value that the enum lacks"),
    ).behaviour.call,
    item: (name: Value) => byName.get(asString(name)) ?? machine.fail("KeyError", "a name that the enum lacks"),
    iterate: () => members.map(({ member }) => member),
    truth: () => true,
    setAttribute: undefined,
  });
}

/** Pythons differ on what follows numbers that do not rise. */
function nextNumber(earlier: readonly Value[]): bigint {
  return earlier.reduce<bigint>(
    (next, value, index) =>
      typeof value === "bigint" && (index === 0 || value >= next)
        ? value + 1n
        : unsupported("`auto()` after these values"),
    1n,
  );
}
