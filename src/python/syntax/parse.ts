import { type Node, UnreadableSyntax } from "./nodes.ts";
import { readModule } from "./parser/statements.ts";
import type { Chunk } from "./split.ts";
import { lowerStatements } from "./statements.ts";
import type { Statement } from "./tree.ts";

/** Longer statements are tables of data, which would use up the evaluator's steps. */
export const MAX_STATEMENT_LENGTH = 100_000;

/** Undefined when the parser does not know the syntax, which may be invalid or newer than it. */
export function syntaxTree({ code, line }: Chunk): Node[] | undefined {
  try {
    return readModule(code.replace(/\r\n?/g, "\n"), line);
  } catch (error) {
    if (error instanceof UnreadableSyntax) return undefined;
    throw error;
  }
}

/** Parses one top-level statement. If it cannot, the evaluator assumes that the statement changes every name in it. */
export function parseChunk(chunk: Chunk): Statement[] {
  const nodes = chunk.code.length > MAX_STATEMENT_LENGTH ? undefined : syntaxTree(chunk);
  return nodes ? lowerStatements(nodes) : [{ kind: "opaque", code: chunk.code, line: chunk.line }];
}
