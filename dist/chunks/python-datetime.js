import {
  defineFunction
} from "./python-functions.js";
import {
  PyObject,
  expectString,
  wrongType
} from "./python-repr-2.js";
import {
  PythonError,
  checkSize,
  unsupported
} from "./python-exceptions.js";
import {
  characterCount
} from "./python-whitespace.js";
import {
  quote
} from "./errors.js";

// src/python/strftime.ts
var DAY_MS = 864e5;
var DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
var MONTHS = "January February March April May June July August September October November December".split(" ");
var NUMBERS = {
  Y: (clock) => [clock.getUTCFullYear(), 4],
  y: (clock) => [clock.getUTCFullYear() % 100, 2],
  C: (clock) => [Math.floor(clock.getUTCFullYear() / 100), 2],
  m: (clock) => [clock.getUTCMonth() + 1, 2],
  d: (clock) => [clock.getUTCDate(), 2],
  e: (clock) => [clock.getUTCDate(), 2, " "],
  j: (clock) => [daysIntoYear(clock) + 1, 3],
  H: (clock) => [clock.getUTCHours(), 2],
  k: (clock) => [clock.getUTCHours(), 2, " "],
  I: (clock) => [clock.getUTCHours() % 12 || 12, 2],
  l: (clock) => [clock.getUTCHours() % 12 || 12, 2, " "],
  M: (clock) => [clock.getUTCMinutes(), 2],
  S: (clock) => [clock.getUTCSeconds(), 2],
  w: (clock) => [clock.getUTCDay(), 1],
  u: (clock) => [daysSinceMonday(clock) + 1, 1],
  U: (clock) => [Math.floor((daysIntoYear(clock) + 7 - clock.getUTCDay()) / 7), 2],
  W: (clock) => [Math.floor((daysIntoYear(clock) + 7 - daysSinceMonday(clock)) / 7), 2],
  V: (clock) => [Math.floor(daysIntoYear(thursdayOf(clock)) / 7) + 1, 2],
  G: (clock) => [thursdayOf(clock).getUTCFullYear(), 4],
  g: (clock) => [thursdayOf(clock).getUTCFullYear() % 100, 2]
};
var WORDS = {
  A: ({ wallClock }) => DAYS[wallClock.getUTCDay()],
  a: ({ wallClock }) => DAYS[wallClock.getUTCDay()]?.slice(0, 3),
  B: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()],
  b: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()]?.slice(0, 3),
  p: ({ wallClock }) => wallClock.getUTCHours() < 12 ? "AM" : "PM",
  P: ({ wallClock }) => wallClock.getUTCHours() < 12 ? "am" : "pm",
  f: ({ wallClock }) => String(wallClock.getUTCMilliseconds() * 1e3).padStart(6, "0"),
  z: (moment) => formatOffset(moment, ""),
  Z: (moment) => moment.offsetMinutes === void 0 ? "" : `UTC${formatOffset(moment, ":").replace("+00:00", "")}`,
  n: () => "\n",
  t: () => "	",
  "%": () => "%"
};
var SHORTHANDS = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  x: "%m/%d/%y"
};
function strftime(moment, format) {
  checkSize(format.length * 12);
  if (format.includes("\0")) throw unsupported("A date format with a NUL character");
  return format.replace(/%([-_0]?)(.?)/gsu, (directive, flag, letter) => {
    const number = NUMBERS[letter]?.(moment.wallClock);
    if (number) {
      const [value, width, fill = "0"] = number;
      return String(value).padStart(flag === "-" ? 0 : width, flag.replace("_", " ") || fill);
    }
    const shorthand = SHORTHANDS[letter];
    const text = shorthand === void 0 ? WORDS[letter]?.(moment) : strftime(moment, shorthand);
    if (flag || text === void 0) throw unsupported(`${quote(directive)} in a date format`);
    return text;
  });
}
function formatOffset({ offsetMinutes }, separator) {
  if (offsetMinutes === void 0) return "";
  const minutes = Math.abs(offsetMinutes);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
  return (offsetMinutes < 0 ? "-" : "+") + parts.join(separator);
}
function daysIntoYear(clock) {
  return Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0)) / DAY_MS);
}
function daysSinceMonday(clock) {
  return (clock.getUTCDay() + 6) % 7;
}
function thursdayOf(clock) {
  return new Date(clock.getTime() + (3 - daysSinceMonday(clock)) * DAY_MS);
}

// src/python/datetime.ts
var FIELDS = /* @__PURE__ */ new Map([
  ["year", "%Y"],
  ["month", "%m"],
  ["day", "%d"],
  ["hour", "%H"],
  ["minute", "%M"],
  ["second", "%S"],
  ["microsecond", "%f"]
]);
var PyDateTime = class _PyDateTime extends PyObject {
  typeName = "datetime";
  date;
  wallClock;
  offsetMinutes;
  constructor(date, offsetMinutes) {
    super();
    this.date = date;
    this.offsetMinutes = offsetMinutes;
    this.wallClock = new Date(date.getTime() + (offsetMinutes ?? 0) * 6e4);
    const year = this.wallClock.getUTCFullYear();
    if (!(year >= 1e3 && year <= 9999)) {
      throw new PythonError("ValueError", "A date is outside of the years 1000 to 9999.", "Correct the timestamp.");
    }
  }
  isoformat(separator = "T") {
    const time = strftime(this, this.wallClock.getUTCMilliseconds() === 0 ? "%T" : "%T.%f");
    return strftime(this, "%F") + separator + time + formatOffset(this, ":");
  }
  attribute(name) {
    const field = FIELDS.get(name);
    if (field) return BigInt(strftime(this, field));
    if (name === "strftime")
      return defineFunction("strftime(format)", (format) => strftime(this, expectString(format)));
    if (name === "isoformat") return defineFunction("isoformat(sep?)", (sep = "T") => this.#isoformatWith(sep));
    if (name === "isoweekday") return defineFunction("isoweekday()", () => BigInt(strftime(this, "%u")));
    if (name === "weekday") return defineFunction("weekday()", () => BigInt(strftime(this, "%u")) - 1n);
    if (name === "timestamp" && this.offsetMinutes !== void 0) {
      return defineFunction("timestamp()", () => this.date.getTime() / 1e3);
    }
    throw unsupported(`${quote(name)} of a datetime`);
  }
  equals(other) {
    return this.#isLike(other) && this.compare(other) === 0;
  }
  compare(other) {
    if (!this.#isLike(other)) return wrongType("A datetime needs another to compare with", this, other);
    return this.date.getTime() - other.date.getTime();
  }
  str() {
    return this.isoformat(" ");
  }
  repr() {
    const fields = [...FIELDS.values()].map((field) => Number(strftime(this, field)));
    while (fields.length > 5 && fields.at(-1) === 0) fields.pop();
    const zone = this.offsetMinutes === void 0 ? "" : `, tzinfo=${zoneRepr(this.offsetMinutes)}`;
    return `datetime.datetime(${fields.join(", ")}${zone})`;
  }
  format(spec) {
    return spec === "" ? this.str() : strftime(this, spec);
  }
  #isoformatWith(separator) {
    const isCharacter = typeof separator === "string" && characterCount(separator) === 1;
    return isCharacter ? this.isoformat(separator) : wrongType("isoformat() needs one character", separator);
  }
  #isLike(other) {
    return other instanceof _PyDateTime && other.offsetMinutes === void 0 === (this.offsetMinutes === void 0);
  }
};
function zoneRepr(offsetMinutes) {
  if (offsetMinutes === 0) return "datetime.timezone.utc";
  const delta = offsetMinutes < 0 ? `days=-1, seconds=${86400 + offsetMinutes * 60}` : `seconds=${offsetMinutes * 60}`;
  return `datetime.timezone(datetime.timedelta(${delta}))`;
}

export {
  strftime,
  PyDateTime
};
