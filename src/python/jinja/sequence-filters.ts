import { quote } from "../../errors.ts";
import { isTruthy, order } from "../comparison.ts";
import { checkSize, PythonError, unsupported } from "../exceptions.ts";
import { joinBounded, str } from "../repr.ts";
import { getSlice, iterate } from "../sequences.ts";
import { asInt, expectInt, type PyValue } from "../values.ts";
import { Generator, itemOf, Undefined } from "./objects.ts";

/** By signature, as `defineFunction` reads it. */
export const SEQUENCE_FILTERS: Readonly<Record<string, (...args: PyValue[]) => PyValue>> = {
  "first(seq)": (items) => itemOf([...iterate(items)], 0n),
  "join(value, d?, attribute?)": (items, separator = "", attribute = null) =>
    joinBounded(iterate(items), str(separator), (item) => str(pick(item, attribute))),
  "last(seq)": (items) => itemOf([...sized(items)], -1n),
  "length(obj, /)": (items) => BigInt(sized(items).length),
  "list(value)": (items) => [...iterate(items)],
  "max(value, case_sensitive?, attribute?)": (items, ...how) => extreme(keyed(items, ...how), 1),
  "min(value, case_sensitive?, attribute?)": (items, ...how) => extreme(keyed(items, ...how), -1),
  "reverse(value)": reverse,
  "sort(value, reverse?, case_sensitive?, attribute?)": (items, isReversed = false, ...how) => {
    const direction = expectInt(isReversed) === 0n ? 1 : -1;
    // Jinja wraps each key in a list, so keys that are equal need no order.
    return keyed(items, ...how)
      .sort((a, b) => direction * order([a.key], [b.key]))
      .map(({ item }) => item);
  },
  "sum(iterable, attribute?, start?)": (items, attribute = null, start = 0n) =>
    iterate(items).reduce((sum: bigint, item) => sum + summand(pick(item, attribute)), summand(start)),
};

interface Keyed {
  readonly item: PyValue;
  readonly key: PyValue;
}

/** Follows an `attribute` argument such as `"a.0.b"`. */
export function pick(item: PyValue, attribute: PyValue): PyValue {
  if (typeof attribute !== "string") return attribute === null ? item : itemOf(item, attribute);
  if (!/^[\w.]+$/.test(attribute)) throw unsupported(`The attribute ${quote(attribute)} in a Jinja filter`);
  return attribute.split(".").reduce((owner, key) => itemOf(owner, /^\d+$/.test(key) ? BigInt(key) : key), item);
}

function sized(items: PyValue): readonly PyValue[] {
  if (!(items instanceof Generator)) return iterate(items);
  throw new PythonError("TypeError", "A generator has no length and no last item.", "Put `| list` after it.");
}

function reverse(value: PyValue): PyValue {
  if (typeof value === "string") return getSlice(value, null, null, -1n);
  const reversed = iterate(value).toReversed();
  return value instanceof Generator ? reversed : new Generator(() => reversed);
}

function keyed(items: PyValue, caseSensitive: PyValue = false, attribute: PyValue = null): Keyed[] {
  let size = 0;
  return iterate(items).map((item) => {
    const key = pick(item, attribute);
    if (Number.isNaN(key)) throw unsupported("The order of NaN");
    if (typeof key !== "string" || isTruthy(caseSensitive)) return { item, key };
    size += key.length;
    checkSize(size);
    return { item, key: key.toLowerCase() };
  });
}

/** The first of the highest, or of the lowest. */
function extreme(candidates: readonly Keyed[], direction: 1 | -1): PyValue {
  if (candidates.length === 0) return new Undefined("the extreme of an empty sequence");
  return candidates.reduce((best, next) => (direction * order(next.key, best.key) > 0 ? next : best)).item;
}

/** Python's way of adding up floats changed in 3.12. */
function summand(value: PyValue): bigint {
  const number = asInt(value);
  if (number === undefined) throw unsupported("The sum of anything but ints");
  return number;
}
