// A syntax tree as JSON, from CPython and from the parser, in one form.
import { Node, UNREAD } from "../../../src/python/syntax/nodes.ts";

export const DUMP = `
import ast, struct, warnings
warnings.simplefilter("ignore")
def dump(part):
    if isinstance(part, list): return [dump(each) for each in part]
    if isinstance(part, ast.pattern): return "${UNREAD}"
    if isinstance(part, ast.Constant):
        value = part.value
        if value is ... or isinstance(value, complex): return "unmodelled"
        if isinstance(value, float): return ["float", struct.pack(">d", value).hex()]
        if isinstance(value, bytes): return ["bytes", value.decode("latin1")]
        return ["int", hex(value)] if type(value) is int else [value]
    if not isinstance(part, ast.AST): return part
    fields = [[name, dump(value)] for name, value in ast.iter_fields(part) if name != "type_comment"]
    return [type(part).__name__, part.lineno if isinstance(part, ast.stmt) else 0, *fields]
def answer(source):
    return dump(ast.parse(source).body)
`;

const STATEMENT =
  /^(?:Async\w+|\w+Def|Return|Delete|\w*Assign|For|While|If|With|Match|Raise|Try\w*|Assert|Import\w*|Global|Nonlocal|Expr|Pass|Break|Continue)$/;

export function dump(part) {
  if (Array.isArray(part)) return part.map(dump);
  if (!(part instanceof Node)) return typeof part === "bigint" ? Number(part) : part;
  if (part.type === UNREAD) return UNREAD;
  if (part.literal) return dumpLiteral(part.literal);
  const fields = Object.entries(part.fields).map(([name, value]) => [name, dump(value)]);
  return [part.type, STATEMENT.test(part.type) ? part.line : 0, ...fields];
}

function dumpLiteral({ kind, value }) {
  if (kind !== "constant") return kind === "bytes" ? [kind, value] : kind;
  if (typeof value === "number") return ["float", Buffer.from(Float64Array.of(value).buffer).reverse().toString("hex")];
  return typeof value === "bigint" ? ["int", `0x${value.toString(16)}`] : [value];
}
