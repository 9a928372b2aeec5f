import { expect, test } from "vitest";
import { LimitError, NeedsPythonError } from "../../src/errors.ts";
import { PyDateTime } from "../../src/python/datetime.ts";
import { formatValue, strFormat } from "../../src/python/format.ts";
import { percentFormat } from "../../src/python/percent-format.ts";
import { ascii, repr, str } from "../../src/python/repr.ts";
import { expectAgreement, mutate, samples, several } from "../support/agreement.ts";
import { anyValue, DECODE, datetime, decode, scalar } from "./generate.ts";

function spec(random) {
  return [
    random.maybe(0.3, ["<", ">", "^", "=", "0>", "0=", "*^", "😀<", "x="]),
    random.maybe(0.2, [..."+- "]),
    random.maybe(0.05, ["z"]),
    random.maybe(0.15, ["#"]),
    random.maybe(0.3, ["0"]),
    random.maybe(0.6, [1, 3, 4, 5, 8, 9, 12, 20]),
    random.maybe(0.2, [",", "_"]),
    random.maybe(0.35, [".0", ".1", ".2", ".3", ".17", ".40"]),
    random.maybe(0.7, [..."sddbcoxXeEffFggG%"]),
  ].join("");
}

test("an unknown field lists the known ones", () => {
  expect(() => strFormat("{bse}", [], { base: "1", distance: 2n })).toThrow(
    expect.objectContaining({ type: "KeyError", remedy: "Use one of: base, distance." }),
  );
});

test.each(["{constructor}", "{__proto__}", "{base.length}", "{base.constructor}", "{base[length]}", "{base!toString}"])(
  "%s reaches nothing of JavaScript",
  (template) => {
    expect(() => strFormat(template, [], { base: "1" })).toThrow(
      expect.objectContaining({ remedy: expect.any(String) }),
    );
  },
);

test.each([
  ["a width", () => formatValue("a", "1000000000")],
  ["grouped zeros", () => formatValue(1n, "01000000000,")],
  ["a precision", () => formatValue(1.5, ".1000000000f")],
  ["many wide fields", () => strFormat("{0:9000000}".repeat(1000), ["a"])],
  ["a % width", () => percentFormat("%1000000000d", 1n)],
  ["a % precision", () => percentFormat("%.1000000000d", 1n)],
])("%s that is huge is past the limit", (_name, work) => {
  expect(work).toThrow(LimitError);
});

test.each(["%s", "%Q", "%Ey", "%10Y", "%"])("refuses %s, which depends on the machine", (directive) => {
  expect(() => formatValue(new PyDateTime(new Date(0), 0), directive)).toThrow(NeedsPythonError);
});

test.each(["{\u0661}", "{0:>\u0661}"])("refuses %s, whose digit Python would read", (template) => {
  expect(() => strFormat(template, ["a", "b"])).toThrow(NeedsPythonError);
});

test("prints values as Python does", () => {
  expectAgreement({
    script: `${DECODE}\ndef answer(v): return [f(decode(v)) for f in (str, repr, ascii)]`,
    questions: samples(1000, (random) => (random.chance(0.1) ? datetime(random) : anyValue(random))),
    ours: (value) => [str, repr, ascii].map((print) => print(decode(value))),
  });
});

test("applies format specs as Python does", () => {
  expectAgreement({
    script: `${DECODE}\ndef answer(q): return format(decode(q[0]), q[1])`,
    questions: samples(4000, (random) => [
      scalar(random),
      random.chance(0.1) ? mutate(random, spec(random), [..."<0.,_ sé\n"]) : spec(random),
    ]),
    ours: ([value, spec]) => formatValue(decode(value), spec),
    answered: 0.4,
  });
});

test("reads fields as str.format does", () => {
  const names = ["", "0", "1", "n", "n", "t[0]", "t[1][a]", "t[-1]", "t[1][:}]", "d.year", "d", "other"];
  const field = (random) =>
    `{${random.pick(names)}${random.maybe(0.2, ["!r", "!s", "!a"]) ?? ""}${random.maybe(0.4, [":", ":>9", ":{n}", ":{}", ":{n:{n}}", ":{{}}"]) ?? ""}}`;
  const template = (random) =>
    several(random, 1, 3, () => random.pick([field(random), field(random), "v", "{{", "}}"]));
  const keywords = {
    n: ["int", "4"],
    t: [
      "tuple",
      [
        ["plain", "é"],
        ["dict", { a: ["float", "1.5"], ":}": ["plain", null] }],
      ],
    ],
    d: ["datetime", [1_700_000_000_000, 60]],
  };
  const decoded = Object.fromEntries(Object.entries(keywords).map(([name, value]) => [name, decode(value)]));
  expectAgreement({
    script: `${DECODE}
import json
keywords = decode(["dict", json.loads(r'${JSON.stringify(keywords)}')])
def answer(template): return template.format("a", 3, None, **keywords)`,
    questions: samples(2000, (random) =>
      random.chance(0.4)
        ? mutate(random, template(random).join(""), [..."{}[].:!0 \u0661"])
        : template(random).join(""),
    ),
    ours: (template) => strFormat(template, ["a", 3n, null], decoded),
    answered: 0.3,
  });
});

test("formats with % as Python does", () => {
  const directive = (random, key) =>
    [
      `%${key}`,
      ...several(random, 0, 2, () => random.maybe(0.5, [..."-+ #0"])),
      random.maybe(0.5, [1, 6, 12]),
      random.maybe(0.3, [".", ".0", ".3", ".20"]),
      random.pick([..."sssrracddiuoxXeEfFgG"]),
    ].join("");
  const question = (random) => {
    const [template, values] = random.pick([
      [`v${directive(random, "")}%%`, anyValue(random)],
      [`${directive(random, "")}.%s`, ["tuple", [scalar(random), anyValue(random)]]],
      [`${directive(random, "(a)")}%(a)s`, ["dict", { a: scalar(random) }]],
      [random.pick(["%*d", "%.*f", "%0*x"]), ["tuple", [["int", String(random.integer(-6, 6))], scalar(random)]]],
    ]);
    return [random.chance(0.2) ? mutate(random, template, [..."%()*l.é"]) : template, values];
  };
  expectAgreement({
    script: `${DECODE}\ndef answer(q): return q[0] % decode(q[1])`,
    questions: samples(2000, question),
    ours: ([template, values]) => percentFormat(template, decode(values)),
    answered: 0.4,
  });
});

// Other C libraries have other directives.
test.runIf(process.platform === "linux")("formats dates as strftime does", () => {
  const numbers = [..."YyCmdejHkIlMSwuUWVGg"].flatMap((letter) => ["", "-", "_", "0"].map((flag) => flag + letter));
  const format = [...numbers, ..."AaBbhpPfzZnt%cDFRrTXx"].map((directive) => `%${directive}`).join("é");
  expectAgreement({
    script: `${DECODE}\ndef answer(v): return format(decode(v), "${format}")`,
    questions: samples(300, datetime),
    ours: (value) => formatValue(decode(value), format),
  });
});
