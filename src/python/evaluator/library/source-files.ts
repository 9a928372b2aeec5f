// Two older ways of reading a Python file by its path.
import { sourceEncoding } from "../../encodings.ts";
import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { Bytes } from "../values.ts";
import { openFile, readFile } from "./files.ts";
import { byName, type Members, memberOf } from "./model.ts";

export function impMembers(machine: Machine): Members {
  return byName([
    native("load_source", "name pathname", (name, file = null) => {
      const loader = machine.callWith(memberOf(machine, "importlib.machinery", "SourceFileLoader"), name, file);
      return machine.callWith(attributeOf(machine, loader, "load_module"));
    }),
  ]);
}

export function tokenizeMembers(machine: Machine): Members {
  return byName([
    native("open", "filename", (file) => {
      const content = readFile(machine, file, { mode: "rb" });
      return openFile(machine, file, { encoding: sourceEncoding(content instanceof Bytes ? content.latin1 : content) });
    }),
  ]);
}
