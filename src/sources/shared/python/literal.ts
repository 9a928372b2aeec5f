import { str } from "../../../python/repr.ts";
import { isLiteral } from "../../../python/syntax/literal-eval.ts";
import { parseChunk } from "../../../python/syntax/parse.ts";
import type { Chunk } from "../../../python/syntax/split.ts";
import type { Expression } from "../../../python/syntax/tree.ts";
import type { LiteralRule } from "./value.ts";

/** `computed` ends the search with no literal; undefined lets it go on to the next statement. */
export function assignedLiteral(
  chunk: Chunk,
  name: string,
  rule: LiteralRule,
): { text: string } | "computed" | "unreadable" | undefined {
  for (const statement of parseChunk(chunk)) {
    if (statement.kind === "opaque") return "unreadable";
    if (statement.kind !== "assign") continue;
    const { targets, value } = statement;
    if (!targets.some((target) => target.kind === "name" && target.name === name)) continue;
    if (value.kind === "constant" && typeof value.value === "string") return { text: value.value };
    const verdict = isLiteral(value);
    if (verdict === undefined) return "unreadable";
    if (rule === "first-assignment") return verdict ? dotted(value) : "computed";
  }
  return undefined;
}

function dotted(literal: Expression): { text: string } | "unreadable" {
  const parts = literal.kind === "tuple" || literal.kind === "list" ? literal.items : [literal];
  const texts = parts.flatMap((part) => (part.kind === "constant" ? [str(part.value)] : []));
  return texts.length === parts.length ? { text: texts.join(".") } : "unreadable";
}
