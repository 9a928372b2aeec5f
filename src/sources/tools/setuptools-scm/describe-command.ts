import { NeedsPythonError, type Origin, quote } from "../../../errors.ts";
import type { DescribeOptions } from "../../../vcs/git/repository.ts";
import { renamedSetting, type Settings } from "./settings.ts";
import type { TagReader } from "./tags.ts";

/** The `git describe` that the tool would run. */
export interface DescribeCommand {
  readonly options: DescribeOptions;
  /** Which of `--long`, `--dirty` and `--always` it has. */
  readonly switches: ReadonlySet<string>;
  /** False for the tool's own command. */
  readonly isConfigured: boolean;
  readonly origin: Origin;
}

const SWITCHES = ["--tags", "--long", "--dirty", "--always", "--first-parent", "--exact-match"];

export function describeCommand({ table }: Settings, tags: TagReader): DescribeCommand {
  const [home, key] = renamedSetting(table, "git_describe_command", table.table("scm", "git"), "describe_command");
  const written = home.get(key);
  if (written === undefined) {
    const match = [`${tags.prefix}*[0-9]*${tags.isStrict ? ".*[0-9]*" : ""}`];
    const switches = new Set(["--long", "--dirty"]);
    return { options: { match }, switches, isConfigured: false, origin: table.origin() };
  }
  const origin = home.origin(key);
  const [program, verb, ...flags] =
    typeof written === "string" ? shellWords(written, origin) : (home.strings(key) ?? []);
  if (program !== "git" || verb !== "describe") {
    throw new NeedsPythonError("The describe command is not a plain `git describe`, so it is not run.", origin);
  }
  return parseFlags(flags, origin);
}

function parseFlags(flags: readonly string[], origin: Origin): DescribeCommand {
  const switches = new Set<string>();
  const globs = { match: [] as string[], exclude: [] as string[] };
  const numbers: { abbrev?: number; candidates?: number } = {};
  const words = flags.values();
  for (const flag of words) {
    const [, name, attached] = /^--(match|exclude|abbrev|candidates)(?:=(.*))?$/s.exec(flag) ?? [];
    // git takes the value of `--abbrev` only after an equals sign.
    const value = name === undefined || name === "abbrev" ? attached : (attached ?? words.next().value);
    if (SWITCHES.includes(flag)) switches.add(flag);
    else if ((name === "match" || name === "exclude") && value && !value.includes("\0")) globs[name].push(value);
    else if ((name === "abbrev" || name === "candidates") && /^\d{1,4}$/.test(value ?? ""))
      numbers[name] = Number(value);
    else throw new NeedsPythonError(`${quote(flag)} is not a known argument of the describe command.`, origin);
  }
  if (numbers.abbrev === 0 && switches.has("--long")) {
    throw new NeedsPythonError("git rejects `--long` with `--abbrev=0`, which the tool takes for no tag.", origin);
  }
  const options = {
    ...globs,
    ...numbers,
    ...(switches.has("--exact-match") ? { candidates: 0 } : {}),
    annotatedOnly: !switches.has("--tags"),
    firstParent: switches.has("--first-parent"),
  };
  return { options, switches, isConfigured: true, origin };
}

/** Splits at white space outside quotes, as `shlex.split` does for text without backslashes. */
function shellWords(command: string, origin: Origin): string[] {
  const words = command.match(/(?:[^ \t\r\n'"]|'[^']*'|"[^"]*")+|['"]/g) ?? [];
  if (command.includes("\\") || words.some((word) => word === "'" || word === '"')) {
    throw new NeedsPythonError("The describe command has a backslash or an open quote; a list needs neither.", origin);
  }
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
}
