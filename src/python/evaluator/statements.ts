import { quote } from "../../errors.ts";
import type { Expression, Statement, StatementOf } from "../syntax/tree.ts";
import { executeFor, executeIf, executeTry, executeWhile, executeWith } from "./blocks.ts";
import { Jump } from "./control.ts";
import { executeDefinition } from "./definitions.ts";
import { assign, evaluate, truthOf } from "./expressions.ts";
import { executeFromImport, executeImport } from "./import-statements.ts";
import { raisedText } from "./library/exceptions.ts";
import type { Machine } from "./machine.ts";
import { executeMatch } from "./match.ts";
import { attributeOf, itemOf, setAttribute, setItem } from "./members.ts";
import { applyInPlace } from "./operators.ts";
import { bind, deleteEntry, variablesFor } from "./store.ts";
import { textOf } from "./text.ts";
import { asInteger, Code, Dict, List, Module, Native, type Scope, Unknown, unsupported, type Value } from "./values.ts";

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
      throw jumpWith(machine, "return", of(node.value));
    case "raise":
      throw (node.value ? undefined : control.handled) ?? jumpWith(machine, "raise", of(node.value));
    case "assert":
      if (truthOf(machine, of(node.test)) === false) throw failedAssertion(machine, node.code, of(node.message));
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
    case "match":
      executeMatch(machine, scope, node);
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
  const cause = machine.control.cause(kind === "raise" ? raisedText(value) : "`return`");
  const doubt = machine.control.doubtWithin(kind);
  if (doubt) machine.escape([value], doubt);
  return new Jump(kind, value, cause);
}

function failedAssertion(machine: Machine, test: string, message: Value): Jump {
  const text = message === null ? undefined : machine.attempt([message], () => textOf(machine, message));
  const what = `the failed ${quote(`assert ${test}`)}${typeof text === "string" ? `, which says ${quote(text)}` : ""}`;
  return new Jump("raise", new Native("AssertionError", {}), machine.control.cause(what));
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
      if (owner instanceof List) {
        machine.callWith(attributeOf(machine, owner, "pop"), BigInt(asInteger(index)));
        return;
      }
      if (!(owner instanceof Dict)) unsupported("`del` of an item", owner);
      if (itemOf(machine, owner, index) instanceof Unknown) machine.unknown("`del` of an item");
      deleteEntry(machine, owner, index);
    });
  } else if (target.kind === "attribute") {
    const owner = evaluate(machine, scope, target.owner);
    const unknown = machine.unknown("`del` of an attribute");
    if (owner instanceof Module) machine.attempt([owner], () => setAttribute(machine, owner, target.name, unknown));
    else machine.escape([owner], unknown.cause);
  }
}

function executeOpaque(machine: Machine, scope: Scope, text: string): void {
  const [, keyword, name] = /^(def|class) +(\w+)/.exec(text) ?? [];
  if (name === undefined) {
    evaluate(machine, scope, { kind: "opaque", code: text });
    return;
  }
  const code = new Code(text, scope, [], machine.control.cause(`\`${name}\`, whose syntax is not followed`));
  if (keyword === "class") machine.escape([code], code.cause);
  bind(machine, scope, name, code);
}
