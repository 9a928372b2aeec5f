import * as core from "@actions/core";
import type { Finding } from "../checks/finding.ts";
import { formatProblem } from "../errors.ts";
import type { Report } from "../flow/report/shape.ts";
import { effectLines } from "../present/effects.ts";
import { type Outcome, outcomeOf } from "../present/outcome.ts";
import { findingLine, headline, inert } from "../present/text.ts";

const say = (line: string): void => core.info(inert(line));

export function logReports(reports: readonly Report[]): void {
  for (const report of reports) {
    say(headline(report));
    logGroup("How the version came about", report.explanation);
    logGroup("The backend's output", report.backendOutput?.split(/\r?\n/) ?? []);
    logGroup("The release's notes", report.releaseNotes ? report.releaseNotes.split(/\r?\n/) : []);
    for (const line of effectLines(report)) say([line.text, line.url].filter(Boolean).join(" "));
    // Blockers fail a step only under `require-publishable`, and are then the reason that it failed.
    const blockersFail = report.failed && !report.findings.some((finding) => finding.level === "error");
    for (const finding of report.findings) logFinding(finding, blockersFail);
    for (const finding of report.waived) say(`waived ${findingLine(finding)}`);
    say(lastLine(report));
  }
}

const EXPECTED: Partial<Record<Outcome, string>> = {
  proposed: "The next version is proposed, and merging its pull request releases it. ",
  pretended: "This was a dry run. ",
  idle: "There is nothing to release. ",
};

function lastLine(report: Report): string {
  if (report.publishable) return "Publishable.";
  return `${EXPECTED[outcomeOf(report)] ?? ""}Not publishable: ${report.blockers.join(", ")}.`;
}

function logGroup(title: string, lines: readonly string[]): void {
  if (lines.length === 0) return;
  core.startGroup(title);
  for (const line of lines) say(line);
  core.endGroup();
}

function logFinding(finding: Finding, blockersFail: boolean): void {
  const { id, level, file, line, annotate } = finding;
  const fails = level === "error" || (level === "blocker" && blockersFail);
  const place = { title: inert(`pyver: ${id}`), file: file && inert(file), startLine: line };
  if (fails) core.error(inert(formatProblem(finding)), place);
  else if (annotate) core.warning(inert(formatProblem(finding)), place);
  else say(findingLine(finding));
}
