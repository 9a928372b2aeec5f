import { checkSize, ITEM_SIZE, PythonError, unsupported } from "./exceptions.ts";
import { checkDigits, toFloat } from "./numbers.ts";
import { percentFormat } from "./percent-format.ts";
import { asInt, asNumber, expectInt, PyTuple, type PyValue, wrongType } from "./values.ts";

export type BinaryOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**";

export function binary(operator: BinaryOperator, a: PyValue, b: PyValue): PyValue {
  const [x, y] = [asNumber(a), asNumber(b)];
  if (x !== undefined && y !== undefined) return calculate(operator, x, y);
  if (operator === "%" && typeof a === "string") return percentFormat(a, b);
  if (operator === "+") return concatenate(a, b);
  if (operator === "*") return asInt(a) === undefined ? repeat(a, b) : repeat(b, a);
  return wrongType(`The operator ${operator} needs numbers`, a, b);
}

export function unary(operator: "+" | "-", value: PyValue): PyValue {
  const number = asNumber(value) ?? wrongType(`The sign ${operator} needs a number`, value);
  return operator === "-" ? -number : number;
}

function calculate(operator: BinaryOperator, x: bigint | number, y: bigint | number): bigint | number {
  const divides = operator === "/" || operator === "//" || operator === "%";
  if ((divides && Number(y) === 0) || (operator === "**" && Number(x) === 0 && y < 0)) {
    throw new PythonError("ZeroDivisionError", "A number is divided by zero.");
  }
  const areInts = typeof x === "bigint" && typeof y === "bigint";
  return areInts ? calculateInts(operator, x, y) : calculateFloats(operator, toFloat(x), toFloat(y));
}

function calculateInts(operator: BinaryOperator, x: bigint, y: bigint): bigint | number {
  switch (operator) {
    case "+":
      return x + y;
    case "-":
      return x - y;
    case "*":
      checkDigits(String(x).length + String(y).length);
      return x * y;
    case "/":
      if (![x, y].map(Number).every(Number.isSafeInteger)) throw unsupported("Dividing ints above 2**53 with /");
      return Number(x) / Number(y);
    case "//":
      return (x - remainder(x, y)) / y;
    case "%":
      return remainder(x, y);
    case "**":
      if (y < 0n) throw unsupported("A negative power");
      checkDigits(String(x).length * Number(y));
      return x ** y;
  }
}

/** Python's remainder has the sign of the divisor. */
function remainder(x: bigint, y: bigint): bigint {
  return ((x % y) + y) % y;
}

function calculateFloats(operator: BinaryOperator, x: number, y: number): number {
  switch (operator) {
    case "+":
      return x + y;
    case "-":
      return x - y;
    case "*":
      return x * y;
    case "/":
      return x / y;
    default:
      // The last digit of a power depends on the C library.
      if (operator === "**" || !(x > 0 && y > 0 && x / y < 2 ** 50)) throw unsupported(`${operator} on these floats`);
      return operator === "%" ? x % y : Math.round((x - (x % y)) / y);
  }
}

function concatenate(a: PyValue, b: PyValue): PyValue {
  if (typeof a === "string" && typeof b === "string") {
    checkSize(a.length + b.length);
    return a + b;
  }
  if (a instanceof PyTuple && b instanceof PyTuple) return new PyTuple(joinItems(a.items, b.items));
  if (Array.isArray(a) && Array.isArray(b)) return joinItems(a, b);
  return wrongType("The operator + needs two values of one kind", a, b);
}

function joinItems(a: readonly PyValue[], b: readonly PyValue[]): PyValue[] {
  checkSize((a.length + b.length) * ITEM_SIZE);
  return [...a, ...b];
}

function repeat(value: PyValue, times: PyValue): PyValue {
  const count = Math.max(0, Number(expectInt(times)));
  if (typeof value === "string") {
    checkSize(Math.max(1, value.length) * count);
    return value.repeat(count);
  }
  if (value instanceof PyTuple) return new PyTuple(repeatItems(value.items, count));
  return Array.isArray(value) ? repeatItems(value, count) : wrongType("Only a sequence can be repeated", value);
}

function repeatItems(items: readonly PyValue[], count: number): PyValue[] {
  checkSize(Math.max(1, items.length) * count * ITEM_SIZE);
  return Array.from({ length: count }, () => items).flat();
}
