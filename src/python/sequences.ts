import { quote } from "../errors.ts";
import { characterCount } from "./characters.ts";
import { checkSize, ITEM_SIZE, PythonError } from "./exceptions.ts";
import { str } from "./repr.ts";
import { expectInt, PyObject, PyTuple, type PyValue, typeName, wrongType } from "./values.ts";

export function iterate(value: PyValue): readonly PyValue[] {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") {
    checkSize(value.length * ITEM_SIZE);
    return [...value];
  }
  return value instanceof PyObject && value.iterate ? value.iterate() : wrongType("An iterable is needed", value);
}

/** `value[key]` */
export function getItem(value: PyValue, key: PyValue): PyValue {
  if (value instanceof PyObject && value.item) {
    const found = value.item(key);
    if (found !== undefined) return found;
    throw new PythonError("KeyError", `The ${value.typeName} has no key ${quote(str(key))}.`);
  }
  const items = itemsOf(value);
  const found = items.at(Number(expectInt(key)));
  if (found !== undefined) return found;
  throw new PythonError("IndexError", `A ${typeName(value)} of length ${items.length} has no index ${str(key)}.`);
}

/** `value[start:stop:step]`, with None for a part that is left out. */
export function getSlice(value: PyValue, start: PyValue, stop: PyValue, step: PyValue = null): PyValue {
  const items = itemsOf(value);
  const stride = step === null ? 1 : Number(expectInt(step));
  if (stride === 0) throw new PythonError("ValueError", "The step of a slice cannot be zero.");
  const [lowest, highest] = stride > 0 ? [0, items.length] : [-1, items.length - 1];
  const place = (index: PyValue, otherwise: number): number => {
    if (index === null) return otherwise;
    const number = Number(expectInt(index));
    return Math.max(lowest, Math.min(highest, number < 0 ? number + items.length : number));
  };
  const from = place(start, stride > 0 ? lowest : highest);
  const to = place(stop, stride > 0 ? highest : lowest);
  if (typeof items === "string" && stride === 1) return items.slice(from, to);
  checkSize(((to - from) / stride) * ITEM_SIZE);
  const picked: PyValue[] = [];
  for (let index = from; stride > 0 ? index < to : index > to; index += stride) picked.push(items[index] ?? null);
  if (typeof value === "string") return picked.join("");
  return Array.isArray(value) ? picked : new PyTuple(picked);
}

/** The numbers of `range(start, stop, step)`. */
export function range(start: bigint, stop: bigint, step = 1n): bigint[] {
  if (step === 0n) throw new PythonError("ValueError", "The step of a range cannot be zero.");
  const count = (stop - start + step + (step > 0n ? -1n : 1n)) / step;
  checkSize(Number(count) * ITEM_SIZE);
  return Array.from({ length: Math.max(0, Number(count)) }, (_, index) => start + BigInt(index) * step);
}

export function isSequence(value: PyValue): boolean {
  return typeof value === "string" || Array.isArray(value) || value instanceof PyTuple;
}

/** Most text can be indexed as it is, which saves taking a whole file apart. */
function itemsOf(value: PyValue): string | readonly PyValue[] {
  if (typeof value === "string" && characterCount(value) === value.length) return value;
  return isSequence(value) ? iterate(value) : wrongType("A str, list or tuple is needed", value);
}
