import type { Machine } from "./machine.ts";
import {
  type Arguments,
  Dict,
  entriesOf,
  isConstant,
  List,
  Mutable,
  Tuple,
  Unknown,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

const MAX_DEPTH = 20;

/** A copy of the arguments as they are now, which later code cannot change. */
export function snapshotArguments(machine: Machine, { positional, keywords }: Arguments): Arguments {
  return { positional: positional.map((value) => copy(machine, value, 0)), keywords: copyDict(machine, keywords, 0) };
}

function copy(machine: Machine, given: Value, depth: number): Value {
  const value = underlying(given);
  machine.control.spend();
  if (value instanceof Mutable && value.lost) return new Unknown(value.lost);
  if (depth > MAX_DEPTH) return new Unknown(machine.control.cause("a deeply nested value"));
  if (value instanceof Dict) return copyDict(machine, value, depth);
  if (!(value instanceof List || value instanceof Tuple)) return value;
  return new Tuple(value.items.map((item) => copy(machine, item, depth + 1)));
}

function copyDict(machine: Machine, dict: Dict, depth: number): Dict {
  const [volatile] = dict.volatile.values();
  const copied = Object.assign(machine.dict(), { lost: volatile, open: dict.open, blurred: dict.blurred });
  for (const [hash, entry] of dict.entries) {
    copied.entries.set(hash, { ...entry, value: copy(machine, entry.value, depth + 1) });
  }
  return copied;
}

/** The value as JSON would hold it. */
export function plainData(machine: Machine, value: Value): unknown {
  const convert = (part: Value): unknown => {
    if (isConstant(part)) return typeof part === "bigint" && Number.isSafeInteger(Number(part)) ? Number(part) : part;
    if (part instanceof Tuple) return part.items.map(convert);
    if (!(part instanceof Dict)) return unsupported("a function or an object", part);
    return Object.fromEntries(entriesOf(part).map((entry) => [String(entry.key), convert(entry.value)]));
  };
  return convert(copy(machine, value, 0));
}
