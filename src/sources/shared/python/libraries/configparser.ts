import { type IniDocument, parseIni } from "../../../../project/ini.ts";
import { CHARACTERS_PER_STEP } from "../../../../python/evaluator/bridge.ts";
import { attributeFrom, native } from "../../../../python/evaluator/calls.ts";
import { orElse } from "../../../../python/evaluator/containers.ts";
import { listOf } from "../../../../python/evaluator/iteration.ts";
import { exceptionClass } from "../../../../python/evaluator/library/exceptions.ts";
import { readFile } from "../../../../python/evaluator/library/files.ts";
import { type Members, memberOf } from "../../../../python/evaluator/library/model.ts";
import { exists, pathText } from "../../../../python/evaluator/library/paths.ts";
import type { Machine } from "../../../../python/evaluator/machine.ts";
import { attributeOf } from "../../../../python/evaluator/members.ts";
import { forChange } from "../../../../python/evaluator/store.ts";
import {
  asString,
  type Dict,
  entriesOf,
  known,
  List,
  Native,
  Tuple,
  unsupported,
  type Value,
} from "../../../../python/evaluator/values.ts";

const DEFAULT = "DEFAULT";
/** They only let more files through, and such a file is refused. */
const LENIENT_OPTIONS = ["allow_no_value", "strict"];

export function configparserMembers(machine: Machine): Members {
  const parserClass = (name: string, interpolates: boolean): Native =>
    new Native(name, {
      call: ({ positional, keywords }) =>
        positional.length > 0
          ? unsupported("a parser with defaults")
          : parserObject(machine, new Settings(machine, keywords, interpolates)),
    });
  const errors = ["Error", "NoSectionError", "NoOptionError"].map((name) => [
    name,
    exceptionClass(`configparser.${name}`),
  ]);
  return {
    ...Object.fromEntries(errors),
    ConfigParser: parserClass("ConfigParser", true),
    SafeConfigParser: parserClass("SafeConfigParser", true),
    RawConfigParser: parserClass("RawConfigParser", false),
  };
}

/** What a parser holds. Reading one file into it is followed, and any other change loses it. */
class Settings {
  /** Stands for the parser wherever the evaluator asks whether it is still known. */
  readonly state: Dict;
  readonly #machine: Machine;
  #interpolates: boolean;
  #delimiters = ["=", ":"];
  #lowercaseKeys = true;
  #document: IniDocument | undefined;

  constructor(machine: Machine, options: Dict, interpolates: boolean) {
    this.state = machine.dict();
    this.#machine = machine;
    this.#interpolates = interpolates;
    for (const { key, value } of entriesOf(options)) {
      if (key === "interpolation" && value === null) this.#interpolates = false;
      else if (key === "delimiters") this.#delimiters = listOf(machine, value).map(asString);
      else if (!LENIENT_OPTIONS.includes(asString(key))) unsupported(`a parser with the option \`${key}\``);
    }
    if (this.#delimiters.some((each) => each !== "=" && each !== ":")) unsupported("a parser with these delimiters");
  }

  keepCase(): void {
    forChange(this.#machine, this.state);
    this.#lowercaseKeys = false;
  }

  read(text: string, name: string): void {
    const machine = this.#machine;
    forChange(machine, this.state);
    if (this.#document) unsupported("a parser that reads more than one file");
    // JavaScript and Python disagree on whether these are blanks or ends of lines.
    if (/\uFEFF|\u0085|\r(?!\n)/.test(text)) unsupported("an INI file with a byte-order mark or unusual line ends");
    machine.control.spend(text.length / CHARACTERS_PER_STEP);
    const file = { path: name, name, text, encoding: "utf-8", bom: false } as const;
    const document = machine.ask(() => parseIni(file, { lowercaseKeys: this.#lowercaseKeys }));
    const lines = text.split("\n");
    for (const section of this.#delimiters.length < 2 ? document.root.keys() : []) {
      for (const key of document.root.table(section).keys()) {
        machine.control.spend();
        const line = lines[(document.root.origin(section, key).line ?? 0) - 1] ?? "";
        if (!this.#delimiters.includes(/[=:]/.exec(line)?.[0] ?? "")) unsupported("a key with a delimiter in it");
      }
    }
    this.#document = document;
  }

  hasSection(name: string): boolean {
    known(this.state);
    return name === DEFAULT || (this.#document?.root.has(name) ?? false);
  }

  sections(): string[] {
    known(this.state);
    return inOrder(this.#document?.root.keys() ?? []).filter((name) => name !== DEFAULT);
  }

  /** The defaults come first. */
  keys(section: string): string[] {
    known(this.state);
    return inOrder(this.#document?.root.table(section).keys() ?? []);
  }

  /** Undefined when the section has no such key. */
  value(section: string, key: string): string | undefined {
    known(this.state);
    const table = this.#interpolates ? this.#document?.section(section) : this.#document?.root.table(section);
    return this.#machine.ask(() => table?.string(this.#lowercaseKeys ? key.toLowerCase() : key));
  }
}

/** JavaScript moves keys that are numbers to the front. */
function inOrder(keys: string[]): string[] {
  return keys.some((key) => /^\d+$/.test(key)) ? unsupported("the order of keys that are numbers") : keys;
}

function parserObject(machine: Machine, settings: Settings): Native {
  const holds = [settings.state];
  const method = (parameters: string, call: Parameters<typeof native>[2]) => (): Native =>
    native("a parser's method", parameters, call, holds);
  const section = (name: Value, error: string): string =>
    settings.hasSection(asString(name)) ? asString(name) : machine.fail(error, `the missing section \`${name}\``);
  const get = (name: Value, key: Value = null, fallback?: Value): Value => {
    const found = settings.value(asString(name), asString(key));
    return (
      found ??
      orElse(
        fallback,
        () =>
          section(name, "configparser.NoSectionError") &&
          machine.fail("configparser.NoOptionError", `the missing key \`${key}\``),
      )
    );
  };
  return new Native("ConfigParser object", {
    holds,
    item: (name) => sectionObject(machine, settings, section(name, "KeyError")),
    contains: (name) => settings.hasSection(asString(name)),
    setAttribute(name, value) {
      if (name !== "optionxform" || value !== memberOf(machine, "builtins", "str"))
        unsupported(`an assignment to \`${name}\``);
      settings.keepCase();
    },
    attribute: attributeFrom({
      read: method("filenames encoding?", (given, encoding) => {
        const files = (given instanceof List || given instanceof Tuple ? listOf(machine, given) : [given]).map(
          pathText,
        );
        const found = files.filter((file) => exists(machine, file, "file"));
        for (const file of found)
          settings.read(
            asString(readFile(machine, file, { encoding })),
            machine.host.nameOf(machine.disk.absolute(file)),
          );
        return machine.list(found);
      }),
      read_file: method("f source?", (file) => {
        settings.read(asString(machine.callWith(attributeOf(machine, file, "read"))), "the INI file");
        return null;
      }),
      read_string: method("string source?", (text) => {
        settings.read(asString(text), "the INI text");
        return null;
      }),
      get: method("section option fallback?", get),
      getint: method("section option", (name, key) =>
        machine.callWith(memberOf(machine, "builtins", "int"), get(name, key)),
      ),
      sections: method("", () => machine.list(settings.sections())),
      has_section: method("section", (name) => name !== DEFAULT && settings.hasSection(asString(name))),
      has_option: method(
        "section option",
        (name, key) => settings.value(asString(name) || DEFAULT, asString(key)) !== undefined,
      ),
      items: method("section", (name) =>
        machine.list(
          settings.keys(section(name, "configparser.NoSectionError")).map((key) => new Tuple([key, get(name, key)])),
        ),
      ),
    }),
  });
}

function sectionObject(machine: Machine, settings: Settings, name: string): Native {
  const holds = [settings.state];
  const value = (key: Value): string | undefined => settings.value(name, asString(key));
  // A section lists its own keys before the defaults.
  const keys = (): string[] =>
    name !== DEFAULT && settings.keys(DEFAULT).length > 0
      ? unsupported("the order of a section with defaults")
      : settings.keys(name);
  const view = (part: (key: string) => Value) => (): Native =>
    native(
      "a section's method",
      "",
      () => new Native("view", { holds, iterate: () => keys().map(part), length: () => keys().length }),
      holds,
    );
  return new Native("section of a ConfigParser", {
    holds,
    item: (key) => value(key) ?? machine.fail("KeyError", `the missing key \`${key}\``),
    contains: (key) => value(key) !== undefined,
    iterate: keys,
    attribute: attributeFrom({
      get: () => native("get", "option fallback?", (key, fallback = null) => value(key) ?? fallback, holds),
      keys: view((key) => key),
      items: view((key) => new Tuple([key, value(key) ?? null])),
    }),
  });
}
