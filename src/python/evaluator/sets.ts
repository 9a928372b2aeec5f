import { attributeFrom, native } from "./calls.ts";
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
    super(`${kind} object`, {
      holds: [members, ...items],
      contains: (item) => known(lookUp(members, item) ?? false) === true,
      length: () => entriesOf(members).length,
      iterate: () => (this.items.length > 1 ? unsupported("a set, whose order varies") : this.items),
      attribute: attributeFrom(kind === "set" ? { add: () => native("add", "item", add, [members]) } : {}),
    });
    this.#members = members;
  }

  get items(): Value[] {
    return entriesOf(this.#members).map(({ key }) => key);
  }
}
