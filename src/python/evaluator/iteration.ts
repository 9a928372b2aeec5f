import { drain } from "./generators.ts";
import type { Machine } from "./machine.ts";
import { forChange } from "./store.ts";
import {
  Bytes,
  behaviourOf,
  Dict,
  entriesOf,
  Generated,
  Instance,
  known,
  List,
  Stream,
  Tuple,
  unsupported,
  type Value,
} from "./values.ts";

/** Python's iteration: lazy, and over the value as it is at each step. */
export function* iterate(machine: Machine, value: Value): Generator<Value> {
  for (const item of itemsOf(machine, value)) {
    machine.control.spend();
    yield item;
  }
}

function* itemsOf(machine: Machine, value: Value): Generator<Value> {
  if (typeof value === "string") yield* value;
  else if (value instanceof Tuple || value instanceof List) {
    for (let index = 0; index < known(value).items.length; index++) yield value.items[index] ?? null;
  } else if (value instanceof Dict) {
    for (const { key } of entriesOf(value)) yield key;
  } else if (value instanceof Stream) {
    for (let item = nextOf(machine, value); item !== undefined; item = nextOf(machine, value)) yield item;
  } else if (value instanceof Bytes) yield* Array.from(value.latin1, (byte) => BigInt(byte.charCodeAt(0)));
  else
    yield* behaviourOf(value)?.iterate?.() ??
      itemsOf(machine, standIn(value) ?? unsupported("a loop over a value that is not followed", value));
}

/** The value that has an instance's items. */
function standIn(value: Value): Value | undefined {
  if (!(value instanceof Instance)) return undefined;
  const iterator = value.behaviour.iterator?.();
  if (iterator === undefined) return value.underlying;
  return iterator instanceof Stream ? iterator : unsupported("an iterator of the project's own", iterator);
}

/** Undefined at the end. */
export function nextOf(machine: Machine, stream: Stream): Value | undefined {
  if (forChange(machine, stream).isRunning) unsupported("an iterator that uses itself");
  stream.isRunning = true;
  try {
    return machine.control.nested(() => stream.source.next().value);
  } finally {
    stream.isRunning = false;
  }
}

export function listOf(machine: Machine, value: Value): Value[] {
  const source = standIn(value) ?? value;
  return source instanceof Generated ? drain(machine, source) : [...iterate(machine, source)];
}

/** The two items of a pair, as `dict()` takes them. */
export function pairOf(machine: Machine, value: Value): [Value, Value] {
  const [key = null, item, extra] = listOf(machine, value);
  return item !== undefined && extra === undefined ? [key, item] : unsupported("a value that should be a pair");
}
