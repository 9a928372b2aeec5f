import { quote } from "../../errors.ts";
import { unsupported } from "../exceptions.ts";
import { checkDigits } from "../numbers.ts";
import type { PyValue } from "../values.ts";

export const NAMED_CONSTANTS: ReadonlyMap<string, PyValue> = new Map([
  ["true", true],
  ["True", true],
  ["false", false],
  ["False", false],
  ["none", null],
  ["None", null],
]);

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function intOf(literal: string): bigint {
  checkDigits(literal.length);
  return BigInt(literal.replaceAll("_", ""));
}

export function floatOf(literal: string): number {
  const value = Number(literal.replaceAll("_", ""));
  if (!Number.isFinite(value)) throw unsupported(`The number ${quote(literal)}`);
  return value;
}

export function stringOf(literal: string): string {
  const escapes = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5})|(.))/gs;
  return literal.slice(1, -1).replace(escapes, (written, octal?: string, hex?: string, other = "") => {
    if (octal) return String.fromCodePoint(Number.parseInt(octal, 8));
    if (hex) return String.fromCodePoint(Number.parseInt(hex.slice(1), 16));
    if (/[xuUN\x80-\uffff]/.test(other)) throw unsupported(`The escape ${quote(written)} in a Jinja string`);
    return SIMPLE_ESCAPES[other] ?? written;
  });
}
