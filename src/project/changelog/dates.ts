import type { Span } from "../text.ts";

/** A date in a heading. */
export interface WrittenDate extends Span {
  /** Another day, written the same way. */
  format(day: Date): string;
}

const MONTHS = "January February March April May June July August September October November December".split(" ");
const MONTH = `(?:${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|Sept)\\.?`;
const WEEKDAY = "(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? )?";
const DAY = String.raw`\d\d?(?:st|nd|rd|th)?`;

const IN_WORDS = new RegExp(String.raw`(?<![\w.])${WEEKDAY}((?:${DAY}[ -])?${MONTH}(?: ${DAY})?,?[ -]\d{4})\b`, "i");
const IN_NUMBERS = /(?<![\d.])(?:\d{4}([-/])\d\d?\1\d\d?|\d\d?([-/])\d\d?\2(?:\d{4}|\d\d))(?!\d)/;
const WITH_DOTS = /(?<![\d.])(?:20\d\d\.\d\d?\.\d\d?|\d\d?\.\d\d?\.(?:19|20)\d\d|\d\d\.\d\d\.\d\d)(?!\.?\d)/;

/** The first date that cannot be a version. */
export function plainDateIn(text: string): WrittenDate | undefined {
  const words = IN_WORDS.exec(text);
  if (words) return { ...spanOf(words), format: (day) => inWords(words[1] ?? "", day) };
  return numericDate(IN_NUMBERS.exec(text));
}

/** The first date, which may be one with dots such as 05.01.2024. */
export function dateIn(text: string): WrittenDate | undefined {
  return plainDateIn(text) ?? numericDate(WITH_DOTS.exec(text));
}

export function isoDate(day: Date): string {
  return day.toISOString().slice(0, 10);
}

function spanOf({ index, 0: text }: RegExpExecArray): Span {
  return { start: index, end: index + text.length };
}

function numericDate(found: RegExpExecArray | null): WrittenDate | undefined {
  return found ? { ...spanOf(found), format: (day) => inNumbers(found[0], day) } : undefined;
}

function inNumbers(model: string, now: Date): string {
  const separator = model.replace(/\d/g, "").charAt(0);
  const parts = model.split(separator);
  const [first = "", second = "", third = ""] = parts;
  const isPadded = parts.every((part) => part.length > 1);
  const [year = "", month, day] = isoDate(now)
    .split("-")
    .map((part) => (isPadded ? part : String(Number(part))));
  if (first.length === 4) return [year, month, day].join(separator);
  const ending = year.slice(-third.length);
  if (Number(second) > 12) return [month, day, ending].join(separator);
  // 05/01/2024 does not show which number is the month.
  return separator === "." || Number(first) > 12 ? [day, month, ending].join(separator) : isoDate(now);
}

function inWords(model: string, now: Date): string {
  const day = now.getUTCDate();
  const month = MONTHS[now.getUTCMonth()] ?? "";
  return model.replace(/(\d{4})|(\d\d?)([a-z]{2})?|([a-z]+)\.?/gi, (_, year, digits, ordinal, name) => {
    if (year) return String(now.getUTCFullYear());
    if (name) return MONTHS.some((each) => each.toLowerCase() === name.toLowerCase()) ? month : month.slice(0, 3);
    const ending = (Math.floor(day / 10) !== 1 && ["th", "st", "nd", "rd"][day % 10]) || "th";
    return String(day).padStart(digits.startsWith("0") ? 2 : 1, "0") + (ordinal ? ending : "");
  });
}
