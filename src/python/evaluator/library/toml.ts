import { parse, TomlError } from "smol-toml";
import { CHARACTERS_PER_STEP } from "../bridge.ts";
import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { decode } from "../text.ts";
import { asString, Bytes, Native, unsupported, type Value } from "../values.ts";
import { exceptionClass } from "./exceptions.ts";
import { readFile } from "./files.ts";
import { checkDataSize, fromData } from "./json.ts";
import type { Members } from "./model.ts";

const MAX_DEPTH = 100;

function loads(machine: Machine, source: Value): Value {
  const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
  machine.control.spend(text.length / CHARACTERS_PER_STEP);
  checkDataSize(text);
  if (text.startsWith("\uFEFF")) unsupported("TOML that starts with a byte-order mark");
  try {
    return fromData(machine, parse(text.replaceAll("\r\n", "\n"), { integersAsBigInt: true, maxDepth: MAX_DEPTH }));
  } catch (error) {
    if (error instanceof TomlError) unsupported("text that is not valid TOML");
    throw error;
  }
}

export function tomllibMembers(machine: Machine): Members {
  return {
    loads: native("loads", "s", (text) => loads(machine, asString(text))),
    load: native("load", "fp", (file) => {
      const content = machine.callWith(attributeOf(machine, file, "read"));
      return content instanceof Bytes
        ? loads(machine, content)
        : unsupported("a TOML file that is opened as text", content);
    }),
    TOMLDecodeError: exceptionClass("tomllib.TOMLDecodeError"),
  };
}

/** The package `toml`, which also takes a path. */
export function tomlMembers(machine: Machine): Members {
  const contentOf = (file: Value): Value =>
    file instanceof Native && file.name === "file"
      ? machine.callWith(attributeOf(machine, file, "read"))
      : readFile(machine, file, {});
  return {
    loads: native("loads", "s", (text) => loads(machine, text)),
    load: native("load", "f", (file) => loads(machine, contentOf(file))),
  };
}
