import { ConfigurationError, LimitError, NeedsPythonError } from "../errors.ts";

export type ExceptionType =
  | "AttributeError"
  | "IndexError"
  | "KeyError"
  | "OverflowError"
  | "TypeError"
  | "ValueError"
  | "ZeroDivisionError"
  | "re.error"
  | "TemplateSyntaxError"
  | "UndefinedError";

/** Python would raise this exception, so the project's own build would fail too. */
export class PythonError extends ConfigurationError {
  readonly type: ExceptionType;

  constructor(type: ExceptionType, message: string, remedy = `Correct it, because Python raises ${type} here.`) {
    super(message, remedy);
    this.type = type;
  }
}

/** For something that Python can do and this package cannot. `what` starts a sentence. */
export function unsupported(what: string): NeedsPythonError {
  return new NeedsPythonError(`${what} cannot be evaluated without Python.`);
}

/** The most characters in a computed string. */
const MAX_SIZE = 16 * 1024 * 1024;

/** What an item of a list counts for, in characters. */
export const ITEM_SIZE = 64;

/** Call it before building a string or list of this size. */
export function checkSize(size: number | bigint): void {
  if (size <= MAX_SIZE) return;
  throw new LimitError(
    `A computed value would have more than ${MAX_SIZE} characters or ${MAX_SIZE / ITEM_SIZE} items.`,
    "Use a smaller width, count or range.",
  );
}

const MAX_DEPTH = 100;

/** Call it on the way into anything that nests. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new LimitError(`This is nested more than ${MAX_DEPTH} levels deep.`, "Simplify it.");
}
