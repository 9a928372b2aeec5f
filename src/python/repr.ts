import { checkDepth, checkSize, unsupported } from "./exceptions.ts";
import { floatText, isNegative } from "./floats.ts";
import { PyDict, PyObject, PyTuple, type PyValue } from "./values.ts";

const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

/** By the letter of `!r` or `%r`. */
export const CONVERSIONS: Readonly<Record<string, (value: PyValue) => string>> = { s: str, r: repr, a: ascii };

export function str(value: PyValue): string {
  if (typeof value === "string") return value;
  return value instanceof PyObject && value.str ? value.str() : repr(value);
}

export function repr(value: PyValue): string {
  return represent(value, 0);
}

export function ascii(value: PyValue): string {
  return repr(value).replace(/[^ -~]/gu, hexEscape);
}

/** `separator.join(map(text, items))`, stopping as soon as it grows too large. */
export function joinBounded<T>(items: Iterable<T>, separator: string, text: (item: T) => string): string {
  let joined = "";
  let before = "";
  for (const item of items) {
    joined += before + text(item);
    before = separator;
    checkSize(joined.length);
  }
  return joined;
}

function represent(value: PyValue, depth: number): string {
  checkDepth(depth);
  const inner = (item: PyValue): string => represent(item, depth + 1);
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return (isNegative(value) ? "-" : "") + floatText(value, "");
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${joinBounded(value, ", ", inner)}]`;
  if (value.repr) return value.repr();
  if (value instanceof PyTuple)
    return `(${joinBounded(value.items, ", ", inner)}${value.items.length === 1 ? "," : ""})`;
  if (value instanceof PyDict) return `{${joinBounded(value.entries(), ", ", (entry) => entry.map(inner).join(": "))}}`;
  throw unsupported(`The text of a ${value.typeName}`);
}

function quoted(text: string): string {
  checkSize(text.length);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'"]|[^ -~]/gu, (character) => {
    if (character === mark) return `\\${mark}`;
    return NAMED_ESCAPES[character] ?? (/[\p{C}\p{Z}]/u.test(character) ? hexEscape(character) : character);
  });
  return mark + escaped + mark;
}

function hexEscape(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return `\\x${hex.padStart(2, "0")}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}
