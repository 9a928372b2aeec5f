import { inactivePlugin } from "../../checks/declaration.ts";
import { toFinding } from "../../checks/finding.ts";
import { NO_GIT_FOLDER, shallowHistory } from "../../checks/readiness.ts";
import type { PyverError } from "../../errors.ts";
import { slashPath } from "../../project/checkout.ts";
import { inactiveTools } from "../../sources/detect.ts";
import { formatVersion, tryParseVersion } from "../../version/pep440.ts";
import type { Inspected } from "../inspect/inspection.ts";
import type { Session } from "../session.ts";
import type { ProjectFolder } from "../stages.ts";
import { describeFindings, describeReading, describeVersion, type Judgement } from "./describe.ts";
import type { Report } from "./shape.ts";

type Reached = ProjectFolder & Partial<Inspected>;

const NOTHING = {
  usedFallback: false,
  intermediate: {},
  tagCreated: false,
  waived: [],
  effects: { dryRun: false, fetched: false, written: [], exported: {} },
  explanation: [],
} as const;

/** What was known of a project when an error stopped it, and the findings that may explain the error. */
export function failureReport(session: Session, reached: Reached, error: PyverError): Report {
  const project = reached.loaded?.project;
  const { source, missingHistory } = reached.inspection ?? {};
  const shallow = shallowHistory({ missingHistory });
  const inactive =
    project && error.code === "declaration" ? inactivePlugin({ inactiveTools: inactiveTools(project) }) : [];
  const needsRepository = error.code === "no-vcs" || error.code === "not-sdist" || error.code === "no-tag";
  const remedy = needsRepository && reached.inspection?.lacksGitFolder ? NO_GIT_FOLDER : error.remedy;
  const findings = [
    toFinding(error.code, "error", { ...error, message: error.message, remedy }),
    ...(shallow ? [toFinding("shallow-history", "blocker", shallow, true)] : []),
    ...inactive.map((problem) => toFinding("inactive-plugin", "warning", problem)),
  ];
  const parsed = tryParseVersion(source?.reading?.version ?? "");
  return {
    ...startOfReport(session, reached),
    ...(source?.reading && describeReading(source.reading, source.tool)),
    ...(parsed && describeVersion(formatVersion(parsed), source?.reading)),
    ...describeFindings(findings, false, false),
  };
}

/** The report of a run that failed before it reached any project. */
export function errorReport(error: PyverError): Report {
  return { ...NOTHING, path: ".", ...describeFindings([toFinding(error.code, "error", error)], false, false) };
}

/** The fields that every report has, however far its project got. */
export function startOfReport(session: Session, { folder, inspection }: Reached): Omit<Report, keyof Judgement> {
  return {
    name: inspection?.name,
    path: pathFromStart(session, folder),
    source: inspection?.source.tool,
    ...NOTHING,
    effects: { ...NOTHING.effects, fetched: inspection?.fetched ?? false },
    explanation: inspection?.explanation ?? [],
    backendOutput: inspection?.backendOutput,
  };
}

export function pathFromStart({ cwd }: Session, target: string): string {
  return slashPath(cwd, target) || ".";
}
