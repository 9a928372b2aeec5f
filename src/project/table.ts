import { ConfigurationError, type Origin, quote } from "../errors.ts";
import { suggest } from "./suggest.ts";

export type Values = Readonly<Record<string, unknown>>;
type Locate = (keys: readonly string[]) => Origin;

export function isTable(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Settings that know where they were written. A getter gives undefined for an absent key and rejects a wrong type. */
export class Table {
  readonly values: Values;
  /** False for a table that was asked for but is not there. */
  readonly exists: boolean;
  readonly #locate: Locate;

  constructor(values: Values | undefined, locate: Locate) {
    this.values = values ?? {};
    this.exists = values !== undefined;
    this.#locate = locate;
  }

  /** Settings that all come from one place, such as an input or a call in setup.py. */
  static at(origin: Origin, values: Values | undefined): Table {
    return new Table(values, (keys) => ({
      ...origin,
      setting: [origin.setting, ...keys].filter(Boolean).join(".") || undefined,
    }));
  }

  /** This table with `other`'s keys laid over it. */
  overlaidWith(other: Table): Table {
    if (!other.exists) return this;
    return new Table({ ...this.values, ...other.values }, (keys) => {
      const theirs = keys[0] === undefined ? !this.exists : other.has(keys[0]);
      return (theirs ? other : this).origin(...keys);
    });
  }

  /** The same table with only the named keys. */
  pick(keys: readonly string[]): Table {
    const kept = Object.entries(this.values).filter(([key]) => keys.includes(key));
    return new Table(kept.length > 0 ? Object.fromEntries(kept) : undefined, this.#locate);
  }

  origin(...keys: string[]): Origin {
    return this.#locate(keys);
  }

  keys(): string[] {
    return Object.keys(this.values);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  get(key: string): unknown {
    return Object.hasOwn(this.values, key) ? this.values[key] : undefined;
  }

  string(key: string): string | undefined {
    return this.#typed(key, "a string", (value) => typeof value === "string");
  }

  requiredString(key: string): string {
    const value = this.string(key);
    if (value !== undefined) return value;
    throw new ConfigurationError(`The key "${key}" is missing.`, "Add it.", this.origin());
  }

  boolean(key: string): boolean | undefined {
    return this.#typed(key, "true or false", (value) => typeof value === "boolean");
  }

  integer(key: string): number | undefined {
    return this.#typed(key, "a whole number", (value): value is number => Number.isInteger(value));
  }

  strings(key: string): string[] | undefined {
    const isStrings = (value: unknown): value is string[] =>
      Array.isArray(value) && value.every((item) => typeof item === "string");
    return this.#typed(key, "a list of strings", isStrings);
  }

  choice<const T extends string>(key: string, choices: readonly T[]): T | undefined {
    const value = this.string(key);
    const chosen = choices.find((choice) => choice === value);
    if (value === undefined || chosen !== undefined) return chosen;
    throw new ConfigurationError(`${quote(value)} is not a known value.`, suggest(value, choices), this.origin(key));
  }

  /** A nested table; empty when it is absent. */
  table(key: string, ...deeper: string[]): Table {
    const nested = new Table(this.#typed(key, "a table", isTable), (keys) => this.origin(key, ...keys));
    return deeper.reduce((table, next) => table.table(next), nested);
  }

  /** An array of tables; empty when it is absent. */
  tables(key: string): Table[] {
    const isTables = (value: unknown): value is Values[] => Array.isArray(value) && value.every(isTable);
    return (this.#typed(key, "a list of tables", isTables) ?? []).map(
      (values, index) => new Table(values, (keys) => this.origin(key, String(index), ...keys)),
    );
  }

  allowOnly(known: readonly string[]): void {
    const unknown = this.keys().find((key) => !known.includes(key));
    if (unknown === undefined) return;
    throw new ConfigurationError(
      `${quote(unknown)} is not a known key.`,
      suggest(unknown, known),
      this.origin(unknown),
    );
  }

  /** The error for a value of the wrong type, for keys that take more than one. */
  wrongType(key: string, expected: string): ConfigurationError {
    return new ConfigurationError(
      `Expected ${expected}, found ${describeValue(this.get(key))}.`,
      `Set it to ${expected}.`,
      this.origin(key),
    );
  }

  #typed<T>(key: string, expected: string, accepts: (value: unknown) => value is T): T | undefined {
    const value = this.get(key);
    if (value === undefined || accepts(value)) return value;
    throw this.wrongType(key, expected);
  }
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  if (value instanceof Date) return "a date";
  return isTable(value) ? "a table" : String(value);
}
