import { native, variadic } from "../calls.ts";
import type { Region } from "../control.ts";
import { runAround } from "../generators.ts";
import type { Machine } from "../machine.ts";
import { Closure, Generated, Native, Tuple, unsupported, type Value } from "../values.ts";
import { catches } from "./exceptions.ts";

export function contextlibMembers(machine: Machine): Record<string, Value> {
  return {
    contextmanager: native("contextmanager", "func", (callee) => contextManager(machine, callee)),
    suppress: variadic("suppress", (types) => suppressing(machine, new Tuple(types))),
    nullcontext: native(
      "nullcontext",
      "enter_result?",
      (value) => new Native("context", { holds: [value], enter: (body) => body(value) }),
    ),
    closing: native("closing", "thing", (thing) =>
      thing instanceof Native && thing.name === "file" ? thing : unsupported("`closing` of this value", thing),
    ),
  };
}

function contextManager(machine: Machine, callee: Value): Native {
  if (!(callee instanceof Closure)) return unsupported("`contextmanager` of this value", callee);
  return new Native("context manager", {
    holds: [callee],
    isMethod: true,
    call(args) {
      const generator = machine.call(callee, args);
      if (!(generator instanceof Generated)) return unsupported("a context manager that is no generator", generator);
      return new Native("context", { holds: [generator], enter: (body) => runAround(machine, generator, body) });
    },
  });
}

function suppressing(machine: Machine, types: Tuple): Native {
  return new Native("context", {
    holds: [types],
    enter(body) {
      const region: Region = { kind: "try" };
      const raised = machine.control.run(region, () => body(null));
      if (region.doubt) machine.control.mayJump("raise", region.doubt.cause);
      else if (raised && machine.attempt([], () => catches(types, raised.value)) === false) throw raised;
    },
  });
}
