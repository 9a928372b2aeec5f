import { native, variadic } from "../calls.ts";
import { iterate } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { isTruthy, type Value } from "../values.ts";
import { byName, type Members } from "./model.ts";

export function itertoolsMembers(machine: Machine): Members {
  function* chain(sources: readonly Value[]): Generator<Value> {
    for (const source of sources) yield* iterate(machine, source);
  }
  function* takeWhile(test: Value, source: Value): Generator<Value> {
    for (const item of iterate(machine, source)) {
      if (!isTruthy(machine.callWith(test, item))) return;
      yield item;
    }
  }
  return byName([
    variadic("chain", (sources) => machine.stream(chain(sources), sources)),
    native("takewhile", "predicate iterable", (test, source = null) =>
      machine.stream(takeWhile(test, source), [test, source]),
    ),
  ]);
}
