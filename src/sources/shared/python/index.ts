import { NeedsPythonError } from "../../../errors.ts";
import { decodeFailure, sourceCode } from "../../../project/python-file.ts";
import { originAt, type TextFile } from "../../../project/text.ts";
import { type Chunk, splitStatements } from "../../../python/syntax/split.ts";

import {
  type LiteralRule,
  type ModuleQuestion,
  occurrences,
  type Place,
  type PythonContext,
  type PythonValue,
} from "./value.ts";

export type { PythonContext, PythonValue };
export { decodeFailure };

const COMPOUND = /^(?:@|(?:def|class|if|try|for|while|with|async)\b)/;
const PLAIN_ASSIGNMENT = /^((?:\w+ *= *)+|\w+ *: *[\w.[\]]+ *= *)u?(["'])([^"'\\\n]*)\2[ \t]*(?:#.*)?\n?$/;

/** The value of an expression once the file has run. */
export async function evaluateModule(
  context: PythonContext,
  file: TextFile,
  question: ModuleQuestion = {},
): Promise<PythonValue> {
  return (await import("./module.ts")).evaluateInModule(context, file, question);
}

/**
 * What a backend finds in the syntax tree before it runs anything. Under `first-assignment` the value is text, as
 * for `asAttr`.
 */
export async function topLevelLiteral(
  file: TextFile,
  name: string,
  rule: LiteralRule,
): Promise<PythonValue | undefined> {
  const buildFailure = decodeFailure(file);
  for (const chunk of splitStatements(sourceCode(file), { file: file.name })) {
    if (COMPOUND.test(chunk.code) || !mayAssign(chunk.code, name)) continue;
    const found = plainAssignment(chunk, name) ?? (await import("./literal.ts")).assignedLiteral(chunk, name, rule);
    const origin = { file: file.name, line: chunk.line };
    if (found === "unreadable")
      throw new NeedsPythonError(`The assignment to \`${name}\` has syntax that is not followed.`, origin);
    if (found === "computed") return undefined;
    if (found) return { value: found.text, origin, buildFailure, locate: () => placeInChunk(file, chunk, found.text) };
  }
  return undefined;
}

function mayAssign(code: string, name: string): boolean {
  return code.split(name).some((after, index) => index > 0 && /^[\s\\)]*[=:]/.test(after));
}

/** The usual case, which is not worth loading the parser for. */
function plainAssignment({ code }: Chunk, name: string): { text: string } | undefined {
  const [, targets = "", , text = ""] = PLAIN_ASSIGNMENT.exec(code) ?? [];
  return targets.replace(/:.*/, "").split(/[ =]+/).includes(name) ? { text } : undefined;
}

function placeInChunk(file: TextFile, { code, line }: Chunk, text: string): Place | undefined {
  const lines = code.trimEnd().split("\n").length;
  const [span] = occurrences(file, text).filter(({ start, end }) => {
    const offset = (originAt(file, start).line ?? 0) - line;
    const quote = file.text.charAt(start - 1);
    return offset >= 0 && offset < lines && /["']/.test(quote) && file.text[end] === quote;
  });
  const isOnlyOne = code.replace(/#.*/g, "").split(text).length === 2;
  return span && isOnlyOne ? { file, span } : undefined;
}
