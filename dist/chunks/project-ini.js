import {
  Table
} from "./project-table.js";
import {
  ConfigurationError,
  quote
} from "./errors.js";

// src/project/ini.ts
var DEFAULT_SECTION = "DEFAULT";
var MAX_INTERPOLATION_DEPTH = 10;
var MAX_INTERPOLATION_STEPS = 1e3;
function readSetupCfg(project, options) {
  const file = project.files.tryRead(project.resolve("setup.cfg"));
  return file && parseIni(file, options);
}
function parseIni(file, { lowercaseKeys = false } = {}) {
  const fold = (key) => lowercaseKeys ? key.toLowerCase() : key;
  const sections = readSections(file, fold);
  const defaults = sections.get(DEFAULT_SECTION)?.entries;
  const entry = (name, key) => sections.get(name)?.entries.get(key) ?? defaults?.get(key);
  const written = (name, key) => entry(name, key)?.lines.join("\n").trimEnd();
  const locate = ([name, key]) => {
    if (name === void 0) return { file: file.name };
    const place = (key === void 0 ? void 0 : entry(name, key)) ?? sections.get(name);
    return { file: file.name, line: place?.line, setting: key === void 0 ? name : `${name}.${key}` };
  };
  const values = (name, read) => {
    const own = sections.get(name)?.entries;
    return own && lazyRecord([...defaults?.keys() ?? [], ...own.keys()], read);
  };
  const expanded = (name, key) => interpolate(key, (other) => written(name, fold(other)), locate([name, key]));
  return {
    file,
    root: new Table(
      lazyRecord(sections.keys(), (name) => values(name, (key) => written(name, key))),
      locate
    ),
    section: (name) => new Table(
      values(name, (key) => expanded(name, key)),
      (keys) => locate([name, ...keys])
    ),
    valueSpan(name, key) {
      const spans = entry(name, key)?.spans;
      return spans?.length === 1 ? spans[0] : void 0;
    }
  };
}
function lazyRecord(keys, read) {
  const getters = [...keys].map((key) => [key, { enumerable: true, get: () => read(key) }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}
function readSections(file, fold) {
  const sections = /* @__PURE__ */ new Map();
  let section;
  let entry;
  let line = 0;
  const invalid = (cause) => new ConfigurationError(`Not a valid INI file: ${cause}.`, "Correct the syntax there.", { file: file.name, line });
  for (const { 1: raw = "", index } of file.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const text = raw.trim();
    if (text.startsWith("#") || text.startsWith(";")) continue;
    const indent = raw.length - raw.trimStart().length;
    const end = index + indent + text.length;
    if (text === "" || entry && indent > entry.indent) {
      if (entry) addLine(entry, text, end);
    } else if (text.startsWith("[") && text.lastIndexOf("]") > 1) {
      const name = text.slice(1, text.lastIndexOf("]"));
      if (sections.has(name) && name !== DEFAULT_SECTION) throw invalid(`the section ${quote(name)} is repeated`);
      section = sections.get(name) ?? { line, entries: /* @__PURE__ */ new Map() };
      sections.set(name, section);
      entry = void 0;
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
function addLine(entry, text, end) {
  entry.lines.push(text);
  if (text) entry.spans.push({ start: end - text.length, end });
}
function interpolate(key, written, origin) {
  let steps = 0;
  const invalid = (cause) => new ConfigurationError(cause, "Write `%%` for a percent sign, or `%(key)s` for another key's value.", origin);
  const expand = (name, depth) => {
    const text = written(name);
    if (text === void 0) throw invalid(`The value refers to ${quote(name)}, which is not set.`);
    steps += depth > 1 ? 1 + text.length / 1e3 : 0;
    if (steps > MAX_INTERPOLATION_STEPS || depth > MAX_INTERPOLATION_DEPTH && text.includes("%")) {
      throw invalid("The value refers to itself, or to too many others.");
    }
    return text.replace(/%(?:%|\(([^)]+)\)s)?/g, (match, other) => {
      if (match === "%") throw invalid("The value has a stray `%`.");
      return other === void 0 ? "%" : expand(other, depth + 1);
    });
  };
  return expand(key, 1);
}

export {
  readSetupCfg,
  parseIni
};
