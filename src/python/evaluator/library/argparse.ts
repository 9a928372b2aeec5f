// A build passes none of a script's own options, so each one has its default.
import { attributeFrom, native } from "../calls.ts";
import { listOf } from "../iteration.ts";
import type { Machine } from "../machine.ts";
import { forChange } from "../store.ts";
import { asString, entriesOf, isConstant, Native, Tuple, unsupported, type Value } from "../values.ts";
import { type Members, memberOf } from "./model.ts";

const PARSER_KEYWORDS = ["prog", "usage", "description", "epilog", "formatter_class", "add_help", "allow_abbrev"];
const OPTION_KEYWORDS = ["action", "default", "dest", "type", "help", "metavar", "choices", "nargs", "const"];
const ACTION_DEFAULTS = new Map<Value, Value>([
  ["store", null],
  ["store_const", null],
  ["append", null],
  ["count", null],
  ["store_true", false],
  ["store_false", true],
]);

export function argparseMembers(machine: Machine): Members {
  return {
    ArgumentParser: new Native("ArgumentParser", {
      call({ positional, keywords }) {
        const isPlain = entriesOf(keywords).every(({ key }) => PARSER_KEYWORDS.includes(String(key)));
        return isPlain && positional.length < 2 ? parser(machine) : unsupported("this `ArgumentParser`");
      },
    }),
  };
}

function parser(machine: Machine): Native {
  const [flags, defaults] = [machine.list([]), machine.dict()];
  const holds = [flags, defaults];
  const addArgument = new Native("add_argument", {
    holds,
    call({ positional, keywords }) {
      const names = positional.map(asString);
      const settings = new Map(entriesOf(keywords).map(({ key, value }) => [String(key), value]));
      const isOption = names.length > 0 && names.every((name) => name.startsWith("-"));
      if (!isOption || [...settings.keys()].some((key) => !OPTION_KEYWORDS.includes(key))) unsupported("this argument");
      const spelled = names.find((name) => name.startsWith("--")) ?? names[0] ?? "";
      const key = asString(settings.get("dest") ?? spelled.replace(/^-+/, "").replaceAll("-", "_"));
      const entry = { key, value: defaultOf(machine, settings), origin: machine.control.origin };
      forChange(machine, flags).items.push(...names);
      // Of several options with one destination, the first gives the default.
      if (!defaults.entries.has(`s${key}`)) forChange(machine, defaults).entries.set(`s${key}`, entry);
      return new Native("Action object", { holds });
    },
  });
  const parseKnown = (given: Value): Value => {
    const words = given === null ? listOf(machine, memberOf(machine, "sys", "argv")).slice(1) : listOf(machine, given);
    const known = ["-h", "--help", ...listOf(machine, flags).map(asString)];
    const mayMatch = (word: string): boolean =>
      word.startsWith("-") && known.some((flag) => flag.startsWith(word.replace(/=.*/s, "")) || word.startsWith(flag));
    if (words.map(asString).some(mayMatch)) unsupported("an option that is given to `argparse`");
    const keywords = machine.dict(entriesOf(defaults).map(({ key, value }) => [key, value]));
    const namespace = machine.call(memberOf(machine, "types", "SimpleNamespace"), { positional: [], keywords });
    return new Tuple([namespace, machine.list(words)]);
  };
  return new Native("ArgumentParser object", {
    holds,
    attribute: attributeFrom({
      add_argument: () => addArgument,
      parse_known_args: () => native("parse_known_args", "args?", parseKnown, holds),
    }),
  });
}

function defaultOf(machine: Machine, settings: ReadonlyMap<string, Value>): Value {
  const usual = ACTION_DEFAULTS.get(settings.get("action") ?? "store");
  if (usual === undefined) return unsupported("this `action`");
  const value = settings.has("default") ? (settings.get("default") ?? null) : usual;
  const type = settings.get("type") ?? null;
  if (!isConstant(value)) return machine.attempt([value], () => unsupported("an option's default", value));
  // A default that is text is converted as if it had been given.
  return typeof value === "string" && type !== null ? machine.callWith(type, value) : value;
}
