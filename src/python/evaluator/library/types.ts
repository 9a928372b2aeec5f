import { native } from "../calls.ts";
import { modelClass } from "../classes.ts";
import { updateDict } from "../containers.ts";
import { createModule } from "../imports.ts";
import type { Machine } from "../machine.ts";
import { method } from "../objects.ts";
import { asString, hashOf, unsupported } from "../values.ts";
import type { Members } from "./model.ts";

export function typesMembers(machine: Machine): Members {
  return {
    SimpleNamespace: modelClass(machine, "SimpleNamespace", {
      __init__: method("__init__", (self, args) => updateDict(machine, self.variables, args) && null),
      __eq__: method("__eq__", () => unsupported("a comparison of namespaces")),
    }),
    ModuleType: native("ModuleType", "name doc?", (name) => {
      const module = createModule(machine, asString(name), undefined);
      module.variables.entries.delete(hashOf("__file__"));
      module.variables.entries.set(hashOf("__package__"), { key: "__package__", value: null, origin: {} });
      machine.namespaces.add(module.variables);
      return module;
    }),
  };
}
