import { type BinaryOperator, binary, unary } from "../arithmetic.ts";
import { type ComparisonOperator, compare as compareKnown } from "../comparison.ts";
import { compute } from "./bridge.ts";
import { iterate, listOf } from "./iteration.ts";
import { joinPaths } from "./library/pathlib.ts";
import type { Machine } from "./machine.ts";
import { forChange } from "./store.ts";
import {
  asInteger,
  Dict,
  isConstant,
  isTruthy,
  known,
  List,
  lookUp,
  Native,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "./values.ts";

const ARITHMETIC: readonly BinaryOperator[] = ["+", "-", "*", "/", "//", "%", "**"];

export function applyUnary(machine: Machine, operator: string, operand: Value): Value {
  if (operator === "not") return machine.attempt([], () => !isTruthy(operand));
  if (operator === "+" || operator === "-") return compute(machine, [operand], (value) => unary(operator, value));
  return unsupported(`the operator \`${operator}\``);
}

export function applyBinary(machine: Machine, written: string, left: Value, right: Value): Value {
  if (written === "|" && typeof left === "bigint" && typeof right === "bigint") return left | right;
  if (written === "/" && (left instanceof Native || right instanceof Native)) return joinPaths(machine, [left, right]);
  const operator =
    ARITHMETIC.find((each) => each === written) ?? unsupported(`the operator \`${written}\``, left, right);
  if (left instanceof List || left instanceof Tuple) return combineSequences(machine, operator, left, right);
  if (!isConstant(left) || (operator !== "%" && !isConstant(right)))
    unsupported(`\`${operator}\` on these values`, left, right);
  return compute(machine, [left, right], (a, b) => binary(operator, a, b));
}

/** The items stay the same objects. */
function combineSequences(machine: Machine, operator: string, left: List | Tuple, right: Value): Value {
  const rebuild = (items: Value[]): Value => (left instanceof List ? machine.list(items) : new Tuple(items));
  if (operator === "*") {
    const times = Math.max(asInteger(right), 0);
    machine.control.spend(times * (1 + known(left).items.length));
    return rebuild(Array.from({ length: times }, () => left.items).flat());
  }
  const isAlike = left instanceof List ? right instanceof List : right instanceof Tuple;
  if (operator !== "+" || !isAlike) unsupported(`\`${operator}\` on these values`, right);
  return rebuild([...listOf(machine, left), ...listOf(machine, right)]);
}

export function applyInPlace(machine: Machine, operator: string, target: Value, operand: Value): Value {
  if (!(target instanceof List)) return applyBinary(machine, operator, target, operand);
  if (operator !== "+") unsupported(`\`${operator}=\` on a list`);
  const added = listOf(machine, operand);
  forChange(machine, target).items = target.items.concat(added);
  return target;
}

/** A comparison keeps and changes nothing, so its operands stay known even when its result is not. */
export function compare(machine: Machine, operator: string, left: Value, right: Value): boolean | Unknown {
  return machine.attempt([], () => {
    if (operator === "is" || operator === "is not") return isSame(left, right) === (operator === "is");
    if (operator === "in" || operator === "not in") return contains(machine, right, left) === (operator === "in");
    return holds(machine, operator as ComparisonOperator, left, right);
  });
}

function isSame(left: Value, right: Value): boolean {
  const isSingleton = (value: Value): boolean => value === null || typeof value === "boolean";
  if (!isSingleton(left) && !isSingleton(right)) unsupported("`is` between values other than None", left, right);
  return known(left) === known(right);
}

function contains(machine: Machine, container: Value, item: Value): boolean {
  if (container instanceof Dict) {
    const found = lookUp(container, item);
    if (found instanceof Unknown) known(found);
    return found !== undefined;
  }
  if (container instanceof Native && container.behaviour.contains) return container.behaviour.contains(item);
  if (typeof container === "string") return holds(machine, "in", item, container);
  if (!(container instanceof List || container instanceof Tuple))
    machine.escape([container], machine.control.cause("`in`"));
  for (const candidate of iterate(machine, container)) if (holds(machine, "==", candidate, item)) return true;
  return false;
}

export function holds(machine: Machine, operator: ComparisonOperator, left: Value, right: Value): boolean {
  // Item by item, so that `sys.version_info < (3,)` is known although the minor version is not.
  if (left instanceof Tuple && right instanceof Tuple) {
    const shared = Math.min(left.items.length, right.items.length);
    for (let index = 0; index < shared; index++) {
      const [a = null, b = null] = [left.items[index], right.items[index]];
      const itemsHold = (test: ComparisonOperator): boolean => machine.control.nested(() => holds(machine, test, a, b));
      if (!itemsHold("==")) return operator === "!=" || (operator !== "==" && itemsHold(operator));
    }
    return compareKnown(operator, left.items.length, right.items.length);
  }
  return compute(machine, [left, right], (a, b) => compareKnown(operator, a, b)) === true;
}
