import { type BinaryOperator, binary, unary } from "../arithmetic.ts";
import { compare, isTruthy } from "../comparison.ts";
import { checkDepth, checkSize, ITEM_SIZE, unsupported } from "../exceptions.ts";
import { call } from "../functions.ts";
import { joinBounded, str } from "../repr.ts";
import { getSlice, isSequence } from "../sequences.ts";
import { asNumber, type Keywords, PyDict, PyIterable, PyTuple, type PyValue, typeName } from "../values.ts";
import { type Charge, filterNamed } from "./filters.ts";
import { attributeOf, defined, itemOf, Undefined } from "./objects.ts";
import type { Scope } from "./scope.ts";
import { testNamed } from "./tests.ts";
import type { Arguments, Comparison, Expression } from "./tree.ts";

/** Evaluates the expressions of one rendering. All of their values together must stay within the size limit. */
export class Evaluator {
  #size = 0;
  #depth = 0;

  readonly #charge: Charge = (value) => {
    this.#size += sizeOf(value);
    checkSize(this.#size);
    return value;
  };

  evaluate(expression: Expression, scope: Scope): PyValue {
    checkDepth(++this.#depth);
    const value = this.#compute(expression, scope);
    this.#depth--;
    return this.#charge(value);
  }

  #compute(node: Expression, scope: Scope): PyValue {
    const value = (inner: Expression): PyValue => this.evaluate(inner, scope);
    switch (node.kind) {
      case "constant":
        return node.value;
      case "name":
        return scope.lookUp(node.name);
      case "list":
        return node.items.map(value);
      case "tuple":
        return new PyTuple(node.items.map(value));
      case "dict":
        return new PyDict(node.entries.map(([key, item]) => [value(key), value(item)]));
      case "concatenation":
        return joinBounded(node.items, "", (item) => str(value(item)));
      case "not":
        return !isTruthy(value(node.operand));
      case "+":
      case "-":
        return unary(node.kind, defined(value(node.operand)));
      case "and":
      case "or": {
        const left = value(node.left);
        return isTruthy(left) === (node.kind === "or") ? left : value(node.right);
      }
      case "binary":
        return calculate(node.operator, defined(value(node.left)), value(node.right));
      case "comparison":
        return this.#chain(value(node.left), node.rest, scope);
      case "choice":
        if (isTruthy(value(node.test))) return value(node.yes);
        return node.no ? value(node.no) : new Undefined("an inline if without an else");
      case "attribute":
        return attributeOf(value(node.owner), node.name);
      case "item":
        return itemOf(value(node.owner), value(node.key));
      case "slice": {
        const owner = defined(value(node.owner));
        // Jinja makes that undefined for a constant, and an error for a variable.
        if (!isSequence(owner)) throw unsupported(`A slice of a ${typeName(owner)}`);
        const [start = null, stop = null, step = null] = node.bounds.map(value);
        return getSlice(owner, start, stop, step);
      }
      case "call":
        return call(defined(value(node.callee)), ...this.#arguments(node, scope));
      case "filter":
        return filterNamed(node.name, this.#charge).call(...this.#arguments(node, scope));
      case "test":
        return testNamed(node.name).call(...this.#arguments(node, scope));
    }
  }

  #chain(first: PyValue, rest: readonly Comparison[], scope: Scope): boolean {
    let left = first;
    for (const [operator, operand] of rest) {
      const right = this.evaluate(operand, scope);
      if (!compare(operator, left, right)) return false;
      left = right;
    }
    return true;
  }

  #arguments({ args, keywords }: Arguments, scope: Scope): [PyValue[], Keywords] {
    return [
      args.map((argument) => this.evaluate(argument, scope)),
      Object.fromEntries([...keywords].map(([name, argument]) => [name, this.evaluate(argument, scope)])),
    ];
  }
}

function calculate(operator: BinaryOperator, left: PyValue, right: PyValue): PyValue {
  // Whether the sign or the power comes first depends on what Jinja's optimiser could work out beforehand.
  if (operator === "**" && (asNumber(left) ?? 0) < 0) throw unsupported("A power of a negative number in Jinja");
  return binary(operator, left, operator === "%" ? right : defined(right));
}

function sizeOf(value: PyValue): number {
  if (typeof value === "string") return value.length;
  if (value instanceof PyTuple || value instanceof PyIterable) return value.iterate().length * ITEM_SIZE;
  return Array.isArray(value) ? value.length * ITEM_SIZE : 1;
}
