// From the syntax tree to the smaller one that the evaluator follows.
import { type Node, required } from "./nodes.ts";
import { declarations, ownNodes } from "./scopes.ts";
import type { Argument, Comprehension, Expression, FunctionDefinition, Parameter, Statement } from "./tree.ts";

const DISPLAYS = { Tuple: "tuple", List: "list", Set: "set" } as const;
const COMPREHENSIONS = { GeneratorExp: "generator", ListComp: "list", SetComp: "set", DictComp: "dict" } as const;

export function lowerExpression(node: Node): Expression {
  const { type, code, line } = node;
  const of = (field: string): Expression => lowerExpression(node.one(field));
  switch (type) {
    case "Constant":
      return required(node.literal);
    case "Name":
      return { kind: "name", name: required(node.word("id")) };
    case "JoinedStr":
      return { kind: "template", parts: lowerAll(node, "values") };
    case "FormattedValue": {
      const letter = Number(node.fields.conversion);
      const spec = lowerOptional(node, "format_spec") ?? { kind: "constant", value: "" };
      return {
        kind: "field",
        value: of("value"),
        conversion: letter < 0 ? undefined : String.fromCharCode(letter),
        spec,
      };
    }
    case "Tuple":
    case "List":
    case "Set":
      return { kind: DISPLAYS[type], items: lowerAll(node, "elts") };
    case "Starred":
      return { kind: "starred", value: of("value") };
    case "Dict": {
      const keys = node.sparse("keys").map((key) => key && lowerExpression(key));
      return { kind: "dict", entries: lowerAll(node, "values").map((value, index) => ({ key: keys[index], value })) };
    }
    case "GeneratorExp":
    case "ListComp":
    case "SetComp":
    case "DictComp":
      return lowerComprehension(COMPREHENSIONS[type], node);
    case "UnaryOp":
      return { kind: "unary", operator: node.one("op").code, operand: of("operand") };
    case "BinOp":
      return { kind: "binary", operator: node.one("op").code, left: of("left"), right: of("right") };
    case "BoolOp":
      return lowerAll(node, "values").reduce((left, right) => ({
        kind: "binary",
        operator: node.one("op").code,
        left,
        right,
      }));
    case "Compare": {
      const operators = node.all("ops");
      const rest = lowerAll(node, "comparators").map((operand, index) => ({
        operator: required(operators[index]).code,
        operand,
      }));
      return { kind: "comparison", first: of("left"), rest };
    }
    case "IfExp":
      return { kind: "conditional", test: of("test"), whenTrue: of("body"), whenFalse: of("orelse") };
    case "NamedExpr":
      return { kind: "walrus", name: required(node.one("target").word("id")), value: of("value") };
    case "Attribute":
      return { kind: "attribute", owner: of("value"), name: required(node.word("attr")) };
    case "Subscript":
      return { kind: "subscript", owner: of("value"), index: of("slice") };
    case "Slice":
      return { kind: "slice", bounds: ["lower", "upper", "step"].map((field) => lowerOptional(node, field)) };
    case "Call":
      return { kind: "call", callee: of("func"), args: lowerArguments(node, "args"), line };
    case "Lambda":
      return { kind: "lambda", definition: lowerFunction(node, [{ kind: "return", value: of("body"), line }]) };
    case "Yield":
    case "YieldFrom":
      return {
        kind: "yield",
        value: lowerOptional(node, "value") ?? { kind: "constant", value: null },
        isFrom: type === "YieldFrom",
      };
    default:
      return { kind: "opaque", code };
  }
}

export function lowerAll(node: Node, field: string): Expression[] {
  return node.all(field).map(lowerExpression);
}

export function lowerOptional(node: Node, field: string): Expression | undefined {
  const child = node.optional(field);
  return child && lowerExpression(child);
}

function lowerComprehension(type: Comprehension["type"], node: Node): Expression {
  const { code } = node;
  const generators = node.all("generators");
  if (generators.some(({ fields }) => fields.is_async)) return { kind: "opaque", code };
  const loops = generators.map((loop) => ({
    target: lowerExpression(loop.one("target")),
    iterable: lowerExpression(loop.one("iter")),
    conditions: lowerAll(loop, "ifs"),
  }));
  const element = lowerOptional(node, "elt") ?? {
    kind: "tuple",
    items: [...lowerAll(node, "key"), ...lowerAll(node, "value")],
  };
  return { kind: "comprehension", type, code, element, loops };
}

export function lowerArguments(node: Node, positional: string): Argument[] {
  return [...node.all(positional), ...node.all("keywords")].map((argument) => {
    const { type, line } = argument;
    if (type !== "keyword" && type !== "Starred") return { name: undefined, value: lowerExpression(argument), line };
    return {
      name: type === "Starred" ? "*" : (argument.word("arg") ?? "**"),
      value: lowerExpression(argument.one("value")),
      line,
    };
  });
}

export function lowerFunction(node: Node, body: Statement[]): FunctionDefinition {
  const own = ownNodes(node.all("body"));
  const yields = own.some(({ type }) => type === "Yield" || type === "YieldFrom");
  const kind = node.type === "AsyncFunctionDef" ? "coroutine" : yields ? "generator" : "plain";
  return { parameters: lowerParameters(node.one("args")), body, code: node.code, kind, declared: declarations(own) };
}

function lowerParameters(node: Node): Parameter[] {
  const listed = (field: string, kind: Parameter["kind"]): Parameter[] =>
    node.all(field).map((each) => ({ name: required(each.word("arg")), kind, fallback: undefined }));
  const positional = [...listed("posonlyargs", "positional only"), ...listed("args", "positional")];
  const keywords = listed("kwonlyargs", "keyword");
  const withDefaults = (parameters: Parameter[], field: string): Parameter[] => {
    const defaults = node.sparse(field);
    return parameters.map((parameter, index) => {
      const fallback = defaults[index + defaults.length - parameters.length];
      return { ...parameter, fallback: fallback && lowerExpression(fallback) };
    });
  };
  return [
    ...withDefaults(positional, "defaults"),
    ...listed("vararg", "*"),
    ...withDefaults(keywords, "kw_defaults"),
    ...listed("kwarg", "**"),
  ];
}
