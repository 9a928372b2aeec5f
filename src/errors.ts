/** Where a value came from. `file` is relative to the repository's root, with forward slashes. */
export interface Origin {
  readonly setting?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** Something that is wrong, where it is, and what to do about it. */
export interface Problem extends Origin {
  readonly message: string;
  readonly remedy: string;
}

/** Something that was taken for granted, and where it stands. */
export interface Assumption extends Origin {
  readonly message: string;
}

export type ErrorCode =
  | "configuration"
  | "usage"
  | "declaration"
  | "no-vcs"
  | "vcs"
  | "no-tag"
  | "invalid-tag"
  | "invalid-version"
  | "not-sdist"
  | "method"
  | "needs-python"
  | "limit"
  | "remote"
  | "write";

/** The base of every expected failure. Anything else that is thrown is a bug. */
export abstract class PyverError extends Error implements Problem {
  abstract readonly code: ErrorCode;
  readonly remedy: string;
  setting: string | undefined;
  file: string | undefined;
  line: number | undefined;

  constructor(message: string, remedy: string, origin: Origin = {}) {
    super(message);
    this.remedy = remedy;
    this.setting = origin.setting;
    this.file = origin.file;
    this.line = origin.line;
  }
}

/** The project's files or settings are wrong, or ask for something that is not supported. */
export class ConfigurationError extends PyverError {
  override readonly name: string = "ConfigurationError";
  readonly code: ErrorCode = "configuration";
}

/** An input, flag or library option is wrong. */
export class UsageError extends ConfigurationError {
  override readonly name = "UsageError";
  override readonly code = "usage";
}

/** pyproject.toml contradicts itself, such as by calling the version dynamic and giving it no source. */
export class DeclarationError extends ConfigurationError {
  override readonly name = "DeclarationError";
  override readonly code = "declaration";
}

/** There is no repository, or its program is not installed. */
export class NoVcsError extends PyverError {
  override readonly name = "NoVcsError";
  readonly code = "no-vcs";
}

/** The repository is there, but its program failed. */
export class VcsError extends PyverError {
  override readonly name = "VcsError";
  readonly code = "vcs";
}

export class NoTagError extends PyverError {
  override readonly name = "NoTagError";
  readonly code = "no-tag";
}

export class InvalidTagError extends PyverError {
  override readonly name = "InvalidTagError";
  readonly code = "invalid-tag";
}

export class InvalidVersionError extends PyverError {
  override readonly name = "InvalidVersionError";
  readonly code = "invalid-version";
}

/** There is neither a repository nor a PKG-INFO to fall back on. */
export class NotSdistError extends PyverError {
  override readonly name = "NotSdistError";
  readonly code = "not-sdist";
}

/** A plugin or the project's backend failed, or gave the wrong kind of answer. */
export class MethodError extends PyverError {
  override readonly name = "MethodError";
  readonly code = "method";
}

/** Only running the project's code can tell the version. */
export class NeedsPythonError extends PyverError {
  override readonly name = "NeedsPythonError";
  readonly code = "needs-python";

  constructor(message: string, origin: Origin = {}) {
    super(
      message,
      "Set `run-backend: fallback` to ask the project's backend, or name a file that holds the version in `version-file`.",
      origin,
    );
  }
}

/** An input is too large, too deep or too slow. */
export class LimitError extends PyverError {
  override readonly name = "LimitError";
  readonly code = "limit";
}

/** GitHub or the package index could not be asked, or refused. */
export class RemoteError extends PyverError {
  override readonly name = "RemoteError";
  readonly code = "remote";
}

export class WriteError extends PyverError {
  override readonly name = "WriteError";
  readonly code = "write";
}

/** A wrong setting is the project's fault when it stands in a file, and otherwise the caller's. */
export function settingError(message: string, remedy: string, origin: Origin): ConfigurationError {
  return new (origin.file === undefined ? UsageError : ConfigurationError)(message, remedy, origin);
}

/** Runs code that knows nothing of files, and gives `origin` to the expected errors that have no place of their own. */
export function withOrigin<T>(origin: Origin, work: () => T): T {
  const rethrow = (error: unknown): never => {
    if (error instanceof PyverError && error.file === undefined && error.setting === undefined) {
      error.setting = origin.setting;
      error.file = origin.file;
      error.line = origin.line;
    }
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

/** Gives an expected failure as a value. A bug is still thrown. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | PyverError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PyverError) return error;
    throw error;
  }
}

/** Undefined when the work ends in an expected error, for what may be passed over. */
export function unlessFailed<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof PyverError) return undefined;
    throw error;
  }
}

/** `pyproject.toml:12`, or empty when no file is known. */
export function formatPlace({ file, line }: Origin): string {
  if (file === undefined) return "";
  return line === undefined ? file : `${file}:${line}`;
}

/** One line with the place, the cause and the remedy. */
export function formatProblem(problem: Problem): string {
  return `${[formatPlace(problem), problem.setting, problem.message].filter(Boolean).join(": ")} ${problem.remedy}`;
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** A value from outside, quoted and cut to a length that suits a message. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
