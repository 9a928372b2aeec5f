// Writes are followed in memory, so that later code, and then the backend, reads what the build would have written.
import path from "node:path";
import { unlessFailed } from "../../../errors.ts";
import { CHARACTERS_PER_STEP } from "../bridge.ts";
import { attributeFrom, native } from "../calls.ts";
import type { Content } from "../disk.ts";
import { noteUnseenWrite } from "../effects/unfollowed.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { textOf } from "../text.ts";
import {
  type Arguments,
  asString,
  Bytes,
  type Cause,
  entriesOf,
  lookUp,
  Native,
  Unknowable,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";
import { pathText } from "./paths.ts";

const CHANGED = "a file that the build itself changes";

/** The absolute path that is to be changed. Where it is not known, the change is noted as such. */
function targetOf(machine: Machine, file: Value | undefined, others: readonly Value[] = []): string {
  const target = machine.attempt([], () => machine.disk.absolute(pathText(file)));
  if (typeof target === "string") return target;
  const cause = machine.control.cause(CHANGED);
  noteUnseenWrite(machine, cause, [file ?? null, ...others]);
  throw new Unknowable(cause);
}

/** A change that may not happen, or whose content cannot be worked out, leaves the file unknown. */
function change(machine: Machine, target: string, content: () => Content): void {
  const { control } = machine;
  // A write outside the checkout or into a missing folder may raise, which matters inside a `try`.
  if (control.isInTry && !unlessFailed(() => machine.host.isFolder(path.dirname(target)))) machine.unknown(CHANGED);
  const doubt = control.doubtAbout();
  const outcome = doubt ? new Unknown(doubt) : machine.attempt([], content);
  control.spend(machine.disk.changes.length + (Buffer.isBuffer(outcome) ? outcome.length / CHARACTERS_PER_STEP : 0));
  const isUnknown = outcome instanceof Unknown;
  const cause: Cause = { ...control.cause(CHANGED), wants: isUnknown ? outcome.cause.wants : undefined };
  machine.disk = machine.disk.changed({
    path: target,
    content: isUnknown ? "unknown" : outcome,
    isCertain: !doubt,
    cause,
  });
}

function contentOf(machine: Machine, target: string): Buffer | undefined {
  return machine.ask(() => machine.host.bytes(machine.disk.unchanged(target)));
}

function encode(data: Value | undefined, encoding: Value = null): Buffer {
  if (data instanceof Bytes) return Buffer.from(data.latin1, "latin1");
  const isUtf8 = encoding === null || /^(?:utf-?8|ascii)$/i.test(asString(encoding));
  return isUtf8 ? Buffer.from(asString(data)) : unsupported("a file that is written in this encoding");
}

/** `Path.write_text` and `Path.write_bytes` */
export function writeFile(machine: Machine, file: Value, data: Value, encoding?: Value): Value {
  change(machine, targetOf(machine, file), () => encode(data, encoding));
  return new Unknown(machine.control.cause("the length of what was written"));
}

export function openForWriting(machine: Machine, file: Value, mode: Value, encoding?: Value): Native {
  const target = targetOf(machine, file);
  if (typeof mode !== "string" || mode.includes("+")) {
    change(machine, target, () => "unknown");
    return unsupported("a file that is opened for both reading and writing", mode);
  }
  const empty = Buffer.alloc(0);
  change(machine, target, () => (mode.includes("a") ? (contentOf(machine, target) ?? empty) : empty));
  const append = (parts: () => readonly Value[]): void =>
    change(machine, target, () =>
      Buffer.concat([contentOf(machine, target) ?? empty, ...parts().map((part) => encode(part, encoding))]),
    );
  const onEscape = (): void => change(machine, target, () => "unknown");
  const method = (name: string, parts: (data: Value) => readonly Value[]) => (): Native =>
    new Native(name, {
      onEscape,
      call({ positional: [data = null] }) {
        append(() => parts(data));
        return null;
      },
    });
  return new Native("file", {
    isContext: true,
    onEscape,
    attribute: attributeFrom({
      write: method("write", (data) => [data]),
      writelines: method("writelines", (lines) => listOf(machine, lines)),
      flush: () => native("flush", "", () => null),
      close: () => native("close", "", () => null),
      name: () => file,
    }),
  });
}

/** `print`, which matters only when it is given a file. */
export function printFunction(machine: Machine): Native {
  return new Native("print", {
    call({ positional, keywords }) {
      const file = lookUp(keywords, "file");
      const write = file instanceof Native ? file.behaviour.attribute?.("write") : undefined;
      if (write === undefined) return null;
      const text = machine.attempt([], () => {
        const [separator, end] = [lookUp(keywords, "sep") ?? " ", lookUp(keywords, "end") ?? "\n"];
        return positional.map((value) => textOf(machine, value)).join(asString(separator)) + asString(end);
      });
      machine.callWith(write, text);
      return null;
    },
  });
}

export function removePath(machine: Machine, file: Value | undefined): null {
  const target = targetOf(machine, file);
  const isThere = machine.attempt([], () =>
    machine.ask(() => machine.host.isFile(machine.disk.unchanged(target)) || machine.host.isFolder(target)),
  );
  if (isThere === false) machine.unknown("the removal of a file that is missing");
  else change(machine, target, () => "removed");
  return null;
}

export function makeFolder(machine: Machine, folder: Value | undefined): null {
  const target = machine.disk.absolute(pathText(folder));
  if (machine.ask(() => machine.host.isFolder(target))) machine.unknown("making a folder that may exist");
  else change(machine, target, () => "folder");
  return null;
}

/** Copies or moves a file. A folder's copy is not looked into. */
export function transfer(machine: Machine, from: Value, to: Value, kind: "copy" | "move"): Value {
  const given = targetOf(machine, to, [from]);
  const isIntoFolder = machine.attempt([], () => machine.ask(() => machine.host.isFolder(given))) === true;
  const target = isIntoFolder ? path.join(given, path.basename(targetOf(machine, from))) : given;
  change(machine, target, () => contentOf(machine, machine.disk.absolute(pathText(from))) ?? "unknown");
  if (kind === "move" && targetOf(machine, from) !== target) removePath(machine, from);
  return machine.unknown("the result of copying or moving a file");
}

/** The functions of `os` that change files. */
export function osFileFunctions(machine: Machine): Native[] {
  return [
    ...changers(machine, ["remove", "unlink"], ([file]) => removePath(machine, file)),
    ...changers(machine, ["rename", "replace"], ([from = null, to = null]) => transfer(machine, from, to, "move")),
    ...["mkdir", "makedirs"].map(
      (name) => new Native(name, { call: (args) => makeFolder(machine, operandsOf(args)[0]) }),
    ),
  ];
}

export function shutilFunctions(machine: Machine): Native[] {
  return [
    ...changers(machine, ["rmtree"], ([folder]) => removePath(machine, folder)),
    ...changers(machine, ["move"], ([from = null, to = null]) => transfer(machine, from, to, "move")),
    ...changers(machine, ["copy", "copy2", "copyfile"], ([from = null, to = null]) =>
      transfer(machine, from, to, "copy"),
    ),
    ...changers(machine, ["copytree"], ([from = null, to]) => {
      change(machine, targetOf(machine, to, [from]), () => "unknown");
      return machine.unknown("the result of copying a folder");
    }),
  ];
}

function changers(machine: Machine, names: readonly string[], call: (operands: Value[]) => Value): Native[] {
  return names.map(
    (name) =>
      new Native(name, {
        call: (args) => call(operandsOf(args)),
        onEscape: (cause) => noteUnseenWrite(machine, cause),
      }),
  );
}

function operandsOf({ positional, keywords }: Arguments): Value[] {
  const named = new Map(entriesOf(keywords).map(({ key, value }) => [key, value]));
  return [...positional, ...["path", "name", "src", "dst"].flatMap((key) => named.get(key) ?? [])];
}
