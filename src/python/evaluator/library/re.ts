import { LimitError, withOrigin } from "../../../errors.ts";
import { characterCount } from "../../characters.ts";
import { compileRegex, escapeRegex, type Match, type Regex } from "../../regex/index.ts";
import { CHARACTERS_PER_STEP } from "../bridge.ts";
import { asBytes, asText } from "../bytes.ts";
import { attributeFrom, native, variadic } from "../calls.ts";
import type { Machine } from "../machine.ts";
import { asInteger, asString, Bytes, Closure, Native, Tuple, unsupported, type Value } from "../values.ts";

/** It is on for every `str` pattern. */
const UNICODE = 32;
const FLAGS = [
  { letter: "i", names: ["I", "IGNORECASE"], bit: 2 },
  { letter: "m", names: ["M", "MULTILINE"], bit: 8 },
  { letter: "s", names: ["S", "DOTALL"], bit: 16 },
  { letter: "", names: ["U", "UNICODE"], bit: UNICODE },
  { letter: "x", names: ["X", "VERBOSE"], bit: 64 },
  { letter: "a", names: ["A", "ASCII"], bit: 256 },
];

/** The patterns that were given as bytes, and so take and give bytes. */
const OF_BYTES = new WeakSet<Regex>();

type Operation = (regex: Regex, ...rest: (Value | undefined)[]) => Value;

export function reMembers(machine: Machine): Record<string, Value> {
  const compiled = new Map<Value, Regex>();
  const compile = (pattern: Value, flags: Value = 0n): Regex => {
    const bits = asInteger(flags);
    const set = FLAGS.filter(({ bit }) => bits & bit);
    if (bits !== set.reduce((sum, { bit }) => sum + bit, 0)) unsupported("these regex flags");
    if (pattern instanceof Native) return (bits === 0 && compiled.get(pattern)) || unsupported("this pattern");
    const isBytes = pattern instanceof Bytes;
    const text = isBytes ? pattern.latin1 : asString(pattern);
    const letters = set.map(({ letter }) => letter).join("") + (isBytes ? "a" : "");
    const key = `${bits}${letters}:${text}`;
    const regex = compiled.get(key) ?? machine.ask(() => compileRegex(text, letters));
    if (isBytes) OF_BYTES.add(regex);
    compiled.set(key, regex);
    return regex;
  };
  const table = Object.entries(operations(machine));
  const patternObject = (pattern: Value, flags: Value = 0n): Native => {
    if (pattern instanceof Native) return pattern;
    const regex = compile(pattern, flags);
    const methods = table.map(([name, [parameters, run]]) => [
      name,
      () => native(name, parameters, (...values) => run(regex, ...values)),
    ]);
    const object = new Native("Pattern", {
      text: `${asInteger(flags) & ~UNICODE}${pattern instanceof Bytes ? "b" : ""}:${regex.pattern}`,
      attribute: attributeFrom(Object.fromEntries(methods)),
    });
    compiled.set(object, regex);
    return object;
  };
  const functions = table.map(([name, [parameters, run]]) => [
    name,
    native(name, `pattern ${parameters} flags?`, (pattern, ...rest) => run(compile(pattern, rest.pop()), ...rest)),
  ]);
  return {
    ...Object.fromEntries(FLAGS.flatMap(({ names, bit }) => names.map((name) => [name, BigInt(bit)]))),
    ...Object.fromEntries(functions),
    compile: native("compile", "pattern flags?", (pattern, flags) => patternObject(pattern, flags)),
    escape: native("escape", "pattern", (text) => escapeRegex(asString(text))),
  };
}

/** Each operation's parameters after the pattern, and what it does. */
function operations(machine: Machine): Record<string, [string, Operation]> {
  const over = <T>(regex: Regex, subject: Value | undefined, work: (text: string) => T): T => {
    const text = textFor(regex, subject);
    machine.control.spend(text.length / CHARACTERS_PER_STEP);
    const result = machine.ask(() => catchLimit(() => withOrigin(machine.control.origin, () => work(text))));
    if (result instanceof LimitError) throw result;
    machine.control.readClock();
    return result;
  };
  const find = (name: "search" | "match" | "fullmatch"): [string, Operation] => [
    "string",
    (regex, subject) =>
      matchObject(
        machine,
        regex,
        over(regex, subject, (text) => regex[name](text)),
      ),
  ];
  return {
    search: find("search"),
    match: find("match"),
    fullmatch: find("fullmatch"),
    findall: [
      "string",
      (regex, subject) =>
        resultOf(
          machine,
          regex,
          machine.list(
            over(regex, subject, (text) => regex.findall(text)).map((found) =>
              Array.isArray(found) ? new Tuple(found) : found,
            ),
          ),
        ),
    ],
    finditer: [
      "string",
      (regex, subject) =>
        machine.stream(
          over(regex, subject, (text) => regex.finditer(text)).map((match) => matchObject(machine, regex, match)),
          [],
        ),
    ],
    sub: [
      "repl string count?",
      (regex, replacement, subject, count = 0n) => {
        if (!(replacement instanceof Closure))
          return resultOf(
            machine,
            regex,
            over(regex, subject, (text) => regex.sub(textFor(regex, replacement), text, limitOf(count))),
          );
        // The project's code runs apart from the search, which has a time limit of its own.
        const parts = over(regex, subject, (text) => regex.finditer(text, limitOf(count))).map((match) =>
          textFor(regex, machine.callWith(replacement, matchObject(machine, regex, match))),
        );
        let next = 0;
        return resultOf(
          machine,
          regex,
          over(regex, subject, (text) => regex.sub(() => parts[next++] ?? "", text, limitOf(count))),
        );
      },
    ],
    split: [
      "string maxsplit?",
      (regex, subject, count = 0n) =>
        resultOf(
          machine,
          regex,
          machine.list(over(regex, subject, (text) => regex.split(text, limitOf(count))).map((piece) => piece ?? null)),
        ),
    ],
  };
}

function textFor(regex: Regex, value: Value = null): string {
  return asString(OF_BYTES.has(regex) ? asText(value) : value);
}

function resultOf(machine: Machine, regex: Regex, value: Value): Value {
  return OF_BYTES.has(regex) ? asBytes(machine, value) : value;
}

function limitOf(count: Value): number {
  return asInteger(count) < 0 ? unsupported("a negative count") : asInteger(count);
}

/** A pattern that runs away ends the evaluation, rather than each try of it costing the whole time limit. */
function catchLimit<T>(work: () => T): T | LimitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

function matchObject(machine: Machine, regex: Regex, match: Match | undefined): Value {
  if (!match) return null;
  const { subject } = match;
  const group = (key: Value): Value => {
    const index = typeof key === "string" ? (regex.groupNames.get(key) ?? -1) : asInteger(key);
    if (index < 0 || index > regex.groupCount) machine.fail("IndexError", "a group that the pattern lacks");
    return resultOf(machine, regex, match.group(index) ?? null);
  };
  const span = (key: Value): [bigint, bigint] => {
    const index = typeof key === "string" ? key : asInteger(key ?? 0n);
    const [start, end] = group(key ?? 0n) === null ? [] : (match.span(index) ?? []);
    if (start === undefined || end === undefined) return [-1n, -1n];
    // JavaScript counts some characters twice.
    return [BigInt(characterCount(subject.slice(0, start))), BigInt(characterCount(subject.slice(0, end)))];
  };
  return new Native("Match", {
    item: group,
    attribute: attributeFrom({
      group: () => variadic("group", (keys) => (keys.length > 1 ? new Tuple(keys.map(group)) : group(keys[0] ?? 0n))),
      start: () => native("start", "group?", (key) => span(key)[0]),
      end: () => native("end", "group?", (key) => span(key)[1]),
      span: () => native("span", "group?", (key) => new Tuple(span(key))),
      groups: () =>
        native(
          "groups",
          "default?",
          (fallback) => new Tuple(match.groups().map((text) => resultOf(machine, regex, text ?? null) ?? fallback)),
        ),
      groupdict: () =>
        native("groupdict", "default?", (fallback) =>
          machine.dict([...regex.groupNames.keys()].map((name) => [name, group(name) ?? fallback])),
        ),
    }),
  });
}
