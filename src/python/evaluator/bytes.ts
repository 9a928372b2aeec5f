import { stringMethod } from "../string-methods.ts";
import { compute } from "./bridge.ts";
import { native, variadic } from "./calls.ts";
import { listOf } from "./iteration.ts";
import type { Machine } from "./machine.ts";
import { decode } from "./text.ts";
import { Bytes, List, Tuple, unsupported, type Value } from "./values.ts";

/** These do to ASCII bytes what they do to ASCII text. */
const LIKE_TEXT =
  `count endswith find index join lower lstrip partition removeprefix removesuffix replace rfind rpartition
  rsplit rstrip split splitlines startswith strip upper`.split(/\s+/);
/** Text takes some of these for blanks, line ends or letters, and bytes do not. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNLIKE_TEXT = /[\v\f\x1c-\x1f\x80-\xff]/;

export function methodOfBytes(machine: Machine, bytes: Bytes, name: string): Value | undefined {
  if (name === "decode") {
    return native(name, "encoding? errors?", (encoding, errors) =>
      decode(machine, Buffer.from(bytes.latin1, "latin1"), encoding, errors),
    );
  }
  const method = LIKE_TEXT.includes(name) ? stringMethod(bytes.latin1, name) : undefined;
  if (!method) return undefined;
  return variadic(name, (given) => {
    const classifies =
      name === "splitlines" || !(given[0] instanceof Bytes || given[0] instanceof Tuple || name === "join");
    if (classifies && UNLIKE_TEXT.test(bytes.latin1)) unsupported(`\`${name}\` of these bytes`);
    const values = given.map((value) => asText(name === "join" ? new Tuple(listOf(machine, value)) : value));
    return asBytes(
      machine,
      compute(machine, [bytes.latin1, ...values], (_, ...rest) => method.call(rest, {})),
    );
  });
}

/** Bytes as text with one character for each. */
export function asText(value: Value): Value {
  if (value instanceof Tuple) return new Tuple(value.items.map(asText));
  if (typeof value === "string") unsupported("text that is mixed with bytes");
  return value instanceof Bytes ? value.latin1 : value;
}

/** Undoes `asText` in a result that is newly made. */
export function asBytes(machine: Machine, value: Value): Value {
  const convert = (items: readonly Value[]): Value[] => items.map((item) => asBytes(machine, item));
  if (value instanceof Tuple) return new Tuple(convert(value.items));
  if (value instanceof List) return machine.list(convert(value.items));
  return typeof value === "string" ? new Bytes(value) : value;
}
