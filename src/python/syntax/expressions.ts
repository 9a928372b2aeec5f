import { lowerNumber, lowerStrings } from "./literals.ts";
import { identifier, inside, type Node, required, splitAt, UnreadableSyntax } from "./nodes.ts";
import { regroup } from "./precedence.ts";
import type { Argument, Comprehension, DictEntry, Expression, Parameter } from "./tree.ts";

const COMPREHENSIONS: Readonly<Record<string, Comprehension["type"]>> = {
  ComprehensionExpression: "generator",
  ArrayComprehensionExpression: "list",
  SetComprehensionExpression: "set",
  DictionaryComprehensionExpression: "dict",
};

export function lowerExpression(given: Node | undefined): Expression {
  const node = required(given);
  const [first, second, third, , fifth] = node.children;
  const comprehension = COMPREHENSIONS[node.type];
  if (comprehension) return lowerComprehension(comprehension, node);
  switch (node.type) {
    case "VariableName":
      return { kind: "name", name: identifier(node) };
    case "None":
      return { kind: "constant", value: null };
    case "Boolean":
      return { kind: "constant", value: node.text === "True" };
    case "Ellipsis":
      return { kind: "unmodelled", code: node.text };
    case "Number":
      return lowerNumber(node);
    case "String":
    case "FormatString":
      return lowerStrings([node], lowerList);
    case "ContinuedString":
      return lowerStrings(node.children, lowerList);
    case "ParenthesizedExpression":
      return lowerItem(inside(node));
    case "TupleExpression":
      return { kind: "tuple", items: lowerItems(inside(node)) };
    case "ArrayExpression":
      return { kind: "list", items: lowerItems(inside(node)) };
    case "SetExpression":
      return { kind: "set", items: lowerItems(inside(node)) };
    case "DictionaryExpression":
      return { kind: "dict", entries: splitAt(inside(node), ",").map(lowerEntry) };
    case "BinaryExpression":
    case "UnaryExpression":
      return regroup(node, lowerExpression);
    case "ConditionalExpression":
      return {
        kind: "conditional",
        test: lowerExpression(third),
        whenTrue: lowerExpression(first),
        whenFalse: lowerExpression(fifth),
      };
    case "NamedExpression":
      return lowerItem(node.children);
    case "MemberExpression":
      return lowerMember(node);
    case "CallExpression":
      return { kind: "call", callee: lowerExpression(first), args: lowerArguments(required(second)), line: node.line };
    case "LambdaExpression":
      return lowerLambda(node);
    case "AwaitExpression":
    case "YieldExpression":
      return { kind: "opaque", code: node.text };
    default:
      throw new UnreadableSyntax();
  }
}

/** Expressions with commas between them, which make a tuple. */
export function lowerList(nodes: readonly Node[]): Expression {
  return nodes.some((node) => node.text === ",") ? { kind: "tuple", items: lowerItems(nodes) } : lowerItem(nodes);
}

export function lowerItems(nodes: readonly Node[]): Expression[] {
  return splitAt(nodes, ",").map(lowerItem);
}

function lowerItem(nodes: readonly Node[]): Expression {
  const [first, second, third] = nodes;
  if (nodes.length === 1) return first?.type === "Slice" ? lowerSlice(first) : lowerExpression(first);
  if (nodes.length === 2 && first?.text === "*") return { kind: "starred", value: lowerExpression(second) };
  if (nodes.length !== 3 || second?.text !== ":=") throw new UnreadableSyntax();
  return { kind: "walrus", name: identifier(first), value: lowerExpression(third) };
}

function lowerEntry([first, second, third]: readonly Node[]): DictEntry {
  if (first?.text === "**") return { key: undefined, value: lowerExpression(second) };
  return { key: lowerExpression(first), value: lowerExpression(third) };
}

function lowerSlice(node: Node): Expression {
  const bounds = splitAt(node.children, ":").map((bound) => (bound.length > 0 ? lowerItem(bound) : undefined));
  return { kind: "slice", bounds };
}

function lowerMember(node: Node): Expression {
  const [first, second, third] = node.children;
  const owner = lowerExpression(first);
  if (second?.text === ".") return { kind: "attribute", owner, name: identifier(third) };
  return { kind: "subscript", owner, index: lowerList(inside(required(second))) };
}

function lowerComprehension(type: Comprehension["type"], bracketed: Node): Expression {
  const nodes = inside(bracketed);
  const [head = [], ...loops] = splitAt(nodes, "for");
  if (nodes.some((node) => node.text === "async")) throw new UnreadableSyntax();
  return {
    kind: "comprehension",
    type,
    code: bracketed.text,
    element: type === "dict" ? { kind: "tuple", items: splitAt(head, ":").map(lowerItem) } : lowerItem(head),
    loops: loops.map((loop) => {
      const [binding = [], ...conditions] = splitAt(loop, "if");
      const [target = [], iterable = []] = splitAt(binding, "in");
      return { target: lowerList(target), iterable: lowerItem(iterable), conditions: conditions.map(lowerItem) };
    }),
  };
}

export function lowerArguments(list: Node): Argument[] {
  const nodes = inside(list);
  if (nodes.some((node) => node.text === "for")) {
    return [{ name: undefined, value: lowerComprehension("generator", list), line: list.line }];
  }
  return splitAt(nodes, ",").map((argument) => {
    const [first, second, third] = argument;
    const { line, text } = required(first);
    if (text === "*" || text === "**") return { name: text, value: lowerExpression(second), line };
    if (second?.text === "=") return { name: identifier(first), value: lowerExpression(third), line };
    return { name: undefined, value: lowerItem(argument), line };
  });
}

export function lowerParameters(nodes: readonly Node[]): Parameter[] {
  let kind: Parameter["kind"] = "positional";
  return splitAt(nodes, ",").flatMap((parts): Parameter[] => {
    const [first, second] = parts;
    if (first === undefined || first.text === "/") return [];
    if (first.text === "*" || first.text === "**") {
      kind = "keyword";
      return second ? [{ name: identifier(second), kind: first.text, fallback: undefined }] : [];
    }
    const fallback = parts.at(-2)?.text === "=" ? lowerExpression(parts.at(-1)) : undefined;
    return [{ name: identifier(first), kind, fallback }];
  });
}

function lowerLambda({ children, text: code, line }: Node): Expression {
  const parameters = lowerParameters(children.find((child) => child.type === "ParamList")?.children ?? []);
  const body = [{ kind: "return" as const, value: lowerExpression(children.at(-1)), line }];
  return {
    kind: "lambda",
    definition: { parameters, body, code, isSuspended: /\byield\b/.test(code), declared: new Map() },
  };
}
