import type { Report } from "./flow/report/shape.js";
import type { OnbuildOptions, Options } from "./settings/options.js";
export type { Finding, Level } from "./checks/finding.js";
export type { Environment } from "./environment.js";
export type { Assumption, ErrorCode, Origin, Problem } from "./errors.js";
export { ConfigurationError, DeclarationError, InvalidTagError, InvalidVersionError, LimitError, MethodError, NeedsPythonError, NoTagError, NotSdistError, NoVcsError, PyverError, RemoteError, UsageError, VcsError, WriteError, } from "./errors.js";
export type * from "./plugins/plugin.js";
export type { Scheme, SchemeInput } from "./release/scheme.js";
export type { RepositoryState } from "./sources/shared/history/state.js";
export { incrementVersion } from "./version/increment.js";
export { compareVersions, formatVersion, parseVersion, tryParseVersion, type Version } from "./version/pep440.js";
export type { OnbuildOptions, Options, Report };
/** A folder is short for `{ path }`. */
export type Target = string | Options;
/** Runs the whole flow for one project. Findings are in the report; only what stops the flow is thrown. */
export declare function getReport(target?: Target): Promise<Report>;
/** Runs the whole flow for `projects`. What stops one of them is a finding in its report. */
export declare function getReports(options: Options): Promise<Report[]>;
/** The version that a build would give. */
export declare function getVersion(target?: Target): Promise<string>;
/**
 * What `increment` gives, which is undefined when there is nothing to release. Without an increment: the
 * tool's own guess at the next release where it makes one, or else the next patch.
 */
export declare function getNextVersion(target?: Target): Promise<string | undefined>;
/** Runs versioningit's `onbuild` step on a staged copy, and gives the names of the files there that changed. */
export declare function onbuild(options: OnbuildOptions): Promise<string[]>;
