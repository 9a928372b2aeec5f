import { describe, expect, test } from "vitest";
import { LimitError, NeedsPythonError } from "../../../src/errors.ts";
import { builtInRegex, compileRegex } from "../../../src/python/regex/index.ts";
import { withTimeLimit } from "../../../src/python/time-limit.ts";

describe("where JavaScript would differ", () => {
  test.each([
    ["$ allows a last newline", String.raw`\d$`, "1\n", "1"],
    ["\\Z does not", String.raw`\d\Z`, "1\n", undefined],
    ["only \\n ends a line", "(?m)^b.$", "a\rb1\nb\r", "b\r"],
    ["\\d, \\w and \\b know Unicode", String.raw`\b\w\d`, "éa1 é\u0661", "é\u0661"],
    ["(?a) turns that off", String.raw`(?a)\w+`, "éa", "a"],
    ["\\s is not the BOM", String.raw`\s`, "\ufeff\x1c", "\x1c"],
    ["braces are often literal", "{a}x{,2}{", "{a}xx{", "{a}xx{"],
    ["] can open a class", "[]a]+", "]a", "]a"],
    ["flags can be scoped", "(?i:v)a", "VA Va", "Va"],
    ["(?x) drops space and comments, but not in a class", "(?x) a + # no\n [ #]", "aa#", "aa#"],
    ["a possessive repeat gives nothing back", "a*+a", "aaa", undefined],
    ["a reference to an unset group fails", String.raw`(a)?b\1`, "b", undefined],
    ["a conditional picks its branch", "^(<)?a(?(1)>|!)", "a!", "a!"],
    ["quotes can be referred to whatever the case", String.raw`(?i)(['"]).*?\1`, `"a'b"`, `"a'b"`],
  ])("%s", (_name, pattern, text, matched) => {
    expect(compileRegex(pattern).search(text)?.group()).toBe(matched);
  });

  test("an optional group that matches nothing is empty, not unset", () => {
    expect(compileRegex("(a*)?(b)?").match("")?.groups()).toEqual(["", undefined]);
  });
});

test("gives groups by name and number, with offsets for slice", () => {
  const match = builtInRegex(String.raw`^v(?P<base>\d+)(?P<rc>rc)?`, "im").search("😀\nV12");
  expect([match.group(1), match.span("base"), match.span("rc")]).toEqual(["12", [4, 6], undefined]);
  expect(match.groupdict()).toEqual({ base: "12", rc: undefined });
  expect(() => match.group("stage")).toThrow('The pattern has no group "stage".');
});

test("expands a template for one match", () => {
  const regex = compileRegex("(?P<name>a)(b)?");
  expect(regex.expand(String.raw`\g<name>1\2\n`, regex.search("a"))).toBe("a1\n");
});

test.each([
  ["(?<base>a)", "a named group is written (?P<name>...)"],
  ["a(?i)", "global flags must come first"],
  ["(a", ") is missing"],
  [String.raw`\p{L}`, String.raw`\p is a bad escape`],
  ["(?<=a+)b", "a look-behind must have a fixed width"],
])("%s is invalid", (pattern, problem) => {
  expect(() => compileRegex(pattern)).toThrow(problem);
});

test.each([String.raw`(?i)(a)\1`, String.raw`(a*)?b\1`, "(?:|a)*", String.raw`\N{DIGIT ONE}`])(
  "refuses %s",
  (pattern) => {
    expect(() => compileRegex(pattern)).toThrow(NeedsPythonError);
  },
);

test("refuses to read a capture that JavaScript may have forgotten, and only that", () => {
  const match = compileRegex("((?:(a)|b)+)").match("ab");
  expect(match.group(1)).toBe("ab");
  expect(() => match.group(2)).toThrow(NeedsPythonError);
});

describe("limits", () => {
  test("stop a runaway pattern inside a batch, and work again afterwards", () => {
    const regex = compileRegex("(a+)+$");
    expect(() => withTimeLimit(() => ["a", `${"a".repeat(60)}!`].map((tag) => regex.match(tag)))).toThrow(LimitError);
    expect(() => regex.match(`${"a".repeat(60)}!`)).toThrow("still running after 2 seconds");
    expect(regex.match("aa").group()).toBe("aa");
  });

  test.each([
    ["nesting", () => compileRegex("(".repeat(5000))],
    ["length", () => compileRegex("a".repeat(20_001))],
    ["backtracking memory", () => compileRegex("(?:(a)|(b))*$").match("a".repeat(16_000_000))],
    ["Unicode classes", () => compileRegex(String.raw`\b`.repeat(9000)).search("é")],
    ["matches", () => compileRegex(".").findall("a".repeat(1_000_000))],
    ["output", () => compileRegex(".+").sub(String.raw`\g<0>`.repeat(1000), "a".repeat(1_000_000))],
  ])("bound the %s", (_name, work) => {
    expect(work).toThrow(LimitError);
  });
});
