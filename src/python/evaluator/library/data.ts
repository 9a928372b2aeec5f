import { native } from "../calls.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { decode } from "../text.ts";
import { asString, Bytes, isConstant, Native, Tuple, Unknown, unsupported, type Value } from "../values.ts";

export function jsonFunctions(machine: Machine): Native[] {
  const loads = (source: Value): Value => {
    const text = source instanceof Bytes ? decode(machine, Buffer.from(source.latin1, "latin1")) : asString(source);
    return fromJson(machine, parseJson(text));
  };
  return [
    native("loads", "s", loads),
    native("load", "fp", (file) => loads(machine.callWith(attributeOf(machine, file, "read")))),
  ];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return unsupported("text that is not plain JSON");
  }
}

function fromJson(machine: Machine, data: unknown): Value {
  const convert = (part: unknown): Value => machine.control.nested(() => fromJson(machine, part));
  if (data === null || typeof data === "string" || typeof data === "boolean") return data;
  if (Array.isArray(data)) return machine.list(data.map(convert));
  // JavaScript cannot tell 1 from 1.0, and moves keys that are numbers to the front.
  if (typeof data !== "object" || Object.keys(data).some((key) => /^\d+$/.test(key)))
    return new Unknown(machine.control.cause("a number in JSON"));
  return machine.dict(Object.entries(data).map(([key, part]) => [key, convert(part)]));
}

export function namedTuple(machine: Machine): Native {
  return native("namedtuple", "typename field_names", (name, written = null) => {
    const fields =
      typeof written === "string" ? written.split(/[\s,]+/).filter(Boolean) : listOf(machine, written).map(asString);
    const create = native(
      `${asString(name)} tuple`,
      fields.join(" "),
      (...items) =>
        new Tuple(
          items.map((item) => item ?? null),
          fields,
        ),
    );
    return fields.length > 0 ? create : new Native("tuple class", {});
  });
}

/** `functools.cache` and `lru_cache`. Only the first call is followed, which the cache cannot affect. */
export function cacheDecorator(machine: Machine): Native {
  const decorator: Native = new Native("cache", {
    call({ positional: [wrapped = null] }) {
      if (isConstant(wrapped)) return decorator;
      const holds: Value[] = [wrapped];
      return new Native("cached function", {
        holds,
        call(args) {
          if (holds.length > 1) unsupported("a second call of a cached function");
          holds.push(null);
          holds[1] = machine.call(wrapped, args);
          return holds[1];
        },
      });
    },
  });
  return decorator;
}
