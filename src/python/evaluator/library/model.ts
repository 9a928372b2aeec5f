import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import type { Native, Value } from "../values.ts";

export type Members = Readonly<Record<string, Value>>;

/** For each module's dotted name, the function that makes its members. */
export type Models = Readonly<Record<string, (machine: Machine) => Members>>;

export function byName(functions: readonly Native[]): Members {
  return Object.fromEntries(functions.map((each) => [each.name, each]));
}

export function memberOf(machine: Machine, module: string, name: string): Value {
  return attributeOf(machine, machine.library(module) ?? null, name);
}
