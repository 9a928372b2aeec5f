// What becomes of files and variables when the build does something that is not followed.
import type { Machine } from "../machine.ts";
import { mentionsIn } from "../mentions.ts";
import { setUnknownEntries } from "../store.ts";
import { type Arguments, type Cause, Dict, List, lookUp, Native, Tuple, Unknown, type Value } from "../values.ts";
import { assumeHarmless, codeBehind, namedIn } from "./bearing.ts";
import { suspicionOfProgram } from "./programs.ts";

const RUNS_PROGRAM =
  /^(?:subprocess\.(?:run|call|check_|Popen|get)|os\.(?:system|popen|spawn|exec)|distutils\.spawn\.spawn)/;
const WRITES_FILES =
  /^(?:fileinput\.|urllib\..*retrieve|shutil\.(?!which)|os\.(?:open|(?:sym)?link)|(?:setuptools\._)?distutils\.(?:file|dir)_util\.)/;
/** Calls that only answer a question or make a value, and the tools that are read natively. */
const WITHOUT_EFFECT =
  /^(?:setuptools\w*|distutils|versioneer|versioningit|pkg_resources|packaging|platform|sys|sysconfig|os\.path|os\.(?:get|cpu_count|uname)\w*|re|textwrap|logging|warnings|typing\w*|collections|itertools|functools|operator|datetime|time|struct|shlex|string|math|enum|abc|importlib\.metadata|shutil\.which)(?:\.|$)/;
const LOADS_VARIABLES = /^dotenv\.(?:main\.)?load_dotenv$/;
const MAX_NESTING = 3;

/** Whether a function of Python's library that is not modelled could change files. */
export function changesFiles(name: string | undefined): boolean {
  return name !== undefined && (RUNS_PROGRAM.test(name) || WRITES_FILES.test(name));
}

export function environOf(machine: Machine): Dict | undefined {
  const environ = machine.library("os")?.variables.entries.get("senviron")?.value;
  return environ instanceof Dict ? environ : undefined;
}

/** `name` is the function's dotted name, where it has one. */
export function noteUnfollowedCall(machine: Machine, name: string | undefined, args: Arguments, cause: Cause): void {
  if (cause.wants) {
    // A function of the project's: whoever needs a file after this has it followed.
    machine.disk = machine.disk.suspecting({ concerns: () => true, cause });
    return;
  }
  if (opensForWriting(args))
    noteUnseenWrite(machine, machine.control.cause("a file that the build writes"), args.positional);
  if (name === undefined) return;
  if (RUNS_PROGRAM.test(name)) {
    const command = args.positional[0] ?? lookUp(args.keywords, "args") ?? null;
    const suspicion = suspicionOfProgram(machine, commandWords(machine, command, cause), cause);
    if (suspicion) machine.disk = machine.disk.suspecting(suspicion);
    assumeHarmless(machine, `The program that \`${name}\` runs`, cause);
  } else if (WRITES_FILES.test(name)) noteUnseenWrite(machine, cause, args.positional);
  else if (LOADS_VARIABLES.test(name)) loadUnknownVariables(machine, cause);
  else if (!WITHOUT_EFFECT.test(name)) assumeHarmless(machine, `The call of \`${name}\``, cause);
}

/** Such as `gzip.open(name, "wb")`, or `open` itself after a star import that may have replaced it. */
function opensForWriting({ positional, keywords }: Arguments): boolean {
  const modes = [...positional.slice(0, 2), keywords.entries.get("smode")?.value];
  return modes.some((mode) => typeof mode === "string" && /^(?:w[bt]?\+?|a[bt])$/.test(mode));
}

/** For a write whose path is not known. The code that leads up to it may still name the file. */
export function noteUnseenWrite(machine: Machine, cause: Cause, operands: readonly Value[] = []): void {
  const skipped = operands.find((operand) => operand instanceof Unknown && operand.cause.wants);
  if (skipped instanceof Unknown) {
    machine.disk = machine.disk.suspecting({ concerns: () => true, cause: skipped.cause });
    return;
  }
  const { quoted } = mentionsIn(codeBehind(machine, cause.origin));
  noteWriteNaming(machine, [...quoted, ...operands.flatMap((operand) => textsOf(operand))], cause);
}

export function noteWriteNaming(machine: Machine, texts: readonly string[], cause: Cause): void {
  machine.disk = machine.disk.suspecting({ concerns: namedIn(texts), mayCreate: true, cause });
  assumeHarmless(machine, "Code that may write files", cause);
}

/** The parts of a command line that are known, and for the rest the strings in its statement. */
function commandWords(machine: Machine, command: Value, { origin }: Cause): string[] {
  const parts = command instanceof List || command instanceof Tuple ? command.items : [command];
  const known = parts.flatMap((part) => textsOf(part));
  const isWhole = known.length === parts.length && !(command instanceof List && command.lost);
  return isWhole ? known : [...new Set([...known, ...mentionsIn(codeBehind(machine, origin, 0)).quoted])];
}

/** The strings and paths in a value. */
export function textsOf(value: Value | undefined, depth = 0): string[] {
  if (typeof value === "string") return [value];
  if (value instanceof Native && value.name === "Path") return [value.behaviour.text ?? ""];
  const isSequence = value instanceof List || value instanceof Tuple;
  return isSequence && depth < MAX_NESTING ? value.items.flatMap((item) => textsOf(item, depth + 1)) : [];
}

function loadUnknownVariables(machine: Machine, cause: Cause): void {
  const environ = environOf(machine);
  if (environ) setUnknownEntries(machine, environ, cause);
  assumeHarmless(machine, "The file of variables that `load_dotenv` reads", cause);
}
