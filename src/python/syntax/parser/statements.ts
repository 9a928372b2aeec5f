import { type Node, type Part, required, UnreadableSyntax } from "../nodes.ts";
import { Cursor } from "./cursor.ts";
import {
  asTarget,
  BINARY,
  readArguments,
  readExpression,
  readItem,
  readList,
  readParameters,
  readTarget,
  readValue,
  seesExpression,
  symbol,
} from "./expressions.ts";
import { type Token, tokenize } from "./tokens.ts";

const BARE = new Map(Object.entries({ pass: "Pass", break: "Break", continue: "Continue" }));

/** Reads Python 3 up to 3.14. It lets some invalid code through, on which the build would fail anyway. */
export function readModule(code: string, firstLine: number): Node[] {
  const cursor = new Cursor(code, tokenize(code, firstLine));
  return readStatements(cursor, "end");
}

function readStatements(cursor: Cursor, end: "end" | "dedent"): Node[] {
  const lines: Node[][] = [];
  while (cursor.peek().kind !== end) {
    const compound = cursor.nested(() => readCompound(cursor));
    lines.push(compound ? [compound] : readLine(cursor));
  }
  cursor.expectKind(end);
  return lines.flat();
}

function readBlock(cursor: Cursor): Node[] {
  cursor.expect(":");
  if (cursor.peek().kind !== "newline") return readLine(cursor);
  cursor.next();
  cursor.expectKind("indent");
  return readStatements(cursor, "dedent");
}

function readClause(cursor: Cursor, keyword: string): Node[] {
  return cursor.take(keyword) ? readBlock(cursor) : [];
}

function readLine(cursor: Cursor): Node[] {
  const statements = [readSimple(cursor)];
  while (cursor.take(";") && cursor.peek().kind !== "newline") statements.push(readSimple(cursor));
  cursor.expectKind("newline");
  return statements;
}

function readSimple(cursor: Cursor): Node {
  const start = cursor.peek();
  const node = (type: string, fields?: Record<string, Part>): Node => cursor.node(type, start, fields);
  const after = (word: string): Node | null => (cursor.take(word) ? readExpression(cursor) : null);
  if (BARE.has(start.text)) return node(required(BARE.get(cursor.next().text)));
  if (cursor.take("return")) return node("Return", { value: seesExpression(cursor) ? readList(cursor) : null });
  if (cursor.take("raise"))
    return node("Raise", { exc: seesExpression(cursor) ? readExpression(cursor) : null, cause: after("from") });
  if (cursor.take("assert")) return node("Assert", { test: readExpression(cursor), msg: after(",") });
  if (cursor.take("global")) return node("Global", { names: cursor.separated(() => cursor.name()) });
  if (cursor.take("nonlocal")) return node("Nonlocal", { names: cursor.separated(() => cursor.name()) });
  if (cursor.take("import")) return node("Import", { names: cursor.separated(() => readAlias(cursor)) });
  if (cursor.take("from")) return node("ImportFrom", readFromImport(cursor));
  if (cursor.take("del")) {
    const targets: Node[] = [];
    do targets.push(asTarget(readTarget(cursor), "Del"));
    while (cursor.take(",") && seesExpression(cursor));
    return node("Delete", { targets });
  }
  if (cursor.seesName(1) && cursor.take("type")) {
    const name = asTarget(cursor.node("Name", cursor.peek(), { id: cursor.name(), ctx: symbol("Load") }));
    const parameters = readTypeParameters(cursor);
    cursor.expect("=");
    return node("TypeAlias", { name, type_params: [], ...parameters, value: readExpression(cursor) });
  }
  return readAssignment(cursor, start);
}

function readAssignment(cursor: Cursor, start: Token): Node {
  const first = readValue(cursor);
  if (cursor.take(":")) {
    return cursor.node("AnnAssign", start, {
      target: asTarget(first),
      annotation: readExpression(cursor),
      value: cursor.take("=") ? readValue(cursor) : null,
      simple: BigInt(first.type === "Name" && start.text !== "("),
    });
  }
  const { text } = cursor.peek();
  const update = text.endsWith("=") ? BINARY.get(text.slice(0, -1)) : undefined;
  if (update) {
    const op = symbol(update.type, cursor.next().text.slice(0, -1));
    return cursor.node("AugAssign", start, { target: asTarget(first), op, value: readValue(cursor) });
  }
  const targets: Node[] = [];
  let value = first;
  for (; cursor.take("="); value = readValue(cursor)) targets.push(asTarget(value));
  return targets.length > 0 ? cursor.node("Assign", start, { targets, value }) : cursor.node("Expr", start, { value });
}

function readDotted(cursor: Cursor): string {
  let name = cursor.name();
  while (cursor.take(".")) name += `.${cursor.name()}`;
  return name;
}

function readAlias(cursor: Cursor): Node {
  return cursor.node("alias", cursor.peek(), {
    name: cursor.take("*") ? "*" : readDotted(cursor),
    asname: cursor.take("as") ? cursor.name() : null,
  });
}

function readFromImport(cursor: Cursor): Record<string, Part> {
  let level = 0;
  while (cursor.sees(".", "...")) level += cursor.next().text.length;
  const module = level > 0 && cursor.sees("import") ? null : readDotted(cursor);
  cursor.expect("import");
  const alias = (): Node => readAlias(cursor);
  return { module, names: cursor.take("(") ? cursor.until(")", alias) : cursor.separated(alias), level: BigInt(level) };
}

/** Undefined when the statement is a simple one. */
function readCompound(cursor: Cursor): Node | undefined {
  const decorators: Node[] = [];
  while (cursor.take("@")) {
    decorators.push(readItem(cursor));
    cursor.expectKind("newline");
  }
  const start = cursor.peek();
  const prefix = cursor.take("async") ? "Async" : "";
  const node = (type: string, fields: Record<string, Part>): Node => cursor.node(prefix + type, start, fields);
  if (cursor.take("def")) return node("FunctionDef", readFunction(cursor, decorators));
  if (cursor.take("class")) return node("ClassDef", readClass(cursor, decorators));
  if (decorators.length > 0) throw new UnreadableSyntax();
  if (cursor.take("with")) return node("With", { items: readWithItems(cursor), body: readBlock(cursor) });
  if (cursor.take("for")) {
    const target = asTarget(readList(cursor, readTarget));
    cursor.expect("in");
    return node("For", { target, iter: readList(cursor), body: readBlock(cursor), orelse: readClause(cursor, "else") });
  }
  if (prefix) throw new UnreadableSyntax();
  if (cursor.take("while"))
    return node("While", { test: readItem(cursor), body: readBlock(cursor), orelse: readClause(cursor, "else") });
  if (cursor.sees("if")) return readIf(cursor);
  if (cursor.sees("try")) return readTry(cursor);
  return cursor.sees("match") ? readMatch(cursor) : undefined;
}

function readTypeParameters(cursor: Cursor): Record<string, Part> {
  if (!cursor.take("[")) return {};
  const parameters = cursor.skipTo("]");
  cursor.next();
  return { type_params: [parameters] };
}

function readFunction(cursor: Cursor, decorators: Node[]): Record<string, Part> {
  const name = cursor.name();
  const types = readTypeParameters(cursor);
  cursor.expect("(");
  const args = readParameters(cursor, ")");
  const returns = cursor.take("->") ? readExpression(cursor) : null;
  return { name, args, body: readBlock(cursor), decorator_list: decorators, returns, ...types };
}

function readClass(cursor: Cursor, decorators: Node[]): Record<string, Part> {
  const name = cursor.name();
  const types = readTypeParameters(cursor);
  const { args, keywords } = cursor.sees("(") ? readArguments(cursor) : { args: [], keywords: [] };
  return { name, bases: args, keywords, body: readBlock(cursor), decorator_list: decorators, ...types };
}

function readIf(cursor: Cursor): Node {
  return cursor.node("If", cursor.next(), {
    test: readItem(cursor),
    body: readBlock(cursor),
    orelse: cursor.sees("elif") ? [cursor.nested(() => readIf(cursor))] : readClause(cursor, "else"),
  });
}

function readWithItems(cursor: Cursor): Node[] {
  const item = (): Node =>
    cursor.node("withitem", cursor.peek(), {
      context_expr: readExpression(cursor),
      optional_vars: cursor.take("as") ? asTarget(readTarget(cursor)) : null,
    });
  const bracketed = (): Node[] => {
    cursor.expect("(");
    const items = cursor.until(")", item);
    return required(items.length > 0 && cursor.sees(":") ? items : undefined);
  };
  return (cursor.sees("(") ? cursor.attempt(bracketed) : undefined) ?? cursor.separated(item);
}

function readTry(cursor: Cursor): Node {
  const start = cursor.next();
  const body = readBlock(cursor);
  const isStarred = cursor.sees("except") && cursor.peek(1).text === "*";
  const handlers: Node[] = [];
  while (cursor.sees("except")) {
    const keyword = cursor.next();
    if (isStarred) cursor.expect("*");
    const type = cursor.sees(":") ? null : readList(cursor);
    const name = cursor.take("as") ? cursor.name() : null;
    handlers.push(cursor.node("ExceptHandler", keyword, { type, name, body: readBlock(cursor) }));
  }
  const [orelse, finalbody] = [readClause(cursor, "else"), readClause(cursor, "finally")];
  if (handlers.length + finalbody.length === 0) throw new UnreadableSyntax();
  return cursor.node(isStarred ? "TryStar" : "Try", start, { body, handlers, orelse, finalbody });
}

/** `match` is a keyword only here. The patterns are passed over. */
function readMatch(cursor: Cursor): Node | undefined {
  const start = cursor.peek();
  const subject = cursor.attempt(() => {
    cursor.next();
    const value = readList(cursor);
    cursor.expect(":");
    cursor.expectKind("newline");
    return value;
  });
  if (!subject) return undefined;
  cursor.expectKind("indent");
  const cases: Node[] = [];
  while (cursor.sees("case")) {
    const keyword = cursor.next();
    const pattern = cursor.skipTo(":", "if");
    const guard = cursor.take("if") ? readItem(cursor) : null;
    cases.push(cursor.node("match_case", keyword, { pattern, guard, body: readBlock(cursor) }));
  }
  cursor.expectKind("dedent");
  return cursor.node("Match", start, { subject, cases });
}
