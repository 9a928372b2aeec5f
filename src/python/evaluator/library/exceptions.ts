import { quote } from "../../../errors.ts";
import { isSubclass, method } from "../objects.ts";
import {
  behaviourOf,
  Class,
  hashOf,
  Instance,
  lookUp,
  Native,
  Tuple,
  Unknowable,
  unsupported,
  type Value,
} from "../values.ts";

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
  UnicodeError: "ValueError",
  UnicodeDecodeError: "UnicodeError",
  ArithmeticError: "Exception",
  ZeroDivisionError: "ArithmeticError",
  NotImplementedError: "RuntimeError",
  PermissionError: "OSError",
  FileExistsError: "OSError",
  IsADirectoryError: "OSError",
  NotADirectoryError: "OSError",
  Warning: "Exception",
  DeprecationWarning: "Warning",
  PendingDeprecationWarning: "Warning",
  FutureWarning: "Warning",
  ImportWarning: "Warning",
  RuntimeWarning: "Warning",
  UserWarning: "Warning",
  "configparser.Error": "Exception",
  "configparser.NoSectionError": "configparser.Error",
  "configparser.NoOptionError": "configparser.Error",
  "packaging.InvalidVersion": "ValueError",
  "subprocess.SubprocessError": "Exception",
  "subprocess.CalledProcessError": "subprocess.SubprocessError",
  "subprocess.TimeoutExpired": "subprocess.SubprocessError",
  "tomllib.TOMLDecodeError": "ValueError",
};

export function exceptionClasses(): Record<string, Value> {
  const classes = Object.fromEntries(
    Object.keys(BASES)
      .filter((name) => !name.includes("."))
      .map((name) => [name, exceptionClass(name)]),
  );
  return { ...classes, IOError: exceptionClass("OSError"), EnvironmentError: exceptionClass("OSError") };
}

export function exceptionClass(name: string): Native {
  return new Native(name, {
    call: ({ positional }) => new Native(name, { holds: positional }),
    inherited(member) {
      if (member !== "__init__") return undefined;
      return method(member, (self, { positional }) => {
        self.variables.entries.set(hashOf("args"), { key: "args", value: new Tuple(positional), origin: {} });
        return null;
      });
    },
  });
}

/** Whether `except handled` takes the exception. */
export function catches(handled: Value, raised: Value): boolean {
  if (handled instanceof Tuple) return handled.items.some((type) => catches(type, raised));
  const type = raised instanceof Instance ? raised.type : raised;
  if (type instanceof Class) {
    if (handled instanceof Class) return isSubclass(type, handled);
    if (type.foreign) throw new Unknowable(type.foreign);
    return type.mro.some((base) => !(base instanceof Class) && catches(handled, base));
  }
  let name: string | undefined = nameOf(type);
  if (handled instanceof Class) return false;
  const wanted = nameOf(handled);
  while (name !== undefined && name !== wanted) name = BASES[name];
  return name !== undefined;
}

function nameOf(value: Value): string {
  const isModelled = value instanceof Native && Object.hasOwn(BASES, value.name);
  return isModelled ? value.name : unsupported("an exception that is not modelled", value);
}

/** A `raise` as messages show it, with the exception's text. */
export function raisedText(raised: Value): string {
  const type = raised instanceof Instance ? raised.type : raised;
  if (!(type instanceof Native || type instanceof Class)) return "`raise`";
  const given = raised instanceof Instance ? lookUp(raised.variables, "args") : undefined;
  const [text] = given instanceof Tuple ? given.items : (behaviourOf(raised)?.holds ?? []);
  return `\`raise ${type.name}\`${typeof text === "string" ? `, which says ${quote(text)}` : ""}`;
}
