import { isTable } from "../../project/table.ts";

// These read settings that only a warning needs. A value of the wrong type is the backend's to report, so it counts as absent.

/** The value under a path of keys. A list on the way stands for each of its items, and gives a list. */
export function valueAt(value: unknown, keys: readonly string[]): unknown {
  const [key, ...deeper] = keys;
  if (key === undefined) return value;
  if (Array.isArray(value)) return value.flatMap((item) => valueAt(item, keys));
  return isTable(value) && Object.hasOwn(value, key) ? valueAt(value[key], deeper) : undefined;
}

/** The string, or the strings in the list, under a dotted key. */
export function stringsAt(value: unknown, key: string): string[] {
  return [valueAt(value, key.split("."))].flat().filter((item) => typeof item === "string");
}

/** The keys and values of the table under a dotted key. */
export function entriesAt(value: unknown, key: string): [string, unknown][] {
  const table = valueAt(value, key.split("."));
  return isTable(table) ? Object.entries(table) : [];
}
