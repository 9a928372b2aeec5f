// What becomes of files and variables when the build does something that is not followed.
import type { Origin } from "../../../errors.ts";
import { STANDARD_MODULES } from "../library/standard-names.ts";
import type { Machine } from "../machine.ts";
import { mentionsIn } from "../mentions.ts";
import { setUnknownEntries } from "../store.ts";
import { type Arguments, type Cause, Dict, List, lookUp, Native, Tuple, Unknown, type Value } from "../values.ts";
import { assumeHarmless, codeBehind, isAnyButScript, namedIn, substitutesVersion } from "./bearing.ts";
import { suspicionOfProgram } from "./programs.ts";

const RUNS_PROGRAM =
  /^(?:subprocess\.(?:run|call|check_|Popen|get)|os\.(?:system|popen|spawn|exec)|distutils\.spawn\.spawn)/;
const WRITES_FILES =
  /^(?:fileinput\.|urllib\..*retrieve|shutil\.(?!which)|os\.(?:open|(?:sym)?link)|(?:setuptools\._)?distutils\.(?:file|dir)_util\.)/;
/** Tools that are read natively, or only answer questions. */
const WITHOUT_EFFECT = /^(?:setuptools\w*|distutils|versioneer|versioningit|pkg_resources|packaging)(?:\.|$)/;
/** Of Python's own library, the rest neither runs code nor works on a whole tree. */
const STANDARD_WITH_EFFECT = /^(?:os\.walk|(?:atexit|ctypes|multiprocessing|runpy|tarfile|zipfile)\.)/;
const PLAIN_FILE_NAME = /\w\.[a-z]{1,5}$/;
const LINES_OF_A_WRITE = 3;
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
  else if (mayHaveEffect(name)) noteForeignCall(machine, name, args, cause);
}

function mayHaveEffect(name: string): boolean {
  const isStandard = [...STANDARD_MODULES.keys()].some((module) => name.startsWith(`${module}.`));
  return STANDARD_WITH_EFFECT.test(name) || !(isStandard || WITHOUT_EFFECT.test(name));
}

/** A function that is named for versions may write one in a file that it is given. */
function noteForeignCall(machine: Machine, name: string, { positional, keywords }: Arguments, cause: Cause): void {
  assumeHarmless(machine, `The call of \`${name}\``, cause);
  if (!/version|bump/i.test(name)) return;
  const given = [...positional, ...[...keywords.entries.values()].map(({ value }) => value)];
  noteWriteNaming(
    machine,
    given.flatMap((value) => textsOf(value)),
    cause,
  );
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
  const texts = [...quoted, ...operands.flatMap((operand) => textsOf(operand))];
  // Such as a loop that rewrites the version in every file that it finds.
  if (!texts.some((text) => PLAIN_FILE_NAME.test(text)) && substitutesVersion(linesFrom(machine, cause.origin)))
    machine.disk = machine.disk.suspecting({ concerns: isAnyButScript, cause });
  else noteWriteNaming(machine, texts, cause);
}

/** A file is often opened on one line and written on the next. */
function linesFrom(machine: Machine, { file, line = 0 }: Origin): string {
  const lines = Array.from({ length: LINES_OF_A_WRITE }, (_, offset) => line + offset);
  return lines.map((each) => codeBehind(machine, { file, line: each }, each === line ? 1 : 0)).join("\n");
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
