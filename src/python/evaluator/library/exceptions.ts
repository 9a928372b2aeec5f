import { Native, Tuple, unsupported, type Value } from "../values.ts";

/** Each modelled exception's base class. */
const BASES: Readonly<Record<string, string | undefined>> = {
  BaseException: undefined,
  SystemExit: "BaseException",
  KeyboardInterrupt: "BaseException",
  Exception: "BaseException",
  AssertionError: "Exception",
  AttributeError: "Exception",
  ImportError: "Exception",
  ModuleNotFoundError: "ImportError",
  LookupError: "Exception",
  IndexError: "LookupError",
  KeyError: "LookupError",
  NameError: "Exception",
  OSError: "Exception",
  FileNotFoundError: "OSError",
  RuntimeError: "Exception",
  StopIteration: "Exception",
  SyntaxError: "Exception",
  TypeError: "Exception",
  ValueError: "Exception",
  UnicodeDecodeError: "ValueError",
};

export function exceptionClasses(): Record<string, Value> {
  const define = (name: string): Native =>
    new Native(name, { call: ({ positional }) => new Native(name, { holds: positional }) });
  const classes = Object.fromEntries(Object.keys(BASES).map((name) => [name, define(name)]));
  return { ...classes, IOError: define("OSError"), EnvironmentError: define("OSError") };
}

/** Whether `except handled` takes the exception. */
export function catches(handled: Value, raised: Value): boolean {
  if (handled instanceof Tuple) return handled.items.some((type) => catches(type, raised));
  const wanted = nameOf(handled);
  let name: string | undefined = nameOf(raised);
  while (name !== undefined && name !== wanted) name = BASES[name];
  return name !== undefined;
}

function nameOf(value: Value): string {
  const isModelled = value instanceof Native && Object.hasOwn(BASES, value.name);
  return isModelled ? value.name : unsupported("an exception that is not modelled", value);
}
