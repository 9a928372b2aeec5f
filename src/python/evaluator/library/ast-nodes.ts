import { Node, type Part, UNREAD } from "../../syntax/nodes.ts";
import type { Machine } from "../machine.ts";
import { Bytes, known, type List, Native, Unknown, type Value } from "../values.ts";

const words = (text: string): string[] => text.split(/\s+/);

/** The types of node, by their abstract class. */
const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  mod: words("Module Expression"),
  stmt: words(`FunctionDef AsyncFunctionDef ClassDef Return Delete Assign AugAssign AnnAssign For AsyncFor While If With
    AsyncWith Match Raise Try TryStar Assert Import ImportFrom Global Nonlocal Expr Pass Break Continue`),
  expr: words(`BoolOp NamedExpr BinOp UnaryOp Lambda IfExp Dict Set ListComp SetComp DictComp GeneratorExp Await Yield
    YieldFrom Compare Call FormattedValue JoinedStr Constant Attribute Subscript Starred Name List Tuple Slice`),
  expr_context: words("Load Store Del"),
  operator: words("Add Sub Mult MatMult Div Mod Pow LShift RShift BitOr BitXor BitAnd FloorDiv"),
  boolop: words("And Or"),
  unaryop: words("Invert Not UAdd USub"),
  cmpop: words("Eq NotEq Lt LtE Gt GtE Is IsNot In NotIn"),
  excepthandler: words("ExceptHandler"),
};
const OTHER_TYPES = words("comprehension arguments arg keyword alias withitem match_case");
/** The classes from before `Constant`, which test its value. */
export const OLD_CONSTANTS: Readonly<Record<string, (value: Value) => boolean>> = {
  Str: (value) => typeof value === "string",
  Bytes: (value) => value instanceof Bytes,
  Num: (value) => typeof value === "bigint" || typeof value === "number",
  NameConstant: (value) => value === null || typeof value === "boolean",
};
/** Fields that Python has, but the parser does not keep. */
const UNKEPT = /^_|^(?:kind|type_\w+|(?:end_)?(?:lineno|col_offset))$/;

/** A node as Python code sees it. */
export class AstNode extends Native {
  readonly node: Node;

  constructor(node: Node, behaviour: Native["behaviour"]) {
    super(`ast.${node.type}`, behaviour);
    this.node = node;
  }
}

export function nodeClasses(): Map<string, Native> {
  const define = (name: string, test: (subject: AstNode) => boolean): [string, Native] => [
    name,
    new Native(`ast.${name} class`, {
      hasInstance: (value) => value instanceof AstNode && test(value),
      attribute: (member) => (member === "__name__" ? name : undefined),
    }),
  ];
  const families = Object.entries(FAMILIES);
  return new Map([
    define("AST", () => true),
    ...families.map(([name, types]) => define(name, ({ node }) => types.includes(node.type))),
    ...[...families.flatMap(([, types]) => types), ...OTHER_TYPES].map((name) =>
      define(name, ({ node }) => node.type === name),
    ),
    ...Object.entries(OLD_CONSTANTS).map(([name, test]) =>
      define(
        name,
        ({ node, behaviour }) => node.type === "Constant" && test(known(behaviour.attribute?.("value") ?? null)),
      ),
    ),
  ]);
}

/** Parts are made as they are read. `lists` holds those that code can change, so that the tree is lost as a whole. */
export function toAstNode(machine: Machine, node: Node, classes: ReadonlyMap<string, Native>, lists: List): Value {
  const type = classes.get(node.type);
  if (!type || node.type === UNREAD) return new Unknown(machine.control.cause("syntax that is not followed"));
  const convert = (part: Part): Value => {
    if (part instanceof Node) return toAstNode(machine, part, classes, lists);
    if (!Array.isArray(part)) return part;
    const list = Object.assign(machine.list(part.map(convert)), { born: lists.born });
    lists.items.push(list);
    return list;
  };
  const read = (name: string): Value | undefined => {
    const { literal, fields, line, code } = node;
    if (name === "__class__") return type;
    if (name === "lineno" && code && FAMILIES.stmt?.includes(node.type)) return BigInt(line);
    if (Object.hasOwn(fields, name)) return convert(fields[name] ?? null);
    if (literal && ["value", "s", "n"].includes(name)) {
      if (literal.kind === "constant") return literal.value;
      return literal.kind === "bytes"
        ? new Bytes(literal.value)
        : new Unknown(machine.control.cause("a constant that is not modelled"));
    }
    return UNKEPT.test(name)
      ? undefined
      : machine.fail("AttributeError", `\`${name}\`, which \`ast.${node.type}\` lacks`);
  };
  const made = new Map<string, Value | undefined>();
  return new AstNode(node, {
    type,
    holds: [lists],
    hasIdentity: node.line > 0,
    attribute(name) {
      known(lists);
      if (!made.has(name)) made.set(name, read(name));
      return made.get(name);
    },
  });
}
