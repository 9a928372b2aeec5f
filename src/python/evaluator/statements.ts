import type { Expression, Statement, StatementOf } from "../syntax/tree.ts";
import { executeFor, executeIf, executeTry, executeWhile, executeWith } from "./blocks.ts";
import { Jump } from "./control.ts";
import { assign, defineFunction, evaluate, truthOf } from "./expressions.ts";
import { executeFromImport, executeImport } from "./import-statements.ts";
import type { Machine } from "./machine.ts";
import { attributeOf, itemOf, setAttribute, setItem } from "./members.ts";
import { innerScope } from "./names.ts";
import { runOpaque } from "./opaque.ts";
import { applyInPlace } from "./operators.ts";
import { bind, deleteEntry, variablesFor } from "./store.ts";
import { Code, Dict, Native, type Scope, Unknown, unsupported, type Value } from "./values.ts";

export function executeStatement(machine: Machine, scope: Scope, node: Statement): void {
  const { control } = machine;
  if (scope.file !== undefined) control.origin = { file: scope.file, line: node.line };
  const of = (child: Expression | undefined): Value => (child ? evaluate(machine, scope, child) : null);
  switch (node.kind) {
    case "pass":
      break;
    case "expression":
      of(node.value);
      break;
    case "assign": {
      const value = of(node.value);
      for (const target of node.targets) assign(machine, scope, target, value);
      break;
    }
    case "update":
      executeUpdate(machine, scope, node);
      break;
    case "delete":
      for (const target of node.targets) executeDelete(machine, scope, target);
      break;
    case "break":
    case "continue":
      throw new Jump(node.kind, null, control.cause(`\`${node.kind}\` outside a loop`));
    case "return":
    case "raise":
      throw jumpWith(machine, node.kind, of(node.value));
    case "assert":
      if (truthOf(machine, of(node.test)) === false) throw jumpWith(machine, "raise", new Native("AssertionError", {}));
      break;
    case "import":
      executeImport(machine, scope, node);
      break;
    case "from":
      executeFromImport(machine, scope, node);
      break;
    case "if":
      executeIf(machine, scope, node);
      break;
    case "while":
      executeWhile(machine, scope, node);
      break;
    case "for":
      executeFor(machine, scope, node);
      break;
    case "try":
      executeTry(machine, scope, node);
      break;
    case "with":
      executeWith(machine, scope, node);
      break;
    case "def":
    case "class":
      executeDefinition(machine, scope, node);
      break;
    case "opaque":
      executeOpaque(machine, scope, node.code);
  }
}

function jumpWith(machine: Machine, kind: "return" | "raise", value: Value): Jump {
  const cause = machine.control.cause(`\`${kind}${value instanceof Native ? ` ${value.name}` : ""}\``);
  const doubt = machine.control.doubtWithin(kind);
  if (doubt) machine.escape([value], doubt);
  return new Jump(kind, value, cause);
}

function executeUpdate(machine: Machine, scope: Scope, { target, operator, value }: StatementOf<"update">): void {
  const updated = (old: Value): Value => {
    const operand = evaluate(machine, scope, value);
    return machine.attempt([old, operand], () => applyInPlace(machine, operator, old, operand));
  };
  if (target.kind === "attribute" || target.kind === "subscript") {
    const owner = evaluate(machine, scope, target.owner);
    const key = target.kind === "attribute" ? target.name : evaluate(machine, scope, target.index);
    const name = target.kind === "attribute" ? target.name : undefined;
    const result = updated(
      machine.attempt([owner], () => (name ? attributeOf(machine, owner, name) : itemOf(machine, owner, key))),
    );
    machine.attempt([owner, result], () =>
      name ? setAttribute(machine, owner, name, result) : setItem(machine, owner, key, result),
    );
  } else assign(machine, scope, target, updated(evaluate(machine, scope, target)));
}

function executeDelete(machine: Machine, scope: Scope, target: Expression): void {
  if (target.kind === "name") {
    evaluate(machine, scope, target);
    deleteEntry(machine, variablesFor(scope, target.name), target.name);
  } else if (target.kind === "tuple" || target.kind === "list") {
    for (const item of target.items) executeDelete(machine, scope, item);
  } else if (target.kind === "subscript") {
    const [owner, index] = [evaluate(machine, scope, target.owner), evaluate(machine, scope, target.index)];
    machine.attempt([owner], () => {
      if (!(owner instanceof Dict)) unsupported("`del` of an item", owner);
      if (itemOf(machine, owner, index) instanceof Unknown) machine.unknown("`del` of an item");
      deleteEntry(machine, owner, index);
    });
  } else assign(machine, scope, target, machine.unknown("`del` of an attribute"));
}

function executeDefinition(machine: Machine, scope: Scope, node: StatementOf<"def" | "class">): void {
  const decorators = node.decorators.map((decorator) => evaluate(machine, scope, decorator));
  const plain =
    node.kind === "def" ? defineFunction(machine, scope, node.definition) : defineClass(machine, scope, node);
  const value = decorators.reduceRight<Value>((inner, decorator) => machine.callWith(decorator, inner), plain);
  bind(machine, scope, node.name, value);
}

/** The body runs, for its effects; the class itself is never looked into. */
function defineClass(machine: Machine, scope: Scope, node: StatementOf<"class">): Code {
  const cause = machine.control.cause(`the class \`${node.name}\``);
  const bases = node.bases.map((base) => evaluate(machine, scope, base));
  const body = innerScope(machine, scope, "class");
  machine.execute(node.body, body);
  const code = new Code(node.code, scope, [body.variables, ...bases], cause);
  if (bases.some(runsCodeForSubclasses) || node.code.includes("__set_name__")) machine.escape([code], cause);
  return code;
}

function runsCodeForSubclasses(base: Value): boolean {
  if (!(base instanceof Code)) return false;
  return /__init_subclass__|\(\s*type\s*\)/.test(base.text) || base.holds.some(runsCodeForSubclasses);
}

function executeOpaque(machine: Machine, scope: Scope, text: string): void {
  const [, keyword, name] = /^(def|class) +(\w+)/.exec(text) ?? [];
  if (name === undefined) {
    runOpaque(machine, scope, text);
    return;
  }
  const code = new Code(text, scope, [], machine.control.cause(`\`${name}\`, whose syntax is invalid or not followed`));
  if (keyword === "class") machine.escape([code], code.cause);
  bind(machine, scope, name, code);
}
