import {
  CONVERSIONS,
  PyObject,
  PyTuple,
  asNumber,
  checkAsciiDigits,
  expectInt,
  floatText,
  isNegative,
  joinBounded,
  str,
  toFloat,
  typeName,
  wrongType
} from "./python-repr-2.js";
import {
  ITEM_SIZE,
  PythonError,
  checkSize,
  unsupported
} from "./python-exceptions.js";
import {
  characterCount,
  firstCharacters
} from "./python-whitespace.js";
import {
  quote
} from "./errors.js";

// src/python/format-spec.ts
var SPEC = /^(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?(?<width>\d*)(?<grouping>[,_])?(?:\.(?<precision>\d+))?(?<type>[a-zA-Z%])?$/su;
var BASES = { b: 2, o: 8, x: 16, X: 16 };
function formatValue(value, spec) {
  if (value instanceof PyObject && value.format) return value.format(spec);
  if (spec === "") return str(value);
  const subject = typeof value === "string" ? value : asNumber(value);
  if (subject === void 0) return wrongType(`The format spec ${quote(spec)} needs a str or a number`, value);
  checkAsciiDigits(spec);
  const parts = SPEC.exec(spec)?.groups;
  const text = parts && (typeof subject === "string" ? formatText(subject, parts) : formatNumber(subject, parts));
  if (text !== void 0) return text;
  throw new PythonError(
    "ValueError",
    `${quote(spec)} is not a format spec for ${typeof subject === "string" ? "text" : "this number"}.`,
    "Write it in Python's format specification mini-language."
  );
}
function pad(text, width, align, fill = " ") {
  checkSize(width);
  const missing = Math.max(0, width - characterCount(text));
  const before = align === "^" ? Math.floor(missing / 2) : align === "<" ? 0 : missing;
  return fill.repeat(before) + text + fill.repeat(missing - before);
}
function intText(value, type) {
  const digits = (value < 0n ? -value : value).toString(BASES[type] ?? 10);
  return type === "X" ? digits.toUpperCase() : digits;
}
function characterOf(code) {
  if (code >= 0n && code <= 0x10ffffn) return String.fromCodePoint(Number(code));
  throw new PythonError("OverflowError", `${code} is not the number of a character.`);
}
function precisionOf({ precision }) {
  return precision === void 0 ? void 0 : Number(precision);
}
function formatText(text, spec) {
  const isNumeric = spec.sign || spec.z || spec.alternate || spec.grouping || spec.align === "=";
  if (isNumeric || (spec.type ?? "s") !== "s") return void 0;
  const cut = firstCharacters(text, precisionOf(spec));
  return pad(cut, Number(spec.width), spec.align ?? "<", spec.fill ?? spec.zero);
}
function formatNumber(value, spec) {
  if (spec.type === "n") throw unsupported("The format type n, which follows the locale,");
  if (/[eEfFgG%]/.test(spec.type ?? "")) return formatFloat(toFloat(value), spec);
  if (typeof value === "bigint") return formatInt(value, spec);
  return spec.type === void 0 ? formatFloat(value, spec) : void 0;
}
function formatInt(value, spec) {
  const { type = "d" } = spec;
  if (spec.precision || spec.z || !"bcdoxX".includes(type)) return void 0;
  if (type === "c") {
    return spec.sign || spec.alternate || spec.grouping ? void 0 : layOut(false, "", "", characterOf(value), spec);
  }
  if (type !== "d" && spec.grouping === ",") return void 0;
  return layOut(value < 0n, spec.alternate && type !== "d" ? `0${type}` : "", intText(value, type), "", spec);
}
function formatFloat(value, spec) {
  const { type = "" } = spec;
  const precision = precisionOf(spec);
  const keepsPoint = spec.alternate !== void 0;
  const text = type === "%" ? `${floatText(value * 100, "f", precision, keepsPoint)}%` : floatText(value, type.toLowerCase(), precision, keepsPoint);
  const [, whole = "", rest = ""] = /^(\d*)(.*)$/.exec(/[EFG]/.test(type) ? text.toUpperCase() : text) ?? [];
  const dropsSign = spec.z !== void 0 && Number.parseFloat(text) === 0;
  return layOut(isNegative(value) && !dropsSign, "", whole, rest, spec);
}
function layOut(isBelowZero, prefix, whole, rest, spec) {
  const lead = (isBelowZero ? "-" : spec.sign?.replace("-", "") ?? "") + prefix;
  const { fill = spec.zero, align = spec.zero && spec.fill === void 0 ? "=" : ">" } = spec;
  const width = Number(spec.width);
  const zeroWidth = fill === "0" && align === "=" ? width - lead.length - rest.length : 0;
  const body = grouped(whole, zeroWidth, spec) + rest;
  return align === "=" ? lead + pad(body, width - lead.length, ">", fill) : pad(lead + body, width, align, fill);
}
function grouped(digits, zeroWidth, { grouping, type = "" }) {
  if (grouping === void 0 || digits === "") return digits;
  const size = BASES[type] ? 4 : 3;
  const padded = pad(digits, zeroWidth - Math.floor((zeroWidth - 1) / (size + 1)), ">", "0");
  const head = padded.length % size || size;
  return padded.slice(0, head) + padded.slice(head).replace(new RegExp(`.{${size}}`, "g"), `${grouping}$&`);
}

// src/python/sequences.ts
function iterate(value) {
  if (Array.isArray(value)) return value;
  if (typeof value === "string") {
    checkSize(value.length * ITEM_SIZE);
    return [...value];
  }
  return value instanceof PyObject && value.iterate ? value.iterate() : wrongType("An iterable is needed", value);
}
function getItem(value, key) {
  if (value instanceof PyObject && value.item) {
    const found2 = value.item(key);
    if (found2 !== void 0) return found2;
    throw new PythonError("KeyError", `The ${value.typeName} has no key ${quote(str(key))}.`);
  }
  const items = itemsOf(value);
  const found = items.at(Number(expectInt(key)));
  if (found !== void 0) return found;
  throw new PythonError("IndexError", `A ${typeName(value)} of length ${items.length} has no index ${str(key)}.`);
}
function getSlice(value, start, stop, step = null) {
  const items = itemsOf(value);
  const stride = step === null ? 1 : Number(expectInt(step));
  if (stride === 0) throw new PythonError("ValueError", "The step of a slice cannot be zero.");
  const [lowest, highest] = stride > 0 ? [0, items.length] : [-1, items.length - 1];
  const place = (index, otherwise) => {
    if (index === null) return otherwise;
    const number = Number(expectInt(index));
    return Math.max(lowest, Math.min(highest, number < 0 ? number + items.length : number));
  };
  const from = place(start, stride > 0 ? lowest : highest);
  const to = place(stop, stride > 0 ? highest : lowest);
  if (typeof items === "string" && stride === 1) return items.slice(from, to);
  checkSize((to - from) / stride * ITEM_SIZE);
  const picked = [];
  for (let index = from; stride > 0 ? index < to : index > to; index += stride) picked.push(items[index] ?? null);
  if (typeof value === "string") return picked.join("");
  return Array.isArray(value) ? picked : new PyTuple(picked);
}
function range(start, stop, step = 1n) {
  if (step === 0n) throw new PythonError("ValueError", "The step of a range cannot be zero.");
  const count = (stop - start + step + (step > 0n ? -1n : 1n)) / step;
  checkSize(Number(count) * ITEM_SIZE);
  return Array.from({ length: Math.max(0, Number(count)) }, (_, index) => start + BigInt(index) * step);
}
function isSequence(value) {
  return typeof value === "string" || Array.isArray(value) || value instanceof PyTuple;
}
function itemsOf(value) {
  if (typeof value === "string" && characterCount(value) === value.length) return value;
  return isSequence(value) ? iterate(value) : wrongType("A str, list or tuple is needed", value);
}

// src/python/format.ts
function strFormat(template, args, keywords = {}) {
  return new Formatter(template, args, keywords).render(template, 0);
}
function parseFormat(template) {
  const parts = [];
  const token = /[^{}]+|\{\{?|\}\}?/y;
  for (let piece = token.exec(template)?.[0]; piece; piece = token.exec(template)?.[0]) {
    checkSize(parts.length * ITEM_SIZE);
    if (piece === "}") fail(template, "ValueError", "has a single }");
    if (piece === "{") {
      const { end, ...field } = parseField(template, token.lastIndex);
      parts.push(field);
      token.lastIndex = end;
    } else {
      parts.push(piece === "{{" || piece === "}}" ? piece.slice(1) : piece);
    }
  }
  return parts;
}
function parseField(template, start) {
  const head = /((?:[^[{}:!]|\[[^\]]*\]){0,1000})(?:!(.))?([:}])/suy;
  head.lastIndex = start;
  const [, name = "", conversion, closer] = head.exec(template) ?? fail(template, "ValueError", "has a malformed field");
  let end = head.lastIndex;
  for (let open = closer === ":" ? 1 : 0; open > 0; end++) {
    if (end === template.length) fail(template, "ValueError", "has a { that is never closed");
    open += Number(template[end] === "{") - Number(template[end] === "}");
  }
  return { name, conversion, spec: template.slice(head.lastIndex, end - 1), end };
}
var Formatter = class {
  #template;
  #args;
  #keywords;
  #numbering;
  #nextArgument = 0;
  constructor(template, args, keywords) {
    this.#template = template;
    this.#args = args;
    this.#keywords = keywords;
  }
  /** A spec may hold fields too, but theirs may not. */
  render(text, depth) {
    if (depth > 1) this.#fail("ValueError", "nests its fields too deeply");
    return joinBounded(parseFormat(text), "", (part) => {
      if (typeof part === "string") return part;
      const value = this.#convert(this.#lookUp(part.name), part.conversion);
      return formatValue(value, part.spec.includes("{") ? this.render(part.spec, depth + 1) : part.spec);
    });
  }
  #convert(value, conversion) {
    if (conversion === void 0) return value;
    return CONVERSIONS[conversion]?.(value) ?? this.#fail("ValueError", `has the unknown conversion !${conversion}`);
  }
  #lookUp(name) {
    checkAsciiDigits(name);
    const [first = ""] = name.split(/[.[]/, 1);
    let value = /^\d*$/.test(first) ? this.#positional(first) : this.#named(first);
    for (const [, attribute, key] of name.slice(first.length).matchAll(/\.([^.[]+)|\[([^\]]+)\]|./gs)) {
      if (attribute !== void 0) value = this.#attribute(value, attribute);
      else if (key !== void 0) value = getItem(value, /^\d+$/.test(key) ? BigInt(key) : key);
      else this.#fail("ValueError", `has the malformed field ${quote(name)}`);
    }
    return value;
  }
  #positional(index) {
    const numbering = index === "" ? "automatic" : "manual";
    this.#numbering ??= numbering;
    if (this.#numbering !== numbering) this.#fail("ValueError", "mixes {} with numbered fields");
    const value = this.#args[index === "" ? this.#nextArgument++ : Number(index)];
    return value !== void 0 ? value : this.#fail("IndexError", `has no value for {${index}}`, this.#choices());
  }
  #named(name) {
    const value = Object.hasOwn(this.#keywords, name) ? this.#keywords[name] : void 0;
    return value !== void 0 ? value : this.#fail("KeyError", `has the unknown field ${quote(name)}`, this.#choices());
  }
  #attribute(owner, name) {
    if (!(owner instanceof PyObject && owner.attribute)) throw unsupported(`${quote(name)} of a ${typeName(owner)}`);
    const value = owner.attribute(name);
    if (value !== void 0) return value;
    return this.#fail("AttributeError", `asks for ${quote(name)}, which a ${owner.typeName} does not have`);
  }
  #choices() {
    const names = Object.keys(this.#keywords);
    return names.length === 0 ? void 0 : `Use one of: ${names.join(", ")}.`;
  }
  #fail(type, problem, remedy) {
    return fail(this.#template, type, problem, remedy);
  }
};
function fail(template, type, problem, remedy) {
  const message = `The format ${quote(template)} ${problem}.`;
  throw new PythonError(type, message, remedy ?? "Write it as Python's str.format expects.");
}

export {
  formatValue,
  pad,
  intText,
  characterOf,
  iterate,
  getItem,
  getSlice,
  range,
  isSequence,
  strFormat,
  parseFormat
};
