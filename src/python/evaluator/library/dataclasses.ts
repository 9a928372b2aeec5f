import type { ComparisonOperator } from "../../comparison.ts";
import { native } from "../calls.ts";
import { updateDict } from "../containers.ts";
import { UNREGISTERED } from "../imports.ts";
import { COMPARISONS } from "../instances.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { classMember, definedMember, method, setOnInstance } from "../objects.ts";
import { holds } from "../operators.ts";
import { deleteEntry, setEntry } from "../store.ts";
import { reprOf } from "../text.ts";
import {
  type Arguments,
  Class,
  type Dict,
  entriesOf,
  Instance,
  isConstant,
  isTruthy,
  known,
  lookUp,
  Native,
  NOT_IMPLEMENTED,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";

const CLASS_OPTIONS = ["init", "repr", "eq", "order", "frozen", "kw_only", "slots", "unsafe_hash", "match_args"];
const FIELD_OPTIONS = ["default", "default_factory", "init", "repr", "compare", "kw_only", "hash", "metadata"];

type Options = ReadonlyMap<Value, Value>;

/** What `field()` returns, and what a plain default stands for. */
class Field extends Native {
  readonly options: Options;

  constructor(options: Options) {
    super("Field", { holds: [...options.values()] });
    this.options = options;
  }
}

const FIELDS = new WeakMap<Class, ReadonlyMap<string, Options>>();

export function dataclassMembers(machine: Machine): Record<string, Value> {
  const values = (self: Value): [string, Value][] =>
    [...fieldsOf(self).keys()].map((name) => {
      const value = attributeOf(machine, self, name);
      return [name, isConstant(value) ? value : unsupported("a deep copy of a field", value)];
    });
  return {
    dataclass: new Native("dataclass", {
      call({ positional: [type], keywords }) {
        const options = optionsOf(keywords, CLASS_OPTIONS);
        const decorate = (given: Value): Value => makeDataclass(machine, given, options);
        return type === undefined ? native("dataclass", "cls", decorate) : decorate(type);
      },
    }),
    field: new Native("field", { call: ({ keywords }) => new Field(optionsOf(keywords, FIELD_OPTIONS)) }),
    asdict: native("asdict", "obj", (self) => machine.dict(values(self))),
    astuple: native("astuple", "obj", (self) => new Tuple(values(self).map(([, value]) => value))),
    replace: new Native("replace", {
      call({ positional: [self = null], keywords }) {
        const kept = namesWith(fieldsOf(self), "init").map((name): [Value, Value] => [
          name,
          attributeOf(machine, self, name),
        ]);
        const all = updateDict(machine, machine.dict(kept), { positional: [], keywords });
        return machine.call(attributeOf(machine, self, "__class__"), { positional: [], keywords: all });
      },
    }),
  };
}

function optionsOf(keywords: Dict, allowed: readonly string[]): Options {
  const entries = entriesOf(keywords);
  if (entries.some(({ key }) => !allowed.includes(String(key)))) unsupported("a dataclass with these options");
  return new Map(entries.map(({ key, value }) => [key, value]));
}

function isOn(options: Options, name: string, fallback: boolean): boolean {
  return options.has(name) ? isTruthy(options.get(name) ?? null) : fallback;
}

function namesWith(fields: ReadonlyMap<string, Options>, option: string): string[] {
  return [...fields].filter(([, options]) => isOn(options, option, true)).map(([name]) => name);
}

function inheritedFields(type: Value): ReadonlyMap<string, Options> | undefined {
  return type instanceof Class ? type.mro.map((each) => FIELDS.get(each as Class)).find(Boolean) : undefined;
}

function fieldsOf(self: Value): ReadonlyMap<string, Options> {
  return (
    (self instanceof Instance && inheritedFields(self.type)) || unsupported("an object that is no dataclass", self)
  );
}

/** Python looks up the class's module for an annotation that is text, and hatchling leaves its file unregistered. */
function failsOutsideModules(machine: Machine, { scope, fields = [] }: Class): void {
  if (lookUp(scope.globals, "__name__") !== UNREGISTERED) return;
  const postponed = lookUp(scope.globals, "annotations");
  const areAllText = postponed instanceof Unknown && postponed.name === "__future__.annotations";
  const isBareName = ({ annotation }: { annotation: string }): boolean =>
    (areAllText ? /^\w+\b(?!\s*\.)/ : /^["']\w+\b(?!\s*\.)/).test(annotation);
  if (!fields.some(isBareName) || machine.control.doubtAbout() || machine.control.isInTry) return;
  machine.failure ??= machine.control.cause("a dataclass whose annotations are text, in a file that is not imported");
}

function makeDataclass(machine: Machine, type: Value, options: Options): Class {
  if (!(type instanceof Class) || type.foreign) return unsupported("a dataclass of this class", type);
  failsOutsideModules(machine, type);
  const fields = collectFields(machine, type, isOn(options, "kw_only", false));
  FIELDS.set(type, fields);
  const add = (name: string, call: Parameters<typeof method>[1]): void => {
    if (lookUp(type.variables, name) === undefined) setEntry(machine, type.variables, name, method(name, call));
  };
  const compared = (self: Value): Tuple =>
    new Tuple(namesWith(fields, "compare").map((name) => attributeOf(machine, self, name)));
  if (isOn(options, "init", true)) {
    const callsHook = definedMember(type, "__post_init__") !== undefined;
    add("__init__", (self, args) => {
      initialise(machine, self, fields, args);
      if (callsHook) machine.callWith(attributeOf(machine, self, "__post_init__"));
      return null;
    });
  }
  if (isOn(options, "repr", true)) {
    add("__repr__", (self) => {
      // It shows the qualified name, which is not kept.
      if (self.type.scope.kind !== "module") unsupported("the text of a nested dataclass");
      const parts = namesWith(fields, "repr").map(
        (name) => `${name}=${reprOf(machine, attributeOf(machine, self, name))}`,
      );
      return `${self.type.name}(${parts.join(", ")})`;
    });
  }
  const orders: ComparisonOperator[] = isOn(options, "order", false) ? ["<", "<=", ">", ">="] : [];
  for (const operator of isOn(options, "eq", true) ? ["==" as const, ...orders] : []) {
    add(COMPARISONS[operator] ?? "", (self, { positional: [other = null] }) =>
      known(other) instanceof Instance && (other as Instance).type === self.type
        ? holds(machine, operator, compared(self), compared(other))
        : NOT_IMPLEMENTED,
    );
  }
  if (isOn(options, "frozen", false)) add("__setattr__", () => unsupported("an assignment to a frozen dataclass"));
  if (isOn(options, "slots", false)) setEntry(machine, type.variables, "__slots__", new Tuple([...fields.keys()]));
  return type;
}

function collectFields(machine: Machine, type: Class, areKeywords: boolean): Map<string, Options> {
  const fields = new Map(
    type.mro.toReversed().flatMap((each) => [...(inheritedFields(each === type ? null : each) ?? [])]),
  );
  for (const { name, annotation } of type.fields ?? unsupported("fields that are declared under a condition")) {
    if (/\b(?:InitVar|KW_ONLY)\b/.test(annotation) || (fields.has(name) && annotation.includes("ClassVar")))
      unsupported(`a field of the type \`${annotation}\``);
    if (/^\W*(?:\w+\.)?ClassVar\b/.test(annotation)) continue;
    const given = classMember(type, name);
    // What is unknown may be a `field()`, and a descriptor gives the default itself.
    if (given !== undefined && known(given) instanceof Native && (given as Native).behaviour.get)
      unsupported("a field that is a descriptor");
    const options = given instanceof Field ? given.options : new Map(given === undefined ? [] : [["default", given]]);
    fields.set(name, new Map([["kw_only", areKeywords], ...options]));
    if (!(given instanceof Field)) continue;
    if (options.has("default")) setEntry(machine, type.variables, name, options.get("default") ?? null);
    else deleteEntry(machine, type.variables, name);
    // The class no longer shows a factory, although its `__init__` calls it.
    Object.assign(type, { holds: [...type.holds, given] });
  }
  return fields;
}

function initialise(machine: Machine, self: Instance, fields: ReadonlyMap<string, Options>, args: Arguments): void {
  const accepted = namesWith(fields, "init");
  const ordered = accepted.filter((name) => !isTruthy(fields.get(name)?.get("kw_only") ?? null));
  const given = new Map<Value, Value>(args.positional.map((value, index) => [ordered[index] ?? null, value]));
  const named = entriesOf(args.keywords);
  if (given.has(null) || named.some(({ key }) => given.has(key) || !accepted.includes(String(key))))
    unsupported("a dataclass with these arguments");
  for (const { key, value } of named) given.set(key, value);
  const custom = definedMember(self.type, "__setattr__");
  if (custom !== undefined && !(custom instanceof Native)) unsupported("a dataclass with `__setattr__`");
  for (const [name, options] of fields) {
    const factory = options.get("default_factory");
    const fallback = (): Value | undefined =>
      factory === undefined ? options.get("default") : machine.callWith(factory);
    const value = given.has(name) ? given.get(name) : fallback();
    if (value !== undefined) setOnInstance(machine, self, name, value);
    else if (accepted.includes(name)) unsupported(`a call without the argument \`${name}\``);
  }
}
