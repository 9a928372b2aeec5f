import { native } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { moduleScope } from "../names.ts";
import { asString, Module, Native, NOT_IMPLEMENTED, Unknown, type Value } from "../values.ts";
import { valueFunctions } from "./builtins.ts";
import { contextlibMembers } from "./contextlib.ts";
import { dataclassMembers } from "./dataclasses.ts";
import { enumMembers } from "./enum.ts";
import { exceptionClasses } from "./exceptions.ts";
import { functoolsMembers } from "./functools.ts";
import { incrementalVersion } from "./incremental.ts";
import { jsonFunctions } from "./json.ts";
import { byName, type Members, type Models, memberOf } from "./model.ts";
import { withModels } from "./models.ts";
import { namedTuple } from "./named-tuples.ts";
import { handOver } from "./process.ts";
import { reMembers } from "./re.ts";
import { SYSTEM_MODULES, systemBuiltIns } from "./system.ts";
import { abcMembers, typingMembers } from "./typing.ts";

const MODELS: Models = {
  ...SYSTEM_MODULES,
  abc: abcMembers,
  ast: (machine) => ({ literal_eval: native("literal_eval", "text", (text) => literalEval(machine, asString(text))) }),
  builtins: (machine) => ({
    ...byName([...valueFunctions(machine), NOT_IMPLEMENTED]),
    ...exceptionClasses(),
    ...systemBuiltIns(machine),
  }),
  collections: (machine) => ({ namedtuple: namedTuple(machine) }),
  contextlib: contextlibMembers,
  dataclasses: dataclassMembers,
  distutils: () => ({}),
  "distutils.core": (machine) => ({
    setup: memberOf(machine, "setuptools", "setup"),
    ...present(machine, "distutils.core", ["Command", "Extension"]),
  }),
  enum: enumMembers,
  functools: functoolsMembers,
  incremental: (machine) => ({ Version: incrementalVersion(machine) }),
  json: (machine) => byName(jsonFunctions(machine)),
  re: reMembers,
  setuptools: (machine) => ({
    setup: handOver(machine, "setup"),
    ...present(machine, "setuptools", ["Command", "Extension", "find_packages"]),
  }),
  typing: typingMembers,
  warnings: () => ({
    catch_warnings: native("catch_warnings", "", () => new Native("catch_warnings", { isContext: true })),
  }),
};

/** The modelled parts of Python's library and of the build tools, each made when it is first imported. */
export class Library {
  readonly #machine: Machine;
  readonly #made = new Map<string, Module>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  module(name: string): Module | undefined {
    if (!this.#made.has(name)) {
      const model = Object.hasOwn(MODELS, name) ? MODELS[name] : undefined;
      const members = withModels(
        this.#machine,
        name,
        model && { ...Object.fromEntries(this.#submodules(name)), ...model(this.#machine) },
      );
      if (!members) return undefined;
      // Older than any doubt: it was there before the code ran.
      const variables = Object.assign(this.#machine.dict(Object.entries(members)), { born: 0 });
      this.#made.set(name, new Module(name, variables, "library"));
    }
    return this.#made.get(name);
  }

  #submodules(parent: string): [string, Value][] {
    return Object.keys(MODELS)
      .filter((name) => name.includes(".") && name.slice(0, name.lastIndexOf(".")) === parent)
      .map((name) => [name.slice(parent.length + 1), this.module(name) ?? null]);
  }
}

/** Members that are not modelled, but whose import is sure to succeed. */
function present(machine: Machine, module: string, names: readonly string[]): Members {
  const member = (dotted: string): Unknown => new Unknown(machine.control.cause(`\`${dotted}\``), dotted);
  return Object.fromEntries(names.map((name) => [name, member(`${module}.${name}`)]));
}

function literalEval(machine: Machine, text: string): Value {
  const scope = moduleScope(machine, machine.dict(), undefined);
  return machine.evaluateText(text, scope, "literal");
}
