import { InvalidVersionError, quote, UsageError } from "../../errors.ts";
import { baseVersion, compareVersions, isPrerelease, parseVersion } from "../../version/pep440.ts";
import { formatPadded } from "../../version/spellings.ts";
import type { SchemeInput } from "../scheme.ts";

const DATE_FIELD = /YYYY|YY|0Y|MM|0M|WW|0W|DD|0D/g;
const DATE_PART = new RegExp(`^(?:${DATE_FIELD.source})+$`);
const COUNTER = /^(?:MAJOR|MINOR|MICRO)$/;
const DAY_MS = 24 * 60 * 60 * 1000;

type Input = Pick<SchemeInput, "version" | "argument" | "validateBump" | "now">;

/** Today's version in a pattern of calver.org's fields, such as `YYYY.0M.MICRO`. */
export function calver({ version, argument, validateBump, now }: Input): string {
  const parts = partsOf(argument.trim());
  const current = parseVersion(version);
  const fields = fieldsOf(now, argument.includes("W"));
  const held = (index: number): bigint => current.release[index] ?? 0n;
  const fixed = parts.map((part) =>
    COUNTER.test(part) ? undefined : part.replace(DATE_FIELD, (name) => `${fields[name]}`),
  );
  const firstChanged = fixed.findIndex((text, index) => text !== undefined && BigInt(text) !== held(index));
  // A pre-release is on its way to its own numbers.
  const raised = isPrerelease(current) ? -1 : fixed.lastIndexOf(undefined);
  const numbers = fixed.map((text, index) => {
    if (text !== undefined) return text;
    if (firstChanged !== -1) return index > firstChanged ? 0n : held(index);
    return index === raised ? held(index) + 1n : held(index);
  });
  const next = formatPadded(baseVersion({ ...current, release: [] }) + numbers.join("."));
  const order = compareVersions(parseVersion(next), current);
  if (order > 0 || (order < 0 && !validateBump)) return next;
  throw new InvalidVersionError(
    `The pattern ${quote(argument)} gives ${next} today, which is not higher than the current version, ${version}.`,
    "End the pattern with MICRO to release more than once in its period, and check that it fits the earlier versions.",
  );
}

function partsOf(pattern: string): string[] {
  const parts = pattern.split(".");
  const isKnown = (part: string): boolean => DATE_PART.test(part) || COUNTER.test(part) || /^\d+$/.test(part);
  if (parts.every(isKnown) && parts.some((part) => DATE_PART.test(part))) return parts;
  throw new UsageError(
    pattern ? `${quote(pattern)} is not a pattern for calendar versions.` : "The scheme calver needs a pattern.",
    "Write one such as `calver:YYYY.0M.MICRO`. The dates are YYYY, YY, 0Y, MM, 0M, WW, 0W, DD and 0D, and the counters MAJOR, MINOR and MICRO.",
  );
}

/** In UTC. An ISO week has the year and month of its Thursday, so that versions rise over New Year. */
function fieldsOf(now: Date, byWeek: boolean): Record<string, string | number> {
  const thursday = new Date(now.getTime() + (4 - (now.getUTCDay() || 7)) * DAY_MS);
  const week = Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear())) / (7 * DAY_MS)) + 1;
  const date = byWeek ? thursday : now;
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, now.getUTCDate()];
  const padded = (number: number): string => String(number).padStart(2, "0");
  return {
    YYYY: year,
    YY: year - 2000,
    "0Y": padded(year - 2000),
    MM: month,
    "0M": padded(month),
    WW: week,
    "0W": padded(week),
    DD: day,
    "0D": padded(day),
  };
}
