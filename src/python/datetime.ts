import { quote } from "../errors.ts";
import { characterCount } from "./characters.ts";
import { PythonError, unsupported } from "./exceptions.ts";
import { defineFunction } from "./functions.ts";
import { formatOffset, type Moment, strftime } from "./strftime.ts";
import { expectString, PyObject, type PyValue, wrongType } from "./values.ts";

export { strftime };

const FIELDS: ReadonlyMap<string, string> = new Map([
  ["year", "%Y"],
  ["month", "%m"],
  ["day", "%d"],
  ["hour", "%H"],
  ["minute", "%M"],
  ["second", "%S"],
  ["microsecond", "%f"],
]);

/** A `datetime` with a fixed offset from UTC. Without an offset it is naive, and shows the date's UTC fields. */
export class PyDateTime extends PyObject implements Moment {
  readonly typeName = "datetime";
  readonly date: Date;
  readonly wallClock: Date;
  readonly offsetMinutes: number | undefined;

  constructor(date: Date, offsetMinutes: number | undefined) {
    super();
    this.date = date;
    this.offsetMinutes = offsetMinutes;
    this.wallClock = new Date(date.getTime() + (offsetMinutes ?? 0) * 60_000);
    const year = this.wallClock.getUTCFullYear();
    if (!(year >= 1000 && year <= 9999)) {
      throw new PythonError("ValueError", "A date is outside of the years 1000 to 9999.", "Correct the timestamp.");
    }
  }

  isoformat(separator = "T"): string {
    const time = strftime(this, this.wallClock.getUTCMilliseconds() === 0 ? "%T" : "%T.%f");
    return strftime(this, "%F") + separator + time + formatOffset(this, ":");
  }

  override attribute(name: string): PyValue {
    const field = FIELDS.get(name);
    if (field) return BigInt(strftime(this, field));
    if (name === "strftime")
      return defineFunction("strftime(format)", (format) => strftime(this, expectString(format)));
    if (name === "isoformat") return defineFunction("isoformat(sep?)", (sep = "T") => this.#isoformatWith(sep));
    if (name === "isoweekday") return defineFunction("isoweekday()", () => BigInt(strftime(this, "%u")));
    if (name === "weekday") return defineFunction("weekday()", () => BigInt(strftime(this, "%u")) - 1n);
    if (name === "timestamp" && this.offsetMinutes !== undefined) {
      return defineFunction("timestamp()", () => this.date.getTime() / 1000);
    }
    throw unsupported(`${quote(name)} of a datetime`);
  }

  override equals(other: PyValue): boolean {
    return this.#isLike(other) && this.compare(other) === 0;
  }

  override compare(other: PyValue): number {
    if (!this.#isLike(other)) return wrongType("A datetime needs another to compare with", this, other);
    return this.date.getTime() - other.date.getTime();
  }

  override str(): string {
    return this.isoformat(" ");
  }

  override repr(): string {
    const fields = [...FIELDS.values()].map((field) => Number(strftime(this, field)));
    while (fields.length > 5 && fields.at(-1) === 0) fields.pop();
    const zone = this.offsetMinutes === undefined ? "" : `, tzinfo=${zoneRepr(this.offsetMinutes)}`;
    return `datetime.datetime(${fields.join(", ")}${zone})`;
  }

  override format(spec: string): string {
    return spec === "" ? this.str() : strftime(this, spec);
  }

  #isoformatWith(separator: PyValue): string {
    const isCharacter = typeof separator === "string" && characterCount(separator) === 1;
    return isCharacter ? this.isoformat(separator) : wrongType("isoformat() needs one character", separator);
  }

  #isLike(other: PyValue): other is PyDateTime {
    return other instanceof PyDateTime && (other.offsetMinutes === undefined) === (this.offsetMinutes === undefined);
  }
}

function zoneRepr(offsetMinutes: number): string {
  if (offsetMinutes === 0) return "datetime.timezone.utc";
  const delta = offsetMinutes < 0 ? `days=-1, seconds=${86_400 + offsetMinutes * 60}` : `seconds=${offsetMinutes * 60}`;
  return `datetime.timezone(datetime.timedelta(${delta}))`;
}
