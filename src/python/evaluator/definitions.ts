import type { StatementOf } from "../syntax/tree.ts";
import { announceSubclass, createClass } from "./classes.ts";
import { defineFunction, evaluate } from "./expressions.ts";
import type { Machine } from "./machine.ts";
import { innerScope } from "./names.ts";
import { bind } from "./store.ts";
import { type Class, Code, hashOf, Native, type Scope, type Value } from "./values.ts";

export function executeDefinition(machine: Machine, scope: Scope, node: StatementOf<"def" | "class">): void {
  const decorators = node.decorators.map((decorator) => evaluate(machine, scope, decorator));
  const plain =
    node.kind === "def" ? defineFunction(machine, scope, node.definition) : defineClass(machine, scope, node);
  const value = decorators.reduceRight<Value>((inner, decorator) => machine.callWith(decorator, inner), plain);
  bind(machine, scope, node.name, value);
}

function defineClass(machine: Machine, scope: Scope, node: StatementOf<"class">): Class {
  const { control } = machine;
  const { origin } = control;
  const cause = control.cause(`the class \`${node.name}\``);
  const given = node.bases.map(({ name, value }) => ({ name, value: evaluate(machine, scope, value) }));
  // A metaclass, or bases that are unpacked, count as a base of which nothing is known.
  const isBase = (name: string | undefined): boolean => [undefined, "*", "**", "metaclass"].includes(name);
  const bases = given
    .filter(({ name, value }) => isBase(name) && !(value instanceof Native && value.name === "ABCMeta"))
    .map(({ name, value }) => (name === undefined ? value : new Code("", scope, [value], cause)));
  const keywords = machine.dict(
    given.flatMap(({ name = "", value }) => (name && !isBase(name) ? [[name, value]] : [])),
  );

  // Methods find their class here, for `super()`.
  const cell = innerScope(machine, scope, "function");
  const body = innerScope(machine, cell, "class");
  machine.execute(node.body, body);
  control.origin = origin;
  const { name, code: text, fields } = node;
  const type = createClass(machine, { name, text, fields, scope, cause, bases, variables: body.variables });
  cell.variables.entries.set(hashOf("__class__"), { key: "__class__", value: type, origin });
  if (!type.foreign) announceSubclass(machine, type, keywords);
  else if (bases.some(runsCodeForSubclasses) || text.includes("__set_name__")) machine.escape([type, keywords], cause);
  return type;
}

function runsCodeForSubclasses(base: Value): boolean {
  if (!(base instanceof Code)) return false;
  return /__init_subclass__|\(\s*type\s*\)/.test(base.text) || base.holds.some(runsCodeForSubclasses);
}
