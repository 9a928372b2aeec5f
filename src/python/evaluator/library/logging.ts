// Logs and warnings show values and keep none, so what they are given stays known.
import { attributeFrom } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { lookUp, Native, Unknown, unsupported, type Value } from "../values.ts";
import { byName, type Members } from "./model.ts";

const LEVELS = { NOTSET: 0n, DEBUG: 10n, INFO: 20n, WARN: 30n, WARNING: 30n, ERROR: 40n, CRITICAL: 50n };
const WRITERS = ["debug", "info", "warn", "warning", "error", "exception", "critical", "fatal", "log"];

function doingNothing(name: string): Native {
  return new Native(name, { call: () => null });
}

export function loggingMembers(machine: Machine): Members {
  // A handler, filter or formatter may be the project's, and then runs whenever something is logged.
  const keeping = (name: string, result: () => Value = () => null): Native =>
    new Native(name, {
      call({ positional, keywords }) {
        if (name === "basicConfig" && lookUp(keywords, "filename") !== undefined) unsupported("a log file");
        machine.escape([...positional, keywords], machine.control.cause("what logging does with it"));
        return result();
      },
    });
  const methods = [
    ...[...WRITERS, "setLevel"].map(doingNothing),
    ...["addHandler", "addFilter", "setFormatter"].map((name) => keeping(name)),
  ];
  const part = new Native("part of logging", {
    attribute: attributeFrom(Object.fromEntries(methods.map((each) => [each.name, () => each]))),
    setAttribute: (_, value) => machine.escape([value], machine.control.cause("what logging does with it")),
  });
  const makers = ["getLogger", "NullHandler", "StreamHandler", "Formatter"].map((name) => keeping(name, () => part));
  return { ...LEVELS, ...byName([...WRITERS.map(doingNothing), ...makers, keeping("basicConfig")]) };
}

/** `distutils.log` */
export function buildLogMembers(): Members {
  return byName([...WRITERS, "set_verbosity", "set_threshold"].map(doingNothing));
}

export function warningsMembers(machine: Machine): Members {
  let mayRaise = false;
  const filter = (name: string): Native =>
    new Native(name, {
      call({ positional: [action] }) {
        mayRaise ||= action === undefined || action === "error" || action instanceof Unknown;
        return null;
      },
      onEscape() {
        mayRaise = true;
      },
    });
  return byName([
    filter("simplefilter"),
    filter("filterwarnings"),
    new Native("warn", { call: () => (mayRaise ? machine.unknown("a warning that may be an error") : null) }),
    new Native("catch_warnings", {
      call: ({ positional, keywords }) =>
        positional.length + keywords.entries.size > 0
          ? unsupported("`catch_warnings` with arguments")
          : new Native("context", { enter: (body) => body(null) }),
    }),
  ]);
}
