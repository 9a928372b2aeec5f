import { native } from "../calls.ts";
import { updateDict } from "../containers.ts";
import { COMPARISONS } from "../instances.ts";
import { iterate } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { attributeOf } from "../members.ts";
import { definedMember, method } from "../objects.ts";
import { holds } from "../operators.ts";
import { setEntry } from "../store.ts";
import {
  Class,
  Closure,
  entriesOf,
  hashOf,
  isConstant,
  isTruthy,
  Native,
  NOT_IMPLEMENTED,
  Tuple,
  unsupported,
  type Value,
} from "../values.ts";

export function functoolsMembers(machine: Machine): Record<string, Value> {
  return {
    cache: cacheDecorator(machine),
    lru_cache: cacheDecorator(machine),
    partial: partial(machine),
    // It copies only a function's attributes, none of which are modelled.
    wraps: native("wraps", "wrapped", (wrapped) =>
      native(
        "wraps",
        "wrapper",
        (wrapper) => (wrapper instanceof Closure ? wrapper : unsupported("`wraps` of this value", wrapper)),
        [wrapped],
      ),
    ),
    reduce: native("reduce", "function iterable initial?", (combine, items = null, initial) => {
      let result = initial;
      for (const item of iterate(machine, items))
        result = result === undefined ? item : machine.callWith(combine, result, item);
      return result === undefined ? unsupported("`reduce` of nothing") : result;
    }),
    cached_property: native("cached_property", "func", (getter) => cachedProperty(machine, getter)),
    total_ordering: native("total_ordering", "cls", (type) => completeOrder(machine, type)),
  };
}

function partial(machine: Machine): Native {
  return new Native("partial", {
    call: ({ positional: [callee = null, ...first], keywords: fixed }) =>
      new Native("partial function", {
        holds: [callee, ...first, fixed],
        call({ positional, keywords }) {
          const all = updateDict(machine, machine.dict(), { positional: [fixed], keywords });
          return machine.call(callee, { positional: [...first, ...positional], keywords: all });
        },
      }),
  });
}

/** `cache` and `lru_cache`. Calls are followed while they have the first one's arguments, so that the size is of no account. */
function cacheDecorator(machine: Machine): Native {
  const decorator: Native = new Native("cache", {
    call({ positional: [wrapped], keywords }) {
      const size = wrapped === undefined ? entriesOf(keywords)[0]?.value : wrapped;
      if (typeof size === "bigint" && size <= 0n) unsupported("a cache that keeps nothing");
      if (wrapped === undefined || isConstant(wrapped)) return decorator;
      const results = machine.dict();
      return new Native("cached function", {
        holds: [wrapped, results],
        isMethod: true,
        call(args) {
          const [earlier] = entriesOf(results);
          const isPlain = args.keywords.entries.size === 0 && args.positional.every((each) => typeof each === "string");
          const key = isPlain ? hashOf(new Tuple(args.positional)) : null;
          if (earlier)
            return key !== null && earlier.key === key
              ? earlier.value
              : unsupported("a second call of a cached function");
          const result = machine.call(wrapped, args);
          setEntry(machine, results, key, result);
          return result;
        },
      });
    },
  });
  return decorator;
}

function cachedProperty(machine: Machine, getter: Value): Native {
  const descriptor: Native = new Native("cached property", {
    holds: [getter],
    get(self, type) {
      if (!self) return descriptor;
      const entries = type.mro.flatMap((each) => (each instanceof Class ? entriesOf(each.variables) : []));
      const { key } = entries.find(({ value }) => value === descriptor) ?? unsupported("a property without a name");
      const value = machine.callWith(getter, self);
      setEntry(machine, self.variables, key, value);
      return value;
    },
  });
  return descriptor;
}

/** Only the usual root, `__lt__`, is followed. */
function completeOrder(machine: Machine, type: Value): Value {
  if (
    !(type instanceof Class) ||
    !type.mro.every((each) => each instanceof Class) ||
    !(definedMember(type, "__lt__") instanceof Closure)
  )
    return unsupported("`total_ordering` of this class", type);
  for (const operator of ["<=", ">", ">="]) {
    const name = COMPARISONS[operator] ?? "";
    const derived = method(name, (self, { positional: [other = null] }) => {
      const less = machine.callWith(attributeOf(machine, self, "__lt__"), other);
      if (less === NOT_IMPLEMENTED) return less;
      if (operator === "<=") return isTruthy(less) ? less : holds(machine, "==", self, other);
      return !isTruthy(less) && (operator === ">=" || holds(machine, "!=", self, other));
    });
    if (definedMember(type, name) === undefined) setEntry(machine, type.variables, name, derived);
  }
  return type;
}
