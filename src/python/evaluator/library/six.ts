import type { Machine } from "../machine.ts";
import { Tuple } from "../values.ts";
import { type Members, memberOf } from "./model.ts";

export function sixMembers(machine: Machine): Members {
  const builtIn = (name: string) => memberOf(machine, "builtins", name);
  return {
    PY2: false,
    PY3: true,
    text_type: builtIn("str"),
    binary_type: builtIn("bytes"),
    string_types: new Tuple([builtIn("str")]),
    integer_types: new Tuple([builtIn("int")]),
    exec_: builtIn("exec"),
  };
}
