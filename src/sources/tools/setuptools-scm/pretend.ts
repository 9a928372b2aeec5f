import { ConfigurationError, NeedsPythonError, quote } from "../../../errors.ts";
import type { Table } from "../../../project/table.ts";
import type { Reading, SourceContext } from "../../source.ts";
import type { Position } from "./history.ts";
import type { Settings } from "./settings.ts";

const LAST_SECOND = 253_402_300_799;

export function pretendedVersion({ variables }: Settings): Reading | undefined {
  const { name, value } = variables.read("PRETEND_VERSION") ?? {};
  return value ? { version: value, from: `the variable ${name}`, origin: { setting: name } } : undefined;
}

/** SOURCE_DATE_EPOCH, or else the clock. */
export function buildTime({ env, now }: SourceContext, { release }: Settings): Date {
  const text = env.SOURCE_DATE_EPOCH;
  if (text === undefined) return now;
  const isNumber = /^[-+]?\d+(?:_\d+)*$/.test(text.trim());
  if (!isNumber && release >= 10) return now;
  const seconds = Number(text.replaceAll("_", ""));
  if (isNumber && seconds >= 0 && seconds <= LAST_SECOND) return new Date(seconds * 1000);
  throw new ConfigurationError(`${quote(text)} is not a time.`, "Set it to the seconds since 1970, or unset it.", {
    setting: "SOURCE_DATE_EPOCH",
  });
}

/** The position with the fields that the PRETEND_METADATA variable replaces. */
export function withPretendedMetadata(position: Position, { variables, release }: Settings): Position {
  if (release < 9) return position;
  const fields = variables.table("PRETEND_METADATA");
  const preformatted = fields.boolean("preformatted") ?? position.preformatted;
  if (!preformatted && (position.preformatted || fields.has("tag"))) {
    throw new NeedsPythonError("The variable hands the version schemes a tag that was never parsed.", fields.origin());
  }
  return {
    base: fields.string("tag") ?? position.base,
    distance: fields.integer("distance") ?? position.distance,
    dirty: fields.boolean("dirty") ?? position.dirty,
    node: fields.string("node") ?? position.node,
    branch: fields.string("branch") ?? position.branch,
    nodeDate: wallClock(fields, "node_date") ?? position.nodeDate,
    isDatedByFiles: position.isDatedByFiles && !fields.has("node_date"),
    time: wallClock(fields, "time") ?? position.time,
    preformatted,
  };
}

/** A TOML date or time as it was written, whatever its offset. */
function wallClock(fields: Table, key: string): Date | undefined {
  const value = fields.get(key);
  if (value === undefined) return undefined;
  const [, day, time = "T00:00:00"] =
    /^(\d{4}-\d\d-\d\d)(T[\d:]{8})?/.exec(value instanceof Date ? value.toISOString() : "") ?? [];
  if (day === undefined) throw fields.wrongType(key, "a date without quotes");
  return new Date(`${day}${time}Z`);
}
