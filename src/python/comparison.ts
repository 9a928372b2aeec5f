import { checkDepth } from "./exceptions.ts";
import { iterate } from "./sequences.ts";
import { asNumber, expectString, PyDict, PyObject, PyTuple, type PyValue, wrongType } from "./values.ts";

export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "in" | "not in";

export function isTruthy(value: PyValue): boolean {
  if (value instanceof PyObject) return value.truth?.() ?? true;
  if (Array.isArray(value)) return value.length > 0;
  return typeof value === "number" ? value !== 0 : Boolean(value);
}

export function compare(operator: ComparisonOperator, a: PyValue, b: PyValue): boolean {
  switch (operator) {
    case "==":
      return equals(a, b);
    case "!=":
      return !equals(a, b);
    case "<":
      return order(a, b) < 0;
    case "<=":
      return order(a, b) <= 0;
    case ">":
      return order(a, b) > 0;
    case ">=":
      return order(a, b) >= 0;
    case "in":
      return contains(b, a);
    case "not in":
      return !contains(b, a);
  }
}

export function equals(a: PyValue, b: PyValue, depth = 0): boolean {
  checkDepth(depth);
  if (a instanceof PyObject && a.equals) return a.equals(b);
  if (b instanceof PyObject && b.equals) return b.equals(a);
  if (asNumber(a) !== undefined && asNumber(b) !== undefined) return order(a, b) === 0;
  const same = (ours: PyValue, theirs: PyValue | undefined): boolean =>
    theirs !== undefined && equals(ours, theirs, depth + 1);
  if (a instanceof PyDict && b instanceof PyDict) {
    return a.entries().length === b.entries().length && a.entries().every(([key, value]) => same(value, b.item(key)));
  }
  if (!areLikeSequences(a, b)) return a === b;
  const [ours, theirs] = [iterate(a), iterate(b)];
  return ours.length === theirs.length && ours.every((item, index) => same(item, theirs[index]));
}

/** Negative, zero or positive, as `sort` wants it; NaN when a float is NaN. */
export function order(a: PyValue, b: PyValue): number {
  if (a instanceof PyObject && a.compare) return a.compare(b);
  if (b instanceof PyObject && b.compare) return -b.compare(a);
  // The order of UTF-8 is that of code points, and the order of UTF-16 is not.
  if (typeof a === "string" && typeof b === "string") return Buffer.compare(Buffer.from(a), Buffer.from(b));
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x !== undefined && y !== undefined) return x >= y ? Number(x > y) : x < y ? -1 : Number.NaN;
  if (!areLikeSequences(a, b)) return wrongType("Only values of one kind have an order", a, b);
  const [ours, theirs] = [iterate(a), iterate(b)];
  for (const [index, our] of ours.entries()) {
    const their = theirs[index];
    if (their !== undefined && !equals(our, their)) return order(our, their);
  }
  return ours.length - theirs.length;
}

function contains(container: PyValue, wanted: PyValue): boolean {
  if (typeof container === "string") return container.includes(expectString(wanted));
  if (container instanceof PyObject && container.item) return container.item(wanted) !== undefined;
  return iterate(container).some((item) => equals(item, wanted));
}

function areLikeSequences(a: PyValue, b: PyValue): boolean {
  return (Array.isArray(a) && Array.isArray(b)) || (a instanceof PyTuple && b instanceof PyTuple);
}
