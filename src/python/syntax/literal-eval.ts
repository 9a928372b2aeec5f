import type { Expression } from "./tree.ts";

/** Whether `ast.literal_eval` takes the expression. Undefined when it holds something that is not modelled. */
export function isLiteral(node: Expression): boolean | undefined {
  switch (node.kind) {
    case "constant":
    case "bytes":
      return true;
    case "unmodelled":
    case "opaque":
      return undefined;
    case "template":
      return node.parts.some((part) => part.kind === "unmodelled") && undefined;
    case "tuple":
    case "list":
    case "set":
      return allLiteral(node.items);
    case "dict":
      return (
        node.entries.every(({ key }) => key) &&
        allLiteral(node.entries.flatMap(({ key, value }) => [key ?? value, value]))
      );
    case "unary":
      return (
        "+-".includes(node.operator) &&
        node.operand.kind === "constant" &&
        ["bigint", "number"].includes(typeof node.operand.value)
      );
    default:
      return false;
  }
}

function allLiteral(nodes: readonly Expression[]): boolean | undefined {
  const verdicts = nodes.map(isLiteral);
  return verdicts.includes(false) ? false : verdicts.every(Boolean) || undefined;
}
