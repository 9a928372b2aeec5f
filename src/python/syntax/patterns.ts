import { lowerExpression } from "./expressions.ts";
import { type Node, UnreadableSyntax } from "./nodes.ts";
import { Cursor } from "./parser/cursor.ts";
import { readList } from "./parser/expressions.ts";
import { tokenize } from "./parser/tokens.ts";
import type { Pattern } from "./tree.ts";

/** The simple patterns are written like expressions. Of any other, only the names that it may bind are kept. */
export function lowerPattern({ code, line }: Node): Pattern {
  const bracketed = `(${code})`;
  const tokens = tokenize(bracketed, line);
  const cursor = new Cursor(bracketed, tokens);
  const simple = cursor.attempt(() => {
    const pattern = simplePattern(readList(cursor));
    cursor.expectKind("newline");
    return pattern;
  });
  const bound = tokens.filter(
    ({ kind }, index) =>
      kind === "name" && tokens[index - 1]?.text !== "." && ![".", "(", "="].includes(tokens[index + 1]?.text ?? ""),
  );
  return (
    simple ?? { kind: "other", names: bound.map(({ text }) => text.normalize("NFKC")).filter((name) => name !== "_") }
  );
}

function simplePattern(node: Node): Pattern {
  switch (node.type) {
    case "Name":
      return { kind: "anything", name: node.word("id") === "_" ? undefined : node.word("id") };
    case "Constant":
    case "UnaryOp":
    case "Attribute":
      return {
        kind: "value",
        value: lowerExpression(node),
        operator: /^(?:None|True|False)$/.test(node.code) ? "is" : "==",
      };
    case "List":
    case "Tuple":
      return { kind: "sequence", parts: node.all("elts").map(simplePattern) };
    default:
      if (node.optional("op")?.type !== "BitOr") throw new UnreadableSyntax();
      return { kind: "either", parts: [node.one("left"), node.one("right")].map(simplePattern) };
  }
}
