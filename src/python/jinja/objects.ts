import { PyverError, quote } from "../../errors.ts";
import { findAttribute } from "../attributes.ts";
import { PythonError, unsupported } from "../exceptions.ts";
import { isSequence, iterate } from "../sequences.ts";
import { asInt, type Keywords, PyObject, type PyValue, typeName } from "../values.ts";

/** What Jinja gives for a missing name, attribute or item: it prints as nothing, and is false and empty. */
export class Undefined extends PyObject {
  readonly typeName = "undefined value";
  readonly #what: string;

  constructor(what: string) {
    super();
    this.#what = what;
  }

  fail(): never {
    throw new PythonError(
      "UndefinedError",
      `The Jinja template uses ${this.#what}, which is undefined.`,
      "Correct the name, or test it with `is defined` first.",
    );
  }

  override iterate(): readonly PyValue[] {
    return [];
  }

  override truth(): boolean {
    return false;
  }

  override equals(other: PyValue): boolean {
    return other instanceof Undefined;
  }

  override compare(): never {
    return this.fail();
  }

  override str(): string {
    return "";
  }

  override repr(): string {
    return "Undefined";
  }
}

/** Passes any other value through. */
export function defined(value: PyValue): PyValue {
  return value instanceof Undefined ? value.fail() : value;
}

/** What `map` and `select` give: always true, without a length, and used up by one reading. */
export class Generator extends PyObject {
  readonly typeName = "generator";
  #outcome: readonly PyValue[] | PyverError;

  /** Python would only run into an error when the items are read. */
  constructor(produce: () => readonly PyValue[]) {
    super();
    try {
      this.#outcome = produce();
    } catch (error) {
      if (!(error instanceof PythonError)) throw error;
      this.#outcome = error;
    }
  }

  override iterate(): readonly PyValue[] {
    const outcome = this.#outcome;
    if (outcome instanceof PyverError) throw outcome;
    this.#outcome = unsupported("Reading a generator twice");
    return outcome;
  }
}

/** `namespace()`: the one thing that a loop can change for the code after it. */
export class Namespace extends PyObject {
  readonly typeName = "namespace";
  readonly values: Map<string, PyValue>;

  constructor(values: Keywords) {
    super();
    this.values = new Map(Object.entries(values));
  }

  override attribute(name: string): PyValue | undefined {
    if (name.startsWith("_")) throw unsupported(`${quote(name)} of a namespace`);
    return this.values.get(name);
  }
}

/** `loop` inside a `for`. */
export class LoopState extends PyObject {
  readonly typeName = "loop";
  readonly #items: readonly PyValue[];
  index = 0;

  constructor(items: readonly PyValue[]) {
    super();
    this.#items = items;
  }

  override attribute(name: string): PyValue | undefined {
    const [index, length] = [BigInt(this.index), BigInt(this.#items.length)];
    const values = new Map<string, PyValue | undefined>([
      ["index", index + 1n],
      ["index0", index],
      ["revindex", length - index],
      ["revindex0", length - index - 1n],
      ["first", index === 0n],
      ["last", index === length - 1n],
      ["length", length],
      ["previtem", this.#items[this.index - 1]],
      ["nextitem", this.#items[this.index + 1]],
    ]);
    if (!values.has(name)) throw unsupported(`${quote(name)} of a Jinja loop`);
    return values.get(name);
  }
}

/** `owner.name`: an attribute, or else an item. */
export function attributeOf(owner: PyValue, name: string): PyValue {
  const found = findAttribute(defined(owner), name);
  return orUndefined(found === undefined ? findItem(owner, name) : found, owner, name);
}

/** `owner[key]`: an item, or else an attribute. */
export function itemOf(owner: PyValue, key: PyValue): PyValue {
  const found = findItem(defined(owner), key);
  return orUndefined(found === undefined && typeof key === "string" ? findAttribute(owner, key) : found, owner, key);
}

function findItem(owner: PyValue, key: PyValue): PyValue | undefined {
  if (owner instanceof PyObject && owner.item) return owner.item(key);
  const index = asInt(key);
  if (index === undefined) return undefined;
  if (isSequence(owner)) return iterate(owner).at(Number(index));
  if (owner instanceof PyObject) throw unsupported(`An item of a ${owner.typeName}`);
  return undefined;
}

function orUndefined(found: PyValue | undefined, owner: PyValue, key: PyValue): PyValue {
  if (found !== undefined) return found;
  return new Undefined(`${typeof key === "string" ? quote(key) : "an item"} of a ${typeName(owner)}`);
}
