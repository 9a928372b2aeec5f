import { LimitError, quote } from "../errors.ts";
import { isAscii } from "./characters.ts";
import { PythonError, unsupported } from "./exceptions.ts";
import { asNumber, type PyValue, wrongType } from "./values.ts";
import { strip } from "./whitespace.ts";

/** Python's own limit for turning an int into text and back. */
const MAX_DIGITS = 4300;
const BASE_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

export function checkDigits(count: number): void {
  if (count <= MAX_DIGITS) return;
  throw new LimitError(`A number would have more than ${MAX_DIGITS} digits.`, "Use smaller numbers.");
}

/** Python reads the digits of every script. */
export function checkAsciiDigits(text: string): void {
  if (!isAscii(text) && /(?!\d)\p{Nd}/u.test(text)) throw unsupported(`${quote(text)}, whose digits are not ASCII,`);
}

/** `int(value)`; the base applies to a str. */
export function toInt(value: PyValue, base = 10): bigint {
  if (typeof value === "string") return parseInteger(value, base);
  const number = asNumber(value) ?? wrongType("int() needs a str or a number", value);
  if (typeof number === "bigint") return number;
  if (Number.isFinite(number)) return BigInt(Math.trunc(number));
  throw new PythonError(Number.isNaN(number) ? "ValueError" : "OverflowError", "An int must be a finite number.");
}

/** `float(value)` */
export function toFloat(value: PyValue): number {
  if (typeof value === "string") return parseDecimal(value);
  const number = asNumber(value) ?? wrongType("float() needs a str or a number", value);
  if (typeof number === "number" || Number.isFinite(Number(number))) return Number(number);
  throw new PythonError("OverflowError", "An int is too large for a float.");
}

/** Lower-cased, without the whitespace around it. */
function numeral(text: string): string {
  checkDigits(text.length);
  // int() and float() do not count these four as whitespace.
  const trimmed = [..."\x1c\x1d\x1e\x1f"].some((separator) => text.includes(separator)) ? text : strip(text);
  checkAsciiDigits(trimmed);
  return isAscii(trimmed) ? trimmed.toLowerCase() : trimmed;
}

function parseInteger(text: string, base: number): bigint {
  if (base < 2 || base > 36) throw unsupported(`int() with base ${base}`);
  const shape = new RegExp(`^([-+]?)(?:${BASE_PREFIXES[base] ?? "(?!)"}_?)?([\\da-z](?:_?[\\da-z])*)$`);
  const [, sign, written = "?"] = shape.exec(numeral(text)) ?? [];
  const digits = [...written.replaceAll("_", "")].map((digit) => Number.parseInt(digit, base));
  if (digits.some(Number.isNaN)) throw new PythonError("ValueError", `${quote(text)} is not a whole number.`);
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  return sign === "-" ? -magnitude : magnitude;
}

function parseDecimal(text: string): number {
  const plain = numeral(text).replace(/(?<=\d)_(?=\d)/g, "");
  if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/.test(plain)) return Number(plain);
  if (/^[-+]?inf(?:inity)?$/.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/.test(plain)) return Number.NaN;
  throw new PythonError("ValueError", `${quote(text)} is not a number.`);
}
