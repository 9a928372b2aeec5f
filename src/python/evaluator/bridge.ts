// The model of Python's operations knows nothing of unknown values or mutation, so values are copied to it and back.
import { PythonError } from "../exceptions.ts";
import { formatValue } from "../format-spec.ts";
import { repr, str } from "../repr.ts";
import { PyDict, PyObject, PyTuple, type PyValue } from "../values.ts";
import type { Machine } from "./machine.ts";
import {
  Dict,
  entriesOf,
  isConstant,
  known,
  List,
  Native,
  Tuple,
  underlying,
  unsupported,
  type Value,
} from "./values.ts";

/** Text costs one step for this many characters. */
export const CHARACTERS_PER_STEP = 100;

/** Lets an object be shown and its attributes be named in a format, but not be compared. */
function asShown<T extends PyObject>(machine: Machine, object: T, value: Native): T {
  const { behaviour } = value;
  const base = underlying(value);
  const plain = (what: string): PyValue =>
    base === value ? unsupported(`the ${what} of \`${value.name}\``) : toPython(machine, base);
  const text = (): string =>
    behaviour.str?.() ?? (value.name === "Path" && behaviour.text ? behaviour.text : str(plain("text")));
  return Object.assign(object, {
    str: text,
    repr: () => behaviour.repr?.() ?? repr(plain("text")),
    format: (spec: string) => behaviour.format?.(spec) ?? (spec === "" ? text() : formatValue(plain("format"), spec)),
    attribute(name: string) {
      const member = behaviour.attribute?.(name);
      return member === undefined ? unsupported(`the attribute \`${name}\``) : toPython(machine, member);
    },
    equals: () => unsupported(`a comparison with \`${value.name}\``),
    compare: () => unsupported(`a comparison with \`${value.name}\``),
  });
}

class Shown extends PyObject {
  readonly typeName = "object";
}

export function toPython(machine: Machine, value: Value): PyValue {
  if (typeof value === "string") machine.control.spend(value.length / CHARACTERS_PER_STEP);
  if (isConstant(value)) return value;
  const convert = (part: Value): PyValue => machine.control.nested(() => toPython(machine, part));
  if (value instanceof List) return known(value).items.map(convert);
  if (value instanceof Tuple) return new PyTuple(value.items.map(convert));
  if (value instanceof Dict)
    return new PyDict(entriesOf(value).map((entry) => [convert(entry.key), convert(entry.value)]));
  if (value instanceof Native) {
    const base = underlying(value);
    const isTuple = base instanceof Tuple && !value.behaviour.item && !value.behaviour.iterator;
    if (base instanceof Tuple && !isTuple) unsupported("a tuple with items of its own");
    return asShown(machine, isTuple ? new PyTuple(base.items.map(convert)) : new Shown(), value);
  }
  return unsupported("an operation on a value that is not modelled", value);
}

function fromPython(machine: Machine, value: PyValue): Value {
  const convert = (part: PyValue): Value => fromPython(machine, part);
  if (typeof value === "string") machine.control.spend(value.length / CHARACTERS_PER_STEP);
  if (Array.isArray(value)) return machine.list(value.map(convert));
  if (value instanceof PyTuple) return new Tuple(value.items.map(convert));
  return value instanceof PyObject ? unsupported(`a ${value.typeName}`) : value;
}

/** Runs an operation whose result shares nothing mutable with its operands. */
export function compute<T extends Value[]>(
  machine: Machine,
  operands: [...T],
  operation: (...operands: { [K in keyof T]: PyValue }) => PyValue,
): Value {
  const converted = operands.map((operand) => toPython(machine, operand)) as { [K in keyof T]: PyValue };
  const result = machine.ask(() => {
    try {
      return operation(...converted);
    } catch (error) {
      // These are the errors that projects catch on purpose. The rest may be the model's limits.
      const isExpected = error instanceof PythonError && ["ValueError", "IndexError"].includes(error.type);
      if (isExpected) machine.fail(error.type, "an operation that fails");
      throw error;
    }
  });
  return fromPython(machine, result);
}
