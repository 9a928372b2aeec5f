import { quote } from "../../errors.ts";
import { binary } from "../arithmetic.ts";
import { getAttribute } from "../attributes.ts";
import { type ComparisonOperator, compare, equals } from "../comparison.ts";
import { unsupported } from "../exceptions.ts";
import { call, defineFunction, type PyFunction } from "../functions.ts";
import { str } from "../repr.ts";
import { asNumber, type PyValue } from "../values.ts";
import { defined, Undefined } from "./objects.ts";

const COMPARISONS: readonly (readonly [ComparisonOperator, ...aliases: string[]])[] = [
  ["==", "eq", "equalto"],
  ["!=", "ne"],
  ["<", "lt", "lessthan"],
  ["<=", "le"],
  [">", "gt", "greaterthan"],
  [">=", "ge"],
  ["in"],
];

const PREDICATES: Readonly<Record<string, (value: PyValue) => PyValue>> = {
  defined: (value) => !(value instanceof Undefined),
  undefined: (value) => value instanceof Undefined,
  none: (value) => value === null,
  true: (value) => value === true,
  false: (value) => value === false,
  boolean: (value) => typeof value === "boolean",
  integer: (value) => typeof value === "bigint",
  float: (value) => typeof value === "number",
  number: (value) => asNumber(value) !== undefined,
  string: (value) => typeof value === "string",
  even: (value) => leaves(value, 2n, 0n),
  odd: (value) => leaves(value, 2n, 1n),
  lower: (value) => call(getAttribute(str(value), "islower"), []),
  upper: (value) => call(getAttribute(str(value), "isupper"), []),
};

/** What `is name` calls. */
export function testNamed(name: string): PyFunction {
  const predicate = Object.hasOwn(PREDICATES, name) ? PREDICATES[name] : undefined;
  if (predicate) return defineFunction(`${name}(value)`, predicate);
  const [operator] = COMPARISONS.find((names) => names.includes(name)) ?? [];
  if (operator) return defineFunction("comparison(a, b, /)", (a, b) => compare(operator, a, b));
  if (name === "divisibleby") return defineFunction("divisibleby(value, num)", (value, num) => leaves(value, num, 0n));
  if (name === "sameas") return defineFunction("sameas(value, other)", isSame);
  throw unsupported(`The Jinja test ${quote(name)}`);
}

function leaves(value: PyValue, divisor: PyValue, remainder: bigint): boolean {
  return equals(binary("%", defined(value), divisor), remainder);
}

function isSame(value: PyValue, other: PyValue): boolean {
  if (other === null || typeof other === "boolean") return value === other;
  throw unsupported("The Jinja test sameas with anything but true, false or none");
}
