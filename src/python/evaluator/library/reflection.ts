import { attributeFrom, native } from "../calls.ts";
import { orElse, updateDict } from "../containers.ts";
import { reachAnyModule } from "../escape.ts";
import { requireModule } from "../import-statements.ts";
import type { Machine } from "../machine.ts";
import { moduleScope } from "../names.ts";
import { setEntry } from "../store.ts";
import { decode } from "../text.ts";
import {
  type Arguments,
  asString,
  Bytes,
  Dict,
  isTruthy,
  lookUp,
  Module,
  Native,
  type Scope,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";

/** A function that can reach any module's variables, so that all are lost if a call of it cannot be followed. */
export function reachingAnyModule(machine: Machine, name: string, call: (args: Arguments) => Value): Native {
  return new Native(name, {
    call: (args) => losingModules(machine, () => call(args)),
    onEscape: (cause) => reachAnyModule(machine, cause),
  });
}

function losingModules<T>(machine: Machine, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknowable) reachAnyModule(machine, machine.control.cause(error.cause));
    throw error;
  }
}

/** The built-in functions that work on code and variables. */
export function reflectiveFunctions(machine: Machine): Native[] {
  const scoped = (name: string, call: (scope: Scope, values: readonly Value[]) => Value): Native =>
    new Native(name, {
      ...reachingAnyModule(machine, name, () => null).behaviour,
      call({ scope, positional, keywords }) {
        if (scope && keywords.entries.size === 0 && !keywords.open) return call(scope, positional);
        return losingModules(machine, () => unsupported(`this use of \`${name}\``));
      },
    });
  const locals = (scope: Scope): Dict =>
    scope.kind === "function"
      ? updateDict(machine, machine.dict(), { positional: [], keywords: scope.variables })
      : scope.variables;
  return [
    scoped("globals", (scope) => scope.globals),
    scoped("locals", locals),
    scoped("vars", (scope, [owner]) => {
      if (owner === undefined) return locals(scope);
      return owner instanceof Module && owner.kind === "project"
        ? owner.variables
        : unsupported("`vars` of this value", owner);
    }),
    scoped("exec", (scope, values) =>
      runText(machine, scope, values, (text, inner) => {
        machine.executeText(text, inner);
        return null;
      }),
    ),
    scoped("eval", (scope, values) =>
      runText(machine, scope, values, (text, inner) => machine.evaluateText(text, inner)),
    ),
    native(
      "compile",
      "source filename mode flags? dont_inherit?",
      (source) => new Native("code", { text: sourceText(machine, source) }),
    ),
    reachingAnyModule(machine, "__import__", ({ positional: [name, , , listed, level], keywords }) => {
      if (isTruthy(level ?? 0n) || lookUp(keywords, "level") !== undefined) unsupported("a relative `__import__`");
      const module = requireModule(machine, asString(name));
      const wantsLeaf = isTruthy(listed ?? lookUp(keywords, "fromlist") ?? null);
      return wantsLeaf ? module : requireModule(machine, asString(name).replace(/\..*/, ""));
    }),
  ];
}

function sourceText(machine: Machine, source: Value): string {
  if (source instanceof Bytes) return decode(machine, Buffer.from(source.latin1, "latin1"), "utf-8-sig");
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
  const reach = globals === null ? [caller.globals, caller.variables] : [];
  return machine.attempt([...reach, globals, locals], () => {
    const text = sourceText(machine, source);
    const file = machine.textsRead.get(text);
    if (globals === null && locals === null) {
      // What `exec` does to a function's variables changed in Python 3.13.
      if (caller.kind !== "module" && /[^=!<>]=[^=]|\b(?:import|def|class|for|del|as)\b/.test(text))
        unsupported("`exec` inside a function");
      return run(text, { ...caller, file });
    }
    if (!(globals instanceof Dict && (locals === null || locals instanceof Dict)))
      return unsupported("`exec` in these variables", globals, locals);
    if (lookUp(globals, "__builtins__") === undefined) {
      setEntry(machine, globals, "__builtins__", new Unknown(machine.control.cause("`__builtins__`")));
    }
    return run(text, moduleScope(machine, globals, file, locals ?? globals));
  });
}

/** `sys.modules`. Whether a module from outside the project is loaded is not known. */
export function loadedModules(machine: Machine): Native {
  const find = (key: Value): Value | undefined => machine.modules.get(losingModules(machine, () => asString(key)));
  const item = (key: Value): Value => orElse(find(key), () => machine.unknown("a module in `sys.modules`"));
  const member = attributeFrom({ get: () => native("get", "key default?", item) });
  return new Native("modules", {
    item,
    setItem(key, module) {
      const doubt = machine.control.doubtAbout();
      const isFollowed = module instanceof Module && !doubt;
      const cause = doubt ?? machine.control.cause("a change to `sys.modules`");
      if (!isFollowed) machine.escape([find(key) ?? null, module], cause);
      machine.modules.set(asString(key), isFollowed ? module : new Unknown(cause));
    },
    contains: (key) => find(key) !== undefined || unsupported("which modules are loaded"),
    attribute: member,
    onEscape: (cause) => reachAnyModule(machine, cause),
  });
}
