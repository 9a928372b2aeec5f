// Code that is not followed is judged by what it shows: whether it speaks of the version, and which files it names.
import path from "node:path";
import type { Origin } from "../../../errors.ts";
import type { Machine } from "../machine.ts";
import { mentionsIn } from "../mentions.ts";
import type { Cause } from "../values.ts";

/** Any version but Python's own. */
const VERSION_WORD = /(?<!con|python_|hex)version(?!_info)/i;
const PYTHON_VERSION = /\bsys\.version\b/g;
const FILE_NAME = /[\w./\\-]+/g;
const ROUNDS_OF_TRACING = 3;
const MAX_STATEMENT_LINES = 10;

export function speaksOfVersion(code: string): boolean {
  if (!VERSION_WORD.test(code)) return false;
  const { names, attributes, quoted } = mentionsIn(code.replace(PYTHON_VERSION, ""));
  return [...names, ...attributes, ...quoted].some((word) => VERSION_WORD.test(word));
}

/** The statement at a place, with the lines that give its names their values. */
export function codeBehind(machine: Machine, { file, line }: Origin, rounds = ROUNDS_OF_TRACING): string {
  const lines = (file === undefined ? "" : machine.host.codeOf(file)).split("\n");
  const found = new Set([statementAt(lines, (line ?? 0) - 1)]);
  for (let round = 0; round < rounds; round++) {
    machine.control.spend(lines.length / 50);
    const { names } = mentionsIn([...found].join("\n"));
    for (const [index, text] of lines.entries()) {
      const [, name = ""] = /^\s*(?:for )?(\w+)(?: in | *\+?=[^=])/.exec(text) ?? [];
      if (names.has(name)) found.add(statementAt(lines, index));
    }
  }
  return [...found].join("\n");
}

function statementAt(lines: readonly string[], start: number): string {
  let text = "";
  for (const line of start < 0 ? [] : lines.slice(start, start + MAX_STATEMENT_LINES)) {
    text += `${line}\n`;
    if (text.split(/[([{]/).length <= text.split(/[)\]}]/).length) break;
  }
  return text;
}

/** The words in the texts that could be paths. */
export function pathsIn(texts: Iterable<string>): string[] {
  return [...texts].flatMap((text) => text.match(FILE_NAME) ?? []);
}

/** A test of whether the texts name a file. */
export function namedIn(texts: Iterable<string>): (target: string) => boolean {
  const parts = new Set(pathsIn(texts).flatMap((word) => word.split(/[/\\]/)));
  return (target) => {
    const name = path.basename(target);
    // Commands name setup.py to run it, and every package has an `__init__.py`.
    if (name === "setup.py" || !parts.has(name)) return false;
    return name !== "__init__.py" || parts.has(path.basename(path.dirname(target)));
  };
}

/** Records that `what`, which is not followed, is taken not to change the version. */
export function assumeHarmless(machine: Machine, what: string, { origin }: Cause): void {
  const { file, line } = origin;
  machine.host.assume({ message: `${what} is taken to leave the version alone.`, file, line });
}
