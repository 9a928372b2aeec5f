import { quote } from "../errors.ts";
import { checkSize, unsupported } from "./exceptions.ts";

/** A time as a clock in some zone shows it. */
export interface Moment {
  /** Its UTC fields are what that clock shows. */
  readonly wallClock: Date;
  /** East of UTC; undefined when the zone is not known. */
  readonly offsetMinutes: number | undefined;
}

const DAY_MS = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

/** The value, its width and what fills that width. */
const NUMBERS: Readonly<Record<string, (clock: Date) => [number, number, string?]>> = {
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
  g: (clock) => [thursdayOf(clock).getUTCFullYear() % 100, 2],
};

const WORDS: Readonly<Record<string, (moment: Moment) => string | undefined>> = {
  A: ({ wallClock }) => DAYS[wallClock.getUTCDay()],
  a: ({ wallClock }) => DAYS[wallClock.getUTCDay()]?.slice(0, 3),
  B: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()],
  b: ({ wallClock }) => MONTHS[wallClock.getUTCMonth()]?.slice(0, 3),
  p: ({ wallClock }) => (wallClock.getUTCHours() < 12 ? "AM" : "PM"),
  P: ({ wallClock }) => (wallClock.getUTCHours() < 12 ? "am" : "pm"),
  f: ({ wallClock }) => String(wallClock.getUTCMilliseconds() * 1000).padStart(6, "0"),
  z: (moment) => formatOffset(moment, ""),
  Z: (moment) => (moment.offsetMinutes === undefined ? "" : `UTC${formatOffset(moment, ":").replace("+00:00", "")}`),
  n: () => "\n",
  t: () => "\t",
  "%": () => "%",
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  x: "%m/%d/%y",
};

/**
 * `datetime.strftime` on Linux, in the C locale that Python keeps unless told otherwise. Directives that depend on
 * the machine, such as `%s`, are refused.
 */
export function strftime(moment: Moment, format: string): string {
  // %c is twelve times as long as its directive.
  checkSize(format.length * 12);
  if (format.includes("\0")) throw unsupported("A date format with a NUL character");
  return format.replace(/%([-_0]?)(.?)/gsu, (directive, flag: string, letter: string) => {
    const number = NUMBERS[letter]?.(moment.wallClock);
    if (number) {
      const [value, width, fill = "0"] = number;
      return String(value).padStart(flag === "-" ? 0 : width, flag.replace("_", " ") || fill);
    }
    const shorthand = SHORTHANDS[letter];
    const text = shorthand === undefined ? WORDS[letter]?.(moment) : strftime(moment, shorthand);
    if (flag || text === undefined) throw unsupported(`${quote(directive)} in a date format`);
    return text;
  });
}

/** Such as `+05:30`; empty when the zone is not known. */
export function formatOffset({ offsetMinutes }: Moment, separator: string): string {
  if (offsetMinutes === undefined) return "";
  const minutes = Math.abs(offsetMinutes);
  const parts = [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0"));
  return (offsetMinutes < 0 ? "-" : "+") + parts.join(separator);
}

function daysIntoYear(clock: Date): number {
  return Math.floor((clock.getTime() - Date.UTC(clock.getUTCFullYear(), 0)) / DAY_MS);
}

function daysSinceMonday(clock: Date): number {
  return (clock.getUTCDay() + 6) % 7;
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(clock: Date): Date {
  return new Date(clock.getTime() + (3 - daysSinceMonday(clock)) * DAY_MS);
}
