import { expect, test } from "vitest";
import { PyverError } from "../../../src/errors.ts";
import { parseChunk } from "../../../src/python/syntax/parse.ts";
import { splitStatements } from "../../../src/python/syntax/split.ts";
import { Random } from "../../differential/random.ts";
import { scaled, seedOr } from "../../support/fuzz.ts";
import { askPython } from "../../support/oracle.ts";
import { randomProgram } from "../evaluator/programs.ts";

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
