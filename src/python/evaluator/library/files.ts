import { CHARACTERS_PER_STEP } from "../bridge.ts";
import { attributeFrom, native } from "../calls.ts";
import { iterate, listOf, nextOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { forChange } from "../store.ts";
import { decode } from "../text.ts";
import { asInteger, asString, Bytes, lookUp, Native, Unknowable, unsupported, type Value } from "../values.ts";
import { pathText } from "./paths.ts";
import { openForWriting } from "./writing.ts";

interface OpenOptions {
  readonly mode?: Value;
  readonly encoding?: Value;
  readonly errors?: Value;
  readonly newline?: Value;
  /** `codecs.open` leaves line ends alone. */
  readonly keepsLineEnds?: boolean;
}

/** `open`, `io.open` and `codecs.open`, whose parameters differ. */
export function opener(machine: Machine, family: "io" | "codecs"): Native {
  const open =
    family === "io"
      ? native("open", "file mode? buffering? encoding? errors? newline?", (file, mode, _, encoding, errors, newline) =>
          openFile(machine, file, { mode, encoding, errors, newline }),
        )
      : native("open", "filename mode? encoding? errors?", (file, mode, encoding = null, errors) => {
          const text = encoding !== null && typeof mode === "string" ? mode.replace("b", "") : mode;
          return openFile(machine, file, { mode: text, encoding, errors, keepsLineEnds: encoding !== null });
        });
  return new Native("open", {
    call(args) {
      const [file = lookUp(args.keywords, "file") ?? null, mode = lookUp(args.keywords, "mode")] = args.positional;
      const encoding = args.positional[family === "io" ? 3 : 2] ?? lookUp(args.keywords, "encoding");
      return isForWriting(mode) ? openForWriting(machine, file, mode, encoding) : machine.call(open, args);
    },
  });
}

export function isForWriting(mode: Value | undefined): mode is Value {
  return mode !== undefined && (typeof mode !== "string" || /[wax+]/.test(mode));
}

export function readFile(
  machine: Machine,
  file: Value,
  { mode = "r", encoding, errors, newline = null, keepsLineEnds }: OpenOptions,
): string | Bytes {
  const target = machine.disk.unchanged(pathText(file));
  const { host } = machine;
  if (machine.ask(() => host.isFolder(target))) unsupported("a folder that is opened as a file");
  const bytes = machine.ask(() => host.bytes(target)) ?? missing(machine, target);
  machine.control.spend(bytes.length / CHARACTERS_PER_STEP);
  const isBinary = asString(mode).includes("b");
  if (newline !== null && (isBinary || (newline !== "" && newline !== "\n"))) unsupported("this `newline` of `open`");
  if (isBinary) {
    machine.textsRead.set(bytes.toString(), host.nameOf(target));
    return new Bytes(bytes.toString("latin1"));
  }
  const decoded = decode(machine, bytes, encoding, errors);
  if (newline === "" && /\r(?!\n)/.test(decoded)) unsupported("lines that end in a carriage return");
  const text = keepsLineEnds || newline !== null ? decoded : decoded.replace(/\r\n?/g, "\n");
  machine.textsRead.set(text, host.nameOf(target));
  return text;
}

function missing(machine: Machine, target: string): never {
  const creator = machine.disk.possibleCreator;
  if (creator) throw new Unknowable(creator);
  return machine.fail("FileNotFoundError", `the missing file \`${machine.host.nameOf(target)}\``);
}

export function openFile(machine: Machine, file: Value, options: OpenOptions): Native {
  const content = readFile(machine, file, options);
  const text = content instanceof Bytes ? content.latin1 : content;
  const wrap = (part: string): Value => (content instanceof Bytes ? new Bytes(part) : part);
  let position = 0;
  function* readLines(): Generator<Value> {
    while (position < text.length) {
      const start = position;
      position = text.indexOf("\n", start) + 1 || text.length;
      yield wrap(text.slice(start, position));
    }
  }
  const lines = machine.stream(readLines(), []);
  const read = (size: Value): Value => {
    forChange(machine, lines);
    const count = size === null ? -1 : asInteger(size);
    if (count >= 0 && options.keepsLineEnds) unsupported("a partial read through `codecs`");
    const rest = text.slice(position);
    const part = count < 0 ? rest : [...rest.slice(0, 2 * count)].slice(0, count).join("");
    position += part.length;
    return wrap(part);
  };
  const method = (name: string, call: () => Value) => (): Native => native(name, "", call, [lines]);
  return new Native("file", {
    isContext: true,
    holds: [lines],
    iterate: () => iterate(machine, lines),
    attribute: attributeFrom({
      read: () => native("read", "size?", read, [lines]),
      readline: method("readline", () => nextOf(machine, lines) ?? wrap("")),
      readlines: method("readlines", () => machine.list(listOf(machine, lines))),
      close: method("close", () => null),
      name: () => file,
    }),
  });
}
