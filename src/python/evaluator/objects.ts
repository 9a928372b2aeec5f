// How members are found on classes and their instances.
import type { Machine } from "./machine.ts";
import { setEntry } from "./store.ts";
import {
  type Arguments,
  behaviourOf,
  Class,
  Closure,
  Code,
  Instance,
  known,
  List,
  lookUp,
  Native,
  Tuple,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

/** A member as a class's body left it, by the order of its bases. Undefined when it is certainly absent. */
export function classMember(type: Class, name: string, classes = type.mro): Value | undefined {
  type.isConsulted = true;
  let builtIn: Native | undefined;
  for (const each of classes) {
    if (each instanceof Unknown) return new Unknown(each.cause, each.name && `${each.name}.${name}`);
    if (each instanceof Native) builtIn = each;
    const member = each instanceof Class ? lookUp(each.variables, name) : behaviourOf(each)?.inherited?.(name);
    if (member === undefined) continue;
    // Not every member of a built-in base is modelled, so one may be hiding this.
    const mayBeHidden = builtIn && each instanceof Class && !each.isModel;
    return mayBeHidden ? new Unknown({ ...type.cause, what: `the order of the bases of \`${type.name}\`` }) : member;
  }
  return undefined;
}

/** Leaves out the bases that are not evaluated, whose members are taken to be plain methods and values. */
export function definedMember(type: Class, name: string): Value | undefined {
  return classMember(
    type,
    name,
    type.mro.filter((each) => !(each instanceof Unknown)),
  );
}

/** A function with its first argument given. */
export function bound(machine: Machine, callee: Value, self: Value): Native {
  return new Native("method", {
    holds: [callee, self],
    call: (args) => machine.call(callee, { ...args, positional: [self, ...args.positional] }),
  });
}

/** A modelled member of a class, which takes the instance first. */
export function method(name: string, call: (self: Instance, args: Arguments) => Value): Native {
  return new Native(name, {
    isMethod: true,
    call({ positional: [self, ...positional], keywords }) {
      return self instanceof Instance ? call(self, { positional, keywords }) : unsupported(`this use of \`${name}\``);
    },
  });
}

/** What a class's member gives when it is read from an instance, or from the class if there is none. */
export function describe(machine: Machine, member: Value, self: Instance | undefined, type: Class): Value {
  if (member instanceof Unknown || (member instanceof Code && !(member instanceof Class))) {
    machine.escape([self ?? type], member.cause);
    return member;
  }
  const behaviour = behaviourOf(member);
  if (behaviour?.get) return behaviour.get(self, type);
  if (!self) return member;
  if (member instanceof Closure || behaviour?.isMethod) return bound(machine, member, self);
  const mayBind =
    member instanceof Native && !(member instanceof Instance) && behaviour?.call && !behaviour.hasInstance;
  return mayBind ? unsupported(`\`${member.name}\` as a method`) : member;
}

export function attributeOfClass(machine: Machine, type: Class, name: string): Value | undefined {
  if (type.foreign) throw new Unknowable(type.foreign);
  if (name === "__name__") return type.name;
  const member = classMember(type, name);
  return member === undefined ? undefined : describe(machine, member, undefined, type);
}

export function attributeOfInstance(machine: Machine, self: Instance, name: string): Value | undefined {
  const { type, variables } = self;
  if (name === "__class__") return type;
  if (name === "__dict__") return definedMember(type, "__slots__") === undefined ? variables : undefined;
  const member = classMember(type, name);
  const own = behaviourOf(member)?.set ? undefined : lookUp(variables, name);
  // An attribute that may not have been set may leave the class's in view.
  if (own instanceof Unknown && member !== undefined)
    machine.escape([member instanceof Closure ? self : member], own.cause);
  if (own !== undefined) return own;
  if (member !== undefined) return describe(machine, member, self, type);
  return undefined;
}

/** Sets an attribute as `object.__setattr__` does. */
export function setOnInstance(machine: Machine, self: Instance, name: string, value: Value): void {
  const member = definedMember(self.type, name);
  if (name === "__class__" || name === "__dict__" || member instanceof Unknown)
    unsupported(`an assignment to the attribute \`${name}\``, member);
  const set = behaviourOf(member)?.set;
  if (set) set(self, value);
  else if (hasRoomFor(self.type, name)) setEntry(machine, self.variables, name, value);
  else unsupported(`the attribute \`${name}\`, which \`__slots__\` may not allow`);
}

function hasRoomFor({ mro }: Class, name: string): boolean {
  return mro.some((each) => {
    if (each instanceof Native) return false;
    const slots = each instanceof Class ? lookUp(each.variables, "__slots__") : undefined;
    return (
      slots === undefined ||
      slots === name ||
      ((slots instanceof Tuple || slots instanceof List) && known(slots).items.includes(name))
    );
  });
}

/** Whether an attribute that was not found is absent in Python too, rather than left out of the model. */
export function isFullyKnown(owner: Value, name: string): boolean {
  const type = owner instanceof Instance ? owner.type : owner;
  if (!(type instanceof Class) || name === "mro" || /^__(?!version\w*__).*__$/.test(name)) return false;
  const isPlain = (each: Value): boolean => each instanceof Class && !each.isModel;
  return type.mro.every(isPlain) && classMember(type, "__slots__") === undefined;
}

export function isSubclass(type: Class, base: Value): boolean {
  if (type.foreign) throw new Unknowable(type.foreign);
  return (
    type.mro.includes(base) ||
    (type.mro.some((each) => each instanceof Unknown) && unsupported("a base class", ...type.mro))
  );
}
