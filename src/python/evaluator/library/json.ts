import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { decode } from "../text.ts";
import { asString, Bytes, type Native, Unknown, unsupported, type Value } from "../values.ts";

export function jsonFunctions(machine: Machine): Native[] {
  const loads = (source: Value): Value => {
    const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
    return fromJson(machine, parseJson(text));
  };
  return [
    native("loads", "s", loads),
    native("load", "fp", (file) => loads(machine.callWith(attributeOf(machine, file, "read")))),
  ];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return unsupported("text that is not plain JSON");
  }
}

function fromJson(machine: Machine, data: unknown): Value {
  const convert = (part: unknown): Value => machine.control.nested(() => fromJson(machine, part));
  if (data === null || typeof data === "string" || typeof data === "boolean") return data;
  if (Array.isArray(data)) return machine.list(data.map(convert));
  // JavaScript cannot tell 1 from 1.0, and moves keys that are numbers to the front.
  if (typeof data !== "object" || Object.keys(data).some((key) => /^\d+$/.test(key)))
    return new Unknown(machine.control.cause("a number in JSON"));
  return machine.dict(Object.entries(data).map(([key, part]) => [key, convert(part)]));
}
