import { expect, test } from "vitest";
import { PyverError } from "../../../src/errors.ts";
import { parseChunk, syntaxTree } from "../../../src/python/syntax/parse.ts";
import { splitStatements } from "../../../src/python/syntax/split.ts";
import { Random } from "../../differential/random.ts";
import { scaled, seedOr } from "../../support/fuzz.ts";
import { askPython } from "../../support/oracle.ts";
import { randomProgram } from "../evaluator/programs.ts";
import { DUMP, dump } from "./dump.ts";

const COUNT = scaled(300);
const NOISE = [
  '"',
  "'",
  '"""',
  "\\",
  "\\\n",
  "\n",
  "\r",
  "\f",
  "\t",
  "    ",
  "#",
  "(",
  ")",
  "{",
  "}",
  ":",
  ";",
  ",",
  "*",
  "=",
  ".",
  "f",
  "not ",
  "é",
];

const FIRST_LINES = `
import ast, warnings
warnings.simplefilter("ignore")
def answer(source):
    starts = [(min([s, *getattr(s, "decorator_list", [])], key=lambda n: n.lineno).lineno, s.end_lineno) for s in ast.parse(source).body]
    return [start for index, (start, _) in enumerate(starts) if index == 0 or starts[index - 1][1] < start]
`;

function damaged(random) {
  let text = randomProgram(random);
  for (let edits = random.integer(1, 3); edits > 0; edits--) {
    const at = random.integer(0, text.length);
    text = text.slice(0, at) + random.pick(NOISE) + text.slice(at + random.integer(0, 1));
  }
  return text;
}

function statementLines(source) {
  try {
    const chunks = splitStatements(source, {});
    for (const chunk of chunks) parseChunk(chunk);
    return chunks.map((chunk) => chunk.line);
  } catch (error) {
    if (error instanceof PyverError) return error.message;
    throw new Error(source, { cause: error });
  }
}

test("damaged code is cut where CPython cuts it, and never crashes the parser", { timeout: 3_600_000 }, () => {
  const random = new Random(seedOr("syntax"));
  const sources = Array.from({ length: COUNT }, () => damaged(random));
  const replies = askPython(FIRST_LINES, sources);
  for (const [index, source] of sources.entries()) {
    const lines = statementLines(source);
    if (!replies[index].error) expect(lines, JSON.stringify(source)).toEqual(replies[index].value);
  }
  expect(replies.filter((reply) => !reply.error).length).toBeGreaterThan(COUNT / 20);
});

const UNUSUAL = [
  "x = 1. + .5e-3 + 1_0.e2 + 0o17 + 0B1 + 0xfF + 00 + 1if y else 2j",
  "def f(a, b=1, /, c=2, *d: *T, e, f=3, **g) -> int:\n\tyield\n\treturn *a, (yield from b)",
  "with (a as b, c as [d, *e],): pass\nwith (a, b) as c, (d): pass\nwith (a).b, (yield): pass",
  "for x, in *a, *b: pass\nelse: del x, (y.z), [w[0]],",
  "@a[0].b(c)\n@(lambda f, *, g=1: f)\nclass C(B, *D, metaclass=M, **k): x: int; (y): int = 1; z.w: T",
  "x[a:b, ::c, *d, ...][e := 1][:]",
  "-a ** -b ** c * ~d @ e // f << g & h ^ i | j is not k not in l",
  "{**a, b: c}, {*a}, {a: b async for a in c if d if e for f in g}, f(a for a in b), (), [],",
  'f"{a!r:>{b}.{c}} {d = } {e=:>4} {{}} {f != g} {(h := 1)} {i:=^9}" "\\x41\\\n" rf"\\{j}\\d" F"""{\nk\n}"""',
  "match = match(1)\nmatch[0]: int = 1\nmatch a, b:\n  case [1, {'k': _}] | C(x=1) if c: pass\n  case _: type = 1",
  "try: pass\nexcept* (A, B) as e: raise X from e\nfinally: assert a, b",
  "from ... import (a as b, c,)\nfrom .a.b import *\nimport a.b as c, d",
  "async def f():\n  async with a as b: await c ** 2\n  async for d in e: global g, h",
  "if a:\n\n  # note\n  b = \\\n 1\nelif c: ﬁ = br'\\'' b'\\xff'\n\felse: pass",
];

test("the tree is the one that CPython's `ast` gives", { timeout: 3_600_000 }, () => {
  const random = new Random(seedOr("trees"));
  const sources = [...UNUSUAL, randomProgram(random, true), ...Array.from({ length: COUNT }, () => damaged(random))];
  for (const [index, { value, error }] of askPython(DUMP, sources).entries()) {
    const code = sources[index];
    if (!error || index <= UNUSUAL.length) expect(dump(syntaxTree({ code, line: 1 })), code).toEqual(value);
  }
});

test.each([
  ["type parameters", "def f[T: (int, str) = int, *U, **P](a: T): pass", "def"],
  ["a generic class", "class C[T](B): pass", "class"],
  ["a type alias", "type Pair[T] = tuple[T, T]", "assign"],
  ["nested quotes and a comment in an f-string", 'x = f"{"a" + f"{"\\n"}" # b\n}"', "assign"],
  ["a template string", 'x = t"{a}"', "assign"],
  ["`except` without brackets", "try: pass\nexcept A, B: pass", "try"],
])("reads %s, from after Python 3.11", (_, code, kind) => {
  expect(splitStatements(code, {}).flatMap(parseChunk)).toMatchObject([{ kind }]);
});
