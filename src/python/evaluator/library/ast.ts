import { lowerExpression } from "../../syntax/expressions.ts";
import { isLiteral } from "../../syntax/literal-eval.ts";
import { Node } from "../../syntax/nodes.ts";
import { syntaxTree } from "../../syntax/parse.ts";
import { native } from "../calls.ts";
import { modelClass } from "../classes.ts";
import { evaluate } from "../expressions.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { innerScope } from "../names.ts";
import { definedMember, method } from "../objects.ts";
import { asString, type Class, known, List, Unknown, unsupported, type Value } from "../values.ts";
import { AstNode, nodeClasses, OLD_CONSTANTS, toAstNode } from "./ast-nodes.ts";
import { sourceText } from "./execution.ts";
import { byName, type Members } from "./model.ts";

/** Parsing this many characters costs one step. */
const CHARACTERS_PER_STEP = 10;

export function astMembers(machine: Machine): Members {
  const classes = nodeClasses();
  return {
    ...Object.fromEntries(classes),
    NodeVisitor: visitorClass(machine),
    ...byName([
      native("parse", "source filename? mode?", (source, _, mode = "exec") =>
        toAstNode(machine, parse(machine, sourceText(machine, source), asString(mode)), classes, machine.list([])),
      ),
      native("literal_eval", "node_or_string", (given) => literalValue(machine, given)),
      native("walk", "node", (root) => machine.stream(walk(machine, root), [root])),
      native("iter_child_nodes", "node", (parent) => machine.stream(childrenOf(machine, parent), [parent])),
      // It is left unknown without the tree being lost.
      native("get_docstring", "node clean?", () => new Unknown(machine.control.cause("a docstring"))),
    ]),
  };
}

export function parse(machine: Machine, code: string, mode = "exec"): Node {
  machine.control.spend(code.length / CHARACTERS_PER_STEP);
  const body = syntaxTree({ code, line: 1 }) ?? unsupported("text whose syntax is not followed");
  if (mode === "exec") return new Node("Module", { body, type_ignores: [] }, "", 1);
  const [only, extra] = body;
  if (mode !== "eval" || only?.type !== "Expr" || extra) return unsupported("text that is not one expression");
  return new Node("Expression", { body: only.one("value") }, "", 1);
}

function literalValue(machine: Machine, given: Value): Value {
  if (given instanceof AstNode) checkUnchanged(machine, given);
  const root = given instanceof AstNode ? given.node : parse(machine, asString(given).replace(/^[ \t]+/, ""), "eval");
  const node = root.type === "Expression" ? root.one("body") : root;
  const expression = lowerExpression(node);
  // Python also takes `set()` and complex sums.
  const verdict = isLiteral(expression) || (/\bset\b|\dj/i.test(node.code) ? undefined : isLiteral(expression));
  if (verdict === undefined) unsupported("`literal_eval` of this code");
  if (!verdict) machine.fail("ValueError", "`literal_eval` of code that is not a literal");
  const variables = machine.dict();
  return evaluate(
    machine,
    innerScope(
      machine,
      { kind: "module", variables, globals: variables, parent: undefined, file: undefined },
      "function",
    ),
    expression,
  );
}

/** The parser's node no longer stands for one whose lists the code has changed. */
function checkUnchanged(machine: Machine, parent: AstNode): void {
  const children = childrenOf(machine, parent);
  const { children: parsed } = parent.node;
  if (children.length !== parsed.length) unsupported("a syntax tree that was changed");
  for (const [index, child] of children.entries()) {
    if (!(child instanceof AstNode) || child.node !== parsed[index])
      unsupported("a syntax tree that was changed", child);
    machine.control.nested(() => checkUnchanged(machine, child));
  }
}

function childrenOf(machine: Machine, parent: Value): Value[] {
  if (!(parent instanceof AstNode)) return unsupported("a value that should be a node", parent);
  return Object.keys(parent.node.fields)
    .map((name) => attributeOf(machine, parent, name))
    .flatMap((part) => (part instanceof List ? known(part).items : [part]))
    .filter((part) => part instanceof AstNode || part instanceof Unknown);
}

function* walk(machine: Machine, root: Value): Generator<Value> {
  const queue = [root];
  for (const node of queue) {
    for (const child of childrenOf(machine, node)) queue.push(child);
    yield node;
  }
}

function visitorClass(machine: Machine): Class {
  return modelClass(machine, "NodeVisitor", {
    visit: method("visit", (self, { positional: [subject = null] }) => {
      if (!(subject instanceof AstNode)) return unsupported("a value that should be a node", subject);
      const defines = (type: string): boolean =>
        definedMember(self.type, `visit_${type}`) !== undefined ||
        [...known(self.variables).entries.values()].some(({ key }) => key === `visit_${type}`);
      const { type } = subject.node;
      if (
        definedMember(self.type, "__getattr__") !== undefined ||
        (type === "Constant" && Object.keys(OLD_CONSTANTS).some(defines))
      )
        unsupported("a visitor that chooses its methods in this way");
      return machine.callWith(attributeOf(machine, self, defines(type) ? `visit_${type}` : "generic_visit"), subject);
    }),
    generic_visit: method("generic_visit", (self, { positional: [parent = null] }) => {
      for (const child of childrenOf(machine, parent)) machine.callWith(attributeOf(machine, self, "visit"), child);
      return null;
    }),
  });
}
