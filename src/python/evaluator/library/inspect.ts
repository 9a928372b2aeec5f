// Only the ways in which a file finds its own folder.
import { instance, native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asString, Closure, lookUp, Module, Native, type Scope, unsupported, type Value } from "../values.ts";
import { byName, type Members } from "./model.ts";

export function inspectMembers(machine: Machine): Members {
  const frames = new Map<Value, Scope>();
  const fileOf = (subject: Value): string => {
    if (subject instanceof Module && subject.kind === "project") return asString(lookUp(subject.variables, "__file__"));
    const scope = subject instanceof Closure ? subject.code.scope : frames.get(subject);
    return scope ? fileOfCode(machine, scope) : unsupported("the file of this value", subject);
  };
  const currentFrame = new Native("currentframe", {
    call({ scope = unsupported("this use of `currentframe`") }) {
      const frame = instance("frame", {
        f_code: () => instance("code object", { co_filename: () => fileOfCode(machine, scope) }),
      });
      frames.set(frame, scope);
      return frame;
    },
  });
  return byName([currentFrame, native("getfile", "object", fileOf), native("getsourcefile", "object", fileOf)]);
}

function fileOfCode(machine: Machine, { globals, file }: Scope): string {
  const path = asString(lookUp(globals, "__file__"));
  if (machine.host.nameOf(path) !== file) unsupported("the file of code that `exec` runs");
  // setuptools runs the text of setup.py, from its folder.
  return lookUp(globals, "__name__") === "__main__" ? "<string>" : path;
}
