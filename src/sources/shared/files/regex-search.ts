import { ConfigurationError, type Origin, quote } from "../../../errors.ts";
import type { VersionField } from "../../../project/manifests/field.ts";
import { patternField } from "../../../project/manifests/pattern.ts";
import type { TextFile } from "../../../project/text.ts";
import { builtInRegex } from "../../../python/regex/index.ts";
import { encodingFailure, type Found } from "./field-source.ts";

/** An assignment of one plain string, in spellings that the tools' default patterns miss. */
const PLAIN_ASSIGNMENT = String.raw`^(?:__version__|VERSION)[ \t]*(?::[^=\n]*)?=[ \t]*[uUrR]?(["'])([\w.+!-]+)\1[ \t]*(?:#.*)?$`;

/**
 * Searches a file as a tool does that opens it as UTF-8. To such a tool a byte-order mark is a character, which
 * hides the first line from `^` but harms no other.
 */
export function searchAsUtf8(
  file: TextFile,
  tool: string,
  search: (file: TextFile) => VersionField | undefined,
): Found | undefined {
  if (file.encoding === "utf-8" && file.bom) {
    const field = search({ ...file, text: `\uFEFF${file.text}`, bom: false });
    if (field && !field.version.includes("\uFEFF")) return { field };
  }
  const field = search(file);
  return field && { field, buildFailure: encodingFailure(file, tool) };
}

/** For a file in which a tool's default pattern found nothing: a version that is plain to a reader, or the error. */
export function missedByDefault(file: TextFile, tool: string, origin: Origin): Found {
  const field = patternField(file, { regex: builtInRegex(PLAIN_ASSIGNMENT, "m"), group: 2, origin });
  const remedy = 'Write it as `__version__ = "1.2.3"` at the start of a line, with no annotation or prefix.';
  if (!field) throw new ConfigurationError(`${tool} finds no version in ${quote(file.name)}.`, remedy, origin);
  const message = `The default pattern of ${tool} does not match this assignment.`;
  return { field, buildFailure: { ...field.origin, message, remedy } };
}
