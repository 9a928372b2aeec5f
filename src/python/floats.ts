import { checkDigits } from "./numbers.ts";

/** Digits d₁d₂d₃… that stand for d₁.d₂d₃… × 10^exponent. */
interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

export function isNegative(value: bigint | number): boolean {
  return value < 0 || Object.is(value, -0);
}

/**
 * A float without its sign. `type` is `e`, `f` or `g` as in a format spec, or empty for the style of `repr`.
 * `keepsPoint` is the `#` flag.
 */
export function floatText(value: number, type: string, precision?: number, keepsPoint = false): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : "inf";
  checkDigits(precision ?? 0);
  const magnitude = Math.abs(value);
  const places = precision ?? 6;
  if (type === "f") return withPoint(String(scaled(magnitude, places)), places, keepsPoint);
  if (type === "e") return scientific(significant(magnitude, places + 1), keepsPoint);
  if (type === "" && precision === undefined) return general(shortest(magnitude), 16, 1, keepsPoint);
  const count = Math.max(1, places);
  const { digits, exponent } = significant(magnitude, count);
  const decimal = { digits: keepsPoint ? digits : digits.replace(/(?<=.)0+$/, ""), exponent };
  return type === "g" ? general(decimal, count, 0, keepsPoint) : general(decimal, count - 1, 1, keepsPoint);
}

function general(decimal: Decimal, exponentLimit: number, minPlaces: number, keepsPoint: boolean): string {
  const { digits, exponent } = decimal;
  if (exponent < -4 || exponent >= exponentLimit) return scientific(decimal, keepsPoint);
  const places = Math.max(minPlaces, digits.length - 1 - exponent);
  return withPoint(digits.padEnd(exponent + 1 + places, "0"), places, keepsPoint);
}

function scientific({ digits, exponent }: Decimal, keepsPoint: boolean): string {
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits, digits.length - 1, keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  if (places === 0) return keepsPoint ? `${digits}.` : digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function shortest(magnitude: number): Decimal {
  const [mantissa = "", exponent] = magnitude.toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

function significant(magnitude: number, count: number): Decimal {
  if (magnitude === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The shortest digits may have been rounded up to a power of ten, so start one below them.
  for (let exponent = shortest(magnitude).exponent - 1; ; exponent++) {
    const digits = String(scaled(magnitude, count - 1 - exponent));
    if (digits.length <= count) return { digits, exponent };
  }
}

/** magnitude × 10^places, exactly, rounded half to even. `toFixed` would round a half up. */
function scaled(magnitude: number, places: number): bigint {
  let whole = magnitude;
  let divisor = 10n ** BigInt(Math.max(0, -places));
  for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(0, places));
  const quotient = dividend / divisor;
  return 2n * (dividend % divisor) + (quotient % 2n) > divisor ? quotient + 1n : quotient;
}
