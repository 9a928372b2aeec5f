import { Node, UNREAD, UnreadableSyntax } from "../nodes.ts";
import { decodeEscapes } from "../strings.ts";
import type { Expression } from "../tree.ts";
import type { Cursor } from "./cursor.ts";
import type { FormatField, Piece, Token } from "./tokens.ts";

type ReadField = (tokens: readonly Token[]) => Node;

export function constant(literal: Expression, code: string, line: number): Node {
  return Object.assign(new Node("Constant", {}, code, line), { literal });
}

export function numberOf(text: string): Expression {
  const digits = text.replaceAll("_", "");
  if (/^(?:0b[01]+|0o[0-7]+|0x[\da-f]+|[1-9]\d*|0+)$/i.test(digits)) return { kind: "constant", value: BigInt(digits) };
  if (/j$/i.test(digits)) return { kind: "unmodelled", code: text };
  if (/^0[box]|^\d+$/i.test(digits)) throw new UnreadableSyntax();
  return { kind: "constant", value: Number(digits) };
}

/** One string literal, or several that stand side by side. */
export function readStrings(cursor: Cursor, readField: ReadField): Node {
  const start = cursor.peek();
  const tokens: Token[] = [];
  while (cursor.peek().kind === "string") tokens.push(cursor.next());
  const has = (letter: string): boolean => tokens.some(({ prefix }) => prefix?.includes(letter));
  if (has("t")) return cursor.node(UNREAD, start);
  const parts = tokens.flatMap(({ pieces = [], prefix = "" }) => partsOf(pieces, prefix, start.line, readField));
  if (has("f")) return cursor.node("JoinedStr", start, { values: joined(parts, start.line) });
  const { code } = cursor.node("Constant", start);
  if (parts.includes(undefined)) return constant({ kind: "unmodelled", code }, code, start.line);
  return constant({ kind: has("b") ? "bytes" : "constant", value: parts.join("") }, code, start.line);
}

/** Undefined stands for text that cannot be decoded. */
type StringPart = string | undefined | Node;

function partsOf(pieces: readonly Piece[], prefix: string, line: number, readField: ReadField): StringPart[] {
  const field = ({ tokens, label, conversion, spec }: FormatField): StringPart[] => {
    const letter = conversion ?? (label !== undefined && !spec ? "r" : undefined);
    const values = spec && joined(partsOf(spec, prefix, line, readField), line);
    const fields = {
      value: readField(tokens),
      conversion: BigInt(letter?.charCodeAt(0) ?? -1),
      format_spec: values ? new Node("JoinedStr", { values }, "", line) : null,
    };
    return [label ?? "", new Node("FormattedValue", fields, "", line)];
  };
  return pieces.flatMap((piece) => (typeof piece === "string" ? [decodeEscapes(piece, prefix)] : field(piece)));
}

function joined(parts: readonly StringPart[], line: number): Node[] {
  const nodes: Node[] = [];
  let text: string | undefined = "";
  for (const part of [...parts, null]) {
    if (part === null || part instanceof Node) {
      const literal: Expression =
        text === undefined ? { kind: "unmodelled", code: "" } : { kind: "constant", value: text };
      if (text !== "") nodes.push(constant(literal, "", line));
      if (part) nodes.push(part);
      text = "";
    } else text = text === undefined || part === undefined ? undefined : text + part;
  }
  return nodes;
}
