import { quote } from "../../errors.ts";
import { unsupported } from "../exceptions.ts";
import { checkDigits } from "../numbers.ts";
import { decodeEscapes } from "../syntax/strings.ts";
import type { PyValue } from "../values.ts";

export const NAMED_CONSTANTS: ReadonlyMap<string, PyValue> = new Map([
  ["true", true],
  ["True", true],
  ["false", false],
  ["False", false],
  ["none", null],
  ["None", null],
]);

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
  // Jinja turns a character that is not ASCII into an escape first, which a backslash before it would break.
  const text = /\\[\x80-\uffff]/.test(literal) ? undefined : decodeEscapes(literal.slice(1, -1), "");
  if (text === undefined) throw unsupported(`An escape in the Jinja string ${quote(literal)}`);
  return text;
}
