import { CHARACTERS_PER_STEP } from "../bridge.ts";
import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { decode } from "../text.ts";
import {
  asInteger,
  asString,
  Bytes,
  Dict,
  entriesOf,
  isTruthy,
  known,
  List,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";
import { byName, type Members } from "./model.ts";

const MAX_INDENT = 16;

/** Parsed data can take some hundred times the memory of its text. */
export function checkDataSize(text: string): void {
  if (text.length > 512 * 1024) unsupported("more than 512 KiB of JSON or TOML");
}

export function jsonMembers(machine: Machine): Members {
  const loads = (source: Value): Value => {
    const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
    machine.control.spend(text.length / CHARACTERS_PER_STEP);
    checkDataSize(text);
    return fromData(machine, parseJson(text));
  };
  const dumps = (value: Value, indent: Value = null, sorts: Value = false): string => {
    if (indent !== null && asInteger(indent) > MAX_INDENT) unsupported("an indent this wide");
    const step = indent === null ? undefined : " ".repeat(Math.max(asInteger(indent), 0));
    return toJson(machine, value, { step, sorts: isTruthy(sorts) }, "\n");
  };
  return byName([
    native("loads", "s", loads),
    native("load", "fp", (file) => loads(machine.callWith(attributeOf(machine, file, "read")))),
    native("dumps", "obj indent? sort_keys?", dumps),
    native("dump", "obj fp indent? sort_keys?", (value, file = null, indent, sorts) => {
      machine.callWith(attributeOf(machine, file, "write"), dumps(value, indent, sorts));
      return null;
    }),
  ]);
}

/** JavaScript cannot tell 1 from 1.0, so whole numbers are marked before it reads them. */
function parseJson(text: string): unknown {
  try {
    JSON.parse(text);
    const marked = text.replace(/"(?:[^"\\]+|\\.)*"|[-\d][-+.\deE]*/g, (token) => {
      if (token.startsWith('"')) return `"s${token.slice(1)}`;
      return /^-?\d{1,99}$/.test(token) ? `"i${token}"` : token;
    });
    return JSON.parse(marked, (_, part: unknown) => {
      if (typeof part === "string") return part.startsWith("i") ? BigInt(part.slice(1)) : part.slice(1);
      if (typeof part !== "object" || part === null || Array.isArray(part)) return part;
      return new Map(Object.entries(part).map(([key, value]) => [key.slice(1), value]));
    });
  } catch {
    return unsupported("text that is not plain JSON");
  }
}

/** Python's values for what a parser of JSON or TOML gives. */
export function fromData(machine: Machine, data: unknown): Value {
  const convert = (part: unknown): Value => machine.control.nested(() => fromData(machine, part));
  if (
    data === null ||
    typeof data === "string" ||
    typeof data === "boolean" ||
    typeof data === "bigint" ||
    typeof data === "number"
  )
    return data;
  if (Array.isArray(data)) return machine.list(data.map(convert));
  // A plain object moves keys that are numbers to the front.
  if (data instanceof Date || Object.keys(data as object).some((key) => /^\d+$/.test(key)))
    return new Unknown(machine.control.cause("a date, or a table whose keys are numbers"));
  const entries: [string, unknown][] = data instanceof Map ? [...data] : Object.entries(data as object);
  return machine.dict(entries.map(([key, part]) => [key, convert(part)]));
}

function toJson(
  machine: Machine,
  value: Value,
  style: { step: string | undefined; sorts: boolean },
  margin: string,
): string {
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "string") {
    machine.control.spend(value.length / CHARACTERS_PER_STEP);
    return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }
  const inner = margin + (style.step ?? "");
  const convert = (part: Value): string => machine.control.nested(() => toJson(machine, part, style, inner));
  const joined = (parts: string[]): string =>
    style.step === undefined || parts.length === 0 ? parts.join(", ") : inner + parts.join(`,${inner}`) + margin;
  if (value instanceof List || value instanceof Tuple) return `[${joined(known(value).items.map(convert))}]`;
  if (!(value instanceof Dict)) return unsupported("this value as JSON", value);
  const entries = entriesOf(value).map(({ key, value: item }) => ({ key: asString(key), item }));
  if (style.sorts) entries.sort((a, b) => Buffer.compare(Buffer.from(a.key), Buffer.from(b.key)));
  return `{${joined(entries.map(({ key, item }) => `${convert(key)}: ${convert(item)}`))}}`;
}
