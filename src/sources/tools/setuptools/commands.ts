// Command classes run inside setuptools, which is not evaluated. They are judged by the code that they can reach.

import { unlessFailed } from "../../../errors.ts";
import { assumeHarmless, speaksOfVersion } from "../../../python/evaluator/effects/bearing.ts";
import { importedFiles } from "../../../python/evaluator/interference.ts";
import type { Machine } from "../../../python/evaluator/machine.ts";
import { mentionsIn } from "../../../python/evaluator/mentions.ts";
import {
  type Cause,
  Closure,
  Code,
  Dict,
  hashOf,
  lookUp,
  Module,
  Unknowable,
  Unknown,
  type Value,
} from "../../../python/evaluator/values.ts";
import { indexOfCommandOverride, WRITES_FILE } from "../../shared/build/evidence.ts";

/** The commands that a build runs. Any other runs only if one of these names it. */
const BUILD_COMMAND = /^(?:(?:egg|dist)_info|sdist|bdist_wheel|(?:build|install)(?:_\w+)?)$/;
const VERSIONING_CLASS = /version(?!eer|ingit)|miniver/i;

/** The class of `cmdclass` or `distclass` that shows signs of changing the version. The others are assumed not to. */
export function findOverride(machine: Machine, keywords: Dict, followsAll: boolean): Cause | undefined {
  const reach = new Reach(machine, followsAll);
  const commands = lookUp(keywords, "cmdclass") ?? null;
  const entries = commands instanceof Dict ? [...commands.entries.values()] : [];
  const classes = new Map(entries.map(({ key, value }) => [String(key), value]));
  const further = commands instanceof Dict ? commands.open && new Unknown(commands.open) : commands;
  const run = new Set([...classes.keys()].filter((name) => BUILD_COMMAND.test(name)));
  for (const value of [lookUp(keywords, "distclass") ?? null, further ?? null]) {
    const found = reach.examine(value, "Distribution");
    if (found) return found;
  }
  for (const name of run) {
    const found = reach.examine(classes.get(name) ?? null, name);
    if (found) return found;
    for (const other of classes.keys()) if (reach.quoted.has(other)) run.add(other);
  }
  return undefined;
}

class Reach {
  /** The strings in the code that has been reached. */
  readonly quoted = new Set<string>();
  readonly #machine: Machine;
  readonly #followsAll: boolean;

  constructor(machine: Machine, followsAll: boolean) {
    this.#machine = machine;
    this.#followsAll = followsAll;
  }

  /** `role` is the name of what it replaces. */
  examine(value: Value, role: string): Cause | undefined {
    const code = value instanceof Closure ? value.code : value;
    if (!(code instanceof Code || code instanceof Unknown)) return undefined;
    const { cause } = code;
    // A class that was chosen on a condition, or handed to a library, is among those that have escaped.
    const roots = code instanceof Unknown ? [code, ...this.#machine.escaped] : [code];
    const isVersioning = code instanceof Unknown && !cause.wants && VERSIONING_CLASS.test(code.name ?? "");
    const text = [role, ...this.#textsFrom(roots)].join("\n");
    if (isVersioning || indexOfCommandOverride(text) !== undefined) return cause;
    // It is the one command that runs before the process that reads the version for the wheel.
    if (role === "egg_info" && WRITES_FILE.test(text) && [...mentionsIn(text).quoted].some(speaksOfVersion))
      return cause;
    if (!isStock(code)) assumeHarmless(this.#machine, "A class that `setup()` is given", cause);
    return undefined;
  }

  /** The code of the values, and of the functions and classes that it names, at any remove. */
  #textsFrom(roots: readonly Value[]): string[] {
    const [reached, texts] = [new Set(roots), [] as string[]];
    for (const value of reached) {
      if (value instanceof Closure) reached.add(value.code);
      if (value instanceof Unknown) texts.push(value.name ?? "", this.#skippedText(value.cause));
      if (!(value instanceof Code)) continue;
      this.#machine.control.spend(value.text.length / 20);
      texts.push(value.text, ...this.#importedBy(value));
      const { names, attributes, quoted } = mentionsIn(value.text);
      for (const text of quoted) this.quoted.add(text);
      for (const held of value.holds) reached.add(held);
      for (const named of valuesOf(value.scope.globals, names)) {
        for (const each of named instanceof Module ? valuesOf(named.variables, attributes) : [named]) reached.add(each);
      }
    }
    return texts;
  }

  /** The modules that its functions import when they are called. */
  #importedBy({ text, scope }: Code): string[] {
    const { host } = this.#machine;
    return importedFiles(this.#machine, text, scope.globals).map(
      (file) => unlessFailed(() => host.source(file).text) ?? "",
    );
  }

  #skippedText(cause: Cause): string {
    const { wants } = cause;
    if (wants === undefined) return "";
    if (this.#followsAll) throw new Unknowable(cause);
    return unlessFailed(() => this.#machine.host.source(wants).text) ?? "";
  }
}

/** A class of setuptools' own, or the classes of a tool that is read natively. */
function isStock(value: Code | Unknown): boolean {
  if (!(value instanceof Unknown && /^(?:setuptools|distutils|versioneer|versioningit)\./.test(value.name ?? "")))
    return false;
  return (value.args?.positional.length ?? 0) + (value.args?.keywords.entries.size ?? 0) === 0;
}

function valuesOf(variables: Dict, names: ReadonlySet<string>): Value[] {
  return [...names].map((name) => variables.entries.get(hashOf(name))?.value ?? null);
}
