import { expect, test } from "vitest";
import { decodeText } from "../../../src/project/text.ts";
import { decodeFailure, topLevelLiteral } from "../../../src/sources/shared/python/index.ts";
import { evaluate } from "../../python/evaluator/evaluate.ts";

const fileOf = (content) => decodeText(Buffer.from(content), "/v.py", "v.py");

test.each([
  ["a docstring and a comment", '"""\n__version__ = "0"\n"""\n# __version__ = "0"\n__version__ = "1"', "1", "1"],
  ["a later assignment", '__version__ = "1"\n__version__ = "2"', "1", "1"],
  ["an assignment in a block", 'if x:\n    __version__ = "0"\n__version__ = "1"', "1", "1"],
  ["an annotation alone", '__version__: str\n__version__: "Final[str]" = "1"', "1", "1"],
  ["escapes and adjacent strings", 'a = 0; __version__ = ("\\x31" r".2"\n  """.3""")', "1.2.3", "1.2.3"],
  ["a computed value first", '__version__ = f()\n__version__ = "1"', "1", undefined],
  ["an f-string", '__version__ = f"1"', undefined, undefined],
  ["a tuple", "__version__ = 1, 2.0, 'rc1'", undefined, "1.2.0.rc1"],
  ["a longer name", 'my__version__ = "0"\nx.__version__ = "0"', undefined, undefined],
])("the literal that flit and setuptools find with %s", async (_, code, flit, setuptools) => {
  expect((await topLevelLiteral(fileOf(code), "__version__", "first-string"))?.value).toBe(flit);
  expect((await topLevelLiteral(fileOf(code), "__version__", "first-assignment"))?.value).toBe(setuptools);
});

test.each([
  ["a byte-order mark", "\uFEFFa = 1", undefined],
  ["Latin-1 that is declared", Buffer.from("#!/bin/python\n# coding: latin-1\na = 'é'", "latin1"), undefined],
  ["Latin-1 that is declared too late", Buffer.from("a = 'é'\n# coding: latin-1", "latin1"), "is not valid UTF-8"],
  ["UTF-16", Buffer.from("\uFEFFa = 1", "utf16le"), "is saved as UTF-16"],
  ["a mark that contradicts the declaration", "\uFEFF# coding: cp1252", "has a byte-order mark but declares cp1252"],
])("whether Python decodes %s", (_, content, cause) => {
  expect(decodeFailure(fileOf(content))?.message).toBe(cause && `Python cannot read the file, which ${cause}.`);
});

test("refuses an encoding that changes what ASCII means", () => {
  expect(() => decodeFailure(fileOf("# coding: utf-7\n"))).toThrow(/utf-7/);
});

test("locates the literal that a value comes from, not another that is equal", async () => {
  const about = 'OLD = "1.2"\r\nNEW = "1.2"\r\n';
  const { origin, locate } = await evaluate("from .about import NEW as __version__", { "demo/about.py": about });
  expect(origin).toEqual({ file: "demo/about.py", line: 2 });
  expect(locate()).toMatchObject({ file: { name: "demo/about.py" }, span: { start: about.lastIndexOf("1.2") } });
});

test("locates nothing for a value that is put together", async () => {
  expect((await evaluate('# 1.2\n__version__ = "1" + ".2"')).locate()).toBeUndefined();
});
