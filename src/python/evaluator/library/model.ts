import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { type Native, Present, type Value } from "../values.ts";

export type Members = Readonly<Record<string, Value>>;

/** For each module's dotted name, the function that makes its members. */
export type Models = Readonly<Record<string, (machine: Machine) => Members>>;

export function byName(functions: readonly Native[]): Members {
  return Object.fromEntries(functions.map((each) => [each.name, each]));
}

export function memberOf(machine: Machine, module: string, name: string): Value {
  return attributeOf(machine, machine.library(module) ?? null, name);
}

/** Members that are not modelled, but whose import is sure to succeed. */
export function present(machine: Machine, module: string, names: readonly string[]): Members {
  const member = (dotted: string): Present =>
    new Present(machine.control.cause(`\`${dotted}\`, which only Python can tell`), dotted);
  return Object.fromEntries(names.map((name) => [name, member(`${module}.${name}`)]));
}
