import type { Finding } from "../checks/finding.ts";
import { formatProblem } from "../errors.ts";
import type { Report } from "../flow/report/shape.ts";

/**
 * Text from a repository, made safe to print: one line, with no terminal escape and no workflow command. The runner
 * obeys `::` at the start of a line, even an indented one, and `##[` anywhere.
 */
export function inert(text: string): string {
  return text
    .replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]+/g, " ")
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/, "$1: ");
}

/** JSON that means the same, but holds nothing that a runner or a terminal would act on. */
export function inertJson(value: unknown, indent?: number): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value, undefined, indent).replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g, escaped);
}

export function titleOf({ name, path }: Report): string {
  return name ?? (path === "." ? "this project" : path);
}

export function headline(report: Report): string {
  if (report.version === undefined) return `${titleOf(report)}: the version is unknown`;
  return `${titleOf(report)} ${report.version}, from ${report.from} (${report.source})`;
}

export function findingLine(finding: Finding): string {
  return `${finding.level} ${finding.id}: ${formatProblem(finding)}`;
}
