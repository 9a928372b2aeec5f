import { expect, test } from "vitest";
import { parseIni } from "../../src/project/ini.ts";
import { decodeText } from "../../src/project/text.ts";

const parse = (text, options) => parseIni(decodeText(Buffer.from(text), "/setup.cfg", "setup.cfg"), options);

test.each([
  ["a colon", "[a]\nkey: 1=2\n", "1=2"],
  ["a comment after the value, which is part of it", "[a]\nkey = 1 # one\n", "1 # one"],
  ["continuation lines", "[a]\nkey =\n  x\n# note\n\n  y\n\n[b]\n", "\nx\n\ny"],
  ["an indented header, which continues the value", "[a]\nkey = x\n [b]\n", "x\n[b]"],
  ["CR and CRLF line ends", "[a]\r\nother = 0\rkey = 1\r\n", "1"],
  ["a default", "[DEFAULT]\nkey = 1\n[a]\n", "1"],
  ["references", "[DEFAULT]\nx = 1\n[a]\ny = %(x)s.2\nkey = %(y)s%%\nunread = 5%\n", "1.2%"],
])("reads %s", (_, text, value) => {
  expect(parse(text).section("a").string("key")).toBe(value);
});

test.each([
  ["a key before any section", "key = 1\n", /before the first/, 1],
  ["a repeated key", "[a]\nkey = 1\nkey = 2\n", /repeated/, 3],
  ["a repeated section", "[a]\n[a]\n", /repeated/, 2],
  ["a line with no value", "[a]\nkey\n", /key = value/, 2],
  ["a stray percent sign", "[a]\nkey = 5%\n", /stray/, 2],
  ["a circular reference", "[a]\nkey = %(key)s\n", /itself/, 2],
])("refuses %s", (_, text, message, line) => {
  expect(() => parse(text).section("a").string("key")).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), line }),
  );
});

test("keeps the case of keys unless asked", () => {
  expect(parse("[a]\nVCS = git\n").section("a").keys()).toEqual(["VCS"]);
  expect(parse("[a]\nVCS = git\n", { lowercaseKeys: true }).section("a").keys()).toEqual(["vcs"]);
});

test("knows where a value stands", () => {
  const text = "[a]\r\nkey =\r\n   1.2  \r\n";
  const { start, end } = parse(text).valueSpan("a", "key");
  expect(text.slice(start, end)).toBe("1.2");
  expect(parse(text).section("a").origin("key")).toEqual({ file: "setup.cfg", line: 2, setting: "a.key" });
});
