import { lowerAll, lowerArguments, lowerExpression, lowerFunction, lowerOptional } from "./expressions.ts";
import { type Node, required } from "./nodes.ts";
import { lowerPattern } from "./patterns.ts";
import { makePrivate, ownNodes } from "./scopes.ts";
import type { Alias, Expression, Statement, StatementBody } from "./tree.ts";

export function lowerStatements(nodes: readonly Node[]): Statement[] {
  return nodes.map((node) => ({ ...lowerStatement(node), line: (node.all("decorator_list")[0] ?? node).line }));
}

function lowerStatement(node: Node): StatementBody {
  const of = (field: string): Expression => lowerExpression(node.one(field));
  const block = (field: string): Statement[] => lowerStatements(node.all(field));
  switch (node.type) {
    case "Expr":
      return { kind: "expression", value: of("value") };
    case "Assign":
      return { kind: "assign", targets: lowerAll(node, "targets"), value: of("value") };
    case "AnnAssign":
      return node.optional("value")
        ? { kind: "assign", targets: [of("target")], value: of("value") }
        : { kind: "pass" };
    case "TypeAlias":
      return { kind: "assign", targets: [of("name")], value: { kind: "unmodelled", code: node.code } };
    case "AugAssign":
      return { kind: "update", target: of("target"), operator: node.one("op").code, value: of("value") };
    case "Delete":
      return { kind: "delete", targets: lowerAll(node, "targets") };
    case "Pass":
    case "Global":
    case "Nonlocal":
      return { kind: "pass" };
    case "Break":
      return { kind: "break" };
    case "Continue":
      return { kind: "continue" };
    case "Return":
      return { kind: "return", value: lowerOptional(node, "value") };
    case "Raise":
      return { kind: "raise", value: lowerOptional(node, "exc") };
    case "Assert":
      return { kind: "assert", test: of("test"), message: lowerOptional(node, "msg"), code: node.one("test").code };
    case "Import":
      return { kind: "import", names: aliases(node) };
    case "ImportFrom":
      return {
        kind: "from",
        module: ".".repeat(Number(node.fields.level)) + (node.word("module") ?? ""),
        names: aliases(node),
      };
    case "If":
    case "While":
      return {
        kind: node.type === "If" ? "if" : "while",
        test: of("test"),
        body: block("body"),
        otherwise: block("orelse"),
      };
    case "For":
      return {
        kind: "for",
        target: of("target"),
        iterable: of("iter"),
        body: block("body"),
        otherwise: block("orelse"),
      };
    case "Try": {
      const handlers = node.all("handlers").map((handler) => ({
        type: lowerOptional(handler, "type"),
        name: handler.word("name"),
        body: lowerStatements(handler.all("body")),
      }));
      return { kind: "try", body: block("body"), handlers, otherwise: block("orelse"), cleanup: block("finalbody") };
    }
    case "Match": {
      const cases = node.all("cases").map((each) => ({
        pattern: lowerPattern(each.one("pattern")),
        guard: lowerOptional(each, "guard"),
        body: lowerStatements(each.all("body")),
      }));
      return { kind: "match", subject: of("subject"), cases };
    }
    case "With":
      return required(node.all("items").reduceRight((body, item) => [lowerWith(item, body)], block("body"))[0]);
    case "FunctionDef":
    case "AsyncFunctionDef":
      return {
        kind: "def",
        name: required(node.word("name")),
        definition: lowerFunction(node, block("body")),
        decorators: lowerAll(node, "decorator_list"),
      };
    case "ClassDef":
      return lowerClass(node);
    default:
      return { kind: "opaque", code: node.code };
  }
}

function aliases(node: Node): Alias[] {
  return node.all("names").map((alias) => ({ name: required(alias.word("name")), as: alias.word("asname") }));
}

function lowerWith(item: Node, body: Statement[]): Statement {
  return {
    kind: "with",
    context: lowerExpression(item.one("context_expr")),
    target: lowerOptional(item, "optional_vars"),
    body,
    line: item.line,
  };
}

function lowerClass(node: Node): StatementBody {
  const { code } = node;
  const name = required(node.word("name"));
  const body = node.all("body");
  const own = ownNodes(body);
  if (own.some(({ type }) => type === "Global" || type === "Nonlocal")) {
    return { kind: "opaque", code: [...node.all("decorator_list").map((each) => `@${each.code}`), code].join("\n") };
  }
  if (/\b__(?!\w*__\b)/.test(code)) makePrivate(body, name);
  const isField = ({ type, fields }: Node): boolean => type === "AnnAssign" && fields.simple === 1n;
  const fields = body.filter(isField).map((field) => ({
    name: required(field.one("target").word("id")),
    annotation: field.one("annotation").code,
  }));
  return {
    kind: "class",
    name,
    code,
    bases: lowerArguments(node, "bases"),
    body: lowerStatements(body),
    decorators: lowerAll(node, "decorator_list"),
    fields: fields.length === own.filter(isField).length ? fields : undefined,
  };
}
