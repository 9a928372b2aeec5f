import {
  PythonError,
  checkDepth,
  checkSize,
  unsupported
} from "./python-exceptions.js";
import {
  isAscii,
  strip
} from "./python-whitespace.js";
import {
  LimitError,
  quote
} from "./errors.js";

// src/python/values.ts
var PyObject = class {
};
var PyTuple = class extends PyObject {
  typeName = "tuple";
  items;
  constructor(items) {
    super();
    this.items = items;
  }
  iterate() {
    return this.items;
  }
  truth() {
    return this.items.length > 0;
  }
};
var PyDict = class extends PyObject {
  typeName = "dict";
  #entries = /* @__PURE__ */ new Map();
  constructor(entries = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }
  set(key, value) {
    const hash = hashOf(key);
    this.#entries.set(hash, [this.#entries.get(hash)?.[0] ?? key, value]);
  }
  entries() {
    return [...this.#entries.values()];
  }
  item(key) {
    return this.#entries.get(hashOf(key))?.[1];
  }
  iterate() {
    return this.entries().map(([key]) => key);
  }
  truth() {
    return this.#entries.size > 0;
  }
};
var PyIterable = class extends PyObject {
  typeName;
  #items;
  constructor(typeName2, items) {
    super();
    this.typeName = typeName2;
    this.#items = items;
  }
  iterate() {
    return this.#items;
  }
  truth() {
    return this.#items.length > 0;
  }
  equals() {
    throw unsupported(`Comparing a ${this.typeName}`);
  }
};
function typeName(value) {
  if (value === null) return "NoneType";
  if (value instanceof PyObject) return value.typeName;
  if (Array.isArray(value)) return "list";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "bigint") return "int";
  return typeof value === "number" ? "float" : "str";
}
function asInt(value) {
  return typeof value === "bigint" || typeof value === "boolean" ? BigInt(value) : void 0;
}
function asNumber(value) {
  return typeof value === "number" ? value : asInt(value);
}
function expectInt(value) {
  return asInt(value) ?? wrongType("An int is needed", value);
}
function expectString(value) {
  return typeof value === "string" ? value : wrongType("A str is needed", value);
}
function wrongType(problem, ...values) {
  const types = values.map(typeName).join(" and ");
  if (values.some(isOpaque)) throw unsupported(`This use of ${types}`);
  throw new PythonError("TypeError", `${problem}, but got ${types}.`);
}
function isOpaque(value) {
  return value instanceof PyObject && !(value instanceof PyTuple || value instanceof PyDict);
}
function hashOf(key, depth = 0) {
  checkDepth(depth);
  if (key === null) return "None";
  if (typeof key === "string") return JSON.stringify(key);
  if (key instanceof PyTuple) return `(${key.items.map((item) => hashOf(item, depth + 1)).join()})`;
  const number = asNumber(key) ?? wrongType("A key must be hashable", key);
  return String(Number.isInteger(number) ? BigInt(number) : number);
}

// src/python/numbers.ts
var MAX_DIGITS = 4300;
var BASE_PREFIXES = { 2: "0b", 8: "0o", 16: "0x" };
function checkDigits(count) {
  if (count <= MAX_DIGITS) return;
  throw new LimitError(`A number would have more than ${MAX_DIGITS} digits.`, "Use smaller numbers.");
}
function checkAsciiDigits(text) {
  if (!isAscii(text) && new RegExp("(?!\\d)\\p{Nd}", "u").test(text)) throw unsupported(`${quote(text)}, whose digits are not ASCII,`);
}
function toInt(value, base = 10) {
  if (typeof value === "string") return parseInteger(value, base);
  const number = asNumber(value) ?? wrongType("int() needs a str or a number", value);
  if (typeof number === "bigint") return number;
  if (Number.isFinite(number)) return BigInt(Math.trunc(number));
  throw new PythonError(Number.isNaN(number) ? "ValueError" : "OverflowError", "An int must be a finite number.");
}
function toFloat(value) {
  if (typeof value === "string") return parseDecimal(value);
  const number = asNumber(value) ?? wrongType("float() needs a str or a number", value);
  if (typeof number === "number" || Number.isFinite(Number(number))) return Number(number);
  throw new PythonError("OverflowError", "An int is too large for a float.");
}
function numeral(text) {
  checkDigits(text.length);
  const trimmed = [...""].some((separator) => text.includes(separator)) ? text : strip(text);
  checkAsciiDigits(trimmed);
  return isAscii(trimmed) ? trimmed.toLowerCase() : trimmed;
}
function parseInteger(text, base) {
  if (base < 2 || base > 36) throw unsupported(`int() with base ${base}`);
  const shape = new RegExp(`^([-+]?)(?:${BASE_PREFIXES[base] ?? "(?!)"}_?)?([\\da-z](?:_?[\\da-z])*)$`);
  const [, sign, written = "?"] = shape.exec(numeral(text)) ?? [];
  const digits = [...written.replaceAll("_", "")].map((digit) => Number.parseInt(digit, base));
  if (digits.some(Number.isNaN)) throw new PythonError("ValueError", `${quote(text)} is not a whole number.`);
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  return sign === "-" ? -magnitude : magnitude;
}
function parseDecimal(text) {
  const plain = numeral(text).replace(/(?<=\d)_(?=\d)/g, "");
  if (/^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/.test(plain)) return Number(plain);
  if (/^[-+]?inf(?:inity)?$/.test(plain)) return plain.startsWith("-") ? -Infinity : Infinity;
  if (/^[-+]?nan$/.test(plain)) return Number.NaN;
  throw new PythonError("ValueError", `${quote(text)} is not a number.`);
}

// src/python/floats.ts
function isNegative(value) {
  return value < 0 || Object.is(value, -0);
}
function floatText(value, type, precision, keepsPoint = false) {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  checkDigits(precision ?? 0);
  const magnitude = Math.abs(value);
  const places = precision ?? 6;
  if (type === "f") return withPoint(String(scaled(magnitude, places)), places, keepsPoint);
  if (type === "e") return scientific(significant(magnitude, places + 1), keepsPoint);
  if (type === "" && precision === void 0) return general(shortest(magnitude), 16, 1, keepsPoint);
  const count = Math.max(1, places);
  const { digits, exponent } = significant(magnitude, count);
  const decimal = { digits: keepsPoint ? digits : digits.replace(/(?<=.)0+$/, ""), exponent };
  return type === "g" ? general(decimal, count, 0, keepsPoint) : general(decimal, count - 1, 1, keepsPoint);
}
function general(decimal, exponentLimit, minPlaces, keepsPoint) {
  const { digits, exponent } = decimal;
  if (exponent < -4 || exponent >= exponentLimit) return scientific(decimal, keepsPoint);
  const places = Math.max(minPlaces, digits.length - 1 - exponent);
  return withPoint(digits.padEnd(exponent + 1 + places, "0"), places, keepsPoint);
}
function scientific({ digits, exponent }, keepsPoint) {
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits, digits.length - 1, keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}
function withPoint(digits, places, keepsPoint) {
  if (places === 0) return keepsPoint ? `${digits}.` : digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}
function shortest(magnitude) {
  const [mantissa = "", exponent] = magnitude.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}
function significant(magnitude, count) {
  if (magnitude === 0) return { digits: "0".repeat(count), exponent: 0 };
  for (let exponent = shortest(magnitude).exponent - 1; ; exponent++) {
    const digits = String(scaled(magnitude, count - 1 - exponent));
    if (digits.length <= count) return { digits, exponent };
  }
}
function scaled(magnitude, places) {
  let whole = magnitude;
  let divisor = 10n ** BigInt(Math.max(0, -places));
  for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(0, places));
  const quotient = dividend / divisor;
  return 2n * (dividend % divisor) + quotient % 2n > divisor ? quotient + 1n : quotient;
}

// src/python/repr.ts
var NAMED_ESCAPES = { "\\": "\\\\", "	": "\\t", "\n": "\\n", "\r": "\\r" };
var CONVERSIONS = { s: str, r: repr, a: ascii };
function str(value) {
  if (typeof value === "string") return value;
  return value instanceof PyObject && value.str ? value.str() : repr(value);
}
function repr(value) {
  return represent(value, 0);
}
function ascii(value) {
  return repr(value).replace(/[^ -~]/gu, hexEscape);
}
function joinBounded(items, separator, text) {
  let joined = "";
  let before = "";
  for (const item of items) {
    joined += before + text(item);
    before = separator;
    checkSize(joined.length);
  }
  return joined;
}
function represent(value, depth) {
  checkDepth(depth);
  const inner = (item) => represent(item, depth + 1);
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return (isNegative(value) ? "-" : "") + floatText(value, "");
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${joinBounded(value, ", ", inner)}]`;
  if (value.repr) return value.repr();
  if (value instanceof PyTuple)
    return `(${joinBounded(value.items, ", ", inner)}${value.items.length === 1 ? "," : ""})`;
  if (value instanceof PyDict) return `{${joinBounded(value.entries(), ", ", (entry) => entry.map(inner).join(": "))}}`;
  throw unsupported(`The text of a ${value.typeName}`);
}
function quoted(text) {
  checkSize(text.length);
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'"]|[^ -~]/gu, (character) => {
    if (character === mark) return `\\${mark}`;
    return NAMED_ESCAPES[character] ?? (/[\p{C}\p{Z}]/u.test(character) ? hexEscape(character) : character);
  });
  return mark + escaped + mark;
}
function hexEscape(character) {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length <= 2) return `\\x${hex.padStart(2, "0")}`;
  return hex.length <= 4 ? `\\u${hex.padStart(4, "0")}` : `\\U${hex.padStart(8, "0")}`;
}

export {
  PyObject,
  PyTuple,
  PyDict,
  PyIterable,
  typeName,
  asInt,
  asNumber,
  expectInt,
  expectString,
  wrongType,
  checkDigits,
  checkAsciiDigits,
  toInt,
  toFloat,
  isNegative,
  floatText,
  CONVERSIONS,
  str,
  repr,
  ascii,
  joinBounded
};
