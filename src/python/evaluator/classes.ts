// How a class is made from its bases and body, and an instance from a class.
import { newInstance } from "./instances.ts";
import type { Machine } from "./machine.ts";
import { attributeOfClass, classMember, definedMember, describe, isSubclass } from "./objects.ts";
import { setEntry } from "./store.ts";
import {
  type Arguments,
  type Cause,
  Class,
  type ClassParts,
  Code,
  type Dict,
  hashOf,
  Instance,
  known,
  Native,
  type Scope,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

/** The classes of the build tools have no metaclass, so a subclass's members stay as they are written. */
const PLAIN_BASE = /^(?:setuptools|distutils|wheel|hatchling)\./;
/** These run at moments that are not followed. */
const UNFOLLOWED_METHODS = ["__getattribute__", "__del__", "__delete__", "__set_name__", "__class_getitem__"];

export function createClass(machine: Machine, parts: ClassParts): Class {
  const bases = parts.bases.filter((base) => !(base instanceof Native && base.name === "object"));
  const inherited = linearize(bases);
  const type: Class = new Class({ ...parts, bases }, inherited ?? bases, {
    call: (args) => instantiate(machine, type, args),
    attribute: (name) => attributeOfClass(machine, type, name),
    setAttribute(name, value) {
      if (type.foreign) throw new Unknowable(type.foreign);
      if (["__name__", "__bases__", "__class__", ...UNFOLLOWED_METHODS].includes(name))
        throw new Unknowable(type.cause);
      setEntry(machine, type.variables, name, value);
    },
    hasInstance(value) {
      known(value);
      if (type.foreign) throw new Unknowable(type.foreign);
      return value instanceof Instance && isSubclass(value.type, type);
    },
  });
  type.foreign = inherited ? whyForeign(type) : type.cause;
  return type;
}

/** A class of a library, which the project's classes may extend. */
export function modelClass(
  machine: Machine,
  name: string,
  members: Readonly<Record<string, Value>> = {},
  bases: readonly Value[] = [],
): Class {
  const variables = machine.dict(Object.entries(members));
  const cause = machine.control.cause(`the class \`${name}\``);
  return createClass(machine, { name, variables, bases, cause, scope: emptyScope(machine.dict()) });
}

function emptyScope(variables: Dict): Scope {
  return { kind: "module", variables, globals: variables, parent: undefined, file: undefined };
}

function whyForeign({ bases, variables, cause, mro }: Class): Cause | undefined {
  for (const base of bases) {
    if (base instanceof Unknown && !base.args && !base.cause.wants && PLAIN_BASE.test(base.name ?? "")) continue;
    if (base instanceof Unknown) return base.cause;
    if (base instanceof Class && base.foreign) return base.foreign;
    if (!(base instanceof Class || (base instanceof Native && base.behaviour.inherited))) return cause;
  }
  const defines = (name: string): boolean =>
    mro.some((each) => each instanceof Class && each.variables.entries.has(hashOf(name)));
  // `__getattr__` also answers for a property that raises.
  const hidesErrors =
    defines("__getattr__") &&
    mro.some((each) => each instanceof Class && /\bproperty\b|cached_property/.test(each.text));
  return variables.open ?? (hidesErrors || UNFOLLOWED_METHODS.some(defines) ? cause : undefined);
}

/** Python's method resolution order, after the class itself. Undefined when the bases allow none. */
function linearize(bases: readonly Value[]): Value[] | undefined {
  let lines = [...bases.map((base) => (base instanceof Class ? base.mro : [base])), bases];
  const order: Value[] = [];
  for (;;) {
    lines = lines.filter((line) => line.length > 0);
    if (lines.length === 0) return order;
    const next = lines.map(([head = null]) => head).find((head) => lines.every((line) => !line.includes(head, 1)));
    if (next === undefined) return undefined;
    order.push(next);
    lines = lines.map((line) => (line[0] === next ? line.slice(1) : line));
  }
}

/** Tells the bases of a new class about it, which is also how named tuples and enums are made. */
export function announceSubclass(machine: Machine, type: Class, keywords: Dict): void {
  const evaluated = type.mro.slice(1).filter((each) => !(each instanceof Unknown));
  const hook = classMember(type, "__init_subclass__", evaluated);
  type.isConsulted = false;
  if (hook === undefined) return;
  const isBound = hook instanceof Native && hook.behaviour.get;
  const callee = isBound ? describe(machine, hook, undefined, type) : hook;
  if (callee instanceof Code) machine.escape([type], callee.cause);
  machine.call(callee, { positional: isBound ? [] : [type], keywords });
}

function instantiate(machine: Machine, type: Class, args: Arguments): Value {
  if (type.foreign) throw new Unknowable(type.foreign);
  const create = definedMember(type, "__new__");
  const self =
    create === undefined
      ? newInstance(machine, type)
      : machine.call(describe(machine, create, undefined, type), { ...args, positional: [type, ...args.positional] });
  if (!(known(self) instanceof Instance) || !(self instanceof Instance && isSubclass(self.type, type))) return self;
  const initialise = classMember(self.type, "__init__");
  if (initialise !== undefined) machine.call(describe(machine, initialise, self, self.type), args);
  else if (create === undefined && args.positional.length + args.keywords.entries.size > 0)
    unsupported("a call with too many arguments");
  return self;
}
