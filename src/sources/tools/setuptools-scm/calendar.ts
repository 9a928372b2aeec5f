import { InvalidTagError, NeedsPythonError, quote } from "../../../errors.ts";
import { compactTime } from "./guess.ts";
import type { Position } from "./history.ts";
import type { Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";

const DATED = /^([vV]?)(\d\d|\d{4})\.(\d\d?)\.(\d\d?)(?:\.(\d*))?$/;

/** The date in the name of a branch such as `release-25.6.15`, which is then the version. */
export function calendarBranch({ branch }: Position, tags: TagReader): string | undefined {
  const named = branch?.startsWith("release-") ? tags.split(branch.split("-").at(-1) ?? "")?.version : undefined;
  return named !== undefined && DATED.test(named) ? named : undefined;
}

/** The commit's day, then a number that counts that day's releases. */
export function nextCalendarVersion(position: Position, { release, table }: Settings): string {
  if (position.isDatedByFiles) {
    throw new NeedsPythonError(
      "Under Mercurial, calver-by-date takes the day from the times of the uncommitted files.",
      table.origin("version_scheme"),
    );
  }
  const day = dayOf(position.nodeDate ?? position.time);
  const [isDated, prefix = "", year = "", month = "", dayOfMonth = "", count = ""] = DATED.exec(position.base) ?? [];
  const isSameDay = isDated
    ? tagDay(position.base, year, month, dayOfMonth) === day
    : release < 9 && day === dayOf(position.time);
  const parts = [day.slice(year.length === 4 ? 0 : 2, 4), day.slice(4, 6), day.slice(6)];
  const spelled = (table.boolean("normalize") ?? true) ? parts.map(Number) : parts;
  return `${prefix}${spelled.join(".")}.${isSameDay ? BigInt(count) + 1n : 0}`;
}

function dayOf(time: Date): string {
  return compactTime(time).slice(0, 8);
}

function tagDay(base: string, year: string, month: string, day: string): string {
  // As strptime reads two digits.
  const century = year.length === 4 ? "" : Number(year) < 69 ? "20" : "19";
  const parts = [century + year, month.padStart(2, "0"), day.padStart(2, "0")];
  const date = new Date(parts.join("-"));
  if (!Number.isNaN(date.getTime()) && dayOf(date) === parts.join("")) return parts.join("");
  throw new InvalidTagError(
    `The scheme calver-by-date reads ${quote(base)} as a date, and there is no such day.`,
    "Tag a later commit with a real date.",
  );
}
