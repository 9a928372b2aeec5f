// The built-in functions that run code and reach variables.
import { sourceEncoding } from "../../encodings.ts";
import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { mentionsIn } from "../mentions.ts";
import { moduleScope } from "../names.ts";
import { deleteEntry, mergeEntries, setEntry } from "../store.ts";
import { decode } from "../text.ts";
import {
  asString,
  Bytes,
  Dict,
  hashOf,
  Instance,
  lookUp,
  Module,
  Native,
  type Scope,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";
import { losingModules, reachingAnyModule } from "./reflection.ts";

/** For a call's variables, the dict that `locals()` gives. */
const FRAME_LOCALS = new WeakMap<Dict, Dict>();

export function executionFunctions(machine: Machine): Native[] {
  const scoped = (name: string, call: (scope: Scope, values: readonly Value[]) => Value): Native =>
    new Native(name, {
      ...reachingAnyModule(machine, name, () => null).behaviour,
      call({ scope, positional, keywords }) {
        if (scope && keywords.entries.size === 0 && !keywords.open) return call(scope, positional);
        return losingModules(machine, () => unsupported(`this use of \`${name}\``));
      },
    });
  return [
    scoped("globals", (scope) => scope.globals),
    scoped("locals", (scope) => localsOf(machine, scope)),
    scoped("vars", (scope, [owner]) => {
      if (owner === undefined) return localsOf(machine, scope);
      const hasVariables = owner instanceof Instance || (owner instanceof Module && owner.kind === "project");
      return hasVariables ? attributeOf(machine, owner, "__dict__") : unsupported("`vars` of this value", owner);
    }),
    scoped("exec", (scope, values) =>
      runText(machine, scope, values, (text, inner) => {
        if (scope.kind === "function" && values.length === 1) {
          const { file, line } = machine.control.origin;
          machine.host.assume({
            message: "`exec` inside a function is taken to work as it did before Python 3.13.",
            file,
            line,
          });
        }
        machine.executeText(text, inner);
        return null;
      }),
    ),
    scoped("eval", (scope, values) =>
      runText(machine, scope, values, (text, inner) => machine.evaluateText(text, inner)),
    ),
    native(
      "compile",
      "source filename mode flags? dont_inherit? optimize?",
      (source) => new Native("code", { text: sourceText(machine, source) }),
    ),
  ];
}

/** Up to Python 3.12 a call has one such dict. Its variables are copied into it each time, and never back. */
function localsOf(machine: Machine, { kind, variables, declared }: Scope): Dict {
  if (kind !== "function") return variables;
  const earlier = FRAME_LOCALS.get(variables);
  const locals = earlier ?? machine.dict();
  FRAME_LOCALS.set(variables, locals);
  for (const [name, where] of declared ?? []) {
    if (where === "local" && !variables.entries.has(hashOf(name))) deleteEntry(machine, locals, name);
  }
  mergeEntries(machine, locals, variables);
  // Every later use starts with such a copy, so the first is no change that could be in doubt.
  return earlier ?? Object.assign(locals, { born: variables.born });
}

export function sourceText(machine: Machine, source: Value): string {
  if (source instanceof Bytes)
    return decode(machine, Buffer.from(source.latin1, "latin1"), sourceEncoding(source.latin1));
  if (source instanceof Native && source.name === "code") return source.behaviour.text ?? "";
  const text = asString(source);
  return text.startsWith("\uFEFF") ? machine.fail("SyntaxError", "code that starts with a byte-order mark") : text;
}

function runText(
  machine: Machine,
  caller: Scope,
  [source = null, globals = null, locals = null]: readonly Value[],
  run: (text: string, scope: Scope) => Value,
): Value {
  const ownLocals = globals === null && locals === null ? localsOf(machine, caller) : locals;
  const outer = globals ?? caller.globals;
  return machine.attempt([outer, ownLocals], () => {
    const text = sourceText(machine, source);
    if (!(outer instanceof Dict && (ownLocals === null || ownLocals instanceof Dict)))
      return unsupported("`exec` in these variables", outer, ownLocals);
    if (globals === null && locals === null) checkEnclosing(caller, text);
    if (globals !== null && lookUp(outer, "__builtins__") === undefined) {
      setEntry(machine, outer, "__builtins__", new Unknown(machine.control.cause("`__builtins__`")));
    }
    return run(text, moduleScope(machine, outer, machine.textsRead.get(text), ownLocals ?? outer));
  });
}

/** Python shows such code only those variables of enclosing functions that the caller itself uses. */
function checkEnclosing({ parent }: Scope, text: string): void {
  for (let scope = parent; scope; scope = scope.parent) {
    const { entries } = scope.variables;
    if ([...mentionsIn(text).names].some((name) => entries.has(hashOf(name))))
      unsupported("`exec` inside a nested function");
  }
}
