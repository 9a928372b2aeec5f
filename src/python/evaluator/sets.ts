import { attributeFrom, native } from "./calls.ts";
import { listOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import { setEntry } from "./store.ts";
import { type Dict, entriesOf, known, lookUp, Native, unsupported, type Value } from "./values.ts";

/** What is in it is followed. Its order varies from run to run, and is not. */
export class Unordered extends Native {
  readonly #members: Dict;

  constructor(machine: Machine, items: readonly Value[], kind: "set" | "frozenset" = "set") {
    const members = machine.dict(items.map((item) => [item, true]));
    const add = (item: Value): null => {
      setEntry(machine, members, item, true);
      return null;
    };
    const has = (item: Value): boolean => known(lookUp(members, item) ?? false) === true;
    const sharedWith = (other: Value): Value[] =>
      (other instanceof Unordered ? other.items : listOf(machine, other)).filter(has);
    const query = (name: string, call: (other: Value) => Value) => (): Native => native(name, "other", call, [members]);
    super(`${kind} object`, {
      holds: [members, ...items],
      contains: has,
      length: () => entriesOf(members).length,
      iterate: () => (this.items.length > 1 ? unsupported("a set, whose order varies") : this.items),
      attribute: attributeFrom({
        intersection: query("intersection", (other) => new Unordered(machine, sharedWith(other), kind)),
        isdisjoint: query("isdisjoint", (other) => sharedWith(other).length === 0),
        ...(kind === "set" && { add: () => native("add", "item", add, [members]) }),
      }),
    });
    this.#members = members;
  }

  get items(): Value[] {
    return entriesOf(this.#members).map(({ key }) => key);
  }
}
