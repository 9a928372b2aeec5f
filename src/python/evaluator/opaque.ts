import type { Machine } from "./machine.ts";
import { mentionsIn } from "./mentions.ts";
import { maybeSetEntry, setUnknownEntries, variablesFor } from "./store.ts";
import { Code, type Scope, Unknown } from "./values.ts";

const JUMPS = ["return", "break", "continue"] as const;

/** Assumes the worst of code that is not understood: it may change whatever it names, and leave by any way it names. */
export function runOpaque(machine: Machine, scope: Scope, text: string): Unknown {
  const cause = machine.control.cause("syntax that is not followed");
  const { names } = mentionsIn(text);
  machine.escape(
    [new Code(text, scope, names.has("locals") || names.has("vars") ? [scope.variables] : [], cause)],
    cause,
  );
  for (const name of names) maybeSetEntry(machine, variablesFor(scope, name), name, new Unknown(cause), cause);
  if (/\bimport[\s\\]*\*/.test(text)) setUnknownEntries(machine, scope.variables, cause);
  for (const jump of JUMPS) if (names.has(jump)) machine.control.mayJump(jump, cause);
  return machine.unknown(cause);
}
