import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { setEntry } from "../store.ts";
import { Bytes, Dict, entriesOf, isConstant, known, List, Tuple, unsupported, type Value } from "../values.ts";
import type { Members } from "./model.ts";

export function copyMembers(machine: Machine): Members {
  return { deepcopy: native("deepcopy", "x", (value) => deepCopy(machine, value, new Map())) };
}

/** For plain data. What the original holds twice, the copy holds twice. */
function deepCopy(machine: Machine, value: Value, copies: Map<Value, Value>): Value {
  if (isConstant(value) || value instanceof Bytes) return value;
  const earlier = copies.get(known(value));
  if (earlier !== undefined) return earlier;
  const inner = (item: Value): Value => machine.control.nested(() => deepCopy(machine, item, copies));
  if (value instanceof Tuple) return new Tuple(value.items.map(inner), value.fields);
  if (value instanceof List) {
    const list = machine.list([]);
    copies.set(value, list);
    list.items = value.items.map(inner);
    return list;
  }
  if (!(value instanceof Dict)) return unsupported("a deep copy of this value");
  const dict = machine.dict();
  copies.set(value, dict);
  for (const entry of entriesOf(value)) setEntry(machine, dict, entry.key, inner(entry.value), entry.origin);
  return dict;
}
