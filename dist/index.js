import {
  incrementVersion
} from "./chunks/version-increment.js";
import {
  runFlow
} from "./chunks/flow-run.js";
import "./chunks/environment.js";
import "./chunks/flow-survey.js";
import "./chunks/sources-detect.js";
import "./chunks/flow-copies.js";
import "./chunks/flow-ask.js";
import "./chunks/project-locate.js";
import "./chunks/plugins-registry.js";
import "./chunks/project-manifests-uv-lock.js";
import "./chunks/project-project.js";
import "./chunks/project-manifests-folders.js";
import "./chunks/sources-scikit-build-provider.js";
import "./chunks/project-build-system.js";
import "./chunks/project-manifests-spelling.js";
import "./chunks/project-hatch-config.js";
import "./chunks/project-toml.js";
import "./chunks/project-manifests-field.js";
import "./chunks/vcs-repositories.js";
import "./chunks/vcs-git-status.js";
import "./chunks/vcs-git-globs.js";
import "./chunks/project-checkout.js";
import "./chunks/project-table.js";
import "./chunks/project-text.js";
import {
  compareVersions,
  formatVersion,
  parseVersion,
  tryParseVersion
} from "./chunks/version-pep440.js";
import "./chunks/python-whitespace.js";
import "./chunks/vcs-repository.js";
import "./chunks/vcs-program.js";
import {
  ConfigurationError,
  DeclarationError,
  InvalidTagError,
  InvalidVersionError,
  LimitError,
  MethodError,
  NeedsPythonError,
  NoTagError,
  NoVcsError,
  NotSdistError,
  PyverError,
  RemoteError,
  UsageError,
  VcsError,
  WriteError
} from "./chunks/errors.js";

// src/index.ts
async function getReport(target = {}) {
  const [outcome, ...others] = await runFlow(optionsOf(target));
  if (!outcome || others.length > 0) throw new UsageError("`projects` names several.", "Call getReports.");
  if (outcome.error) throw outcome.error;
  return outcome.report;
}
async function getReports(options) {
  return (await runFlow(options)).map(({ report }) => report);
}
async function getVersion(target = {}) {
  const { version, findings } = await getReport(target);
  if (version !== void 0) return version;
  const [cause] = findings;
  throw new InvalidVersionError(`The first release was not tagged. ${cause?.message}`, cause?.remedy ?? "", cause);
}
async function getNextVersion(target = {}) {
  const options = { ...optionsOf(target), createTag: false, write: false };
  const report = await getReport(options);
  if (report.increment !== void 0) return report.nextVersion;
  return report.intermediate.nextVersion ?? (await getReport({ ...options, increment: "patch" })).nextVersion;
}
async function onbuild(options) {
  return (await import("./chunks/flow-onbuild.js")).stageVersion(options);
}
function optionsOf(target) {
  return typeof target === "string" ? { path: target } : target;
}
export {
  ConfigurationError,
  DeclarationError,
  InvalidTagError,
  InvalidVersionError,
  LimitError,
  MethodError,
  NeedsPythonError,
  NoTagError,
  NoVcsError,
  NotSdistError,
  PyverError,
  RemoteError,
  UsageError,
  VcsError,
  WriteError,
  compareVersions,
  formatVersion,
  getNextVersion,
  getReport,
  getReports,
  getVersion,
  incrementVersion,
  onbuild,
  parseVersion,
  tryParseVersion
};
