import { type BinaryOperator, binary, unary } from "../arithmetic.ts";
import { type ComparisonOperator, compare as compareKnown } from "../comparison.ts";
import { compute } from "./bridge.ts";
import { asBytes } from "./bytes.ts";
import { iterate, listOf } from "./iteration.ts";
import { joinPaths } from "./library/pathlib.ts";
import type { Machine } from "./machine.ts";
import { forChange, mergeEntries } from "./store.ts";
import {
  AtLeast,
  asInteger,
  Bytes,
  behaviourOf,
  Class,
  Dict,
  Instance,
  isConstant,
  isTruthy,
  known,
  List,
  lookUp,
  Native,
  Tuple,
  Unknowable,
  Unknown,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

const ARITHMETIC: readonly BinaryOperator[] = ["+", "-", "*", "/", "//", "%", "**"];

const MAX_SHIFT = 256n;
const shift = (count: bigint): bigint => (count < 0n || count > MAX_SHIFT ? unsupported("a shift this far") : count);
const BITWISE: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "<<": (left, right) =>
    left >> MAX_SHIFT > 0n || left < 0n ? unsupported("a shift of this number") : left << shift(right),
  ">>": (left, right) => left >> shift(right),
};
const REFLECTED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

export function applyUnary(machine: Machine, operator: string, operand: Value): Value {
  if (operator === "not") return machine.attempt([], () => !isTruthy(operand));
  if (operator === "+" || operator === "-") return compute(machine, [operand], (value) => unary(operator, value));
  return unsupported(`the operator \`${operator}\``);
}

export function applyBinary(machine: Machine, written: string, left: Value, right: Value): Value {
  const own = ownResult(written, left, right);
  if (own !== undefined) return own;
  // The right of `%` keeps its own ways of being shown.
  const [first, second] = [underlying(left), written === "%" ? right : underlying(right)];
  if (first !== left || second !== right) return applyBinary(machine, written, first, second);
  if (typeof left === "bigint" && typeof right === "bigint" && Object.hasOwn(BITWISE, written))
    return BITWISE[written]?.(left, right) ?? null;
  if (written === "|" && left instanceof Dict && right instanceof Dict) {
    const merged = machine.dict();
    for (const source of [left, right]) mergeEntries(machine, merged, source);
    return merged;
  }
  if (written === "/" && (left instanceof Native || right instanceof Native)) return joinPaths(machine, [left, right]);
  const operator =
    ARITHMETIC.find((each) => each === written) ?? unsupported(`the operator \`${written}\``, left, right);
  if (operator === "+" && left instanceof Bytes && right instanceof Bytes)
    return asBytes(machine, applyBinary(machine, "+", left.latin1, right.latin1));
  if (
    operator === "%" &&
    typeof left === "string" &&
    right instanceof Dict &&
    !/%(?!\()/.test(left.replaceAll("%%", ""))
  ) {
    // Only the entries that it names are touched, since the mapping is often `locals()`.
    const named = [...left.matchAll(/(?<=%\()[^()]*/g)].flatMap(([key]): [Value, Value][] => {
      const value = lookUp(right, key);
      return value === undefined ? [] : [[key, value]];
    });
    return compute(machine, [left, machine.dict(named)], (a, b) => binary(operator, a, b));
  }
  if (left instanceof List || left instanceof Tuple) return combineSequences(machine, operator, left, right);
  if (!isConstant(left) || (operator !== "%" && !isConstant(right)))
    unsupported(`\`${operator}\` on these values`, left, right);
  return compute(machine, [left, right], (a, b) => binary(operator, a, b));
}

/** The result of an operator that one of the operands defines. */
function ownResult(operator: string, left: Value, right: Value): Value | undefined {
  checkPriority(left, right);
  const result = behaviourOf(left)?.binary?.(operator, right, "left");
  if (result !== undefined || !behaviourOf(right)?.binary || (operator === "%" && typeof underlying(left) === "string"))
    return result;
  if (
    left instanceof Instance &&
    right instanceof Instance &&
    (left.type === right.type || left.underlying !== undefined)
  )
    return undefined;
  return behaviourOf(right)?.binary?.(operator, known(left), "right");
}

/** Python asks a subclass on the right first. */
function checkPriority(left: Value, right: Value): void {
  if (left instanceof Instance && right instanceof Instance && right.type.mro.includes(left.type, 1))
    unsupported("an operation between a class and its subclass");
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
  const own = behaviourOf(target)?.binary?.(operator, operand, "in place");
  if (own !== undefined) return own;
  if (target instanceof Dict) {
    mergeEntries(
      machine,
      target,
      operator === "|" && operand instanceof Dict ? operand : unsupported(`\`${operator}=\` on a dict`, operand),
    );
    return target;
  }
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
  if (!hasIdentity(left) && !hasIdentity(right)) unsupported("`is` between these values", left, right);
  return known(left) === known(right);
}

function hasIdentity(value: Value): boolean {
  if (value === null || typeof value === "boolean" || value instanceof Instance || value instanceof Class) return true;
  return value instanceof Native && (value.behaviour.hasIdentity ?? value.behaviour.hasInstance !== undefined);
}

function contains(machine: Machine, container: Value, item: Value): boolean {
  if (container instanceof Dict) {
    const found = lookUp(container, item);
    if (found instanceof Unknown) known(found);
    return found !== undefined;
  }
  if (container instanceof Native && container.behaviour.contains) return container.behaviour.contains(item);
  if (typeof container === "string")
    return compute(machine, [underlying(item), container], (a, b) => compareKnown("in", a, b)) === true;
  if (container instanceof Bytes && item instanceof Bytes) return container.latin1.includes(item.latin1);
  if (underlying(container) !== container && !behaviourOf(container)?.iterator)
    return contains(machine, underlying(container), item);
  if (!(container instanceof List || container instanceof Tuple))
    machine.escape([container], machine.control.cause("`in`"));
  for (const candidate of iterate(machine, container)) if (isEqual(machine, candidate, item)) return true;
  return false;
}

/** Equality as containers test it, for which an object always equals itself. */
export function isEqual(machine: Machine, left: Value, right: Value): boolean {
  return (
    (left === right && left instanceof Instance) || machine.control.nested(() => holds(machine, "==", left, right))
  );
}

function compareObjects(machine: Machine, operator: ComparisonOperator, left: Value, right: Value): boolean {
  checkPriority(left, right);
  const own = behaviourOf(left)?.compare?.(operator, right);
  if (own !== undefined) return own;
  const reflected = behaviourOf(right)?.compare?.(REFLECTED[operator] ?? operator, known(left));
  // The left's built-in base would be asked first.
  if (reflected !== undefined && underlying(left) !== left && underlying(right) !== right)
    unsupported(`\`${operator}\` between these classes`);
  if (reflected !== undefined) return reflected;
  const [first, second] = [underlying(known(left)), underlying(known(right))];
  if (first !== left || second !== right) return holds(machine, operator, first, second);
  const isModelled = (value: Value): boolean =>
    !(value instanceof Native) || value.behaviour.compare !== undefined || hasIdentity(value);
  if ((operator !== "==" && operator !== "!=") || !isModelled(left) || !isModelled(right))
    unsupported(`\`${operator}\` on these values`);
  for (const side of [left, right]) if (side instanceof Class && side.foreign) throw new Unknowable(side.foreign);
  return (left === right) === (operator === "==");
}

export function holds(machine: Machine, operator: ComparisonOperator, left: Value, right: Value): boolean {
  if (behaviourOf(left) || behaviourOf(right)) return compareObjects(machine, operator, left, right);
  if (left instanceof AtLeast && typeof right === "bigint" && right < left.lowest)
    return compareKnown(operator, left.lowest, right);
  if (right instanceof AtLeast && typeof left === "bigint" && left < right.lowest)
    return compareKnown(operator, left, right.lowest);
  if (left instanceof Bytes && right instanceof Bytes) return compareKnown(operator, left.latin1, right.latin1);
  // Item by item, so that `sys.version_info < (3,)` is known although the minor version is not.
  if (left instanceof Tuple && right instanceof Tuple) {
    const shared = Math.min(left.items.length, right.items.length);
    for (let index = 0; index < shared; index++) {
      const [a = null, b = null] = [left.items[index], right.items[index]];
      // Whether it is equal or higher, the rest cannot make it lower.
      const reachesLast = a instanceof AtLeast && a.lowest === b && index === right.items.length - 1;
      if (reachesLast && (operator === ">=" || operator === "<")) return operator === ">=";
      if (isEqual(machine, a, b)) continue;
      return operator === "!=" || (operator !== "==" && machine.control.nested(() => holds(machine, operator, a, b)));
    }
    return compareKnown(operator, left.items.length, right.items.length);
  }
  return compute(machine, [left, right], (a, b) => compareKnown(operator, a, b)) === true;
}
