import type { Case, Pattern, StatementOf } from "../syntax/tree.ts";
import { evaluate, truthOf } from "./expressions.ts";
import type { Machine } from "./machine.ts";
import { compare } from "./operators.ts";
import { bind } from "./store.ts";
import {
  behaviourOf,
  isConstant,
  isTruthy,
  known,
  List,
  type Scope,
  Tuple,
  Unknown,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

type Captures = [name: string, value: Value][];

export function executeMatch(machine: Machine, scope: Scope, node: StatementOf<"match">): void {
  const subject = evaluate(machine, scope, node.subject);
  for (const [index, { pattern, guard, body }] of node.cases.entries()) {
    const captures = machine.attempt([subject], () => capturesOf(machine, scope, pattern, subject));
    if (captures === undefined) continue;
    if (!(captures instanceof Unknown)) for (const [name, value] of captures) bind(machine, scope, name, value);
    const holds = captures instanceof Unknown ? captures : !guard || truthOf(machine, evaluate(machine, scope, guard));
    if (holds === false) continue;
    if (holds === true) machine.execute(body, scope);
    else {
      machine.escape([subject], holds.cause);
      for (const each of node.cases.slice(index))
        machine.maybe(holds.cause, () => runUnmatched(machine, scope, each, holds));
    }
    return;
  }
}

function runUnmatched(machine: Machine, scope: Scope, { pattern, guard, body }: Case, unknown: Unknown): void {
  for (const name of namesIn(pattern)) bind(machine, scope, name, unknown);
  if (guard) evaluate(machine, scope, guard);
  machine.execute(body, scope);
}

function namesIn(pattern: Pattern): string[] {
  if (pattern.kind === "other") return pattern.names;
  if (pattern.kind === "anything") return pattern.name === undefined ? [] : [pattern.name];
  return pattern.kind === "value" ? [] : pattern.parts.flatMap(namesIn);
}

/** Undefined when the subject does not match. */
function capturesOf(machine: Machine, scope: Scope, pattern: Pattern, subject: Value): Captures | undefined {
  switch (pattern.kind) {
    case "anything":
      return pattern.name === undefined ? [] : [[pattern.name, subject]];
    case "value":
      return isTruthy(compare(machine, pattern.operator, subject, evaluate(machine, scope, pattern.value)))
        ? []
        : undefined;
    case "either":
      return pattern.parts.reduce<Captures | undefined>(
        (found, part) => found ?? capturesOf(machine, scope, part, subject),
        undefined,
      );
    case "sequence":
      return capturesOfItems(machine, scope, pattern.parts, subject);
    case "other":
      return unsupported("a pattern that is not followed");
  }
}

function capturesOfItems(
  machine: Machine,
  scope: Scope,
  parts: readonly Pattern[],
  subject: Value,
): Captures | undefined {
  if (isConstant(subject)) return undefined;
  const sequence = known(underlying(subject));
  const own = behaviourOf(subject);
  if (!(sequence instanceof List || sequence instanceof Tuple) || own?.length || own?.item || own?.iterator)
    return unsupported("a match of this value's items");
  if (sequence.items.length !== parts.length) return undefined;
  const captures: Captures = [];
  for (const [index, part] of parts.entries()) {
    const found = capturesOf(machine, scope, part, sequence.items[index] ?? null);
    if (!found) return undefined;
    captures.push(...found);
  }
  return captures;
}
