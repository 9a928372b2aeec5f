import { checkDepth, PythonError, unsupported } from "./exceptions.ts";

/** None, bool, int (`bigint`), float (`number`), str, list, and everything else as a PyObject. */
export type PyValue = null | boolean | bigint | number | string | PyValue[] | PyObject;

export type Keywords = Readonly<Record<string, PyValue>>;

/**
 * A Python object reveals only what these methods give, never its JavaScript properties. Without a method, the
 * operation is refused, except that an object is true and equals only itself.
 */
export abstract class PyObject {
  abstract readonly typeName: string;
  /** Undefined means that Python's object has no such attribute either. Throw `unsupported` when in doubt. */
  attribute?(name: string): PyValue | undefined;
  /** Undefined means that there is no such key. */
  item?(key: PyValue): PyValue | undefined;
  iterate?(): readonly PyValue[];
  call?(args: readonly PyValue[], keywords: Keywords): PyValue;
  truth?(): boolean;
  equals?(other: PyValue): boolean;
  /** Negative, zero or positive. */
  compare?(other: PyValue): number;
  repr?(): string;
  str?(): string;
  format?(spec: string): string;
}

export class PyTuple extends PyObject {
  readonly typeName: string = "tuple";
  readonly items: readonly PyValue[];

  constructor(items: readonly PyValue[]) {
    super();
    this.items = items;
  }

  override iterate(): readonly PyValue[] {
    return this.items;
  }

  override truth(): boolean {
    return this.items.length > 0;
  }
}

export class PyDict extends PyObject {
  readonly typeName: string = "dict";
  readonly #entries = new Map<string, readonly [PyValue, PyValue]>();

  constructor(entries: Iterable<readonly [key: PyValue, value: PyValue]> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  set(key: PyValue, value: PyValue): void {
    const hash = hashOf(key);
    this.#entries.set(hash, [this.#entries.get(hash)?.[0] ?? key, value]);
  }

  entries(): (readonly [key: PyValue, value: PyValue])[] {
    return [...this.#entries.values()];
  }

  override item(key: PyValue): PyValue | undefined {
    return this.#entries.get(hashOf(key))?.[1];
  }

  override iterate(): readonly PyValue[] {
    return this.entries().map(([key]) => key);
  }

  override truth(): boolean {
    return this.#entries.size > 0;
  }
}

/** An iterable that is no list or tuple, such as a range or a view of a dict. It can only be looped over. */
export class PyIterable extends PyObject {
  readonly typeName: string;
  readonly #items: readonly PyValue[];

  constructor(typeName: string, items: readonly PyValue[]) {
    super();
    this.typeName = typeName;
    this.#items = items;
  }

  override iterate(): readonly PyValue[] {
    return this.#items;
  }

  override truth(): boolean {
    return this.#items.length > 0;
  }

  override equals(): boolean {
    throw unsupported(`Comparing a ${this.typeName}`);
  }
}

export function typeName(value: PyValue): string {
  if (value === null) return "NoneType";
  if (value instanceof PyObject) return value.typeName;
  if (Array.isArray(value)) return "list";
  if (typeof value === "boolean") return "bool";
  if (typeof value === "bigint") return "int";
  return typeof value === "number" ? "float" : "str";
}

/** A bool is an int too. Undefined for anything else. */
export function asInt(value: PyValue): bigint | undefined {
  return typeof value === "bigint" || typeof value === "boolean" ? BigInt(value) : undefined;
}

export function asNumber(value: PyValue): bigint | number | undefined {
  return typeof value === "number" ? value : asInt(value);
}

export function expectInt(value: PyValue): bigint {
  return asInt(value) ?? wrongType("An int is needed", value);
}

export function expectString(value: PyValue): string {
  return typeof value === "string" ? value : wrongType("A str is needed", value);
}

/** A TypeError, unless one of the values is an object that might allow this in Python. */
export function wrongType(problem: string, ...values: PyValue[]): never {
  const types = values.map(typeName).join(" and ");
  if (values.some(isOpaque)) throw unsupported(`This use of ${types}`);
  throw new PythonError("TypeError", `${problem}, but got ${types}.`);
}

function isOpaque(value: PyValue): boolean {
  return value instanceof PyObject && !(value instanceof PyTuple || value instanceof PyDict);
}

/** The same text for equal keys, such as 1, 1.0 and True. */
function hashOf(key: PyValue, depth = 0): string {
  checkDepth(depth);
  if (key === null) return "None";
  if (typeof key === "string") return JSON.stringify(key);
  if (key instanceof PyTuple) return `(${key.items.map((item) => hashOf(item, depth + 1)).join()})`;
  const number = asNumber(key) ?? wrongType("A key must be hashable", key);
  return String(Number.isInteger(number) ? BigInt(number) : number);
}
