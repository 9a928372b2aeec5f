import path from "node:path";
import { native, variadic } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asString, Native, Tuple, Unknowable, unsupported, type Value } from "../values.ts";

const SEPARATORS = path.sep === "/" ? "/" : "\\/";

/** `os.fspath` */
export function pathText(value: Value | undefined): string {
  return value instanceof Native && value.name === "Path" && value.behaviour.text
    ? value.behaviour.text
    : asString(value);
}

/** `os.path.join`, which normalises nothing. */
export function joinText(parts: readonly Value[]): string {
  return parts.map(pathText).reduce((joined, part) => {
    if (path.isAbsolute(part) || joined === "") return part;
    return SEPARATORS.includes(joined.slice(-1)) ? joined + part : joined + path.sep + part;
  }, "");
}

/** `os.path.split` */
export function splitText(text: string): [string, string] {
  const cut = Math.max(...[...SEPARATORS].map((separator) => text.lastIndexOf(separator))) + 1;
  let end = cut;
  while (end > 0 && SEPARATORS.includes(text.charAt(end - 1))) end--;
  return [text.slice(0, end || cut), text.slice(cut)];
}

export function realPath(machine: Machine, value: Value): string {
  return machine.ask(() => machine.host.realPath(machine.disk.absolute(pathText(value))));
}

export function exists(machine: Machine, value: Value, kind: "file" | "folder" | "any"): boolean {
  const target = machine.disk.unchanged(pathText(value));
  const { host } = machine;
  return machine.ask(
    () =>
      pathText(value) !== "" &&
      ((kind !== "folder" && host.isFile(target)) || (kind !== "file" && host.isFolder(target))),
  );
}

export function osPathFunctions(machine: Machine): Native[] {
  const ofText = (name: string, change: (text: string) => Value): Native =>
    native(name, "path", (value) => change(pathText(value)));
  return [
    native("relpath", "path start?", (target, start = ".") => {
      const [from, to] = [machine.disk.absolute(pathText(start)), machine.disk.absolute(pathText(target))];
      return path.relative(from, to) || ".";
    }),
    variadic("join", joinText),
    ofText("split", (text) => new Tuple(splitText(text))),
    ofText("dirname", (text) => splitText(text)[0]),
    ofText("basename", (text) => splitText(text)[1]),
    ofText("splitext", (text) => {
      const suffix = path.extname(text);
      return new Tuple([text.slice(0, text.length - suffix.length), suffix]);
    }),
    ofText("isabs", (text) => path.isAbsolute(text)),
    ofText("abspath", (text) => machine.disk.absolute(text)),
    ofText("realpath", (text) => realPath(machine, text)),
    ofText("normpath", (text) => path.normalize(`${text || "."}/.`)),
    ofText("exists", (text) => exists(machine, text, "any")),
    ofText("isfile", (text) => exists(machine, text, "file")),
    ofText("isdir", (text) => exists(machine, text, "folder")),
  ];
}

export function changeFolder(machine: Machine): Native {
  return new Native("chdir", {
    call({ positional: [folder] }) {
      const target = machine.attempt([], () => {
        const absolute = machine.disk.absolute(pathText(folder));
        const doubt = machine.control.doubtAbout();
        if (doubt && absolute !== machine.disk.absolute(".")) throw new Unknowable(doubt);
        return exists(machine, absolute, "folder") ? absolute : unsupported("a folder that is missing");
      });
      machine.disk = machine.disk.movedTo(typeof target === "string" ? target : target.cause);
      return null;
    },
    onEscape(cause) {
      machine.disk = machine.disk.movedTo(cause);
    },
  });
}
