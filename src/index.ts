import { InvalidVersionError, UsageError } from "./errors.ts";
import type { Report } from "./flow/report/shape.ts";
import { runFlow } from "./flow/run.ts";
import { checkOptions } from "./settings/check-options.ts";
import type { OnbuildOptions, Options } from "./settings/options.ts";

export type { Finding, Level } from "./checks/finding.ts";
export type { Environment } from "./environment.ts";
export type { Assumption, ErrorCode, Origin, Problem } from "./errors.ts";
export {
  ConfigurationError,
  DeclarationError,
  InvalidTagError,
  InvalidVersionError,
  LimitError,
  MethodError,
  NeedsPythonError,
  NoTagError,
  NotSdistError,
  NoVcsError,
  PyverError,
  RemoteError,
  UsageError,
  VcsError,
  WriteError,
} from "./errors.ts";
export type * from "./plugins/plugin.ts";
export type { Scheme, SchemeInput } from "./release/scheme.ts";
export type { RepositoryState } from "./sources/shared/history/state.ts";
export { incrementVersion } from "./version/increment.ts";
export { compareVersions, formatVersion, parseVersion, tryParseVersion, type Version } from "./version/pep440.ts";
export type { OnbuildOptions, Options, Report };

const NO_CHANGES = {
  createTag: false,
  createCommit: false,
  createPullRequest: false,
  createRelease: false,
  write: false,
};

/** A folder is short for `{ path }`. */
export type Target = string | Options;

/** Runs the whole flow for one project. Findings are in the report; only what stops the flow is thrown. */
export async function getReport(target: Target = {}): Promise<Report> {
  const options = optionsOf(target);
  const [outcome] = options.projects?.length ? [] : await runFlow(options);
  if (!outcome) throw new UsageError("This function is for one project.", "Call getReports.", { setting: "projects" });
  if (outcome.error) throw outcome.error;
  return outcome.report;
}

/** Runs the whole flow for `projects`. What stops one of them is a finding in its report. */
export async function getReports(options: Options): Promise<Report[]> {
  return (await runFlow(checkOptions(options))).map(({ report }) => report);
}

/** The version that a build would give. */
export async function getVersion(target: Target = {}): Promise<string> {
  const { version, findings } = await getReport(target);
  if (version !== undefined) return version;
  const [cause] = findings;
  throw new InvalidVersionError(`The first release was not tagged. ${cause?.message}`, cause?.remedy ?? "", cause);
}

/**
 * What `increment` gives, which is undefined when there is nothing to release. Without an increment: the
 * tool's own guess at the next release where it makes one, or else the next patch.
 */
export async function getNextVersion(target: Target = {}): Promise<string | undefined> {
  const options = { ...optionsOf(target), ...NO_CHANGES };
  const report = await getReport(options);
  if (report.increment !== undefined) return report.nextVersion;
  return report.intermediate.nextVersion ?? (await getReport({ ...options, increment: "patch" })).nextVersion;
}

/** Runs versioningit's `onbuild` step on a staged copy, and gives the names of the files there that changed. */
export async function onbuild(options: OnbuildOptions): Promise<string[]> {
  return (await import("./onbuild.ts")).stageVersion(checkOptions(options, ["buildFolder", "layout"]));
}

function optionsOf(target: Target): Options {
  return typeof target === "string" ? { path: target } : checkOptions(target);
}
