// Calls that run git to ask about the commit. Any other program is not followed.
import path from "node:path";
import { unlessFailed } from "../../../errors.ts";
import { attributeFrom, instance, native } from "../calls.ts";
import { environOf, textsOf } from "../effects/unfollowed.ts";
import type { ProgramResult } from "../host.ts";
import type { Machine } from "../machine.ts";
import {
  type Arguments,
  asString,
  Bytes,
  Dict,
  isConstant,
  List,
  Native,
  Present,
  Tuple,
  Unknown,
  unsupported,
  type Value,
} from "../values.ts";
import { shellWords } from "./shlex.ts";

const KEYWORDS = "args cwd env shell check stdin stdout stderr capture_output text universal_newlines encoding timeout";
const USE_SHELL = ["os.popen", "subprocess.getoutput"];
const DISCARDS_ERRORS = / 2> ?\/dev\/null$/;

interface Finished extends ProgramResult {
  option(name: string): Value | undefined;
  isOn(name: string): boolean;
}

type Outcome = (machine: Machine, finished: Finished) => Value;

const OUTCOMES: Readonly<Record<string, Outcome>> = {
  "subprocess.check_output": (machine, finished) => output(machine, checked(machine, finished)),
  "subprocess.run"(machine, finished) {
    if (finished.isOn("check")) checked(machine, finished);
    return instance("CompletedProcess", {
      returncode: () => BigInt(finished.status),
      stdout: () => captured(machine, finished),
      check_returncode: () => native("check_returncode", "", () => checked(machine, finished) && null),
    });
  },
  "subprocess.Popen": started,
  "subprocess.getoutput": (machine, { status, stdout }) =>
    status === 0 ? stdout.replace(/\n$/, "") : machine.unknown("git's error message"),
  "os.popen": (machine, { stdout }) => pipe(machine, stdout),
};

/** What the call returns, where it runs a command that the host can answer. */
export function answerOfGit(machine: Machine, callee: Value, args: Arguments): Value | undefined {
  if (!(callee instanceof Unknown) || callee.args || callee.cause.wants) return undefined;
  const { name = "" } = callee;
  return Object.hasOwn(OUTCOMES, name) ? machine.attempt([], () => runGit(machine, name, args)) : undefined;
}

function runGit(machine: Machine, name: string, { positional, keywords }: Arguments): Value | undefined {
  if (positional.length > 1 || keywords.lost || keywords.open) return undefined;
  const options = new Map([...keywords.entries.values()].map(({ key, value }) => [String(key), value]));
  const isPlain = ([key, value]: [string, Value]): boolean =>
    KEYWORDS.split(" ").includes(key) && (/^(?:args|cwd|env|std\w+)$/.test(key) || isConstant(value));
  const isOn = (key: string): boolean => Boolean(options.get(key));
  const [program, ...words] =
    wordsOf(positional[0] ?? options.get("args"), USE_SHELL.includes(name) || isOn("shell")) ?? [];
  const [folder] = options.get("cwd") === "" ? [] : textsOf(options.get("cwd") ?? ".");
  const { disk, host } = machine;
  if (program !== "git" || folder === undefined || typeof disk.folder !== "string") return undefined;
  if (![...options].every(isPlain) || steersGit(options.get("env") ?? environOf(machine))) return undefined;
  const written = disk.changes.map((change) => change.path);
  const [inner = ".", ...command] = words[0] === "-C" ? words.slice(1) : [".", ...words];
  const result = unlessFailed(() => host.git?.(command, path.resolve(disk.absolute(folder), inner), written));
  return result && OUTCOMES[name]?.(machine, { ...result, isOn, option: (key) => options.get(key) });
}

function wordsOf(command: Value | undefined, usesShell: boolean): string[] | undefined {
  if (usesShell && typeof command === "string") return shellWords(command.replace(DISCARDS_ERRORS, ""));
  const isKnown = !usesShell && (command instanceof Tuple || (command instanceof List && !command.lost));
  const words = isKnown
    ? command.items.map((item) => (item instanceof List || item instanceof Tuple ? [] : textsOf(item)))
    : [];
  return words.every((each) => each.length === 1) ? words.flat() : undefined;
}

function steersGit(environ: Value | undefined): boolean {
  if (!(environ instanceof Dict)) return environ !== undefined;
  return ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"].some((name) => environ.entries.has(`s${name}`));
}

function checked(machine: Machine, finished: Finished): Finished {
  return finished.status === 0 ? finished : machine.fail("subprocess.CalledProcessError", "a git command that fails");
}

function isConstantOfModule(value: Value | undefined, name: string): boolean {
  return value instanceof Unknown && value.name === `subprocess.${name}`;
}

function output(machine: Machine, { status, stdout, option, isOn }: Finished): string | Bytes | Unknown {
  if (status !== 0 && isConstantOfModule(option("stderr"), "STDOUT")) return machine.unknown("git's error message");
  const isText = ["text", "universal_newlines", "encoding"].some(isOn);
  return isText ? stdout : new Bytes(Buffer.from(stdout).toString("latin1"));
}

function captured(machine: Machine, finished: Finished): string | Bytes | Unknown {
  const isCaptured = finished.isOn("capture_output") || isConstantOfModule(finished.option("stdout"), "PIPE");
  return isCaptured ? output(machine, finished) : machine.unknown("output that is not captured");
}

function started(machine: Machine, finished: Finished): Native {
  const status = BigInt(finished.status);
  const errors = new Unknown(machine.control.cause("git's error message"));
  const stdout = captured(machine, finished);
  const reader = pipe(machine, stdout);
  let hasWaited = false;
  const waiting = (name: string, result: Value) => (): Native =>
    native(name, "timeout?", () => {
      hasWaited = true;
      return result;
    });
  return new Native("Popen object", {
    isContext: true,
    attribute: attributeFrom({
      communicate: waiting("communicate", new Tuple([stdout, errors])),
      wait: waiting("wait", status),
      returncode: () => (hasWaited ? status : machine.unknown("whether git has ended")),
      stdout: () => reader,
      stderr: () => pipe(machine, errors),
    }),
  });
}

/** It can be read once. */
function pipe(machine: Machine, content: string | Bytes | Unknown): Native {
  let isRead = false;
  const lines = (text: string): Value[] =>
    (text.match(/[^\n]*\n|[^\n]+/g) ?? []).map((line) => (content instanceof Bytes ? new Bytes(line) : line));
  const reader = (name: string, take: (text: string) => Value) => (): Native =>
    native(name, "", () => {
      if (isRead) unsupported("a second read of git's output");
      isRead = true;
      return take(content instanceof Bytes ? content.latin1 : asString(content));
    });
  return new Native("pipe", {
    isContext: true,
    attribute: attributeFrom({
      read: reader("read", () => content),
      readline: reader("readline", (text) => lines(text)[0] ?? content),
      readlines: reader("readlines", (text) => machine.list(lines(text))),
      close: () => native("close", "", () => new Present(machine.control.cause("the result of closing a pipe"))),
    }),
  });
}
