import {
  isLiteral,
  parseChunk
} from "./python-syntax-parse.js";
import "./python-syntax-strings.js";
import {
  str
} from "./python-repr-2.js";
import "./python-exceptions.js";
import "./python-whitespace.js";
import "./errors.js";

// src/sources/python/literal.ts
function assignedLiteral(chunk, name, rule) {
  for (const statement of parseChunk(chunk)) {
    if (statement.kind === "opaque") return "unreadable";
    if (statement.kind !== "assign") continue;
    const { targets, value } = statement;
    if (!targets.some((target) => target.kind === "name" && target.name === name)) continue;
    if (value.kind === "constant" && typeof value.value === "string") return { text: value.value };
    const verdict = isLiteral(value);
    if (verdict === void 0) return "unreadable";
    if (rule === "first-assignment") return verdict ? dotted(value) : "computed";
  }
  return void 0;
}
function dotted(literal) {
  const parts = literal.kind === "tuple" || literal.kind === "list" ? literal.items : [literal];
  const texts = parts.flatMap((part) => part.kind === "constant" ? [str(part.value)] : []);
  return texts.length === parts.length ? { text: texts.join(".") } : "unreadable";
}
export {
  assignedLiteral
};
