// What setup.py hands to setuptools-scm as code: functions in `use_scm_version`, and calls of `get_version()`.
import { NeedsPythonError, type Origin } from "../../../errors.ts";
import { Table } from "../../../project/table.ts";
import type { Machine, ModuleModels } from "../../../python/evaluator/machine.ts";
import { plainData } from "../../../python/evaluator/snapshot.ts";
import {
  type Arguments,
  asString,
  Closure,
  Dict,
  entriesOf,
  isTruthy,
  known,
  lookUp,
  Native,
  Unknown,
  unsupported,
  type Value,
} from "../../../python/evaluator/values.ts";
import type { SetupCall } from "../setuptools/setup-py.ts";
import type { OwnScheme } from "./format.ts";
import { schemeFunctions, scmVersion } from "./scheme-model.ts";

const KEYWORD = "use_scm_version";
const SCHEME_KEYS = ["version_scheme", "local_scheme"];

/** The parameters of `get_version()` that have had the same place in every followed release. */
const POSITIONAL = ["root", ...SCHEME_KEYS, "write_to", "write_to_template"];

const MODULES: ModuleModels = { "setuptools_scm.version": schemeFunctions };

/** Finds the dict of settings in one run of the script. */
type Finder = (machine: Machine, value: Value) => Value;

const isFunction = (value: Value): boolean => value instanceof Closure || value instanceof Native;

/** The settings of a `use_scm_version` that is a function, or holds one. */
export function keywordSettings(script: SetupCall): Table {
  const call = script.withModules(MODULES);
  return settingsOf(call, KEYWORD, (machine, value) => (isFunction(value) ? machine.callWith(value) : value));
}

function settingsOf(call: SetupCall, keyword: string, find: Finder): Table {
  const dictIn = (machine: Machine, value: Value): Dict => {
    const found = known(find(machine, value));
    return found instanceof Dict ? found : unsupported("settings that are not a dict");
  };
  const entries = call.inspect(keyword, (machine, value) =>
    entriesOf(dictIn(machine, value)).map((entry) => {
      const key = asString(entry.key);
      const isScheme = SCHEME_KEYS.includes(key) && isFunction(entry.value);
      return { key, isScheme, data: isScheme ? undefined : plainData(machine, entry.value) };
    }),
  );
  const scheme =
    (key: string): OwnScheme =>
    (input) =>
      call.inspect(keyword, (machine, value) => {
        const result = machine.callWith(lookUp(dictIn(machine, value), key) ?? null, scmVersion(machine, input));
        return result === null ? undefined : asString(result);
      });
  const values = entries.map(({ key, isScheme, data }) => [key, isScheme ? scheme(key) : (data ?? undefined)]);
  return Table.at(call.origin(keyword), Object.fromEntries(values.filter(([, value]) => value !== undefined)));
}

function withGetVersion(script: SetupCall, answer: (machine: Machine, args: Arguments) => Value): SetupCall {
  const members = (machine: Machine): Record<string, Value> => ({
    get_version: new Native("get_version", { call: (args) => answer(machine, args) }),
  });
  return script.withModules({ ...MODULES, setuptools_scm: members });
}

/** The arguments of the `get_version()` on which the version depends; undefined when it depends on none. */
export function calledSettings(script: SetupCall): Table | undefined {
  const calls = new WeakMap<Machine, Dict[]>();
  const call = withGetVersion(script, (machine, { positional, keywords }) => {
    const named = positional.map(
      (value, index) => [POSITIONAL[index] ?? unsupported("so many arguments"), value] as const,
    );
    const given = machine.dict([...named, ...entriesOf(keywords).map(({ key, value }) => [key, value] as const)]);
    calls.set(machine, [...(calls.get(machine) ?? []), given]);
    return machine.unknown("what `get_version()` returns");
  });
  const { count, isUsed, writes } = call.inspect("version", (machine, value) => {
    // The call may be in a module that has not been evaluated yet.
    if (value instanceof Unknown && value.cause.wants) known(value);
    const made = calls.get(machine) ?? [];
    const writes = made.some((each) => ["write_to", "version_file"].some((key) => isTruthy(lookUp(each, key) ?? null)));
    const distinct = made.length > 1 ? new Set(made.map((each) => JSON.stringify(plainData(machine, each)))).size : 1;
    return { count: Math.min(made.length, distinct), isUsed: value instanceof Unknown, writes };
  });
  const origin: Origin = { file: script.file.name };
  if (count === 0 || !(isUsed || writes)) return undefined;
  if (!isUsed) throw new NeedsPythonError("The version may come from the file that `get_version()` writes.", origin);
  if (count > 1) throw new NeedsPythonError("setup.py calls `get_version()` with several sets of arguments.", origin);
  return settingsOf(call, "version", (machine) => calls.get(machine)?.[0] ?? null);
}

/** The script as it runs when `get_version()` gives this version, or finds no repository. */
export function answering(script: SetupCall, version: string | undefined): SetupCall {
  return withGetVersion(script, (machine) => version ?? machine.fail("LookupError", "a missing repository"));
}
