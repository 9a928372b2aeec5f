import { ConfigurationError, UsageError } from "../errors.ts";
import { isTable, Table } from "../project/table.ts";
import { INPUTS, ids, lines, optionName, parseBoolean } from "./inputs.ts";
import type { Options } from "./options.ts";

const PROGRAM_KEYS = ["plugins", "token", "config", "steps", "fallback", "env", "cwd", "now", "onSecret"];

/** JavaScript callers have no compiler to stop `dryrun: true` or `createTag: "false"`, either of which would tag. */
export function checkOptions<T extends Options>(options: T, otherKeys: readonly string[] = []): T {
  if (!isTable(options)) throw new UsageError("The options are not an object.", "Give a folder, or { path, ... }.");
  try {
    checkTypes(Table.at({}, options), otherKeys);
  } catch (error) {
    throw error instanceof ConfigurationError ? new UsageError(error.message, error.remedy, error) : error;
  }
  return options;
}

function checkTypes(given: Table, otherKeys: readonly string[]): void {
  given.allowOnly([...Object.keys(INPUTS).map(optionName), ...PROGRAM_KEYS, ...otherKeys]);
  for (const [name, { parse, word }] of Object.entries(INPUTS)) {
    const key = optionName(name);
    if (word !== undefined && given.get(key) === word) continue;
    if (parse === parseBoolean || word !== undefined) given.boolean(key);
    else if (parse === lines || parse === ids) given.strings(key);
    else if (key !== "bump" && key !== "options") {
      const text = given.string(key);
      if (text) parse(text, key);
    }
  }
}
