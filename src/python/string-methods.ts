import { quote } from "../errors.ts";
import { characterCount, isAscii } from "./characters.ts";
import { PythonError, unsupported } from "./exceptions.ts";
import { strFormat } from "./format.ts";
import { pad } from "./format-spec.ts";
import { defineFunction, PyFunction } from "./functions.ts";
import { joinBounded } from "./repr.ts";
import { getSlice, iterate } from "./sequences.ts";
import { replace, rsplit, split, splitlines, zfill } from "./strings.ts";
import { expectInt, expectString, PyTuple, type PyValue, wrongType } from "./values.ts";
import { lstrip, rstrip, strip } from "./whitespace.ts";

type Method = (text: string, ...args: PyValue[]) => PyValue;

const int = (value: PyValue): number => Number(expectInt(value));
const optionalString = (value: PyValue): string | undefined => (value === null ? undefined : expectString(value));

/** By signature, as `defineFunction` reads it. */
const METHODS: Readonly<Record<string, Method>> = {
  "lower()": (text) => text.toLowerCase(),
  "upper()": (text) => text.toUpperCase(),
  "casefold()": (text) => asciiOnly(text).toLowerCase(),
  "capitalize()": (text) =>
    asciiOnly(text)
      .toLowerCase()
      .replace(/^./, (letter) => letter.toUpperCase()),
  "title()": (text) =>
    asciiOnly(text)
      .toLowerCase()
      .replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase()),
  "isdigit()": (text) => /^\d+$/.test(asciiOnly(text)),
  "isnumeric()": (text) => /^\d+$/.test(asciiOnly(text)),
  "isdecimal()": (text) => /^\d+$/.test(asciiOnly(text)),
  "isalpha()": (text) => /^[a-z]+$/i.test(asciiOnly(text)),
  "isalnum()": (text) => /^[a-z\d]+$/i.test(asciiOnly(text)),
  "islower()": (text) => /[a-z]/.test(asciiOnly(text)) && !/[A-Z]/.test(text),
  "isupper()": (text) => /[A-Z]/.test(asciiOnly(text)) && !/[a-z]/.test(text),
  "isspace()": (text) => text !== "" && strip(text) === "",
  "strip(chars?, /)": (text, chars = null) => strip(text, optionalString(chars)),
  "lstrip(chars?, /)": (text, chars = null) => lstrip(text, optionalString(chars)),
  "rstrip(chars?, /)": (text, chars = null) => rstrip(text, optionalString(chars)),
  "split(sep?, maxsplit?)": (text, sep = null, max = -1n) => split(text, optionalString(sep), int(max)),
  "rsplit(sep?, maxsplit?)": (text, sep = null, max = -1n) => rsplit(text, optionalString(sep), int(max)),
  "splitlines(keepends?)": (text, keepends = false) => splitlines(text, int(keepends) !== 0),
  "partition(sep, /)": (text, sep) => {
    const [head = "", tail] = split(text, expectString(sep), 1);
    return new PyTuple(tail === undefined ? [head, "", ""] : [head, sep, tail]);
  },
  "rpartition(sep, /)": (text, sep) => {
    const [head = "", tail] = rsplit(text, expectString(sep), 1);
    return new PyTuple(tail === undefined ? ["", "", head] : [head, sep, tail]);
  },
  "join(iterable, /)": (text, items) => joinBounded(iterate(items), text, expectString),
  "replace(old, new, count?, /)": (text, old, replacement, count = -1n) =>
    replace(text, expectString(old), expectString(replacement), int(count)),
  "removeprefix(prefix, /)": (text, prefix) => {
    const affix = expectString(prefix);
    return text.startsWith(affix) ? text.slice(affix.length) : text;
  },
  "removesuffix(suffix, /)": (text, suffix) => {
    const affix = expectString(suffix);
    return text.endsWith(affix) ? text.slice(0, text.length - affix.length) : text;
  },
  "startswith(prefix, start?, end?, /)": (text, prefix, ...bounds) =>
    affixes(prefix).some((affix) => within(text, bounds)?.part.startsWith(expectString(affix))),
  "endswith(suffix, start?, end?, /)": (text, suffix, ...bounds) =>
    affixes(suffix).some((affix) => within(text, bounds)?.part.endsWith(expectString(affix))),
  "count(sub, start?, end?, /)": (text, sub, ...bounds) => count(within(text, bounds)?.part, expectString(sub)),
  "find(sub, start?, end?, /)": (text, sub, ...bounds) => find(text, sub, bounds, "indexOf"),
  "rfind(sub, start?, end?, /)": (text, sub, ...bounds) => find(text, sub, bounds, "lastIndexOf"),
  "index(sub, start?, end?, /)": (text, sub, ...bounds) => mustFind(find(text, sub, bounds, "indexOf")),
  "rindex(sub, start?, end?, /)": (text, sub, ...bounds) => mustFind(find(text, sub, bounds, "lastIndexOf")),
  "zfill(width, /)": (text, width) => zfill(text, int(width)),
  "ljust(width, fillchar?, /)": (text, width, fill = " ") => pad(text, int(width), "<", fillCharacter(fill)),
  "rjust(width, fillchar?, /)": (text, width, fill = " ") => pad(text, int(width), ">", fillCharacter(fill)),
};

/** The bound method; undefined for one that is not implemented. */
export function stringMethod(text: string, name: string): PyFunction | undefined {
  if (name === "format") return new PyFunction((args, keywords) => strFormat(text, args, keywords));
  const entry = Object.entries(METHODS).find(([signature]) => signature.startsWith(`${name}(`));
  return entry && defineFunction(entry[0], (...args) => entry[1](text, ...args));
}

/** For the methods whose Unicode rules JavaScript does not have. */
function asciiOnly(text: string): string {
  if (!isAscii(text)) throw unsupported(`The case or class of the characters in ${quote(text)}`);
  return text;
}

function affixes(value: PyValue): readonly PyValue[] {
  return value instanceof PyTuple ? value.items : [expectString(value)];
}

function fillCharacter(value: PyValue): string {
  return characterCount(expectString(value)) === 1 ? expectString(value) : wrongType("One character is needed", value);
}

/** The part between a method's optional start and end; undefined when it starts after it ends. */
function within(text: string, [start = null, end = null]: PyValue[]): { part: string; offset: number } | undefined {
  if (start === null && end === null) return { part: text, offset: 0 };
  const length = characterCount(text);
  const place = (index: number): number => (index < 0 ? Math.max(0, index + length) : index);
  const from = start === null ? 0 : place(int(start));
  const to = Math.min(length, end === null ? Infinity : place(int(end)));
  return from > to ? undefined : { part: expectString(getSlice(text, start, end)), offset: from };
}

function count(text: string | undefined, sub: string): bigint {
  if (text === undefined) return 0n;
  return BigInt(sub === "" ? characterCount(text) + 1 : split(text, sub).length - 1);
}

function find(text: string, sub: PyValue, bounds: PyValue[], search: "indexOf" | "lastIndexOf"): bigint {
  const wanted = expectString(sub);
  const window = within(text, bounds);
  const index = window?.part[search](wanted) ?? -1;
  return BigInt(window && index >= 0 ? window.offset + characterCount(window.part.slice(0, index)) : -1);
}

function mustFind(index: bigint): bigint {
  if (index < 0n) throw new PythonError("ValueError", "The text does not hold what index() looks for.");
  return index;
}
