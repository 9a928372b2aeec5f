// The ways of reading a file that lies beside a package's code.
import path from "node:path";
import { native } from "../calls.ts";
import { requireModule } from "../import-statements.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { asString, lookUp, Module, Native, Unknown, unsupported, type Value } from "../values.ts";
import { openFile, readFile } from "./files.ts";
import { byName, type Members } from "./model.ts";
import { joinPaths } from "./pathlib.ts";

function resourcePath(machine: Machine, anchor: Value, name: Value = "."): string {
  const module = typeof anchor === "string" ? requireModule(machine, anchor) : anchor;
  if (!(module instanceof Module && module.kind === "project")) return unsupported("a file of this package", module);
  const file = lookUp(module.variables, "__file__");
  if (file === null) unsupported("a file of a namespace package");
  return path.join(path.dirname(asString(file)), asString(name));
}

export function pkgutilMembers(machine: Machine): Members {
  return byName([
    native("get_data", "package resource", (anchor, name) =>
      readFile(machine, resourcePath(machine, anchor, name), { mode: "rb" }),
    ),
    native("extend_path", "path name", (folders) => {
      const others = new Unknown(machine.control.cause("the other folders of a namespace package"));
      return machine.list([...listOf(machine, folders), others]);
    }),
  ]);
}

/** `importlib.resources` */
export function resourcesMembers(machine: Machine): Members {
  const at = (anchor: Value, name?: Value): string => resourcePath(machine, anchor, name);
  const giving = (value: Value): Native => new Native("context", { enter: (body) => body(value), holds: [value] });
  return byName([
    native("files", "package", (anchor) => joinPaths(machine, [at(anchor)])),
    native("as_file", "path", giving),
    native("path", "package resource", (anchor, name) => giving(joinPaths(machine, [at(anchor, name)]))),
    native("read_binary", "package resource", (anchor, name) => readFile(machine, at(anchor, name), { mode: "rb" })),
    native("open_binary", "package resource", (anchor, name) => openFile(machine, at(anchor, name), { mode: "rb" })),
    native("read_text", "package resource encoding? errors?", (anchor, name, encoding, errors) =>
      readFile(machine, at(anchor, name), { encoding, errors }),
    ),
    native("open_text", "package resource encoding? errors?", (anchor, name, encoding, errors) =>
      openFile(machine, at(anchor, name), { encoding, errors }),
    ),
  ]);
}

export function pkgResourcesMembers(machine: Machine): Members {
  const parameters = "package_or_requirement resource_name";
  return byName([
    native("resource_filename", parameters, (anchor, name) => resourcePath(machine, anchor, name)),
    native("resource_string", parameters, (anchor, name) =>
      readFile(machine, resourcePath(machine, anchor, name), { mode: "rb" }),
    ),
  ]);
}
