import {
  formatProblem
} from "./errors.js";

// src/present/text.ts
function inert(text) {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ").replaceAll("##[", "## [").replace(/^(\s*):(?=:)/, "$1: ");
}
function inertJson(value, indent) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, void 0, indent).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g, escaped);
}
function titleOf({ name, path }) {
  return name ?? path;
}
function headline(report) {
  if (report.version === void 0) return `${titleOf(report)}: the version is unknown`;
  return `${titleOf(report)} ${report.version}, from ${report.from} (${report.source})`;
}
function findingLine(finding) {
  return `${finding.level} ${finding.id}: ${formatProblem(finding)}`;
}
function effectLines({ effects }) {
  const { dryRun, fetched, tag, written, exported } = effects;
  return [
    ...fetched ? ["Fetched the history that the shallow checkout lacked."] : [],
    ...tag === void 0 ? [] : [`${dryRun ? "Would create" : "Created"} the tag ${tag}.`],
    ...written.map((file) => `${dryRun ? "Would write" : "Wrote"} ${file}.`),
    ...Object.entries(exported).map(([name, value]) => `${dryRun ? "Would export" : "Exported"} ${name}=${value}`)
  ];
}

// src/present/overview.ts
function shortReport(report) {
  const { name = "", path, version = "", nextVersion = "", tag = "", source = "", isPrerelease = false } = report;
  const { publishable, tagCreated, blockers } = report;
  return {
    name,
    path,
    version,
    nextVersion,
    tag,
    source,
    isPrerelease,
    publishable,
    tagCreated,
    blockers: blockers.join(",")
  };
}
function overview(projects) {
  return {
    publishable: projects.every((report) => report.publishable),
    blockers: [...new Set(projects.flatMap((report) => report.blockers))],
    tagCreated: projects.some((report) => report.tagCreated),
    failed: projects.some((report) => report.failed),
    projects
  };
}

export {
  inert,
  inertJson,
  titleOf,
  headline,
  findingLine,
  effectLines,
  shortReport,
  overview
};
