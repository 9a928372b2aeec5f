import { ConfigurationError, type Origin, quote } from "../errors.ts";
import type { Project } from "./project.ts";
import { Table } from "./table.ts";
import { checkSettingsSize, type Span, type TextFile } from "./text.ts";

const DEFAULT_SECTION = "DEFAULT";
const MAX_INTERPOLATION_DEPTH = 10;
const MAX_INTERPOLATION_STEPS = 1000;

interface IniOptions {
  /** configparser's default. setuptools turns it off. */
  readonly lowercaseKeys?: boolean;
}

export interface IniDocument {
  readonly file: TextFile;
  /** A table of sections, with values as written. */
  readonly root: Table;
  /** One section, with `%(key)s` and `%%` expanded when a value is read. */
  section(name: string): Table;
  /** Where a value stands; undefined when it takes up more than one line. */
  valueSpan(section: string, key: string): Span | undefined;
}

interface Entry {
  readonly line: number;
  readonly indent: number;
  readonly lines: string[];
  /** One for each line that is not empty. */
  readonly spans: Span[];
}

interface Section {
  readonly line: number;
  readonly entries: Map<string, Entry>;
}

export function readSetupCfg(project: Project, options?: IniOptions): IniDocument | undefined {
  const file = project.files.tryRead(project.resolve("setup.cfg"));
  return file && parseIni(file, options);
}

/** Reads a file as Python's `ConfigParser()` does. */
export function parseIni(file: TextFile, { lowercaseKeys = false }: IniOptions = {}): IniDocument {
  checkSettingsSize(file, "INI");
  const fold = (key: string): string => (lowercaseKeys ? key.toLowerCase() : key);
  const sections = readSections(file, fold);
  const defaults = sections.get(DEFAULT_SECTION)?.entries;
  const entry = (name: string, key: string): Entry | undefined =>
    sections.get(name)?.entries.get(key) ?? defaults?.get(key);
  const written = (name: string, key: string): string | undefined => entry(name, key)?.lines.join("\n").trimEnd();
  const locate = ([name, key]: readonly string[]): Origin => {
    if (name === undefined) return { file: file.name };
    const place = (key === undefined ? undefined : entry(name, key)) ?? sections.get(name);
    return { file: file.name, line: place?.line, setting: key === undefined ? name : `${name}.${key}` };
  };
  const values = (name: string, read: (key: string) => unknown): Record<string, unknown> | undefined => {
    const own = sections.get(name)?.entries;
    return own && lazyRecord([...(defaults?.keys() ?? []), ...own.keys()], read);
  };
  const expanded = (name: string, key: string): string =>
    interpolate(key, (other) => written(name, fold(other)), locate([name, key]));
  return {
    file,
    root: new Table(
      lazyRecord(sections.keys(), (name) => values(name, (key) => written(name, key))),
      locate,
    ),
    section: (name) =>
      new Table(
        values(name, (key) => expanded(name, key)),
        (keys) => locate([name, ...keys]),
      ),
    valueSpan(name, key) {
      const spans = entry(name, key)?.spans;
      return spans?.length === 1 ? spans[0] : undefined;
    },
  };
}

function lazyRecord(keys: Iterable<string>, read: (key: string) => unknown): Record<string, unknown> {
  const getters = [...keys].map((key) => [key, { enumerable: true, get: () => read(key) }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}

function readSections(file: TextFile, fold: (key: string) => string): Map<string, Section> {
  const sections = new Map<string, Section>();
  let section: Section | undefined;
  let entry: Entry | undefined;
  let line = 0;
  const invalid = (cause: string): ConfigurationError =>
    new ConfigurationError(`Not a valid INI file: ${cause}.`, "Correct the syntax there.", { file: file.name, line });

  for (const { 1: raw = "", index } of file.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const text = raw.trim();
    if (text.startsWith("#") || text.startsWith(";")) continue;
    const indent = raw.length - raw.trimStart().length;
    const end = index + indent + text.length;
    if (text === "" || (entry && indent > entry.indent)) {
      if (entry) addLine(entry, text, end);
    } else if (text.startsWith("[") && text.lastIndexOf("]") > 1) {
      const name = text.slice(1, text.lastIndexOf("]"));
      if (sections.has(name) && name !== DEFAULT_SECTION) throw invalid(`the section ${quote(name)} is repeated`);
      section = sections.get(name) ?? { line, entries: new Map() };
      sections.set(name, section);
      entry = undefined;
    } else {
      const delimiter = text.search(/[=:]/);
      if (!section) throw invalid("this line comes before the first [section]");
      if (delimiter < 1) throw invalid("expected `key = value`");
      const key = fold(text.slice(0, delimiter).trimEnd());
      if (section.entries.has(key)) throw invalid(`the key ${quote(key)} is repeated`);
      entry = { line, indent, lines: [], spans: [] };
      addLine(entry, text.slice(delimiter + 1).trimStart(), end);
      section.entries.set(key, entry);
    }
  }
  return sections;
}

function addLine(entry: Entry, text: string, end: number): void {
  entry.lines.push(text);
  if (text) entry.spans.push({ start: end - text.length, end });
}

function interpolate(key: string, written: (key: string) => string | undefined, origin: Origin): string {
  let steps = 0;
  const invalid = (cause: string): ConfigurationError =>
    new ConfigurationError(cause, "Write `%%` for a percent sign, or `%(key)s` for another key's value.", origin);
  const expand = (name: string, depth: number): string => {
    const text = written(name);
    if (text === undefined) throw invalid(`The value refers to ${quote(name)}, which is not set.`);
    steps += depth > 1 ? 1 + text.length / 1000 : 0;
    if (steps > MAX_INTERPOLATION_STEPS || (depth > MAX_INTERPOLATION_DEPTH && text.includes("%"))) {
      throw invalid("The value refers to itself, or to too many others.");
    }
    return text.replace(/%(?:%|\(([^)]+)\)s)?/g, (match, other: string | undefined) => {
      if (match === "%") throw invalid("The value has a stray `%`.");
      return other === undefined ? "%" : expand(other, depth + 1);
    });
  };
  return expand(key, 1);
}
