import { attributeFrom, native } from "../calls.ts";
import { orElse } from "../containers.ts";
import { reachAnyModule } from "../escape.ts";
import { requireModule } from "../import-statements.ts";
import type { Machine } from "../machine.ts";
import {
  type Arguments,
  asString,
  isTruthy,
  lookUp,
  Module,
  Native,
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

export function losingModules<T>(machine: Machine, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unknowable) reachAnyModule(machine, machine.control.cause(error.cause));
    throw error;
  }
}

/** The built-in functions that import by name. */
export function reflectiveFunctions(machine: Machine): Native[] {
  return [
    reachingAnyModule(machine, "__import__", ({ positional: [name, , , listed, level], keywords }) => {
      if (isTruthy(level ?? 0n) || lookUp(keywords, "level") !== undefined) unsupported("a relative `__import__`");
      const module = requireModule(machine, asString(name));
      const wantsLeaf = isTruthy(listed ?? lookUp(keywords, "fromlist") ?? null);
      return wantsLeaf ? module : requireModule(machine, asString(name).replace(/\..*/, ""));
    }),
  ];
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
