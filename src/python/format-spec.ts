import { quote } from "../errors.ts";
import { characterCount, firstCharacters } from "./characters.ts";
import { checkSize, PythonError, unsupported } from "./exceptions.ts";
import { floatText, isNegative } from "./floats.ts";
import { checkAsciiDigits, toFloat } from "./numbers.ts";
import { str } from "./repr.ts";
import { asNumber, PyObject, type PyValue, wrongType } from "./values.ts";

/** `[[fill]align][sign][z][#][0][width][grouping][.precision][type]` */
const SPEC =
  /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?(?<width>\d*)(?<grouping>[,_])?(?:\.(?<precision>\d+))?(?<type>[a-zA-Z%])?$/su;

type Spec = Partial<
  Record<"fill" | "align" | "sign" | "z" | "alternate" | "zero" | "width" | "grouping" | "precision" | "type", string>
>;

const BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

/** `format(value, spec)` */
export function formatValue(value: PyValue, spec: string): string {
  if (value instanceof PyObject && value.format) return value.format(spec);
  if (spec === "") return str(value);
  const subject = typeof value === "string" ? value : asNumber(value);
  if (subject === undefined) return wrongType(`The format spec ${quote(spec)} needs a str or a number`, value);
  checkAsciiDigits(spec);
  const parts: Spec | undefined = SPEC.exec(spec)?.groups;
  const text = parts && (typeof subject === "string" ? formatText(subject, parts) : formatNumber(subject, parts));
  if (text !== undefined) return text;
  throw new PythonError(
    "ValueError",
    `${quote(spec)} is not a format spec for ${typeof subject === "string" ? "text" : "this number"}.`,
    "Write it in Python's format specification mini-language.",
  );
}

/** Widens text on the left (`>`), the right (`<`) or both sides (`^`). */
export function pad(text: string, width: number, align: string, fill = " "): string {
  checkSize(width);
  const missing = Math.max(0, width - characterCount(text));
  const before = align === "^" ? Math.floor(missing / 2) : align === "<" ? 0 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}

/** The digits of an int for the type `b`, `d`, `o`, `x` or `X`, without sign or prefix. */
export function intText(value: bigint, type: string): string {
  const digits = (value < 0n ? -value : value).toString(BASES[type] ?? 10);
  return type === "X" ? digits.toUpperCase() : digits;
}

/** `chr(code)` */
export function characterOf(code: bigint): string {
  if (code >= 0n && code <= 0x10ffffn) return String.fromCodePoint(Number(code));
  throw new PythonError("OverflowError", `${code} is not the number of a character.`);
}

function precisionOf({ precision }: Spec): number | undefined {
  return precision === undefined ? undefined : Number(precision);
}

function formatText(text: string, spec: Spec): string | undefined {
  const isNumeric = spec.sign || spec.z || spec.alternate || spec.grouping || spec.align === "=";
  if (isNumeric || (spec.type ?? "s") !== "s") return undefined;
  const cut = firstCharacters(text, precisionOf(spec));
  return pad(cut, Number(spec.width), spec.align ?? "<", spec.fill ?? spec.zero);
}

function formatNumber(value: bigint | number, spec: Spec): string | undefined {
  if (spec.type === "n") throw unsupported("The format type n, which follows the locale,");
  if (/[eEfFgG%]/.test(spec.type ?? "")) return formatFloat(toFloat(value), spec);
  if (typeof value === "bigint") return formatInt(value, spec);
  return spec.type === undefined ? formatFloat(value, spec) : undefined;
}

function formatInt(value: bigint, spec: Spec): string | undefined {
  const { type = "d" } = spec;
  if (spec.precision || spec.z || !"bcdoxX".includes(type)) return undefined;
  if (type === "c") {
    return spec.sign || spec.alternate || spec.grouping ? undefined : layOut(false, "", "", characterOf(value), spec);
  }
  if (type !== "d" && spec.grouping === ",") return undefined;
  return layOut(value < 0n, spec.alternate && type !== "d" ? `0${type}` : "", intText(value, type), "", spec);
}

function formatFloat(value: number, spec: Spec): string {
  const { type = "" } = spec;
  const precision = precisionOf(spec);
  const keepsPoint = spec.alternate !== undefined;
  const text =
    type === "%"
      ? `${floatText(value * 100, "f", precision, keepsPoint)}%`
      : floatText(value, type.toLowerCase(), precision, keepsPoint);
  const [, whole = "", rest = ""] = /^(\d*)(.*)$/.exec(/[EFG]/.test(type) ? text.toUpperCase() : text) ?? [];
  const dropsSign = spec.z !== undefined && Number.parseFloat(text) === 0;
  return layOut(isNegative(value) && !dropsSign, "", whole, rest, spec);
}

function layOut(isBelowZero: boolean, prefix: string, whole: string, rest: string, spec: Spec): string {
  const lead = (isBelowZero ? "-" : (spec.sign?.replace("-", "") ?? "")) + prefix;
  const { fill = spec.zero, align = spec.zero && spec.fill === undefined ? "=" : ">" } = spec;
  const width = Number(spec.width);
  const zeroWidth = fill === "0" && align === "=" ? width - lead.length - rest.length : 0;
  const body = grouped(whole, zeroWidth, spec) + rest;
  return align === "=" ? lead + pad(body, width - lead.length, ">", fill) : pad(lead + body, width, align, fill);
}

/** Leading zeros are grouped too, and never start with a separator. */
function grouped(digits: string, zeroWidth: number, { grouping, type = "" }: Spec): string {
  if (grouping === undefined || digits === "") return digits;
  const size = BASES[type] ? 4 : 3;
  const padded = pad(digits, zeroWidth - Math.floor((zeroWidth - 1) / (size + 1)), ">", "0");
  const head = padded.length % size || size;
  return padded.slice(0, head) + padded.slice(head).replace(new RegExp(`.{${size}}`, "g"), `${grouping}$&`);
}
