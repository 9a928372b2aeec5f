import { quote } from "../../errors.ts";
import { PythonError, unsupported } from "../exceptions.ts";
import { defineFunction, PyFunction } from "../functions.ts";
import { iterate, range } from "../sequences.ts";
import { expectInt, type Keywords, PyDict, PyIterable, type PyValue } from "../values.ts";
import { Namespace, Undefined } from "./objects.ts";
import type { Statement, Target } from "./tree.ts";

const OTHER_GLOBALS = ["cycler", "joiner", "lipsum", "self"];

/** The variables of the template, of one round of a loop, or of a set block. An `if` has none of its own. */
export class Scope {
  readonly #values = new Map<string, PyValue>();
  readonly #outer: Scope | Keywords;
  readonly #body: readonly Statement[];

  constructor(outer: Scope | Keywords, body: readonly Statement[]) {
    this.#outer = outer;
    this.#body = body;
  }

  assign(target: Target, value: PyValue): void {
    const [names, values] = typeof target === "string" ? [[target], [value]] : [target, iterate(value)];
    if (names.length !== values.length) {
      throw new PythonError("ValueError", `${values.length} values cannot be unpacked into ${names.join(", ")}.`);
    }
    for (const [index, name] of names.entries()) this.#values.set(name, values[index] ?? null);
  }

  lookUp(name: string): PyValue {
    const own = this.#values.get(name);
    if (own !== undefined) return own;
    if (!(this.#outer instanceof Scope)) return globalNamed(name, this.#outer);
    const value = this.#outer.lookUp(name);
    // Jinja may hide a variable from an inner scope because the outer one sets it later.
    if (!(value instanceof Undefined) && this.#outer.#setsLater(name)) {
      throw unsupported(`Reading ${quote(name)} in a Jinja block before setting it outside`);
    }
    return value;
  }

  #setsLater(name: string): boolean {
    const sets = (statement: Statement): boolean =>
      (statement.kind === "set" || statement.kind === "set-block") && [statement.target].flat().includes(name);
    return !this.#values.has(name) && this.#body.some(sets);
  }
}

function globalNamed(name: string, variables: Keywords): PyValue {
  if (Object.hasOwn(variables, name)) return variables[name] ?? null;
  if (name === "range") return defineFunction("range(start, stop?, step?, /)", rangeOf);
  if (name === "dict") return fromKeywords(name, (keywords) => new PyDict(Object.entries(keywords)));
  if (name === "namespace") return fromKeywords(name, (keywords) => new Namespace(keywords));
  if (OTHER_GLOBALS.includes(name)) throw unsupported(`Jinja's ${name}`);
  return new Undefined(quote(name));
}

function rangeOf(first: PyValue, second?: PyValue, step: PyValue = 1n): PyIterable {
  const [start, stop] = second === undefined ? [0n, first] : [first, second];
  return new PyIterable("range", range(expectInt(start), expectInt(stop), expectInt(step)));
}

function fromKeywords(name: string, make: (keywords: Keywords) => PyValue): PyFunction {
  return new PyFunction((args, keywords) => {
    if (args.length > 0) throw unsupported(`${name}() with a positional argument`);
    return make(keywords);
  });
}
