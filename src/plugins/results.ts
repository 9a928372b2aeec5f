import { MethodError, messageOf, type Problem, PyverError, quote } from "../errors.ts";
import { isTable, type Values } from "../project/table.ts";
import type { RepositoryState } from "../sources/shared/history/state.ts";
import { tryParseVersion } from "../version/pep440.ts";
import type { FileChange } from "./plugin.ts";

/** What a plugin's function must return. */
export interface Shape<T> {
  readonly description: string;
  accepts(value: unknown): value is T;
}

const isString = (value: unknown): value is string => typeof value === "string";
const isOptional = (value: unknown, type: string): boolean => value === undefined || typeof value === type;
const isProblem = (value: unknown): value is Problem =>
  isTable(value) &&
  isString(value.message) &&
  isString(value.remedy) &&
  isOptional(value.file, "string") &&
  isOptional(value.line, "number");

export const TEXT: Shape<string> = { description: "a string", accepts: isString };

export const FIELDS: Shape<Values> = { description: "an object", accepts: isTable };

export const NEXT_VERSION: Shape<string | undefined> = {
  description: "a PEP 440 version, or undefined",
  accepts: (value): value is string | undefined =>
    value === undefined || (isString(value) && tryParseVersion(value) !== undefined),
};

export const CHANGES: Shape<FileChange[]> = {
  description: "a list of { path, text }",
  accepts: (value): value is FileChange[] =>
    Array.isArray(value) && value.every((item) => isTable(item) && isString(item.path) && isString(item.text)),
};

export const PROBLEMS: Shape<Problem | Problem[] | undefined> = {
  description: "{ message, remedy }, a list of them, or undefined",
  accepts: (value): value is Problem | Problem[] | undefined => value === undefined || [value].flat().every(isProblem),
};

export const STATE: Shape<RepositoryState> = {
  description: "{ tag, distance, commit, dirty }",
  accepts: (value): value is RepositoryState =>
    isTable(value) &&
    Number.isInteger(value.distance) &&
    typeof value.dirty === "boolean" &&
    [value.tag, value.commit, value.branch].every((field) => isOptional(field, "string")),
};

/** Calls a plugin's function, and blames `who` for whatever it throws or wrongly returns. */
export async function callPlugin<T>(who: string, shape: Shape<T>, work: () => unknown): Promise<T> {
  let result: unknown;
  try {
    result = await work();
  } catch (error) {
    const remedy = error instanceof PyverError ? error.remedy : "Correct the plugin or its settings.";
    throw new MethodError(`${who} failed: ${messageOf(error).replace(/\.$/, "")}.`, remedy);
  }
  if (shape.accepts(result)) return result;
  const found = isString(result) ? quote(result) : `a value of type ${result === null ? "null" : typeof result}`;
  throw new MethodError(`${who} returned ${found}.`, `It must return ${shape.description}.`);
}
