import { expect, test } from "vitest";
import { LimitError } from "../../src/errors.ts";
import { binary } from "../../src/python/arithmetic.ts";
import { getAttribute } from "../../src/python/attributes.ts";
import { compare, isTruthy } from "../../src/python/comparison.ts";
import { call } from "../../src/python/functions.ts";
import { toFloat, toInt } from "../../src/python/numbers.ts";
import { repr } from "../../src/python/repr.ts";
import { getItem, getSlice, range } from "../../src/python/sequences.ts";
import { expectAgreement, samples, several } from "../support/agreement.ts";
import { anyValue, DECODE, decode } from "./generate.ts";

const smallInt = (random) => ["int", String(random.integer(-4, 6))];
const bound = (random) => (random.chance(0.3) ? ["plain", null] : smallInt(random));

test.each([
  ["a repeated str", () => binary("*", "ab", 10n ** 9n)],
  ["a repeated list", () => binary("*", [1n], 10n ** 9n)],
  ["a power", () => binary("**", 9n, 10n ** 9n)],
  ["a range", () => range(0n, 10n ** 9n)],
  ["a replacement", () => call(getAttribute("a".repeat(50_000), "replace"), ["a", "b".repeat(50_000)])],
  ["padding", () => call(getAttribute("1", "zfill"), [10n ** 9n])],
  ["a numeral", () => toInt("9".repeat(5000))],
])("%s that is huge is past the limit", (_name, work) => {
  expect(work).toThrow(LimitError);
});

test("a list that holds itself is past the limit", () => {
  const list = [];
  list.push(list);
  expect(() => repr(list)).toThrow(LimitError);
  expect(() => compare("<", list, [list, 1n])).toThrow(LimitError);
});

test("calculates and compares as Python does", () => {
  const arithmetic = ["+", "-", "*", "/", "//", "%", "**"];
  const question = (random) => {
    const operator = random.pick([...arithmetic, "==", "!=", "<", "<=", ">", ">=", "in", "not in"]);
    // Python would really build a huge power or list.
    const operand = () => (operator.includes("*") ? smallInt(random) : anyValue(random));
    const left = anyValue(random);
    return [left, operator, random.chance(0.15) && !operator.includes("*") ? left : operand()];
  };
  expectAgreement({
    script: `${DECODE}
def answer(q):
    result = eval(f"a {q[1]} b", {"a": decode(q[0]), "b": decode(q[2])})
    return [repr(result), bool(result)]`,
    questions: samples(3000, question),
    ours: ([a, operator, b]) => {
      const result = (arithmetic.includes(operator) ? binary : compare)(operator, decode(a), decode(b));
      return [repr(result), isTruthy(result)];
    },
    answered: 0.35,
  });
});

test("indexes and slices as Python does", () => {
  const sequence = (random) =>
    random.pick([
      ["plain", "1.é😀45"],
      [random.pick(["list", "tuple"]), several(random, 0, 5, () => smallInt(random))],
    ]);
  expectAgreement({
    script: `${DECODE}
def answer(q):
    value, *key = map(decode, q)
    return repr(value[key[0] if len(key) == 1 else slice(*key)])`,
    questions: samples(1000, (random) => [sequence(random), ...several(random, 1, 3, () => bound(random))]),
    ours: (question) => repr((question.length === 2 ? getItem : getSlice)(...question.map(decode))),
    answered: 0.6,
  });
});

test("reads numbers as int() and float() do", () => {
  const pieces = [..."0011279_.-+eEf \n\x1c\xa0\u0661", "0x", "0b", "inf", "NaN"];
  expectAgreement({
    script: "def answer(q): return repr(int(*q) if q[1] else float(q[0]))",
    questions: samples(2000, (random) => [
      several(random, 0, 4, () => random.pick(pieces)).join(""),
      random.pick([null, null, 10, 10, 16, 2, 36]),
    ]),
    ours: ([text, base]) => repr(base ? toInt(text, base) : toFloat(text)),
    answered: 0.1,
  });
});

test("str methods work as Python's do", () => {
  // The letters say which arguments each group of methods takes: text, int or bound.
  const shapes = {
    "": "lower upper casefold capitalize title isdigit isnumeric isdecimal isalpha isalnum islower isupper isspace",
    t: "strip lstrip rstrip partition rpartition join removeprefix removesuffix",
    ti: "split rsplit",
    tti: "replace",
    tbb: "startswith endswith count find rfind index rindex",
    i: "zfill splitlines",
    it: "ljust rjust",
  };
  const methods = Object.entries(shapes).flatMap(([shape, names]) => names.split(" ").map((name) => [name, shape]));
  const question = (random) => {
    const letters = random.chance(0.8) ? [..."aaB1..- \n"] : [..."aéßΣ😀\r\n\x1c\x85\ufeff"];
    const text = (length) => ["plain", several(random, 0, length, () => random.pick(letters)).join("")];
    const [name, shape] = random.pick(methods);
    const makers = { t: () => (random.chance(0.15) ? ["plain", null] : text(2)), i: smallInt, b: bound };
    const args = [...shape].map((letter) => makers[letter](random));
    return [text(7), name, random.chance(0.4) ? args.slice(0, -1) : args];
  };
  expectAgreement({
    script: `${DECODE}\ndef answer(q): return repr(getattr(decode(q[0]), q[1])(*map(decode, q[2])))`,
    questions: samples(3000, question),
    ours: ([text, name, args]) => repr(call(getAttribute(decode(text), name), args.map(decode))),
    answered: 0.6,
  });
});
