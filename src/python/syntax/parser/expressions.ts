import { Node, type Part, UnreadableSyntax } from "../nodes.ts";
import { Cursor } from "./cursor.ts";
import { constant, numberOf, readStrings } from "./literals.ts";
import type { Token } from "./tokens.ts";

/** From the loosest to the tightest. */
const BINARY_LEVELS: readonly Readonly<Record<string, string>>[] = [
  { "|": "BitOr" },
  { "^": "BitXor" },
  { "&": "BitAnd" },
  { "<<": "LShift", ">>": "RShift" },
  { "+": "Add", "-": "Sub" },
  { "*": "Mult", "@": "MatMult", "/": "Div", "%": "Mod", "//": "FloorDiv" },
  { "**": "Pow" },
];
const POWER = BINARY_LEVELS.length - 1;
export const BINARY = new Map(
  BINARY_LEVELS.flatMap((types, level) =>
    Object.entries(types).map(([text, type]) => [text, { type, level }] as const),
  ),
);
const UNARY = new Map(Object.entries({ "+": "UAdd", "-": "USub", "~": "Invert" }));
const COMPARISONS = new Map(
  Object.entries({
    "==": "Eq",
    "!=": "NotEq",
    "<": "Lt",
    "<=": "LtE",
    ">": "Gt",
    ">=": "GtE",
    in: "In",
    "not in": "NotIn",
    is: "Is",
    "is not": "IsNot",
  }),
);
const CONSTANTS = new Map(Object.entries({ None: null, True: true, False: false }));
const OPENERS = ["(", "[", "{", "*", "...", "not", "lambda", "await", ...UNARY.keys(), ...CONSTANTS.keys()];

/** A node without fields or place, such as an operator. */
export function symbol(type: string, code = ""): Node {
  return new Node(type, {}, code, 0);
}

const LOAD = symbol("Load");

/** Marks an expression as one that is assigned or deleted. */
export function asTarget(node: Node, context = "Store"): Node {
  if (!node.fields.ctx) throw new UnreadableSyntax();
  node.fields.ctx = symbol(context);
  for (const inner of node.type === "Starred" ? [node.one("value")] : node.all("elts")) asTarget(inner, context);
  return node;
}

export function seesExpression(cursor: Cursor): boolean {
  const { kind } = cursor.peek();
  return kind === "number" || kind === "string" || cursor.seesName() || cursor.sees(...OPENERS);
}

/** Expressions with commas between them, which make a tuple. */
export function readList(cursor: Cursor, item = readItem): Node {
  const start = cursor.peek();
  const first = item(cursor);
  if (!cursor.sees(",")) return first;
  const elts = [first];
  while (cursor.take(",") && (seesExpression(cursor) || (item === readSlice && cursor.sees(":"))))
    elts.push(item(cursor));
  return cursor.node("Tuple", start, { elts, ctx: LOAD });
}

/** What may stand on the right of `=`. */
export function readValue(cursor: Cursor): Node {
  const start = cursor.peek();
  if (!cursor.take("yield")) return readList(cursor);
  if (cursor.take("from")) return cursor.node("YieldFrom", start, { value: readExpression(cursor) });
  return cursor.node("Yield", start, { value: seesExpression(cursor) ? readList(cursor) : null });
}

/** An expression, which may be starred or named with `:=`. */
export function readItem(cursor: Cursor): Node {
  const start = cursor.peek();
  if (cursor.take("*")) return cursor.node("Starred", start, { value: readExpression(cursor), ctx: LOAD });
  const first = readExpression(cursor);
  if (first.type !== "Name" || !cursor.take(":=")) return first;
  return cursor.node("NamedExpr", start, { target: asTarget(first), value: readExpression(cursor) });
}

/** It stops before `in`. */
export function readTarget(cursor: Cursor): Node {
  const start = cursor.peek();
  return cursor.take("*")
    ? cursor.node("Starred", start, { value: readBinary(cursor), ctx: LOAD })
    : readBinary(cursor);
}

export function readExpression(cursor: Cursor): Node {
  return cursor.nested(() => {
    const start = cursor.peek();
    if (cursor.take("lambda")) {
      return cursor.node("Lambda", start, { args: readParameters(cursor, ":"), body: readExpression(cursor) });
    }
    const body = readLogical(cursor);
    if (!cursor.take("if")) return body;
    const test = readLogical(cursor);
    cursor.expect("else");
    return cursor.node("IfExp", start, { test, body, orelse: readExpression(cursor) });
  });
}

function readLogical(cursor: Cursor, word = "or"): Node {
  const start = cursor.peek();
  const values: Node[] = [];
  do values.push(word === "or" ? readLogical(cursor, "and") : readComparison(cursor));
  while (cursor.take(word));
  const [first] = values;
  if (first && values.length === 1) return first;
  return cursor.node("BoolOp", start, { op: symbol(word === "or" ? "Or" : "And", word), values });
}

function readComparison(cursor: Cursor): Node {
  const start = cursor.peek();
  if (cursor.take("not")) {
    return cursor.node("UnaryOp", start, {
      op: symbol("Not", "not"),
      operand: cursor.nested(() => readComparison(cursor)),
    });
  }
  const left = readBinary(cursor);
  const ops: Node[] = [];
  const comparators: Node[] = [];
  for (;;) {
    const pair = cursor.sees("is", "not") ? `${cursor.peek().text} ${cursor.peek(1).text}` : "";
    const text = COMPARISONS.has(pair) ? pair : cursor.peek().text;
    const type = COMPARISONS.get(text);
    if (!type) return ops.length === 0 ? left : cursor.node("Compare", start, { left, ops, comparators });
    for (const word of text.split(" ")) cursor.expect(word);
    ops.push(symbol(type, text));
    comparators.push(readBinary(cursor));
  }
}

function readBinary(cursor: Cursor, lowest = 0): Node {
  const start = cursor.peek();
  const sign = UNARY.get(start.text);
  const tightest = (): Node => cursor.nested(() => readBinary(cursor, POWER));
  let left = sign
    ? cursor.node("UnaryOp", start, { op: symbol(sign, cursor.next().text), operand: tightest() })
    : readPrimary(cursor);
  for (
    let found = BINARY.get(cursor.peek().text);
    found && found.level >= lowest;
    found = BINARY.get(cursor.peek().text)
  ) {
    const op = symbol(found.type, cursor.next().text);
    const right = found.level === POWER ? tightest() : readBinary(cursor, found.level + 1);
    left = cursor.node("BinOp", start, { left, op, right });
  }
  return left;
}

function readPrimary(cursor: Cursor): Node {
  const start = cursor.peek();
  if (cursor.take("await")) return cursor.node("Await", start, { value: cursor.nested(() => readPrimary(cursor)) });
  let value = readAtom(cursor);
  for (;;) {
    if (cursor.take(".")) value = cursor.node("Attribute", start, { value, attr: cursor.name(), ctx: LOAD });
    else if (cursor.sees("(")) value = cursor.node("Call", start, { func: value, ...readArguments(cursor) });
    else if (cursor.take("[")) {
      const opening = cursor.peek();
      const index = readList(cursor, readSlice);
      const slice = index.type === "Starred" ? cursor.node("Tuple", opening, { elts: [index], ctx: LOAD }) : index;
      cursor.expect("]");
      value = cursor.node("Subscript", start, { value, slice, ctx: LOAD });
    } else return value;
  }
}

function readSlice(cursor: Cursor): Node {
  const start = cursor.peek();
  const bound = (): Node | null => (seesExpression(cursor) ? readExpression(cursor) : null);
  const lower = cursor.sees(":") ? null : readItem(cursor);
  if (lower && !cursor.sees(":")) return lower;
  cursor.expect(":");
  return cursor.node("Slice", start, { lower, upper: bound(), step: cursor.take(":") ? bound() : null });
}

export function readArguments(cursor: Cursor): { args: Node[]; keywords: Node[] } {
  const opening = cursor.next();
  const all = cursor.until(")", () => {
    const start = cursor.peek();
    if (cursor.take("**")) return cursor.node("keyword", start, { arg: null, value: readExpression(cursor) });
    if (cursor.peek(1).text === "=") {
      const arg = cursor.name();
      cursor.next();
      return cursor.node("keyword", start, { arg, value: readExpression(cursor) });
    }
    const elt = readItem(cursor);
    return seesLoop(cursor) ? cursor.node("GeneratorExp", opening, { elt, generators: readLoops(cursor) }) : elt;
  });
  return { args: all.filter(({ type }) => type !== "keyword"), keywords: all.filter(({ type }) => type === "keyword") };
}

/** Reads up to and including the closing token, which is `:` for a lambda. */
export function readParameters(cursor: Cursor, closing: string): Node {
  const start = cursor.peek();
  const fields = {
    posonlyargs: [] as Node[],
    args: [] as Node[],
    vararg: null as Part,
    kwonlyargs: [] as Node[],
    kw_defaults: [] as Part[],
    kwarg: null as Part,
    defaults: [] as Node[],
  };
  const parameter = (): Node =>
    cursor.node("arg", cursor.peek(), {
      arg: cursor.name(),
      annotation: closing === ")" && cursor.take(":") ? readItem(cursor) : null,
    });
  let areKeywords = false;
  cursor.until(closing, () => {
    if (cursor.take("/")) fields.posonlyargs = fields.args.splice(0);
    else if (cursor.take("**")) fields.kwarg = parameter();
    else if (cursor.take("*")) {
      areKeywords = true;
      fields.vararg = cursor.seesName() ? parameter() : null;
    } else {
      (areKeywords ? fields.kwonlyargs : fields.args).push(parameter());
      const fallback = cursor.take("=") ? readExpression(cursor) : null;
      if (areKeywords) fields.kw_defaults.push(fallback);
      else if (fallback) fields.defaults.push(fallback);
      else if (fields.defaults.length > 0) throw new UnreadableSyntax();
    }
  });
  return cursor.node("arguments", start, fields);
}

function readAtom(cursor: Cursor): Node {
  const start = cursor.peek();
  const { kind, text, line } = start;
  if (kind === "string") {
    return readStrings(cursor, (tokens) => {
      const inner = new Cursor(cursor.code, tokens, cursor);
      const value = readValue(inner);
      inner.expectKind("end");
      return value;
    });
  }
  if (cursor.seesName()) return cursor.node("Name", start, { id: cursor.name(), ctx: LOAD });
  cursor.next();
  if (kind === "number") return constant(numberOf(text), text, line);
  if (CONSTANTS.has(text)) return constant({ kind: "constant", value: CONSTANTS.get(text) ?? null }, text, line);
  if (text === "...") return constant({ kind: "unmodelled", code: text }, text, line);
  if (text === "(") return readParenthesized(cursor, start);
  if (text === "{") return readBraces(cursor, start);
  if (text !== "[") throw new UnreadableSyntax();
  return readDisplay(cursor, start, cursor.sees("]") ? undefined : readItem(cursor), "]");
}

function readParenthesized(cursor: Cursor, start: Token): Node {
  if (cursor.sees(")")) return readDisplay(cursor, start, undefined, ")");
  const first = cursor.sees("yield") ? cursor.nested(() => readValue(cursor)) : readItem(cursor);
  return cursor.take(")") ? first : readDisplay(cursor, start, first, ")");
}

const DISPLAYS = {
  ")": { plain: "Tuple", looped: "GeneratorExp" },
  "]": { plain: "List", looped: "ListComp" },
  "}": { plain: "Set", looped: "SetComp" },
};

/** The rest of a tuple, list or set after its first item. */
function readDisplay(cursor: Cursor, start: Token, first: Node | undefined, closing: keyof typeof DISPLAYS): Node {
  const { plain, looped } = DISPLAYS[closing];
  if (first && seesLoop(cursor)) {
    const generators = readLoops(cursor);
    cursor.expect(closing);
    return cursor.node(looped, start, { elt: first, generators });
  }
  if (!cursor.sees(closing)) cursor.expect(",");
  const elts = [...(first ? [first] : []), ...cursor.until(closing, () => readItem(cursor))];
  return cursor.node(plain, start, plain === "Set" ? { elts } : { elts, ctx: LOAD });
}

function readBraces(cursor: Cursor, start: Token): Node {
  const entry = (given?: Node): [Node | null, Node] => {
    if (!given && cursor.take("**")) return [null, readExpression(cursor)];
    const key = given ?? readExpression(cursor);
    cursor.expect(":");
    return [key, readExpression(cursor)];
  };
  const first = cursor.sees("}", "**") ? undefined : readItem(cursor);
  if (first && !cursor.sees(":")) return readDisplay(cursor, start, first, "}");
  const opening = first && entry(first);
  if (opening && seesLoop(cursor)) {
    const generators = readLoops(cursor);
    cursor.expect("}");
    return cursor.node("DictComp", start, { key: opening[0], value: opening[1], generators });
  }
  if (opening && !cursor.sees("}")) cursor.expect(",");
  const entries = [...(opening ? [opening] : []), ...cursor.until("}", entry)];
  return cursor.node("Dict", start, { keys: entries.map(([key]) => key), values: entries.map(([, value]) => value) });
}

function seesLoop(cursor: Cursor): boolean {
  return cursor.sees("for", "async");
}

function readLoops(cursor: Cursor): Node[] {
  const loops: Node[] = [];
  while (seesLoop(cursor)) {
    const start = cursor.peek();
    const isAsync = cursor.take("async");
    cursor.expect("for");
    const target = asTarget(cursor.nested(() => readList(cursor, readTarget)));
    cursor.expect("in");
    const iter = cursor.nested(() => readLogical(cursor));
    const ifs: Node[] = [];
    while (cursor.take("if")) ifs.push(cursor.nested(() => readLogical(cursor)));
    loops.push(cursor.node("comprehension", start, { target, iter, ifs, is_async: BigInt(isAsync) }));
  }
  return loops;
}
