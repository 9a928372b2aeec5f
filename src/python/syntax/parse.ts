import { parser } from "@lezer/python";
import { readNodes, UnreadableSyntax } from "./nodes.ts";
import type { Chunk } from "./split.ts";
import { lowerStatements } from "./statements.ts";
import type { Statement } from "./tree.ts";

/** Longer statements are tables of data, and would take the parser most of a second. */
export const MAX_STATEMENT_LENGTH = 100_000;

const strictParser = parser.configure({ strict: true });

/**
 * Parses one top-level statement. The parser rejects some valid Python, so a failure proves nothing: the statement
 * becomes opaque, and the evaluator assumes that it changes every name in it.
 */
export function parseChunk(chunk: Chunk): Statement[] {
  const opaque: Statement[] = [{ kind: "opaque", code: chunk.code, line: chunk.line }];
  if (chunk.code.length > MAX_STATEMENT_LENGTH) return opaque;
  try {
    const code = `${chunk.code.trimEnd()}\n`;
    const { children } = readNodes(strictParser.parse(code), { ...chunk, code });
    return children.length === 1 ? lowerStatements(children) : opaque;
  } catch (error) {
    if (error instanceof UnreadableSyntax || error instanceof SyntaxError) return opaque;
    throw error;
  }
}
