import { quote } from "../errors.ts";
import { characterCount, firstCharacters } from "./characters.ts";
import { checkSize, type ExceptionType, PythonError, unsupported } from "./exceptions.ts";
import { floatText, isNegative } from "./floats.ts";
import { characterOf, intText, pad } from "./format-spec.ts";
import { toFloat, toInt } from "./numbers.ts";
import { CONVERSIONS, joinBounded } from "./repr.ts";
import { getItem } from "./sequences.ts";
import { asNumber, expectInt, PyDict, PyObject, PyTuple, type PyValue, wrongType } from "./values.ts";

const PIECE =
  /[^%]+|%%|%(?:\((?<key>[^()]*)\))?(?<flags>[-+ #0]*)(?<width>\*|\d*)(?:\.(?<precision>\*|\d*))?[hlL]?(?<type>.?)/gsu;

interface Directive {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly type: string;
}

/** `template % values` */
export function percentFormat(template: string, values: PyValue): string {
  const fail = (type: ExceptionType, problem: string): never => {
    throw new PythonError(type, `The format ${quote(template)} ${problem}.`);
  };
  // Reversed, so that the next one is at the end.
  let remaining = values instanceof PyTuple ? values.items.toReversed() : [values];
  const take = (): PyValue =>
    remaining.length > 0 ? (remaining.pop() ?? null) : fail("TypeError", "needs more values");
  const count = (written: string): number => Number(written === "*" ? expectInt(take()) : written);

  const text = joinBounded(template.matchAll(PIECE), "", ({ 0: piece, groups: parts = {} }) => {
    const { key, flags = "", type } = parts;
    if (type === undefined) return piece === "%%" ? "%" : piece;
    if (type === "(") throw unsupported(`The key in the format ${quote(template)}`);
    if (key !== undefined) remaining = [getItem(values, key)];
    const width = count(parts.width ?? "");
    const precision = parts.precision === undefined ? undefined : Math.max(0, count(parts.precision));
    const value = take();
    if (!/[sracdiuoxXeEfFgG]/.test(type)) fail("ValueError", `has the unknown directive ${quote(piece)}`);
    return convert(value, { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision, type });
  });
  if (remaining.length === 0 || Array.isArray(values) || values instanceof PyDict) return text;
  // Python lets anything that has keys go unused.
  if (values instanceof PyObject && !(values instanceof PyTuple)) throw unsupported(`An unused ${values.typeName}`);
  return fail("TypeError", "does not use all of its values");
}

function convert(value: PyValue, directive: Directive): string {
  const { flags, width, precision, type } = directive;
  const align = flags.includes("-") ? "<" : ">";
  const text = CONVERSIONS[type]?.(value);
  if (text !== undefined) return pad(firstCharacters(text, precision), width, align);
  if (type === "c") {
    const isCharacter = typeof value === "string" && characterCount(value) === 1;
    return pad(isCharacter ? value : characterOf(expectInt(value)), width, align);
  }
  const number = numberFor(type, value);
  const sign = isNegative(number) ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
  const lead = sign + (flags.includes("#") && "oxX".includes(type) ? `0${type}` : "");
  const digits = digitsOf(number, directive);
  if (align === ">" && flags.includes("0")) return lead + pad(digits, width - lead.length, ">", "0");
  return pad(lead + digits, width, align);
}

function numberFor(type: string, value: PyValue): bigint | number {
  if ("oxX".includes(type)) return expectInt(value);
  const number = asNumber(value) ?? wrongType(`%${type} needs a number`, value);
  return "diu".includes(type) ? toInt(number) : toFloat(number);
}

function digitsOf(number: bigint | number, { flags, precision, type }: Directive): string {
  checkSize(precision ?? 0);
  if (typeof number === "bigint") return intText(number, type).padStart(precision ?? 0, "0");
  const text = floatText(number, type.toLowerCase(), precision, flags.includes("#"));
  return "EFG".includes(type) ? text.toUpperCase() : text;
}
