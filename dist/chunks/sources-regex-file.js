import {
  patternField
} from "./project-manifests-pattern.js";
import {
  encodingFailure
} from "./sources-field-source.js";
import {
  builtInRegex
} from "./python-regex-2.js";
import {
  ConfigurationError,
  quote
} from "./errors.js";

// src/sources/regex-file.ts
var PLAIN_ASSIGNMENT = String.raw`^(?:__version__|VERSION)[ \t]*(?::[^=\n]*)?=[ \t]*[uUrR]?(["'])([\w.+!-]+)\1[ \t]*(?:#.*)?$`;
function searchAsUtf8(file, tool, search) {
  if (file.encoding === "utf-8" && file.bom) {
    const field2 = search({ ...file, text: `\uFEFF${file.text}`, bom: false });
    if (field2 && !field2.version.includes("\uFEFF")) return { field: field2 };
  }
  const field = search(file);
  return field && { field, buildFailure: encodingFailure(file, tool) };
}
function missedByDefault(file, tool, origin) {
  const field = patternField(file, { regex: builtInRegex(PLAIN_ASSIGNMENT, "m"), group: 2, origin });
  const remedy = 'Write it as `__version__ = "1.2.3"` at the start of a line, with no annotation or prefix.';
  if (!field) throw new ConfigurationError(`${tool} finds no version in ${quote(file.name)}.`, remedy, origin);
  const message = `The default pattern of ${tool} does not match this assignment.`;
  return { field, buildFailure: { ...field.origin, message, remedy } };
}

export {
  searchAsUtf8,
  missedByDefault
};
