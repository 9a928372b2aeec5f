import type { Origin } from "../../errors.ts";
import type { Constant, Field, FunctionDefinition } from "../syntax/tree.ts";

/** Why something cannot be known. */
export interface Cause {
  /** A phrase that follows "depends on". */
  readonly what: string;
  readonly origin: Origin;
  /** A project file that was skipped as unrelated. Evaluating it too may settle the matter. */
  readonly wants?: string | undefined;
  /** Set when a value is unknown only because an assignment to it may not have run. */
  readonly isBranch?: boolean;
}

/** Thrown by an operation that needs what is not known. Its caller carries on with an `Unknown`. */
export class Unknowable {
  /** A bare phrase is about the current line. */
  readonly cause: Cause | string;

  constructor(cause: Cause | string) {
    this.cause = cause;
  }
}

export interface Arguments {
  readonly positional: readonly Value[];
  readonly keywords: Dict;
  /** The caller's, for functions such as `globals`. */
  readonly scope?: Scope;
}

/** Any value at all, or none. */
export class Unknown {
  readonly cause: Cause;
  /** The dotted name, when it was imported from code that is not evaluated. */
  readonly name: string | undefined;
  /** Set when it is the result of calling `name`. */
  readonly args: Arguments | undefined;

  constructor(cause: Cause, name?: string, args?: Arguments) {
    this.cause = cause;
    this.name = name;
    this.args = args;
  }
}

/** A member of a library that is not modelled, but is sure to be there. */
export class Present extends Unknown {}

/** An integer of which only a lower bound is known. */
export class AtLeast extends Present {
  readonly lowest: bigint;

  constructor(cause: Cause, lowest: bigint) {
    super(cause);
    this.lowest = lowest;
  }
}

export class Bytes {
  /** One character for each byte. */
  readonly latin1: string;

  constructor(latin1: string) {
    this.latin1 = latin1;
  }
}

export class Tuple {
  readonly items: readonly Value[];
  /** For a named tuple. */
  readonly fields: readonly string[] | undefined;

  constructor(items: readonly Value[], fields?: readonly string[]) {
    this.items = items;
    this.fields = fields;
  }
}

export abstract class Mutable {
  /** The tick of `Control`'s clock at which it was made. */
  readonly born: number;
  /** Set for good once code that is not followed may hold it. */
  lost: Cause | undefined;

  constructor(born: number) {
    this.born = born;
  }
}

export class List extends Mutable {
  items: Value[] = [];
}

export interface Entry {
  readonly key: Value;
  readonly value: Value;
  readonly origin: Origin;
}

/** A dict, or the variables of a module or function. */
export class Dict extends Mutable {
  /** By `hashOf` their keys. */
  readonly entries = new Map<string, Entry>();
  /** Set when the entries whose values are unknown may be absent. */
  blurred: Cause | undefined;
  /** Set when it may have further keys. */
  open: Cause | undefined;
  /** Variables that code which is not followed may rebind at any time. */
  readonly volatile = new Map<string, Cause>();
  /** Variables that such code may read, and so mutate whatever they come to hold. */
  readonly exposed = new Map<string, Cause>();
}

/** An iterator, which is lazy and can be used once. */
export class Stream extends Mutable {
  source: Iterator<Value> = [].values();
  holds: readonly Value[] = [];
  isRunning = false;
}

/** The result of calling a generator function. An item that is undefined stands for any number of any items. */
export class Generated extends Stream {
  run: (onYield: (item: Value | undefined) => void) => void;

  constructor(born: number, run: Generated["run"]) {
    super(born);
    this.run = run;
  }
}

export interface Scope {
  readonly kind: "module" | "function" | "class" | "comprehension";
  readonly variables: Dict;
  readonly globals: Dict;
  readonly parent: Scope | undefined;
  /** The file that the code is in, as messages name it. */
  readonly file: string | undefined;
  readonly declared?: ReadonlyMap<string, string>;
  /** For `super()`. */
  readonly firstParameter?: string | undefined;
  readonly onYield?: (item: Value | undefined) => void;
}

export class Module {
  readonly name: string;
  readonly variables: Dict;
  /** A library is a model of part of Python's own. */
  readonly kind: "project" | "library";

  constructor(name: string, variables: Dict, kind: Module["kind"]) {
    this.name = name;
    this.variables = variables;
    this.kind = kind;
  }
}

/** Project code that is not followed, such as a coroutine. It has no effect until it is used. */
export class Code {
  readonly text: string;
  readonly scope: Scope;
  readonly holds: readonly Value[];
  readonly cause: Cause;

  constructor(text: string, scope: Scope, holds: readonly Value[], cause: Cause) {
    this.text = text;
    this.scope = scope;
    this.holds = holds;
    this.cause = cause;
  }
}

export class Closure {
  readonly definition: FunctionDefinition;
  readonly defaults: ReadonlyMap<string, Value>;
  /** What stands for it when it cannot be followed. */
  readonly code: Code;

  constructor(definition: FunctionDefinition, defaults: ReadonlyMap<string, Value>, code: Code) {
    this.definition = definition;
    this.defaults = defaults;
    this.code = code;
  }
}

/** What an object can do. Whatever it leaves undefined is not followed. */
export interface Behaviour {
  call?(args: Arguments): Value;
  /** Undefined for one that is not modelled. */
  attribute?(name: string): Value | undefined;
  setAttribute?(name: string, value: Value): void;
  item?(index: Value): Value;
  setItem?(index: Value, value: Value): void;
  iterate?(): Iterable<Value>;
  /** Another value, whose items are its own. */
  iterator?(): Value;
  contains?(item: Value): boolean;
  length?(): number;
  truth?(): boolean;
  str?(): string;
  repr?(): string;
  format?(spec: string): string;
  /** As `hashOf` gives it. */
  hash?(): string;
  /** Undefined leaves it to the other operand. */
  compare?(operator: string, other: Value): boolean | undefined;
  binary?(operator: string, other: Value, side: "left" | "right" | "in place"): Value | undefined;
  /** Whether it is one object in Python just when it is one here. */
  readonly hasIdentity?: boolean;
  /** Whether `with` gives the object itself and lets exceptions through. */
  readonly isContext?: boolean;
  /** Runs the body of a `with`. */
  enter?(body: (entered: Value) => void): void;
  /** Its class. */
  readonly type?: Value;
  /** For a class: `isinstance`. */
  hasInstance?(value: Value): boolean;
  /** For a built-in class that can be extended: the members that it hands down. */
  inherited?(name: string): Value | undefined;
  /** As a member of a class: whether it takes the instance as its first argument. */
  readonly isMethod?: boolean;
  /** As a member of a class: what reading it gives, and what an assignment to it does. */
  get?(self: Instance | undefined, type: Class): Value;
  set?(self: Instance, value: Value): void;
  /** What follows when code that is not followed gets hold of it. */
  onEscape?(cause: Cause): void;
  readonly holds?: readonly Value[];
  /** A path's text, compiled code's source, or a regex's flags and pattern. */
  readonly text?: string;
}

/** A function, class or object of Python's own that is modelled. */
export class Native {
  /** Its own name for a function or class, and its class's for an object. */
  readonly name: string;
  readonly behaviour: Behaviour;

  constructor(name: string, behaviour: Behaviour) {
    this.name = name;
    this.behaviour = behaviour;
  }
}

export interface ClassParts {
  readonly name: string;
  readonly variables: Dict;
  readonly bases: readonly Value[];
  readonly scope: Scope;
  readonly cause: Cause;
  /** Its source. A library's class has none. */
  readonly text?: string;
  readonly fields?: readonly Field[] | undefined;
}

/** Once a class is handed to code that is not followed, it is known only by its text. */
export class Class extends Code {
  readonly name: string;
  readonly variables: Dict;
  readonly bases: readonly Value[];
  /** Itself and all that it extends, in the order in which they are searched, without `object`. */
  readonly mro: readonly Value[];
  readonly fields: readonly Field[] | undefined;
  readonly isModel: boolean;
  readonly behaviour: Behaviour;
  /** Set when something that is not followed, such as a metaclass, decides what it does. */
  foreign: Cause | undefined;
  /** Whether any member has been read, so that a change to it could matter. */
  isConsulted = false;

  constructor(parts: ClassParts, inherited: readonly Value[], behaviour: Behaviour) {
    const { text, variables, bases } = parts;
    super(text ?? "", parts.scope, text === undefined ? [] : [variables, ...bases], parts.cause);
    this.name = parts.name;
    this.variables = variables;
    this.bases = bases;
    this.mro = [this, ...inherited];
    this.fields = parts.fields;
    this.isModel = text === undefined;
    this.behaviour = behaviour;
  }
}

export class Instance extends Native {
  readonly type: Class;
  readonly variables: Dict;
  /** Its value as the tuple, string or integer that its class extends. */
  readonly underlying: Value | undefined;
  override readonly behaviour: Behaviour;

  constructor(type: Class, variables: Dict, underlying: Value | undefined, behave: (self: Instance) => Behaviour) {
    super(`${type.name} object`, {});
    this.type = type;
    this.variables = variables;
    this.underlying = underlying;
    this.behaviour = behave(this);
  }
}

export const NOT_IMPLEMENTED: Native = new Native("NotImplemented", { hasIdentity: true });

export function behaviourOf(value: Value | undefined): Behaviour | undefined {
  return value instanceof Native || value instanceof Class ? value.behaviour : undefined;
}

/** What an operation falls back on when an instance's class does not define it. */
export function underlying(value: Value): Value {
  return value instanceof Instance ? (value.underlying ?? value) : value;
}

/** Whether code that only names the value could change what was read from it. */
export function isChangeable(value: Value): boolean {
  if (value instanceof Class) return value.isConsulted && !value.isModel;
  return value instanceof Mutable || (value instanceof Instance && value.underlying === undefined);
}

export type Value = Constant | Unknown | Bytes | Tuple | List | Dict | Stream | Module | Code | Closure | Native;

export function isConstant(value: Value): value is Constant {
  return value === null || typeof value !== "object";
}

/** The value itself, provided that its outermost layer is known. */
export function known<T extends Value>(value: T): T {
  if (value instanceof Unknown || (value instanceof Code && !(value instanceof Class)))
    throw new Unknowable(value.cause);
  if (value instanceof Mutable && value.lost) throw new Unknowable(value.lost);
  return value;
}

/** Gives up on an operation, blaming an operand that is unknown if there is one. */
export function unsupported(what: string, ...operands: (Value | undefined)[]): never {
  for (const operand of operands) known(operand ?? null);
  throw new Unknowable(what);
}

export function asString(value: Value | undefined): string {
  return typeof value === "string" ? value : unsupported("a value that should be a string", value);
}

export function asInteger(value: Value | undefined): number {
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  return unsupported("a value that should be an integer", value);
}

/** Equal for keys that Python takes to be the same. */
export function hashOf(key: Value): string {
  if (typeof key === "string") return `s${key}`;
  if (typeof key === "bigint" || typeof key === "boolean") return `i${BigInt(key)}`;
  if (key === null) return "n";
  if (key instanceof Native && key.name === "Pattern") return `p${key.behaviour.text}`;
  if (key instanceof Native && key.behaviour.hash) return key.behaviour.hash();
  if (key instanceof Tuple && key.items.every(isConstant)) return `t${JSON.stringify(key.items.map(hashOf))}`;
  return unsupported("a key that is not a string, an integer or a tuple of them", key);
}

/** The entries of a dict whose keys are all known. */
export function entriesOf(dict: Dict): Entry[] {
  const [volatile] = dict.volatile.values();
  const cause = dict.lost ?? dict.open ?? dict.blurred ?? volatile;
  if (cause) throw new Unknowable(cause);
  return [...dict.entries.values()];
}

/** Undefined when the key is certainly absent. */
export function lookUp(dict: Dict, key: Value): Value | undefined {
  const hash = hashOf(key);
  const entry = dict.entries.get(hash);
  const cause = dict.lost ?? dict.volatile.get(hash) ?? (entry ? undefined : dict.open);
  return cause ? new Unknown(cause) : entry?.value;
}

export function isTruthy(value: Value): boolean {
  if (isConstant(value)) return Boolean(value) || Number.isNaN(value);
  known(value);
  if (value instanceof Tuple || value instanceof List) return value.items.length > 0;
  if (value instanceof Dict) return entriesOf(value).length > 0;
  if (value instanceof Class && value.foreign) throw new Unknowable(value.foreign);
  const behaviour = behaviourOf(value);
  if (behaviour?.truth) return behaviour.truth();
  if (behaviour?.length) return behaviour.length() > 0;
  if (value instanceof Native && value.behaviour.contains) unsupported(`the size of \`${value.name}\``);
  return !(value instanceof Bytes) || value.latin1 !== "";
}
