import { quote } from "../../errors.ts";
import { binary, unary } from "../arithmetic.ts";
import { getAttribute } from "../attributes.ts";
import { characterCount, firstCharacters } from "../characters.ts";
import { isTruthy } from "../comparison.ts";
import { PythonError, unsupported } from "../exceptions.ts";
import { isNegative } from "../floats.ts";
import { formatValue } from "../format-spec.ts";
import { call, defineFunction, PyFunction } from "../functions.ts";
import { toFloat, toInt } from "../numbers.ts";
import { percentFormat } from "../percent-format.ts";
import { str } from "../repr.ts";
import { iterate } from "../sequences.ts";
import { rsplit } from "../strings.ts";
import {
  asNumber,
  expectInt,
  expectString,
  type Keywords,
  PyDict,
  PyTuple,
  type PyValue,
  wrongType,
} from "../values.ts";
import { defined, Generator, Undefined } from "./objects.ts";
import { pick, SEQUENCE_FILTERS } from "./sequence-filters.ts";
import { testNamed } from "./tests.ts";

/** Counts a value against the template's allowance of memory, and passes it through. */
export type Charge = (value: PyValue) => PyValue;

/** By signature, as `defineFunction` reads it. */
const FILTERS: Readonly<Record<string, (...args: PyValue[]) => PyValue>> = {
  ...SEQUENCE_FILTERS,
  "abs(x, /)": (value) => unary(isNegative(asNumber(value) ?? 0) ? "-" : "+", value),
  "capitalize(s)": (value) => method(value, "capitalize"),
  "default(value, default_value?, boolean?)": (value, otherwise = "", ifFalse = false) =>
    value instanceof Undefined || (isTruthy(ifFalse) && !isTruthy(value)) ? otherwise : value,
  "float(value, default?)": (value, otherwise = 0) => attempt(() => toFloat(defined(value))) ?? otherwise,
  "int(value, default?, base?)": (value, otherwise = 0n, base = 10n) =>
    attempt(() => toInt(defined(value), Number(expectInt(base)))) ?? attempt(() => toInt(toFloat(value))) ?? otherwise,
  "lower(s)": (value) => method(value, "lower"),
  "replace(s, old, new, count?)": (value, old, replacement, count = null) =>
    method(value, "replace", str(old), str(replacement), count ?? -1n),
  "round(value, precision?, method?)": round,
  "string(s, /)": str,
  "trim(value, chars?)": (value, chars = null) => method(value, "strip", chars),
  "truncate(s, length?, killwords?, end?, leeway?)": truncate,
  "upper(s)": (value) => method(value, "upper"),
};

const ALIASES: ReadonlyMap<string, string> = new Map([
  ["d", "default"],
  ["count", "length"],
]);

export function checkFilter(name: string): void {
  filterNamed(name, (value) => value);
}

/** What `value | name(...)` calls, with the value as its first argument. */
export function filterNamed(name: string, charge: Charge): PyFunction {
  if (name === "format") return new PyFunction(format);
  if (name === "map") return new PyFunction((args, keywords) => map(args, keywords, charge));
  if (name === "select" || name === "reject") {
    return new PyFunction((args, keywords) => select(args, keywords, name === "select"));
  }
  const entry = Object.entries(FILTERS).find(([signature]) => signature.startsWith(`${ALIASES.get(name) ?? name}(`));
  if (!entry) throw unsupported(`The Jinja filter ${quote(name)}`);
  return defineFunction(...entry);
}

function method(value: PyValue, name: string, ...args: PyValue[]): PyValue {
  return call(getAttribute(str(value), name), args);
}

/** Undefined where Python would raise one of the two exceptions that the number filters catch. */
function attempt(convert: () => bigint | number): bigint | number | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof PythonError && (error.type === "TypeError" || error.type === "ValueError")) return undefined;
    throw error;
  }
}

function round(value: PyValue, precision: PyValue = 0n, how: PyValue = "common"): PyValue {
  const number = asNumber(value) ?? wrongType("Rounding needs a number", value);
  const places = expectInt(precision);
  if (places < 0n) throw unsupported("Rounding to a negative precision");
  if (how === "common") return typeof number === "bigint" ? number : toFloat(formatValue(number, `.${places}f`));
  if (how !== "ceil" && how !== "floor") throw new PythonError("ValueError", "round takes common, ceil or floor.");
  const scale = binary("**", 10n, places);
  return binary("/", toInt(Math[how](toFloat(binary("*", number, scale)))), scale);
}

function truncate(
  text: PyValue,
  length: PyValue = 255n,
  killWords: PyValue = false,
  end: PyValue = "...",
  leeway: PyValue = null,
): string {
  if (typeof text !== "string") throw unsupported("Truncating anything but a str");
  const kept = expectInt(length) - BigInt(characterCount(expectString(end)));
  const slack = expectInt(leeway ?? 5n);
  if (kept < 0n || slack < 0n)
    throw new PythonError("ValueError", "truncate needs room for its end, and a leeway of 0 or more.");
  if (characterCount(text) <= expectInt(length) + slack) return text;
  const head = firstCharacters(text, Number(kept));
  return `${isTruthy(killWords) ? head : rsplit(head, " ", 1)[0]}${end}`;
}

function format([template = "", ...args]: readonly PyValue[], keywords: Keywords): string {
  const named = Object.entries(keywords);
  if ((args.length > 0 && named.length > 0) || Object.hasOwn(keywords, "value")) {
    throw new PythonError("TypeError", "The format filter takes positional or keyword arguments, but not both.");
  }
  return percentFormat(str(template), named.length > 0 ? new PyDict(named) : new PyTuple(args));
}

function map([items = null, name, ...args]: readonly PyValue[], keywords: Keywords, charge: Charge): Generator {
  const { attribute } = keywords;
  if (name === undefined && (attribute === undefined || Object.keys(keywords).length > 1)) {
    throw unsupported("The Jinja filter map without either a filter or just an attribute");
  }
  const change = (item: PyValue): PyValue =>
    name === undefined
      ? pick(item, attribute ?? null)
      : filterNamed(expectString(name), charge).call([item, ...args], keywords);
  return new Generator(() => elementsOf(items).map((item) => charge(change(item))));
}

function select([items = null, name, ...args]: readonly PyValue[], keywords: Keywords, wanted: boolean): Generator {
  const verdict = (item: PyValue): PyValue =>
    name === undefined ? item : testNamed(expectString(name)).call([item, ...args], keywords);
  return new Generator(() => elementsOf(items).filter((item) => isTruthy(verdict(item)) === wanted));
}

/** `map` and `select` take anything false, such as None, for an empty list. */
function elementsOf(items: PyValue): readonly PyValue[] {
  return isTruthy(items) ? iterate(items) : [];
}
