import { updateDict } from "../containers.ts";
import type { Machine } from "../machine.ts";
import { Module, Native, NOT_IMPLEMENTED, Tuple, type Value } from "../values.ts";
import { argparseMembers } from "./argparse.ts";
import { astMembers } from "./ast.ts";
import { BUILD_TOOLS } from "./build-tools.ts";
import { valueFunctions } from "./builtins.ts";
import { contextlibMembers } from "./contextlib.ts";
import { copyMembers } from "./copy.ts";
import { dataclassMembers } from "./dataclasses.ts";
import { enumMembers } from "./enum.ts";
import { exceptionClasses } from "./exceptions.ts";
import { executionFunctions } from "./execution.ts";
import { functoolsMembers } from "./functools.ts";
import { incrementalVersion } from "./incremental.ts";
import { inspectMembers } from "./inspect.ts";
import { itertoolsMembers } from "./itertools.ts";
import { jsonMembers } from "./json.ts";
import { loggingMembers, warningsMembers } from "./logging.ts";
import { byName, type Members, type Models, present } from "./model.ts";
import { withModels } from "./models.ts";
import { namedTuple } from "./named-tuples.ts";
import { reMembers } from "./re.ts";
import { pkgutilMembers, resourcesMembers } from "./resources.ts";
import { shlexMembers } from "./shlex.ts";
import { sixMembers } from "./six.ts";
import { impMembers, tokenizeMembers } from "./source-files.ts";
import { LISTED_IN_FULL, STANDARD_MODULES } from "./standard-names.ts";
import { SYSTEM_MODULES, systemBuiltIns } from "./system.ts";
import { stringMembers, textwrapMembers } from "./text-tools.ts";
import { tomllibMembers, tomlMembers } from "./toml.ts";
import { typesMembers } from "./types.ts";
import { abcMembers, typingMembers } from "./typing.ts";

const MODELS: Models = {
  ...SYSTEM_MODULES,
  ...BUILD_TOOLS,
  abc: abcMembers,
  argparse: argparseMembers,
  ast: astMembers,
  builtins: (machine) => ({
    ...byName([...valueFunctions(machine), ...executionFunctions(machine), NOT_IMPLEMENTED]),
    ...exceptionClasses(),
    ...systemBuiltIns(machine),
  }),
  collections: (machine) => ({
    namedtuple: namedTuple(machine),
    // A dict keeps its order too. The methods that only this class has are not modelled.
    OrderedDict: new Native("OrderedDict", { call: (args) => updateDict(machine, machine.dict(), args) }),
  }),
  contextlib: contextlibMembers,
  copy: copyMembers,
  dataclasses: dataclassMembers,
  enum: enumMembers,
  functools: functoolsMembers,
  "importlib.resources": resourcesMembers,
  imp: impMembers,
  incremental: (machine) => ({ Version: incrementalVersion(machine) }),
  inspect: inspectMembers,
  itertools: itertoolsMembers,
  json: jsonMembers,
  logging: loggingMembers,
  pkgutil: pkgutilMembers,
  re: reMembers,
  shlex: shlexMembers,
  six: sixMembers,
  string: stringMembers,
  textwrap: textwrapMembers,
  tokenize: tokenizeMembers,
  toml: tomlMembers,
  tomllib: tomllibMembers,
  types: typesMembers,
  typing: typingMembers,
  warnings: warningsMembers,
};

/** Backports, which are the same object as what they copy, so that it does not matter which of the two is imported. */
const BACKPORTS: ReadonlyMap<string, string> = new Map([
  ["importlib_resources", "importlib.resources"],
  ["tomli", "tomllib"],
]);

/** Python's library and the modelled packages, each module made when it is first imported. */
export class Library {
  readonly #machine: Machine;
  readonly #models: Models;
  readonly #names: readonly string[];
  readonly #made = new Map<string, Module | undefined>();

  constructor(machine: Machine) {
    this.#machine = machine;
    this.#models = { ...MODELS, ...machine.session.host.libraries };
    this.#names = [...new Set([...Object.keys(this.#models), ...STANDARD_MODULES.keys()])];
  }

  module(given: string): Module | undefined {
    const name = BACKPORTS.get(given) ?? given;
    if (!this.#made.has(name)) {
      const members = withModels(this.#machine, name, this.#members(name));
      // Older than any doubt: it was there before the code ran.
      const variables = members && Object.assign(this.#machine.dict(Object.entries(members)), { born: 0 });
      this.#made.set(name, variables && new Module(name, variables, "library"));
    }
    return this.#made.get(name);
  }

  #members(name: string): Members | undefined {
    if (!this.#names.includes(name)) return undefined;
    const listed = STANDARD_MODULES.get(name) ?? [];
    const submodules = this.#names
      .filter((dotted) => dotted.startsWith(`${name}.`))
      .map((dotted): [string, Value] => [dotted.slice(name.length + 1), this.module(dotted) ?? null]);
    return {
      ...present(this.#machine, name, listed),
      ...(LISTED_IN_FULL.includes(name) ? { __all__: new Tuple(listed) } : {}),
      ...Object.fromEntries(submodules),
      ...this.#models[name]?.(this.#machine),
    };
  }
}
