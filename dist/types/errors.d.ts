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
export type ErrorCode = "configuration" | "usage" | "declaration" | "no-vcs" | "vcs" | "no-tag" | "invalid-tag" | "invalid-version" | "not-sdist" | "method" | "needs-python" | "limit" | "remote" | "write";
/** The base of every expected failure. Anything else that is thrown is a bug. */
export declare abstract class PyverError extends Error implements Problem {
    abstract readonly code: ErrorCode;
    readonly remedy: string;
    setting: string | undefined;
    file: string | undefined;
    line: number | undefined;
    constructor(message: string, remedy: string, origin?: Origin);
}
/** The project's files or settings are wrong, or ask for something that is not supported. */
export declare class ConfigurationError extends PyverError {
    readonly name: string;
    readonly code: ErrorCode;
}
/** An input, flag or library option is wrong. */
export declare class UsageError extends ConfigurationError {
    readonly name = "UsageError";
    readonly code = "usage";
}
/** pyproject.toml contradicts itself, such as by calling the version dynamic and giving it no source. */
export declare class DeclarationError extends ConfigurationError {
    readonly name = "DeclarationError";
    readonly code = "declaration";
}
/** There is no repository, or its program is not installed. */
export declare class NoVcsError extends PyverError {
    readonly name = "NoVcsError";
    readonly code = "no-vcs";
}
/** The repository is there, but its program failed. */
export declare class VcsError extends PyverError {
    readonly name = "VcsError";
    readonly code = "vcs";
}
export declare class NoTagError extends PyverError {
    readonly name = "NoTagError";
    readonly code = "no-tag";
}
export declare class InvalidTagError extends PyverError {
    readonly name = "InvalidTagError";
    readonly code = "invalid-tag";
}
export declare class InvalidVersionError extends PyverError {
    readonly name = "InvalidVersionError";
    readonly code = "invalid-version";
}
/** There is neither a repository nor a PKG-INFO to fall back on. */
export declare class NotSdistError extends PyverError {
    readonly name = "NotSdistError";
    readonly code = "not-sdist";
}
/** A plugin or the project's backend failed, or gave the wrong kind of answer. */
export declare class MethodError extends PyverError {
    readonly name = "MethodError";
    readonly code = "method";
}
/** Only running the project's code can tell the version. */
export declare class NeedsPythonError extends PyverError {
    readonly name = "NeedsPythonError";
    readonly code = "needs-python";
    constructor(message: string, origin?: Origin);
}
/** An input is too large, too deep or too slow. */
export declare class LimitError extends PyverError {
    readonly name = "LimitError";
    readonly code = "limit";
}
/** GitHub or the package index could not be asked, or refused. */
export declare class RemoteError extends PyverError {
    readonly name = "RemoteError";
    readonly code = "remote";
}
export declare class WriteError extends PyverError {
    readonly name = "WriteError";
    readonly code = "write";
}
/** A wrong setting is the project's fault when it stands in a file, and otherwise the caller's. */
export declare function settingError(message: string, remedy: string, origin: Origin): ConfigurationError;
/** Runs code that knows nothing of files, and gives `origin` to the expected errors that have no place of their own. */
export declare function withOrigin<T>(origin: Origin, work: () => T): T;
/** Gives an expected failure as a value. A bug is still thrown. */
export declare function attempt<T>(work: () => T | Promise<T>): Promise<T | PyverError>;
/** Undefined when the work ends in an expected error, for what may be passed over. */
export declare function unlessFailed<T>(work: () => T): T | undefined;
/** `pyproject.toml:12`, or empty when no file is known. */
export declare function formatPlace({ file, line }: Origin): string;
/** One line with the place, the cause and the remedy. */
export declare function formatProblem(problem: Problem): string;
/** The message of anything that was thrown. */
export declare function messageOf(thrown: unknown): string;
/** A value from outside, quoted and cut to a length that suits a message. */
export declare function quote(value: string): string;
