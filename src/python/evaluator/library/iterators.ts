import { range } from "../../sequences.ts";
import { compute } from "../bridge.ts";
import { native, variadic } from "../calls.ts";
import { orElse, sortedItems } from "../containers.ts";
import { iterate, listOf, nextOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { applyBinary, holds } from "../operators.ts";
import { asInteger, isTruthy, known, List, Native, Stream, Tuple, unsupported, type Value } from "../values.ts";

/** The built-in functions that make or consume iterators. */
export function iteratorFunctions(machine: Machine): Native[] {
  const each = (value: Value = null): Generator<Value> => iterate(machine, value);
  function* mapped(
    source: Iterable<Value>,
    change: (item: Value, index: number) => Value | undefined,
  ): Generator<Value> {
    let index = 0;
    for (const item of source) {
      const result = change(item, index++);
      if (result !== undefined) yield result;
    }
  }
  const lazily = (source: Value = null, change: Parameters<typeof mapped>[1], using: Value = null): Stream =>
    machine.stream(mapped(each(source), change), [source, using]);
  const finds = (source: Value, truth: boolean): boolean => {
    for (const item of each(source)) if (isTruthy(item) === truth) return true;
    return false;
  };
  const extreme = (name: string, operator: "<" | ">"): Native =>
    variadic(name, (values) => {
      const [first, ...rest] = values.length === 1 ? listOf(machine, values[0] ?? null) : values;
      if (first === undefined) machine.fail("ValueError", `\`${name}\` of nothing`);
      return rest.reduce<Value>((best, item) => (holds(machine, operator, item, best) ? item : best), first);
    });
  return [
    native("map", "function iterable", (change, source) =>
      lazily(source, (item) => machine.callWith(change, item), change),
    ),
    native("filter", "function iterable", (test, source) =>
      lazily(
        source,
        (item) => (isTruthy(test === null ? item : machine.callWith(test, item)) ? item : undefined),
        test,
      ),
    ),
    native("enumerate", "iterable start?", (source, start = 0n) =>
      lazily(source, (item, index) => new Tuple([BigInt(asInteger(start) + index), item])),
    ),
    variadic("zip", (sources) => machine.stream(zipped(sources.map((source) => each(source))), sources)),
    native("iter", "iterable", (source) => (source instanceof Stream ? source : lazily(source, (item) => item))),
    native("next", "iterator default?", (source, fallback) => {
      if (!(source instanceof Stream)) unsupported("`next` of this value", source);
      return orElse(nextOf(machine, source), () =>
        orElse(fallback, () => machine.fail("StopIteration", "`next` of nothing")),
      );
    }),
    native("reversed", "sequence", (source) => machine.stream(backwards(machine, source), [source])),
    variadic("range", (bounds) => rangeOf(machine, bounds)),
    native("any", "iterable", (source) => finds(source, true)),
    native("all", "iterable", (source) => !finds(source, false)),
    native("sum", "iterable", (source) =>
      listOf(machine, source).reduce((sum, item) => applyBinary(machine, "+", sum, item), 0n),
    ),
    native("sorted", "iterable key? reverse?", (source, key, reverse) =>
      machine.list(sortedItems(machine, source, key, reverse)),
    ),
    extreme("min", "<"),
    extreme("max", ">"),
  ];
}

function* zipped(sources: readonly Iterator<Value>[]): Generator<Value> {
  while (sources.length > 0) {
    const items: Value[] = [];
    for (const source of sources) {
      const step = source.next();
      if (step.done) return;
      items.push(step.value);
    }
    yield new Tuple(items);
  }
}

/** A list's reverse iterator starts from the length that it had, but sees its later items. */
function backwards(machine: Machine, source: Value): Generator<Value> {
  const items = source instanceof Stream ? unsupported("`reversed` of an iterator") : listOf(machine, source);
  return (function* () {
    for (let index = items.length - 1; index >= 0; index--) {
      const item = (source instanceof List ? known(source).items : items)[index];
      if (item === undefined) return;
      yield item;
    }
  })();
}

function rangeOf(machine: Machine, bounds: readonly Value[]): Native {
  const [start = 0n, stop = 0n, step] = (bounds.length === 1 ? [0n, ...bounds] : bounds).map((bound) =>
    BigInt(asInteger(bound)),
  );
  const { items } = compute(machine, [], () => range(start, stop, step)) as List;
  return new Native("range", { iterate: () => items, contains: (item) => items.includes(BigInt(asInteger(item))) });
}
