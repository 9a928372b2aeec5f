import * as fc from "fast-check";
import { stringify } from "smol-toml";
import { expect, test } from "vitest";
import { decodeText } from "../../src/project/text.ts";
import { parseToml } from "../../src/project/toml.ts";
import { scaled } from "../support/fuzz.ts";

const parse = (text) => parseToml(decodeText(Buffer.from(text), "/a.toml", "a.toml"));

const DOCUMENT = `# version = "comment"
text = """
[project]
version = "in a string""""
when = 1979-05-27 07:32:00Z # x
[ project ]
"ver\\u0073ion" = '1.0'
a . b = { c = [1, { d = "deep" }] }
[[tool.list]]
[[tool.list]]
[tool.list.sub]
key = '''x'''
`;

test.each([
  [["project", "version"], 7, "1.0"],
  [["project", "a", "b", "c", "1", "d"], 8, "deep"],
  [["tool", "list", "1", "sub", "key"], 12, "x"],
  [["project", "absent"], 6, undefined],
])("%j is on line %i", (keys, line, text) => {
  const document = parse(DOCUMENT);
  const span = document.stringSpan(...keys);
  expect([document.root.origin(...keys).line, span && DOCUMENT.slice(span.start, span.end)]).toEqual([line, text]);
});

test("every string of a generated document is found where it stands", async () => {
  const key = fc.string({ unit: fc.constantFrom(..."ab.=[]#\"' é") });
  const { table } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, key, fc.integer(), fc.array(tie("value"), { maxLength: 3 }), tie("table")),
    table: fc.dictionary(key, tie("value"), { maxKeys: 4 }),
  }));
  const strings = (value, keys = []) => {
    if (typeof value === "string") return [[keys, value]];
    return Object.entries(value).flatMap(([name, inner]) => strings(inner, [...keys, name]));
  };
  const holds = (values) => {
    const text = stringify(values);
    const document = parse(text);
    for (const [keys, value] of strings(values)) {
      const { start, end } = document.stringSpan(...keys);
      expect(JSON.parse(`"${text.slice(start, end)}"`)).toBe(value);
    }
  };
  await fc.assert(fc.property(table, holds), { seed: 1, numRuns: scaled(300) });
});
