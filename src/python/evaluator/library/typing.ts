import { native } from "../calls.ts";
import { modelClass } from "../classes.ts";
import type { Machine } from "../machine.ts";
import { Native, type Value } from "../values.ts";
import { typedNamedTuple } from "./named-tuples.ts";

/** They describe types and do nothing, so one stand-in serves for all. */
const FORMS =
  `Annotated Any AnyStr BinaryIO Callable ClassVar Collection Dict Final FrozenSet Generator IO Iterable Iterator
  List Literal Mapping MutableMapping NoReturn Optional Sequence Set TextIO Tuple Type Union`.split(/\s+/);

export function typingMembers(machine: Machine): Record<string, Value> {
  const form: Native = new Native("type hint", { item: () => form, binary: () => form });
  const generic = modelClass(machine, "Generic");
  generic.behaviour.item = () => generic;
  const unchanged = (name: string): Native => native(name, "f", (value) => value);
  return {
    ...Object.fromEntries(FORMS.map((name) => [name, form])),
    TYPE_CHECKING: false,
    Generic: generic,
    NamedTuple: typedNamedTuple(machine),
    TypeVar: new Native("TypeVar", { call: () => form }),
    NewType: native("NewType", "name tp", () => unchanged("new type")),
    cast: native("cast", "typ val", (_, value = null) => value),
    final: unchanged("final"),
    no_type_check: unchanged("no_type_check"),
    overload: native("overload", "func", () => new Native("overloaded function", {})),
  };
}

export function abcMembers(machine: Machine): Record<string, Value> {
  return {
    ABC: modelClass(machine, "ABC"),
    ABCMeta: new Native("ABCMeta", {}),
    abstractmethod: native("abstractmethod", "funcobj", (value) => value),
  };
}
