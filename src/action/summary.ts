import type { Finding } from "../checks/finding.ts";
import { formatPlace } from "../errors.ts";
import type { Report } from "../flow/report/shape.ts";
import { effectLines, inert, titleOf } from "../present/text.ts";

const ICONS = { error: "❌", blocker: "⛔", warning: "⚠️" } as const;
// With the cut on each cell, this keeps a summary of hundreds of projects under the runner's 1 MiB.
const MAX_FINDINGS = 100;
const MAX_CELL = 1000;

/**
 * All HTML, with no blank line: Markdown is not read inside an HTML block, so escaping is all that text from the
 * repository needs.
 */
export function renderSummary(reports: readonly Report[]): string {
  const [only] = reports;
  const body = only && reports.length === 1 ? oneProject(only) : severalProjects(reports);
  return `${[...body, ...findingsTable(reports), ...effectsList(reports)].join("\n")}\n`;
}

function oneProject(report: Report): string[] {
  const { version, from, source, origin, nextVersion } = report;
  if (version === undefined) return [`<h3>${status(report)}: the version of ${text(titleOf(report))} is unknown</h3>`];
  const place = formatPlace(origin ?? {});
  const facts = [
    `From ${text(from)} (${text(source)}${place && `, ${code(place)}`}).`,
    ...(nextVersion !== undefined && nextVersion !== version ? [`Next version: ${code(nextVersion)}.`] : []),
  ];
  return [`<h3>${text(titleOf(report))} ${code(version)} · ${status(report)}</h3>`, `<p>${facts.join(" ")}</p>`];
}

function severalProjects(reports: readonly Report[]): string[] {
  const count = reports.filter((report) => report.publishable).length;
  const rows = reports.map((each) => [
    text(titleOf(each)),
    code(each.version ?? "unknown"),
    text(each.from),
    status(each),
  ]);
  return [
    `<h3>${count} of ${reports.length} projects publishable</h3>`,
    ...table(["Project", "Version", "From", ""], rows),
  ];
}

function status({ publishable, failed }: Report): string {
  if (failed) return `${ICONS.error} Failed`;
  return publishable ? "✅ Publishable" : `${ICONS.blocker} Not publishable`;
}

function findingsTable(reports: readonly Report[]): string[] {
  const isSeveral = reports.length > 1;
  const rows = reports.flatMap((report) =>
    report.findings.map((finding) => [...(isSeveral ? [text(titleOf(report))] : []), ...findingCells(finding)]),
  );
  const waived = [...new Set(reports.flatMap((report) => report.waived.map(({ id }) => code(id))))];
  const heads = [...(isSeveral ? ["Project"] : []), "Finding", "Cause", "Remedy"];
  return [
    ...(rows.length > 0 ? table(heads, rows.slice(0, MAX_FINDINGS)) : []),
    ...(rows.length > MAX_FINDINGS ? [`<p>The log has ${rows.length - MAX_FINDINGS} more.</p>`] : []),
    ...(waived.length > 0 ? [`<p>Waived: ${waived.join(", ")}.</p>`] : []),
  ];
}

function findingCells(finding: Finding): string[] {
  const place = formatPlace(finding) || finding.setting;
  const cause = `${place ? `${code(place)}: ` : ""}${prose(finding.message)}`;
  return [`${ICONS[finding.level]}&nbsp;${code(finding.id)}`, cause, prose(finding.remedy)];
}

function effectsList(reports: readonly Report[]): string[] {
  const lines = [...new Set(reports.flatMap(effectLines))];
  return lines.length > 0 ? ["<ul>", ...lines.map((line) => `<li>${text(line)}</li>`), "</ul>"] : [];
}

function table(heads: readonly string[], rows: readonly string[][]): string[] {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  return ["<table>", row("th", heads), ...rows.map((cells) => row("td", cells)), "</table>"];
}

function text(value = ""): string {
  const cut = value.length > MAX_CELL ? `${value.slice(0, MAX_CELL)}…` : value;
  return inert(cut).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function code(value: string): string {
  return `<code>${text(value)}</code>`;
}

/** Messages mark settings with backticks. */
function prose(value: string): string {
  return text(value).replace(/`([^`]+)`/g, "<code>$1</code>");
}
