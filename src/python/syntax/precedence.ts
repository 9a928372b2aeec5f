import { type Node, required } from "./nodes.ts";
import type { Expression } from "./tree.ts";

const LEVELS = [
  ["or"],
  ["and"],
  ["not"],
  ["<", ">", "<=", ">=", "==", "!=", "in", "not in", "is", "is not"],
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "@", "/", "%", "//"],
  ["~"],
  ["**"],
];

const levelOf = (operator: string): number => LEVELS.findIndex((level) => level.includes(operator));
const COMPARISON = levelOf("==");
const SIGN = levelOf("~");

/** Groups a run of operators by Python's rules. The parser's grouping differs for `not` and for chained comparisons. */
export function regroup(node: Node, lower: (operand: Node) => Expression): Expression {
  const pending = flatten(node).reverse();

  const operand = (): Expression => {
    const next = required(pending.pop());
    if (!["not", "+", "-", "~"].includes(next.text)) return lower(next);
    return { kind: "unary", operator: next.text, operand: climb(next.text === "not" ? COMPARISON : SIGN) };
  };

  const takeOperator = (accepts: (level: number) => boolean): string | undefined => {
    const pair = `${pending.at(-1)?.text} ${pending.at(-2)?.text}`;
    const operator = levelOf(pair) < 0 ? pending.at(-1)?.text : pair;
    if (operator === undefined || !accepts(levelOf(operator))) return undefined;
    pending.length -= operator === pair ? 2 : 1;
    return operator;
  };

  const comparisons = (first: Expression, firstOperator: string): Expression => {
    const rest = [];
    let operator: string | undefined = firstOperator;
    for (; operator; operator = takeOperator((level) => level === COMPARISON)) {
      rest.push({ operator, operand: climb(COMPARISON + 1) });
    }
    return { kind: "comparison", first, rest };
  };

  const climb = (lowest: number): Expression => {
    let left = operand();
    for (;;) {
      const operator = takeOperator((level) => level >= lowest);
      if (operator === undefined) return left;
      if (levelOf(operator) === COMPARISON) left = comparisons(left, operator);
      else left = { kind: "binary", operator, left, right: climb(operator === "**" ? SIGN : levelOf(operator) + 1) };
    }
  };

  const whole = climb(0);
  return required(pending.length === 0 ? whole : undefined);
}

function flatten(node: Node): Node[] {
  return node.type === "BinaryExpression" || node.type === "UnaryExpression" ? node.children.flatMap(flatten) : [node];
}
