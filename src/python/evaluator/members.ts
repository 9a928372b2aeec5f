import { getItem, getSlice } from "../sequences.ts";
import { compute } from "./bridge.ts";
import { methodOfBytes } from "./bytes.ts";
import { methodOfDict, methodOfSequence } from "./containers.ts";
import { noteUnseenWrite } from "./effects/unfollowed.ts";
import { REACH_ANY_MODULE, reachAnyModule } from "./escape.ts";
import type { Machine } from "./machine.ts";
import { isFullyKnown } from "./objects.ts";
import { forChange, setEntry } from "./store.ts";
import { methodOfString } from "./text.ts";
import {
  asInteger,
  asString,
  Bytes,
  behaviourOf,
  Closure,
  Dict,
  known,
  List,
  lookUp,
  Module,
  Native,
  Present,
  Tuple,
  Unknown,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

/** Attributes of a function that only describe it, so that it stays known when they are read. */
const LABELS = ["__name__", "__qualname__", "__module__", "__doc__", "__code__"];

export function attributeOf(machine: Machine, owner: Value, name: string): Value {
  const { control } = machine;
  if (REACH_ANY_MODULE.includes(name)) reachAnyModule(machine, control.cause(`\`${name}\``));
  if (owner instanceof Unknown) {
    if (name === "write_text" || name === "write_bytes")
      noteUnseenWrite(machine, control.cause("a file that the build writes"), [owner]);
    return machine.unknown(owner.cause, owner.name === undefined || owner.args ? undefined : `${owner.name}.${name}`);
  }
  if (owner instanceof Module) return memberOfModule(machine, owner, name);
  const member = memberOf(machine, owner, name);
  if (member !== undefined) return member;
  if (control.isInTry && (owner === null ? !name.startsWith("__") : isFullyKnown(owner, name)))
    machine.fail("AttributeError", `the missing attribute \`${name}\``);
  return unsupported(`the attribute \`${name}\`, which is not modelled`, owner);
}

function memberOf(machine: Machine, owner: Value, name: string): Value | undefined {
  if (typeof owner === "string") return methodOfString(machine, owner, name);
  if (owner instanceof Bytes) return methodOfBytes(machine, owner, name);
  if (owner instanceof Tuple && owner.fields?.includes(name)) return owner.items[owner.fields.indexOf(name)];
  if (owner instanceof Tuple || owner instanceof List) return methodOfSequence(machine, owner, name);
  if (owner instanceof Closure && LABELS.includes(name))
    return new Unknown(machine.control.cause(`a function's \`${name}\``));
  if (owner instanceof Dict) return methodOfDict(machine, owner, name);
  const member = behaviourOf(owner)?.attribute?.(name);
  return member === undefined && underlying(owner) !== owner ? memberOf(machine, underlying(owner), name) : member;
}

function memberOfModule(machine: Machine, module: Module, name: string): Value {
  if (name === "__dict__" && module.kind === "project") return module.variables;
  const member = lookUp(module.variables, name);
  if (member instanceof Present && module.kind === "library")
    return new Present(machine.control.cause(member.cause.what), member.name);
  if (member !== undefined) return member;
  const dotted = `${module.name}.${name}`;
  if (module.kind === "library") return machine.unknown(`\`${dotted}\`, which only Python can tell`, dotted);
  // It may be a submodule that a skipped module imports, or come from the module's `__getattr__`.
  const [wants] = machine.skipped;
  const cause = { ...machine.control.cause(`\`${dotted}\`, which is not defined`), ...(wants ? { wants } : {}) };
  machine.escape([lookUp(module.variables, "__getattr__") ?? null], cause);
  return machine.unknown(cause);
}

export function setAttribute(machine: Machine, owner: Value, name: string, value: Value): void {
  if (owner instanceof Module && name !== "__class__") {
    if (owner.kind === "library")
      machine.escape([lookUp(owner.variables, name) ?? null], machine.control.cause(`a new \`${owner.name}.${name}\``));
    setEntry(machine, owner.variables, name, value);
    return;
  }
  if (owner instanceof Unknown && /^(?:setuptools|distutils)\b/.test(owner.name ?? "") && /version|tag/i.test(name)) {
    machine.setupCalls.push({
      args: undefined,
      isPatch: true,
      cause: machine.control.cause(`a change to \`${owner.name}\``),
    });
  }
  const behaviour = behaviourOf(owner);
  if (behaviour?.setAttribute) behaviour.setAttribute(name, value);
  else if (owner instanceof Closure && !["__code__", "__defaults__", "__kwdefaults__"].includes(name))
    machine.escape([value], machine.control.cause(`a function's \`${name}\``));
  else unsupported(`an assignment to the attribute \`${name}\``, owner);
}

export function itemOf(machine: Machine, owner: Value, index: Value): Value {
  if (owner instanceof Dict) {
    const found = lookUp(owner, index);
    return found === undefined ? machine.fail("KeyError", `the missing key \`${String(index)}\``) : found;
  }
  if (owner instanceof List || owner instanceof Tuple) return owner.items[positionIn(machine, owner, index)] ?? null;
  const item = behaviourOf(owner)?.item;
  if (item) return item(index);
  if (underlying(owner) !== owner) return itemOf(machine, underlying(owner), index);
  return typeof owner === "string"
    ? compute(machine, [owner, index], getItem)
    : unsupported("an item of this value", owner);
}

function positionIn(machine: Machine, sequence: List | Tuple, index: Value): number {
  const { length } = known(sequence).items;
  const position = asInteger(index);
  if (position >= length || position < -length) machine.fail("IndexError", "an index that is out of range");
  return position < 0 ? position + length : position;
}

export function sliceOf(machine: Machine, owner: Value, [start = null, stop = null, step = null]: Value[]): Value {
  if (underlying(owner) !== owner && !behaviourOf(owner)?.item)
    return sliceOf(machine, underlying(owner), [start, stop, step]);
  if (typeof owner === "string") return compute(machine, [owner, start, stop, step], getSlice);
  if (owner instanceof Bytes) return new Bytes(asString(sliceOf(machine, owner.latin1, [start, stop, step])));
  if (!(owner instanceof List || owner instanceof Tuple)) return unsupported("a slice of this value", owner);
  const positions = machine.list(known(owner).items.map((_, position) => BigInt(position)));
  const kept = compute(machine, [positions, start, stop, step], getSlice) as List;
  const items = kept.items.map((position) => owner.items[asInteger(position)] ?? null);
  return owner instanceof List ? machine.list(items) : new Tuple(items);
}

export function setItem(machine: Machine, owner: Value, index: Value, value: Value): void {
  if (owner instanceof Dict) setEntry(machine, owner, index, value);
  else if (owner instanceof List) forChange(machine, owner).items[positionIn(machine, owner, index)] = value;
  else if (owner instanceof Native && owner.behaviour.setItem) owner.behaviour.setItem(index, value);
  else unsupported("an assignment to an item of this value", owner);
}
