import { quote } from "../errors.ts";
import { equals } from "./comparison.ts";
import { PythonError, unsupported } from "./exceptions.ts";
import { defineFunction, type PyFunction } from "./functions.ts";
import { iterate } from "./sequences.ts";
import { stringMethod } from "./string-methods.ts";
import { PyDict, PyIterable, PyObject, PyTuple, type PyValue, typeName } from "./values.ts";

const OTHER_DICT_METHODS = ["clear", "copy", "fromkeys", "pop", "popitem", "setdefault", "update"];

/** `value.name`. Methods that would change their object are refused. */
export function getAttribute(value: PyValue, name: string): PyValue {
  const found = findAttribute(value, name);
  if (found !== undefined) return found;
  throw new PythonError("AttributeError", `A ${typeName(value)} has no attribute ${quote(name)}.`);
}

/** Undefined only when it is certain that Python's value has no such attribute. */
export function findAttribute(value: PyValue, name: string): PyValue | undefined {
  if (value instanceof PyObject && value.attribute) return value.attribute(name);
  const method = methodOf(value, name);
  if (method) return method;
  const isKnownInFull = value === null || (value instanceof PyDict && !OTHER_DICT_METHODS.includes(name));
  if (isKnownInFull && !name.startsWith("_")) return undefined;
  throw unsupported(`${quote(name)} of a ${typeName(value)}`);
}

function methodOf(value: PyValue, name: string): PyFunction | undefined {
  if (typeof value === "string") return stringMethod(value, name);
  if (value instanceof PyDict) return dictMethod(value, name);
  return Array.isArray(value) || value instanceof PyTuple ? sequenceMethod(iterate(value), name) : undefined;
}

function dictMethod(dict: PyDict, name: string): PyFunction | undefined {
  const view = (pick: (entry: readonly [PyValue, PyValue]) => PyValue): PyFunction =>
    defineFunction(`${name}()`, () => new PyIterable(`dict_${name}`, dict.entries().map(pick)));
  switch (name) {
    case "get":
      return defineFunction("get(key, default?, /)", (key, otherwise = null) => {
        const found = dict.item(key);
        return found === undefined ? otherwise : found;
      });
    case "keys":
      return view(([key]) => key);
    case "values":
      return view(([, value]) => value);
    case "items":
      return view((entry) => new PyTuple(entry));
    default:
      return undefined;
  }
}

function sequenceMethod(items: readonly PyValue[], name: string): PyFunction | undefined {
  if (name === "count") {
    return defineFunction("count(value, /)", (value) => BigInt(items.filter((item) => equals(item, value)).length));
  }
  if (name !== "index") return undefined;
  return defineFunction("index(value, start?, stop?, /)", (value, start) => {
    if (start !== undefined) throw unsupported("index() with a start");
    const index = items.findIndex((item) => equals(item, value));
    if (index < 0) throw new PythonError("ValueError", "The sequence does not hold what index() looks for.");
    return BigInt(index);
  });
}
