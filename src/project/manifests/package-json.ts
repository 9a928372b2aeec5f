import { ConfigurationError, messageOf } from "../../errors.ts";
import { isTable } from "../table.ts";
import { originAt, type Span, type TextFile } from "../text.ts";
import { replaceVersion, type VersionField } from "./field.ts";
import { inSemver } from "./spelling.ts";

/** A bracket, or a string and the colon that makes it a key. */
const TOKEN = /[{}[\]]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

export function packageJsonField(file: TextFile): VersionField | undefined {
  const values = parseJson(file);
  const version = isTable(values) ? values.version : undefined;
  const span = versionSpan(file.text);
  if (typeof version !== "string" || !span) return undefined;
  return inSemver({ version, origin: originAt(file, span.start), edit: (next) => replaceVersion(file, [span], next) });
}

function parseJson(file: TextFile): unknown {
  try {
    return JSON.parse(file.text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const origin = position === undefined ? { file: file.name } : originAt(file, Number(position));
    throw new ConfigurationError("Not valid JSON.", "Correct the syntax.", origin);
  }
}

/** The last top-level `version`, which is the one that a JSON parser keeps. */
function versionSpan(json: string): Span | undefined {
  let depth = 0;
  let key: unknown;
  let span: Span | undefined;
  for (const { 0: token, 1: string, 2: colon, index } of json.matchAll(TOKEN)) {
    if (string === undefined) depth += "{[".includes(token) ? 1 : -1;
    else if (depth === 1 && colon) key = JSON.parse(string);
    else if (depth === 1 && key === "version") span = { start: index + 1, end: index + string.length - 1 };
  }
  return span;
}
