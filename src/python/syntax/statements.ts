import { boundNames } from "./bindings.ts";
import { lowerArguments, lowerExpression, lowerItems, lowerList, lowerParameters } from "./expressions.ts";
import { identifier, inside, type Node, required, splitAt, UnreadableSyntax } from "./nodes.ts";
import type { Alias, Expression, Handler, Statement, StatementBody } from "./tree.ts";

/** A keyword, what follows it, and its block. */
interface Clause {
  readonly keyword: string;
  readonly header: Node[];
  readonly body: Statement[];
  readonly line: number;
}

export function lowerStatements(nodes: readonly Node[]): Statement[] {
  return nodes.flatMap((node) => {
    if (node.text === ":" || node.text === ";") return [];
    if (node.type === "StatementGroup") return lowerStatements(node.children);
    return [{ ...lowerStatement(node), line: node.line }];
  });
}

function lowerStatement(node: Node): StatementBody {
  const rest = node.children.slice(1);
  switch (node.type) {
    case "ExpressionStatement":
      return { kind: "expression", value: lowerList(node.children) };
    case "AssignStatement":
      return lowerAssignment(node);
    case "UpdateStatement": {
      const operator = required(rest[0]).text.slice(0, -1);
      return { kind: "update", target: lowerExpression(node.children[0]), operator, value: lowerList(rest.slice(1)) };
    }
    case "DeleteStatement":
      return { kind: "delete", targets: lowerItems(rest) };
    case "PassStatement":
    case "ScopeStatement":
      return { kind: "pass" };
    case "BreakStatement":
      return { kind: "break" };
    case "ContinueStatement":
      return { kind: "continue" };
    case "ReturnStatement":
      return { kind: "return", value: rest.length > 0 ? lowerList(rest) : undefined };
    case "RaiseStatement":
      return { kind: "raise", value: rest[0] && lowerExpression(rest[0]) };
    case "AssertStatement":
      return { kind: "assert", test: lowerExpression(rest[0]) };
    case "ImportStatement":
      return lowerImport(node);
    case "IfStatement":
    case "WhileStatement":
    case "ForStatement":
    case "TryStatement":
    case "WithStatement":
      return node.text.startsWith("async") ? { kind: "opaque", code: node.text } : lowerCompound(clausesOf(node));
    case "FunctionDefinition":
    case "ClassDefinition":
      return lowerDefinition(node, []);
    case "DecoratedStatement":
      return lowerDefinition(required(node.children.at(-1)), node.children.slice(0, -1).map(lowerDecorator));
    default:
      return { kind: "opaque", code: node.text };
  }
}

function lowerAssignment(node: Node): StatementBody {
  const withoutAnnotation = node.children.filter((child) => child.type !== "TypeDef");
  const targets = splitAt(withoutAnnotation, "=").map(lowerList);
  const value = required(targets.pop());
  return targets.length > 0 ? { kind: "assign", targets, value } : { kind: "pass" };
}

function lowerImport(node: Node): StatementBody {
  const [source = [], imported = []] = splitAt(node.children, "import");
  const dotted = (nodes: Node[]): string => nodes.map((part) => identifier(part)).join("");
  const listed = imported.filter((part) => part.text !== "(" && part.text !== ")");
  const names = splitAt(listed, ",").map((alias): Alias => {
    const [name = [], as] = splitAt(alias, "as");
    return { name: dotted(name), as: as && dotted(as) };
  });
  return source.length > 0 ? { kind: "from", module: dotted(source.slice(1)), names } : { kind: "import", names };
}

function clausesOf(node: Node): Clause[] {
  const clauses: Clause[] = [];
  let header: Node[] = [];
  for (const child of node.children) {
    if (child.type === "Body") {
      const { text: keyword, line } = required(header[0]);
      clauses.push({ keyword, header: header.slice(1), body: lowerStatements(child.children), line });
      header = [];
    } else header.push(child);
  }
  return clauses;
}

function lowerCompound([first, ...later]: Clause[]): StatementBody {
  const { keyword, header, body, line } = required(first);
  const block = (name: string): Statement[] => later.find((clause) => clause.keyword === name)?.body ?? [];
  const otherwise = later[0]?.keyword === "elif" ? [{ ...lowerCompound(later), line: later[0].line }] : block("else");
  switch (keyword) {
    case "for": {
      const [target = [], iterable = []] = splitAt(header, "in");
      return { kind: "for", target: lowerList(target), iterable: lowerList(iterable), body, otherwise };
    }
    case "try": {
      const handlers = later.filter((clause) => clause.keyword === "except").map(lowerHandler);
      return { kind: "try", body, handlers, otherwise, cleanup: block("finally") };
    }
    case "with":
      return lowerWith(splitAt(header[0]?.text === "(" ? header.slice(1, -1) : header, ","), body, line);
    default:
      return { kind: keyword === "while" ? "while" : "if", test: lowerList(header), body, otherwise };
  }
}

function lowerHandler({ header, body }: Clause): Handler {
  const [type, keyword, name] = header;
  if (keyword && keyword.text !== "as") throw new UnreadableSyntax();
  return { type: type && lowerExpression(type), name: name && identifier(name), body };
}

function lowerWith([item, ...inner]: Node[][], body: Statement[], line: number): StatementBody {
  const [context, , target] = required(item);
  return {
    kind: "with",
    context: lowerExpression(context),
    target: target && lowerExpression(target),
    body: inner.length > 0 ? [{ ...lowerWith(inner, body, line), line }] : body,
  };
}

function lowerDecorator(node: Node): Expression {
  const [first, ...names] = node.children.filter((child) => child.type === "VariableName").map(identifier);
  let callee: Expression = { kind: "name", name: required(first) };
  for (const name of names) callee = { kind: "attribute", owner: callee, name };
  const list = node.children.find((child) => child.type === "ArgList");
  return list ? { kind: "call", callee, args: lowerArguments(list), line: node.line } : callee;
}

function lowerDefinition(node: Node, decorators: Expression[]): StatementBody {
  const part = (type: string): Node | undefined => node.children.find((child) => child.type === type);
  const name = identifier(part("VariableName"));
  const block = required(part("Body"));
  const body = lowerStatements(block.children);
  const own = ownNodes(block);
  const declared = new Map(own.filter((each) => each.type === "ScopeStatement").flatMap(declarations));
  if (node.type === "ClassDefinition") {
    if (declared.size > 0) return { kind: "opaque", code: node.text };
    const list = part("ArgList");
    const bases = list ? lowerArguments(list).map((argument) => argument.value) : [];
    return { kind: "class", name, bases, body, decorators, code: node.text };
  }
  const walruses = own.filter((each) => each.type === "NamedExpression").map((each) => identifier(each.children[0]));
  for (const bound of [...boundNames(body), ...walruses]) if (!declared.has(bound)) declared.set(bound, "local");
  const parameters = lowerParameters(inside(required(part("ParamList"))));
  const isSuspended = part("async") !== undefined || own.some((each) => each.type === "yield");
  return { kind: "def", name, decorators, definition: { parameters, body, code: node.text, isSuspended, declared } };
}

/** The descendants that belong to the same function or class. */
function ownNodes(node: Node, found: Node[] = []): Node[] {
  for (const child of node.children) {
    found.push(child);
    if (child.type !== "FunctionDefinition" && child.type !== "ClassDefinition") ownNodes(child, found);
  }
  return found;
}

function declarations({ children: [keyword, ...names] }: Node): [string, string][] {
  return splitAt(names, ",").map(([name]) => [identifier(name), required(keyword).text]);
}
