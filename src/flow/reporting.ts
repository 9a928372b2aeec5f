import path from "node:path";
import { inactivePlugin } from "../checks/declaration.ts";
import { type Finding, toFinding } from "../checks/finding.ts";
import { shallowHistory } from "../checks/readiness.ts";
import type { PyverError } from "../errors.ts";
import { inactiveTools } from "../sources/detect.ts";
import type { Reading } from "../sources/source.ts";
import { baseVersion, formatVersion, isPrerelease, publicVersion, tryParseVersion } from "../version/pep440.ts";
import { toDockerTag, toSemver } from "../version/spellings.ts";
import type { Conclusion } from "./conclude.ts";
import type { Place } from "./open.ts";
import type { Report } from "./report.ts";
import type { Survey } from "./survey.ts";
import type { Tagged } from "./tagging.ts";

export function successReport(conclusion: Conclusion): Report {
  const { session, facts, findings, waived, subject, tagOutcome } = conclusion;
  const { dryRun = false, requirePublishable = false } = session.options;
  // Facts about an increment that did not happen say nothing of where the current version came from.
  const reading = facts.isIncrement && !subject?.isIncrement ? conclusion.source.reading : facts.source.reading;
  const tagsAnew = tagOutcome === "created" || (tagOutcome === "pretended" && !facts.releaseTag?.commit);
  const steps = [
    subject && `The version is ${subject.version}.`,
    conclusion.settings.increment && `The increment gives ${conclusion.nextVersion ?? "nothing to release"}.`,
    facts.releaseTag && `The release tag is ${facts.releaseTag.name}, by the format ${facts.tagFormat}.`,
  ];
  return {
    ...describeSurvey(conclusion),
    ...(reading && describeReading(reading, conclusion.source.tool)),
    ...(subject && describeVersion(subject.version, reading)),
    confidence: facts.build.assumptions?.length ? "assumed" : "exact",
    assumptions: facts.build.assumptions ?? [],
    increment: conclusion.settings.increment,
    nextVersion: conclusion.nextVersion,
    tag: facts.releaseTag?.name,
    tagCreated: tagOutcome === "created",
    published: facts.index?.published,
    // The dry run of a first release has no version yet, but has not failed.
    ...judgeFindings(findings, requirePublishable, subject !== undefined || tagOutcome === "pretended"),
    waived,
    effects: {
      dryRun,
      fetched: conclusion.fetched ?? false,
      tag: tagsAnew ? facts.releaseTag?.name : undefined,
      written: conclusion.written,
      exported: conclusion.variables,
    },
    explanation: [...conclusion.explanation, ...steps.flatMap((step) => step || [])],
  };
}

/** What was known of a project when an error stopped it, and the findings that may explain the error. */
export function failureReport(reached: Place & Partial<Tagged>, error: PyverError): Report {
  const { project, source, missingHistory } = reached;
  const shallow = shallowHistory({ missingHistory });
  const inactive =
    project && error.code === "declaration" ? inactivePlugin({ inactiveTools: inactiveTools(project) }) : [];
  const findings = [
    toFinding(error.code, "error", error),
    ...(shallow ? [toFinding("shallow-history", "blocker", shallow, true)] : []),
    ...inactive.map((problem) => toFinding("inactive-plugin", "warning", problem)),
  ];
  const parsed = tryParseVersion(source?.reading?.version ?? "");
  return {
    ...describeSurvey(reached),
    ...(source?.reading && describeReading(source.reading, source.tool)),
    ...(parsed && describeVersion(formatVersion(parsed), source?.reading)),
    ...(reached.tagOutcome === "created" && { tag: reached.tag?.name, tagCreated: true }),
    ...judgeFindings(findings, false, false),
  };
}

/** The report of a run that failed before it reached any project. */
export function errorReport(error: PyverError): Report {
  return { ...NOTHING, path: ".", ...judgeFindings([toFinding(error.code, "error", error)], false, false) };
}

const NOTHING = {
  usedFallback: false,
  intermediate: {},
  tagCreated: false,
  waived: [],
  effects: { dryRun: false, fetched: false, written: [], exported: {} },
  explanation: [],
} as const;

type Judgement = Pick<Report, "publishable" | "blockers" | "failed" | "findings">;

function describeSurvey(survey: Place & Partial<Survey>): Omit<Report, keyof Judgement> {
  return {
    name: survey.name,
    path: path.relative(survey.session.cwd, survey.folder).split(path.sep).join("/") || ".",
    source: survey.source?.tool,
    ...NOTHING,
    effects: { ...NOTHING.effects, fetched: survey.fetched ?? false },
    explanation: survey.explanation ?? [],
    backendOutput: survey.backendOutput,
  };
}

function describeReading(reading: Reading, tool: string): Partial<Report> {
  const { state, origin, from = tool, fallback, baseVersion, nextVersion, templateFields } = reading;
  return {
    from,
    origin,
    commit: state?.commit,
    distance: state?.distance,
    dirty: state?.dirty,
    previousTag: state?.tag,
    branch: state?.branch,
    usedFallback: fallback !== undefined,
    intermediate: { baseVersion, nextVersion, templateFields: templateFields && asJson(templateFields) },
  };
}

function describeVersion(version: string, reading: Reading | undefined): Partial<Report> {
  const exact = tryParseVersion(version);
  const spelled = tryParseVersion(reading?.version ?? "");
  const rawVersion = reading && spelled && formatVersion(spelled) === version ? reading.version.trim() : version;
  // A free-form `format` has no parts of its own, but its tag has.
  const parts = exact ?? tryParseVersion(reading?.baseVersion ?? "");
  const [major, minor, patch] = parts ? [0, 1, 2].map((index) => String(parts.release[index] ?? 0)) : [];
  return {
    version,
    rawVersion,
    publicVersion: exact ? publicVersion(exact) : version.split("+")[0],
    baseVersion: parts && baseVersion(parts),
    major,
    minor,
    patch,
    isPrerelease: parts && (isPrerelease(parts) || (!exact && reading?.state?.distance !== 0)),
    semver: exact && toSemver(exact),
    dockerTag: exact ? toDockerTag(exact) : version.replace(/^[.-]|[^\w.-]/g, "_").slice(0, 128),
  };
}

function judgeFindings(findings: readonly Finding[], requirePublishable: boolean, hasVersion: boolean): Judgement {
  const blockers = [...new Set(findings.filter(({ level }) => level !== "warning").map(({ id }) => id))];
  const publishable = hasVersion && blockers.length === 0;
  const failed = !hasVersion || findings.some(({ level }) => level === "error") || (requirePublishable && !publishable);
  return { publishable, blockers, failed, findings };
}

function asJson(fields: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const smallest = (value: bigint): number | string =>
    Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return JSON.parse(JSON.stringify(fields, (_key, value) => (typeof value === "bigint" ? smallest(value) : value)));
}
