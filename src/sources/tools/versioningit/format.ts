import { type Origin, withOrigin } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import { PyDateTime } from "../../../python/datetime.ts";
import { strFormat } from "../../../python/format.ts";
import type { PyValue } from "../../../python/values.ts";
import { renderForToday } from "../../shared/history/build-moment.ts";
import type { SourceContext } from "../../source.ts";
import { type Description, type Fields, fieldsOf, fixedBuildDate, stateName } from "./description.ts";

const DEFAULT_FORMATS: Readonly<Record<string, string>> = {
  distance: "{version}.post{distance}+{vcs}{rev}",
  dirty: "{version}+d{build_date:%Y%m%d}",
  "distance-dirty": "{version}.post{distance}+{vcs}{rev}.d{build_date:%Y%m%d}",
};

/** The `basic` method of format. */
export function formatState(
  context: SourceContext,
  params: Table,
  description: Description,
  versions: { baseVersion: string; nextVersion: string },
): string {
  const state = stateName(description);
  const template = params.string(state) ?? DEFAULT_FORMATS[state] ?? "";
  context.explain(`The state is "${state}", whose format is ${template}.`);
  const origin = params.origin(state);
  const render = (buildDate: Date): string =>
    fillTemplate(template, origin, {
      ...fieldsOf(description, buildDate),
      branch: description.branch?.replace(/[^A-Za-z0-9.]/gu, ".") ?? null,
      version: versions.baseVersion,
      base_version: versions.baseVersion,
      next_version: versions.nextVersion,
    });
  const fixed = fixedBuildDate(context);
  if (fixed) return render(fixed);
  const remedy = "Set SOURCE_DATE_EPOCH for the whole job, or use {committer_date} in place of {build_date}.";
  return renderForToday(render, { now: context.now, offsetMinutes: 0 }, remedy, origin);
}

export function fillTemplate(template: string, origin: Origin, fields: Fields): string {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  const values = Object.fromEntries(present.map(([name, value]) => [name, toPython(value)]));
  return withOrigin(origin, () => strFormat(template, [], values));
}

function toPython(value: unknown): PyValue {
  if (value instanceof Date) return new PyDateTime(value, 0);
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
  if (Array.isArray(value)) return value.map(toPython);
  return value === null || typeof value === "boolean" ? value : String(value);
}
