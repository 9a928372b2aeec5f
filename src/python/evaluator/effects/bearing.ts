// Code that is not followed is judged by what it shows: whether it speaks of the version, and which files it names.
import path from "node:path";
import type { Origin } from "../../../errors.ts";
import type { Machine } from "../machine.ts";
import { mentionsIn } from "../mentions.ts";
import type { Cause } from "../values.ts";

/** Any version but Python's own. */
const VERSION_WORD = /(?<!con|python_|hex)version(?!_info)/i;
const PYTHON_VERSION = /\bsys\.version\b/g;
const SUBSTITUTION = /\.replace\(|\.subn?\(|\b(?:sed|perl) .{0,20}-\w*i/;
const RELEASE_NUMBER = /\d\.\d{1,9}\.\d/;
const FILE_NAME = /[\w./\\-]+/g;
const BINDING = /^\s*(?:for )?(\w+)(?: in | *\+?=[^=])/;
const BINDINGS_PER_NAME = 2;
const ROUNDS_OF_TRACING = 3;
const MAX_STATEMENT_LINES = 10;

export function speaksOfVersion(code: string): boolean {
  if (!VERSION_WORD.test(code)) return false;
  const { names, attributes, quoted } = mentionsIn(code.replace(PYTHON_VERSION, ""));
  return [...names, ...attributes, ...quoted].some((word) => VERSION_WORD.test(word));
}

/** A file's lines, and those at which each name is given a value. */
interface Outline {
  readonly text: string;
  readonly lines: readonly string[];
  readonly bindings: ReadonlyMap<string, number[]>;
}

const outlines = new WeakMap<Machine, Map<string, Outline>>();

/** The statement at a place, with the lines that give its names their values. */
export function codeBehind(machine: Machine, { file, line }: Origin, rounds = ROUNDS_OF_TRACING): string {
  if (file === undefined || line === undefined) return "";
  const { lines, bindings } = outlineOf(machine, file);
  const found = new Set([line - 1]);
  const code = (): string => [...found].map((index) => statementAt(lines, index)).join("\n");
  for (let round = 0; round < rounds; round++) {
    machine.control.spend(found.size);
    for (const name of mentionsIn(code()).names) {
      // In a long file the same name means other things elsewhere, so only the nearest lines count.
      const earlier = bindings.get(name)?.filter((index) => index < line) ?? [];
      for (const index of earlier.slice(-BINDINGS_PER_NAME)) found.add(index);
    }
  }
  return code();
}

function outlineOf(machine: Machine, file: string): Outline {
  const text = machine.host.codeOf(file);
  const known = outlines.get(machine) ?? new Map<string, Outline>();
  const cached = known.get(file);
  if (cached?.text === text) return cached;
  const lines = text.split("\n");
  const bindings = new Map<string, number[]>();
  for (const [index, each] of lines.entries()) {
    const [, name] = BINDING.exec(each) ?? [];
    if (name === undefined) continue;
    if (!bindings.has(name)) bindings.set(name, []);
    bindings.get(name)?.push(index);
  }
  const outline = { text, lines, bindings };
  outlines.set(machine, known.set(file, outline));
  return outline;
}

function statementAt(lines: readonly string[], start: number): string {
  let text = "";
  for (const line of lines.slice(start, start + MAX_STATEMENT_LINES)) {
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

/** Whether code puts something else in the place of a version. */
export function substitutesVersion(code: string): boolean {
  return SUBSTITUTION.test(code) && (VERSION_WORD.test(code) || RELEASE_NUMBER.test(code));
}

/** For code that changes versions in files that it does not name. setup.py is being run by then. */
export function isAnyButScript(target: string): boolean {
  return path.basename(target) !== "setup.py";
}

/** Records that `what`, which is not followed, is taken not to change the version. */
export function assumeHarmless(machine: Machine, what: string, { origin }: Cause): void {
  const { file, line } = origin;
  machine.host.assume({ message: `${what} is taken to leave the version alone.`, file, line });
}
