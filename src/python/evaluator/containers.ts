import { native } from "./calls.ts";
import { listOf, pairOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import { holds, isEqual } from "./operators.ts";
import { Unordered } from "./sets.ts";
import { deleteEntry, forChange, mergeEntries, setEntry } from "./store.ts";
import {
  type Arguments,
  asInteger,
  Dict,
  type Entry,
  entriesOf,
  isTruthy,
  known,
  List,
  lookUp,
  Native,
  Tuple,
  Unknown,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

export function methodOfSequence(machine: Machine, sequence: List | Tuple, name: string): Value | undefined {
  const method = (parameters: string, call: Parameters<typeof native>[2]): Native =>
    native(name, parameters, call, [sequence]);
  const matches = (wanted: Value): boolean[] => listOf(machine, sequence).map((item) => isEqual(machine, item, wanted));
  const indexOf = (wanted: Value): number => {
    const index = matches(wanted).indexOf(true);
    return index < 0 ? machine.fail("ValueError", "a search for an item that is missing") : index;
  };
  if (name === "index") return method("value", (wanted) => BigInt(indexOf(wanted)));
  if (name === "count") return method("value", (wanted) => BigInt(matches(wanted).filter(Boolean).length));
  if (!(sequence instanceof List)) return undefined;
  const replace = (start: number, count: number, items: readonly Value[]): null => {
    const old = forChange(machine, sequence).items;
    machine.control.spend(old.length / 100);
    sequence.items = [...old.slice(0, start), ...items, ...old.slice(start).slice(count)];
    return null;
  };
  switch (name) {
    case "copy":
      return method("", () => machine.list(known(sequence).items));
    case "append":
      return method("item", (item) => replace(Infinity, 0, [item]));
    case "extend":
      return method("items", (items) => replace(Infinity, 0, listOf(machine, items)));
    case "insert":
      return method("index item", (index, item = null) => replace(asInteger(index), 0, [item]));
    case "reverse":
      return method("", () => replace(0, Infinity, sequence.items.toReversed()));
    case "sort":
      return method("key? reverse?", (key, reverse) =>
        replace(0, Infinity, sortedItems(machine, sequence, key, reverse)),
      );
    case "remove":
      return method("value", (wanted) => replace(indexOf(wanted), 1, []));
    case "pop":
      return method("index?", (given) => {
        const index = given === null ? -1 : asInteger(given);
        const item = known(sequence).items.at(index);
        if (item === undefined) machine.fail("IndexError", "an index that is out of range");
        replace(index, 1, []);
        return item;
      });
    default:
      return undefined;
  }
}

export function methodOfDict(machine: Machine, dict: Dict, name: string): Value | undefined {
  const method = (parameters: string, call: Parameters<typeof native>[2]): Native =>
    native(name, parameters, call, [dict]);
  const view = (part: (entry: Entry) => Value): Native =>
    method(
      "",
      () =>
        new Native(name, {
          holds: [dict],
          *iterate() {
            for (const index of entriesOf(dict).keys())
              yield part(entriesOf(dict)[index] ?? unsupported("a dict that shrinks"));
          },
          contains: (item) => entriesOf(dict).some((entry) => isEqual(machine, part(entry), item)),
        }),
    );
  /** A value that is unknown may be absent, and then the default is used in its place. */
  const read = (key: Value, fallback: Value): Value | undefined => {
    const found = lookUp(dict, key);
    if (found instanceof Unknown) machine.escape([fallback], found.cause);
    return found;
  };
  switch (name) {
    case "get":
      return method("key default?", (key, fallback = null) => orElse(read(key, fallback), () => fallback));
    case "setdefault":
      return method("key default?", (key, fallback = null) =>
        orElse(read(key, fallback), () => {
          setEntry(machine, dict, key, fallback);
          return fallback;
        }),
      );
    case "pop":
      return method("key default?", (key, fallback) => {
        const found = read(key, fallback ?? null);
        deleteEntry(machine, dict, key);
        return orElse(found, () =>
          orElse(fallback, () => machine.fail("KeyError", `the missing key \`${String(key)}\``)),
        );
      });
    case "update":
      return new Native(name, { holds: [dict], call: (args) => updateDict(machine, dict, args) && null });
    case "copy":
      return method("", () => updateDict(machine, machine.dict(), { positional: [], keywords: dict }));
    case "keys":
      return view((entry) => entry.key);
    case "values":
      return view((entry) => entry.value);
    case "items":
      return view((entry) => new Tuple([entry.key, entry.value]));
    default:
      return undefined;
  }
}

export function sortedItems(machine: Machine, source: Value, key: Value = null, reverse: Value = false): Value[] {
  const sign = isTruthy(reverse) ? -1 : 1;
  const order = (a: Value, b: Value): number => (holds(machine, "<", a, b) ? -1 : Number(holds(machine, "<", b, a)));
  // Items of a set that a key ranks alike would keep the set's order.
  return (source instanceof Unordered && key === null ? source.items : listOf(machine, source))
    .map((item) => ({ item, rank: key === null ? item : machine.callWith(key, item) }))
    .sort((a, b) => sign * order(a.rank, b.rank))
    .map(({ item }) => item);
}

/** `??` would take None for absence. */
export function orElse(value: Value | undefined, fallback: () => Value): Value {
  return value === undefined ? fallback() : value;
}

/** What `dict(...)` and `update(...)` do with their arguments. */
export function updateDict(machine: Machine, dict: Dict, { positional: [source, extra], keywords }: Arguments): Dict {
  if (extra !== undefined) unsupported("`dict` with these arguments");
  if (source instanceof Dict) mergeEntries(machine, dict, source);
  else if (source instanceof Native && source.behaviour.item && underlying(source) === source) {
    const keys = source.behaviour.attribute?.("keys") ?? unsupported("`dict` of this value");
    for (const key of listOf(machine, machine.callWith(keys))) setEntry(machine, dict, key, source.behaviour.item(key));
  } else if (source !== undefined) {
    for (const pair of listOf(machine, source)) setEntry(machine, dict, ...pairOf(machine, pair));
  }
  mergeEntries(machine, dict, keywords);
  return dict;
}
